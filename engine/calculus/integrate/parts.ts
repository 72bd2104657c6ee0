/** Integration by parts: the integral of u*dv is u*v less that of v*du. */

import { dividePolynomials, polynomialDegree } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  exponentOf,
  factorsOf,
  isCall,
  isRationalIn,
  isZero,
  looksNegative,
  mul,
  neg,
  reciprocal,
  type SymbolExpr,
  square,
  sub,
  sum,
  termsOf,
} from '../../expr/index.ts';
import { firstResult } from '../../number/lists.ts';
import { derivativeOf, isIdenticallyZero, multipliedOut, shortened } from './forms.ts';
import { byRule, leaving, type Problem, withoutSteps } from './problem.ts';
import { callsIn, distribute, isCallOf, isPolynomialIn, partitionFactors, slopeOf } from './shapes.ts';
import { growthRate } from './table.ts';
import { flattened } from './tidy.ts';

export const LOGARITHMS = ['log', 'atan', 'acot', 'atanh', 'acoth', 'asin', 'acos', 'asinh', 'acosh'];

/** Functions that differentiation makes simpler. */
const SIMPLIFIED = [
  ...LOGARITHMS,
  ...['atan2', 'erf', 'erfc', 'erfi', 'ei', 'expint', 'sinint', 'ssinint', 'cosint', 'sinhint', 'coshint'],
  ...['logint', 'fresnelc', 'fresnels', 'polylog', 'dilog', 'igamma'],
];
const WAVES = ['sin', 'cos', 'sinh', 'cosh'];

export function byParts(problem: Problem, u: Expr, dv: Expr, v: Expr): Expr | undefined {
  const { x, context } = problem;
  const du = shortened(derivativeOf(u, x, context), context);
  const remaining = neg(shortened(mul(v, du), context));
  return byRule(problem, 'int.parts', () => leaving(problem, mul(u, v), remaining), { u, dv, du, v });
}

/** The integral of dv, whose own steps are left out of the account. */
function quietIntegral({ solve, context }: Problem, dv: Expr): Expr | undefined {
  return withoutSteps(context, () => solve(dv));
}

/** Where v holds logarithms, only the rest of it is used: they would make the new integral harder. */
function byPartsWithoutLogarithms(problem: Problem, u: Expr, dv: Expr, v: Expr): Expr | undefined {
  const { x, context } = problem;
  const terms = termsOf(flattened(v, x));
  const logarithms = sum(terms.filter((term) => callsIn(term, x, LOGARITHMS).length > 0));
  if (isZero(logarithms)) return byParts(problem, u, dv, v);
  const plain = sub(sum(terms), logarithms);
  if (!dependsOn(plain, x)) return undefined;
  const hard = shortened(derivativeOf(logarithms, x, context), context);
  const easy = shortened(sub(dv, hard), context);
  const apply = () => {
    const second = problem.solve(mul(u, hard));
    const first = second && byParts({ ...problem, f: mul(u, easy) }, u, easy, plain);
    return second && first && add(first, second);
  };
  return byRule(problem, 'int.rewrite', apply, { integrand: add(mul(u, easy), mul(u, hard)) });
}

/** u is the logarithms and inverse functions among the factors. */
export function partsForInverse(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const isInverse = (factor: Expr) =>
    isCallOf(baseOf(factor), SIMPLIFIED) && (asSmallInteger(exponentOf(factor)) ?? 0) > 0;
  const isPolynomialInInverse = (factor: Expr) =>
    (asSmallInteger(exponentOf(factor)) ?? 0) > 0 &&
    termsOf(baseOf(factor)).every((term) => factorsOf(term).every((e) => !dependsOn(e, x) || isInverse(e)));
  const [all] = partitionFactors(f, isPolynomialInInverse);
  if (f.kind === 'sum' || !dependsOn(all, x)) return undefined;
  const choices = distinct([all, ...factorsOf(all)]);
  return firstResult(choices, (u) => {
    const dv = div(f, u);
    const found = quietIntegral(problem, dv);
    if (!found) return undefined;
    const v = withCancellingConstant(found, u, problem);
    if (callsIn(v, x, LOGARITHMS).length === 0) return byParts(problem, u, dv, v);
    // A logarithm over a rational function is the business of the polylogarithms.
    const isCircular = isRationalIn(dv, x) && !isCall(baseOf(u), 'polylog');
    return (
      byPartsWithoutLogarithms(problem, u, dv, v) ?? (isCircular ? undefined : byParts(problem, u, dv, v))
    );
  });
}

