/** Complex arithmetic in doubles. Import as a namespace: `import * as C from './complex.ts'`. */
import type { Complex } from './types.ts';

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };
export const I: Complex = { re: 0, im: 1 };

export function of(re: number, im = 0): Complex {
  return { re, im };
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function negate(z: Complex): Complex {
  return { re: -z.re, im: -z.im };
}

export function conjugate(z: Complex): Complex {
  return { re: z.re, im: -z.im };
}

/** A zero part stays zero, also when the factor is infinite. */
export function scale(z: Complex, factor: number): Complex {
  if (z.im === 0) return { re: z.re * factor, im: 0 };
  return { re: z.re === 0 ? 0 : z.re * factor, im: z.im * factor };
}

export function multiply(a: Complex, b: Complex): Complex {
  if (b.im === 0) return scale(a, b.re);
  if (a.im === 0) return scale(b, a.re);
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Smith's method, which squares neither part and so does not overflow early. */
export function divide(a: Complex, b: Complex): Complex {
  if (b.im === 0) {
    return { re: a.re === 0 && a.im !== 0 ? 0 : a.re / b.re, im: a.im === 0 ? 0 : a.im / b.re };
  }
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const size = b.re + b.im * ratio;
    return { re: (a.re + a.im * ratio) / size, im: (a.im - a.re * ratio) / size };
  }
  const ratio = b.re / b.im;
  const size = b.re * ratio + b.im;
  return { re: (a.re * ratio + a.im) / size, im: (a.im * ratio - a.re) / size };
}

export function abs(z: Complex): number {
  return z.im === 0 ? Math.abs(z.re) : Math.hypot(z.re, z.im);
}

/** In (-pi, pi]. The sign of a zero is ignored, so a negative number always has the angle pi. */
export function angle(z: Complex): number {
  return Math.atan2(z.im + 0, z.re + 0);
}

export function isFiniteComplex(z: Complex): boolean {
  return Number.isFinite(z.re) && Number.isFinite(z.im);
}

export function sqrt(z: Complex): Complex {
  if (z.im === 0) return z.re < 0 ? of(0, Math.sqrt(-z.re)) : of(Math.sqrt(z.re));
  const larger = Math.sqrt(abs(z) / 2 + Math.abs(z.re) / 2);
  const smaller = Math.abs(z.im) / (2 * larger);
  return z.re >= 0 ? of(larger, Math.sign(z.im) * smaller) : of(smaller, Math.sign(z.im) * larger);
}

export function exp(z: Complex): Complex {
  return z.im === 0 ? of(Math.exp(z.re)) : scale(of(Math.cos(z.im), Math.sin(z.im)), Math.exp(z.re));
}

export function log(z: Complex): Complex {
  const size = abs(z);
  if (z.im === 0 || size < 0.5 || size > 2) return of(Math.log(size), angle(z));
  const [x, y] = Math.abs(z.re) > Math.abs(z.im) ? [z.re, z.im] : [z.im, z.re];
  return of(Math.log1p((x - 1) * (x + 1) + y * y) / 2, angle(z));
}

/** The principal power. Whole and half exponents leave no rounding noise in a part that should be zero. */
export function pow(base: Complex, exponent: Complex): Complex {
  if (exponent.im === 0) {
    const n = exponent.re;
    if (base.im === 0 && (base.re >= 0 || Number.isInteger(n))) return of(base.re === 1 ? 1 : base.re ** n);
    if (Number.isInteger(n) && Math.abs(n) <= 1024) return wholePower(base, n);
    if (Number.isInteger(2 * n) && Math.abs(n) <= 512) return wholePower(sqrt(base), 2 * n);
  }
  if (base.re === 0 && base.im === 0) return exponent.re > 0 ? ZERO : of(NaN);
  return exp(multiply(exponent, log(base)));
}

function wholePower(base: Complex, n: number): Complex {
  if (n < 0) return divide(ONE, wholePower(base, -n));
  if (n < 2) return n === 0 ? ONE : base;
  const even = wholePower(multiply(base, base), n >> 1);
  return n % 2 === 0 ? even : multiply(even, base);
}
