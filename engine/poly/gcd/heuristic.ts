/**
 * The heuristic gcd of Char, Geddes and Gonnet (1989): put a large integer for a variable, take the gcd of
 * the values, and read the answer from its digits. A candidate that divides both polynomials is their gcd.
 */
import type { Budget } from '../../number/budget.ts';
import { gcd } from '../../number/integer.ts';
import { symmetricResidue } from '../../number/residues.ts';
import { tryDivide } from '../divide.ts';
import { withExponent } from '../monomial.ts';
import type { Poly, Term } from '../polynomial.ts';
import * as P from '../polynomial.ts';

/** How many bits longer than the coefficients the base is, at each attempt. */
const MARGINS = [5, 18];

/** The gcd of two nonzero polynomials, or undefined if the points were unlucky. */
export function heuristicGcd(a: Poly, b: Poly, budget: Budget): Poly | undefined {
  for (const margin of MARGINS) {
    const candidate = guessGcd(a, b, margin, budget);
    // The guesses at the inner levels are its values, so this division checks them too.
    if (tryDivide(a, candidate, budget) && tryDivide(b, candidate, budget)) return candidate;
  }
  return undefined;
}

function guessGcd(first: Poly, second: Poly, margin: number, budget: Budget): Poly {
  budget.tick(first.length + second.length);
  const [contentA, contentB] = [P.integerContent(first), P.integerContent(second)];
  const content = gcd(contentA, contentB);
  if (P.isConstant(first) || P.isConstant(second)) return P.constant(content);
  const [a, b] = [P.divideByInteger(first, contentA), P.divideByInteger(second, contentB)];
  const variable = Math.max(P.degrees(a).length, P.degrees(b).length) - 1;
  // The base is beyond twice every root, so neither value is zero.
  const base = (1n << BigInt(Math.max(P.heightBits(a), P.heightBits(b)) + margin)) + 29n;
  const image = guessGcd(P.evaluate(a, variable, base), P.evaluate(b, variable, base), margin, budget);
  return P.scale(P.primitive(fromDigits(image, variable, base)), content);
}

/** Writes each coefficient in the base, with digits on both sides of zero, as a polynomial in the variable. */
function fromDigits(image: Poly, variable: number, base: bigint): Poly {
  const terms: Term[] = [];
  for (const { monomial, coefficient } of image) {
    for (let rest = coefficient, exponent = 0; rest !== 0n; exponent++) {
      const digit = symmetricResidue(rest, base);
      terms.push({ monomial: withExponent(monomial, variable, exponent), coefficient: digit });
      rest = (rest - digit) / base;
    }
  }
  return P.fromTerms(terms);
}
