/** Gaussian elimination with partial pivoting, and Cholesky's method (Golub and Van Loan, chapters 3 and 4). */

import { range } from '../../number/lists.ts';
import { build, copyColumns, type Dense, divideVector, largestAt, length, logNorm } from './dense.ts';
import type { Numbers, Vector } from './numbers.ts';

export interface Factored<T> {
  /** U on and above the diagonal, and L, whose diagonal is 1, below it. */
  readonly packed: Dense<T>;
  /** Row i of L*U is row order[i] of the matrix. */
  readonly order: readonly number[];
  readonly swaps: number;
}

function swapRows<T>(columns: readonly Vector<T>[], i: number, k: number): void {
  for (const column of columns) {
    const kept = column[i];
    column[i] = column[k];
    column[k] = kept;
  }
}

export function factorLU<T>(numbers: Numbers<T>, a: Dense<T>): Factored<T> {
  const [{ height }, columns] = [a, copyColumns(a)];
  const order = range(height);
  let swaps = 0;
  for (const [j, column] of columns.entries()) {
    substituteForward(numbers, columns, column, Math.min(j, height));
    if (j >= height) continue;
    const chosen = largestAt(numbers, column, j);
    if (chosen !== j) {
      swapRows(columns, j, chosen);
      [order[j], order[chosen]] = [order[chosen], order[j]];
      swaps++;
    }
    if (!numbers.isZero(column[j])) divideVector(numbers, column, column[j], j + 1);
  }
  return { packed: { height, columns }, order, swaps };
}

/** Applies the first `count` eliminations to x, in place, four columns at a time if the numbers can. */
function substituteForward<T>(
  numbers: Numbers<T>,
  lower: readonly Vector<T>[],
  x: Vector<T>,
  count: number,
): void {
  const { addMultiple, negate, subtractFour } = numbers;
  numbers.charge(count * x.length);
  const blocked = subtractFour ? count - (count % 4) : 0;
  for (let k = 0; k < count; k++) {
    const end = k < blocked ? k - (k % 4) + 4 : x.length;
    if (!numbers.isZero(x[k])) addMultiple(x, negate(x[k]), lower[k], k + 1, end);
    if (k < blocked && k % 4 === 3) subtractFour?.(x, lower, k - 3);
  }
}

/** Solves with the leading upper triangle of size `count`, in place. */
export function substituteBack<T>(
  numbers: Numbers<T>,
  upper: readonly Vector<T>[],
  x: Vector<T>,
  count: number,
) {
  numbers.charge(count * count);
  for (let k = count - 1; k >= 0; k--) {
    x[k] = numbers.divide(x[k], upper[k][k]);
    numbers.addMultiple(x, numbers.negate(x[k]), upper[k], 0, k);
  }
}

export function solveFactored<T>(numbers: Numbers<T>, { packed, order }: Factored<T>, b: Dense<T>): Dense<T> {
  const x = build(numbers, b.height, b.columns.length, (i, j) => b.columns[j][order[i]]);
  for (const column of x.columns) {
    substituteForward(numbers, packed.columns, column, b.height);
    substituteBack(numbers, packed.columns, column, b.height);
  }
  return x;
}

export function determinantOfFactored<T>(numbers: Numbers<T>, { packed, swaps }: Factored<T>): T {
  const value = packed.columns.reduce((total, column, j) => numbers.multiply(total, column[j]), numbers.one);
  return swaps % 2 ? numbers.negate(value) : value;
}

/** An estimate of log2 of the condition number, from one solution with a right side that favours no direction. */
export function logCondition<T>(numbers: Numbers<T>, a: Dense<T>, factored: Factored<T>): number {
  if (factored.packed.columns.some((column, j) => numbers.isZero(column[j]))) return Infinity;
  const probe = build(numbers, a.height, 1, (i) => numbers.from(Math.cos(i * i + 1) + 0.5 * Math.sin(i + 2)));
  const [x] = solveFactored(numbers, factored, probe).columns;
  return logNorm(numbers, a) + numbers.log2(length(numbers, x));
}

/** The reduced row echelon form. An entry whose log2 is at most `negligible` counts as zero. */
export function reduceRows<T>(numbers: Numbers<T>, a: Dense<T>, negligible: (column: number) => number) {
  const [{ height }, columns] = [a, copyColumns(a)];
  const pivots: number[] = [];
  for (const [j, column] of columns.entries()) {
    const top = pivots.length;
    if (top === height) break;
    const chosen = largestAt(numbers, column, top);
    const isPivot = numbers.log2(column[chosen]) > negligible(j);
    if (isPivot) {
      swapRows(columns, top, chosen);
      pivots.push(j);
      numbers.charge(height * (columns.length - j));
      for (const later of columns.slice(j + 1)) {
        const ratio = numbers.divide(later[top], column[top]);
        numbers.addMultiple(later, numbers.negate(ratio), column, 0, height);
        later[top] = ratio;
      }
    }
    for (let i = isPivot ? 0 : top; i < height; i++)
      column[i] = isPivot && i === top ? numbers.one : numbers.zero;
  }
  return { reduced: { height, columns }, pivots };
}

/**
 * The upper triangle R with R'*R = a, read from a's upper triangle. If a is not positive definite, R is the
 * factor of the largest leading block that is.
 */
export function cholesky<T>(numbers: Numbers<T>, a: Dense<T>): Dense<T> {
  const factor: Vector<T>[] = [];
  for (const [j, given] of a.columns.entries()) {
    numbers.charge(j * a.height);
    const column = numbers.zeros(a.height);
    for (const [i, earlier] of factor.entries())
      column[i] = numbers.divide(numbers.subtract(given[i], numbers.inner(earlier, column, 0)), earlier[i]);
    const rest = numbers.real(numbers.subtract(given[j], numbers.inner(column, column, 0)));
    if (
      !numbers.isNegative(numbers.negate(rest)) ||
      !numbers.isZero(numbers.subtract(given[j], numbers.real(given[j])))
    )
      break;
    column[j] = numbers.sqrt(rest);
    factor.push(column);
  }
  return { height: factor.length, columns: factor.map((column) => column.slice(0, factor.length)) };
}
