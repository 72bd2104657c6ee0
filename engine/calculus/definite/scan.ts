/** Zeros that no formula gives: located by sampling, and accepted only where an exact value is confirmed. */

import { type Expr, mul, ONE, PI, rational } from '../../expr/index.ts';
import * as C from '../../number/complex.ts';
import type { Complex } from '../../number/types.ts';
import { callsIn } from '../integrate/shapes.ts';
import { instances } from './check.ts';
import { isBounded, type Problem, signIfKnown, valueAt } from './problem.ts';
import { TRIGONOMETRIC } from './symmetry.ts';

const STEPS = 400;
const DRAWS = 4;

/** The zeros strictly inside the range. With parameters, only that there are none can be found out. */
export function byScanning(g: Expr, problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  const cases = instances({ ...problem, f: g }, context, 'real', DRAWS);
  const places = cases.map((instance) => dips(instance.f, instance.from.re, instance.to.re));
  // No grid can follow a wave for ever.
  const isEndless =
    !isBounded(problem) && callsIn(g, x, [...TRIGONOMETRIC, 'besselj', 'bessely', 'airy']).length > 0;
  if (cases.length === 0 || isEndless || !places.every((found) => found !== undefined)) return undefined;
  if (places.every((found) => found.length === 0)) return [];
  const exact = places[0].map((place) =>
    simpleValuesNear(place).find((guess) => {
      const value = valueAt(g, x, guess, context);
      return value && signIfKnown(value, context) === 0;
    }),
  );
  const isSteady = places.every(({ length }) => length === exact.length);
  return isSteady && exact.every((point) => point !== undefined) ? exact : undefined;
}

/** Where |g| has a local minimum that is as good as zero. Undefined if the grid is too coarse to follow g. */
function dips(g: (x: Complex) => Complex, a: number, b: number): number[] | undefined {
  const along = (t: number) => {
    if (Number.isFinite(a)) return Number.isFinite(b) ? a + (b - a) * t : a + (t / (1 - t)) ** 2;
    return Number.isFinite(b) ? b - ((1 - t) / t) ** 2 : 1 / (1 - t) - 1 / t;
  };
  const size = (t: number) => C.abs(g(C.of(along(t))));
  const grid = Array.from({ length: STEPS + 1 }, (_, k) => (k + 1e-3) / (STEPS + 2e-3));
  const sizes = grid.map(size);
  const minima = [...grid.keys()].filter((k) => sizes[k] < sizes[k - 1] && sizes[k] <= sizes[k + 1]);
  if (minima.length > STEPS / 20) return undefined;
  return minima.flatMap((k) => {
    let [low, high] = [grid[k - 1], grid[k + 1]];
    for (let round = 0; round < 70; round++) {
      const third = (high - low) / 3;
      if (size(low + third) < size(high - third)) high -= third;
      else low += third;
    }
    return size(low) < 1e-7 * Math.max(sizes[k - 1], sizes[k + 1]) ? [along(low)] : [];
  });
}

/** Fractions, and fractions of pi, with small denominators. */
function simpleValuesNear(place: number): Expr[] {
  const denominators = Array.from({ length: 24 }, (_, k) => k + 1);
  return [[ONE, 1] as const, [PI, Math.PI] as const].flatMap(([unit, size]) =>
    denominators
      .filter((q) => Math.abs((place / size) * q - Math.round((place / size) * q)) < 1e-4)
      .map((q) => mul(rational(Math.round((place / size) * q), q), unit)),
  );
}
