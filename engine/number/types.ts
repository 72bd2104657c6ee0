import type { Budget } from './budget.ts';

/** A complex number in double precision. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** The finite binary number mantissa * 2^exponent. */
export interface BigFloat {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export interface BigComplex {
  readonly re: BigFloat;
  readonly im: BigFloat;
}

/** How many bits of a result are wanted, and the time in which to find them. */
export interface Precision {
  readonly bits: number;
  readonly budget: Budget;
}

/** The numeric values of one mathematical function, on its principal branch. */
export interface NumericFunction {
  /** For real arguments. NaN where the value is not real: the caller then asks `complex`. */
  readonly real?: (...args: number[]) => number;
  /** Without it, `precise` is asked for a double's worth of bits. */
  readonly complex?: (...args: Complex[]) => Complex;
  /** Undefined where the function has no finite value. */
  readonly precise: (args: readonly BigComplex[], precision: Precision) => BigComplex | undefined;
}
