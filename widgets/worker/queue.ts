/** Runs tasks one after another. An aborted task rejects at once, and never starts if it was still waiting. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason));
      this.#last = this.#last
        .then(() => signal?.throwIfAborted())
        .then(task)
        .then(resolve, reject);
    });
  }
}
