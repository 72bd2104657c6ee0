/**
 * Resultants by the subresultant remainder sequence of Collins and Brown, which divides each
 * pseudo-remainder by a factor known in advance (Cohen, A Course in Computational Algebraic Number Theory, 3.3).
 */
import type { Budget } from '../number/budget.ts';
import { divideExactly } from './divide.ts';
import { multiply } from './multiply.ts';
import type { Poly } from './polynomial.ts';
import * as P from './polynomial.ts';
import { power } from './power.ts';

interface Subresultants {
  readonly resultant: Poly;
  /** The two polynomials, the one of higher degree first, and then their nonzero remainders. */
  readonly sequence: readonly Poly[];
}

function subresultants(first: Poly, second: Poly, variable: number, budget: Budget): Subresultants {
  if (P.isZero(first) || P.isZero(second)) return { resultant: P.ZERO, sequence: [first, second] };
  let [a, b] = [P.coefficientsIn(first, variable), P.coefficientsIn(second, variable)];
  const bothOdd = () => a.length % 2 === 0 && b.length % 2 === 0;
  const sequence = a.length < b.length ? [second, first] : [first, second];
  let isNegated = a.length < b.length && bothOdd();
  if (a.length < b.length) [a, b] = [b, a];
  let [leading, scale] = [P.ONE, P.ONE];
  while (b.length > 1) {
    const gap = a.length - b.length;
    if (bothOdd()) isNegated = !isNegated;
    const known = multiply(leading, power(scale, gap, budget), budget);
    [a, b] = [b, pseudoRemainder(a, b, budget).map((entry) => divideExactly(entry, known, budget))];
    if (b.length === 0) return { resultant: P.ZERO, sequence };
    sequence.push(P.fromCoefficients(b, variable));
    leading = a[a.length - 1];
    scale = nextScale(leading, scale, gap, budget);
  }
  const last = nextScale(b[0], scale, a.length - 1, budget);
  return { resultant: isNegated ? P.negate(last) : last, sequence };
}

/** leading^gap/scale^(gap - 1), dividing at each step as Lazard does. */
function nextScale(leading: Poly, scale: Poly, gap: number, budget: Budget): Poly {
  let result = gap === 0 ? scale : leading;
  for (let k = 1; k < gap; k++) result = divideExactly(multiply(result, leading, budget), scale, budget);
  return result;
}

function pseudoRemainder(a: readonly Poly[], b: readonly Poly[], budget: Budget): Poly[] {
  const leading = b[b.length - 1];
  let rest = a.slice();
  for (let offset = a.length - b.length; offset >= 0; offset--) {
    budget.tick(rest.length >> 4);
    const top = P.negate(rest[rest.length - 1]);
    rest = rest.slice(0, -1).map((entry, k) => {
      const scaled = multiply(leading, entry, budget);
      return k < offset ? scaled : P.add(scaled, multiply(top, b[k - offset], budget));
    });
  }
  return rest.slice(0, rest.findLastIndex((entry) => !P.isZero(entry)) + 1);
}

export function resultant(a: Poly, b: Poly, variable: number, budget: Budget): Poly {
  return subresultants(a, b, variable, budget).resultant;
}

/** Zero exactly when f has a repeated root in the variable. */
export function discriminant(f: Poly, variable: number, budget: Budget): Poly {
  if (P.isZero(f)) return f;
  const scaled = resultant(f, P.derivative(f, variable), variable, budget);
  const value = divideExactly(scaled, P.leadingCoefficient(f, variable), budget);
  return P.degree(f, variable) % 4 < 2 ? value : P.negate(value);
}
