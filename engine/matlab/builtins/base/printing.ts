/** Showing values, formatted text, errors and warnings. */

import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asInteger,
  asReal,
  asText,
  type Builtin,
  builtin,
  charRows,
  chars,
  fieldOf,
  IdentifiedError,
  isEmpty,
  isScalar,
  isSymbolic,
  isText,
  isTrue,
  type NumericArray,
  type Runtime,
  row,
  rowsOf,
  scalar,
  stringScalar,
  struct,
  toNumeric,
  toSym,
  type Value,
} from '../../api/index.ts';
import { LAST_ERROR, LAST_WARNING, NUMBER_FORMAT, WARNINGS_SHOWN } from '../../api/settings.ts';
import { valueText } from '../../display/display.ts';
import { defaultDigits, general, joinComplex, numberToText } from '../../display/numbers.ts';
import { exception, isException } from '../../values/exception.ts';
import { isSymbolicNumber } from '../../values/symbolic.ts';
import { writeToFile } from './open-files.ts';
import { formatText } from './printf.ts';

function disp([value]: readonly Value[], runtime: Runtime): undefined {
  if (isText(value)) runtime.print(`${asText(value)}\n`);
  else if (!isEmpty(value)) runtime.print(`${valueText(value, runtime)}\n`);
}

const display = builtin('display', 1, disp, {
  runUnevaluated(args, runtime) {
    for (const { text, evaluate } of args) {
      for (const value of evaluate()) {
        if (runtime.workspace.get(text)) runtime.show(text, value);
        else disp([value], runtime);
      }
    }
  },
});

const fprintf = builtin('fprintf', [1, Infinity], (args, runtime, nargout) => {
  const hasFile = args[0].kind === 'numeric';
  const [format, ...rest] = hasFile ? args.slice(1) : args;
  if (!format) throw new MathError("fprintf needs a format, as in fprintf('%g\\n', x).");
  const text = formatText(asText(format, 'The format'), rest, runtime);
  writeToFile(hasFile ? asReal(args[0], runtime, 'The file') : 1, text, runtime);
  return nargout > 0 ? scalar(text.length) : undefined;
});

/** Removes the blank columns on either side of the rows. */
function trimmedRows(rows: readonly string[]): Value {
  const indent = rows.reduce(
    (least, text) => Math.min(least, text.length - text.trimStart().length),
    Infinity,
  );
  return charRows(rows.map((text) => text.slice(indent).trimEnd()));
}

function numberTable(array: NumericArray, precision: number | undefined): Value {
  const { dims, re, im, exact } = array;
  if (isScalar(array) && precision === undefined)
    return chars(exact?.[0].toString() ?? numberToText(re[0], im?.[0]));
  const finite = [...re, ...(im ?? [])].filter(Number.isFinite);
  const isWhole = precision === undefined && finite.every(Number.isInteger);
  const digits =
    precision ?? (isWhole ? 16 : defaultDigits(finite.reduce((most, x) => Math.max(most, Math.abs(x)), 0)));
  const part = (x: number) => general(x + 0, digits);
  const texts = Array.from(
    re,
    (x, k) => exact?.[k].toString() ?? (im ? joinComplex(part(x), part(im[k])) : part(x)),
  );
  const longest = texts.reduce((most, text) => Math.max(most, text.replace(/^-/, '').length), 0);
  const width =
    isWhole || im ? longest + 2 : Math.max(longest + 2, digits + 7 + Number(re.some((x) => x < 0)));
  return trimmedRows(
    rowsOf(dims, texts).map((entries) => entries.map((text) => text.padStart(width)).join('')),
  );
}

const num2str = builtin('num2str', [1, 2], ([value, style], runtime) => {
  if (value.kind === 'char') return value;
  const isFormula = isSymbolic(value) && !toSym(value, runtime).items.every(isSymbolicNumber);
  if (value.kind === 'string' || isFormula) return runtime.apply('char', value);
  const array = toNumeric(value, runtime);
  if (isEmpty(array)) return chars('');
  if (!isText(style)) return numberTable(array, style && asInteger(style, runtime, 'The precision', 1));
  const format = (entries: ArrayLike<number>) => formatText(asText(style), [row(entries)], runtime);
  const { dims, re, im } = array;
  if (!im) return trimmedRows(rowsOf(dims, re).map(format));
  const texts = Array.from(re, (x, k) => joinComplex(format([x]), format([im[k]]).trim()));
  return trimmedRows(rowsOf(dims, texts).map((entries) => entries.join(' ')));
});

