/**
 * Constants to any precision. Each is a series with rational terms, summed by binary splitting (Haible and
 * Papanikolaou, 1998): the two halves of a range are summed as fractions, so that long numbers meet late.
 */
import * as F from '../number/bigfloat.ts';
import type { BigFloat, Precision } from '../number/types.ts';
import { charge, raised } from './precision.ts';

/** Term k is weight(k) times the product of top(j)/bottom(j) for j = 1, ..., k. */
interface RationalSeries {
  readonly top: (k: bigint) => bigint;
  readonly bottom: (k: bigint) => bigint;
  readonly weight?: (k: bigint) => bigint;
}

/** The sum of the terms 0, ..., last. */
export function sumBySplitting(series: RationalSeries, last: number, precision: Precision): BigFloat {
  const { top, bottom, weight } = series;
  function split(low: number, high: number): [bigint, bigint, bigint] {
    if (high - low > 12) {
      const middle = Math.floor((low + high) / 2);
      const [leftTop, leftBottom, leftSum] = split(low, middle);
      const [rightTop, rightBottom, rightSum] = split(middle, high);
      precision.budget.tick(high - low);
      return [leftTop * rightTop, leftBottom * rightBottom, leftSum * rightBottom + leftTop * rightSum];
    }
    let [tops, bottoms, sum] = [1n, 1n, 0n];
    for (let k = BigInt(low); k < high; k++) {
      const divisor = bottom(k);
      tops *= top(k);
      bottoms *= divisor;
      sum = sum * divisor + (weight ? tops * weight(k) : tops);
    }
    return [tops, bottoms, sum];
  }
  // Pieces are joined as floats once their fractions are longer than the precision.
  const piece = Math.max(32, Math.ceil(precision.bits / 24));
  const { bits } = precision;
  let [sum, divisor] = [F.ZERO, F.ONE];
  for (let high = last + 1; high > 1; high -= piece) {
    const [tops, bottoms, part] = split(Math.max(1, high - piece), high).map(F.fromInteger);
    sum = F.add(F.multiply(part, divisor, bits), F.multiply(tops, sum, bits), bits);
    divisor = F.multiply(divisor, bottoms, bits);
  }
  return F.add(F.fromInteger(weight?.(0n) ?? 1n), F.divide(sum, divisor, bits), bits);
}

/** Keeps the longest value found so far. */
function cached(compute: (precision: Precision) => BigFloat): (precision: Precision) => BigFloat {
  let known = { bits: 0, value: F.ZERO };
  return (precision) => {
    if (known.bits < precision.bits) {
      const bits = precision.bits + 256;
      known = { bits, value: compute(raised(precision, 256 + 32)) };
    }
    return F.round(known.value, precision.bits + 2);
  };
}

/** The Chudnovskys' series, which gains 47 bits a term. */
export const pi = cached((precision) => {
  const { bits } = precision;
  const series: RationalSeries = {
    top: (k) => -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n),
    bottom: (k) => k * k * k * 10939058860032000n,
    weight: (k) => 13591409n + 545140134n * k,
  };
  const top = F.multiply(F.fromInteger(426880), F.sqrt(F.fromInteger(10005), bits), bits);
  return F.divide(top, sumBySplitting(series, Math.ceil(bits / 47), precision), bits);
});

/** log(2) = 3/4 * sum((-1)^k k!^2 / (2^k (2k + 1)!)). */
export const logOfTwo = cached((precision) => {
  const series: RationalSeries = { top: (k) => -k, bottom: (k) => 8n * k + 4n };
  const sum = sumBySplitting(series, Math.ceil(precision.bits / 3), precision);
  return F.multiply(sum, F.fromNumber(0.75), precision.bits);
});

/** Lupas's series, which gains 2 bits a term. */
export const catalan = cached((precision) => {
  const series: RationalSeries = {
    top: (k) => -32n * k * k * k * (2n * k - 1n),
    bottom: (k) => ((4n * k + 1n) * (4n * k + 3n)) ** 2n,
    weight: (k) => 40n * k * k + 56n * k + 19n,
  };
  const sum = sumBySplitting(series, Math.ceil(precision.bits / 2) + 8, precision);
  return F.divide(sum, F.fromInteger(18), precision.bits);
});

/** Brent and McMillan's quotient of Bessel series, at a power of two n with exp(-4n) below the precision. */
export const eulergamma = cached((precision) => {
  const { bits } = precision;
  const doublings = Math.ceil(Math.log2((bits * Math.LN2) / 4 + 1));
  const squareShift = BigInt(2 * doublings);
  let plain = 1n << BigInt(bits);
  let weighted = -BigInt(doublings) * F.toFixed(logOfTwo(precision), bits);
  let [plainSum, weightedSum] = [plain, weighted];
  for (let k = 1n; plain > plainSum >> BigInt(bits); k++) {
    charge(precision, 0.05);
    plain = (plain << squareShift) / (k * k);
    weighted = ((weighted << squareShift) / k + plain) / k;
    plainSum += plain;
    weightedSum += weighted;
  }
  return F.divide(F.fromInteger(weightedSum), F.fromInteger(plainSum), bits);
});
