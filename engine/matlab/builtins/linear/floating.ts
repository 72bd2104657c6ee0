/** The results of the factorisations, arranged as the language returns them, for doubles and for vpa alike. */
import { adjoint, build, type Dense, diagonal } from '../../../matrix/numeric/dense.ts';
import { cholesky, factorLU } from '../../../matrix/numeric/elimination.ts';
import { factorQR } from '../../../matrix/numeric/householder.ts';
import type { Numbers } from '../../../matrix/numeric/numbers.ts';
import { completed, numericRank, pseudoinverse, singularSystem } from '../../../matrix/numeric/singular.ts';
import { MathError } from '../../../number/errors.ts';
import { row, scalar, type Value } from '../../api/index.ts';
import { NOT_DEFINITE } from './shapes.ts';

/** One kind of floating-point number, and the way to and from the language's arrays. */
export interface Bench<T> {
  readonly numbers: Numbers<T>;
  /** The bits to which the entries are known, which may be fewer than are worked with. */
  readonly givenBits: number;
  read(value: Value): Dense<T>;
  write(a: Dense<T>): Value;
}

export function columnOf<T>({ numbers, write }: Bench<T>, values: readonly T[]): Value {
  return write(build(numbers, values.length, 1, (i) => values[i]));
}

export function luResults<T>(
  { numbers, read, write }: Bench<T>,
  value: Value,
  nargout: number,
  asVector: boolean,
) {
  const { packed, order } = factorLU(numbers, read(value));
  if (nargout < 2) return [write(packed)];
  const { height, columns } = packed;
  const { zero, one } = numbers;
  const depth = Math.min(height, columns.length);
  const lower = build(numbers, height, depth, (row, j) => {
    const i = nargout === 2 ? order.indexOf(row) : row;
    return i > j ? columns[j][i] : i === j ? one : zero;
  });
  const upper = build(numbers, depth, columns.length, (i, j) => (i <= j ? columns[j][i] : zero));
  const exchanges = build(numbers, height, height, (i, j) => (order[i] === j ? one : zero));
  return [write(lower), write(upper), asVector ? row(order.map((i) => i + 1)) : write(exchanges)];
}

export function qrResults<T>(
  { numbers, read, write }: Bench<T>,
  value: Value,
  nargout: number,
  flags: string[],
) {
  const a = read(value);
  const size = a.columns.length;
  const width = flags.includes('econ') ? Math.min(a.height, size) : a.height;
  const { q, r, order } = factorQR(numbers, a, { width, pivoting: nargout > 2 });
  if (nargout < 2) return [write(r)];
  const exchanges = build(numbers, size, size, (i, j) => (order[j] === i ? numbers.one : numbers.zero));
  return [write(q), write(r), flags.includes('vector') ? row(order.map((j) => j + 1)) : write(exchanges)];
}

export function cholResults<T>(
  { numbers, read, write }: Bench<T>,
  value: Value,
  nargout: number,
  isLower: boolean,
) {
  const a = read(value);
  const oriented = (m: Dense<T>) => (isLower ? adjoint(numbers, m) : m);
  const factor = cholesky(numbers, oriented(a));
  if (factor.height < a.height && nargout < 2) throw new MathError(NOT_DEFINITE);
  return [write(oriented(factor)), scalar(factor.height < a.height ? factor.height + 1 : 0)];
}

export function svdResults<T>(bench: Bench<T>, value: Value, nargout: number, isCompact: boolean): Value[] {
  const { numbers, read, write } = bench;
  const { u, values, v } = singularSystem(numbers, read(value));
  if (nargout < 2) return [columnOf(bench, values)];
  const [left, right] = [u, v].map((m) =>
    isCompact || m.height === values.length ? m : completed(numbers, m, m.height),
  );
  return [left, diagonal(numbers, values, left.columns.length, right.columns.length), right].map(write);
}

/** The singular value decomposition with the rank that it shows. `tolerance` replaces the usual one. */
function rankRevealed<T>({ numbers, read, givenBits }: Bench<T>, value: Value, tolerance?: number) {
  const system = singularSystem(numbers, read(value));
  const rank = numericRank(
    { ...numbers, bits: givenBits },
    system,
    tolerance === undefined ? undefined : Math.log2(tolerance),
  );
  return { ...system, rank };
}

export function rankResult<T>(bench: Bench<T>, value: Value, tolerance?: number): Value {
  return scalar(rankRevealed(bench, value, tolerance).rank);
}

export function orthResult<T>(bench: Bench<T>, value: Value, tolerance?: number): Value {
  const { u, rank } = rankRevealed(bench, value, tolerance);
  return bench.write({ ...u, columns: u.columns.slice(0, rank) });
}

export function nullResult<T>(bench: Bench<T>, value: Value, tolerance?: number): Value {
  const { v, rank } = rankRevealed(bench, value, tolerance);
  const { columns } = completed(bench.numbers, v, v.height);
  return bench.write({ ...v, columns: columns.slice(rank) });
}

export function pinvResult<T>(bench: Bench<T>, value: Value, tolerance?: number): Value {
  const system = rankRevealed(bench, value, tolerance);
  return bench.write(pseudoinverse(bench.numbers, system, system.rank));
}
