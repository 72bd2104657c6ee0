/** What the code printer needs to know about a programming language. */
import type { Expr } from '../../expr/index.ts';

/** How tightly a piece of code binds. Comparisons and logic are always written in brackets of their own. */
export const LEVEL = { sum: 1, product: 2, power: 3, atom: 4 } as const;

export interface Code {
  readonly text: string;
  readonly level: number;
}

export const atom = (text: string): Code => ({ text, level: LEVEL.atom });

/** The text of some code, in brackets unless it binds at least as tightly as the level. */
export function within(level: number, code: Code): string {
  return code.level < level ? `(${code.text})` : code.text;
}

/** Writes a call from the code of its arguments. */
export type CallWriter = (args: readonly Code[]) => Code;

export const named =
  (name: string): CallWriter =>
  (args) =>
    atom(`${name}(${args.map(({ text }) => text).join(',')})`);

export const infix =
  (operator: string): CallWriter =>
  (args) =>
    atom(`(${args.map(({ text }) => text).join(operator)})`);

export interface Target {
  readonly name: string;
  readonly times: string;
  readonly over: string;
  /** A finite floating-point number that is not negative. */
  readonly real: (x: number) => string;
  /** A whole number where its being whole does no harm. Undefined if it must be written as a real. */
  readonly whole?: (n: number) => string | undefined;
  readonly constants: Readonly<Record<'pi' | 'i' | 'Inf' | 'NaN' | 'true' | 'false', string>>;
  readonly power: (base: Code, exponent: Code, exact: { base: Expr; exponent: Expr }) => Code;
  /** The first value if the condition holds, and otherwise the second. */
  readonly choose: (condition: Code, first: Code, second: Code) => Code;
  /** Undefined for a function that the language lacks. */
  readonly call: (name: string) => CallWriter | undefined;
}
