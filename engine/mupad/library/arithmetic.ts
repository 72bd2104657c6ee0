/** +, * and ^ on every kind of value. Lists, sets and equations take them part by part; matrices have their own. */

import { collect, expand, polynomialTerms } from '../../algebra/index.ts';
import { settle } from '../../evaluate/index.ts';
import {
  add,
  call,
  type Expr,
  equal,
  freshSymbol,
  integer,
  isCall,
  isNumber,
  isWholeNumber,
  isZero,
  mul,
  neg,
  numberToDouble,
  ONE,
  pow,
  product,
  signOf,
  signOfNumber,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { itemsOf, log, refine } from '../../functions/index.ts';
import { inverse, type Matrix, matrixFunction } from '../../matrix/index.ts';
import { identity, mapEntries, tabulate, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { brief } from '../interpreter/display.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands, operandsOf } from '../interpreter/operands.ts';
import { asString, FAIL, keeper, listOf, matrixOf, rowsOf } from '../values/containers.ts';
import { asSeries, expandSeries, isPolynomial, plain, seriesValue } from '../values/series.ts';
import { isSet, setOf } from '../values/sets.ts';
import { entriesOf, wrong } from './arguments.ts';

const STRUCTURES = new Set([
  'matrix',
  'list',
  'set',
  'array',
  'table',
  'eq',
  'ne',
  'lt',
  'le',
  'series',
  'poly',
  'Dom::ImageSet',
  '_union',
]);

function isStructure(e: Expr): boolean {
  return e.kind === 'call' && !e.fn.isAbstract && (STRUCTURES.has(e.fn.name) || asString(e) !== undefined);
}

type Combine = (a: Expr, b: Expr) => Expr;

export function plus(operands: readonly Expr[], machine: Machine): Expr {
  if (!operands.some(isStructure)) return sum(operands);
  const combine: Combine = (a, b) => plus([a, b], machine);
  return operands.reduce((a, b) =>
    isCall(a, 'matrix') || isCall(b, 'matrix')
      ? matrixSum(a, b)
      : (partwise(a, b, '+', combine, machine) ?? add(a, b)),
  );
}

export function times(operands: readonly Expr[], machine: Machine): Expr {
  if (!operands.some(isStructure)) return product(operands);
  const combine: Combine = (a, b) => times([a, b], machine);
  return operands.reduce((a, b) =>
    (isCall(a, 'matrix') || isCall(b, 'matrix')) && !isCall(a, 'eq') && !isCall(b, 'eq')
      ? matrixProduct(a, b, machine)
      : (partwise(a, b, '*', combine, machine) ?? mul(a, b)),
  );
}

export function power(base: Expr, exponent: Expr, machine: Machine): Expr {
  if (isCall(base, 'matrix')) return matrixPower(base, exponent, machine);
  if (isCall(exponent, 'matrix')) return machine.call('exp', [times([log(base), exponent], machine)]);
  const parts = partwise(base, exponent, '^', (a, b) => power(a, b, machine), machine);
  if (parts) return parts;
  if (isZero(base) && isNumber(exponent) && signOfNumber(exponent) < 0)
    throw new MathError('Division by zero.');
  return settle(refine(pow(base, exponent), machine.assumptions), machine.context);
}

/** Undefined if neither operand has parts. */
function partwise(a: Expr, b: Expr, sign: string, combine: Combine, machine: Machine): Expr | undefined {
  const structure = [a, b].find(isStructure);
  if (structure?.kind !== 'call') return undefined;
  const refusal = () => new MathError(`${sign} cannot be applied to ${brief(a)} and ${brief(b)}.`);
  if ([a, b].some((e) => asString(e) !== undefined || isCall(e, 'table'))) throw refusal();
  if (isPolynomial(structure)) {
    const value = combine(plain(a), plain(b));
    return polynomialOf(value, itemsOf(structure.args[1]), machine) ?? value;
  }
  if (asSeries(structure)) return throughSeries([a, b], ([p, q]) => combine(p, q), machine);
  const other = structure === a ? b : a;
  const withOther = (part: Expr) => (structure === a ? combine(part, other) : combine(other, part));
  const isOrder = (e: Expr) => isCall(e, 'lt') || isCall(e, 'le');
  if ([a, b].some((e) => isOrder(e) || isCall(e, 'ne'))) {
    const side = sign === '*' ? signOf(other, machine.assumptions) : 1;
    if (sign === '^' || !side || isStructure(other)) throw refusal();
    return call(structure.fn, (side < 0 ? structure.args.toReversed() : structure.args).map(withOther));
  }
  if (isCall(structure, 'set') && isCall(other, 'set'))
    return setOf(operandsOf(a).flatMap((p) => operandsOf(b).map((q) => combine(p, q))));
  if (other.kind === 'call' && other.fn.name === structure.fn.name && !isSet(other)) {
    const [left, right] = [operandsOf(a), operandsOf(b).values()];
    if (left.length !== operandsOf(b).length)
      throw new MathError(`The two sides of ${sign} must have the same length.`);
    return mapOperands(a, (part) => combine(part, right.next().value ?? part), machine);
  }
  if (isCall(structure, 'Dom::ImageSet'))
    return call(structure.fn, structure.args.with(0, withOther(structure.args[0])));
  return mapOperands(structure, withOther, machine);
}

/** Applies an operation to the functions behind some series, and expands the result as far as the shortest of them. */
export function throughSeries(
  operands: readonly Expr[],
  operation: (functions: readonly Expr[]) => Expr,
  machine: Machine,
  shift = 0,
): Expr {
  const all = operands.flatMap((e) => asSeries(e) ?? []);
  const [{ x, point, side }] = all;
  if (all.some((each) => !equal(each.x, x) || !equal(each.point, point)))
    throw new MathError('Series can be combined only when they have the same variable and point.');
  const order = Math.min(...all.map((each) => Math.ceil(numberToDouble(each.order))));
  const f = operation(operands.map((e) => asSeries(e)?.f ?? e));
  return seriesValue(expandSeries({ f, x, point, side }, order + shift, false, machine.context));
}

/** Undefined unless e is a polynomial in the variables. */
export function polynomialOf(e: Expr, variables: readonly Expr[], { context }: Machine): Expr | undefined {
  const body = expand(e, context);
  return (
    polynomialTerms(body, variables, context) &&
    keeper('poly', [collect(body, variables, context), listOf(variables)])
  );
}

export function sizeOf(rows: Matrix<Expr>): string {
  return `${rows.length} by ${widthOf(rows)}`;
}

/** A number beside a square matrix stands for that multiple of the identity. */
function matrixSum(a: Expr, b: Expr): Expr {
  if (!isCall(a, 'matrix')) return matrixSum(b, a);
  const rows = rowsOf(a);
  if (!isStructure(b)) {
    if (isZero(b)) return a;
    if (rows.length !== widthOf(rows))
      throw new MathError('A number can be added only to a square matrix, on its diagonal.');
    return matrixOf(mapEntries(rows, (e, i, j) => (i === j ? add(e, b) : e)));
  }
  const others = matrixIn(b);
  if (sizeOf(rows) !== sizeOf(others))
    throw new MathError(`A ${sizeOf(rows)} matrix cannot be added to a ${sizeOf(others)} one.`);
  return matrixOf(mapEntries(rows, (e, i, j) => add(e, others[i][j])));
}

function matrixProduct(a: Expr, b: Expr, machine: Machine): Expr {
  if (!isStructure(a)) return mapOperands(b, (e) => mul(a, e), machine);
  if (!isStructure(b)) return mapOperands(a, (e) => mul(e, b), machine);
  const [left, right] = [matrixIn(a), matrixIn(b)];
  if (widthOf(left) !== right.length)
    throw new MathError(`A ${sizeOf(left)} matrix cannot multiply a ${sizeOf(right)} one.`);
  const entry = (i: number, j: number) => {
    machine.context.budget.tick(right.length);
    return sum(left[i].map((e, k) => mul(e, right[k][j])));
  };
  checkLimit('symbolicEntries', left.length * widthOf(right));
  return matrixOf(tabulate(left.length, widthOf(right), entry));
}

/** A singular matrix has the inverse FAIL. */
function matrixPower(base: Expr, exponent: Expr, machine: Machine): Expr {
  const rows = squareIn(base);
  if (!isWholeNumber(exponent)) {
    const z = freshSymbol('z', base, exponent);
    return matrixOf(matrixFunction(rows, pow(z, exponent), z, machine.context));
  }
  const count = exponent.num;
  if (count < 0n) {
    const inverted = inverse(rows, machine.context);
    return inverted ? matrixPower(matrixOf(inverted), neg(exponent), machine) : FAIL;
  }
  if (count < 2n) return count === 1n ? base : matrixOf(identity(rows.length, { zero: ZERO, one: ONE }));
  const half = matrixPower(base, integer(count / 2n), machine);
  const squared = matrixProduct(half, half, machine);
  return count % 2n ? matrixProduct(squared, base, machine) : squared;
}

/** A list of lists is read by rows, and a plain list as a column. Short rows are filled with zeros. */
export function matrixIn(e: Expr): Matrix<Expr> {
  if (isCall(e, 'matrix')) return rowsOf(e);
  if (isCall(e, 'array')) return matrixIn(e.args[e.args.length - 1]);
  if (!isCall(e, 'list')) throw wrong('The argument', 'a matrix', e);
  const rows = e.args.map((row) => entriesOf(row).map(plain));
  return tabulate(
    rows.length,
    rows.reduce((width, row) => Math.max(width, row.length), 0),
    (i, j) => rows[i][j] ?? ZERO,
  );
}

export function squareIn(e: Expr): Matrix<Expr> {
  const rows = matrixIn(e);
  if (rows.length !== widthOf(rows)) throw new MathError(`The matrix must be square, not ${sizeOf(rows)}.`);
  return rows;
}
