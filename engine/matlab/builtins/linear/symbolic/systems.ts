/** Exact linear systems, inverses, determinants, ranks and subspaces. */
import { INFINITY, symbol } from '../../../../expr/index.ts';
import {
  adjugate,
  columnSpace,
  determinant,
  inverse,
  nullSpace,
  rank,
  rowReduce,
  solveLinear,
} from '../../../../matrix/index.ts';
import { tabulate } from '../../../../matrix/matrix.ts';
import {
  type Builtin,
  builtin,
  type Runtime,
  row,
  scalar,
  symScalar,
  toSym,
  type Value,
} from '../../../api/index.ts';
import { checkSystem, flagsOf, matrixDims } from '../shapes.ts';
import { asMatrix, asSquare, fromColumns, fromEntries, fromRows } from './matrices.ts';

function divideLeft(left: Value, right: Value, runtime: Runtime): Value {
  const [height, width] = [matrixDims(left, '\\')[1], matrixDims(right, '\\')[1]];
  const [a, b] = [left, right].map((value) => asMatrix(value, '\\', runtime));
  if (a.length === 0) return toSym(runtime.apply('zeros', scalar(height), scalar(width)), runtime);
  const found = solveLinear(a, b, runtime.context);
  if (!found) runtime.warn('The system is inconsistent, so it has no solution.');
  else if (found.free.length > 0)
    runtime.warn(
      'The solution is not unique. This one has every free unknown at 0; add any combination of the columns of null(A).',
    );
  return fromRows(found?.particular ?? tabulate(height, width, () => INFINITY), runtime, width);
}

function inv([value]: readonly Value[], runtime: Runtime): Value {
  const a = asSquare(value, 'inv', runtime);
  const found = inverse(a, runtime.context);
  if (found) return fromRows(found, runtime);
  if (runtime.dialect.singularInverseFails) return symScalar(symbol('FAIL'));
  runtime.warn('The matrix is singular, so it has no inverse.');
  return fromRows(
    tabulate(a.length, a.length, () => INFINITY),
    runtime,
  );
}

export const systems: readonly Builtin[] = [
  builtin('mldivide', 2, (args, runtime) => {
    const [a, b] = args.map((arg) => toSym(arg, runtime));
    checkSystem(a, b, '\\');
    return divideLeft(a, b, runtime);
  }),
  builtin('mrdivide', 2, (args, runtime) => {
    const [b, a] = args.map((arg) => toSym(arg, runtime));
    checkSystem(a, b, '/');
    const flipped = (value: Value) => runtime.apply('transpose', value);
    return flipped(divideLeft(flipped(a), flipped(b), runtime));
  }),
  builtin('inv', 1, inv),
  builtin('det', 1, ([a], runtime) =>
    fromEntries([determinant(asSquare(a, 'det', runtime), runtime.context)], runtime),
  ),
  builtin('rank', 1, ([a], runtime) => scalar(rank(asMatrix(a, 'rank', runtime), runtime.context))),
  builtin('rref', 1, ([a], runtime) => {
    const { rows, pivots } = rowReduce(asMatrix(a, 'rref', runtime), runtime.context);
    return [fromRows(rows, runtime, matrixDims(a, 'rref')[1]), row(pivots.map((j) => j + 1))];
  }),
  builtin('null', [1, 2], (args, runtime) => {
    flagsOf(args, 'null', ['r', 'rational']);
    const [, width] = matrixDims(args[0], 'null');
    return fromColumns(nullSpace(asMatrix(args[0], 'null', runtime), runtime.context, width), width, runtime);
  }),
];

export const colspace = builtin('colspace', 1, ([value], runtime) => {
  const a = asMatrix(value, 'colspace', runtime);
  return fromColumns(columnSpace(a, runtime.context), a.length, runtime);
});

export const adjoint = builtin('adjoint', 1, ([a], runtime) =>
  fromRows(adjugate(asSquare(a, 'adjoint', runtime), runtime.context), runtime),
);
