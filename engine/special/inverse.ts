/**
 * The inverse circular and hyperbolic functions of a complex number, in doubles and at any precision, by
 * the formulas of Kahan's "Branch cuts for complex elementary functions", in which nothing cancels.
 * On a cut each takes the value that its definition by principal logarithms and square roots gives.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import * as C from '../number/complex.ts';
import type { BigComplex, Complex, Precision } from '../number/types.ts';
import { arithmetic } from './arithmetic.ts';
import * as real from './real.ts';

export function complexAsin(z: Complex): Complex {
  const [a, b] = [C.sqrt(C.subtract(C.ONE, z)), C.sqrt(C.add(C.ONE, z))];
  return C.of(Math.atan2(z.re, a.re * b.re - a.im * b.im), Math.asinh(a.re * b.im - a.im * b.re));
}

export function preciseAsin(precision: Precision, z: BigComplex): BigComplex {
  const { add, sub, mul, sqrt } = arithmetic(precision);
  const [a, b] = [sqrt(sub(1, z)), sqrt(add(1, z))];
  return Z.of(real.atan2(z.re, mul(a, b).re, precision), real.asinh(mul(Z.conjugate(a), b).im, precision));
}

export function complexAcos(z: Complex): Complex {
  const [a, b] = [C.sqrt(C.subtract(C.ONE, z)), C.sqrt(C.add(C.ONE, z))];
  return C.of(2 * Math.atan2(a.re, b.re), Math.asinh(b.re * a.im - b.im * a.re));
}

export function preciseAcos(precision: Precision, z: BigComplex): BigComplex {
  const { add, sub, mul, sqrt } = arithmetic(precision);
  const [a, b] = [sqrt(sub(1, z)), sqrt(add(1, z))];
  const height = real.asinh(mul(Z.conjugate(b), a).im, precision);
  return Z.of(F.shift(real.atan2(a.re, b.re, precision), 1), height);
}

export function complexAcosh(z: Complex): Complex {
  const { re, im } = complexAcos(z);
  return C.of(Math.abs(im), z.im < 0 ? -re : re);
}

export function preciseAcosh(precision: Precision, z: BigComplex): BigComplex {
  const { re, im } = preciseAcos(precision, z);
  return Z.of(F.abs(im), F.sign(z.im) < 0 ? F.negate(re) : re);
}

export function complexAtanh(z: Complex): Complex {
  if (z.re < 0) return C.negate(complexAtanh(C.negate(z)));
  const distance = Math.hypot(1 - z.re, z.im);
  const angles = C.angle(C.add(C.ONE, z)) - C.angle(C.subtract(C.ONE, z));
  return C.of(distance === Infinity ? 0 : Math.log1p((4 * z.re) / distance / distance) / 4, angles / 2);
}

export function preciseAtanh(precision: Precision, z: BigComplex): BigComplex {
  if (F.sign(z.re) < 0) return Z.negate(preciseAtanh(precision, Z.negate(z)));
  const { add, sub } = arithmetic(precision);
  const { bits } = precision;
  const [above, below] = [add(1, z), sub(1, z)];
  const size = real.logOfOnePlus(F.divide(F.shift(z.re, 2), Z.norm(below, bits), bits), precision);
  const [first, second] = [above, below].map(({ re, im }) => real.atan2(im, re, precision));
  return Z.of(F.shift(size, -2), F.shift(F.subtract(first, second, bits), -1));
}
