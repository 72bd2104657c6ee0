/** Expressions, by precedence climbing. Statements are expressions too, so the reader of those is passed in. */
import { checkLimit } from '../../number/limits.ts';
import { type Cursor, operation, placed, SyntaxFault } from './tokens.ts';
import { isOperation, type Node, type Place } from './tree.ts';

export interface Reader {
  readonly cursor: Cursor;
  /** A loop, condition or procedure, if one starts here. */
  compound(): Node | undefined;
  /** Statements up to a closing round bracket. */
  bracketed(): Node;
}

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, string>>[] = [
  { assuming: '_assuming', assumingAlso: '_assuming' },
  { '|': 'evalAt' },
  { '<=>': '_equiv' },
  { '==>': '_implies' },
  { or: '_or' },
  { xor: '_xor' },
  { and: '_and' },
  { $: '_seqgen' },
  { '=': '_equal', '<>': '_unequal', '<': '_less', '<=': '_leequal', '>': '_less', '>=': '_leequal' },
  { in: '_in', subset: '_subset' },
  { '..': '_range', '...': '_range' },
  { union: '_union' },
  { minus: '_minus' },
  { intersect: '_intersect' },
  { mod: '_mod', div: '_div' },
  { '+': '_plus', '-': '_plus' },
  { '*': '_mult', '/': '_mult', '&*': '_mult' },
  { '^': '_power', '**': '_power' },
  { '!': 'fact', '!!': 'fact2' },
  { '@': '_fconcat' },
  { '@@': '_fnest' },
  { '.': '_concat', '||': '_concat' },
];
const INFIX = new Map(
  LEVELS.flatMap((signs, level) =>
    Object.entries(signs).map(([sign, name]) => [sign, { name, level }] as const),
  ),
);
const levelOf = (sign: string) => INFIX.get(sign)?.level ?? -1;
/** Long runs of these are one flat operation. */
const FLAT = ['_plus', '_mult', '_and', '_or', '_union', '_concat'];
const ORDERS = ['<', '<=', '>', '>='];

/** Expressions separated by commas. */
export function sequence(reader: Reader): Node {
  const { place } = reader.cursor;
  const items = commaList(reader);
  return items.length === 1 ? items[0] : placed(place, { kind: 'operation', name: '_exprseq', args: items });
}

function commaList(reader: Reader): Node[] {
  const items = [expression(reader)];
  while (reader.cursor.take(',')) items.push(expression(reader));
  return items;
}

function listUntil(reader: Reader, closer: string): Node[] {
  const items = reader.cursor.isAt(closer) ? [] : reader.cursor.nested(() => commaList(reader));
  reader.cursor.expect(closer);
  return items;
}

export function expression(reader: Reader, least = 0): Node {
  const { cursor } = reader;
  let left = prefixed(reader, least);
  for (let count = 1; ; count++) {
    const { kind, text } = cursor.next;
    const infix =
      kind === 'sign' ? INFIX.get(cursor.syntax === 'maple' && text === '.' ? '*' : text) : undefined;
    if (!infix || infix.level < least) return left;
    checkLimit('expressionDepth', count);
    left = FLAT.includes(infix.name) ? flatRun(reader, left, infix) : binary(reader, left, infix);
  }
}

type Infix = { readonly name: string; readonly level: number };

function flatRun(reader: Reader, first: Node, { name, level }: Infix): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const dot = cursor.syntax === 'maple' && name === '_mult' ? ['.'] : [];
  const signs = [
    ...Object.keys(LEVELS[level]).filter((sign) => sign !== '.' || cursor.syntax === 'mupad'),
    ...dot,
  ];
  const args = [first];
  while (cursor.isAt(...signs)) {
    const at = cursor.place;
    const sign = cursor.advance().text;
    const operand = expression(reader, level + 1);
    args.push(
      sign === '-' || sign === '/' ? operation(at, sign === '-' ? '_negate' : '_invert', operand) : operand,
    );
  }
  return placed(place, { kind: 'operation', name, args });
}

function binary(reader: Reader, left: Node, { name, level }: Infix): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const sign = cursor.advance().text;
  if (sign.startsWith('!')) return operation(place, name, left);
  const right = expression(reader, level + 1);
  if (sign === '$' && cursor.take('step'))
    return operation(place, name, left, right, expression(reader, level + 1));
  const result = sign.startsWith('>')
    ? operation(place, name, right, left)
    : operation(place, name, left, right);
  if (!ORDERS.includes(sign) || !cursor.isAt(...ORDERS)) return result;
  // a < x < b says two things about x.
  const onward = cursor.nested(() => binary(reader, right, INFIX.get(cursor.next.text) ?? { name, level }));
  return operation(place, '_and', result, onward);
}

