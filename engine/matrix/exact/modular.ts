/**
 * Large integer matrices, by elimination modulo many primes and the Chinese remainder theorem. A solution's
 * fractions are recovered by rational reconstruction, so the work follows the size of the answer
 * (von zur Gathen and Gerhard, chapter 5).
 */
import type { Budget } from '../../number/budget.ts';
import { absolute, bitLength } from '../../number/integer.ts';
import { checkIntegerBits } from '../../number/limits.ts';
import { previousWordPrime } from '../../number/primes.ts';
import { symmetricResidue } from '../../number/residues.ts';
import { invert, reduce } from '../../poly/modular.ts';
import { type Matrix, widthOf } from '../matrix.ts';
import { REAL_LOOPS } from '../numeric/loops.ts';

/** With primes this small, a double holds the sum of LARGEST products, so a row is reduced only when it is used. */
const PRIME_BOUND = 2 ** 21;
const LARGEST = 2000;
const SMALLEST = 12;

function heightBits(entries: readonly bigint[]): number {
  return bitLength(entries.reduce((bits, n) => bits | absolute(n), 0n));
}

/** Fraction-free elimination is quicker for a small matrix, and for one of very long numbers. */
export function suitsPrimes(a: Matrix<bigint>): boolean {
  const size = a.length;
  return size >= SMALLEST && size <= LARGEST && widthOf(a) >= size && heightBits(a.flat()) <= 20 * size;
}

function scaleModulo(values: Float64Array, factor: number, prime: number): void {
  for (let k = 0; k < values.length; k++) values[k] = reduce(reduce(values[k], prime) * factor, prime);
}

/** The determinant of the leading square block. With `isFull`, and unless that is 0, also the solution. */
function eliminateModulo(a: Matrix<bigint>, prime: number, isFull: boolean, budget: Budget) {
  const [size, width] = [a.length, widthOf(a)];
  const divisor = BigInt(prime);
  const rows = a.map((row) => {
    const residues = new Float64Array(width);
    for (let j = 0; j < width; j++) if (row[j] !== 0n) residues[j] = Number(row[j] % divisor);
    return residues;
  });
  let determinant = 1;
  for (let k = 0; k < size; k++) {
    budget.tick((size * width) / 400);
    const chosen = rows.findIndex((row, i) => i >= k && reduce(row[k], prime) !== 0);
    if (chosen < 0) return { determinant: 0, solution: new Float64Array(0) };
    [rows[k], rows[chosen]] = [rows[chosen], rows[k]];
    const pivotRow = rows[k];
    const pivot = reduce(pivotRow[k], prime);
    determinant = reduce(determinant * (chosen === k ? pivot : -pivot), prime);
    scaleModulo(pivotRow, invert(pivot, prime), prime);
    let end = width;
    while (pivotRow[end - 1] === 0) end--;
    for (let i = isFull ? 0 : k; i < size; i++) {
      const factor = i === k ? 0 : reduce(-rows[i][k], prime);
      if (factor !== 0) REAL_LOOPS.addMultiple(rows[i], factor, pivotRow, k + 1, end);
    }
  }
  const solution = new Float64Array(size * (width - size));
  for (const [i, row] of rows.entries()) solution.set(row.subarray(size), i * (width - size));
  return { determinant, solution };
}

/** Numbers known modulo several primes, by their digits in the mixed radix of those primes (Garner). */
interface Images {
  readonly places: readonly { readonly prime: number; readonly digits: Float64Array }[];
  readonly modulus: bigint;
}

const NO_IMAGES: Images = { places: [], modulus: 1n };

function withImage({ places, modulus }: Images, residues: Float64Array, prime: number): Images {
  checkIntegerBits(bitLength(modulus));
  const digits = residues.slice();
  let weight = 1;
  for (const [k, place] of places.entries()) {
    if (k % LARGEST === 0) scaleModulo(digits, 1, prime);
    REAL_LOOPS.addMultiple(digits, -weight, place.digits, 0, digits.length);
    weight = reduce(weight * place.prime, prime);
  }
  scaleModulo(digits, invert(weight, prime), prime);
  return { places: [...places, { prime, digits }], modulus: modulus * BigInt(prime) };
}

/** The k-th number. Two digits at a time fit in a double. */
function valueAt({ places }: Images, k: number): bigint {
  let value = places.length % 2 ? BigInt(places[places.length - 1].digits[k]) : 0n;
  for (let j = (places.length & ~1) - 2; j >= 0; j -= 2) {
    const { prime, digits } = places[j];
    const next = places[j + 1];
    value = value * BigInt(prime * next.prime) + BigInt(digits[k] + prime * next.digits[k]);
  }
  return value;
}

/** Takes primes until their product passes twice Hadamard's bound. */
export function determinantByPrimes(a: Matrix<bigint>, budget: Budget): bigint {
  const bits = a.reduce((total, row) => total + bitLength(row.reduce((sum, n) => sum + n * n, 0n)) / 2, 2);
  let images = NO_IMAGES;
  for (let prime = PRIME_BOUND; bitLength(images.modulus) <= bits; ) {
    prime = previousWordPrime(prime);
    images = withImage(images, Float64Array.of(eliminateModulo(a, prime, false, budget).determinant), prime);
  }
  return symmetricResidue(valueAt(images, 0), images.modulus);
}

/**
 * For a = [S, B], the entries of S\B row by row, over one denominator. Undefined if S looks singular.
 * S*N = d*B holds modulo the primes, so it holds exactly once both sides are smaller than their product.
 */
export function solveByPrimes(a: Matrix<bigint>, budget: Budget) {
  const margin = heightBits(a.flat()) + Math.log2(a.length) + 4;
  let images = NO_IMAGES;
  for (let [prime, nextTry] = [PRIME_BOUND, margin]; ; ) {
    prime = previousWordPrime(prime);
    const { determinant, solution } = eliminateModulo(a, prime, true, budget);
    if (determinant === 0 && images.modulus === 1n) return undefined;
    if (determinant === 0) continue;
    images = withImage(images, solution, prime);
    const bits = bitLength(images.modulus);
    budget.tick(solution.length * (1 + bits / 2000));
    if (bits < nextTry) continue;
    nextTry = 1.1 * bits;
    const found = asFractions(images, solution.length, margin);
    if (found) return found;
  }
}

/** The numbers over one denominator, if it and the numerators are all `margin` bits shorter than the modulus. */
function asFractions(images: Images, count: number, margin: number) {
  const { modulus } = images;
  const limit = modulus >> BigInt(Math.ceil(margin));
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (let k = 0; k < count; k++) {
    let numerator = symmetricResidue(valueAt(images, k) * denominator, modulus);
    if (absolute(numerator) > limit) {
      const factor = denominatorOf(numerator, modulus);
      numerator = symmetricResidue(numerator * factor, modulus);
      numerators = numerators.map((n) => n * factor);
      denominator *= factor;
      if (denominator > limit || absolute(numerator) > limit) return undefined;
    }
    numerators.push(numerator);
  }
  return numerators.every((n) => absolute(n) <= limit) ? { numerators, denominator } : undefined;
}

/** Of the fraction with this residue whose terms are below the root of the modulus, by Euclid's algorithm. */
function denominatorOf(residue: bigint, modulus: bigint): bigint {
  const bound = 1n << BigInt(bitLength(modulus) >> 1);
  let [previous, remainder, before, factor] = [modulus, absolute(residue), 0n, 1n];
  while (remainder > bound) {
    const quotient = previous / remainder;
    [previous, remainder] = [remainder, previous - quotient * remainder];
    [before, factor] = [factor, before - quotient * factor];
  }
  return absolute(factor);
}
