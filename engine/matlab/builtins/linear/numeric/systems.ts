/** Linear systems, inverses and determinants in doubles. */

import { nullVectors } from '../../../../matrix/matrix.ts';
import { type Dense, eye, map } from '../../../../matrix/numeric/dense.ts';
import {
  determinantOfFactored,
  factorLU,
  logCondition,
  reduceRows,
  solveFactored,
} from '../../../../matrix/numeric/elimination.ts';
import { leastSquares } from '../../../../matrix/numeric/householder.ts';
import {
  asReal,
  type Builtin,
  builtin,
  isText,
  type Runtime,
  row,
  scalar,
  type Value,
} from '../../../api/index.ts';
import { type Bench, columnOf, nullResult } from '../floating.ts';
import { checkSystem, flagsOf, matrixDims, squareSize } from '../shapes.ts';
import { checkFinite, inDoubles } from './doubles.ts';

/** Warns if the matrix is singular, or nearly. */
function solveSquare<T>({ numbers }: Bench<T>, a: Dense<T>, b: Dense<T>, runtime: Runtime) {
  const factored = factorLU(numbers, a);
  const condition = logCondition(numbers, a, factored);
  const isSingular = factored.packed.columns.some((column, j) => numbers.isZero(column[j]));
  if (isSingular) runtime.context.warn('The matrix is singular to working precision.');
  else if (condition > numbers.bits)
    runtime.context.warn('The matrix is close to singular or badly scaled, so the result may be inaccurate.');
  return { x: solveFactored(numbers, factored, b), isSingular };
}

function divideLeft(left: Value, right: Value, runtime: Runtime): Value {
  return inDoubles([left, right], runtime, (bench) => {
    const [a, b] = [bench.read(left), bench.read(right)];
    if (a.height === a.columns.length) return bench.write(solveSquare(bench, a, b, runtime).x);
    const { x, rank } = leastSquares(bench.numbers, a, b);
    if (rank < Math.min(a.height, a.columns.length))
      runtime.context.warn(`The matrix is rank deficient: its rank is ${rank}.`);
    return bench.write(x);
  });
}

function inv([value]: readonly Value[], runtime: Runtime): Value {
  const size = squareSize(value, 'inv');
  return inDoubles([value], runtime, (bench) => {
    const { numbers, read, write } = bench;
    const { x, isSingular } = solveSquare(bench, read(value), eye(numbers, size), runtime);
    return write(isSingular ? map(numbers, x, () => numbers.from(Infinity)) : x);
  });
}

function reduced<T>({ numbers, read }: Bench<T>, value: Value, runtime: Runtime, given?: Value) {
  const size = asReal(runtime.apply('norm', value, scalar(Infinity)), runtime);
  const tolerance = given
    ? asReal(given, runtime, 'The tolerance')
    : Math.max(...matrixDims(value, 'rref')) * Number.EPSILON * size;
  return reduceRows(numbers, read(value), () => Math.log2(tolerance));
}

function nullBasis(args: readonly Value[], runtime: Runtime): Value {
  const [value, option] = args;
  checkFinite(value, 'null', runtime);
  return inDoubles([value], runtime, (bench) => {
    if (!isText(option)) return nullResult(bench, value, option && asReal(option, runtime, 'The tolerance'));
    flagsOf(args, 'null', ['r', 'rational']);
    const { reduced: a, pivots } = reduced(bench, value, runtime);
    const rows = pivots.map((_, i) => a.columns.map((column) => column[i]));
    return bench.write({
      height: a.columns.length,
      columns: nullVectors({ rows, pivots }, a.columns.length, bench.numbers),
    });
  });
}

export const systems: readonly Builtin[] = [
  builtin('mldivide', 2, ([a, b], runtime) => {
    checkSystem(a, b, '\\');
    return divideLeft(a, b, runtime);
  }),
  builtin('mrdivide', 2, ([b, a], runtime) => {
    checkSystem(a, b, '/');
    const flipped = (value: Value) => runtime.apply('transpose', value);
    return flipped(divideLeft(flipped(a), flipped(b), runtime));
  }),
  builtin('inv', 1, inv),
  builtin('det', 1, ([value], runtime) => {
    squareSize(value, 'det');
    return inDoubles([value], runtime, (bench) =>
      columnOf(bench, [determinantOfFactored(bench.numbers, factorLU(bench.numbers, bench.read(value)))]),
    );
  }),
  builtin('rref', [1, 2], ([value, tolerance], runtime) => {
    checkFinite(value, 'rref', runtime);
    return inDoubles([value], runtime, (bench) => {
      const { reduced: a, pivots } = reduced(bench, value, runtime, tolerance);
      return [bench.write(a), row(pivots.map((j) => j + 1))];
    });
  }),
  builtin('null', [1, 2], nullBasis),
];
