/**
 * Rational functions in several variables. Sums and products take gcds only of the parts that can cancel
 * (Henrici; Knuth, section 4.5.1). Import as a namespace: `import * as F from './fraction.ts'`.
 */
import type { Budget } from '../number/budget.ts';
import { MathError } from '../number/errors.ts';
import type { Rational } from '../number/rational.ts';
import { divideExactly } from './divide.ts';
import { gcd } from './gcd/gcd.ts';
import { multiply as times } from './multiply.ts';
import type { Poly } from './polynomial.ts';
import * as P from './polynomial.ts';
import { power as raise } from './power.ts';

/** In lowest terms over the integers; the denominator's first coefficient is positive. */
export interface Fraction {
  readonly num: Poly;
  readonly den: Poly;
}

export const ZERO: Fraction = { num: P.ZERO, den: P.ONE };
export const ONE: Fraction = { num: P.ONE, den: P.ONE };

export function fromPoly(num: Poly): Fraction {
  return { num, den: P.ONE };
}

export function fromRational({ num, den }: Rational): Fraction {
  return { num: P.constant(num), den: P.constant(den) };
}

/** The value of a constant, and undefined for anything else. */
export function toRational({ num, den }: Fraction): Rational | undefined {
  return P.isConstant(num) && P.isConstant(den)
    ? { num: P.leadingInteger(num), den: P.leadingInteger(den) }
    : undefined;
}

function signed(num: Poly, den: Poly): Fraction {
  if (P.isZero(den)) throw new MathError('Division by zero.');
  return P.leadingInteger(den) < 0n ? { num: P.negate(num), den: P.negate(den) } : { num, den };
}

export function of(num: Poly, den: Poly, budget: Budget): Fraction {
  const common = gcd(num, den, budget);
  return signed(divideExactly(num, common, budget), divideExactly(den, common, budget));
}

export function isZero(f: Fraction): boolean {
  return P.isZero(f.num);
}

export function equal(a: Fraction, b: Fraction): boolean {
  return P.equal(a.num, b.num) && P.equal(a.den, b.den);
}

export function negate(f: Fraction): Fraction {
  return { num: P.negate(f.num), den: f.den };
}

export function add(a: Fraction, b: Fraction, budget: Budget): Fraction {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (P.equal(a.den, b.den)) return of(P.add(a.num, b.num), a.den, budget);
  const common = gcd(a.den, b.den, budget);
  const [restA, restB] = [divideExactly(a.den, common, budget), divideExactly(b.den, common, budget)];
  const { num, den } = of(P.add(times(a.num, restB, budget), times(b.num, restA, budget)), common, budget);
  return { num, den: times(times(restA, den, budget), restB, budget) };
}

export function subtract(a: Fraction, b: Fraction, budget: Budget): Fraction {
  return add(a, negate(b), budget);
}

export function multiply(a: Fraction, b: Fraction, budget: Budget): Fraction {
  if (isZero(a) || isZero(b)) return ZERO;
  const [left, right] = [of(a.num, b.den, budget), of(b.num, a.den, budget)];
  return { num: times(left.num, right.num, budget), den: times(left.den, right.den, budget) };
}

function invert(f: Fraction): Fraction {
  return signed(f.den, f.num);
}

export function divide(a: Fraction, b: Fraction, budget: Budget): Fraction {
  return multiply(a, invert(b), budget);
}

export function power(f: Fraction, exponent: number, budget: Budget): Fraction {
  if (exponent < 0) return power(invert(f), -exponent, budget);
  return { num: raise(f.num, exponent, budget), den: raise(f.den, exponent, budget) };
}
