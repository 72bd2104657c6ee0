/** subs in all its forms, and eval of a symbolic value. */
import { compileAll } from '../../../evaluate/index.ts';
import { orUndefined } from '../../../evaluate/precise.ts';
import {
  contains,
  type Expr,
  equal,
  freeSymbolsOf,
  isConstant,
  isNumber,
  type SymbolExpr,
  symbol,
} from '../../../expr/index.ts';
import { isCondition, replacement } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asText,
  type Builtin,
  builtin,
  type CellArray,
  checkedCount,
  countOf,
  dimsOf,
  dimsText,
  doubles,
  elementAt,
  fieldOf,
  isScalar,
  isText,
  numel,
  type Runtime,
  type SymArray,
  sameDims,
  symFunction,
  symScalar,
  syms,
  symText,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';
import { finished, isName, mainVariable } from './arguments.ts';

/** What to replace, and the value or array of values to put there. */
type Pair = readonly [old: Expr, fresh: Value];

/** From this many points on, a result that will be a double anyway is computed in doubles. */
const MANY_POINTS = 200;

function patternsOf(value: Value, runtime: Runtime): readonly Expr[] {
  if (value.kind === 'cell') return value.items.flatMap((item) => patternsOf(item, runtime));
  const isPlainName = isText(value) && isName(asText(value)) && asText(value) !== 'pi';
  return isPlainName ? [symbol(asText(value))] : toSym(value, runtime).items;
}

/** The entries of an array as separate values, keeping their class. */
function entriesOf(value: Value, runtime: Runtime): readonly Value[] {
  if (value.kind === 'cell') return value.items;
  const array = value.kind === 'numeric' ? value : toSym(value, runtime);
  return Array.from({ length: numel(array) }, (_, k) => elementAt(array, k));
}

function joinedCells(cell: CellArray, runtime: Runtime): Value {
  if (cell.items.length === 1) return cell.items[0];
  const array = toSym(cell, runtime);
  return cell.items.every(({ kind }) => kind === 'numeric') ? toDouble(array, runtime) : array;
}

function pairsOf(old: Value, fresh: Value, runtime: Runtime): Pair[] {
  if (old.kind === 'cell' && fresh.kind === 'cell' && old.items.length === fresh.items.length) {
    return old.items.flatMap((item, k) => pairsOf(item, fresh.items[k], runtime));
  }
  const patterns = patternsOf(old, runtime);
  if (patterns.length === 1) {
    return [[patterns[0], fresh.kind === 'cell' ? joinedCells(fresh, runtime) : fresh]];
  }
  const values = entriesOf(fresh, runtime);
  if (values.length !== patterns.length) {
    throw new MathError(
      `subs needs one new value for each old one: there are ${patterns.length} old and ${values.length} new.`,
    );
  }
  return patterns.map((pattern, k) => [pattern, values[k]]);
}

function isValueForSymbol(value: Value | undefined): value is Value {
  return value?.kind === 'numeric' || value?.kind === 'sym' || value?.kind === 'symfun';
}

/** The symbols that are also the names of variables in the workspace. */
function workspacePairs({ items }: SymArray, runtime: Runtime): Pair[] {
  return freeSymbolsOf(items).flatMap((x): Pair[] => {
    const value = runtime.workspace.get(x.name);
    const isItself = value?.kind === 'sym' && isScalar(value) && equal(value.items[0], x);
    return isValueForSymbol(value) && !isItself ? [[x, value]] : [];
  });
}

/** The size that the arrays among the new values share. */
function pointDims(values: readonly Value[]) {
  const [dims = [1, 1], ...others] = values.filter((value) => !isScalar(value)).map(dimsOf);
  const misfit = others.find((other) => !sameDims(other, dims));
  if (misfit)
    throw new MathError(`The new values' sizes, ${dimsText(dims)} and ${dimsText(misfit)}, must agree.`);
  return dims;
}

/** With arrays of new values, each entry of the target becomes a block of their size. */
function substituteArrays(target: SymArray, pairs: readonly Pair[], runtime: Runtime): SymArray {
  const values = pairs.map(([, fresh]) => toSym(fresh, runtime));
  const dims = pointDims(values);
  const [[height, width], [rows, columns]] = [dims, target.dims];
  const resultDims = isScalar(target)
    ? dims
    : countOf(dims) === 1
      ? target.dims
      : [rows * height, columns * width];
  const items = new Array<Expr>(checkedCount(resultDims, 'sym'));
  for (let k = 0; k < countOf(dims); k++) {
    const replace = replacement(
      pairs.map(([old], j) => [old, values[j].items[k] ?? values[j].items[0]]),
      runtime.context,
    );
    target.items.forEach((e, j) => {
      runtime.context.budget.tick(e.size);
      const row = (j % rows) * height + (k % height);
      const column = Math.floor(j / rows) * width + Math.floor(k / height);
      items[row + column * rows * height] = finished(replace(e), runtime);
    });
  }
  return syms(resultDims, items);
}

