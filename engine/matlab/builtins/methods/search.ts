/** Zeros, minima and least squares of functions of doubles. */
import { MathError } from '../../../number/errors.ts';
import {
  bracketAround,
  minimumBetween,
  type RealFunction,
  zeroBetween,
} from '../../../solve/doubles/brent.ts';
import { leastResidual, sumOfSquares } from '../../../solve/doubles/marquardt.ts';
import { simplexMinimum } from '../../../solve/doubles/simplex.ts';
import {
  asReal,
  asReals,
  type Builtin,
  builtin,
  chars,
  dimsOf,
  doubles,
  isEmpty,
  isScalar,
  type Runtime,
  scalar,
  struct,
  toDouble,
  type Value,
} from '../../api/index.ts';
import { asCallable } from './functions.ts';
import { positiveOption, searchOptions } from './options.ts';

/** A residual below this counts as a zero. */
const SOLVED = 1e-6;

/** Counts its calls, for the report that is a solver's last result. A value that is not real is NaN. */
function objective(given: Value, extras: readonly Value[], runtime: Runtime) {
  const handle = asCallable(given, runtime);
  let calls = 0;
  const value = (x: Value) => {
    calls++;
    return toDouble(runtime.apply(handle, x, ...extras), runtime);
  };
  const real = (x: Value) => {
    const y = value(x);
    if (!isScalar(y)) throw new MathError('The function must return a single number.');
    return y.im ? NaN : y.re[0];
  };
  const report = (algorithm: string) =>
    struct([
      ['funcCount', scalar(calls)],
      ['algorithm', chars(algorithm)],
    ]);
  return { value, real, report, ofNumber: (x: number) => real(scalar(x)) };
}

function firstInterval(f: RealFunction, start: Float64Array, runtime: Runtime) {
  if (start.length < 1 || start.length > 2)
    throw new MathError('fzero starts from one number, or from an interval [a, b].');
  const values = start.map((x) => f(x));
  if (!values.every(Number.isFinite))
    throw new MathError('The function must be finite and real where fzero starts.');
  if (start.length === 1) return bracketAround(f, start[0], runtime.context.budget);
  if (Math.sign(values[0]) * Math.sign(values[1]) > 0)
    throw new MathError('The function must differ in sign at the ends of the interval.');
  return [...start];
}

const fzero = builtin('fzero', [2, Infinity], ([fn, start, given, ...extras], runtime) => {
  const { ofNumber: f, report } = objective(fn, extras, runtime);
  const tolerance = positiveOption(searchOptions(given).TolX, 'TolX', runtime) ?? 0;
  const interval = firstInterval(f, asReals(start, runtime, 'The start'), runtime);
  const x = interval ? zeroBetween(f, interval, tolerance, runtime.context.budget) : NaN;
  const y = Number.isNaN(x) ? NaN : f(x);
  const isPole = interval?.every((end) => Math.abs(f(end)) < Math.abs(y));
  if (Number.isNaN(x)) runtime.warn('fzero found no change of sign where the function is finite and real.');
  if (isPole) runtime.warn('The function changes sign here, but at a singularity rather than a zero.');
  return [
    ...[x, y, Number.isNaN(x) ? -3 : isPole ? -5 : 1].map((each) => scalar(each)),
    report('bisection, interpolation'),
  ];
});

const fminbnd = builtin('fminbnd', [3, Infinity], ([fn, low, high, given, ...extras], runtime) => {
  const { ofNumber: f, report } = objective(fn, extras, runtime);
  const ends = [low, high].map((end) => asReal(end, runtime, 'Each bound'));
  if (!ends.every(Number.isFinite) || ends[0] > ends[1])
    throw new MathError('The bounds must be finite, and the lower one first.');
  const tolerance = positiveOption(searchOptions(given).TolX, 'TolX', runtime) ?? 1e-4;
  const x = minimumBetween(f, ends, tolerance, runtime.context.budget);
  return [scalar(x), scalar(f(x)), scalar(1), report('golden section search, parabolic interpolation')];
});

