/** Integrals of function handles, in one, two and three variables. */
import { gaussKronrod } from '../../../evaluate/gauss-kronrod.ts';
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  asBoolean,
  asReal,
  type Builtin,
  builtin,
  chars,
  complexAt,
  complexEntries,
  complexes,
  dimsOf,
  isEmpty,
  isScalar,
  type Runtime,
  row,
  SCALAR_DIMS,
  scalar,
  splitOptions,
  toDouble,
  type Value,
} from '../../api/index.ts';
import { asCallable } from './functions.ts';

/** 'Method' and 'MaxIntervalCount' only guide the work. */
const OPTIONS = ['RelTol', 'AbsTol', 'ArrayValued', 'Waypoints', 'Method', 'MaxIntervalCount'] as const;

type Integrand = (z: Complex) => Complex;

interface Tolerances {
  readonly relative: number;
  readonly absolute: number;
}

/** Along the real line, or a straight path in the complex plane. Undefined if the tolerance cannot be met. */
function along(f: Integrand, a: Complex, b: Complex, tolerances: Tolerances, runtime: Runtime) {
  const { budget } = runtime.context;
  if (a.im === 0 && b.im === 0) return gaussKronrod((x) => f(C.of(x)), a.re, b.re, budget, tolerances)?.value;
  const span = C.subtract(b, a);
  return gaussKronrod((s) => C.multiply(f(C.add(a, C.scale(span, s))), span), 0, 1, budget, tolerances)
    ?.value;
}

function asNumber(value: Value, runtime: Runtime, complaint: string): Complex {
  if (!isScalar(value)) throw new MathError(complaint);
  return complexAt(toDouble(value, runtime), 0);
}

const asValue = ({ re, im }: Complex) => scalar(re, im);

/** Tries for more digits than were asked, as they are cheap in one variable, before settling for the tolerance. */
function attempt(
  integrate: (tolerances: Tolerances) => Complex | undefined,
  tries: readonly Tolerances[],
  runtime: Runtime,
): Complex {
  for (const tolerances of tries) {
    const value = integrate(tolerances);
    if (value) return value;
  }
  runtime.warn(
    'The integral could not be found to the tolerance. It may diverge, or the function may be singular.',
  );
  return C.of(NaN);
}

function readCall(args: readonly Value[], count: number, runtime: Runtime) {
  const { positional, options } = splitOptions(args, OPTIONS, count);
  if (positional.length > count)
    throw new MathError(`After the limits come options by name: ${OPTIONS.join(', ')}.`);
  const relative = options.RelTol ? asReal(options.RelTol, runtime, 'RelTol') : 1e-6;
  const absolute = options.AbsTol ? asReal(options.AbsTol, runtime, 'AbsTol') : 1e-10;
  return { handle: asCallable(args[0], runtime), options, tolerances: { relative, absolute } };
}

function integral(args: readonly Value[], runtime: Runtime, extras: readonly Value[] = []): Value {
  const { handle, options, tolerances } = readCall(args, 3, runtime);
  const [from, to] = [args[1], args[2]].map((end) =>
    asNumber(end, runtime, 'Each limit must be a single number.'),
  );
  const path = [from, ...(options.Waypoints ? complexEntries(toDouble(options.Waypoints, runtime)) : []), to];
  const at = (z: Complex) => toDouble(runtime.apply(handle, asValue(z), ...extras), runtime);
  const isArray = options.ArrayValued && asBoolean(options.ArrayValued, runtime);
  const shape = isArray ? at([from, to, C.ZERO].find(C.isFiniteComplex) ?? C.ZERO) : undefined;
  const fine = {
    relative: Math.min(tolerances.relative, 1e-11),
    absolute: Math.min(tolerances.absolute, 1e-14),
  };
  const entries = Array.from(shape?.re ?? [0], (_, k) => {
    const f = (z: Complex) =>
      shape
        ? complexAt(at(z), k)
        : asNumber(at(z), runtime, "The function returns an array. Add 'ArrayValued', true.");
    return path
      .slice(1)
      .map((end, leg) =>
        attempt((each) => along(f, path[leg], end, each, runtime), [fine, tolerances], runtime),
      )
      .reduce(C.add);
  });
  return complexes(shape?.dims ?? SCALAR_DIMS, entries);
}

