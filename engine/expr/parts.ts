/** Views that let any expression be read as a sum, a product or a power. */
import { productNode } from './nodes.ts';
import { isNumber, isOne, ONE, signOfNumber } from './numbers.ts';
import type { Call, Expr, NumberExpr } from './types.ts';

const NOTHING: readonly Expr[] = [];

export function termsOf(e: Expr): readonly Expr[] {
  return e.kind === 'sum' ? e.terms : [e];
}

/** The number in front: 3 in 3*x*y, and 1 in x + 1. */
export function coefficientOf(e: Expr): NumberExpr {
  return e.kind === 'product' ? e.coefficient : isNumber(e) ? e : ONE;
}

/** The factors beside the coefficient. A number has none. */
export function factorsOf(e: Expr): readonly Expr[] {
  return e.kind === 'product' ? e.factors : isNumber(e) ? NOTHING : [e];
}

/** The term with another coefficient, which must not be zero. A sum is not a term: use `mul` for it. */
export function withCoefficient(term: Expr, coefficient: NumberExpr): Expr {
  const factors = factorsOf(term);
  if (factors.length === 0) return coefficient;
  return factors.length === 1 && isOne(coefficient) ? factors[0] : productNode(coefficient, factors);
}

export function withoutCoefficient(e: Expr): Expr {
  return coefficientOf(e) === ONE ? e : withCoefficient(e, ONE);
}

export function baseOf(e: Expr): Expr {
  return e.kind === 'power' ? e.base : e;
}

export function exponentOf(e: Expr): Expr {
  return e.kind === 'power' ? e.exponent : ONE;
}

export function leadingCoefficient(e: Expr): NumberExpr {
  return coefficientOf(e.kind === 'sum' ? e.terms[0] : e);
}

/** True of exactly one of e and -e, for e other than 0. It says nothing about the value. */
export function looksNegative(e: Expr): boolean {
  return signOfNumber(leadingCoefficient(e)) < 0;
}

/** Whether e is a call of the function with this name. A reader's abstract function never counts. */
export function isCall<Name extends string>(
  e: Expr,
  name: Name,
): e is Call & { readonly fn: { readonly name: Name } } {
  return e.kind === 'call' && e.fn.name === name && !e.fn.isAbstract;
}
