/**
 * Powers of sparse polynomials: by the multinomial theorem when few terms combine, and by J. C. P. Miller's
 * recurrence on packed exponents when many do (Knuth, The Art of Computer Programming, section 4.7).
 */
import type { Budget } from '../number/budget.ts';
import { absolute, integerPower, log2OfInteger } from '../number/integer.ts';
import { type Monomial, monomialDegree, multiplyMonomials } from './monomial.ts';
import { checkPolynomialSize, multiply } from './multiply.ts';
import { boxSize, wordPacking } from './packing.ts';
import type { Poly, Term } from './polynomial.ts';
import * as P from './polynomial.ts';

const MOST_SLOTS = 2 ** 21;

export function power(f: Poly, exponent: number, budget: Budget): Poly {
  if (exponent === 0) return P.ONE;
  if (exponent === 1 || f.length === 0) return f;
  const degrees = multiplyMonomials([], P.degrees(f), exponent);
  if (f.length === 1)
    return [{ monomial: degrees, coefficient: integerPower(f[0].coefficient, BigInt(exponent)) }];
  const [box, choices] = [boxSize(degrees), multisets(f.length, exponent)];
  const norm = f.reduce((total, term) => total + absolute(term.coefficient), 0n);
  const terms = Math.min(box, choices, monomialsOfPower(f, exponent));
  checkPolynomialSize(terms, exponent * log2OfInteger(norm));
  if (exponent > 2 && choices <= 2 * terms) return multinomialPower(f, exponent, budget);
  if (exponent > 3 && box <= Math.min(MOST_SLOTS, 50 * terms))
    return millerPower(f, exponent, degrees, budget);
  let result = f;
  for (let k = 1; k < exponent; k++) result = multiply(result, f, budget);
  return result;
}

/** The number of ways to choose `count` things of `kinds` kinds, as a double. */
function multisets(kinds: number, count: number): number {
  let ways = 1;
  for (let k = 1; k <= Math.min(kinds - 1, count); k++) ways *= (kinds + count - k) / k;
  return ways;
}

/** How many monomials have a total degree that a term of the power can have. */
function monomialsOfPower(f: Poly, exponent: number): number {
  const [variables, highest] = [P.variablesOf(f).length, P.totalDegree(f)];
  const isHomogeneous = f.every((term) => monomialDegree(term.monomial) === highest);
  return multisets(isHomogeneous ? variables : variables + 1, highest * exponent);
}

function multinomialPower(f: Poly, exponent: number, budget: Budget): Poly {
  const terms: Term[] = [];
  const distribute = (from: number, left: number, monomial: Monomial, coefficient: bigint): void => {
    for (let index = from; index < f.length; index++) {
      const term = f[index];
      let weight = coefficient;
      for (let k = 1; k < left && index < f.length - 1; k++) {
        weight = (weight * term.coefficient * BigInt(left - k + 1)) / BigInt(k);
        distribute(index + 1, left - k, multiplyMonomials(monomial, term.monomial, k), weight);
      }
      budget.tick(1 + (exponent >> 6));
      terms.push({
        monomial: multiplyMonomials(monomial, term.monomial, left),
        coefficient: term.coefficient === 1n ? coefficient : coefficient * term.coefficient ** BigInt(left),
      });
    }
  };
  distribute(0, exponent, [], 1n);
  return P.fromTerms(terms);
}

/** With g = f^n, comparing coefficients in f*g' = n*f'*g gives each coefficient of g from earlier ones. */
function millerPower(f: Poly, exponent: number, degrees: Monomial, budget: Budget): Poly {
  const packing = wordPacking(degrees);
  const top = packing.pack(f[0].monomial);
  const gaps = f.map((term) => top - packing.pack(term.monomial));
  const values = [f[0].coefficient ** BigInt(exponent)];
  for (let k = 1; k <= exponent * gaps[f.length - 1]; k++) {
    budget.tick(1 + (f.length >> 3));
    let total = 0n;
    for (let j = 1; j < f.length && gaps[j] <= k; j++) {
      const earlier = values[k - gaps[j]];
      if (earlier !== 0n) total += BigInt((exponent + 1) * gaps[j] - k) * f[j].coefficient * earlier;
    }
    values.push(total === 0n ? 0n : total / (BigInt(k) * f[0].coefficient));
  }
  return values.flatMap((coefficient, k) =>
    coefficient === 0n ? [] : [{ monomial: packing.unpack(exponent * top - k), coefficient }],
  );
}
