/** Parses expressions by recursive descent, one level of MATLAB's table of precedence at a time. */
import type { Cursor } from './cursor.ts';
import type { Expression, Link, Step } from './tree.ts';

type Operators = Readonly<Record<string, string>>;

const RANGE = 'range';

/** From the loosest to the tightest. Prefix operators and powers come after these. */
const LEVELS: readonly (Operators | typeof RANGE)[] = [
  { '||': '||' },
  { '&&': '&&' },
  { '|': 'or' },
  { '&': 'and' },
  { '==': 'eq', '~=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' },
  RANGE,
  { '+': 'plus', '-': 'minus' },
  { '*': 'mtimes', '/': 'mrdivide', '\\': 'mldivide', '.*': 'times', './': 'rdivide', '.\\': 'ldivide' },
];
const PREFIXES: Operators = { '-': 'uminus', '+': 'uplus', '~': 'not' };
const POWERS: Operators = { '^': 'mpower', '.^': 'power' };
const TRANSPOSES: Operators = { "'": 'ctranspose', ".'": 'transpose' };

function operatorAt(cursor: Cursor, operators: Operators): string | undefined {
  const token = cursor.peek();
  return token.kind === 'symbol' ? operators[token.text] : undefined;
}

export function parseExpression(cursor: Cursor, level = 0): Expression {
  const operators = LEVELS[level];
  if (operators === undefined) return parsePrefixed(cursor, parsePower);
  const first = parseExpression(cursor, level + 1);
  if (operators === RANGE) return parseRange(cursor, first, level + 1);
  const links: Link[] = [];
  for (let operator = operatorAt(cursor, operators); operator; operator = operatorAt(cursor, operators)) {
    const { place } = cursor;
    cursor.next();
    links.push({ operator, place, operand: parseExpression(cursor, level + 1) });
  }
  return links.length === 0 ? first : { kind: 'chain', first, links, place: first.place };
}

function parseRange(cursor: Cursor, start: Expression, level: number): Expression {
  const { place } = cursor;
  if (!cursor.take(':')) return start;
  const second = parseExpression(cursor, level);
  if (!cursor.take(':')) return { kind: 'range', start, stop: second, place };
  const stop = parseExpression(cursor, level);
  return parseRange(cursor, { kind: 'range', start, step: second, stop, place }, level);
}

function parsePrefixed(cursor: Cursor, parseOperand: (cursor: Cursor) => Expression): Expression {
  const { place } = cursor;
  const operator = operatorAt(cursor, PREFIXES);
  if (!operator) return parseOperand(cursor);
  cursor.next();
  if (operator === 'not' && (cursor.at(',') || cursor.at(']'))) return { kind: 'ignored', place };
  return {
    kind: 'unary',
    operator,
    operand: cursor.nested(() => parsePrefixed(cursor, parseOperand)),
    place,
  };
}

/** Powers and transposes share a level and go from the left; an exponent may have a sign, as in 2^-1. */
function parsePower(cursor: Cursor): Expression {
  let result = parseAccess(cursor);
  for (;;) {
    const { place } = cursor;
    const [power, transpose] = [operatorAt(cursor, POWERS), operatorAt(cursor, TRANSPOSES)];
    if (power || transpose) cursor.next();
    if (transpose) result = { kind: 'unary', operator: transpose, operand: result, place };
    else if (power) {
      const links = [{ operator: power, place, operand: parsePrefixed(cursor, parseAccess) }];
      result = { kind: 'chain', first: result, links, place: result.place };
    } else return result;
  }
}

function parseAccess(cursor: Cursor): Expression {
  const isName = cursor.peek().kind === 'name';
  const base = parsePrimary(cursor);
  if (!isName) return base;
  const steps: Step[] = [];
  for (let step = parseStep(cursor); step; step = parseStep(cursor)) steps.push(step);
  return steps.length === 0 ? base : { kind: 'access', base, steps, place: base.place };
}

function parseStep(cursor: Cursor): Step | undefined {
  if (cursor.take('(')) return cursor.nested(() => parseArguments(cursor, '()'));
  if (cursor.take('{')) return cursor.nested(() => parseArguments(cursor, '{}'));
  if (!cursor.take('.')) return undefined;
  const { place } = cursor;
  return {
    kind: '.',
    field: cursor.at('(') ? parsePrimary(cursor) : { kind: 'chars', text: cursor.name(), place },
  };
}

function parseArguments(cursor: Cursor, kind: '()' | '{}'): Step {
  const args: Expression[] = [];
  const texts: string[] = [];
  while (!cursor.take(kind[1])) {
    if (args.length > 0 && !cursor.take(',')) cursor.unexpected(`',' or '${kind[1]}'`);
    const { place } = cursor;
    if (cursor.peek().kind === 'name' && cursor.at('=', 1)) {
      const text = cursor.next().text;
      args.push({ kind: 'string', text, place });
      texts.push(`"${text}"`);
      cursor.next();
    }
    const { offset } = cursor.peek();
    args.push(cursor.take(':') ? { kind: 'colon', place } : parseExpression(cursor));
    texts.push(cursor.textSince(offset));
  }
  return { kind, args, texts };
}

function parsePrimary(cursor: Cursor): Expression {
  const { place } = cursor;
  const { kind, text } = cursor.peek();
  if (kind === 'name') return { kind, name: cursor.next().text, place };
  if (kind === 'chars' || kind === 'string') return { kind, text: cursor.next().text, place };
  if (kind === 'number') {
    cursor.next();
    const imaginary = /[ij]$/i.test(text);
    const digits = /^0x/i.test(text) ? text : text.replace(/d/i, 'e').replace(/[ij]$/i, '');
    return { kind, value: Number(digits), imaginary, text, place };
  }
  if (cursor.take('end')) return { kind: 'end', place };
  if (cursor.take('[')) return { kind: 'matrix', rows: cursor.nested(() => parseRows(cursor, ']')), place };
  if (cursor.take('{')) return { kind: 'cell', rows: cursor.nested(() => parseRows(cursor, '}')), place };
  if (cursor.take('@')) {
    if (!cursor.at('(')) return { kind: 'handle', name: cursor.name(), place };
    const parameters = parseParameters(cursor);
    const { offset } = cursor.peek();
    const body = cursor.nested(() => parseExpression(cursor));
    return { kind: 'anonymous', parameters, body, text: cursor.textSince(offset), place };
  }
  if (!cursor.take('(')) cursor.unexpected('a value');
  const inner = cursor.nested(() => parseExpression(cursor));
  cursor.expect(')');
  return inner;
}

export function parseParameters(cursor: Cursor): string[] {
  const names: string[] = [];
  cursor.expect('(');
  while (!cursor.take(')')) {
    if (names.length > 0) cursor.expect(',');
    names.push(cursor.take('~') ? '~' : cursor.name());
  }
  return names;
}

function parseRows(cursor: Cursor, closer: string): Expression[][] {
  const rows: Expression[][] = [[]];
  while (!cursor.take(closer)) {
    if (cursor.take(';')) rows.push([]);
    else if (!cursor.take(',')) {
      rows[rows.length - 1].push(parseExpression(cursor));
      if (![',', ';', closer].some((symbol) => cursor.at(symbol))) cursor.unexpected(`',' or '${closer}'`);
    }
  }
  return rows.filter((entries) => entries.length > 0);
}
