import type { Figure } from '../figure.ts';
import { extentOf } from '../values.ts';

/** JSON for a page to carry: each list of numbers keeps only the digits that a picture of it could show. */
export function compactJson(figure: Figure): string {
  return JSON.stringify(figure, (_, value) => {
    if (
      !Array.isArray(value) ||
      value.length < 20 ||
      !value.every((x) => x === null || typeof x === 'number')
    )
      return value;
    const [low, high] = extentOf(value) ?? [0, 0];
    const digits =
      high > low
        ? Math.min(17, 5 + Math.round(Math.max(0, Math.log10(Math.max(-low, high) / (high - low)))))
        : 8;
    return value.map((x) => (x === null ? x : Number(x.toPrecision(digits))));
  });
}
