/**
 * Dense polynomials in one variable over any field (Bronstein, Symbolic Integration I, chapter 1).
 * Import as a namespace: `import * as D from './dense.ts'`.
 */
import { MathError } from '../number/errors.ts';
import type { Field } from './field.ts';

/** Coefficients from the constant term up, with no zeros at the end. Zero is the empty list. */
export type Dense<T> = readonly T[];

export function trim<T>(field: Field<T>, coefficients: readonly T[]): Dense<T> {
  const length = coefficients.findLastIndex((entry) => !field.isZero(entry)) + 1;
  return length === coefficients.length ? coefficients : coefficients.slice(0, length);
}

/** -1 for the zero polynomial. */
export function degree<T>(f: Dense<T>): number {
  return f.length - 1;
}

export function leading<T>(field: Field<T>, f: Dense<T>): T {
  return f.at(-1) ?? field.zero;
}

export function add<T>(field: Field<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  if (a.length < b.length) return add(field, b, a);
  return trim(
    field,
    a.map((entry, k) => (k < b.length ? field.add(entry, b[k]) : entry)),
  );
}

export function negate<T>(field: Field<T>, f: Dense<T>): Dense<T> {
  return f.map((entry) => field.negate(entry));
}

export function subtract<T>(field: Field<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  return add(field, a, negate(field, b));
}

export function scale<T>(field: Field<T>, f: Dense<T>, factor: T): Dense<T> {
  return field.isZero(factor) ? [] : f.map((entry) => field.multiply(entry, factor));
}

export function monic<T>(field: Field<T>, f: Dense<T>): Dense<T> {
  return f.length === 0 ? f : scale(field, f, field.divide(field.one, leading(field, f)));
}

export function multiply<T>(field: Field<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  if (a.length === 0 || b.length === 0) return [];
  const sums = new Array<T>(a.length + b.length - 1).fill(field.zero);
  for (let i = 0; i < a.length; i++) {
    if (field.isZero(a[i])) continue;
    field.budget.tick(b.length);
    for (let j = 0; j < b.length; j++) sums[i + j] = field.add(sums[i + j], field.multiply(a[i], b[j]));
  }
  return sums;
}

export function power<T>(field: Field<T>, f: Dense<T>, exponent: number): Dense<T> {
  if (exponent <= 1) return exponent === 0 ? [field.one] : f;
  const half = power(field, f, Math.floor(exponent / 2));
  const square = multiply(field, half, half);
  return exponent % 2 === 0 ? square : multiply(field, square, f);
}

export function divide<T>(
  field: Field<T>,
  a: Dense<T>,
  b: Dense<T>,
): { quotient: Dense<T>; remainder: Dense<T> } {
  if (b.length === 0) throw new MathError('Division by zero.');
  if (a.length < b.length) return { quotient: [], remainder: a };
  const top = degree(b);
  const inverse = field.divide(field.one, b[top]);
  const rest = a.slice();
  const quotient = new Array<T>(a.length - top).fill(field.zero);
  for (let k = quotient.length - 1; k >= 0; k--) {
    if (field.isZero(rest[k + top])) continue;
    field.budget.tick(b.length);
    quotient[k] = field.multiply(rest[k + top], inverse);
    for (let j = 0; j < top; j++)
      rest[k + j] = field.subtract(rest[k + j], field.multiply(quotient[k], b[j]));
  }
  return { quotient, remainder: trim(field, rest.slice(0, top)) };
}

export function quotient<T>(field: Field<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  return divide(field, a, b).quotient;
}

export function remainder<T>(field: Field<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  return divide(field, a, b).remainder;
}

export function derivative<T>(field: Field<T>, f: Dense<T>): Dense<T> {
  return trim(
    field,
    f.slice(1).map((entry, k) => field.multiply(entry, field.fromInteger(BigInt(k + 1)))),
  );
}

/** The polynomial outer(inner(x)). */
export function compose<T>(field: Field<T>, outer: Dense<T>, inner: Dense<T>): Dense<T> {
  return outer.reduceRight<Dense<T>>(
    (total, entry) => add(field, multiply(field, total, inner), [entry]),
    [],
  );
}

/** The monic greatest common divisor. */
export function gcd<T>(field: Field<T>, first: Dense<T>, second: Dense<T>): Dense<T> {
  if (field.polynomialGcd) return monic(field, field.polynomialGcd(first, second));
  let [a, b] = [first, second];
  while (b.length > 0) [a, b] = [b, monic(field, remainder(field, a, b))];
  return monic(field, a);
}

