/** Repeatable sample points that respect the assumptions, and arbitrary meanings for abstract functions. */
import {
  boundsOf,
  type Context,
  type Expr,
  freeSymbolsOf,
  isInteger,
  type MathFunction,
  type SymbolExpr,
  some,
} from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as C from '../number/complex.ts';
import type { BigComplex, Complex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSin } from '../special/arithmetic.ts';
import { cos } from '../special/elementary.ts';
import { guarded } from '../special/precision.ts';
import type { Interpretation } from './meaning.ts';
import { orUndefined } from './precise.ts';
import { recordTape, runAtPoint } from './tape.ts';

/** Where a symbol with no assumption is sampled. `complex` takes points on the real line too. */
type Domain = 'complex' | 'real' | 'positive';

export interface SampleOptions {
  readonly domain?: Domain;
  /** Symbols to sample at whole numbers from 0 up, whatever the domain. */
  readonly naturals?: readonly SymbolExpr[];
  /** More conditions that the points must meet. */
  readonly where?: readonly Expr[];
  readonly seed?: number;
  /** Multiplies the sizes of the points, which otherwise lie between about 0.1 and 6. */
  readonly scale?: number;
}

/** Numbers in [0, 1) from a linear congruential generator. */
function randomSource(seed: number): () => number {
  let state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

/** Successive points are small, middling and large, so that both sides of 1 and of pi are visited. */
const SIZES = [
  [0.3, 0.95],
  [1.1, 2.9],
  [3.3, 6.1],
  [0.08, 0.6],
  [3.3, 8.9],
];
const TRIES_FOR_A_POINT = 60;

function drawCoordinate(
  x: SymbolExpr,
  round: number,
  random: () => number,
  { assumptions }: Context,
  options: SampleOptions,
) {
  const [least, most] = SIZES[round % SIZES.length];
  const size = (least + (most - least) * random()) * (options.scale ?? 1);
  if (options.naturals?.some(({ name }) => name === x.name))
    return C.of((round % 3) + Math.floor(size * 1.5));
  const bounds = boundsOf(x, assumptions);
  const sign = options.domain !== 'positive' && round % 2 === 1 ? -1 : 1;
  if (!bounds) {
    const isComplex = (options.domain ?? 'complex') === 'complex' && round % 8 >= 4;
    if (!isComplex) return C.of(sign * size);
    // One point in each quadrant, the largest of them beyond the strip |im| < pi.
    const across = size * (0.2 + random());
    return C.of(round % 4 === 0 || round % 4 === 3 ? across : -across, round % 4 < 2 ? size : -size);
  }
  const whole = isInteger(x, assumptions);
  const { low, high } = bounds;
  const step = whole ? Math.floor(1.5 * size + random()) : size;
  if (low + step < high && high - step > low && !(Number.isFinite(low) && Number.isFinite(high))) {
    if (sign * step > low && sign * step < high && low < 0 && high > 0) return C.of(sign * step);
    return C.of(Number.isFinite(low) ? low + step : high - step);
  }
  const inside = low + (high - low) * (0.03 + 0.94 * random());
  return C.of(whole ? Math.round(inside) : inside);
}

/**
 * The round whose plan a variable follows. All are positive in one round, negative in the next, and in the second
 * quadrant in a later one. In the others, and once a condition has failed, their signs and sizes are mixed.
 */
function roundForVariable(round: number, place: number, tries: number, random: () => number): number {
  const anySize = 8 * Math.floor(SIZES.length * random());
  const anySign = Math.floor(4 * random());
  if (tries > 0) return anySize + (tries % 2 === 0 ? round & 4 : 0) + anySign;
  if (place === 0) return round;
  if (round === 0 || round === 1 || round === 5) return anySize + round;
  return anySize + (round & 4) + (place === 1 && round < 4 ? round ^ 1 : anySign);
}

/** The variables to give values to, and the conditions on them: a condition may bring in other symbols. */
function relevant(expressions: readonly Expr[], conditions: readonly Expr[]): [SymbolExpr[], Expr[]] {
  let [symbols, kept]: [SymbolExpr[], Expr[]] = [freeSymbolsOf(expressions), []];
  for (;;) {
    const names = new Set(symbols.map(({ name }) => name));
    const touching = conditions.filter((condition) =>
      freeSymbolsOf([condition]).some(({ name }) => names.has(name)),
    );
    if (touching.length === kept.length) return [symbols, kept];
    [symbols, kept] = [freeSymbolsOf([...expressions, ...touching]), touching];
  }
}

export interface Sampler {
  readonly variables: readonly SymbolExpr[];
  readonly interpret: Interpretation;
  /** The point for a round, or undefined if none that meets the conditions was found. */
  readonly draw: (round: number) => Complex[] | undefined;
}

export function createSampler(
  expressions: readonly Expr[],
  context: Context,
  options: SampleOptions = {},
): Sampler {
  const [variables, conditions] = relevant(expressions, [
    ...context.assumptions.conditions,
    ...(options.where ?? []),
  ]);
  const random = randomSource(options.seed ?? 1);
  const isAssumed = (fn: MathFunction) =>
    conditions.some((condition) =>
      some(condition, (node) => node.kind === 'call' && node.fn.name === fn.name),
    );
  const interpret: Interpretation = (fn, orders) =>
    arbitraryFunction(fn.name, orders, (options.domain ?? 'complex') !== 'complex' || isAssumed(fn));
  const tapes = conditions.flatMap(
    (condition) => orUndefined(() => recordTape([condition], variables, context, { interpret })) ?? [],
  );
  const draw = (round: number) => {
    for (let tries = 0; tries < TRIES_FOR_A_POINT; tries++) {
      context.budget.tick(variables.length);
      const roundOf = (k: number) => roundForVariable(round, k, tries, random);
      const point = variables.map((x, k) => drawCoordinate(x, roundOf(k), random, context, options));
      if (tapes.every((tape) => runAtPoint(tape, point)[0].re === 1)) return point;
    }
    return undefined;
  };
  return { variables, interpret, draw };
}

/** A sum of three waves chosen by the name, or a derivative of it. */
function arbitraryFunction(name: string, orders: readonly number[], isReal: boolean): NumericFunction {
  const random = randomSource(
    [...name].reduce((seed, letter) => Math.imul(seed, 31) + letter.charCodeAt(0), 7),
  );
  const waves = [0, 1, 2].map(() => ({
    amplitude: C.of(0.5 + random(), isReal ? 0 : random() - 0.5),
    phase: 6 * random(),
    rates: orders.map(() => 0.3 + random()),
  }));
  const quarters = orders.reduce((total, order) => total + order, 0);
  const complex = (...args: Complex[]) =>
    waves.reduce((total, { amplitude, phase, rates }) => {
      const angle = args.reduce(
        (sum, arg, k) => C.add(sum, C.scale(arg, rates[k])),
        C.of(phase + (quarters * Math.PI) / 2),
      );
      const scale = rates.reduce((factor, rate, k) => factor * rate ** orders[k], 1);
      return C.add(total, C.multiply(C.scale(amplitude, scale), cos.complex(angle)));
    }, C.ZERO);
  const formula = (precision: Precision, ...args: BigComplex[]) => {
    const { add, mul, pow, pi } = arithmetic(precision);
    const terms = waves.map(({ amplitude, phase, rates }) => {
      const angle = add(phase, mul(quarters / 2, pi()), ...args.map((arg, k) => mul(arg, rates[k])));
      return mul(
        Z.fromComplex(amplitude),
        ...rates.map((rate, k) => pow(rate, orders[k])),
        cosAndSin(angle, precision)[0],
      );
    });
    return add(...terms);
  };
  return { complex, precise: guarded(formula) };
}
