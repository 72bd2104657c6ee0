/** The three kinds of floating-point number, behind one interface, so that each algorithm is written once. */
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import type { Budget } from '../../number/budget.ts';
import * as C from '../../number/complex.ts';
import type { BigComplex, Complex, Precision } from '../../number/types.ts';
import { bigLoops, COMPLEX_LOOPS, type Loops, REAL_LOOPS } from './loops.ts';

export type { Vector } from './loops.ts';

export interface Numbers<T> extends Loops<T> {
  readonly zero: T;
  readonly one: T;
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
    ...REAL_LOOPS,
  };
}

export function complexDoubles(budget: Budget): Numbers<Complex> {
  return {
    ...COMPLEX_LOOPS,
    zero: C.ZERO,
    one: C.ONE,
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
  };
}

export function bigNumbers({ bits, budget }: Precision): Numbers<BigComplex> {
  const working = bits + 8;
  return {
    ...bigLoops(working),
    zero: Z.ZERO,
    one: Z.ONE,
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
  };
}
