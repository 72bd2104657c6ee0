/**
 * Laplace transforms of t^p*exp(r*t) times a sine or cosine, in real form. With q = s - r, they are the parts of
 * gamma(p + 1)/(q - i*b)^(p + 1). A negative whole p gives a finite part instead, and the finite parts of
 * several modes add up to the transform of their sum if that has no pole at 0.
 */

import { zeroTest } from '../../algebra/zero.ts';
import {
  add,
  asSmallInteger,
  type Context,
  children,
  coefficientOf,
  compareNumbers,
  div,
  type Expr,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  mul,
  neg,
  negateNumber,
  numberToDouble,
  ONE,
  pow,
  product,
  square,
  sub,
  sum,
  sumsByKey,
  TWO,
  termsOf,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { atan, cos, factorial, gamma, log, sin } from '../../functions/index.ts';
import { harmonic } from '../../functions/special/index.ts';
import { range } from '../../number/lists.ts';
import { binomialParts, type Mode, withoutWave } from '../modes.ts';
import { knownSign, type Problem } from '../problem.ts';
import { checkTermCount, partition } from '../shapes.ts';
import { compact, gathered } from '../tidy.ts';

function isSingular({ power }: Mode): boolean {
  return (asSmallInteger(power) ?? 0) < 0;
}

function regularImage({ power, rate, frequency: b, isSine }: Mode, { y: s, context }: Problem): Expr {
  const [q, order] = [sub(s, rate), add(power, ONE)];
  if (isZero(b)) return div(gamma(order), pow(q, order));
  const modulus = add(square(q), square(b));
  const whole = asSmallInteger(order);
  if (whole === undefined)
    return div(
      mul(gamma(order), (isSine ? sin : cos)(mul(order, atan(div(b, q))))),
      pow(modulus, mul(HALF, order)),
    );
  const top = binomialParts(q, b, whole)[Number(isSine)];
  return div(mul(gamma(order), compact(top, context)), pow(modulus, order));
}

/** The terms of (-q)^m*(psi(m + 1) - log(q))/m! for the power -m - 1. Euler's constant cancels in the sum. */
function finitePart({ coefficient, power, rate, frequency: b, isSine }: Mode, s: Expr): Expr[] {
  const m = -1 - (asSmallInteger(power) ?? 0);
  const q = sub(s, rate);
  const [re, im] = binomialParts(neg(q), b, m);
  const size = isZero(b) ? log(q) : mul(HALF, log(add(square(q), square(b))));
  const angle = atan(div(b, q));
  const terms = isSine ? [mul(re, angle), neg(mul(im, size))] : [neg(mul(re, size)), neg(mul(im, angle))];
  const constant = mul(harmonic(integer(m)), isSine ? im : re);
  return [...terms, constant].map((term) => div(mul(coefficient, term), factorial(integer(m))));
}

/** Whether the terms of power -1 and below cancel in the expansion of the modes at 0. */
function isIntegrable(modes: readonly Mode[], context: Context): boolean {
  const diverges = ({ power, isSine }: Mode) =>
    power.kind !== 'rational' && (knownSign(add(power, isSine ? TWO : ONE), context) ?? 1) <= 0;
  if (modes.some(diverges)) return false;
  if (modes.every(({ power }) => !looksNegative(power))) return true;
  const terms = modes.flatMap(withoutWave).flatMap(({ coefficient, power, rate }) => {
    if (power.kind !== 'rational') return [];
    const count = Math.max(0, Math.floor(-numberToDouble(power)));
    checkTermCount(count);
    return range(count).map(
      (k) =>
        [
          add(power, integer(k)),
          div(mul(coefficient, pow(rate, integer(k))), factorial(integer(k))),
        ] as const,
    );
  });
  return sumsByKey(terms).every(([, total]) => zeroTest(total, context) === 'zero');
}

/** c*log(u) - c*log(v) is c*log(u/v), since all the arguments are positive for large s. */
function withJoinedLogarithms(terms: readonly Expr[], context: Context): Expr {
  const split = terms.map((term) => partition(term, (factor) => isCall(factor, 'log')));
  const groups = sumsByKey(
    split.flatMap(([first, rest]) =>
      isCall(first, 'log') && !isZero(rest)
        ? [[withoutCoefficient(rest), mul(coefficientOf(rest), first)] as const]
        : [],
    ),
  );
  const joined = groups.map(([cofactor, logarithms]) => {
    const sizes = termsOf(logarithms).map((term) =>
      looksNegative(term) ? negateNumber(coefficientOf(term)) : coefficientOf(term),
    );
    const unit = sizes.reduce((a, b) => (compareNumbers(a, b) < 0 ? a : b));
    if (isZero(unit)) return ZERO;
    const powers = termsOf(logarithms).map((term) =>
      pow(children(withoutCoefficient(term))[0], div(coefficientOf(term), unit)),
    );
    return mul(cofactor, unit, log(product(powers)));
  });
  const others = split.filter(([first]) => !isCall(first, 'log')).map(([first, rest]) => mul(first, rest));
  return add(
    ...joined,
    gathered(sum(others), (factor) => isCall(factor, 'atan'), context),
  );
}

/** The transform of a sum of modes that have no other factor. Undefined if it diverges at 0. */
export function elementaryImage(modes: readonly Mode[], problem: Problem): Expr | undefined {
  const { y: s, context } = problem;
  if (!isIntegrable(modes, context)) return undefined;
  const regular = modes.filter((mode) => !isSingular(mode));
  const image = sum(regular.map((mode) => mul(mode.coefficient, regularImage(mode, problem))));
  const parts = modes.filter(isSingular).flatMap((mode) => finitePart(mode, s));
  const isRational = regular.length > 1 && regular.every(({ power }) => isWholeNumber(power));
  return add(isRational ? compact(image, context) : image, withJoinedLogarithms(parts, context));
}

/** The same in complex form, with a power or a logarithm of s - r for each exponential. */
export function complexImage(modes: readonly Mode[], problem: Problem): Expr | undefined {
  if (!modes.every(({ rest }) => isOne(rest)) || !isIntegrable(modes, problem.context)) return undefined;
  const image = (mode: Mode) =>
    isSingular(mode) ? finitePart(mode, problem.y) : mul(mode.coefficient, regularImage(mode, problem));
  return sum(modes.flatMap(withoutWave).flatMap(image));
}
