/** Reading an expression as a polynomial in chosen variables or kernels, with expressions as coefficients. */
import {
  asSmallInteger,
  baseOf,
  type Context,
  type Expr,
  exponentOf,
  factorsOf,
  isZero,
} from '../expr/index.ts';
import { normal } from './normal.ts';
import { type CollectedTerm, denseCoefficients, writtenTerms } from './terms.ts';

export * from './terms.ts';

/** The terms, if e is a polynomial in the variables as it stands. Fractions in a coefficient are cancelled. */
export function polynomialTerms(
  e: Expr,
  variables: readonly Expr[],
  context: Context,
): CollectedTerm[] | undefined {
  const tidy = (term: CollectedTerm) =>
    term.coefficient.kind === 'sum' && term.coefficient.terms.some(dividesBySum)
      ? { ...term, coefficient: normal(term.coefficient, context) }
      : term;
  return writtenTerms(e, variables, context)
    ?.map(tidy)
    .filter((term) => !isZero(term.coefficient));
}

export function dividesBySum(term: Expr): boolean {
  return factorsOf(term).some(
    (factor) => baseOf(factor).kind === 'sum' && (asSmallInteger(exponentOf(factor)) ?? 0) < 0,
  );
}

/** All coefficients from the constant term up (none for 0), or undefined unless e is a polynomial in x. */
export function polynomialCoefficients(e: Expr, x: Expr, context: Context): Expr[] | undefined {
  const terms = polynomialTerms(e, [x], context);
  return terms && denseCoefficients(terms);
}

/** The total degree in the variables (-1 for 0), or undefined unless e is a polynomial in them. */
export function polynomialDegree(e: Expr, variables: readonly Expr[], context: Context): number | undefined {
  const total = ({ exponents }: CollectedTerm) => exponents.reduce((a, b) => a + b, 0);
  return polynomialTerms(e, variables, context)?.reduce((most, term) => Math.max(most, total(term)), -1);
}
