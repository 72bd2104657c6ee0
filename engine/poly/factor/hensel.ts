/**
 * Quadratic Hensel lifting of a factorization modulo p to one modulo p^k, along a balanced tree of
 * products (von zur Gathen and Gerhard, Modern Computer Algebra, algorithms 15.10 and 15.17).
 */
import type { Budget } from '../../number/budget.ts';
import { invertModulo } from '../../number/residues.ts';
import * as M from '../modular.ts';
import { multiply } from '../multiply.ts';
import * as P from '../polynomial.ts';

/** Integer coefficients from the constant term up. */
export type Integers = readonly bigint[];

/** From this length on, the sparse product's faster methods repay the conversion. */
const LONG = 24;

function multiplyIntegers(a: Integers, b: Integers, budget: Budget): bigint[] {
  const sums = new Array<bigint>(Math.max(0, a.length + b.length - 1)).fill(0n);
  if (Math.min(a.length, b.length) >= LONG) {
    for (const term of multiply(P.fromIntegers(a, 0), P.fromIntegers(b, 0), budget)) {
      sums[term.monomial[0] ?? 0] = term.coefficient;
    }
    return sums;
  }
  budget.tick(1 + ((a.length * b.length) >> 3));
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) sums[i + j] += a[i] * b[j];
  return sums;
}

export function multiplyModulo(a: Integers, b: Integers, modulus: bigint, budget: Budget): Integers {
  return multiplyIntegers(a, b, budget).map((entry) => entry % modulus);
}

/** The remainder by a monic polynomial, with as many coefficients as that one's degree. */
export function remainderModulo(a: Integers, monic: Integers, modulus: bigint, budget: Budget): Integers {
  const degree = monic.length - 1;
  const rest = a.slice();
  while (rest.length < degree) rest.push(0n);
  for (let k = rest.length - 1 - degree; k >= 0; k--) {
    budget.tick(1 + (degree >> 3));
    const top = rest[k + degree] % modulus;
    if (top !== 0n) for (let j = 0; j < degree; j++) rest[k + j] -= top * monic[j];
  }
  return rest.slice(0, degree).map((entry) => entry % modulus);
}

/** Monic factors of f modulo prime^exponent, from its coprime monic factors modulo the prime. */
export function henselLift(
  f: Integers,
  factors: readonly M.Residues[],
  exponent: number,
  modulus: M.Modulus,
): Integers[] {
  const prime = BigInt(modulus.prime);
  const moduli: bigint[] = [];
  for (let k = exponent; k > 1; k = Math.ceil(k / 2)) moduli.unshift(prime ** BigInt(k));
  const lift = (target: Integers, parts: readonly M.Residues[]): Integers[] => {
    if (parts.length === 1) return [target];
    const halves = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)];
    const [g, h] = halves.map((half) => half.reduce((a, b) => M.multiply(a, b, modulus)));
    return liftPair(target, g, h, moduli, modulus).flatMap((lifted, k) => lift(lifted, halves[k]));
  };
  const last = prime ** BigInt(exponent);
  const inverse = invertModulo(f[f.length - 1], last);
  return lift(
    f.map((entry) => (entry * inverse) % last),
    factors,
  );
}

/** Newton's iteration on f = g*h, and on s*g + t*h = 1. Each correction needs only half the digits. */
function liftPair(
  f: Integers,
  first: M.Residues,
  second: M.Residues,
  moduli: Integers,
  base: M.Modulus,
): Integers[] {
  const { budget } = base;
  const start = [first, second, M.invertModulo(first, second, base), M.invertModulo(second, first, base)];
  let [g, h, s, t]: Integers[] = start.map((entry) => entry.map(BigInt));
  let known = BigInt(base.prime);
  for (const [step, modulus] of moduli.entries()) {
    const gain = modulus / known;
    const corrected = (old: Integers, error: Integers, inverse: Integers, divisor: Integers) => {
      const reduced = remainderModulo(error, divisor, gain, budget);
      const change = remainderModulo(multiplyIntegers(reduced, inverse, budget), divisor, gain, budget);
      return divisor.map((_, k) => (old[k] ?? 0n) + known * (change[k] ?? 0n));
    };
    const error = multiplyIntegers(g, h, budget).map((entry, k) => ((f[k] - entry) / known) % gain);
    [g, h] = [corrected(g, error, t, g), corrected(h, error, s, h)];
    if (step === moduli.length - 1) break;
    const [left, right] = [multiplyIntegers(s, g, budget), multiplyIntegers(t, h, budget)];
    const defect = f.map(
      (_, k) => (((k === 0 ? 1n : 0n) - (left[k] ?? 0n) - (right[k] ?? 0n)) / known) % gain,
    );
    [s, t] = [corrected(s, defect, s, h).slice(0, -1), corrected(t, defect, t, g).slice(0, -1)];
    known = modulus;
  }
  return [g, h];
}
