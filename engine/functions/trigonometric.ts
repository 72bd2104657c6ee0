/**
 * The circular functions. An argument gives up its quarter turns, so that exact values are needed between
 * 0 and pi/2 only. An imaginary argument turns the function into its hyperbolic partner.
 */
import {
  type Assumptions,
  add,
  between,
  div,
  type Expr,
  fromRational,
  HALF,
  I,
  INFINITY,
  type Interval,
  infinitySign,
  integer,
  intersect,
  isCall,
  isInteger,
  isWithin,
  isZero,
  MINUS_ONE,
  monotonicImage,
  mul,
  NAN,
  neg,
  negateInterval,
  ONE,
  PI,
  POSITIVE,
  pow,
  REALS,
  rational,
  reciprocal,
  sqrt,
  square,
  sub,
  TWO,
  ZERO,
} from '../expr/index.ts';
import * as Q from '../number/rational.ts';
import * as numeric from '../special/elementary.ts';
import { defineAlias, defineUnary, type Unary } from './define.ts';
import { cosh, coth, sinh, tanh } from './hyperbolic.ts';
import { overI, splitAngle } from './multiples.ts';

const root = (n: number) => sqrt(integer(n));
const quarter = (e: Expr) => mul(rational(1, 4), e);

/** Keyed by the angle in degrees, from 0 to 90. */
const SINES: Readonly<Record<number, () => Expr>> = {
  0: () => ZERO,
  15: () => quarter(sub(root(6), root(2))),
  18: () => quarter(sub(root(5), ONE)),
  22.5: () => mul(HALF, sqrt(sub(TWO, root(2)))),
  30: () => HALF,
  36: () => quarter(mul(root(2), sqrt(sub(integer(5), root(5))))),
  45: () => mul(HALF, root(2)),
  54: () => quarter(add(root(5), ONE)),
  60: () => mul(HALF, root(3)),
  67.5: () => mul(HALF, sqrt(add(TWO, root(2)))),
  72: () => quarter(mul(root(2), sqrt(add(integer(5), root(5))))),
  75: () => quarter(add(root(6), root(2))),
  90: () => ONE,
};

const TANGENTS: Readonly<Record<number, () => Expr>> = {
  0: () => ZERO,
  15: () => sub(TWO, root(3)),
  18: () => sqrt(sub(ONE, mul(rational(2, 5), root(5)))),
  22.5: () => sub(root(2), ONE),
  30: () => reciprocal(root(3)),
  36: () => sqrt(sub(integer(5), mul(TWO, root(5)))),
  45: () => ONE,
  54: () => sqrt(add(ONE, mul(rational(2, 5), root(5)))),
  60: () => root(3),
  67.5: () => add(root(2), ONE),
  72: () => sqrt(add(integer(5), mul(TWO, root(5)))),
  75: () => add(TWO, root(3)),
  90: () => INFINITY,
};

/** The sides of the right triangle whose angle is an inverse function: asin(u) has (1 - u^2)^(1/2), u and 1. */
function triangleOf(angle: Expr): { adjacent: Expr; opposite: Expr; hypotenuse: Expr } | undefined {
  if (angle.kind !== 'call') return undefined;
  const [u] = angle.args;
  if (isCall(angle, 'asin')) return { adjacent: sqrt(sub(ONE, square(u))), opposite: u, hypotenuse: ONE };
  if (isCall(angle, 'acos')) return { adjacent: u, opposite: sqrt(sub(ONE, square(u))), hypotenuse: ONE };
  if (isCall(angle, 'atan')) return { adjacent: ONE, opposite: u, hypotenuse: sqrt(add(ONE, square(u))) };
  if (!isCall(angle, 'acot')) return undefined;
  return { adjacent: ONE, opposite: reciprocal(u), hypotenuse: sqrt(add(ONE, pow(u, integer(-2)))) };
}

interface Circular {
  /** f(u + k*pi/2), for k from 0 to 3. */
  readonly turned: (k: number, u: Expr) => Expr;
  /** Whether f(u + pi) is -f(u) rather than f(u). */
  readonly flips: boolean;
  /** The exact value at an angle in degrees, from 0 to 90. */
  readonly tabulated: (degrees: number) => Expr | undefined;
  /** f(i*u). */
  readonly ofImaginary: (u: Expr) => Expr;
  readonly ratio: readonly ['adjacent' | 'opposite', 'adjacent' | 'opposite' | 'hypotenuse'];
}

function exactValue(f: Circular, angle: Expr, assumptions: Assumptions): Expr | undefined {
  if (isZero(angle)) return f.tabulated(0);
  if (infinitySign(angle)) return NAN;
  const triangle = triangleOf(angle);
  if (triangle) return div(triangle[f.ratio[0]], triangle[f.ratio[1]]);
  const height = overI(angle);
  if (height) return f.ofImaginary(height);
  const { rational: turns, whole, rest } = splitAngle(angle, assumptions);
  if (!isZero(whole)) {
    const sign = f.flips && !isInteger(mul(HALF, whole), assumptions) ? pow(MINUS_ONE, whole) : ONE;
    return mul(sign, f.turned(0, add(mul(turns, PI), rest)));
  }
  if (isZero(rest)) return atRationalTurns(f, turns);
  return isZero(turns) || turns.den > 2n
    ? undefined
    : f.turned(quarterTurns((2n * turns.num) / turns.den), rest);
}

