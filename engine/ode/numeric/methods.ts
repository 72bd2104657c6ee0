/**
 * One step of y' = f(t, y), with an estimate of its error and an interpolant. The pairs are Dormand and
 * Prince's 5(4), Bogacki and Shampine's 3(2), and for stiff problems a Rosenbrock 2(3): Shampine and
 * Reichelt, "The MATLAB ODE Suite" (1997).
 */
import { build } from '../../matrix/numeric/dense.ts';
import { factorLU, solveFactored } from '../../matrix/numeric/elimination.ts';
import { realDoubles } from '../../matrix/numeric/numbers.ts';
import type { Budget } from '../../number/budget.ts';
import { differenceJacobian } from '../../solve/doubles/marquardt.ts';

export type Field = (t: number, y: Float64Array) => Float64Array;

export interface State {
  readonly t: number;
  readonly y: Float64Array;
  readonly slope: Float64Array;
}

export interface Step {
  readonly end: State;
  readonly error: Float64Array;
  readonly at: (t: number) => Float64Array;
}

export interface Method {
  /** The error of a step is proportional to this power of its length. */
  readonly order: number;
  readonly step: (f: Field, start: State, h: number, budget: Budget) => Step;
}

/** base + h * (the sum of weights[k] * vectors[k]). */
function combine(
  base: Float64Array,
  h: number,
  weights: readonly number[],
  vectors: readonly Float64Array[],
) {
  return base.map((x, i) => x + h * weights.reduce((sum, weight, k) => sum + weight * vectors[k][i], 0));
}

/** The last row of `stages` gives the result. Row k of `interpolant` holds stage k's weights for s, s^2, ... */
function rungeKutta(order: number, stages: number[][], errors: number[], interpolant: number[][]): Method {
  const nodes = stages.map((weights, k) => (k === stages.length - 1 ? 1 : weights.reduce((a, b) => a + b)));
  const step: Method['step'] = (f, { t, y, slope }, h) => {
    const slopes = [slope];
    let last = y;
    for (const [k, weights] of stages.entries()) {
      last = combine(y, h, weights, slopes);
      slopes.push(f(t + nodes[k] * h, last));
    }
    const weightsAt = (s: number) => interpolant.map((row) => row.reduceRight((sum, c) => (sum + c) * s, 0));
    return {
      end: { t: t + h, y: last, slope: slopes[stages.length] },
      error: combine(new Float64Array(y.length), h, errors, slopes),
      at: (time) => combine(y, h, weightsAt((time - t) / h), slopes),
    };
  };
  return { order, step };
}

export const DORMAND_PRINCE = rungeKutta(
  5,
  [
    [1 / 5],
    [3 / 40, 9 / 40],
    [44 / 45, -56 / 15, 32 / 9],
    [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
    [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
    [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
  ],
  [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40],
  [
    [1, -183 / 64, 37 / 12, -145 / 128],
    [0],
    [0, 1500 / 371, -1000 / 159, 1000 / 371],
    [0, -125 / 32, 125 / 12, -375 / 64],
    [0, 9477 / 3392, -729 / 106, 25515 / 6784],
    [0, -11 / 7, 11 / 3, -55 / 28],
    [0, 3 / 2, -4, 5 / 2],
  ],
);

export const BOGACKI_SHAMPINE = rungeKutta(
  3,
  [[1 / 2], [0, 3 / 4], [2 / 9, 1 / 3, 4 / 9]],
  [-5 / 72, 1 / 12, 1 / 9, -1 / 8],
  [
    [1, -4 / 3, 5 / 9],
    [0, 1, -2 / 3],
    [0, 4 / 3, -8 / 9],
    [0, -1, 1],
  ],
);

const D = 1 / (2 + Math.SQRT2);
const E = 6 + Math.SQRT2;

export const ROSENBROCK: Method = {
  order: 3,
  step(f, { t, y, slope }, h, budget) {
    const [numbers, n] = [realDoubles(budget), y.length];
    const jacobian = differenceJacobian((point) => f(t, point), y, slope);
    const [drift] = differenceJacobian(([time]) => f(time, y), Float64Array.of(t), slope);
    const w = factorLU(
      numbers,
      build(numbers, n, n, (i, j) => Number(i === j) - h * D * jacobian[j][i]),
    );
    const solve = (b: Float64Array) =>
      Float64Array.from(solveFactored(numbers, w, { height: n, columns: [b] }).columns[0]);
    const k1 = solve(combine(slope, h, [D], [drift]));
    const middle = f(t + h / 2, combine(y, h, [0.5], [k1]));
    const k2 = combine(solve(combine(middle, 1, [-1], [k1])), 1, [1], [k1]);
    const next = combine(y, h, [1], [k2]);
    const last = f(t + h, next);
    const k3 = solve(combine(last, 1, [-E, E, -2, 2, h * D], [k2, middle, k1, slope, drift]));
    return {
      end: { t: t + h, y: next, slope: last },
      error: combine(new Float64Array(n), h / 6, [1, -2, 1], [k1, k2, k3]),
      at(time) {
        const s = (time - t) / h;
        return combine(y, h / (1 - 2 * D), [s * (1 - s), s * (s - 2 * D)], [k1, k2]);
      },
    };
  },
};