/** `effort` is the default limit on rounds for each unknown. */
function simplexSearch(name: string, tolerance: number, effort: number): Builtin {
  return builtin(name, [2, Infinity], ([fn, first, given, ...extras], runtime) => {
    const { real, report } = objective(fn, extras, runtime);
    const [start, options] = [asReals(first, runtime, 'The start'), searchOptions(given)];
    const shaped = (x: Float64Array) => doubles(dimsOf(first), x);
    const limits = {
      pointTolerance: positiveOption(options.TolX, 'TolX', runtime) ?? tolerance,
      valueTolerance: positiveOption(options.TolFun, 'TolFun', runtime) ?? tolerance,
      iterations: positiveOption(options.MaxIter, 'MaxIter', runtime) ?? effort * start.length,
      evaluations: positiveOption(options.MaxFunEvals, 'MaxFunEvals', runtime) ?? effort * start.length,
    };
    const { point, converged } = simplexMinimum(
      (x) => real(shaped(x)),
      start,
      limits,
      runtime.context.budget,
    );
    if (!converged)
      runtime.warn(`${name} stopped before it converged. Raise MaxFunEvals and MaxIter with optimset.`);
    return [
      shaped(point),
      scalar(real(shaped(point))),
      scalar(Number(converged)),
      report('Nelder-Mead simplex'),
    ];
  });
}

function fit(residual: (x: Value) => Value, first: Value, given: Value | undefined, runtime: Runtime) {
  const shaped = (x: Float64Array) => doubles(dimsOf(first), x);
  const f = (x: Float64Array) => {
    const { re, im } = toDouble(residual(shaped(x)), runtime);
    return im ? re.map(() => NaN) : re;
  };
  const start = asReals(first, runtime, 'The start');
  if (!f(start).every(Number.isFinite))
    throw new MathError('The function must be finite and real at the start.');
  const iterations = positiveOption(searchOptions(given).MaxIter, 'MaxIter', runtime) ?? 400;
  const { point, value, converged } = leastResidual(f, start, iterations, runtime.context.budget);
  return { x: shaped(point), squares: sumOfSquares(value), converged };
}

const fsolve = builtin('fsolve', [2, Infinity], ([fn, start, given, ...extras], runtime) => {
  const { value, report } = objective(fn, extras, runtime);
  const { x, squares } = fit(value, start, given, runtime);
  const isSolved = Math.sqrt(squares) <= SOLVED * Math.max(1, Math.sqrt(sumOfSquares(value(start).re)));
  if (!isSolved)
    runtime.warn(
      'fsolve found no solution: this is only the point with the least residual. Try another start.',
    );
  return [x, value(x), scalar(isSolved ? 1 : -2), report('Levenberg-Marquardt')];
});

function leastSquares(
  residual: (x: Value) => Value,
  start: Value,
  rest: readonly Value[],
  runtime: Runtime,
): Value[] {
  if (!rest.slice(0, 2).every(isEmpty)) throw new MathError('Bounds on the unknowns are not supported.');
  const { x, squares, converged } = fit(residual, start, rest[2], runtime);
  if (!converged) runtime.warn('The fit stopped before it converged.');
  return [x, scalar(squares), residual(x), scalar(Number(converged))];
}

export const searches: readonly Builtin[] = [
  fzero,
  fminbnd,
  simplexSearch('fminsearch', 1e-4, 200),
  simplexSearch('fminunc', 1e-8, 5000),
  fsolve,
  builtin('lsqnonlin', [2, 5], ([fn, start, ...rest], runtime) =>
    leastSquares(objective(fn, [], runtime).value, start, rest, runtime),
  ),
  builtin('lsqcurvefit', [4, 7], ([fn, start, x, y, ...rest], runtime) => {
    const model = objective(fn, [x], runtime).value;
    return leastSquares((parameters) => runtime.apply('minus', model(parameters), y), start, rest, runtime);
  }),
];
