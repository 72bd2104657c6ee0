/** Characteristic polynomials, eigenvalues, the Jordan form and functions of a symbolic matrix. */
import { fromCoefficients } from '../../../../algebra/index.ts';
import {
  asSmallInteger,
  type Expr,
  freshSymbol,
  HALF,
  integer,
  pow,
  type SymbolExpr,
  ZERO,
} from '../../../../expr/index.ts';
import { log } from '../../../../functions/index.ts';
import {
  characteristicCoefficients,
  eigenspaces,
  eigenvalues,
  inverse,
  jordanForm,
  type Matrix,
  matrixExponential,
  matrixFunction,
} from '../../../../matrix/index.ts';
import { tabulate } from '../../../../matrix/matrix.ts';
import type { Dense } from '../../../../matrix/numeric/dense.ts';
import { exponential, logarithm, squareRoot } from '../../../../matrix/numeric/functions.ts';
import type { Numbers } from '../../../../matrix/numeric/numbers.ts';
import { isFloatMatrix, workbench } from '../../../../matrix/variable-precision.ts';
import { MathError } from '../../../../number/errors.ts';
import { range as indices } from '../../../../number/lists.ts';
import {
  type Builtin,
  builtin,
  isScalar,
  isText,
  isVector,
  type Runtime,
  row,
  symScalar,
  toSym,
  type Value,
} from '../../../api/index.ts';
import { asExpr, mainVariable } from '../../symbolic/arguments.ts';
import { flagsOf, matrixDims, NO_SUCH_POWER } from '../shapes.ts';
import { asSquare, fromColumns, fromEntries, fromRows } from './matrices.ts';

function diagonalOf(values: readonly Expr[], runtime: Runtime): Value {
  return fromRows(
    tabulate(values.length, values.length, (i, j) => (i === j ? values[i] : ZERO)),
    runtime,
  );
}

/** The matrix whose eigenvalues are wanted: A, or for eig(A, B), inv(B)*A. */
function pencil([a, b]: readonly Value[], runtime: Runtime): Value {
  if (!b || isText(b)) return a;
  const inverted = inverse(asSquare(b, 'eig', runtime), runtime.context);
  if (!inverted) throw new MathError('In eig(A, B), the matrix B must not be singular.');
  return runtime.apply('mtimes', fromRows(inverted, runtime), a);
}

function eig(args: readonly Value[], runtime: Runtime, nargout: number): Value[] {
  const a = asSquare(pencil(args, runtime), 'eig', runtime);
  const flags = flagsOf(args.slice(args[1] && !isText(args[1]) ? 1 : 0), 'eig', ['vector', 'matrix']);
  const asMatrix = flags.includes('matrix') || (nargout > 1 && !flags.includes('vector'));
  const listed = (values: readonly Expr[]) =>
    asMatrix ? diagonalOf(values, runtime) : fromEntries(values, runtime);
  if (nargout < 2) return [listed(eigenvalues(a, runtime.context))];
  const slots = eigenspaces(a, runtime.context).flatMap(({ value, multiplicity, vectors }) =>
    indices(multiplicity).map((k) => ({ value, vector: vectors.at(k) })),
  );
  const vectors = slots.flatMap(({ vector }) => (vector ? [vector] : []));
  return [
    fromColumns(vectors, a.length, runtime),
    listed(slots.map(({ value }) => value)),
    row(slots.flatMap(({ vector }, k) => (vector ? [k + 1] : []))),
  ];
}

function polynomialIn(x: Expr, a: Matrix<Expr>, runtime: Runtime): Value {
  return fromEntries([fromCoefficients(characteristicCoefficients(a, runtime.context), x)], runtime);
}

function coefficientRow(a: Matrix<Expr>, runtime: Runtime): Value {
  return fromRows([characteristicCoefficients(a, runtime.context).reverse()], runtime);
}

