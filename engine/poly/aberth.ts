/**
 * All the complex roots of a polynomial at once, by Aberth's iteration (1973): Newton's step for each root,
 * corrected so that the roots repel each other. The starting circles come from the Newton polygon, and the
 * precision rises until each root is known well enough, as in Bini's method (1996).
 * Coefficients run from the constant term up, and are taken as exact.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { Budget } from '../number/budget.ts';
import * as C from '../number/complex.ts';
import { checkIntegerBits } from '../number/limits.ts';
import type { BigComplex, BigFloat, Complex, Precision } from '../number/types.ts';

const SWEEPS_IN_DOUBLES = 200;
const GUARD_BITS = 24;

/** Each root as often as it is repeated, by real and then imaginary part, right to the last place. */
export function rootsInDoubles(coefficients: readonly Complex[], budget: Budget): Complex[] {
  return numericRoots(coefficients.map(Z.fromComplex), { bits: 56, budget }).map(Z.toComplex);
}

/** The same to `bits` bits of each root's modulus. A part that is smaller than that is zero. */
export function numericRoots(coefficients: readonly BigComplex[], precision: Precision): BigComplex[] {
  const isNonzero = (c: BigComplex) => !Z.isZero(c);
  const zeros = Math.max(0, coefficients.findIndex(isNonzero));
  const f = coefficients.slice(zeros, coefficients.findLastIndex(isNonzero) + 1);
  const roots = f.length < 2 ? [] : refined(f, roughRoots(f, precision.budget), precision);
  const all = [...Array.from({ length: zeros }, () => Z.ZERO), ...roots];
  return all.map((z) => withoutNoise(z, precision.bits)).sort(byParts(precision.bits));
}

/** Compares real parts and then imaginary ones. Real parts that agree to two thirds of the bits are equal. */
function byParts(bits: number): (a: BigComplex, b: BigComplex) => number {
  return (a, b) => {
    const gap = F.subtract(a.re, b.re, 8);
    const isTie = F.magnitude(gap) <= Math.max(Z.magnitude(a), Z.magnitude(b)) - (2 * bits) / 3;
    return isTie ? F.compare(a.im, b.im) : F.sign(gap);
  };
}

function withoutNoise(z: BigComplex, bits: number): BigComplex {
  const kept = (x: BigFloat) => (F.magnitude(x) < Z.magnitude(z) - bits - 2 ? F.ZERO : x);
  return Z.of(kept(z.re), kept(z.im));
}

/** An edge of the upper hull of the points (k, log|c_k|) stands for as many roots as it is wide. */
function startingPoints(f: readonly BigComplex[]): BigComplex[] {
  const heights = f.map((c) => (Z.isZero(c) ? -Infinity : F.log2(Z.abs(c, 53))));
  const slope = (from: number, to: number) => (heights[to] - heights[from]) / (to - from);
  const hull: number[] = [];
  for (const [k, height] of heights.entries()) {
    if (height === -Infinity) continue;
    const isBelow = (last: number) => slope(hull[last - 1], hull[last]) <= slope(hull[last], k) + 1e-9;
    while (hull.length > 1 && isBelow(hull.length - 1)) hull.pop();
    hull.push(k);
  }
  return hull.slice(1).flatMap((to, edge) => {
    const [width, logRadius] = [to - hull[edge], -slope(hull[edge], to)];
    const whole = Math.floor(logRadius);
    return Array.from({ length: width }, (_, k) => {
      const angle = 2 * Math.PI * (k / width + edge / f.length) + 0.7;
      return Z.shift(Z.fromComplex(C.exp(C.of((logRadius - whole) * Math.LN2, angle))), whole);
    });
  });
}

/** As far as doubles can go. Where they overflow, the starting points are the answer. */
function roughRoots(f: readonly BigComplex[], budget: Budget): BigComplex[] {
  const start = startingPoints(f);
  const scale = f.reduce((most, c) => Math.max(most, Z.magnitude(c)), -Infinity);
  if ([f[0], f[f.length - 1]].some((c) => Z.magnitude(c) < scale - 900)) return start;
  const coefficients = f.map((c) => Z.toComplex(Z.shift(c, -scale)));
  const roots = start.map(Z.toComplex);
  let moving = roots.map((_, k) => k);
  for (let sweep = 0; sweep < SWEEPS_IN_DOUBLES && moving.length > 0; sweep++) {
    moving = moving.filter((k) => {
      budget.tick(f.length / 10);
      const ratio = logarithmicSlope(coefficients, roots[k]);
      if (!ratio) return false;
      const repel = (rest: Complex, other: Complex, j: number) =>
        j === k ? rest : C.subtract(rest, C.divide(C.ONE, C.subtract(roots[k], other)));
      roots[k] = C.subtract(roots[k], C.divide(C.ONE, roots.reduce(repel, ratio)));
      return true;
    });
  }
  if (!roots.every(C.isFiniteComplex)) return start;
  // A slight turn keeps the points distinct, and lets a pair leave the real line.
  return roots.map((z, k) => Z.fromComplex(C.multiply(z, C.of(1, (k + 1) * 2 ** -50))));
}

