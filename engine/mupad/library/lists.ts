/** Taking values apart, and working on lists, sets, tables and arrays. */

import {
  add,
  distinct,
  type Expr,
  equal,
  FALSE,
  findAll,
  freeSymbols,
  integer,
  isCall,
  NO_ASSUMPTIONS,
  ONE,
  some,
  sub,
  symbol,
  TRUE,
  truth,
  ZERO,
} from '../../expr/index.ts';
import { asRelation, decide, itemsOf } from '../../functions/index.ts';
import { mapEntries, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { brief } from '../interpreter/display.ts';
import { ANY, type Arity, type Entry, entry, type Run, SOME } from '../interpreter/entry.ts';
import { evaluateAll } from '../interpreter/evaluate.ts';
import { withEntry } from '../interpreter/indexing.ts';
import type { Machine } from '../interpreter/machine.ts';
import { headOf, mapOperands, operandsOf, withOperands } from '../interpreter/operands.ts';
import { isTrue, truthOf } from '../interpreter/truth.ts';
import {
  arrayOf,
  FAIL,
  listOf,
  matrixOf,
  NIL,
  sequenceOf,
  sidesOf,
  spread,
  stringOf,
  tableEntry,
  tableOf,
  UNKNOWN,
  withTableEntry,
} from '../values/containers.ts';
import { inOrder, isSet, membership, setOf } from '../values/sets.ts';
import { countIn, entriesOf, isContainer, listIn, textIn, withOptions, wrong } from './arguments.ts';
import { matrixIn, sizeOf } from './arithmetic.ts';
import { replacementsIn } from './evaluation.ts';

function operandAt(e: Expr, position: Expr): Expr {
  if (isCall(position, 'list')) return position.args.reduce((inner, step) => operandAt(inner, step), e);
  const operands = operandsOf(e);
  const at = (k: number) =>
    k > 0 ? operands[k - 1] : k === 0 && !isContainer(e) && headOf(e) ? symbol(headOf(e) ?? '') : undefined;
  if (!isCall(position, '_range')) return at(countIn(position, 'The position')) ?? FAIL;
  const [first, last] = position.args.map((end) => countIn(end, 'The position'));
  return last > operands.length
    ? FAIL
    : sequenceOf(Array.from({ length: last - first + 1 }, (_, k) => at(first + k) ?? FAIL));
}

/** These take a sequence as one value, so their first argument is not spread. */
function onWhole(usage: string, summary: string, arity: Arity, run: Run): Entry {
  return entry(usage, summary, arity, run, ([first, ...rest], machine) =>
    run([machine.evaluate(first), ...evaluateAll(rest, machine)], machine),
  );
}

function withOperand(e: Expr, path: readonly Expr[], value: Expr, machine: Machine): Expr {
  if (path.length === 0) return value;
  const operands = operandsOf(e);
  const k = countIn(path[0], 'The position') - 1;
  if (k < 0) return machine.apply(value, ...operands);
  if (k >= operands.length) throw new MathError(`There is no operand ${k + 1} in ${brief(e)}.`);
  return withOperands(e, operands.with(k, withOperand(operands[k], path.slice(1), value, machine)), machine);
}

function mapped(args: readonly Expr[], machine: Machine): Expr {
  const [e, f, ...extra] = withOptions(args, ['Unsimplified']).rest;
  return mapOperands(e, (operand) => machine.apply(f, operand, ...extra), machine);
}

/** The operands for which the test is true, those for which it is false, and the rest. */
function sorted([e, test, ...extra]: readonly Expr[], machine: Machine): Expr[] {
  const operands = operandsOf(e);
  const verdicts = operands.map((operand) => truthOf(machine.apply(test, operand, ...extra), machine));
  return [TRUE, FALSE, UNKNOWN].map((wanted) =>
    withOperands(
      e,
      operands.filter((_, k) => equal(verdicts[k], wanted)),
      machine,
    ),
  );
}

function zipped([a, b, f, filler]: readonly Expr[], machine: Machine): Expr {
  const [left, right] = [entriesOf(a), entriesOf(b)];
  if (isCall(a, 'matrix')) {
    if (sizeOf(matrixIn(a)) !== sizeOf(matrixIn(b)))
      throw new MathError('The matrices must have the same size.');
    return matrixOf(
      mapEntries(matrixIn(a), (e, i, j) => machine.apply(f, e, right[i * widthOf(matrixIn(a)) + j])),
    );
  }
  const length = (filler ? Math.max : Math.min)(left.length, right.length);
  return listOf(Array.from({ length }, (_, k) => machine.apply(f, left[k] ?? filler, right[k] ?? filler)));
}

function ordered([e, test]: readonly Expr[], machine: Machine): Expr {
  const items = listIn(e);
  if (!test) return listOf(inOrder(items));
  const precedes = (a: Expr, b: Expr) => isTrue(machine.apply(test, a, b), machine);
  return listOf(items.toSorted((a, b) => Number(precedes(b, a)) - Number(precedes(a, b))));
}

function containing([container, item, start]: readonly Expr[]): Expr {
  if (isCall(container, 'table')) return truth(tableEntry(container, item) !== undefined);
  if (isSet(container))
    return truth(
      isCall(container, 'set')
        ? container.args.some((e) => equal(e, item))
        : decide(membership(item, container), NO_ASSUMPTIONS) === true,
    );
  const from = start ? countIn(start, 'The start', 1) - 1 : 0;
  return integer(listIn(container).findIndex((e, k) => k >= from && equal(e, item)) + 1);
}

function has([e, wanted]: readonly Expr[]): Expr {
  const matches = (node: Expr, part: Expr) =>
    equal(node, part) || (part.kind === 'symbol' && headOf(node) === part.name);
  return truth(entriesOf(wanted).some((part) => some(e, (node) => matches(node, part))));
}

function newTable(args: readonly Expr[]): Expr {
  return args
    .flatMap(replacementsIn)
    .reduce((table, [key, value]) => withTableEntry(table, key, value), tableOf([]));
}

function newArray(args: readonly Expr[], filler: Expr): Expr {
  const ranges = args.filter((e) => isCall(e, '_range'));
  if (ranges.length === 0)
    throw new MathError('An array needs a range for each dimension, as in array(1..3).');
  const extents = ranges.map((range) =>
    countIn(add(sub(range.args[1], range.args[0]), ONE), 'The length of a range', 1),
  );
  const count = extents.reduce((a, b) => a * b);
  checkLimit('symbolicEntries', count);
  const flat = (e: Expr, depth: number): readonly Expr[] =>
    depth > 0 && isCall(e, 'list') ? e.args.flatMap((inner) => flat(inner, depth - 1)) : [e];
  const list = args.find((e) => isCall(e, 'list'));
  const given = list ? flat(list, extents.length) : new Array<Expr>(count).fill(filler);
  if (given.length !== count)
    throw new MathError(`This array has ${count} entries, but ${given.length} were given.`);
  const [entries] = extents.reduceRight<readonly Expr[]>(
    (items, extent) =>
      Array.from({ length: items.length / extent }, (_, k) =>
        listOf(items.slice(k * extent, (k + 1) * extent)),
      ),
    given,
  );
  return args
    .flatMap((e) => (sidesOf(e) ? replacementsIn(e) : []))
    .reduce((array, [key, value]) => withEntry(array, spread(key), value), arrayOf(ranges, entries));
}

function side(index: number): Run {
  const pick = (e: Expr, machine: Machine): Expr => {
    if (isContainer(e)) return mapOperands(e, (part) => pick(part, machine), machine);
    if (asRelation(e) || isCall(e, '_range') || isCall(e, 'in')) return operandsOf(e)[index];
    throw wrong('The argument', 'an equation, an inequality or a range', e);
  };
  return ([e], machine) => pick(e, machine);
}

export const LISTS: readonly Entry[] = [
  onWhole(
    'op(e, k)',
    'The operands of e, or the kth, or a range of them. Operand 0 is the function.',
    [1, 2],
    ([e, position]) => (position ? operandAt(e, position) : sequenceOf(operandsOf(e))),
  ),
  onWhole('nops(e)', 'The number of operands.', 1, ([e]) => integer(operandsOf(e).length)),
  entry('subsop(e, k = a)', 'Replaces the kth operand.', SOME, ([e, ...changes], machine) =>
    changes
      .flatMap(replacementsIn)
      .reduce((whole, [path, value]) => withOperand(whole, itemsOf(path), value, machine), e),
  ),
  entry('lhs(equation)', 'The left side.', 1, side(0)),
  entry('rhs(equation)', 'The right side.', 1, side(1)),
  onWhole(
    'map(e, f, ...)',
    'Applies f to each operand or entry, with any further arguments.',
    [2, Infinity],
    mapped,
  ),
  entry(
    'select(e, test)',
    'Keeps the operands that pass the test.',
    [2, Infinity],
    (args, machine) => sorted(args, machine)[0],
  ),
  entry(
    'split(e, test)',
    'The operands that pass the test, those that fail, and those undecided.',
    [2, Infinity],
    (args, machine) => listOf(sorted(args, machine)),
  ),
  entry('zip(A, B, f)', 'Combines two lists or matrices, entry by entry.', [3, 4], zipped),
  entry('append(L, a, ...)', 'The list with more entries at its end.', SOME, ([list, ...more]) =>
    listOf([...listIn(list), ...more]),
  ),
  entry('sort(L, before)', 'Sorts a list, by value or by a test of two entries.', [1, 2], ordered),
  entry('revert(L)', 'A list or string, backwards.', 1, ([e]) =>
    isCall(e, 'list') ? listOf(e.args.toReversed()) : stringOf([...textIn(e)].reverse().join('')),
  ),
  entry(
    'contains(L, a)',
    'The position of a in a list, or 0; for a set or table, TRUE or FALSE.',
    [2, 3],
    containing,
  ),
  entry('has(e, part)', 'Whether e has the part, or any of a list of parts.', 2, has),
  entry('indets(e)', 'The set of the names in e.', [1, 2], ([e]) =>
    setOf(findAll(e, (node) => node.kind === 'symbol')),
  ),
  entry('freeIndets(e)', 'The set of the names on which e depends.', [1, 2], ([e]) => setOf(freeSymbols(e))),
  entry('table(key = entry, ...)', 'A table. Assigning to T[key] also makes one.', ANY, newTable),
  entry('array(a..b, ..., entries)', 'An array with the given ranges of indices.', SOME, (args) =>
    newArray(args, NIL),
  ),
  entry('hfarray(a..b, ..., entries)', 'An array of floats.', SOME, (args, machine) =>
    machine.call('float', [newArray(args, ZERO)]),
  ),
  entry('listlib::removeDuplicates(L)', 'The list without its repeats.', [1, 2], ([e]) =>
    listOf(distinct(listIn(e))),
  ),
  entry('listlib::insertAt(L, a, k)', 'The list with a new entry at position k.', [2, 3], ([e, item, at]) =>
    listOf(listIn(e).toSpliced(at ? countIn(at, 'The position', 1) - 1 : 0, 0, item)),
  ),
];