/** In x, or in t if the matrix holds x. A vector is a list of roots, and gives coefficients. */
function poly([value, variable]: readonly Value[], runtime: Runtime): Value {
  const array = toSym(value, runtime);
  if (isVector(array) && !isScalar(array) && !variable)
    return coefficientRow(asSquare(diagonalOf(array.items, runtime), 'poly', runtime), runtime);
  const isFree = freshSymbol('x', ...array.items).name === 'x';
  const x = variable
    ? asExpr(variable, runtime, 'The variable')
    : freshSymbol(isFree ? 'x' : 't', ...array.items);
  return polynomialIn(x, asSquare(array, 'poly', runtime), runtime);
}

export const charpoly = builtin('charpoly', [1, 2], ([value, variable], runtime) => {
  const a = asSquare(value, 'charpoly', runtime);
  return variable
    ? polynomialIn(asExpr(variable, runtime, 'The variable'), a, runtime)
    : coefficientRow(a, runtime);
});

export const jordan = builtin('jordan', 1, ([value], runtime, nargout) => {
  const { basis, form } = jordanForm(asSquare(value, 'jordan', runtime), runtime.context, nargout > 1);
  return (nargout > 1 ? [basis, form] : [form]).map((rows) => fromRows(rows, runtime));
});

type FloatFunction = <T>(numbers: Numbers<T>, a: Dense<T>) => Dense<T>;

/** A function with a floating-point algorithm of its own, which a matrix of floats gets. */
function withFloatForm(
  name: string,
  rounded: FloatFunction,
  exact: (a: Matrix<Expr>, runtime: Runtime) => Matrix<Expr>,
) {
  return builtin(name, 1, ([value], runtime) => {
    const a = asSquare(value, name, runtime);
    if (!isFloatMatrix(a)) return fromRows(exact(a, runtime), runtime);
    const bench = workbench(a, runtime.context);
    // An exponential's entries may truly differ by many orders of magnitude, so none is dropped as noise.
    const scale = rounded === exponential ? -Infinity : undefined;
    return fromRows(bench.write(rounded(bench.numbers, bench.a), scale), runtime);
  });
}

function applied(
  f: (z: SymbolExpr) => Expr,
  a: Matrix<Expr>,
  { context }: Runtime,
  ...others: Expr[]
): Matrix<Expr> {
  const z = freshSymbol('z', ...others, ...context.assumptions.conditions);
  return matrixFunction(a, f(z), z, context);
}

function mpower(args: readonly Value[], runtime: Runtime): Value {
  const [base, exponent] = args.map((arg) => toSym(arg, runtime));
  const [height, width] = matrixDims(isScalar(base) ? exponent : base, '^');
  if (height !== width || !(isScalar(base) || isScalar(exponent))) throw new MathError(NO_SUCH_POWER);
  const [c] = isScalar(base) ? base.items : exponent.items;
  const a = asSquare(isScalar(base) ? exponent : base, '^', runtime);
  const whole = isScalar(base) ? undefined : asSmallInteger(c);
  if (whole === undefined)
    return fromRows(
      applied((z) => (isScalar(base) ? pow(c, z) : pow(z, c)), a, runtime, c),
      runtime,
    );
  if (!inverse(a, runtime.context)) throw new MathError('A singular matrix has no negative powers.');
  return runtime.apply('inv', runtime.apply('mpower', base, symScalar(integer(-whole))));
}

export const funm = builtin('funm', 2, ([value, f], runtime) => {
  const a = asSquare(value, 'funm', runtime);
  if (f.kind === 'function') {
    const formula = (z: SymbolExpr) =>
      asExpr(runtime.apply(f, symScalar(z)), runtime, "The function's value");
    return fromRows(applied(formula, a, runtime, ...a.flat()), runtime);
  }
  const formula = asExpr(f, runtime, 'The function');
  return fromRows(matrixFunction(a, formula, mainVariable(f, runtime), runtime.context), runtime);
});

export const spectral: readonly Builtin[] = [
  builtin('eig', [1, 3], eig),
  builtin('poly', [1, 2], poly),
  builtin('mpower', 2, mpower),
  withFloatForm('expm', exponential, (a, { context }) => matrixExponential(a, context)),
  withFloatForm('sqrtm', squareRoot, (a, runtime) => applied((z) => pow(z, HALF), a, runtime)),
  withFloatForm('logm', logarithm, (a, runtime) => applied(log, a, runtime)),
];
