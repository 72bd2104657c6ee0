/** The formats of `sprintf`: C's conversions, applied over and over until the arguments run out. */
import { type FloatExpr, isWholeNumber } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import { describe, type Runtime, symScalar, symText, textOf, toDouble, type Value } from '../../api/index.ts';
import { exponential, fixed, general, nonFiniteText } from '../../display/numbers.ts';
import { isSymbolicNumber } from '../../values/symbolic.ts';

/** One thing to print. A char array is used whole by %s, and a character at a time by anything else. */
type Item =
  | number
  | bigint
  | {
      readonly text: string;
      readonly whole: boolean;
      readonly number?: () => number | bigint;
      readonly decimal?: FloatExpr['value'];
    };

interface Conversion {
  readonly flags: string;
  readonly width: string;
  readonly precision: string | undefined;
  readonly letter: string;
}

const CONVERSION = /%([-+ 0#]*)(\*|\d*)(?:\.(\*|\d*))?[lh]?([diuoxXfFeEgGcs])|%%|%|[^%]+/g;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '\\': '\\',
};

export function unescapeText(text: string): string {
  return text.replace(/\\(?:x([\da-fA-F]{1,4})|([0-7]{1,3})|([ntrabfv\\]))/g, (_, hex, octal, letter) =>
    letter
      ? ESCAPES[letter]
      : String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8)),
  );
}

/** As in MATLAB, a `%` that starts no conversion ends the format. */
function parseFormat(format: string): (string | Conversion)[] {
  const pieces: (string | Conversion)[] = [];
  for (const [text, flags, width, precision, letter] of format.matchAll(CONVERSION)) {
    if (text === '%') break;
    pieces.push(letter ? { flags, width, precision, letter } : text === '%%' ? '%' : unescapeText(text));
  }
  return pieces;
}

function itemsOf(value: Value, runtime: Runtime): Item[] {
  switch (value.kind) {
    case 'numeric':
      return value.re.length === 0 ? [{ text: '', whole: true }] : [...(value.exact ?? value.re)];
    case 'char':
      return [{ text: textOf(value), whole: value.codes.length === 0 }];
    case 'string':
      return value.items.map((text) => ({ text, whole: true }));
    case 'symfun':
      return itemsOf(value.body, runtime);
    case 'sym':
      return value.items.map((item) => ({
        text: symText(item, runtime),
        whole: true,
        decimal: item.kind === 'float' ? item.value : undefined,
        number: isSymbolicNumber(item)
          ? () => (isWholeNumber(item) ? item.num : toDouble(symScalar(item), runtime).re[0])
          : undefined,
      }));
    default:
      throw new MathError(`A ${describe(value)} cannot be printed with a format.`);
  }
}

function numberText(
  x: number | bigint,
  { letter, flags }: Conversion,
  precision: number | undefined,
): string {
  const isWhole = typeof x === 'bigint' || (Number.isInteger(x) && Math.abs(x) <= 2 ** 63);
  const lower = letter.toLowerCase();
  const special = nonFiniteText(Number(x));
  if (special) return special;
  if ('diuox'.includes(lower) && isWhole && (x >= 0 || 'di'.includes(lower))) {
    const digits = BigInt(x < 0 ? -x : x).toString(lower === 'x' ? 16 : lower === 'o' ? 8 : 10);
    return (
      (x < 0 ? '-' : '') + (letter === 'X' ? digits.toUpperCase() : digits).padStart(precision ?? 0, '0')
    );
  }
  if (lower === 'f') return fixed(Number(x), precision ?? 6);
  const text =
    lower === 'g'
      ? general(Number(x), precision ?? 6, flags.includes('#'))
      : exponential(Number(x), precision ?? 6);
  return 'EG'.includes(letter) ? text.toUpperCase() : text;
}

/** A variable-precision number keeps the digits that a double would lose. */
function decimalText(x: FloatExpr['value'], letter: string, precision = 6): string | undefined {
  if (letter === 'f') return x.toFixed(precision);
  if (precision < 16 || !'eg'.includes(letter)) return undefined;
  return (letter === 'e' ? x.toExponential(precision) : x.toSignificantDigits(precision).toString()).replace(
    /(?<=e[-+])\d$/,
    '0$&',
  );
}

function convert(
  item: Item,
  conversion: Conversion,
  width: number,
  precision: number | undefined,
  written?: string,
): string {
  const { flags, letter } = conversion;
  const pad = (text: string) =>
    flags.includes('-') || width < 0 ? text.padEnd(Math.abs(width)) : text.padStart(width);
  const wantsText = letter === 's' || letter === 'c';
  if (typeof item === 'object') {
    if (item.number && !wantsText)
      return convert(
        item.number(),
        conversion,
        width,
        precision,
        item.decimal && decimalText(item.decimal, letter, precision),
      );
    return pad(letter === 's' ? item.text.slice(0, precision) : item.text);
  }
  const x = Number(item);
  if (wantsText && Number.isInteger(x) && x >= 0 && x <= 0xffff) return pad(String.fromCharCode(x));
  const bare = written ?? numberText(item, conversion, precision);
  const sign = bare.startsWith('-') ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const digits = bare.replace(/^-/, '');
  const fillsZeros = flags.includes('0') && !flags.includes('-') && Number.isFinite(x);
  return pad(sign + (fillsZeros ? digits.padStart(width - sign.length, '0') : digits));
}

export function formatText(format: string, args: readonly Value[], runtime: Runtime): string {
  const pieces = parseFormat(format);
  const pending = args.flatMap((arg) => itemsOf(arg, runtime)).reverse();
  const hasItems = pending.length > 0;
  const take = (letter: string): Item => {
    const item = pending.pop() ?? { text: '', whole: true };
    if (typeof item !== 'object' || item.whole || letter === 's') return item;
    for (let k = item.text.length - 1; k > 0; k--) pending.push(item.text.charCodeAt(k));
    return item.text.charCodeAt(0);
  };
  const extent = (written: string) => {
    const size = Number(written === '*' ? take('d') : written);
    checkLimit('arrayElements', Math.abs(size));
    return size;
  };
  let text = '';
  do {
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece;
      else if (hasItems && pending.length === 0) return text;
      else {
        const [width, precision] = [
          extent(piece.width),
          piece.precision === undefined ? undefined : extent(piece.precision),
        ];
        text += convert(take(piece.letter), piece, width, precision);
      }
    }
    runtime.context.budget.tick(pieces.length);
    checkLimit('arrayElements', text.length);
  } while (pending.length > 0 && pieces.some((piece) => typeof piece !== 'string'));
  return text;
}
