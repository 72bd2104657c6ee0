/** Asking for a value's class, and converting between classes. */
import { MathError } from '../../../number/errors.ts';
import {
  asText,
  asTexts,
  type Builtin,
  builtin,
  castNumeric,
  cellColumn,
  cells,
  charRows,
  chars,
  classOf,
  doubles,
  INTEGER_TYPES,
  type IntegerType,
  integers,
  isIntegerType,
  isText,
  logical,
  type NumericType,
  type Runtime,
  rawNumeric,
  stretch,
  symText,
  textRows,
  toChar,
  toNumeric,
  toStrings,
  type Value,
} from '../../api/index.ts';
import { handleText } from '../../display/display.ts';
import { align } from './elementwise.ts';

const NUMBER = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?|inf)$/i;

/** NaN for text that is not a plain real number. */
export function readNumber(text: string): number {
  return NUMBER.test(text) ? Number(text.replace(/inf/i, 'Infinity').replace(/d/i, 'e')) : NaN;
}

function convert(value: Value, type: NumericType, runtime: Runtime): Value {
  if (value.kind === 'string')
    return castNumeric(
      doubles(
        value.dims,
        value.items.map((text) => readNumber(text.trim())),
      ),
      type,
    );
  return castNumeric(toNumeric(value, runtime), type);
}

function conversion(type: NumericType): Builtin {
  return builtin(type, 1, ([value], runtime) => convert(value, type, runtime));
}

/** A whole number written out keeps all its digits, which a double would lose. */
function wideConversion(type: IntegerType): Builtin {
  return {
    ...conversion(type),
    runUnevaluated(args, runtime) {
      if (args.length === 1 && /^-?\d+$/.test(args[0].text))
        return integers(type, [1, 1], [BigInt(args[0].text)]);
      return runtime.call(
        type,
        args.flatMap((arg) => arg.evaluate()),
        1,
      );
    },
  };
}

function rowsOfText(value: Value, runtime: Runtime): readonly string[] {
  runtime.context.budget.tick();
  if (value.kind === 'cell') return value.items.flatMap((item) => rowsOfText(item, runtime));
  if (value.kind === 'function') return [value.form === 'anonymous' ? handleText(value) : value.body];
  if (value.kind === 'sym') return value.items.map((item) => symText(item, runtime));
  if (value.kind === 'string') return value.items;
  return asTexts(value.kind === 'char' ? value : toChar(toNumeric(value, runtime)));
}

const char = builtin('char', [1, Infinity], (args, runtime) => {
  const [value] = args;
  if (args.length === 1 && value.kind === 'char') return value;
  if (args.length === 1 && value.kind === 'numeric') return toChar(value);
  const rows = args.flatMap((arg) => rowsOfText(arg, runtime));
  return rows.length === 1 ? chars(rows[0]) : charRows(rows);
});

function belongsTo(value: Value, name: string): boolean {
  const own = classOf(value);
  const isFloat = own === 'double' || own === 'single';
  if (name === 'float') return isFloat;
  if (name === 'integer') return isIntegerType(own);
  if (name === 'numeric') return isFloat || isIntegerType(own);
  return name === own || (name === 'sym' && own === 'symfun');
}

function test(name: string, holds: (value: Value) => boolean): Builtin {
  return builtin(name, 1, ([value]) => logical(holds(value)), { borrows: true });
}

const complex = builtin('complex', [1, 2], ([re, im = doubles([1, 1], [0])], runtime) => {
  const { dims, a, b } = align(toNumeric(re, runtime), toNumeric(im, runtime));
  if (a.im || b.im) throw new MathError('The two parts of a complex number must be real.');
  return rawNumeric('double', dims, stretch(a, dims).re, stretch(b, dims).re);
});

export const classes: readonly Builtin[] = [
  conversion('double'),
  conversion('single'),
  ...INTEGER_TYPES.map((type) => (type.endsWith('64') ? wideConversion(type) : conversion(type))),
  char,
  complex,
  builtin('string', 1, ([value], runtime) => toStrings(value, runtime)),
  builtin('cellstr', 1, ([value], runtime) => {
    if (value.kind === 'char' && !isText(value))
      return cellColumn(textRows(value).map((text) => chars(text.trimEnd())));
    const { dims, items } = toStrings(value, runtime);
    return cells(
      dims,
      items.map((text) => chars(value.kind === 'char' ? text.trimEnd() : text)),
    );
  }),
  builtin('cast', [2, 3], ([value, name, like], runtime) =>
    runtime.apply(like ? classOf(like) : asText(name, 'The class'), value),
  ),
  builtin('class', 1, ([value]) => chars(classOf(value))),
  builtin('isa', 2, ([value, name]) => logical(belongsTo(value, asText(name, 'The class')))),
  ...['numeric', 'float', 'integer', 'logical', 'char', 'string', 'cell', 'struct'].map((name) =>
    test(`is${name}`, (value) => belongsTo(value, name)),
  ),
  test('isobject', ({ kind }) => kind === 'object' || kind === 'sym' || kind === 'symfun'),
  test('isStringScalar', (value) => value.kind === 'string' && value.items.length === 1),
  test('isreal', (value) => value.kind === 'char' || (value.kind === 'numeric' && !value.im)),
  test('iscellstr', (value) => value.kind === 'cell' && value.items.every(({ kind }) => kind === 'char')),
];
