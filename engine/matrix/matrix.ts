/** Matrices as lists of rows, and the operations that need only the arithmetic of a ring. */

import { range } from '../number/lists.ts';
import type { Field } from '../poly/field.ts';

export type Matrix<T> = readonly (readonly T[])[];

/** A commutative ring without zero divisors. `divide` is asked only for quotients that are exact. */
export type Domain<T> = Field<T>;

export function widthOf<T>(a: Matrix<T>): number {
  return a[0]?.length ?? 0;
}

export function tabulate<T>(height: number, width: number, entry: (i: number, j: number) => T): T[][] {
  return range(height).map((i) => range(width).map((j) => entry(i, j)));
}

export function mapEntries<T, U>(a: Matrix<T>, change: (entry: T, i: number, j: number) => U): U[][] {
  return a.map((row, i) => row.map((entry, j) => change(entry, i, j)));
}

export function transpose<T>(a: Matrix<T>, width = widthOf(a)): T[][] {
  return tabulate(width, a.length, (i, j) => a[j][i]);
}

export function identity<T>(size: number, { zero, one }: { readonly zero: T; readonly one: T }): T[][] {
  return tabulate(size, size, (i, j) => (i === j ? one : zero));
}

export function sideBySide<T>(a: Matrix<T>, b: Matrix<T>): T[][] {
  return a.map((row, i) => [...row, ...b[i]]);
}

/** The sum of the products u[k]*v[k] over the entries of u. */
export function inner<T>(domain: Domain<T>, u: readonly T[], v: readonly T[]): T {
  domain.budget.tick(1 + (u.length >> 2));
  let total = domain.zero;
  for (let k = 0; k < u.length; k++) {
    if (!domain.isZero(u[k]) && !domain.isZero(v[k])) total = domain.add(total, domain.multiply(u[k], v[k]));
  }
  return total;
}

export function multiply<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): T[][] {
  const columns = transpose(b);
  return a.map((row) => columns.map((column) => inner(domain, row, column)));
}

/** a + c*I. */
export function addToDiagonal<T>(domain: Domain<T>, a: Matrix<T>, c: T): T[][] {
  return mapEntries(a, (entry, i, j) => (i === j ? domain.add(entry, c) : entry));
}

/** The diagonal blocks of the block triangular form: the sets of indices that reach each other (Warshall). */
export function diagonalBlocks<T>(a: Matrix<T>, isZero: (entry: T) => boolean): T[][][] {
  const reaches = mapEntries(a, (entry, i, j) => i === j || !isZero(entry));
  const all = range(a.length);
  for (const k of all) {
    for (const i of all) if (reaches[i][k]) reaches[i] = reaches[i].map((holds, j) => holds || reaches[k][j]);
  }
  return all
    .map((i) => all.filter((j) => reaches[i][j] && reaches[j][i]))
    .filter((block, i) => block[0] === i)
    .map((block) => block.map((i) => block.map((j) => a[i][j])));
}

/** A reduced row echelon form. */
export interface Reduced<T> {
  readonly rows: Matrix<T>;
  /** The column of the leading 1 in each row that is not zero. */
  readonly pivots: readonly number[];
}

/** A basis of the null space: one vector for each of the first `width` columns that has no pivot. */
export function nullVectors<T>(
  { rows, pivots }: Reduced<T>,
  width: number,
  { zero, one, negate }: Pick<Domain<T>, 'zero' | 'one' | 'negate'>,
): T[][] {
  const columns = range(width);
  return columns
    .filter((free) => !pivots.includes(free))
    .map((free) =>
      columns.map((j) =>
        j === free ? one : pivots.includes(j) ? negate(rows[pivots.indexOf(j)][free]) : zero,
      ),
    );
}
