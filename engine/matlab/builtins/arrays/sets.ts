/** Sets of numbers, texts, rows or expressions, by sorting. */

import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asChoice,
  asReals,
  type Builtin,
  builtin,
  cellRow,
  column,
  concatenate,
  countOf,
  gather,
  isEmpty,
  isRow,
  logicals,
  type Runtime,
  reshape,
  tabulate,
  type Value,
} from '../../api/index.ts';
import { comparerOf, takeFlags } from '../base/reductions.ts';
import { compareEntries } from '../symbolic-arrays/reductions.ts';

/** Members stacked a row each, with an order on the rows. */
interface Table {
  readonly array: ArrayValue;
  readonly count: number;
  readonly order: (i: number, j: number) => number;
  readonly same: (i: number, j: number) => boolean;
}

/** `keys` are the columns to compare, from 1; a negative one descends. */
function tableOf(array: ArrayValue, runtime: Runtime, keys?: readonly number[]): Table {
  const [count, width] = array.dims;
  const entries =
    array.kind === 'sym'
      ? (i: number, j: number) => compareEntries(array.items[i], array.items[j], runtime)
      : comparerOf(array, runtime);
  const columns = keys ?? Array.from({ length: width }, (_, k) => k + 1);
  const order = (i: number, j: number) => {
    for (const key of columns) {
      const offset = (Math.abs(key) - 1) * count;
      const result = Math.sign(key) * entries(i + offset, j + offset);
      if (result !== 0) return result;
    }
    return 0;
  };
  const hasNaN = (i: number) =>
    array.kind === 'numeric' &&
    columns.some((key) => Number.isNaN(array.re[i + (Math.abs(key) - 1) * count]));
  return { array, count, order, same: (i, j) => order(i, j) === 0 && !hasNaN(i) };
}

function sortedRows({ count, order }: Table): number[] {
  return Array.from({ length: count }, (_, k) => k).sort(order);
}

function takeRows({ array, count }: Table, rows: readonly number[]): ArrayValue {
  return gather(
    array,
    [rows.length, array.dims[1]],
    (k) => rows[k % rows.length] + Math.floor(k / rows.length) * count,
  );
}

const fromOne = (rows: readonly number[]) => column(rows.map((k) => k + 1));

/** The members of one or two sets, in groups of equal ones. Those of the second set are numbered after the first's. */
function groupMembers(args: readonly Value[], runtime: Runtime) {
  const [sets, flags] = takeFlags(args, ['rows', 'stable', 'sorted', 'first', 'last']);
  const byRows = flags.includes('rows');
  const hasTexts = sets.some(({ kind }) => kind === 'cell' || kind === 'string');
  const arrays = sets.map((set) => asArray(hasTexts && set.kind === 'char' ? cellRow([set]) : set));
  const stacks = arrays.map((array) => (byRows ? array : reshape(array, [countOf(array.dims), 1])));
  const table = tableOf(asArray(concatenate(stacks, 0, runtime)), runtime);
  const groups: number[][] = [];
  for (const member of sortedRows(table)) {
    const last = groups.at(-1);
    if (last && table.same(last[0], member)) last.push(member);
    else groups.push([member]);
  }
  if (flags.includes('stable')) groups.sort((a, b) => a[0] - b[0]);
  const isAcross = !byRows && arrays.some(isRow) && arrays.every((array) => isRow(array) || isEmpty(array));
  const members = (rows: readonly number[]) =>
    isAcross ? reshape(takeRows(table, rows), [1, rows.length]) : takeRows(table, rows);
  return {
    groups,
    members,
    flags,
    firstCount: stacks[0].dims[0],
    firstDims: byRows ? [stacks[0].dims[0], 1] : arrays[0].dims,
  };
}

const unique = builtin('unique', [1, 3], (args, runtime) => {
  for (const flag of args.slice(1)) asChoice(flag, ['rows', 'stable', 'sorted', 'first', 'last']);
  const { groups, members, flags, firstCount } = groupMembers(args, runtime);
  const chosen = groups.map((group) => group[flags.includes('last') ? group.length - 1 : 0]);
  const places = new Array<number>(firstCount);
  for (const [k, group] of groups.entries()) for (const member of group) places[member] = k;
  return [members(chosen), fromOne(chosen), fromOne(places)];
});

const ismember = builtin('ismember', [2, 3], (args, runtime) => {
  const { groups, firstCount, firstDims } = groupMembers(args, runtime);
  const places = new Float64Array(firstCount);
  for (const group of groups) {
    const match = group.find((member) => member >= firstCount);
    if (match !== undefined)
      for (const member of group) if (member < firstCount) places[member] = match - firstCount + 1;
  }
  return [logicals(firstDims, (k) => places[k] > 0), tabulate(firstDims, (k) => places[k])];
});

function setOperation(name: string, keeps: (inFirst: boolean, inSecond: boolean) => boolean): Builtin {
  return builtin(name, [2, 4], (args, runtime) => {
    const { groups, members, firstCount } = groupMembers(args, runtime);
    const kept = groups.filter((group) =>
      keeps(group[0] < firstCount, group[group.length - 1] >= firstCount),
    );
    const leaders = kept.map(([leader]) => leader);
    const seconds =
      name === 'intersect'
        ? kept.flatMap((group) => group.find((k) => k >= firstCount) ?? [])
        : leaders.filter((k) => k >= firstCount);
    return [
      members(leaders),
      fromOne(leaders.filter((k) => k < firstCount)),
      fromOne(seconds.map((k) => k - firstCount)),
    ];
  });
}

const sortrows = builtin('sortrows', [1, 3], (args, runtime) => {
  const [[value, given], flags] = takeFlags(args, ['ascend', 'descend']);
  const array = asArray(value);
  const keys = given
    ? [...asReals(given, runtime, 'The columns')]
    : Array.from({ length: array.dims[1] }, (_, k) => k + 1);
  if (!keys.every((key) => Number.isInteger(key) && key !== 0 && Math.abs(key) <= array.dims[1])) {
    throw new MathError('The columns to sort by must be columns of the matrix.');
  }
  const table = tableOf(array, runtime, flags.includes('descend') ? keys.map((key) => -key) : keys);
  const rows = sortedRows(table);
  return [takeRows(table, rows), fromOne(rows)];
});

export const sets: readonly Builtin[] = [
  unique,
  ismember,
  setOperation('union', () => true),
  setOperation('intersect', (inFirst, inSecond) => inFirst && inSecond),
  setOperation('setdiff', (inFirst, inSecond) => inFirst && !inSecond),
  setOperation('setxor', (inFirst, inSecond) => inFirst !== inSecond),
  sortrows,
  builtin('issorted', [1, 2], (args, runtime) =>
    runtime.apply('isequaln', args[0], runtime.apply('sort', ...args)),
  ),
];
