/** Real functions over arrays of points, which is all that the samplers know of a formula. */
import { type Column, compile } from '../../evaluate/index.ts';
import type { Context, Expr, SymbolExpr } from '../../expr/index.ts';
import { between, type Point } from '../values.ts';

/** Takes one array for each variable. It gives NaN where the value is not real. */
export type Field = (...inputs: Float64Array[]) => Float64Array;

export function fieldOf(e: Expr, variables: readonly SymbolExpr[], context: Context): Field {
  const run = compile(e, variables, context);
  return (...inputs) => realParts(run(...inputs.map((re) => ({ re }))), inputs[0].length);
}

/** An imaginary part of the size of rounding errors does not count. A single value is repeated. */
export function realParts({ re, im }: Column, count: number): Float64Array {
  const reals = im ? re.map((x, k) => (Math.abs(im[k]) <= 1e-10 * Math.abs(x) + 1e-14 ? x : NaN)) : re;
  return reals.length === count ? reals : new Float64Array(count).fill(reals[0]);
}

export function valuesAt(f: Field, points: readonly Point[]): Float64Array {
  if (points.length === 0) return new Float64Array();
  return f(...points[0].map((_, axis) => new Float64Array(points.map((point) => point[axis]))));
}

interface Probe {
  readonly at: Point;
  readonly value: number;
}

export type Bracket = readonly [Probe, Probe];

/** Bisects all the brackets together. `keepsFirst` says in which half the thing sought lies. */
export function narrow(
  f: Field,
  brackets: readonly Bracket[],
  rounds: number,
  keepsFirst: (start: number, middle: number, end: number) => boolean,
): readonly Bracket[] {
  let current = brackets;
  for (let round = 0; round < rounds; round++) {
    const middles = current.map(([a, b]) => between(a.at, b.at, 0.5));
    const values = valuesAt(f, middles);
    current = current.map(([a, b], k) => {
      const middle = { at: middles[k], value: values[k] };
      return keepsFirst(a.value, middle.value, b.value) ? [a, middle] : [middle, b];
    });
  }
  return current;
}

/** Leads `narrow` to a jump, a pole or the edge of the domain. */
export function towardsBreak(start: number, middle: number, end: number): boolean {
  if (!Number.isFinite(start) || !Number.isFinite(end))
    return Number.isFinite(start) !== Number.isFinite(middle);
  return !(Math.abs(middle - start) < Math.abs(end - middle));
}

/** The range of most of the values, with a margin: what to show of a function that has poles. */
export function bulkRange(values: Float64Array): [number, number] {
  const sorted = values.filter(Number.isFinite).sort();
  const [low, high] = [0.1, 0.9].map((part) => sorted[Math.round(part * (sorted.length - 1))]);
  const margin = 0.75 * (high - low) || Math.abs(high) || 1;
  return [low - margin, high + margin];
}
