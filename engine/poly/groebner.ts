/**
 * Gröbner bases over a field, in graded reverse lexicographic order: Buchberger's algorithm with the
 * product and chain criteria (Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, chapter 2).
 */
import type { Field } from './field.ts';
import { exponentOf, type Monomial, monomialDegree, multiplyMonomials } from './monomial.ts';

export interface FieldTerm<T> {
  readonly monomial: Monomial;
  readonly coefficient: T;
}

/** Nonzero terms in descending order. */
export type FieldPoly<T> = readonly FieldTerm<T>[];

function compareGraded(a: Monomial, b: Monomial): number {
  let order = monomialDegree(a) - monomialDegree(b);
  for (let k = Math.max(a.length, b.length) - 1; order === 0 && k >= 0; k--)
    order = exponentOf(b, k) - exponentOf(a, k);
  return order;
}

/** A polynomial from nonzero terms with different monomials. */
export function graded<T>(terms: readonly FieldTerm<T>[]): FieldPoly<T> {
  return terms.toSorted((a, b) => compareGraded(b.monomial, a.monomial));
}

export function divides(a: Monomial, b: Monomial): boolean {
  return a.every((exponent, k) => exponent <= exponentOf(b, k));
}

function commonMultiple(a: Monomial, b: Monomial): Monomial {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, k) =>
    Math.max(exponentOf(a, k), exponentOf(b, k)),
  );
}

/** f + by*g. */
export function addMultiple<T>(
  field: Field<T>,
  f: FieldPoly<T>,
  by: FieldTerm<T>,
  g: FieldPoly<T>,
): FieldPoly<T> {
  field.budget.tick(f.length + 4 * g.length);
  const result: FieldTerm<T>[] = [];
  let k = 0;
  for (const term of g) {
    const monomial = multiplyMonomials(term.monomial, by.monomial);
    let coefficient = field.multiply(term.coefficient, by.coefficient);
    while (k < f.length && compareGraded(f[k].monomial, monomial) > 0) result.push(f[k++]);
    if (k < f.length && compareGraded(f[k].monomial, monomial) === 0)
      coefficient = field.add(f[k++].coefficient, coefficient);
    if (!field.isZero(coefficient)) result.push({ monomial, coefficient });
  }
  return result.concat(f.slice(k));
}

/** The remainder on division by monic polynomials. */
export function normalForm<T>(
  field: Field<T>,
  f: FieldPoly<T>,
  basis: readonly FieldPoly<T>[],
): FieldPoly<T> {
  let rest = f;
  for (let k = 0; k < rest.length; ) {
    const { monomial, coefficient } = rest[k];
    const divisor = basis.find(([lead]) => divides(lead.monomial, monomial));
    if (!divisor) k++;
    else {
      const by = {
        monomial: multiplyMonomials(monomial, divisor[0].monomial, -1),
        coefficient: field.negate(coefficient),
      };
      rest = addMultiple(field, rest, by, divisor);
    }
  }
  return rest;
}

interface Pair {
  readonly first: number;
  readonly second: number;
  readonly multiple: Monomial;
}

/** A minimal basis of monic polynomials. It is [1] when the polynomials have no common zero. */
export function groebnerBasis<T>(field: Field<T>, generators: readonly FieldPoly<T>[]): FieldPoly<T>[] {
  const basis: FieldPoly<T>[] = [];
  const leadOf = (k: number) => basis[k][0].monomial;
  let pairs: Pair[] = [];
  const include = (f: FieldPoly<T>) => {
    const rest = normalForm(field, f, basis);
    if (rest.length === 0) return;
    const second =
      basis.push(
        addMultiple(
          field,
          [],
          { monomial: [], coefficient: field.divide(field.one, rest[0].coefficient) },
          rest,
        ),
      ) - 1;
    const fresh = basis
      .slice(0, -1)
      .map((_, first) => ({ first, second, multiple: commonMultiple(leadOf(first), leadOf(second)) }));
    pairs = [...pairs, ...fresh].sort((a, b) => compareGraded(b.multiple, a.multiple));
  };
  const isPending = (j: number, k: number) =>
    pairs.some(({ first, second }) => first === Math.min(j, k) && second === Math.max(j, k));
  const isNeedless = ({ first, second, multiple }: Pair) =>
    monomialDegree(multiple) === monomialDegree(leadOf(first)) + monomialDegree(leadOf(second)) ||
    basis.some(
      (_, k) =>
        k !== first &&
        k !== second &&
        divides(leadOf(k), multiple) &&
        !isPending(first, k) &&
        !isPending(second, k),
    );

  generators.forEach(include);
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    field.budget.tick(pairs.length);
    if (isNeedless(pair)) continue;
    const { first, second, multiple } = pair;
    const lift = (k: number, coefficient: T) => ({
      monomial: multiplyMonomials(multiple, leadOf(k), -1),
      coefficient,
    });
    const lifted = addMultiple(field, [], lift(first, field.one), basis[first]);
    include(addMultiple(field, lifted, lift(second, field.negate(field.one)), basis[second]));
  }
  return basis.filter((_, j) => !basis.some((_other, k) => k > j && divides(leadOf(k), leadOf(j))));
}
