/** Powers of x times Bessel functions, by their recurrences (DLMF 10.6 and 10.29), and other special functions. */

import {
  add,
  asSmallInteger,
  baseOf,
  call,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  mul,
  ONE,
  pow,
  sub,
  substitute,
  ZERO,
} from '../../../expr/index.ts';
import { exp, gamma, list, log } from '../../../functions/index.ts';
import { psi } from '../../../functions/special/index.ts';
import { derivativeOf, factored } from '../forms.ts';
import { byRule, leaving, newSymbol, type Problem, substituting } from '../problem.ts';
import { solveMoebius } from '../radicals/rationalize.ts';
import { callsIn, isCallOf, partitionFactors, ratioOf, replaceNodes, slopeOf } from '../shapes.ts';

/** The signs in (x^n*C(n))' = up*x^n*C(n - 1) and (x^-n*C(n))' = down*x^-n*C(n + 1). */
const SIGNS: Readonly<Record<string, readonly [up: number, down: number]>> = {
  besselj: [1, -1],
  bessely: [1, -1],
  besseli: [1, 1],
  besselk: [-1, -1],
};

export function besselRecurrence(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const [monomial, rest] = partitionFactors(f, (factor) => equal(baseOf(factor), x));
  if (!isCallOf(rest, Object.keys(SIGNS))) return undefined;
  const [order, t] = rest.args;
  const rate = div(t, x);
  const m = isOne(monomial) ? ZERO : exponentOf(monomial);
  if (dependsOn(list(order, rate, m), x)) return undefined;
  const [up, down] = SIGNS[rest.fn.name];
  const isOddAndPositive = (e: Expr) => (asSmallInteger(e) ?? 0) % 2 === 1;
  const direction = isOddAndPositive(sub(m, order)) ? 1 : isOddAndPositive(add(m, order)) ? -1 : 0;
  if (direction === 0) return undefined;
  const next = add(order, integer(direction));
  const done = div(mul(integer(direction > 0 ? up : down), monomial, call(rest.fn, [next, t])), rate);
  const integrand = div(mul(sub(mul(integer(direction), next), m), done), x);
  return byRule(problem, 'int.reduction', () => leaving(problem, done, integrand), { done, integrand });
}

/** u = lambertw(a*x + b), for which x is u*exp(u) up to the same linear change. */
export function lambertSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [value, ...others] = callsIn(f, x, ['lambertw']);
  const argument = value?.args.at(-1);
  const u = newSymbol(problem);
  const point = argument && others.length === 0 && solveMoebius(argument, x, mul(u, exp(u)), context);
  if (!point) return undefined;
  const integrand = factored(
    mul(substitute(substitute(f, value, u), x, point), derivativeOf(point, u, context)),
    context,
  );
  const back = (found: Expr) =>
    replaceNodes(found, (node) => {
      const count = isCall(node, 'exp') ? ratioOf(node.args[0], u) : undefined;
      return count?.den === 1n ? pow(div(argument, value), count) : equal(node, u) ? value : undefined;
    });
  return substituting(problem, 'int.substitution', { u, value, integrand, back });
}

/** psi(n, u) is the derivative of psi(n - 1, u), and psi(u) that of log(gamma(u)). */
export function ofPolygamma(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  if (!isCall(f, 'psi')) return undefined;
  const [order, u] = f.args.length === 2 ? f.args : [ZERO, f.args[0]];
  const slope = isWholeNumber(order) ? slopeOf(u, x) : undefined;
  return (
    slope &&
    byRule(problem, 'int.table', () => div(isZero(order) ? log(gamma(u)) : psi(sub(order, ONE), u), slope), {
      u,
    })
  );
}