function prefixed(reader: Reader, least: number): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const sign = cursor.take('-', '+', 'not', '$');
  if (!sign) return arrow(reader);
  const level = sign === 'not' ? levelOf('$') : sign === '$' ? levelOf('..') : Math.max(least, levelOf('*'));
  const operand = cursor.nested(() => expression(reader, level));
  if (sign === '+') return operand;
  if (sign !== '$') return operation(place, sign === '-' ? '_negate' : '_not', operand);
  const step = cursor.take('step') ? [expression(reader, level)] : [];
  const index = placed(place, { kind: 'name', text: '#index' });
  return operation(place, '_seqgen', index, operation(place, '_equal', index, operand), ...step);
}

function arrow(reader: Reader): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const head = postfixed(reader);
  const sign = cursor.take('->', '-->');
  if (!sign) return head;
  const names = (isOperation(head, '_exprseq') ? head.args : [head]).map((node) => {
    if (node.kind === 'name') return node.text;
    throw new SyntaxFault(`Syntax error: only names can stand before ${sign}.`, node.place);
  });
  const body = cursor.nested(() => expression(reader));
  if (sign === '-->') return operation(place, '_evaluatedArrow', head, body);
  const parameters = names.map((name) => ({ name }));
  const code = {
    parameters,
    locals: [],
    saved: [],
    remembers: false,
    body: [{ node: body, isShown: false }],
  };
  return placed(place, { kind: 'procedure', code: { ...code, text: cursor.textFrom(place) } });
}

function postfixed(reader: Reader): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const isMaple = cursor.syntax === 'maple';
  let node = atom(reader);
  for (let count = 1; ; count++) {
    checkLimit('bracketDepth', count);
    if (cursor.take('(')) node = placed(place, { kind: 'call', head: node, args: listUntil(reader, ')') });
    else if (cursor.take('['))
      node = placed(place, { kind: 'index', base: node, args: listUntil(reader, ']') });
    else if (cursor.take(isMaple ? ':-' : '::')) {
      const name = /^\w/.test(cursor.next.text) ? cursor.advance().text : cursor.name();
      node = placed(place, { kind: 'slot', base: node, name });
    } else if (!isMaple && cursor.take("'")) node = operation(place, 'D', node);
    else return node;
  }
}

function atom(reader: Reader): Node {
  const { cursor } = reader;
  const { place } = cursor;
  const { kind, text } = cursor.next;
  if (kind === 'number' || kind === 'string' || kind === 'name') {
    cursor.advance();
    return placed(place, { kind, text });
  }
  if (kind === 'sign' && text.startsWith('%')) {
    cursor.advance();
    const back = /\d/.test(text) ? text.slice(1) : `${text.length}`;
    return operation(place, 'last', placed(place, { kind: 'number', text: back }));
  }
  if (cursor.take('(')) return cursor.nested(() => reader.bracketed());
  if (cursor.take('['))
    return placed(place, { kind: 'operation', name: 'DOM_LIST', args: listUntil(reader, ']') });
  if (cursor.take('{'))
    return placed(place, { kind: 'operation', name: 'DOM_SET', args: listUntil(reader, '}') });
  const special = cursor.nested(
    () => reader.compound() ?? (cursor.syntax === 'maple' ? mapleAtom(reader, place) : undefined),
  );
  return special ?? cursor.fail('an expression');
}

/** 'x' holds x back from evaluation, and <1, 2; 3, 4> is a matrix. */
function mapleAtom(reader: Reader, place: Place): Node | undefined {
  const { cursor } = reader;
  if (cursor.take("'")) return operation(place, 'hold', ...listUntil(reader, "'"));
  if (!cursor.take('<')) return undefined;
  const rows: Node[][] = [[]];
  const signs = new Set<string>();
  for (let sign = ','; sign !== '>'; sign = cursor.expect('>', ',', ';', '|')) {
    if (sign === ';') rows.push([]);
    signs.add(sign);
    rows[rows.length - 1].push(expression(reader, levelOf('..')));
  }
  if (!signs.has(';'))
    return operation(place, signs.has('|') ? 'linalg::concatMatrix' : 'linalg::stackMatrix', ...rows[0]);
  const lists = rows.map((row) => operation(place, 'DOM_LIST', ...row));
  return operation(place, 'matrix', operation(place, 'DOM_LIST', ...lists));
}
