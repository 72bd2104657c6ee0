/**
 * Complex arithmetic on big floats. Import as a namespace: `import * as Z from './bigcomplex.ts'`.
 * Real operands give a real result with no noise in its imaginary part, and cost no more than reals do.
 */
import * as F from './bigfloat.ts';
import type { BigComplex, BigFloat, Complex } from './types.ts';

export const ZERO: BigComplex = { re: F.ZERO, im: F.ZERO };
export const ONE: BigComplex = { re: F.ONE, im: F.ZERO };
export const I: BigComplex = { re: F.ZERO, im: F.ONE };

export function of(re: BigFloat, im: BigFloat = F.ZERO): BigComplex {
  return { re, im };
}

export function fromNumber(x: number): BigComplex {
  return of(F.fromNumber(x));
}

export function fromInteger(n: bigint | number): BigComplex {
  return of(F.fromInteger(n));
}

export function fromComplex(z: Complex): BigComplex {
  return of(F.fromNumber(z.re), F.fromNumber(z.im));
}

export function toComplex(z: BigComplex): Complex {
  return { re: F.toNumber(z.re), im: F.toNumber(z.im) };
}

export function isZero(z: BigComplex): boolean {
  return z.re.mantissa === 0n && z.im.mantissa === 0n;
}

export function isReal(z: BigComplex): boolean {
  return z.im.mantissa === 0n;
}

export function isInteger(z: BigComplex): boolean {
  return isReal(z) && F.isInteger(z.re);
}

export function equal(a: BigComplex, b: BigComplex): boolean {
  return F.compare(a.re, b.re) === 0 && F.compare(a.im, b.im) === 0;
}

/** The magnitude of the larger part; -Infinity for zero. */
export function magnitude(z: BigComplex): number {
  return isReal(z) ? F.magnitude(z.re) : Math.max(F.magnitude(z.re), F.magnitude(z.im));
}

export function round(z: BigComplex, bits: number): BigComplex {
  return of(F.round(z.re, bits), F.round(z.im, bits));
}

export function negate(z: BigComplex): BigComplex {
  return of(F.negate(z.re), F.negate(z.im));
}

export function conjugate(z: BigComplex): BigComplex {
  return of(z.re, F.negate(z.im));
}

export function timesI(z: BigComplex): BigComplex {
  return of(F.negate(z.im), z.re);
}

export function overI(z: BigComplex): BigComplex {
  return of(z.im, F.negate(z.re));
}

/** z * 2^places, exactly. */
export function shift(z: BigComplex, places: number): BigComplex {
  return of(F.shift(z.re, places), F.shift(z.im, places));
}

export function add(a: BigComplex, b: BigComplex, bits: number): BigComplex {
  return of(F.add(a.re, b.re, bits), F.add(a.im, b.im, bits));
}

export function subtract(a: BigComplex, b: BigComplex, bits: number): BigComplex {
  return add(a, negate(b), bits);
}

export function scale(z: BigComplex, factor: BigFloat, bits: number): BigComplex {
  return of(F.multiply(z.re, factor, bits), isReal(z) ? F.ZERO : F.multiply(z.im, factor, bits));
}

/** a*b + c*d, cut only once. */
function twoProducts(a: BigFloat, b: BigFloat, c: BigFloat, d: BigFloat, bits: number): BigFloat {
  const first = { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
  return F.add(first, { mantissa: c.mantissa * d.mantissa, exponent: c.exponent + d.exponent }, bits);
}

export function multiply(a: BigComplex, b: BigComplex, bits: number): BigComplex {
  if (isReal(b)) return scale(a, b.re, bits);
  if (isReal(a)) return scale(b, a.re, bits);
  return of(twoProducts(a.re, b.re, F.negate(a.im), b.im, bits), twoProducts(a.re, b.im, a.im, b.re, bits));
}

/** |z|^2. */
export function norm(z: BigComplex, bits: number): BigFloat {
  return twoProducts(z.re, z.re, z.im, z.im, bits);
}

export function abs(z: BigComplex, bits: number): BigFloat {
  return isReal(z) ? F.abs(z.re) : F.sqrt(norm(z, bits + 4), bits);
}

export function divide(a: BigComplex, b: BigComplex, bits: number): BigComplex {
  if (isReal(b)) return of(F.divide(a.re, b.re, bits), F.divide(a.im, b.re, bits));
  return divide(multiply(a, conjugate(b), bits + 4), of(norm(b, bits + 4)), bits);
}

export function sqrt(z: BigComplex, bits: number): BigComplex {
  if (isReal(z)) return F.sign(z.re) < 0 ? of(F.ZERO, F.sqrt(F.abs(z.re), bits)) : of(F.sqrt(z.re, bits));
  const larger = F.sqrt(F.shift(F.add(abs(z, bits + 4), F.abs(z.re), bits + 4), -1), bits + 2);
  const smaller = F.divide(F.abs(z.im), F.shift(larger, 1), bits);
  const root = F.sign(z.re) >= 0 ? of(larger, smaller) : of(smaller, larger);
  return F.sign(z.im) < 0 ? conjugate(root) : root;
}

export function power(z: BigComplex, n: bigint, bits: number): BigComplex {
  if (isReal(z)) return of(F.power(z.re, n, bits));
  if (n < 0n) return divide(ONE, power(z, -n, bits + 4), bits);
  const binary = n.toString(2);
  const working = bits + binary.length + 4;
  let result = ONE;
  for (const bit of binary) {
    result = multiply(result, result, working);
    if (bit === '1') result = multiply(result, z, working);
  }
  return round(result, bits);
}
