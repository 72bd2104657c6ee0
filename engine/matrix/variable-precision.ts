/**
 * Matrices of variable-precision numbers. They are read as exact, worked on in big floats with over twice the
 * bits, and rounded once at the end.
 */

import { floatDigits } from '../algebra/index.ts';
import { evaluateAt, fromBigComplex } from '../evaluate/index.ts';
import { type Context, type Expr, Flag, isConstant, some } from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, BigFloat } from '../number/types.ts';
import { type Matrix, type Reduced, sideBySide, tabulate, widthOf } from './matrix.ts';
import { build, type Dense, isHermitian, length, logNorm } from './numeric/dense.ts';
import { eigensystem, eigenvaluesOf } from './numeric/eigen.ts';
import {
  determinantOfFactored,
  factorLU,
  logCondition,
  reduceRows,
  solveFactored,
} from './numeric/elimination.ts';
import { bigNumbers, type Numbers } from './numeric/numbers.ts';

const GUARD_BITS = 64;
/** Entries of very different sizes get more bits, up to this many. */
const MOST_RANGE_BITS = 4000;
const LARGEST_CLUSTER = 8;

export function isNumericMatrix(a: Matrix<Expr>): boolean {
  const hasNoValue = (e: Expr) => e.kind === 'call' && e.fn.isAbstract === true;
  return a.every((row) => row.every((e) => isConstant(e) && !some(e, hasNoValue)));
}

/** Whether every entry is a number, and some are floats. */
export function isFloatMatrix(a: Matrix<Expr>): boolean {
  return a.some((row) => row.some((e) => e.flags & Flag.float)) && isNumericMatrix(a);
}

export interface Workbench {
  readonly numbers: Numbers<BigComplex>;
  readonly a: Dense<BigComplex>;
  /** The bits that the entries were given with. */
  readonly givenBits: number;
  read(b: Matrix<Expr>): Dense<BigComplex>;
  /** Rounds a result. What is lost in the noise beside its largest entry, or beside 2^scale, is zero. */
  write(result: Dense<BigComplex>, scale?: number): Expr[][];
  writeList(values: readonly BigComplex[]): Expr[];
}

/** The digits are those of the matrix's floats, or else the session's. */
export function workbench(a: Matrix<Expr>, context: Context, multiple = 2): Workbench {
  const { budget } = context;
  const digits = floatDigits(a.flat()) || context.digits;
  const givenBits = Math.ceil(digits * Math.log2(10));
  const numberFor = (e: Expr, bits: number) => {
    const value = e.flags & Flag.nonFinite ? undefined : evaluateAt(e, new Map(), { bits, budget });
    if (!value) throw new MathError('The matrix must not hold Inf or NaN.');
    return value;
  };
  const sizes = a.flatMap((row) => row.map((e) => Z.magnitude(numberFor(e, 8)))).filter(Number.isFinite);
  sizes.sort((p, q) => p - q);
  const range = Math.min((sizes.at(-1) ?? 0) - (sizes[0] ?? 0), MOST_RANGE_BITS);
  const bits = multiple * givenBits + GUARD_BITS + range;
  const numbers = bigNumbers({ bits, budget });
  const read = (b: Matrix<Expr>) =>
    build(numbers, b.length, widthOf(b), (i, j) => numberFor(b[i][j], bits + 8));
  const write = (result: Dense<BigComplex>, scale = logNorm(numbers, result)) =>
    tabulate(result.height, result.columns.length, (i, j) => {
      const z = result.columns[j][i];
      const noise = Math.max(scale - bits + GUARD_BITS / 2, Z.magnitude(z) - givenBits - GUARD_BITS / 4);
      const kept = (x: BigFloat) => (F.magnitude(x) < noise ? F.ZERO : x);
      return fromBigComplex(Z.of(kept(z.re), kept(z.im)), digits);
    });
  const writeList = (values: readonly BigComplex[]) =>
    write({ height: values.length, columns: [[...values]] }).flat();
  return { numbers, a: read(a), givenBits, read, write, writeList };
}

/** The factorisation, unless the matrix is so near a singular one that the guard bits would not cover it. */
function wellFactored({ numbers, a, givenBits }: Workbench) {
  const factored = factorLU(numbers, a);
  return logCondition(numbers, a, factored) < numbers.bits - givenBits - 16 ? factored : undefined;
}

export function floatDeterminant(a: Matrix<Expr>, context: Context): Expr | undefined {
  const bench = workbench(a, context);
  const factored = wellFactored(bench);
  return factored && bench.writeList([determinantOfFactored(bench.numbers, factored)])[0];
}

export function floatSolution(a: Matrix<Expr>, b: Matrix<Expr>, context: Context): Expr[][] | undefined {
  const whole = workbench(sideBySide(a, b), context);
  const factored = wellFactored({ ...whole, a: { ...whole.a, columns: whole.a.columns.slice(0, a.length) } });
  const sides = { ...whole.a, columns: whole.a.columns.slice(a.length) };
  return factored && whole.write(solveFactored(whole.numbers, factored, sides));
}

/** An entry counts as zero if rounding the entries of its column to their digits could account for it. */
export function floatEchelon(given: Matrix<Expr>, context: Context): Reduced<Expr> {
  const { numbers, a, givenBits, write } = workbench(given, context);
  const slack = Math.min(givenBits / 4, 4 + Math.log2(Math.max(a.height, a.columns.length)));
  const negligible = (j: number) => numbers.log2(length(numbers, a.columns[j])) - givenBits + slack;
  const { reduced, pivots } = reduceRows(numbers, a, negligible);
  return { rows: write(reduced), pivots };
}

/** A cluster of m eigenvalues may be one defective eigenvalue, which needs m times the bits. */
export function floatEigensystem(a: Matrix<Expr>, context: Context, withVectors = true) {
  const solved = (multiple: number) => {
    const bench = workbench(a, context, multiple);
    if (withVectors) return { bench, ...eigensystem(bench.numbers, bench.a) };
    return { bench, values: eigenvaluesOf(bench.numbers, bench.a), vectors: { height: 0, columns: [] } };
  };
  const first = solved(2);
  const cluster = isHermitian(first.bench.numbers, first.bench.a)
    ? 1
    : largestCluster(first.bench, first.values);
  const { bench, values, vectors } = cluster > 1 ? solved(2 * cluster) : first;
  const { numbers } = bench;
  const noise =
    logNorm(numbers, bench.a) + (cluster > 1 ? numbers.bits * (1 - 1 / cluster) - GUARD_BITS / 4 : 0);
  return {
    values: bench.write({ height: a.length, columns: [[...values]] }, noise).flat(),
    vectors: bench.write(vectors),
  };
}

function largestCluster({ numbers, a }: Workbench, values: readonly BigComplex[]): number {
  const scale = logNorm(numbers, a);
  const gaps = values.map((z) => values.map((w) => numbers.log2(numbers.subtract(z, w))));
  const holds = (m: number) =>
    gaps.some((row) => row.filter((gap) => gap < scale - numbers.bits / m + 4).length >= m);
  let size = Math.min(values.length, LARGEST_CLUSTER);
  while (size > 1 && !holds(size)) size--;
  return size;
}
