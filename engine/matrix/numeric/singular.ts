/**
 * The singular value decomposition by one-sided Jacobi rotations, after a QR factorisation with pivoting
 * (Drmac and Veselic, 2008). It finds small singular values to high relative accuracy.
 */
import { MathError } from '../../number/errors.ts';
import { range } from '../../number/lists.ts';
import {
  adjoint,
  ascending,
  build,
  type Dense,
  divideVector,
  eye,
  length,
  map,
  phase,
  times,
} from './dense.ts';
import { factorQR } from './householder.ts';
import type { Numbers, Vector } from './numbers.ts';

const MOST_SWEEPS = 100;

/** a = U*diag(values)*V', with the values descending. U and V have one column for each value. */
export interface SingularSystem<T> {
  readonly u: Dense<T>;
  readonly values: readonly T[];
  readonly v: Dense<T>;
}

export function singularSystem<T>(numbers: Numbers<T>, a: Dense<T>): SingularSystem<T> {
  const width = a.columns.length;
  if (a.height < width) {
    const { u, values, v } = singularSystem(numbers, adjoint(numbers, a));
    return { u: v, values, v: u };
  }
  const { q, r, order } = factorQR(numbers, a, { width, pivoting: true });
  const scale = width === 0 || numbers.isZero(r.columns[0][0]) ? numbers.one : numbers.abs(r.columns[0][0]);
  const { columns } = map(numbers, adjoint(numbers, r), (entry) => numbers.divide(entry, scale));
  const turns = eye(numbers, width).columns;
  orthogonalize(numbers, columns, turns);
  const lengths = columns.map((x) => length(numbers, x));
  const ranking = range(width).sort((i, k) => ascending(numbers, lengths[k], lengths[i]));
  const ranked = (list: readonly Vector<T>[]) => ({ height: width, columns: ranking.map((j) => list[j]) });
  const right = completed(numbers, ranked(columns), width);
  const places = range(width).sort((i, k) => order[i] - order[k]);
  return {
    u: times(numbers, q, ranked(turns)),
    values: ranking.map((j) => numbers.multiply(lengths[j], scale)),
    v: build(numbers, width, width, (i, j) => right.columns[j][places[i]]),
  };
}

/** Rotates pairs of columns, in place, until all are orthogonal. `turns` gets the same rotations. */
function orthogonalize<T>(
  numbers: Numbers<T>,
  columns: readonly Vector<T>[],
  turns: readonly Vector<T>[],
): void {
  const { add, subtract, multiply, divide, one, log2 } = numbers;
  const size = columns.length;
  const tolerance = Math.log2(size) / 2 + 1 - numbers.bits;
  const squared = (x: Vector<T>) => numbers.real(numbers.inner(x, x, 0));
  for (let [sweep, isTurning] = [0, true]; isTurning; sweep++) {
    if (sweep > MOST_SWEEPS) throw new MathError('The singular values did not converge.');
    isTurning = false;
    const squares = columns.map(squared);
    for (let i = 0; i < size; i++) {
      for (let k = i + 1; k < size; k++) {
        numbers.charge(8 * size);
        const overlap = numbers.inner(columns[i], columns[k], 0);
        const [first, second] = [log2(squares[i]), log2(squares[k])];
        const isUnderflow = Math.min(first, second) < -17 * numbers.bits;
        if (isUnderflow || log2(overlap) <= (first + second) / 2 + tolerance) continue;
        isTurning = true;
        const zeta = divide(
          subtract(squares[i], squares[k]),
          multiply(numbers.from(2), numbers.abs(overlap)),
        );
        const hypotenuse = numbers.sqrt(add(one, multiply(zeta, zeta)));
        const tangent = divide(
          one,
          numbers.isNegative(zeta) ? subtract(zeta, hypotenuse) : add(zeta, hypotenuse),
        );
        const c = divide(one, numbers.sqrt(add(one, multiply(tangent, tangent))));
        const s = multiply(multiply(c, tangent), numbers.conjugate(phase(numbers, overlap)));
        numbers.rotate(columns[i], columns[k], c, s, size);
        numbers.rotate(turns[i], turns[k], c, s, size);
        [squares[i], squares[k]] = [squared(columns[i]), squared(columns[k])];
      }
    }
  }
}

/** Orthogonal columns, of which the last may be zero, scaled to length 1 and extended to `width` columns. */
export function completed<T>(numbers: Numbers<T>, a: Dense<T>, width: number): Dense<T> {
  const { q, r } = factorQR(numbers, a, { width });
  for (const [j, column] of r.columns.entries())
    divideVector(numbers, q.columns[j], numbers.conjugate(phase(numbers, column[j])));
  return q;
}

/** How many singular values stand out from the rounding of the largest, or pass a given log2. */
export function numericRank<T>(
  numbers: Numbers<T>,
  { u, values, v }: SingularSystem<T>,
  negligible?: number,
) {
  const sizes = values.map(numbers.log2);
  const noise = Math.floor(sizes[0]) - numbers.bits + Math.log2(Math.max(u.height, v.height));
  return sizes.filter((size) => size > (negligible ?? noise)).length;
}

export function pseudoinverse<T>(numbers: Numbers<T>, system: SingularSystem<T>, rank: number): Dense<T> {
  const scaled = map(numbers, system.v, (entry, _, j) =>
    j < rank ? numbers.divide(entry, system.values[j]) : numbers.zero,
  );
  return times(numbers, scaled, adjoint(numbers, system.u));
}
