/** Kernels that are roots, such as i, 2^(1/2) or (x + 1)^(1/3), and arithmetic that respects their equations. */
import type { Budget } from '../../number/budget.ts';
import * as D from '../../poly/dense.ts';
import { clearDenominators, type Field, fractionField, toDense } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import { withExponent } from '../../poly/monomial.ts';
import { multiply } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';

/** variable^degree = radicand. In a list, a radicand holds only the variables of later relations. */
export interface Relation {
  readonly variable: number;
  readonly degree: number;
  readonly radicand: F.Fraction;
  /** Whether the root is an algebraic number. */
  readonly isNumber: boolean;
}

/** The polynomial whose root the kernel is. */
export function definingPolynomial({ variable, degree, radicand }: Relation): P.Poly {
  return P.subtract(P.shift(radicand.den, withExponent([], variable, degree)), radicand.num);
}

/** Lowers the degree in each root below that of its relation. */
export function reduceRoots(f: F.Fraction, relations: readonly Relation[], budget: Budget): F.Fraction {
  let { num, den } = f;
  for (const relation of relations) {
    const wholes = Math.floor(
      Math.max(P.degree(num, relation.variable), P.degree(den, relation.variable)) / relation.degree,
    );
    if (wholes > 0) [num, den] = [num, den].map((part) => lowered(part, relation, wholes, budget));
  }
  return num === f.num && den === f.den ? f : F.of(num, den, budget);
}

/** The reduced polynomial, times the radicand's denominator to the power `wholes`. */
function lowered(
  f: P.Poly,
  { variable, degree, radicand }: Relation,
  wholes: number,
  budget: Budget,
): P.Poly {
  const parts = [...P.coefficientsByPower(f, variable)].map(([exponent, coefficient]) => {
    const count = Math.floor(exponent / degree);
    const scale = multiply(
      power(radicand.num, count, budget),
      power(radicand.den, wholes - count, budget),
      budget,
    );
    return P.shift(multiply(coefficient, scale, budget), withExponent([], variable, exponent % degree));
  });
  return P.fromTerms(parts.flat());
}

/** Clears the roots from the denominator, which makes the form of a reduced fraction unique. */
export function rationalize(f: F.Fraction, relations: readonly Relation[], budget: Budget): F.Fraction {
  let result = f;
  for (const relation of relations) {
    if (P.degree(result.den, relation.variable) < 1) continue;
    const conjugate = conjugateOf(result.den, relation, budget);
    if (!conjugate) continue;
    const times = (part: P.Poly) =>
      reduceRoots(F.fromPoly(multiply(part, conjugate, budget)), relations, budget);
    const den = times(result.den);
    if (!F.isZero(den)) result = F.divide(times(result.num), den, budget);
  }
  return result;
}

/** A polynomial whose product with f is free of the root. */
function conjugateOf(f: P.Poly, relation: Relation, budget: Budget): P.Poly | undefined {
  const { variable, degree } = relation;
  const parts = P.coefficientsByPower(f, variable);
  if (parts.size === 1) return P.variable(variable, degree - P.degree(f, variable));
  if (degree === 2) return P.subtract(P.scale(parts.get(0) ?? P.ZERO, 2n), f);
  const inverse = D.invertModulo(
    fractionField(budget),
    toDense(f, variable),
    toDense(definingPolynomial(relation), variable),
  );
  return inverse && clearDenominators(inverse, variable, budget).num;
}

/** Arithmetic that reduces all the roots, and keeps the `cleared` ones out of denominators. */
export function fieldWith(
  relations: readonly Relation[],
  cleared: readonly Relation[],
  budget: Budget,
): Field<F.Fraction> {
  const plain = fractionField(budget);
  if (relations.length === 0) return plain;
  const tidy = (f: F.Fraction) => rationalize(reduceRoots(f, relations, budget), cleared, budget);
  return {
    ...plain,
    add: (a, b) => tidy(plain.add(a, b)),
    subtract: (a, b) => tidy(plain.subtract(a, b)),
    multiply: (a, b) => tidy(plain.multiply(a, b)),
    divide: (a, b) => tidy(plain.divide(a, b)),
    polynomialGcd: undefined,
  };
}
