/** Reading an expression as a polynomial in chosen variables or kernels, with expressions as coefficients. */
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
import { normal } from './normal.ts';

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

/** The terms, if e is a polynomial in the variables as it stands. Fractions in a coefficient are cancelled. */
export function polynomialTerms(
  e: Expr,
  variables: readonly Expr[],
  context: Context,
): CollectedTerm[] | undefined {
  const terms = collectTerms(e, variables, context);
  const isProper = ({ exponents, coefficient }: CollectedTerm) =>
    exponents.every((exponent) => exponent >= 0) &&
    (coefficient.kind === 'rational' || !variables.some((x) => involves(coefficient, x)));
  if (!terms.every(isProper)) return undefined;
  const tidy = (term: CollectedTerm) =>
    term.coefficient.kind === 'sum' && term.coefficient.terms.some(dividesBySum)
      ? { ...term, coefficient: normal(term.coefficient, context) }
      : term;
  return terms.map(tidy).filter((term) => !isZero(term.coefficient));
}

export function dividesBySum(term: Expr): boolean {
  return factorsOf(term).some(
    (factor) => baseOf(factor).kind === 'sum' && (asSmallInteger(exponentOf(factor)) ?? 0) < 0,
  );
}

/** All coefficients from the constant term up (none for 0), or undefined unless e is a polynomial in x. */
export function polynomialCoefficients(e: Expr, x: Expr, context: Context): Expr[] | undefined {
  const terms = polynomialTerms(e, [x], context);
  if (!terms) return undefined;
  const length = terms.length === 0 ? 0 : terms[0].exponents[0] + 1;
  checkLimit('terms', length);
  const coefficients = new Array<Expr>(length).fill(ZERO);
  for (const { exponents, coefficient } of terms) coefficients[exponents[0]] = coefficient;
  return coefficients;
}

/** The total degree in the variables (-1 for 0), or undefined unless e is a polynomial in them. */
export function polynomialDegree(e: Expr, variables: readonly Expr[], context: Context): number | undefined {
  const total = ({ exponents }: CollectedTerm) => exponents.reduce((a, b) => a + b, 0);
  return polynomialTerms(e, variables, context)?.reduce((most, term) => Math.max(most, total(term)), -1);
}

/** The polynomial in x with these coefficients, from the constant term up. */
export function fromCoefficients(coefficients: readonly Expr[], x: Expr): Expr {
  return sum(coefficients.map((coefficient, k) => mul(coefficient, pow(x, integer(k)))));
}