/** The monic gcd g, and s with s*a = g modulo b. Monic remainders keep the coefficients short. */
function halfExtendedGcd<T>(
  field: Field<T>,
  first: Dense<T>,
  second: Dense<T>,
): { gcd: Dense<T>; s: Dense<T> } {
  const normalized = (f: Dense<T>, s: Dense<T>) => {
    const inverse = f.length === 0 ? field.one : field.divide(field.one, leading(field, f));
    return { gcd: scale(field, f, inverse), s: scale(field, s, inverse) };
  };
  let [a, b] = [normalized(first, [field.one]), normalized(second, [])];
  while (b.gcd.length > 0) {
    if (b.gcd.length === 1) return b;
    const step = divide(field, a.gcd, b.gcd);
    [a, b] = [b, normalized(step.remainder, subtract(field, a.s, multiply(field, step.quotient, b.s)))];
  }
  return a;
}

/** The monic gcd, with s*a + t*b = gcd. */
export function extendedGcd<T>(
  field: Field<T>,
  a: Dense<T>,
  b: Dense<T>,
): { gcd: Dense<T>; s: Dense<T>; t: Dense<T> } {
  const half = halfExtendedGcd(field, a, b);
  const t = b.length === 0 ? [] : quotient(field, subtract(field, half.gcd, multiply(field, half.s, a)), b);
  return { ...half, t };
}

/** The inverse of f modulo another polynomial, or undefined if they have a common factor. */
export function invertModulo<T>(field: Field<T>, f: Dense<T>, modulus: Dense<T>): Dense<T> | undefined {
  const half = halfExtendedGcd(field, remainder(field, f, modulus), modulus);
  return half.gcd.length === 1 ? half.s : undefined;
}

/** Solves s*a + t*b = c with deg s < deg b, for nonzero b. The gcd of a and b must divide c. */
export function solveBezout<T>(
  field: Field<T>,
  a: Dense<T>,
  b: Dense<T>,
  c: Dense<T>,
): { s: Dense<T>; t: Dense<T> } {
  const half = halfExtendedGcd(field, a, b);
  const s = remainder(field, multiply(field, half.s, quotient(field, c, half.gcd)), b);
  return { s, t: quotient(field, subtract(field, c, multiply(field, s, a)), b) };
}

/** Yun's algorithm, for characteristic zero: monic coprime parts whose powers multiply to f made monic. */
export function squareFreeParts<T>(field: Field<T>, f: Dense<T>): { part: Dense<T>; multiplicity: number }[] {
  const parts: { part: Dense<T>; multiplicity: number }[] = [];
  let [rest, slope] = [f, derivative(field, f)];
  for (let multiplicity = 0; rest.length > 1; multiplicity++) {
    const part = gcd(field, rest, slope);
    if (multiplicity > 0 && part.length > 1) parts.push({ part, multiplicity });
    rest = quotient(field, rest, part);
    slope = subtract(field, quotient(field, slope, part), derivative(field, rest));
  }
  return parts;
}

/** By Euclid's algorithm. With parameters in the coefficients, the sparse `resultant` is faster. */
export function resultant<T>(field: Field<T>, first: Dense<T>, second: Dense<T>): T {
  let [a, b, result] = [first, second, field.one];
  while (a.length > 0 && b.length > 0) {
    const rest = remainder(field, a, b);
    const [factor] = power(field, [leading(field, b)], degree(a) - Math.max(0, degree(rest)));
    result = field.multiply(result, (degree(a) * degree(b)) % 2 === 0 ? factor : field.negate(factor));
    if (b.length === 1) return result;
    [a, b] = [b, rest];
  }
  return field.zero;
}

/** The field extended by a root of an irreducible polynomial. Its elements are remainders modulo that. */
export function extensionField<T>(field: Field<T>, minimal: Dense<T>): Field<Dense<T>> {
  const times = (a: Dense<T>, b: Dense<T>) => remainder(field, multiply(field, a, b), minimal);
  return {
    budget: field.budget,
    zero: [],
    one: [field.one],
    fromInteger: (n) => trim(field, [field.fromInteger(n)]),
    isZero: (a) => a.length === 0,
    negate: (a) => negate(field, a),
    add: (a, b) => add(field, a, b),
    subtract: (a, b) => subtract(field, a, b),
    multiply: times,
    divide(a, b) {
      const inverse = invertModulo(field, b, minimal);
      if (!inverse) throw new MathError('Division by zero.');
      return times(a, inverse);
    },
  };
}
