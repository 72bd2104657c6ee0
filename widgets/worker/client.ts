import type { Call, Reply, Service } from './messages.ts';
import { Queue } from './queue.ts';

/** An idle worker that takes longer than this to acknowledge a call has died. */
const SILENCE_MS = 3000;

/**
 * Calls a service in a worker, one call at a time. The worker starts on first need. Aborting a call, or any
 * failure, ends the worker and loses that call alone: the next one starts a successor.
 */
export class WorkerClient<S extends Service<S>> {
  readonly #url: string;
  readonly #queue = new Queue();
  #worker?: Worker;

  /** `url` comes from an import that ends in `?worker&url`. */
  constructor(url: string) {
    this.#url = new URL(url, import.meta.url).href;
  }

  call<Method extends keyof S & string>(
    method: Method,
    request: Parameters<S[Method]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<S[Method]>>> {
    const answer = this.#queue.add(() => this.#send({ method, request }, signal), signal);
    return answer as Promise<Awaited<ReturnType<S[Method]>>>;
  }

  async #send(call: Call, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    const isNew = !this.#worker;
    this.#worker ??= startWorker(this.#url);
    const reply = await exchange(this.#worker, call, isNew, signal);
    if (reply?.kind === 'answer') return reply.answer;
    this.#worker.terminate();
    this.#worker = undefined;
    if (reply) throw new Error(reply.message);
    return this.#send(call, signal);
  }
}

/** A browser refuses a worker script from another origin, but lets a local one import it. */
function startWorker(url: string): Worker {
  if (new URL(url).origin === location.origin) return new Worker(url, { type: 'module' });
  const loader = URL.createObjectURL(
    new Blob([`import ${JSON.stringify(url)};`], { type: 'text/javascript' }),
  );
  return new Worker(loader, { type: 'module' });
}

type Outcome = Exclude<Reply, { kind: 'received' }> | undefined;

/** Gives undefined if the call was aborted, or if a worker that once answered has fallen silent. */
function exchange(worker: Worker, call: Call, isNew: boolean, signal?: AbortSignal): Promise<Outcome> {
  return new Promise((resolve) => {
    const giveUp = () => finish(undefined);
    const silence = isNew ? undefined : setTimeout(giveUp, SILENCE_MS);
    function finish(outcome: Outcome): void {
      clearTimeout(silence);
      signal?.removeEventListener('abort', giveUp);
      resolve(outcome);
    }
    signal?.addEventListener('abort', giveUp);
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      data.kind === 'received' ? clearTimeout(silence) : finish(data);
    worker.onerror = (event) => {
      event.preventDefault();
      finish({ kind: 'failure', message: event.message || 'its script could not be loaded' });
    };
    worker.postMessage(call);
  });
}
