/**
 * Mellin transforms, the integrals of x^(s - 1)*g(x) from 0 to Inf, of the functions g that integrands are made
 * of (DLMF 1.14, 10.22 and 10.43). Where it can be, a transform is a quotient of gamma functions.
 */

import {
  add,
  div,
  type Expr,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isZero,
  MINUS_INFINITY,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  rational,
  sqrt,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { abs, atan, cos, gamma, sin } from '../../../functions/index.ts';
import { besselk } from '../../../functions/special/index.ts';
import { MathError } from '../../../number/errors.ts';

export interface Kernel {
  readonly transform: (s: Expr) => Expr;
  /** A shorter form, for a kernel that stands alone. */
  readonly plain?: (s: Expr) => Expr;
  /** The integral converges where the real part of s lies between these. */
  readonly low: Expr;
  readonly high: Expr;
  /** Past `high` it diverges by oscillating, which no other term can cancel. */
  readonly oscillates?: boolean;
}

const half = (...terms: Expr[]) => mul(HALF, sum(terms));
const gammas = (above: readonly Expr[], below: readonly Expr[] = []) =>
  div(product(above.map(gamma)), product(below.map(gamma)));
const over = (s: Expr) => gammas([s], [add(s, ONE)]);
const scaling = (s: Expr) => pow(TWO, sub(s, ONE));
const ofSine = (s: Expr) => mul(sqrt(PI), scaling(s), gammas([half(s, ONE)], [half(TWO, neg(s))]));
const ofCosine = (s: Expr) => mul(sqrt(PI), scaling(s), gammas([half(s)], [half(ONE, neg(s))]));
const decaying = (transform: Kernel['transform'], low: Expr = ZERO): Kernel => ({
  transform,
  low,
  high: INFINITY,
});
const waving = (transform: Kernel['transform'], low: Expr, high: Expr): Kernel => ({
  transform,
  low,
  high,
  oscillates: true,
});

/** exp(-x). */
export const DECAY: Kernel = decaying(gamma);

/** Functions whose last argument is x. They get the arguments before it. */
export const FUNCTION_KERNELS: Readonly<Record<string, (first?: Expr) => Kernel>> = {
  sin: () => ({ ...waving(ofSine, MINUS_ONE, ONE), plain: (s) => mul(gamma(s), sin(half(mul(PI, s)))) }),
  cos: () => ({ ...waving(ofCosine, ZERO, ONE), plain: (s) => mul(gamma(s), cos(half(mul(PI, s)))) }),
  sinint: () => ({ transform: (s) => mul(ofSine(s), over(neg(s))), low: MINUS_ONE, high: ZERO }),
  cosint: () => waving((s) => neg(mul(ofCosine(s), over(s))), ZERO, TWO),
  atan: () => ({
    transform: (s) => mul(HALF, over(neg(s)), gammas([half(ONE, s), half(ONE, neg(s))])),
    low: MINUS_ONE,
    high: ZERO,
  }),
  acot: () => ({
    transform: (s) => mul(HALF, over(s), gammas([half(ONE, s), half(ONE, neg(s))])),
    low: ZERO,
    high: ONE,
  }),
  erfc: () => decaying((s) => div(mul(gamma(half(s, ONE)), over(s)), sqrt(PI))),
  erf: () => ({
    transform: (s) => div(mul(gamma(half(s, ONE)), over(neg(s))), sqrt(PI)),
    low: MINUS_ONE,
    high: ZERO,
  }),
  expint: (n = ONE) => decaying((s) => mul(gamma(s), over(add(s, n, MINUS_ONE)))),
  igamma: (a = ONE) => decaying((s) => mul(gamma(add(s, a)), over(s))),
  besselj: (n = ZERO) =>
    waving((s) => mul(scaling(s), gammas([half(n, s)], [half(n, TWO, neg(s))])), neg(n), rational(3, 2)),
  bessely: (n = ZERO) =>
    waving(
      (s) =>
        mul(
          scaling(s),
          gammas([half(s, n), half(s, neg(n))], [half(s, neg(n), MINUS_ONE), half(n, integer(3), neg(s))]),
        ),
      abs(n),
      rational(3, 2),
    ),
  besselk: (n = ZERO) =>
    decaying((s) => mul(HALF, scaling(s), gammas([half(s, n), half(s, neg(n))])), abs(n)),
  airy: (k = ZERO) => {
    if (!isZero(k)) throw new MathError('Only Ai decays.');
    const third = (s: Expr) => div(add(s, TWO), integer(3));
    return decaying((s) => div(gammas([s], [third(s)]), pow(integer(3), third(s))));
  },
};

/** log(1 + x). */
export const LOGARITHM: Kernel = {
  transform: (s) => mul(over(neg(s)), gammas([add(ONE, s), sub(ONE, s)])),
  low: MINUS_ONE,
  high: ZERO,
};

/** (1 + x)^power. */
export function binomialKernel(power: Expr): Kernel {
  return { transform: (s) => gammas([s, neg(add(power, s))], [neg(power)]), low: ZERO, high: neg(power) };
}

/** (1 - x)^power below 1, and zero above it. */
export function betaKernel(power: Expr): Kernel {
  return decaying((s) => gammas([s, add(power, ONE)], [add(s, power, ONE)]));
}

/** 1/(1 + 2*x*cos(angle) + x^2). */
export function quadraticKernel(angle: Expr): Kernel {
  const transform = (s: Expr) => div(mul(PI, sin(mul(sub(ONE, s), angle))), mul(sin(angle), sin(mul(PI, s))));
  return { transform, low: ZERO, high: TWO };
}

/** exp(-x) times sin(ratio*x) or cos(ratio*x). */
export function dampedKernel(isSine: boolean, ratio: Expr): Kernel {
  const transform = (s: Expr) =>
    mul(gamma(s), (isSine ? sin : cos)(mul(s, atan(ratio))), pow(add(ONE, square(ratio)), half(neg(s))));
  return decaying(transform, isSine ? MINUS_ONE : ZERO);
}

/** exp(-x - c/x). */
export function twoSidedKernel(c: Expr): Kernel {
  return decaying((s) => mul(TWO, pow(c, half(s)), besselk(s, mul(TWO, sqrt(c)))), MINUS_INFINITY);
}

/** besselj(m, x)*besselj(n, x). */
export function besselProductKernel(m: Expr, n: Expr): Kernel {
  const t = (s: Expr) => sub(TWO, s);
  const transform = (s: Expr) =>
    mul(
      scaling(s),
      gammas([sub(ONE, s), half(m, n, s)], [half(t(s), m, n), half(t(s), m, neg(n)), half(t(s), n, neg(m))]),
    );
  return waving(transform, neg(add(m, n)), ONE);
}

/** besselk(m, x)*besselk(n, x). */
export function decayingProductKernel(m: Expr, n: Expr): Kernel {
  const orders = [add(m, n), sub(m, n)].flatMap((each) => [each, neg(each)]);
  return decaying(
    (s) =>
      mul(
        rational(1, 4),
        scaling(s),
        gammas(
          orders.map((each) => half(s, each)),
          [s],
        ),
      ),
    add(abs(m), abs(n)),
  );
}

/** g(scale*x^power), for a power of the given sign. */
export function rescaled(g: Kernel, scale: Expr, power: Expr, direction: number): Kernel {
  const [low, high] = [g.low, g.high].map((end) => mul(infinitySign(end) ? integer(direction) : power, end));
  const moved = (transform: Kernel['transform']) => (s: Expr) =>
    div(mul(pow(scale, neg(div(s, power))), transform(div(s, power))), mul(integer(direction), power));
  return {
    ...g,
    transform: moved(g.transform),
    plain: g.plain && moved(g.plain),
    low: direction > 0 ? low : high,
    high: direction > 0 ? high : low,
  };
}
