/** Numbers to and from text, and formulas given as text. */
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  asBigIntegers,
  asInteger,
  asReals,
  asText,
  asTexts,
  type Builtin,
  builtin,
  cellColumn,
  charRows,
  chars,
  checkedCount,
  column,
  complexes,
  EMPTY,
  type FunctionHandle,
  isEmpty,
  isText,
  logical,
  type Runtime,
  rowsOf,
  scalar,
  textRows,
  toNumeric,
  type Value,
} from '../../api/index.ts';
import { ratioText } from '../../display/matrix.ts';
import { general, joinComplex } from '../../display/numbers.ts';
import { readNumber } from '../base/classes.ts';
import { asFunction } from '../base/workspace.ts';
import { escapeRegExp, textDims } from './texts.ts';

function readComplex(text: string): Complex {
  const bare = text
    .trim()
    .replace(/(?<=\d),(?=\d)/g, '')
    .replace(/\s*([-+*])\s*/g, '$1');
  if (!/[ij]$/.test(bare)) return { re: readNumber(bare), im: 0 };
  const body = bare.replace(/\*?[ij]$/, '');
  const split = Math.max(0, body.search(/(?<![ed])[+-](?:[^+-]|(?<=[ed])[+-])*$/i));
  const [re, im] = [
    split > 0 ? readNumber(body.slice(0, split)) : 0,
    readNumber(body.slice(split).replace(/^[+-]?$/, '$&1')),
  ];
  return Number.isNaN(re) || Number.isNaN(im) ? { re: NaN, im: 0 } : { re, im };
}

const str2double = builtin('str2double', 1, ([value]) => {
  if (value.kind === 'cell')
    return complexes(
      value.dims,
      value.items.map((item) => readComplex(isText(item) ? asText(item) : '')),
    );
  return value.kind === 'char' || value.kind === 'string'
    ? complexes(textDims(value), asTexts(value).map(readComplex))
    : scalar(NaN);
});

const str2num = builtin('str2num', 1, ([value], runtime) => {
  const code = `[${asTexts(value).join(';')}]`;
  let result: Value = EMPTY;
  const error = runtime.attempt(() => {
    [result] = runtime.evaluate(code, 1, runtime.otherWorkspace('empty'));
  });
  return [result, logical(!error)];
});

function entryTexts(value: Value, digits: number, runtime: Runtime): string[][] {
  if (value.kind === 'char')
    return (isEmpty(value) ? [''] : textRows(value)).map((text) => [`'${text.replaceAll("'", "''")}'`]);
  if (value.kind === 'string')
    return rowsOf(
      value.dims,
      value.items.map((text) => `"${text.replaceAll('"', '""')}"`),
    );
  const { type, dims, re, im, exact } = toNumeric(value, runtime);
  if (dims.length > 2) throw new MathError('mat2str takes a matrix, with two dimensions.');
  if (re.length === 0) return [[`zeros(${dims.join(',')})`]];
  const text = (x: number, k: number) => {
    if (type === 'logical') return String(x !== 0);
    return (
      exact?.[k].toString() ??
      (im ? joinComplex(general(x + 0, digits), general(im[k] + 0, digits)) : general(x + 0, digits))
    );
  };
  return rowsOf(dims, Array.from(re, text));
}

const mat2str = builtin('mat2str', [1, 2], ([value, precision], runtime) => {
  const rows = entryTexts(value, precision ? asInteger(precision, runtime, 'The precision', 1) : 15, runtime);
  const text = rows.map((entries) => entries.join(' ')).join(';');
  return chars(rows.flat().length === 1 ? text : `[${text}]`);
});

function toBase(value: Value, base: number, width: Value | undefined, runtime: Runtime): Value {
  const numbers = asBigIntegers(value, runtime, 'The first argument');
  if (numbers.some((n) => n < 0n))
    throw new MathError('A negative number cannot be written in another base.');
  const texts = numbers.map((n) => n.toString(base).toUpperCase());
  const length = texts.reduce(
    (most, text) => Math.max(most, text.length),
    width ? asInteger(width, runtime, 'The width', 0) : 0,
  );
  checkedCount([texts.length, length]);
  return charRows(texts.map((text) => text.padStart(length, '0')));
}

function fromBase(value: Value, base: number): Value {
  const read = (text: string) =>
    [...text.replaceAll(' ', '')].reduce((total, digit) => total * base + Number.parseInt(digit, base), 0);
  const numbers = asTexts(value).map(read);
  if (numbers.some(Number.isNaN)) throw new MathError(`This text is not a number in base ${base}.`);
  return column(numbers);
}

