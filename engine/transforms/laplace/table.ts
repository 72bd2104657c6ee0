/**
 * Laplace transforms of t^p times a function that is not elementary in the sense of `elementary.ts`
 * (Abramowitz and Stegun, chapter 29). A parameter of unknown sign is taken to be where the integral converges.
 */

import {
  add,
  asSmallInteger,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  HALF,
  integer,
  isOne,
  isWholeNumber,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  sqrt,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  acosh,
  asinh,
  atan,
  atanh,
  cos,
  erf,
  exp,
  factorial,
  gamma,
  list,
  log,
  refine,
  sin,
} from '../../functions/index.ts';
import {
  besselk,
  cosint,
  erfc,
  erfi,
  expint,
  fresnelc,
  fresnels,
  hypergeom,
  psi,
  sinint,
} from '../../functions/special/index.ts';
import { range } from '../../number/lists.ts';
import { knownSign, likelySign, type Problem } from '../problem.ts';
import { asMonomial, checkTermCount } from '../shapes.ts';

/** The function's argument is a*t^degree, and `order` is its first argument if it has two. */
interface Match {
  readonly a: Expr;
  readonly p: Expr;
  readonly s: Expr;
  readonly order: Expr;
  readonly context: Context;
}

type Entry = readonly [name: string, degree: Expr, image: (match: Match) => Expr | undefined];

const MINUS_HALF = neg(HALF);
export const ROOT_PI = sqrt(PI);

/** An entry that holds for one power of t. */
const at = (power: Expr, image: Entry[2]) => (match: Match) =>
  equal(match.p, power) ? image(match) : undefined;
const positive = (image: Entry[2]) => (match: Match) =>
  likelySign(match.a, match.context) === 1 ? image(match) : undefined;
const negated = (image: Entry[2]) => (match: Match) => image({ ...match, a: neg(match.a) });
export const scaledErfc = (u: Expr) => mul(exp(square(u)), erfc(u));

/** `sign` is 1 for the Bessel and circular functions, and -1 for the modified and hyperbolic ones. */
function cylinderEntries(sign: Expr, [bessel, sine, cosine]: readonly string[]): Entry[] {
  const radius = ({ a, s }: Match) => sqrt(add(square(s), mul(sign, square(a))));
  const ratio = (m: Match) => pow(div(m.a, add(m.s, radius(m))), m.order);
  const bell = ({ a, s }: Match) => exp(div(mul(sign, square(a)), mul(integer(-4), s)));
  const above = (bound: Expr, m: Match) => (knownSign(sub(m.order, bound), m.context) ?? 1) > 0;
  const byOwnPower = (m: Match) =>
    div(
      mul(pow(mul(TWO, m.a), m.order), gamma(add(m.order, HALF))),
      mul(ROOT_PI, pow(radius(m), add(mul(TWO, m.order), ONE))),
    );
  const halfway = (m: Match) => div(m.a, mul(TWO, sqrt(m.s)));
  const odd = (m: Match) => mul(bell(m), (isOne(sign) ? erfi : erf)(halfway(m)));
  return [
    [bessel, ONE, at(ZERO, (m) => (above(MINUS_ONE, m) ? div(ratio(m), radius(m)) : undefined))],
    [bessel, ONE, at(MINUS_ONE, (m) => (above(ZERO, m) ? div(ratio(m), m.order) : undefined))],
    [bessel, ONE, (m) => (equal(m.p, m.order) && above(MINUS_HALF, m) ? byOwnPower(m) : undefined)],
    [
      bessel,
      HALF,
      (m) =>
        at(mul(HALF, m.order), () =>
          div(mul(pow(mul(HALF, m.a), m.order), bell(m)), pow(m.s, add(m.order, ONE))),
        )(m),
    ],
    [
      bessel,
      HALF,
      at(MINUS_HALF, (m) => (isOne(m.order) ? div(mul(TWO, sign, sub(ONE, bell(m))), m.a) : undefined)),
    ],
    [sine, HALF, at(ZERO, (m) => div(mul(ROOT_PI, halfway(m), bell(m)), m.s))],
    [sine, HALF, at(MINUS_HALF, (m) => div(mul(ROOT_PI, odd(m)), sqrt(m.s)))],
    [sine, HALF, at(MINUS_ONE, (m) => mul(PI, (isOne(sign) ? erf : erfi)(halfway(m))))],
    [cosine, HALF, at(MINUS_HALF, (m) => div(mul(ROOT_PI, bell(m)), sqrt(m.s)))],
    [cosine, HALF, at(ZERO, (m) => div(sub(ONE, mul(sign, ROOT_PI, halfway(m), odd(m))), m.s))],
  ];
}

