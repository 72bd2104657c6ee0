/** The hyperbolic functions and their inverses. */
import {
  type Assumptions,
  absoluteInterval,
  add,
  between,
  div,
  type Expr,
  Flag,
  HALF,
  I,
  INFINITY,
  intersect,
  intervalSign,
  isCall,
  isOne,
  isReal,
  isWithin,
  isZero,
  monotonicImage,
  mul,
  neg,
  ONE,
  PI,
  pow,
  REALS,
  rational,
  reciprocal,
  sqrt,
  square,
  sub,
  ZERO,
} from '../expr/index.ts';
import * as numeric from '../special/elementary.ts';
import { defineAlias, defineUnary, type Unary } from './define.ts';
import { acos, asin, atan } from './inverse-trigonometric.ts';
import { overI } from './multiples.ts';
import { cos, cot, sin, tan } from './trigonometric.ts';

/** sinh and cosh of an inverse hyperbolic function, over a common denominator. */
function valuesOfInverse(e: Expr): { sinh: Expr; cosh: Expr; over: Expr } | undefined {
  if (e.kind !== 'call') return undefined;
  const [u] = e.args;
  if (isCall(e, 'asinh')) return { sinh: u, cosh: sqrt(add(square(u), ONE)), over: ONE };
  if (isCall(e, 'acosh')) return { sinh: mul(sqrt(sub(u, ONE)), sqrt(add(u, ONE))), cosh: u, over: ONE };
  return isCall(e, 'atanh') ? { sinh: u, cosh: ONE, over: sqrt(sub(ONE, square(u))) } : undefined;
}

interface Hyperbolic {
  readonly atZero: Expr;
  readonly atInfinity: Expr;
  /** f(i*u). */
  readonly ofImaginary: (u: Expr) => Expr;
  readonly ratio?: readonly ['sinh' | 'cosh', 'sinh' | 'cosh' | 'over'];
}

function exactValue(u: Expr, f: Hyperbolic): Expr | undefined {
  if (isZero(u)) return f.atZero;
  if (u === INFINITY) return f.atInfinity;
  const values = valuesOfInverse(u);
  if (values && f.ratio) return div(values[f.ratio[0]], values[f.ratio[1]]);
  const height = overI(u);
  return height && f.ofImaginary(height);
}

export const sinh: Unary = defineUnary({
  name: 'sinh',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u]) =>
    exactValue(u, {
      atZero: ZERO,
      atInfinity: INFINITY,
      ofImaginary: (y) => mul(I, sin(y)),
      ratio: ['sinh', 'over'],
    }),
  derivative: ([u]) => cosh(u),
  numeric: numeric.sinh,
  bounds: ([u]) => monotonicImage(u, Math.sinh, 0),
  latex: '\\sinh',
});

export const cosh: Unary = defineUnary({
  name: 'cosh',
  parity: 'even',
  commutesWithConjugation: true,
  exact: ([u]) =>
    exactValue(u, { atZero: ONE, atInfinity: INFINITY, ofImaginary: cos, ratio: ['cosh', 'over'] }),
  derivative: ([u]) => sinh(u),
  numeric: numeric.cosh,
  bounds: ([u]) => monotonicImage(absoluteInterval(u), Math.cosh, 0),
  latex: '\\cosh',
});

export const tanh: Unary = defineUnary({
  name: 'tanh',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u]) =>
    exactValue(u, {
      atZero: ZERO,
      atInfinity: ONE,
      ofImaginary: (y) => mul(I, tan(y)),
      ratio: ['sinh', 'cosh'],
    }),
  derivative: ([u]) => sub(ONE, square(tanh(u))),
  numeric: numeric.tanh,
  bounds: ([u]) => intersect(monotonicImage(u, Math.tanh, 0), between(-1, 1, true)),
  latex: '\\tanh',
});

