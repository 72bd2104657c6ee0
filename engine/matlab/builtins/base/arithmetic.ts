/** The arithmetic operators on numbers. Division by a matrix and its negative powers are linear algebra's. */
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import { absolute } from '../../../number/integer.ts';
import {
  arithmeticType,
  type Builtin,
  builtin,
  castNumeric,
  checkedCount,
  dimsText,
  doubles,
  guarded,
  isScalar,
  type NumericArray,
  type Runtime,
  tabulate,
  toNumeric,
  type Value,
} from '../../api/index.ts';
import { allNumeric, type BinaryRule, binaryBuiltin, combineNumeric, unaryBuiltin } from './elementwise.ts';

export const PLUS: BinaryRule = {
  real: (x, y) => x + y,
  complex: C.add,
  exact: (m, n) => m + n,
  loop(out, x, xStep, y, yStep) {
    for (let k = 0; k < out.length; k++) out[k] = x[k * xStep] + y[k * yStep];
  },
};

const MINUS: BinaryRule = {
  real: (x, y) => x - y,
  complex: C.subtract,
  exact: (m, n) => m - n,
  loop(out, x, xStep, y, yStep) {
    for (let k = 0; k < out.length; k++) out[k] = x[k * xStep] - y[k * yStep];
  },
};

export const TIMES: BinaryRule = {
  real: (x, y) => x * y,
  complex: C.multiply,
  exact: (m, n) => m * n,
  loop(out, x, xStep, y, yStep) {
    for (let k = 0; k < out.length; k++) out[k] = x[k * xStep] * y[k * yStep];
  },
};

const DIVIDE: BinaryRule = {
  real: (x, y) => x / y,
  complex: C.divide,
  exact: (m, n) => (n === 0n ? undefined : (2n * m + (m < 0n ? -absolute(n) : absolute(n))) / (2n * n)),
  loop(out, x, xStep, y, yStep) {
    for (let k = 0; k < out.length; k++) out[k] = x[k * xStep] / y[k * yStep];
  },
};

function realPower(x: number, y: number): number {
  if (y === 2) return x * x;
  return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;
}

const POWER: BinaryRule = {
  real: realPower,
  complex: C.pow,
  exact: (m, n) => (n >= 0n && n <= 64n ? m ** n : undefined),
  leavesReals: true,
  loop(out, x, xStep, y, yStep) {
    for (let k = 0; k < out.length; k++) out[k] = realPower(x[k * xStep], y[k * yStep]);
  },
};

/** Adds sign * a * b to `out`, a column at a time so that memory is read in order. */
function accumulateProduct(
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  height: number,
  sign: number,
  runtime: Runtime,
): void {
  const inner = a.length / height;
  for (let j = 0; j * height < out.length; j++) {
    runtime.context.budget.tick(a.length / 500);
    for (let k = 0; k < inner; k++) {
      const factor = sign * b[k + j * inner];
      for (let i = 0; i < height; i++) out[i + j * height] += a[i + k * height] * factor;
    }
  }
}

function matrixProduct(a: NumericArray, b: NumericArray, runtime: Runtime): NumericArray {
  if (isScalar(a) || isScalar(b)) return combineNumeric('times', a, b, TIMES);
  if (a.dims.length > 2 || b.dims.length > 2 || a.dims[1] !== b.dims[0]) {
    throw new MathError(
      `Matrices of sizes ${dimsText(a.dims)} and ${dimsText(b.dims)} cannot be multiplied: the inner dimensions must agree. To multiply element by element, use .* instead.`,
    );
  }
  const dims = [a.dims[0], b.dims[1]];
  const re = new Float64Array(checkedCount(dims));
  const im = a.im || b.im ? new Float64Array(re.length) : undefined;
  const terms = [
    [re, a.re, b.re, 1],
    [re, a.im, b.im, -1],
    [im, a.re, b.im, 1],
    [im, a.im, b.re, 1],
  ] as const;
  for (const [out, left, right, sign] of terms) {
    if (out && left && right) accumulateProduct(out, left, right, dims[0], sign, runtime);
  }
  return castNumeric(doubles(dims, re, im), arithmeticType(a.type, b.type));
}

export function identity(height: number, width = height): NumericArray {
  return tabulate([height, width], (k) => Number(k % height === Math.floor(k / height)));
}

function matrixPower(matrix: NumericArray, exponent: number, runtime: Runtime): NumericArray {
  if (exponent < 2) return exponent === 0 ? identity(matrix.dims[0]) : matrix;
  const even = matrixPower(matrixProduct(matrix, matrix, runtime), Math.floor(exponent / 2), runtime);
  return exponent % 2 === 0 ? even : matrixProduct(even, matrix, runtime);
}

function isSquare({ dims }: NumericArray): boolean {
  return dims.length === 2 && dims[0] === dims[1];
}

function isCount(value: Value): boolean {
  return (
    value.kind === 'numeric' &&
    isScalar(value) &&
    !value.im &&
    Number.isInteger(value.re[0]) &&
    value.re[0] >= 0
  );
}

/** Whether `a^b` needs more than repeated multiplication, and has a meaning. */
function needsLinearAlgebra([a, b]: readonly Value[]): boolean {
  const isMatrix = (value: Value) => value.kind === 'numeric' && isSquare(value) && !isScalar(value);
  return (isMatrix(a) && isScalar(b) && !isCount(b)) || (isScalar(a) && isMatrix(b));
}

function mpower(args: readonly Value[], runtime: Runtime): NumericArray {
  const [base, exponent] = args.map((arg) => toNumeric(arg, runtime));
  if (isScalar(base) && isScalar(exponent)) return combineNumeric('power', base, exponent, POWER);
  if (isSquare(base) && isCount(exponent)) return matrixPower(base, exponent.re[0], runtime);
  throw new MathError(
    'For ^, one side must be a scalar and the other a scalar or a square matrix. To raise each element, use .^ instead.',
  );
}

const divideLeft = ([a, b]: readonly Value[], runtime: Runtime) =>
  combineNumeric('ldivide', toNumeric(b, runtime), toNumeric(a, runtime), DIVIDE);

export const arithmetic: readonly Builtin[] = guarded(allNumeric, [
  binaryBuiltin('plus', PLUS),
  binaryBuiltin('minus', MINUS),
  binaryBuiltin('times', TIMES),
  binaryBuiltin('rdivide', DIVIDE),
  binaryBuiltin('power', POWER),
  builtin('ldivide', 2, divideLeft),
  unaryBuiltin('uminus', { real: (x) => -x, complex: C.negate, exact: (n) => -n }),
  unaryBuiltin('uplus', { real: (x) => x, complex: (z) => z, exact: (n) => n }),
  builtin('mtimes', 2, ([a, b], runtime) =>
    matrixProduct(toNumeric(a, runtime), toNumeric(b, runtime), runtime),
  ),
  { ...binaryBuiltin('mrdivide', DIVIDE), accepts: ([, b]) => isScalar(b) },
  builtin('mldivide', 2, divideLeft, { accepts: ([a]) => isScalar(a) }),
  builtin('mpower', 2, mpower, { accepts: (args) => !needsLinearAlgebra(args) }),
]);
