/**
 * The three kinds of floating-point number, behind one interface, so that each algorithm is written once.
 * The inner loops are operations on whole vectors, which real doubles do in typed arrays at full speed.
 */
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import type { Budget } from '../../number/budget.ts';
import * as C from '../../number/complex.ts';
import type { BigComplex, Complex, Precision } from '../../number/types.ts';

export interface Vector<T> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
  slice(from?: number, to?: number): Vector<T>;
}

interface Arithmetic<T> {
  readonly bits: number;
  /** Charges the budget for `count` multiplications. */
  charge(count: number): void;
  from(x: number): T;
  isZero(a: T): boolean;
  negate(a: T): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  conjugate(a: T): T;
  real(a: T): T;
  abs(a: T): T;
  sqrt(a: T): T;
  /** The base-2 logarithm of the modulus. Sizes are compared by it, since they may pass the range of doubles. */
  log2(a: T): number;
  /** Whether the real part is below zero. */
  isNegative(a: T): boolean;
}

export interface Numbers<T> extends Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  zeros(length: number): Vector<T>;
  /** y += factor*x, on the entries from `from` up to `to`. */
  addMultiple(y: Vector<T>, factor: T, x: Vector<T>, from: number, to: number): void;
  /** The sum of conj(x[k])*y[k] from `from` on. */
  inner(x: Vector<T>, y: Vector<T>, from: number): T;
  /** x, y = c*x + s*y, c*y - conj(s)*x, on the entries before `to`. */
  rotate(x: Vector<T>, y: Vector<T>, c: T, s: T, to: number): void;
}

export function realDoubles(budget: Budget): Numbers<number> {
  return {
    bits: 52,
    zero: 0,
    one: 1,
    charge: (count) => budget.tick(count / 500),
    from: (x) => x,
    isZero: (a) => a === 0,
    negate: (a) => 0 - a,
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => a / b,
    conjugate: (a) => a,
    real: (a) => a,
    abs: Math.abs,
    sqrt: Math.sqrt,
    log2: (a) => Math.log2(Math.abs(a)),
    isNegative: (a) => a < 0,
    zeros: (length) => new Float64Array(length),
    addMultiple: addRealMultiple,
    inner: realInner,
    rotate: rotateReals,
  };
}

function addRealMultiple(
  y: Vector<number>,
  factor: number,
  x: Vector<number>,
  from: number,
  to: number,
): void {
  let k = from;
  for (; k + 3 < to; k += 4) {
    y[k] += factor * x[k];
    y[k + 1] += factor * x[k + 1];
    y[k + 2] += factor * x[k + 2];
    y[k + 3] += factor * x[k + 3];
  }
  for (; k < to; k++) y[k] += factor * x[k];
}

function realInner(x: Vector<number>, y: Vector<number>, from: number): number {
  let total = 0;
  for (let k = from; k < x.length; k++) total += x[k] * y[k];
  return total;
}

function rotateReals(x: Vector<number>, y: Vector<number>, c: number, s: number, to: number): void {
  for (let k = 0; k < to; k++) {
    const first = x[k];
    x[k] = c * first + s * y[k];
    y[k] = c * y[k] - s * first;
  }
}

function withLoops<T>(arithmetic: Arithmetic<T>): Numbers<T> {
  const { add, subtract, multiply, conjugate } = arithmetic;
  const zero = arithmetic.from(0);
  return {
    ...arithmetic,
    zero,
    one: arithmetic.from(1),
    zeros: (length) => Array.from({ length }, () => zero),
    addMultiple(y, factor, x, from, to) {
      for (let k = from; k < to; k++) y[k] = add(y[k], multiply(factor, x[k]));
    },
    inner(x, y, from) {
      let total = zero;
      for (let k = from; k < x.length; k++) total = add(total, multiply(conjugate(x[k]), y[k]));
      return total;
    },
    rotate(x, y, c, s, to) {
      const conjugated = conjugate(s);
      for (let k = 0; k < to; k++) {
        const first = x[k];
        x[k] = add(multiply(c, first), multiply(s, y[k]));
        y[k] = subtract(multiply(c, y[k]), multiply(conjugated, first));
      }
    },
  };
}

export function complexDoubles(budget: Budget): Numbers<Complex> {
  return withLoops<Complex>({
    bits: 52,
    charge: (count) => budget.tick(count / 30),
    from: (x) => C.of(x),
    isZero: ({ re, im }) => re === 0 && im === 0,
    negate: C.negate,
    add: C.add,
    subtract: C.subtract,
    multiply: C.multiply,
    divide: C.divide,
    conjugate: C.conjugate,
    real: ({ re }) => C.of(re),
    abs: (a) => C.of(C.abs(a)),
    sqrt: C.sqrt,
    log2: (a) => Math.log2(C.abs(a)),
    isNegative: ({ re }) => re < 0,
  });
}

export function bigNumbers({ bits, budget }: Precision): Numbers<BigComplex> {
  const working = bits + 8;
  return withLoops<BigComplex>({
    bits,
    charge: (count) => budget.tick(count * (1 + (bits / 500) ** 1.5)),
    from: Z.fromNumber,
    isZero: Z.isZero,
    negate: Z.negate,
    add: (a, b) => Z.add(a, b, working),
    subtract: (a, b) => Z.subtract(a, b, working),
    multiply: (a, b) => Z.multiply(a, b, working),
    divide: (a, b) => Z.divide(a, b, working),
    conjugate: Z.conjugate,
    real: ({ re }) => Z.of(re),
    abs: (a) => Z.of(Z.abs(a, working)),
    sqrt: (a) => Z.sqrt(a, working),
    log2: (a) => (Z.isZero(a) ? -Infinity : F.log2(Z.abs(a, 53))),
    isNegative: ({ re }) => F.sign(re) < 0,
  });
}
