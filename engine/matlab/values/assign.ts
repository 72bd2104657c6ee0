/**
 * `array(subscripts) = source`, with growth, for arrays of every kind. When the caller alone holds the
 * array, its storage is reused and keeps spare room at the end, so filling or growing an array in a loop
 * takes constant time a round on average.
 */
import { MathError } from '../../number/errors.ts';
import { IdentifiedError } from '../api/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { castNumeric } from './classes.ts';
import { checkSameFields, unify, withImaginaryLane } from './concatenate.ts';
import { toDouble, toNumeric } from './convert.ts';
import {
  checkedCount,
  countOf,
  dimsText,
  isArray,
  isEmpty,
  isNull,
  isScalar,
  normalDims,
  sameDims,
} from './dims.ts';
import { positionsOf, strideOf } from './rearrange.ts';
import { blankLanes, blankOf, copyBlock, type Lane, lanesOf, narrowed, withLanes } from './storage.ts';
import { extentsFor, type Subscript, selectedDims, selectedPositions } from './subscripts.ts';
import { isSymbolicNumber } from './symbolic.ts';
import type { ArrayValue, Dims, Value } from './types.ts';

/** The target and the source in a common class. The target is kept as it is when it can be. */
function reconcile(target: ArrayValue, source: Value, runtime: Runtime): ArrayValue[] {
  if (target.kind === 'cell' && source.kind === 'cell') return [target, source];
  if (target.kind === 'numeric' && isNull(target) && target.type === 'double' && isArray(source)) {
    return [withLanes(source, target.dims, blankLanes(source, target.dims)), source];
  }
  if (target.kind === 'struct' && source.kind === 'struct') {
    if (target.fields.length > 0 || !isEmpty(target)) checkSameFields(target, source);
    return [target.fields.length > 0 ? target : { ...target, fields: source.fields }, source];
  }
  if (source.kind === 'cell' && target.kind !== 'cell') {
    throw new MathError(
      'A cell array cannot be stored in an array of another class. Use braces to take out its contents.',
    );
  }
  if (target.kind === 'cell' && source.kind !== 'cell') {
    return [target, { kind: 'cell', dims: [1, 1], items: [source] }];
  }
  if (target.kind === 'struct' || source.kind === 'struct') {
    throw new MathError('Structs and other values cannot share an array. Use a cell array.');
  }
  if (target.kind !== 'numeric' || source.kind === 'string') return unify([target, source], runtime);
  if (source.kind === 'sym') {
    if (source.items.every(isSymbolicNumber)) return reconcile(target, toDouble(source, runtime), runtime);
    // Whole numbers lose nothing by turning symbolic. Others may be rounded values, which would pass for exact.
    if (isEmpty(target) || (runtime.dialect.formulasEnterDoubleArrays && target.re.every(Number.isInteger)))
      return unify([target, source], runtime);
    throw new MathError(
      'A formula cannot be converted to double, so it cannot be stored in an array of numbers. Make the array symbolic first, as in A = sym(zeros(3)).',
    );
  }
  if (source.kind === 'numeric' && source.type === target.type && !source.im === !target.im)
    return [target, source];
  if (source.kind === 'numeric' && target.im && !source.exact) {
    return [target, withImaginaryLane(castNumeric(source, target.type))];
  }
  return unify([target, source.kind === 'char' ? toNumeric(source, runtime) : source], runtime);
}

function linearGrowth(dims: Dims, reach: number): Dims {
  if (reach <= countOf(dims)) return dims;
  if (dims.length === 2 && dims[0] <= 1) return [1, reach];
  if (dims.length === 2 && dims[1] === 1) return [reach, 1];
  throw new MathError(
    `Index ${reach} is beyond this ${dimsText(dims)} array, and one index cannot say which way to grow it.`,
  );
}

/** The extents after the assignment. In an empty array, a colon takes its extent from the source. */
function grownExtents(dims: Dims, subscripts: readonly Subscript[], source: Dims): Dims {
  const extents = extentsFor(dims, subscripts.length);
  const isBlank = dims.every((extent) => extent === 0);
  const wide = subscripts.filter((each) => each === 'all' || each.positions.length !== 1).length;
  const offered = source.length === wide ? [...source] : source.filter((extent) => extent !== 1);
  return subscripts.map((each, axis) => {
    const given = each === 'all' || each.positions.length !== 1 ? offered.shift() : undefined;
    if (each !== 'all') return Math.max(isBlank ? 0 : extents[axis], each.reach);
    return isBlank ? (given ?? 1) : extents[axis];
  });
}

