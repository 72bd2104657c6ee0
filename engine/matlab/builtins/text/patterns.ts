/** Regular expressions, translated from MATLAB's spelling into JavaScript's. */
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import {
  asChoice,
  asText,
  asTexts,
  type Builtin,
  builtin,
  cellRow,
  cells,
  chars,
  doubles,
  EMPTY,
  isText,
  type Runtime,
  row,
  stringScalar,
  struct,
  structs,
  type Value,
} from '../../api/index.ts';
import { unescapeText } from '../base/printf.ts';
import { escapeRegExp, mapTexts, textDims, textsLike } from './texts.ts';

const MODES = [
  'once',
  'ignorecase',
  'matchcase',
  'lineanchors',
  'stringanchors',
  'dotall',
  'dotexceptnewline',
  'emptymatch',
  'noemptymatch',
] as const;
const RESULTS = ['start', 'end', 'tokenExtents', 'match', 'tokens', 'names', 'split'] as const;
type Option = (typeof MODES)[number] | (typeof RESULTS)[number];

function translate(pattern: string, options: readonly Option[]): RegExp {
  const ignoresCase = options.includes('ignorecase') || pattern.startsWith('(?i)');
  const source = pattern
    .replace(/^\(\?i\)/, '')
    .replace(/\\[\s\S]/g, (escaped) =>
      escaped === '\\<' ? '\\b(?=\\w)' : escaped === '\\>' ? '\\b(?<=\\w)' : escaped,
    );
  const flags = `dg${ignoresCase ? 'i' : ''}${options.includes('lineanchors') ? 'm' : ''}${options.includes('dotexceptnewline') ? '' : 's'}`;
  try {
    return new RegExp(source, flags);
  } catch {
    throw new MathError(`'${pattern}' is not a valid regular expression.`);
  }
}

/**
 * A match cannot be interrupted, and a repeated group can take time exponential in the text. So such a pattern
 * is first tried on longer and longer tails, between which the time limit can end the run.
 */
function rehearse(expression: RegExp, text: string, { context }: Runtime): void {
  if (!/\)[+*{]/.test(expression.source)) return;
  for (let length = 16; length < text.length; length += 1 + Math.floor(length / 64) ** 2) {
    const started = performance.now();
    text.slice(-length).search(expression);
    context.budget.tick(1 + 1000 * (performance.now() - started));
  }
}

function findMatches(
  text: string,
  pattern: string,
  options: readonly Option[],
  runtime: Runtime,
): RegExpExecArray[] {
  const expression = translate(pattern, options);
  rehearse(expression, text, runtime);
  const matches = [...text.matchAll(expression)].filter(([found]) => found || options.includes('emptymatch'));
  return options.includes('once') ? matches.slice(0, 1) : matches;
}

function between(text: string, matches: readonly RegExpExecArray[]): string[] {
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return starts.map((start, k) => text.slice(start, matches[k]?.index));
}

/** The groups of a match, or the whole of it when the pattern has none. */
function groupsOf(match: RegExpExecArray): number[] {
  return match.length === 1 ? [0] : Array.from({ length: match.length - 1 }, (_, k) => k + 1);
}

function namedGroups(matches: readonly RegExpExecArray[]): Value {
  const records = matches.map(
    ({ groups = {} }) => new Map(Object.entries(groups).map(([name, text = '']) => [name, chars(text)])),
  );
  return records.length === 0 ? struct([]) : structs([1, records.length], [...records[0].keys()], records);
}

function resultsFor(
  subject: Value,
  text: string,
  matches: readonly RegExpExecArray[],
  once: boolean,
): Record<(typeof RESULTS)[number], () => Value> {
  const list = (texts: readonly string[]) =>
    textsLike(subject, texts.length > 0 ? [1, texts.length] : [0, 0], texts);
  const numbers = (place: (match: RegExpExecArray) => number) => () =>
    matches.length > 0 ? row(matches.map(place)) : EMPTY;
  const each = (result: (match: RegExpExecArray) => Value) => () => {
    if (matches.length === 0) return cells([0, 0], []);
    return once ? result(matches[0]) : cellRow(matches.map(result));
  };
  return {
    start: numbers((match) => match.index + 1),
    end: numbers((match) => match.index + match[0].length),
    tokenExtents: each((match) => {
      const spans = groupsOf(match).map((k) => match.indices?.[k] ?? [match.index, match.index]);
      return doubles(
        [spans.length, 2],
        [...spans.map(([start]) => start + 1), ...spans.map(([, end]) => end)],
      );
    }),
    match: () =>
      once
        ? (subject.kind === 'string' ? stringScalar : chars)(matches[0]?.[0] ?? '')
        : list(matches.map(([found]) => found)),
    tokens: each((match) => list(groupsOf(match).map((k) => match[k] ?? ''))),
    names: () => namedGroups(matches),
    split: () => list(between(text, matches)),
  };
}

function matcher(name: string, preset: readonly Option[]): Builtin {
  return builtin(name, [2, Infinity], ([subject, pattern, ...rest], runtime, nargout) => {
    const options = [...preset, ...rest.map((arg) => asChoice(arg, [...MODES, ...RESULTS]))];
    const named = options.flatMap((option) => RESULTS.filter((result) => result === option));
    const tables = asTexts(subject).map((text) =>
      resultsFor(
        subject,
        text,
        findMatches(text, asText(pattern, 'The pattern'), options, runtime),
        options.includes('once'),
      ),
    );
    return [...new Set([...named, ...RESULTS])].slice(0, Math.max(1, nargout)).map((result) =>
      isText(subject)
        ? tables[0][result]()
        : cells(
            textDims(subject),
            tables.map((table) => table[result]()),
          ),
    );
  });
}

function replaceMatches(
  text: string,
  pattern: string,
  replacement: string,
  options: readonly Option[],
  runtime: Runtime,
): string {
  const matches = findMatches(text, pattern, options, runtime);
  checkLimit('arrayElements', matches.length * replacement.length);
  const filled = (match: RegExpExecArray) =>
    replacement.replace(/\$(\d)|\$<(\w+)>|\\([\s\S])/g, (whole, number, name, escaped) => {
      if (escaped) return unescapeText(whole) === whole ? escaped : unescapeText(whole);
      return (name ? match.groups?.[name] : match[Number(number)]) ?? '';
    });
  return between(text, matches)
    .map((part, k) => part + (matches[k] ? filled(matches[k]) : ''))
    .join('');
}

export const patterns: readonly Builtin[] = [
  matcher('regexp', []),
  matcher('regexpi', ['ignorecase']),
  builtin('regexprep', [3, Infinity], ([subject, pattern, replacement, ...rest], runtime) => {
    const options = rest.map((arg) => asChoice(arg, MODES));
    const news = asTexts(replacement, 'The replacement');
    if (news.some((text) => /(?<!\\)\$\{/.test(text)))
      throw new MathError('A replacement cannot hold code to run.');
    const olds = asTexts(pattern, 'The pattern');
    return mapTexts(subject, (text) =>
      olds.reduce(
        (result, old, k) => replaceMatches(result, old, news[k] ?? news[0], options, runtime),
        text,
      ),
    );
  }),
  builtin('regexptranslate', 2, ([mode, value]) => {
    asChoice(mode, ['escape']);
    return mapTexts(value, escapeRegExp);
  }),
];
