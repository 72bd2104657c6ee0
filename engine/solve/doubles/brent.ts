/**
 * Zeros and minima of a function of one double. Each method interpolates while that shrinks the interval
 * quickly, and otherwise divides it. Brent, "Algorithms for Minimization without Derivatives", ch. 4 and 5.
 */
import type { Budget } from '../../number/budget.ts';

export type RealFunction = (x: number) => number;

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** Widens an interval about the start until f changes sign. Undefined once f has no finite value. */
export function bracketAround(f: RealFunction, start: number, budget: Budget): [number, number] | undefined {
  const sign = Math.sign(f(start));
  if (sign === 0) return [start, start];
  for (let reach = (Math.SQRT2 * (start || 1)) / 50; Number.isFinite(reach); reach *= Math.SQRT2) {
    budget.tick();
    for (const [end, other] of [
      [start - reach, start + reach / Math.SQRT2],
      [start + reach, start - reach],
    ]) {
      const value = f(end);
      if (!Number.isFinite(value)) return undefined;
      if (Math.sign(value) !== sign) return [Math.sign(f(other)) === sign ? other : start, end];
    }
  }
  return undefined;
}

/** A point where f changes sign, between two at which its signs differ. */
export function zeroBetween(f: RealFunction, [a, b]: readonly number[], tolerance: number, budget: Budget) {
  let [fa, fb] = [f(a), f(b)];
  let [c, fc, step, earlierStep] = [a, fa, b - a, b - a];
  for (;;) {
    budget.tick();
    if (Math.sign(fb) === Math.sign(fc)) [c, fc, step, earlierStep] = [a, fa, b - a, b - a];
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb];
    const half = (c - b) / 2;
    const least = 2 * Math.max(tolerance, Number.EPSILON) * Math.max(Math.abs(b), 1);
    if (Math.abs(half) <= least || fb === 0) return b;
    const [s, q, r] = [fb / fa, fa / fc, fb / fc];
    const trial =
      a === c
        ? (2 * half * s) / (s - 1)
        : (-s * (2 * half * q * (q - r) - (b - a) * (r - 1))) / ((q - 1) * (r - 1) * (s - 1));
    const isUseful =
      Math.abs(earlierStep) >= least &&
      Math.abs(fa) > Math.abs(fb) &&
      trial * half > 0 &&
      Math.abs(trial) < Math.min(1.5 * Math.abs(half) - least / 2, Math.abs(earlierStep) / 2);
    [earlierStep, step] = isUseful ? [step, trial] : [half, half];
    [a, fa] = [b, fb];
    b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = f(b);
    if (Number.isNaN(fb)) return NaN;
  }
}

/** A local minimum in the interval. `best`, `second` and `third` are the lowest points seen. */
export function minimumBetween(
  f: RealFunction,
  [a, b]: readonly number[],
  tolerance: number,
  budget: Budget,
) {
  const at = (x: number) => ({ x, y: f(x) });
  let best = at(a + GOLDEN_SHARE * (b - a));
  let [second, third, step, earlierStep] = [best, best, 0, 0];
  for (;;) {
    budget.tick();
    const { x, y } = best;
    const middle = (a + b) / 2;
    const least = Math.sqrt(Number.EPSILON) * Math.abs(x) + tolerance / 3;
    if (Math.abs(x - middle) <= 2 * least - (b - a) / 2) return x;
    const [r, q] = [(x - second.x) * (y - third.y), (x - third.x) * (y - second.y)];
    const trial = ((x - second.x) * r - (x - third.x) * q) / (2 * (q - r));
    const isUseful = Math.abs(earlierStep) > least && Math.abs(trial) < Math.abs(earlierStep) / 2;
    if (isUseful && x + trial > a && x + trial < b) {
      const isAtEnd = Math.min(x + trial - a, b - x - trial) < 2 * least;
      [earlierStep, step] = [step, isAtEnd ? least * (Math.sign(middle - x) || 1) : trial];
    } else {
      earlierStep = (x >= middle ? a : b) - x;
      step = GOLDEN_SHARE * earlierStep;
    }
    const next = at(x + (Math.sign(step) || 1) * Math.max(Math.abs(step), least));
    if (next.y <= y) {
      [a, b] = next.x >= x ? [x, b] : [a, x];
      [third, second, best] = [second, best, next];
    } else {
      [a, b] = next.x < x ? [next.x, b] : [a, next.x];
      if (next.y <= second.y || second === best) [third, second] = [second, next];
      else if (next.y <= third.y || third === best || third === second) third = next;
    }
  }
}
