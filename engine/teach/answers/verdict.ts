/** What an exercise replies. */
import type { Written } from '../lenient.ts';

export interface Verdict {
  /** `unreadable` is the reader's typing, and no try. `faulty` is the author's mistake. */
  readonly status: 'correct' | 'incorrect' | 'undecided' | 'unreadable' | 'faulty';
  readonly message: string;
}

export interface Exercise {
  readonly answer: string;
  readonly check?: string;
}

/** How a text was read, or why it could not be. */
export interface Preview {
  readonly reading?: Written;
  readonly problem?: Verdict;
}

export const CORRECT: Verdict = { status: 'correct', message: 'Correct.' };

export function notYet(reason = 'That is not equal to the answer.'): Verdict {
  return { status: 'incorrect', message: `Not yet. ${reason}` };
}

export function undecided(reason: string): Verdict {
  return { status: 'undecided', message: `Could not decide. ${reason}` };
}

export const UNDECIDED = undecided('Try a simpler form, or compare yours with the solution.');
export const TOO_LONG = undecided('That answer would take too long to check. Try a simpler form.');