/** f'(z)/f(z), or undefined where f(z) is lost in rounding. Far from 0 it uses the reversed polynomial. */
function logarithmicSlope(f: readonly Complex[], z: Complex): Complex | undefined {
  const isFar = C.abs(z) > 1;
  const point = isFar ? C.divide(C.ONE, z) : z;
  const radius = C.abs(point);
  let [value, slope, bound] = [C.ZERO, C.ZERO, 0];
  for (const c of isFar ? f : f.toReversed()) {
    slope = C.add(C.multiply(slope, point), value);
    value = C.add(C.multiply(value, point), c);
    bound = bound * radius + Math.abs(c.re) + Math.abs(c.im);
  }
  if (!(C.abs(value) > 4 * Number.EPSILON * bound)) return undefined;
  const ratio = C.divide(slope, value);
  return isFar ? C.multiply(point, C.subtract(C.of(f.length - 1), C.multiply(point, ratio))) : ratio;
}

function refined(f: readonly BigComplex[], start: readonly BigComplex[], wanted: Precision): BigComplex[] {
  const roots = [...start];
  const target = wanted.bits + 4;
  const enough = target + GUARD_BITS + 2 * Math.ceil(Math.log2(f.length));
  let unsure = roots.map((_, k) => k);
  for (let bits = Math.min(enough, 160); unsure.length > 0; ) {
    checkIntegerBits(bits);
    const correct = converge(f, roots, unsure, { ...wanted, bits });
    unsure = unsure.filter((k) => correct[k] < target);
    bits = bits < enough ? Math.min(2 * bits, enough) : 2 * bits;
  }
  return roots;
}

/** Moves the chosen roots, in place, until rounding hides the residuals. Gives the correct bits of each. */
function converge(f: readonly BigComplex[], roots: BigComplex[], chosen: number[], precision: Precision) {
  const { bits, budget } = precision;
  const correct = roots.map(() => 0);
  const slack = Math.ceil(Math.log2(f.length)) + 4;
  for (let moving = chosen; moving.length > 0; ) {
    moving = moving.filter((k) => {
      budget.tick(f.length * (4 + (bits / 200) ** 1.5));
      const z = roots[k];
      const { value, slope, peak } = valueAndSlope(f, z, bits);
      const noise = peak - bits + slack;
      correct[k] = Z.magnitude(z) + Z.magnitude(slope) - noise - slack;
      if (Z.magnitude(value) <= noise) return false;
      const repel = (rest: BigComplex, other: BigComplex) => {
        const gap = Z.subtract(z, other, 64);
        return Z.isZero(gap) ? rest : Z.add(rest, Z.divide(Z.ONE, gap, 64), 64);
      };
      const corrected = Z.subtract(slope, Z.multiply(value, roots.reduce(repel, Z.ZERO), bits), bits);
      roots[k] = Z.subtract(z, Z.isZero(corrected) ? Z.shift(z, -9) : Z.divide(value, corrected, bits), bits);
      return true;
    });
  }
  return correct;
}

/** Horner's rule, with the magnitude of the largest term. */
function valueAndSlope(f: readonly BigComplex[], z: BigComplex, bits: number) {
  const logRadius = Z.isZero(z) ? -Infinity : F.log2(Z.abs(z, 53));
  let [value, slope, peak] = [Z.ZERO, Z.ZERO, -Infinity];
  for (let k = f.length - 1; k >= 0; k--) {
    slope = Z.add(Z.multiply(slope, z, bits), value, bits);
    value = Z.add(Z.multiply(value, z, bits), f[k], bits);
    peak = Math.max(peak + logRadius, Z.magnitude(value));
  }
  return { value, slope, peak: Math.max(peak, Z.magnitude(f[0])) + Math.log2(f.length) };
}
