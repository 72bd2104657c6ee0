/** The unit step, the impulse, and the largest and smallest of several values. */
import {
  type Assumptions,
  add,
  between,
  call,
  compare,
  distinct,
  type Expr,
  fromComplexDouble,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isNonnegative,
  isZero,
  looksNegative,
  type MathFunction,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  REALS,
  signOf,
  sub,
  ZERO,
} from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { type Builder, define, defineUnary, type Unary } from './define.ts';

export const heaviside: Unary = defineUnary({
  name: 'heaviside',
  exact: ([u], assumptions) => {
    const side = infinitySign(u) || signOf(u, assumptions);
    return side === undefined ? undefined : [ZERO, HALF, ONE][side + 1];
  },
  derivative: ([u]) => dirac(u),
  numeric: {
    real: (x) => (Math.sign(x) + 1) / 2,
    precise: ([z]) => (Z.isReal(z) ? Z.fromNumber((F.sign(z.re) + 1) / 2) : undefined),
  },
  bounds: () => between(0, 1),
  latex: 'H',
});

/** The unit step with another value at the origin. */
export function stepWithOrigin(origin: number): MathFunction {
  if (origin === 0.5) return heaviside.fn;
  return {
    ...heaviside.fn,
    exact: (args, assumptions) =>
      isZero(args[0]) ? fromComplexDouble(origin, 0) : heaviside.fn.exact?.(args, assumptions),
    numeric: {
      real: (x) => (x === 0 ? origin : (Math.sign(x) + 1) / 2),
      precise: ([z]) => (Z.isReal(z) ? Z.fromNumber([0, origin, 1][F.sign(z.re) + 1]) : undefined),
    },
  };
}

/** The order and the argument of dirac(u) or dirac(order, u). */
export function impulseParts(args: readonly Expr[]): { order: Expr; argument: Expr } {
  return args.length === 1 ? { order: ZERO, argument: args[0] } : { order: args[0], argument: args[1] };
}

/** dirac(u) is the impulse, and dirac(n, u) its n-th derivative. */
export const dirac: Builder = define({
  name: 'dirac',
  arity: [1, 2],
  exact: (args, assumptions) => {
    const { order, argument } = impulseParts(args);
    if (args.length === 2 && isZero(order)) return call(dirac.fn, [argument], assumptions);
    if (infinitySign(argument) || signOf(argument, assumptions)) return ZERO;
    if (isZero(argument)) return isZero(order) ? INFINITY : undefined;
    return looksNegative(argument) ? mul(pow(MINUS_ONE, order), dirac(order, neg(argument))) : undefined;
  },
  derivative: (args, index) => {
    const { order, argument } = impulseParts(args);
    return index === args.length - 1 ? dirac(add(order, ONE), argument) : undefined;
  },
  numeric: {
    real: (...args) => (args.at(-1) === 0 ? Infinity : 0),
    precise: (args) => (Z.isZero(args[args.length - 1]) ? undefined : Z.ZERO),
  },
  bounds: () => REALS,
  text: (args, { notation, print }) =>
    notation === 'mupad' && args.length === 2 ? `dirac(${print(args[1])}, ${print(args[0])})` : undefined,
  latex: (args, { print }) => {
    const { order, argument } = impulseParts(args);
    return `\\delta${isZero(order) ? '' : `^{(${print(order)})}`}\\left(${print(argument)}\\right)`;
  },
});

function defineExtreme(name: 'max' | 'min', direction: 1 | -1): Builder {
  const lead = (a: Expr, b: Expr) => mul(integer(direction), sub(a, b));
  const beats = (a: Expr, b: Expr, assumptions: Assumptions) =>
    infinitySign(a) === direction || infinitySign(b) === -direction || isNonnegative(lead(a, b), assumptions);
  const extreme: Builder = define({
    name,
    arity: [1, Infinity],
    exact: (args, assumptions) => {
      let kept: Expr[] = [];
      for (const e of distinct(args).sort(compare)) {
        if (!kept.some((other) => beats(other, e, assumptions)))
          kept = [...kept.filter((other) => !beats(e, other, assumptions)), e];
      }
      if (kept.length === 1) return kept[0];
      return kept.length === args.length && kept.every((e, k) => e === args[k])
        ? undefined
        : extreme(...kept);
    },
    derivative: (args, index) =>
      product(args.toSpliced(index, 1).map((other) => heaviside(lead(args[index], other)))),
    numeric: {
      real: Math[name],
      precise: (args) =>
        args.every(Z.isReal)
          ? args.reduce((a, b) => (F.compare(a.re, b.re) === direction ? a : b))
          : undefined,
    },
    bounds: (args) =>
      between(Math[name](...args.map(({ low }) => low)), Math[name](...args.map(({ high }) => high))),
    integerOn: 'integers',
    latex: `\\${name}`,
  });
  return extreme;
}

export const max = defineExtreme('max', 1);
export const min = defineExtreme('min', -1);
