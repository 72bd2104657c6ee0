/**
 * Products of sparse polynomials. Exponents are packed, and the cheapest of three methods is taken:
 * convolution in arrays of doubles, with coefficients cut into limbs short enough for exact sums;
 * Kronecker substitution, which makes the whole product one of integers; or a hash table of `bigint`.
 * See Fateman, "Comparing the speed of programs for sparse polynomial multiplication" (2003).
 */
import type { Budget } from '../number/budget.ts';
import { checkIntegerBits, checkLimit } from '../number/limits.ts';
import { type Monomial, multiplyMonomials } from './monomial.ts';
import { multiplyLimbs, toLimbs } from './multiply-words.ts';
import { boxSize, type Packing, packingFor, wordPacking } from './packing.ts';
import type { Poly, Term } from './polynomial.ts';
import * as P from './polynomial.ts';

const MOST_DOUBLES = 2 ** 23;
/** The longest `bigint` that every browser can hold. */
const MOST_KRONECKER_BITS = 1_000_000;

/** Refuses a polynomial that would have too many terms, or whose coefficients would fill the memory. */
export function checkPolynomialSize(terms: number, coefficientBits: number): void {
  checkLimit('terms', terms);
  checkIntegerBits(coefficientBits);
  checkLimit('expressionSize', (terms * coefficientBits) / 32);
}

export function multiply(a: Poly, b: Poly, budget: Budget): Poly {
  if (a.length > b.length) return multiply(b, a, budget);
  if (a.length === 0) return a;
  budget.tick(1 + (b.length >> 2));
  if (a.length === 1) return P.shift(P.scale(b, a[0].coefficient), a[0].monomial);
  const degrees = multiplyMonomials(P.degrees(a), P.degrees(b));
  const [box, pairs] = [boxSize(degrees), a.length * b.length];
  const [bitsA, bitsB, carryBits] = [P.heightBits(a), P.heightBits(b), Math.ceil(Math.log2(a.length))];
  const bits = bitsA + bitsB + carryBits;
  checkPolynomialSize(Math.min(box, b.length), bits);
  // Each sum also runs over the limbs of the shorter coefficients, which have at least 8 bits.
  const limbBits =
    bits <= 53 ? 53 : (53 - carryBits - Math.ceil(Math.log2(1 + Math.min(bitsA, bitsB) / 8))) >> 1;
  const limbPairs = Math.ceil(bitsA / limbBits) * Math.ceil(bitsB / limbBits);
  // Rough costs in nanoseconds.
  const tableCost = pairs * (80 + (bitsA * bitsB) / 2000);
  const wordCost = box * limbPairs > MOST_DOUBLES ? Infinity : 2000 + (1.5 * pairs + 4 * box) * limbPairs;
  const blocks = Math.ceil((box * bits) / MOST_KRONECKER_BITS);
  const kroneckerCost = box * (300 + 6 * bits) * blocks;
  if (tableCost <= Math.min(wordCost, kroneckerCost)) return multiplyInTable(a, b, degrees, bits, budget);
  if (wordCost > kroneckerCost) return multiplyByKronecker(a, b, wordPacking(degrees), bits, budget);
  const packing = wordPacking(degrees);
  return multiplyLimbs(
    toLimbs(a, packing, bitsA, limbBits),
    toLimbs(b, packing, bitsB, limbBits),
    packing,
    budget,
  );
}

export function product(factors: readonly Poly[], budget: Budget): Poly {
  return factors.reduce((result, factor) => multiply(result, factor, budget), P.ONE);
}

function multiplyInTable(a: Poly, b: Poly, degrees: Monomial, bits: number, budget: Budget): Poly {
  const packing = packingFor(degrees);
  const keys = b.map((term) => packing.pack(term.monomial));
  const sums = new Map<number | bigint, { key: number | bigint; sum: bigint }>();
  for (const { monomial, coefficient } of a) {
    budget.tick(1 + (b.length >> 3) * (1 + (bits >> 9)));
    const base = packing.pack(monomial);
    for (let j = 0; j < b.length; j++) {
      const key = packing.add(base, keys[j]);
      const entry = sums.get(key);
      if (entry) entry.sum += coefficient * b[j].coefficient;
      else sums.set(key, { key, sum: coefficient * b[j].coefficient });
    }
    checkPolynomialSize(sums.size, bits);
  }
  return [...sums.values()]
    .filter((entry) => entry.sum !== 0n)
    .sort((left, right) => (left.key < right.key ? 1 : -1))
    .map(({ key, sum }) => ({ monomial: packing.unpack(key), coefficient: sum }));
}

function multiplyByKronecker(a: Poly, b: Poly, packing: Packing<number>, bits: number, budget: Budget): Poly {
  const digits = (bits >> 2) + 1;
  const [keysA, keysB] = [a, b].map((f) => f.map((term) => packing.pack(term.monomial)));
  const [spanA, spanB] = [keysA, keysB].map((keys) => keys[0] - keys[keys.length - 1]);
  const slots = spanA + spanB + 1;
  if (slots > 1 && 4 * digits * slots > MOST_KRONECKER_BITS) {
    const [long, short] = spanA > spanB ? [a, b] : [b, a];
    const part = (terms: Poly) => multiplyByKronecker(terms, short, packing, bits, budget);
    return P.add(part(long.slice(0, long.length >> 1)), part(long.slice(long.length >> 1)));
  }
  budget.tick(1 + ((slots * digits) >> 6));
  // Adding half the range to every slot makes all of them nonnegative, so that none borrows.
  const halfText = '8'.padEnd(digits, '0');
  const half = BigInt(`0x${halfText}`);
  const whole = toInteger(a, keysA, 4 * digits) * toInteger(b, keysB, 4 * digits);
  const text = (whole + BigInt(`0x${halfText.repeat(slots)}`)).toString(16).padStart(slots * digits, '0');
  const terms: Term[] = [];
  for (let k = 0; k < slots; k++) {
    const coefficient = BigInt(`0x${text.slice(k * digits, (k + 1) * digits)}`) - half;
    if (coefficient !== 0n) terms.push({ monomial: packing.unpack(keysA[0] + keysB[0] - k), coefficient });
  }
  return terms;
}

/** The value at 2^width of the terms from `first` to `last`, with the last at the power 0. */
function toInteger(f: Poly, keys: readonly number[], width: number, first = 0, last = f.length - 1): bigint {
  if (first === last) return f[first].coefficient;
  const middle = (first + last) >> 1;
  const high = toInteger(f, keys, width, first, middle) << BigInt((keys[middle] - keys[last]) * width);
  return high + toInteger(f, keys, width, middle + 1, last);
}
