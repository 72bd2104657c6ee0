/**
 * The quotient ring of an ideal, from its Gröbner basis. When there are finitely many zeros the quotient is
 * a vector space, with one dimension for each zero, and linear algebra in it gives an element's minimal
 * polynomial and writes other elements as polynomials in that one (the idea of Faugère, Gianni, Lazard and Mora).
 */
import * as D from './dense.ts';
import type { Field } from './field.ts';
import { addMultiple, divides, type FieldPoly, normalForm } from './groebner.ts';
import { compareMonomials, exponentOf, type Monomial, withExponent } from './monomial.ts';

/** A largest set of variables that the ideal leaves free, preferring later ones. Empty if the zeros are finitely many. */
export function freeVariables<T>(basis: readonly FieldPoly<T>[], count: number): number[] {
  const isFree = (set: readonly number[]) =>
    !basis.some(([lead]) => lead.monomial.every((exponent, k) => exponent === 0 || set.includes(k)));
  const largest = (set: number[], next: number): number[] => {
    if (next < 0) return set;
    const withNext = isFree([...set, next]) ? largest([...set, next], next - 1) : [];
    const without = withNext.length > set.length + next ? [] : largest(set, next - 1);
    return withNext.length >= without.length ? withNext : without;
  };
  return largest([], count - 1);
}

/** The number of zeros with multiplicity, which is that of the monomials that no leading monomial divides. */
export function quotientDimension<T>(field: Field<T>, basis: readonly FieldPoly<T>[], count: number): number {
  const countFrom = (monomial: Monomial, variable: number): number => {
    field.budget.tick();
    if (basis.some(([lead]) => divides(lead.monomial, monomial))) return 0;
    let total = 1;
    for (let k = variable; k < count; k++)
      total += countFrom(withExponent(monomial, k, exponentOf(monomial, k) + 1), k);
    return total;
  };
  return countFrom([], 0);
}

export interface PowerBasis<T> {
  readonly minimal: D.Dense<T>;
  /** f as a polynomial in the element, if it is one. */
  readonly express: (f: FieldPoly<T>) => D.Dense<T> | undefined;
}

/** Reduces the powers of an element until one depends on those before it. */
export function powerBasis<T>(
  field: Field<T>,
  basis: readonly FieldPoly<T>[],
  element: FieldPoly<T>,
): PowerBasis<T> {
  /** Vectors with different leading monomials, each with the polynomial in the element that equals it. */
  const rows: { vector: FieldPoly<T>; recipe: D.Dense<T> }[] = [];
  const eliminate = (given: FieldPoly<T>) => {
    let [vector, recipe]: [FieldPoly<T>, D.Dense<T>] = [given, []];
    while (vector.length > 0) {
      const [lead] = vector;
      const row = rows.find((other) => compareMonomials(other.vector[0].monomial, lead.monomial) === 0);
      if (!row) break;
      const ratio = field.divide(lead.coefficient, row.vector[0].coefficient);
      vector = addMultiple(field, vector, { monomial: [], coefficient: field.negate(ratio) }, row.vector);
      recipe = D.add(field, recipe, D.scale(field, row.recipe, ratio));
    }
    return { vector, recipe };
  };
  const express = (f: FieldPoly<T>) => {
    const { vector, recipe } = eliminate(normalForm(field, f, basis));
    return vector.length === 0 ? recipe : undefined;
  };
  for (let power: FieldPoly<T> = [{ monomial: [], coefficient: field.one }]; ; ) {
    const { vector, recipe } = eliminate(power);
    const rest = D.subtract(field, [...rows.map(() => field.zero), field.one], recipe);
    if (vector.length === 0) return { minimal: rest, express };
    rows.push({ vector, recipe: rest });
    const previous = power;
    power = normalForm(
      field,
      element.reduce<FieldPoly<T>>((total, term) => addMultiple(field, total, term, previous), []),
      basis,
    );
  }
}
