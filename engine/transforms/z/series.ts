/** z-transforms as generating functions: classical ones from a table, and others by summing the power series. */

import { definiteSum } from '../../calculus/sum/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  freshSymbol,
  INFINITY,
  integer,
  isCall,
  isInteger,
  isNonnegative,
  isZero,
  mul,
  ONE,
  pow,
  rational,
  reciprocal,
  some,
  sqrt,
  square,
  sub,
  substitute,
  ZERO,
} from '../../expr/index.ts';
import { exp, gt, lt } from '../../functions/index.ts';
import { holdsAbstract, type Problem, supposing } from '../problem.ts';
import { splitRoots } from '../shapes.ts';
import { compact } from '../tidy.ts';

/** nchoosek(n + j, k), nchoosek(a, n) and nchoosek(n + a, n), by the binomial series. */
function binomialImage(f: Expr, { x: n, y: z, context }: Problem): Expr | undefined {
  if (!isCall(f, 'nchoosek')) return undefined;
  const [top, bottom] = f.args;
  const [lead, gap] = [sub(top, n), sub(top, bottom)];
  if (equal(bottom, n) && !dependsOn(top, n)) return pow(add(ONE, reciprocal(z)), top);
  if (dependsOn(lead, n)) return undefined;
  if (equal(bottom, n) || equal(gap, n)) return pow(div(z, sub(z, ONE)), add(lead, ONE));
  const isCount =
    isInteger(bottom, context.assumptions) &&
    !dependsOn(bottom, n) &&
    isNonnegative(bottom, context.assumptions);
  return isCount && isZero(lead) ? div(z, pow(sub(z, ONE), add(bottom, ONE))) : undefined;
}

/** The power series in u = 1/z, for u small enough to be inside any circle of convergence that a number gives. */
export function seriesImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const binomial = binomialImage(f, problem) ?? polynomialImage(f, problem);
  if (binomial || holdsAbstract(f, n)) return binomial;
  const u = freshSymbol('u', f, z);
  const near = supposing(problem, gt(u, ZERO), lt(u, rational(1, 1_000_000))).context;
  const total = orUndefined(() =>
    definiteSum({ term: mul(f, pow(u, n)), k: n, from: ZERO, to: INFINITY }, near),
  );
  const closed = total && isCall(total, 'piecewise') ? total.args[1] : total;
  if (!closed || closed.flags & Flag.nonFinite || some(closed, (node) => isCall(node, 'symsum')))
    return undefined;
  return compact(splitRoots(substitute(closed, u, reciprocal(z)), z, context), context);
}

/** The orthogonal polynomials, as sequences in their degree. */
function polynomialImage(f: Expr, { x: n, y: z }: Problem): Expr | undefined {
  if (
    f.kind !== 'call' ||
    f.fn.isAbstract ||
    f.args.length !== 2 ||
    !equal(f.args[0], n) ||
    dependsOn(f.args[1], n)
  )
    return undefined;
  const x = f.args[1];
  const below = add(square(z), mul(integer(-2), x, z), ONE);
  if (f.fn.name === 'chebyshevT') return div(mul(z, sub(z, x)), below);
  if (f.fn.name === 'chebyshevU') return div(square(z), below);
  if (f.fn.name === 'legendreP') return div(z, sqrt(below));
  return f.fn.name === 'laguerreL' ? div(mul(z, exp(div(x, sub(ONE, z)))), sub(z, ONE)) : undefined;
}
