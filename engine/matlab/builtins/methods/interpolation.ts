/** Interpolation, polynomial fits and differences of tabulated data. */
import {
  hermitePieces,
  intervalOf,
  monotoneSlopes,
  piecewiseValue,
  splineSlopes,
} from '../../../evaluate/cubic.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asChoice,
  asInteger,
  asReal,
  asReals,
  asStruct,
  type Builtin,
  builtin,
  chars,
  columnMajor,
  concatenate,
  dimsOf,
  doubles,
  fieldOf,
  firstAxis,
  isScalar,
  isText,
  isVector,
  mapLines,
  numel,
  type Runtime,
  reshape,
  row,
  rowsOf,
  scalar,
  struct,
  tabulate,
  toDouble,
  transpose,
  type Value,
} from '../../api/index.ts';

const METHODS = ['linear', 'nearest', 'previous', 'next', 'spline', 'pchip', 'cubic'] as const;
type Method = (typeof METHODS)[number];
type Numbers = ArrayLike<number>;

function sorted(x: Numbers, y: Numbers): [number[], number[]] {
  if (x.length !== y.length || x.length < 2)
    throw new MathError('There must be as many values as points, and at least two.');
  const order = Array.from(x, (_, k) => k).sort((a, b) => x[a] - x[b]);
  if (order.some((k, place) => !Number.isFinite(x[k]) || x[k] === x[order[place + 1]]))
    throw new MathError('The points must be finite, and all different.');
  return [order.map((k) => x[k]), order.map((k) => y[k])];
}

function interpolant(points: Numbers, values: Numbers, method: Method, outside: number | undefined) {
  const [x, y] = sorted(points, values);
  const slopes =
    method === 'spline'
      ? splineSlopes(x, y)
      : method === 'pchip' || method === 'cubic'
        ? monotoneSlopes(x, y)
        : undefined;
  const pieces = slopes && hermitePieces(x, y, slopes);
  return (t: number) => {
    if (Number.isNaN(t)) return t;
    if (outside !== undefined && (t < x[0] || t > x[x.length - 1])) return outside;
    if (pieces) return piecewiseValue(x, pieces, t);
    const k = intervalOf(x, t);
    const share = (t - x[k]) / (x[k + 1] - x[k]);
    if (method === 'linear')
      return share === 0 || share === 1 ? y[k + share] : y[k] + share * (y[k + 1] - y[k]);
    return y[k + Number(method === 'nearest' ? share >= 0.5 : method === 'next' ? share > 0 : share >= 1)];
  };
}

/** The arrays, then the method and the value outside the data, which is undefined to extrapolate. */
function readCall(args: readonly Value[], runtime: Runtime) {
  const split = args.some(isText) ? args.findIndex(isText) : args.length;
  const [word, filler] = args.slice(split);
  const method = word ? asChoice(word, METHODS, 'The method') : 'linear';
  const extrapolates = filler
    ? isText(filler) && asChoice(filler, ['extrap'])
    : ['spline', 'pchip'].includes(method);
  return {
    data: args.slice(0, split),
    method,
    outside: extrapolates ? undefined : filler ? asReal(filler, runtime) : NaN,
  };
}

const counting = (length: number) => Float64Array.from({ length }, (_, k) => k + 1);

const interp1 = builtin('interp1', [2, 5], (args, runtime) => {
  const { data, method, outside } = readCall(args, runtime);
  if (data.length < 2 || data.length > 3)
    throw new MathError('Call interp1(x, y, xq), and then name the method.');
  const [values, queries] = data.slice(-2);
  const height = isVector(values) ? numel(values) : dimsOf(values)[0];
  const x = data.length === 3 ? asReals(data[0], runtime, 'The points') : counting(height);
  const at = [...asReals(queries, runtime, 'The query points')];
  const table = { dims: [height, numel(values) / height], items: asReals(values, runtime, 'The values') };
  const { dims, items } = mapLines(table, 0, at.length, (line) =>
    at.map(interpolant(x, line, method, outside)),
  );
  return doubles(isVector(values) ? dimsOf(queries) : dims, items);
});

