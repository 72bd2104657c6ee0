/** An exercise's state: what was typed, how it was read, the verdict, and what help has been shown. */
import type { Exercise, Preview, Verdict } from '../../engine/teach/answers/verdict.ts';
import type { CalculatorService, Written } from '../worker/calculator-protocol.ts';
import type { WorkerClient } from '../worker/client.ts';
import { Latest } from '../worker/latest.ts';
import { loadProgress, type Progress, saveProgress, UNTRIED } from './progress.ts';

/** The checker stops itself long before this. If one step of arithmetic holds it up, its worker is ended. */
const PATIENCE_MS = 20_000;
const NO_REPLY: Verdict = {
  status: 'undecided',
  message: 'Could not decide. The checker took too long, or could not be loaded.',
};

export class ExerciseModel {
  progress: Progress = UNTRIED;
  reading?: Written;
  verdict?: Verdict;
  /** The author's mistake, if there is one. */
  fault?: string;
  isChecking = false;
  hintsShown = 0;
  showsSolution = false;
  solution?: Written;
  readonly #id: string;
  readonly #exercise: Exercise;
  readonly #client: Pick<WorkerClient<CalculatorService>, 'call'>;
  readonly #changed: () => void;
  readonly #previews = new Latest();

  constructor(
    id: string,
    exercise: Exercise,
    client: Pick<WorkerClient<CalculatorService>, 'call'>,
    changed: () => void,
  ) {
    this.#id = id;
    this.#exercise = exercise;
    this.#client = client;
    this.#changed = changed;
    this.progress = loadProgress(id);
    if (this.progress.isSolved)
      this.verdict = { status: 'correct', message: 'Correct. You solved this earlier.' };
  }

  /** Half-typed text is no fault: it only has no reading. */
  type(text: string): Promise<void> {
    this.progress = { ...this.progress, text, isSolved: false };
    this.verdict = undefined;
    this.#changed();
    return this.#previews.run(async () => {
      const { reading } = text.trim() ? await this.#preview(text) : {};
      this.reading = this.progress.text === text ? reading : this.reading;
      this.#changed();
    });
  }

  /** Gives the verdict, unless the text could not be read or has changed meanwhile. */
  async check(): Promise<Verdict | undefined> {
    if (this.isChecking) return undefined;
    const { text } = this.progress;
    this.isChecking = true;
    this.verdict = undefined;
    this.#changed();
    const verdict = await this.#client
      .call('checkAnswer', { ...this.#exercise, reply: text }, AbortSignal.timeout(PATIENCE_MS))
      .catch(() => NO_REPLY);
    const isCurrent = this.progress.text === text;
    const isTry = verdict.status === 'correct' || verdict.status === 'incorrect';
    this.isChecking = false;
    if (verdict.status === 'faulty') this.fault = verdict.message;
    else if (isCurrent) this.verdict = verdict;
    if (isCurrent && isTry) {
      this.progress = { text, tries: this.progress.tries + 1, isSolved: verdict.status === 'correct' };
      saveProgress(this.#id, this.progress);
    }
    this.#changed();
    return isCurrent && (isTry || verdict.status === 'undecided') ? verdict : undefined;
  }

  showHint(): void {
    this.hintsShown++;
    this.#changed();
  }

  async toggleSolution(): Promise<void> {
    this.showsSolution = !this.showsSolution;
    this.#changed();
    await this.readOwnAnswer();
  }

  /** This also finds a faulty answer. */
  async readOwnAnswer(): Promise<void> {
    this.solution ??= (await this.#preview(undefined)).reading;
    this.#changed();
  }

  reset(): void {
    saveProgress(this.#id, undefined);
    this.progress = UNTRIED;
    this.reading = this.verdict = undefined;
    this.hintsShown = 0;
    this.showsSolution = false;
    this.#changed();
  }

  async #preview(reply: string | undefined): Promise<Preview> {
    const preview = await this.#client
      .call('previewAnswer', { ...this.#exercise, reply }, AbortSignal.timeout(PATIENCE_MS))
      .catch((): Preview => ({}));
    if (preview.problem?.status === 'faulty') this.fault = preview.problem.message;
    return preview;
  }
}
