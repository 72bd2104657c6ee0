/** The settings of a session that both the interpreter and some builtins read. */
import type { StateSlot } from './runtime.ts';

export type NumberFormat = 'short' | 'long' | 'shorte' | 'longe' | 'shortg' | 'longg' | 'bank' | 'rat';

export const NUMBER_FORMAT: StateSlot<NumberFormat> = { initial: 'short' };
export const WARNINGS_SHOWN: StateSlot<boolean> = { initial: true };
export const LAST_WARNING: StateSlot<string> = { initial: '' };
export const LAST_ERROR: StateSlot<string> = { initial: '' };