const STYLES = ['short', 'long', 'shorte', 'longe', 'shortg', 'longg', 'bank', 'rat'] as const;

const format = builtin('format', [0, 3], (args, runtime) => {
  const words = args
    .map((arg) => asText(arg).toLowerCase())
    .filter((word) => word !== 'compact' && word !== 'loose');
  if (args.length > 0 && words.length === 0) return;
  const name = words
    .join('')
    .replace(/^(default)?$/, 'short')
    .replace(/^rat\w*/, 'rat')
    .replace(/eng$/, 'e');
  runtime.writeState(NUMBER_FORMAT, asChoice(chars(name), STYLES, 'The format'));
});

/** The arguments of `error` and `warning`: a lone message is taken as it is; otherwise it is a format. */
function readMessage(args: readonly Value[], runtime: Runtime): IdentifiedError {
  const [first, ...rest] = args;
  if (isException(first)) return first.data;
  if (first.kind === 'struct' && isScalar(first)) {
    const [identifier, message] = ['identifier', 'message'].map((field) => fieldOf(first.items[0], field));
    return new IdentifiedError(isEmpty(identifier) ? '' : asText(identifier), asText(message, 'The message'));
  }
  const text = asText(first, 'The message');
  if (rest.length === 0) return new IdentifiedError('', text);
  if (!/^[\w-]+(:[\w-]+)+$/.test(text)) return new IdentifiedError('', formatText(text, rest, runtime));
  return new IdentifiedError(text, formatText(asText(rest[0], 'The message'), rest.slice(1), runtime));
}

function raise(args: readonly Value[], runtime: Runtime): undefined {
  if (!isEmpty(args[0])) throw readMessage(args, runtime);
}

const warning = builtin('warning', [0, Infinity], (args, runtime, nargout) => {
  const [first = chars('query'), which = chars('all')] = args;
  const mode = first.kind === 'struct' ? fieldOf(first.items[0] ?? new Map(), 'state') : first;
  const word = isText(mode) ? asText(mode) : '';
  const state = struct([
    ['identifier', which],
    ['state', chars(runtime.readState(WARNINGS_SHOWN) ? 'on' : 'off')],
  ]);
  if (word === 'on' || word === 'off') {
    if (asText(which) === 'all') runtime.writeState(WARNINGS_SHOWN, word === 'on');
  } else if (word !== 'query') runtime.warn(readMessage(args, runtime).message);
  return nargout > 0 ? state : undefined;
});

function recall(name: string, slot: typeof LAST_ERROR): Builtin {
  return builtin(name, [0, 2], ([text], runtime) => {
    if (!text) return chars(runtime.readState(slot));
    runtime.writeState(slot, asText(text));
  });
}

export const printing: readonly Builtin[] = [
  builtin('disp', 1, disp),
  display,
  fprintf,
  builtin('sprintf', [1, Infinity], ([pattern, ...rest], runtime) => {
    const text = formatText(asText(pattern, 'The format'), rest, runtime);
    return pattern.kind === 'string' ? stringScalar(text) : chars(text);
  }),
  num2str,
  builtin('int2str', 1, ([value], runtime) => runtime.apply('num2str', runtime.apply('round', value))),
  builtin('newline', 0, () => chars('\n')),
  format,
  builtin('error', [1, Infinity], raise),
  builtin('throw', 1, raise),
  builtin('rethrow', 1, raise),
  builtin('MException', [2, Infinity], (args, runtime) => exception(readMessage(args, runtime))),
  builtin('getReport', [1, Infinity], ([error], runtime) => chars(readMessage([error], runtime).message)),
  builtin('assert', [1, Infinity], ([condition, ...message], runtime) => {
    if (isTrue(condition, runtime)) return;
    throw message.length > 0
      ? readMessage(message, runtime)
      : new IdentifiedError('MATLAB:assertion:failed', 'Assertion failed.');
  }),
  warning,
  recall('lasterr', LAST_ERROR),
  recall('lastwarn', LAST_WARNING),
];
