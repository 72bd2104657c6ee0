/** Tables: named columns of equal height, to make, index and display. */
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asCell,
  asInteger,
  asStruct,
  asTexts,
  type Builtin,
  builtin,
  concatenate,
  dimsOf,
  fieldOf,
  logical,
  type Pack,
  type Runtime,
  scalar,
  select,
  splitOptions,
  tabulate,
  toSubscript,
  type Value,
} from '../../api/index.ts';
import { asColumns, asTable, isTable, joined, makeTable } from './table.ts';

const OPTIONS = ['VariableNames', 'RowNames'] as const;

function fromColumns(
  columns: readonly Value[],
  usualNames: readonly string[],
  rest: readonly Value[],
): Value {
  const { positional, options } = splitOptions(rest, OPTIONS, 0);
  if (positional.length > 0) throw new MathError(`The options of a table are ${OPTIONS.join(' and ')}.`);
  return makeTable({
    columns: columns.map((each) => asArray(each, 'Each column')),
    names: options.VariableNames ? asTexts(options.VariableNames, 'VariableNames') : usualNames,
    rowNames: options.RowNames ? asTexts(options.RowNames, 'RowNames') : [],
  });
}

function table(args: readonly Value[], written: readonly string[]): Value {
  const { positional } = splitOptions(args, OPTIONS, 0);
  if (positional.some((arg) => arg.kind === 'char' && arg.dims[0] === 1))
    throw new MathError(
      `A table's text goes in a cell or string array. Its options are ${OPTIONS.join(' and ')}.`,
    );
  return fromColumns(
    positional,
    positional.map((_, k) => written[k] || `Var${k + 1}`),
    args.slice(positional.length),
  );
}

/** Columns are named after the variables that were given, so these see their arguments as written. */
function naming(
  name: string,
  make: (args: readonly Value[], written: readonly string[], runtime: Runtime) => Value,
  least: number,
): Builtin {
  return builtin(name, [least, Infinity], (args, runtime) => make(args, [], runtime), {
    runUnevaluated(args, runtime) {
      const values = args.map(({ evaluate }) => evaluate());
      const written = args.flatMap(({ text }, k) =>
        values[k].map(() => (runtime.workspace.get(text) ? text : '')),
      );
      if (written.length < least) throw new MathError(`Not enough input arguments: ${name} needs an array.`);
      return make(values.flat(), written, runtime);
    },
  });
}

function splitting(name: string, read: (value: Value) => ArrayValue): Builtin {
  return naming(
    name,
    ([value, ...rest], [written], runtime) => {
      const columns = asColumns(read(value), runtime);
      return fromColumns(
        columns,
        columns.map((_, k) => `${written || 'Var'}${k + 1}`),
        rest,
      );
    },
    1,
  );
}

const struct2table = builtin('struct2table', 1, ([value], runtime) => {
  const { fields, items } = asStruct(value);
  return fromColumns(
    fields.map((field) =>
      concatenate(
        items.map((record) => fieldOf(record, field)),
        0,
        runtime,
      ),
    ),
    fields,
    [],
  );
});

function part(name: string, start: (height: number, count: number) => number): Builtin {
  return builtin(name, [1, 2], ([value, given = scalar(8)], runtime) => {
    const [height] = dimsOf(value);
    const count = Math.min(height, asInteger(given, runtime, 'The number of rows', 0));
    const rows = toSubscript(
      tabulate([count, 1], (k) => start(height, count) + k + 1),
      runtime,
    );
    const { columns, names, rowNames } = asTable(value);
    return makeTable({
      names,
      columns: columns.map((each) => select(each, [rows, 'all'])),
      rowNames: rowNames.slice(start(height, count)).slice(0, count),
    });
  });
}

export const pack: Pack = {
  builtins: [
    naming('table', table, 0),
    splitting('array2table', asArray),
    splitting('cell2table', asCell),
    struct2table,
    builtin('table2array', 1, ([value], runtime) => joined(asTable(value), runtime)),
    builtin('istable', 1, ([value]) => logical(isTable(value))),
    part('head', () => 0),
    part('tail', (height, count) => height - count),
  ],
};
