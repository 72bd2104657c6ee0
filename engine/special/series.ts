/**
 * The one hypergeometric summer. A first pass in doubles follows the sizes of the terms, and so learns how
 * many are needed, how much can cancel, and whether an asymptotic series gets small enough. The sum itself
 * runs backwards with no division, or by binary splitting when every number in it is a short fraction.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { Rational } from '../number/rational.ts';
import type { BigComplex, Precision } from '../number/types.ts';
import { exactSum, lift, type Operand } from './arithmetic.ts';
import { sumBySplitting } from './constants.ts';
import { charge, raised, recoveringLoss } from './precision.ts';

interface Series {
  readonly upper: readonly BigComplex[];
  readonly lower: readonly BigComplex[];
  readonly z: BigComplex;
}

interface Plan {
  /** The index of the last term that matters. */
  readonly last: number;
  /** The magnitude of the largest term. */
  readonly peak: number;
}

export function isNonpositiveInteger(z: BigComplex): boolean {
  return Z.isInteger(z) && F.sign(z.re) <= 0;
}

export function log2OfSize(z: BigComplex): number {
  return F.log2(Z.norm(z, 64)) / 2;
}

/** n => log2|a + n|, right also where a + n nearly vanishes. */
function sizeOfShifted(a: BigComplex): (n: number) => number {
  const { re, im } = Z.toComplex(a);
  return (n) => {
    const square = (re + n) * (re + n) + im * im;
    return square > 1e-6 && square < Infinity ? Math.log2(square) / 2 : log2OfSize(exactSum(a, n));
  };
}

/** Undefined when the terms never get small enough. */
function planSum({ upper, lower, z }: Series, { bits, budget }: Precision): Plan | undefined {
  const [rising, falling] = [upper.map(sizeOfShifted), lower.map(sizeOfShifted)];
  const step = log2OfSize(z);
  const excess = upper.length - lower.length - 1;
  const diverges = excess > 0 || (excess === 0 && step >= 0);
  const ends = upper.some(isNonpositiveInteger);
  // Until n has passed the negative parameters, terms that have become small may grow again.
  const settled = Math.max(0, ...[...lower, ...(diverges ? [] : upper)].map((b) => 1 - F.toNumber(b.re)));
  const turning = 2 * Math.max(1, ...upper.map((a) => 2 ** Z.magnitude(a)));
  let [size, peak, last] = [0, 0, 0];
  for (let n = 0; ; n++) {
    budget.tick(0.1);
    let ratio = step - Math.log2(n + 1);
    for (const factor of rising) ratio += factor(n);
    if (ratio === -Infinity) return { last, peak };
    for (const factor of falling) ratio -= factor(n);
    if (ratio === Infinity) throw new F.NotFinite();
    size += ratio;
    peak = Math.max(peak, size);
    if (size > peak - bits - 12) last = n + 1;
    else if (ratio < 0 && (n >= settled || (n > 1e6 && size < -1e6))) return { last, peak };
    if (diverges && !ends && ratio > 0 && (n > turning || peak > 4 * bits)) return undefined;
  }
}

/** The fraction with a short numerator and denominator that z equals to the precision, if there is one. */
export function shortFraction(z: BigComplex, bits: number): Rational | undefined {
  const x = F.toNumber(z.re);
  if (!Z.isReal(z) || Math.abs(x) > 2 ** 30) return undefined;
  let [den, previous] = [1, 0];
  for (let rest = x - Math.floor(x); rest > 1e-7 && den < 2 ** 20; rest = (1 / rest) % 1) {
    [den, previous] = [Math.floor(1 / rest) * den + previous, den];
  }
  const num = BigInt(Math.round(x * den));
  const error = F.subtract(F.multiply(z.re, F.fromInteger(den), Infinity), F.fromInteger(num), 8);
  const isClose = den > 2 && F.magnitude(error) < F.magnitude(z.re) + Math.log2(den) - bits;
  return F.isZero(error) || isClose ? { num, den: BigInt(den) } : undefined;
}

function sumOfFractions(series: Series, last: number, precision: Precision, bits: number) {
  const all = [series.z, ...series.upper, ...series.lower].map((x) => shortFraction(x, bits));
  if (!all.every((x) => x !== undefined)) return undefined;
  const [z, ...parameters] = all;
  const [upper, lower] = [parameters.slice(0, series.upper.length), parameters.slice(series.upper.length)];
  const shifted = (list: Rational[], first: bigint, k: bigint) =>
    list.reduce((product, { num, den }) => product * (num + (k - 1n) * den), first);
  const above = lower.reduce((product, b) => product * b.den, z.num);
  const below = upper.reduce((product, a) => product * a.den, z.den);
  const top = (k: bigint) => shifted(upper, above, k);
  const bottom = (k: bigint) => shifted(lower, below * k, k);
  return Z.of(sumBySplitting({ top, bottom }, last, precision));
}

function sumBackwards({ upper, lower, z }: Series, last: number, precision: Precision): BigComplex {
  const { bits } = precision;
  let [sum, divisor] = [Z.ONE, Z.ONE];
  for (let n = last - 1; n >= 0; n--) {
    charge(precision, 2 + upper.length + lower.length);
    const index = Z.fromInteger(n);
    let [top, bottom] = [z, Z.fromInteger(n + 1)];
    for (const a of upper) top = Z.multiply(top, Z.add(a, index, bits), bits);
    for (const b of lower) bottom = Z.multiply(bottom, Z.add(b, index, bits), bits);
    divisor = Z.multiply(divisor, bottom, bits);
    sum = Z.add(divisor, Z.multiply(top, sum, bits), bits);
  }
  return Z.divide(sum, divisor, bits);
}

class Diverges extends F.NotFinite {}

/** The sum of pFq(upper; lower; z), for a series that converges or ends. */
export function hypergeometricSeries(
  upper: readonly Operand[],
  lower: readonly Operand[],
  z: Operand,
  precision: Precision,
): BigComplex {
  const series = { upper: upper.map(lift), lower: lower.map(lift), z: lift(z) };
  return recoveringLoss(precision, (working) => {
    const plan = planSum(series, working);
    if (!plan) throw new Diverges();
    const padded = raised(working, Math.log2(plan.last + 1) + 4);
    const split = plan.last > 40 && sumOfFractions(series, plan.last, padded, precision.bits - 2);
    return { value: split || sumBackwards(series, plan.last, padded), peak: plan.peak };
  });
}

/** Runs a formula made of asymptotic series. Undefined if one of them cannot reach the precision. */
export function asymptotically(formula: () => BigComplex): BigComplex | undefined {
  try {
    return formula();
  } catch (error) {
    if (error instanceof Diverges) return undefined;
    throw error;
  }
}
