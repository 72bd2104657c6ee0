/** The class of tables. */
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asReals,
  asStruct,
  assign,
  asTexts,
  cellColumn,
  cellRow,
  chars,
  concatenate,
  elementAt,
  fieldOf,
  isScalar,
  type ObjectClass,
  type ObjectValue,
  object,
  type Runtime,
  row,
  rowsOf,
  select,
  struct,
  symText,
  tabulate,
  textRows,
  toSubscript,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { NUMBER_FORMAT } from '../../api/settings.ts';
import { brief } from '../../display/display.ts';
import { general, joinComplex } from '../../display/numbers.ts';

export interface Table {
  readonly names: readonly string[];
  readonly columns: readonly ArrayValue[];
  /** Empty when the rows have no names. */
  readonly rowNames: readonly string[];
}

const heightOf = ({ columns }: Table) => columns[0]?.dims[0] ?? 0;

export function isTable(value: Value): value is ObjectValue<Table> {
  return value.kind === 'object' && value.type === TABLE;
}

export function asTable(value: Value): Table {
  if (!isTable(value)) throw wrongArgument('The argument', 'a table', value);
  return value.data;
}

export function makeTable(table: Table): Value {
  const { names, columns, rowNames } = table;
  if (columns.some(({ dims }) => dims[0] !== heightOf(table)))
    throw new MathError('All the columns of a table must have the same number of rows.');
  if (new Set(names).size !== columns.length || names.length !== columns.length)
    throw new MathError(`The table needs ${columns.length} different names, one for each column.`);
  if (rowNames.length > 0 && rowNames.length !== heightOf(table))
    throw new MathError('The table needs one name for each row.');
  return object(TABLE, table);
}

export function joined({ columns }: Table, runtime: Runtime): Value {
  return concatenate(columns, 1, runtime);
}

function placeOf(name: string, names: readonly string[]): number {
  if (!names.includes(name))
    throw new MathError(`The table has no '${name}'. It has ${names.join(', ') || 'no names there'}.`);
  return names.indexOf(name);
}

/** The places, counted from 0, that a subscript of numbers or names picks. */
function picked(subscript: Value, names: readonly string[], count: number, runtime: Runtime): number[] {
  if (subscript.kind !== 'numeric' && asTexts(subscript)[0] !== ':')
    return asTexts(subscript).map((name) => placeOf(name, names));
  return [
    ...asReals(
      select(
        tabulate([1, count], (k) => k),
        [toSubscript(subscript, runtime)],
      ),
      runtime,
    ),
  ];
}

function subtable(self: Value, args: readonly Value[], runtime: Runtime): Table {
  if (args.length !== 2) throw new MathError('A table takes two subscripts: its rows and its columns.');
  const table = asTable(self);
  const rows = picked(args[0], table.rowNames, heightOf(table), runtime);
  const kept = picked(args[1], table.names, table.names.length, runtime);
  const subscript = toSubscript(row(rows.map((k) => k + 1)), runtime);
  return {
    names: kept.map((k) => table.names[k]),
    columns: kept.map((k) => select(table.columns[k], [subscript, 'all'])),
    rowNames: rows.flatMap((k) => table.rowNames[k] ?? []),
  };
}

function entryText(entry: ArrayValue, runtime: Runtime): string {
  if (entry.kind === 'sym') return symText(entry.items[0], runtime);
  if (entry.kind === 'cell') return `{${brief(entry.items[0], runtime)}}`;
  if (entry.kind !== 'numeric') return brief(entry, runtime);
  if (entry.type === 'logical') return String(entry.re[0] !== 0);
  const isLong = runtime.readState(NUMBER_FORMAT).startsWith('long');
  const text = (x: number) => general(x + 0, isLong ? 15 : Number.isInteger(x) ? 9 : 5);
  return entry.im ? joinComplex(text(entry.re[0]), text(entry.im[0])) : text(entry.re[0]);
}

