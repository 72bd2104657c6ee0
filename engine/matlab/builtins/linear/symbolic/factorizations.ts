/** Factorisations of a symbolic matrix. One of floats gets the same algorithms as doubles do. */
import { type Expr, ONE, ZERO } from '../../../../expr/index.ts';
import {
  choleskyFactor,
  luFactors,
  type Matrix,
  orthogonalBasis,
  pseudoinverse,
  qrFactors,
  singularValues,
  unitVector,
} from '../../../../matrix/index.ts';
import { tabulate, transpose, widthOf } from '../../../../matrix/matrix.ts';
import { isFloatMatrix, isNumericMatrix } from '../../../../matrix/variable-precision.ts';
import { MathError } from '../../../../number/errors.ts';
import { type Builtin, builtin, type Runtime, row, scalar, toSym, type Value } from '../../../api/index.ts';
import { cholResults, luResults, orthResult, pinvResult, qrResults, svdResults } from '../floating.ts';
import { flagsOf, NOT_DEFINITE } from '../shapes.ts';
import { asMatrix, asSquare, floatBench, fromColumns, fromEntries, fromRows } from './matrices.ts';

function lu(args: readonly Value[], runtime: Runtime, nargout: number): Value[] {
  const a = asMatrix(args[0], 'lu', runtime);
  const asVector = flagsOf(args, 'lu', ['vector', 'matrix']).includes('vector');
  if (isFloatMatrix(a)) return luResults(floatBench(a, runtime), args[0], nargout, asVector);
  const { lower, upper, order } = luFactors(a, runtime.context);
  const packed = tabulate(a.length, widthOf(a), (i, j) => (i > j ? lower : upper)[i][j]);
  const exchanges = tabulate<Expr>(a.length, a.length, (i, j) => (order[i] === j ? ONE : ZERO));
  const unordered = a.map((_, i) => lower[order.indexOf(i)]);
  const results: Matrix<Expr>[] =
    nargout < 2 ? [packed] : nargout === 2 ? [unordered, upper] : [lower, upper, exchanges];
  const values = results.map((rows) => fromRows(rows, runtime));
  return asVector && nargout > 2 ? values.with(2, toSym(row(order.map((i) => i + 1)), runtime)) : values;
}

function qr(args: readonly Value[], runtime: Runtime, nargout: number): Value[] {
  const a = asMatrix(args[0], 'qr', runtime);
  const flags = flagsOf(args, 'qr', ['econ']);
  if (isFloatMatrix(a)) return qrResults(floatBench(a, runtime), args[0], nargout, flags);
  const { q, r } = qrFactors(a, runtime.context);
  const width = flags.includes('econ') ? widthOf(a) : a.length;
  const factors = [q.map((each) => each.slice(0, width)), r.slice(0, width)];
  return factors.slice(nargout < 2 ? 1 : 0).map((rows) => fromRows(rows, runtime));
}

function chol(args: readonly Value[], runtime: Runtime, nargout: number): Value[] {
  const a = asSquare(args[0], 'chol', runtime);
  const flags = flagsOf(args, 'chol', ['lower', 'upper', 'nocheck']);
  const isLower = flags.includes('lower');
  if (isFloatMatrix(a)) return cholResults(floatBench(a, runtime), args[0], nargout, isLower);
  const factor = choleskyFactor(a, runtime.context, flags.includes('nocheck'));
  const advice = isNumericMatrix(a)
    ? ''
    : " Make that follow from the assumptions, or use the option 'nocheck'.";
  if (factor.length < a.length && nargout < 2) throw new MathError(NOT_DEFINITE + advice);
  const upper = fromRows(factor, runtime);
  return [
    isLower ? runtime.apply('ctranspose', upper) : upper,
    scalar(factor.length < a.length ? factor.length + 1 : 0),
  ];
}

function svd(args: readonly Value[], runtime: Runtime, nargout: number): Value[] {
  const a = asMatrix(args[0], 'svd', runtime);
  const isCompact =
    flagsOf(args, 'svd', ['econ']).length > 0 && (args[1].kind !== 'numeric' || a.length > widthOf(a));
  if (nargout < 2 && !isFloatMatrix(a)) return [fromEntries(singularValues(a, runtime.context), runtime)];
  if (!isNumericMatrix(a))
    throw new MathError(
      'Singular vectors are found numerically, so the matrix must not hold a symbolic variable.',
    );
  return svdResults(floatBench(a, runtime), args[0], nargout, isCompact);
}

function orth(args: readonly Value[], runtime: Runtime): Value {
  const a = asMatrix(args[0], 'orth', runtime);
  const keepsLengths = flagsOf(args, 'orth', ['skipnormalization']).length > 0;
  if (isFloatMatrix(a) && !keepsLengths) return orthResult(floatBench(a, runtime), args[0]);
  const basis = orthogonalBasis(transpose(a), runtime.context);
  return fromColumns(
    keepsLengths ? basis : basis.map((vector) => unitVector(vector, runtime.context)),
    a.length,
    runtime,
  );
}

function pinv([value]: readonly Value[], runtime: Runtime): Value {
  const a = asMatrix(value, 'pinv', runtime);
  if (isFloatMatrix(a)) return pinvResult(floatBench(a, runtime), value);
  return fromRows(pseudoinverse(a, runtime.context), runtime, a.length);
}

export const factorizations: readonly Builtin[] = [
  builtin('lu', [1, 2], lu),
  builtin('qr', [1, 2], qr),
  builtin('chol', [1, 3], chol),
  builtin('svd', [1, 2], svd),
  builtin('orth', [1, 2], orth),
  builtin('pinv', 1, pinv),
];