function asBase(value: Value, runtime: Runtime): number {
  const base = asInteger(value, runtime, 'The base', 2);
  if (base > 36) throw new MathError('The base must be at most 36.');
  return base;
}

const SCANNED = { d: '[+-]?\\d+', u: '\\d+', f: '[+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?|inf|nan)' };

/** Reads numbers by a format, again and again, until the text stops fitting it. */
const sscanf = builtin('sscanf', 2, ([value, format], runtime) => {
  const text = asText(value);
  const pieces = (asText(format, 'The format').match(/%l?.|\S/g) ?? []).map((piece) => {
    const letter = piece[0] === '%' ? piece.slice(-1).replace(/[eg]/, 'f').replace('i', 'd') : undefined;
    if (letter && !Object.hasOwn(SCANNED, letter))
      throw new MathError(`sscanf reads only numbers here, not ${piece}.`);
    return new RegExp(
      `\\s*${letter ? `(${SCANNED[letter as keyof typeof SCANNED]})` : escapeRegExp(piece)}`,
      'iy',
    );
  });
  const numbers: number[] = [];
  for (let k = 0, at = 0; pieces.length > 0; k++) {
    runtime.context.budget.tick();
    const piece = pieces[k % pieces.length];
    piece.lastIndex = at;
    const match = piece.exec(text);
    if (!match) break;
    if (match[1]) numbers.push(readNumber(match[1]));
    at = piece.lastIndex;
  }
  return [numbers.length > 0 ? column(numbers) : EMPTY, scalar(numbers.length)];
});

const CONSTANTS = ['pi', 'i', 'j', 'eps', 'Inf', 'inf', 'NaN', 'nan'];

function inlineFunction(formula: string, parameters: readonly string[], runtime: Runtime): FunctionHandle {
  return {
    ...asFunction(chars(`@(${parameters.join(',')}) ${formula}`), runtime),
    form: 'inline',
    body: formula,
  };
}

/** Without a list of arguments, they are the names in the formula that are not called, in alphabetical order. */
const inline = builtin('inline', [1, Infinity], ([value, ...names], runtime) => {
  const formula = asText(isText(value) ? value : runtime.apply('char', value), 'The formula');
  const found = [
    ...new Set(formula.match(/(?<![\w.])[A-Za-z]\w*\b(?!\s*\()|(?<=\.[*/^])[A-Za-z]\w*\b(?!\s*\()/g)),
  ].filter((name) => !CONSTANTS.includes(name));
  const parameters =
    names.length > 0 ? names.map((name) => asText(name, 'The name of an argument')) : found.sort();
  return inlineFunction(formula, parameters.length > 0 ? parameters : ['x'], runtime);
});

const vectorize = builtin('vectorize', 1, ([value], runtime) => {
  const formula = asText(runtime.apply('char', value)).replace(/\.?([*/^])/g, '.$1');
  return isInline([value]) && value.kind === 'function'
    ? inlineFunction(formula, value.parameters, runtime)
    : chars(formula);
});

function isInline([value]: readonly Value[]): boolean {
  return value.kind === 'function' && value.form === 'inline';
}

export const numerals: readonly Builtin[] = [
  str2double,
  str2num,
  mat2str,
  sscanf,
  builtin('rats', 1, ([value], runtime) => {
    const texts = Array.from(asReals(value, runtime), (x) =>
      (Number.isFinite(x) ? ratioText(x) : general(x, 1)).padStart(10).padEnd(14),
    );
    return charRows(rowsOf(toNumeric(value, runtime).dims, texts).map((entries) => entries.join('')));
  }),
  builtin('dec2bin', [1, 2], ([value, width], runtime) => toBase(value, 2, width, runtime)),
  builtin('dec2hex', [1, 2], ([value, width], runtime) => toBase(value, 16, width, runtime)),
  builtin('dec2base', [2, 3], ([value, base, width], runtime) =>
    toBase(value, asBase(base, runtime), width, runtime),
  ),
  builtin('bin2dec', 1, ([value]) => fromBase(value, 2)),
  builtin('hex2dec', 1, ([value]) => fromBase(value, 16)),
  builtin('base2dec', 2, ([value, base], runtime) => fromBase(value, asBase(base, runtime))),
  inline,
  vectorize,
  builtin('formula', 1, ([value], runtime) => runtime.apply('char', value), { accepts: isInline }),
  builtin('argnames', 1, ([value], runtime) => cellColumn(asFunction(value, runtime).parameters.map(chars)), {
    accepts: isInline,
  }),
];
