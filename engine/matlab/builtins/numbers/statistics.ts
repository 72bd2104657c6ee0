/** Averages, spreads and sums of areas along one dimension. Most are written with the core's operators, so they take symbolic values too. */

import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  anySymbolic,
  arithmeticType,
  asArray,
  asAxis,
  asInteger,
  asReals,
  type Builtin,
  builtin,
  castNumeric,
  chars,
  concatenate,
  countOf,
  doubles,
  firstAxis,
  guarded,
  isEmpty,
  isIntegerType,
  isNull,
  isScalar,
  isVector,
  mapLines,
  type Runtime,
  reshape,
  scalar,
  toNumeric,
  type Value,
  withExtent,
  zeros,
} from '../../api/index.ts';
import { defined } from '../base/defined.ts';
import { alongAxis } from '../base/logic.ts';
import { sliceAlong, takeFlags } from '../base/reductions.ts';

const NAN_FLAGS = ['omitnan', 'includenan'];

/** The sum along an axis and the number of terms in it, leaving out NaN if asked to. */
function sumAndCount(array: ArrayValue, axis: number, omitsNaN: boolean, runtime: Runtime): [Value, Value] {
  const dim = scalar(axis + 1);
  if (!omitsNaN) return [runtime.apply('sum', array, dim), scalar(array.dims[axis] ?? 1)];
  const present = runtime.apply('not', runtime.apply('isnan', array));
  return [runtime.apply('sum', array, dim, chars('omitnan')), runtime.apply('sum', present, dim)];
}

/** Integers are averaged as doubles. */
function asData(value: Value, runtime: Runtime): ArrayValue {
  return value.kind === 'numeric' && isIntegerType(value.type)
    ? castNumeric(value, 'double')
    : value.kind === 'char'
      ? toNumeric(value, runtime)
      : asArray(value);
}

const mean = builtin('mean', [1, 3], (args, runtime) => {
  const [[value, dim], flags] = takeFlags(args, NAN_FLAGS);
  const [array, axis] = alongAxis(asData(value, runtime), dim, runtime);
  return runtime.apply('rdivide', ...sumAndCount(array, axis, flags.includes('omitnan'), runtime));
});

const variance = builtin('var', [1, 4], (args, runtime) => {
  const [[value, weight, dim], flags] = takeFlags(args, NAN_FLAGS);
  const [array, axis] = alongAxis(asData(value, runtime), dim, runtime);
  const isWhole = weight && !isEmpty(weight) ? asInteger(weight, runtime, 'The normalisation', 0) : 0;
  if (isWhole > 1)
    throw new MathError('The normalisation must be 0, to divide by n - 1, or 1, to divide by n.');
  const omitsNaN = flags.includes('omitnan');
  const [total, count] = sumAndCount(array, axis, omitsNaN, runtime);
  const distances = runtime.apply(
    'abs',
    runtime.apply('minus', array, runtime.apply('rdivide', total, count)),
  );
  const [squares] = sumAndCount(
    asArray(runtime.apply('power', distances, scalar(2))),
    axis,
    omitsNaN,
    runtime,
  );
  const { dims, re } = toNumeric(count, runtime);
  return runtime.apply(
    'rdivide',
    squares,
    doubles(
      dims,
      re.map((n) => (n > 1 && !isWhole ? n - 1 : n)),
    ),
  );
});

function orderStatistic(name: string, ofSorted: (sorted: number[]) => number, skipsNaN: boolean): Builtin {
  return builtin(name, [1, 3], (args, runtime) => {
    const [[value, dim], flags] = takeFlags(args, NAN_FLAGS);
    const [array, axis] = alongAxis(toNumeric(value, runtime), dim, runtime);
    const { dims, items } = mapLines(
      { dims: array.dims, items: asReals(array, runtime) },
      axis,
      1,
      (line) => {
        const numbers = line.filter((x) => !Number.isNaN(x)).sort((a, b) => a - b);
        const isSpoilt = numbers.length < line.length && !skipsNaN && !flags.includes('omitnan');
        return [isSpoilt || numbers.length === 0 ? NaN : ofSorted(numbers)];
      },
    );
    return castNumeric(doubles(dims, items), arithmeticType(array.type));
  });
}

