/** Reading and replacing the entries of lists, matrices, arrays, tables and strings. Positions count from 1. */

import { asSmallInteger, type Call, type Expr, Flag, integer, isCall, ONE, ZERO } from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { branchesOf, fromBranches, itemsOf } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { toText } from '../../print/index.ts';
import {
  arrayOf,
  asString,
  listOf,
  matrixOf,
  NIL,
  rowsOf,
  sequenceOf,
  stringOf,
  subscripted,
  subscriptsOf,
  tableEntry,
  tableOf,
  withTableEntry,
} from '../values/containers.ts';
import { setOf } from '../values/sets.ts';
import { brief } from './display.ts';
import { operandsOf } from './operands.ts';

/** From 0. A negative index counts from the end. */
function positionOf(index: Expr, length: number, first = 1): number {
  const given = asSmallInteger(index);
  if (given === undefined) throw new MathError(`An index must be a whole number, not ${brief(index)}.`);
  const position = given < 0 && first === 1 ? length + given : given - first;
  if (position >= 0 && position < length) return position;
  throw new MathError(`The index ${given} is outside the range ${first}..${first + length - 1}.`);
}

/** The positions that a number, a range or a list of numbers picks. */
export function positionsOf(index: Expr, length: number): number[] {
  if (!isCall(index, '_range')) return itemsOf(index).map((each) => positionOf(each, length));
  const [low, high] = index.args.map(asSmallInteger);
  if (low !== undefined && high === low - 1 && high >= 0) return [];
  const [first, last] = index.args.map((end) => positionOf(end, length));
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}

const picksMany = (index: Expr) => isCall(index, '_range') || isCall(index, 'list');

/** A vector takes one index. */
function rowAndColumn(matrix: Call, indices: readonly Expr[]): readonly Expr[] {
  const [height, width] = [matrix.args.length, matrix.args.length && itemsOf(matrix.args[0]).length];
  if (indices.length === 2) return indices;
  if (indices.length === 1 && (width === 1 || height === 1))
    return width === 1 ? [indices[0], ONE] : [ONE, indices[0]];
  throw new MathError('An entry of a matrix needs two indices, its row and its column.');
}

function arrayPositions({ args }: Call, indices: readonly Expr[]): number[] {
  if (indices.length !== args.length - 1) throw new MathError(`This array needs ${args.length - 1} indices.`);
  return indices.map((index, k) => {
    const [low = 1, high = 0] = operandsOf(args[k]).map(asSmallInteger);
    return positionOf(index, high - low + 1, low);
  });
}

/** `name` is what the container is called, which stands for it where an index is still unknown. */
export function indexed(container: Expr, indices: readonly Expr[], name?: string): Expr {
  if (container.kind === 'symbol') return subscripted(container.name, indices);
  if (subscriptsOf(container)) return subscripted(toText(container, { notation: 'mupad' }), indices);
  if (isCall(container, 'table'))
    return tableEntry(container, sequenceOf(indices)) ?? subscripted(name ?? 'table', indices);
  if (name !== undefined && indices.some((index) => index.flags & Flag.symbol))
    return subscripted(name, indices);
  if (isCall(container, 'matrix')) {
    const [row, column] = rowAndColumn(container, indices);
    const picked = positionsOf(row, container.args.length).map((i) => {
      const entries = itemsOf(container.args[i]);
      return positionsOf(column, entries.length).map((j) => entries[j]);
    });
    return indices.some(picksMany) ? matrixOf(picked) : picked[0][0];
  }
  if (isCall(container, 'array'))
    return arrayPositions(container, indices).reduce(
      (inner, k) => itemsOf(inner)[k],
      container.args[indices.length],
    );
  if (isCall(container, 'piecewise')) {
    const branches = branchesOf(container.args).filter(
      ({ value }) => value.kind === 'call' && value.args.length > 0 && !isCall(value, 'solve'),
    );
    if (branches.length > 0)
      return fromBranches(
        branches.map(({ condition, value }) => ({ condition, value: indexed(value, indices) })),
      );
  }
  if (indices.length === 0) throw new MathError('An index is missing between the brackets.');
  const found = entryAt(container, indices[0]);
  return indices.length > 1 ? indexed(found, indices.slice(1)) : found;
}

function entryAt(container: Expr, index: Expr): Expr {
  const text = asString(container);
  if (text !== undefined)
    return stringOf(
      positionsOf(index, text.length)
        .map((k) => text[k])
        .join(''),
    );
  if (!['list', 'set', '_exprseq', 'eq', '_range', '_union'].some((kind) => isCall(container, kind)))
    throw new MathError(
      `${brief(container)} has no entries to pick from. For a part of an expression, use op.`,
    );
  const items = operandsOf(container);
  const picked = positionsOf(index, items.length).map((k) => items[k]);
  if (!picksMany(index)) return picked[0];
  return (isCall(container, 'list') ? listOf : isCall(container, 'set') ? setOf : sequenceOf)(picked);
}

/** Without a value, the entry is deleted. What is not yet a container becomes a table. */
export function withEntry(
  container: Expr | undefined,
  indices: readonly Expr[],
  value: Expr | undefined,
): Expr {
  const text = asString(container);
  if (text !== undefined) {
    const positions = positionsOf(indices[0], text.length);
    return stringOf(
      text.slice(0, positions[0]) + (asString(value) ?? '') + text.slice(positions[0] + positions.length),
    );
  }
  if (container && (isCall(container, 'list') || isCall(container, '_exprseq')) && indices.length > 0) {
    const positions = positionsOf(indices[0], container.args.length);
    const inner =
      indices.length > 1 ? withEntry(container.args[positions[0]], indices.slice(1), value) : value;
    const added = !inner ? [] : picksMany(indices[0]) ? itemsOf(inner) : [inner];
    return (isCall(container, 'list') ? listOf : sequenceOf)(
      container.args.toSpliced(positions[0], positions.length, ...added),
    );
  }
  if (container && isCall(container, 'matrix')) return withMatrixEntries(container, indices, value ?? ZERO);
  if (container && isCall(container, 'array')) {
    const path = arrayPositions(container, indices).map((k) => integer(k + 1));
    return arrayOf(
      container.args.slice(0, -1),
      withEntry(container.args[indices.length], path, value ?? NIL),
    );
  }
  return withTableEntry(
    container && isCall(container, 'table') ? container : tableOf([]),
    sequenceOf(indices),
    value,
  );
}

function withMatrixEntries(matrix: Call, indices: readonly Expr[], value: Expr): Expr {
  const [row, column] = rowAndColumn(matrix, indices);
  const [rows, columns] = [
    positionsOf(row, matrix.args.length),
    positionsOf(column, itemsOf(matrix.args[0]).length),
  ];
  const given = isCall(value, 'matrix')
    ? rowsOf(value).flat()
    : indices.some(picksMany)
      ? itemsOf(value)
      : [value];
  if (given.length !== 1 && given.length !== rows.length * columns.length)
    throw new MathError(
      `This part of the matrix has ${rows.length * columns.length} entries, but ${given.length} were given.`,
    );
  const changed = [...matrix.args];
  for (const [k, i] of rows.entries()) {
    const entries = [...itemsOf(changed[i])];
    for (const [l, j] of columns.entries()) entries[j] = given[k * columns.length + l] ?? given[0];
    changed[i] = listOf(entries);
  }
  return callNode(matrix.fn, changed);
}
