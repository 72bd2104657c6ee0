import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorPolynomial } from '../../engine/poly/factor/factor.ts';
import { product } from '../../engine/poly/multiply.ts';
import * as P from '../../engine/poly/polynomial.ts';
import { power } from '../../engine/poly/power.ts';
import { resultant } from '../../engine/poly/resultant.ts';
import { budget, poly, polynomials, seeded } from './arbitraries.ts';

const count = (f) =>
  factorPolynomial(f, budget).factors.reduce((total, entry) => total + entry.multiplicity, 0);
const degrees = (f) =>
  factorPolynomial(f, budget)
    .factors.map(({ factor }) => P.totalDegree(factor))
    .sort((a, b) => a - b);

test.each([
  { variables: 1, degree: 4, terms: 4, bits: 2 },
  { variables: 1, degree: 14, terms: 9, bits: 40 },
  { variables: 2, degree: 4, terms: 5 },
  { variables: 4, degree: 2, terms: 4 },
])('factors multiply back, and are as many as those of the parts: %o', (shape) => {
  fc.assert(
    fc.property(fc.array(polynomials(shape), { minLength: 2, maxLength: 4 }), (parts) => {
      const f = product(parts, budget);
      const { content, factors } = factorPolynomial(f, budget);
      const powers = factors.map(({ factor, multiplicity }) => power(factor, multiplicity, budget));
      expect(P.equal(P.scale(product(powers, budget), content), f)).toBe(true);
      expect(count(f)).toBe(parts.reduce((total, part) => total + count(part), 0));
    }),
    seeded(30),
  );
});

test('x^n - 1 has a factor of degree phi(d) for each divisor d', () => {
  expect(degrees(poly([1, 36], [-1]))).toEqual([1, 1, 2, 2, 2, 4, 6, 6, 12]);
  expect(degrees(poly([1, 12], [1, 0, 12]))).toEqual([4, 8]);
});

test('the minimal polynomial of a sum of square roots is irreducible, though it splits modulo every prime', () => {
  const adjoin = (f, prime) => {
    const inY = P.mapMonomials(f, (monomial) => (monomial.length > 0 ? [0, ...monomial] : []));
    return resultant(inY, poly([1, 2], [-2, 1, 1], [1, 0, 2], [-prime]), 1, budget);
  };
  const [first, second] = [
    [2, 3, 5, 7, 13],
    [2, 3, 7, 11],
  ].map((primes) => primes.reduce(adjoin, poly([1, 1])));
  expect(degrees(product([first, second], budget))).toEqual([16, 32]);
});

test("Sophie Germain's identity", () => {
  expect(degrees(poly([1, 4], [4, 0, 4, 4]))).toEqual([4, 4]);
});
