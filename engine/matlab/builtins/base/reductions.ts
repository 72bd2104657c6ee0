/** Sums, products, extremes, differences and sorting along one dimension of a numeric array. */
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  type ArrayValue,
  arithmeticType,
  asAxis,
  asChoice,
  asInteger,
  asText,
  asTexts,
  type Builtin,
  builtin,
  castNumeric,
  complexAt,
  complexEntries,
  complexes,
  concatenate,
  countOf,
  doubles,
  firstAxis,
  gather,
  type IntegerType,
  integers,
  isEmpty,
  isNull,
  isText,
  linesOf,
  mapLines,
  type NumericArray,
  type Runtime,
  remap,
  reshape,
  tabulate,
  toNumeric,
  type Value,
  withExtent,
  zeros,
} from '../../api/index.ts';
import { PLUS, TIMES } from './arithmetic.ts';
import { align, type BinaryRule } from './elementwise.ts';
import { alongAxis } from './logic.ts';

/** Takes the words that are listed out of the arguments. */
export function takeFlags(args: readonly Value[], words: readonly string[]): [Value[], string[]] {
  const isFlag = (arg: Value, k: number) => k > 0 && isText(arg) && words.includes(asText(arg));
  return [args.filter((arg, k) => !isFlag(arg, k)), args.filter(isFlag).map((arg) => asText(arg))];
}

function running<T>(line: readonly T[], start: T, combine: (a: T, b: T) => T, keepsAll: boolean): T[] {
  let total = start;
  const totals = line.map((entry, k) => {
    total = k === 0 ? entry : combine(total, entry);
    return total;
  });
  return keepsAll ? totals : [total];
}

function fold(
  array: NumericArray,
  axis: number,
  rule: BinaryRule,
  start: number,
  keepsAll = false,
): NumericArray {
  const { real, complex, exact } = rule;
  const lines = linesOf(array.dims, axis);
  const length = keepsAll ? lines.length : 1;
  const along = <T>(items: ArrayLike<T>, first: T, combine: (a: T, b: T) => T) =>
    mapLines({ dims: array.dims, items }, axis, length, (line) => running(line, first, combine, keepsAll))
      .items;
  const dims = withExtent(array.dims, axis, length);
  const type = arithmeticType(array.type);
  if (array.im && complex)
    return castNumeric(complexes(dims, along(complexEntries(array), C.of(start), complex)), type);
  if (array.exact && exact) {
    const combine = (m: bigint, n: bigint) =>
      integers(type as IntegerType, [1, 1], [exact(m, n) ?? 0n]).exact?.[0] ?? 0n;
    return integers(type as IntegerType, dims, along(array.exact, BigInt(start), combine));
  }
  const { re } = array;
  const out = zeros(dims).re;
  for (let line = 0; line < lines.count; line++) {
    let total = start;
    for (let k = 0, at = lines.start(line); k < lines.length; k++, at += lines.stride) {
      total = rule === PLUS ? total + re[at] : real(total, re[at]);
      if (keepsAll) out[at] = total;
    }
    if (!keepsAll) out[line] = total;
  }
  return castNumeric(doubles(dims, out), type);
}

function folding(name: string, rule: BinaryRule, start: number, keepsAll: boolean): Builtin {
  return builtin(name, [1, 4], (args, runtime) => {
    const [[value, dim], flags] = takeFlags(args, ['omitnan', 'includenan', 'reverse']);
    const given = toNumeric(value, runtime);
    const kept = flags.includes('omitnan')
      ? { ...given, re: given.re.map((x) => (Number.isNaN(x) ? start : x)) }
      : given;
    const [array, axis] = keepsAll && !dim ? [kept, firstAxis(kept.dims)] : alongAxis(kept, dim, runtime);
    const turn = (each: NumericArray) =>
      flags.includes('reverse')
        ? remap(each, each.dims, (along, k) => (along === axis ? each.dims[axis] - 1 - k : k))
        : each;
    return turn(fold(turn(array), axis, rule, start, keepsAll));
  });
}

type Compare = (i: number, j: number) => number;

