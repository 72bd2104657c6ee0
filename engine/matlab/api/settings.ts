/** The settings of a session that both the interpreter and some builtins read. */
import type { Expr } from '../../expr/index.ts';
import type { Runtime, StateSlot } from './runtime.ts';

export type NumberFormat = 'short' | 'long' | 'shorte' | 'longe' | 'shortg' | 'longg' | 'bank' | 'rat';

export const NUMBER_FORMAT: StateSlot<NumberFormat> = { initial: 'short' };
export const WARNINGS_SHOWN: StateSlot<boolean> = { initial: true };
export const LAST_WARNING: StateSlot<string> = { initial: '' };
export const LAST_ERROR: StateSlot<string> = { initial: '' };

export const HEAVISIDE_AT_ORIGIN: StateSlot<number> = { initial: 0.5 };
/** The scale and the sign of the exponent, unless they are the usual 1 and -1. */
export const FOURIER_PARAMETERS: StateSlot<{ readonly scale: Expr; readonly frequency: Expr } | undefined> = {
  initial: undefined,
};
/** Changes how an expression is displayed, never its value. */
export const SYMBOLIC_VIEW: StateSlot<((e: Expr, runtime: Runtime) => Expr) | undefined> = {
  initial: undefined,
};
