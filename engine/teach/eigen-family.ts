/**
 * The eigenvalues of A + t*E, exactly. They are the roots of the characteristic polynomial, and two of them
 * meet just where its discriminant, a polynomial in t, is zero.
 */
import { collect, discriminant, expand, polynomialCoefficients, squareFreeList } from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import { toComplex } from '../evaluate/index.ts';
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
  ZERO,
} from '../expr/index.ts';
import { characteristicCoefficients, type Matrix } from '../matrix/index.ts';
import type { Budget } from '../number/budget.ts';
import type { Complex } from '../number/types.ts';
import { rootsInDoubles } from '../poly/aberth.ts';

const T = symbol('t');
const X = symbol('x');

export interface Family {
  readonly polynomial: Expr;
  readonly discriminant: Expr;
  /** The zeros of the discriminant. Eigenvalues that are equal for every t are first counted as one. */
  readonly singular: readonly { readonly exact: Expr; readonly value: Complex }[];
  /** The square-free factors: for each power of x, the coefficients of the powers of t. */
  readonly factors: readonly { readonly table: Matrix<Complex>; readonly multiplicity: number }[];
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
  const coefficientsIn = (p: Expr, variable: Expr) => polynomialCoefficients(p, variable, context) ?? [ZERO];
  return {
    polynomial: collect(expanded, [X], context),
    discriminant: whole,
    singular: (polynomialRoots(distinct, T, context, { maxDegree: 2 }) ?? []).map(({ value }) => ({
      exact: value,
      value: toComplex(value, context),
    })),
    factors: parts.map(({ factor, multiplicity }) => ({
      table: coefficientsIn(factor, X).map((c) => coefficientsIn(c, T).map((d) => toComplex(d, context))),
      multiplicity,
    })),
  };
}

/** From the exact polynomial, whose roots can be far less sensitive to rounding than the matrix's eigenvalues. */
export function eigenvaluesAt({ factors }: Family, t: number, budget: Budget): Complex[] {
  const atT = (row: readonly Complex[]) =>
    row.reduceRight((total, c) => ({ re: total.re * t + c.re, im: total.im * t + c.im }), { re: 0, im: 0 });
  return factors.flatMap(({ table, multiplicity }) =>
    rootsInDoubles(table.map(atT), budget).flatMap((root) => new Array<Complex>(multiplicity).fill(root)),
  );
}
