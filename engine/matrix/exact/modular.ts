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
import { invert, reduce, residueOf } from '../../poly/modular.ts';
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
    if (chosen < 0) return { determinant: 0, solution: [] };
    [rows[k], rows[chosen]] = [rows[chosen], rows[k]];
    const pivotRow = rows[k];
    const pivot = reduce(pivotRow[k], prime);
    determinant = reduce(determinant * (chosen === k ? pivot : -pivot), prime);
    const inverse = invert(pivot, prime);
    for (let j = k + 1; j < width; j++) pivotRow[j] = reduce(reduce(pivotRow[j], prime) * inverse, prime);
    const end = pivotRow.findLastIndex((entry) => entry !== 0) + 1;
    for (let i = isFull ? 0 : k; i < size; i++) {
      const factor = i === k ? 0 : reduce(-rows[i][k], prime);
      if (factor !== 0) REAL_LOOPS.addMultiple(rows[i], factor, pivotRow, k + 1, end);
    }
  }
  const solution: number[] = [];
  for (const row of rows) for (let j = size; j < width; j++) solution.push(row[j]);
  return { determinant, solution };
}

interface Images {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
}

function withImage({ values, modulus }: Images, residues: readonly number[], prime: number): Images {
  checkIntegerBits(bitLength(modulus));
  const inverse = invert(residueOf(modulus, prime), prime);
  const divisor = BigInt(prime);
  const lifted = residues.map((residue, k) => {
    const known = values[k] ?? 0n;
    return (
      known + modulus * BigInt(reduce(reduce(residue - Number(known % divisor), prime) * inverse, prime))
    );
  });
  return { values: lifted, modulus: modulus * divisor };
}

/** Takes primes until their product passes twice Hadamard's bound. */
export function determinantByPrimes(a: Matrix<bigint>, budget: Budget): bigint {
  const bits = a.reduce((total, row) => total + bitLength(row.reduce((sum, n) => sum + n * n, 0n)) / 2, 2);
  let images: Images = { values: [], modulus: 1n };
  for (let prime = PRIME_BOUND; bitLength(images.modulus) <= bits; ) {
    prime = previousWordPrime(prime);
    images = withImage(images, [eliminateModulo(a, prime, false, budget).determinant], prime);
  }
  return symmetricResidue(images.values[0], images.modulus);
}

/**
 * For a = [S, B], the entries of S\B row by row, over one denominator. Undefined if S looks singular.
 * S*N = d*B holds modulo the primes, so it holds exactly once both sides are smaller than their product.
 */
export function solveByPrimes(a: Matrix<bigint>, budget: Budget) {
  const margin = heightBits(a.flat()) + Math.log2(a.length) + 4;
  let images: Images = { values: [], modulus: 1n };
  for (let [prime, nextTry] = [PRIME_BOUND, margin]; ; ) {
    prime = previousWordPrime(prime);
    const { determinant, solution } = eliminateModulo(a, prime, true, budget);
    if (determinant === 0 && images.modulus === 1n) return undefined;
    if (determinant !== 0) images = withImage(images, solution, prime);
    const bits = bitLength(images.modulus);
    budget.tick(solution.length * (1 + bits / 2000));
    if (bits < nextTry) continue;
    nextTry = 1.1 * bits;
    const denominator = commonDenominator(images);
    if (!denominator) continue;
    const numerators = images.values.map((value) => symmetricResidue(value * denominator, images.modulus));
    if (heightBits([denominator, ...numerators]) + margin < bits) return { numerators, denominator };
  }
}

/** A small number whose product with every value is small too, by the extended Euclidean algorithm. */
function commonDenominator({ values, modulus }: Images): bigint | undefined {
  const bound = 1n << BigInt((bitLength(modulus) >> 1) - 1);
  let denominator = 1n;
  for (const value of values) {
    let [previous, remainder] = [modulus, absolute(symmetricResidue(value * denominator, modulus))];
    let [before, factor] = [0n, 1n];
    while (remainder > bound) {
      const quotient = previous / remainder;
      [previous, remainder] = [remainder, previous - quotient * remainder];
      [before, factor] = [factor, before - quotient * factor];
    }
    denominator *= absolute(factor);
    if (denominator > bound) return undefined;
  }
  return denominator;
}