export const coth: Unary = defineUnary({
  name: 'coth',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u]) =>
    exactValue(u, {
      atZero: INFINITY,
      atInfinity: ONE,
      ofImaginary: (y) => neg(mul(I, cot(y))),
      ratio: ['cosh', 'sinh'],
    }),
  derivative: ([u]) => sub(ONE, square(coth(u))),
  numeric: numeric.coth,
  bounds: ([u]) => (u.low > 0 || u.high < 0 ? monotonicImage(u, (x) => 1 / Math.tanh(x)) : REALS),
  latex: '\\coth',
});

export const sech = defineAlias('sech', (u) => reciprocal(cosh(u)));
export const csch = defineAlias('csch', (u) => reciprocal(sinh(u)));

/** The argument of u, if u is the named function of something real. */
function realArgumentOf(u: Expr, name: string, assumptions: Assumptions): Expr | undefined {
  return isCall(u, name) && isReal(u.args[0], assumptions) ? u.args[0] : undefined;
}

export const asinh: Unary = defineUnary({
  name: 'asinh',
  mupadName: 'arcsinh',
  parity: 'odd',
  exact: ([u], assumptions) =>
    realArgumentOf(u, 'sinh', assumptions) ??
    exactValue(u, { atZero: ZERO, atInfinity: INFINITY, ofImaginary: (y) => mul(I, asin(y)) }),
  derivative: ([u]) => pow(add(square(u), ONE), rational(-1, 2)),
  numeric: numeric.asinh,
  bounds: ([u]) => monotonicImage(u, Math.asinh, 0),
  latex: '\\operatorname{arsinh}',
});

export const acosh: Unary = defineUnary({
  name: 'acosh',
  mupadName: 'arccosh',
  exact: ([u]) => {
    if (u === INFINITY) return INFINITY;
    const angle = u.flags & (Flag.symbol | Flag.call) ? undefined : acos(u);
    return angle && !isCall(angle, 'acos') ? mul(I, angle) : undefined;
  },
  // Two roots rather than (u^2 - 1)^(1/2), which has the other sign in the left half-plane.
  derivative: ([u]) => reciprocal(mul(sqrt(sub(u, ONE)), sqrt(add(u, ONE)))),
  numeric: numeric.acosh,
  bounds: ([u]) => (u.low >= 1 ? monotonicImage(u, Math.acosh, 1) : undefined),
  latex: '\\operatorname{arcosh}',
});

export const atanh: Unary = defineUnary({
  name: 'atanh',
  mupadName: 'arctanh',
  parity: 'odd',
  exact: ([u], assumptions) => {
    if (isOne(u)) return INFINITY;
    const atInfinity = neg(mul(HALF, PI, I));
    const ofImaginary = (y: Expr) => mul(I, atan(y));
    return realArgumentOf(u, 'tanh', assumptions) ?? exactValue(u, { atZero: ZERO, atInfinity, ofImaginary });
  },
  derivative: ([u]) => reciprocal(sub(ONE, square(u))),
  numeric: numeric.atanh,
  bounds: ([u]) => (isWithin(u, between(-1, 1)) ? monotonicImage(u, Math.atanh, 0) : undefined),
  latex: '\\operatorname{artanh}',
});

export const acoth: Unary = defineUnary({
  name: 'acoth',
  mupadName: 'arccoth',
  parity: 'odd',
  exact: ([u]) => (isOne(u) ? INFINITY : u === INFINITY ? ZERO : isZero(u) ? mul(HALF, PI, I) : undefined),
  derivative: ([u]) => reciprocal(sub(ONE, square(u))),
  numeric: numeric.acoth,
  bounds: ([u]) =>
    intervalSign(u) && absoluteInterval(u).low >= 1 ? monotonicImage(u, (x) => Math.atanh(1 / x)) : undefined,
  latex: '\\operatorname{arcoth}',
});

export const asech = defineAlias('asech', (u) => acosh(reciprocal(u)), 'arcsech');
export const acsch = defineAlias('acsch', (u) => asinh(reciprocal(u)), 'arccsch');
