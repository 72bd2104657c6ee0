/** Changes of shape and order, for arrays of every kind. Axes and indices count from 0. */
import { MathError } from '../../number/errors.ts';
import { checkedCount, countOf, dimsText, normalDims, sameDims, withExtent } from './dims.ts';
import { gather, lanesOf, withLanes } from './storage.ts';
import type { ArrayValue, Dims } from './types.ts';

export function reshape<A extends ArrayValue>(array: A, dims: Dims): A {
  if (countOf(dims) !== countOf(array.dims)) {
    throw new MathError(
      `A ${dimsText(array.dims)} array cannot be reshaped to size ${dimsText(dims)}: the number of elements must not change.`,
    );
  }
  return withLanes(array, dims, lanesOf(array));
}

export function transpose<A extends ArrayValue>(array: A): A {
  if (array.dims.length > 2)
    throw new MathError('Only a matrix has a transpose. Use permute for more dimensions.');
  const [height, width] = array.dims;
  if (height === 1 || width === 1) return reshape(array, [width, height]);
  return gather(array, [width, height], (k) => Math.floor(k / width) + (k % width) * height);
}

/** The distance in storage between neighbours along an axis. */
export function strideOf(dims: Dims, axis: number): number {
  return countOf(dims.slice(0, axis));
}

/** For each element of an array of size `dims`, the sum over the axes of `offset(axis, coordinate)`. */
export function positionsOf(dims: Dims, offset: (axis: number, coordinate: number) => number): Int32Array {
  const positions = new Int32Array(checkedCount(dims));
  if (positions.length === 0) return positions;
  let block = 1;
  dims.forEach((extent, axis) => {
    for (let coordinate = extent - 1; coordinate >= 0; coordinate--) {
      const shift = offset(axis, coordinate);
      for (let k = 0; k < block; k++) positions[coordinate * block + k] = positions[k] + shift;
    }
    block *= extent;
  });
  return positions;
}

/** A new array that takes each coordinate along each axis from the coordinate `from(axis, coordinate)`. */
export function remap<A extends ArrayValue>(
  array: A,
  dims: Dims,
  from: (axis: number, coordinate: number) => number,
): A {
  const strides = dims.map((_, axis) => strideOf(array.dims, axis));
  const positions = positionsOf(dims, (axis, coordinate) => from(axis, coordinate) * strides[axis]);
  return gather(array, dims, (index) => positions[index]);
}

export function permute<A extends ArrayValue>(array: A, order: readonly number[]): A {
  const dims = order.map((axis) => array.dims[axis] ?? 1);
  const strides = order.map((axis) => strideOf(array.dims, axis));
  const positions = positionsOf(dims, (axis, coordinate) => coordinate * strides[axis]);
  return gather(array, dims, (index) => positions[index]);
}

/** The size of an elementwise result: extents must agree, except that 1 stretches. */
export function broadcastDims(a: Dims, b: Dims): Dims {
  if (sameDims(a, b)) return a;
  const dims = Array.from({ length: Math.max(a.length, b.length) }, (_, axis) => {
    const [first, second] = [a[axis] ?? 1, b[axis] ?? 1];
    if (first === second || second === 1) return first;
    if (first === 1) return second;
    throw new MathError(
      `Arrays of sizes ${dimsText(a)} and ${dimsText(b)} are incompatible: their dimensions must agree.`,
    );
  });
  checkedCount(dims);
  return normalDims(dims);
}

/** Repeats the array along the axes where its extent is 1, to reach a size from `broadcastDims`. */
export function stretch<A extends ArrayValue>(array: A, dims: Dims): A {
  if (sameDims(array.dims, dims)) return array;
  return remap(array, dims, (axis, coordinate) => ((array.dims[axis] ?? 1) === 1 ? 0 : coordinate));
}

interface Items<T> {
  readonly dims: Dims;
  readonly items: readonly T[];
}

/** Combines two sym, cell or string arrays element by element. */
export function broadcast<A, B, R>(
  a: Items<A>,
  b: Items<B>,
  combine: (a: A, b: B) => R,
): { dims: Dims; items: R[] } {
  const dims = broadcastDims(a.dims, b.dims);
  const [left, right] = [a.dims, b.dims].map((own) =>
    positionsOf(dims, (axis, coordinate) => ((own[axis] ?? 1) === 1 ? 0 : coordinate * strideOf(own, axis))),
  );
  return { dims, items: Array.from(left, (position, k) => combine(a.items[position], b.items[right[k]])) };
}

/** The lines of an array along one axis: the k-th entry of a line is at `start(line) + k * stride`. */
export interface Lines {
  readonly count: number;
  readonly length: number;
  readonly stride: number;
  /** Pass another length to place the line in a result whose extent along the axis is that length. */
  readonly start: (line: number, length?: number) => number;
}

export function linesOf(dims: Dims, axis: number): Lines {
  const stride = strideOf(dims, axis);
  const extent = dims[axis] ?? 1;
  return {
    count: checkedCount([stride, countOf(dims.slice(axis + 1))]),
    length: extent,
    stride,
    start: (line, length = extent) => (line % stride) + Math.floor(line / stride) * stride * length,
  };
}

/** Replaces each line along an axis by a list of `length` results: the shape of sum, cumsum and sort. */
export function mapLines<T, R>(
  source: { readonly dims: Dims; readonly items: ArrayLike<T> },
  axis: number,
  length: number,
  transform: (line: T[]) => readonly R[],
): { dims: Dims; items: R[] } {
  const lines = linesOf(source.dims, axis);
  const dims = withExtent(source.dims, axis, length);
  const items = new Array<R>(checkedCount(dims));
  for (let line = 0; line < lines.count; line++) {
    const [from, to] = [lines.start(line), lines.start(line, length)];
    const entries = new Array<T>(lines.length);
    for (let k = 0; k < lines.length; k++) entries[k] = source.items[from + k * lines.stride];
    const results = transform(entries);
    for (let k = 0; k < length; k++) items[to + k * lines.stride] = results[k];
  }
  return { dims, items };
}
