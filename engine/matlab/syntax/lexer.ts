/**
 * Splits code into tokens. The meaning of a space, a quote and a line end depends on the bracket that
 * encloses it, so the lexer tracks brackets: inside [] and {} it turns a separating space into a comma
 * and a line end into a semicolon, and the parser never sees white space.
 */
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { characterName, plainCode, readingNote } from './pasted.ts';
import type { Place, Source } from './tree.ts';

export interface Token {
  /** A `word` is an argument in command syntax. */
  readonly kind:
    | 'number'
    | 'name'
    | 'keyword'
    | 'chars'
    | 'string'
    | 'word'
    | 'symbol'
    | 'newline'
    | 'finish';
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

export class ParseError extends MathError {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  'break case catch continue else elseif end for function global if otherwise parfor persistent return switch try while'.split(
    ' ',
  ),
);

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NUMBER =
  /0[xX][\da-fA-F]+|0[bB][01]+|(?:\d+(?:\.(?![*/\\^']|\.\.)\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?(?:[ijIJ](?!\w))?/y;
/** A function in a package or a class is read as a single name. */
const NAME = /(?:containers\.Map|(?:sym|double)\.empty)\b|[A-Za-z]\w*/y;
const SYMBOL = /\.[*/\\^']|[=~<>]=|&&|\|\||[-+*/\\^'<>=&|~:,;.@()[\]{}]/y;
const SPACE = /[ \t\f\v\ufeff]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_END = /\r\n|\r|\n/y;
const QUOTED = { "'": /'(?:[^'\r\n]|'')*'(?!')/y, '"': /"(?:[^"\r\n]|"")*"(?!")/y };
/** After a space in brackets, what begins another element: `[a -b]` has two, `[a - b]` one. */
const ELEMENT_START = /[\w'"([{@]|\.\d|[-+](?![ \t]|\.\.\.)|~(?!=)/y;
/** After a statement's first name, what makes it a command: `hold on` and `clear -all`, but not `a - b`. */
const COMMAND_START = /[ \t]+(?:[\w'"\u0080-\uffff]|[-+*/\\^<>&|~:.@]+(?![-+*/\\^<>&|~:.@=\s]))/y;
const COMMAND_ON_VARIABLE = /[ \t]+\w/y;
const ASSIGNED = /[ \t]*(?:\([^=\r\n]{0,80}\)[ \t]*)?=(?!=)/y;

class Lexer {
  readonly tokens: Token[] = [];
  /** How characters that only look like code were read. */
  readonly notes = new Set<string>();
  readonly #source: Source;
  readonly #text: string;
  readonly #isVariable: (name: string) => boolean;
  /** Names that the code has given a value so far; `a -1` is then a difference, not a command. */
  readonly #assigned = new Set<string>();
  readonly #open: Token[] = [];
  readonly #parameterLists = new Set<Token>();
  #at = 0;
  #afterValue = false;
  #afterSpace = false;
  #declaring = false;

  constructor(source: Source, isVariable: (name: string) => boolean) {
    this.#source = source;
    this.#text = plainCode(source.text);
    this.#isVariable = isVariable;
  }

  run(): void {
    while (this.#at < this.#text.length) if (!this.#skipBlank()) this.#readToken();
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#failUnclosed(unclosed);
    this.#push('finish', '', 0);
  }

  #match(pattern: RegExp, at = this.#at, text = this.#text): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  }

  #fail(message: string, offset = this.#at): never {
    throw new ParseError(message, { source: this.#source, offset });
  }

  #failUnclosed({ text, offset }: Token): never {
    this.#fail(`This '${text}' is never closed: a '${CLOSERS[text]}' is missing.`, offset);
  }

  #noteReading(length: number): void {
    if (this.#text === this.#source.text) return;
    for (let at = this.#at; at < this.#at + length; at++) {
      const [written, read] = [this.#source.text[at], this.#text[at]];
      if (written !== read) this.notes.add(readingNote(written, read));
    }
  }

  #push(kind: Token['kind'], text: string, length: number, isValue = false): Token {
    this.#noteReading(kind === 'chars' || kind === 'string' || kind === 'word' ? 1 : length);
    const token = { kind, text, offset: this.#at, end: this.#at + length };
    this.tokens.push(token);
    this.#at += length;
    this.#afterValue = isValue;
    this.#afterSpace = false;
    return token;
  }

  #skipLine(): void {
    this.#at += this.#match(REST_OF_LINE)?.length ?? 0;
    this.#at += this.#match(LINE_END)?.length ?? 0;
  }

  #skipBlank(): boolean {
    const space = this.#match(SPACE);
    this.#noteReading(space?.length ?? 0);
    if (space) this.#at += space.length;
    else if (this.#text.startsWith('...', this.#at)) {
      do this.#skipLine();
      while (this.#match(/[ \t]*%/y));
    } else if (this.#text[this.#at] === '%') this.#skipComment();
    else return false;
    this.#afterSpace = true;
    return true;
  }

  #skipComment(): void {
    if (!this.#match(/(?<=^[ \t]*)%\{[ \t]*$/my)) {
      this.#at += this.#match(REST_OF_LINE)?.length ?? 0;
      return;
    }
    let depth = 0;
    do {
      const line = this.#match(REST_OF_LINE)?.trim();
      depth += line === '%{' ? 1 : line === '%}' ? -1 : 0;
      this.#skipLine();
    } while (depth > 0 && this.#at < this.#text.length);
  }

  #readToken(): void {
    const bracket = this.#open.at(-1);
    const inList = bracket !== undefined && bracket.text !== '(';
    const lineEnd = this.#match(LINE_END);
    if (lineEnd) {
      if (bracket && !inList) this.#failUnclosed(bracket);
      this.#push(inList ? 'symbol' : 'newline', ';', lineEnd.length);
      this.#declaring = false;
      return;
    }
    if (inList && this.#afterValue && this.#afterSpace && this.#match(ELEMENT_START))
      this.#push('symbol', ',', 0);
    const character = this.#text[this.#at];
    const name = this.#match(NAME);
    const number = name ? undefined : this.#match(NUMBER);
    if (name) this.#readName(name);
    else if (number) this.#push('number', number, number.length, true);
    else if (character === '"' || (character === "'" && !this.#afterValue)) {
      const { text, length } = this.#quoted(character, this.#at);
      this.#push(character === '"' ? 'string' : 'chars', text, length, true);
    } else this.#readSymbol(this.#match(SYMBOL) ?? this.#failCharacter());
  }

  /** Text in straight quotes may hold curly ones. */
  #quoted(quote: "'" | '"', at: number): { text: string; length: number } {
    const written = this.#source.text;
    const { length } =
      this.#match(QUOTED[quote], at, written) ??
      this.#match(QUOTED[quote], at) ??
      this.#fail(`This text is never closed: a ${quote} is missing.`, at);
    return { text: written.slice(at + 1, at + length - 1).replaceAll(quote + quote, quote), length };
  }

  #failCharacter(): never {
    const character = String.fromCodePoint(this.#source.text.codePointAt(this.#at) ?? 0);
    if (character === '!') {
      if (this.#atStatementStart())
        this.#fail("'!' runs a system command, and those are not available here.");
      this.#fail("'!' is not an operator. Write ~ for not, ~= for not equal, and factorial(n) for n!.");
    }
    if (character === '#') this.#fail("'#' is not valid here. A comment starts with %.");
    this.#fail(`The character ${characterName(character)} is not valid outside text and comments.`);
  }

  #atStatementStart(): boolean {
    const last = this.tokens.at(-1);
    if (this.#open.length > 0) return false;
    if (!last || last.kind === 'newline') return true;
    if (last.kind === 'keyword') return ['else', 'try', 'otherwise'].includes(last.text);
    return last.kind === 'symbol' && (last.text === ',' || last.text === ';');
  }

  #readName(name: string): void {
    const last = this.tokens.at(-1);
    const isField = last?.kind === 'symbol' && last.text === '.';
    if (KEYWORDS.has(name) && !isField) {
      if (['function', 'global', 'persistent'].includes(name)) this.#declaring = true;
      const bracket = this.#open.at(-1);
      if (bracket && name !== 'end') this.#failUnclosed(bracket);
      this.#push('keyword', name, name.length, bracket !== undefined);
      return;
    }
    const startsStatement = this.#atStatementStart();
    this.#push('name', name, name.length, true);
    if (this.#declaring || (!isField && this.#match(ASSIGNED))) this.#assigned.add(name);
    else if (startsStatement && this.#match(COMMAND_START) && !this.#match(/[ \t]+\.\.\./y)) {
      const isVariable = this.#assigned.has(name) || this.#isVariable(name);
      if (!isVariable || this.#match(COMMAND_ON_VARIABLE)) this.#readWords(name === 'syms');
    }
  }

  #readWords(declares: boolean): void {
    for (;;) {
      while (this.#skipBlank());
      const start = this.#at;
      let [word, end, depth] = ['', start, 0];
      for (; end < this.#text.length; end++) {
        const character = this.#text[end];
        if ('\r\n%'.includes(character) || this.#text.startsWith('...', end)) break;
        if (depth <= 0 && ' \t,;'.includes(character)) break;
        if (character === "'" && depth <= 0) {
          const { text, length } = this.#quoted(character, end);
          word += text;
          end += length - 1;
        } else word += character;
        depth += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
      }
      if (end === start) return;
      if (declares) this.#assigned.add(word);
      this.#push('word', word, end - start);
    }
  }

  #readSymbol(symbol: string): void {
    if (')]}'.includes(symbol)) {
      const opener = this.#open.pop() ?? this.#fail(`This '${symbol}' has no opening bracket to match.`);
      const expected = CLOSERS[opener.text];
      if (symbol !== expected)
        this.#fail(`Expected '${expected}' to close the bracket, but found '${symbol}'.`);
      // The parameters of `@(x) -x` are not a value that the body could follow as another element.
      this.#push('symbol', symbol, 1, !this.#parameterLists.has(opener));
      return;
    }
    const afterAt = this.tokens.at(-1)?.kind === 'symbol' && this.tokens.at(-1)?.text === '@';
    const token = this.#push('symbol', symbol, symbol.length, symbol.endsWith("'"));
    if (!'([{'.includes(symbol)) return;
    if (afterAt) this.#parameterLists.add(token);
    this.#open.push(token);
  }
}

export function tokenize(source: Source, isVariable: (name: string) => boolean) {
  checkLimit('sourceLength', source.text.length);
  const lexer = new Lexer(source, isVariable);
  lexer.run();
  return { tokens: lexer.tokens, notes: [...lexer.notes] };
}
