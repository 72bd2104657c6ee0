/**
 * Follows the roots of a polynomial as a parameter moves. Roots change smoothly except near a zero of the
 * discriminant, so the steps shrink towards each one that lies on or near the real line. At every step the new
 * roots are paired with where the old ones were heading.
 */
import type { Complex } from '../number/types.ts';
import { evenlySpaced, type Range } from '../plot/index.ts';

export interface Sample {
  readonly t: number;
  /** In the same order in every sample. */
  readonly roots: readonly Complex[];
}

const STEPS = 120;
const HALVINGS = 24;

export function followRoots(
  rootsAt: (t: number) => Complex[],
  range: Range,
  singular: readonly Complex[],
): Sample[] {
  const samples: Sample[] = [];
  for (const t of stationsOf(range, singular)) {
    const roots = rootsAt(t);
    const last = samples.slice(-2);
    samples.push({ t, roots: last.length > 0 ? pairedWith(alongLine(last, t), roots) : roots });
  }
  return samples;
}

/** The roots at any t of the range, in the order of the paths. */
export function inPathOrder(samples: readonly Sample[], t: number, roots: readonly Complex[]): Complex[] {
  const next = Math.max(
    1,
    samples.findIndex((sample) => sample.t >= t),
  );
  return pairedWith(alongLine(samples.slice(next - 1, next + 1), t), roots);
}

function stationsOf([low, high]: Range, singular: readonly Complex[]): number[] {
  const step = (high - low) / STEPS;
  const graded = singular.flatMap(({ re, im }) => {
    const least = im === 0 ? step / 256 : Math.abs(im) / 4;
    const offsets = Array.from({ length: HALVINGS }, (_, k) => (1.37 * step) / 2 ** k).filter(
      (offset) => offset >= least,
    );
    return offsets.length > 0 ? [re, ...offsets.flatMap((offset) => [re - offset, re + offset])] : [];
  });
  const all = [...evenlySpaced([low, high], STEPS + 1), ...graded.filter((t) => t > low && t < high)].sort(
    (a, b) => a - b,
  );
  return all.filter((t, k) => k === all.length - 1 || all[k + 1] - t > step / 2 ** HALVINGS);
}

/** Where each root would be at t, if it moved steadily through its places in the samples. */
function alongLine([first, second]: readonly Sample[], t: number): readonly Complex[] {
  if (!second) return first.roots;
  const part = (t - first.t) / (second.t - first.t);
  return first.roots.map(({ re, im }, k) => ({
    re: re + part * (second.roots[k].re - re),
    im: im + part * (second.roots[k].im - im),
  }));
}

export function distance(a: Complex, b: Complex): number {
  return Math.hypot(a.re - b.re, a.im - b.im);
}

/** The order of the roots that is nearest the targets, by least squares. The search drops any start that is already worse. */
function pairedWith(targets: readonly Complex[], roots: readonly Complex[]): Complex[] {
  let best = { order: [...roots], cost: Infinity };
  function extend(order: Complex[], rest: readonly Complex[], cost: number): void {
    if (cost >= best.cost) return;
    if (rest.length === 0) best = { order, cost };
    rest.forEach((root, k) => {
      extend([...order, root], rest.toSpliced(k, 1), cost + distance(root, targets[order.length]) ** 2);
    });
  }
  extend([], roots, 0);
  return best.order;
}