function inDoubles(target: SymArray, pairs: readonly Pair[], runtime: Runtime): Value | undefined {
  const variables = pairs.map(([old]) => old).filter((old): old is SymbolExpr => old.kind === 'symbol');
  const dims = pointDims(pairs.map(([, fresh]) => fresh));
  if (!isScalar(target) || variables.length < pairs.length || countOf(dims) < MANY_POINTS) return undefined;
  const columns = pairs.map(([, fresh]) => toDouble(fresh, runtime));
  const values = orUndefined(() => compileAll(target.items, variables, runtime.context)(...columns)[0]);
  return values?.re.length === countOf(dims) ? doubles(dims, values.re, values.im) : undefined;
}

/** Substitutes, and gives doubles if that is wanted, only doubles went in, and no symbol is left. */
function substituted(value: Value, pairs: readonly Pair[], prefersDouble: boolean, runtime: Runtime): Value {
  const target = toSym(value, runtime);
  const wantsDouble =
    prefersDouble && value.kind !== 'symfun' && pairs.every(([, fresh]) => fresh.kind === 'numeric');
  const quick =
    wantsDouble && !target.items.some(isCondition) ? inDoubles(target, pairs, runtime) : undefined;
  if (quick) return quick;
  const result = substituteArrays(target, pairs, runtime);
  if (value.kind === 'symfun') return symFunction(value.parameters, result);
  const isNumeric = wantsDouble && result.items.every((e) => isConstant(e) && !isCondition(e));
  return (isNumeric && orUndefined(() => toDouble(result, runtime))) || result;
}

/** The 2008 toolbox forgives subs(s, new, old). */
function swapIfMeant(target: SymArray, old: Value, fresh: Value, runtime: Runtime): [Value, Value] {
  const occurs = (e: Expr) => !isNumber(e) && target.items.some((item) => contains(item, e));
  const isSymbolList = (value: Value) =>
    value.kind !== 'numeric' && patternsOf(value, runtime).every((e) => e.kind === 'symbol');
  const patterns = patternsOf(old, runtime);
  const mayMatchInPart = patterns.some(
    (e) => e.kind !== 'symbol' && freeSymbolsOf([e]).length > 0 && freeSymbolsOf([e]).every(occurs),
  );
  if (
    patterns.some(occurs) ||
    mayMatchInPart ||
    !isSymbolList(fresh) ||
    !patternsOf(fresh, runtime).some(occurs)
  )
    return [old, fresh];
  const names = patternsOf(fresh, runtime)
    .map((e) => symText(e, runtime))
    .join(', ');
  runtime.warn(
    `The second argument of subs is not in the expression, so ${names} was replaced instead. The order is subs(s, old, new).`,
  );
  return [fresh, old];
}

function subs([value, ...rest]: readonly Value[], runtime: Runtime): Value {
  if (value.kind === 'struct') {
    const within = (part: Value) => (anySymbolic([part]) ? subs([part, ...rest], runtime) : part);
    const items = value.items.map(
      (record) => new Map([...record].map(([field, part]) => [field, within(part)])),
    );
    return { ...value, items };
  }
  const target = toSym(value, runtime);
  const { subsReturnsDouble, subsTriesSwapped } = runtime.dialect;
  const [first, second, noSwap] = rest;
  let pairs: Pair[];
  if (!first) pairs = workspacePairs(target, runtime);
  else if (first.kind === 'struct' && !second)
    pairs = first.fields.map((name) => [symbol(name), fieldOf(first.items[0], name)]);
  else if (!second) pairs = pairsOf(symScalar(mainVariable(value, runtime)), first, runtime);
  else
    pairs = pairsOf(
      ...(subsTriesSwapped && !noSwap
        ? swapIfMeant(target, first, second, runtime)
        : ([first, second] as const)),
      runtime,
    );
  return substituted(value, pairs, subsReturnsDouble, runtime);
}

export const substitutions: readonly Builtin[] = [
  builtin('subs', [1, 4], subs),
  builtin(
    'eval',
    1,
    ([value], runtime) => {
      const body = toSym(value, runtime);
      return substituted(body, workspacePairs(body, runtime), true, runtime);
    },
    { accepts: anySymbolic },
  ),
];
