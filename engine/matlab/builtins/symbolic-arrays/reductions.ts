/** Sums, products, extremes and sorting along an axis of a symbolic array. */
import { signOfConstant } from '../../../evaluate/index.ts';
import {
  add,
  call,
  compare,
  compareNumbers,
  div,
  type Expr,
  infinitySign,
  integer,
  isConstant,
  isNumber,
  mul,
  NAN,
  product,
  sub,
  sum,
} from '../../../expr/index.ts';
import { abs, imag, max, min, real } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asAxis,
  asChoice,
  type Builtin,
  builtin,
  doubles,
  firstAxis,
  guarded,
  isEmpty,
  isNull,
  isText,
  isVector,
  mapLines,
  type Runtime,
  reshape,
  type SymArray,
  syms,
  toSym,
  type Value,
} from '../../api/index.ts';
import { likeArguments } from '../symbolic/arguments.ts';
import { entrywise } from '../symbolic/entrywise.ts';

/** The array and the axis along which to work. 'all' makes the array one column. */
function alongAxis(value: Value, where: Value | undefined, runtime: Runtime): [SymArray, number] {
  const array = toSym(value, runtime);
  const isAll = isText(where) ? asChoice(where, ['all'], 'The dimension') === 'all' : !where && isNull(array);
  if (isAll) return [reshape(array, [array.items.length, 1]), 0];
  return [array, where ? asAxis(where, runtime) : firstAxis(array.dims)];
}

function reduction(name: string, reduce: (line: Expr[]) => Expr): Builtin {
  return builtin(name, [1, 2], ([value, where], runtime) => {
    const { dims, items } = mapLines(...alongAxis(value, where, runtime), 1, (line) => {
      runtime.context.budget.tick(line.length);
      return [reduce(line)];
    });
    return likeArguments(syms(dims, items), [value]);
  });
}

function accumulation(name: string, combine: (a: Expr, b: Expr) => Expr): Builtin {
  return builtin(name, [1, 2], ([value, where], runtime) => {
    const [array, axis] = alongAxis(value, where, runtime);
    const { dims, items } = mapLines(array, axis, array.dims[axis] ?? 1, (line) => {
      const totals: Expr[] = [];
      for (const e of line) {
        totals.push(totals.length ? combine(totals[totals.length - 1], e) : e);
        runtime.context.budget.tick(totals[totals.length - 1].size);
      }
      return totals;
    });
    return syms(dims, items);
  });
}

/** Numbers by value (real part, then imaginary), before everything else in canonical order. */
export function compareEntries(a: Expr, b: Expr, { context }: Runtime): number {
  context.budget.tick();
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b);
  const rank = (e: Expr) => (e === NAN ? 3 : isConstant(e) ? infinitySign(e) : 2);
  if (rank(a) !== 0 || rank(b) !== 0) return rank(a) - rank(b) || compare(a, b);
  const difference = sub(a, b);
  const byParts = () =>
    signOfConstant(real(difference), context) || signOfConstant(imag(difference), context);
  return signOfConstant(difference, context) ?? byParts() ?? compare(a, b);
}

function sort([value, ...rest]: readonly Value[], runtime: Runtime): Value[] {
  const given = toSym(value, runtime);
  const where = rest.find((arg) => !isText(arg));
  const word = rest.find(isText);
  const direction = word && asChoice(word, ['ascend', 'descend'], 'The direction') === 'descend' ? -1 : 1;
  const flattens = runtime.dialect.sortFlattens && !where && !isVector(given) && !isEmpty(given);
  const array = flattens ? reshape(given, [1, given.items.length]) : given;
  const axis = where ? asAxis(where, runtime) : firstAxis(array.dims);
  const { dims, items } = mapLines(array, axis, array.dims[axis] ?? 1, (line) =>
    line.map((e, k) => ({ e, place: k + 1 })).sort((a, b) => direction * compareEntries(a.e, b.e, runtime)),
  );
  return [
    syms(
      dims,
      items.map(({ e }) => e),
    ),
    doubles(
      dims,
      items.map(({ place }) => place),
    ),
  ];
}

function extreme(record: typeof max, direction: 1 | -1): Builtin {
  const best = (line: readonly Expr[], runtime: Runtime): { e: Expr; place: number } => {
    if (!line.every(isConstant)) return { e: call(record.fn, line, runtime.context.assumptions), place: NaN };
    // As for doubles, complex numbers are compared by their size, and NaN is passed over.
    const isComplex = line.some((e) => signOfConstant(imag(e), runtime.context));
    const keys = isComplex ? line.map(abs) : line;
    const beats = (k: number, j: number) =>
      keys[j] === NAN || (keys[k] !== NAN && direction * compareEntries(keys[k], keys[j], runtime) > 0);
    const index = keys.reduce((leader, _, k) => (beats(k, leader) ? k : leader), 0);
    return { e: line[index], place: index + 1 };
  };
  return builtin(record.fn.name, [1, 3], ([value, other, where], runtime) => {
    if (where && !isNull(other))
      throw new MathError(
        `${record.fn.name} compares two arrays at most. For more values, put them in one vector.`,
      );
    if (other && !isNull(other)) return entrywise([value, other], runtime, (pair) => best(pair, runtime).e);
    if (isEmpty(value)) return [value, doubles([0, 0], [])];
    const { dims, items } = mapLines(...alongAxis(value, where, runtime), 1, (line) => [best(line, runtime)]);
    return [
      syms(
        dims,
        items.map(({ e }) => e),
      ),
      doubles(
        dims,
        items.map(({ place }) => place),
      ),
    ];
  });
}

export const reductions: readonly Builtin[] = guarded(anySymbolic, [
  reduction('sum', sum),
  reduction('prod', product),
  reduction('mean', (line) => div(sum(line), integer(line.length))),
  accumulation('cumsum', add),
  accumulation('cumprod', mul),
  builtin('sort', [1, 3], sort),
  extreme(max, 1),
  extreme(min, -1),
]);
