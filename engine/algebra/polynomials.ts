/** Division, gcds, resultants and residues of expressions that are polynomials in their kernels. */
import { type Context, type Expr, freeSymbols, integer, mul, sum } from '../expr/index.ts';
import { MathError } from '../number/errors.ts';
import { absolute, gcd, modulo } from '../number/integer.ts';
import { invertModulo } from '../number/residues.ts';
import * as D from '../poly/dense.ts';
import { divideExactly } from '../poly/divide.ts';
import { clearDenominators } from '../poly/field.ts';
import * as F from '../poly/fraction.ts';
import * as G from '../poly/gcd/gcd.ts';
import { multiply } from '../poly/multiply.ts';
import * as P from '../poly/polynomial.ts';
import { power } from '../poly/power.ts';
import * as R from '../poly/resultant.ts';
import { monomialOf, polynomialTerms } from './coefficients.ts';
import { lowestTerms } from './normal.ts';
import { gcdOverRoots } from './ring/extension.ts';
import { reduceRoots } from './ring/relations.ts';
import { hasInfiniteKernel, kernelRing, type Ring } from './ring/ring.ts';
import { univariateRing } from './univariate.ts';

function asPolynomials(expressions: readonly Expr[], x: Expr, context: Context) {
  const ring = univariateRing(expressions, x, context);
  const polynomials = expressions.map((e) => ring?.toUnivariate(e));
  if (ring && polynomials.every((f) => f !== undefined)) return { ring, polynomials };
  throw new MathError(
    `The argument must be a polynomial in ${x.kind === 'symbol' ? x.name : 'the variable'}.`,
  );
}

/** a = quotient*b + remainder, where the remainder has lower degree in x than b. */
export function dividePolynomials(
  a: Expr,
  b: Expr,
  x: Expr,
  context: Context,
): { quotient: Expr; remainder: Expr } {
  const { ring, polynomials } = asPolynomials([a, b], x, context);
  const { quotient, remainder } = D.divide(ring.field, polynomials[0], polynomials[1]);
  return { quotient: ring.fromUnivariate(quotient), remainder: ring.fromUnivariate(remainder) };
}

/** The monic gcd in x, with s*a + t*b = gcd. */
export function extendedPolynomialGcd(
  a: Expr,
  b: Expr,
  x: Expr,
  context: Context,
): Record<'gcd' | 's' | 't', Expr> {
  const { ring, polynomials } = asPolynomials([a, b], x, context);
  const found = D.extendedGcd(ring.field, polynomials[0], polynomials[1]);
  return {
    gcd: ring.fromUnivariate(found.gcd),
    s: ring.fromUnivariate(found.s),
    t: ring.fromUnivariate(found.t),
  };
}

function combine(
  expressions: readonly Expr[],
  context: Context,
  step: (a: F.Fraction, b: F.Fraction, ring: Ring) => F.Fraction,
  start: F.Fraction,
): Expr {
  const ring = kernelRing(expressions, context);
  if (hasInfiniteKernel(ring)) throw new MathError('Inf and NaN have no divisors or multiples.');
  const { num, den } = expressions.map(ring.toFraction).reduce((a, b) => step(a, b, ring), start);
  // With floats there are no whole coefficients to keep, so the result is monic.
  const isMonic = ring.digits > 0 && !P.isZero(num) && P.isConstant(den);
  return ring.fromFraction({ num, den: isMonic ? P.constant(P.leadingInteger(num)) : den });
}

function commonFactor(a: P.Poly, b: P.Poly, ring: Ring): P.Poly {
  const common = G.gcd(a, b, ring.budget);
  if (P.isZero(common) || ring.relations.length === 0) return common;
  const hidden = gcdOverRoots(
    divideExactly(a, common, ring.budget),
    divideExactly(b, common, ring.budget),
    ring,
  );
  return multiply(common, hidden, ring.budget);
}

/** For fractions and rational numbers: the gcd of the numerators over the lcm of the denominators. */
export function polynomialGcd(expressions: readonly Expr[], context: Context): Expr {
  const step = (a: F.Fraction, b: F.Fraction, ring: Ring) =>
    F.of(commonFactor(a.num, b.num, ring), G.lcm(a.den, b.den, ring.budget), ring.budget);
  return combine(expressions, context, step, F.ZERO);
}

export function polynomialLcm(expressions: readonly Expr[], context: Context): Expr {
  const step = (a: F.Fraction, b: F.Fraction, ring: Ring) => {
    const { budget, field } = ring;
    if (F.isZero(a) || F.isZero(b)) return F.ZERO;
    const rest = lowestTerms(F.of(b.num, commonFactor(a.num, b.num, ring), budget), ring);
    const multiple = field.multiply(
      F.of(a.num, P.isZero(a.den) ? b.den : G.gcd(a.den, b.den, budget), budget),
      rest,
    );
    return P.leadingInteger(multiple.num) < 0n ? F.negate(multiple) : multiple;
  };
  if (expressions.length === 0) return integer(1);
  // 1/0 is the fraction of which every other is a multiple.
  return combine(expressions, context, step, { num: P.ONE, den: P.ZERO });
}

/** Zero exactly when a and b have a common root in x. */
export function resultant(a: Expr, b: Expr, x: Expr, context: Context): Expr {
  const { ring, polynomials } = asPolynomials([a, b], x, context);
  const { variable, budget } = ring;
  const [f, g] = polynomials.map((each) => clearDenominators(each, variable, budget));
  const [m, n] = polynomials.map((each) => Math.max(0, D.degree(each)));
  const scale = multiply(power(f.den, n, budget), power(g.den, m, budget), budget);
  return writeQuotient(R.resultant(f.num, g.num, variable, budget), scale, ring);
}

/** Zero exactly when e has a repeated root in x. */
export function discriminant(e: Expr, x: Expr, context: Context): Expr {
  const { ring, polynomials } = asPolynomials([e], x, context);
  const { variable, budget } = ring;
  const { num, den } = clearDenominators(polynomials[0], variable, budget);
  return writeQuotient(
    R.discriminant(num, variable, budget),
    power(den, Math.max(0, 2 * D.degree(polynomials[0]) - 2), budget),
    ring,
  );
}

function writeQuotient(num: P.Poly, den: P.Poly, ring: Ring): Expr {
  return ring.fromFraction(reduceRoots(F.of(num, den, ring.budget), ring.relations, ring.budget));
}

/**
 * Reduces each coefficient of a polynomial, inverting its denominator modulo the modulus.
 * Undefined unless the coefficients are rational and their denominators are prime to the modulus.
 */
export function reduceCoefficients(e: Expr, modulus: bigint, context: Context): Expr | undefined {
  const variables = freeSymbols(e);
  const terms = polynomialTerms(e, variables, context)?.map(({ exponents, coefficient }) => {
    if (coefficient.kind !== 'rational' || gcd(coefficient.den, modulus) !== 1n) return undefined;
    const residue = modulo(coefficient.num * invertModulo(coefficient.den, absolute(modulus)), modulus);
    return mul(integer(residue), monomialOf(variables, exponents));
  });
  return terms?.every((term) => term !== undefined) ? sum(terms) : undefined;
}
