/** The logarithm of the gamma function, its derivatives, and quotients of gamma functions (DLMF 5.5, 5.11, 5.15). */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSinOfPiTimes, exactDifference, exactSum } from './arithmetic.ts';
import { evenBernoulli } from './bernoulli.ts';
import { eulergamma } from './constants.ts';
import { preciseGamma, risingProduct, stirlingCorrection, stirlingSeries, stirlingShift } from './gamma.ts';
import { charge, guarded, raised, sumOf } from './precision.ts';
import { isNonpositiveInteger } from './series.ts';
import { hurwitz } from './zeta.ts';

/** The branch that is continuous off the negative axis. */
function preciseLogGamma(precision: Precision, z: BigComplex): BigComplex {
  if (Z.equal(z, Z.ONE) || Z.equal(z, Z.fromInteger(2))) return Z.ZERO;
  if (F.sign(z.im) < 0) return Z.conjugate(preciseLogGamma(precision, Z.conjugate(z)));
  return sumOf(precision, (working) => {
    const { mul, div, log, pi } = arithmetic(working);
    if (F.sign(z.re) < 0) {
      const whole = Z.fromInteger(F.floor(z.re));
      const sine = cosAndSinOfPiTimes(exactDifference(z, whole), working)[1];
      const mirrored = preciseLogGamma(working, exactDifference(1, z));
      return [log(div(pi(), sine)), Z.timesI(mul(pi(), whole)), Z.negate(mirrored)];
    }
    const shift = stirlingShift(z, working.bits);
    const product = log(risingProduct(z, shift, working));
    const { re, im } = Z.toComplex(z);
    let angle = 0;
    for (let k = 0; k < shift; k++) angle += Math.atan2(im, re + k);
    const turns = Math.round((angle - F.toNumber(product.im)) / (2 * Math.PI));
    return [stirlingSeries(exactSum(z, shift), working), Z.negate(product), Z.overI(mul(2 * turns, pi()))];
  });
}

function realLogGamma(x: number): number {
  if (x === Infinity) return x;
  return x < 10 ? NaN : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingCorrection(x);
}

function digammaTerms(z: BigComplex, precision: Precision): BigComplex[] {
  const { add, sub, mul, div, log, pi } = arithmetic(precision);
  if (F.sign(z.re) < 0) {
    const [cos, sin] = cosAndSinOfPiTimes(z, precision);
    return [...digammaTerms(exactDifference(1, z), precision), div(mul(-1, pi(), cos), sin)];
  }
  const shift = stirlingShift(z, precision.bits);
  let [top, bottom] = [Z.ZERO, Z.ONE];
  for (let k = 0; k < shift; k++) {
    charge(precision, 2);
    const factor = add(z, k);
    [top, bottom] = [sub(mul(top, factor), bottom), mul(bottom, factor)];
  }
  const inverse = div(1, add(z, shift));
  const step = mul(inverse, inverse);
  let [sum, power] = [add(log(inverse), mul(0.5, inverse)), step];
  for (let k = 1, bits = precision.bits; bits > 8; k++) {
    charge(precision, 3);
    const term = div(Z.scale(power, evenBernoulli(k, { ...precision, bits }), bits), 2 * k);
    sum = add(sum, term);
    bits = Math.min(precision.bits, precision.bits + Z.magnitude(term) + 8);
    power = Z.multiply(power, step, Math.max(bits, 8));
  }
  return [div(top, bottom), Z.negate(sum)];
}

function precisePsi(precision: Precision, order: BigComplex, z: BigComplex): BigComplex {
  if (!isNonpositiveInteger(Z.negate(order)))
    throw new MathError('The order of psi must be a nonnegative integer.');
  if (isNonpositiveInteger(z)) throw new F.NotFinite();
  if (Z.isZero(order)) return sumOf(precision, (working) => digammaTerms(z, working));
  const { mul, pow } = arithmetic(precision);
  const next = exactSum(order, 1);
  return mul(pow(-1, next), preciseGamma(precision, next), hurwitz(next, z, 0, precision));
}

function preciseHarmonic(precision: Precision, z: BigComplex): BigComplex {
  if (Z.isZero(z)) return z;
  return sumOf(precision, (working) => [
    precisePsi(working, Z.ZERO, exactSum(z, 1)),
    Z.of(eulergamma(working)),
  ]);
}

/**
 * A product of gamma functions over another, as the limit when every argument moves by the same small step.
 * Large arguments go through logarithms, as the quotient may be in range when its parts are not.
 */
function gammaLimit(
  top: readonly BigComplex[],
  bottom: readonly BigComplex[],
  precision: Precision,
): BigComplex {
  const [above, below] = [top, bottom].map((list) => list.filter(isNonpositiveInteger).length);
  if (above > below) throw new F.NotFinite();
  if (above < below) return Z.ZERO;
  const size = Math.max(0, ...[...top, ...bottom].map(Z.magnitude));
  const working = raised(precision, size + Math.log2(size + 2) + 4);
  const { add, sub, mul, div, pow, exp } = arithmetic(working);
  if (above === 0 && size > 32 && [...top, ...bottom].every((z) => F.sign(z.re) > 0)) {
    const logarithm = (list: readonly BigComplex[]) => add(...list.map((z) => preciseLogGamma(working, z)));
    return exp(sub(logarithm(top), logarithm(bottom)));
  }
  const valueOrResidue = (z: BigComplex) =>
    isNonpositiveInteger(z)
      ? div(pow(-1, z), preciseGamma(precision, exactDifference(1, z)))
      : preciseGamma(precision, z);
  return div(mul(...top.map(valueOrResidue)), mul(...bottom.map(valueOrResidue)));
}

/** A whole number small enough to count up to. */
function smallCount(n: BigComplex): number | undefined {
  return Z.isInteger(n) && F.sign(n.re) >= 0 && Z.magnitude(n) < 8 ? F.toNumber(n.re) : undefined;
}

export function precisePochhammer(precision: Precision, z: BigComplex, n: BigComplex): BigComplex {
  const count = smallCount(n);
  return count === undefined
    ? gammaLimit([exactSum(z, n)], [z], precision)
    : risingProduct(z, count, precision);
}

function preciseBinomial(precision: Precision, n: BigComplex, k: BigComplex): BigComplex {
  const [rest, next] = [exactSum(n, Z.negate(k), 1), exactSum(k, 1)];
  if (isNonpositiveInteger(next)) return Z.ZERO;
  const count = smallCount(k);
  if (count === undefined) return gammaLimit([exactSum(n, 1)], [next, rest], precision);
  return Z.divide(risingProduct(rest, count, precision), preciseGamma(precision, next), precision.bits);
}

export const gammaln: NumericFunction = { real: realLogGamma, precise: guarded(preciseLogGamma) };
/** Takes z, or the order and z. */
export const psi: NumericFunction = {
  precise: guarded((precision, first, z) =>
    z ? precisePsi(precision, first, z) : precisePsi(precision, Z.ZERO, first),
  ),
};
export const harmonic: NumericFunction = { precise: guarded(preciseHarmonic) };
export const beta: NumericFunction = {
  precise: guarded((precision, a, b) => gammaLimit([a, b], [exactSum(a, b)], precision)),
};
export const pochhammer: NumericFunction = { precise: guarded(precisePochhammer) };
export const binomial: NumericFunction = { precise: guarded(preciseBinomial) };
