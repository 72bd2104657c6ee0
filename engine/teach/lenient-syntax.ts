/**
 * The grammar of a formula as it is written on paper. Neighbours multiply, as if `*` stood between them, so
 * `1/2x` is x/2. A function without brackets takes the factors up to the next sign or function, so
 * `sin 2x cos x` is sin(2x) cos(x). Powers group from the right.
 */
import type { Formula, Operator } from '../mupad/formula-syntax.ts';
import { MathError } from '../number/errors.ts';
import { checkLimit } from '../number/limits.ts';
import type { Token } from './lenient-tokens.ts';

const operation = (operator: Operator, ...operands: Formula[]): Formula => ({
  kind: 'operation',
  operator,
  operands,
});
const callOf = (text: string, args: Formula[]): Formula => ({
  kind: 'call',
  head: { kind: 'name', text },
  args,
});
const joined = (operator: Operator, operands: Formula[]): Formula =>
  operands.length === 1 ? operands[0] : { kind: 'operation', operator, operands };

const RELATIONS = new Map<string, Operator>([
  ['=', 'eq'],
  ['<', 'lt'],
  ['>', 'gt'],
  ['<=', 'le'],
  ['≤', 'le'],
  ['>=', 'ge'],
  ['≥', 'ge'],
]);
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/** What encloses the part being read. Among `entries`, a space parts one from the next, as in `[1 -2]`. */
type Enclosure = 'brackets' | 'entries' | 'bars';

export function parseLeniently(tokens: readonly Token[]): Formula[] {
  return new LenientParser(tokens).all();
}

class LenientParser {
  readonly #tokens: readonly Token[];
  readonly #enclosures: Enclosure[] = [];
  #position = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  all(): Formula[] {
    if (this.#next.kind === 'end') throw new MathError('Type a formula here.');
    const formulas = this.#commaList();
    if (this.#position < this.#tokens.length - 1) this.#reject();
    return formulas;
  }

  get #next(): Token {
    return this.#tokens[this.#position];
  }