/**
 * Finds the nodes of the first pass by integrating zero, and evaluates them all in one call, which is many times
 * quicker. A function that is not written for arrays fails or disagrees, and is then called a point at a time.
 */
function prefetched(
  f: Integrand,
  atOnce: (points: Value) => Value,
  integrate: (f: Integrand) => unknown,
  runtime: Runtime,
): Integrand {
  const nodes: Complex[] = [];
  integrate((z) => {
    nodes.push(z);
    return C.ZERO;
  });
  let values: readonly Complex[] = [];
  runtime.attempt(() => {
    values = complexEntries(toDouble(atOnce(complexes([1, nodes.length], nodes)), runtime));
  });
  const agreesAt = (k: number) => C.abs(C.subtract(values[k], f(nodes[k]))) <= 1e-14 * C.abs(values[k]);
  const samples = [0, 1, 2, 3].map((k) => Math.floor(((2 * k + 1) * nodes.length) / 8));
  if (nodes.length === 0 || values.length !== nodes.length || !samples.every(agreesAt)) return f;
  let next = 0;
  return (z) => (nodes[next]?.re === z.re && nodes[next].im === z.im ? values[next++] : f(z));
}

/** Iterated integrals, outermost first. An inner limit may be a function of the variables outside it. */
function multiple(count: number, args: readonly Value[], runtime: Runtime): Value {
  const { handle, options, tolerances } = readCall(args, 2 * count + 1, runtime);
  if (options.Waypoints || options.ArrayValued)
    throw new MathError('Waypoints and ArrayValued are options of integral only.');
  const inner = (outer: readonly Value[]): Complex | undefined => {
    if (outer.length === count)
      return asNumber(runtime.apply(handle, ...outer), runtime, 'The function must return a single number.');
    const [from, to] = [1, 2].map((k) => {
      const end = args[2 * outer.length + k];
      return asNumber(
        end.kind === 'function' ? runtime.apply(end, ...outer) : end,
        runtime,
        'Each limit must be a single number.',
      );
    });
    const slow = (z: Complex) => inner([...outer, asValue(z)]) ?? C.of(NaN);
    const integrate = (f: Integrand) => along(f, from, to, tolerances, runtime);
    const atOnce = (points: Value) =>
      runtime.apply(handle, ...outer.map((x) => runtime.apply('repmat', x, row(dimsOf(points)))), points);
    return integrate(outer.length === count - 1 ? prefetched(slow, atOnce, integrate, runtime) : slow);
  };
  return asValue(attempt(() => inner([]), [tolerances], runtime));
}

/** The older functions take a tolerance by position. */
function withTolerance(args: readonly Value[], count: number): Value[] {
  const given = args[count];
  return [...args.slice(0, count), ...(given && !isEmpty(given) ? [chars('AbsTol'), given] : [])];
}

export const quadrature: readonly Builtin[] = [
  ...['integral', 'quadgk'].map((name) =>
    builtin(name, [3, Infinity], (args, runtime) => integral(args, runtime)),
  ),
  ...['quad', 'quadl'].map((name) =>
    builtin(name, [3, Infinity], (args, runtime) => integral(withTolerance(args, 3), runtime, args.slice(5))),
  ),
  ...['integral2', 'quad2d'].map((name) =>
    builtin(name, [5, Infinity], (args, runtime) => multiple(2, args, runtime)),
  ),
  builtin('integral3', [7, Infinity], (args, runtime) => multiple(3, args, runtime)),
  builtin('dblquad', [5, 6], (args, runtime) => multiple(2, withTolerance(args, 5), runtime)),
  builtin('triplequad', [7, 8], (args, runtime) => multiple(3, withTolerance(args, 7), runtime)),
];
