/**
 * Laplace transforms of t^p times a function that is not elementary in the sense of `elementary.ts`
 * (Abramowitz and Stegun, chapter 29). A parameter of unknown sign is taken to be where the integral converges.
 */

import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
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
  differentiate,
  erf,
  exp,
  factorial,
  gamma,
  log,
  refine,
  sin,
} from '../../functions/index.ts';
import { range } from '../../functions/special/common.ts';
import {
  besselk,
  beta,
  cosint,
  erfc,
  erfi,
  expint,
  fresnelc,
  fresnels,
  igamma,
  psi,
  sinint,
} from '../../functions/special/index.ts';
import { knownSign, likelySign, type Problem } from '../problem.ts';
import { asMonomial, asQuadratic, checkTermCount, scaleOf } from '../shapes.ts';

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
const ROOT_PI = sqrt(PI);

/** An entry that holds for one power of t. */
const at = (power: Expr, image: Entry[2]) => (match: Match) =>
  equal(match.p, power) ? image(match) : undefined;
const positive = (image: Entry[2]) => (match: Match) =>
  likelySign(match.a, match.context) === 1 ? image(match) : undefined;
const negated = (image: Entry[2]) => (match: Match) => image({ ...match, a: neg(match.a) });
const scaledErfc = (u: Expr) => mul(exp(square(u)), erfc(u));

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

const rootDecay = ({ a, s }: Match) =>
  div(mul(ROOT_PI, scaledErfc(div(a, mul(integer(-2), sqrt(s))))), sqrt(s));
const diffused = ({ a, s }: Match) => exp(mul(integer(-2), a, sqrt(s)));
const ofOrder = (order: Expr, image: Entry[2]) => (match: Match) =>
  equal(match.order, order) ? image(match) : undefined;

/** The transform of a/(t^2 + a^2) is this at a*s. */
function auxiliarySine(u: Expr): Expr {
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
function alternating(u: Expr): Expr {
  return mul(HALF, sub(psi(mul(HALF, add(u, ONE))), psi(mul(HALF, u))));
}

function callImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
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

/** A factor log(t) is a derivative in the exponent of t. */
function logarithmImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
  const [base, count] = [baseOf(f), asSmallInteger(exponentOf(f)) ?? 0];
  const argument = isCall(base, 'log') && count > 0 && asMonomial(base.args[0], t, context);
  if (!argument || (knownSign(add(p, ONE), context) ?? 1) <= 0) return undefined;
  const v = freshSymbol('v', f, p, s);
  const slope = add(log(argument.scale), mul(argument.power, sub(psi(v), log(s))));
  checkTermCount(count);
  const moment = range(count).reduce<Expr>(
    (m) => add(mul(m, slope), mul(argument.power, differentiate(m, v, context))),
    ONE,
  );
  return substitute(div(mul(gamma(v), moment), pow(s, v)), v, add(p, ONE));
}

/** Powers and logarithms of a line that is positive from 0 on, and the reciprocal of t^2 + a^2. */
function shiftedImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const [base, exponent] = isCall(f, 'log') ? [f.args[0], undefined] : [baseOf(f), exponentOf(f)];
  if (exponent && dependsOn(exponent, t)) return undefined;
  const line = asLinear(base, t);
  if (line && [line.slope, line.intercept].every((c) => likelySign(c, context) === 1)) {
    const u = div(mul(line.intercept, s), line.slope);
    if (!exponent) return div(add(log(line.intercept), mul(exp(u), expint(u))), s);
    const order = add(exponent, ONE);
    if (isWholeNumber(order))
      return div(mul(pow(line.intercept, order), exp(u), expint(neg(exponent), u)), line.slope);
    return div(mul(pow(line.slope, exponent), exp(u), igamma(order, u)), pow(s, order));
  }
  const quadratic = exponent && equal(exponent, MINUS_ONE) ? asQuadratic(base, problem) : undefined;
  if (!quadratic || !isZero(quadratic.centre) || knownSign(quadratic.offset, context) !== 1) return undefined;
  const a = refine(sqrt(quadratic.offset), context.assumptions);
  return div(auxiliarySine(mul(a, s)), mul(a, quadratic.leading));
}

function gaussianImage(f: Expr, problem: Problem): Expr | undefined {
  const quadratic = isCall(f, 'exp') && asQuadratic(f.args[0], problem);
  if (!quadratic || likelySign(quadratic.leading, problem.context) !== -1) return undefined;
  const a = refine(sqrt(neg(quadratic.leading)), problem.context.assumptions);
  const u = sub(div(problem.y, mul(TWO, a)), mul(a, quadratic.centre));
  return div(mul(ROOT_PI, substitute(f, problem.x, ZERO), scaledErfc(u)), mul(TWO, a));
}

/** Functions of an exponential, which the substitution u = exp(-r*t) turns into gamma and beta integrals. */
function nestedImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  if (f.kind === 'power' && isCall(f.base, 'cosh') && equal(f.exponent, MINUS_ONE)) {
    const a = scaleOf(f.base.args[0], ONE, problem);
    return a && knownSign(a, context) === 1 ? div(alternating(div(add(s, a), mul(TWO, a))), a) : undefined;
  }
  const { constant, dependent } = splitTerms(isCall(f, 'exp') ? f.args[0] : baseOf(f), t);
  const { constant: c, dependent: inner } = splitFactors(dependent, t);
  const rate = isCall(inner, 'exp') ? scaleOf(inner.args[0], ONE, problem) : undefined;
  const direction = rate && likelySign(rate, context);
  if (!rate || !direction || dependsOn(exponentOf(f), t)) return undefined;
  const r = mul(integer(direction), rate);
  const q = div(s, r);
  if (isCall(f, 'exp')) {
    if (likelySign(c, context) !== -1) return undefined;
    const a = neg(c);
    const image =
      direction > 0 ? mul(pow(a, q), igamma(neg(q), a)) : div(sub(gamma(q), igamma(q, a)), pow(a, q));
    return div(mul(exp(constant), image), r);
  }
  const exponent = exponentOf(f);
  if (equal(c, constant) && equal(exponent, MINUS_ONE))
    return div(alternating(direction > 0 ? add(q, ONE) : q), mul(c, r));
  if (!equal(c, neg(constant)) || likelySign(add(exponent, ONE), context) !== 1) return undefined;
  return div(
    mul(
      pow(direction > 0 ? c : constant, exponent),
      beta(direction > 0 ? sub(q, exponent) : q, add(exponent, ONE)),
    ),
    r,
  );
}

/** The transform of t^p*f, if the table has it. */
export function tabledImage(f: Expr, p: Expr, problem: Problem): Expr | undefined {
  return (
    callImage(f, p, problem) ??
    logarithmImage(f, p, problem) ??
    (isZero(p)
      ? (shiftedImage(f, problem) ?? gaussianImage(f, problem) ?? nestedImage(f, problem))
      : undefined)
  );
}
