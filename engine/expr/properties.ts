/**
 * What can be told cheaply about a value from the assumptions, by interval arithmetic. Every answer is
 * one-sided: `false` and `undefined` mean "not known", never "known not to be".
 */
import type { Rational } from '../number/rational.ts';
import type { Assumptions } from './assumptions.ts';
import { asGaussian } from './gaussian.ts';
import {
  absoluteInterval,
  addIntervals,
  around,
  between,
  type Interval,
  intersect,
  intervalSign,
  isShort,
  monotonicImage,
  multiplyIntervals,
  NONNEGATIVE,
  negateInterval,
  POSITIVE,
  REALS,
} from './interval.ts';
import {
  divideNumbers,
  isNumber,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  numberToDouble,
  ONE,
  signOfNumber,
  ZERO,
} from './numbers.ts';
import { equal } from './order.ts';
import { leadingCoefficient, termsOf } from './parts.ts';
import { mul } from './product.ts';
import { add, sum } from './sum.ts';
import { children } from './traverse.ts';
import { type ConstantName, type Expr, Flag, type NumberExpr, type Power } from './types.ts';

const REAL_CONSTANTS: Partial<Record<ConstantName, number>> = {
  pi: Math.PI,
  eulergamma: 0.5772156649015329,
  catalan: 0.915965594177219,
  eps: Number.EPSILON,
};

/** Past this size an expression is not examined: the answer is rarely known, and must come quickly. */
const LARGEST_EXAMINED = 5000;

/** An interval that holds the value, or undefined unless the value is known to be real. */
export function boundsOf(e: Expr, assumptions: Assumptions): Interval | undefined {
  if (e.size > LARGEST_EXAMINED) return undefined;
  const structural = structuralBounds(e, assumptions);
  if (assumptions.facts.length === 0 || !(e.flags & Flag.symbol)) return structural;
  const assumed = assumedBounds(e, assumptions);
  return structural && assumed ? intersect(structural, assumed) : (structural ?? assumed);
}

function structuralBounds(e: Expr, assumptions: Assumptions): Interval | undefined {
  switch (e.kind) {
    case 'rational':
    case 'float':
      return boundsOfNumber(e);
    case 'constant': {
      const value = REAL_CONSTANTS[e.name];
      return value === undefined ? undefined : around(value);
    }
    case 'symbol':
      return undefined;
    case 'sum':
      return boundsOfAll(e.terms, assumptions)?.reduce(addIntervals);
    case 'product':
      return boundsOfAll(children(e), assumptions)?.reduce(multiplyIntervals);
    case 'power':
      return boundsOfPower(e, assumptions);
    case 'call': {
      const args = e.fn.bounds && boundsOfAll(e.args, assumptions);
      return (args && e.fn.bounds?.(args)) ?? e.fn.range;
    }
  }
}

function boundsOfAll(parts: readonly Expr[], assumptions: Assumptions): Interval[] | undefined {
  const all: Interval[] = [];
  for (const part of parts) {
    const bounds = boundsOf(part, assumptions);
    if (!bounds) return undefined;
    all.push(bounds);
  }
  return all;
}

function boundsOfNumber(n: NumberExpr): Interval {
  const x = numberToDouble(n);
  if (
    isZero(n) ||
    (n.kind === 'rational' && n.den <= 1024n && Number.isFinite(x) && isShort(x) && isDyadic(n))
  ) {
    return between(x, x);
  }
  return intersect(around(x), signOfNumber(n) > 0 ? POSITIVE : negateInterval(POSITIVE));
}

function isDyadic({ den }: Rational): boolean {
  return (den & (den - 1n)) === 0n;
}

function boundsOfPower({ base, exponent }: Power, assumptions: Assumptions): Interval | undefined {
  const [inner, powers] = boundsOfAll([base, exponent], assumptions) ?? [];
  if (!inner) return undefined;
  const isBaseNonzero = intervalSign(inner) !== undefined || isAssumedNonzero(base, assumptions);
  if (isWholeNumber(exponent)) {
    const n = Number(exponent.num);
    const magnitude = powerOfMagnitude(absoluteInterval(inner), (x) => x ** n, isBaseNonzero);
    if (exponent.num % 2n === 0n || inner.low >= 0) return magnitude;
    if (inner.high <= 0) return negateInterval(magnitude);
    return n > 0 ? monotonicImage(inner, (x) => x ** n, -1, 1) : REALS;
  }
  if (inner.low < 0) return isInteger(exponent, assumptions) ? REALS : undefined;
  const logarithm = monotonicImage(inner, Math.log, 0, 1);
  const magnitude = monotonicImage(multiplyIntervals(logarithm, powers), Math.exp, 0, -Infinity);
  return isBaseNonzero ? intersect(magnitude, POSITIVE) : between(Math.max(magnitude.low, 0), magnitude.high);
}

function powerOfMagnitude(a: Interval, f: (x: number) => number, isNonzero: boolean): Interval {
  // Math.abs turns an end of -0 into 0, whose negative powers are +Infinity.
  const image = monotonicImage(a, (x) => f(Math.abs(x)), 0, 1, Infinity);
  return intersect(image, isNonzero ? POSITIVE : NONNEGATIVE);
}

