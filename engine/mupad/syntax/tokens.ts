/** The words and signs of MuPAD and of Maple, and a cursor over them. */
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import type { Node, Place, Shape, Source } from './tree.ts';

export type Syntax = 'mupad' | 'maple';

export interface Token {
  readonly kind: 'number' | 'name' | 'string' | 'sign' | 'help' | 'end';
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

export class SyntaxFault extends MathError {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

const SHARED_WORDS = `and or not xor in union minus intersect subset mod assuming if then elif else end for from to do
  while break next proc local option`;
const OWN_WORDS = {
  mupad: `div assumingAlso step downto repeat until case of otherwise begin delete end_if end_for end_while end_repeat end_case end_proc`,
  maple: 'by fi od global options description try catch finally return',
};
export const KEYWORDS: Readonly<Record<Syntax, ReadonlySet<string>>> = {
  mupad: new Set(`${SHARED_WORDS} ${OWN_WORDS.mupad}`.split(/\s+/)),
  maple: new Set(`${SHARED_WORDS} ${OWN_WORDS.maple}`.split(/\s+/)),
};

const BLANK = { mupad: /\s+|\/\/.*/y, maple: /\s+|#.*/y };
const SIGN = {
  mupad: /-->|==>|<=>|\.\.\.|:=|::|->|\.\.|<>|<=|>=|@@|!!|%\d*|\S/uy,
  maple: /:=|::|:-|->|\.\.|<>|<=|>=|@@|\*\*|&\*|\|\||%+|\S/uy,
};
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;
const NAME = /[\p{L}_#][\p{L}\d_#]*/uy;
const STRING = /"(?:[^"\\]|\\[\s\S])*"/y;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  '\\': '\\',
  '"': '"',
};

function tokenize(source: Source, syntax: Syntax): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let offset = 0;
  const match = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0];
  };
  const fail = (message: string): never => {
    throw new SyntaxFault(message, { source, offset });
  };
  const add = (kind: Token['kind'], written: string, meaning = written) => {
    tokens.push({ kind, text: meaning, offset, end: offset + written.length });
    offset += written.length;
  };
  const readToken = () => {
    const last = tokens.at(-1);
    // After an operand a point joins names, as in x.1.
    const joins = text[offset] === '.' && last && (last.kind !== 'sign' || /^[)\]}]$/.test(last.text));
    const [number, name] = [joins ? undefined : match(NUMBER), match(NAME)];
    if (number) add('number', number);
    else if (name) add(KEYWORDS[syntax].has(name) ? 'sign' : 'name', name);
    else if (text[offset] === '"') {
      const written = match(STRING) ?? fail('This string has no closing quote.');
      add(
        'string',
        written,
        written.slice(1, -1).replace(/\\([\s\S])/g, (whole, letter) => ESCAPES[letter] ?? whole),
      );
    } else if (text[offset] === '`') {
      const written = match(/`[^`]+`/y) ?? fail('This name has no closing backtick.');
      add('name', written, written.slice(1, -1));
    } else if (text[offset] === '?') {
      const written = match(/\?.*/y) ?? '?';
      add('help', written, written.replace(/^\?+\s*|[\s;:]+$/g, ''));
    } else add('sign', match(SIGN[syntax]) ?? text[offset]);
  };
  while (offset < text.length) {
    const blank = match(BLANK[syntax]);
    if (blank) offset += blank.length;
    else if (text.startsWith('/*', offset))
      offset = endOfComment(text, offset) ?? fail('This comment has no closing */.');
    else readToken();
  }
  offset = tokens.at(-1)?.end ?? 0;
  add('end', '');
  return tokens;
}

/** Comments nest. */
function endOfComment(text: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

export class Cursor {
  readonly source: Source;
  readonly syntax: Syntax;
  readonly #tokens: Token[];
  position = 0;
  #depth = 0;

  constructor(source: Source, syntax: Syntax) {
    checkLimit('sourceLength', source.text.length);
    this.source = source;
    this.syntax = syntax;
    this.#tokens = tokenize(source, syntax);
  }

  get next(): Token {
    return this.#tokens[this.position];
  }

  get place(): Place {
    return { source: this.source, offset: this.next.offset };
  }

  isAt(...signs: string[]): boolean {
    return this.next.kind === 'sign' && signs.includes(this.next.text);
  }

  advance(): Token {
    return this.#tokens[this.position++];
  }

  take(...signs: string[]): string | undefined {
    return this.isAt(...signs) ? this.advance().text : undefined;
  }

  expect(...signs: string[]): string {
    return this.take(...signs) ?? this.fail(`'${signs[0]}'`);
  }

  name(): string {
    return this.next.kind === 'name' ? this.advance().text : this.fail('a name');
  }

  /** The text from a place up to the last token taken. */
  textFrom({ offset }: Place): string {
    return this.source.text.slice(offset, this.#tokens[this.position - 1].end);
  }

  nested<Result>(read: () => Result): Result {
    checkLimit('bracketDepth', ++this.#depth);
    const result = read();
    this.#depth--;
    return result;
  }

  fail(expected: string): never {
    const { kind, offset, end } = this.next;
    const found = kind === 'end' ? 'at the end' : `before '${this.source.text.slice(offset, end)}'`;
    throw new SyntaxFault(`Syntax error: expected ${expected} ${found}.${this.#advice()}`, this.place);
  }

  #advice(): string {
    const [last, next] = [this.#tokens[this.position - 1], this.next];
    if (last?.text === '=' && next.text === '=') return ' An equation is written with one =.';
    if (!last || !['name', 'number'].includes(next.kind)) return '';
    if (last.kind === 'sign' && !/^[)\]}]$/.test(last.text)) return '';
    return /[\n\r\u2028]/.test(this.source.text.slice(last.end, next.offset))
      ? " End the statement before it with ';' or ':'."
      : ` For a product, write ${last.text}*${next.text}.`;
  }
}

export function placed(place: Place, shape: Shape): Node {
  return { ...shape, place };
}

export function operation(place: Place, name: string, ...args: Node[]): Node {
  return { kind: 'operation', name, args, place };
}
