/** Trimming, padding, splitting and joining text. */
import { checkLimit } from '../../../number/limits.ts';
import {
  asBoolean,
  asChoice,
  asInteger,
  asText,
  asTexts,
  type Builtin,
  broadcast,
  builtin,
  charRows,
  chars,
  doubles,
  isText,
  logical,
  logicals,
  mapLines,
  type Runtime,
  splitOptions,
  stringScalar,
  toNumeric,
  toStrings,
  type Value,
} from '../../api/index.ts';
import { KEYWORDS } from '../../syntax/lexer.ts';
import { unescapeText } from '../base/printf.ts';
import { escapeRegExp, mapTexts, textDims, textsLike } from './texts.ts';

function textMap(name: string, change: (text: string) => string): Builtin {
  return builtin(name, 1, ([value]) => (value.kind === 'numeric' ? value : mapTexts(value, change)));
}

/** `strcat` drops the trailing spaces of char arrays, but not those in cells and strings. */
function joinSideBySide(args: readonly Value[], trims: boolean, runtime: Runtime): Value {
  const parts = args.map((arg) => {
    const text =
      arg.kind === 'numeric' && !args.some(({ kind }) => kind === 'string')
        ? runtime.apply('char', arg)
        : arg;
    const { dims, items } = toStrings(text, runtime);
    const isTrimmed = trims && text.kind === 'char' && !args.some(({ kind }) => kind === 'string');
    return { dims, items: isTrimmed ? items.map((item) => item.replace(/[ \t\n\r]+$/, '')) : items };
  });
  const { dims, items } = parts.reduce((left, right) => broadcast(left, right, (x, y) => x + y));
  for (const { length } of items) checkLimit('arrayElements', length);
  const like = args.find(({ kind }) => kind === 'string') ?? args.find(({ kind }) => kind === 'cell');
  return like ? textsLike(like, dims, items) : items.length === 1 ? chars(items[0]) : charRows(items);
}

function splitText(text: string, delimiters: readonly string[] | undefined, collapses: boolean): string[] {
  const choices =
    delimiters
      ?.toSorted((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|') ?? '\\s';
  return text.split(new RegExp(`(?:${choices})${collapses ? '+' : ''}`));
}

const strsplit = builtin('strsplit', [1, 4], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['CollapseDelimiters']);
  const collapses = !options.CollapseDelimiters || asBoolean(options.CollapseDelimiters, runtime);
  const parts = splitText(
    asText(args[0]),
    positional[1] && asTexts(positional[1]).map(unescapeText),
    collapses,
  );
  return textsLike(args[0], [1, parts.length], parts);
});

const split = builtin('split', [1, 2], ([value, delimiter]) => {
  const parts = splitText(asText(value), delimiter && asTexts(delimiter), !delimiter);
  return textsLike(value, [parts.length, 1], parts);
});

const strtok = builtin('strtok', [1, 2], ([value, given]) => {
  const delimiters = given ? asTexts(given).join('') : ' \t\n\r\f\v';
  const bounds = (text: string) => {
    let start = 0;
    while (start < text.length && delimiters.includes(text[start])) start++;
    let end = start;
    while (end < text.length && !delimiters.includes(text[end])) end++;
    return [start, end];
  };
  return [
    mapTexts(value, (text) => text.slice(...bounds(text))),
    mapTexts(value, (text) => text.slice(bounds(text)[1])),
  ];
});

function asLength(value: Value, runtime: Runtime): number {
  const length = asInteger(value, runtime, 'The length', 0);
  checkLimit('arrayElements', length);
  return length;
}

const pad = builtin('pad', [1, 3], ([value, width, side], runtime) => {
  const length = width
    ? asLength(width, runtime)
    : asTexts(value).reduce((most, text) => Math.max(most, text.length), 0);
  const share = side ? { left: 1, both: 0.5, right: 0 }[asChoice(side, ['left', 'right', 'both'])] : 0;
  return mapTexts(value, (text) =>
    text.padStart(text.length + Math.floor(share * (length - text.length))).padEnd(length),
  );
});

const CHARACTER_KINDS = {
  alpha: /\p{L}/u,
  digit: /\d/,
  alphanum: /[\p{L}\d]/u,
  upper: /\p{Lu}/u,
  lower: /\p{Ll}/u,
  wspace: /\s/,
  punct: /\p{P}/u,
};

function charactersOfKind(value: Value, kind: keyof typeof CHARACTER_KINDS, runtime: Runtime): Value {
  const { dims, re } = toNumeric(value.kind === 'string' ? chars(asText(value)) : value, runtime);
  return logicals(
    dims,
    (k) => value.kind !== 'numeric' && CHARACTER_KINDS[kind].test(String.fromCharCode(re[k])),
  );
}

export const editing: readonly Builtin[] = [
  textMap('upper', (text) => text.toUpperCase()),
  textMap('lower', (text) => text.toLowerCase()),
  textMap('strtrim', (text) => text.trim()),
  textMap('strip', (text) => text.trim()),
  textMap('deblank', (text) => text.trimEnd()),
  textMap('reverse', (text) => [...text].reverse().join('')),
  builtin('strlength', 1, ([value]) =>
    doubles(
      textDims(value),
      asTexts(value).map((text) => text.length),
    ),
  ),
  builtin('blanks', 1, ([count], runtime) => chars(' '.repeat(asLength(count, runtime)))),
  builtin('strcat', [1, Infinity], (args, runtime) => joinSideBySide(args, true, runtime)),
  builtin('append', [1, Infinity], (args, runtime) => joinSideBySide(args, false, runtime)),
  builtin('strvcat', [1, Infinity], (args) => charRows(args.flatMap((arg) => asTexts(arg)).filter(Boolean))),
  strsplit,
  split,
  builtin('splitlines', 1, ([value], runtime) =>
    runtime.apply(
      'split',
      mapTexts(value, (text) => text.replace(/\r\n?/g, '\n')),
      chars('\n'),
    ),
  ),
  builtin('strjoin', [1, 2], ([value, delimiter = chars(' ')]) =>
    (value.kind === 'string' ? stringScalar : chars)(
      asTexts(value).join(unescapeText(asText(delimiter, 'The delimiter'))),
    ),
  ),
  builtin('join', [1, 2], ([value, delimiter = chars(' ')], runtime) => {
    const texts = toStrings(value, runtime);
    const axis = Math.max(
      0,
      texts.dims.findLastIndex((extent) => extent !== 1),
    );
    const { dims, items } = mapLines(texts, axis, 1, (line) => [
      line.join(asText(delimiter, 'The delimiter')),
    ]);
    return textsLike(value, dims, items);
  }),
  strtok,
  pad,
  builtin('isspace', 1, ([value], runtime) => charactersOfKind(value, 'wspace', runtime)),
  builtin('isletter', 1, ([value], runtime) => charactersOfKind(value, 'alpha', runtime)),
  builtin('isstrprop', 2, ([value, kind], runtime) =>
    charactersOfKind(
      value,
      asChoice(kind, Object.keys(CHARACTER_KINDS) as (keyof typeof CHARACTER_KINDS)[]),
      runtime,
    ),
  ),
  builtin('isvarname', 1, ([value]) =>
    logical(isText(value) && /^[A-Za-z]\w*$/.test(asText(value)) && !KEYWORDS.has(asText(value))),
  ),
];
