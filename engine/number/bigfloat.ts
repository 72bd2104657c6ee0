/**
 * Binary floating point on `bigint`. Import as a namespace: `import * as F from './bigfloat.ts'`.
 * An operation keeps about `bits` leading bits, or all of them when `bits` is Infinity. Results are cut
 * rather than rounded, so callers carry guard bits.
 */
import { Decimal } from 'decimal.js';
import { MathError } from './errors.ts';
import { bitLength, integerRoot, signOfInteger } from './integer.ts';
import { checkIntegerBits } from './limits.ts';
import type { Rational } from './rational.ts';
import type { BigFloat } from './types.ts';

/** A computation met a pole, or a number too large to hold. */
export class NotFinite extends MathError {
  constructor() {
    super('The value is not finite.');
  }
}

export const ZERO: BigFloat = { mantissa: 0n, exponent: 0 };
export const ONE: BigFloat = { mantissa: 1n, exponent: 0 };
const LARGEST_EXPONENT = 2 ** 52;

export function bitsForDigits(digits: number): number {
  return Math.ceil(digits * Math.log2(10));
}

/** The bit length, or one more just below a power of two. Much quicker than the exact length. */
function roughLength(n: bigint): number {
  const size = Math.abs(Number(n));
  return size === Infinity ? bitLength(n) : Math.floor(Math.log2(size)) + 1;
}

/** An m with 2^(m - 2) <= |x| < 2^m; -Infinity for zero. */
export function magnitude(x: BigFloat): number {
  return roughLength(x.mantissa) + x.exponent;
}

export function round(x: BigFloat, bits: number): BigFloat {
  if (x.mantissa === 0n || x.exponent < -LARGEST_EXPONENT) return ZERO;
  if (x.exponent > LARGEST_EXPONENT) throw new NotFinite();
  const excess = roughLength(x.mantissa) - bits;
  return excess > 0 ? { mantissa: x.mantissa >> BigInt(excess), exponent: x.exponent + excess } : x;
}

export function fromInteger(n: bigint | number): BigFloat {
  return { mantissa: BigInt(n), exponent: 0 };
}

export function fromNumber(x: number): BigFloat {
  if (!Number.isFinite(x)) throw new NotFinite();
  let [scaled, exponent] = [x, 0];
  while (!Number.isInteger(scaled)) [scaled, exponent] = [scaled * 16, exponent - 4];
  return { mantissa: BigInt(scaled), exponent };
}

/** Exact when the denominator is a power of two. */
export function fromRational({ num, den }: Rational, bits: number): BigFloat {
  if ((den & (den - 1n)) === 0n) return { mantissa: num, exponent: 1 - bitLength(den) };
  return divide(fromInteger(num), fromInteger(den), bits);
}

export function fromDecimal(x: Decimal, bits: number): BigFloat {
  const [digits, tens] = x.toExponential().split('e');
  const [whole, fraction = ''] = digits.split('.');
  return timesPowerOfTen(fromInteger(BigInt(whole + fraction)), Number(tens) - fraction.length, bits);
}

function timesPowerOfTen(x: BigFloat, tens: number, bits: number): BigFloat {
  const fives = power(fromInteger(5), BigInt(Math.abs(tens)), bits + 8);
  return shift(tens < 0 ? divide(x, fives, bits) : multiply(x, fives, bits), tens);
}

/** Rounded to `digits` significant digits. */
export function toDecimal(x: BigFloat, digits: number): Decimal {
  if (x.mantissa === 0n) return new Decimal(0);
  const tens = Math.floor(magnitude(x) * Math.log10(2)) - digits - 12;
  const scaled = nearestInteger(timesPowerOfTen(x, -tens, bitsForDigits(digits + 20)));
  return new Decimal(`${scaled}e${tens}`).toSignificantDigits(digits);
}

export function toNumber(x: BigFloat): number {
  const { mantissa, exponent } = round(x, 900);
  const half = Math.trunc(exponent / 2);
  return Number(mantissa) * 2 ** half * 2 ** (exponent - half);
}

