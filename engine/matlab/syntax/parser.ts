/** Parses statements, functions and whole files. */
import { Cursor } from './cursor.ts';
import { parseExpression, parseParameters } from './expressions.ts';
import { type Token, tokenize } from './lexer.ts';
import type {
  Block,
  Branch,
  Expression,
  FunctionDefinition,
  Place,
  Program,
  Source,
  Statement,
} from './tree.ts';

const BLOCK_STARTS = ['if', 'for', 'parfor', 'while', 'switch', 'try', 'function'];
const BLOCK_ENDS = ['end', 'else', 'elseif', 'case', 'otherwise', 'catch', 'function'];

/** `isVariable` tells `a -1`, a difference, from `hold -on`, a command. */
export function parseProgram(source: Source, isVariable: (name: string) => boolean): Program {
  const { tokens, notes } = tokenize(source, isVariable);
  const cursor = new Cursor(source, tokens);
  const { body, functions } = parseContents(cursor, functionsHaveEnds(tokens));
  if (cursor.peek().kind !== 'finish')
    cursor.fail(`This '${cursor.peek().text}' does not belong to any open block.`);
  return { body, functions, notes };
}

/** Either every function in a file is closed by `end`, or none is, and only in the first case can they nest. */
function functionsHaveEnds(tokens: readonly Token[]): boolean {
  let [brackets, open] = [0, 0];
  for (const { kind, text } of tokens) {
    if (kind === 'symbol') brackets += '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
    else if (kind === 'keyword' && brackets === 0)
      open += BLOCK_STARTS.includes(text) ? 1 : text === 'end' ? -1 : 0;
  }
  return open <= 0;
}

function parseContents(cursor: Cursor, canNest: boolean): Program {
  const blocks = [parseBlock(cursor)];
  const functions: FunctionDefinition[] = [];
  while (cursor.at('function')) {
    functions.push(cursor.nested(() => parseFunction(cursor, canNest)));
    blocks.push(parseBlock(cursor));
  }
  return { body: blocks.flat(), functions };
}

function atSeparator(cursor: Cursor): boolean {
  return cursor.peek().kind === 'newline' || cursor.at(';') || cursor.at(',');
}

function atBlockEnd(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return kind === 'finish' || (kind === 'keyword' && BLOCK_ENDS.includes(text));
}

function parseBlock(cursor: Cursor): Block {
  const statements: Statement[] = [];
  for (;;) {
    while (atSeparator(cursor)) cursor.next();
    if (atBlockEnd(cursor)) return statements;
    const isKeyword = cursor.peek().kind === 'keyword';
    statements.push(isKeyword ? cursor.nested(() => parseControl(cursor)) : parseSimple(cursor));
  }
}

function parseFunction(cursor: Cursor, canNest: boolean): FunctionDefinition {
  cursor.expect('function');
  const outputs: string[] = [];
  if (cursor.take('[')) {
    while (!cursor.take(']')) if (!cursor.take(',')) outputs.push(cursor.name());
    cursor.expect('=');
  } else if (cursor.at('=', 1)) {
    outputs.push(cursor.name());
    cursor.next();
  }
  const name = cursor.name();
  const parameters = cursor.at('(') ? parseParameters(cursor) : [];
  while (atSeparator(cursor)) cursor.next();
  if (cursor.peek().text === 'arguments' && cursor.peek(1).kind === 'newline')
    cursor.fail('An arguments block is not supported. Remove it, and give defaults with nargin.');
  const { body, functions } = canNest
    ? parseContents(cursor, true)
    : { body: parseBlock(cursor), functions: [] };
  cursor.take('end');
  return { name, parameters, outputs, body, nested: functions };
}

/** Takes the end of a statement, and tells whether its result is shown. */
function finishStatement(cursor: Cursor): boolean {
  if (!atSeparator(cursor) && !atBlockEnd(cursor)) cursor.unexpected('the end of the statement');
  return !cursor.take(';');
}

