/** Shapes that lower the degree of an equation: a composition, a palindrome, a factor of x^n - 1. */
import * as D from '../../poly/dense.ts';
import type { Field } from '../../poly/field.ts';

/** f(x) = outer(inner(x)) for monic f, with the inner polynomial of the given degree (Kozen and Landau, 1989). */
export function decompose<T>(field: Field<T>, f: D.Dense<T>, degree: number) {
  const inner = approximateRoot(field, f, degree);
  const outer: T[] = [];
  for (let rest = f; rest.length > 0; ) {
    const { quotient, remainder } = D.divide(field, rest, inner);
    if (remainder.length > 1) return undefined;
    outer.push(remainder[0] ?? field.zero);
    rest = quotient;
  }
  return { outer, inner };
}

/** The only candidate: the first terms of the power series of f^(degree/n) at infinity, by Miller's recurrence. */
function approximateRoot<T>(field: Field<T>, f: D.Dense<T>, degree: number): T[] {
  const n = D.degree(f);
  const whole = (k: number) => field.fromInteger(BigInt(k));
  const series = [field.one];
  for (let k = 1; k < degree; k++) {
    let total = field.zero;
    for (let j = 1; j <= k; j++) {
      const weight = whole(j * degree - (k - j) * n);
      total = field.add(total, field.multiply(weight, field.multiply(f[n - j], series[k - j])));
    }
    series.push(field.divide(total, whole(k * n)));
  }
  return [field.zero, ...series.reverse()];
}

/** f(x) = x^h*outer(x + m/x), where f has degree 2*h. A palindrome has m = 1. */
export function foldPalindrome<T>(field: Field<T>, f: D.Dense<T>): { outer: T[]; m: T } | undefined {
  const half = D.degree(f) / 2;
  if (!Number.isInteger(half)) return undefined;
  const candidates = field.isZero(f[half + 1])
    ? [field.one, field.negate(field.one)]
    : [field.divide(f[half - 1], f[half + 1])];
  for (const m of candidates) {
    const outer: T[] = [];
    let rest = f;
    for (let k = half; k >= 0; k--) {
      outer[k] = rest[half + k] ?? field.zero;
      const power = D.power(field, [m, field.zero, field.one], k);
      const term = [...Array.from({ length: half - k }, () => field.zero), ...power];
      rest = D.subtract(field, rest, D.scale(field, term, outer[k]));
    }
    if (rest.length === 0) return { outer, m };
  }
  return undefined;
}

/** The least n for which the monic polynomial divides x^n - 1, if it is small enough for a cyclotomic one. */
export function cyclotomicOrder(f: readonly number[]): number | undefined {
  const degree = f.length - 1;
  if (f[0] !== 1 || !f.every((c) => Math.abs(c) < 1e6)) return undefined;
  let power = f.slice(1).map((_, k): number => (k === 0 ? 1 : 0));
  for (let n = 1; n <= 6 * degree; n++) {
    const top = power[degree - 1];
    if (Math.abs(top) > 1e6) return undefined;
    power = [0, ...power.slice(0, -1)].map((c, k) => c - top * f[k]);
    if (power.every((c, k) => c === (k === 0 ? 1 : 0))) return n;
  }
  return undefined;
}

/** x^n*f(x + 1/x + shift), whose roots are exp(i*u) and exp(-i*u) if shift + 2*cos(u) is a root of f. */
export function unfolded(f: readonly number[], shift: number): number[] {
  let result: number[] = [];
  for (const [k, c] of f.toReversed().entries()) {
    const at = (j: number) => result[j] ?? 0;
    result = Array.from(
      { length: 2 * k + 1 },
      (_, j) => at(j) + shift * at(j - 1) + at(j - 2) + (j === k ? c : 0),
    );
  }
  return result;
}
