/**
 * Least squares of a vector function, and so its zeros. Levenberg and Marquardt: a Gauss-Newton step is
 * damped towards steepest descent until it lowers the sum of squares.
 */
import { build } from '../../matrix/numeric/dense.ts';
import { leastSquares } from '../../matrix/numeric/householder.ts';
import { realDoubles } from '../../matrix/numeric/numbers.ts';
import type { Budget } from '../../number/budget.ts';

export type VectorFunction = (x: Float64Array) => Float64Array;

const LARGEST_DAMPING = 1e16;

/** The columns of the Jacobian matrix, by forward differences from `value`, which is f(x). */
export function differenceJacobian(f: VectorFunction, x: Float64Array, value: Float64Array): Float64Array[] {
  return Array.from(x, (entry, j) => {
    const moved = entry + Math.sqrt(Number.EPSILON) * Math.max(Math.abs(entry), 1e-3);
    return f(x.with(j, moved)).map((y, i) => (y - value[i]) / (moved - entry));
  });
}

export function sumOfSquares(x: Float64Array): number {
  return x.reduce((sum, entry) => sum + entry * entry, 0);
}

function dampedStep(columns: readonly Float64Array[], value: Float64Array, damping: number, budget: Budget) {
  const numbers = realDoubles(budget);
  const [m, n] = [value.length, columns.length];
  const weights = columns.map((column) => Math.sqrt(damping * (sumOfSquares(column) || 1)));
  const a = build(numbers, m + n, n, (i, j) => (i < m ? columns[j][i] : i - m === j ? weights[j] : 0));
  const b = build(numbers, m + n, 1, (i) => (i < m ? -value[i] : 0));
  return leastSquares(numbers, a, b).x.columns[0];
}

/** Goes on until no step helps, or for at most `iterations` steps. */
export function leastResidual(f: VectorFunction, start: Float64Array, iterations: number, budget: Budget) {
  let [point, value, damping] = [start, f(start), 1e-3];
  for (let round = 0; round < iterations; round++) {
    const columns = differenceJacobian(f, point, value);
    for (; ; damping *= 10) {
      budget.tick();
      if (damping > LARGEST_DAMPING) return { point, value, converged: true };
      const step = dampedStep(columns, value, damping, budget);
      const next = point.map((x, k) => x + step[k]);
      const nextValue = f(next);
      if (!(sumOfSquares(nextValue) < sumOfSquares(value))) continue;
      if (next.every((x, k) => Math.abs(step[k]) <= 1e-13 * (1e-3 + Math.abs(x))))
        return { point: next, value: nextValue, converged: true };
      [point, value, damping] = [next, nextValue, Math.max(damping / 10, 1e-20)];
      break;
    }
  }
  return { point, value, converged: false };
}
