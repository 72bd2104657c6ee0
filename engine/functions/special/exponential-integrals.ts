/** The incomplete gamma function, and the exponential, logarithmic, sine and cosine integrals. */
import {
  type Assumptions,
  div,
  type Expr,
  equal,
  HALF,
  I,
  INFINITY,
  integer,
  isOne,
  isPositive,
  isZero,
  MINUS_INFINITY,
  mul,
  neg,
  ONE,
  PI,
  POSITIVE,
  pow,
  REALS,
  reciprocal,
  sqrt,
  sub,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { range } from '../../number/lists.ts';
import * as numeric from '../../special/exponential-integrals.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';
import { exp, log } from '../exponential.ts';
import { gamma } from '../gamma.ts';
import { cosh, sinh } from '../hyperbolic.ts';
import { overI } from '../multiples.ts';
import { cos, sin } from '../trigonometric.ts';
import {
  asCount,
  awaitsNumericValue,
  indexed,
  isAboveZero,
  lookUp,
  REAL_WITHOUT_CUTS,
  realForPositive,
  rising,
  written,
} from './common.ts';
import { erfc } from './error-functions.ts';

const HALF_PI = mul(HALF, PI);

function exactIgamma(a: Expr, z: Expr, assumptions: Assumptions): Expr | undefined {
  if (z === INFINITY) return ZERO;
  if (isZero(z)) return isPositive(a, assumptions) ? gamma(a) : a.kind === 'rational' ? INFINITY : undefined;
  if (isZero(a)) return expint(z);
  if (equal(a, HALF)) return mul(sqrt(PI), erfc(sqrt(z)));
  const n = asCount(a, 20);
  if (!n || awaitsNumericValue([z])) return undefined;
  return mul(
    exp(neg(z)),
    sum(range(n).map((k) => mul(rising(integer(k + 1), n - 1 - k), pow(z, integer(k))))),
  );
}

/** The upper incomplete gamma function, the integral of t^(a - 1)*exp(-t) from z to infinity. */
export const igamma: Builder = define({
  name: 'igamma',
  arity: 2,
  exact: ([a, z], assumptions) => exactIgamma(a, z, assumptions),
  derivative: ([a, z], index) => (index === 1 ? neg(mul(pow(z, sub(a, ONE)), exp(neg(z)))) : undefined),
  numeric: numeric.igamma,
  bounds: ([, z]) => (isAboveZero(z) ? POSITIVE : undefined),
  latex: '\\Gamma',
});

function exactExpint(n: Expr, z: Expr, assumptions: Assumptions): Expr | undefined {
  if (isOne(n)) return expint(z);
  if (z === INFINITY) return ZERO;
  if (isZero(z)) {
    return isPositive(sub(n, ONE), assumptions)
      ? reciprocal(sub(n, ONE))
      : n.kind === 'rational'
        ? INFINITY
        : undefined;
  }
  return asCount(neg(n), 19) === undefined ? undefined : mul(pow(z, sub(n, ONE)), igamma(sub(ONE, n), z));
}

/** expint(n, z) is the integral of exp(-z*t)/t^n from 1 to infinity, and expint(z) is expint(1, z). */
export const expint: Builder = define({
  name: 'expint',
  arity: [1, 2],
  exact: ([first, z], assumptions) =>
    z
      ? exactExpint(first, z, assumptions)
      : lookUp(first, [ZERO, INFINITY], [INFINITY, ZERO], [MINUS_INFINITY, MINUS_INFINITY]),
  derivative: ([first, z], index) =>
    z ? (index === 1 ? neg(expint(sub(first, ONE), z)) : undefined) : neg(div(exp(neg(first)), first)),
  numeric: numeric.expint,
  bounds: (args) => realForPositive(args) && POSITIVE,
  text: (args, printer) =>
    printer.notation === 'mupad' ? written('Ei', [ONE, ...args].slice(-2), printer) : undefined,
  latex: (args, printer) => indexed('\\mathrm{E}')([ONE, ...args].slice(-2), printer),
});

export const ei: Unary = defineUnary({
  name: 'ei',
  mupadName: 'Ei',
  exact: ([z]) =>
    lookUp(
      z,
      [ZERO, MINUS_INFINITY],
      [INFINITY, INFINITY],
      [MINUS_INFINITY, ZERO],
      [mul(I, INFINITY), mul(I, PI)],
      [mul(I, MINUS_INFINITY), neg(mul(I, PI))],
    ),
  derivative: ([z]) => div(exp(z), z),
  numeric: numeric.ei,
  bounds: () => REALS,
  latex: '\\operatorname{Ei}',
});

export const logint: Unary = defineUnary({
  name: 'logint',
  mupadName: 'Li',
  exact: ([z]) => lookUp(z, [ZERO, ZERO], [ONE, MINUS_INFINITY], [INFINITY, INFINITY]),
  derivative: ([z]) => reciprocal(log(z)),
  numeric: numeric.logint,
  bounds: realForPositive,
  latex: '\\operatorname{li}',
});

export const sinint: Unary = defineUnary({
  name: 'sinint',
  mupadName: 'Si',
  parity: 'odd',
  ...REAL_WITHOUT_CUTS,
  exact: ([z]) => {
    const turned = overI(z);
    return lookUp(z, [ZERO, ZERO], [INFINITY, HALF_PI]) ?? (turned && mul(I, sinhint(turned)));
  },
  derivative: ([z]) => div(sin(z), z),
  numeric: numeric.sinint,
  latex: '\\operatorname{Si}',
});

/** The shifted sine integral, sinint(z) - pi/2. */
export const ssinint: Unary = defineUnary({
  name: 'ssinint',
  mupadName: 'Ssi',
  exact: ([z]) => sub(sinint(z), HALF_PI),
  numeric: numeric.ssinint,
});

export const sinhint: Unary = defineUnary({
  name: 'sinhint',
  mupadName: 'Shi',
  parity: 'odd',
  ...REAL_WITHOUT_CUTS,
  exact: ([z]) => {
    const turned = overI(z);
    return lookUp(z, [ZERO, ZERO], [INFINITY, INFINITY]) ?? (turned && mul(I, sinint(turned)));
  },
  derivative: ([z]) => div(sinh(z), z),
  numeric: numeric.sinhint,
  latex: '\\operatorname{Shi}',
});

export const cosint: Unary = defineUnary({
  name: 'cosint',
  mupadName: 'Ci',
  exact: ([z]) => lookUp(z, [ZERO, MINUS_INFINITY], [INFINITY, ZERO], [MINUS_INFINITY, mul(I, PI)]),
  derivative: ([z]) => div(cos(z), z),
  numeric: numeric.cosint,
  bounds: realForPositive,
  latex: '\\operatorname{Ci}',
});

export const coshint: Unary = defineUnary({
  name: 'coshint',
  mupadName: 'Chi',
  exact: ([z]) =>
    lookUp(z, [ZERO, MINUS_INFINITY], [INFINITY, INFINITY], [mul(I, INFINITY), mul(I, HALF_PI)]),
  derivative: ([z]) => div(cosh(z), z),
  numeric: numeric.coshint,
  bounds: realForPositive,
  latex: '\\operatorname{Chi}',
});
