/** One ordinary differential equation, with a plain symbol for the unknown and for each of its derivatives. */

import { expand } from '../algebra/index.ts';
import { combineExponentials, simplify } from '../algebra/simplify/index.ts';
import { integral, integrate } from '../calculus/integrate/index.ts';
import {
  type Context,
  dependsOn,
  div,
  type Expr,
  factorsOf,
  isCall,
  mul,
  pow,
  product,
  type SymbolExpr,
  splitFactors,
  substitute,
  sum,
  sumsByKey,
  termsOf,
  transform,
} from '../expr/index.ts';
import { differentiate, exp, log } from '../functions/index.ts';

export interface Equation {
  /** The expression that must be zero. */
  readonly zero: Expr;
  readonly x: SymbolExpr;
  /** y, y', y'', ..., up to the order. */
  readonly jets: readonly SymbolExpr[];
}

/** y, y', ... at one point: as many values as the order. */
export interface InitialData {
  readonly at: Expr;
  readonly values: readonly Expr[];
}

/** y = value, or, if it is implicit, an equation in x and the first jet. */
export interface Solution {
  readonly value: Expr;
  readonly isImplicit?: boolean;
}

export interface Work {
  readonly context: Context;
  /** A symbol that is not yet in use. */
  readonly fresh: (name: string) => SymbolExpr;
  /** A new constant of integration. */
  readonly constant: () => SymbolExpr;
  /** Where an integral that cannot be done should start, so that conditions can be applied to it. */
  readonly origin?: Expr;
}

/** e and its first `count` derivatives. */
export function derivativesOf(e: Expr, x: SymbolExpr, count: number, context: Context): Expr[] {
  const all = [e];
  while (all.length <= count) all.push(differentiate(all[all.length - 1], x, context));
  return all;
}

/** A short search for a simpler form, in which roots and logarithms are treated as if of positive values. */
export function simplified(e: Expr, context: Context, ignoreBranches = false): Expr {
  return (
    context.budget.attempt({ fraction: 0.2 }, () => simplify(e, context, { effort: 0.05, ignoreBranches })) ??
    e
  );
}

/** An antiderivative, tried within a share of the time. */
export function antiderivative(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const found = context.budget.attempt({ fraction: 0.3 }, () => integrate(f, x, context));
  // log(abs(u)) differs from log(u) by a constant on each interval, which a constant of integration absorbs.
  return (
    found &&
    transform(found, (node) =>
      isCall(node, 'log') && isCall(node.args[0], 'abs') ? log(node.args[0].args[0]) : undefined,
    )
  );
}

/** An antiderivative, left as an integral if it has no closed form. */
export function quadrature(f: Expr, x: SymbolExpr, work: Work): Expr {
  const found = antiderivative(f, x, work.context);
  if (found) return found;
  if (!work.origin) return integral(f, x);
  const u = work.fresh('u');
  return integral(substitute(f, x, u), u, work.origin, x);
}

/** exp(e), with its logarithms turned into powers and its constant factor dropped. */
export function exponentiated(e: Expr, variables: readonly SymbolExpr[], context: Context): Expr {
  const varies = (part: Expr) => variables.some((x) => dependsOn(part, x));
  const powers: Expr[] = [];
  const rest: Expr[] = [];
  for (const term of termsOf(expand(e, context, { shallow: true })).filter(varies)) {
    const [factor, ...others] = factorsOf(term).filter(varies);
    if (others.length === 0 && isCall(factor, 'log')) powers.push(pow(factor.args[0], div(term, factor)));
    else rest.push(term);
  }
  return product([...powers, exp(sum(rest))]);
}

/** The terms gathered by their factors in x, each with its constant made short. */
export function gathered(e: Expr, x: SymbolExpr, context: Context): Expr {
  const parts = termsOf(expand(e, context, { shallow: true })).map((term) =>
    splitFactors(combineExponentials(term), x),
  );
  const groups = sumsByKey(parts.map(({ constant, dependent }) => [dependent, constant]));
  const shortened = (constant: Expr) => (constant.size > 4 ? simplified(constant, context) : constant);
  return sum(groups.map(([dependent, constant]) => mul(shortened(constant), dependent)));
}
