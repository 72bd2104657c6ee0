/**
 * A local minimum without derivatives: a simplex reflects its worst corner through the others, and stretches
 * or shrinks. Nelder and Mead's method as stated by Lagarias, Reeds, Wright and Wright (1998).
 */
import type { Budget } from '../../number/budget.ts';

export interface SimplexLimits {
  readonly pointTolerance: number;
  readonly valueTolerance: number;
  readonly iterations: number;
  readonly evaluations: number;
}

export function simplexMinimum(
  f: (x: Float64Array) => number,
  start: Float64Array,
  limits: SimplexLimits,
  budget: Budget,
): { point: Float64Array; converged: boolean } {
  let evaluations = 0;
  const at = (point: Float64Array) => {
    evaluations++;
    const value = f(point);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  };
  const n = start.length;
  let corners = [at(start), ...Array.from(start, (x, k) => at(start.with(k, x === 0 ? 0.00025 : 1.05 * x)))];
  for (let round = 1; ; round++) {
    budget.tick(n * n);
    corners.sort((a, b) => a.value - b.value);
    const [best, worst] = [corners[0], corners[n]];
    const converged = corners.every(
      ({ point, value }) =>
        Math.abs(value - best.value) <= limits.valueTolerance &&
        point.every((x, k) => Math.abs(x - best.point[k]) <= limits.pointTolerance),
    );
    if (converged || round >= limits.iterations || evaluations >= limits.evaluations)
      return { point: best.point, converged };
    const centre = start.map((_, k) => corners.slice(0, n).reduce((sum, { point }) => sum + point[k], 0) / n);
    const beyond = (share: number) => at(centre.map((x, k) => (1 + share) * x - share * worst.point[k]));
    const reflected = beyond(1);
    if (reflected.value < best.value) {
      const stretched = beyond(2);
      corners[n] = stretched.value < reflected.value ? stretched : reflected;
    } else if (reflected.value < corners[n - 1].value) corners[n] = reflected;
    else {
      const isOutside = reflected.value < worst.value;
      const nearer = beyond(isOutside ? 0.5 : -0.5);
      if (isOutside ? nearer.value <= reflected.value : nearer.value < worst.value) corners[n] = nearer;
      else
        corners = [
          best,
          ...corners.slice(1).map(({ point }) => at(point.map((x, k) => (x + best.point[k]) / 2))),
        ];
    }
  }
}
