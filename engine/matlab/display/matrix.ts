/** Numeric matrices as the command window shows them, under each `format`. */
import type { NumberFormat } from '../api/settings.ts';
import { rowsOf } from '../values/create.ts';
import type { NumericArray } from '../values/types.ts';
import { exponential, fixed, general, joinComplex, nearRatio, nonFiniteText } from './numbers.ts';

/** How every entry of one matrix is written. */
interface Style {
  readonly write: (x: number) => string;
  readonly width: number;
  /** A power of ten shown above the matrix, and taken out of its entries. */
  readonly scale?: number;
}

const LINE_WIDTH = 80;

function largestFinite({ re, im }: NumericArray): number {
  const largest = (entries: Float64Array) =>
    entries.reduce((most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
  return Math.max(largest(re), im ? largest(im) : 0);
}

/** A fraction that is good to six digits. */
export function ratioText(x: number): string {
  const [p, q] = nearRatio(x, 1e-6 * Math.abs(x));
  return q === 1 ? String(p) : `${p}/${q}`;
}

function wholeStyle({ type, re, exact }: NumericArray, largest: number): Style {
  const write = (x: number) => fixed(x + 0, 0);
  if (type !== 'double' && type !== 'single' && type !== 'logical') {
    const longest = Array.from<number | bigint>(exact ?? re).reduce<number>(
      (most, n) => Math.max(most, String(n).length),
      0,
    );
    return { write, width: longest + 3 };
  }
  return { write, width: largest < 1000 ? 6 : 12 };
}

function styleOf(array: NumericArray, format: NumberFormat): Style {
  const largest = largestFinite(array);
  const isWhole = !array.im && array.re.every((x) => Number.isInteger(x) || !Number.isFinite(x));
  const isFloat = array.type === 'double' || array.type === 'single';
  if (format === 'bank' && isFloat) return { write: (x) => fixed(x, 2), width: 14 };
  if (!isFloat || (isWhole && largest < 1e9)) return wholeStyle(array, largest);
  if (format === 'rat') return { write: ratioText, width: 15 };
  const isLong = format.startsWith('long');
  const decimals = !isLong ? 4 : array.type === 'single' ? 7 : 15;
  if (format.endsWith('g') && format !== 'long') {
    return { write: (x) => general(x, isLong ? decimals : 5), width: isLong ? decimals + 11 : 13 };
  }
  const isScalar = array.re.length === 1;
  const exponent = largest > 0 ? Number(largest.toExponential(decimals + 3).split('e')[1]) : 0;
  const fitsFixed = (largest > 0.001 || largest === 0) && exponent < (isLong ? 2 : 3);
  if (format.endsWith('e') || (isScalar && !fitsFixed))
    return { write: (x) => exponential(x, decimals), width: decimals + 9 };
  const width = decimals + (isLong ? 5 : 6);
  if (fitsFixed) return { write: (x) => fixed(x, decimals), width };
  const scale = exponent < 0 ? exponent + 1 : exponent;
  return { write: (x) => fixed(x / 10 ** scale, decimals), width, scale };
}

function entryTexts({ re, im, exact }: NumericArray, { write, width }: Style): string[] {
  const part = (x: number) => nonFiniteText(x) ?? write(x + 0);
  const bareZero = (x: number) => (x === 0 ? '0' : part(x));
  if (!im) return Array.from(re, (x, k) => ` ${(exact?.[k].toString() ?? bareZero(x)).padStart(width - 1)}`);
  const sizes = Array.from(im, (y) => part(Math.abs(y)));
  const sizeWidth = sizes.reduce((most, text) => Math.max(most, text.length), 0);
  return Array.from(re, (x, k) => {
    const imaginary = `${im[k] < 0 ? '-' : ''}${sizes[k].padStart(sizeWidth)}`;
    return ` ${joinComplex(bareZero(x).padStart(width - 2), imaginary, ' ')}`;
  });
}

function columnsHeading(first: number, last: number): string {
  return first === last ? `  Column ${first}` : `  Columns ${first} through ${last}`;
}

/** The lines of a matrix that is not empty. One too wide for the window is shown a few columns at a time. */
export function matrixLines(array: NumericArray, format: NumberFormat): string[] {
  const style = styleOf(array, format);
  const rows = rowsOf(array.dims, entryTexts(array, style));
  const columns = rows[0].length;
  const perBlock = Math.max(1, Math.floor(LINE_WIDTH / rows[0][0].length));
  const lines = style.scale ? [`   ${exponential(10 ** style.scale, 1)} *`] : [];
  for (let start = 0; start < columns; start += perBlock) {
    if (columns > perBlock) lines.push(columnsHeading(start + 1, Math.min(columns, start + perBlock)));
    for (const row of rows) lines.push(row.slice(start, start + perBlock).join(''));
  }
  return lines;
}

/** One entry without padding, as it appears inside a cell or a struct. */
export function compactEntry(array: NumericArray, format: NumberFormat): string {
  return entryTexts(array, styleOf(array, format))[0].trim();
}
