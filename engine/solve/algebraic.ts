/** Equations that are rational in the unknown or in one function of it, and equations with roots. */

import {
  factorList,
  kernelRing,
  numeratorDenominator,
  polynomialCoefficients,
  resultant,
} from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import {
  asLinear,
  dependsOn,
  div,
  type Expr,
  equal,
  findAll,
  freshSymbol,
  integer,
  isRationalIn,
  mul,
  type Power,
  pow,
  product,
  rational,
  type StepHeading,
  type SymbolExpr,
  square,
  sub,
  substitute,
  sum,
  transform,
  ZERO,
} from '../expr/index.ts';
import { eq, replacement } from '../functions/index.ts';
import { lcm } from '../number/integer.ts';
import { allResults } from '../number/lists.ts';
import * as P from '../poly/polynomial.ts';
import {
  type Candidates,
  type Method,
  recorded,
  type Search,
  solveRewritten,
  solveThrough,
} from './search.ts';

/** The factors of f's numerator that hold the unknown. */
function unknownFactors(f: Expr, { x, context }: Search): Expr[] {
  return factorList(f, context).factors.flatMap(({ factor, multiplicity }) =>
    multiplicity > 0 && dependsOn(factor, x) ? [factor] : [],
  );
}

function solveFactors(f: Expr, factors: readonly Expr[], search: Search): Candidates {
  const heading = () => ({
    rule: 'solve.factor',
    before: eq(f, ZERO),
    details: { equation: eq(product(factors), ZERO) },
  });
  return recorded(search, heading, () => allResults(factors, (factor) => search.solve(factor)));
}

export const rationalEquation: Method = (f, search) => {
  const { x, context, maxDegree } = search;
  if (!isRationalIn(f, [x])) return undefined;
  const coefficients = polynomialCoefficients(f, x, context);
  if (!coefficients)
    return solveRewritten('solve.clear-denominators', f, numeratorDenominator(f, context).numerator, search);
  // The general method factors too. Doing it here first shows the reader the factors.
  const factors = context.steps && coefficients.length > 2 ? unknownFactors(f, search) : [];
  const hasLowerDegree = (factor: Expr) =>
    polynomialCoefficients(factor, x, context)?.length !== coefficients.length;
  if (factors.length > 1 || factors.some(hasLowerDegree)) return solveFactors(f, factors, search);
  const heading = (): StepHeading => {
    const [c, b, a] = coefficients;
    const before = eq(f, ZERO);
    if (coefficients.length === 2)
      return { rule: 'solve.linear', before, details: { slope: b, constant: c } };
    if (coefficients.length !== 3) return { rule: 'solve.polynomial', before };
    return {
      rule: 'solve.quadratic',
      before,
      details: { a, b, c, discriminant: sub(square(b), mul(integer(4), a, c)) },
    };
  };
  return recorded(search, heading, () =>
    polynomialRoots(f, x, context, { maxDegree })?.map(({ value }) => value),
  );
};

/** A product is zero where a factor is. Calls and roots count as variables while factoring. */
export const byFactoring: Method = (f, search) => {
  const factors = unknownFactors(f, search);
  if (factors.length === 1 && factors[0].size >= f.size && f.kind === 'sum') return undefined;
  return factors.length === 1 && equal(factors[0], f) ? undefined : solveFactors(f, factors, search);
};

/** A polynomial in one function of the unknown, such as log(x)^2 - 3*log(x) + 2. */
export const inOneKernel: Method = (f, search) => {
  const { x, context } = search;
  const ring = kernelRing([f], context);
  const { num } = ring.toFraction(f);
  const [variable, ...others] = P.variablesOf(num).filter((v) => dependsOn(ring.kernels[v], x));
  if (variable === undefined) return P.isZero(num) ? undefined : [];
  if (others.length > 0) return undefined;
  const [kernel, t] = [ring.kernels[variable], freshSymbol('u', f, ...context.assumptions.conditions)];
  const polynomial = sum(
    P.coefficientsIn(num, variable).map((c, k) => mul(ring.fromPoly(c), pow(t, integer(k)))),
  );
  if (equal(substitute(polynomial, t, kernel), f) && P.degree(num, variable) === 1) return undefined;
  return solveThrough(f, polynomial, t, kernel, search, (value) => search.solve(sub(kernel, value)));
};

/** The unknown occurs only inside one repeated sum, as in (x + exp(x))^2 - 3*(x + exp(x)) + 1. */
export const inOneSubexpression: Method = (f, search) => {
  const { x, context } = search;
  const t = freshSymbol('u', f, ...context.assumptions.conditions);
  for (const part of findAll(f, (node) => node !== f && node.size > 2 && dependsOn(node, x)).slice(0, 12)) {
    const rewritten = replacement([[part, t]], context)(f);
    if (dependsOn(rewritten, x) || asLinear(rewritten, t)) continue;
    return solveThrough(f, rewritten, t, part, search, (value) => search.solve(sub(part, value)));
  }
  return undefined;
};

/** The outermost root that holds the unknown, with the degree that serves all the powers of its radicand. */
function outerRadical(f: Expr, x: SymbolExpr, prefer: (radicand: Expr) => boolean) {
  const isRadical = (node: Expr): node is Power =>
    node.kind === 'power' &&
    node.exponent.kind === 'rational' &&
    node.exponent.den > 1n &&
    dependsOn(node.base, x);
  const radicals = findAll(f, isRadical);
  const outer = radicals.filter(({ base }) => prefer(base)).sort((a, b) => b.depth - a.depth)[0];
  if (!outer) return undefined;
  const isOwn = (node: Expr): node is Power => isRadical(node) && equal(node.base, outer.base);
  const degree = radicals
    .filter(isOwn)
    .reduce((n, { exponent }) => lcm(n, exponent.kind === 'rational' ? exponent.den : 1n), 1n);
  const writtenIn = (t: Expr) =>
    transform(f, (node) => (isOwn(node) ? pow(t, mul(node.exponent, integer(degree))) : undefined));
  return degree > HIGHEST_ROOT
    ? undefined
    : { radicand: outer.base, degree, writtenIn, isOnly: radicals.every(isOwn) };
}

const HIGHEST_ROOT = 60n;

/** A root of a linear term becomes the new unknown. */
export const linearRadical: Method = (f, search) => {
  const { x, context } = search;
  const radical = outerRadical(f, x, (radicand) => asLinear(radicand, x) !== undefined);
  const line = radical && asLinear(radical.radicand, x);
  if (!radical?.isOnly || !line) return undefined;
  const t = freshSymbol('u', f, ...context.assumptions.conditions);
  const xFor = (value: Expr) => div(sub(pow(value, integer(radical.degree)), line.intercept), line.slope);
  const meaning = pow(radical.radicand, rational(1, radical.degree));
  return solveThrough(f, substitute(radical.writtenIn(t), x, xFor(t)), t, meaning, search, (value) => [
    xFor(value),
  ]);
};

/** Removes a root by multiplying f by its conjugates, which for a square root is isolating it and squaring. */
export const eliminateRadical: Method = (f, search) => {
  const { x, context } = search;
  const radical = outerRadical(f, x, () => true);
  if (!radical) return undefined;
  const t = freshSymbol('u', f, ...context.assumptions.conditions);
  const [inT, relation] = [radical.writtenIn(t), sub(pow(t, integer(radical.degree)), radical.radicand)].map(
    (e) => numeratorDenominator(e, context).numerator,
  );
  return isRationalIn(inT, [t])
    ? solveRewritten('solve.remove-root', f, resultant(inT, relation, t, context), search)
    : undefined;
};
