/**
 * Every MuPAD value is an expression. Those that mathematics has no need of (sequences, strings, ranges, tables)
 * are calls of the records in this folder, so they can stand inside lists, equations and MATLAB's sym arrays.
 */
import {
  type Call,
  type Expr,
  equal,
  integer,
  isCall,
  type MathFunction,
  type Printer,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { eq, itemsOf, list, matrix } from '../../functions/index.ts';
import { checkLimit } from '../../number/limits.ts';
import { escapeLatex } from '../../print/index.ts';

export const FAIL = symbol('FAIL');
export const NIL = symbol('NIL');
export const UNKNOWN = symbol('UNKNOWN');

export const commas = (items: readonly Expr[], { print }: Printer): string =>
  items.map((e) => print(e)).join(', ');

const SEQUENCE: MathFunction = {
  name: '_exprseq',
  arity: [0, Infinity],
  precedence: 'or',
  text: commas,
  latex: commas,
};

/** The empty sequence, which is the value of null(). */
export const NOTHING: Expr = callNode(SEQUENCE, []);

export function flattened(values: readonly Expr[]): readonly Expr[] {
  if (!values.some((e) => isCall(e, '_exprseq'))) return values;
  checkLimit(
    'symbolicEntries',
    values.reduce((count, e) => count + spread(e).length, 0),
  );
  return values.flatMap(spread);
}

export function spread(e: Expr): readonly Expr[] {
  return isCall(e, '_exprseq') ? e.args : [e];
}

export function sequenceOf(values: readonly Expr[]): Expr {
  const items = flattened(values);
  return items.length === 1 ? items[0] : items.length === 0 ? NOTHING : callNode(SEQUENCE, items);
}

/** Unlike `list`, this leaves factored entries factored. */
export function listOf(values: readonly Expr[]): Expr {
  return callNode(list.fn, flattened(values));
}

export function matrixOf(rows: readonly (readonly Expr[])[]): Expr {
  return callNode(
    matrix.fn,
    rows.map((row) => callNode(list.fn, row)),
  );
}

export function rowsOf(e: Call): (readonly Expr[])[] {
  return e.args.map(itemsOf);
}

export function columnOf(entries: readonly Expr[]): Expr {
  return matrixOf(entries.map((e) => [e]));
}

export function stringOf(text: string): Expr {
  checkLimit('shownText', text.length);
  const fn: MathFunction = {
    name: `"${text}`,
    arity: 0,
    text: () => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`,
    latex: () => `\\texttt{"}\\mathtt{${escapeLatex(text)}}\\texttt{"}`,
  };
  return callNode(fn, []);
}

export function asString(e: Expr | undefined): string | undefined {
  return e?.kind === 'call' && !e.fn.isAbstract && e.fn.name.startsWith('"') ? e.fn.name.slice(1) : undefined;
}

const RANGE: MathFunction = {
  name: '_range',
  arity: 2,
  text: ([low, high], { print }) => `${print(low, 'sum')}..${print(high, 'sum')}`,
  latex: ([low, high], { print }) => `${print(low, 'sum')}\\,..\\,${print(high, 'sum')}`,
};

export function rangeOf(low: Expr, high: Expr): Expr {
  return callNode(RANGE, [low, high]);
}

/** Its arguments are equations, key = entry. */
const TABLE: MathFunction = {
  name: 'table',
  arity: [0, Infinity],
  latex: (entries, { print }) => {
    const rows = entries.map((entry) =>
      sidesOf(entry)
        ?.map((side) => print(side))
        .join(' & '),
    );
    return rows.length > 0 ? `\\begin{array}{r|l} ${rows.join('\\\\ ')} \\end{array}` : undefined;
  },
};

export function tableOf(entries: readonly Expr[]): Call {
  return callNode(TABLE, entries);
}

export function equationOf(left: Expr, right: Expr): Expr {
  return callNode(eq.fn, [left, right]);
}

export function sidesOf(e: Expr | undefined): readonly Expr[] | undefined {
  return e && isCall(e, 'eq') ? e.args : undefined;
}

function positionOf(table: Call, key: Expr): number {
  return table.args.findIndex((entry) => entry.kind === 'call' && equal(entry.args[0], key));
}

export function tableEntry(table: Call, key: Expr): Expr | undefined {
  return sidesOf(table.args[positionOf(table, key)])?.[1];
}

/** Without a value, the entry is removed. */
export function withTableEntry(table: Call, key: Expr, value: Expr | undefined): Call {
  const at = positionOf(table, key);
  const added = value ? [equationOf(key, value)] : [];
  return tableOf(at < 0 ? [...table.args, ...added] : table.args.toSpliced(at, 1, ...added));
}

/** Its arguments are a range for each dimension, and then the entries as nested lists. */
const ARRAY: MathFunction = {
  name: 'array',
  arity: [2, Infinity],
  latex: (args, { print }) => {
    const entries = itemsOf(args[args.length - 1]);
    return args.length > 3
      ? undefined
      : print(matrixOf(args.length === 2 ? [entries] : entries.map(itemsOf)));
  },
};

export function arrayOf(ranges: readonly Expr[], entries: Expr): Expr {
  return callNode(ARRAY, [...ranges, entries]);
}

/** A name with subscripts. With whole numbers for them it is a symbol in its own right, such as x[1]. */
export function subscripted(name: string, indices: readonly Expr[]): Expr {
  const asSymbol = (args: readonly Expr[]) => {
    const numbers = args.flatMap((e) => (e.kind === 'rational' && e.den === 1n ? [e.num] : []));
    return numbers.length === args.length ? symbol(`${name}[${numbers.join(', ')}]`) : undefined;
  };
  const fn: MathFunction = {
    name: `${name}[]`,
    arity: [0, Infinity],
    exact: asSymbol,
    differentiate: () => ZERO,
    text: (args, printer) => `${printer.print(symbol(name))}[${commas(args, printer)}]`,
    latex: (args, printer) => `{${printer.print(symbol(name))}}_{${commas(args, printer)}}`,
  };
  return asSymbol(indices) ?? callNode(fn, indices);
}

/** The name and subscripts of x[1] or x[k]. */
export function subscriptsOf(e: Expr): { name: string; indices: readonly Expr[] } | undefined {
  if (e.kind === 'call')
    return e.fn.name.endsWith('[]') && !asString(e)
      ? { name: e.fn.name.slice(0, -2), indices: e.args }
      : undefined;
  const match = e.kind === 'symbol' && e.name.endsWith(']') && /^(.+)\[(-?\d+(?:, -?\d+)*)\]$/.exec(e.name);
  return match ? { name: match[1], indices: match[2].split(', ').map((k) => integer(BigInt(k))) } : undefined;
}

/** A value that only keeps its operands, such as ode(...) or a plot object. */
export function keeper(name: string, args: readonly Expr[]): Expr {
  return callNode({ name, arity: [0, Infinity] }, args);
}
