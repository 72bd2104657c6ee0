/**
 * The one measure of how complicated an expression is. It follows the printed form: a name, a digit or an
 * operator counts 2, a call 8, and a pair of brackets or a leading minus sign 1. A root within a root, and a
 * sum of algebraic numbers in a denominator, count 8 more.
 */
import {
  baseOf,
  coefficientOf,
  type Expr,
  exponentOf,
  Flag,
  factorsOf,
  isOne,
  isSurd,
  isWholeNumber,
  looksNegative,
  memoized,
  type NumberExpr,
  some,
} from '../../expr/index.ts';
import { absolute, log2OfInteger } from '../../number/integer.ts';

const TOKEN = 2;
const BRACKETS = 1;
const MINUS = 1;
const CALL = 8;
const AWKWARD_ROOT = 8;
/** Below this size, remembering shared parts costs more than measuring them again. */
const LARGE = 2000;

type Measure = (e: Expr) => number;

export function complexity(e: Expr): number {
  return e.size < LARGE ? signed(e, magnitude) : signed(e, memoized(magnitudeBy));
}

/** The first of the least complicated. */
export function simplest(first: Expr, ...others: readonly (Expr | undefined)[]): Expr {
  let [best, least] = [first, complexity(first)];
  for (const other of others) {
    const measured = other && other !== best ? complexity(other) : Infinity;
    if (other && measured < least) [best, least] = [other, measured];
  }
  return best;
}

function magnitude(e: Expr): number {
  return magnitudeBy(e, magnitude);
}

function signed(e: Expr, measure: Measure): number {
  const isNegated = e.kind === 'sum' ? e.terms.every(looksNegative) : looksNegative(e);
  return measure(e) + (isNegated ? MINUS : 0);
}

function magnitudeBy(e: Expr, measure: Measure): number {
  switch (e.kind) {
    case 'symbol':
    case 'constant':
      return TOKEN;
    case 'call':
      return e.args.reduce((total, arg) => total + TOKEN + signed(arg, measure), CALL - TOKEN);
    case 'sum':
      return e.terms.reduce((total, term) => total + TOKEN + measure(term), -TOKEN);
    default:
      return ofTerm(coefficientOf(e), factorsOf(e), measure);
  }
}

function ofTerm(coefficient: NumberExpr, factors: readonly Expr[], measure: Measure): number {
  const total = factors.reduce((sum, factor) => sum + TOKEN + ofFactor(factor, measure), -TOKEN);
  if (coefficient.kind === 'float') return total + 3 * TOKEN;
  const { num, den } = coefficient;
  const showsNumerator = absolute(num) !== 1n || factors.every(isBelow);
  return total + (showsNumerator ? TOKEN + ofDigits(num) : 0) + (den === 1n ? 0 : TOKEN + ofDigits(den));
}

function ofDigits(n: bigint): number {
  const size = absolute(n);
  return TOKEN * (size < 10n ? 1 : Math.floor(log2OfInteger(size) * Math.log10(2) + 1e-9) + 1);
}

function isBelow(factor: Expr): boolean {
  return factor.kind === 'power' && factor.exponent.kind === 'rational' && factor.exponent.num < 0n;
}

function ofFactor(factor: Expr, measure: Measure): number {
  const [base, exponent] = [baseOf(factor), exponentOf(factor)];
  const bracketed = (e: Expr) => (e.kind === 'call' || (e.size === 1 && !isFraction(e)) ? 0 : BRACKETS);
  const below = signed(base, measure) + bracketed(base);
  if (isOne(exponent)) return below;
  const isAlgebraic = base.kind === 'sum' && !(base.flags & (Flag.symbol | Flag.call));
  const isAwkward =
    isAlgebraic &&
    (isBelow(factor) || !isWholeNumber(exponent)) &&
    (some(base, isSurd) || base.flags & Flag.imaginary);
  const extra = isAwkward ? AWKWARD_ROOT : 0;
  if (isWholeNumber(exponent) && exponent.num === -1n) return below + extra;
  const above = exponent.kind === 'rational' ? measure(exponent) : signed(exponent, measure);
  return below + TOKEN + above + bracketed(exponent) + extra;
}

function isFraction(e: Expr): boolean {
  return e.kind === 'rational' && e.den !== 1n;
}
