import { checkLimit } from '../../number/limits.ts';
import { ParseError, type Token } from './lexer.ts';
import type { Place, Source } from './tree.ts';

/** The parser's position in a list of tokens. */
export class Cursor {
  readonly source: Source;
  readonly #tokens: readonly Token[];
  #index = 0;
  #depth = 0;

  constructor(source: Source, tokens: readonly Token[]) {
    this.source = source;
    this.#tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.max(0, Math.min(this.#index + ahead, this.#tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  get place(): Place {
    return { source: this.source, offset: this.peek().offset };
  }

  /** Whether this symbol or keyword comes next. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'symbol' || token.kind === 'keyword');
  }

  take(text: string): boolean {
    const found = this.at(text);
    if (found) this.#index++;
    return found;
  }

  expect(text: string): void {
    if (!this.take(text)) this.unexpected(`'${text}'`);
  }

  name(): string {
    return this.peek().kind === 'name' ? this.next().text : this.unexpected('a name');
  }

  /** The code from an offset to the end of the last token taken. */
  textSince(offset: number): string {
    return this.source.text.slice(offset, this.peek(-1).end);
  }

  nested<T>(parse: () => T): T {
    checkLimit('bracketDepth', ++this.#depth);
    const result = parse();
    this.#depth--;
    return result;
  }

  fail(message: string, place = this.place): never {
    throw new ParseError(message, place);
  }

  unexpected(wanted: string): never {
    const [last, token] = [this.peek(-1), this.peek()];
    const written = (each: Token) => this.source.text.slice(each.offset, each.end);
    const endsFactor = last.kind === 'number' || last.kind === 'name' || this.at(')', -1);
    if (this.#index > 0 && endsFactor && (token.kind === 'name' || token.kind === 'number' || this.at('('))) {
      const right = this.at('(') ? '(...)' : token.text;
      const left = this.at(')', -1) ? '(...)' : last.text;
      this.fail(`An operator is missing before '${token.text}'. To multiply, write ${left}*${right}.`);
    }
    if (this.at('*') && this.at('*', -1)) this.fail("'**' is not an operator. Write a power with ^.");
    if (this.at('=')) {
      if (['+', '-', '*', '/'].some((symbol) => this.at(symbol, -1))) {
        this.fail(`'${last.text}=' is not an operator. Write x = x ${last.text} y.`);
      }
      this.fail("Unexpected '=': it only assigns to a variable. For an equation or a comparison, write ==.");
    }
    const isEnd = token.kind === 'newline' || token.kind === 'finish';
    this.fail(
      `Expected ${wanted}, but found ${isEnd ? 'the end of the line' : `'${written(token).trim() || token.text}'`}.`,
    );
  }
}
