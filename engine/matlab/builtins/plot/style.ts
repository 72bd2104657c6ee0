/** Reading line specs, colours, labels and name-value pairs. */
import { MathError } from '../../../number/errors.ts';
import { colorOf } from '../../../plot/draw/colors.ts';
import {
  type Color,
  type Dash,
  type Label,
  type Line,
  type Marker,
  plainLabel,
} from '../../../plot/figure.ts';
import {
  asReals,
  asText,
  asTexts,
  isText,
  type Runtime,
  symText,
  toSym,
  type Value,
} from '../../api/index.ts';

const COLORS: readonly (readonly [letter: string, name: string, color: Color])[] = [
  ['r', 'red', 'red'],
  ['g', 'green', 'green'],
  ['b', 'blue', 'blue'],
  ['c', 'cyan', 'cyan'],
  ['m', 'magenta', 'magenta'],
  ['y', 'yellow', 'gold'],
  ['k', 'black', 'ink'],
  ['w', 'white', 'paper'],
];

export const DASHES = new Map<string, Dash>([
  ['-', 'solid'],
  ['--', 'dashed'],
  [':', 'dotted'],
  ['-.', 'dashdot'],
  ['none', 'none'],
]);

export const MARKERS = new Map<string, Marker>(
  Object.entries({
    '.': 'dot',
    o: 'circle',
    s: 'square',
    square: 'square',
    d: 'diamond',
    diamond: 'diamond',
    '^': 'triangle',
    '>': 'triangle',
    v: 'nabla',
    '<': 'nabla',
    '+': 'plus',
    _: 'plus',
    '|': 'plus',
    x: 'cross',
    '*': 'star',
    p: 'star',
    pentagram: 'star',
    h: 'star',
    hexagram: 'star',
  } as const),
);

const SPEC_PART =
  /red|green|blue|cyan|magenta|yellow|black|white|square|diamond|pentagram|hexagram|--|-\.|\S/g;

export type LineSpec = Pick<Line, 'color' | 'dash' | 'marker' | 'markerSize'>;

function namedColor(name: string): Color | undefined {
  return COLORS.find(([letter, word]) => name === letter || name === word)?.[2];
}

/** Undefined unless the value is a line spec such as 'r--o'. */
export function lineSpecOf(value: Value | undefined): LineSpec | undefined {
  if (!isText(value)) return undefined;
  const parts = asText(value).toLowerCase().match(SPEC_PART) ?? [];
  const [colors, dashes, markers] = [
    parts.flatMap((part) => namedColor(part) ?? []),
    parts.flatMap((part) => DASHES.get(part) ?? []),
    parts.flatMap((part) => MARKERS.get(part) ?? []),
  ];
  const counts = [colors.length, dashes.length, markers.length];
  if (Math.max(...counts) > 1 || counts[0] + counts[1] + counts[2] < parts.length) return undefined;
  return {
    ...(colors[0] && { color: colors[0] }),
    ...(dashes[0] && { dash: dashes[0] }),
    ...(markers[0] && { marker: markers[0], markerSize: markers[0] === 'dot' ? 4 : 7 }),
  };
}

/** In `plot`, a marker with no line style means no line. */
export function withoutImpliedLine(spec: LineSpec = {}): LineSpec {
  return spec.marker && !spec.dash ? { ...spec, dash: 'none' } : spec;
}

/** Undefined for words such as 'none' and 'auto'. Black and white follow the page. */
export function asColor(value: Value, runtime: Runtime): Color | undefined {
  if (isText(value)) {
    const text = asText(value).toLowerCase();
    if (/^#[\da-f]{3}$/.test(text)) return `#${text.slice(1).replace(/./g, '$&$&')}`;
    return /^#[\da-f]{6}$/.test(text) ? `#${text.slice(1)}` : namedColor(text);
  }
  const channels = [...asReals(value, runtime, 'A colour')].slice(0, 3);
  if (channels.length < 3) return undefined;
  const color = colorOf(channels);
  return color === '#000000' ? 'ink' : color === '#ffffff' ? 'paper' : color;
}

/** Each text of a list, a number or a symbolic value, as it is written. */
export function textsOf(value: Value, runtime: Runtime): readonly string[] {
  if (value.kind === 'cell') return value.items.flatMap((item) => textsOf(item, runtime));
  if (value.kind === 'sym' || value.kind === 'symfun')
    return toSym(value, runtime).items.map((e) => symText(e, runtime));
  if (value.kind === 'numeric') return Array.from(value.re, (x) => String(Number(x.toPrecision(5))));
  return asTexts(value, 'A label');
}

/** Dollar signs mark mathematics when they pair up and do not look like prices. */
export function asLabel(text: string, interpreter?: Value): Label {
  const mode = isText(interpreter) ? asText(interpreter).toLowerCase() : 'tex';
  if (mode === 'none') return plainLabel(text);
  const isMath = mode === 'latex' || (text.split('$').length % 2 === 1 && !/\$\d.*\$\d|\(\$\)/.test(text));
  return (isMath ? text : text.replace(/(?<!\\)\$/g, '\\$')).replace(/\\newline/g, '\n');
}

/** Names are in lower case. */
export type Properties = ReadonlyMap<string, Value>;

export function asProperties(args: readonly Value[]): Properties {
  const properties = new Map<string, Value>();
  for (let k = 0; k < args.length; k += 2) {
    const name = asText(args[k], 'The name of a property');
    if (k + 1 === args.length)
      throw new MathError(`'${name}' is neither a line style nor a property with a value.`);
    properties.set(name.toLowerCase(), args[k + 1]);
  }
  return properties;
}

/** The pairs start at the first word, from position `from` on, that is not a line spec or one of the `flags`. */
export function splitProperties(args: readonly Value[], from = 0, flags: readonly string[] = []) {
  const isName = (arg: Value) =>
    isText(arg) && !lineSpecOf(arg) && !flags.includes(asText(arg).toLowerCase());
  const found = args.findIndex((arg, k) => k >= from && isName(arg));
  const start = found < 0 ? args.length : found;
  const [words, positional] = [true, false].map((isWord) =>
    args.slice(0, start).filter((arg, k) => (k >= from && isText(arg)) === isWord),
  );
  return {
    /** All that comes before the pairs, and the part of it that is not a spec or a flag. */
    leading: args.slice(0, start),
    positional,
    spec: words.map(lineSpecOf).findLast((spec) => spec) ?? {},
    flags: words.map((word) => asText(word).toLowerCase()),
    properties: asProperties(args.slice(start)),
  };
}

/** The value in lower case if it is text, and 'on' or 'off' if it is a truth value. */
export function wordOf(value: Value | undefined): string {
  if (value?.kind === 'numeric' && value.re.length === 1) return value.re[0] ? 'on' : 'off';
  return isText(value) ? asText(value).toLowerCase() : '';
}