/** Along each row of the grid, and then down the results. */
const interp2 = builtin('interp2', [3, 7], (args, runtime) => {
  const { data, method, outside } = readCall(args, runtime);
  if (data.length !== 3 && data.length !== 5)
    throw new MathError('Call interp2(X, Y, Z, Xq, Yq), and then name the method.');
  asChoice(chars(method), ['linear', 'nearest', 'spline'], 'The method of interp2');
  const [values, ...queries] = data.slice(-3);
  const [height, width] = dimsOf(values);
  const [x, y] = [width, height].map((length, k) => {
    if (data.length === 3) return counting(length);
    const grid = asReals(data[k], runtime, 'The grid');
    return isVector(data[k]) ? grid : counting(length).map((j) => grid[(j - 1) * (k === 0 ? height : 1)]);
  });
  const rows = rowsOf([height, width], asReals(values, runtime)).map((line) =>
    interpolant(x, line, method, undefined),
  );
  const [across, down] = queries.map((query, k) =>
    toDouble(
      runtime.apply(
        'plus',
        query,
        tabulate(dimsOf(queries[1 - k]), () => 0),
      ),
      runtime,
    ),
  );
  const isWithin = (t: number, points: Float64Array) =>
    (t - points[0]) * (t - points[points.length - 1]) <= 0;
  return tabulate(across.dims, (k) => {
    runtime.context.budget.tick(height / 5);
    if (outside !== undefined && !(isWithin(across.re[k], x) && isWithin(down.re[k], y))) return outside;
    return interpolant(
      y,
      rows.map((line) => line(across.re[k])),
      method,
      undefined,
    )(down.re[k]);
  });
});

function piecewiseForm(breaks: Numbers, coefficients: Value): Value {
  const [pieces, order] = dimsOf(coefficients);
  if (pieces !== breaks.length - 1)
    throw new MathError('There must be one row of coefficients for each interval.');
  return struct([
    ['form', chars('pp')],
    ['breaks', row(breaks)],
    ['coefs', coefficients],
    ['pieces', scalar(pieces)],
    ['order', scalar(order)],
    ['dim', scalar(1)],
  ]);
}

function formParts(form: Value): Value[] {
  const record = asStruct(form, 'The piecewise polynomial').items[0] ?? new Map();
  return ['breaks', 'coefs', 'pieces', 'order', 'dim'].map((field) => fieldOf(record, field));
}

function ppval(form: Value, queries: Value, runtime: Runtime): Value {
  const [breaks, coefficients] = formParts(form).map((part) => toDouble(part, runtime));
  if (coefficients.dims[0] !== breaks.re.length - 1)
    throw new MathError('This struct is not a piecewise polynomial.');
  const pieces = rowsOf(coefficients.dims, coefficients.re);
  return doubles(
    dimsOf(queries),
    asReals(queries, runtime).map((t) => piecewiseValue(breaks.re, pieces, t)),
  );
}

/** Two more values than points give a spline its slopes at the ends. */
function cubic(name: 'spline' | 'pchip'): Builtin {
  return builtin(name, [2, 3], ([points, values, queries], runtime) => {
    const given = asReals(values, runtime, 'The values');
    const isClamped = name === 'spline' && given.length === numel(points) + 2;
    const [x, y] = sorted(asReals(points, runtime, 'The points'), isClamped ? given.subarray(1, -1) : given);
    const slopes =
      name === 'pchip'
        ? monotoneSlopes(x, y)
        : splineSlopes(x, y, isClamped ? [given[0], given[given.length - 1]] : undefined);
    const form = piecewiseForm(x, doubles([x.length - 1, 4], columnMajor(hermitePieces(x, y, slopes))));
    return queries ? ppval(form, queries, runtime) : form;
  });
}

