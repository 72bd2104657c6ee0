/**
 * Tables of numbers as text, and `save` and `load`. A saved workspace is JSON of our own, since a session's
 * files are text: MATLAB cannot read it, and MATLAB's binary files cannot be read here.
 */

import { symbol } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asStruct,
  asText,
  type Builtin,
  builtin,
  cells,
  charArray,
  chars,
  checkedCount,
  classOf,
  columnMajor,
  doubles,
  EMPTY,
  fieldOf,
  type Runtime,
  rowsOf,
  type StructArray,
  strings,
  struct,
  structs,
  symFunction,
  syms,
  symText,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';
import { shortestText } from '../../display/numbers.ts';
import { matchingVariables } from '../base/workspace.ts';
import { parseFormula } from '../symbolic/arguments.ts';
import { contents } from './files.ts';

const FORMAT = 'symbook-workspace';
const VERSION = 1;

/** Numbers are kept as text, since JSON has no Inf or NaN. */
interface Stored {
  readonly kind: string;
  readonly dims?: readonly number[];
  readonly texts?: readonly string[];
  readonly parts?: readonly Stored[];
}

function stored(value: Value, runtime: Runtime): Stored {
  const within = (parts: readonly Value[]) => parts.map((part) => stored(part, runtime));
  switch (value.kind) {
    case 'numeric':
      if (value.exact) break;
      return { kind: value.type, dims: value.dims, texts: [...value.re, ...(value.im ?? [])].map(String) };
    case 'char':
      return { kind: 'char', dims: value.dims, texts: Array.from(value.codes, String) };
    case 'string':
      return { kind: 'string', dims: value.dims, texts: value.items };
    case 'sym':
      return { kind: 'sym', dims: value.dims, texts: value.items.map((e) => symText(e, runtime)) };
    case 'symfun':
      return { kind: 'symfun', texts: value.parameters.map(({ name }) => name), parts: within([value.body]) };
    case 'cell':
      return { kind: 'cell', dims: value.dims, parts: within(value.items) };
    case 'struct': {
      const parts = value.items.flatMap((record) => value.fields.map((field) => fieldOf(record, field)));
      return { kind: 'struct', dims: value.dims, texts: value.fields, parts: within(parts) };
    }
  }
  throw new MathError(`A value of class ${classOf(value)} cannot be saved.`);
}

function restored({ kind, dims = [1, 1], texts = [], parts = [] }: Stored, runtime: Runtime): Value {
  const values = parts.map((part) => restored(part, runtime));
  const count = checkedCount(dims);
  const formulas = () => texts.map((text) => parseFormula(text, runtime));
  const numbers = Float64Array.from(texts, Number);
  if (kind === 'symfun')
    return symFunction(
      texts.map((name) => symbol(name)),
      toSym(values[0], runtime),
    );
  if (kind === 'cell' && values.length === count) return cells(dims, values);
  if (kind === 'struct' && values.length === count * texts.length)
    return structs(
      dims,
      texts,
      Array.from(
        { length: count },
        (_, k) => new Map(texts.map((field, j) => [field, values[k * texts.length + j]])),
      ),
    );
  if (kind === 'sym' && texts.length === count) return syms(dims, formulas());
  if (kind === 'string' && texts.length === count) return strings(dims, texts);
  if (kind === 'char' && texts.length === count) return charArray(dims, numbers);
  if (![count, 2 * count].includes(texts.length)) throw new MathError('The saved workspace is damaged.');
  return runtime.apply(
    'cast',
    doubles(dims, numbers.slice(0, count), texts.length > count ? numbers.slice(count) : undefined),
    chars(kind),
  );
}

/** Lines before the first one that starts with a number are headings. An empty field is NaN. */
function readNumbers(name: string, runtime: Runtime): Value {
  const lines = contents(name, runtime)
    .split('\n')
    .map((line) => line.replace(/%.*/, '').trim())
    .filter(Boolean);
  const start = lines.findIndex((line) => /^([-+]?(\.?\d|Inf)|NaN)/.test(line));
  const rows = lines.slice(start < 0 ? lines.length : start).map((line, k) =>
    line.split(/\s*[,;]\s*|\s+/).map((field) => {
      const x = field === '' ? NaN : Number(field.replace('Inf', 'Infinity'));
      if (Number.isNaN(x) && !['', 'NaN'].includes(field))
        throw new MathError(`In ${name}, row ${k + 1} holds '${field}', which is not a number.`);
      if (line.includes(';') && line.includes(','))
        throw new MathError(`In ${name}, row ${k + 1} has decimal commas. Save it with decimal points.`);
      return x;
    }),
  );
  if (rows.some((entries) => entries.length !== rows[0].length))
    throw new MathError(`The rows of ${name} differ in length.`);
  return doubles([rows.length, rows[0]?.length ?? 0], columnMajor(rows));
}

