/**
 * The partial fractions of the resolvent: inv(x*I - A) is the sum of Z(v, k)/(x - v)^(k + 1) over the eigenvalues
 * v. Then f(A) is the sum of Z(v, k) times the k-th Taylor coefficient of f at v (Sylvester and Buchheim).
 */

import { range } from '../../number/lists.ts';
import * as D from '../../poly/dense.ts';
import type { Fraction } from '../../poly/fraction.ts';
import { addToDiagonal, identity, inner, type Matrix, mapEntries, multiply } from '../matrix.ts';
import type { Extension } from './extension.ts';
import { characteristicOf } from './reduce.ts';
import type { Scalars } from './scalars.ts';

export interface Resolvent {
  /** det(x*I - A), from the constant term up. */
  readonly characteristic: D.Dense<Fraction>;
  /** The coefficients of the adjugate of x*I - A, from the constant term up. */
  readonly adjugate: readonly Matrix<Fraction>[];
}

/** The adjugate's coefficients are the steps of Horner's rule for the characteristic polynomial at A. */
export function resolventOf(a: Matrix<Fraction>, scalars: Scalars): Resolvent {
  const { field } = scalars;
  const descending = characteristicOf(a, scalars);
  const adjugate = [identity(a.length, field)];
  for (const c of descending.slice(1, -1))
    adjugate.unshift(addToDiagonal(field, multiply(field, a, adjugate[0]), c));
  return { characteristic: descending.reverse(), adjugate };
}

/** Z(v, k) for k from 0 to the multiplicity less one. */
export function components(
  { characteristic, adjugate }: Resolvent,
  { field, eigenvalue }: Extension,
  multiplicity: number,
): Matrix<Fraction>[] {
  const near = [eigenvalue, field.one];
  const cofactor = D.compose(field, characteristic, near).slice(multiplicity);
  // The series of 1/cofactor, and of its products with the powers of x, in powers of x - v.
  const reciprocal: Fraction[] = [];
  for (const k of range(multiplicity)) {
    const known = inner(field, cofactor.slice(1, k + 1), reciprocal.toReversed());
    reciprocal.push(field.divide(k === 0 ? field.one : field.negate(known), cofactor[0]));
  }
  const series: D.Dense<Fraction>[] = [reciprocal];
  while (series.length < adjugate.length)
    series.push(D.multiply(field, series[series.length - 1], near).slice(0, multiplicity));
  return range(multiplicity).map((k) => {
    const weights = series.map((terms) => terms[multiplicity - 1 - k] ?? field.zero);
    return mapEntries(adjugate[0], (_, i, j) =>
      inner(
        field,
        weights,
        adjugate.map((coefficient) => coefficient[i][j]),
      ),
    );
  });
}
