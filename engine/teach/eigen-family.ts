/**
 * The eigenvalues of A + t*E, exactly. They are the roots of the characteristic polynomial, and two of them
 * meet just where its discriminant, a polynomial in t, is zero.
 */
import { collect, discriminant, expand, polynomialCoefficients, squareFreeList } from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import { evaluateAt, toComplex } from '../evaluate/index.ts';
import {
  add,
  type Context,
  dependsOn,
  type Expr,
  integer,
  isZero,
  mul,
  pow,
  product,
  sum,
  symbol,
} from '../expr/index.ts';
import { characteristicCoefficients, type Matrix } from '../matrix/index.ts';
import * as Z from '../number/bigcomplex.ts';
import type { Budget } from '../number/budget.ts';
import type { Complex } from '../number/types.ts';
import { numericRoots } from '../poly/aberth.ts';

const T = symbol('t');
const X = symbol('x');

export interface Family {
  readonly polynomial: Expr;
  readonly discriminant: Expr;
  /** The zeros of the discriminant. Eigenvalues that are equal for every t are first counted as one. */
  readonly singular: readonly { readonly exact: Expr; readonly value: Complex }[];
  /** The square-free factors: each by its coefficients in x, from the constant term up. */
  readonly factors: readonly { readonly coefficients: readonly Expr[]; readonly multiplicity: number }[];
}

export function familyOf(a: Matrix<Expr>, e: Matrix<Expr>, context: Context): Family {
  const pencil = a.map((row, i) => row.map((entry, j) => add(entry, mul(T, e[i][j]))));
  const terms = characteristicCoefficients(pencil, context).map((c, k) => mul(c, pow(X, integer(k))));
  const expanded = expand(sum(terms), context);
  const whole = expand(discriminant(expanded, X, context), context);
  const parts = isZero(whole)
    ? squareFreeList(expanded, context).factors.filter(({ factor }) => dependsOn(factor, X))
    : [{ factor: expanded, multiplicity: 1 }];
  const distinct = isZero(whole)
    ? discriminant(product(parts.map(({ factor }) => factor)), X, context)
    : whole;
  return {
    polynomial: collect(expanded, [X], context),
    discriminant: whole,
    singular: (polynomialRoots(distinct, T, context, { maxDegree: 2 }) ?? []).map(({ value }) => ({
      exact: value,
      value: toComplex(value, context),
    })),
    factors: parts.map(({ factor, multiplicity }) => ({
      coefficients: polynomialCoefficients(factor, X, context) ?? [],
      multiplicity,
    })),
  };
}

/** Enough for the polynomial to tell apart roots that agree in all the digits of a double. */
const COEFFICIENT_BITS = 320;

/** From the exact polynomial: in doubles, neither it nor the matrix could be trusted with sensitive eigenvalues. */
export function eigenvaluesAt({ factors }: Family, t: number, budget: Budget): Complex[] {
  const bindings = new Map([[T.name, Z.fromComplex({ re: t, im: 0 })]]);
  const atT = (c: Expr) => evaluateAt(c, bindings, { bits: COEFFICIENT_BITS, budget }) ?? Z.ZERO;
  return factors.flatMap(({ coefficients, multiplicity }) =>
    numericRoots(coefficients.map(atT), { bits: 56, budget }).flatMap((root) =>
      new Array<Complex>(multiplicity).fill(Z.toComplex(root)),
    ),
  );
}