function essentialImage({ a, p, s, context }: Match): Expr {
  const [order, rootA] = [add(p, ONE), refine(sqrt(a), context.assumptions)];
  const argument = mul(TWO, rootA, sqrt(s));
  const degree = asSmallInteger(sub(abs(order), HALF));
  const front = div(pow(rootA, order), pow(s, mul(HALF, order)));
  if (degree === undefined) return mul(TWO, front, besselk(order, argument));
  checkTermCount(degree);
  const terms = range(degree + 1).map((k) =>
    div(
      factorial(integer(degree + k)),
      mul(factorial(integer(k)), factorial(integer(degree - k)), pow(mul(TWO, argument), integer(k))),
    ),
  );
  return mul(
    ROOT_PI,
    pow(rootA, sub(order, HALF)),
    pow(s, mul(MINUS_HALF, add(order, HALF))),
    sum(terms),
    exp(neg(argument)),
  );
}

/** The auxiliary functions of the Fresnel integrals give the transforms of sin(a*t^2) and cos(a*t^2). */
const chirp =
  (isSine: boolean) =>
  ({ a, s }: Match) => {
    const [u, angle] = [div(s, sqrt(mul(TWO, PI, a))), div(square(s), mul(integer(4), a))];
    const [c, d] = [sub(HALF, fresnelc(u)), sub(HALF, fresnels(u))];
    const mixed = isSine
      ? add(mul(c, cos(angle)), mul(d, sin(angle)))
      : sub(mul(d, cos(angle)), mul(c, sin(angle)));
    return mul(sqrt(div(PI, mul(TWO, a))), mixed);
  };

const scaledExpint = (u: Expr) => mul(exp(u), expint(u));
const rootDecay = ({ a, s }: Match) =>
  div(mul(ROOT_PI, scaledErfc(div(a, mul(integer(-2), sqrt(s))))), sqrt(s));
const diffused = ({ a, s }: Match) => exp(mul(integer(-2), a, sqrt(s)));
const ofOrder = (order: Expr, image: Entry[2]) => (match: Match) =>
  equal(match.order, order) ? image(match) : undefined;

/** The transform of a/(t^2 + a^2) is this at a*s. */
export function auxiliarySine(u: Expr): Expr {
  return add(mul(cosint(u), sin(u)), mul(sub(mul(HALF, PI), sinint(u)), cos(u)));
}

