/** Floating-point matrices, stored by columns. An algorithm changes only the copies that it made itself. */

import { range } from '../../number/lists.ts';
import type { Numbers, Vector } from './numbers.ts';

export interface Dense<T> {
  readonly height: number;
  readonly columns: readonly Vector<T>[];
}

export function build<T>(
  numbers: Numbers<T>,
  height: number,
  width: number,
  entry: (i: number, j: number) => T,
): Dense<T> {
  const columns = range(width).map((j) => {
    numbers.charge(height);
    const column = numbers.zeros(height);
    for (let i = 0; i < height; i++) column[i] = entry(i, j);
    return column;
  });
  return { height, columns };
}

export function map<T, U>(numbers: Numbers<U>, a: Dense<T>, change: (entry: T, i: number, j: number) => U) {
  return build(numbers, a.height, a.columns.length, (i, j) => change(a.columns[j][i], i, j));
}

export function copyColumns<T>(a: Dense<T>): Vector<T>[] {
  return a.columns.map((column) => column.slice());
}

export function diagonal<T>(
  numbers: Numbers<T>,
  values: readonly T[],
  height = values.length,
  width = height,
) {
  return build(numbers, height, width, (i, j) => (i === j ? values[i] : numbers.zero));
}

export function eye<T>(numbers: Numbers<T>, height: number, width = height): Dense<T> {
  return build(numbers, height, width, (i, j) => (i === j ? numbers.one : numbers.zero));
}

/** The conjugate transpose. */
export function adjoint<T>(numbers: Numbers<T>, a: Dense<T>): Dense<T> {
  return build(numbers, a.columns.length, a.height, (i, j) => numbers.conjugate(a.columns[i][j]));
}

export function times<T>(numbers: Numbers<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  const columns = b.columns.map((weights) => {
    numbers.charge(a.height * weights.length);
    const total = numbers.zeros(a.height);
    for (const [k, column] of a.columns.entries()) {
      if (!numbers.isZero(weights[k])) numbers.addMultiple(total, weights[k], column, 0, a.height);
    }
    return total;
  });
  return { height: a.height, columns };
}

/** a + factor*b. */
export function plusMultiple<T>(numbers: Numbers<T>, a: Dense<T>, factor: T, b: Dense<T>): Dense<T> {
  const columns = copyColumns(a);
  for (const [j, column] of columns.entries()) numbers.addMultiple(column, factor, b.columns[j], 0, a.height);
  return { height: a.height, columns };
}

export function divideVector<T>(numbers: Numbers<T>, x: Vector<T>, divisor: T, from = 0): void {
  for (let k = from; k < x.length; k++) x[k] = numbers.divide(x[k], divisor);
}

/** The place of the first entry of largest modulus, from `from` on. */
export function largestAt<T>(numbers: Numbers<T>, x: Vector<T>, from = 0): number {
  let [place, size] = [from, -Infinity];
  for (let k = from; k < x.length; k++) {
    const other = numbers.log2(x[k]);
    if (other > size) {
      place = k;
      size = other;
    }
  }
  return place;
}

/** The Euclidean length from `from` on. Where the squares would leave the range of doubles, it scales first. */
export function length<T>(numbers: Numbers<T>, x: Vector<T>, from = 0): T {
  const squares = numbers.real(numbers.inner(x, x, from));
  if (from >= x.length || Math.abs(numbers.log2(squares)) < 900) return numbers.sqrt(squares);
  const scale = numbers.abs(x[largestAt(numbers, x, from)]);
  if (!Number.isFinite(numbers.log2(scale))) return numbers.add(scale, squares);
  const scaled = x.slice(from);
  divideVector(numbers, scaled, scale);
  return numbers.multiply(scale, numbers.sqrt(numbers.real(numbers.inner(scaled, scaled, 0))));
}

/** The base-2 logarithm of the Frobenius norm. */
export function logNorm<T>(numbers: Numbers<T>, a: Dense<T>): number {
  const lengths = build(numbers, a.columns.length, 1, (j) => length(numbers, a.columns[j]));
  return numbers.log2(length(numbers, lengths.columns[0]));
}

/** a/|a|, and 1 for zero. */
export function phase<T>(numbers: Numbers<T>, a: T): T {
  return numbers.isZero(a) ? numbers.one : numbers.divide(a, numbers.abs(a));
}

/** Orders by real part. */
export function ascending<T>(numbers: Numbers<T>, a: T, b: T): number {
  return (
    Number(numbers.isNegative(numbers.subtract(b, a))) - Number(numbers.isNegative(numbers.subtract(a, b)))
  );
}

export function isHermitian<T>(numbers: Numbers<T>, { columns }: Dense<T>): boolean {
  const mirrors = (entry: T, other: T) => numbers.isZero(numbers.subtract(entry, numbers.conjugate(other)));
  return columns.every((column, j) => columns.every((other, i) => i > j || mirrors(column[i], other[j])));
}

export function isReal<T>(numbers: Numbers<T>, { columns }: Dense<T>): boolean {
  const isOnLine = (entry: T) => numbers.isZero(numbers.subtract(entry, numbers.real(entry)));
  return columns.every((column) => [...column].every(isOnLine));
}
