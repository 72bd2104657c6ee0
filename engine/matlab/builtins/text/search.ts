/** Comparing texts, and finding and replacing plain text within them. */
import { checkLimit } from '../../../number/limits.ts';
import {
  asBoolean,
  asInteger,
  asText,
  asTexts,
  type Builtin,
  broadcast,
  builtin,
  type Dims,
  doubles,
  EMPTY,
  isText,
  logicals,
  row,
  splitOptions,
  textRows,
  type Value,
} from '../../api/index.ts';
import { mapTexts, perText, testTexts, textDims } from './texts.ts';

/** Anything that is not text is undefined, and so equal to nothing. */
function comparable(value: Value, other: Value): { dims: Dims; items: readonly (string | undefined)[] } {
  if (value.kind === 'string') return value;
  if (value.kind === 'cell')
    return { dims: value.dims, items: value.items.map((item) => (isText(item) ? asText(item) : undefined)) };
  if (value.kind !== 'char') return { dims: [1, 1], items: [undefined] };
  return other.kind === 'char'
    ? { dims: [1, 1], items: [textRows(value).join('\n')] }
    : { dims: textDims(value), items: asTexts(value) };
}

function comparison(name: string, ignoresCase: boolean, isPrefix: boolean): Builtin {
  return builtin(name, isPrefix ? 3 : 2, ([a, b, count], runtime) => {
    const length = count && asInteger(count, runtime, 'The number of characters', 0);
    const key = (text: string) => (ignoresCase ? text.toLowerCase() : text).slice(0, length);
    const { dims, items } = broadcast(
      comparable(a, b),
      comparable(b, a),
      (x, y) => x !== undefined && y !== undefined && key(x) === key(y),
    );
    return logicals(dims, (k) => items[k]);
  });
}

function patternTest(name: string, test: (text: string, pattern: string) => boolean): Builtin {
  return builtin(name, [2, 4], (args, runtime) => {
    const { IgnoreCase } = splitOptions(args, ['IgnoreCase'], 2).options;
    const key = (text: string) => (IgnoreCase && asBoolean(IgnoreCase, runtime) ? text.toLowerCase() : text);
    const patterns = asTexts(args[1], 'The pattern').map(key);
    return testTexts(args[0], (text) => patterns.some((pattern) => test(key(text), pattern)));
  });
}

function occurrences(text: string, pattern: string): Value {
  const starts: number[] = [];
  for (let at = text.indexOf(pattern); pattern && at >= 0; at = text.indexOf(pattern, at + 1))
    starts.push(at + 1);
  return starts.length > 0 ? row(starts) : EMPTY;
}

function replaced(text: string, old: string, replacement: string): string {
  const parts = old ? text.split(old) : [text];
  checkLimit('arrayElements', text.length + (parts.length - 1) * (replacement.length - old.length));
  return parts.join(replacement);
}

function replaceEach(value: Value, olds: readonly string[], news: readonly string[]): Value {
  return mapTexts(value, (text) =>
    olds.reduce((result, old, k) => replaced(result, old, news[k] ?? news[0]), text),
  );
}

function extractor(name: string, extract: (text: string, start: number, end: number) => string): Builtin {
  return builtin(name, 2, ([value, mark], runtime) =>
    mapTexts(value, (text) => {
      const start = isText(mark)
        ? text.indexOf(asText(mark))
        : asInteger(mark, runtime, 'The position', 0) - 1;
      return isText(mark) && start < 0
        ? ''
        : extract(text, start, start + (isText(mark) ? asText(mark).length : 1));
    }),
  );
}

export const search: readonly Builtin[] = [
  comparison('strcmp', false, false),
  comparison('strcmpi', true, false),
  comparison('strncmp', false, true),
  comparison('strncmpi', true, true),
  patternTest('contains', (text, pattern) => text.includes(pattern)),
  patternTest('startsWith', (text, pattern) => text.startsWith(pattern)),
  patternTest('endsWith', (text, pattern) => text.endsWith(pattern)),
  patternTest('matches', (text, pattern) => text === pattern),
  builtin('strfind', 2, ([value, pattern]) =>
    perText(value, (text) => occurrences(text, asText(pattern, 'The pattern'))),
  ),
  builtin('findstr', 2, (args) => {
    const [shorter, longer] = args.map((arg) => asText(arg)).sort((a, b) => a.length - b.length);
    return occurrences(longer, shorter);
  }),
  builtin('count', 2, ([value, pattern]) =>
    doubles(
      textDims(value),
      asTexts(value).map((text) => text.split(asText(pattern, 'The pattern')).length - 1),
    ),
  ),
  builtin('strrep', 3, ([value, old, replacement]) =>
    replaceEach(value, [asText(old)], [asText(replacement)]),
  ),
  builtin('replace', 3, ([value, old, replacement]) =>
    replaceEach(value, asTexts(old), asTexts(replacement)),
  ),
  builtin('erase', 2, ([value, old]) => replaceEach(value, asTexts(old), [''])),
  extractor('extractBefore', (text, start) => text.slice(0, Math.max(0, start))),
  extractor('extractAfter', (text, _, end) => text.slice(end)),
];
