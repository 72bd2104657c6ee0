/** Products in arrays of doubles, indexed by packed exponents. Coefficients are cut into limbs whose sums stay exact. */
import type { Budget } from '../number/budget.ts';
import { absolute } from '../number/integer.ts';
import { checkLimit } from '../number/limits.ts';
import type { Packing } from './packing.ts';
import type { Poly, Term } from './polynomial.ts';

const WINDOW = 4;

/** A polynomial as the sum of limbs[k]*2^(k*width). */
interface Limbs {
  readonly keys: Int32Array;
  readonly limbs: readonly Float64Array[];
  readonly width: number;
}

export function toLimbs(f: Poly, packing: Packing<number>, bits: number, width: number): Limbs {
  const keys = new Int32Array(f.map((term) => packing.pack(term.monomial)));
  if (bits <= width) return { keys, width, limbs: [new Float64Array(f.map((t) => Number(t.coefficient)))] };
  const limbs = Array.from({ length: Math.ceil(bits / width) }, (_, k) => {
    const below = BigInt(k * width);
    const limb = (n: bigint) => (n < 0n ? -1 : 1) * Number(BigInt.asUintN(width, absolute(n) >> below));
    return new Float64Array(f.map((term) => limb(term.coefficient)));
  });
  return { keys, limbs, width };
}

export function multiplyLimbs(a: Limbs, b: Limbs, packing: Packing<number>, budget: Budget): Poly {
  const top = a.keys[0] + b.keys[0];
  const layers = Array.from({ length: a.limbs.length + b.limbs.length - 1 }, (_, k) => ({
    sums: new Float64Array(top + 1),
    place: BigInt(k * a.width),
  }));
  for (const [i, left] of a.limbs.entries()) {
    for (const [j, right] of b.limbs.entries())
      convolve(layers[i + j].sums, a.keys, left, b.keys, right, budget);
  }
  const terms: Term[] = [];
  for (let key = top; key >= 0; key--) {
    let coefficient: bigint | undefined;
    for (let k = 0; k < layers.length; k++) {
      const sum = layers[k].sums[key];
      if (sum !== 0)
        coefficient = k === 0 ? BigInt(sum) : (coefficient ?? 0n) + (BigInt(sum) << layers[k].place);
    }
    if (!coefficient) continue;
    checkLimit('terms', terms.push({ monomial: packing.unpack(key), coefficient }));
  }
  return terms;
}

/** Four terms with consecutive keys share one pass over a run of the other factor, as in a dense product. */
function convolve(
  sums: Float64Array,
  keysA: Int32Array,
  a: Float64Array,
  keysB: Int32Array,
  b: Float64Array,
  budget: Budget,
): void {
  const padded = padRuns(keysB, b);
  for (let k = 0; k < a.length; ) {
    budget.tick(b.length >> 8);
    const window = [0, 0, 0, 0];
    const [base, first] = [keysA[k], k];
    for (; k < a.length && base - keysA[k] < WINDOW; k++) window[base - keysA[k]] = a[k];
    if (k === first + 1) addRow(sums, base, a[first], keysB, b);
    else addRows(sums, base, window, padded.keys, padded.values);
  }
}

/** Adds zero terms, so that every key is followed by the three below it. */
function padRuns(keys: Int32Array, values: Float64Array): { keys: Int32Array; values: Float64Array } {
  const padded = {
    keys: new Int32Array(WINDOW * keys.length),
    values: new Float64Array(WINDOW * keys.length),
  };
  let length = 0;
  for (let j = 0; j < keys.length; j++) {
    padded.values[length] = values[j];
    const gap = j + 1 < keys.length ? Math.min(WINDOW, keys[j] - keys[j + 1]) : WINDOW;
    for (let step = 0; step < gap; step++) padded.keys[length++] = keys[j] - step;
  }
  return { keys: padded.keys.subarray(0, length), values: padded.values };
}

function addRow(
  sums: Float64Array,
  base: number,
  factor: number,
  keys: Int32Array,
  values: Float64Array,
): void {
  for (let j = 0; j < keys.length; j++) sums[base + keys[j]] += factor * values[j];
}

function addRows(
  sums: Float64Array,
  base: number,
  window: readonly number[],
  keys: Int32Array,
  values: Float64Array,
): void {
  const [w0, w1, w2, w3] = window;
  const end = keys.findLastIndex((key) => base + key >= 0) + 1;
  for (let j = 0, v1 = 0, v2 = 0, v3 = 0; j < end; j++) {
    const v0 = values[j];
    sums[base + keys[j]] += w0 * v0 + w1 * v1 + w2 * v2 + w3 * v3;
    v3 = v2;
    v2 = v1;
    v1 = v0;
  }
}