function checkFit(selected: Dims, source: Dims): void {
  const count = countOf(source);
  if (count === 1) return;
  const squeezed = (dims: Dims) => dims.filter((extent) => extent !== 1);
  const sameShape = selected.length === 1 || count === 0 || sameDims(squeezed(selected), squeezed(source));
  if (sameShape && countOf(selected) === count) return;
  const left = dimsText(selected.length === 1 ? [1, ...selected] : selected);
  throw new IdentifiedError(
    'MATLAB:subsassigndimmismatch',
    `The sizes in this assignment do not match: the left side is ${left} and the right side is ${dimsText(source)}.`,
  );
}

function extended(lane: Lane, count: number, blank: unknown): Lane {
  if (lane instanceof Float64Array) {
    if (lane.buffer.byteLength >= 8 * count) return new Float64Array(lane.buffer, 0, count);
    const roomy = new Float64Array(Math.max(count, 2 * lane.length));
    roomy.set(lane);
    return roomy.subarray(0, count);
  }
  const items = lane as unknown[];
  while (items.length < count) items.push(blank);
  return items;
}

/** Whether every old element keeps its linear position. */
function growsAtEnd(old: Dims, dims: Dims): boolean {
  const last = old.findLastIndex((extent) => extent !== 1);
  return old.every((extent, axis) => axis >= last || extent === dims[axis]);
}

/** Lanes of size `dims` that hold the target's elements and may be written to. */
function writableLanes(target: ArrayValue, dims: Dims, reusable: boolean): Lane[] {
  const old = lanesOf(target);
  const count = checkedCount(dims, target.kind);
  if (isEmpty(target)) return blankLanes(target, dims);
  if (growsAtEnd(target.dims, dims)) {
    const lanes = reusable ? old : old.map((lane) => (lane as unknown[]).slice());
    return lanes.map((lane) => (lane.length === count ? lane : extended(lane, count, blankOf(target))));
  }
  const lanes = blankLanes(target, dims);
  const strides = target.dims.map((_, axis) => strideOf(dims, axis));
  const [height, ...rest] = target.dims;
  const columns = positionsOf(rest, (axis, coordinate) => coordinate * strides[axis + 1]);
  old.forEach((lane, which) => {
    for (let k = 0; k < columns.length; k++) copyBlock(lane, k * height, lanes[which], columns[k], height);
  });
  return lanes;
}

/** The commonest assignment in a loop: one element, at one index, into storage that may be reused. */
function assignOne(array: ArrayValue, position: number, source: ArrayValue): ArrayValue {
  const dims = linearGrowth(array.dims, position + 1);
  const count = checkedCount(dims, array.kind);
  const entries = lanesOf(source);
  const lanes = lanesOf(array).map((lane, which) => {
    const target = lane.length === count ? lane : extended(lane, count, blankOf(array));
    target[position] = entries[which][0];
    return target;
  });
  return dims === array.dims ? array : withLanes(array, dims, lanes);
}

/**
 * The result's storage is shared with nothing but, when `exclusive` is true, the array, which the caller
 * must then forget. An error leaves the array as it was.
 */
export function assign(
  array: ArrayValue,
  subscripts: readonly Subscript[],
  value: Value,
  runtime: Runtime,
  exclusive = false,
): ArrayValue {
  if (subscripts.length === 0) throw new MathError('An indexed assignment needs at least one index.');
  const [target, source] = reconcile(array, value, runtime);
  const [first] = subscripts;
  const reusable = exclusive && target === array;
  const isOne =
    subscripts.length === 1 && first !== 'all' && first.positions.length === 1 && isScalar(source);
  if (reusable && isOne && !(source.kind === 'numeric' && source.im))
    return assignOne(array, first.reach - 1, source);
  let dims = target.dims;
  let extents: Dims;
  if (subscripts.length === 1) {
    if (first !== 'all') dims = linearGrowth(dims, first.reach);
    else if (isNull(target) && countOf(source.dims) > 1) dims = [countOf(source.dims), 1];
    extents = [countOf(dims)];
  } else {
    extents = grownExtents(dims, subscripts, source.dims);
    if (subscripts.length >= dims.length) dims = normalDims(extents);
    else if (!sameDims(extents, extentsFor(dims, subscripts.length))) {
      throw new MathError(`To grow this ${dimsText(dims)} array, give an index for each of its dimensions.`);
    }
  }
  checkedCount(dims, target.kind);
  checkFit(selectedDims(subscripts, extents), source.dims);
  const positions = selectedPositions(subscripts, extents);
  runtime.context.budget.tick(
    1 + (reusable && growsAtEnd(target.dims, dims) ? positions.length : countOf(dims)) / 256,
  );
  const lanes = writableLanes(target, dims, reusable);
  lanesOf(source).forEach((from, which) => {
    const to = lanes[which];
    const step = from.length === 1 ? 0 : 1;
    for (let k = 0; k < positions.length; k++) to[positions[k]] = from[k * step];
  });
  const result = withLanes(target, dims, lanes);
  return source.kind === 'numeric' && source.im?.every((x) => x === 0) ? narrowed(result) : result;
}
