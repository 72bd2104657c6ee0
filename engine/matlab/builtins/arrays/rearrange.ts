/** Less common rearrangements and grids, for arrays of every kind. */
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asAxis,
  asInteger,
  asReal,
  asReals,
  type Builtin,
  broadcastDims,
  builtin,
  checkedCount,
  concatenate,
  countOf,
  dimsOf,
  doubles,
  firstAxis,
  gather,
  permute,
  type Runtime,
  remap,
  reshape,
  scalar,
  stretch,
  strideOf,
  tabulate,
  toNumeric,
  transpose,
  type Value,
  zeros,
} from '../../api/index.ts';
import { extentsFor } from '../../values/subscripts.ts';
import { rearranging } from '../base/shape.ts';

function asOrder(value: Value, array: ArrayValue, runtime: Runtime): number[] {
  const order = Array.from(asReals(value, runtime, 'The order'), (dim) => dim - 1);
  if (order.length < array.dims.length || !order.every((_, axis) => order.includes(axis))) {
    throw new MathError('The order must name each dimension once.');
  }
  return order;
}

const circshift = rearranging('circshift', [2, 3], (array, [amount, dim], runtime) => {
  const amounts = Array.from(asReals(amount, runtime), (each) =>
    asInteger(scalar(each), runtime, 'The shift'),
  );
  const first = dim ? asAxis(dim, runtime) : amounts.length === 1 ? firstAxis(array.dims) : 0;
  return remap(array, array.dims, (axis, k) => {
    const extent = array.dims[axis];
    return (((k - (amounts[axis - first] ?? 0)) % extent) + extent) % extent;
  });
});

const rot90 = rearranging('rot90', [1, 2], (array, [turns], runtime) => {
  let result = array;
  for (let left = (turns ? asInteger(turns, runtime, 'The number of turns') : 1) & 3; left > 0; left--) {
    result = asArray(runtime.apply('flipud', transpose(result)));
  }
  return result;
});

const repelem = rearranging('repelem', [2, Infinity], (array, counts, runtime) => {
  const first = counts.length === 1 && array.dims[0] === 1 ? 1 : 0;
  const sources = array.dims.map((extent, axis) => {
    const repeats = counts[axis - first] ? asReals(counts[axis - first], runtime) : [1];
    if (repeats.length !== 1 && repeats.length !== extent)
      throw new MathError('repelem needs one count, or one for each element.');
    const copies = (k: number) =>
      tabulate([1, asInteger(scalar(repeats[k] ?? repeats[0]), runtime, 'The count', 0)], () => k).re;
    checkedCount([extent, repeats.length === 1 ? repeats[0] : 1]);
    return Array.from({ length: extent }, (_, k) => [...copies(k)]).flat();
  });
  return remap(
    array,
    sources.map(({ length }) => length),
    (axis, k) => sources[axis][k],
  );
});

/** `meshgrid` lays its first vector along the rows; `ndgrid` lays it down the columns. */
function grid(name: string, axisOf: (position: number) => number): Builtin {
  return builtin(name, [1, Infinity], (args, _, nargout) => {
    const vectors =
      args.length === 1
        ? new Array<Value>(Math.max(name === 'meshgrid' ? 2 : 1, nargout)).fill(args[0])
        : args;
    const lines = vectors.map((vector, k) => {
      const array = asArray(vector);
      return reshape(array, [...new Array(axisOf(k)).fill(1), countOf(array.dims)]);
    });
    const dims = lines.map((line) => line.dims).reduce(broadcastDims);
    return lines.map((line) => stretch(line, dims));
  });
}

const sub2ind = builtin('sub2ind', [2, Infinity], ([size, ...args], runtime) => {
  const extents = extentsFor([...asReals(size, runtime)], args.length);
  const subscripts = args.map((arg) => asReals(arg, runtime));
  if (
    subscripts.some(
      (each, axis) =>
        each.length !== subscripts[0].length ||
        each.some((k) => !Number.isInteger(k) || k < 1 || k > extents[axis]),
    )
  ) {
    throw new MathError('The subscripts must have one size, and lie within the array.');
  }
  return tabulate(dimsOf(args[0]), (k) =>
    subscripts.reduce((index, each, axis) => index + (each[k] - 1) * strideOf(extents, axis), 1),
  );
});

