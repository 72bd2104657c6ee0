/**
 * Lattice reduction by Lenstra, Lenstra and Lovász, in de Weger's form that needs only integers
 * (Cohen, A Course in Computational Algebraic Number Theory, algorithm 2.6.7).
 */
import type { Budget } from '../../number/budget.ts';
import { floorDivide } from '../../number/integer.ts';

export type Vector = readonly bigint[];

export function dot(a: Vector, b: Vector): bigint {
  return a.reduce((total, entry, k) => total + entry * b[k], 0n);
}

/** The Gram-Schmidt data: d[k] is the Gram determinant of the first k rows, and mu[k][j] = lambda[k][j]/d[j + 1]. */
interface Reduction {
  readonly rows: Vector[];
  readonly d: bigint[];
  readonly lambda: bigint[][];
}

/** A reduced basis of a sublattice that holds every vector whose squared length is at most the bound. */
export function shortSublattice(basis: readonly Vector[], squaredBound: bigint, budget: Budget): Vector[] {
  const state: Reduction = { rows: [...basis], d: [1n], lambda: [] };
  const { rows, d, lambda } = state;
  for (let k = 0; k < rows.length; ) {
    budget.tick(rows.length);
    if (k === lambda.length) orthogonalize(state, k);
    if (k > 0) sizeReduce(state, k, k - 1);
    if (k > 0 && 4n * (d[k + 1] * d[k - 1] + lambda[k][k - 1] ** 2n) < 3n * d[k] ** 2n) swap(state, k--);
    else {
      for (let j = k - 2; j >= 0; j--) sizeReduce(state, k, j);
      k++;
    }
  }
  while (rows.length > 0 && d[rows.length] > squaredBound * d[rows.length - 1]) rows.pop();
  return rows;
}

function orthogonalize({ rows, d, lambda }: Reduction, k: number): void {
  lambda.push([]);
  for (let j = 0; j <= k; j++) {
    let value = dot(rows[k], rows[j]);
    for (let i = 0; i < j; i++) value = (d[i + 1] * value - lambda[k][i] * lambda[j][i]) / d[i];
    if (j < k) lambda[k].push(value);
    else d.push(value);
  }
}

function sizeReduce({ rows, d, lambda }: Reduction, k: number, j: number): void {
  const twice = 2n * lambda[k][j];
  if (twice <= d[j + 1] && -twice <= d[j + 1]) return;
  const multiple = floorDivide(twice + d[j + 1], 2n * d[j + 1]);
  rows[k] = rows[k].map((entry, i) => entry - multiple * rows[j][i]);
  lambda[k][j] -= multiple * d[j + 1];
  for (let i = 0; i < j; i++) lambda[k][i] -= multiple * lambda[j][i];
}

function swap({ rows, d, lambda }: Reduction, k: number): void {
  const link = lambda[k][k - 1];
  [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
  [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, -1), [...lambda[k - 1], link]];
  const next = (d[k - 1] * d[k + 1] + link * link) / d[k];
  for (const row of lambda.slice(k + 1)) {
    const old = row[k];
    row[k] = (d[k + 1] * row[k - 1] - link * old) / d[k];
    row[k - 1] = (next * old + link * row[k]) / d[k + 1];
  }
  d[k] = next;
}
