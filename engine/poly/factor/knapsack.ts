/**
 * Combining many modular factors by lattice reduction (van Hoeij, "Factoring polynomials and the knapsack
 * problem", 2002). The power sums of a true factor's roots are small, so the vector of zeros and ones that
 * picks its modular factors is short in a lattice built from theirs. One power sum is added at a time.
 */
import type { Budget } from '../../number/budget.ts';
import { bitLength, modulo } from '../../number/integer.ts';
import type { Integers } from './hensel.ts';
import { dot, shortSublattice, type Vector } from './lattice.ts';

const FEWEST_BITS = 16;

export interface Knapsack {
  /** Monic factors modulo the modulus. */
  readonly lifted: readonly Integers[];
  readonly modulus: bigint;
  readonly leading: bigint;
  /** A bound in bits on a root times the leading coefficient. */
  readonly rootBits: number;
  readonly budget: Budget;
}

/**
 * Yields partitions of the modular factors, as lists of indices, until the modulus has no more to tell.
 * Each true factor is a union of a partition's classes, so classes that do give factors are irreducible.
 */
export function* candidatePartitions({
  lifted,
  modulus,
  leading,
  rootBits,
  budget,
}: Knapsack): Generator<number[][]> {
  const count = lifted.length;
  const degree = lifted.reduce((total, factor) => total + factor.length - 1, 0);
  const weight = BigInt(Math.ceil(Math.sqrt(count) / 2));
  let rows: Vector[] = lifted.map((_, i) => lifted.map((_, j) => (i === j ? weight : 0n)));
  let squaredBound = BigInt(count) * weight * weight;
  const sums = lifted.map((): bigint[] => []);
  for (let order = 1; order <= degree; order++) {
    const bits = Math.min(
      2 * rows.length + 40,
      Math.floor(bitLength(modulus) - 1 - order * rootBits - Math.log2(degree)),
    );
    if (bits < FEWEST_BITS) return;
    const column = lifted.map((factor, i) => {
      sums[i].push(nextPowerSum(factor, sums[i]) % modulus);
      const scaled = modulo(sums[i][order - 1] * leading ** BigInt(order), modulus);
      return ((scaled << BigInt(bits)) + modulus / 2n) / modulus;
    });
    const wrap = [...rows[0].map(() => 0n), 1n << BigInt(bits)];
    squaredBound += BigInt(Math.ceil(1 + count / 2)) ** 2n;
    rows = shortSublattice(
      [wrap, ...rows.map((row) => [...row, dot(column, row) / weight])],
      squaredBound,
      budget,
    );
    const classes = equalColumns(rows, count);
    if (classes.length <= rows.length) yield classes;
  }
}

/** Newton's identity. */
function nextPowerSum(monic: Integers, earlier: readonly bigint[]): bigint {
  const order = earlier.length + 1;
  const below = (k: number) => monic[monic.length - 1 - k] ?? 0n;
  return -earlier.reduce((total, sum, k) => total + below(order - 1 - k) * sum, BigInt(order) * below(order));
}

function equalColumns(rows: readonly Vector[], count: number): number[][] {
  const classes = new Map<string, number[]>();
  for (let j = 0; j < count; j++) {
    const key = rows.map((row) => row[j]).join();
    classes.set(key, [...(classes.get(key) ?? []), j]);
  }
  return [...classes.values()];
}
