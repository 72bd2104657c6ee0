/** Applying a function of one text to a char row, or to each text in a cell or string array. */
import {
  asTexts,
  cells,
  charRows,
  chars,
  type Dims,
  dimsOf,
  isText,
  logicals,
  strings,
  type Value,
} from '../../api/index.ts';

/** The size of a result that has an entry for each text in the value. */
export function textDims(value: Value): Dims {
  return value.kind === 'char' ? [isText(value) ? 1 : value.dims[0], 1] : dimsOf(value);
}

/** Several texts, in a string array if `like` is one and otherwise in a cell array. */
export function textsLike(like: Value, dims: Dims, texts: readonly string[]): Value {
  return like.kind === 'string' ? strings(dims, texts) : cells(dims, texts.map(chars));
}

export function mapTexts(value: Value, change: (text: string) => string): Value {
  const texts = asTexts(value).map(change);
  if (value.kind === 'char') return texts.length === 1 ? chars(texts[0]) : charRows(texts);
  return textsLike(value, dimsOf(value), texts);
}

export function testTexts(value: Value, test: (text: string) => boolean): Value {
  const texts = asTexts(value);
  return logicals(textDims(value), (k) => test(texts[k]));
}

/** One result for one text, and a cell array of results for several. */
export function perText(value: Value, result: (text: string) => Value): Value {
  const results = asTexts(value).map(result);
  return isText(value) ? results[0] : cells(textDims(value), results);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
