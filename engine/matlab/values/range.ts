/** start:step:stop, with MATLAB's care that rounding neither drops the last element nor overshoots it. */
import { tabulate } from './create.ts';
import type { NumericArray } from './types.ts';

export function rangeLength(start: number, step: number, stop: number): number {
  if (Number.isNaN(start) || Number.isNaN(step) || Number.isNaN(stop)) return 1;
  const steps = (stop - start) / step;
  if (step === 0 || !(steps >= 0)) return 0;
  const nearest = Math.round(steps);
  const lands = Math.abs(start + nearest * step - stop) <= tolerance(start, stop);
  return (lands ? nearest : Math.floor(steps)) + 1;
}

function tolerance(start: number, stop: number): number {
  return 2 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(stop));
}

/** The second half is counted back from the end, so a symmetric range is exactly symmetric. */
export function range(start: number, step: number, stop: number): NumericArray {
  const length = rangeLength(start, step, stop);
  const last = length - 1;
  if (last === 0) return tabulate([1, 1], () => (Number.isNaN(step) || Number.isNaN(stop) ? NaN : start));
  const reached = start + last * step;
  const isWhole = Number.isInteger(start) && Number.isInteger(step);
  const end = !isWhole && Math.abs(reached - stop) <= tolerance(start, stop) ? stop : reached;
  return tabulate([1, length], (k) => {
    if (2 * k === last) return (start + end) / 2;
    return 2 * k < last ? start + k * step : end - (last - k) * step;
  });
}
