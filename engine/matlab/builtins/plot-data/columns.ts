/** Reading arrays as the coordinates of one series or of several. */

import { freeSymbolsOf } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import type { Values } from '../../../plot/figure.ts';
import { toValues } from '../../../plot/values.ts';
import {
  dimsText,
  doubles,
  isSymbolic,
  isVector,
  type NumericArray,
  type Runtime,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';

export function numbersOf(value: Value, runtime: Runtime): NumericArray {
  const [free] = isSymbolic(value) ? freeSymbolsOf(toSym(value, runtime).items) : [];
  if (free)
    throw new MathError(
      `The data to plot must be numbers, but they depend on ${free.name}. Use subs to give it values, or fplot to draw a formula.`,
    );
  return toDouble(value, runtime);
}

export function realsOf(value: Value, runtime: Runtime): NumericArray {
  const { dims, re, im } = numbersOf(value, runtime);
  if (im) runtime.warn('The imaginary parts of the data are not plotted.');
  return doubles(dims, re);
}

export function listOf(value: Value, runtime: Runtime): Values {
  return toValues(realsOf(value, runtime).re);
}

export function counting(length: number): number[] {
  return Array.from({ length }, (_, k) => k + 1);
}

/** A vector is one column. A matrix is cut the other way if only that gives the wanted length. */
function columnsOf(array: NumericArray, wanted?: number): Values[] {
  const { dims, re } = array;
  if (isVector(array) || re.length === 0) return [toValues(re)];
  const [rows, count] = [dims[0], re.length / dims[0]];
  if (rows !== wanted && count === wanted)
    return counting(rows).map((row) => toValues(counting(count).map((k) => re[(k - 1) * rows + row - 1])));
  return counting(count).map((k) => toValues(re.subarray((k - 1) * rows, k * rows)));
}

/** For each series, one list for each array. A lone array is y, against 1, 2, 3, ... */
export function seriesData(arrays: readonly NumericArray[]): Values[][] {
  if (arrays.length === 1) return columnsOf(arrays[0]).map((y) => [counting(y.length), y]);
  const wanted = arrays.find((array) => isVector(array) && array.re.length > 1)?.re.length;
  const lists = arrays.map((array) => columnsOf(array, wanted));
  const length = Math.max(...lists.map(([first]) => first.length));
  const count = Math.max(...lists.map((columns) => columns.length));
  if (arrays.some(({ re }) => re.length === 0) && length <= 1) return [arrays.map(() => [])];
  if (
    lists.some((columns) => ![1, length].includes(columns[0].length) || ![1, count].includes(columns.length))
  ) {
    throw new MathError(
      `The data to plot must have the same length, but their sizes are ${arrays.map(({ dims }) => dimsText(dims)).join(' and ')}.`,
    );
  }
  const stretched = (column: Values) =>
    column.length === length ? column : new Array<number | null>(length).fill(column[0]);
  return counting(count).map((k) => lists.map((columns) => stretched(columns[k - 1] ?? columns[0])));
}

/** The same for arguments, of which there must be a number that the plot takes. */
export function dataOf(args: readonly Value[], runtime: Runtime, counts: readonly number[]): Values[][] {
  if (!counts.includes(args.length))
    throw new MathError(`This plot takes ${counts.join(' or ')} arrays of data, not ${args.length}.`);
  return seriesData(args.map((arg) => realsOf(arg, runtime)));
}

/** The arguments as lists of one length, whatever their shapes. */
export function flatData(args: readonly Value[], runtime: Runtime): Values[] {
  const lists = args.map((arg) => realsOf(arg, runtime).re);
  return seriesData(lists.map((re) => doubles([re.length, 1], re)))[0];
}
