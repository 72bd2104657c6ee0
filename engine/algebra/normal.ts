/** The rational normal form: one quotient of expanded polynomials in the kernels, with no common factor. */
import { type Context, type Expr, ONE, released } from '../expr/index.ts';
import type * as F from '../poly/fraction.ts';
import * as P from '../poly/polynomial.ts';
import { cancelOverRoots } from './ring/extension.ts';
import { hasInfiniteKernel, kernelRing, type Ring } from './ring/ring.ts';

/** Denominators that hold more roots than this swell too much when they are rationalised. */
const MOST_ROOTS_CLEARED = 3;

/** The arguments of calls and the radicands are left as they are. */
export function normal(e: Expr, context: Context): Expr {
  if (e.size === 1) return e;
  const ring = kernelRing([e], context);
  if (hasInfiniteKernel(ring)) return released(e);
  const f = lowestTerms(ring.toFraction(e), ring);
  const below = P.variablesOf(f.den);
  const isNumber =
    below.length <= MOST_ROOTS_CLEARED &&
    below.every((v) => ring.relations.some((root) => root.variable === v && root.isNumber));
  return ring.fromFraction(isNumber ? ring.field.multiply(f, ring.field.one) : f);
}

/** Both are expanded, and exact ones have whole coefficients. */
export function numeratorDenominator(e: Expr, context: Context): { numerator: Expr; denominator: Expr } {
  const ring = kernelRing([e], context);
  if (hasInfiniteKernel(ring)) return { numerator: e, denominator: ONE };
  const { num, den } = lowestTerms(ring.toFraction(e), ring);
  const scale = ring.digits > 0 ? P.leadingInteger(den) : 1n;
  return { numerator: ring.fromPoly(num, scale), denominator: ring.fromPoly(den, scale) };
}

/** Cancels the factors that are common only over the roots in the fraction. */
export function lowestTerms(f: F.Fraction, ring: Ring): F.Fraction {
  const cancelled = cancelOverRoots(f.num, f.den, ring);
  return cancelled ? lowestTerms(cancelled, ring) : f;
}
