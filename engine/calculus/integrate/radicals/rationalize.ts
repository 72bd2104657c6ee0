/** Substitutions that remove a root. */

import { normal, numeratorDenominator } from '../../../algebra/index.ts';
import {
  add,
  asLinear,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  findAll,
  I,
  integer,
  isNumber,
  isRationalIn,
  isWholeNumber,
  isZero,
  mul,
  NAN,
  neg,
  ONE,
  pow,
  rational,
  reciprocal,
  type SymbolExpr,
  some,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  transform,
} from '../../../expr/index.ts';
import { list } from '../../../functions/index.ts';
import { lcm } from '../../../number/integer.ts';
import { firstResult } from '../../../number/lists.ts';
import {
  coefficientsOfDegree,
  derivativeOf,
  factored,
  multipliedOut,
  shortened,
  signedRoot,
  withTidyInsides,
} from '../forms.ts';
import { localConstants, newSymbol, type Problem, substituting } from '../problem.ts';
import type { Rule } from '../rules.ts';
import {
  commonUnit,
  indexOfRadicand,
  radicalsIn,
  radicandsIn,
  ratioOf,
  replaceNodes,
  replaceRoots,
} from '../shapes.ts';
import { exponentsOfVariable } from '../substitution.ts';

/** The x at which a quotient of linear expressions has the given value; undefined for any other expression. */
export function solveMoebius(e: Expr, x: SymbolExpr, value: Expr, context: Context): Expr | undefined {
  if (!isRationalIn(e, x)) return undefined;
  const { numerator, denominator } = asLinear(e, x)
    ? { numerator: e, denominator: ONE }
    : numeratorDenominator(e, context);
  const [top, bottom] = [numerator, denominator].map((part) => asLinear(part, x));
  if (!top || !bottom || (isZero(top.slope) && isZero(bottom.slope))) return undefined;
  return div(sub(mul(bottom.intercept, value), top.intercept), sub(top.slope, mul(bottom.slope, value)));
}

/** `changed` has u for the root already, and `point` is x in terms of u. */
function rationalizing(problem: Problem, rule: Rule, changed: Expr, point: Expr, u: SymbolExpr, value: Expr) {
  const { x, context } = problem;
  const body = mul(substitute(changed, x, point), factored(derivativeOf(point, u, context), context));
  const integrand = shortened(withTidyInsides(body, u, context), context);
  return substituting(problem, rule, { u, value, integrand });
}

/** u is a root of a*x + b or of (a*x + b)/(c*x + d). Other roots may hold it, but none stands beside it. */
export function rootSubstitution(problem: Problem): Expr | undefined {
  const radicands = radicandsIn(problem.f, problem.x).filter((radicand) => isRationalIn(radicand, problem.x));
  return radicands.length === 1 ? byRootOf(radicands[0], problem) : undefined;
}

/** The same for one root among several. */
export function anyRootSubstitution(problem: Problem): Expr | undefined {
  const radicands = radicandsIn(problem.f, problem.x).filter((radicand) => isRationalIn(radicand, problem.x));
  return radicands.length > 1 ? firstResult(radicands, (radicand) => byRootOf(radicand, problem)) : undefined;
}

function byRootOf(radicand: Expr, problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [u, index] = [newSymbol(problem), indexOfRadicand(f, radicand)];
  const point = solveMoebius(radicand, x, pow(u, integer(index)), context);
  if (!point) return undefined;
  const changed = replaceRoots(f, radicand, index, u);
  return rationalizing(problem, 'int.substitution', changed, point, u, pow(radicand, rational(1, index)));
}

/** u is the quotient of the roots of two linear expressions, if the integrand depends on no more than that. */
export function quotientOfRoots(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const radicands = radicandsIn(f, x);
  if (radicands.length !== 2 || !radicands.every((radicand) => asLinear(radicand, x))) return undefined;
  const [top, bottom] = radicands;
  const index = Number(lcm(BigInt(indexOfRadicand(f, top)), BigInt(indexOfRadicand(f, bottom))));
  const [u, unit] = [newSymbol(problem), rational(1, index)];
  const changed = normal(replaceRoots(f, top, index, mul(u, pow(bottom, unit))), context);
  const point = solveMoebius(div(top, bottom), x, pow(u, integer(index)), context);
  if (!point || radicalsIn(changed, x).length > 0) return undefined;
  return rationalizing(
    problem,
    'int.substitution',
    changed,
    point,
    u,
    div(pow(top, unit), pow(bottom, unit)),
  );
}

