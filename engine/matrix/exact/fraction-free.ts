/**
 * Linear algebra in a ring, where no fraction is ever formed: Bareiss's elimination (1968), expansion by shared
 * minors (Gentleman and Johnson, 1976), and Berkowitz's characteristic polynomial (1984).
 */

import { range } from '../../number/lists.ts';
import { type Domain, inner, type Matrix, widthOf } from '../matrix.ts';

export interface PivotRule<T> {
  /** Whether an entry that does not look like zero is zero all the same. */
  readonly vanishes: (entry: T) => boolean;
  /** The pivot is the entry for which this is least. */
  readonly cost: (entry: T) => number;
}

export interface Echelon<T> {
  /** Only the entries to the right of a row's pivot, and outside the pivots' columns, are kept up to date. */
  readonly rows: Matrix<T>;
  /** The column of each row's pivot. */
  readonly pivots: readonly number[];
  /** The last pivot. After a full reduction, the rows divided by it are the reduced echelon form. */
  readonly divisor: T;
  readonly swaps: number;
}

/** Every entry stays a minor of the matrix, so each division is exact and nothing swells. */
export function eliminate<T>(domain: Domain<T> & PivotRule<T>, a: Matrix<T>, isFull: boolean): Echelon<T> {
  const rows = a.map((row) => [...row]);
  const pivots: number[] = [];
  let [divisor, swaps] = [domain.one, 0];
  for (let column = 0; column < widthOf(a) && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const chosen = choosePivot(domain, rows, top, column);
    if (chosen === undefined) continue;
    if (chosen !== top) swaps++;
    [rows[top], rows[chosen]] = [rows[chosen], rows[top]];
    const pivotRow = rows[top];
    const pivot = pivotRow[column];
    pivots.push(column);
    const live = range(pivotRow.length).filter((j) => j > column || (isFull && !pivots.includes(j)));
    for (const row of rows.slice(isFull ? 0 : top)) {
      if (row === pivotRow) continue;
      const factor = row[column];
      domain.budget.tick(live.length * (1 + domain.cost(pivot) / 500));
      for (const j of live) {
        const isPlain = domain.isZero(factor) || domain.isZero(pivotRow[j]);
        if (isPlain && domain.isZero(row[j])) continue;
        const scaled = domain.multiply(row[j], pivot);
        const minor = isPlain ? scaled : domain.subtract(scaled, domain.multiply(factor, pivotRow[j]));
        row[j] = domain.divide(minor, divisor);
      }
    }
    divisor = pivot;
  }
  return { rows, pivots, divisor, swaps };
}

function choosePivot<T>(domain: Domain<T> & PivotRule<T>, rows: Matrix<T>, top: number, column: number) {
  return range(rows.length)
    .filter((i) => i >= top && !domain.isZero(rows[i][column]))
    .map((i) => ({ i, cost: domain.cost(rows[i][column]) }))
    .sort((p, q) => p.cost - q.cost)
    .find(({ i }) => !domain.vanishes(rows[i][column]))?.i;
}

/** The minors that use every row, by the bits of their columns. With many variables this beats elimination. */
export function maximalMinors<T>(domain: Domain<T>, a: Matrix<T>): Map<number, T> {
  let minors = new Map([[0, domain.one]]);
  for (const row of a) {
    const larger = new Map<number, T>();
    for (const [columns, minor] of minors) {
      let isOdd = false;
      for (let j = row.length - 1; j >= 0; j--) {
        const bit = 1 << j;
        if (columns & bit) isOdd = !isOdd;
        if (columns & bit || domain.isZero(row[j])) continue;
        const term = domain.multiply(minor, isOdd ? domain.negate(row[j]) : row[j]);
        larger.set(columns | bit, domain.add(larger.get(columns | bit) ?? domain.zero, term));
      }
    }
    minors = larger;
  }
  return minors;
}

export function cofactors<T>(domain: Domain<T>, a: Matrix<T>): T[][] {
  const all = 2 ** a.length - 1;
  return a.map((row, i) => {
    const minors = maximalMinors(domain, a.toSpliced(i, 1));
    return row.map((_, j) => {
      const minor = minors.get(all - 2 ** j) ?? domain.zero;
      return (i + j) % 2 ? domain.negate(minor) : minor;
    });
  });
}

/** The coefficients of det(x*I - a), highest power first, built up over the leading blocks of a. */
export function berkowitz<T>(domain: Domain<T>, a: Matrix<T>): T[] {
  let coefficients = [domain.one];
  for (const [k, row] of a.entries()) {
    const above = a.slice(0, k);
    const series = [domain.one, domain.negate(row[k])];
    let vector = above.map((other) => other[k]);
    for (let power = 0; power < k; power++) {
      if (power > 0) vector = above.map((other) => inner(domain, vector, other));
      series.push(domain.negate(inner(domain, vector, row)));
    }
    const previous = coefficients;
    coefficients = series.map((_, d) =>
      inner(domain, previous.slice(0, d + 1), series.slice(0, d + 1).reverse()),
    );
  }
  return coefficients;
}
