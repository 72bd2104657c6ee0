/**
 * Elementary functions of a real big float, each to full relative precision. One Taylor series, on a
 * halved argument, gives the exponential and the circular functions; the inverses correct a rougher
 * value of themselves (Brent and Zimmermann, Modern Computer Arithmetic, chapter 4).
 */
import * as F from '../number/bigfloat.ts';
import type { BigFloat, Precision } from '../number/types.ts';
import { logOfTwo, pi, sumBySplitting } from './constants.ts';
import { charge, raised } from './precision.ts';

type Pair = readonly [even: BigFloat, odd: BigFloat];

/** cosh and sinh (direction 1) or cos and sin (direction -1), for |x| <= 1. */
function nearZero(x: BigFloat, direction: 1n | -1n, precision: Precision): Pair {
  const { bits } = precision;
  const smallness = -F.magnitude(x);
  if (2 * smallness > bits + 4) return [F.ONE, x];
  const halvings = Math.max(0, Math.floor(Math.sqrt(bits) / 2) - smallness);
  const places = bits + 2 * (smallness + halvings) + 16;
  const point = BigInt(places);
  const square = (direction * F.toFixed(x, places - halvings) ** 2n) >> point;
  // The excess of the even function over 1 keeps its relative precision under doubling.
  let excess = 0n;
  for (let [term, k] = [square / 2n, 3]; term !== 0n; k += 2) {
    charge(precision);
    excess += term;
    term = ((term * square) >> point) / BigInt(k * (k + 1));
  }
  for (let step = 0; step < halvings; step++) {
    charge(precision);
    excess = ((excess * excess) >> (point - 1n)) + (excess << 2n);
  }
  const oddSquared = direction * excess * (excess + (2n << point));
  const odd = F.sqrt({ mantissa: oddSquared, exponent: -2 * places }, bits);
  return [{ mantissa: excess + (1n << point), exponent: -places }, F.sign(x) < 0 ? F.negate(odd) : odd];
}

/** The Taylor series by binary splitting, for a short positive number at a great precision. */
function expOfShort(x: BigFloat, precision: Precision): BigFloat {
  const size = F.log2(x);
  let last = 0;
  for (let gained = 0; gained < precision.bits + 8; gained += Math.log2(last) - size) last++;
  const series = { top: () => x.mantissa, bottom: (k: bigint) => k << BigInt(-x.exponent) };
  return sumBySplitting(series, last, raised(precision, 16));
}

export function exp(x: BigFloat, precision: Precision): BigFloat {
  if (precision.bits > 3000 && x.exponent <= 0 && x.exponent > -64 && Math.abs(F.magnitude(x)) < 8) {
    const growth = expOfShort(F.abs(x), precision);
    return F.sign(x) > 0 ? growth : F.divide(F.ONE, growth, precision.bits);
  }
  if (F.magnitude(x) > 51) {
    if (F.sign(x) < 0) return F.ZERO;
    throw new F.NotFinite();
  }
  const twos = Math.round(F.toNumber(x) / Math.LN2);
  const working = raised(precision, 56);
  const whole = twos === 0 ? F.ZERO : F.multiply(F.fromInteger(twos), logOfTwo(working), working.bits);
  const [even, odd] = nearZero(F.subtract(x, whole, working.bits), 1n, precision);
  return F.shift(F.add(even, odd, precision.bits), twos);
}

export function coshAndSinh(x: BigFloat, precision: Precision): Pair {
  if (F.magnitude(x) <= 0) return nearZero(x, 1n, precision);
  const { bits } = precision;
  const growth = exp(x, precision);
  const decay = F.divide(F.ONE, growth, bits);
  return [F.shift(F.add(growth, decay, bits), -1), F.shift(F.subtract(growth, decay, bits), -1)];
}

function turned([cos, sin]: Pair, quarters: bigint): Pair {
  const half: Pair = quarters & 2n ? [F.negate(cos), F.negate(sin)] : [cos, sin];
  return quarters & 1n ? [F.negate(half[1]), half[0]] : half;
}

export function cosAndSin(x: BigFloat, precision: Precision): Pair {
  const size = F.magnitude(x);
  if (size <= 0) return nearZero(x, -1n, precision);
  for (let extra = 16; ; extra *= 4) {
    const working = raised(precision, size + extra);
    const quarter = F.shift(pi(working), -1);
    const quarters = F.nearestInteger(F.divide(x, quarter, size + 16));
    const rest = F.subtract(x, F.multiply(F.fromInteger(quarters), quarter, working.bits), working.bits);
    if (F.magnitude(rest) > 4 - extra) return turned(nearZero(rest, -1n, precision), quarters);
  }
}

