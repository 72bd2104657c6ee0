/** Householder reflections: the QR factorisation, least squares, and the Hessenberg form. */

import { range } from '../../number/lists.ts';
import { build, copyColumns, type Dense, divideVector, eye, length, phase } from './dense.ts';
import { substituteBack } from './elimination.ts';
import type { Numbers, Vector } from './numbers.ts';

/** I - weight*v*v', where v is zero before `from`. */
interface Reflection<T> {
  readonly v: Vector<T>;
  readonly weight: T;
  readonly from: number;
}

/** Makes the entries of x after `from` zero, in place. Undefined if they are zero already. */
function annihilate<T>(numbers: Numbers<T>, x: Vector<T>, from: number): Reflection<T> | undefined {
  if (numbers.isZero(length(numbers, x, from + 1))) return undefined;
  const image = numbers.negate(numbers.multiply(phase(numbers, x[from]), length(numbers, x, from)));
  const lead = numbers.subtract(x[from], image);
  const v = x.slice();
  divideVector(numbers, v, lead, from);
  v[from] = numbers.one;
  for (let k = from; k < x.length; k++) x[k] = k === from ? image : numbers.zero;
  return { v, weight: numbers.abs(numbers.divide(lead, image)), from };
}

function reflect<T>(numbers: Numbers<T>, { v, weight, from }: Reflection<T>, columns: readonly Vector<T>[]) {
  numbers.charge(2 * v.length * columns.length);
  for (const x of columns) {
    const factor = numbers.negate(numbers.multiply(weight, numbers.inner(v, x, from)));
    numbers.addMultiple(x, factor, v, from, x.length);
  }
}

function reflectOnRight<T>(
  numbers: Numbers<T>,
  { v, weight, from }: Reflection<T>,
  columns: readonly Vector<T>[],
) {
  const size = v.length;
  numbers.charge(2 * size * size);
  const image = numbers.zeros(size);
  for (let j = from; j < size; j++) numbers.addMultiple(image, v[j], columns[j], 0, size);
  for (let j = from; j < size; j++)
    numbers.addMultiple(
      columns[j],
      numbers.negate(numbers.multiply(weight, numbers.conjugate(v[j]))),
      image,
      0,
      size,
    );
}

function triangulate<T>(numbers: Numbers<T>, a: Dense<T>, pivoting: boolean) {
  const columns = copyColumns(a);
  const order = range(columns.length);
  const reflections: Reflection<T>[] = [];
  for (let j = 0; j < Math.min(a.height, columns.length); j++) {
    if (pivoting) {
      const sizes = columns.map((column, k) =>
        k < j ? -Infinity : numbers.log2(length(numbers, column, j)),
      );
      const chosen = sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), j);
      [columns[j], columns[chosen]] = [columns[chosen], columns[j]];
      [order[j], order[chosen]] = [order[chosen], order[j]];
    }
    const reflection = annihilate(numbers, columns[j], j);
    if (!reflection) continue;
    reflect(numbers, reflection, columns.slice(j + 1));
    reflections.push(reflection);
  }
  return { columns, order, reflections };
}

/** Q*R is a with its columns in the given order. Q has `width` orthonormal columns. */
export function factorQR<T>(numbers: Numbers<T>, a: Dense<T>, { width = a.height, pivoting = false } = {}) {
  const { columns, order, reflections } = triangulate(numbers, a, pivoting);
  const q = eye(numbers, a.height, width);
  for (const reflection of reflections.toReversed()) reflect(numbers, reflection, q.columns);
  const r: Dense<T> = { height: width, columns: columns.map((column) => column.slice(0, width)) };
  return { q, r, order };
}

/** The X that makes a*X - b shortest, with at most `rank` rows that are not zero. */
export function leastSquares<T>(
  numbers: Numbers<T>,
  a: Dense<T>,
  b: Dense<T>,
): { x: Dense<T>; rank: number } {
  const { columns, order, reflections } = triangulate(numbers, a, true);
  const sizes = columns.slice(0, a.height).map((column, j) => numbers.log2(column[j]));
  const negligible = sizes[0] - numbers.bits + Math.log2(Math.max(a.height, columns.length));
  const rank = sizes.filter((size) => !(size <= negligible)).length;
  const sides = copyColumns(b);
  for (const reflection of reflections) reflect(numbers, reflection, sides);
  for (const side of sides) substituteBack(numbers, columns, side, rank);
  const places = range(columns.length).sort((i, k) => order[i] - order[k]);
  const x = build(numbers, columns.length, sides.length, (i, j) =>
    places[i] < rank ? sides[j][places[i]] : numbers.zero,
  );
  return { x, rank };
}

/** a = Q*H*Q', where H is zero below its first subdiagonal. */
export function hessenberg<T>(numbers: Numbers<T>, a: Dense<T>): { h: Dense<T>; q: Dense<T> } {
  const [columns, q] = [copyColumns(a), eye(numbers, a.height)];
  for (let j = 0; j + 2 < a.height; j++) {
    const reflection = annihilate(numbers, columns[j], j + 1);
    if (!reflection) continue;
    reflect(numbers, reflection, columns.slice(j + 1));
    reflectOnRight(numbers, reflection, columns);
    reflectOnRight(numbers, reflection, q.columns);
  }
  return { h: { height: a.height, columns }, q };
}
