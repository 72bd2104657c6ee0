/** The control that saves the site for use offline, shows how far that has got, and removes the copy again. */

const STATES = {
  absent: { message: 'The guide is not saved on this device.', action: 'Make available offline' },
  saving: { message: 'Saving every page, calculator and font…', action: undefined },
  saved: { message: 'The whole guide now works offline.', action: 'Remove the offline copy' },
  outdated: {
    message: 'A newer release is saved. It takes over once you have closed all the tabs of the guide.',
    action: 'Remove the offline copy',
  },
  failed: {
    message: 'The guide could not be saved. Check the connection and the free space.',
    action: 'Try again',
  },
  refused: {
    message: 'This browser keeps offline copies only of sites on HTTPS, and not in a private window.',
    action: undefined,
  },
};

type State = keyof typeof STATES;

function stateOf(registration: ServiceWorkerRegistration | undefined): State {
  if (!registration) return 'absent';
  if (registration.active) return registration.waiting ? 'outdated' : 'saved';
  return registration.installing || registration.waiting ? 'saving' : 'failed';
}

async function remove(registration: ServiceWorkerRegistration): Promise<void> {
  await registration.unregister();
  for (const name of await caches.keys()) if (name.endsWith(registration.scope)) await caches.delete(name);
}

export async function connectControl(root: HTMLElement): Promise<void> {
  const [status, progress, button] = [
    root.querySelector('p'),
    root.querySelector('progress'),
    root.querySelector('button'),
  ];
  if (!status || !progress || !button) return;
  const show = (state: State) => {
    const { message, action } = STATES[state];
    status.textContent = message;
    progress.hidden = state !== 'saving';
    button.hidden = action === undefined;
    button.textContent = action ?? '';
  };
  const script = new URL(root.dataset.worker ?? '', location.href);
  let registration: ServiceWorkerRegistration | undefined;
  const follow = (next: ServiceWorkerRegistration | undefined) => {
    registration = next?.scope === new URL('./', script).href ? next : undefined;
    registration?.installing?.addEventListener('statechange', () => show(stateOf(registration)));
    show(stateOf(registration));
  };
  new BroadcastChannel('symbook-offline').onmessage = ({ data }: MessageEvent<number>) => {
    progress.value = data;
  };
  button.onclick = async () => {
    try {
      if (registration?.active) follow(await remove(registration).then(() => undefined));
      else follow(await navigator.serviceWorker.register(script));
    } catch {
      show('failed');
    }
  };
  try {
    follow(await navigator.serviceWorker.getRegistration());
  } catch {
    show('refused');
  }
}
