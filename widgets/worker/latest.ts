/** Runs one task at a time. Of those that arrive meanwhile only the last is kept, so a dragged slider builds no backlog. */
export class Latest {
  #waiting?: () => Promise<void>;
  #running?: Promise<void>;

  /** Settles when nothing is left to do. */
  run(task: () => Promise<void>): Promise<void> {
    this.#waiting = task;
    this.#running ??= this.#drain();
    return this.#running;
  }

  async #drain(): Promise<void> {
    try {
      for (let task = this.#waiting; task; task = this.#waiting) {
        this.#waiting = undefined;
        await task();
      }
    } finally {
      this.#running = undefined;
    }
  }
}
