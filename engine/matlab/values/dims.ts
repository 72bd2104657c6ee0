/** Sizes of arrays, and what every value says about its own. */
import { checkLimit } from '../../number/limits.ts';
import type { ArrayValue, Dims, Value } from './types.ts';

export const SCALAR_DIMS: Dims = [1, 1];

export function countOf(dims: Dims): number {
  let count = 1;
  for (let axis = 0; axis < dims.length; axis++) count *= dims[axis];
  return count;
}

/** The count of elements, once it is known to be within the limit. Call it before allocating. */
export function checkedCount(dims: Dims, kind?: Value['kind']): number {
  const count = countOf(dims);
  checkLimit(kind === 'sym' ? 'symbolicEntries' : 'arrayElements', count);
  return count;
}

export function normalDims(dims: Dims): Dims {
  if (dims.length === 2) return dims;
  if (dims.length < 2) return [dims[0] ?? 1, 1];
  let length = dims.length;
  while (length > 2 && dims[length - 1] === 1) length--;
  return dims.slice(0, length);
}

export function sameDims(a: Dims, b: Dims): boolean {
  return a === b || (a.length === b.length && a.every((extent, axis) => extent === b[axis]));
}

/** `dims` with one extent changed. Axes count from 0. */
export function withExtent(dims: Dims, axis: number, extent: number): Dims {
  if (axis >= dims.length && extent === 1) return dims;
  checkLimit('bracketDepth', axis);
  const length = Math.max(dims.length, axis + 1);
  return normalDims(Array.from({ length }, (_, k) => (k === axis ? extent : (dims[k] ?? 1))));
}

/** The axis along which `sum` and its like work by default: the first whose extent is not 1. */
export function firstAxis(dims: Dims): number {
  return Math.max(
    0,
    dims.findIndex((extent) => extent !== 1),
  );
}

export function dimsText(dims: Dims): string {
  return dims.join('x');
}

export function isArray(value: Value): value is ArrayValue {
  return value.kind !== 'symfun' && value.kind !== 'function' && value.kind !== 'object';
}

export function dimsOf(value: Value): Dims {
  if (value.kind === 'object') return value.type.dims?.(value) ?? SCALAR_DIMS;
  return isArray(value) ? value.dims : SCALAR_DIMS;
}

export function numel(value: Value): number {
  return countOf(dimsOf(value));
}

export function isScalar(value: Value): boolean {
  return numel(value) === 1;
}

export function isEmpty(value: Value): boolean {
  return numel(value) === 0;
}

export function isVector(value: Value): boolean {
  const dims = dimsOf(value);
  return dims.length === 2 && (dims[0] === 1 || dims[1] === 1);
}

export function isRow(value: Value): boolean {
  const dims = dimsOf(value);
  return dims.length === 2 && dims[0] === 1;
}

/** Whether the size is 0-by-0, as that of `[]`, `''` and `{}`. */
export function isNull(value: Value): boolean {
  const dims = dimsOf(value);
  return dims.length === 2 && dims[0] === 0 && dims[1] === 0;
}

/** MATLAB's name for the value's class. */
export function classOf(value: Value): string {
  switch (value.kind) {
    case 'numeric':
      return value.type;
    case 'function':
      return value.form === 'inline' ? 'inline' : 'function_handle';
    case 'object':
      return value.type.name;
    default:
      return value.kind;
  }
}

/** Such as "2x3 double", for messages. */
export function describe(value: Value): string {
  return `${dimsText(dimsOf(value))} ${classOf(value)}`;
}