function parseCommand(cursor: Cursor): Expression {
  const { place } = cursor;
  const base: Expression = { kind: 'name', name: cursor.name(), place };
  const texts: string[] = [];
  while (cursor.peek().kind === 'word') texts.push(cursor.next().text);
  const args = texts.map((text): Expression => ({ kind: 'chars', text, place }));
  return { kind: 'access', base, steps: [{ kind: '()', args, texts }], place };
}

function parseSimple(cursor: Cursor): Statement {
  const { place } = cursor;
  const left = cursor.peek(1).kind === 'word' ? parseCommand(cursor) : parseExpression(cursor);
  if (!cursor.at('=')) return { kind: 'expression', value: left, shown: finishStatement(cursor), place };
  const targets = left.kind === 'matrix' && left.rows.length === 1 ? left.rows[0] : [left];
  if (!targets.every(({ kind }) => kind === 'name' || kind === 'access' || kind === 'ignored'))
    cursor.unexpected('a name');
  cursor.next();
  const value = parseExpression(cursor);
  return {
    kind: 'assign',
    targets,
    bracketed: left.kind === 'matrix',
    value,
    shown: finishStatement(cursor),
    place,
  };
}

function parseBranch(cursor: Cursor): Branch {
  return { test: parseTest(cursor), body: parseBlock(cursor) };
}

function parseTest(cursor: Cursor): Expression {
  const test = parseExpression(cursor);
  if (cursor.at('=')) cursor.unexpected('a condition');
  return test;
}

function parseControl(cursor: Cursor): Statement {
  const { place } = cursor;
  const keyword = cursor.next().text;
  if (keyword === 'break' || keyword === 'continue' || keyword === 'return') return { kind: keyword, place };
  if (keyword === 'global' || keyword === 'persistent') {
    const names = [cursor.name()];
    while (cursor.peek().kind === 'name') names.push(cursor.name());
    return { kind: keyword, names, place };
  }
  const statement = parseCompound(cursor, keyword, place);
  if (cursor.take('end')) return statement;
  if (cursor.peek().kind === 'keyword' && !cursor.at('function')) cursor.unexpected("'end'");
  return cursor.fail(`This '${keyword}' is never closed: its 'end' is missing.`, place);
}

function parseCompound(cursor: Cursor, keyword: string, place: Place): Statement {
  switch (keyword) {
    case 'if': {
      const branches = [parseBranch(cursor)];
      while (cursor.take('elseif')) branches.push(parseBranch(cursor));
      return { kind: 'if', branches, otherwise: cursor.take('else') ? parseBlock(cursor) : [], place };
    }
    case 'switch': {
      const subject = parseTest(cursor);
      const branches: Branch[] = [];
      while (atSeparator(cursor)) cursor.next();
      while (cursor.take('case')) branches.push(parseBranch(cursor));
      return {
        kind: 'switch',
        subject,
        branches,
        otherwise: cursor.take('otherwise') ? parseBlock(cursor) : [],
        place,
      };
    }
    case 'while':
      return { kind: 'while', ...parseBranch(cursor), place };
    case 'try': {
      const body = parseBlock(cursor);
      if (!cursor.take('catch')) return { kind: 'try', body, handler: [], place };
      const isNamed =
        cursor.peek().kind === 'name' &&
        (cursor.peek(1).kind === 'newline' || cursor.at(';', 1) || cursor.at(',', 1));
      return {
        kind: 'try',
        body,
        name: isNamed ? cursor.name() : undefined,
        handler: parseBlock(cursor),
        place,
      };
    }
    default: {
      const bracketed = cursor.take('(');
      const name = cursor.name();
      cursor.expect('=');
      const values = parseExpression(cursor);
      if (bracketed) cursor.expect(')');
      return { kind: 'for', name, values, body: parseBlock(cursor), place };
    }
  }
}
