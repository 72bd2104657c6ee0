/**
 * Sparse polynomials over the integers, in variables numbered from 0.
 * Import as a namespace: `import * as P from './polynomial.ts'`.
 */
import { absolute, bitLength, gcd } from '../number/integer.ts';
import { checkLimit } from '../number/limits.ts';
import {
  compareMonomials,
  exponentOf,
  type Monomial,
  monomialDegree,
  multiplyMonomials,
  trimMonomial,
  withExponent,
} from './monomial.ts';

export interface Term {
  readonly monomial: Monomial;
  readonly coefficient: bigint;
}

/** Nonzero terms in descending lexicographic order. */
export type Poly = readonly Term[];

export const ZERO: Poly = [];
export const ONE: Poly = [{ monomial: [], coefficient: 1n }];

export function constant(coefficient: bigint): Poly {
  return coefficient === 0n ? ZERO : [{ monomial: [], coefficient }];
}

export function variable(index: number, exponent = 1): Poly {
  return [{ monomial: withExponent([], index, exponent), coefficient: 1n }];
}

/** The sum of terms given in any order. */
export function fromTerms(terms: readonly Term[]): Poly {
  let descending = 1;
  while (
    descending < terms.length &&
    compareMonomials(terms[descending - 1].monomial, terms[descending].monomial) >= 0
  )
    descending++;
  const sorted =
    descending < terms.length ? terms.toSorted((a, b) => compareMonomials(b.monomial, a.monomial)) : terms;
  const result: Term[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    let { monomial, coefficient } = sorted[start];
    while (end < sorted.length && compareMonomials(monomial, sorted[end].monomial) === 0)
      coefficient += sorted[end++].coefficient;
    if (coefficient !== 0n) result.push(end === start + 1 ? sorted[start] : { monomial, coefficient });
  }
  return result;
}

export function isZero(f: Poly): boolean {
  return f.length === 0;
}

export function isConstant(f: Poly): boolean {
  return f.length === 0 || f[0].monomial.length === 0;
}

export function isOne(f: Poly): boolean {
  return f.length === 1 && isConstant(f) && f[0].coefficient === 1n;
}

export function equal(a: Poly, b: Poly): boolean {
  const same = (term: Term, k: number) =>
    term.coefficient === b[k].coefficient && compareMonomials(term.monomial, b[k].monomial) === 0;
  return a.length === b.length && a.every(same);
}

/** The coefficient of the first term, and so the value of a constant. */
export function leadingInteger(f: Poly): bigint {
  return f.length === 0 ? 0n : f[0].coefficient;
}

export function add(a: Poly, b: Poly): Poly {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const result: Term[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const order = compareMonomials(a[i].monomial, b[j].monomial);
    if (order !== 0) {
      result.push(order > 0 ? a[i++] : b[j++]);
      continue;
    }
    const { monomial } = a[i];
    const coefficient = a[i++].coefficient + b[j++].coefficient;
    if (coefficient !== 0n) result.push({ monomial, coefficient });
  }
  while (i < a.length) result.push(a[i++]);
  while (j < b.length) result.push(b[j++]);
  return result;
}

/** Replaces each coefficient, dropping those that become zero. */
export function mapCoefficients(f: Poly, change: (coefficient: bigint) => bigint): Poly {
  const result: Term[] = [];
  for (const term of f) {
    const coefficient = change(term.coefficient);
    if (coefficient !== 0n) result.push({ monomial: term.monomial, coefficient });
  }
  return result;
}

export function negate(f: Poly): Poly {
  return mapCoefficients(f, (coefficient) => -coefficient);
}

export function subtract(a: Poly, b: Poly): Poly {
  return add(a, negate(b));
}

export function scale(f: Poly, factor: bigint): Poly {
  return factor === 1n ? f : mapCoefficients(f, (coefficient) => coefficient * factor);
}

/** The divisor must divide every coefficient. */
export function divideByInteger(f: Poly, divisor: bigint): Poly {
  return divisor === 1n ? f : mapCoefficients(f, (coefficient) => coefficient / divisor);
}

/** The product f*by^times; with times = -1, the quotient by a monomial that divides f. */
export function shift(f: Poly, by: Monomial, times = 1): Poly {
  if (by.length === 0) return f;
  return f.map(({ monomial, coefficient }) => ({
    monomial: multiplyMonomials(monomial, by, times),
    coefficient,
  }));
}

/** The degree in one variable; -1 for the zero polynomial. */
export function degree(f: Poly, index: number): number {
  return f.reduce((most, term) => Math.max(most, exponentOf(term.monomial, index)), -1);
}

