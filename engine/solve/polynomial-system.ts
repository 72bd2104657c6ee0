/**
 * Polynomial systems, by Gröbner bases. If one unknown takes a different value at each solution, the others
 * are polynomials in it. Otherwise the system is split by the factors of the unknowns' minimal polynomials,
 * and as a last resort a new unknown that does separate the solutions is added.
 */

import {
  dividePolynomials,
  factorList,
  fromCoefficients,
  kernelRing,
  polynomialTerms,
} from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  freshSymbol,
  fromRational,
  memoized,
  type SymbolExpr,
  substitute,
  substituteAll,
  ZERO,
} from '../expr/index.ts';
import { allResults } from '../number/lists.ts';
import { type Field, rationalField } from '../poly/field.ts';
import { type FieldPoly, graded, groebnerBasis } from '../poly/groebner.ts';
import { trimMonomial, withExponent } from '../poly/monomial.ts';
import { freeVariables, powerBasis, quotientDimension } from '../poly/quotient.ts';

/** A solution: one value for each unknown. An unknown that is free has itself as its value. */
export type Point = readonly Expr[];

export interface SystemSearch {
  readonly context: Context;
  readonly maxDegree: number;
  /** Solves a system that a split or a substitution has made simpler. */
  readonly solve: (equations: readonly Expr[], unknowns: readonly SymbolExpr[]) => Point[] | undefined;
}

/** Puts each value for the unknown at `index`, and solves for the others. */
export function withValues(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  index: number,
  values: readonly Expr[],
  search: SystemSearch,
): Point[] | undefined {
  const others = unknowns.toSpliced(index, 1);
  return allResults(values, (value) =>
    search
      .solve(
        equations.map((e) => substitute(e, unknowns[index], value)),
        others,
      )
      ?.map((point) =>
        point.toSpliced(
          index,
          0,
          substituteAll(
            value,
            others.map((x, k) => [x, point[k]]),
          ),
        ),
      ),
  );
}

export function solvePolynomialSystem(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  search: SystemSearch,
): Point[] | undefined {
  const { context } = search;
  const termLists = equations.map((e) => polynomialTerms(e, unknowns, context));
  if (!termLists.every((terms) => terms !== undefined)) return undefined;
  const solveOver = <T>(field: Field<T>, read: (e: Expr) => T, write: (value: T) => Expr) => {
    const generators = termLists.map((terms) =>
      graded(
        terms
          .map(({ exponents, coefficient }) => ({
            monomial: trimMonomial([...exponents]),
            coefficient: read(coefficient),
          }))
          .filter(({ coefficient }) => !field.isZero(coefficient)),
      ),
    );
    return pointsOf({ field, write, basis: groebnerBasis(field, generators), equations, unknowns }, search);
  };
  const coefficients = termLists.flat().map(({ coefficient }) => coefficient);
  if (coefficients.every(({ kind }) => kind === 'rational')) {
    return solveOver(rationalField(context.budget), (e) => (e.kind === 'rational' ? e : ZERO), fromRational);
  }
  const ring = kernelRing(coefficients, context);
  return solveOver(ring.field, ring.toFraction, (value) => ring.fromFraction(value));
}

interface Ideal<T> {
  readonly field: Field<T>;
  readonly write: (value: T) => Expr;
  readonly basis: readonly FieldPoly<T>[];
  readonly equations: readonly Expr[];
  readonly unknowns: readonly SymbolExpr[];
}

function pointsOf<T>(
  { field, write, basis, equations, unknowns }: Ideal<T>,
  search: SystemSearch,
): Point[] | undefined {
  const { context, maxDegree } = search;
  if (basis.some(([lead]) => lead.monomial.length === 0)) return [];
  const free = freeVariables(basis, unknowns.length);
  if (free.length > 0) {
    const bound = unknowns.filter((_, k) => !free.includes(k));
    return search.solve(equations, bound)?.map((point) => unknowns.map((x) => point[bound.indexOf(x)] ?? x));
  }
  const dimension = quotientDimension(field, basis, unknowns.length);
  const variable = (k: number): FieldPoly<T> => [
    { monomial: withExponent([], k, 1), coefficient: field.one },
  ];
  const eliminants: { index: number; minimal: Expr; degree: number }[] = [];
  for (const index of [...unknowns.keys()].reverse()) {
    const x = unknowns[index];
    const { minimal: coefficients, express } = powerBasis(field, basis, variable(index));
    const minimal = fromCoefficients(coefficients.map(write), x);
    if (coefficients.length > dimension) {
      const coordinates = unknowns.map((_, k) =>
        fromCoefficients((express(variable(k)) ?? []).map(write), x),
      );
      return pointsOnShape(minimal, coordinates, x, search);
    }
    const factors = factorList(minimal, context).factors.filter(({ factor }) => dependsOn(factor, x));
    if (factors.length > 1 || factors[0].multiplicity > 1)
      return allResults(factors, ({ factor }) => search.solve([...equations, factor], unknowns));
    eliminants.push({ index, minimal, degree: coefficients.length - 1 });
  }
  // Square roots are exact in the coefficients of what remains. Roots of higher degree are not.
  const { index, minimal, degree } = eliminants.reduce((a, b) => (b.degree < a.degree ? b : a));
  const roots = degree <= 2 ? polynomialRoots(minimal, unknowns[index], context, { maxDegree }) : undefined;
  if (roots)
    return withValues(
      equations,
      unknowns,
      index,
      roots.map(({ value }) => value),
      search,
    );
  const t = freshSymbol('t', ...equations, ...context.assumptions.conditions);
  for (let base = 1n; ; base++) {
    const form = graded(
      unknowns.map((_, k) => ({ ...variable(k)[0], coefficient: field.fromInteger(base ** BigInt(k)) })),
    );
    const { minimal: coefficients, express } = powerBasis(field, basis, form);
    if (coefficients.length <= dimension) continue;
    const coordinates = unknowns.map((_, k) => fromCoefficients((express(variable(k)) ?? []).map(write), t));
    return pointsOnShape(fromCoefficients(coefficients.map(write), t), coordinates, t, search);
  }
}

/** The coordinates are polynomials in t, a root of `minimal`. Each is first reduced by the root's own factor. */
function pointsOnShape(
  minimal: Expr,
  coordinates: readonly Expr[],
  t: SymbolExpr,
  { context, maxDegree }: SystemSearch,
): Point[] | undefined {
  const reduced = memoized((factor) =>
    coordinates.map((e) => dividePolynomials(e, factor, t, context).remainder),
  );
  return polynomialRoots(minimal, t, context, { maxDegree })?.map(({ value, factor }) =>
    reduced(fromCoefficients(factor, t)).map((e) => substitute(e, t, value)),
  );
}