/** e as scale*subject + offset, where the subject has the form that facts are about. */
export function splitSubject(e: Expr): { scale: NumberExpr; subject: Expr; offset: Expr } {
  const terms = termsOf(e);
  const varying = terms.length === 1 ? e : sum(terms.filter((term) => term.flags & Flag.symbol));
  const scale = leadingCoefficient(varying);
  const subject = scale === ONE ? varying : mul(divideNumbers(ONE, scale), varying);
  return { scale, subject, offset: sum(terms.filter((term) => !(term.flags & Flag.symbol))) };
}

/** The bound is moved exactly before it is rounded, so that x > 1/3 shows 3*x - 1 to be positive. */
function assumedBounds(e: Expr, assumptions: Assumptions): Interval | undefined {
  const { scale, subject, offset } = splitSubject(e);
  let bounds: Interval | undefined;
  for (const fact of assumptions.facts) {
    if (fact.kind === 'differs' || !equal(fact.subject, subject)) continue;
    if (!isReal(offset, assumptions)) return undefined;
    bounds ??= REALS;
    if (fact.kind !== 'above' && fact.kind !== 'below') continue;
    const { low, high } = boundsOf(add(mul(scale, fact.bound), offset), assumptions) ?? REALS;
    const isLower = (fact.kind === 'above') === signOfNumber(scale) > 0;
    bounds = intersect(
      bounds,
      isLower ? between(low, Infinity, fact.strict) : between(-Infinity, high, fact.strict),
    );
  }
  return bounds && e.kind === 'symbol' && isInteger(e, assumptions) ? wholeNumbersIn(bounds) : bounds;
}

function wholeNumbersIn({ low, high, lowOpen, highOpen }: Interval): Interval {
  return between(
    lowOpen ? Math.floor(low) + 1 : Math.ceil(low),
    highOpen ? Math.ceil(high) - 1 : Math.floor(high),
  );
}

function isAssumedNonzero(e: Expr, { facts }: Assumptions): boolean {
  if (!(e.flags & Flag.symbol) || facts.length === 0) return false;
  const { scale, subject, offset } = splitSubject(e);
  return facts.some(
    (fact) =>
      fact.kind === 'differs' && equal(fact.subject, subject) && isZero(add(mul(scale, fact.from), offset)),
  );
}

export function isReal(e: Expr, assumptions: Assumptions): boolean {
  return isNumber(e) || boundsOf(e, assumptions) !== undefined;
}

/** 1 or -1 for a value known to be positive or negative, and 0 for the number zero. */
export function signOf(e: Expr, assumptions: Assumptions): -1 | 0 | 1 | undefined {
  if (isNumber(e)) return signOfNumber(e);
  const bounds = boundsOf(e, assumptions);
  if (!bounds) return undefined;
  const isOneSided = bounds.low >= 0 || bounds.high <= 0;
  return (
    intervalSign(bounds) ??
    (isOneSided && isAssumedNonzero(e, assumptions) ? (bounds.low >= 0 ? 1 : -1) : undefined)
  );
}

export function isPositive(e: Expr, assumptions: Assumptions): boolean {
  return signOf(e, assumptions) === 1;
}

export function isNegative(e: Expr, assumptions: Assumptions): boolean {
  return signOf(e, assumptions) === -1;
}

export function isNonnegative(e: Expr, assumptions: Assumptions): boolean {
  return (boundsOf(e, assumptions)?.low ?? -1) >= 0;
}

export function isNonpositive(e: Expr, assumptions: Assumptions): boolean {
  return (boundsOf(e, assumptions)?.high ?? 1) <= 0;
}

export function isNonzero(e: Expr, assumptions: Assumptions): boolean {
  if (signOf(e, assumptions) || isAssumedNonzero(e, assumptions)) return true;
  if (e.flags & Flag.nonFinite) return false;
  if (e.kind === 'product') return e.factors.every((factor) => isNonzero(factor, assumptions));
  if (e.kind === 'power') return isNonzero(e.base, assumptions);
  return e.kind === 'call' ? e.fn.isExponential === true : !isZero(asGaussian(e)?.im ?? ZERO);
}

export function isInteger(e: Expr, assumptions: Assumptions): boolean {
  if (isNumber(e)) return isWholeNumber(e);
  if (assumptions.facts.some((fact) => fact.kind === 'integer' && equal(fact.subject, e))) return true;
  const allWhole = () => children(e).every((child) => isInteger(child, assumptions));
  switch (e.kind) {
    case 'sum':
    case 'product':
      return allWhole();
    case 'power':
      return allWhole() && (e.base === MINUS_ONE || isNonnegative(e.exponent, assumptions));
    case 'call':
      if (e.fn.integerOn === 'reals') return e.args.every((arg) => isReal(arg, assumptions));
      return e.fn.integerOn === 'integers' && allWhole();
    default:
      return false;
  }
}
