/** Readers for a builtin's arguments. `what` names the argument in the error, as in 'The order'. */

import { isWholeNumber } from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { toDouble, toNumeric } from '../values/convert.ts';
import { textOf, textRows } from '../values/create.ts';
import { describe, isArray, isNull, isScalar } from '../values/dims.ts';
import type {
  ArrayValue,
  CellArray,
  CharArray,
  Dims,
  StringArray,
  StructArray,
  Value,
} from '../values/types.ts';
import type { Runtime } from './runtime.ts';

export function wrongArgument(what: string, wanted: string, value: Value): MathError {
  return new MathError(`${what} must be ${wanted}, not a ${describe(value)}.`);
}

/** Whether the value is one piece of text: a row of characters or a single string. */
export function isText(
  value: Value | undefined,
): value is (CharArray | StringArray) & { readonly dims: [1, number] } {
  if (value?.kind === 'char') return value.dims.length === 2 && value.dims[0] <= 1;
  return value?.kind === 'string' && value.items.length === 1;
}

export function asText(value: Value, what = 'The argument'): string {
  if (!isText(value)) throw wrongArgument(what, 'text', value);
  return value.kind === 'char' ? textOf(value) : value.items[0];
}

/** The texts in a string array, a cell of texts, or the rows of a char array. */
export function asTexts(value: Value, what = 'The argument'): readonly string[] {
  if (value.kind === 'string') return value.items;
  if (value.kind === 'cell')
    return value.items.map((item) => asText(item, `Each cell of ${what.toLowerCase()}`));
  if (value.kind === 'char') return isText(value) ? [textOf(value)] : textRows(value);
  throw wrongArgument(what, 'text', value);
}

/** Real entries, from numbers of any class or from symbolic numbers. */
export function asReals(value: Value, runtime: Runtime, what = 'The argument'): Float64Array {
  if (!['numeric', 'char', 'sym', 'symfun'].includes(value.kind)) throw wrongArgument(what, 'numeric', value);
  const { re, im } = toDouble(value, runtime);
  if (im) throw new MathError(`${what} must be real.`);
  return re;
}

export function asReal(value: Value, runtime: Runtime, what = 'The argument'): number {
  if (!isScalar(value)) throw wrongArgument(what, 'a single number', value);
  return asReals(value, runtime, what)[0];
}

export function asInteger(value: Value, runtime: Runtime, what = 'The argument', least = -Infinity): number {
  const x = asReal(value, runtime, what);
  if (Number.isInteger(x) && x >= least) return x;
  throw new MathError(
    `${what} must be a whole number${least > -Infinity ? ` of at least ${least}` : ''}, not ${x}.`,
  );
}

/** The exact entries of an array of whole numbers, numeric or symbolic. */
export function asBigIntegers(value: Value, runtime: Runtime, what = 'The argument'): readonly bigint[] {
  if (value.kind === 'sym') {
    const { items } = value;
    if (items.every(isWholeNumber)) return items.map(({ num }) => num);
  } else {
    const { re, im, exact } = toNumeric(value, runtime);
    if (!im && re.every(Number.isInteger)) return exact ?? Array.from(re, (x) => BigInt(x));
  }
  throw new MathError(`${what} must hold whole numbers.`);
}

/** A dimension argument, as an axis counted from 0. */
export function asAxis(value: Value, runtime: Runtime): number {
  return asInteger(value, runtime, 'The dimension', 1) - 1;
}

/** True or false, given as a number or as 'true', 'false', 'on' or 'off'. */
export function asBoolean(value: Value, runtime: Runtime, what = 'The argument'): boolean {
  if (!isText(value)) return asReal(value, runtime, what) !== 0;
  return ['true', 'on'].includes(asChoice(value, ['true', 'false', 'on', 'off'], what));
}

/** One of a few words, in any case. */
export function asChoice<const Choice extends string>(
  value: Value,
  choices: readonly Choice[],
  what = 'The option',
): Choice {
  const text = asText(value, what);
  const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new MathError(
    `${what} must be one of ${choices.map((each) => `'${each}'`).join(', ')}, not '${text}'.`,
  );
}

/** A size as `zeros` takes it: nothing, `n` for a square, a vector, or one extent an argument. */
export function asDims(args: readonly Value[], runtime: Runtime): Dims {
  const extents =
    args.length === 1
      ? [...asReals(args[0], runtime, 'The size')]
      : args.map((arg) => (isNull(arg) ? 0 : asReal(arg, runtime, 'Each extent')));
  if (!extents.every(Number.isInteger)) throw new MathError('A size must be made of whole numbers.');
  const dims = extents.map((extent) => Math.max(0, extent));
  if (dims.length === 0) return args.length === 0 ? [1, 1] : [0, 0];
  return dims.length === 1 ? [dims[0], dims[0]] : dims;
}

/** An array of any kind. A symbolic function gives its formula. */
export function asArray(value: Value, what = 'The argument'): ArrayValue {
  if (value.kind === 'symfun') return value.body;
  if (!isArray(value)) throw wrongArgument(what, 'an array', value);
  return value;
}

export function asCell(value: Value, what = 'The argument'): CellArray {
  if (value.kind !== 'cell') throw wrongArgument(what, 'a cell array', value);
  return value;
}

export function asStruct(value: Value, what = 'The argument'): StructArray {
  if (value.kind !== 'struct') throw wrongArgument(what, 'a struct', value);
  return value;
}

export interface SplitArguments<Name extends string> {
  readonly positional: readonly Value[];
  readonly options: Partial<Record<Name, Value>>;
}

/**
 * Splits off name-value options; the interpreter passes `name=value` as such a pair too. The pairs start at
 * the first text, from position `from` on, that is one of `names` in any case and has a value after it.
 * After that, a name that is not listed is an error: an option is never ignored.
 */
export function splitOptions<const Name extends string>(
  args: readonly Value[],
  names: readonly Name[],
  from = 1,
): SplitArguments<Name> {
  const isName = (arg: Value) =>
    isText(arg) && names.some((name) => name.toLowerCase() === asText(arg).toLowerCase());
  const start = args.findIndex((arg, k) => k >= from && k + 1 < args.length && isName(arg));
  if (start < 0) return { positional: args, options: {} };
  const options: Partial<Record<Name, Value>> = {};
  for (let k = start; k < args.length; k += 2) {
    const name = asChoice(args[k], names, 'The name of an option');
    if (k + 1 === args.length) throw new MathError(`The option '${name}' needs a value.`);
    options[name] = args[k + 1];
  }
  return { positional: args.slice(0, start), options };
}
