/** Constructors of values, and the plainest ways to read them back. */
import type { Expr, SymbolExpr } from '../../expr/types.ts';
import type { Complex } from '../../number/types.ts';
import { checkedCount, normalDims, SCALAR_DIMS } from './dims.ts';
import type {
  CellArray,
  CharArray,
  Dims,
  NumericArray,
  NumericType,
  ObjectClass,
  ObjectValue,
  StringArray,
  StructArray,
  StructRecord,
  SymArray,
  SymFunction,
  Value,
} from './types.ts';

/** Takes the storage as it is. For a class that rounds or saturates, use `castNumeric` on doubles. */
export function rawNumeric(
  type: NumericType,
  dims: Dims,
  re: Float64Array,
  im?: Float64Array,
  exact?: readonly bigint[],
): NumericArray {
  return { kind: 'numeric', type, dims: normalDims(dims), re, im, exact };
}

function storage(entries: ArrayLike<number>): Float64Array {
  return entries instanceof Float64Array ? entries : new Float64Array(entries);
}

/** An array of doubles from column-major entries. An imaginary part that is all zero is dropped. */
export function doubles(dims: Dims, re: ArrayLike<number>, im?: ArrayLike<number>): NumericArray {
  const imaginary = im && storage(im);
  return rawNumeric('double', dims, storage(re), imaginary?.some((x) => x !== 0) ? imaginary : undefined);
}

function single(x: number): Float64Array {
  const entries = new Float64Array(1);
  entries[0] = x;
  return entries;
}

export function scalar(re: number, im = 0): NumericArray {
  return rawNumeric('double', SCALAR_DIMS, single(re), im === 0 ? undefined : single(im));
}

export function logical(truth: boolean): NumericArray {
  return rawNumeric('logical', SCALAR_DIMS, single(truth ? 1 : 0));
}

export function logicals(dims: Dims, test: (index: number) => boolean): NumericArray {
  return rawNumeric('logical', dims, tabulate(dims, (index) => (test(index) ? 1 : 0)).re);
}

/** An array of doubles whose entry at each linear index, counted from 0, is given by a function. */
export function tabulate(dims: Dims, entry: (index: number) => number): NumericArray {
  const re = new Float64Array(checkedCount(dims));
  for (let index = 0; index < re.length; index++) re[index] = entry(index);
  return rawNumeric('double', dims, re);
}

export function zeros(dims: Dims): NumericArray {
  return rawNumeric('double', dims, new Float64Array(checkedCount(dims)));
}

export function row(entries: ArrayLike<number>): NumericArray {
  return doubles([1, entries.length], entries);
}

export function column(entries: ArrayLike<number>): NumericArray {
  return doubles([entries.length, 1], entries);
}

export function complexes(dims: Dims, entries: readonly Complex[]): NumericArray {
  return doubles(
    dims,
    entries.map((z) => z.re),
    entries.map((z) => z.im),
  );
}

export function complexAt({ re, im }: NumericArray, index: number): Complex {
  return { re: re[index], im: im ? im[index] : 0 };
}

export function complexEntries(array: NumericArray): Complex[] {
  return Array.from(array.re, (_, index) => complexAt(array, index));
}

export const EMPTY: NumericArray = zeros([0, 0]);

export function charArray(dims: Dims, codes: Float64Array): CharArray {
  return { kind: 'char', dims: normalDims(dims), codes };
}

/** A row of characters; 0-by-0 for no text, as `''` is. */
export function chars(text: string): CharArray {
  const dims = [text ? 1 : 0, text.length];
  return charArray(dims, tabulate(dims, (index) => text.charCodeAt(index)).re);
}

/** A matrix of characters, the shorter rows padded with spaces. */
export function charRows(rows: readonly string[]): CharArray {
  const height = rows.length;
  const dims = [height, rows.reduce((width, text) => Math.max(width, text.length), 0)];
  const padded = rows.map((text) => text.padEnd(dims[1]));
  return charArray(dims, tabulate(dims, (k) => padded[k % height].charCodeAt(Math.floor(k / height))).re);
}

/** All the characters, in column-major order. */
export function textOf({ codes }: CharArray): string {
  let text = '';
  for (let start = 0; start < codes.length; start += 4096) {
    text += String.fromCharCode(...codes.subarray(start, start + 4096));
  }
  return text;
}

export function textRows(array: CharArray): string[] {
  const height = array.dims[0];
  const text = textOf(array);
  if (height === 1) return [text];
  const rows = new Array<string>(checkedCount([height])).fill('');
  for (let index = 0; index < text.length; index++) rows[index % height] += text[index];
  return rows;
}

export function strings(dims: Dims, items: readonly string[]): StringArray {
  return { kind: 'string', dims: normalDims(dims), items };
}

export function stringScalar(text: string): StringArray {
  checkedCount([text.length]);
  return strings(SCALAR_DIMS, [text]);
}

export function cells(dims: Dims, items: readonly Value[]): CellArray {
  return { kind: 'cell', dims: normalDims(dims), items };
}

export function cellRow(items: readonly Value[]): CellArray {
  return cells([1, items.length], items);
}

export function cellColumn(items: readonly Value[]): CellArray {
  return cells([items.length, 1], items);
}

export function structs(dims: Dims, fields: readonly string[], items: readonly StructRecord[]): StructArray {
  return { kind: 'struct', dims: normalDims(dims), fields, items };
}

/** A 1-by-1 struct with the fields in the order given. */
export function struct(entries: Iterable<readonly [string, Value]>): StructArray {
  const record = new Map(entries);
  return structs(SCALAR_DIMS, [...record.keys()], [record]);
}

export function fieldOf(record: StructRecord, field: string): Value {
  return record.get(field) ?? EMPTY;
}

export function syms(dims: Dims, items: readonly Expr[]): SymArray {
  checkedCount(dims, 'sym');
  return { kind: 'sym', dims: normalDims(dims), items };
}

export function symScalar(expr: Expr): SymArray {
  return { kind: 'sym', dims: SCALAR_DIMS, items: [expr] };
}

export function symRow(items: readonly Expr[]): SymArray {
  return syms([1, items.length], items);
}

export function symColumn(items: readonly Expr[]): SymArray {
  return syms([items.length, 1], items);
}

export function symMatrix(rows: readonly (readonly Expr[])[]): SymArray {
  return syms([rows.length, rows[0]?.length ?? 0], columnMajor(rows));
}

export function symFunction(parameters: readonly SymbolExpr[], body: SymArray): SymFunction {
  return { kind: 'symfun', parameters, body };
}

export function object<Data>(type: ObjectClass, data: Data): ObjectValue<Data> {
  return { kind: 'object', type, data };
}

export function columnMajor<T>(rows: readonly (readonly T[])[]): T[] {
  return (rows[0] ?? []).flatMap((_, j) => rows.map((entries) => entries[j]));
}

/** Column-major entries as a list of rows. Axes after the second are laid side by side. */
export function rowsOf<T>(dims: Dims, entries: ArrayLike<T>): T[][] {
  const height = checkedCount([dims[0]]);
  return Array.from({ length: height }, (_, i) =>
    Array.from({ length: entries.length / height }, (_, j) => entries[i + j * height]),
  );
}
