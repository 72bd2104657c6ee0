/** The words and signs of a formula as a student types it: `2πx²`, `sinx`, `xe^x`, `√2`. */
import { MathError } from '../number/errors.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'sign' | 'end';
  readonly text: string;
  /** Counts characters from 1. */
  readonly at: number;
  readonly afterSpace: boolean;
}

export interface Vocabulary {
  readonly isFunction: (name: string) => boolean;
  /** Names that stay whole, where `xy` would be read as a product. */
  readonly symbols: readonly string[];
}

type Word = Pick<Token, 'kind' | 'text'>;

const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma
  sigma tau upsilon phi chi psi omega`.split(/\s+/);
const CONSTANTS = ['PI', 'Inf', 'inf', 'infinity', 'eulergamma', 'catalan'];
const WAVES = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'].flatMap((name) => [name, `${name}h`]);

const SYNONYMS = new Map([
  ...WAVES.map((name) => [`arc${name}`, `a${name}`] as const),
  ...Object.entries({ ln: 'log', sgn: 'sign', cosec: 'csc', tg: 'tan', Pi: 'pi', oo: 'Inf' }),
]);

/** The functions that need no brackets, and that are found inside a run of letters. */
const EVERYDAY = [
  ...WAVES.flatMap((name) => [name, `a${name}`, `arc${name}`]),
  ...['exp', 'log', 'ln', 'sqrt', 'abs', 'cosec'],
];

const SIGNS = new Map(
  Object.entries({ '−': '-', '–': '-', '×': '*', '·': '*', '⋅': '*', '÷': '/', '**': '^', '==': '=' }),
);
const WORDS = new Map<string, Word>([
  ['√', { kind: 'function', text: 'sqrt' }],
  ['∞', { kind: 'name', text: 'Inf' }],
]);
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';

const PIECE =
  /((?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+]?\d+)?)|([a-zA-Z]+\d*(?:_[a-zA-Z\d]+)*)|([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)|(\*\*|[=<>]=|\.[*/^]|\S)/gu;

export function tokenize(source: string, vocabulary: Vocabulary): Token[] {
  const tokens = [...source.matchAll(PIECE)].flatMap(({ 0: all, 1: number, 2: name, 3: raised, index }) => {
    const isCalled = /^\s*\(/.test(source.slice(index + all.length));
    const words: Word[] = number
      ? [{ kind: 'number', text: number }]
      : name
        ? wordsOf(name, isCalled, vocabulary)
        : raised
          ? lowered(raised)
          : [signOf(all)];
    const afterSpace = /\s/.test(source[index - 1] ?? '');
    return words.map((word, k) => ({ ...word, at: index + 1, afterSpace: afterSpace && k === 0 }));
  });
  return [...tokens, { kind: 'end', text: '', at: source.length + 1, afterSpace: false }];
}

function signOf(text: string): Word {
  const greek = GREEK[(text.codePointAt(0) ?? 0) - 'α'.charCodeAt(0)];
  if (greek) return { kind: 'name', text: greek };
  return WORDS.get(text) ?? { kind: 'sign', text: SIGNS.get(text) ?? text.replace(/^\.(?=.)/, '') };
}

function lowered(raised: string): Word[] {
  const exponent = [...raised].map((character) => '0123456789-'[RAISED.indexOf(character)]).join('');
  const parts = exponent.match(/-|\d+/g) ?? [];
  return ['^', ...parts].map((text) => ({ kind: /\d/.test(text) ? 'number' : 'sign', text }));
}

/** More loose letters than this make a word, such as `mass`, and not a product. */
const MOST_LETTERS = 3;

function wordsOf(name: string, isCalled: boolean, { isFunction, symbols }: Vocabulary): Word[] {
  const wordOf = (written: string): Word => {
    const text = SYNONYMS.get(written) ?? written;
    return { kind: EVERYDAY.includes(text) ? 'function' : 'name', text };
  };
  if (symbols.includes(name)) return [{ kind: 'name', text: name }];
  const spellings = name.length > 1 ? [name, name.toLowerCase()] : [name];
  const called = spellings.map((spelling) => SYNONYMS.get(spelling) ?? spelling).find(isFunction);
  if (called && (isCalled || !GREEK.includes(called))) {
    if (isCalled || name.length > 2 || EVERYDAY.includes(called)) return [{ kind: 'function', text: called }];
  }
  if (SYNONYMS.has(name) || CONSTANTS.includes(name)) return [wordOf(name)];
  const parts = split(name, [...symbols, ...EVERYDAY, ...GREEK]);
  const letters = parts.filter((part) => /^[a-zA-Z](?![a-zA-Z])/.test(part)).length;
  const last = wordOf(parts[parts.length - 1]);
  if (
    isCalled &&
    last.kind === 'name' &&
    letters > 0 &&
    /^[a-zA-Z]{3}/.test(name) &&
    !/sin|cos|pi/.test(name)
  )
    throw new MathError(`There is no function named ${name}. For a product, write * before the bracket.`);
  if (letters > MOST_LETTERS) return [{ kind: 'name', text: name }];
  return parts.map((part) => (/^\d/.test(part) ? { kind: 'number', text: part } : wordOf(part)));
}

/** Takes the longest known word at each place, or else one letter. Digits after a symbol are its subscript. */
function split(name: string, known: readonly string[]): string[] {
  const parts: string[] = [];
  for (let rest = name; rest; rest = rest.slice(parts[parts.length - 1].length)) {
    const matches = known.filter((word) => rest.startsWith(word));
    const head = matches.sort((a, b) => b.length - a.length)[0] ?? rest.match(/^\d+|./)?.[0] ?? rest;
    const isSubscripted = !EVERYDAY.includes(head) && /^[\d_]/.test(rest.slice(head.length));
    parts.push(isSubscripted ? rest : head);
  }
  return parts;
}