function middle(sorted: number[]): number {
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function commonest(sorted: number[]): number {
  let [best, longest] = [0, 0];
  for (let k = 0; k < sorted.length; k++)
    if (sorted[k] === sorted[k - longest]) [best, longest] = [k, longest + 1];
  return sorted[best];
}

function runningExtreme(name: string, better: (a: number, b: number) => number): Builtin {
  return builtin(name, [1, 2], ([value, dim], runtime) => {
    const array = toNumeric(value, runtime);
    const axis = dim ? asAxis(dim, runtime) : firstAxis(array.dims);
    const { dims, items } = mapLines(
      { dims: array.dims, items: asReals(array, runtime) },
      axis,
      array.dims[axis] ?? 1,
      (line) => {
        for (let k = 1; k < line.length; k++)
          line[k] = Number.isNaN(line[k])
            ? line[k - 1]
            : Number.isNaN(line[k - 1])
              ? line[k]
              : better(line[k - 1], line[k]);
        return line;
      },
    );
    return castNumeric(doubles(dims, items), array.type);
  });
}

/** The areas of the trapezoids under the data, and the axis along which they lie. */
function trapezoids(args: readonly Value[], runtime: Runtime): [ArrayValue, number] {
  const hasPoints = args.length === 3 || (args.length === 2 && (!isScalar(args[1]) || isScalar(args[0])));
  const [points, value, dim] = hasPoints ? args : [scalar(1), ...args];
  const y = asArray(value);
  const axis = dim ? asAxis(dim, runtime) : firstAxis(y.dims);
  const extent = y.dims[axis] ?? 1;
  const x = asArray(points);
  if (!isScalar(x) && (isVector(x) ? countOf(x.dims) : x.dims[axis]) !== extent)
    throw new MathError('There must be as many points as values.');
  const line = isVector(x) && !isScalar(x) ? reshape(x, withExtent([1, 1], axis, extent)) : x;
  const neighbours = (array: ArrayValue, operator: string) =>
    runtime.apply(operator, sliceAlong(array, axis, 1, extent), sliceAlong(array, axis, 0, extent - 1));
  const doubled = runtime.apply('times', isScalar(x) ? x : neighbours(line, 'minus'), neighbours(y, 'plus'));
  return [asArray(runtime.apply('rdivide', doubled, scalar(2))), axis];
}

/** The covariances of the columns of a matrix, or of two arrays taken as columns. */
function covariance(args: readonly Value[], runtime: Runtime): Value {
  const asColumn = (value: Value) => reshape(asArray(value), [countOf(asArray(value).dims), 1]);
  const last = args[args.length - 1];
  const isWhole =
    args.length > 1 && isScalar(last) ? asInteger(last, runtime, 'The normalisation', 0) : undefined;
  const samples = isWhole === undefined ? args : args.slice(0, -1);
  const data = asArray(
    samples.length === 1 && !isVector(samples[0])
      ? samples[0]
      : concatenate(samples.map(asColumn), 1, runtime),
  );
  const centred = runtime.apply('minus', data, runtime.apply('mean', data, scalar(1)));
  const products = runtime.apply('mtimes', runtime.apply('ctranspose', centred), centred);
  return runtime.apply('rdivide', products, scalar(Math.max(1, data.dims[0] - (isWhole ? 0 : 1))));
}

/** Those that order numbers, for symbolic ones: doubles find the places, and the entries stay exact. */
const exactOrderStatistics = guarded(anySymbolic, [
  defined('median(x; dim = 1 + isrow(x))', 'y', {
    steps: `double(x); y = sort(x, dim); n = size(x, dim); middle = [floor((n + 1)/2), ceil((n + 1)/2)];
      if dim == 1, y = mean(y(middle, :), 1); else, y = mean(y(:, middle), 2); end`,
  }),
  defined('range(x)', 'max(x) - min(x)'),
  ...['mode', 'cummax', 'cummin'].map((name) =>
    defined(`${name}(x; dim = 1 + isrow(x))`, 'reshape(x(places), size(places))', {
      steps: `[~, places] = ismember(${name}(double(x), dim), double(x));`,
    }),
  ),
]);

export const statistics: readonly Builtin[] = [
  ...exactOrderStatistics,
  mean,
  variance,
  builtin('std', [1, 4], (args, runtime) => runtime.apply('sqrt', runtime.apply('var', ...args))),
  builtin('rms', [1, 2], ([value, ...rest], runtime) =>
    runtime.apply(
      'sqrt',
      runtime.apply('mean', runtime.apply('power', runtime.apply('abs', value), scalar(2)), ...rest),
    ),
  ),
  orderStatistic('median', middle, false),
  orderStatistic('mode', commonest, true),
  orderStatistic('range', (sorted) => sorted[sorted.length - 1] - sorted[0], true),
  runningExtreme('cummax', Math.max),
  runningExtreme('cummin', Math.min),
  builtin('cov', [1, 3], covariance),
  builtin('corrcoef', [1, 2], (args, runtime) => {
    const matrix = covariance(args, runtime);
    const spreads = runtime.apply('sqrt', runtime.apply('diag', matrix));
    return runtime.apply(
      'rdivide',
      matrix,
      runtime.apply('mtimes', spreads, runtime.apply('transpose', spreads)),
    );
  }),
  builtin('trapz', [1, 3], (args, runtime) => {
    const [areas, axis] = trapezoids(args, runtime);
    return isNull(args[0]) ? scalar(0) : runtime.apply('sum', areas, scalar(axis + 1));
  }),
  builtin('cumtrapz', [1, 3], (args, runtime) => {
    const [areas, axis] = trapezoids(args, runtime);
    return concatenate(
      [zeros(withExtent(areas.dims, axis, 1)), runtime.apply('cumsum', areas, scalar(axis + 1))],
      axis,
      runtime,
    );
  }),
];