function quarterTurns(count: bigint): number {
  return Number(BigInt.asUintN(2, count));
}

/** Moves the angle by half turns to between -pi/2 and pi/2, where parity and the table take over. */
function atRationalTurns(f: Circular, turns: Q.Rational): Expr | undefined {
  const halfTurns = -Q.floor(Q.subtract(HALF, turns));
  if (halfTurns === 0n)
    return 360n % turns.den === 0n ? f.tabulated(Q.toNumber(Q.multiply(turns, Q.of(180)))) : undefined;
  return f.turned(quarterTurns(2n * halfTurns), mul(fromRational(Q.subtract(turns, Q.of(halfTurns))), PI));
}

const SINE: Circular = {
  turned: (k, u) => mul(k < 2 ? ONE : MINUS_ONE, k % 2 ? cos(u) : sin(u)),
  flips: true,
  tabulated: (degrees) => SINES[degrees]?.(),
  ofImaginary: (u) => mul(I, sinh(u)),
  ratio: ['opposite', 'hypotenuse'],
};

const COSINE: Circular = {
  turned: (k, u) => SINE.turned((k + 1) % 4, u),
  flips: true,
  tabulated: (degrees) => SINES[90 - degrees]?.(),
  ofImaginary: (u) => cosh(u),
  ratio: ['adjacent', 'hypotenuse'],
};

const TANGENT: Circular = {
  turned: (k, u) => (k % 2 ? neg(cot(u)) : tan(u)),
  flips: false,
  tabulated: (degrees) => TANGENTS[degrees]?.(),
  ofImaginary: (u) => mul(I, tanh(u)),
  ratio: ['opposite', 'adjacent'],
};

const COTANGENT: Circular = {
  turned: (k, u) => (k % 2 ? neg(tan(u)) : cot(u)),
  flips: false,
  tabulated: (degrees) => TANGENTS[90 - degrees]?.(),
  ofImaginary: (u) => neg(mul(I, coth(u))),
  ratio: ['adjacent', 'opposite'],
};

/** The image of an interval that lies within one monotonic piece, the pieces ending at start + k*pi. */
function imageOnOnePiece(u: Interval, f: (x: number) => number, start: number): Interval | undefined {
  const piece = Math.floor((u.low - start) / Math.PI);
  const inside = between(start + piece * Math.PI + 1e-9, start + (piece + 1) * Math.PI - 1e-9);
  return Math.abs(piece) < 1e5 && isWithin(u, inside) ? monotonicImage(u, f) : undefined;
}

function sineBounds(u: Interval): Interval {
  const image = intersect(imageOnOnePiece(u, Math.sin, Math.PI / 2) ?? REALS, between(-1, 1));
  if (isWithin(u, between(0, Math.PI, true))) return intersect(image, POSITIVE);
  return isWithin(u, between(-Math.PI, 0, true)) ? intersect(image, negateInterval(POSITIVE)) : image;
}

function cosineBounds(u: Interval): Interval {
  const image = intersect(imageOnOnePiece(u, Math.cos, 0) ?? REALS, between(-1, 1));
  return isWithin(u, between(-Math.PI / 2, Math.PI / 2)) ? intersect(image, POSITIVE) : image;
}

export const sin: Unary = defineUnary({
  name: 'sin',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u], assumptions) => exactValue(SINE, u, assumptions),
  derivative: ([u]) => cos(u),
  numeric: numeric.sin,
  bounds: ([u]) => sineBounds(u),
  latex: '\\sin',
});

export const cos: Unary = defineUnary({
  name: 'cos',
  parity: 'even',
  commutesWithConjugation: true,
  exact: ([u], assumptions) => exactValue(COSINE, u, assumptions),
  derivative: ([u]) => neg(sin(u)),
  numeric: numeric.cos,
  bounds: ([u]) => cosineBounds(u),
  latex: '\\cos',
});

export const tan: Unary = defineUnary({
  name: 'tan',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u], assumptions) => exactValue(TANGENT, u, assumptions),
  derivative: ([u]) => add(square(tan(u)), ONE),
  numeric: numeric.tan,
  bounds: ([u]) => imageOnOnePiece(u, Math.tan, Math.PI / 2) ?? REALS,
  latex: '\\tan',
});

export const cot: Unary = defineUnary({
  name: 'cot',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u], assumptions) => exactValue(COTANGENT, u, assumptions),
  derivative: ([u]) => neg(add(square(cot(u)), ONE)),
  numeric: numeric.cot,
  bounds: ([u]) => imageOnOnePiece(u, (x) => 1 / Math.tan(x), 0) ?? REALS,
  latex: '\\cot',
});

export const sec = defineAlias('sec', (u) => reciprocal(cos(u)));
export const csc = defineAlias('csc', (u) => reciprocal(sin(u)));
