/** Reads the TeX in a label into runs of styled text, which both SVG and Plotly can show. */
import type { Label } from './figure.ts';
import { ACCENTS, GREEK, SYMBOLS } from './tex-symbols.ts';

export interface Run {
  readonly text: string;
  /** Above the line if positive, and below it if negative. */
  readonly level: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

type Style = Omit<Run, 'text'> & { readonly inMath?: boolean };

const TOKEN = /\\[a-zA-Z]+|\\.|\$+|./gsu;
const LONGEST_LABEL = 600;
const FONTS: Readonly<Record<string, Partial<Style>>> = {
  bf: { bold: true },
  it: { italic: true },
  sl: { italic: true },
  rm: { bold: false, italic: false, inMath: false },
};
const IGNORED = /^(left|right|[bB]igg?[lr]?|displaystyle|limits|!)$/;
const IGNORED_WITH_ARGUMENT = /^(color|fontsize|fontname|begin|end)$/;
const WORDS = /^((arc)?(sin|cos|tan|cot|sec|csc)h?|log|ln|exp|lim|max|min|det|arg)$/;
const KNOWN = new Map(Object.entries({ ...GREEK, ...SYMBOLS }));

/** One list of runs for each line. */
export function labelLines(label: Label): Run[][] {
  return label
    .slice(0, LONGEST_LABEL)
    .split('\n')
    .map((line) => {
      const tokens = line.match(TOKEN) ?? [];
      const runs: Run[] = [];
      while (tokens.length > 0) runs.push(...readGroup(tokens, { level: 0 }));
      return merged(runs);
    });
}

export function labelText(label: Label): string {
  const marked = ({ text, level }: Run) =>
    level === 0 ? text : `${level > 0 ? '^' : '_'}${text.length > 1 ? `(${text})` : text}`;
  return labelLines(label)
    .map((runs) => runs.map(marked).join(''))
    .join(' ');
}

/** An estimate, in units of the font's size. */
export function labelWidth(label: Label): number {
  const width = ({ text, level }: Run) =>
    (level === 0 ? 1 : 0.75) * (0.6 * text.length - 0.27 * text.replace(/[^ il.,()/tf]/g, '').length);
  return Math.max(...labelLines(label).map((runs) => runs.reduce((sum, run) => sum + width(run), 0)));
}

/** The label, cut short if it would be wider than `room` times the font's size. */
export function shortened(label: Label, room: number): Label {
  if (labelWidth(label) <= room) return label;
  const tokens = label.slice(0, LONGEST_LABEL).match(TOKEN) ?? [];
  while (tokens.length > 1 && labelWidth(tokens.join('')) > room - 1) tokens.splice(-2);
  return `${tokens.join('').replace(/[_^]$/, '')}}}}…`;
}

function readGroup(tokens: string[], outer: Style): Run[] {
  const runs: Run[] = [];
  let style = outer;
  while (tokens.length > 0) {
    const [token] = tokens;
    const font = /^\\(bf|it|sl|rm)/.exec(token);
    if (token === '}') break;
    if (font) {
      style = { ...style, ...FONTS[font[1]] };
      tokens.splice(0, 1, ...token.slice(3));
    } else if (/^(\$+|\\[()])$/.test(token)) {
      style = { ...style, inMath: !style.inMath };
      tokens.shift();
    } else runs.push(...readItem(tokens, style));
  }
  tokens.shift();
  return runs;
}

function readItem(tokens: string[], style: Style): Run[] {
  const token = tokens.shift();
  if (token === undefined) return [];
  if (token === '{') return readGroup(tokens, style);
  if (token === '^' || token === '_')
    return readItem(tokens, { ...style, level: style.level + (token === '^' ? 1 : -1) });
  if (token.length > 1 && token.startsWith('\\')) return readCommand(token.slice(1), tokens, style);
  const text = style.inMath ? ({ '-': '−', '~': ' ' }[token] ?? token) : token;
  return [{ ...style, text, italic: style.italic || (style.inMath && /[a-z]/i.test(token)) }];
}

function readCommand(name: string, tokens: string[], style: Style): Run[] {
  const plain = (text: string): Run[] => [{ ...style, text }];
  const bracketed = (runs: Run[]) =>
    /^[\p{L}\d.]*$/u.test(
      runs
        .map(({ text }) => text)
        .join('')
        .trim(),
    )
      ? runs
      : [...plain('('), ...runs, ...plain(')')];
  const argument = (changes: Partial<Style> = {}) => readItem(tokens, { ...style, ...changes });
  const font = /^(?:math|text|operatorname|mbox|boldsymbol)(bf|it|rm|cal|bb|sf|tt)?$/.exec(name);
  if (KNOWN.has(name)) return plain(KNOWN.get(name) ?? '');
  if (font) return argument(FONTS[font[1]] ?? FONTS.rm);
  if (/^[dt]?frac$/.test(name)) return [...bracketed(argument()), ...plain('/'), ...bracketed(argument())];
  if (name === 'sqrt') return [...plain('√'), ...bracketed(argument())];
  if (Object.hasOwn(ACCENTS, name))
    return argument().map((run) => ({ ...run, text: run.text + ACCENTS[name] }));
  if (IGNORED_WITH_ARGUMENT.test(name)) {
    tokens.splice(0, tokens.indexOf('}') + 1);
    return [];
  }
  if (IGNORED.test(name)) return [];
  if (WORDS.test(name) || /^[^a-z]$/i.test(name)) return plain(name);
  // As in MATLAB, a symbol's name needs no space after it: \omegat is ωt.
  const start = [...KNOWN.keys()]
    .filter((known) => name.startsWith(known))
    .sort((a, b) => b.length - a.length)[0];
  if (!start) return plain(`\\${name}`);
  tokens.unshift(...name.slice(start.length));
  return plain(KNOWN.get(start) ?? '');
}

function merged(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const { text, level, bold = false, italic = false } of runs) {
    const last = result.at(-1);
    if (last?.level === level && last.bold === bold && last.italic === italic)
      result[result.length - 1] = { ...last, text: last.text + text };
    else result.push({ text, level, bold, italic });
  }
  return result;
}

/** For XML and HTML, which have no place for control characters. */
export function escapeMarkup(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
