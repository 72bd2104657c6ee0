/** One step of indexing, `(...)`, `{...}` or `.name`, and what it reads from each kind of value. */

import { MathError } from '../../number/errors.ts';
import { asText } from '../api/arguments.ts';
import { IdentifiedError } from '../api/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import type { Step } from '../syntax/tree.ts';
import { storedRow } from '../values/by-rows.ts';
import { chars, fieldOf } from '../values/create.ts';
import { classOf, describe, dimsOf, isArray, SCALAR_DIMS } from '../values/dims.ts';
import { extentsFor, type Subscript, select, toSubscript } from '../values/subscripts.ts';
import { callSymFunction } from '../values/symbolic.ts';
import type { Dims, Value } from '../values/types.ts';
import { compile, compileSpread } from './expressions.ts';
import { box, type Datum, type Frame, type Scope } from './frame.ts';

export type Selector =
  | { readonly kind: '()' | '{}'; readonly args: readonly Datum[] }
  | { readonly kind: '.'; readonly field: string };

interface CompiledStep {
  readonly usesEnd: boolean;
  /** `dims` is the size to which `end` refers. A call has none, and leaves `end` to the index around it. */
  readonly evaluate: (frame: Frame, dims: Dims | undefined) => Selector;
}

export function indexedDims(datum: Datum): Dims | undefined {
  if (typeof datum !== 'object') return SCALAR_DIMS;
  return datum.kind === 'function' || datum.kind === 'symfun' ? undefined : dimsOf(datum);
}

export function compileStep(step: Step, scope: Scope): CompiledStep {
  if (step.kind === '.') {
    const name = compile(step.field, scope);
    const fixed = step.field.kind === 'chars' ? { kind: step.kind, field: step.field.text } : undefined;
    return {
      usesEnd: false,
      evaluate: (frame) => fixed ?? { kind: '.', field: asText(box(name(frame)), 'A field name') },
    };
  }
  const { ends } = scope;
  const spreads = step.args.map((arg) => compileSpread(arg, scope));
  const usesEnd = scope.ends > ends;
  const evaluate = (frame: Frame, dims: Dims | undefined): Selector => {
    const args: Datum[] = [];
    const outer = frame.end;
    const extents = usesEnd && dims ? extentsFor(dims, spreads.length) : undefined;
    for (let k = 0; k < spreads.length; k++) {
      if (extents) frame.end = extents[k];
      spreads[k](frame, args);
    }
    frame.end = outer;
    return { kind: step.kind, args };
  };
  return { usesEnd, evaluate };
}

export function toSubscripts(args: readonly Datum[], runtime: Runtime): Subscript[] {
  return args.map((arg) =>
    typeof arg === 'number' && arg >= 1 && Number.isInteger(arg)
      ? { positions: [arg - 1], dims: SCALAR_DIMS, reach: arg }
      : toSubscript(box(arg), runtime),
  );
}

/** The linear position that one or two plain numbers select within the array; otherwise -1. */
export function plainPosition(dims: Dims, count: number, first: Datum, second: Datum | undefined): number {
  if (typeof first !== 'number' || first < 1 || (first | 0) !== first) return -1;
  if (second === undefined) return first <= count ? first - 1 : -1;
  if (typeof second !== 'number' || second < 1 || (second | 0) !== second || first > dims[0]) return -1;
  const position = first - 1 + (second - 1) * dims[0];
  return position < count ? position : -1;
}

function readField(subject: Value, field: string, runtime: Runtime): readonly Value[] {
  if (subject.kind === 'struct') {
    if (subject.fields.includes(field)) return subject.items.map((record) => fieldOf(record, field));
    const known = subject.fields.length > 0 ? ` Its fields are ${subject.fields.join(', ')}.` : '';
    throw new IdentifiedError('MATLAB:nonExistentField', `This struct has no field '${field}'.${known}`);
  }
  const property = subject.kind === 'object' ? subject.type.getField?.(subject, field, runtime) : undefined;
  if (property) return [property];
  throw new MathError(`A ${describe(subject)} has no field '${field}'.`);
}

export function read(
  subject: Value,
  selector: Selector,
  nargout: number,
  runtime: Runtime,
): readonly Value[] {
  if (selector.kind === '.') return readField(subject, selector.field, runtime);
  const { args } = selector;
  if (selector.kind === '{}') {
    if (subject.kind === 'object' && subject.type.contents)
      return [subject.type.contents(subject, args.map(box), runtime)];
    if (subject.kind === 'string') return select(subject, toSubscripts(args, runtime)).items.map(chars);
    if (subject.kind !== 'cell')
      throw new MathError(`Braces index only cell arrays, not a ${describe(subject)}. Use parentheses.`);
    const position =
      args.length <= 2 ? plainPosition(subject.dims, subject.items.length, args[0], args[1]) : -1;
    return position >= 0 ? [subject.items[position]] : select(subject, toSubscripts(args, runtime)).items;
  }
  const row = subject.kind === 'numeric' && args.length === 2 && storedRow(subject, args[0]);
  if (row) return [select(row, toSubscripts([1, args[1]], runtime))];
  if (isArray(subject)) {
    const selected = select(subject, toSubscripts(args, runtime));
    runtime.context.budget.tick((selected.dims[0] * selected.dims[1]) / 100);
    return [selected];
  }
  if (subject.kind === 'function') return runtime.call(subject, args.map(box), nargout);
  if (subject.kind === 'symfun') return [callSymFunction(subject, args.map(box), runtime)];
  if (subject.type.index) return [subject.type.index(subject, args.map(box), runtime)];
  if (args.every((arg) => arg === 1)) return [subject];
  throw new MathError(`A value of class ${classOf(subject)} cannot be indexed.`);
}
