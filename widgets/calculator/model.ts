/** What every calculator keeps: the last good study, how its fields were read, and what is wrong with them now. */
import type { Outcome, Problem } from '../../engine/teach/form.ts';
import type { StudyRequest, Views, Written } from '../worker/calculator-protocol.ts';
import { Latest } from '../worker/latest.ts';

export type Ask<Fields, Study> = (
  request: StudyRequest<Fields>,
  signal: AbortSignal,
) => Promise<Outcome<Study>>;

/** A request that is out of date may run this much longer before its worker is ended. */
const PATIENCE_MS = 2000;
/** The slow parts of a study wait for a pause in the typing. */
const PAUSE_MS = 200;

export function failure(error: unknown, what = 'The calculation failed'): Outcome<never> {
  const reason = error instanceof Error ? error.message : String(error);
  return { readings: {}, problem: { message: `${what}: ${reason}` } };
}

export class CalculatorModel<Fields, Study extends object> {
  study?: Study;
  /** The fields that the study is of. */
  studied?: Fields;
  problem?: Problem;
  readings: Readonly<Record<string, Written>> = {};
  isBusy = false;

  readonly #ask: Ask<Fields, Study>;
  readonly #changed: () => void;
  readonly #latest = new Latest();
  #running?: AbortController;
  #followUp?: ReturnType<typeof setTimeout>;
  #newest?: StudyRequest<Fields>;

  constructor(ask: Ask<Fields, Study>, changed: () => void) {
    this.#ask = ask;
    this.#changed = changed;
  }

  /** Settles when the study has caught up with every request so far. */
  request(fields: Fields, views: Views, isThorough = false): Promise<void> {
    const request = { fields, views, isThorough };
    const stale = this.#running;
    if (stale && this.study) setTimeout(() => stale === this.#running && stale.abort(), PATIENCE_MS);
    clearTimeout(this.#followUp);
    this.#newest = request;
    this.isBusy = true;
    return this.#latest.run(() => this.#answer(request));
  }

  async #answer(request: StudyRequest<Fields>): Promise<void> {
    this.#running = new AbortController();
    const { signal } = this.#running;
    const { value, problem, readings } = await this.#ask(request, signal).catch(failure);
    this.#running = undefined;
    if (signal.aborted) return;
    if (value) [this.study, this.studied] = [value, request.fields];
    this.problem = problem;
    this.readings = { ...this.readings, ...readings };
    if (request === this.#newest) {
      this.isBusy = !!value && 'isPartial' in value && !!value.isPartial;
      if (this.isBusy)
        this.#followUp = setTimeout(() => this.request(request.fields, request.views, true), PAUSE_MS);
    }
    this.#changed();
  }
}
