/** Eigenvalues, and eigenvectors of length 1, from the Schur form. */

import { range } from '../../number/lists.ts';
import {
  ascending,
  build,
  copyColumns,
  type Dense,
  divideVector,
  isHermitian,
  isReal,
  largestAt,
  length,
  logNorm,
  map,
  phase,
  times,
} from './dense.ts';
import type { Numbers, Vector } from './numbers.ts';
import { schur } from './schur.ts';

export interface Eigensystem<T> {
  readonly values: readonly T[];
  readonly vectors: Dense<T>;
}

/** The numbers must be complex unless the matrix is symmetric. A Hermitian matrix's eigenvalues ascend. */
export function eigensystem<T>(numbers: Numbers<T>, a: Dense<T>): Eigensystem<T> {
  if (isHermitian(numbers, a)) return hermitianSystem(numbers, a);
  const { balanced, scales } = balance(numbers, a);
  const { t, q } = schur(numbers, balanced);
  const values = t.columns.map((column, j) => column[j]);
  const unscaled = times(numbers, q, triangularVectors(numbers, t));
  const columns = copyColumns(map(numbers, unscaled, (entry, i) => numbers.multiply(entry, scales[i])));
  for (const x of columns) divideVector(numbers, x, phase(numbers, x[largestAt(numbers, x)]));
  const system = { values, vectors: { height: a.height, columns } };
  const paired = isReal(numbers, a) ? withConjugatePairs(numbers, system) : system;
  for (const x of paired.vectors.columns) divideVector(numbers, x, length(numbers, x));
  return paired;
}

/** The same eigenvalues in the same order, without the vectors. */
export function eigenvaluesOf<T>(numbers: Numbers<T>, a: Dense<T>): readonly T[] {
  const hermitian = isHermitian(numbers, a);
  const { t } = schur(numbers, hermitian ? a : balance(numbers, a).balanced, {
    hermitian,
    diagonalOnly: true,
  });
  const values = t.columns.map((column, j) => column[j]);
  if (hermitian) return values.map(numbers.real).sort((x, y) => ascending(numbers, x, y));
  const vectors = build(numbers, 0, values.length, () => numbers.zero);
  return isReal(numbers, a) ? withConjugatePairs(numbers, { values, vectors }).values : values;
}

function hermitianSystem<T>(numbers: Numbers<T>, a: Dense<T>): Eigensystem<T> {
  const { t, q } = schur(numbers, a, { hermitian: true });
  const values = t.columns.map((column, j) => numbers.real(column[j]));
  const order = range(a.height).sort((i, k) => ascending(numbers, values[i], values[k]));
  for (const x of q.columns) divideVector(numbers, x, phase(numbers, x[a.height - 1]));
  return { values: order.map((j) => values[j]), vectors: { ...q, columns: order.map((j) => q.columns[j]) } };
}

/** Scales by powers of two until each row is about as long as its column (Parlett and Reinsch, 1969). */
function balance<T>(numbers: Numbers<T>, a: Dense<T>): { balanced: Dense<T>; scales: T[] } {
  const columns = copyColumns(a);
  const scales = columns.map(() => numbers.one);
  for (let [round, isChanging] = [0, true]; isChanging && round < 50; round++) {
    isChanging = false;
    for (const [k, column] of columns.entries()) {
      const [row] = build(numbers, a.height, 1, (j) => columns[j][k]).columns;
      const places = Math.trunc(
        (numbers.log2(length(numbers, row)) - numbers.log2(length(numbers, column))) / 2,
      );
      if (!Number.isFinite(places) || places === 0) continue;
      const factor = numbers.from(2 ** Math.max(-200, Math.min(200, places)));
      for (const [j, other] of columns.entries()) {
        column[j] = numbers.multiply(column[j], factor);
        other[k] = numbers.divide(other[k], factor);
      }
      scales[k] = numbers.multiply(scales[k], factor);
      isChanging = true;
    }
  }
  return { balanced: { height: a.height, columns }, scales };
}

/** By back substitution. Where an eigenvalue is repeated, the zero divisor is replaced by a rounding error. */
function triangularVectors<T>(numbers: Numbers<T>, t: Dense<T>): Dense<T> {
  const size = logNorm(numbers, t);
  const largest = t.columns
    .map((x) => x[largestAt(numbers, x)])
    .find((entry) => numbers.log2(entry) > size - 20);
  const tiny = range(numbers.bits).reduce(
    (x) => numbers.multiply(x, numbers.from(0.5)),
    largest ?? numbers.one,
  );
  const columns = t.columns.map((own, j) => {
    numbers.charge(j * j);
    const x = numbers.zeros(t.height);
    x[j] = numbers.one;
    for (let k = j; k >= 0; k--) {
      if (k < j) {
        const gap = numbers.subtract(own[j], t.columns[k][k]);
        const isRepeated = numbers.log2(gap) < size - numbers.bits + 4;
        const isFree = isRepeated && numbers.log2(x[k]) < size - numbers.bits + 4;
        x[k] = isFree ? numbers.zero : numbers.divide(x[k], numbers.isZero(gap) ? tiny : gap);
        if (numbers.log2(x[k]) > 200) divideVector(numbers, x, x[k]);
      }
      numbers.addMultiple(x, x[k], t.columns[k], 0, k);
    }
    return x;
  });
  return { height: t.height, columns };
}

/** For a real matrix: each eigenvalue is made exactly real, or exactly the conjugate of the one after it. */
function withConjugatePairs<T>(numbers: Numbers<T>, { values, vectors }: Eigensystem<T>): Eigensystem<T> {
  const { conjugate, multiply, real, subtract } = numbers;
  const changed = (j: number, change: (entry: T) => T) =>
    build(numbers, vectors.height, 1, (i) => change(vectors.columns[j][i])).columns[0];
  const minusI = numbers.negate(numbers.sqrt(numbers.from(-1)));
  const found: [value: T, vector: Vector<T>][] = [];
  for (let left = range(values.length); left.length > 0; ) {
    const [j] = left;
    const distance = (k: number) => numbers.log2(subtract(values[k], conjugate(values[j])));
    const mate = left.reduce((best, k) => (distance(k) < distance(best) - 1 ? k : best));
    left = left.filter((k) => k !== j && k !== mate);
    if (mate === j) found.push([real(values[j]), changed(j, real)]);
    else {
      const upper = numbers.isNegative(multiply(values[j], minusI)) ? mate : j;
      found.push(
        [values[upper], vectors.columns[upper]],
        [conjugate(values[upper]), changed(upper, conjugate)],
      );
    }
  }
  return { values: found.map(([value]) => value), vectors: { ...vectors, columns: found.map(([, x]) => x) } };
}
