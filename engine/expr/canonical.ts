/** The canonical form, as a predicate for tests to assert. Everything that the constructors return meets it. */
import { NAN } from './atoms.ts';
import { asGaussian } from './gaussian.ts';
import { isNumber, isOne, isWholeNumber, isZero } from './numbers.ts';
import { compareFactors, compareTerms, equal } from './order.ts';
import { baseOf, looksNegative } from './parts.ts';
import { isSurd } from './surds.ts';
import { children } from './traverse.ts';
import type { Expr, Power, Product, Sum } from './types.ts';

export function isCanonical(e: Expr): boolean {
  if (!children(e).every(isCanonical)) return false;
  if (e.kind === 'sum') return isCanonicalSum(e);
  if (e.kind === 'product') return isCanonicalProduct(e);
  return e.kind !== 'power' || isCanonicalPower(e);
}

function ascends(parts: readonly Expr[], order: (a: Expr, b: Expr) => number): boolean {
  return parts.every((part, k) => k === 0 || order(parts[k - 1], part) < 0);
}

function isCanonicalSum({ terms }: Sum): boolean {
  const isTerm = (term: Expr) => term.kind !== 'sum' && term !== NAN && !isZero(term);
  return terms.length > 1 && terms.every(isTerm) && ascends(terms, compareTerms);
}

function isCanonicalProduct({ coefficient, factors, held }: Product): boolean {
  if (held || isZero(coefficient) || factors.length === 0) return false;
  if (factors.length === 1 && (isOne(coefficient) || factors[0].kind === 'sum')) return false;
  const isFactor = (f: Expr) =>
    f.kind !== 'product' && f !== NAN && !isNumber(f) && (!looksNegative(f) || asGaussian(f) !== undefined);
  // Numbers are multiplied apart from the rest, so 2^x and 2^(1/2) may stand side by side.
  const bases = factors.filter((f) => !isSurd(f) && !asGaussian(f)).map(baseOf);
  const basesDiffer = bases.every((base, k) => k === 0 || !equal(bases[k - 1], base));
  return factors.every(isFactor) && basesDiffer && ascends(factors, compareFactors);
}

function isCanonicalPower(e: Power): boolean {
  const { base, exponent } = e;
  if (isZero(exponent) || isOne(exponent) || isOne(base)) return false;
  if (isSurd(e)) return e.base.den === 1n && e.exponent.num > 0n && e.exponent.num < e.exponent.den;
  if (!isWholeNumber(exponent)) return true;
  return base.kind !== 'product' && base.kind !== 'power' && !asGaussian(base) && !looksNegative(base);
}
