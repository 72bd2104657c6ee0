import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import type { Assumptions } from './assumptions.ts';
import type { Context } from './context.ts';
import type { Interval } from './interval.ts';
import type { Expr, SymbolExpr } from './types.ts';

/** All that the engine knows about one function. Two records with the same name are the same function. */
export interface MathFunction {
  /** Its name in the MATLAB language. */
  readonly name: string;
  /** Its name in MuPAD, where that differs. */
  readonly mupadName?: string;
  /** The number of arguments, or the least and the most. */
  readonly arity: number | readonly [number, number];

  /** A value to use in place of the call, which must be equal to it wherever the assumptions hold. */
  readonly exact?: (args: readonly Expr[], assumptions: Assumptions) => Expr | undefined;
  /** For a function of one argument: lets a minus sign be taken out of it. */
  readonly parity?: 'odd' | 'even';
  /** Marks exp, whose powers and products the constructors gather. */
  readonly isExponential?: boolean;
  /** f(conj(z)) = conj(f(z)) for every z: the function is real on the real line and has no branch cut. */
  readonly commutesWithConjugation?: boolean;

  /** The partial derivative in the argument at `index`, where it has a closed form. */
  readonly derivative?: (args: readonly Expr[], index: number) => Expr | undefined;
  /** The whole derivative in x, for a function to which the chain rule does not apply. */
  readonly differentiate?: (
    args: readonly Expr[],
    x: SymbolExpr,
    diff: (e: Expr, x: SymbolExpr) => Expr,
  ) => Expr;

  readonly numeric?: NumericFunction;
  /**
   * The numeric value of a call whose arguments are not all numbers, such as one that binds a variable.
   * It throws NotFinite at a pole, and returns undefined if the call has no numeric meaning.
   */
  readonly evaluate?: (args: readonly Expr[], evaluator: Evaluator) => BigComplex | undefined;
  /** What `vpa` makes of a call that holds symbols, if that is not just a call with floats for arguments. */
  readonly inFloats?: (
    args: readonly Expr[],
    toFloats: (e: Expr, guardDigits?: number) => Expr,
    context: Context,
  ) => Expr | undefined;
  /** Bounds on the value from bounds on real arguments; undefined unless the value is surely real. */
  readonly bounds?: (args: readonly Interval[]) => Interval | undefined;
  /** Bounds that hold for all complex arguments, for a function that is always real. */
  readonly range?: Interval;
  /** The value is a whole number whenever the arguments are of this kind. */
  readonly integerOn?: 'reals' | 'integers';

  /**
   * For calls of the form f(body, variable, ...). A `bound` variable means something in the body alone, as
   * in a definite integral. The value depends on an `open` one too, as in an indefinite integral.
   */
  readonly binds?: (args: readonly Expr[]) => 'bound' | 'open';
  /** Set on a function that has only a name, such as f in f(x). */
  readonly isAbstract?: boolean;
  /** Set on a derivative with no closed form: of which function, and how often in each argument. */
  readonly derivativeOf?: { readonly fn: MathFunction; readonly orders: readonly number[] };

  /** How tightly its `text` and `latex` bind, when they are written with an operator. */
  readonly precedence?: Precedence;
  /** Without these, or where they return undefined, a call is written as name(arguments). */
  readonly text?: (args: readonly Expr[], printer: Printer) => string | undefined;
  readonly latex?: string | ((args: readonly Expr[], printer: Printer) => string | undefined);
}

/** What a record's `evaluate` may ask. Its caller repeats it at a higher precision until the digits agree. */
export interface Evaluator {
  readonly precision: Precision;
  /** The value of a finite expression in which no variable of this call appears. */
  value(e: Expr): BigComplex;
  /** The body as a function of the bound variable, worked out with `bits` bits if they are given. */
  bind(body: Expr, variable: SymbolExpr): (point: BigComplex, bits?: number) => BigComplex;
}

export const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  relation: 4,
  sum: 5,
  product: 6,
  power: 7,
  atom: 8,
} as const;
export type Precedence = keyof typeof PRECEDENCE;

/** Whose spelling to print in: one of the MATLAB language's two dialects, or MuPAD's. */
export type Notation = 'classic' | 'current' | 'mupad';

export interface Printer {
  readonly notation: Notation;
  /** Prints e, in brackets if it binds less tightly than `within`. */
  print(e: Expr, within?: Precedence): string;
}

/** Finds a function by the name that a reader wrote. */
export type FunctionTable = (name: string) => MathFunction | undefined;
