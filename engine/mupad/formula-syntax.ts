/**
 * The syntax of the strings given to `sym`, `solve` and `dsolve`: MuPAD's expressions, and also MATLAB's
 * spellings of operators and matrices, so that whatever is printed reads back.
 */
import { MathError } from '../number/errors.ts';
import { checkLimit } from '../number/limits.ts';

export type Formula =
  | { readonly kind: 'number' | 'name' | 'quoted'; readonly text: string }
  | { readonly kind: 'call'; readonly head: Formula; readonly args: readonly Formula[] }
  | { readonly kind: 'brackets'; readonly rows: readonly (readonly Formula[])[] }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly operands: readonly Formula[] };

/** Subtraction is a sum with a negated term, and division a product with an inverted factor. */
export type Operator =
  | 'or'
  | 'and'
  | 'not'
  | 'eq'
  | 'ne'
  | 'lt'
  | 'le'
  | 'gt'
  | 'ge'
  | 'in'
  | 'sum'
  | 'negate'
  | 'product'
  | 'invert'
  | 'power'
  | 'factorial';

interface Token {
  readonly kind: 'number' | 'name' | 'quoted' | 'symbol' | 'end';
  readonly text: string;
  readonly at: number;
  readonly afterSpace: boolean;
}

const TOKEN =
  /(\s*)(?:((?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?:[ij](?![\p{L}\d_]))?)|([\p{L}_][\p{L}\d_]*(?:::\w+)*|`[^`]+`)|'([^']*)'|(<=|>=|==|~=|<>|&&|\|\||\.?[*/^]|\S)|$)/uy;

const RELATIONS = new Map<string, Operator>([
  ['=', 'eq'],
  ['==', 'eq'],
  ['<>', 'ne'],
  ['~=', 'ne'],
  ['<', 'lt'],
  ['<=', 'le'],
  ['>', 'gt'],
  ['>=', 'ge'],
  ['in', 'in'],
]);

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  while (tokens.at(-1)?.kind !== 'end') {
    const start = pattern.lastIndex;
    const [, space = '', number, name, quoted, symbol] = pattern.exec(source) ?? [];
    const kind = number
      ? 'number'
      : name
        ? 'name'
        : quoted !== undefined
          ? 'quoted'
          : symbol
            ? 'symbol'
            : 'end';
    const text = number ?? name ?? quoted ?? symbol?.replace(/^\.(?=.)/, '') ?? '';
    tokens.push({ kind, text, at: start + space.length, afterSpace: space !== '' });
  }
  return tokens;
}

const operation = (operator: Operator, ...operands: Formula[]): Formula => ({
  kind: 'operation',
  operator,
  operands,
});

/** Reads one or more formulas, separated by commas. */
export function parseFormulas(source: string): Formula[] {
  checkLimit('sourceLength', source.length);
  return new FormulaParser(source).all();
}

class FormulaParser {
  readonly #source: string;
  readonly #tokens: Token[];
  #position = 0;
  #depth = 0;
  /** Directly inside square brackets, a space can separate entries. */
  #inBrackets = false;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  all(): Formula[] {
    const formulas = this.#commaList();
    if (this.#next.kind !== 'end') this.#fail('an operator');
    return formulas;
  }

  get #next(): Token {
    return this.#tokens[this.#position];
  }

  #isAt(...texts: string[]): boolean {
    return this.#next.kind !== 'quoted' && texts.includes(this.#next.text);
  }

  #take(...texts: string[]): string | undefined {
    return this.#isAt(...texts) ? this.#tokens[this.#position++].text : undefined;
  }

  #fail(expected: string): never {
    const { kind, text, at } = this.#next;
    const previous = this.#tokens[this.#position - 1];
    const lacksTimes = expected === 'an operator' && (kind === 'name' || kind === 'number' || text === '(');
    const advice = lacksTimes ? ` For a product, write ${previous.text}*${text}.` : '';
    const shown = this.#source.length > 60 ? `${this.#source.slice(0, 57)}...` : this.#source;
    const found = kind === 'end' ? 'at its end' : `before '${text}', at character ${at + 1}`;
    throw new MathError(`Syntax error in '${shown}': expected ${expected} ${found}.${advice}`);
  }

  #nested<Result>(inBrackets: boolean, read: () => Result): Result {
    const outer = this.#inBrackets;
    checkLimit('bracketDepth', ++this.#depth);
    this.#inBrackets = inBrackets;
    const result = read();
    this.#inBrackets = outer;
    this.#depth--;
    return result;
  }

  #close(bracket: string): void {
    if (!this.#take(bracket))
      this.#fail(this.#next.kind === 'end' || this.#isAt(')', ']') ? `'${bracket}'` : 'an operator');
  }

  #commaList(): Formula[] {
    const items = [this.#disjunction()];
    while (this.#take(',')) items.push(this.#disjunction());
    return items;
  }

  #chain(operator: Operator, first: Formula, next: () => Formula | undefined): Formula {
    const operands = [first];
    for (let operand = next(); operand; operand = next()) operands.push(operand);
    return operands.length === 1 ? first : { kind: 'operation', operator, operands };
  }

  #disjunction(): Formula {
    return this.#chain('or', this.#conjunction(), () =>
      this.#take('or', '|', '||') ? this.#conjunction() : undefined,
    );
  }

  #conjunction(): Formula {
    return this.#chain('and', this.#relation(), () =>
      this.#take('and', '&', '&&') ? this.#relation() : undefined,
    );
  }

  #relation(): Formula {
    if (this.#take('not', '~'))
      return operation(
        'not',
        this.#nested(this.#inBrackets, () => this.#relation()),
      );
    const left = this.#sum();
    const operator = RELATIONS.get(this.#take(...RELATIONS.keys()) ?? '');
    return operator ? operation(operator, left, this.#sum()) : left;
  }

  #sum(): Formula {
    return this.#chain('sum', this.#product(), () => {
      const startsEntry =
        this.#inBrackets && this.#next.afterSpace && !this.#tokens[this.#position + 1]?.afterSpace;
      const sign = startsEntry ? undefined : this.#take('+', '-');
      return sign === '-' ? operation('negate', this.#product()) : sign ? this.#product() : undefined;
    });
  }

  #product(): Formula {
    const factor = () => this.#signed(() => this.#power());
    return this.#chain('product', factor(), () => {
      const operator = this.#take('*', '/');
      return operator === '/' ? operation('invert', factor()) : operator ? factor() : undefined;
    });
  }

  #signed(read: () => Formula): Formula {
    let isNegative = false;
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-'))
      isNegative = isNegative !== (sign === '-');
    return isNegative ? operation('negate', read()) : read();
  }

  /** a^b^c is (a^b)^c, in both languages. */
  #power(): Formula {
    return this.#chain('power', this.#postfix(), () =>
      this.#take('^') ? this.#signed(() => this.#postfix()) : undefined,
    );
  }

  #postfix(): Formula {
    let formula = this.#atom();
    for (let count = 1; ; count++) {
      checkLimit('bracketDepth', count);
      const isCallable = formula.kind === 'name' || formula.kind === 'call';
      if (this.#take('!')) formula = operation('factorial', formula);
      else if (isCallable && !(this.#inBrackets && this.#next.afterSpace) && this.#take('(')) {
        formula = {
          kind: 'call',
          head: formula,
          args: this.#isAt(')') ? [] : this.#nested(false, () => this.#commaList()),
        };
        this.#close(')');
      } else return formula;
    }
  }

  #atom(): Formula {
    const { kind, text } = this.#next;
    if (kind === 'number' || kind === 'name' || kind === 'quoted') {
      this.#position++;
      return { kind, text };
    }
    if (this.#take('[')) return this.#nested(true, () => this.#rows());
    if (!this.#take('(')) this.#fail('a number, a name or a bracket');
    const inner = this.#nested(false, () => this.#disjunction());
    this.#close(')');
    return inner;
  }

  #rows(): Formula {
    const rows: Formula[][] = [[]];
    while (!this.#take(']')) {
      if (this.#next.kind === 'end') this.#fail("']'");
      if (this.#take(';')) rows.push([]);
      else {
        rows[rows.length - 1].push(this.#disjunction());
        if (!this.#take(',') && !this.#next.afterSpace && !this.#isAt(';', ']', ''))
          this.#fail('an operator');
      }
    }
    return { kind: 'brackets', rows: rows.filter((row) => row.length > 0) };
  }
}