const ENTRIES: readonly Entry[] = [
  ...cylinderEntries(ONE, ['besselj', 'sin', 'cos']),
  ...cylinderEntries(MINUS_ONE, ['besseli', 'sinh', 'cosh']),
  ['exp', MINUS_ONE, negated(positive(essentialImage))],
  ['exp', HALF, at(MINUS_HALF, rootDecay)],
  ['exp', HALF, at(ZERO, (m) => div(add(ONE, mul(HALF, m.a, rootDecay(m))), m.s))],
  ['sin', TWO, at(ZERO, positive(chirp(true)))],
  ['cos', TWO, at(ZERO, positive(chirp(false)))],
  ['erf', HALF, at(ZERO, ({ a, s }) => div(a, mul(s, sqrt(add(s, square(a))))))],
  ['erf', HALF, at(MINUS_HALF, ({ a, s }) => div(mul(TWO, atan(div(a, sqrt(s)))), mul(ROOT_PI, sqrt(s))))],
  ['erfi', HALF, at(ZERO, ({ a, s }) => div(a, mul(s, sqrt(sub(s, square(a))))))],
  ['erfc', HALF, at(ZERO, ({ a, s }) => div(sub(ONE, div(a, sqrt(add(s, square(a))))), s))],
  [
    'erf',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => div(scaledErfc(div(s, mul(TWO, a))), s)),
    ),
  ],
  [
    'erfc',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => div(sub(ONE, scaledErfc(div(s, mul(TWO, a)))), s)),
    ),
  ],
  [
    'erfc',
    MINUS_HALF,
    at(
      ZERO,
      positive((m) => div(diffused(m), m.s)),
    ),
  ],
  [
    'erf',
    MINUS_HALF,
    at(
      ZERO,
      positive((m) => div(sub(ONE, diffused(m)), m.s)),
    ),
  ],
  ['sinint', ONE, at(ZERO, ({ a, s }) => div(atan(div(a, s)), s))],
  ['ssinint', ONE, at(ZERO, ({ a, s }) => div(sub(atan(div(a, s)), mul(HALF, PI)), s))],
  ['sinhint', ONE, at(ZERO, ({ a, s }) => div(atanh(div(a, s)), s))],
  [
    'cosint',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => div(log(add(ONE, square(div(s, a)))), mul(integer(-2), s))),
    ),
  ],
  [
    'coshint',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => div(log(sub(square(div(s, a)), ONE)), mul(integer(-2), s))),
    ),
  ],
  [
    'expint',
    ONE,
    at(
      ZERO,
      ofOrder(
        ONE,
        positive(({ a, s }) => div(log(add(ONE, div(s, a))), s)),
      ),
    ),
  ],
  [
    'ei',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => neg(div(log(sub(div(s, a), ONE)), s))),
    ),
  ],
  ['ei', ONE, at(ZERO, negated(positive(({ a, s }) => neg(div(log(add(div(s, a), ONE)), s)))))],
  [
    'igamma',
    ONE,
    at(
      ZERO,
      positive(({ a, s, order }) =>
        div(mul(gamma(order), sub(ONE, pow(add(ONE, div(s, a)), neg(order)))), s),
      ),
    ),
  ],
  [
    'atan',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => div(auxiliarySine(div(s, a)), s)),
    ),
  ],
  [
    'bessely',
    ONE,
    at(
      ZERO,
      ofOrder(
        ZERO,
        positive(({ a, s }) =>
          div(mul(integer(-2), asinh(div(s, a))), mul(PI, sqrt(add(square(s), square(a))))),
        ),
      ),
    ),
  ],
  [
    'besselk',
    ONE,
    at(
      ZERO,
      ofOrder(
        ZERO,
        positive(({ a, s }) => div(acosh(div(s, a)), sqrt(sub(square(s), square(a))))),
      ),
    ),
  ],
  [
    'besselk',
    HALF,
    at(
      ZERO,
      ofOrder(
        ZERO,
        positive(({ a, s }) => div(scaledExpint(div(square(a), mul(integer(4), s))), mul(TWO, s))),
      ),
    ),
  ],
  ['dawson', HALF, at(ZERO, ({ a, s }) => div(mul(a, ROOT_PI), mul(TWO, sqrt(s), add(s, square(a)))))],
  [
    'expint',
    ONE,
    at(
      ZERO,
      positive(({ a, s, order }) =>
        isWholeNumber(order)
          ? undefined
          : div(hypergeom(list(ONE, order), list(add(order, ONE)), neg(div(s, a))), mul(a, order)),
      ),
    ),
  ],
  ['laguerreL', ONE, at(ZERO, ({ a, s, order }) => div(pow(sub(s, a), order), pow(s, add(order, ONE))))],
  [
    'tanh',
    ONE,
    at(
      ZERO,
      positive(({ a, s }) => sub(div(alternating(div(s, mul(TWO, a))), a), reciprocal(s))),
    ),
  ],
];

/** The sum of (-1)^k/(u + k). */
export function alternating(u: Expr): Expr {
  return mul(HALF, sub(psi(mul(HALF, add(u, ONE))), psi(mul(HALF, u))));
}

export function callImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
  if (f.kind !== 'call' || f.fn.isAbstract || f.args.length < 1 || f.args.length > 2) return undefined;
  const order = f.args.length === 2 ? f.args[0] : ONE;
  const argument = dependsOn(order, t) ? undefined : asMonomial(f.args[f.args.length - 1], t, context);
  for (const [name, degree, image] of ENTRIES) {
    const found =
      name === f.fn.name &&
      argument &&
      equal(degree, argument.power) &&
      image({ a: argument.scale, p, s, order, context });
    if (found) return found;
  }
  return undefined;
}
