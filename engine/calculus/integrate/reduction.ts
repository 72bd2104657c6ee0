/**
 * Hermite's reduction of R(x)*w(x), for a weight w whose logarithmic derivative is rational: a product of
 * exponentials and powers. It finds a rational S for which R*w - (S*w)' has only simple poles, none at the
 * singularities of w, and the least degree (Bostan, Chen, Chyzak, Li and Xin, 2013).
 */

import { factorInRing, type Univariate, type UnivariateRing, univariateRing } from '../../algebra/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  factorsOf,
  integer,
  isCall,
  isOne,
  isRationalIn,
  isZero,
  mul,
  pow,
  reciprocal,
  type SymbolExpr,
} from '../../expr/index.ts';
import * as D from '../../poly/dense.ts';
import { clearDenominators, toDense } from '../../poly/field.ts';
import type * as F from '../../poly/fraction.ts';
import * as P from '../../poly/polynomial.ts';
import { derivativeOf, factored } from './forms.ts';
import { withoutWholePowers } from './linearity.ts';
import { byRule, leaving, type Problem, sumOfAll } from './problem.ts';
import { distribute, splitRational } from './shapes.ts';
import { growthRate } from './table.ts';

export function reductionFormula(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [outer, rest] = splitRational(f, x);
  if (
    f.kind === 'sum' ||
    isOne(rest) ||
    !factorsOf(rest).every((e) => e.kind === 'power' || isCall(e, 'exp'))
  )
    return undefined;
  const [wholes, weight] = withoutWholePowers(rest, x);
  const reduced = reduceAgainst(mul(outer, wholes), weight, x, context);
  if (!reduced || isZero(reduced.done)) return undefined;
  const done = mul(factored(reduced.done, context), weight);
  const integrand = mul(factored(reduced.left, context), weight);
  return byRule(problem, 'int.undetermined-coefficients', () => leaving(problem, done, integrand), {
    done,
    integrand,
  });
}

function logarithmicDerivative(weight: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  return sumOfAll(factorsOf(weight), (factor) => {
    const rate = growthRate(factor, x) ?? distribute(reciprocal(factor), derivativeOf(factor, x, context));
    return isRationalIn(rate, x) ? rate : undefined;
  });
}

function reduceAgainst(multiplier: Expr, weight: Expr, x: SymbolExpr, context: Context) {
  const rate = logarithmicDerivative(weight, x, context);
  const ring = rate && univariateRing([multiplier, rate], x, context);
  if (!ring) return undefined;
  const { field } = ring;
  const { num: u, den: v } = ring.toQuotient(rate);
  if (u.length === 0) return undefined;
  // The derivative of T*v*w is (T'*v + T*drift)*w.
  const operator = { v, drift: D.add(field, u, D.derivative(field, v)) };
  let fraction = ring.toQuotient(multiplier);
  const multiples: Expr[] = [];
  for (const pole of polesOf(fraction.den, ring)) {
    const lowered = lowerPole(fraction, pole, operator, ring);
    fraction = lowered.fraction;
    multiples.push(...lowered.multiples);
  }
  const { quotient, remainder } = D.divide(field, fraction.num, fraction.den);
  const { multiple, left } = lowerDegree(quotient, operator, ring);
  const write = ring.fromUnivariate;
  return {
    done: mul(add(write(multiple), ...multiples), write(v)),
    left: add(write(left), div(write(remainder), write(fraction.den))),
  };
}

interface Operator {
  readonly v: Univariate;
  readonly drift: Univariate;
}

export interface Pole {
  readonly q: Univariate;
  readonly order: number;
}

/** The irreducible factors of a denominator. */
export function polesOf(den: Univariate, ring: UnivariateRing): Pole[] {
  const { variable, budget } = ring;
  return factorInRing(clearDenominators(den, variable, budget).num, ring)
    .factors.filter(({ factor }) => P.degree(factor, variable) > 0)
    .map(({ factor, multiplicity }) => ({ q: toDense(factor, variable), order: multiplicity }));
}

/** Subtracts the derivatives of T*v*w/q^k, each of which takes away the highest power of q. */
function lowerPole(
  given: { num: Univariate; den: Univariate },
  { q, order }: Pole,
  { v, drift }: Operator,
  ring: UnivariateRing,
) {
  const { field } = ring;
  const times = (a: Univariate, b: Univariate) => D.multiply(field, a, b);
  const modulo = (a: Univariate) => D.remainder(field, a, q);
  const isSingular = modulo(v).length === 0;
  const [a, steady] = [v, drift].map((part) => (isSingular ? part : times(part, q)));
  const pull = times(D.quotient(field, a, q), D.derivative(field, q));
  const cofactor = D.quotient(field, given.den, D.power(field, q, order));
  const multiples: Expr[] = [];
  let { num, den } = given;
  for (let k = isSingular ? order : order - 1; k > 0; k--) {
    const b = D.subtract(field, steady, D.scale(field, pull, field.fromInteger(BigInt(k))));
    const inverse = D.invertModulo(field, modulo(times(b, cofactor)), q);
    if (!inverse) break;
    const t = modulo(times(modulo(num), inverse));
    const image = D.add(field, times(D.derivative(field, t), a), times(t, b));
    num = D.quotient(field, D.subtract(field, num, times(cofactor, image)), q);
    den = D.quotient(field, den, q);
    multiples.push(mul(ring.fromUnivariate(t), pow(ring.fromUnivariate(q), integer(-k))));
  }
  return { fraction: { num, den }, multiples };
}

/** Subtracts the derivatives of x^j*v*w, from the highest j down. */
function lowerDegree(polynomial: Univariate, { v, drift }: Operator, { field }: UnivariateRing) {
  const gain = Math.max(D.degree(v) - 1, D.degree(drift));
  let [left, multiple]: Univariate[] = [polynomial, []];
  for (let j = D.degree(polynomial) - gain; j >= 0; j--) {
    const monomial = [...new Array<F.Fraction>(j).fill(field.zero), field.one];
    const image = D.add(
      field,
      D.multiply(field, D.derivative(field, monomial), v),
      D.multiply(field, monomial, drift),
    );
    if (D.degree(image) < j + gain || D.degree(left) < j + gain) continue;
    const share = field.divide(left[j + gain], image[j + gain]);
    left = D.subtract(field, left, D.scale(field, image, share));
    multiple = D.add(field, multiple, D.scale(field, monomial, share));
  }
  return { multiple, left };
}
