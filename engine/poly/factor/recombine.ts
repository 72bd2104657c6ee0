/**
 * Finds which products of lifted modular factors are factors over the integers. Power sums of the roots add
 * up over a product and are small for a true factor, so nearly every wrong subset is rejected by one sum of
 * doubles (Abbott, Shoup and Zimmermann, "Factorization in Z[x]: the searching phase", 2000).
 */
import type { Budget } from '../../number/budget.ts';
import { bitLength, log2OfInteger, modulo } from '../../number/integer.ts';
import { symmetricResidue } from '../../number/residues.ts';
import { tryDivide } from '../divide.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { type Integers, multiplyModulo } from './hensel.ts';
import { candidatePartitions } from './knapsack.ts';

/** Past both of these the subsets are too many, and lattice reduction takes over. */
const LARGEST_SUBSET = 3;
const MOST_PIECES = 20;

interface Search {
  readonly variable: number;
  readonly modulus: bigint;
  /** Bit d is set if a factor of degree d is possible. */
  readonly possibleDegrees: bigint;
  readonly budget: Budget;
}

interface Piece {
  readonly factor: Integers;
  /** The sum of r + r^2 over its roots r, scaled to be integral, as a fraction of the modulus. */
  readonly trace: number;
}

/** A bound in bits on a root times the leading coefficient, after Fujiwara. */
function rootBits(f: Integers): number {
  const degree = f.length - 1;
  const leadingBits = log2OfInteger(f[degree]);
  const ratios = f.slice(0, -1).map((entry, k) => (bitLength(entry) - leadingBits) / (degree - k));
  return leadingBits + ratios.reduce((most, ratio) => Math.max(most, ratio), 0) + 1;
}

/** A bound in bits on the trace of a true factor. */
export function traceBits(f: Integers): number {
  return 2 * rootBits(f) + Math.log2(f.length) + 1;
}

function traceOf(factor: Integers, leading: bigint, modulus: bigint): number {
  const [first, second] = [factor[factor.length - 2] * leading, (factor.at(-3) ?? 0n) * leading * leading];
  return Number((modulo(first * first - 2n * second - first, modulus) << 52n) / modulus) / 2 ** 52;
}

/** The irreducible factors, or undefined if the modulus is too small to tell. */
export function recombine(f: Poly, lifted: readonly Integers[], search: Search): Poly[] | undefined {
  const tolerance =
    2 ** (traceBits(P.toIntegers(f, search.variable)) - log2OfInteger(search.modulus)) + 2 ** -38;
  let pieces = lifted.map((factor) => ({
    factor,
    trace: traceOf(factor, P.leadingInteger(f), search.modulus),
  }));
  let rest = f;
  const factors: Poly[] = [];
  for (let size = 1; 2 * size <= pieces.length; ) {
    if (size > LARGEST_SUBSET && pieces.length > MOST_PIECES) {
      const others = splitByLattice(rest, pieces, search);
      return others && [...factors, ...others];
    }
    const found = findSubset(pieces, size, tolerance, search.budget, (chosen) =>
      trySplit(rest, chosen, pieces, search),
    );
    if (!found) {
      size++;
      continue;
    }
    factors.push(found.factor);
    [rest, pieces] = [found.cofactor, found.others];
  }
  return [...factors, rest];
}

function splitByLattice(f: Poly, pieces: readonly Piece[], search: Search): Poly[] | undefined {
  const lifted = pieces.map((piece) => piece.factor);
  const bits = rootBits(P.toIntegers(f, search.variable));
  for (const classes of candidatePartitions({
    ...search,
    lifted,
    leading: P.leadingInteger(f),
    rootBits: bits,
  })) {
    let [rest, left] = [f, pieces];
    const factors: Poly[] = [];
    for (const members of classes.slice(1)) {
      const found = trySplit(
        rest,
        members.map((k) => pieces[k]),
        left,
        search,
      );
      if (!found) break;
      factors.push(found.factor);
      [rest, left] = [found.cofactor, found.others];
    }
    if (factors.length === classes.length - 1) return [...factors, rest];
  }
  return undefined;
}

/** Tries the subsets of one size whose traces add up to nearly a whole number. */
function findSubset<T>(
  pieces: readonly Piece[],
  size: number,
  tolerance: number,
  budget: Budget,
  accept: (chosen: readonly Piece[]) => T | undefined,
): T | undefined {
  const chosen: Piece[] = [];
  const extend = (from: number, count: number, total: number): T | undefined => {
    if (size - count > 1) budget.tick();
    for (let k = from; k <= pieces.length - size + count; k++) {
      const sum = total + pieces[k].trace;
      if (count === size - 1 && Math.abs(sum - Math.floor(sum + 0.5)) > tolerance) continue;
      chosen[count] = pieces[k];
      const found = count === size - 1 ? accept(chosen) : extend(k + 1, count + 1, sum);
      if (found) return found;
    }
    return undefined;
  };
  return extend(0, 0, 0);
}

function trySplit(f: Poly, chosen: readonly Piece[], pieces: readonly Piece[], search: Search) {
  const { variable, modulus, budget } = search;
  budget.tick(chosen.length);
  const degree = chosen.reduce((total, piece) => total + piece.factor.length - 1, 0);
  if (((search.possibleDegrees >> BigInt(degree)) & 1n) === 0n) return undefined;
  const leading = P.leadingInteger(f);
  const constant = chosen.reduce(
    (total, piece) => symmetricResidue(total * piece.factor[0], modulus),
    leading,
  );
  if (constant === 0n || (leading * f[f.length - 1].coefficient) % constant !== 0n) return undefined;
  // Only the half of lower degree is sure to fit the modulus.
  const others = pieces.filter((piece) => !chosen.includes(piece));
  const isLower = 2 * degree <= P.degree(f, variable);
  const scaled = (isLower ? chosen : others).reduce<Integers>(
    (total, piece) => multiplyModulo(total, piece.factor, modulus, budget),
    [leading],
  );
  const lower = P.primitive(
    P.fromIntegers(
      scaled.map((entry) => symmetricResidue(entry, modulus)),
      variable,
    ),
  );
  const upper = tryDivide(f, lower, budget);
  return upper && { factor: isLower ? lower : upper, cofactor: isLower ? upper : lower, others };
}
