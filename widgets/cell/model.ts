/**
 * A cell's state, and the rule for what its run sees.
 *
 * An example of the guide sees exactly the cells above it, replayed, so it gives the same result however
 * the reader has jumped about. Any other cell sees every earlier run of its session, as at a prompt; cells
 * above it that have not run yet are replayed first.
 */
import type { RunResult } from '../../engine/matlab/api/output.ts';
import { Attempt } from '../worker/attempt.ts';
import type { Run } from '../worker/cell-protocol.ts';
import type { Entry, Outcome, Prelude, Workspace } from '../worker/workspace.ts';

/** The element's side of a cell. */
export interface CellHost {
  /** The code as it stands in the editor. */
  currentRun(): Run;
  /** Whether the site's build gave the cell a result to show. */
  isExample(): boolean;
  changed(): void;
}

export class CellModel {
  attempt?: Attempt;
  /** The run whose result is shown. */
  outcome?: Outcome;
  isOutOfDate = false;
  readonly #host: CellHost;
  #lastFinished?: Run;
  /** Code that was stopped or timed out. Replaying it would hold up every cell below. */
  #endlessCode?: string;

  constructor(host: CellHost) {
    this.#host = host;
  }

  get result(): RunResult | undefined {
    return this.outcome?.result;
  }

  /** Gives the result, or undefined if the run was lost. `ready` is what must load before a result can show. */
  async run(
    workspace: Workspace,
    above: readonly CellModel[],
    ready?: Promise<unknown>,
  ): Promise<RunResult | undefined> {
    const run = this.#host.currentRun();
    const prelude: Prelude = (log) => {
      const seen = this.#host.isExample() ? [] : log;
      const missing = above.filter((cell) => !seen.some(({ owner }) => owner === cell));
      return [...seen, ...missing.flatMap((cell) => cell.#replay())];
    };
    const attempt = new Attempt(
      (controls) => workspace.run({ owner: this, run }, controls, prelude),
      () => this.#host.changed(),
    );
    this.attempt = attempt;
    this.#host.changed();
    await Promise.all([attempt.done, ready]);
    if (this.attempt !== attempt) return undefined;

    const { outcome } = attempt;
    if (outcome && !outcome.timedOut) this.#lastFinished = outcome.run;
    this.#endlessCode = outcome && !outcome.timedOut ? undefined : run.code;
    this.outcome = outcome;
    this.isOutOfDate = false;
    this.#host.changed();
    return this.result;
  }

  reset(workspace: Workspace): void {
    this.attempt?.stop();
    workspace.forget(this);
    this.attempt = this.outcome = this.#lastFinished = this.#endlessCode = undefined;
    this.#host.changed();
  }

  /** Only a cell that shows a result can be out of date. */
  setOutOfDate(isOutOfDate: boolean): void {
    this.isOutOfDate = isOutOfDate && (this.#host.isExample() || this.result !== undefined);
    this.#host.changed();
  }

  #replay(): Entry[] {
    const current = this.#host.currentRun();
    const usesLast = current.code === this.#endlessCode || current.code === this.#lastFinished?.code;
    const run = usesLast ? this.#lastFinished : current;
    return run ? [{ owner: this, run }] : [];
  }
}
