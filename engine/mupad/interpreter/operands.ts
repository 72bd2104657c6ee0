/** A value as MuPAD takes it apart: a head, which is the name of a library function, and operands to call it with. */

import {
  asGaussian,
  type Call,
  call,
  children,
  type Expr,
  Flag,
  integer,
  isCall,
  isZero,
  looksNegative,
  symbol,
} from '../../expr/index.ts';
import { branchesOf, fromBranches } from '../../functions/index.ts';
import { displayedTerms } from '../../print/order.ts';
import {
  arrayOf,
  asString,
  equationOf,
  flattened,
  listOf,
  matrixOf,
  rangeOf,
  rowsOf,
  sequenceOf,
  sidesOf,
  subscriptsOf,
  tableOf,
} from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { asSeries, seriesValue } from '../values/series.ts';
import type { Machine } from './machine.ts';

const HEADS: Readonly<Record<string, string>> = {
  eq: '_equal',
  ne: '_unequal',
  lt: '_less',
  le: '_leequal',
  and: '_and',
  or: '_or',
  not: '_not',
  in: '_in',
  list: 'DOM_LIST',
  set: 'DOM_SET',
  atan2: 'arctan',
};

/** Undefined for a number, a name, a string or a procedure. */
export function headOf(e: Expr): string | undefined {
  if (e.kind === 'sum' || e.kind === 'product' || e.kind === 'power')
    return { sum: '_plus', product: '_mult', power: '_power' }[e.kind];
  if (subscriptsOf(e)) return '_index';
  if (e.kind !== 'call' || asString(e) !== undefined || asProcedure(e)) return undefined;
  if (e.fn.derivativeOf) return 'diff';
  return e.fn.isAbstract ? e.fn.name : (HEADS[e.fn.name] ?? e.fn.mupadName ?? e.fn.name);
}

export function isComplexNumber(e: Expr): boolean {
  return (e.flags & Flag.imaginary) !== 0 && !isZero(asGaussian(e)?.im ?? integer(0));
}

/** Something without parts is its own only operand. */
export function operandsOf(e: Expr): readonly Expr[] {
  const complex = isComplexNumber(e) && asGaussian(e);
  if (complex) return [complex.re, complex.im];
  if (e.kind === 'rational' && e.den !== 1n) return [integer(e.num), integer(e.den)];
  if (e.kind === 'sum') return displayedTerms(e);
  if (e.kind === 'product') return [...e.factors, ...children(e).filter((part) => part === e.coefficient)];
  const subscripts = subscriptsOf(e);
  if (subscripts) return [symbol(subscripts.name), ...subscripts.indices];
  if (headOf(e) === undefined) return [e];
  return e.kind === 'call' ? callOperands(e) : children(e);
}

function callOperands(e: Call): readonly Expr[] {
  const { fn, args } = e;
  const [body, x, from, to] = args;
  if (fn.isAbstract) return args;
  if (fn.derivativeOf) {
    const { fn: original, orders } = fn.derivativeOf;
    return [call(original, args), ...args.flatMap((arg, k) => new Array<Expr>(orders[k]).fill(arg))];
  }
  switch (fn.name) {
    case 'matrix':
      return rowsOf(e).flat();
    case 'array':
      return args.slice(0, -1).reduce<readonly Expr[]>((items) => items.flatMap(operandsOf), args.slice(-1));
    case 'piecewise':
      return branchesOf(args).map(({ condition, value }) => listOf([condition, value]));
    case 'int':
    case 'symsum':
    case 'symprod':
      return to ? [body, equationOf(x, rangeOf(from, to))] : args;
    case 'limit':
      return [body, equationOf(x, from), ...(to ? [symbol(looksNegative(to) ? 'Left' : 'Right')] : [])];
    case 'psi':
    case 'dirac':
      return args.toReversed();
    default:
      return asSeries(e)?.terms ?? args;
  }
}

/** The same kind of value, with each entry or operand changed. */
export function mapOperands(e: Expr, change: (operand: Expr) => Expr, machine: Machine): Expr {
  const each = (operand: Expr) => {
    machine.context.budget.tick();
    return change(operand);
  };
  if (isCall(e, 'matrix')) return matrixOf(rowsOf(e).map((row) => row.map(each)));
  if (isCall(e, 'table'))
    return tableOf(
      e.args.map((entry) => {
        const [key, value] = sidesOf(entry) ?? [];
        return equationOf(key, each(value));
      }),
    );
  if (isCall(e, 'array')) {
    const inward = (entries: Expr, depth: number): Expr =>
      depth === 0 ? each(entries) : listOf(operandsOf(entries).map((inner) => inward(inner, depth - 1)));
    return arrayOf(e.args.slice(0, -1), inward(e.args[e.args.length - 1], e.args.length - 1));
  }
  if (isCall(e, 'piecewise'))
    return fromBranches(
      branchesOf(e.args).map(({ condition, value }) => ({ condition, value: each(value) })),
    );
  const series = asSeries(e);
  if (series) return seriesValue({ ...series, terms: series.terms.map(each) });
  if (headOf(e) === undefined || isComplexNumber(e) || subscriptsOf(e)) return each(e);
  return withOperands(e, operandsOf(e).map(each), machine);
}

/** A value with the head of e, and other operands. */
export function withOperands(e: Expr, operands: readonly Expr[], machine: Machine): Expr {
  const head = headOf(e);
  if (head === undefined) return sequenceOf(operands);
  const isKnown = machine.library.entries.has(head);
  return e.kind === 'call' && !isKnown
    ? call(e.fn, flattened(operands))
    : machine.call(head, flattened(operands));
}