/**
 * Chebyshev's third case, widened: for a root of a + b*x^n, u is that root over the same root of x^n.
 * Outer roots may hold it, if they are then a power of x times a function of u.
 */
export function binomialSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const roots = findAll(
    f,
    (e) => e.kind === 'power' && !isWholeNumber(e.exponent) && e.base.kind === 'sum' && dependsOn(e, x),
  );
  const radicand = roots.map(baseOf).at(-1);
  if (!radicand) return undefined;
  const { constant: a, dependent } = splitTerms(radicand, x);
  const { constant: b, dependent: monomial } = splitFactors(dependent, x);
  const own = roots.filter((root) => equal(baseOf(root), radicand)).map(exponentOf);
  const share = own.every(isNumber) ? commonUnit([ONE, ...own]) : commonUnit(own);
  if (isZero(a) || !share || !equal(baseOf(monomial), x) || dependsOn(list(share, exponentOf(monomial)), x))
    return undefined;
  const [u, n] = [newSymbol(problem), exponentOf(monomial)];
  const scale = pow(x, mul(n, share));
  const value = div(pow(radicand, share), scale);
  const constants = localConstants(problem);
  const inU = transform(mul(f, x), (node) => {
    if (node.kind !== 'power' || isWholeNumber(node.exponent)) return undefined;
    if (equal(node.base, radicand)) return pow(mul(u, scale), div(node.exponent, share));
    const inside = dependsOn(node.base, u) ? splitFactors(factored(node.base, context), x) : undefined;
    if (!inside || !equal(baseOf(inside.dependent), x)) return undefined;
    const split = mul(
      pow(x, mul(exponentOf(inside.dependent), node.exponent)),
      pow(multipliedOut(inside.constant, context), node.exponent),
    );
    return mul(constants.name(substitute(div(node, split), u, value)), split);
  });
  const body = normal(inU, context);
  if (!exponentsOfVariable(body, x).every((exponent) => ratioOf(exponent, n)?.den === 1n)) return undefined;
  const gap = sub(pow(u, reciprocal(share)), b);
  const changed = replaceNodes(body, (node) =>
    equal(baseOf(node), x) ? pow(div(a, gap), ratioOf(exponentOf(node), n) ?? NAN) : undefined,
  );
  const integrand = factored(neg(div(mul(changed, derivativeOf(gap, u, context)), mul(n, gap))), context);
  const back = (found: Expr) => constants.restore(substitute(found, u, value));
  return substituting(problem, 'int.substitution', { u, value, integrand, back });
}

/** Euler's substitutions for the root y of a*x^2 + b*x + c: u = y + a^(1/2)*x once the square is completed, or y = c^(1/2) + u*x. */
export function eulerSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [radicand, ...others] = radicandsIn(f, x).filter((e) => isRationalIn(e, x));
  const coefficients = radicand && coefficientsOfDegree(radicand, x, 2, context);
  if (!coefficients || others.length > 0 || indexOfRadicand(f, radicand) !== 2) return undefined;
  const [c, b, a] = coefficients;
  const [u, y] = [newSymbol(problem), sqrt(radicand)];
  const change = (point: Expr, root: Expr, value: Expr) =>
    rationalizing(problem, 'int.euler', replaceRoots(f, radicand, 2, root), point, u, value);
  const [leading, trailing] = [a, c].map((e) => signedRoot(e, 2, context));
  if (leading.isNegative && !trailing.isNegative && !isZero(c)) {
    const point = div(sub(mul(TWO, trailing.root, u), b), sub(a, square(u)));
    return change(point, add(trailing.root, mul(u, x)), div(sub(y, trailing.root), x));
  }
  const unsigned = leading.isNegative ? mul(I, leading.root) : leading.root;
  const turned = sub(y, mul(unsigned, x));
  const rate = some(f, (e) => e.kind === 'sum' && ratioOf(splitTerms(e, x).dependent, turned) !== undefined)
    ? neg(unsigned)
    : unsigned;
  const centre = neg(div(b, mul(TWO, a)));
  const height = normal(sub(c, mul(a, square(centre))), context);
  const [leg, root] = [sub, add].map((join) => div(join(square(u), height), mul(TWO, u)));
  return change(add(centre, div(leg, rate)), root, add(y, multipliedOut(mul(rate, sub(x, centre)), context)));
}