const ind2sub = builtin('ind2sub', 2, ([size, value], runtime, nargout) => {
  const extents = extentsFor([...asReals(size, runtime)], Math.max(1, nargout)).with(-1, Infinity);
  const { dims, re } = toNumeric(value, runtime);
  return extents.map((extent, axis) =>
    doubles(
      dims,
      re.map((index) => (Math.floor((index - 1) / strideOf(extents, axis)) % extent) + 1),
    ),
  );
});

const blkdiag = builtin('blkdiag', [1, Infinity], (blocks, runtime) => {
  const bands = blocks.map((block, i) =>
    blocks.map((other, j) => (i === j ? block : zeros([dimsOf(block)[0], dimsOf(other)[1]]))),
  );
  return concatenate(
    bands.map((band) => concatenate(band, 1, runtime)),
    0,
    runtime,
  );
});

/** A matrix whose entries are picked from a first column followed by a row. */
function fromBorders(
  name: string,
  pick: (i: number, j: number, height: number) => number,
  defaultRow: (first: Value, runtime: Runtime) => Value,
): Builtin {
  return builtin(name, [1, 2], ([first, second], runtime) => {
    if ([first, second].some((vector) => vector?.kind === 'cell'))
      throw new MathError(`${name} does not take cell arrays.`);
    const left = !second && name === 'toeplitz' ? runtime.apply('conj', first) : first;
    const lines = [left, second ?? defaultRow(first, runtime)].map((vector) =>
      reshape(asArray(vector), [countOf(dimsOf(vector)), 1]),
    );
    const [height, width] = lines.map(({ dims }) => dims[0]);
    const diagonal = (k: number) =>
      !second && name === 'toeplitz' && k % height === Math.floor(k / height) ? height : undefined;
    return gather(
      asArray(concatenate(lines, 0, runtime)),
      [height, width],
      (k) => diagonal(k) ?? pick(k % height, Math.floor(k / height), height),
    );
  });
}

export const rearrangements: readonly Builtin[] = [
  rearranging('permute', 2, (array, [order], runtime) => permute(array, asOrder(order, array, runtime))),
  rearranging('ipermute', 2, (array, [given], runtime) => {
    const order = asOrder(given, array, runtime);
    return permute(
      array,
      order.map((_, axis) => order.indexOf(axis)),
    );
  }),
  rearranging('squeeze', 1, (array) =>
    array.dims.length === 2
      ? array
      : reshape(
          array,
          array.dims.filter((extent) => extent !== 1),
        ),
  ),
  builtin('flipdim', 2, (args, runtime) => runtime.apply('flip', ...args)),
  circshift,
  rot90,
  repelem,
  grid('meshgrid', (position) => (position < 2 ? 1 - position : position)),
  grid('ndgrid', (position) => position),
  builtin('logspace', [2, 3], ([from, to, count = scalar(50)], runtime) => {
    const last = asReal(to, runtime) === Math.PI ? scalar(Math.log10(Math.PI)) : to;
    return runtime.apply('power', scalar(10), runtime.apply('linspace', from, last, count));
  }),
  sub2ind,
  ind2sub,
  blkdiag,
  fromBorders(
    'toeplitz',
    (i, j, height) => (i >= j ? i - j : height + j - i),
    (first) => first,
  ),
  fromBorders(
    'hankel',
    (i, j, height) => (i + j < height ? i + j : i + j + 1),
    (first) => zeros(dimsOf(first)),
  ),
  builtin('nonzeros', 1, ([value], runtime) => {
    const entries = asArray(runtime.call('find', [value], 3)[2]);
    return reshape(entries, [countOf(entries.dims), 1]);
  }),
];
