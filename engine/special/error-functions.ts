/** The relatives of the error function: erfi, the inverses, and Dawson's and Fresnel's integrals (DLMF 7.5, 7.6). */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, exactDifference, exactProduct } from './arithmetic.ts';
import { isFarOut, kummer } from './confluent.ts';
import { preciseErf, preciseErfc } from './erf.ts';
import { preciseHermite } from './orthogonal.ts';
import { guarded, raised, realIf, sumOf } from './precision.ts';
import { hypergeometricSeries } from './series.ts';

function preciseDawson(precision: Precision, z: BigComplex): BigComplex {
  return Z.multiply(z, kummer(Z.ONE, Z.fromNumber(1.5), exactProduct(-1, z, z), precision), precision.bits);
}

function fresnel(isSine: boolean, z: BigComplex, precision: Precision): BigComplex {
  if (!isFarOut(exactProduct(1.5, z, z), precision)) {
    const { mul, div, pi } = arithmetic(raised(precision, 4 * Z.magnitude(z) + 24));
    const phase = mul(pi(), z, z);
    const argument = mul(-1 / 16, phase, phase);
    return isSine
      ? mul(div(phase, 6), z, hypergeometricSeries([0.75], [1.5, 1.75], argument, precision))
      : mul(z, hypergeometricSeries([0.25], [0.5, 1.25], argument, precision));
  }
  const value = sumOf(precision, (working) => {
    const { mul, sqrt, pi } = arithmetic(raised(working, 2 * Z.magnitude(z)));
    return [1, -1].map((im) => {
      const error = preciseErf(working, mul(Z.fromComplex({ re: 0.5, im: im / 2 }), sqrt(pi()), z));
      return mul(Z.fromComplex({ re: 0.25, im: isSine ? im / 4 : -im / 4 }), error);
    });
  });
  return F.isZero(z.re) ? Z.of(F.ZERO, value.im) : realIf(Z.isReal(z), value);
}

/** The n-th repeated integral of erfc from z to infinity (DLMF 7.18.11). */
function repeatedErfc(precision: Precision, n: BigComplex, z: BigComplex): BigComplex {
  const { mul, div, exp, sqrt, pi } = arithmetic(precision);
  const hermite = preciseHermite(precision, exactDifference(-1, n), z);
  return div(mul(2, exp(exactProduct(-1, z, z)), hermite), sqrt(pi()));
}

/** The x with erfc(x) = y, by Newton's method: on erf near zero, and on log(erfc) in the tails. */
function preciseErfcinv(precision: Precision, y: BigComplex): BigComplex {
  const mirrored = exactDifference(2, y);
  if (Z.isZero(y) || Z.isZero(mirrored)) throw new F.NotFinite();
  if (!Z.isReal(y) || F.sign(y.re) < 0 || F.sign(mirrored.re) < 0) {
    throw new MathError('The inverse error functions take only real values of erf and erfc.');
  }
  const level = exactDifference(1, y);
  if (F.sign(level.re) < 0) return Z.negate(preciseErfcinv(precision, mirrored));
  const inTail = F.toNumber(y.re) < 0.5;
  let x = inTail ? Z.fromNumber(Math.sqrt(-F.log2(y.re) * Math.LN2)) : level;
  for (let correct = 0; correct < precision.bits; ) {
    const working = { ...precision, bits: Math.min(precision.bits + 16, 2 * Math.max(correct, 0) + 80) };
    const { add, sub, mul, div, exp, log, sqrt, pi } = arithmetic(working);
    const value = inTail ? preciseErfc(working, x) : preciseErf(working, x);
    const miss = inTail ? mul(value, log(div(value, y))) : sub(level, value);
    const step = mul(miss, 0.5, sqrt(pi()), exp(exactProduct(x, x)));
    x = add(x, step);
    correct = Z.isZero(step)
      ? working.bits - 8
      : Math.min(working.bits - 8, 2 * (Z.magnitude(x) - Z.magnitude(step)) - 8);
    if (Z.isZero(x)) break;
  }
  return x;
}

export const erfi: NumericFunction = {
  precise: guarded((precision, z) => Z.overI(preciseErf(precision, Z.timesI(z)))),
};
export const dawson: NumericFunction = { precise: guarded(preciseDawson) };
export const fresnelc: NumericFunction = { precise: guarded((precision, z) => fresnel(false, z, precision)) };
export const fresnels: NumericFunction = { precise: guarded((precision, z) => fresnel(true, z, precision)) };
export const iteratedErfc: NumericFunction = { precise: guarded(repeatedErfc) };
export const erfcinv: NumericFunction = { precise: guarded(preciseErfcinv) };
export const erfinv: NumericFunction = {
  precise: guarded((precision, y) => preciseErfcinv(precision, exactDifference(1, y))),
};
