/** Isolating the unknown: undoing, from the outside in, what was done to it. */

import { normal } from '../algebra/index.ts';
import { allRootsOf } from '../algebra/roots/binomial.ts';
import { expandLogarithms } from '../algebra/simplify/index.ts';
import {
  add,
  asSmallInteger,
  type Call,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  HALF,
  I,
  integer,
  isCall,
  isOne,
  isReal,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  PI,
  type Power,
  pow,
  reciprocal,
  splitFactors,
  splitTerms,
  sub,
  TWO,
  ZERO,
} from '../expr/index.ts';
import {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atanh,
  cos,
  cosh,
  cot,
  coth,
  eq,
  exp,
  log,
  sin,
  sinh,
  tan,
  tanh,
} from '../functions/index.ts';
import { erfcinv, erfinv } from '../functions/special/index.ts';
import { allResults } from '../number/lists.ts';
import { alternatives, type Candidates, type Method, recorded, type Search } from './search.ts';

/** The values of u for which f(u) = c, given a whole number k that counts periods. */
type Inverse = (c: Expr, k: () => Expr) => Expr[];

const isUnit = (c: Expr) => isOne(c) || equal(c, MINUS_ONE);
const periodic = (period: Expr, k: () => Expr, ...values: Expr[]) => {
  const shift = mul(period, k());
  return values.map((value) => add(value, shift));
};
const TURN = mul(TWO, PI);
const IMAGINARY_TURN = mul(TURN, I);

const INVERSES = new Map<string, Inverse>([
  ['exp', (c, k) => (isZero(c) ? [] : periodic(IMAGINARY_TURN, k, log(c)))],
  [
    'sin',
    (c, k) =>
      isZero(c)
        ? periodic(PI, k, ZERO)
        : periodic(TURN, k, asin(c), ...(isUnit(c) ? [] : [sub(PI, asin(c))])),
  ],
  [
    'cos',
    (c, k) =>
      isZero(c)
        ? periodic(PI, k, mul(HALF, PI))
        : periodic(TURN, k, acos(c), ...(isUnit(c) ? [] : [neg(acos(c))])),
  ],
  ['tan', (c, k) => periodic(PI, k, atan(c))],
  ['cot', (c, k) => periodic(PI, k, isZero(c) ? mul(HALF, PI) : atan(reciprocal(c)))],
  [
    'sinh',
    (c, k) =>
      isZero(c)
        ? periodic(mul(PI, I), k, ZERO)
        : periodic(IMAGINARY_TURN, k, asinh(c), sub(mul(PI, I), asinh(c))),
  ],
  ['cosh', (c, k) => periodic(IMAGINARY_TURN, k, acosh(c), neg(acosh(c)))],
  ['tanh', (c, k) => periodic(mul(PI, I), k, atanh(c))],
  ['coth', (c, k) => periodic(mul(PI, I), k, isZero(c) ? mul(HALF, PI, I) : atanh(reciprocal(c)))],
  ['log', (c) => [exp(c)]],
  ['asin', (c) => [sin(c)]],
  ['acos', (c) => [cos(c)]],
  ['atan', (c) => [tan(c)]],
  ['acot', (c) => [cot(c)]],
  ['asinh', (c) => [sinh(c)]],
  ['acosh', (c) => [cosh(c)]],
  ['atanh', (c) => [tanh(c)]],
  ['acoth', (c) => [coth(c)]],
  ['abs', (c) => (isZero(c) ? [c] : [c, neg(c)])],
  ['lambertw', (c) => [mul(c, exp(c))]],
  ['erf', (c) => [erfinv(c)]],
  ['erfc', (c) => [erfcinv(c)]],
]);

/** These repeat only off the real line. */
const IMAGINARY_PERIOD = ['exp', 'sinh', 'cosh', 'tanh', 'coth'];

/** One layer undone: the inner part, and the values that it must take. */
interface Peeled {
  readonly inner: Expr;
  readonly values: readonly Expr[];
}

