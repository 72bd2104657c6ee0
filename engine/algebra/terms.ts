/** Grouping the terms of an expression by their powers of chosen variables or kernels. It needs no gcds, so it loads quickly. */
import {
  asSmallInteger,
  baseOf,
  type Context,
  coefficientOf,
  contains,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  factorsOf,
  integer,
  isInert,
  isZero,
  mul,
  pow,
  presortedProduct,
  product,
  sum,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { checkLimit } from '../number/limits.ts';
import { expand } from './expand.ts';

export interface CollectedTerm {
  /** One for each variable. They may be negative. */
  readonly exponents: readonly number[];
  /** Expanded, and not zero. */
  readonly coefficient: Expr;
}

/**
 * The terms of e by their powers of the variables, in descending lexicographic order.
 * Whatever is not a whole power of a variable, such as sin(x) for x, goes into a coefficient.
 */
export function collectTerms(e: Expr, variables: readonly Expr[], context: Context): CollectedTerm[] {
  const places = new ExprMap<{ index: number; exponent: number }>();
  const placeOf = (factor: Expr) => {
    const known = places.get(factor);
    if (known) return known;
    const exponents = variables.map((variable) => exponentIn(factor, variable));
    const index = exponents.findIndex((exponent) => exponent !== 0);
    places.set(factor, { index, exponent: exponents[index] });
    return { index, exponent: exponents[index] };
  };
  const split = termsOf(expand(e, context, { shallow: true })).map((term) => {
    context.budget.tick();
    const exponents = variables.map(() => 0);
    const rest: Expr[] = [];
    for (const factor of factorsOf(term)) {
      const { index, exponent } = placeOf(factor);
      if (index < 0) rest.push(factor);
      else exponents[index] += exponent;
    }
    const isPlain = rest.every((factor) => isInert(baseOf(factor)));
    return {
      exponents,
      coefficient: isPlain
        ? presortedProduct(coefficientOf(term), rest)
        : product([coefficientOf(term), ...rest]),
    };
  });
  return mergeLikeTerms(split.sort((a, b) => compareExponents(b.exponents, a.exponents)));
}

function compareExponents(a: readonly number[], b: readonly number[]): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

function mergeLikeTerms(sorted: readonly CollectedTerm[]): CollectedTerm[] {
  const merged: CollectedTerm[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const { exponents } = sorted[start];
    while (end < sorted.length && compareExponents(exponents, sorted[end].exponents) === 0) end++;
    merged.push(
      end === start + 1
        ? sorted[start]
        : { exponents, coefficient: sum(sorted.slice(start, end).map((term) => term.coefficient)) },
    );
  }
  return merged.filter((term) => !isZero(term.coefficient));
}

/** The whole n with factor = kernel^n, or 0 if there is none. */
function exponentIn(factor: Expr, kernel: Expr): number {
  if (kernel.kind === 'call' && kernel.fn.isExponential) {
    return factor.kind === 'call' && factor.fn.isExponential
      ? (asSmallInteger(div(factor.args[0], kernel.args[0])) ?? 0)
      : 0;
  }
  if (!equal(baseOf(factor), baseOf(kernel))) return 0;
  return asSmallInteger(div(exponentOf(factor), exponentOf(kernel))) ?? 0;
}

export function involves(e: Expr, kernel: Expr): boolean {
  return kernel.kind === 'symbol' ? dependsOn(e, kernel) : contains(e, kernel);
}

export function monomialOf(variables: readonly Expr[], exponents: readonly number[]): Expr {
  return product(variables.map((variable, k) => pow(variable, integer(exponents[k]))));
}

/** The terms, if e is a polynomial in the variables as it stands. */
export function writtenTerms(
  e: Expr,
  variables: readonly Expr[],
  context: Context,
): CollectedTerm[] | undefined {
  const terms = collectTerms(e, variables, context);
  const isProper = ({ exponents, coefficient }: CollectedTerm) =>
    exponents.every((exponent) => exponent >= 0) &&
    (coefficient.kind === 'rational' || !variables.some((x) => involves(coefficient, x)));
  return terms.every(isProper) ? terms : undefined;
}

/** All coefficients of terms in one variable, from the constant term up. */
export function denseCoefficients(terms: readonly CollectedTerm[]): Expr[] {
  const length = terms.length === 0 ? 0 : terms[0].exponents[0] + 1;
  checkLimit('terms', length);
  const coefficients = new Array<Expr>(length).fill(ZERO);
  for (const { exponents, coefficient } of terms) coefficients[exponents[0]] = coefficient;
  return coefficients;
}

/** The polynomial in x with these coefficients, from the constant term up. */
export function fromCoefficients(coefficients: readonly Expr[], x: Expr): Expr {
  return sum(coefficients.map((coefficient, k) => mul(coefficient, pow(x, integer(k)))));
}