/** For x*atan(x), v = (x^2 + 1)/2 rather than x^2/2, which cancels the denominator of du. */
function withCancellingConstant(v: Expr, u: Expr, { x, context }: Problem): Expr {
  const [inverse] = callsIn(u, x, LOGARITHMS);
  const slope = inverse && derivativeOf(inverse, x, context);
  if (!slope || !isPolynomialIn(v, x) || !isPolynomialIn(reciprocal(slope), x)) return v;
  const excess = dividePolynomials(v, reciprocal(slope), x, context)?.remainder;
  return excess && !dependsOn(excess, x) ? sub(v, excess) : v;
}

/** u is the polynomial, beside something that can be integrated again and again. */
export function partsForPolynomial(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const [u, dv] = partitionFactors(f, (factor) => isPolynomialIn(factor, x));
  if (!dependsOn(u, x) || !isFunctionOfLinearArguments(dv, x) || !dependsOn(dv, x)) return undefined;
  const v = quietIntegral(problem, dv);
  if (!v) return undefined;
  return repeatedParts(problem, u, dv, v) ?? byPartsWithoutLogarithms(problem, u, dv, v);
}

function isFunctionOfLinearArguments(e: Expr, x: SymbolExpr): boolean {
  if (!dependsOn(e, x)) return true;
  if (e.kind === 'symbol' || isCallOf(e, SIMPLIFIED)) return false;
  if (growthRate(e, x)) return true;
  return children(e).every(
    (child) => (e.kind === 'call' && asLinear(child, x)) || isFunctionOfLinearArguments(child, x),
  );
}

/** The tabular method, for a polynomial of degree 3 or more times exponentials and waves. */
function repeatedParts(problem: Problem, u: Expr, dv: Expr, first: Expr): Expr | undefined {
  const { x, context } = problem;
  const isEntire = (e: Expr) =>
    termsOf(e).every((term) =>
      factorsOf(term).every(
        (factor) =>
          growthRate(factor, x) || (isCallOf(baseOf(factor), WAVES) && !looksNegative(exponentOf(factor))),
      ),
    );
  if (!isEntire(dv) || (polynomialDegree(u, [x], context) ?? 0) < (dv.kind === 'call' ? 3 : 2))
    return undefined;
  const apply = () => {
    const terms: Expr[] = [];
    let v: Expr | undefined = first;
    for (let derivative = u; v; v = quietIntegral(problem, multipliedOut(v, context))) {
      terms.push(distribute(derivative, v));
      derivative = neg(derivativeOf(derivative, x, context));
      if (isZero(derivative)) return sum(terms);
    }
    return undefined;
  };
  return byRule(problem, 'int.parts-repeated', apply, { u, dv });
}

/** An exponential times a wave, or two waves of different kinds: by parts twice, the integral comes back. */
export function circularParts(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const u = factorsOf(f).find((factor) => isCallOf(factor, WAVES));
  const dv = u && div(f, u);
  if (!u || !dv || !dependsOn(dv, x)) return undefined;
  const [a, b] = [u, dv].map((e) => curvatureRate(e, x));
  if (!a || !b || isIdenticallyZero(sub(a, b), context)) return undefined;
  const [du, ddv] = [u, dv].map((e) => derivativeOf(e, x, context));
  return byRule(problem, 'int.parts-circular', () => div(sub(mul(u, ddv), mul(du, dv)), sub(b, a)), {
    u,
    dv,
  });
}

/** The constant e''/e of a wave or an exponential. */
function curvatureRate(e: Expr, x: SymbolExpr): Expr | undefined {
  const rate = isCallOf(e, WAVES) ? slopeOf(e.args[0], x) : growthRate(e, x);
  return rate && (isCallOf(e, ['sin', 'cos']) ? neg(square(rate)) : square(rate));
}
