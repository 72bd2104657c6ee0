/** Listing variables, and checking a function's arguments. */
import { MathError } from '../../../number/errors.ts';
import {
  asReal,
  asText,
  type Builtin,
  builtin,
  cellColumn,
  chars,
  classOf,
  dimsOf,
  dimsText,
  EMPTY,
  numel,
  type Runtime,
  row,
  scalar,
  structs,
  type Value,
} from '../../api/index.ts';
import { matchingVariables } from '../base/workspace.ts';

const BYTES_OF_A_REFERENCE = 8;

/** The bytes that the value's entries take in MATLAB's own layout. */
function bytesOf(value: Value, runtime: Runtime): number {
  runtime.context.budget.tick();
  const total = (parts: readonly Value[]) =>
    parts.reduce((sum, part) => sum + BYTES_OF_A_REFERENCE + bytesOf(part, runtime), 0);
  if (value.kind === 'cell') return total(value.items);
  if (value.kind === 'struct') return total(value.items.flatMap((record) => [...record.values()]));
  if (value.kind !== 'numeric') return numel(value) * (value.kind === 'char' ? 2 : BYTES_OF_A_REFERENCE);
  const bits =
    { double: '64', single: '32', logical: '8' }[value.type as string] ?? value.type.replace(/\D+/, '');
  return (value.re.length * (value.im ? 2 : 1) * Number(bits)) / 8;
}

function listed(args: readonly Value[], runtime: Runtime): string[] {
  return matchingVariables(args.length > 0 ? args.map((arg) => asText(arg)) : ['*'], runtime);
}

const whos = builtin('whos', [0, Infinity], (args, runtime, nargout) => {
  const variables = listed(args, runtime).map((name) => ({
    name,
    value: runtime.workspace.get(name) ?? EMPTY,
  }));
  if (nargout > 0) {
    const records = variables.map(
      ({ name, value }) =>
        new Map<string, Value>([
          ['name', chars(name)],
          ['size', row(dimsOf(value))],
          ['bytes', scalar(bytesOf(value, runtime))],
          ['class', chars(classOf(value))],
        ]),
    );
    return structs([records.length, 1], ['name', 'size', 'bytes', 'class'], records);
  }
  if (variables.length === 0) return;
  const rows = variables.map(({ name, value }) => {
    const attributes = [
      value.kind === 'numeric' && value.im && 'complex',
      runtime.workspace.isGlobal(name) && 'global',
    ];
    return [
      name,
      dimsText(dimsOf(value)),
      String(bytesOf(value, runtime)),
      classOf(value),
      attributes.filter(Boolean).join(', '),
    ];
  });
  const table = [['Name', 'Size', 'Bytes', 'Class', 'Attributes'], ...rows];
  const widths = table[0].map((_, j) => Math.max(...table.map((entries) => entries[j].length)));
  const line = (entries: string[]) =>
    entries.map((text, j) => (j === 2 ? text.padStart(widths[j]) : text.padEnd(widths[j]))).join('    ');
  runtime.print(table.map((entries) => `  ${line(entries).trimEnd()}\n`).join(''));
});

const who = builtin('who', [0, Infinity], (args, runtime, nargout) => {
  const names = listed(args, runtime);
  if (nargout > 0) return cellColumn(names.map(chars));
  if (names.length > 0) runtime.print(`Your variables are:\n${names.join('  ')}\n`);
});

const narginchk = builtin('narginchk', 2, ([least, most], runtime) => {
  const { nargin } = runtime.workspace;
  if (nargin === undefined) throw new MathError('narginchk has a meaning only inside a function.');
  if (nargin < asReal(least, runtime)) throw new MathError('Not enough input arguments.');
  if (nargin > asReal(most, runtime)) throw new MathError('Too many input arguments.');
});

export const listing: readonly Builtin[] = [whos, who, narginchk];
