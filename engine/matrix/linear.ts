/**
 * Determinants, inverses, ranks and linear systems for matrices of expressions. Parameters take generic values:
 * a pivot may be zero for some of them, but not for all. Results are in lowest terms.
 */
import { type Context, type Expr, neg, ONE, ZERO } from '../expr/index.ts';
import { range } from '../number/lists.ts';
import { characteristicOf, determinantOf, pivotColumns, reducedEchelon } from './exact/reduce.ts';
import { reduceBySteps } from './exact/row-operations.ts';
import { readMatrix } from './exact/scalars.ts';
import {
  identity,
  type Matrix,
  mapEntries,
  nullVectors,
  type Reduced,
  sideBySide,
  tabulate,
  transpose,
  widthOf,
} from './matrix.ts';
import { floatDeterminant, floatEchelon, floatSolution, isFloatMatrix } from './variable-precision.ts';

export const EXPRESSIONS = { zero: ZERO, one: ONE, negate: neg };

export interface LinearSolution {
  /** The solution X in which every free unknown is 0. */
  readonly particular: Matrix<Expr>;
  /** The indices of the free unknowns. Of unknowns that depend on each other, the later ones are free. */
  readonly free: readonly number[];
  /** For each free unknown, the vector that its value multiplies. */
  readonly nullSpace: Matrix<Expr>;
}

export function determinant(a: Matrix<Expr>, context: Context): Expr {
  const rounded = isFloatMatrix(a) && floatDeterminant(a, context);
  if (rounded) return rounded;
  const { entries, scalars } = readMatrix(a, context);
  return scalars.write(determinantOf(entries, scalars));
}

/** The coefficients of det(x*I - a), from the constant term up. */
export function characteristicCoefficients(a: Matrix<Expr>, context: Context): Expr[] {
  const { entries, scalars } = readMatrix(a, context);
  return characteristicOf(entries, scalars).map(scalars.write).reverse();
}

/** The reduced row echelon form. Given a recorder, it notes the row operations. */
export function rowReduce(a: Matrix<Expr>, context: Context): Reduced<Expr> {
  return isFloatMatrix(a) ? floatEchelon(a, context) : exactEchelon(a, context);
}

function exactEchelon(a: Matrix<Expr>, context: Context): Reduced<Expr> {
  const { entries, scalars } = readMatrix(a, context);
  const { rows, pivots } = context.steps
    ? reduceBySteps(entries, scalars, context.steps)
    : reducedEchelon(entries, scalars);
  return { rows: mapEntries(rows, (f) => scalars.write(f)), pivots };
}

export function rank(a: Matrix<Expr>, context: Context): number {
  if (isFloatMatrix(a)) return floatEchelon(a, context).pivots.length;
  const { entries, scalars } = readMatrix(a.length > widthOf(a) ? transpose(a) : a, context);
  return pivotColumns(entries, scalars).length;
}

/** A basis, as a list of vectors. `width` is for a matrix without rows. */
export function nullSpace(a: Matrix<Expr>, context: Context, width = widthOf(a)): Expr[][] {
  return nullVectors(rowReduce(a, context), width, EXPRESSIONS);
}

/** The basis in reduced echelon form, as a list of vectors. */
export function columnSpace(a: Matrix<Expr>, context: Context): Matrix<Expr> {
  const { rows, pivots } = rowReduce(transpose(a), context);
  return rows.slice(0, pivots.length);
}

/** Every solution of a*X = b, or undefined if there is none. b has a column for each right side. */
export function solveLinear(a: Matrix<Expr>, b: Matrix<Expr>, context: Context): LinearSolution | undefined {
  const [width, both] = [widthOf(a), sideBySide(a, b)];
  const rounded = isFloatMatrix(both) && a.length === width && floatSolution(a, b, context);
  if (rounded) return { particular: rounded, free: [], nullSpace: [] };
  const reduced = rowReduce(both, context);
  const { rows, pivots } = reduced;
  if (pivots.some((column) => column >= width)) return undefined;
  return {
    particular: tabulate(width, widthOf(b), (i, j) => rows[pivots.indexOf(i)]?.[width + j] ?? ZERO),
    free: range(width).filter((j) => !pivots.includes(j)),
    nullSpace: nullVectors(reduced, width, EXPRESSIONS),
  };
}

/** Undefined if the matrix is singular. */
export function inverse(a: Matrix<Expr>, context: Context): Matrix<Expr> | undefined {
  return solveLinear(a, identity<Expr>(a.length, EXPRESSIONS), context)?.particular;
}
