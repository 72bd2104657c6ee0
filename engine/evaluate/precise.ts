/** A value to any number of correct bits: the working precision rises until a rough and a fine value agree. */
import {
  type Context,
  children,
  type Expr,
  Flag,
  isCall,
  isNumber,
  memoized,
  numberToDouble,
  signOfNumber,
} from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, BigFloat, Complex, Precision } from '../number/types.ts';
import { raised } from '../special/precision.ts';
import { pointFunction } from './tape.ts';
import { type Bindings, FINE_BITS, Walk } from './walk.ts';

const GUARD_BITS = 24;
const NO_BINDINGS: Bindings = new Map();
/** The work allowed for making sure that something which looks like zero is not merely tiny. */
const WORK_ON_DOUBT = 200_000;
/** The most bits that cancellation is followed through. */
const MOST_LOST_BITS = 400_000;

interface Attempt {
  /** Undefined at a pole. */
  readonly value: BigComplex | undefined;
  /** The bits that are right in the worse of the two parts. */
  readonly correct: number;
  readonly inDoubt: boolean;
  readonly reach: number;
  readonly bits: number;
  readonly mayHaveUnderflowed?: boolean;
}

export function roughAndFine(precision: Precision): Precision[] {
  return [precision, raised(precision, FINE_BITS)];
}

function agreeingBits(rough: BigFloat, fine: BigFloat): number {
  const error = F.subtract(rough, fine, 8);
  return F.isZero(error) ? Infinity : Math.max(0, F.magnitude(fine) - F.magnitude(error));
}

function attempt(e: Expr, bindings: Bindings, precision: Precision): Attempt {
  const walk = new Walk(roughAndFine(precision), bindings);
  const { bits } = precision;
  try {
    const [rough, value] = walk.values(e);
    const correct = Math.min(agreeingBits(rough.re, value.re), agreeingBits(rough.im, value.im));
    const { inDoubt, reach, mayHaveUnderflowed } = walk;
    return { value, correct, inDoubt, reach, bits, mayHaveUnderflowed };
  } catch (error) {
    if (!(error instanceof F.NotFinite)) throw error;
    return { value: undefined, correct: Infinity, inDoubt: walk.inDoubt, reach: walk.reach, bits };
  }
}

/** The first attempt, from `start` bits up, that has the wanted bits right. */
function converged(e: Expr, bindings: Bindings, wanted: Precision, start: number): Attempt {
  let previous: Attempt | undefined;
  for (let bits = start; bits < wanted.bits + MOST_LOST_BITS; ) {
    const found = attempt(e, bindings, { ...wanted, bits });
    if (found.correct >= wanted.bits) return found;
    if (
      previous &&
      isGrowing(previous, found) &&
      bits > 2 * wanted.bits + 512 + 2 * startingReach(e, bindings, wanted)
    ) {
      return { ...found, value: undefined, inDoubt: true };
    }
    previous = found;
    bits += found.correct > 4 ? wanted.bits - found.correct + GUARD_BITS : bits;
  }
  throw new MathError('The value cannot be found: its digits do not settle as the precision rises.');
}

/** At a pole that rounding hides, the value grows with the precision. */
function isGrowing(before: Attempt, after: Attempt): boolean {
  if (!before.value || !after.value) return false;
  return Z.magnitude(after.value) - Z.magnitude(before.value) > (after.bits - before.bits) / 4;
}

function startingReach(e: Expr, bindings: Bindings, { budget }: Precision): number {
  return attempt(e, bindings, { bits: 64, budget }).reach;
}

/** Where something was taken for zero, looks again with as many bits as the sizes in e make plausible. */
function settled(e: Expr, bindings: Bindings, wanted: Precision, work: number): Attempt {
  let found = converged(e, bindings, wanted, wanted.bits + GUARD_BITS);
  const enough = 2 * wanted.bits + 512 + Math.min(3 * found.reach, MOST_LOST_BITS / 2);
  const deepen = (bits: number) => {
    while (found.inDoubt && found.bits < bits)
      found = converged(e, bindings, wanted, Math.min(4 * found.bits, bits));
  };
  deepen(2 * wanted.bits + 128);
  if (found.inDoubt) wanted.budget.attempt({ fraction: 0.5, work }, () => deepen(enough));
  return found;
}

/**
 * The value with `precision.bits` correct bits in each part, or undefined where it is not finite.
 * A part that stays lost in the noise far beyond that precision is zero. Conditions are 1 or 0.
 */
export function evaluateAt(e: Expr, bindings: Bindings, precision: Precision): BigComplex | undefined {
  return settled(e, bindings, precision, WORK_ON_DOUBT).value;
}

function depthOfIntegrals(e: Expr): number {
  if (!(e.flags & Flag.call)) return 0;
  const depthOf = memoized<number>(
    (node, recurse) =>
      children(node).reduce((most, child) => Math.max(most, recurse(child)), 0) + Number(isCall(node, 'int')),
  );
  return depthOf(e);
}

/**
 * A constant as a double, right to the last place; a multiple integral, to about eleven digits.
 * Throws NoValue if it holds a free symbol.
 */
export function toComplex(e: Expr, context: Context): Complex {
  if (isNumber(e)) return { re: numberToDouble(e), im: 0 };
  const quick = depthOfIntegrals(e) > 1 ? pointFunction(e, [], context)() : undefined;
  if (quick && Number.isFinite(quick.re) && Number.isFinite(quick.im)) return quick;
  const value = evaluateAt(e, NO_BINDINGS, { bits: 56, budget: context.budget });
  if (value) return Z.toComplex(value);
  const limit = pointFunction(e, [], context)();
  const isTelling = e.flags & Flag.nonFinite || !Number.isFinite(limit.re) || !Number.isFinite(limit.im);
  return isTelling ? limit : { re: Infinity, im: 0 };
}

/**
 * The sign of a real constant. It is 0 for a value that cannot be told from zero at a high precision, which
 * is strong evidence and not a proof; undefined if e is not real and finite, or has no numeric value.
 */
export function signOfConstant(e: Expr, { budget }: Context): -1 | 0 | 1 | undefined {
  if (isNumber(e)) return signOfNumber(e);
  const found = orUndefined(() => settled(e, NO_BINDINGS, { bits: 40, budget }, WORK_ON_DOUBT / 4));
  if (!found?.value || !Z.isReal(found.value)) return undefined;
  return F.sign(found.value.re) || (found.mayHaveUnderflowed ? undefined : 0);
}

/** Undefined in place of the errors that say that there is no value. */
export function orUndefined<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MathError) return undefined;
    throw error;
  }
}
