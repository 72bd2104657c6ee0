/**
 * Expressions. They are immutable, and built only by the constructors in this folder, which keep them in
 * the canonical form that `canonical.ts` describes. Anything that is not a number, a name or arithmetic
 * (an equation, a list, a piecewise value, an unevaluated integral) is a call of a `MathFunction`.
 */
import type { Decimal } from 'decimal.js';
import type { Rational } from '../number/rational.ts';
import type { MathFunction } from './function.ts';

export type Expr = NumberExpr | ConstantExpr | SymbolExpr | Sum | Product | Power | Call;
export type NumberExpr = RationalExpr | FloatExpr;

/** What every node caches about the tree below it. */
interface Measures {
  /** Equal expressions have equal hashes. No order depends on them. */
  readonly hash: number;
  /** The number of nodes, counting a shared subexpression each time that it appears. */
  readonly size: number;
  readonly depth: number;
  /** The `Flag` bits of everything in the tree, and above them one bit chosen by each symbol's name. */
  readonly flags: number;
}

export const Flag = {
  symbol: 1,
  float: 2,
  imaginary: 4,
  /** Inf or NaN. */
  nonFinite: 8,
  call: 16,
  /** A call or power of constants with a float among them, such as sin(0.5), not yet evaluated. */
  pendingFloat: 32,
} as const;

export interface RationalExpr extends Measures, Rational {
  readonly kind: 'rational';
}

/** A finite variable-precision number. Arithmetic rounds to the larger `digits` of its operands. */
export interface FloatExpr extends Measures {
  readonly kind: 'float';
  readonly value: Decimal;
  readonly digits: number;
}

export type ConstantName = 'pi' | 'eulergamma' | 'catalan' | 'eps' | 'i' | 'Inf' | 'NaN' | 'true' | 'false';

export interface ConstantExpr extends Measures {
  readonly kind: 'constant';
  readonly name: ConstantName;
}

/** Complex until the session's assumptions say otherwise. */
export interface SymbolExpr extends Measures {
  readonly kind: 'symbol';
  readonly name: string;
}

/** Two or more unlike terms, in order. The first is the leading term, and a number comes last. */
export interface Sum extends Measures {
  readonly kind: 'sum';
  readonly terms: readonly Expr[];
}

/** A number times one or more factors with different bases, in order. */
export interface Product extends Measures {
  readonly kind: 'product';
  readonly coefficient: NumberExpr;
  readonly factors: readonly Expr[];
  /** Set on the result of factoring, such as 2*(x + 1) or 2^3*5, which any further arithmetic multiplies out. */
  readonly held: boolean;
}

/** The principal value, exp(exponent*log(base)). The exponential function itself is a call. */
export interface Power extends Measures {
  readonly kind: 'power';
  readonly base: Expr;
  readonly exponent: Expr;
}

/** A call holds its function's record, so nothing needs a registry to work on it. */
export interface Call extends Measures {
  readonly kind: 'call';
  readonly fn: MathFunction;
  readonly args: readonly Expr[];
}
