/** Exact fractions. Import as a namespace: `import * as Q from './rational.ts'`. */
import { MathError } from './errors.ts';
import { absolute, bitLength, floorDivide, gcd, integerPower, signOfInteger } from './integer.ts';

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export const ZERO: Rational = { num: 0n, den: 1n };
export const ONE: Rational = { num: 1n, den: 1n };

export function of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const [num, den] = [BigInt(numerator), BigInt(denominator)];
  if (den === 1n) return { num, den };
  if (den === 0n) throw new MathError('Division by zero.');
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / common, den: den / common };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.den === 1n && b.den === 1n) return { num: a.num + b.num, den: 1n };
  const common = gcd(a.den, b.den);
  if (common === 1n) return { num: a.num * b.den + b.num * a.den, den: a.den * b.den };
  // Only the common part of the denominators can cancel.
  const num = a.num * (b.den / common) + b.num * (a.den / common);
  const cancelled = gcd(num, common);
  return { num: num / cancelled, den: (a.den / common) * (b.den / cancelled) };
}

export function negate(a: Rational): Rational {
  return { num: -a.num, den: a.den };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  if (a.den === 1n && b.den === 1n) return { num: a.num * b.num, den: 1n };
  const [left, right] = [gcd(a.num, b.den), gcd(b.num, a.den)];
  return { num: (a.num / left) * (b.num / right), den: (a.den / right) * (b.den / left) };
}

function invert(a: Rational): Rational {
  if (a.num === 0n) throw new MathError('Division by zero.');
  return a.num < 0n ? { num: -a.den, den: -a.num } : { num: a.den, den: a.num };
}

export function divide(a: Rational, b: Rational): Rational {
  return multiply(a, invert(b));
}

export function power(base: Rational, exponent: bigint): Rational {
  if (exponent < 0n) return power(invert(base), -exponent);
  return { num: integerPower(base.num, exponent), den: integerPower(base.den, exponent) };
}

export function abs(a: Rational): Rational {
  return a.num < 0n ? negate(a) : a;
}

export function sign(a: Rational): -1 | 0 | 1 {
  return signOfInteger(a.num);
}

export function compare(a: Rational, b: Rational): -1 | 0 | 1 {
  if (a.den === b.den) return a.num < b.num ? -1 : a.num > b.num ? 1 : 0;
  return signOfInteger(a.num * b.den - b.num * a.den);
}

export function floor(a: Rational): bigint {
  return floorDivide(a.num, a.den);
}

/** The nearest integer; halves go away from zero. */
export function round(a: Rational): bigint {
  return (2n * a.num + (a.num < 0n ? -a.den : a.den)) / (2n * a.den);
}

/** The nearest double, also when the numerator and denominator are too large for one. */
export function toNumber({ num, den }: Rational): number {
  const [top, bottom] = [Number(num), Number(den)];
  if (den === 1n || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) return top / bottom;
  // Keep 64 bits of the quotient, and a last bit that says whether anything was left over.
  const shift = 64 - bitLength(num) + bitLength(den);
  const dividend = shift > 0 ? absolute(num) << BigInt(shift) : absolute(num);
  const divisor = shift > 0 ? den : den << BigInt(-shift);
  const quotient = dividend / divisor;
  const sticky = quotient * divisor === dividend ? quotient : quotient | 1n;
  const half = shift >> 1;
  return signOfInteger(num) * Number(sticky) * 2 ** -half * 2 ** (half - shift);
}

/** The exact value of a finite double. */
export function fromNumber(x: number): Rational {
  if (!Number.isFinite(x)) throw new MathError(`${x} is not a fraction.`);
  let [scaled, shift] = [x, 0n];
  while (!Number.isInteger(scaled)) [scaled, shift] = [scaled * 2, shift + 1n];
  return { num: BigInt(scaled), den: 1n << shift };
}

export function toText({ num, den }: Rational): string {
  return den === 1n ? `${num}` : `${num}/${den}`;
}
