import type { Question } from './cell-protocol.ts';
import type { Controls, Outcome } from './workspace.ts';

export interface PendingQuestion extends Question {
  readonly answer: (text: string) => void;
}

/** One press of Run as the reader sees it: under way, waiting for an answer, finished or lost. */
export class Attempt {
  isRunning = true;
  question?: PendingQuestion;
  outcome?: Outcome;
  /** Why there is no outcome, in words for the reader. */
  notice?: string;
  /** Never rejects. */
  readonly done: Promise<void>;
  readonly #abort = new AbortController();
  readonly #changed: () => void;

  constructor(start: (controls: Controls) => Promise<Outcome>, changed: () => void) {
    this.#changed = changed;
    this.done = this.#follow(start({ signal: this.#abort.signal, ask: (question) => this.#ask(question) }));
  }

  stop(): void {
    this.#abort.abort();
  }

  async #follow(outcome: Promise<Outcome>): Promise<void> {
    try {
      this.outcome = await outcome;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.notice = this.#abort.signal.aborted
        ? 'Stopped. Your variables are as they were before this run.'
        : `The engine failed: ${reason}. Your code and variables are kept; run it again.`;
    }
    this.isRunning = false;
    this.question = undefined;
    this.#changed();
  }

  #ask(question: Question): Promise<string> {
    return new Promise((resolve, reject) => {
      this.#abort.signal.addEventListener('abort', reject);
      const answer = (text: string) => {
        this.question = undefined;
        this.#changed();
        resolve(text);
      };
      this.question = { ...question, answer };
      this.#changed();
    });
  }
}
