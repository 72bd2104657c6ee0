import type { Call, Reply, Service } from './messages.ts';

/** Answers calls from the page. A worker's entry calls this once. */
export function serve<S extends Service<S>>(service: S): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', async ({ data: { method, request } }: MessageEvent<Call>) => {
    reply({ kind: 'received' });
    try {
      reply({ kind: 'answer', answer: await service[method as keyof S](request as never) });
    } catch (error) {
      reply({ kind: 'failure', message: error instanceof Error ? error.message : String(error) });
    }
  });
}