/** cos(pi*x) and sin(pi*x), exact at the multiples of 1/2. */
export function cosAndSinOfPiTimes(x: BigFloat, precision: Precision): Pair {
  const { bits } = precision;
  if (x.exponent > 0) return [F.ONE, F.ZERO];
  const quarters = F.nearestInteger(F.shift(x, 1));
  const rest = F.subtract(x, { mantissa: quarters, exponent: -1 }, bits);
  return turned(nearZero(F.multiply(rest, pi(precision), bits), -1n, precision), quarters);
}

/** atanh (direction 1) or atan (direction -1) of a tiny number. */
function inverseSeries(x: BigFloat, direction: 1n | -1n, precision: Precision): BigFloat {
  const point = BigInt(precision.bits + 8);
  const square = (direction * F.toFixed(x, precision.bits + 8) ** 2n) >> point;
  let sum = 0n;
  for (let [power, k] = [1n << point, 1n]; power !== 0n && power !== -1n; k += 2n) {
    charge(precision);
    sum += power / k;
    power = (power * square) >> point;
  }
  return F.multiply(x, { mantissa: sum, exponent: -precision.bits - 8 }, precision.bits);
}

/** The precision of a first guess, or undefined when a double's is enough. */
function rougher({ bits, budget }: Precision): Precision | undefined {
  return bits > 1500 ? { bits: Math.ceil(bits / 16), budget } : undefined;
}

/** log(1 + x), for x > -1. */
export function logOfOnePlus(x: BigFloat, precision: Precision): BigFloat {
  const { bits } = precision;
  if (F.magnitude(x) > -Math.max(20, bits / 24)) {
    const working = raised(precision, 4 - F.magnitude(x));
    return logByCorrection(F.add(F.ONE, x, working.bits), working);
  }
  return F.shift(inverseSeries(F.divide(x, F.add(F.fromInteger(2), x, bits), bits), 1n, precision), 1);
}

function logByCorrection(x: BigFloat, precision: Precision): BigFloat {
  const { bits } = precision;
  const rough = rougher(precision);
  const guess = rough ? logByCorrection(x, raised(rough, 52)) : F.fromNumber(F.log2(x) * Math.LN2);
  const image = exp(guess, precision);
  const rest = F.divide(F.subtract(x, image, bits), F.add(x, image, bits), bits);
  return F.add(guess, F.shift(inverseSeries(rest, 1n, precision), 1), bits);
}

/** For x >= 0. */
export function log(x: BigFloat, precision: Precision): BigFloat {
  if (F.isZero(x)) throw new F.NotFinite();
  if (Math.abs(F.magnitude(x)) > 2) return logByCorrection(x, precision);
  return logOfOnePlus(F.subtract(x, F.ONE, precision.bits + 8), precision);
}

export function asinh(x: BigFloat, precision: Precision): BigFloat {
  if (F.sign(x) < 0) return F.negate(asinh(F.negate(x), precision));
  const { bits } = precision;
  const square = F.multiply(x, x, bits);
  const excess = F.divide(square, F.add(F.ONE, F.sqrt(F.add(F.ONE, square, bits), bits), bits), bits);
  return logOfOnePlus(F.add(x, excess, bits), precision);
}

/** For |x| <= 1. */
function atan(x: BigFloat, precision: Precision): BigFloat {
  const { bits } = precision;
  if (F.magnitude(x) < -Math.max(20, bits / 24)) return inverseSeries(x, -1n, precision);
  const rough = rougher(precision);
  const guess = rough ? atan(x, rough) : F.fromNumber(Math.atan(F.toNumber(x)));
  const [cos, sin] = nearZero(guess, -1n, precision);
  const across = F.subtract(F.multiply(x, cos, bits), sin, bits);
  const rest = F.divide(across, F.add(cos, F.multiply(x, sin, bits), bits), bits);
  return F.add(guess, inverseSeries(rest, -1n, precision), bits);
}

/** The angle of the point (x, y), in (-pi, pi]. */
export function atan2(y: BigFloat, x: BigFloat, precision: Precision): BigFloat {
  const { bits } = precision;
  if (F.sign(y) < 0) return F.negate(atan2(F.negate(y), x, precision));
  if (F.isZero(y)) return F.sign(x) < 0 ? pi(precision) : F.ZERO;
  if (F.compare(y, F.abs(x)) > 0) {
    return F.subtract(F.shift(pi(precision), -1), atan(F.divide(x, y, bits), precision), bits);
  }
  const angle = atan(F.divide(y, x, bits), precision);
  return F.sign(x) < 0 ? F.add(pi(precision), angle, bits) : angle;
}
