/** Making structs, and working with their fields. */
import { MathError } from '../../../number/errors.ts';
import {
  asAxis,
  asCell,
  asStruct,
  asText,
  asTexts,
  type Builtin,
  builtin,
  cellColumn,
  cells,
  chars,
  countOf,
  EMPTY,
  fieldOf,
  isNull,
  isScalar,
  isText,
  logical,
  logicals,
  rowsOf,
  type StructArray,
  sameDims,
  structs,
  transpose,
  type Value,
} from '../../api/index.ts';
import { read } from '../../interpreter/steps.ts';

/** A value that is a cell array gives one struct for each of its cells. */
const struct = builtin('struct', [0, Infinity], (args) => {
  if (args.length === 1 && isNull(args[0])) return structs([0, 0], [], []);
  if (args.length % 2 === 1)
    throw new MathError("struct takes names and values in pairs: struct('a', 1, 'b', 2).");
  const names = args.filter((_, k) => k % 2 === 0).map((name) => asText(name, 'The name of a field'));
  const values = args.filter((_, k) => k % 2 === 1);
  const spread = values.flatMap((value) => (value.kind === 'cell' && !isScalar(value) ? [value.dims] : []));
  const [dims = [1, 1]] = spread;
  if (!spread.every((each) => sameDims(each, dims)))
    throw new MathError('The cell arrays given to struct must have one size.');
  const entry = (value: Value, k: number) =>
    value.kind === 'cell' ? (value.items[k] ?? value.items[0]) : value;
  const records = Array.from(
    { length: countOf(dims) },
    (_, k) => new Map(names.map((name, j) => [name, entry(values[j], k)])),
  );
  return structs(dims, [...new Set(names)], records);
});

function withFields({ dims, items }: StructArray, fields: readonly string[]): StructArray {
  return structs(
    dims,
    fields,
    items.map((record) => new Map(fields.map((field) => [field, fieldOf(record, field)]))),
  );
}

const rmfield = builtin('rmfield', 2, ([value, names]) => {
  const array = asStruct(value);
  const removed = asTexts(names, 'The field');
  const absent = removed.find((name) => !array.fields.includes(name));
  if (absent !== undefined) throw new MathError(`This struct has no field '${absent}'.`);
  return withFields(
    array,
    array.fields.filter((field) => !removed.includes(field)),
  );
});

const isfield = builtin('isfield', 2, ([value, names]) => {
  const has = (name: Value) => value.kind === 'struct' && isText(name) && value.fields.includes(asText(name));
  if (names.kind === 'string') return logicals(names.dims, (k) => has(chars(names.items[k])));
  return names.kind === 'cell' ? logicals(names.dims, (k) => has(names.items[k])) : logical(has(names));
});

const setfield = builtin('setfield', 3, ([value, name, content]) => {
  const { fields, items } = isNull(value) ? structs([1, 1], [], []) : asStruct(value);
  if (items.length > 1) throw new MathError('setfield takes a single struct.');
  const field = asText(name, 'The field');
  return structs([1, 1], [...new Set([...fields, field])], [new Map(items[0]).set(field, content)]);
});

const cell2struct = builtin('cell2struct', [2, 3], ([value, names, dim], runtime) => {
  const fields = asTexts(names, 'The fields');
  const table = dim && asAxis(dim, runtime) === 1 ? asCell(value) : transpose(asCell(value));
  if (table.dims[1] !== fields.length)
    throw new MathError('cell2struct needs one name for each cell along the dimension.');
  const records = rowsOf(table.dims, table.items).map(
    (entries) => new Map(fields.map((field, k) => [field, entries[k] ?? EMPTY])),
  );
  return structs([records.length, 1], fields, records);
});

export const structFunctions: readonly Builtin[] = [
  struct,
  builtin('fieldnames', 1, ([value]) => cellColumn(asStruct(value).fields.map(chars))),
  isfield,
  rmfield,
  builtin('orderfields', 1, ([value]) => withFields(asStruct(value), asStruct(value).fields.toSorted())),
  builtin('getfield', [2, Infinity], ([value, ...path], runtime) =>
    path.reduce(
      (subject, step) =>
        read(
          subject,
          step.kind === 'cell'
            ? { kind: '()', args: step.items }
            : { kind: '.', field: asText(step, 'The field') },
          1,
          runtime,
        )[0],
      value,
    ),
  ),
  setfield,
  builtin('struct2cell', 1, ([value]) => {
    const { dims, fields, items } = asStruct(value);
    return cells(
      [fields.length, ...dims],
      items.flatMap((record) => fields.map((field) => fieldOf(record, field))),
    );
  }),
  cell2struct,
];
