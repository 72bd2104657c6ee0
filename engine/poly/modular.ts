/**
 * Dense polynomials in one variable modulo a prime below 2^26, where a product of two residues is exact
 * in a double. Import as a namespace: `import * as M from './modular.ts'`.
 */
import type { Budget } from '../number/budget.ts';

/** Residues from the constant term up, with no zeros at the end. */
export type Residues = readonly number[];

export interface Modulus {
  readonly prime: number;
  readonly budget: Budget;
}

export const PRIME_BOUND = 2 ** 26;

/** Several times faster than `%` on doubles, and never negative. */
export function reduce(n: number, prime: number): number {
  return n - Math.floor(n / prime) * prime;
}

export function residueOf(n: bigint, prime: number): number {
  const near = Number(n);
  return reduce(Math.abs(near) < 2 ** 52 ? near : Number(n % BigInt(prime)), prime);
}

export function invert(n: number, prime: number): number {
  let [a, b, u, v] = [n, prime, 1, 0];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    const rest = a - quotient * b;
    const next = u - quotient * v;
    a = b;
    b = rest;
    u = v;
    v = next;
  }
  return reduce(u, prime);
}

export function raise(base: number, exponent: number, prime: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = reduce(result * square, prime);
    square = reduce(square * square, prime);
  }
  return result;
}

/** A fixed stream of well-mixed numbers below a bound (xorshift), so that a replay makes the same choices. */
export function pseudoRandom(): (bound: number) => number {
  let state = 0x2545f491;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

/** Reduces each entry and drops the zeros at the end, in place. */
export function normalize(values: number[], prime: number): Residues {
  for (let k = 0; k < values.length; k++) values[k] = reduce(values[k], prime);
  while (values.length > 0 && values[values.length - 1] === 0) values.pop();
  return values;
}

export function fromIntegers(f: readonly bigint[], prime: number): Residues {
  return normalize(
    f.map((coefficient) => residueOf(coefficient, prime)),
    prime,
  );
}

export function scale(f: Residues, factor: number, prime: number): Residues {
  return normalize(
    f.map((value) => value * factor),
    prime,
  );
}

export function monic(f: Residues, prime: number): Residues {
  return f.length === 0 ? f : scale(f, invert(f[f.length - 1], prime), prime);
}

export function subtract(a: Residues, b: Residues, prime: number): Residues {
  const result = a.slice();
  for (let k = 0; k < b.length; k++) result[k] = (k < a.length ? a[k] : 0) - b[k];
  return normalize(result, prime);
}

export function derivative(f: Residues, prime: number): Residues {
  return normalize(
    f.slice(1).map((value, k) => value * (k + 1)),
    prime,
  );
}

export function evaluate(f: Residues, point: number, prime: number): number {
  return f.reduceRight((total, value) => reduce(total * point + value, prime), 0);
}

/** Adds factor*row at an offset. For a small prime the sums stay exact, so they are reduced only at the end. */
export function addRow(sums: number[], offset: number, factor: number, row: Residues, prime: number): void {
  if (factor === 0) return;
  if (prime < 2 ** 16) for (let j = 0; j < row.length; j++) sums[offset + j] += factor * row[j];
  else
    for (let j = 0; j < row.length; j++) sums[offset + j] = reduce(sums[offset + j] + factor * row[j], prime);
}

export function multiply(a: Residues, b: Residues, { prime, budget }: Modulus): Residues {
  if (a.length === 0 || b.length === 0) return [];
  const sums = zeros(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) {
    if (b.length > 64 || i === 0) budget.tick(1 + (b.length >> 8));
    addRow(sums, i, a[i], b, prime);
  }
  return normalize(sums, prime);
}

export function divide(
  a: Residues,
  b: Residues,
  { prime, budget }: Modulus,
): { quotient: Residues; remainder: Residues } {
  if (a.length < b.length) return { quotient: [], remainder: a };
  const degree = b.length - 1;
  const inverse = invert(b[degree], prime);
  const rest = a.slice();
  const quotient = zeros(a.length - degree);
  for (let k = quotient.length - 1; k >= 0; k--) {
    if (degree > 64 || k === 0) budget.tick(1 + (degree >> 8));
    quotient[k] = reduce(reduce(rest[k + degree], prime) * inverse, prime);
    addRow(rest, k, -quotient[k], b, prime);
  }
  return { quotient, remainder: normalize(rest.slice(0, degree), prime) };
}

/** The monic greatest common divisor. */
export function gcd(first: Residues, second: Residues, modulus: Modulus): Residues {
  let [a, b] = [first, second];
  while (b.length > 0) [a, b] = [b, divide(a, b, modulus).remainder];
  return monic(a, modulus.prime);
}

/** The inverse of f modulo a polynomial that is prime to it. */
export function invertModulo(f: Residues, divisor: Residues, modulus: Modulus): Residues {
  let [a, b, u, v]: Residues[] = [f, divisor, [1], []];
  while (b.length > 0) {
    const { quotient, remainder } = divide(a, b, modulus);
    [a, b, u, v] = [b, remainder, v, subtract(u, multiply(quotient, v, modulus), modulus.prime)];
  }
  return scale(u, invert(a[0], modulus.prime), modulus.prime);
}

export function multiplyModulo(a: Residues, b: Residues, divisor: Residues, modulus: Modulus): Residues {
  return divide(multiply(a, b, modulus), divisor, modulus).remainder;
}

export function powerModulo(base: Residues, exponent: number, divisor: Residues, modulus: Modulus): Residues {
  let result: Residues = [1];
  for (const bit of exponent.toString(2)) {
    result = multiplyModulo(result, result, divisor, modulus);
    if (bit === '1') result = multiplyModulo(base, result, divisor, modulus);
  }
  return result;
}
