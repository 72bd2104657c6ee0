/** Values made of other values: lists, matrices and piecewise definitions. */
import { call, type Expr, equal, isCall, NAN, type Printer, TRUE } from '../expr/index.ts';
import { MathError } from '../number/errors.ts';
import { decide } from './decide.ts';
import { type Builder, define } from './define.ts';
import { isCondition } from './relations.ts';

const commas = (items: readonly Expr[], { print }: Printer) => items.map((e) => print(e)).join(', ');

export const list: Builder = define({
  name: 'list',
  arity: [0, Infinity],
  differentiate: (items, x, diff) =>
    call(
      list.fn,
      items.map((e) => diff(e, x)),
    ),
  text: (items, printer) => `[${commas(items, printer)}]`,
  latex: (items, printer) => `\\left[${commas(items, printer)}\\right]`,
});

/** The items of a list. Anything else is a list of one. */
export function itemsOf(e: Expr): readonly Expr[] {
  return isCall(e, 'list') ? e.args : [e];
}

/** A matrix as one expression, whose arguments are its rows as lists. */
export const matrix: Builder = define({
  name: 'matrix',
  arity: [0, Infinity],
  differentiate: (rows, x, diff) =>
    call(
      matrix.fn,
      rows.map((row) => diff(row, x)),
    ),
  text: (rows, printer) =>
    printer.notation === 'mupad'
      ? `matrix([${commas(rows, printer)}])`
      : `[${rows.map((row) => commas(itemsOf(row), printer)).join('; ')}]`,
  latex: (rows, { print }) => {
    const columns = 'c'.repeat(rows.length ? itemsOf(rows[0]).length : 1);
    const body = rows
      .map((row) =>
        itemsOf(row)
          .map((e) => print(e))
          .join(' & '),
      )
      .join('\\\\ ');
    return `\\left(\\begin{array}{${columns}} ${body} \\end{array}\\right)`;
  },
});

export function matrixOfRows(rows: readonly (readonly Expr[])[]): Expr {
  return call(
    matrix.fn,
    rows.map((row) => call(list.fn, row)),
  );
}

/** The first branch whose condition holds gives the value. A condition of TRUE means "otherwise". */
export interface Branch {
  readonly condition: Expr;
  readonly value: Expr;
}

export function branchesOf(args: readonly Expr[]): Branch[] {
  return Array.from({ length: args.length >> 1 }, (_, k) => ({
    condition: args[2 * k],
    value: args[2 * k + 1],
  }));
}

export function fromBranches(branches: readonly Branch[]): Expr {
  return piecewise(...branches.flatMap(({ condition, value }) => [condition, value]));
}

/** Its arguments are condition, value, condition, value, ... Where no condition holds it is NaN. */
export const piecewise: Builder = define({
  name: 'piecewise',
  arity: [0, Infinity],
  exact: (args, assumptions) => {
    if (args.length % 2) return piecewise(...args.toSpliced(-1, 0, TRUE));
    const kept: Branch[] = [];
    for (const { condition, value } of branchesOf(args)) {
      if (!isCondition(condition))
        throw new MathError('Each branch of piecewise needs a condition, such as x < 0.');
      const holds = decide(condition, assumptions);
      if (holds !== false) kept.push({ condition: holds ? TRUE : condition, value });
      if (holds) break;
    }
    if (kept.length === 0) return NAN;
    const last = kept[kept.length - 1];
    if (last.condition === TRUE && kept.every(({ value }) => equal(value, last.value))) return last.value;
    return 2 * kept.length === args.length && last.condition === args.at(-2) ? undefined : fromBranches(kept);
  },
  differentiate: (args, x, diff) => piecewise(...args.map((e, k) => (k % 2 ? diff(e, x) : e))),
  text: (args, printer) => {
    if (printer.notation === 'current')
      return `piecewise(${commas(
        args.filter((e, k) => k % 2 || e !== TRUE),
        printer,
      )})`;
    const branch = ({ condition, value }: Branch) =>
      `[${condition === TRUE ? 'Otherwise' : printer.print(condition)}, ${printer.print(value)}]`;
    return `piecewise(${branchesOf(args).map(branch).join(', ')})`;
  },
  latex: (args, { print }) => {
    const branch = ({ condition, value }: Branch) =>
      `${print(value)} & ${condition === TRUE ? '\\text{otherwise}' : `\\text{if } ${print(condition)}`}`;
    return `\\begin{cases} ${branchesOf(args).map(branch).join('\\\\ ')} \\end{cases}`;
  },
});
