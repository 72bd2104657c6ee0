/** Joining arrays, and bringing values of different classes to a common one. */
import { MathError } from '../../number/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { castNumeric, isIntegerType } from './classes.ts';
import { toChar, toNumeric, toStrings } from './convert.ts';
import { cells, EMPTY, rawNumeric, symFunction } from './create.ts';
import { classOf, countOf, dimsText, isArray, isEmpty, isNull, SCALAR_DIMS, withExtent } from './dims.ts';
import { strideOf } from './rearrange.ts';
import { blankLanes, copyBlock, lanesOf, narrowed, withLanes } from './storage.ts';
import { sharedParameters, toSym } from './symbolic.ts';
import type {
  ArrayValue,
  Dims,
  NumericArray,
  NumericType,
  ObjectValue,
  StructArray,
  Value,
} from './types.ts';

/** The class of `[a, b]`: the first integer class, else single, else double, else logical. */
function joinedType(parts: readonly NumericArray[]): NumericType {
  const types = parts.map((part) => part.type);
  return (
    types.find(isIntegerType) ??
    (['single', 'double'] as const).find((type) => types.includes(type)) ??
    'logical'
  );
}

export function withImaginaryLane(array: NumericArray): NumericArray {
  return array.im ? array : rawNumeric(array.type, array.dims, array.re, new Float64Array(array.re.length));
}

function unifyNumeric(parts: readonly NumericArray[]): NumericArray[] {
  const type = joinedType(parts);
  const cast = parts.map((part) => castNumeric(part, type));
  return cast.some((part) => part.im) ? cast.map(withImaginaryLane) : cast;
}

export function checkSameFields(a: StructArray, b: StructArray): void {
  if (a.fields.length !== b.fields.length || !a.fields.every((field) => b.fields.includes(field))) {
    throw new MathError('Structs in one array must have the same fields.');
  }
}

/** The parts as arrays of one kind and class, with the same lanes. */
export function unify(parts: readonly Value[], runtime: Runtime): ArrayValue[] {
  if (parts.every((part) => part.kind === 'numeric')) return unifyNumeric(parts);
  const has = (kind: Value['kind']) => parts.some((part) => part.kind === kind);
  if (has('cell')) {
    return parts.map((part) => {
      if (part.kind === 'cell') return part;
      return part.kind === 'numeric' && isNull(part) ? cells([0, 0], []) : cells(SCALAR_DIMS, [part]);
    });
  }
  const loose = parts.find((part) => part.kind === 'function' || part.kind === 'object');
  if (loose)
    throw new MathError(`Values of class ${classOf(loose)} cannot form an array. Use a cell array: {a, b}.`);
  if (has('struct')) {
    const records = parts.filter((part) => part.kind === 'struct');
    if (parts.some((part) => part.kind !== 'struct' && !isEmpty(part))) {
      throw new MathError('A struct can only be joined with other structs.');
    }
    for (const record of records) checkSameFields(records[0], record);
    return records;
  }
  if (has('string')) return parts.map((part) => toStrings(part, runtime));
  if (has('sym') || has('symfun')) return parts.map((part) => toSym(part, runtime));
  return parts.map((part) => (part.kind === 'char' ? part : toChar(toNumeric(part, runtime))));
}

function fitTogether(a: Dims, b: Dims, axis: number): boolean {
  for (let k = 0; k < Math.max(a.length, b.length); k++) {
    if (k !== axis && (a[k] ?? 1) !== (b[k] ?? 1)) return false;
  }
  return true;
}

/** Leaves out the empty parts that do not fit, and checks that the others do. */
function fittingParts(parts: readonly ArrayValue[], axis: number): ArrayValue[] {
  const model = parts.find((part) => !isEmpty(part)) ?? parts.find((part) => !isNull(part)) ?? parts[0];
  return parts.filter((part) => {
    if (fitTogether(model.dims, part.dims, axis)) return true;
    if (isEmpty(part)) return false;
    const advice = [
      'Every row needs the same number of columns.',
      'Parts side by side need the same number of rows.',
    ];
    throw new MathError(
      `The dimensions of the arrays being joined are not consistent: ${dimsText(model.dims)} and ${dimsText(part.dims)}. ${advice[axis] ?? ''}`.trim(),
    );
  });
}

function join(unified: readonly ArrayValue[], axis: number): ArrayValue {
  const parts = fittingParts(unified, axis);
  const extent = parts.reduce((total, part) => total + (part.dims[axis] ?? 1), 0);
  const dims = withExtent(parts[0].dims, axis, extent);
  const lanes = blankLanes(parts[0], dims);
  const stride = strideOf(dims, axis);
  const pages = stride * extent === 0 ? 0 : countOf(dims.slice(axis + 1));
  let offset = 0;
  for (const part of parts) {
    const block = stride * (part.dims[axis] ?? 1);
    lanesOf(part).forEach((lane, which) => {
      for (let page = 0; page < pages; page++) {
        copyBlock(lane, page * block, lanes[which], offset + page * stride * extent, block);
      }
    });
    offset += block;
  }
  return narrowed(withLanes(parts[0], dims, lanes));
}

/** Joins values along an axis counted from 0: `[a; b]` is axis 0 and `[a, b]` axis 1. */
export function concatenate(parts: readonly Value[], axis: number, runtime: Runtime): Value {
  if (parts.length <= 1) return parts[0] ?? EMPTY;
  if (!parts.every(isArray)) {
    const present = parts.filter((part) => !isNull(part));
    const [first] = present;
    if (present.length === 1 && parts.every((part) => part.kind !== 'cell')) return first;
    if (
      first.kind === 'object' &&
      first.type.join &&
      present.every((part) => classOf(part) === first.type.name)
    ) {
      return first.type.join(present as ObjectValue[]);
    }
  }
  const joined = join(unify(parts, runtime), axis);
  runtime.context.budget.tick(countOf(joined.dims) / 256);
  const parameters = joined.kind === 'sym' && sharedParameters(parts);
  return parameters ? symFunction(parameters, joined) : joined;
}
