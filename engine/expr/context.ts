import { Budget } from '../number/budget.ts';
import { type Assumptions, NO_ASSUMPTIONS } from './assumptions.ts';
import type { Recorder } from './steps.ts';

/** What an algorithm needs from the session that called it. */
export interface Context {
  readonly budget: Budget;
  readonly assumptions: Assumptions;
  /** The significant digits of new variable-precision numbers. */
  readonly digits: number;
  /** Present only when the reader asked for worked steps. */
  readonly steps?: Recorder;
  readonly warn: (message: string) => void;
}

export const DEFAULT_DIGITS = 32;

export function createContext(settings: Partial<Context> = {}): Context {
  return {
    budget: new Budget(),
    assumptions: NO_ASSUMPTIONS,
    digits: DEFAULT_DIGITS,
    warn: () => {},
    ...settings,
  };
}

/** The same context for side work, such as a check, whose steps and warnings are not the reader's concern. */
export function quietly(context: Context): Context {
  return { ...context, steps: undefined, warn: () => {} };
}
