/** Subscripts, and reading or deleting the elements that they select, for arrays of every kind. */
import { MathError } from '../../number/errors.ts';
import { IdentifiedError } from '../api/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { toLogical, toNumeric } from './convert.ts';
import { checkedCount, countOf, describe, dimsText, withExtent } from './dims.ts';
import { positionsOf, remap, reshape, strideOf } from './rearrange.ts';
import { gather } from './storage.ts';
import { isCondition } from './symbolic.ts';
import type { ArrayValue, Dims, NumericArray, Value } from './types.ts';

/** Positions counted from 0, with the shape in which they were given. */
interface Positions {
  readonly positions: ArrayLike<number>;
  readonly dims: Dims;
  /** The extent that an array needs in order to hold them all. */
  readonly reach: number;
}

export type Subscript = Positions | 'all';

const COLON = ':'.charCodeAt(0);

function fromMask({ re, dims }: NumericArray): Positions {
  const positions: number[] = [];
  for (let k = 0; k < re.length; k++) if (re[k] !== 0) positions.push(k);
  const count = positions.length;
  const isRow = dims.length === 2 && dims[0] === 1;
  const shape = re.length === 1 || dims[0] + dims[1] === 0 ? [count, count] : isRow ? [1, count] : [count, 1];
  return { positions, dims: shape, reach: (positions.at(-1) ?? -1) + 1 };
}

export function toSubscript(value: Value, runtime: Runtime): Subscript {
  if (value.kind === 'char' && value.codes.length === 1 && value.codes[0] === COLON) return 'all';
  if (value.kind === 'sym' && value.items.length > 0 && value.items.every(isCondition))
    return fromMask(toLogical(value, runtime));
  const isSymbolicFormula =
    value.kind === 'sym' && value.items.some((item) => item.kind !== 'rational' && item.kind !== 'float');
  if (isSymbolicFormula) {
    throw new MathError(
      'An index must be a positive whole number, not a symbolic expression. To multiply, write * before the bracket. To put a value into a formula, use subs.',
    );
  }
  if (!['numeric', 'char', 'sym'].includes(value.kind))
    throw new MathError(`A ${describe(value)} cannot be an index.`);
  const array = toNumeric(value, runtime);
  if (array.type === 'logical') return fromMask(array);
  const { re, im, dims } = array;
  const positions = new Int32Array(re.length);
  let reach = 0;
  for (let k = 0; k < re.length; k++) {
    const index = re[k];
    if (!(index >= 1) || !Number.isInteger(index) || im) {
      const advice = index === 0 && !im ? ' The first element has index 1.' : '';
      const message = `An index must be a positive whole number or a logical value, not ${im ? 'a complex number' : index}.`;
      throw new IdentifiedError('MATLAB:badsubscript', message + advice);
    }
    positions[k] = index - 1;
    if (index > reach) reach = index;
  }
  return { positions, dims, reach };
}

/** The extents that `count` subscripts see: the last one runs over all the remaining axes. */
export function extentsFor(dims: Dims, count: number): Dims {
  if (count === dims.length) return dims;
  return Array.from({ length: count }, (_, axis) =>
    axis < count - 1 ? (dims[axis] ?? 1) : countOf(dims.slice(axis)),
  );
}

export function selectedDims(subscripts: readonly Subscript[], extents: Dims): Dims {
  return subscripts.map((each, axis) => (each === 'all' ? extents[axis] : each.positions.length));
}

/** The linear positions that the subscripts select in an array with these extents. */
export function selectedPositions(subscripts: readonly Subscript[], extents: Dims): ArrayLike<number> {
  if (subscripts.length === 1 && subscripts[0] !== 'all') return subscripts[0].positions;
  const strides = extents.map((_, axis) => strideOf(extents, axis));
  return positionsOf(selectedDims(subscripts, extents), (axis, coordinate) => {
    const subscript = subscripts[axis];
    return (subscript === 'all' ? coordinate : subscript.positions[coordinate]) * strides[axis];
  });
}

function checkBounds(array: ArrayValue, subscripts: readonly Subscript[], extents: Dims): void {
  subscripts.forEach((subscript, axis) => {
    if (subscript === 'all' || subscript.reach <= extents[axis]) return;
    const message =
      subscripts.length === 1
        ? `Index ${subscript.reach} exceeds the number of elements, ${extents[0]}.`
        : `Index ${subscript.reach} in position ${axis + 1} exceeds the bounds of this ${dimsText(array.dims)} array.`;
    throw new IdentifiedError('MATLAB:badsubscript', message);
  });
}

/** A vector indexed by a vector keeps its own direction; otherwise the result has the index's shape. */
function linearShape(source: Dims, { dims, positions }: Positions): Dims {
  const isVector = (each: Dims) => each.length === 2 && (each[0] === 1 || each[1] === 1);
  if (!isVector(source) || !isVector(dims) || countOf(source) === 1) return dims;
  return source[0] === 1 ? [1, positions.length] : [positions.length, 1];
}

/** `array(subscripts)`. With one or more subscripts, the result never shares storage with the array. */
export function select<A extends ArrayValue>(array: A, subscripts: readonly Subscript[]): A {
  if (subscripts.length === 0) return array;
  const extents = extentsFor(array.dims, subscripts.length);
  checkBounds(array, subscripts, extents);
  const [first] = subscripts;
  const positions = selectedPositions(subscripts, extents);
  const isLinear = subscripts.length === 1 && first !== 'all';
  const dims = isLinear ? linearShape(array.dims, first) : selectedDims(subscripts, extents);
  return gather(array, dims, (index) => positions[index]);
}

function survivors(subscript: Subscript, extent: number): number[] {
  if (subscript === 'all') return [];
  const deleted = new Set(Array.from(subscript.positions));
  return Array.from({ length: checkedCount([extent]) }, (_, k) => k).filter((k) => !deleted.has(k));
}

/** `array(subscripts) = []`. */
export function without<A extends ArrayValue>(array: A, subscripts: readonly Subscript[]): A {
  const extents = extentsFor(array.dims, subscripts.length);
  if (subscripts.some((each) => each !== 'all' && each.positions.length === 0)) return array;
  checkBounds(array, subscripts, extents);
  const kept = subscripts.map((each, axis) => survivors(each, extents[axis]));
  if (subscripts.length === 1) {
    const count = kept[0].length;
    const isColumn = array.dims.length === 2 && array.dims[1] === 1 && array.dims[0] !== 1;
    const dims = subscripts[0] === 'all' ? [0, 0] : isColumn ? [count, 1] : [1, count];
    return gather(array, dims, (index) => kept[0][index]);
  }
  const partial = kept.flatMap((each, axis) => (each.length > 0 ? [axis] : []));
  if (partial.length > 1) {
    throw new MathError('Only whole rows or columns can be deleted: every index but one must be a colon.');
  }
  const axis =
    partial[0] ??
    Math.max(
      0,
      subscripts.findIndex((each) => each !== 'all'),
    );
  const dims = withExtent(extents, axis, kept[axis].length);
  return remap(reshape(array, extents), dims, (along, k) => (along === axis ? kept[axis][k] : k));
}
