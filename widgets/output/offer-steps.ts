import type { WordedStep } from '../../engine/matlab/api/output.ts';

/**
 * Handles a click anywhere in a widget: if it was on a "Show steps" button of render.ts, opens or closes the
 * steps below that result. `stepsAt` gets the result's place among the outputs.
 */
export async function toggleSteps(
  event: Event,
  stepsAt: (place: number) => Promise<readonly WordedStep[]>,
): Promise<void> {
  const [button] = event.composedPath();
  if (!(button instanceof HTMLButtonElement) || !button.dataset.steps) return;
  const { stepsPanel } = await import('./steps-panel.ts');
  const row = button.closest('.sym-output');
  const opens = button.ariaExpanded !== 'true';
  button.ariaExpanded = String(opens);
  button.textContent = opens ? 'Hide steps' : 'Show steps';
  if (opens) row?.after(stepsPanel(() => stepsAt(Number(button.dataset.steps))));
  else row?.nextElementSibling?.remove();
}