  get #enclosure(): Enclosure | undefined {
    return this.#enclosures.at(-1);
  }

  #take(...signs: string[]): string | undefined {
    return signs.includes(this.#next.text) ? this.#tokens[this.#position++].text : undefined;
  }

  #reject(): never {
    const { kind, text, at } = this.#next;
    if (kind !== 'end') throw new MathError(`The “${text}” at character ${at} is out of place.`);
    throw new MathError(`Something is missing after “${this.#tokens[this.#position - 1].text}”.`);
  }

  #within<Result>(enclosure: Enclosure, read: () => Result): Result {
    checkLimit('bracketDepth', this.#enclosures.push(enclosure));
    const result = read();
    this.#enclosures.pop();
    return result;
  }

  #deeper(read: () => Formula): Formula {
    return this.#within(this.#enclosure ?? 'brackets', read);
  }

  #close({ text, at }: Token): void {
    if (this.#take(CLOSERS.get(text) ?? text)) return;
    if (this.#next.kind !== 'end') this.#reject();
    throw new MathError(`The “${text}” at character ${at} is not closed.`);
  }

  #commaList(): Formula[] {
    const items = [this.#relation()];
    while (this.#take(',')) items.push(this.#relation());
    return items;
  }

  #relation(): Formula {
    const left = this.#sum();
    const operator = RELATIONS.get(this.#take(...RELATIONS.keys()) ?? '');
    return operator ? operation(operator, left, this.#sum()) : left;
  }

  #isAtNewEntry(): boolean {
    return this.#enclosure === 'entries' && this.#next.afterSpace;
  }

  #sum(): Formula {
    const terms = [this.#product()];
    while (!this.#isAtNewEntry() || this.#tokens[this.#position + 1]?.afterSpace) {
      const sign = this.#take('+', '-');
      if (!sign) break;
      terms.push(sign === '-' ? operation('negate', this.#product()) : this.#product());
    }
    return joined('sum', terms);
  }

  #product(): Formula {
    const factors = [this.#signed()];
    for (;;) {
      if (this.#take('/')) factors.push(operation('invert', this.#signed()));
      else if (this.#take('*') || this.#isAtNeighbour()) factors.push(this.#signed());
      else return joined('product', factors);
    }
  }

  /** Whether a factor follows with no sign before it. Two numbers in a row are a slip, not a product. */
  #isAtNeighbour(): boolean {
    const { kind, text } = this.#next;
    if (kind === 'end' || this.#isAtNewEntry()) return false;
    if (kind === 'number') return this.#tokens[this.#position - 1].kind !== 'number';
    return kind !== 'sign' || CLOSERS.has(text) || (text === '|' && this.#enclosure !== 'bars');
  }

  #signed(read = () => this.#power()): Formula {
    const sign = this.#take('+', '-');
    if (!sign) return read();
    const operand = this.#deeper(() => this.#signed(read));
    return sign === '-' ? operation('negate', operand) : operand;
  }

  #power(): Formula {
    const atom = this.#atom();
    const base = this.#take('!') ? operation('factorial', atom) : atom;
    if (!this.#take('^')) return base;
    return operation(
      'power',
      base,
      this.#deeper(() => this.#signed()),
    );
  }

  #atom(): Formula {
    const token = this.#next;
    const { kind, text } = token;
    if (kind === 'end' || (kind === 'sign' && !CLOSERS.has(text) && text !== '|')) this.#reject();
    this.#position++;
    if (kind === 'number' || kind === 'name') return { kind, text };
    if (kind === 'function') return this.#deeper(() => this.#application(text));
    const inner =
      text === '|' ? callOf('abs', [this.#within('bars', () => this.#sum())]) : this.#bracketed(text);
    this.#close(token);
    return inner;
  }

  /** `sin^2 x` is a power of the value, but `sin^-1 x` is the inverse function. */
  #application(name: string): Formula {
    if (!this.#take('^')) return callOf(name, this.#arguments());
    const exponent = this.#signed(() => this.#atom());
    const [negated] =
      exponent.kind === 'operation' && exponent.operator === 'negate' ? exponent.operands : [];
    const isInverse =
      negated?.kind === 'number' && negated.text === '1' && /^(sin|cos|tan|cot|sec|csc)h?$/.test(name);
    const value = callOf(isInverse ? `a${name}` : name, this.#arguments());
    return isInverse ? value : operation('power', value, exponent);
  }

  #arguments(): Formula[] {
    const opener = this.#next;
    if (this.#take('(')) {
      const args = this.#within('brackets', () => this.#commaList());
      this.#close(opener);
      return args;
    }
    if (opener.kind === 'sign' && opener.text !== '-') return [this.#atom()];
    const factors = [this.#signed()];
    while (this.#isAtNeighbour() && this.#next.kind === 'name') factors.push(this.#power());
    return [joined('product', factors)];
  }

  /** One formula in brackets of any shape is only grouped. Several make a list or a matrix. */
  #bracketed(opener: string): Formula {
    const rows: Formula[][] = [[]];
    const enclosure = opener === '[' && !this.#hasCommas() ? 'entries' : 'brackets';
    while (!['', ')', ']', '}'].includes(this.#next.text)) {
      if (opener === '[' && this.#take(';')) rows.push([]);
      else rows[rows.length - 1].push(...this.#entries(enclosure));
    }
    if (opener === '(' && rows[0].length === 0) this.#reject();
    if (rows.length === 1 && rows[0].length === 1) return rows[0][0];
    return { kind: 'brackets', rows: rows.filter((row) => row.length > 0) };
  }

  #entries(enclosure: Enclosure): Formula[] {
    const entries = this.#within(enclosure, () => this.#commaList());
    if (enclosure !== 'entries' && this.#next.kind === 'number') this.#reject();
    return entries;
  }

  /** Whether commas part the entries of the brackets just opened. */
  #hasCommas(): boolean {
    let depth = 0;
    for (const { text } of this.#tokens.slice(this.#position)) {
      if (CLOSERS.has(text)) depth++;
      else if (/^[)\]}]$/.test(text) && depth-- === 0) break;
      else if (text === ',' && depth === 0) return true;
    }
    return false;
  }
}
