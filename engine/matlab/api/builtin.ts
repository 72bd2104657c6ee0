/** How a builtin function is written, and how builtins are gathered in packs. */
import type { MathFunction } from '../../expr/function.ts';
import type { Value } from '../values/types.ts';
import type { Runtime } from './runtime.ts';

/** One value, several (those beyond `nargout` are dropped), or none. */
export type Results = Value | readonly Value[] | undefined;

/** The least and the most arguments, or their exact number. The interpreter checks it. */
export type Arity = number | readonly [least: number, most: number];

/** Throws a `MathError`, worded for the reader, to fail. `nargout` is 0 for a call that is a statement. */
export type Run = (args: readonly Value[], runtime: Runtime, nargout: number) => Results;

/** An argument as it was written. */
export interface Unevaluated {
  readonly text: string;
  /** Evaluates it in the caller's workspace, under the runtime's context at that moment. */
  readonly evaluate: (nargout?: number) => readonly Value[];
}

export interface Builtin {
  /** Operators have their MATLAB names: plus, mtimes, mldivide, mpower, eq, ctranspose, colon, ... */
  readonly name: string;
  readonly arity: Arity;
  readonly run: Run;
  /**
   * Several packs may define one name. Those with a guard are tried first, in the order of the list of
   * packs; the last one without a guard takes what is left.
   */
  readonly accepts?: (args: readonly Value[]) => boolean;
  /** Replaces `run` when the call is written out in code. Through a handle, `run` is still used. */
  readonly runUnevaluated?: (args: readonly Unevaluated[], runtime: Runtime, nargout: number) => Results;
  /** A short cut for as many real double scalars as it has parameters. NaN sends the call on to `run`. */
  readonly scalar?: (x: number, y: number) => number;
  /** A short cut: the value of the name alone, when that never changes. */
  readonly constant?: Value;
  /** Promises that no result shares storage with an argument, so a growing array need not be copied. */
  readonly borrows?: boolean;
}

export interface Pack {
  readonly builtins: readonly Builtin[];
  /** Added to the table with which strings such as `sym('erf(x)')` are read. */
  readonly functions?: readonly MathFunction[];
  /** Runs code in another language, for `session.run(code, { language })`. */
  readonly languages?: Readonly<Record<string, (code: string, runtime: Runtime) => void>>;
  /** For each of those languages, the names that completion offers. */
  readonly names?: Readonly<Record<string, (runtime: Runtime) => readonly string[]>>;
  /** Called as each run ends, even after an error: the time to emit a figure that the run drew on. */
  readonly finishRun?: (runtime: Runtime) => void;
}

export function builtin(
  name: string,
  arity: Arity,
  run: Run,
  extras?: Omit<Builtin, 'name' | 'arity' | 'run'>,
): Builtin {
  return { name, arity, run, ...extras };
}

/** Gives each of the builtins the guard, on top of any that it has. */
export function guarded(
  accepts: (args: readonly Value[]) => boolean,
  builtins: readonly Builtin[],
): Builtin[] {
  return builtins.map((each) => ({
    ...each,
    accepts: (args) => accepts(args) && (each.accepts?.(args) ?? true),
  }));
}

export function isSymbolic(value: Value | undefined): boolean {
  return value?.kind === 'sym' || value?.kind === 'symfun';
}

/** The usual guard of a symbolic builtin. */
export function anySymbolic(args: readonly Value[]): boolean {
  return args.some(isSymbolic);
}
