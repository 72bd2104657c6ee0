const FEEDBACK_MS = 1500;

/** Handles a click anywhere in a widget: if it was on a copy button of render.ts, copies that result. */
export async function copyResult(event: Event): Promise<void> {
  const [button] = event.composedPath();
  if (!(button instanceof HTMLButtonElement) || !button.dataset.copy) return;
  const text = button.closest<HTMLElement>('.sym-output')?.dataset[button.dataset.copy] ?? '';
  await copyFrom(button, text);
}

/** Copies the text, and says so on the button for a moment. */
export async function copyFrom(button: HTMLElement, text: string): Promise<void> {
  button.dataset.label ??= button.textContent;
  button.textContent = (await copyText(text)) ? 'Copied' : 'Could not copy';
  setTimeout(() => {
    button.textContent = button.dataset.label ?? '';
  }, FEEDBACK_MS);
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Pages served over plain HTTP, and most frames, have no access to the clipboard API. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}
