/** Comparisons, logical operators and searches for true elements. */
import { isZero } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asAxis,
  asChoice,
  asInteger,
  type Builtin,
  broadcast,
  builtin,
  castNumeric,
  countOf,
  doubles,
  equalValues,
  firstAxis,
  gather,
  guarded,
  isNull,
  isText,
  logical,
  logicals,
  mapLines,
  type NumericArray,
  type Runtime,
  rawNumeric,
  reshape,
  stringScalar,
  strings,
  toLogical,
  toNumeric,
  toStrings,
  type Value,
} from '../../api/index.ts';
import { isCondition } from '../../values/symbolic.ts';
import { align, allNumeric } from './elementwise.ts';

/** Whether each comparison holds when the left side is less, equal, greater, or NaN is involved. */
const OUTCOMES = {
  eq: [0, 1, 0, 0],
  ne: [1, 0, 1, 1],
  lt: [1, 0, 0, 0],
  le: [1, 1, 0, 0],
  gt: [0, 0, 1, 0],
  ge: [0, 1, 1, 0],
};

function order<T>(x: T, y: T): number {
  return x < y ? 0 : x > y ? 2 : x >= y ? 1 : 3;
}

function compareNumbers(
  first: NumericArray,
  second: NumericArray,
  outcomes: readonly number[],
): NumericArray {
  const { dims, a, b, aStep, bStep } = align(first, second);
  const [less, same, greater, unordered] = outcomes;
  const out = new Float64Array(countOf(dims));
  for (let k = 0; k < out.length; k++) {
    const x = a.re[k * aStep];
    const y = b.re[k * bStep];
    out[k] = x < y ? less : x > y ? greater : x === y ? same : unordered;
  }
  if (a.exact || b.exact) {
    for (let k = 0; k < out.length; k++)
      out[k] = outcomes[order((a.exact ?? a.re)[k * aStep], (b.exact ?? b.re)[k * bStep])];
  } else if ((a.im || b.im) && less === greater) {
    for (let k = 0; k < out.length; k++)
      if ((a.im?.[k * aStep] ?? 0) !== (b.im?.[k * bStep] ?? 0)) out[k] = unordered;
  }
  return rawNumeric('logical', dims, out);
}

function hasString(args: readonly Value[]): boolean {
  return (
    args.some(({ kind }) => kind === 'string') &&
    args.every(({ kind }) => kind !== 'sym' && kind !== 'symfun')
  );
}

const comparisons = Object.entries(OUTCOMES).flatMap(([name, outcomes]) => [
  builtin(
    name,
    2,
    ([a, b], runtime) => compareNumbers(toNumeric(a, runtime), toNumeric(b, runtime), outcomes),
    { accepts: allNumeric },
  ),
  builtin(
    name,
    2,
    ([a, b], runtime) => {
      const { dims, items } = broadcast(
        toStrings(a, runtime),
        toStrings(b, runtime),
        (x, y) => outcomes[order(x, y)],
      );
      return logicals(dims, (k) => items[k] === 1);
    },
    { accepts: hasString },
  ),
]);

function connective(name: string, holds: (trueCount: number) => boolean): Builtin {
  return builtin(name, 2, ([first, second], runtime) => {
    const { dims, a, b, aStep, bStep } = align(toLogical(first, runtime), toLogical(second, runtime));
    return logicals(dims, (k) => holds(a.re[k * aStep] + b.re[k * bStep]));
  });
}

/** Unlike a condition, `any`, `all` and `find` take NaN, and a formula other than 0, as true. */
function nonzeros(value: Value, runtime: Runtime): NumericArray {
  if (value.kind === 'sym' && !value.items.some(isCondition))
    return logicals(value.dims, (k) => !isZero(value.items[k]));
  if (value.kind !== 'numeric' || value.type === 'logical') return toLogical(value, runtime);
  return logicals(value.dims, (k) => value.re[k] !== 0 || (value.im?.[k] ?? 0) !== 0);
}

