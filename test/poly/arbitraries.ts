import fc from 'fast-check';
import { Budget } from '../../engine/number/budget.ts';
import { trimMonomial } from '../../engine/poly/monomial.ts';
import * as P from '../../engine/poly/polynomial.ts';

export const budget = new Budget();
export const seeded = (numRuns) => ({ seed: 20_080_301, numRuns });

/** A polynomial from rows of a coefficient and its exponents. */
export const poly = (...rows) =>
  P.fromTerms(
    rows.map(([coefficient, ...exponents]) => ({
      coefficient: BigInt(coefficient),
      monomial: trimMonomial(exponents),
    })),
  );

export const polynomials = ({ variables, degree, terms, bits = 5 }) =>
  fc
    .array(
      fc.tuple(
        fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)),
        ...Array(variables).fill(fc.nat(degree)),
      ),
      { minLength: 1, maxLength: terms, size: 'max' },
    )
    .map((rows) => poly(...rows.map((row) => [...row])))
    .filter((f) => f.length > 0);
