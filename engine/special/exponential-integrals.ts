/**
 * The incomplete gamma function, and the exponential, logarithmic, sine and cosine integrals (DLMF 6.6, 8.5,
 * 8.19). Far out they are all written with E1, whose asymptotic series holds in the whole cut plane.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, exactDifference, exactProduct, exactSum } from './arithmetic.ts';
import { isFarOut, tricomi } from './confluent.ts';
import { eulergamma } from './constants.ts';
import { preciseGamma } from './gamma.ts';
import { guarded, raised, realIf, sumOf } from './precision.ts';
import { hypergeometricSeries } from './series.ts';

function preciseIgamma(precision: Precision, a: BigComplex, z: BigComplex): BigComplex {
  if (Z.isZero(z) && F.sign(a.re) > 0) return preciseGamma(precision, a);
  const { mul, pow } = arithmetic(precision);
  return mul(pow(z, a), preciseExpint(precision, exactDifference(1, a), z));
}

function preciseExpint(precision: Precision, order: BigComplex, z: BigComplex): BigComplex {
  const { mul, div, exp } = arithmetic(precision);
  if (Z.isZero(z)) {
    if (F.compare(order.re, F.ONE) <= 0) throw new F.NotFinite();
    return div(1, exactSum(order, -1));
  }
  if (Z.equal(order, Z.ONE) && !isFarOut(z, precision)) {
    return sumOf(precision, (working) => seriesTerms(z, Z.negate(z), working).map(Z.negate));
  }
  return mul(exp(Z.negate(z)), tricomi(Z.ONE, exactDifference(2, order), z, precision));
}

/** eulergamma, log(z), and the sum of w^k/(k*k!). */
function seriesTerms(z: BigComplex, w: BigComplex, precision: Precision): BigComplex[] {
  const { mul, log } = arithmetic(precision);
  return [Z.of(eulergamma(precision)), log(z), mul(w, hypergeometricSeries([1, 1], [2, 2], w, precision))];
}

function e1(z: BigComplex, precision: Precision): BigComplex {
  return preciseExpint(precision, Z.ONE, z);
}

function imaginaryPi(multiple: number, precision: Precision): BigComplex {
  const { mul, pi } = arithmetic(precision);
  return Z.timesI(mul(multiple, pi()));
}

/** Real on the whole real axis. */
function preciseEi(precision: Precision, z: BigComplex): BigComplex {
  const value = sumOf(precision, (working) =>
    isFarOut(z, precision)
      ? [Z.negate(e1(Z.negate(z), working)), imaginaryPi(F.sign(z.im), working)]
      : seriesTerms(Z.isReal(z) ? Z.of(F.abs(z.re)) : z, z, working),
  );
  return realIf(Z.isReal(z), value);
}

function preciseLogint(precision: Precision, z: BigComplex): BigComplex {
  if (Z.isZero(z)) return z;
  return preciseEi(precision, arithmetic(raised(precision, 64)).log(z));
}

function preciseSinhint(precision: Precision, z: BigComplex): BigComplex {
  if (!isFarOut(z, precision)) {
    const sum = hypergeometricSeries([0.5], [1.5, 1.5], exactProduct(0.25, z, z), precision);
    return Z.multiply(z, sum, precision.bits);
  }
  if (F.sign(z.re) < 0) return Z.negate(preciseSinhint(precision, Z.negate(z)));
  const value = Z.shift(
    sumOf(precision, (working) => [preciseEi(working, z), e1(z, working)]),
    -1,
  );
  return F.isZero(z.re) ? Z.of(F.ZERO, value.im) : value;
}

function preciseSinint(precision: Precision, z: BigComplex): BigComplex {
  return Z.overI(preciseSinhint(precision, Z.timesI(z)));
}

/** Chi(z) when w = z, and Ci(z) when w = i*z. */
function cosineIntegral(z: BigComplex, w: BigComplex, precision: Precision): BigComplex {
  const value = sumOf(precision, (working) => {
    const { mul, log } = arithmetic(working);
    if (!isFarOut(z, precision)) {
      const square = exactProduct(0.25, w, w);
      const sum = mul(square, hypergeometricSeries([1, 1], [2, 2, 1.5], square, working));
      return [Z.of(eulergamma(working)), log(z), sum];
    }
    // What is left over is log(z) - (log(w) + log(-w))/2, a multiple of i*pi/2.
    const angle = (x: BigComplex) =>
      F.toNumber(log(Z.of(F.fromInteger(F.sign(x.re)), F.fromInteger(F.sign(x.im)))).im);
    const quarters = Math.round((2 * angle(z) - angle(w) - angle(Z.negate(w))) / Math.PI);
    return [
      mul(-0.5, e1(w, working)),
      mul(-0.5, e1(Z.negate(w), working)),
      imaginaryPi(quarters / 2, working),
    ];
  });
  return realIf(Z.isReal(z) && F.sign(z.re) > 0, value);
}

function preciseSsinint(precision: Precision, z: BigComplex): BigComplex {
  const value = sumOf(precision, (working) => {
    const { mul, pi } = arithmetic(working);
    if (F.sign(z.re) <= 0 || !isFarOut(z, precision)) return [preciseSinint(working, z), mul(-0.5, pi())];
    return [mul(0.5, Z.overI(e1(Z.timesI(z), working))), mul(0.5, Z.timesI(e1(Z.overI(z), working)))];
  });
  return realIf(Z.isReal(z), value);
}

export const igamma: NumericFunction = { precise: guarded(preciseIgamma) };
/** Takes z, or the order and z. */
export const expint: NumericFunction = {
  precise: guarded((precision, first, z) => (z ? preciseExpint(precision, first, z) : e1(first, precision))),
};
export const ei: NumericFunction = { precise: guarded(preciseEi) };
export const logint: NumericFunction = { precise: guarded(preciseLogint) };
export const sinint: NumericFunction = { precise: guarded(preciseSinint) };
export const ssinint: NumericFunction = { precise: guarded(preciseSsinint) };
export const sinhint: NumericFunction = { precise: guarded(preciseSinhint) };
export const cosint: NumericFunction = {
  precise: guarded((precision, z) => cosineIntegral(z, Z.timesI(z), precision)),
};
export const coshint: NumericFunction = {
  precise: guarded((precision, z) => cosineIntegral(z, z, precision)),
};