/** The array and axis of a reduction's arguments: `(A)`, `(A, dim)` or `(A, 'all')`. */
export function alongAxis<A extends ArrayValue>(
  array: A,
  given: Value | undefined,
  runtime: Runtime,
): [A, number] {
  if (isText(given)) asChoice(given, ['all']);
  else if (given) return [array, asAxis(given, runtime)];
  return given || isNull(array)
    ? [reshape(array, [countOf(array.dims), 1]), 0]
    : [array, firstAxis(array.dims)];
}

function quantifier(name: string, holds: (line: number[]) => boolean): Builtin {
  return builtin(name, [1, 2], ([value, dim], runtime) => {
    const [array, axis] = alongAxis(nonzeros(value, runtime), dim, runtime);
    const { dims, items } = mapLines({ dims: array.dims, items: array.re }, axis, 1, (line) => [holds(line)]);
    return logicals(dims, (k) => items[k]);
  });
}

const find = builtin('find', [1, 3], ([value, count, direction], runtime, nargout) => {
  const { dims, re } = nonzeros(value, runtime);
  const all: number[] = [];
  for (let k = 0; k < re.length; k++) if (re[k] !== 0) all.push(k);
  const most = count ? asInteger(count, runtime, 'The count', 1) : Infinity;
  const found =
    direction && asChoice(direction, ['first', 'last']) === 'last' ? all.slice(-most) : all.slice(0, most);
  const size = found.length;
  const shape =
    re.length === 1 || isNull(value)
      ? [size, size]
      : dims.length === 2 && dims[0] === 1
        ? [1, size]
        : [size, 1];
  if (nargout < 2)
    return doubles(
      shape,
      found.map((k) => k + 1),
    );
  const entries = gather(value.kind === 'sym' ? value : toNumeric(value, runtime), shape, (k) => found[k]);
  return [
    doubles(
      shape,
      found.map((k) => (k % dims[0]) + 1),
    ),
    doubles(
      shape,
      found.map((k) => Math.floor(k / dims[0]) + 1),
    ),
    entries,
  ];
});

function entryTest(name: string, test: (re: number, im: number) => boolean): Builtin {
  return builtin(name, 1, ([value], runtime) => {
    const { dims, re, im } = toNumeric(value, runtime);
    return logicals(dims, (k) => test(re[k], im ? im[k] : 0));
  });
}

function sameAs(name: string, nanIsEqual: boolean): Builtin {
  return builtin(name, [2, Infinity], ([first, ...others], runtime) =>
    logical(others.every((other) => equalValues(first, other, runtime, nanIsEqual))),
  );
}

export const logic: readonly Builtin[] = [
  ...comparisons,
  builtin(
    'plus',
    2,
    ([a, b], runtime) => {
      const { dims, items } = broadcast(toStrings(a, runtime), toStrings(b, runtime), (x, y) => x + y);
      return items.length === 1 ? stringScalar(items[0]) : strings(dims, items);
    },
    { accepts: (args) => args.some(({ kind }) => kind === 'string') },
  ),
  ...guarded(allNumeric, [
    connective('and', (count) => count === 2),
    connective('or', (count) => count > 0),
    connective('xor', (count) => count === 1),
    builtin('not', 1, ([value], runtime) => {
      const { dims, re } = toLogical(value, runtime);
      return logicals(dims, (k) => re[k] === 0);
    }),
  ]),
  builtin('logical', 1, ([value], runtime) => {
    if (value.kind === 'char' || value.kind === 'string')
      throw new MathError('Text cannot be converted to logical.');
    return value.kind === 'numeric' ? castNumeric(value, 'logical') : toLogical(value, runtime);
  }),
  quantifier('any', (line) => line.includes(1)),
  quantifier('all', (line) => !line.includes(0)),
  find,
  builtin('nnz', 1, ([value], runtime) =>
    doubles([1, 1], [nonzeros(value, runtime).re.reduce((count, x) => count + x, 0)]),
  ),
  entryTest('isnan', (re, im) => Number.isNaN(re) || Number.isNaN(im)),
  entryTest('isinf', (re, im) => Math.abs(re) === Infinity || Math.abs(im) === Infinity),
  entryTest('isfinite', (re, im) => Number.isFinite(re) && Number.isFinite(im)),
  sameAs('isequal', false),
  sameAs('isequaln', true),
];
