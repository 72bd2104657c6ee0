/** The steps of an evaluation in doubles: each has a complex form, and most have a quicker real one. */
import * as Z from '../number/bigcomplex.ts';
import { NotFinite } from '../number/bigfloat.ts';
import type { Budget } from '../number/budget.ts';
import * as C from '../number/complex.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, Complex, NumericFunction } from '../number/types.ts';
import { NoValue } from './meaning.ts';

export interface Operation {
  /** NaN where the value is not real, or any argument is NaN. */
  readonly real: (...args: number[]) => number;
  readonly complex: (...args: Complex[]) => Complex;
}

export const NOT_A_NUMBER = C.of(NaN);
export const ADD: Operation = { real: (a, b) => a + b, complex: C.add };
export const MULTIPLY: Operation = { real: (a, b) => a * b, complex: C.multiply };
export const DIVIDE: Operation = { real: (a, b) => a / b, complex: C.divide };

/** The second argument if the first is true, and otherwise the third. */
export const SELECT: Operation = {
  real: (condition, first, second) => (Number.isNaN(condition) ? NaN : condition ? first : second),
  complex: (condition, first, second) => (condition.re ? first : second),
};

export function fromComplexForm(complex: Operation['complex']): Operation {
  const real = (...args: number[]) => {
    const value = args.some(Number.isNaN) ? NOT_A_NUMBER : complex(...args.map((x) => C.of(x)));
    return value.im === 0 ? value.re : NaN;
  };
  return { real, complex };
}

/** Works in big floats. A pole is Inf, and an argument outside the domain gives NaN. */
export function fromPreciseForm(compute: (args: BigComplex[]) => BigComplex | undefined): Operation {
  return fromComplexForm((...args) => {
    if (!args.every(C.isFiniteComplex)) return NOT_A_NUMBER;
    try {
      const value = compute(args.map(Z.fromComplex));
      return value ? Z.toComplex(value) : C.of(Infinity);
    } catch (error) {
      if (!(error instanceof MathError) || error instanceof NoValue) throw error;
      return error instanceof NotFinite ? C.of(Infinity) : NOT_A_NUMBER;
    }
  });
}

/** Uses the quickest form that a numeric function has for its arguments. */
export function inDoubles(f: NumericFunction, budget: Budget): Operation {
  const slow = f.complex
    ? fromComplexForm(f.complex)
    : fromPreciseForm((args) => f.precise(args, { bits: 56, budget }));
  const { real } = f;
  if (!real) return slow;
  const complex = (...args: Complex[]) => {
    const value = args.every(({ im }) => im === 0) ? real(...args.map(({ re }) => re)) : NaN;
    return Number.isNaN(value) ? slow.complex(...args) : C.of(value);
  };
  return { real, complex };
}
