/** Arranging an expression by the powers of its variables: side by side, or nested. */
import {
  add,
  type Context,
  div,
  type Expr,
  factorsOf,
  integer,
  mul,
  pow,
  sum,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { type CollectedTerm, collectTerms, dividesBySum, involves, monomialOf } from './coefficients.ts';
import { numeratorDenominator } from './normal.ts';

export function collect(e: Expr, variables: readonly Expr[], context: Context): Expr {
  const gather = (terms: readonly CollectedTerm[]) =>
    sum(terms.map((term) => mul(term.coefficient, monomialOf(variables, term.exponents))));
  return arrange(e, variables, gather, context);
}

/** Horner's nested form, which takes the fewest multiplications to evaluate. */
export function horner(e: Expr, x: Expr, context: Context): Expr {
  const nest = (terms: readonly CollectedTerm[]) =>
    terms.reduce<Expr>((inner, { exponents, coefficient }, k) => {
      const gap = exponents[0] - (terms[k + 1]?.exponents[0] ?? 0);
      return mul(add(inner, coefficient), pow(x, integer(gap)));
    }, ZERO);
  return arrange(e, [x], nest, context);
}

/** With a variable in a denominator, e becomes one fraction whose two parts are arranged. */
function arrange(
  e: Expr,
  variables: readonly Expr[],
  write: (terms: readonly CollectedTerm[]) => Expr,
  context: Context,
): Expr {
  const terms = collectTerms(e, variables, context);
  const isBelow = (factor: Expr) => dividesBySum(factor) && variables.some((x) => involves(factor, x));
  if (!terms.some(({ coefficient }) => termsOf(coefficient).flatMap(factorsOf).some(isBelow)))
    return write(terms);
  const { numerator, denominator } = numeratorDenominator(e, context);
  return div(
    write(collectTerms(numerator, variables, context)),
    write(collectTerms(denominator, variables, context)),
  );
}
