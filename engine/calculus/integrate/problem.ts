/** What a method of integration is given, and the three moves that methods are made of. */
import {
  add,
  type Context,
  contains,
  dependsOn,
  type Expr,
  equal,
  freeSymbols,
  freshSymbol,
  isZero,
  type Replacement,
  type Step,
  type SymbolExpr,
  step,
  substitute,
  substituteAll,
  sum,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { eq, list } from '../../functions/index.ts';
import { integral } from './record.ts';
import type { Rule } from './rules.ts';

export interface Problem {
  readonly f: Expr;
  readonly x: SymbolExpr;
  readonly context: Context;
  /** The variables of this integral and of those that led to it. */
  readonly variables: readonly SymbolExpr[];
  /** Integrates something else on the way, by every method. */
  readonly solve: (integrand: Expr, variable?: SymbolExpr) => Expr | undefined;
}

/** Gives an antiderivative, or undefined if it does not apply or does not succeed. */
export type Method = (problem: Problem) => Expr | undefined;

/** Notes a step. `details.integrand` is what the rule turned the integrand into. */
export function byRule<Result extends Expr | undefined>(
  { f, x, context }: Pick<Problem, 'f' | 'x' | 'context'>,
  rule: Rule,
  apply: () => Result,
  details?: Step['details'],
): Result {
  return step(context.steps, () => ({ rule, before: integral(f, x), details }), apply);
}

/** Integrates an equal expression instead. */
export function rewriting(problem: Problem, rule: Rule, integrand: Expr | undefined): Expr | undefined {
  if (!integrand || equal(integrand, problem.f)) return undefined;
  return byRule(problem, rule, () => problem.solve(integrand), { integrand });
}

/** The part already integrated, plus the integral of what remains. */
export function leaving(problem: Problem, done: Expr, remaining: Expr): Expr | undefined {
  const rest = isZero(remaining) ? ZERO : problem.solve(remaining);
  return rest && add(done, rest);
}

export interface Substitution {
  readonly u: SymbolExpr;
  /** What u stands for, in terms of x. */
  readonly value: Expr;
  /** In terms of u, with the factor dx/du. */
  readonly integrand: Expr;
  /** Returns to x, where putting `value` for u is not enough. */
  readonly back?: (antiderivative: Expr) => Expr;
}

export function substituting(problem: Problem, rule: Rule, change: Substitution): Expr | undefined {
  const { u, value, integrand, back = (found) => substitute(found, u, value) } = change;
  const apply = () => {
    const found = problem.solve(integrand, u);
    return found && back(found);
  };
  return byRule(problem, rule, apply, { u, value, integrand });
}

/** A symbol that the problem and the assumptions do not use: one of the names given, if one is free. */
export function newSymbol({ f, variables, context }: Problem, ...preferred: string[]): SymbolExpr {
  const names = preferred.length > 0 ? preferred : ['u', 'w', 't', 'z'];
  const taken = [f, ...variables, ...context.assumptions.conditions];
  const free = names.map(symbol).find((name) => !taken.some((e) => contains(e, name)));
  return free ?? freshSymbol(names[0], ...taken);
}

/**
 * Names for factors such as (x^2)^(1/2)/x, which are constant between their jumps. Treating them as
 * constants, rather than as 1, keeps an antiderivative right on every branch.
 */
export function localConstants(problem: Problem) {
  const named: Replacement[] = [];
  return {
    name(value: Expr): Expr {
      if (!dependsOn(value, problem.x)) return value;
      const name = newSymbol({ ...problem, f: add(problem.f, ...named.map(([taken]) => taken)) }, 'K');
      named.push([name, value]);
      return name;
    },
    restore: (e: Expr) => substituteAll(e, named),
  };
}

/** The sum of the results, if every item has one. */
export function sumOfAll<Item>(
  items: readonly Item[],
  attempt: (item: Item) => Expr | undefined,
): Expr | undefined {
  const results: Expr[] = [];
  for (const item of items) {
    const result = attempt(item);
    if (!result) return undefined;
    results.push(result);
  }
  return sum(results);
}

/** Integrates an equal expression in which some factors have been named as constants. */
export function withLocalConstants(
  problem: Problem,
  integrand: Expr,
  { restore }: ReturnType<typeof localConstants>,
): Expr | undefined {
  if (equal(integrand, problem.f)) return undefined;
  const apply = () => {
    const found = problem.solve(integrand);
    return found && restore(found);
  };
  const names = freeSymbols(integrand).filter((name) => !contains(problem.f, name));
  const meanings = list(...names.map((name) => eq(name, restore(name))));
  return byRule(problem, 'int.constant-factors', apply, { integrand, meanings });
}

/** Does side work, whose steps are left out of the account. */
export function withoutSteps<Result>({ steps }: Context, work: () => Result): Result {
  if (!steps) return work();
  const results: Result[] = [];
  steps.record(
    () => ({ rule: '', before: ZERO }),
    () => void results.push(work()),
  );
  return results[0];
}