/** With a third result, the points are centred and scaled first. Symbolic data are fitted exactly. */
const polyfit = builtin('polyfit', 3, ([points, values, given], runtime, nargout) => {
  const degree = asInteger(given, runtime, 'The degree', 0);
  if (numel(points) !== numel(values)) throw new MathError('There must be as many values as points.');
  if (degree >= numel(points))
    runtime.warn('The polynomial is not unique: there are too few points for its degree.');
  const [raw, y] = [points, values].map((each) => reshape(asArray(each), [numel(each), 1]));
  const scaling =
    nargout < 3 ? [scalar(0), scalar(1)] : ['mean', 'std'].map((name) => runtime.apply(name, raw));
  const x = runtime.apply('rdivide', runtime.apply('minus', raw, scaling[0]), scaling[1]);
  const powers = runtime.apply(
    'power',
    x,
    tabulate([1, degree + 1], (k) => degree - k),
  );
  const sizes = tabulate(
    [1, degree + 1],
    (k) =>
      asReal(runtime.apply('max', runtime.apply('abs', toDouble(x, runtime))), runtime) ** (degree - k) || 1,
  );
  const isExact = powers.kind === 'sym' || y.kind === 'sym';
  const adjoint = runtime.apply('ctranspose', powers);
  const p = isExact
    ? runtime.apply('mldivide', runtime.apply('mtimes', adjoint, powers), runtime.apply('mtimes', adjoint, y))
    : runtime.apply(
        'rdivide',
        runtime.apply('mldivide', runtime.apply('rdivide', powers, sizes), y),
        transpose(sizes),
      );
  if (nargout < 2) return transpose(asArray(p));
  const residual = runtime.apply('norm', runtime.apply('minus', y, runtime.apply('mtimes', powers, p)));
  const [, triangle] = runtime.call('qr', [toDouble(powers, runtime), scalar(0)], 2);
  const quality = struct([
    ['R', triangle],
    ['df', scalar(Math.max(0, numel(y) - degree - 1))],
    ['normr', residual],
  ]);
  return [transpose(asArray(p)), quality, concatenate(scaling, 0, runtime)];
});

/** Central differences inside, and one-sided ones at the ends. The first result runs along the rows. */
const gradient = builtin('gradient', [1, Infinity], ([value, ...spacings], runtime, nargout) => {
  const [dims, items] = [dimsOf(value), asReals(value, runtime, 'The values')];
  const axes = isVector(value) ? [firstAxis(dims)] : dims.map((_, k) => (k < 2 ? 1 - k : k));
  return axes.slice(0, Math.max(1, nargout)).map((axis, which) => {
    const spacing = spacings[which] ?? spacings[0] ?? scalar(1);
    const given = asReals(spacing, runtime, 'The spacing');
    const x = isScalar(spacing) ? counting(dims[axis]).map((k) => k * given[0]) : given;
    if (x.length !== dims[axis]) throw new MathError('There must be as many points as values.');
    const slopes = mapLines({ dims, items }, axis, x.length, (line) =>
      line.map((_, k) => {
        const [before, after] = [Math.max(0, k - 1), Math.min(x.length - 1, k + 1)];
        return before === after ? 0 : (line[after] - line[before]) / (x[after] - x[before]);
      }),
    );
    return doubles(dims, slopes.items);
  });
});

export const interpolation: readonly Builtin[] = [
  interp1,
  interp2,
  cubic('spline'),
  cubic('pchip'),
  builtin('ppval', 2, ([a, b], runtime) =>
    a.kind === 'struct' ? ppval(a, b, runtime) : ppval(b, a, runtime),
  ),
  builtin('mkpp', 2, ([breaks, coefficients], runtime) =>
    piecewiseForm(asReals(breaks, runtime, 'The breaks'), coefficients),
  ),
  builtin('unmkpp', 1, ([form]) => formParts(form)),
  polyfit,
  gradient,
];
