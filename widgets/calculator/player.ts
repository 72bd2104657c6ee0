/** Takes a step at intervals until it is stopped, or until the step says that it was the last. */
export class Player {
  readonly #changed: () => void;
  #timer?: ReturnType<typeof setInterval>;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get isPlaying(): boolean {
    return this.#timer !== undefined;
  }

  /** The first step is taken at once. */
  play(step: () => boolean, intervalMs: number): void {
    this.stop();
    if (step()) this.#timer = setInterval(() => step() || this.stop(), intervalMs);
    this.#changed();
  }

  stop(): void {
    if (!this.isPlaying) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#changed();
  }
}
