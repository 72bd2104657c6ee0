import type { Complex } from '../../engine/number/types.ts';

/** At most this many significant digits, with an exponent only for a very small or very large number. */
export function decimal(x: number, digits = 5): string {
  const rounded = Number(x.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 10 ** digits)
    ? rounded.toExponential().replace('+', '')
    : String(rounded);
}

/** A part that is lost in the rounding of the other is left out. */
export function complexDecimal({ re, im }: Complex): string {
  const noise = 1e-9 * Math.hypot(re, im);
  if (Math.abs(im) <= noise) return decimal(re);
  if (Math.abs(re) <= noise) return `${decimal(im)}i`;
  return `${decimal(re)} ${im < 0 ? '-' : '+'} ${decimal(Math.abs(im))}i`;
}