function compare<T>(x: T, y: T): number {
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Orders the elements at two linear indices: NaN last, complex numbers by size and then by angle. */
export function comparerOf(array: ArrayValue, runtime: Runtime): Compare {
  if (array.kind === 'string' || array.kind === 'cell') {
    const texts = asTexts(array, 'The array');
    return (i, j) => compare(texts[i], texts[j]);
  }
  const numbers = toNumeric(array, runtime);
  const { re, im, exact } = numbers;
  if (exact) return (i, j) => compare(exact[i], exact[j]);
  const withNaN = (x: number, y: number) =>
    x < y ? -1 : x > y ? 1 : Number(Number.isNaN(x)) - Number(Number.isNaN(y));
  if (!im) return (i, j) => withNaN(re[i], re[j]);
  const by = (key: (z: Complex) => number, i: number, j: number) =>
    withNaN(key(complexAt(numbers, i)), key(complexAt(numbers, j)));
  return (i, j) => by(C.abs, i, j) || by(C.angle, i, j);
}

/** Picks elements from each line by their positions, and gives them with their places in the line. */
function pick(
  array: ArrayValue,
  axis: number,
  length: number,
  choose: (line: number[]) => number[],
): Value[] {
  const { stride, length: extent } = linesOf(array.dims, axis);
  const { dims, items } = mapLines(
    { dims: array.dims, items: new Int32Array(countOf(array.dims)).map((_, k) => k) },
    axis,
    length,
    choose,
  );
  return [
    gather(array, dims, (k) => items[k]),
    tabulate(dims, (k) => (Math.floor(items[k] / stride) % extent) + 1),
  ];
}

const sort = builtin('sort', [1, 5], (args, runtime, nargout) => {
  const [[value, dim], flags] = takeFlags(args, ['ascend', 'descend']);
  if (isText(dim)) asChoice(dim, ['ascend', 'descend'], 'The direction');
  const array =
    value.kind === 'char' || value.kind === 'cell' || value.kind === 'string'
      ? value
      : toNumeric(value, runtime);
  const axis = dim ? asAxis(dim, runtime) : firstAxis(array.dims);
  const extent = array.dims[axis] ?? 1;
  const sign = flags.includes('descend') ? -1 : 1;
  if (nargout < 2 && array.kind === 'numeric' && !array.im && !array.exact && extent === array.re.length) {
    return { ...array, re: sign > 0 ? array.re.toSorted() : array.re.toSorted().reverse() };
  }
  const order = comparerOf(array, runtime);
  return pick(array, axis, extent, (line) => line.sort((i, j) => sign * order(i, j)));
});

function extreme(name: 'min' | 'max'): Builtin {
  const sign = name === 'max' ? 1 : -1;
  const better = (array: NumericArray, flags: readonly string[], runtime: Runtime) => {
    const order = comparerOf(array, runtime);
    const skipsNaN = !flags.includes('includenan');
    return (best: number, next: number) => {
      if (Number.isNaN(array.re[best]) === Number.isNaN(array.re[next]))
        return sign * order(next, best) > 0 ? next : best;
      return Number.isNaN(array.re[best]) === skipsNaN ? next : best;
    };
  };
  return builtin(
    name,
    [1, 4],
    (args, runtime) => {
      const [[value, other, dim], flags] = takeFlags(args, ['omitnan', 'includenan']);
      const given = toNumeric(value, runtime);
      if (other && !dim) {
        const { dims, a, b, aStep, bStep } = align(given, toNumeric(other, runtime));
        const pool = toNumeric(
          concatenate(
            [a, b].map((each) => reshape(each, [1, each.re.length])),
            1,
            runtime,
          ),
          runtime,
        );
        const choose = better(pool, flags, runtime);
        return gather(pool, dims, (k) => choose(k * aStep, a.re.length + k * bStep));
      }
      if (other && !isEmpty(other))
        throw new MathError(`To work along a dimension, write ${name}(A, [], dim).`);
      if (isNull(given)) return [given, zeros([0, 0])];
      const [array, axis] = alongAxis(given, dim, runtime);
      const choose = better(array, flags, runtime);
      return pick(array, axis, Math.min(1, array.dims[axis] ?? 1), (line) =>
        line.length > 0 ? [line.reduce(choose)] : [],
      );
    },
    { scalar: Math[name] },
  );
}

/** The elements from one coordinate up to another along an axis. */
export function sliceAlong<A extends ArrayValue>(array: A, axis: number, from: number, to: number): A {
  return remap(array, withExtent(array.dims, axis, Math.max(0, to - from)), (along, k) =>
    along === axis ? from + k : k,
  );
}

const diff = builtin('diff', [1, 3], ([value, order, dim], runtime) => {
  let array = toNumeric(value, runtime);
  const count = order && !isEmpty(order) ? asInteger(order, runtime, 'The order of a difference', 0) : 1;
  for (let round = 0; round < count && !isNull(array); round++) {
    if (!dim && array.re.length === 1) return zeros([0, 0]);
    const axis = dim ? asAxis(dim, runtime) : firstAxis(array.dims);
    const extent = array.dims[axis] ?? 1;
    array = toNumeric(
      runtime.apply('minus', sliceAlong(array, axis, 1, extent), sliceAlong(array, axis, 0, extent - 1)),
      runtime,
    );
  }
  return array;
});

export const reductions: readonly Builtin[] = [
  folding('sum', PLUS, 0, false),
  folding('prod', TIMES, 1, false),
  folding('cumsum', PLUS, 0, true),
  folding('cumprod', TIMES, 1, true),
  extreme('min'),
  extreme('max'),
  sort,
  diff,
];