/** The base-2 logarithm of |x|, also beyond the range of doubles. */
export function log2(x: BigFloat): number {
  const { mantissa, exponent } = round(x, 64);
  return Math.log2(Math.abs(Number(mantissa))) + exponent;
}

/** floor(x * 2^fractionBits). */
export function toFixed(x: BigFloat, fractionBits: number): bigint {
  const places = x.exponent + fractionBits;
  if (x.mantissa !== 0n && x.exponent > 0) checkIntegerBits(x.exponent);
  return x.mantissa << BigInt(places);
}

export function floor(x: BigFloat): bigint {
  return toFixed(x, 0);
}

/** Halves go away from zero. */
export function nearestInteger(x: BigFloat): bigint {
  return x.mantissa < 0n ? -nearestInteger(negate(x)) : (toFixed(x, 1) + 1n) >> 1n;
}

export function isZero(x: BigFloat): boolean {
  return x.mantissa === 0n;
}

export function isInteger(x: BigFloat): boolean {
  if (x.exponent >= 0 || x.mantissa === 0n) return true;
  return magnitude(x) > 0 && BigInt.asUintN(-x.exponent, x.mantissa) === 0n;
}

export function sign(x: BigFloat): -1 | 0 | 1 {
  return signOfInteger(x.mantissa);
}

export function compare(a: BigFloat, b: BigFloat): -1 | 0 | 1 {
  return sign(subtract(a, b, 8));
}

export function negate(x: BigFloat): BigFloat {
  return { mantissa: -x.mantissa, exponent: x.exponent };
}

export function abs(x: BigFloat): BigFloat {
  return x.mantissa < 0n ? negate(x) : x;
}

/** x * 2^places, exactly. */
export function shift(x: BigFloat, places: number): BigFloat {
  return x.mantissa === 0n ? ZERO : { mantissa: x.mantissa, exponent: x.exponent + places };
}

/** The exact sum is what gets cut, so cancellation between exact operands loses nothing. */
export function add(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  if (a.mantissa === 0n) return round(b, bits);
  if (b.mantissa === 0n) return round(a, bits);
  const gap = a.exponent - b.exponent;
  if (gap < 0) return add(b, a, bits);
  if (gap > bits && magnitude(a) - magnitude(b) > bits + 4) return round(a, bits);
  return round({ mantissa: (a.mantissa << BigInt(gap)) + b.mantissa, exponent: b.exponent }, bits);
}

export function subtract(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  return add(a, negate(b), bits);
}

export function multiply(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  return round({ mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent }, bits);
}

export function divide(a: BigFloat, b: BigFloat, bits: number): BigFloat {
  if (b.mantissa === 0n) throw new NotFinite();
  if (a.mantissa === 0n) return ZERO;
  const divisor = round(b, bits + 8);
  const places = bits + 2 + roughLength(divisor.mantissa) - roughLength(a.mantissa);
  return {
    mantissa: (a.mantissa << BigInt(places)) / divisor.mantissa,
    exponent: a.exponent - divisor.exponent - places,
  };
}

/** For x >= 0. */
export function sqrt(x: BigFloat, bits: number): BigFloat {
  if (x.mantissa === 0n) return ZERO;
  const wanted = 2 * bits + 4 - roughLength(x.mantissa);
  const places = (x.exponent - wanted) % 2 === 0 ? wanted : wanted + 1;
  return { mantissa: integerRoot(x.mantissa << BigInt(places), 2), exponent: (x.exponent - places) / 2 };
}

export function power(x: BigFloat, n: bigint, bits: number): BigFloat {
  if (n < 0n) return divide(ONE, power(x, -n, bits + 4), bits);
  const binary = n.toString(2);
  const working = bits + binary.length + 4;
  let result = ONE;
  for (const bit of binary) {
    result = multiply(result, result, working);
    if (bit === '1') result = multiply(result, x, working);
  }
  return round(result, bits);
}
