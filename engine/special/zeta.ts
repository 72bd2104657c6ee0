/**
 * The zeta functions of Riemann and Hurwitz. The Euler-Maclaurin formula is applied to a truncated power
 * series in s, which gives any derivative (Johansson, "Rigorous high-precision computation of the Hurwitz
 * zeta function and its derivatives", 2015). At whole s, Borwein's alternating sum needs only integers.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSinOfPiTimes, exactDifference, exactSum } from './arithmetic.ts';
import { evenBernoulli } from './bernoulli.ts';
import { preciseGamma } from './gamma.ts';
import { type Cancelled, charge, guarded, raised, recoveringLoss, sumOf } from './precision.ts';
import { isNonpositiveInteger } from './series.ts';

/** k => (a + k)^-s. When a = 1, a composite base takes the product of two earlier powers. */
function powersOf(a: BigComplex, s: BigComplex, precision: Precision): (k: number) => BigComplex {
  const { mul, pow } = arithmetic(precision);
  const exponent = Z.negate(s);
  if (!Z.equal(a, Z.ONE) || Z.isInteger(s)) return (k) => pow(exactSum(a, k), exponent);
  const known = [Z.ZERO];
  return (k) => {
    const n = k + 1;
    let factor = 2;
    while (factor * factor <= n && n % factor !== 0) factor++;
    const value = factor * factor <= n ? mul(known[factor], known[n / factor]) : pow(n, exponent);
    if (n < 2 ** 20) known.push(value);
    return value;
  };
}

/** The Taylor coefficients in s of x^s times the sum of (x + k)^-s over k >= 0, for large x. */
function tailCoefficients(s: BigComplex, x: BigComplex, order: number, precision: Precision): BigComplex[] {
  const { add, mul, div } = arithmetic(precision);
  const timesShifted = (series: BigComplex[], shift: number) => {
    const constant = add(s, shift);
    return series.map((c, k) => add(mul(c, constant), series[k - 1] ?? 0));
  };
  const [pole, inverseSquare] = [div(1, exactSum(s, -1)), div(1, mul(x, x))];
  let sum = [mul(x, pole)];
  for (let k = 0; k < order; k++) sum.push(mul(-1, sum[k], pole));
  sum[0] = add(sum[0], 0.5);
  let term = timesShifted(
    sum.map((_, k) => (k === 0 ? div(0.5, x) : Z.ZERO)),
    0,
  );
  for (let j = 1; ; j++) {
    charge(precision, 6 * (order + 1));
    const bernoulli = Z.of(evenBernoulli(j, precision));
    const added = term.map((c) => mul(c, bernoulli));
    sum = sum.map((c, k) => add(c, added[k]));
    if (Math.max(...added.map(Z.magnitude)) < Math.min(0, Z.magnitude(sum[0])) - precision.bits) return sum;
    const scale = div(inverseSquare, (2 * j + 1) * (2 * j + 2));
    term = timesShifted(timesShifted(term, 2 * j - 1), 2 * j).map((c) => mul(c, scale));
  }
}

function eulerMaclaurin(s: BigComplex, a: BigComplex, order: number, precision: Precision): Cancelled {
  const { add, mul, log, pow } = arithmetic(precision);
  const { re, im } = Z.toComplex(s);
  const start = Z.toComplex(a);
  const radius = 0.25 * precision.bits + 0.4 * Math.hypot(re, im) + order + 4;
  const count = Math.ceil(Math.max(0, Math.abs(start.im) > 2 * radius ? -start.re : radius - start.re));
  const power = powersOf(a, s, precision);
  let [value, peak] = [Z.ZERO, -Infinity];
  const include = (term: BigComplex) => {
    [value, peak] = [add(value, term), Math.max(peak, Z.magnitude(term))];
  };
  for (let k = 0; k < count; k++) {
    charge(precision, 4);
    const term = order === 0 ? power(k) : mul(power(k), pow(Z.negate(log(exactSum(a, k))), order));
    include(term);
    const fallsFast = re > 2 + 2 * order && start.re + k > 1 && (start.im === 0 || im === 0);
    if (fallsFast && Z.magnitude(term) < peak - precision.bits - Math.log2(radius + Math.abs(start.im)))
      return { value, peak };
  }
  const x = exactSum(a, count);
  const logarithm = order === 0 ? Z.ONE : Z.negate(log(x));
  let weight = pow(x, Z.negate(s));
  for (const [k, coefficient] of tailCoefficients(s, x, order, precision).entries()) {
    include(mul(weight, coefficient, pow(logarithm, order - k)));
    weight = mul(weight, order - k);
  }
  return { value, peak };
}

