/** Products and sums that mean the same for every class, built from the language's own operations. */
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asAxis,
  type Builtin,
  builtin,
  checkedCount,
  dimsOf,
  dimsText,
  isVector,
  numel,
  type Runtime,
  row,
  sameDims,
  scalar,
  select,
  tabulate,
  toSubscript,
  type Value,
} from '../../api/index.ts';
import { matrixDims, squareSize } from './shapes.ts';

/** The array of the given size whose k-th entry is the value's entry at `place(k)`, both counted from 0. */
function picked(
  value: Value,
  dims: readonly number[],
  place: (k: number) => number,
  runtime: Runtime,
): Value {
  const places = tabulate([checkedCount(dims, value.kind), 1], (k) => place(k) + 1);
  return runtime.apply('reshape', select(asArray(value), [toSubscript(places, runtime)]), row(dims));
}

/** Two arrays of one size. A row may be paired with a column, and then both are rows. */
function matched(name: string, [a, b]: readonly Value[], runtime: Runtime): Value[] {
  const [left, right] = [a, b].map((value) => dimsOf(asArray(value)));
  if (sameDims(left, right)) return [a, b];
  const arrays = [asArray(a), asArray(b)];
  if (arrays.every(isVector) && numel(arrays[0]) === numel(arrays[1]))
    return arrays.map((value) => picked(value, [1, numel(value)], (k) => k, runtime));
  throw new MathError(
    `${name} needs two arrays of the same size, not ${dimsText(left)} and ${dimsText(right)}.`,
  );
}

const dot = builtin('dot', [2, 3], (args, runtime) => {
  const [a, b] = matched('dot', args, runtime);
  return runtime.apply('sum', runtime.apply('times', runtime.apply('conj', a), b), ...args.slice(2));
});

const cross = builtin('cross', [2, 3], (args, runtime) => {
  const [a, b] = matched('cross', args, runtime);
  const dims = dimsOf(asArray(a));
  const axis = args[2] ? asAxis(args[2], runtime) : dims.indexOf(3);
  if (dims[axis] !== 3)
    throw new MathError(`cross needs vectors of 3 entries, and these are ${dimsText(dims)}.`);
  const stride = checkedCount(dims.slice(0, axis));
  const turned = (value: Value, by: number) => {
    const along = (k: number) => Math.floor(k / stride) % 3;
    return picked(value, dims, (k) => k + stride * (((along(k) + by) % 3) - along(k)), runtime);
  };
  const term = (first: number, second: number) => runtime.apply('times', turned(a, first), turned(b, second));
  return runtime.apply('minus', term(1, 2), term(2, 1));
});

const kron = builtin('kron', 2, ([a, b], runtime) => {
  const [[tall, wide], [height, width]] = [matrixDims(a, 'kron'), matrixDims(b, 'kron')];
  const dims = [tall * height, wide * width];
  const spread = (value: Value, place: (i: number, j: number) => number) =>
    picked(value, dims, (k) => place(k % dims[0], Math.floor(k / dims[0])), runtime);
  return runtime.apply(
    'times',
    spread(a, (i, j) => Math.floor(i / height) + tall * Math.floor(j / width)),
    spread(b, (i, j) => (i % height) + height * (j % width)),
  );
});

const trace = builtin('trace', 1, ([a], runtime) => {
  const size = squareSize(a, 'trace');
  return runtime.apply(
    'sum',
    picked(a, [size, 1], (k) => k * (size + 1), runtime),
    scalar(1),
  );
});

const linsolve = builtin('linsolve', 2, ([a, b], runtime, nargout) => {
  const [height, width] = matrixDims(a, 'linsolve');
  const solution = runtime.apply('mldivide', a, b);
  return nargout < 2 ? solution : [solution, runtime.apply(height === width ? 'rcond' : 'rank', a)];
});

export const products: readonly Builtin[] = [dot, cross, kron, trace, linsolve];
