/** The error function and its complement: Kummer's series (DLMF 7.6), and far out the asymptotic one (7.12.1). */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic } from './arithmetic.ts';
import { guarded, raised, sumOf } from './precision.ts';
import { asymptotically, hypergeometricSeries } from './series.ts';

function erfBySeries(z: BigComplex, precision: Precision): BigComplex {
  const { mul, div, exp, sqrt, pi } = arithmetic(precision);
  const square = Z.multiply(z, z, raised(precision, 2 * Z.magnitude(z)).bits);
  // Of the two forms, this picks the one whose terms cancel less.
  const sum =
    F.sign(square.re) > 0
      ? mul(exp(Z.negate(square)), hypergeometricSeries([1], [1.5], square, precision))
      : hypergeometricSeries([0.5], [1.5], Z.negate(square), precision);
  return div(mul(2, z, sum), sqrt(pi()));
}

/** For z in the right half-plane. */
function erfcFarOut(z: BigComplex, precision: Precision): BigComplex | undefined {
  if (F.toNumber(Z.norm(z, 53)) < precision.bits * Math.LN2) return undefined;
  const { mul, div, exp, sqrt, pi } = arithmetic(precision);
  const square = Z.multiply(z, z, raised(precision, 2 * Z.magnitude(z)).bits);
  return asymptotically(() => {
    const sum = hypergeometricSeries([1, 0.5], [], div(-1, square), precision);
    return div(mul(exp(Z.negate(square)), sum), mul(z, sqrt(pi())));
  });
}

export function preciseErf(precision: Precision, z: BigComplex): BigComplex {
  if (F.sign(z.re) < 0) return Z.negate(preciseErf(precision, Z.negate(z)));
  const value = sumOf(precision, (working) => {
    const complement = erfcFarOut(z, working);
    return complement ? [Z.ONE, Z.negate(complement)] : [erfBySeries(z, working)];
  });
  return F.isZero(z.re) ? Z.of(F.ZERO, value.im) : value;
}

export function preciseErfc(precision: Precision, z: BigComplex): BigComplex {
  const farOut = F.sign(z.re) > 0 ? erfcFarOut(z, precision) : undefined;
  return farOut ?? sumOf(precision, (working) => [Z.ONE, Z.negate(preciseErf(working, z))]);
}

/** exp(-x^2), with the square split so that its rounding does not grow with x. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}

function realErf(x: number): number {
  if (!(Math.abs(x) < 1)) return Number.isNaN(x) ? x : Math.sign(x) * (1 - realErfc(Math.abs(x)));
  let sum = 0;
  for (let n = 20; n >= 0; n--) sum = 1 / (2 * n + 1) - (sum * x * x) / (n + 1);
  return (2 / Math.sqrt(Math.PI)) * x * sum;
}

/** By the even part of Laplace's continued fraction (DLMF 7.9.2). */
function realErfc(x: number): number {
  if (!(x >= 1)) return 1 - realErf(x);
  if (x > 28) return 0;
  let tail = 0;
  for (let n = Math.ceil(110 / (x * x)) + 8; n > 0; n--) {
    tail = (2 * n * (2 * n - 1)) / (2 * x * x + 4 * n + 1 - tail);
  }
  return (gaussian(x) * 2 * x) / Math.sqrt(Math.PI) / (2 * x * x + 1 - tail);
}

export const erf: NumericFunction = { real: realErf, precise: guarded(preciseErf) };
export const erfc: NumericFunction = { real: realErfc, precise: guarded(preciseErfc) };
