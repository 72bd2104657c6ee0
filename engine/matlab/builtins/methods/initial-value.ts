/** `ode45` and its relatives, and `deval`. */
import { MathError } from '../../../number/errors.ts';
import { type Events, march, type Path, valueAt } from '../../../ode/numeric/march.ts';
import {
  BOGACKI_SHAMPINE,
  DORMAND_PRINCE,
  type Field,
  type Method,
  ROSENBROCK,
} from '../../../ode/numeric/methods.ts';
import {
  asInteger,
  asReals,
  asStruct,
  type Builtin,
  builtin,
  chars,
  checkedCount,
  column,
  doubles,
  type FunctionHandle,
  fieldOf,
  type NumericArray,
  type Runtime,
  row,
  scalar,
  select,
  struct,
  toSubscript,
  transpose,
  type Value,
} from '../../api/index.ts';
import { asCallable } from './functions.ts';
import { odeOptions, positiveOption } from './options.ts';

/** Each solver's method, and how many points it reports for a step. */
const SOLVERS: Readonly<Record<string, readonly [Method, number]>> = {
  ode45: [DORMAND_PRINCE, 4],
  ode23: [BOGACKI_SHAMPINE, 1],
  ode113: [DORMAND_PRINCE, 4],
  ode78: [DORMAND_PRINCE, 8],
  ode89: [DORMAND_PRINCE, 8],
  ode15s: [ROSENBROCK, 1],
  ode23s: [ROSENBROCK, 1],
  ode23t: [ROSENBROCK, 1],
  ode23tb: [ROSENBROCK, 1],
};

function asColumns(height: number, vectors: readonly Float64Array[]): NumericArray {
  const entries = new Float64Array(checkedCount([height, vectors.length]));
  for (const [k, vector] of vectors.entries()) entries.set(vector, k * height);
  return doubles([height, vectors.length], entries);
}

function fieldFrom(fn: Value, mass: Value | undefined, extras: readonly Value[], runtime: Runtime): Field {
  const handle = asCallable(fn, runtime);
  return (t, y) => {
    const point = [scalar(t), column(y)];
    const slope = asReals(runtime.apply(handle, ...point, ...extras), runtime, 'The derivative');
    if (slope.length !== y.length)
      throw new MathError(
        `The function returns ${slope.length} derivatives, but there are ${y.length} initial values.`,
      );
    if (!mass) return slope;
    const matrix =
      mass.kind === 'function'
        ? runtime.apply(mass, ...point.slice(0, mass.parameters.length || 2), ...extras)
        : mass;
    const solved = asReals(runtime.apply('mldivide', matrix, column(slope)), runtime);
    if (!solved.every(Number.isFinite)) throw new MathError('A singular mass matrix is not supported.');
    return solved;
  };
}

function eventsFrom(fn: Value, extras: readonly Value[], runtime: Runtime): Events {
  const handle = asCallable(fn, runtime);
  return (t, y) => {
    const results = runtime.call(handle, [scalar(t), column(y), ...extras], 3);
    const [values, stops, directions] = results.map((each) =>
      asReals(each, runtime, 'Each result of the events function'),
    );
    return { values, stops, directions };
  };
}

/** The times asked for, or else `refine` points in each step. An event that stops the run adds its own. */
function reportedTimes({ pieces, events }: Path, span: Float64Array, refine: number): number[] {
  const stop = events.filter(({ stops }) => stops).map(({ t }) => t);
  const end = pieces.at(-1)?.to ?? span[0];
  if (span.length > 2)
    return [...span.filter((t) => (t - span[0]) * (t - end) <= 0 && t !== stop[0]), ...stop];
  checkedCount([pieces.length, refine]);
  const within = pieces.flatMap(({ from, to }) =>
    Array.from({ length: refine }, (_, k) => to - ((to - from) * (refine - 1 - k)) / refine),
  );
  return [span[0], ...within];
}

