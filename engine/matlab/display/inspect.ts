/** Values as data for programs, and as short previews for lists of variables. */
import type { Inspection } from '../api/output.ts';
import type { Runtime } from '../api/runtime.ts';
import { rowsOf, textOf, textRows } from '../values/create.ts';
import { classOf, describe, dimsOf, isEmpty, isScalar } from '../values/dims.ts';
import type { Value } from '../values/types.ts';
import { brief, handleText } from './display.ts';
import { shortestText } from './numbers.ts';
import { symText, totalSize } from './symbolic.ts';

const PREVIEW_LENGTH = 60;
/** Larger expressions are not printed just to be cut. */
const LARGEST_PREVIEWED = 500;

function entryRows(value: Value, runtime: Runtime): string[][] {
  if (isEmpty(value)) return [];
  switch (value.kind) {
    case 'numeric':
      return rowsOf(
        value.dims,
        value.exact?.map(String) ?? Array.from(value.re, (x, k) => shortestText(x, value.im?.[k])),
      );
    case 'char':
      return textRows(value).map((text) => [text]);
    case 'string':
      return rowsOf(value.dims, value.items);
    case 'sym':
      return rowsOf(
        value.dims,
        value.items.map((item) => symText(item, runtime)),
      );
    case 'symfun':
      return entryRows(value.body, runtime);
    case 'cell':
      return rowsOf(
        value.dims,
        value.items.map((item) => cellEntry(item, runtime)),
      );
    case 'function':
      return [[handleText(value)]];
    default:
      return [[brief(value, runtime)]];
  }
}

function cellEntry(item: Value, runtime: Runtime): string {
  if (item.kind === 'char' && item.dims[0] <= 1) return textOf(item);
  if (item.kind === 'cell') return brief(item, runtime);
  const rows = entryRows(item, runtime);
  return rows.flat().length === 1 ? rows[0][0] : `[${rows.map((row) => row.join(', ')).join('; ')}]`;
}

export function inspect(value: Value, runtime: Runtime): Inspection {
  const size = dimsOf(value.kind === 'symfun' ? value.body : value);
  return { class: classOf(value), size: [...size], rows: entryRows(value, runtime) };
}

export function summarize(value: Value, runtime: Runtime): string {
  const formula = value.kind === 'symfun' ? value.body : value;
  let text: string;
  if (formula.kind !== 'sym') text = brief(value, runtime);
  else if (totalSize(formula.items) > LARGEST_PREVIEWED) text = `[${describe(value)}]`;
  else text = isScalar(formula) ? symText(formula.items[0], runtime) : cellEntry(formula, runtime);
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH - 1)}…` : text;
}
