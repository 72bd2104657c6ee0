/** Exponentials, sines and cosines over poles or with quadratic arguments: ei, sinint, erf, Fresnel, igamma. */

import { dividePolynomials, normal } from '../../../algebra/index.ts';
import { someSquareRoot } from '../../../algebra/roots/index.ts';
import {
  add,
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  integer,
  isCall,
  isOne,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  rational,
  reciprocal,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { cos, erf, exp, log, sin, type Unary } from '../../../functions/index.ts';
import {
  coshint,
  cosint,
  ei,
  erfi,
  fresnelc,
  fresnels,
  igamma,
  sinhint,
  sinint,
} from '../../../functions/special/index.ts';
import * as Q from '../../../number/rational.ts';
import {
  coefficientsOfDegree,
  derivativeOf,
  multipliedOut,
  shortened,
  signedRoot,
  simplePoles,
} from '../forms.ts';
import { byParts } from '../parts.ts';
import { byRule, leaving, type Problem, rewriting, sumOfAll, withoutSteps } from '../problem.ts';
import { distribute, isCallOf, isPolynomialIn, partitionFactors, slopeOf, splitRational } from '../shapes.ts';
import { growthRate } from '../table.ts';

/** The exponent g of a product of exponentials, which is exp(g) up to a constant factor. */
function exponentOfProduct(e: Expr, x: SymbolExpr): Expr | undefined {
  return sumOfAll(factorsOf(e), (factor) => {
    if (isCall(factor, 'exp')) return factor.args[0];
    return factor.kind === 'power' && !dependsOn(factor.base, x)
      ? mul(factor.exponent, log(factor.base))
      : undefined;
  });
}

/** A simple pole, times an exponential or a wave of a linear argument. */
export function overPole(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [rational, wave] = splitRational(f, x);
  const rate = isCallOf(wave, Object.keys(WAVE_INTEGRALS)) ? slopeOf(wave.args[0], x) : growthRate(wave, x);
  if (!rate || isZero(rate) || isPolynomialIn(rational, x)) return undefined;
  const found = simplePoles(rational, x, context);
  if (!found) return undefined;
  const terms = found.poles.map(({ place, residue }) => {
    const t = distribute(rate, sub(x, place));
    const at = (e: Expr) => mul(residue, substitute(e, x, place));
    if (!isCallOf(wave, Object.keys(WAVE_INTEGRALS))) return mul(at(wave), ei(t));
    const [even, odd] = WAVE_INTEGRALS[wave.fn.name];
    return add(mul(at(wave), even(t)), mul(at(div(derivativeOf(wave, x, context), rate)), odd(t)));
  });
  return byRule(problem, 'int.special', () => leaving(problem, sum(terms), mul(found.polynomial, wave)));
}

const WAVE_INTEGRALS: Readonly<Record<string, readonly [Unary, Unary]>> = {
  sin: [cosint, sinint],
  cos: [cosint, sinint],
  sinh: [coshint, sinhint],
  cosh: [coshint, sinhint],
};

/** By parts, a repeated pole under a wave is lowered, and so is a power of x beside a wave of a quadratic. */
export function reduceBesideWave(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [multiplier, wave] = partitionFactors(f, (factor) => !isCallOf(factor, Object.keys(WAVE_INTEGRALS)));
  if (wave.kind !== 'call' || !isPolynomialIn(wave.args[0], x)) return undefined;
  const [base, exponent] = [baseOf(multiplier), exponentOf(multiplier)];
  const [slope, rate] = [slopeOf(base, x), derivativeOf(wave.args[0], x, context)];
  if (slope && exponent.kind === 'rational' && Q.compare(exponent, Q.of(-1)) < 0) {
    const v = div(pow(base, add(exponent, ONE)), mul(slope, add(exponent, ONE)));
    return byParts(problem, wave, multiplier, v);
  }
  const u =
    isPolynomialIn(multiplier, x) && dependsOn(rate, x) && dividePolynomials(multiplier, rate, x, context);
  if (!u || isZero(u.quotient)) return undefined;
  if (!isZero(u.remainder))
    return rewriting(problem, 'int.rewrite', add(mul(u.quotient, rate, wave), mul(u.remainder, wave)));
  const dv = mul(rate, wave);
  const v = withoutSteps(context, () => problem.solve(dv));
  return v && byParts(problem, u.quotient, dv, v);
}

/** The exponential, sine or cosine of a quadratic, whose square is completed. */
export function ofQuadratic(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const isWave = isCallOf(f, ['sin', 'cos']);
  const argument = isWave ? f.args[0] : exponentOfProduct(f, x);
  const coefficients = argument && coefficientsOfDegree(argument, x, 2, context);
  if (!coefficients) return undefined;
  const [c, b, a] = coefficients;
  const centred = add(x, div(b, mul(TWO, a)));
  const offset = shortened(sub(c, div(square(b), mul(integer(4), a))), context);
  const { root, isNegative } = signedRoot(a, 2, context);
  const t = shortened(mul(root, centred), context);
  return byRule(problem, 'int.special', () => {
    if (!isWave) return div(mul(sqrt(PI), exp(offset), (isNegative ? erf : erfi)(t)), mul(TWO, root));
    const scale = div(sqrt(TWO), sqrt(PI));
    const [even, odd] = [fresnelc(mul(scale, t)), mul(isNegative ? MINUS_ONE : ONE, fresnels(mul(scale, t)))];
    const [first, second] = isCall(f, 'sin') ? [sin(offset), cos(offset)] : [cos(offset), neg(sin(offset))];
    return distribute(reciprocal(mul(scale, root)), add(mul(first, even), mul(second, odd)));
  });
}

/** exp(-a^2*x^2 - b^2/x^2), and the same over x^2, by the error functions of a*x + b/x and a*x - b/x. */
export function ofSquareAndReciprocal(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [multiplier, rest] = splitRational(f, x);
  const argument = exponentOfProduct(rest, x);
  const isOverSquare = equal(multiplier, pow(x, integer(-2)));
  if (!argument || !(isOverSquare || isOne(multiplier))) return undefined;
  const coefficients = coefficientsOfDegree(multipliedOut(mul(argument, square(x)), context), x, 4, context);
  if (!coefficients || isZero(coefficients[0]) || !isZero(coefficients[1]) || !isZero(coefficients[3]))
    return undefined;
  const [b, a] = [coefficients[0], coefficients[4]].map((c) => someSquareRoot(neg(c), context));
  const [plus, minus] = [b, neg(b)].map((signed) =>
    mul(exp(add(coefficients[2], mul(TWO, a, signed))), erf(add(mul(a, x), div(signed, x)))),
  );
  const total = isOverSquare ? div(sub(minus, plus), b) : div(add(plus, minus), a);
  return byRule(problem, 'int.special', () => mul(rational(1, 4), sqrt(PI), total));
}

/** x^m*exp(c*x^n), with any exponents. */
export function incompleteGamma(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [multiplier, rest] = partitionFactors(
    f,
    (factor) => slopeOf(baseOf(factor), x) !== undefined && !dependsOn(exponentOf(factor), x),
  );
  const argument = exponentOfProduct(rest, x);
  if (!argument || !(isOne(multiplier) || equal(baseOf(multiplier), x))) return undefined;
  const { constant: offset, dependent: t } = splitTerms(multipliedOut(argument, context), x);
  const monomial = splitFactors(t, x).dependent;
  if (!equal(baseOf(monomial), x) || dependsOn(exponentOf(monomial), x)) return undefined;
  const [raised, n] = [mul(x, multiplier), exponentOf(monomial)];
  const order = isOne(raised) ? ZERO : normal(div(exponentOf(raised), n), context);
  const value = neg(div(mul(exp(offset), raised, pow(neg(t), neg(order)), igamma(order, neg(t))), n));
  return byRule(problem, 'int.special', () => value);
}
