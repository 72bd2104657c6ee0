/** Sizes and rearrangements. They work alike on numbers, text, cells and symbolic values. */
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asAxis,
  asDims,
  asInteger,
  asReals,
  type Builtin,
  builtin,
  countOf,
  type Dims,
  dimsOf,
  firstAxis,
  gather,
  isEmpty,
  isNull,
  isRow,
  isScalar,
  isVector,
  logical,
  numel,
  type Runtime,
  rawNumeric,
  remap,
  reshape,
  row,
  scalar,
  symFunction,
  transpose,
  type Value,
} from '../../api/index.ts';
import { extentsFor } from '../../values/subscripts.ts';

type Rearrange = (array: ArrayValue, rest: readonly Value[], runtime: Runtime) => ArrayValue;

/** A builtin that moves the elements of its first argument. A symbolic function stays one. */
export function rearranging(name: string, arity: Builtin['arity'], rearrange: Rearrange): Builtin {
  return builtin(name, arity, ([value, ...rest], runtime) => {
    const result = rearrange(asArray(value, `The first argument of ${name}`), rest, runtime);
    return value.kind === 'symfun' && result.kind === 'sym' ? symFunction(value.parameters, result) : result;
  });
}

function query(name: string, answer: (value: Value) => number | boolean): Builtin {
  return builtin(
    name,
    1,
    ([value]) => {
      const result = answer(value);
      return typeof result === 'number' ? scalar(result) : logical(result);
    },
    { borrows: true },
  );
}

const size = builtin(
  'size',
  [1, Infinity],
  ([value, ...axes], runtime, nargout) => {
    const dims = dimsOf(value);
    if (axes.length === 0)
      return nargout < 2 ? row(dims) : extentsFor(dims, nargout).map((extent) => scalar(extent));
    const extents = axes.flatMap((each) =>
      Array.from(asReals(each, runtime), (dim) => dims[asAxis(scalar(dim), runtime)] ?? 1),
    );
    return nargout < 2 ? row(extents) : extents.map((extent) => scalar(extent));
  },
  { borrows: true },
);

function newDims(array: ArrayValue, args: readonly Value[], runtime: Runtime): Dims {
  if (args.length === 1 && numel(args[0]) < 2)
    throw new MathError('The new size needs at least two dimensions.');
  const free = args.findIndex(isNull);
  if (free < 0) return asDims(args, runtime);
  const dims = asDims(args.with(free, scalar(1)), runtime);
  const extent = countOf(array.dims) / countOf(dims);
  if (!Number.isInteger(extent)) {
    throw new MathError(
      `${countOf(array.dims)} elements cannot be reshaped so: that is not a multiple of ${countOf(dims)}.`,
    );
  }
  return dims.with(free, extent);
}

function tile(array: ArrayValue, counts: Dims): ArrayValue {
  const length = Math.max(array.dims.length, counts.length);
  const dims = Array.from({ length }, (_, axis) => (array.dims[axis] ?? 1) * (counts[axis] ?? 1));
  return remap(array, dims, (axis, coordinate) => coordinate % (array.dims[axis] ?? 1));
}

function flip(array: ArrayValue, along: number): ArrayValue {
  return remap(array, array.dims, (axis, k) => (axis === along ? array.dims[axis] - 1 - k : k));
}

function asMatrixDims({ dims }: ArrayValue, name: string): Dims {
  if (dims.length > 2) throw new MathError(`${name} takes a matrix, with two dimensions.`);
  return dims;
}

const diag = rearranging('diag', [1, 2], (array, [given], runtime) => {
  const offset = given ? asInteger(given, runtime, 'The number of the diagonal') : 0;
  const [height, width] = asMatrixDims(array, 'diag');
  const [top, left] = [Math.max(0, -offset), Math.max(0, offset)];
  if (!isVector(array) && !isNull(array)) {
    const length = Math.max(0, Math.min(height - top, width - left));
    return gather(array, [length, 1], (k) => top + k + (left + k) * height);
  }
  const side = height * width + Math.abs(offset);
  return gather(array, [side, side], (k) =>
    Math.floor(k / side) - (k % side) === offset ? (k % side) - top : -1,
  );
});

function triangle(name: string, side: 1 | -1): Builtin {
  return rearranging(name, [1, 2], (array, [given], runtime) => {
    const offset = given ? asInteger(given, runtime, 'The number of the diagonal') : 0;
    const [height] = asMatrixDims(array, name);
    return gather(array, array.dims, (k) =>
      side * (Math.floor(k / height) - (k % height) - offset) >= 0 ? k : -1,
    );
  });
}

const conjugateTranspose = rearranging('ctranspose', 1, (array, _, runtime) => {
  const turned = transpose(array);
  if (turned.kind === 'sym') return asArray(runtime.apply('conj', turned));
  return turned.kind === 'numeric' && turned.im
    ? rawNumeric(
        turned.type,
        turned.dims,
        turned.re,
        turned.im.map((y) => -y),
      )
    : turned;
});

export const shape: readonly Builtin[] = [
  size,
  query('numel', numel),
  query('ndims', (value) => dimsOf(value).length),
  query('length', (value) => (isEmpty(value) ? 0 : Math.max(...dimsOf(value)))),
  query('height', (value) => dimsOf(value)[0]),
  query('width', (value) => dimsOf(value)[1]),
  query('isempty', isEmpty),
  query('isscalar', isScalar),
  query('isvector', isVector),
  query('isrow', isRow),
  query('iscolumn', (value) => isVector(value) && dimsOf(value)[1] === 1),
  query('ismatrix', (value) => dimsOf(value).length === 2),
  rearranging('transpose', 1, transpose),
  conjugateTranspose,
  rearranging('reshape', [2, Infinity], (array, rest, runtime) =>
    reshape(array, newDims(array, rest, runtime)),
  ),
  rearranging('repmat', [2, Infinity], (array, rest, runtime) => tile(array, asDims(rest, runtime))),
  rearranging('fliplr', 1, (array) => flip(array, 1)),
  rearranging('flipud', 1, (array) => flip(array, 0)),
  rearranging('flip', [1, 2], (array, [dim], runtime) =>
    flip(array, dim ? asAxis(dim, runtime) : firstAxis(array.dims)),
  ),
  diag,
  triangle('triu', 1),
  triangle('tril', -1),
];
