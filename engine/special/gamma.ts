/**
 * The gamma function: Stirling's series after a shift to the right (DLMF 5.11.1), and reflection on the
 * left. For very many bits, where Bernoulli numbers are dear, the series of the incomplete function.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { rangeProduct } from '../number/integer.ts';
import type { Rational } from '../number/rational.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSinOfPiTimes, exactSum, lift } from './arithmetic.ts';
import { evenBernoulli } from './bernoulli.ts';
import { charge, guarded, raised } from './precision.ts';
import { hypergeometricSeries, isNonpositiveInteger, shortFraction } from './series.ts';

/** How far to move z, in the right half-plane, for an asymptotic series in 1/z to be quick. */
export function stirlingShift(z: BigComplex, bits: number): number {
  const { re, im } = Z.toComplex(z);
  const radius = 0.3 * bits + 4;
  return Math.hypot(re, im) >= radius ? 0 : Math.ceil(radius - re);
}

/** z*(z + 1)*...*(z + count - 1). */
export function risingProduct(z: BigComplex, count: number, precision: Precision): BigComplex {
  const bits = precision.bits + Math.ceil(Math.log2(count + 1));
  let product = Z.ONE;
  for (let k = 0; k < count; k++) {
    charge(precision);
    product = Z.multiply(product, Z.add(z, Z.fromInteger(k), bits), bits);
  }
  return product;
}

/** log(gamma(z)) for large z, with an absolute error below 2^-bits times |z*log(z)|. */
export function stirlingSeries(z: BigComplex, precision: Precision): BigComplex {
  const { add, sub, mul, div, log, pi } = arithmetic(precision);
  let sum = add(mul(sub(z, 0.5), log(z)), Z.negate(z), mul(0.5, log(mul(2, pi()))));
  let power = div(1, z);
  const step = mul(power, power);
  for (let k = 1, bits = precision.bits; bits > 8; k++) {
    charge(precision, 3);
    const coefficient = evenBernoulli(k, { bits, budget: precision.budget });
    const term = Z.scale(power, F.divide(coefficient, F.fromInteger(2 * k * (2 * k - 1)), bits), bits);
    sum = add(sum, term);
    bits = Math.min(precision.bits, precision.bits + Z.magnitude(term) + 8);
    power = Z.multiply(power, step, Math.max(bits, 8));
  }
  return sum;
}

/** The integral of t^(z - 1)*exp(-t), cut off where the rest is below the precision. */
function byIncompleteSeries(z: BigComplex, precision: Precision): BigComplex {
  const { mul, div, exp, pow } = arithmetic(precision);
  const { re, im } = Z.toComplex(z);
  const end = Math.ceil(precision.bits * Math.LN2 + re * Math.log(precision.bits) + 2 * Math.abs(im));
  return mul(div(pow(end, z), z), exp(-end), hypergeometricSeries([1], [exactSum(z, 1)], end, precision));
}

function arithmeticGeometricMean(first: BigComplex, second: BigComplex, precision: Precision): BigComplex {
  const { add, sub, mul, sqrt } = arithmetic(precision);
  let [a, b] = [first, second];
  while (Z.magnitude(sub(a, b)) > -precision.bits / 2) {
    charge(precision, 4);
    [a, b] = [mul(0.5, add(a, b)), sqrt(mul(a, b))];
  }
  return mul(0.5, add(a, b));
}

/** At positive thirds and quarters gamma reduces to complete elliptic integrals (Borwein and Zucker, 1992). */
function byEllipticIntegral({ num, den }: Rational, precision: Precision): BigComplex {
  const { add, mul, div, sqrt, pow, pi } = arithmetic(precision);
  const [four, root] = [den === 4n, sqrt(den === 4n ? 2 : 3)];
  const mean = arithmeticGeometricMean(lift(four ? 1 : 2), four ? root : sqrt(add(2, root)), precision);
  const first = four
    ? sqrt(div(pow(mul(2, pi()), 1.5), mean))
    : pow(div(mul(128, pow(pi(), 6)), pow(mul(sqrt(root), mean), 3)), div(1, 9));
  const start = num % den === 1n ? first : div(mul(2, pi()), mul(root, first));
  return mul(start, risingProduct(div(Number(num % den), Number(den)), Number(num / den), precision));
}

export function preciseGamma(precision: Precision, z: BigComplex): BigComplex {
  if (isNonpositiveInteger(z)) throw new F.NotFinite();
  const size = Math.max(0, Z.magnitude(z));
  if (Z.isInteger(z) && size < 12)
    return Z.round(Z.fromInteger(rangeProduct(1n, F.floor(z.re) - 1n)), precision.bits);
  const working = raised(precision, size + Math.log2(size + precision.bits) + 8);
  const { mul, div, exp, sqrt, pi } = arithmetic(working);
  if (F.sign(z.re) < 0) {
    const mirrored = inverseGamma(precision, exactSum(1, Z.negate(z)));
    return div(mul(pi(), mirrored), cosAndSinOfPiTimes(z, precision)[1]);
  }
  if (size < 10 && Z.isInteger(Z.shift(z, 1))) {
    return mul(sqrt(pi()), risingProduct(Z.fromNumber(0.5), Number(F.floor(z.re)), working));
  }
  const fraction = size < 8 && precision.bits > 700 ? shortFraction(z, precision.bits - 2) : undefined;
  if (fraction?.den === 3n || fraction?.den === 4n) return byEllipticIntegral(fraction, working);
  if (fraction || (size < 8 && precision.bits > 12000)) return byIncompleteSeries(z, precision);
  const shift = stirlingShift(z, working.bits);
  return div(exp(stirlingSeries(exactSum(z, shift), working)), risingProduct(z, shift, working));
}

/** 1/gamma(z), which is zero at the poles. */
export function inverseGamma(precision: Precision, z: BigComplex): BigComplex {
  return isNonpositiveInteger(z) ? Z.ZERO : Z.divide(Z.ONE, preciseGamma(precision, z), precision.bits);
}

const STIRLING_COEFFICIENTS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

/** log(gamma(x)) less its leading terms, for x >= 10. */
export function stirlingCorrection(x: number): number {
  return STIRLING_COEFFICIENTS.reduceRight((sum, coefficient) => sum / (x * x) + coefficient, 0) / x;
}

export function realGamma(x: number): number {
  if (x > 171.7) return Infinity;
  if (Number.isInteger(x)) return x <= 0 ? Infinity : Number(rangeProduct(1n, BigInt(x - 1)));
  if (x < -10) {
    const whole = Math.round(x);
    const sine = Math.sin(Math.PI * (x - whole)) * (whole % 2 === 0 ? 1 : -1);
    return -Math.PI / (x * sine) / realGamma(-x);
  }
  const shift = Math.max(0, Math.ceil(10 - x));
  let product = 1;
  for (let k = 0; k < shift; k++) product *= x + k;
  const y = x + shift;
  const root = y ** (y / 2 - 0.25);
  const value = Math.sqrt(2 * Math.PI) * root * Math.exp(-y) * root * Math.exp(stirlingCorrection(y));
  // The shift rounded x; the slope of log(gamma) there makes up for it.
  return (value * (1 + (x - (y - shift)) * Math.log(y))) / product;
}

export const gamma: NumericFunction = { real: realGamma, precise: guarded(preciseGamma) };
