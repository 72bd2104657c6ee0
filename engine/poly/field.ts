/** Fields, for algorithms that are written once: on dense polynomials, and on matrices. */
import type { Budget } from '../number/budget.ts';
import { modulo } from '../number/integer.ts';
import * as Q from '../number/rational.ts';
import { invertModulo } from '../number/residues.ts';
import { divideExactly } from './divide.ts';
import * as F from './fraction.ts';
import { gcd, lcm } from './gcd/gcd.ts';
import { multiply } from './multiply.ts';
import * as P from './polynomial.ts';

export interface Field<T> {
  /** Algorithms over the field tick this. */
  readonly budget: Budget;
  readonly zero: T;
  readonly one: T;
  fromInteger(n: bigint): T;
  isZero(a: T): boolean;
  negate(a: T): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  /** Some gcd of dense polynomials, for a field in which Euclid's algorithm makes coefficients swell. */
  polynomialGcd?(a: readonly T[], b: readonly T[]): readonly T[];
}

export function rationalField(budget: Budget): Field<Q.Rational> {
  const cleared = (f: readonly Q.Rational[]) => clearDenominators(f.map(F.fromRational), 0, budget).num;
  return {
    budget,
    zero: Q.ZERO,
    one: Q.ONE,
    fromInteger: (n) => Q.of(n),
    isZero: (a) => a.num === 0n,
    negate: Q.negate,
    add: Q.add,
    subtract: Q.subtract,
    multiply: Q.multiply,
    divide: Q.divide,
    polynomialGcd: (a, b) => P.toIntegers(gcd(cleared(a), cleared(b), budget), 0).map((n) => Q.of(n)),
  };
}

/** The integers from 0 to prime - 1. */
export function primeField(prime: bigint, budget: Budget): Field<bigint> {
  return {
    budget,
    zero: 0n,
    one: 1n,
    fromInteger: (n) => modulo(n, prime),
    isZero: (a) => a === 0n,
    negate: (a) => (a === 0n ? a : prime - a),
    add: (a, b) => (a + b) % prime,
    subtract: (a, b) => (a < b ? a - b + prime : a - b),
    multiply: (a, b) => (a * b) % prime,
    divide: (a, b) => (a * invertModulo(b, prime)) % prime,
  };
}

/** Rational functions of any number of variables. */
export function fractionField(budget: Budget): Field<F.Fraction> {
  return {
    budget,
    zero: F.ZERO,
    one: F.ONE,
    fromInteger: (n) => F.fromPoly(P.constant(n)),
    isZero: F.isZero,
    negate: F.negate,
    add: (a, b) => F.add(a, b, budget),
    subtract: (a, b) => F.subtract(a, b, budget),
    multiply: (a, b) => F.multiply(a, b, budget),
    divide: (a, b) => F.divide(a, b, budget),
    polynomialGcd(a, b) {
      const fresh = P.degrees([...a, ...b].flatMap(({ num, den }) => [...num, ...den])).length;
      const [left, right] = [a, b].map((f) => clearDenominators(f, fresh, budget).num);
      return toDense(gcd(left, right, budget), fresh);
    },
  };
}

/** A sparse polynomial as a dense one in one variable, over the rational functions of the others. */
export function toDense(f: P.Poly, variable: number): F.Fraction[] {
  return P.coefficientsIn(f, variable).map(F.fromPoly);
}

/** The inverse of `toDense`: a polynomial in the variable, over a denominator that is free of it. */
export function clearDenominators(f: readonly F.Fraction[], variable: number, budget: Budget): F.Fraction {
  const den = f.reduce((common, entry) => lcm(common, entry.den, budget), P.ONE);
  const coefficients = f.map((entry) => multiply(entry.num, divideExactly(den, entry.den, budget), budget));
  return { num: P.fromCoefficients(coefficients, variable), den };
}