/** The solution as a function of a list of times, kept in the struct for `deval`. */
function interpolant(path: Path, height: number): FunctionHandle {
  const at = (t: number) => {
    const y = valueAt(path, t);
    if (!y) throw new MathError(`The solution is not known at ${t}, which is outside its interval.`);
    return y;
  };
  const invoke: FunctionHandle['invoke'] = ([times], runtime) => [
    asColumns(height, Array.from(asReals(times, runtime, 'The times'), at)),
  ];
  return { kind: 'function', form: 'named', body: 'deval', parameters: [], invoke };
}

function solver(name: string, method: Method, usualRefine: number): Builtin {
  return builtin(name, [3, Infinity], ([fn, interval, initial, given, ...extras], runtime, nargout) => {
    const [span, start] = [
      asReals(interval, runtime, 'The times'),
      asReals(initial, runtime, 'The initial values'),
    ];
    const ends = [span[0], span[span.length - 1]];
    if (
      span.length < 2 ||
      !span.every((t, k) => Number.isFinite(t) && (k === 0 || (t - span[k - 1]) * (ends[1] - ends[0]) > 0))
    )
      throw new MathError(
        'The times must be two or more finite numbers that only rise or only fall, such as [0 10].',
      );
    const options = odeOptions(given);
    const settings = {
      method,
      relative: Math.max(positiveOption(options.RelTol, 'RelTol', runtime) ?? 1e-3, 100 * Number.EPSILON),
      absolute: asReals(options.AbsTol ?? scalar(1e-6), runtime, 'AbsTol'),
      firstStep: positiveOption(options.InitialStep, 'InitialStep', runtime),
      longestStep: positiveOption(options.MaxStep, 'MaxStep', runtime),
      events: options.Events && eventsFrom(options.Events, extras, runtime),
    };
    const path = march(
      fieldFrom(fn, options.Mass, extras, runtime),
      ends,
      start,
      settings,
      runtime.context.budget,
    );
    if (path.stalled)
      runtime.warn(
        `${name} stopped at t = ${path.pieces.at(-1)?.to ?? ends[0]}: no step is short enough to meet the tolerances.`,
      );
    const refine = options.Refine ? asInteger(options.Refine, runtime, 'Refine', 1) : usualRefine;
    const times =
      nargout === 1 ? reportedTimes(path, Float64Array.from(ends), 1) : reportedTimes(path, span, refine);
    const values = asColumns(
      start.length,
      times.map((t) => valueAt(path, t) ?? start),
    );
    const events = [
      row(path.events.map(({ t }) => t)),
      asColumns(
        start.length,
        path.events.map(({ y }) => y),
      ),
      row(path.events.map(({ index }) => index + 1)),
    ];
    if (nargout === 0) return runtime.call('plot', [column(times), transpose(values), chars('-o')], 0);
    if (nargout > 1) return [row(times), values, ...events].map(transpose);
    const eventFields = options.Events
      ? ['xe', 'ye', 'ie'].map((field, k): [string, Value] => [field, events[k]])
      : [];
    return struct([
      ['solver', chars(name)],
      ['x', row(times)],
      ['y', values],
      ...eventFields,
      ['idata', interpolant(path, start.length)],
    ]);
  });
}

const deval = builtin('deval', [2, 3], ([first, second, components], runtime) => {
  const [solution, times] = first.kind === 'struct' ? [first, second] : [second, first];
  const handle = fieldOf(asStruct(solution, 'The solution').items[0] ?? new Map(), 'idata');
  if (handle.kind !== 'function')
    throw new MathError('deval needs a solution from a call such as sol = ode45(...).');
  const values = runtime.apply(handle, times) as NumericArray;
  return components ? select(values, [toSubscript(components, runtime), 'all']) : values;
});

export const initialValueProblems: readonly Builtin[] = [
  ...Object.entries(SOLVERS).map(([name, [method, refine]]) => solver(name, method, refine)),
  deval,
];
