/**
 * Partial fractions. For each irreducible factor p of the denominator, with p^m*c the whole of it, the
 * numerator over p^m is n/c modulo p; subtracting that term cancels one p, and the step is repeated.
 */

import { type Context, children, type Expr, integer, pow, sum } from '../expr/index.ts';
import * as D from '../poly/dense.ts';
import { divideExactly } from '../poly/divide.ts';
import { factorPolynomial } from '../poly/factor/factor.ts';
import { clearDenominators, toDense } from '../poly/field.ts';
import * as F from '../poly/fraction.ts';
import { contentIn } from '../poly/gcd/gcd.ts';
import * as P from '../poly/polynomial.ts';
import { dividesBySum, involves } from './coefficients.ts';
import { type FactorOptions, factorInRing } from './factor.ts';
import { isArithmetic } from './ring/kernels.ts';
import { type Univariate, type UnivariateRing, univariateRing } from './univariate.ts';

/** The term numerator/factor^power. The numerator has lower degree than the factor, and is not zero. */
export interface PartialFraction {
  readonly term: Expr;
  readonly numerator: Expr;
  /** Irreducible over the rationals, the parameters and the algebraic numbers present. It need not be monic. */
  readonly factor: Expr;
  readonly power: number;
  /** From the constant term up. */
  readonly numeratorCoefficients: readonly Expr[];
  readonly factorCoefficients: readonly Expr[];
}

export interface PartialFractions {
  readonly polynomial: Expr;
  readonly parts: readonly PartialFraction[];
}

export interface PartialFractionOptions extends FactorOptions {
  /** Lets other kernels that hold x, such as exp(-x), count as coefficients. */
  readonly loose?: boolean;
}

/** Undefined unless e is a rational function of x. Parameters are taken to have generic values. */
export function partialFractions(
  e: Expr,
  x: Expr,
  context: Context,
  { adjoin = [], loose }: PartialFractionOptions = {},
): PartialFractions | undefined {
  const ring = univariateRing([e, ...adjoin], x, context, { loose });
  if (!ring) return undefined;
  const { field, variable, budget } = ring;
  const { num, den } = ring.toQuotient(e);
  const { quotient, remainder } = D.divide(field, num, den);
  const written = ring.relations.length > 0 ? writtenDenominators(e, x) : [];
  const adjoined = [...adjoin, ...written].map((root) => ring.toFraction(root).num);
  const factors = factorInRing(clearDenominators(den, variable, budget).num, ring, adjoined).factors;
  const parts: PartialFraction[] = [];
  for (const { factor, multiplicity } of mergeRepeats(
    factors.filter((entry) => P.degree(entry.factor, variable) > 0),
    ring,
  )) {
    const numerators = numeratorsOver(remainder, den, toDense(factor, variable), multiplicity, ring);
    if (!numerators) return undefined;
    parts.push(
      ...numerators.flatMap((top, k) => (top.length > 0 ? [describe(top, factor, k + 1, ring)] : [])),
    );
  }
  return { polynomial: ring.fromUnivariate(quotient), parts };
}

/** The sum of the partial fractions, or e itself if it is not a rational function of x. */
export function partialFractionForm(e: Expr, x: Expr, context: Context, options?: FactorOptions): Expr {
  const found = partialFractions(e, x, context, { ...options, loose: true });
  return found ? sum([found.polynomial, ...found.parts.map((part) => part.term)]) : e;
}

/** Their algebraic numbers stay available when they cancel from the product, as in (x - i)*(x + i). */
function writtenDenominators(e: Expr, x: Expr): Expr[] {
  if (!isArithmetic(e) || !involves(e, x)) return [];
  if (dividesBySum(e) && e.kind === 'power') return [e.base];
  return children(e).flatMap((child) => writtenDenominators(child, x));
}

/** Over algebraic numbers, one factor can come from two rational ones, with different scales. */
function mergeRepeats(
  factors: readonly { factor: P.Poly; multiplicity: number }[],
  { field, variable, relations }: UnivariateRing,
) {
  if (relations.length === 0) return factors;
  const merged: { factor: P.Poly; multiplicity: number; monic: Univariate }[] = [];
  for (const entry of factors) {
    const monic = D.monic(field, toDense(entry.factor, variable));
    const twin = merged.find((other) => D.subtract(field, other.monic, monic).length === 0);
    if (twin) twin.multiplicity += entry.multiplicity;
    else merged.push({ ...entry, monic });
  }
  return merged;
}

/** The numerators over factor, factor^2, ..., or undefined if the factor is not prime to the rest. */
function numeratorsOver(
  num: Univariate,
  den: Univariate,
  factor: Univariate,
  multiplicity: number,
  { field }: UnivariateRing,
): Univariate[] | undefined {
  const cofactor = D.quotient(field, den, D.power(field, factor, multiplicity));
  const inverse = D.invertModulo(field, cofactor, factor);
  if (!inverse) return undefined;
  const numerators: Univariate[] = [];
  for (let rest = num; numerators.length < multiplicity; ) {
    const top = D.remainder(field, D.multiply(field, D.remainder(field, rest, factor), inverse), factor);
    numerators.unshift(top);
    if (numerators.length < multiplicity)
      rest = D.quotient(field, D.subtract(field, rest, D.multiply(field, top, cofactor)), factor);
  }
  return numerators;
}

function describe(top: Univariate, factor: P.Poly, power: number, ring: UnivariateRing): PartialFraction {
  const { variable, budget, field } = ring;
  // Factors with floats are made monic.
  const leading = ring.digits > 0 ? P.leadingInteger(P.leadingCoefficient(factor, variable)) : 1n;
  const scaled = D.scale(field, top, F.power(F.fromPoly(P.constant(leading)), -power, budget));
  const base = ring.fromPoly(factor, leading);
  const whole = clearDenominators(scaled, variable, budget);
  return {
    term: withFactoredParameters(whole, pow(base, integer(-power)), ring),
    numerator: ring.fromUnivariate(scaled),
    factor: base,
    power,
    numeratorCoefficients: scaled.map((entry) => ring.fromFraction(entry)),
    factorCoefficients: P.coefficientsIn(factor, variable).map((entry) => ring.fromPoly(entry, leading)),
  };
}

/** Shows what the parameters must not be: 1/((a - b)^2*(x + a)) rather than the square multiplied out. */
function withFactoredParameters({ num, den }: F.Fraction, reciprocal: Expr, ring: UnivariateRing): Expr {
  const { variable, budget } = ring;
  if (ring.digits > 0) return ring.fromFraction({ num, den }, reciprocal);
  const { content, factors } = factorPolynomial(den, budget);
  const common = P.primitive(contentIn(num, variable, budget));
  const below = factors.map(({ factor, multiplicity }) => pow(ring.fromPoly(factor), integer(-multiplicity)));
  return ring.fromFraction(
    { num: divideExactly(num, common, budget), den: P.constant(content) },
    ring.fromPoly(common),
    reciprocal,
    ...below,
  );
}
