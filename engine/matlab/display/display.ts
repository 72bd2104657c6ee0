/** Values as the command window shows them. */
import { limitOf } from '../../number/limits.ts';
import type { Output } from '../api/output.ts';
import type { Runtime } from '../api/runtime.ts';
import { NUMBER_FORMAT, SYMBOLIC_VIEW } from '../api/settings.ts';
import { fieldOf, rowsOf, textOf, textRows } from '../values/create.ts';
import { countOf, describe, dimsText, isEmpty, isNull, isRow, isScalar } from '../values/dims.ts';
import { elementAt, gather } from '../values/storage.ts';
import type { ArrayValue, CellArray, FunctionHandle, StructArray, SymArray, Value } from '../values/types.ts';
import { compactEntry, matrixLines } from './matrix.ts';
import { symLatex, symLines, symText } from './symbolic.ts';

/** More entries than this would pass the limit on output, so they are not worth formatting. */
const MOST_ENTRIES = limitOf('shownText') / 4;
const LONGEST_INLINE_ROW = 10;
const LARGEST_INLINE_FORMULA = 100;

export function handleText({ form, body, parameters }: FunctionHandle): string {
  if (form === 'anonymous') return `@(${parameters.join(',')})${body}`;
  return form === 'named' ? `@${body}` : body;
}

/** A value in a few words, as it appears inside a cell or a struct. */
export function brief(value: Value, runtime: Runtime): string {
  if (value.kind === 'function' && value.form !== 'inline') return handleText(value);
  if (value.kind === 'char' && (isRow(value) || isNull(value))) return `'${textOf(value)}'`;
  if (value.kind === 'string' && isScalar(value)) return `"${value.items[0]}"`;
  if (
    value.kind === 'sym' &&
    isScalar(value) &&
    runtime.dialect.showsContents &&
    value.items[0].size <= LARGEST_INLINE_FORMULA
  ) {
    return symText(value.items[0], runtime);
  }
  if (value.kind === 'cell') return isNull(value) ? '{}' : `{${describe(value)}}`;
  if (value.kind !== 'numeric') return `[${describe(value)}]`;
  if (isNull(value)) return '[]';
  if (!isRow(value) || isEmpty(value) || value.re.length > LONGEST_INLINE_ROW) return `[${describe(value)}]`;
  const entries = Array.from(value.re, (_, k) =>
    compactEntry(elementAt(value, k), runtime.readState(NUMBER_FORMAT)),
  );
  return entries.length === 1 ? entries[0] : `[${entries.join(' ')}]`;
}

function viewed(array: SymArray, runtime: Runtime): SymArray {
  const view = runtime.readState(SYMBOLIC_VIEW);
  return view ? { ...array, items: array.items.map((e) => view(e, runtime)) } : array;
}

function tableLines(rows: readonly string[][]): string[] {
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, row[j].length), 0));
  return rows.map((row) =>
    row
      .map((text, j) => `    ${text.padEnd(widths[j])}`)
      .join('')
      .trimEnd(),
  );
}

function cellLines({ dims, items }: CellArray, runtime: Runtime): string[] {
  const entry = (item: Value) =>
    item.kind === 'numeric' && isScalar(item) ? `[${brief(item, runtime)}]` : brief(item, runtime);
  return tableLines(rowsOf(dims, items.map(entry)));
}

function structLines({ dims, fields, items }: StructArray, runtime: Runtime): string[] {
  if (fields.length === 0) return [`${dimsText(dims)} struct array with no fields.`];
  if (items.length !== 1)
    return [`${dimsText(dims)} struct array with fields:`, ...fields.map((field) => `    ${field}`)];
  const width = fields.reduce((most, field) => Math.max(most, field.length), 0) + 4;
  return fields.map((field) => `${field.padStart(width)}: ${brief(fieldOf(items[0], field), runtime)}`);
}

function emptyText(array: ArrayValue): string {
  if (array.kind === 'sym') return '[ empty sym ]';
  if (array.kind === 'char' && array.dims[0] <= 1) return "     ''";
  if (isNull(array) && array.kind !== 'string') return array.kind === 'cell' ? '     {}' : '     []';
  return `   Empty ${array.kind === 'numeric' ? 'matrix' : `${array.kind} array`}: ${array.dims.join('-by-')}`;
}

function pageLines(array: ArrayValue, name: string, runtime: Runtime): string[] {
  const [height, width, ...rest] = array.dims;
  const size = height * width;
  return Array.from({ length: countOf(rest) }, (_, page) => {
    const indices = rest.map(
      (extent, axis) => (Math.floor(page / countOf(rest.slice(0, axis))) % extent) + 1,
    );
    const slice = gather(array, [height, width], (k) => page * size + k);
    return [`${name}(:,:,${indices.join(',')}) =`, ...arrayLines(slice, name, runtime)];
  }).flat();
}

function firstPart(array: ArrayValue): ArrayValue {
  const height = Math.min(array.dims[0], MOST_ENTRIES);
  return gather(
    array,
    [height, Math.floor(MOST_ENTRIES / height)],
    (k) => (k % height) + Math.floor(k / height) * array.dims[0],
  );
}

function arrayLines(array: ArrayValue, name: string, runtime: Runtime): string[] {
  if (array.kind === 'struct') return structLines(array, runtime);
  if (isEmpty(array)) return [emptyText(array)];
  runtime.context.budget.tick(countOf(array.dims));
  if (array.kind !== 'char' && countOf(array.dims) > MOST_ENTRIES) {
    return [
      `Only the first part of this ${describe(array)} is shown.`,
      ...arrayLines(firstPart(array), name, runtime),
    ];
  }
  if (array.dims.length > 2) return pageLines(array, name, runtime);
  switch (array.kind) {
    case 'numeric':
      return matrixLines(array, runtime.readState(NUMBER_FORMAT));
    case 'char':
      return textRows(array).map((text) => (name && runtime.dialect.showsContents ? `    '${text}'` : text));
    case 'string':
      return tableLines(
        rowsOf(
          array.dims,
          array.items.map((text) => `"${text}"`),
        ),
      );
    case 'cell':
      return cellLines(array, runtime);
    case 'sym':
      return symLines(viewed(array, runtime), runtime);
  }
}

/** The lines under `name =`, without a final line end. */
export function valueText(value: Value, runtime: Runtime, name = ''): string {
  if (value.kind === 'object') return value.type.display(value, runtime);
  if (value.kind !== 'function')
    return arrayLines(value.kind === 'symfun' ? value.body : value, name, runtime).join('\n');
  if (value.form !== 'inline') return `    ${handleText(value)}`;
  return `     Inline function:\n     ${name || 'f'}(${value.parameters.join(',')}) = ${value.body}`;
}

export function valueOutput(variable: string, value: Value, runtime: Runtime): Output {
  const name =
    value.kind === 'symfun' ? `${variable}(${value.parameters.map((x) => x.name).join(', ')})` : variable;
  const text = valueText(value, runtime, variable);
  const formula = value.kind === 'symfun' ? value.body : value;
  const latex = formula.kind === 'sym' ? symLatex(viewed(formula, runtime), runtime) : undefined;
  return latex === undefined ? { kind: 'value', name, text } : { kind: 'value', name, text, latex };
}