function columnLines(name: string, column: ArrayValue, runtime: Runtime): string[] {
  const count = column.dims[0] * column.dims[1];
  runtime.context.budget.tick(count);
  const texts =
    column.kind === 'char'
      ? textRows(column)
      : Array.from({ length: count }, (_, k) => entryText(elementAt(column, k), runtime));
  const widest = (lines: readonly string[]) => lines.reduce((most, text) => Math.max(most, text.length), 0);
  const entryWidth = widest(texts);
  const padded = texts.map((text) =>
    column.kind === 'numeric' || column.kind === 'sym' ? text.padStart(entryWidth) : text.padEnd(entryWidth),
  );
  const lines =
    column.kind === 'char' ? padded : rowsOf(column.dims, padded).map((entries) => entries.join('    '));
  const width = widest([name, ...lines]);
  return [name, '_'.repeat(width), '', ...lines].map((text) =>
    text.padStart((width + text.length) >> 1).padEnd(width),
  );
}

function display(self: Value, runtime: Runtime): string {
  const { names, columns, rowNames } = asTable(self);
  if (columns.length === 0) return '    0x0 empty table';
  const blocks = columns.map((column, k) => columnLines(names[k], column, runtime));
  const width = rowNames.reduce((most, name) => Math.max(most, name.length), 0);
  const margin = (line: number) => (width > 0 ? `    ${(rowNames[line - 3] ?? '').padEnd(width)}` : '');
  return blocks[0]
    .map((_, line) => (margin(line) + blocks.map((block) => `    ${block[line]}`).join('')).trimEnd())
    .join('\n');
}

/** The columns that a cell array, a matrix or another table would add as new rows. */
export function asColumns(value: Value, runtime: Runtime): readonly Value[] {
  if (isTable(value)) return value.data.columns;
  const array = asArray(value);
  return Array.from({ length: array.dims[1] }, (_, k) => {
    const column = select(array, ['all', toSubscript(row([k + 1]), runtime)]);
    const isPlain =
      column.kind === 'cell' && column.items.every((item) => item.kind !== 'char' && isScalar(item));
    return isPlain ? concatenate(column.items, 0, runtime) : column;
  });
}

function withRows(self: Value, args: readonly Value[], value: Value, runtime: Runtime): Value {
  const table = asTable(self);
  const fresh = asColumns(value, runtime);
  const kept = args.length === 2 ? picked(args[1], table.names, table.names.length, runtime) : [];
  if (kept.length !== fresh.length)
    throw new MathError('Write T(rows, columns) = values, with one value for each column.');
  const changed = (column: ArrayValue, k: number) =>
    kept.includes(k)
      ? assign(column, [toSubscript(args[0], runtime), 'all'], fresh[kept.indexOf(k)], runtime)
      : column;
  return makeTable({ ...table, columns: table.columns.map(changed) });
}

const TABLE: ObjectClass = {
  name: 'table',
  display,
  assign: withRows,
  dims: (self) => [heightOf(asTable(self)), asTable(self).names.length],
  index: (self, args, runtime) => makeTable(subtable(self, args, runtime)),
  contents: (self, args, runtime) => joined(subtable(self, args, runtime), runtime),
  getField(self, field, runtime) {
    const { names, columns, rowNames } = asTable(self);
    if (field === 'Variables') return joined(asTable(self), runtime);
    if (field !== 'Properties') return columns[names.indexOf(field)];
    return struct([
      ['VariableNames', cellRow(names.map(chars))],
      ['RowNames', cellColumn(rowNames.map(chars))],
    ]);
  },
  setField(self, field, value) {
    const table = asTable(self);
    if (field === 'Properties') {
      const [names, rowNames] = ['VariableNames', 'RowNames'].map((name) =>
        asTexts(fieldOf(asStruct(value).items[0], name), name),
      );
      return makeTable({ ...table, names, rowNames });
    }
    const names = [...new Set([...table.names, field])];
    return makeTable({
      ...table,
      names,
      columns: names.map((name, k) => (name === field ? asArray(value) : table.columns[k])),
    });
  },
};