/** Undefined if the unknown is not inside a single part of the left side, or the function has no inverse here. */
function peel(left: Expr, right: Expr, search: Search): Peeled | undefined {
  const { x } = search;
  if (left.kind === 'sum') {
    const { constant, dependent } = splitTerms(left, x);
    return isZero(constant) || dependent.kind === 'sum'
      ? undefined
      : { inner: dependent, values: [sub(right, constant)] };
  }
  if (left.kind === 'product') {
    const { constant, dependent } = splitFactors(left, x);
    return isOne(constant) ? undefined : { inner: dependent, values: [div(right, constant)] };
  }
  if (left.kind === 'power') return peelPower(left, right, search);
  return left.kind === 'call' ? peelCall(left, right, search) : undefined;
}

function peelCall(left: Call, right: Expr, { x, turns, coversTurn, context }: Search): Peeled | undefined {
  const inner = left.args[left.args.length - 1];
  const inverse = left.fn.isAbstract ? undefined : INVERSES.get(left.fn.name);
  if (!inverse || left.args.slice(0, -1).some((arg) => dependsOn(arg, x))) return undefined;
  const isOnce = IMAGINARY_PERIOD.includes(left.fn.name) && isReal(inner, context.assumptions);
  const values = inverse(right, isOnce ? () => ZERO : turns);
  const isHalfTurn =
    ['tan', 'cot'].includes(left.fn.name) || (['sin', 'cos'].includes(left.fn.name) && isZero(right));
  return { inner, values: coversTurn && isHalfTurn ? [...values, add(values[0], PI)] : values };
}

function peelPower({ base, exponent }: Power, right: Expr, search: Search): Peeled | undefined {
  const { x, context } = search;
  if (dependsOn(exponent, x)) {
    if (dependsOn(base, x)) return undefined;
    const logarithms = peel(exp(mul(exponent, log(base))), right, search);
    const inPrimes = (value: Expr) => normal(expandLogarithms(div(value, log(base)), context, true), context);
    const shorter = (value: Expr) =>
      [div(value, log(base)), inPrimes(value)].reduce((a, b) => (b.size < a.size ? b : a));
    return logarithms && isCall(exp(mul(exponent, log(base))), 'exp')
      ? { inner: exponent, values: logarithms.values.map(shorter) }
      : undefined;
  }
  if (isZero(right)) return { inner: base, values: [ZERO] };
  if (exponent.kind !== 'rational') return { inner: base, values: [pow(right, reciprocal(exponent))] };
  // u^(p/q) = c gives u^p = c^q, whose p roots are all candidates.
  const degree = asSmallInteger(integer(exponent.num < 0n ? -exponent.num : exponent.num));
  const raised = pow(right, integer(exponent.num < 0n ? -exponent.den : exponent.den));
  if (degree === undefined || (degree > LARGEST_LISTED_DEGREE && !isWholeNumber(exponent))) {
    return { inner: base, values: [pow(right, reciprocal(exponent))] };
  }
  return { inner: base, values: degree === 1 ? [raised] : allRootsOf(raised, degree, context) };
}

/** Of the many roots of x^2.718 = c, only the principal one and its neighbours can pass the check. */
const LARGEST_LISTED_DEGREE = 24;

/** Undoes layers for as long as that is possible, and hands what is left to the other methods. */
function isolate(left: Expr, right: Expr, search: Search): Candidates {
  if (equal(left, search.x)) return [right];
  const peeled = peel(left, right, search);
  if (!peeled) return search.solve(sub(left, right));
  const { inner, values } = peeled;
  const heading = () => ({
    rule: 'solve.isolate',
    before: eq(left, right),
    details: { equation: alternatives(inner, values) },
  });
  const finite = values.filter((value) => !(value.flags & Flag.nonFinite));
  return recorded(search, heading, () => allResults(finite, (value) => isolate(inner, value, search)));
}

export const isolateUnknown: Method = (f, search) =>
  peel(f, ZERO, search) ? isolate(f, ZERO, search) : undefined;
