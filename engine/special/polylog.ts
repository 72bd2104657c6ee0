/**
 * The polylogarithm, cut from 1 to infinity and there continuous from below. The methods are those of Wood,
 * "The computation of polylogarithms" (1992): the series, a series in log(z) near the unit circle, inversion
 * outside it, and Hurwitz's zeta function when the order is not whole.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, exactDifference } from './arithmetic.ts';
import { evenBernoulli } from './bernoulli.ts';
import { preciseGamma } from './gamma.ts';
import { charge, guarded, realIf, sumOf } from './precision.ts';
import { log2OfSize } from './series.ts';
import { hurwitz, riemann } from './zeta.ts';

function seriesTerms(s: BigComplex, z: BigComplex, precision: Precision): BigComplex[] {
  const { mul, div, pow } = arithmetic(precision);
  const rising = F.toNumber(s.re) / (log2OfSize(z) * Math.LN2);
  const terms = [z];
  for (let [power, k] = [z, 2]; ; k++) {
    charge(precision, 2);
    power = mul(power, z);
    terms.push(div(power, pow(k, s)));
    if (k > rising && Z.magnitude(terms[k - 1]) < Z.magnitude(z) - precision.bits - 4) return terms;
  }
}

/** Li(-n, z), a polynomial in z/(1 - z) whose coefficients are k! times Stirling numbers. */
function rationalTerms(n: number, z: BigComplex, precision: Precision): BigComplex[] {
  const { mul, div, pow } = arithmetic(precision);
  let row = [1n];
  for (let step = 0; step < n; step++) {
    precision.budget.tick(step);
    row = [...row, 0n].map((c, k, old) => BigInt(k + 1) * c + BigInt(k) * (old[k - 1] ?? 0n));
  }
  const ratio = div(z, exactDifference(1, z));
  return row.map((c, k) => mul(Z.fromInteger(c), pow(ratio, k + 1)));
}

function zetaOfInteger(n: number, precision: Precision): BigComplex {
  if (n >= 0) return n === 0 ? Z.fromNumber(-0.5) : riemann(Z.fromInteger(n), precision);
  if (n % 2 === 0) return Z.ZERO;
  return Z.of(F.divide(evenBernoulli((1 - n) / 2, precision), F.fromInteger(n - 1), precision.bits));
}

function nearCircleTerms(n: number, z: BigComplex, precision: Precision): BigComplex[] {
  const { add, sub, mul, div, log } = arithmetic(precision);
  const logarithm = log(z);
  const terms: BigComplex[] = [];
  for (let [power, harmonic, k] = [Z.ONE, Z.ZERO, 0]; ; k++) {
    charge(precision, 4);
    const factor = k === n - 1 ? sub(harmonic, log(Z.negate(logarithm))) : zetaOfInteger(n - k, precision);
    terms.push(mul(factor, power));
    if (!Z.isZero(factor) && Z.magnitude(terms[k]) < -precision.bits - 16) return terms;
    power = div(mul(power, logarithm), k + 1);
    if (k < n) harmonic = add(harmonic, div(1, k + 1));
  }
}

function inversionTerms(n: number, z: BigComplex, precision: Precision): BigComplex[] {
  const { sub, mul, div, log, pow } = arithmetic(precision);
  const terms = seriesTerms(Z.fromInteger(n), div(1, z), precision).map((term) =>
    mul(n % 2 === 0 ? -1 : 1, term),
  );
  const logarithm = log(Z.negate(z));
  for (let [power, k] = [Z.ONE, 0]; k <= n; k++) {
    charge(precision, 4);
    if ((n - k) % 2 === 0) terms.push(mul(sub(pow(2, 2 - n + k), 2), zetaOfInteger(n - k, precision), power));
    power = div(mul(power, logarithm), k + 1);
  }
  return terms;
}

function hurwitzTerms(s: BigComplex, z: BigComplex, precision: Precision): BigComplex[] {
  const { add, mul, div, log, pow, pi } = arithmetic(precision);
  const mirror = exactDifference(1, s);
  const logarithm = log(Z.negate(z));
  const scale = preciseGamma(precision, mirror);
  return [Z.timesI, Z.overI].map((turn) => {
    const period = turn(mul(2, pi()));
    const a = add(0.5, div(logarithm, period));
    return mul(scale, pow(Z.negate(period), Z.negate(mirror)), hurwitz(mirror, a, 0, precision));
  });
}

function termsOf(s: BigComplex, z: BigComplex, precision: Precision): BigComplex[] {
  const size = log2OfSize(z);
  const n = F.toNumber(s.re);
  if (Z.isInteger(s) && n <= 0) return rationalTerms(-n, z, precision);
  if (size < -0.2 || (size <= 0 && n > precision.bits / 6)) return seriesTerms(s, z, precision);
  if (!Z.isInteger(s)) return hurwitzTerms(s, z, precision);
  return size > 0.2 ? inversionTerms(n, z, precision) : nearCircleTerms(n, z, precision);
}

function precisePolylog(precision: Precision, s: BigComplex, z: BigComplex): BigComplex {
  if (Z.isZero(z)) return z;
  if (Z.equal(z, Z.ONE)) {
    if (F.compare(s.re, F.ONE) <= 0) throw new F.NotFinite();
    return riemann(s, precision);
  }
  if (Z.equal(s, Z.ONE)) return Z.negate(arithmetic(precision).log(exactDifference(1, z)));
  const value = sumOf(precision, (working) => termsOf(s, z, working));
  return realIf(Z.isReal(s) && Z.isReal(z) && F.compare(z.re, F.ONE) < 0, value);
}

export const polylog: NumericFunction = { precise: guarded(precisePolylog) };
export const dilog: NumericFunction = {
  precise: guarded((precision, z) => precisePolylog(precision, Z.fromInteger(2), exactDifference(1, z))),
};
