/**
 * Rational functions: partial fractions, then Hermite's reduction of repeated factors, and logarithms and
 * inverse tangents for what is left (Bronstein, Symbolic Integration I, chapter 2).
 */

import {
  type PartialFraction,
  partialFractions,
  type Univariate,
  type UnivariateRing,
  univariateRing,
} from '../../../algebra/index.ts';
import {
  add,
  distinct,
  div,
  type Expr,
  equal,
  integer,
  isRationalIn,
  isZero,
  pow,
  sum,
  ZERO,
} from '../../../expr/index.ts';
import * as Q from '../../../number/rational.ts';
import * as D from '../../../poly/dense.ts';
import * as F from '../../../poly/fraction.ts';
import { multipliedOut, shortened } from '../forms.ts';
import { byRule, leaving, type Problem, rewriting, sumOfAll } from '../problem.ts';
import { isPolynomialIn } from '../shapes.ts';
import { logarithmicPart } from './logarithmic.ts';

export function rationalFunction(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  if (!isRationalIn(f, x)) return undefined;
  if (isPolynomialIn(f, x)) {
    const expanded = multipliedOut(f, context);
    return rewriting(problem, 'int.expand', expanded);
  }
  const found = partialFractions(f, x, context);
  if (!found) return undefined;
  const { polynomial, parts } = found;
  const groups = distinct(parts.map(({ factor }) => factor)).map((factor) =>
    parts.filter((part) => equal(part.factor, factor)),
  );
  const apply = () => {
    const fractions = sumOfAll(groups, (group) => overOneFactor(group, problem));
    return fractions && leaving(problem, fractions, polynomial);
  };
  if (parts.length === 1 && isZero(polynomial)) return apply();
  const rule = parts.length === 1 && !isZero(polynomial) ? 'int.division' : 'int.partial-fractions';
  return byRule(problem, rule, apply, { integrand: add(polynomial, ...parts.map(({ term }) => term)) });
}

/** The partial fractions over the powers of one irreducible factor. */
function overOneFactor(parts: readonly PartialFraction[], whole: Problem): Expr | undefined {
  const { x, context } = whole;
  const [{ factor, factorCoefficients }] = parts;
  if (factorCoefficients.length === 2) return sumOfAll(parts, ({ term }) => whole.solve(term));
  const problem = { ...whole, f: sum(parts.map(({ term }) => term)) };
  const ring = univariateRing([factor, ...parts.map(({ numerator }) => numerator)], x, context);
  if (!ring) return undefined;
  const read = (e: Expr) => ring.toUnivariate(e) ?? [];
  const numerators = Array.from({ length: Math.max(...parts.map(({ power }) => power)) }, (_, k) =>
    read(parts.find(({ power }) => power === k + 1)?.numerator ?? ZERO),
  );
  const below = read(factor);
  if (numerators.length === 1) return logarithmicPart(numerators[0], below, ring, problem);
  const { reduced, left } = hermite(numerators, below, ring);
  const done = sum(
    reduced.map((top, k) => div(shortened(ring.fromUnivariate(top), context), pow(factor, integer(k + 1)))),
  );
  const integrand = div(ring.fromUnivariate(left), factor);
  const apply = () => {
    const rest = left.length === 0 ? ZERO : logarithmicPart(left, below, ring, { ...problem, f: integrand });
    return rest && add(done, rest);
  };
  return byRule(problem, below.length === 3 ? 'int.reduction' : 'int.hermite', apply, { done, integrand });
}

/** With N = s*q' + t*q, the integral of N/q^(k + 1) is -s/(k*q^k) plus that of (t + s'/k)/q^k. */
function hermite(numerators: readonly Univariate[], q: Univariate, { field }: UnivariateRing) {
  const slope = D.derivative(field, q);
  const reduced: Univariate[] = [];
  let left = numerators[numerators.length - 1];
  for (let k = numerators.length - 1; k > 0; k--) {
    const { s, t } = D.solveBezout(field, slope, q, left);
    const share = D.scale(field, s, F.fromRational(Q.of(1, k)));
    reduced.unshift(D.negate(field, share));
    left = D.add(field, numerators[k - 1], D.add(field, t, D.derivative(field, share)));
  }
  return { reduced, left };
}
