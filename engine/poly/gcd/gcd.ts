/**
 * Greatest common divisors over the integers. Small problems go to the heuristic gcd. For the rest, images
 * modulo a prime bound the gcd's degrees, which settles most of them; Zippel's method does the others.
 */
import type { Budget } from '../../number/budget.ts';
import { gcd as integerGcd, smallGcd } from '../../number/integer.ts';
import { previousWordPrime } from '../../number/primes.ts';
import { divideExactly, tryDivide } from '../divide.ts';
import { PRIME_BOUND } from '../modular.ts';
import { exponentOf } from '../monomial.ts';
import { multiply } from '../multiply.ts';
import { boxSize } from '../packing.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { heuristicGcd } from './heuristic.ts';
import { gcdDegreeBounds } from './images.ts';
import { gcdCandidates } from './zippel.ts';

/** The length of the integers up to which the heuristic is the faster method. */
const HEURISTIC_BITS = 25_000;

/** The gcd, integer content included, with a positive first coefficient. */
export function gcd(a: Poly, b: Poly, budget: Budget): Poly {
  if (P.isZero(a) || P.isZero(b)) return withPositiveLead(P.add(a, b));
  if (P.isOne(a) || P.isOne(b)) return P.ONE;
  const [contentA, contentB] = [a, b].map((f) => ({
    monomial: P.monomialContent(f),
    coefficient: P.integerContent(f),
  }));
  const monomial = P.monomialContent([contentA, contentB]);
  const coefficient = integerGcd(contentA.coefficient, contentB.coefficient);
  if (a.length === 1 || b.length === 1) return [{ monomial, coefficient }];
  const strip = (f: Poly, content: P.Term) =>
    P.shift(P.divideByInteger(f, content.coefficient), content.monomial, -1);
  return P.shift(
    P.scale(primitiveGcd(strip(a, contentA), strip(b, contentB), budget), coefficient),
    monomial,
  );
}

export function lcm(a: Poly, b: Poly, budget: Budget): Poly {
  if (P.isZero(a) || P.isZero(b)) return P.ZERO;
  return withPositiveLead(multiply(a, divideExactly(b, gcd(a, b, budget), budget), budget));
}

/** The gcd of the coefficients of the powers of one variable. */
export function contentIn(f: Poly, variable: number, budget: Budget): Poly {
  return gcdOfAll([...P.coefficientsByPower(f, variable).values()], budget);
}

function gcdOfAll(polynomials: readonly Poly[], budget: Budget): Poly {
  return polynomials
    .toSorted((a, b) => a.length - b.length)
    .reduce((common, f) => gcd(common, f, budget), P.ZERO);
}

function withPositiveLead(f: Poly): Poly {
  return P.leadingInteger(f) < 0n ? P.negate(f) : f;
}

/** For each variable, the largest k such that the terms hold only powers of its k-th power. */
export function exponentSteps(terms: readonly P.Term[]): number[] {
  return P.degrees(terms).map(
    (_, v) => terms.reduce((step, term) => smallGcd(step, exponentOf(term.monomial, v)), 0) || 1,
  );
}

function primitiveGcd(a: Poly, b: Poly, budget: Budget): Poly {
  if (P.equal(a, b)) return a;
  const both = [...a, ...b];
  const isSmall = boxSize(P.degrees(both)) * (P.heightBits(both) + 5) <= HEURISTIC_BITS;
  const guess = isSmall ? heuristicGcd(a, b, budget) : undefined;
  if (guess) return guess;
  const steps = exponentSteps(both);
  if (steps.every((step) => step === 1)) return modularGcd(a, b, budget);
  const deflate = (f: Poly) => P.mapMonomials(f, (monomial) => monomial.map((e, v) => e / steps[v]));
  return P.mapMonomials(primitiveGcd(deflate(a), deflate(b), budget), (monomial) =>
    monomial.map((e, v) => e * steps[v]),
  );
}

function modularGcd(a: Poly, b: Poly, budget: Budget): Poly {
  const bounds = gcdDegreeBounds(a, b, { prime: previousWordPrime(PRIME_BOUND), budget });
  if (bounds.every((bound) => bound === 0)) return P.ONE;
  for (const [small, large] of [
    [a, b],
    [b, a],
  ]) {
    const mayDivide = P.degrees(small).every((degree, v) => degree === bounds[v]);
    if (mayDivide && tryDivide(large, small, budget)) return small;
  }
  const variables = P.variablesOf([...a, ...b]);
  const absent = variables.find((v) => bounds[v] === 0);
  if (absent !== undefined)
    return gcdOfAll(
      [a, b].flatMap((f) => [...P.coefficientsByPower(f, absent).values()]),
      budget,
    );
  const leadingTerms = (v: number) =>
    Math.min(P.leadingCoefficient(a, v).length, P.leadingCoefficient(b, v).length);
  const [main] = variables.toSorted((v, w) => leadingTerms(v) - leadingTerms(w) || bounds[w] - bounds[v]);
  const content = gcdOfAll(
    [a, b].flatMap((f) => [...P.coefficientsByPower(f, main).values()]),
    budget,
  );
  if (!P.isOne(content)) {
    return multiply(
      content,
      gcd(divideExactly(a, content, budget), divideExactly(b, content, budget), budget),
      budget,
    );
  }
  const leading = gcd(P.leadingCoefficient(a, main), P.leadingCoefficient(b, main), budget);
  const candidates = gcdCandidates({ a, b, main, leading, bounds }, budget);
  for (;;) {
    const scaled = candidates.next().value;
    const candidate = withPositiveLead(divideExactly(scaled, contentIn(scaled, main, budget), budget));
    if (tryDivide(a, candidate, budget) && tryDivide(b, candidate, budget)) return candidate;
  }
}
