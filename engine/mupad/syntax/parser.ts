/** Statements of MuPAD, and of Maple, whose differences are few enough to share one parser. */
import { expression, type Reader, sequence } from './expressions.ts';
import { Cursor, operation, placed, type Syntax } from './tokens.ts';
import type { Arm, Block, Loop, Node, Parameter, Place, Shape, Source, Statement } from './tree.ts';

const BLOCK_ENDS =
  `) end end_if end_for end_while end_repeat end_case end_proc elif else until of otherwise fi od
  catch finally`.split(/\s+/);

export function parse(source: Source, syntax: Syntax = 'mupad'): Block {
  const parser = new Parser(new Cursor(source, syntax));
  const block = parser.block();
  if (parser.cursor.next.kind !== 'end') parser.cursor.fail('a statement');
  return block;
}

class Parser implements Reader {
  readonly cursor: Cursor;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  block(): Block {
    const { cursor } = this;
    const statements: Statement[] = [];
    const isOver = () => cursor.next.kind === 'end' || cursor.isAt(...BLOCK_ENDS);
    for (;;) {
      while (cursor.take(';', ':'));
      if (isOver()) return statements;
      const isHelp = cursor.next.kind === 'help';
      statements.push({ node: this.#statement(), isShown: !cursor.isAt(':') });
      if (!isHelp && !isOver() && !cursor.isAt(';', ':')) cursor.fail("an operator or ';'");
    }
  }

  bracketed(): Node {
    const { place } = this.cursor;
    const body = this.block();
    this.cursor.expect(')');
    if (body.length === 0) return operation(place, '_exprseq');
    return body.length === 1 ? body[0].node : placed(place, { kind: 'block', body });
  }

  compound(): Node | undefined {
    const { cursor } = this;
    const { place } = cursor;
    const read = (): Shape | undefined => {
      if (cursor.take('if')) return this.#conditional();
      if (cursor.take('case')) return this.#cases();
      if (cursor.take('try')) return this.#attempt();
      if (cursor.take('proc')) return this.#procedure(place);
      if (cursor.isAt('break', 'next')) return { kind: 'jump', word: cursor.advance().text };
      if (cursor.take('repeat')) return { kind: 'loop', loop: this.#repetition() };
      const starts = cursor.syntax === 'maple' ? ['from', 'to', 'do'] : [];
      return cursor.isAt('for', 'while', ...starts) ? { kind: 'loop', loop: this.#loop() } : undefined;
    };
    const shape = read();
    return shape && placed(place, shape);
  }

  #statement(): Node {
    const { cursor } = this;
    const { place } = cursor;
    if (cursor.next.kind === 'help')
      return operation(place, 'help', placed(place, { kind: 'string', text: cursor.advance().text }));
    const word = cursor.take('delete', 'return');
    if (word) return operation(place, word === 'delete' ? '_delete' : word, sequence(this));
    const target = sequence(this);
    if (!cursor.take(':=')) return target;
    return placed(place, { kind: 'assign', target, value: cursor.nested(() => this.#statement()) });
  }

  /** end_if, a bare end, or Maple's `end if` and `fi`. */
  #close(word: string, ...others: string[]): void {
    const { cursor } = this;
    if (cursor.syntax === 'mupad') cursor.expect(`end_${word}`, 'end');
    else if (cursor.expect('end', ...others) === 'end') cursor.take('if', 'do', 'proc', 'try');
  }

  #arm(opener: string): Arm {
    const test = expression(this);
    this.cursor.expect(opener);
    return { test, body: this.block() };
  }

  #conditional(): Shape {
    const arms = [this.#arm('then')];
    while (this.cursor.take('elif')) arms.push(this.#arm('then'));
    if (this.cursor.take('else')) arms.push({ body: this.block() });
    this.#close('if', 'fi');
    return { kind: 'if', arms };
  }

  #cases(): Shape {
    const subject = sequence(this);
    const arms: Arm[] = [];
    while (this.cursor.take('of')) arms.push(this.#arm('do'));
    if (this.cursor.take('otherwise')) arms.push({ body: this.block() });
    this.#close('case');
    return { kind: 'case', subject, arms };
  }

  #attempt(): Shape {
    const { cursor } = this;
    const body = this.block();
    const handlers: Arm[] = [];
    while (cursor.take('catch')) {
      const test = cursor.isAt(':') ? undefined : expression(this);
      handlers.push({ test, body: this.block() });
    }
    const last = cursor.take('finally') ? this.block() : [];
    this.#close('try');
    return { kind: 'try', body, handlers, last };
  }

  #repetition(): Loop {
    const body = this.block();
    this.cursor.expect('until');
    const until = expression(this);
    this.cursor.take(';', ':');
    this.#close('repeat');
    return { body, until };
  }

  #loop(): Loop {
    const { cursor } = this;
    const variable = cursor.take('for') && cursor.name();
    const clauses = new Map<string, Node>();
    while (!cursor.take('do')) {
      const word = cursor.take('in', 'from', 'to', 'downto', 'step', 'by', 'while');
      if (!word) cursor.fail(clauses.size > 0 ? "'do'" : "'from' or 'in'");
      else clauses.set(word, word === 'in' ? sequence(this) : expression(this));
    }
    const body = this.block();
    this.#close(variable ? 'for' : 'while', 'od');
    return {
      variable,
      over: clauses.get('in'),
      from: clauses.get('from'),
      to: clauses.get('to') ?? clauses.get('downto'),
      step: clauses.get('step') ?? clauses.get('by'),
      descends: clauses.has('downto'),
      while: clauses.get('while'),
      body,
    };
  }

  #parameters(): Parameter[] {
    const { cursor } = this;
    const parameters: Parameter[] = [];
    do {
      const name = cursor.name();
      const fallback = cursor.take('=', ':=') ? expression(this) : undefined;
      const isTyped =
        cursor.take(cursor.syntax === 'maple' ? '::' : ':') && !cursor.isAt('begin', 'local', 'option');
      const type = isTyped ? expression(this) : undefined;
      parameters.push({
        name,
        fallback,
        type: type && cursor.syntax === 'maple' ? operation(type.place, '_mapleType', type) : type,
      });
    } while (cursor.take(','));
    return parameters;
  }

  #procedure(start: Place): Shape {
    const { cursor } = this;
    cursor.expect('(');
    const parameters = cursor.isAt(')') ? [] : this.#parameters();
    cursor.expect(')');
    const declared = this.#declarations();
    if (cursor.syntax === 'mupad') cursor.expect('begin');
    const body = this.block();
    this.#close('proc');
    const names = (word: string) => declared.get(word) ?? [];
    const remembers = [...names('option'), ...names('options')].includes('remember');
    const text = cursor.textFrom(start);
    return {
      kind: 'procedure',
      code: { parameters, locals: names('local'), saved: names('save'), remembers, body, text },
    };
  }

  /** The names after each of `local`, `option`, `save` and their like. A result type is read and not checked. */
  #declarations(): Map<string, string[]> {
    const { cursor } = this;
    const declared = new Map<string, string[]>();
    const isAtWord = () =>
      cursor.isAt('local', 'option', 'options', 'global', 'description') ||
      (cursor.syntax === 'mupad' && ['save', 'name'].includes(cursor.next.text));
    if (cursor.take(':') && cursor.syntax === 'mupad' && cursor.next.kind === 'name' && !isAtWord())
      expression(this);
    for (;;) {
      while (cursor.take(';', ':'));
      if (!isAtWord()) return declared;
      const word = cursor.advance().text;
      const names = [...(declared.get(word) ?? [])];
      do names.push(cursor.next.kind === 'string' ? cursor.advance().text : cursor.name());
      while (cursor.take(','));
      declared.set(word, names);
    }
  }
}
