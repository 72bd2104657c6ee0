/** Conversions between the kinds of value. */
import { MathError } from '../../number/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { numberToText } from '../display/numbers.ts';
import { symText } from '../display/symbolic.ts';
import { castNumeric } from './classes.ts';
import { charArray, logicals, rawNumeric, strings, textRows } from './create.ts';
import { classOf, describe } from './dims.ts';
import { symbolicTruth, symToDouble } from './symbolic.ts';
import type { CharArray, NumericArray, StringArray, Value } from './types.ts';

/** Numbers keep their class. Characters become their codes, and symbolic numbers doubles. */
export function toNumeric(value: Value, runtime: Runtime): NumericArray {
  switch (value.kind) {
    case 'numeric':
      return value;
    case 'char':
      return rawNumeric('double', value.dims, value.codes);
    case 'sym':
      return symToDouble(value, runtime);
    case 'symfun':
      return symToDouble(value.body, runtime);
    default:
      throw new MathError(`A number is needed here, not a ${describe(value)}.${adviceOn(value)}`);
  }
}

function adviceOn({ kind }: Value): string {
  if (kind === 'cell') return ' Use braces, as in c{1}, to take out its contents.';
  if (kind === 'string') return ' Use str2double to read a number from text.';
  return kind === 'function' ? ' Call the function to get a value, as in f(x).' : '';
}

export function toDouble(value: Value, runtime: Runtime): NumericArray {
  return castNumeric(toNumeric(value, runtime), 'double');
}

export function toLogical(value: Value, runtime: Runtime): NumericArray {
  if (value.kind === 'symfun') return toLogical(value.body, runtime);
  if (value.kind === 'sym') return logicals(value.dims, (k) => symbolicTruth(value.items[k], runtime));
  const array = toNumeric(value, runtime);
  const { dims, re, im } = array;
  return im ? logicals(dims, (k) => re[k] !== 0 || im[k] !== 0) : castNumeric(array, 'logical');
}

/** The test of `if` and `while`: there is an element, and none is zero. */
export function isTrue(value: Value, runtime: Runtime): boolean {
  const { re } = toLogical(value, runtime);
  return re.length > 0 && !re.includes(0);
}

export function toChar({ dims, re }: NumericArray): CharArray {
  return charArray(
    dims,
    re.map((code) => Math.max(0, Math.min(0xffff, Math.trunc(code) || 0))),
  );
}

export function toStrings(value: Value, runtime: Runtime): StringArray {
  switch (value.kind) {
    case 'string':
      return value;
    case 'char': {
      const rows = value.dims[0] === 0 ? [''] : textRows(value);
      return strings([rows.length, 1], rows);
    }
    case 'numeric': {
      const { type, re, im, exact } = value;
      const text = (x: number, k: number) =>
        type === 'logical' ? String(x !== 0) : (exact?.[k].toString() ?? numberToText(x, im?.[k]));
      return strings(value.dims, Array.from(re, text));
    }
    case 'sym':
      return strings(
        value.dims,
        value.items.map((item) => symText(item, runtime)),
      );
    case 'symfun':
      return toStrings(value.body, runtime);
    case 'cell': {
      const parts = value.items.map((item) => toStrings(item, runtime).items);
      if (parts.every((part) => part.length === 1)) return strings(value.dims, parts.flat());
    }
  }
  throw new MathError(`This value of class ${classOf(value)} cannot be converted to a string.`);
}
