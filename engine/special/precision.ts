/** Guard bits, the cost of long arithmetic, and the control of cancellation. */
import * as Z from '../number/bigcomplex.ts';
import { NotFinite } from '../number/bigfloat.ts';
import { checkIntegerBits } from '../number/limits.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';

const GUARD_BITS = 24;

/** A precision with `extra` more bits; never fewer. */
export function raised({ bits, budget }: Precision, extra: number): Precision {
  const total = bits + Math.max(0, Math.ceil(extra));
  checkIntegerBits(total);
  return { bits: total, budget };
}

/** Charges the budget for `count` multiplications. */
export function charge({ bits, budget }: Precision, count = 1): void {
  budget.tick(count * (0.5 + (bits / 1000) ** 1.5));
}

/** Turns a formula into a record's `precise`: it adds guard bits, and gives undefined at a pole. */
export function guarded(
  formula: (precision: Precision, ...args: BigComplex[]) => BigComplex,
): NumericFunction['precise'] {
  return (args, precision) => {
    try {
      return Z.round(formula(raised(precision, GUARD_BITS), ...args), precision.bits + 4);
    } catch (error) {
      if (error instanceof NotFinite) return undefined;
      throw error;
    }
  };
}

/** A computed value, and the magnitude of the largest quantity that was added to get it. */
export interface Cancelled {
  readonly value: BigComplex;
  readonly peak: number;
}

/**
 * Repeats a computation with as many more bits as cancellation took. A value that is still noise far
 * past the bits asked for, and past the size of what was added, is zero.
 */
export function recoveringLoss(precision: Precision, compute: (working: Precision) => Cancelled): BigComplex {
  for (let extra = 12; ; ) {
    const { value, peak } = compute(raised(precision, extra));
    const lost = peak - Z.magnitude(value);
    if (peak === -Infinity || lost <= extra) return value;
    const isNoise = lost > precision.bits + extra - 16;
    if (isNoise && extra > 4 * precision.bits + 2000 + 3 * Math.max(0, peak)) return Z.ZERO;
    extra = isNoise ? 2 * extra + precision.bits : lost + 12;
  }
}

/** The sum of some terms to full precision, however much they cancel. */
export function sumOf(precision: Precision, terms: (working: Precision) => BigComplex[]): BigComplex {
  return recoveringLoss(precision, (working) => {
    let [value, peak] = [Z.ZERO, -Infinity];
    for (const term of terms(working)) {
      value = Z.add(value, term, working.bits);
      peak = Math.max(peak, Z.magnitude(term));
    }
    return { value, peak };
  });
}

/** For a method that cannot measure its own loss: raises the precision until two results agree. */
export function untilStable(precision: Precision, compute: (working: Precision) => BigComplex): BigComplex {
  let previous = compute(raised(precision, 16));
  for (let extra = 48; ; extra *= 3) {
    const value = compute(raised(precision, extra));
    const change = Z.magnitude(Z.subtract(value, previous, 8));
    if (change <= Z.magnitude(value) - precision.bits) return value;
    if (extra > 4 * precision.bits + 2000 && Z.magnitude(value) < -extra / 2) return Z.ZERO;
    previous = value;
  }
}

/** A step too small to change a value. It moves a parameter off a point where a formula's poles cancel. */
export function nudge({ bits }: Precision): BigComplex {
  return Z.shift(Z.ONE, -bits - 20);
}

/** Drops the imaginary noise of a value that is known to be real when the condition holds. */
export function realIf(condition: boolean, z: BigComplex): BigComplex {
  return condition ? Z.of(z.re) : z;
}