function numberLines(value: Value, separator: string, runtime: Runtime): string {
  const { dims, re, im } = toDouble(value, runtime);
  if (im) throw new MathError('Only real numbers can be written as a table.');
  return rowsOf(dims, re)
    .map((entries) => `${entries.map((x) => shortestText(x)).join(separator)}\n`)
    .join('');
}

function readCommand(args: readonly Value[], flags: readonly string[]) {
  const words = args.map((arg) => asText(arg));
  const unknown = words.find((word) => word.startsWith('-') && !flags.includes(word));
  if (unknown) throw new MathError(`The option '${unknown}' is not supported.`);
  const [file = 'matlab', ...patterns] = words.filter((word) => !word.startsWith('-'));
  const isText = words.includes('-ascii');
  return { file: isText || /\.\w+$/.test(file) ? file : `${file}.mat`, patterns, isText };
}

const save = builtin('save', [0, Infinity], (args, runtime) => {
  const { file, patterns, isText } = readCommand(args, ['-ascii', '-double', '-mat', '-v6', '-v7', '-v7.3']);
  const absent = patterns.find((pattern) => matchingVariables([pattern], runtime).length === 0);
  if (absent) throw new MathError(`There is no variable '${absent}' to save.`);
  const variables = matchingVariables(patterns.length > 0 ? patterns : ['*'], runtime).map(
    (name): [string, Value] => [name, runtime.workspace.get(name) ?? EMPTY],
  );
  if (isText)
    return void runtime.writeFile(
      file,
      variables.map(([, value]) => numberLines(value, ' ', runtime)).join(''),
    );
  const kept = variables.filter(([name, { kind }]) => {
    const canBeSaved = kind !== 'function' && kind !== 'object';
    if (!canBeSaved) runtime.warn(`${name} was not saved: handles and objects cannot be.`);
    return canBeSaved;
  });
  runtime.writeFile(
    file,
    JSON.stringify({ format: FORMAT, version: VERSION, variables: stored(struct(kept), runtime) }),
  );
});

function readWorkspace(file: string, runtime: Runtime): StructArray {
  const text = contents(file, runtime);
  if (!text.startsWith(`{"format":"${FORMAT}","version":${VERSION},`))
    throw new MathError(
      `${file} was not saved by this Symbook. MATLAB's own files cannot be read: export the data as text.`,
    );
  try {
    return asStruct(restored(JSON.parse(text).variables, runtime));
  } catch (error) {
    throw error instanceof SyntaxError || error instanceof TypeError
      ? new MathError(`${file} is damaged.`)
      : error;
  }
}

const load = builtin('load', [0, Infinity], (args, runtime, nargout) => {
  const { file, patterns } = readCommand(args, ['-ascii', '-mat']);
  if (!file.endsWith('.mat')) {
    const numbers = readNumbers(file, runtime);
    if (nargout > 0) return numbers;
    return void runtime.workspace.set(
      file
        .replace(/^.*\/|\.\w+$/g, '')
        .replace(/\W/g, '_')
        .replace(/^(?=[\d_])/, 'X'),
      numbers,
    );
  }
  const variables = [...readWorkspace(file, runtime).items[0]].filter(
    ([name]) => patterns.length === 0 || patterns.includes(name),
  );
  if (nargout > 0) return struct(variables);
  for (const [name, value] of variables) runtime.workspace.set(name, value);
});

export const dataFiles: readonly Builtin[] = [
  save,
  load,
  ...['readmatrix', 'csvread', 'dlmread'].map((name) =>
    builtin(name, 1, ([file], runtime) => readNumbers(asText(file, 'The name of the file'), runtime)),
  ),
  builtin(
    'writematrix',
    2,
    ([value, file], runtime) => void runtime.writeFile(asText(file), numberLines(value, ',', runtime)),
  ),
  ...['csvwrite', 'dlmwrite'].map((name) =>
    builtin(
      name,
      2,
      ([file, value], runtime) => void runtime.writeFile(asText(file), numberLines(value, ',', runtime)),
    ),
  ),
];
