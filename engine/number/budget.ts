import { LimitError, TimeLimitError } from './errors.ts';

/** Reading the clock costs about as much as a few dozen cheap steps. */
const WORK_BETWEEN_CLOCK_READS = 32;

/** Thrown inside `attempt` when a share is used up, and caught by the attempt that owns the share. */
class ShareSpent extends LimitError {}

export interface Share {
  /** The part of the time still left that the method may use. */
  readonly fraction: number;
  /** A cap on ticks. Unlike time it is the same on every machine, so a replay gives the same answer. */
  readonly work?: number;
}

/** The time that one run may take. Every long loop calls `tick`. */
export class Budget {
  readonly #timeLimitMs: number;
  readonly #runDeadline: number;
  #deadline: number;
  #workCap = Infinity;
  #work = 0;
  #nextClockRead = 0;

  constructor(timeLimitMs = Infinity) {
    this.#timeLimitMs = timeLimitMs;
    this.#runDeadline = performance.now() + timeLimitMs;
    this.#deadline = this.#runDeadline;
  }

  /** The work counted so far. */
  get work(): number {
    return this.#work;
  }

  /** Counts work done. A unit is roughly a microsecond; pass more for a heavy step. */
  tick(work = 1): void {
    this.#work += work;
    if (this.#work >= this.#nextClockRead) this.#check();
  }

  /**
   * Gives one method a share of what is left, so that others can be tried after it.
   * Returns undefined when the method uses up its share or meets a limit on size.
   */
  attempt<T>(share: Share, method: () => T): T | undefined {
    const [deadline, workCap] = [this.#deadline, this.#workCap];
    const now = performance.now();
    this.#deadline = now + (deadline - now) * share.fraction;
    this.#workCap = Math.min(workCap, this.#work + (share.work ?? Infinity));
    try {
      return method();
    } catch (error) {
      if (!(error instanceof LimitError) || error instanceof TimeLimitError) throw error;
    } finally {
      [this.#deadline, this.#workCap] = [deadline, workCap];
    }
    this.#check();
    return undefined;
  }

  #check(): void {
    this.#nextClockRead = this.#work + WORK_BETWEEN_CLOCK_READS;
    const now = performance.now();
    if (now > this.#runDeadline) {
      throw new TimeLimitError(`The run was stopped at its time limit of ${this.#timeLimitMs / 1000} s.`);
    }
    if (now > this.#deadline || this.#work > this.#workCap) throw new ShareSpent();
  }
}
