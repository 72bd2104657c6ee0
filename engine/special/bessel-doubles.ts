/**
 * Quick Bessel functions in doubles, for the real orders and arguments that plots mostly ask for.
 * Each gives NaN outside the range in which it is accurate, and the big-float method then takes over.
 */
import { realGamma } from './gamma.ts';

const EULER_GAMMA = 0.5772156649015329;

function leadingTerm(n: number, x: number): number {
  return (x / 2) ** n / (n === 0 ? 1 : n * realGamma(n));
}

/**
 * J(f, x), J(f + 1, x), ... to well past the order n, whose fractional part is f, by Miller's backward
 * recurrence, scaled by Neumann's series for a power of x (DLMF 3.6(iii), 10.23.15).
 */
function firstKindSequence(n: number, x: number): Float64Array | undefined {
  if (!(n >= 0 && n <= 30 && x > 1e-3 && x < 60)) return undefined;
  const f = n % 1;
  const top = 2 * Math.ceil((Math.max(n, x) + 12 * Math.cbrt(x) + 10) / 2);
  const values = new Float64Array(top + 2);
  values[top] = 1e-200;
  let norm = 0;
  for (let k = top; k > 0; k--) {
    values[k - 1] = ((2 * (k + f)) / x) * values[k] - values[k + 1];
    if (k % 2 === 0) norm = (k + f) * values[k] + (norm * (k / 2 + f)) / (k / 2 + 1);
  }
  const scale = (norm + values[0]) / leadingTerm(f, x);
  return values.map((value) => value / scale);
}

/** Near a zero, the recurrences keep only their absolute accuracy. */
function awayFromZeros(value: number, n: number, x: number): number {
  return x < n || Math.abs(value) * Math.sqrt(x + 1) > 0.15 ? value : NaN;
}

export function realBesselJ(n: number, x: number): number {
  return awayFromZeros(firstKindSequence(n, x)?.[Math.floor(n)] ?? NaN, n, x);
}

/** Neumann's series for Y(0, x) and its derivative (DLMF 10.23.16), then the forward recurrence. */
export function realBesselY(n: number, x: number): number {
  const j = Number.isInteger(n) && firstKindSequence(n, x);
  if (!j) return NaN;
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let [value, next] = [logarithm * j[0], logarithm * j[1] - j[0] / x];
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    value -= 2 * weight * j[2 * k];
    next += weight * (j[2 * k - 1] - j[2 * k + 1]);
  }
  for (let k = 1; k <= n; k++) [value, next] = [next, ((2 * k) / x) * next - value];
  return awayFromZeros((2 / Math.PI) * value, n, x);
}

/** The power series, whose terms are all positive. */
export function realBesselI(n: number, x: number): number {
  if (!(n >= 0 && n <= 30 && Math.abs(x) < 40)) return NaN;
  let term = leadingTerm(n, x);
  let sum = term;
  for (let k = 1; Math.abs(term) > 1e-18 * Math.abs(sum); k++) {
    term = (((term * x) / (4 * k)) * x) / (k + n);
    sum += term;
  }
  return sum;
}

/** The trapezoidal rule on the integral of exp(-x*cosh(t))*cosh(order*t) (DLMF 10.32.9). */
export function realBesselK(order: number, x: number): number {
  if (!(Math.abs(order) <= 8 && x > 1e-3 && x < 700)) return NaN;
  const step = x < 16 ? 1 / 8 : 1 / 64;
  let sum = 0.5;
  for (let [t, term] = [step, 1]; term > 1e-18 * sum; t += step) {
    term = Math.exp(-2 * x * Math.sinh(t / 2) ** 2) * Math.cosh(order * t);
    sum += term;
  }
  return step * sum * Math.exp(-x);
}
