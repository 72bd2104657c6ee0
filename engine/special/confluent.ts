/**
 * The confluent hypergeometric functions 0F1, 1F1 and U, on which the Bessel, Airy and incomplete gamma
 * functions rest: asymptotic series far out (DLMF 10.40.5, 13.7), and otherwise the defining ones.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, Precision } from '../number/types.ts';
import { arithmetic, cosAndSinOfPiTimes, exactDifference, exactSum } from './arithmetic.ts';
import { inverseGamma, preciseGamma } from './gamma.ts';
import { nudge, raised, realIf, sumOf } from './precision.ts';
import { asymptotically, hypergeometricSeries, isNonpositiveInteger, log2OfSize } from './series.ts';

/** Whether exp(-|z|), the least term of an asymptotic series in 1/z, is below the precision. */
export function isFarOut(z: BigComplex, { bits }: Precision): boolean {
  return log2OfSize(z) > Math.log2((bits + 32) * Math.LN2);
}

/** 0F1(; b; z). */
export function confluentLimit(b: BigComplex, z: BigComplex, precision: Precision): BigComplex {
  const farOut =
    !isNonpositiveInteger(b) &&
    isFarOut(Z.shift(Z.sqrt(z, 53), 2), precision) &&
    asymptotically(() => sumOf(precision, (working) => limitFarOut(b, z, working)));
  return farOut ? realIf(Z.isReal(b) && Z.isReal(z), farOut) : hypergeometricSeries([], [b], z, precision);
}

function limitFarOut(b: BigComplex, z: BigComplex, precision: Precision): BigComplex[] {
  const { add, mul, div, sqrt, exp, pow, pi } = arithmetic(precision);
  const root = Z.sqrt(z, raised(precision, Z.magnitude(z) / 2 + 2).bits);
  const parameters = [exactSum(b, -0.5), exactDifference(1.5, b)];
  const [growing, decaying] = [0.25, -0.25].map((scale) =>
    hypergeometricSeries(parameters, [], div(scale, root), precision),
  );
  const [cos, sin] = cosAndSinOfPiTimes(parameters[0], precision);
  const phase = add(cos, F.sign(root.im) < 0 ? Z.overI(sin) : Z.timesI(sin));
  const factor = div(mul(preciseGamma(precision, b), pow(root, exactDifference(0.5, b))), mul(2, sqrt(pi())));
  const exponent = Z.shift(root, 1);
  return [mul(factor, exp(exponent), growing), mul(factor, phase, exp(Z.negate(exponent)), decaying)];
}

/** z^-a * 2F0(a, a - b + 1; ; -1/z), the asymptotic series of U(a, b, z). */
function tricomiSeries(a: BigComplex, b: BigComplex, z: BigComplex, precision: Precision): BigComplex {
  const { mul, div, pow } = arithmetic(precision);
  const sum = hypergeometricSeries([a, exactSum(a, Z.negate(b), 1)], [], div(-1, z), precision);
  return mul(pow(z, Z.negate(a)), sum);
}

/** Kummer's function 1F1(a; b; z). */
export function kummer(a: BigComplex, b: BigComplex, z: BigComplex, precision: Precision): BigComplex {
  if ([a, b].some(isNonpositiveInteger)) return hypergeometricSeries([a], [b], z, precision);
  const rest = exactDifference(b, a);
  const terms = (working: Precision) => {
    const { mul, exp } = arithmetic(working);
    const growing = tricomiSeries(rest, b, Z.negate(z), working);
    const algebraic = tricomiSeries(a, b, z, working);
    // Each series takes its power from the other's side of the plane.
    const turn = (exponent: BigComplex, w: BigComplex) => {
      const [cos, sin] = cosAndSinOfPiTimes(exponent, working);
      const isAbove = F.sign(w.im) > 0 || (Z.isReal(w) && F.sign(w.re) < 0);
      return Z.add(cos, isAbove ? Z.timesI(sin) : Z.overI(sin), working.bits);
    };
    const scale = preciseGamma(working, b);
    return [
      mul(scale, inverseGamma(working, a), exp(z), turn(rest, Z.negate(z)), growing),
      mul(scale, inverseGamma(working, rest), turn(a, z), algebraic),
    ];
  };
  const farOut = isFarOut(z, precision) && asymptotically(() => sumOf(precision, terms));
  if (farOut) return realIf([a, b, z].every(Z.isReal), farOut);
  if (F.sign(z.re) >= 0) return hypergeometricSeries([a], [b], z, precision);
  const { mul, exp } = arithmetic(precision);
  return mul(exp(z), hypergeometricSeries([rest], [b], Z.negate(z), precision));
}

/**
 * On the negative axis the asymptotic series leaves out an exponentially small term. It lies at right angles
 * to the rest, so it may be the whole of one part of a value, as -pi*i is of expint(-300).
 */
function withStokesTerm(
  value: BigComplex,
  a: BigComplex,
  b: BigComplex,
  z: BigComplex,
  precision: Precision,
) {
  if (!Z.isReal(z) || F.sign(z.re) > 0) return value;
  const { add, mul, exp, pow, pi } = arithmetic(precision);
  const weights = [a, exactSum(a, Z.negate(b), 1)].map((c) => inverseGamma(precision, c));
  const other = tricomi(exactDifference(b, a), b, Z.negate(z), precision);
  return add(value, Z.timesI(mul(pi(), pow(-1, Z.negate(a)), exp(z), other, ...weights)));
}

/** Tricomi's function U(a, b, z), for z other than zero. */
export function tricomi(a: BigComplex, b: BigComplex, z: BigComplex, precision: Precision): BigComplex {
  const ends = [a, exactSum(a, Z.negate(b), 1)].some(isNonpositiveInteger);
  const farOut = (ends || isFarOut(z, precision)) && asymptotically(() => tricomiSeries(a, b, z, precision));
  if (farOut) return ends ? farOut : withStokesTerm(farOut, a, b, z, precision);
  const moved = Z.isInteger(b) ? exactSum(b, nudge(raised(precision, 16))) : b;
  const complement = exactDifference(1, moved);
  const shifted = exactSum(a, complement);
  return sumOf(precision, (working) => {
    const { mul, pow } = arithmetic(working);
    const first = mul(preciseGamma(working, complement), inverseGamma(working, shifted));
    const second = mul(preciseGamma(working, Z.negate(complement)), inverseGamma(working, a));
    return [
      mul(first, kummer(a, moved, z, working)),
      mul(second, pow(z, complement), kummer(shifted, exactSum(1, complement), z, working)),
    ];
  });
}