export function totalDegree(f: Poly): number {
  return f.reduce((most, term) => Math.max(most, monomialDegree(term.monomial)), -1);
}

/** The degree in each variable. */
export function degrees(f: Poly): Monomial {
  const most: number[] = [];
  for (const { monomial } of f) {
    for (let v = 0; v < monomial.length; v++)
      if (v === most.length || monomial[v] > most[v]) most[v] = monomial[v];
  }
  return most;
}

export function variablesOf(f: Poly): number[] {
  return degrees(f).flatMap((most, index) => (most > 0 ? [index] : []));
}

/** The bit length of the largest coefficient. */
export function heightBits(f: Poly): number {
  let most = 0n;
  for (const { coefficient } of f) if (absolute(coefficient) > most) most = absolute(coefficient);
  return bitLength(most);
}

/** The gcd of the coefficients, with the sign of the first. */
export function integerContent(f: Poly): bigint {
  let common = 0n;
  for (let k = 0; k < f.length && common !== 1n; k++) common = gcd(common, f[k].coefficient);
  return leadingInteger(f) < 0n ? -common : common;
}

/** Without its integer content, so with a positive first coefficient. */
export function primitive(f: Poly): Poly {
  return divideByInteger(f, integerContent(f));
}

/** The largest monomial that divides every term. */
export function monomialContent(f: Poly): Monomial {
  const least = f.at(-1)?.monomial.slice() ?? [];
  for (const { monomial } of f) {
    for (let v = 0; v < least.length; v++) least[v] = Math.min(least[v], exponentOf(monomial, v));
  }
  return trimMonomial(least);
}

/** The nonzero coefficients of the powers of one variable, by exponent. */
export function coefficientsByPower(f: Poly, index: number): Map<number, Poly> {
  const groups = new Map<number, Term[]>();
  for (const { monomial, coefficient } of f) {
    const term = { monomial: withExponent(monomial, index, 0), coefficient };
    const group = groups.get(exponentOf(monomial, index));
    if (group) group.push(term);
    else groups.set(exponentOf(monomial, index), [term]);
  }
  return groups;
}

/** All coefficients of the powers of one variable, from the constant term up. */
export function coefficientsIn(f: Poly, index: number): Poly[] {
  const length = degree(f, index) + 1;
  checkLimit('terms', length);
  const coefficients = new Array<Poly>(length).fill(ZERO);
  for (const [exponent, coefficient] of coefficientsByPower(f, index)) coefficients[exponent] = coefficient;
  return coefficients;
}

export function fromCoefficients(coefficients: readonly Poly[], index: number): Poly {
  return fromTerms(coefficients.flatMap((coefficient, k) => shift(coefficient, withExponent([], index, k))));
}

export function leadingCoefficient(f: Poly, index: number): Poly {
  const top = degree(f, index);
  const leading = f.filter((term) => exponentOf(term.monomial, index) === top);
  return shift(leading, withExponent([], index, top), -1);
}

/** The coefficients of a polynomial in one variable only, from the constant term up. */
export function toIntegers(f: Poly, index: number): bigint[] {
  return coefficientsIn(f, index).map(leadingInteger);
}

export function fromIntegers(coefficients: readonly bigint[], index: number): Poly {
  return coefficients
    .map((coefficient, k) => ({ monomial: withExponent([], index, k), coefficient }))
    .filter((term) => term.coefficient !== 0n)
    .reverse();
}

/** Replaces each monomial, as when variables are renumbered. */
export function mapMonomials(f: Poly, change: (monomial: Monomial) => Monomial): Poly {
  return fromTerms(f.map(({ monomial, coefficient }) => ({ monomial: change(monomial), coefficient })));
}

export function derivative(f: Poly, index: number): Poly {
  return f
    .filter((term) => exponentOf(term.monomial, index) > 0)
    .map(({ monomial, coefficient }) => ({
      monomial: withExponent(monomial, index, monomial[index] - 1),
      coefficient: coefficient * BigInt(monomial[index]),
    }));
}

/** Puts an integer for one variable. */
export function evaluate(f: Poly, index: number, value: bigint): Poly {
  const powers = [1n];
  return fromTerms(
    f.map(({ monomial, coefficient }) => {
      const exponent = exponentOf(monomial, index);
      powers[exponent] ??= value ** BigInt(exponent);
      return { monomial: withExponent(monomial, index, 0), coefficient: coefficient * powers[exponent] };
    }),
  );
}
