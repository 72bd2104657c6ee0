import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../../engine/number/rational.ts';
import * as D from '../../engine/poly/dense.ts';
import { pseudoDivide, tryDivide } from '../../engine/poly/divide.ts';
import { fractionField, rationalField, toDense } from '../../engine/poly/field.ts';
import * as F from '../../engine/poly/fraction.ts';
import { gcd } from '../../engine/poly/gcd/gcd.ts';
import { multiplyMonomials } from '../../engine/poly/monomial.ts';
import { multiply, product } from '../../engine/poly/multiply.ts';
import * as P from '../../engine/poly/polynomial.ts';
import { power } from '../../engine/poly/power.ts';
import { discriminant, resultant } from '../../engine/poly/resultant.ts';
import { budget, poly, polynomials, seeded } from './arbitraries.ts';

const schoolbook = (a, b) =>
  P.fromTerms(
    a.flatMap((s) =>
      b.map((t) => ({
        monomial: multiplyMonomials(s.monomial, t.monomial),
        coefficient: s.coefficient * t.coefficient,
      })),
    ),
  );

test.each([
  { variables: 2, degree: 6, terms: 40 },
  { variables: 2, degree: 6, terms: 60, bits: 60 },
  { variables: 1, degree: 90, terms: 200, bits: 300 },
  { variables: 12, degree: 1000, terms: 8 },
])('products agree with the schoolbook and divide back: %o', (shape) => {
  fc.assert(
    fc.property(polynomials(shape), polynomials(shape), (a, b) => {
      const both = multiply(a, b, budget);
      return P.equal(both, schoolbook(a, b)) && P.equal(tryDivide(both, b, budget), a);
    }),
    seeded(15),
  );
});

test('a product too long for one integer is made in blocks', () => {
  const binomial = poly([1, 1], [-1]);
  const half = power(binomial, 800, budget);
  expect(P.equal(multiply(half, half, budget), power(binomial, 1600, budget))).toBe(true);
});

test('a power is a repeated product', () => {
  fc.assert(
    fc.property(polynomials({ variables: 2, degree: 3, terms: 7 }), fc.nat(7), (f, n) =>
      P.equal(power(f, n, budget), product(Array(n).fill(f), budget)),
    ),
    seeded(60),
  );
});

test('an oversize power is refused before it starts', () => {
  expect(() => power(poly([1, 1], [1, 0, 1], [1, 0, 0, 1], [1]), 1000, budget)).toThrow(/limit of .* terms/);
  expect(() => power(poly([1, 1], [1]), 900_000, budget)).toThrow(/limit/);
});

test('a division that leaves a remainder has no quotient', () => {
  expect(tryDivide(poly([1, 2], [1, 0, 2]), poly([1, 1], [1, 0, 1]), budget)).toBeUndefined();
  expect(tryDivide(poly([1, 1], [1]), poly([2]), budget)).toBeUndefined();
});

const small = polynomials({ variables: 2, degree: 4, terms: 5 });

test('pseudo-division satisfies its identity', () => {
  fc.assert(
    fc.property(small, small, (a, b) => {
      const { multiplier, quotient, remainder } = pseudoDivide(a, b, 1, budget);
      const back = P.add(multiply(quotient, b, budget), remainder);
      return P.equal(multiply(multiplier, a, budget), back) && P.degree(remainder, 1) < P.degree(b, 1);
    }),
    seeded(50),
  );
});

test.each([
  { variables: 1, degree: 60, terms: 20, bits: 90 },
  { variables: 2, degree: 3, terms: 5 },
  { variables: 3, degree: 5, terms: 8, bits: 40 },
  { variables: 8, degree: 3, terms: 6 },
])('the gcd of g*a and g*(a*b + 1) is g: %o', (shape) => {
  fc.assert(
    fc.property(polynomials(shape), polynomials(shape), polynomials(shape), (g, a, b) => {
      const found = gcd(
        multiply(g, a, budget),
        multiply(g, P.add(multiply(a, b, budget), P.ONE), budget),
        budget,
      );
      return P.equal(found, g) || P.equal(found, P.negate(g));
    }),
    seeded(25),
  );
});

test('resultants by subresultants and by Euclid agree', () => {
  fc.assert(
    fc.property(small, small, (a, b) =>
      F.equal(
        F.fromPoly(resultant(a, b, 0, budget)),
        D.resultant(fractionField(budget), toDense(a, 0), toDense(b, 0)),
      ),
    ),
    seeded(40),
  );
});

test('the discriminant of x^3 + p*x + q is -4*p^3 - 27*q^2', () => {
  expect(discriminant(poly([1, 3], [1, 1, 1], [1, 0, 0, 1]), 0, budget)).toEqual(
    poly([-4, 0, 3], [-27, 0, 0, 2]),
  );
});

test('fractions stay in lowest terms', () => {
  fc.assert(
    fc.property(small, small, small, (a, b, c) => {
      const [f, g] = [F.of(a, b, budget), F.of(c, multiply(a, b, budget), budget)];
      return (
        F.equal(F.subtract(F.add(f, g, budget), g, budget), f) &&
        F.equal(F.divide(F.multiply(f, g, budget), g, budget), f)
      );
    }),
    seeded(30),
  );
});

test('dense polynomials over the rationals', () => {
  const field = rationalField(budget);
  const dense = (...entries) => entries.map((entry) => Q.of(entry));
  const [a, b] = [dense(-1, 0, 1), dense(2, 1)];
  const { s, t } = D.solveBezout(field, a, b, dense(0, 3));
  expect([s, t]).toEqual([dense(-2), dense(-1, 2)]);
  expect(D.squareFreeParts(field, D.multiply(field, a, D.power(field, b, 3)))).toEqual([
    { part: a, multiplicity: 1 },
    { part: b, multiplicity: 3 },
  ]);
  expect(D.extensionField(field, dense(-2, 0, 1)).divide(dense(1), dense(1, 1))).toEqual(dense(-1, 1));
});
