/**
 * The one place that knows how each kind of array stores its elements. An array is one or more parallel
 * lanes (real and imaginary parts, say). Indexing, joining and rearranging only move entries between
 * lanes, so they are written once for every kind.
 */
import { type Expr, ZERO } from '../../expr/index.ts';
import { cells, charArray, doubles, EMPTY, rawNumeric, strings, structs, syms } from './create.ts';
import { checkedCount, SCALAR_DIMS } from './dims.ts';
import type { ArrayValue, Dims, StructRecord, Value } from './types.ts';

export interface Lane {
  [index: number]: unknown;
  readonly length: number;
}

const BLANK_RECORD: StructRecord = new Map();

export function lanesOf(array: ArrayValue): Lane[] {
  if (array.kind === 'char') return [array.codes];
  if (array.kind !== 'numeric') return [array.items as Lane];
  const second = array.im ?? (array.exact as Lane | undefined);
  return second ? [array.re, second] : [array.re];
}

/** An array of the same kind and class as `like`, with other contents. */
export function withLanes<A extends ArrayValue>(like: A, dims: Dims, lanes: readonly Lane[]): A {
  return rebuild(like, dims, lanes) as A;
}

function rebuild(like: ArrayValue, dims: Dims, [first, second]: readonly Lane[]): ArrayValue {
  switch (like.kind) {
    case 'numeric':
      return like.exact
        ? rawNumeric(like.type, dims, first as Float64Array, undefined, second as bigint[])
        : rawNumeric(like.type, dims, first as Float64Array, second as Float64Array | undefined);
    case 'char':
      return charArray(dims, first as Float64Array);
    case 'string':
      return strings(dims, first as string[]);
    case 'cell':
      return cells(dims, first as Value[]);
    case 'struct':
      return structs(dims, like.fields, first as StructRecord[]);
    case 'sym':
      return syms(dims, first as Expr[]);
  }
}

/** What fills a gap in those lanes of the array that are not typed arrays. */
export function blankOf({ kind }: ArrayValue): unknown {
  if (kind === 'sym') return ZERO;
  if (kind === 'cell') return EMPTY;
  if (kind === 'struct') return BLANK_RECORD;
  return kind === 'string' ? '' : 0n;
}

/** Fresh lanes for an array like the one given, full of zeros or their like. */
export function blankLanes(like: ArrayValue, dims: Dims): Lane[] {
  const count = checkedCount(dims, like.kind);
  return lanesOf(like).map((lane) =>
    lane instanceof Float64Array ? new Float64Array(count) : new Array(count).fill(blankOf(like)),
  );
}

/** Drops an imaginary part that is all zero. */
export function narrowed<A extends ArrayValue>(array: A): A {
  if (array.kind !== 'numeric' || !array.im) return array;
  return { ...array, im: doubles(array.dims, array.re, array.im).im };
}

/**
 * A new array whose element at each linear index is the source's element at `from(index)`, or a zero of
 * the right kind where that is negative. Indices count from 0.
 */
export function gather<A extends ArrayValue>(source: A, dims: Dims, from: (index: number) => number): A {
  const lanes = blankLanes(source, dims);
  lanesOf(source).forEach((lane, which) => {
    const target = lanes[which];
    for (let index = 0; index < target.length; index++) {
      const position = from(index);
      if (position >= 0) target[index] = lane[position];
    }
  });
  return narrowed(withLanes(source, dims, lanes));
}

/** The 1-by-1 array at a linear index, counted from 0. */
export function elementAt<A extends ArrayValue>(source: A, index: number): A {
  return gather(source, SCALAR_DIMS, () => index);
}

export function copyBlock(source: Lane, from: number, target: Lane, to: number, length: number): void {
  if (length > 64 && source instanceof Float64Array && target instanceof Float64Array) {
    target.set(source.subarray(from, from + length), to);
  } else for (let k = 0; k < length; k++) target[to + k] = source[from + k];
}
