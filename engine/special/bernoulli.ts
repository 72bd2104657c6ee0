/** Bernoulli numbers, from the tangent numbers by the recurrence of Brent and Harvey (2011). */
import * as F from '../number/bigfloat.ts';
import type { Budget } from '../number/budget.ts';
import { checkIntegerBits } from '../number/limits.ts';
import * as Q from '../number/rational.ts';
import type { BigFloat, Precision } from '../number/types.ts';

/** The tangent numbers found so far, and the last column of the triangle that gave them. */
const known = { tangents: [1n], column: [1n] };

/** 1, 2, 16, 272, ... for k = 1, 2, 3, 4, ... */
function tangentNumber(k: number, budget: Budget): bigint {
  checkIntegerBits(2 * k * Math.log2(k));
  while (known.tangents.length < k) {
    const count = known.tangents.length;
    budget.tick(count * (0.1 + count / 1000));
    const column: bigint[] = [];
    let entry = 0n;
    for (let row = 0; row <= count; row++) {
      entry = BigInt(count - row) * (known.column[row] ?? 0n) + BigInt(count - row + 2) * entry;
      column.push(entry);
    }
    known.column = column;
    known.tangents.push(entry);
  }
  return known.tangents[k - 1];
}

function unreduced(k: number, budget: Budget): [bigint, bigint] {
  const tangent = tangentNumber(k, budget);
  const fours = 1n << BigInt(2 * k);
  return [BigInt(k % 2 === 0 ? -2 * k : 2 * k) * tangent, fours * (fours - 1n)];
}

/** The n-th Bernoulli number, with B(1) = -1/2. */
export function bernoulliNumber(n: number, budget: Budget): Q.Rational {
  if (n < 2) return n === 0 ? Q.ONE : Q.of(-1, 2);
  return n % 2 === 1 ? Q.ZERO : Q.of(...unreduced(n / 2, budget));
}

/** B(2k) as a float, for k >= 1. */
export function evenBernoulli(k: number, { bits, budget }: Precision): BigFloat {
  const [num, den] = unreduced(k, budget);
  return F.divide(F.fromInteger(num), F.fromInteger(den), bits);
}
