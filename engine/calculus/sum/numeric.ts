/**
 * Numeric values of infinite sums. A series that converges slowly is accelerated by Levin's u transformation,
 * or, if its terms hold logarithms, is first made alternating by van Wijngaarden's condensation. Since these
 * also give finite values to many divergent series, they are used only where far terms show convergence.
 */
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import { MathError } from '../../number/errors.ts';
import { binomial } from '../../number/integer.ts';
import type { BigComplex, Precision } from '../../number/types.ts';

/** The term at an index counted from 0, to the given bits. */
export type Terms = (index: bigint, bits: number) => BigComplex;

const MOST_DIRECT_TERMS = 20_000;
const FAR_INDEX = 8192n;
/** Terms that are added as they are, to let the series settle into its pattern. */
const HEAD = 8;

export function seriesValue(termAt: Terms, precision: Precision): BigComplex | undefined {
  const count = HEAD + Math.ceil(precision.bits / 2.2) + 12;
  const quick = directSum(termAt, count, precision);
  if (quick) return quick;
  const [far, next, farther] = [FAR_INDEX, FAR_INDEX + 1n, 2n * FAR_INDEX].map((index) => termAt(index, 64));
  if ([far, next, farther].some(Z.isZero)) return directSum(termAt, MOST_DIRECT_TERMS, precision);
  const fall = F.log2(Z.abs(far, 64)) - F.log2(Z.abs(farther, 64));
  const turn = Z.toComplex(Z.divide(next, far, 64));
  const keepsDirection = Math.abs(Math.atan2(turn.im, turn.re)) < 0.01;
  if (fall < (keepsDirection ? 1.01 : 0.01)) return undefined;
  const accelerated = levin(termAt, count, precision);
  if (accelerated) return accelerated;
  if (fall * Math.log2(MOST_DIRECT_TERMS) > precision.bits + 16)
    return directSum(termAt, MOST_DIRECT_TERMS, precision);
  return keepsDirection ? levin(condensed(termAt, fall, precision), count, precision, true) : undefined;
}

/** The sum, if a run of terms has become negligible before `most` are used. */
function directSum(termAt: Terms, most: number, { bits, budget }: Precision): BigComplex | undefined {
  let [total, largest, negligible] = [Z.ZERO, -Infinity, 0];
  for (let index = 0; index < most; index++) {
    budget.tick(10);
    const term = termAt(BigInt(index), bits + 24);
    total = Z.add(total, term, bits + 24);
    largest = Math.max(largest, Z.magnitude(term));
    negligible = Z.magnitude(term) < largest - bits - 20 ? negligible + 1 : 0;
    if (negligible > 12) return total;
  }
  return undefined;
}

/** The transform of the first `count` terms, if that of a few less agrees with it. */
function levin(
  termAt: Terms,
  count: number,
  precision: Precision,
  isAlternating = false,
): BigComplex | undefined {
  const bits = precision.bits + 32 + (isAlternating ? 0 : 5 * count);
  const terms = Array.from({ length: count }, (_, index) => termAt(BigInt(index), bits));
  if (terms.slice(HEAD).some(Z.isZero)) return undefined;
  let total = Z.ZERO;
  const partialSums = terms.map((term) => {
    total = Z.add(total, term, bits);
    return total;
  });
  const transform = (order: number) => {
    let [top, bottom] = [Z.ZERO, Z.ZERO];
    for (let j = 0; j <= order; j++) {
      precision.budget.tick(10);
      const scale = binomial(BigInt(order), BigInt(j)) * BigInt(HEAD + j + 1) ** BigInt(order - 2);
      const weight = Z.divide(Z.fromInteger(j % 2 ? -scale : scale), terms[HEAD + j], bits);
      top = Z.add(top, Z.multiply(weight, partialSums[HEAD + j], bits), bits);
      bottom = Z.add(bottom, weight, bits);
    }
    return Z.isZero(bottom) ? undefined : Z.divide(top, bottom, bits);
  };
  const [rough, fine] = [transform(count - HEAD - 5), transform(count - HEAD - 1)];
  if (!rough || !fine) return undefined;
  const size = Math.max(Z.magnitude(fine), Z.magnitude(terms[HEAD]));
  return Z.magnitude(Z.subtract(rough, fine, 8)) < size - precision.bits ? fine : undefined;
}

/** The alternating series with the same sum, whose j-th term is a(j) + 2*a(2*j) + 4*a(4*j) + ... */
function condensed(termAt: Terms, fall: number, { budget }: Precision): Terms {
  const known = new Map<bigint, BigComplex>();
  const bundle = (j: bigint, bits: number): BigComplex => {
    const half = j % 2n === 0n ? known.get(j / 2n) : undefined;
    if (half) return Z.shift(Z.subtract(half, termAt(j / 2n - 1n, bits), bits), -1);
    let total = Z.ZERO;
    for (let level = 0; level < (3 * bits) / (fall - 1); level++) {
      budget.tick(10 + level);
      const term = Z.shift(termAt((j << BigInt(level)) - 1n, bits + 2 * level), level);
      total = Z.add(total, term, bits);
      if (level > 2 && Z.magnitude(term) < Z.magnitude(total) - bits) return total;
    }
    throw new MathError('The sum converges too slowly for its value to be found.');
  };
  return (index, bits) => {
    const value = bundle(index + 1n, bits);
    known.set(index + 1n, value);
    return index % 2n ? Z.negate(value) : value;
  };
}