/** The derivative of the given order, in s, of the sum of (a + k)^-s over k >= 0. */
export function hurwitz(s: BigComplex, a: BigComplex, order: number, precision: Precision): BigComplex {
  return recoveringLoss(precision, (working) => eulerMaclaurin(s, a, order, working));
}

/** P. Borwein, "An efficient algorithm for the Riemann zeta function" (2000), algorithm 2. */
function atWholeNumber(s: bigint, precision: Precision): BigComplex {
  const n = BigInt(Math.ceil(precision.bits / 2.54) + 8);
  let [term, weight, sum] = [1n << (2n * n - 1n), 0n, 0n];
  for (let k = n; k > 0n; k--) {
    charge(precision, 0.1);
    weight += term;
    sum = weight / k ** s - sum;
    term = (term * k * (2n * k - 1n)) / (2n * (n + k - 1n) * (n - k + 1n));
  }
  const half = 1n << (s - 1n);
  return Z.divide(Z.fromInteger(sum * half), Z.fromInteger((weight + term) * (half - 1n)), precision.bits);
}

export function riemann(s: BigComplex, precision: Precision): BigComplex {
  const re = F.toNumber(s.re);
  if (Z.isInteger(s) && re > 1 && re < precision.bits / 8) return atWholeNumber(F.floor(s.re), precision);
  if (re > -1) return hurwitz(s, Z.ONE, 0, precision);
  const { mul, div, pow, pi } = arithmetic(raised(precision, Z.magnitude(s)));
  const sine = cosAndSinOfPiTimes(Z.shift(s, -1), precision)[1];
  if (Z.isZero(sine)) return sine;
  const mirror = exactDifference(1, s);
  return mul(
    div(pow(mul(2, pi()), s), pi()),
    sine,
    preciseGamma(precision, mirror),
    riemann(mirror, precision),
  );
}

function orderOfDerivative(n: BigComplex | undefined): number {
  if (!n) return 0;
  if (!isNonpositiveInteger(Z.negate(n)))
    throw new MathError('The order of a derivative must be a nonnegative integer.');
  return F.toNumber(n.re);
}

/** Takes s, or s and the order of a derivative. */
export const zeta: NumericFunction = {
  precise: guarded((precision, s, n) => {
    const order = orderOfDerivative(n);
    return order === 0 ? riemann(s, precision) : hurwitz(s, Z.ONE, order, precision);
  }),
};

/** Takes (s, a), or (n, s, a) for the n-th derivative in s. */
export const hurwitzZeta: NumericFunction = {
  precise: guarded((precision, ...args) => {
    const [s, a] = args.slice(-2);
    return hurwitz(s, a, orderOfDerivative(args.at(-3)), precision);
  }),
};

/** B(n, x) = -n*zeta(1 - n, x). */
function bernoulliPolynomial(n: BigComplex, x: BigComplex, precision: Precision): BigComplex {
  if (Z.isZero(n)) return Z.ONE;
  return arithmetic(precision).mul(-1, n, hurwitz(exactDifference(1, n), x, 0, precision));
}

/** Takes n, or n and x. */
export const bernoulli: NumericFunction = {
  precise: guarded((precision, n, x) => {
    if (x || Z.isZero(n) || Z.equal(n, Z.ONE)) return bernoulliPolynomial(n, x ?? Z.ZERO, precision);
    return arithmetic(precision).mul(-1, n, riemann(exactDifference(1, n), precision));
  }),
};

/** E(n, x) = 2/(n + 1)*(B(n + 1, x) - 2^(n + 1)*B(n + 1, x/2)). */
function eulerPolynomial(n: BigComplex, x: BigComplex, precision: Precision): BigComplex {
  const next = exactSum(n, 1);
  return sumOf(precision, (working) => {
    const { mul, div, pow } = arithmetic(working);
    const [whole, half] = [x, Z.shift(x, -1)].map((point) =>
      div(bernoulliPolynomial(next, point, working), next),
    );
    return [mul(2, whole), mul(-2, pow(2, next), half)];
  });
}

/** Takes n, or n and x. */
export const euler: NumericFunction = {
  precise: guarded((precision, n, x) => {
    if (x) return eulerPolynomial(n, x, precision);
    const { mul, pow } = arithmetic(precision);
    const isOdd = Z.isInteger(n) && !Z.isInteger(Z.shift(n, -1));
    return isOdd ? Z.ZERO : mul(pow(2, n), eulerPolynomial(n, Z.fromNumber(0.5), precision));
  }),
};
