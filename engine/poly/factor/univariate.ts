/** Factoring in one variable: the shapes that need no search, and Zassenhaus's method for the rest. */
import type { Budget } from '../../number/budget.ts';
import { integerRoot } from '../../number/integer.ts';
import { checkLimit } from '../../number/limits.ts';
import { exponentSteps } from '../gcd/gcd.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { zassenhaus } from './zassenhaus.ts';

/** The irreducible factors of a square-free primitive polynomial with a positive first coefficient. */
export function factorUnivariate(f: Poly, variable: number, budget: Budget): Poly[] {
  const degree = P.degree(f, variable);
  if (degree === 1) return [f];
  const last = f[f.length - 1];
  if (last.monomial.length > 0) {
    return [
      P.variable(variable),
      ...factorUnivariate(P.shift(f, last.monomial.map(Math.sign), -1), variable, budget),
    ];
  }
  if (degree === 2) return factorQuadratic(f, variable);
  if (f.length === 2 && f[0].coefficient === 1n && last.coefficient ** 2n === 1n) {
    checkLimit('terms', degree);
    const orders =
      last.coefficient < 0n ? divisors(degree) : divisors(2 * degree).filter((d) => degree % d !== 0);
    return orders.map((order) => P.fromIntegers(cyclotomic(order, budget), variable));
  }
  // A polynomial g(x^p) splits at least as g does.
  const [prime] = primeDivisors(exponentSteps(f)[variable]);
  if (prime === undefined) return zassenhaus(f, variable, budget);
  const inner = P.mapMonomials(f, (monomial) => monomial.map((exponent) => exponent / prime));
  return factorUnivariate(inner, variable, budget).flatMap((factor) =>
    zassenhaus(
      P.mapMonomials(factor, (monomial) => monomial.map((exponent) => exponent * prime)),
      variable,
      budget,
    ),
  );
}

function factorQuadratic(f: Poly, variable: number): Poly[] {
  const [c, b, a] = P.toIntegers(f, variable);
  const discriminant = b * b - 4n * a * c;
  const root = discriminant < 0n ? 0n : integerRoot(discriminant, 2);
  if (root * root !== discriminant) return [f];
  return [b - root, b + root].map((constant) => P.primitive(P.fromIntegers([constant, 2n * a], variable)));
}

function divisors(n: number): number[] {
  const found: number[] = [];
  for (let d = 1; d <= n; d++) if (n % d === 0) found.push(d);
  return found;
}

function primeDivisors(n: number): number[] {
  checkLimit('terms', n / 2);
  return divisors(n).filter((d, k, all) => k > 0 && all.slice(1, k).every((smaller) => d % smaller !== 0));
}

/** The product of (1 - x^(n/d))^mu(d) over the square-free divisors d of n, as a truncated series. */
function cyclotomic(order: number, budget: Budget): bigint[] {
  if (order === 1) return [-1n, 1n];
  const primes = primeDivisors(order);
  const degree = primes.reduce((totient, prime) => (totient / prime) * (prime - 1), order);
  const signedSteps = primes.reduce(
    (steps, prime) => steps.flatMap((step) => [step, -step / prime]),
    [order],
  );
  const series = new Array<bigint>(degree + 1).fill(0n).fill(1n, 0, 1);
  for (const step of signedSteps) {
    budget.tick(1 + (degree >> 4));
    if (step > 0) for (let k = degree; k >= step; k--) series[k] -= series[k - step];
    else for (let k = -step; k <= degree; k++) series[k] += series[k + step];
  }
  return series;
}
