/** What all printers share: how tightly an expression binds, and a product read as a fraction. */
import {
  baseOf,
  coefficientOf,
  type Expr,
  type FloatExpr,
  factorsOf,
  integer,
  isNumber,
  isOne,
  isWholeNumber,
  looksNegative,
  type NumberExpr,
  neg,
  negateNumber,
  ONE,
  PRECEDENCE,
  type Precedence,
  signOfNumber,
} from '../expr/index.ts';
import { productNode } from '../expr/nodes.ts';
import { displayedFactors } from './order.ts';

/** A factor as it is shown. Below the bar its exponent has lost its minus sign, so it may not be a node. */
export interface ShownFactor {
  readonly base: Expr;
  readonly exponent: Expr;
}

export interface Fraction {
  readonly isNegative: boolean;
  readonly above: readonly ShownFactor[];
  readonly below: readonly ShownFactor[];
}

function goesBelow(factor: Expr): boolean {
  return factor.kind === 'power' && factor.exponent.kind !== 'sum' && looksNegative(factor.exponent);
}

/** Any term as ±above/below. Either side may be empty, which stands for 1. */
export function asFraction(term: Expr): Fraction {
  const coefficient = coefficientOf(term);
  const isNegative = signOfNumber(coefficient) < 0;
  const size = isNegative ? negateNumber(coefficient) : coefficient;
  const plain = (n: NumberExpr): ShownFactor[] => (isOne(n) ? [] : [{ base: n, exponent: ONE }]);
  const above = plain(size.kind === 'float' ? size : integer(size.num));
  const below = size.kind === 'float' ? [] : plain(integer(size.den));
  const isHeld = term.kind === 'product' && term.held && term.factors.every((factor) => factor.flags === 0);
  for (const factor of isHeld ? term.factors : displayedFactors(factorsOf(term))) {
    if (factor.kind !== 'power') above.push({ base: factor, exponent: ONE });
    else if (goesBelow(factor)) below.push({ base: factor.base, exponent: neg(factor.exponent) });
    else above.push(factor);
  }
  return { isNegative, above, below };
}

/** A product that stands alone shows -(a - b)/h as (b - a)/h, if that difference is its only sum. */
export function withSignAbsorbed(e: Expr): Expr {
  if (e.kind !== 'product' || e.held || !looksNegative(e)) return e;
  const [difference, ...others] = e.factors.filter((factor) => baseOf(factor).kind === 'sum');
  if (difference?.kind !== 'sum' || others.length > 0) return e;
  if (difference.terms.length > 2 || !looksNegative(difference.terms[1])) return e;
  return productNode(
    negateNumber(e.coefficient),
    e.factors.map((f) => (f === difference ? neg(f) : f)),
  );
}

/** The precedence of arithmetic. A printer decides that of a call, which depends on its notation. */
export function arithmeticPrecedence(e: Expr): Precedence {
  if (e.kind === 'sum' || looksNegative(e)) return 'sum';
  if (isNumber(e)) return e.kind === 'float' || isWholeNumber(e) ? 'atom' : 'product';
  if (e.kind === 'product' || goesBelow(e)) return 'product';
  return e.kind === 'power' ? 'power' : 'atom';
}

export function bindsLooser(own: Precedence, within: Precedence | undefined): boolean {
  return within !== undefined && PRECEDENCE[own] < PRECEDENCE[within];
}

/** Smaller floats are written with an exponent. */
const SMALLEST_FIXED_EXPONENT = -10;

/** A float's digits, with at least one after the point, and its power of ten unless it is written in full. */
export function floatParts({ value, digits }: FloatExpr): { mantissa: string; exponent?: number } {
  const withPoint = (text: string) => (text.includes('.') ? text : `${text}.0`);
  if (value.e >= SMALLEST_FIXED_EXPONENT && value.e < digits) return { mantissa: withPoint(value.toFixed()) };
  return { mantissa: withPoint(value.toExponential().split('e')[0]), exponent: value.e };
}
