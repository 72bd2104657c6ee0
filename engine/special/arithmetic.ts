/**
 * Complex arithmetic at one precision, so that a formula reads as it does in a handbook:
 * `const { add, mul, exp } = arithmetic(precision)`. Operands are big complex numbers or exact doubles.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, BigFloat, Precision } from '../number/types.ts';
import { pi } from './constants.ts';
import { raised } from './precision.ts';
import * as real from './real.ts';

export type Operand = BigComplex | number;

export function lift(x: Operand): BigComplex {
  return typeof x === 'number' ? Z.fromNumber(x) : x;
}

export function arithmetic(precision: Precision) {
  const { bits } = precision;
  return {
    add: (...terms: Operand[]) => terms.map(lift).reduce((a, b) => Z.add(a, b, bits)),
    sub: (a: Operand, b: Operand) => Z.subtract(lift(a), lift(b), bits),
    mul: (...factors: Operand[]) => factors.map(lift).reduce((a, b) => Z.multiply(a, b, bits)),
    div: (a: Operand, b: Operand) => Z.divide(lift(a), lift(b), bits),
    sqrt: (z: Operand) => Z.sqrt(lift(z), bits),
    exp: (z: Operand) => exp(lift(z), precision),
    log: (z: Operand) => log(lift(z), precision),
    pow: (base: Operand, exponent: Operand) => pow(lift(base), lift(exponent), precision),
    pi: () => Z.of(pi(precision)),
  };
}

/** A sum with nothing cut, for a parameter whose distance from an integer matters. */
export function exactSum(...terms: Operand[]): BigComplex {
  return terms.map(lift).reduce((a, b) => Z.add(a, b, 2 ** 20));
}

export function exactDifference(a: Operand, b: Operand): BigComplex {
  return exactSum(a, Z.negate(lift(b)));
}

export function exactProduct(...factors: Operand[]): BigComplex {
  return factors.map(lift).reduce((a, b) => Z.multiply(a, b, 2 ** 20));
}

function exp(z: BigComplex, precision: Precision): BigComplex {
  const size = real.exp(z.re, precision);
  if (Z.isReal(z) || F.isZero(size)) return Z.of(size);
  return Z.scale(Z.of(...real.cosAndSin(z.im, precision)), size, precision.bits);
}

function log(z: BigComplex, precision: Precision): BigComplex {
  const angle = real.atan2(z.im, z.re, precision);
  if (Z.isReal(z)) return Z.of(real.log(F.abs(z.re), precision), angle);
  const exactBits = 2 * (precision.bits + Z.magnitude(z) - Math.max(z.re.exponent, z.im.exponent));
  const norm = Z.norm(z, Math.max(exactBits, 2 * precision.bits));
  return Z.of(F.shift(real.log(norm, precision), -1), angle);
}

function pow(base: BigComplex, exponent: BigComplex, precision: Precision): BigComplex {
  const { bits } = precision;
  const size = Z.magnitude(exponent);
  if (size < 64 && Z.isInteger(exponent)) return Z.power(base, F.floor(exponent.re), bits);
  if (Z.isZero(base)) {
    if (F.sign(exponent.re) > 0) return Z.ZERO;
    throw new F.NotFinite();
  }
  const doubled = Z.shift(exponent, 1);
  if (size < 64 && Z.isInteger(doubled))
    return Z.power(Z.sqrt(base, bits + size + 2), F.floor(doubled.re), bits);
  const working = raised(precision, size + Math.log2(Math.abs(Z.magnitude(base)) + 4));
  if (Z.isReal(base) && Z.isReal(exponent) && F.sign(base.re) < 0) {
    const direction = Z.of(...real.cosAndSinOfPiTimes(exponent.re, precision));
    return Z.multiply(pow(Z.negate(base), exponent, precision), direction, bits);
  }
  return exp(Z.multiply(exponent, log(base, working), working.bits), precision);
}

type ComplexPair = readonly [cos: BigComplex, sin: BigComplex];

function combined(circular: readonly BigFloat[], y: BigFloat, precision: Precision): ComplexPair {
  const [cos, sin] = circular;
  const [cosh, sinh] = real.coshAndSinh(y, precision);
  const { bits } = precision;
  return [
    Z.of(F.multiply(cos, cosh, bits), F.negate(F.multiply(sin, sinh, bits))),
    Z.of(F.multiply(sin, cosh, bits), F.multiply(cos, sinh, bits)),
  ];
}

export function cosAndSin(z: BigComplex, precision: Precision): ComplexPair {
  return combined(real.cosAndSin(z.re, precision), z.im, precision);
}

/** cos(pi*z) and sin(pi*z), exact at the multiples of 1/2. */
export function cosAndSinOfPiTimes(z: BigComplex, precision: Precision): ComplexPair {
  const working = raised(precision, F.magnitude(z.im));
  const height = F.multiply(z.im, pi(working), working.bits);
  return combined(real.cosAndSinOfPiTimes(z.re, precision), height, precision);
}
