import type { Expr } from './types.ts';

/** One use of a rule. Its wording is looked up by `rule`, an id such as `diff.product`. */
export interface Step {
  readonly rule: string;
  readonly before: Expr;
  readonly after: Expr;
  /** What the wording may mention, such as the `u` of a substitution. */
  readonly details?: Readonly<Record<string, Expr>>;
  readonly steps: readonly Step[];
}

export type StepHeading = Pick<Step, 'rule' | 'before' | 'details'>;

/** Collects the steps of one computation, nested as the rules called each other. */
export class Recorder {
  #current: Step[] = [];

  get steps(): readonly Step[] {
    return this.#current;
  }

  /** A rule that fails, by returning undefined or by throwing, leaves no trace. */
  record<Result extends Expr | undefined>(heading: () => StepHeading, apply: () => Result): Result {
    const outer = this.#current;
    const steps: Step[] = [];
    this.#current = steps;
    try {
      const after = apply();
      if (after) outer.push({ ...heading(), after, steps });
      return after;
    } finally {
      this.#current = outer;
    }
  }
}

/** Applies a rule, and notes it if there is a recorder. Without one, the heading is never built. */
export function step<Result extends Expr | undefined>(
  recorder: Recorder | undefined,
  heading: () => StepHeading,
  apply: () => Result,
): Result {
  return recorder ? recorder.record(heading, apply) : apply();
}
