/**
 * The search for an antiderivative. Methods are tried in the order of `methods.ts`, each with its own share of
 * the budget, and hand their subproblems back to the search, which refuses to go round in circles.
 */

import { orUndefined } from '../../evaluate/precise.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  ExprMap,
  equal,
  Flag,
  isOne,
  type SymbolExpr,
  splitFactors,
  substitute,
} from '../../expr/index.ts';
import { isAntiderivative } from './check.ts';
import { constantMultiple } from './linearity.ts';
import { DIRECT_METHODS, LAST_RESORTS, METHODS, REWRITINGS } from './methods.ts';
import { firstResult, type Method, type Problem, withoutSteps } from './problem.ts';
import { rationalFunction } from './rational/rational.ts';

/** How many methods, other than the direct ones, may stand one inside another. */
const DEEPEST = 10;
/** The work allowed to one method at the top, and the part of it that is kept at each level down. */
const WORK = 500_000;
const KEPT_BELOW = 0.8;

export interface SearchOptions {
  /** Checks the answer of every method at every level, and goes on to the next if it is false. */
  readonly checksEachStep: boolean;
  readonly usesLastResorts: boolean;
  /** The only method to try on the integrand itself. */
  readonly opening?: Method;
}

export interface Search {
  solve(f: Expr, x: SymbolExpr): Expr | undefined;
  /** Whether a method that was held back would have solved some subproblem. */
  wantsLastResorts(): boolean;
}

interface Path {
  readonly depth: number;
  readonly variables: readonly SymbolExpr[];
  readonly integrands: readonly Expr[];
}

export function createSearch(context: Context, options: SearchOptions): Search {
  const { budget } = context;
  /** The least depth at which each integrand has failed. */
  const failures = new ExprMap<number>();
  let wantsLastResorts = false;

  function solve(f: Expr, x: SymbolExpr, path: Path): Expr | undefined {
    budget.tick(10 + f.size);
    const variables = path.variables.includes(x) ? path.variables : [...path.variables, x];
    const key = equal(x, variables[0]) ? f : substitute(f, x, variables[0]);
    if (path.integrands.some((earlier) => equal(earlier, key))) return undefined;
    if ((failures.get(key) ?? Infinity) <= path.depth) return undefined;
    const integrands = [...path.integrands, key];
    const problemAt = (depth: number): Problem => ({
      f,
      x,
      context,
      variables,
      solve: (g, y = x) => solve(g, y, { depth, variables, integrands }),
    });
    const found = firstAnswer(problemAt(path.depth), problemAt(path.depth + 1), path.depth);
    if (!found) failures.set(key, path.depth);
    return found;
  }

  function firstAnswer(here: Problem, below: Problem, depth: number): Expr | undefined {
    if (!dependsOn(here.f, here.x) || !isOne(splitFactors(here.f, here.x).constant))
      return constantMultiple(here);
    const { opening } = options;
    if (opening && depth === 0)
      return budget.attempt({ fraction: 0.3, work: WORK / 5 }, () => checked(opening, below));
    const direct = firstResult(DIRECT_METHODS, (method) => checked(method, here));
    if (direct || depth >= DEEPEST) return direct;
    const share = { fraction: 0.7, work: WORK * KEPT_BELOW ** depth };
    const attempt = (method: Method) => {
      budget.tick(here.f.size);
      return method === rationalFunction
        ? checked(method, here)
        : budget.attempt(share, () => checked(method, below));
    };
    const found = firstResult(
      [...METHODS, ...(options.usesLastResorts ? LAST_RESORTS : []), ...REWRITINGS],
      attempt,
    );
    if (found || options.usesLastResorts) return found;
    if (!wantsLastResorts && withoutSteps(context, () => firstResult(LAST_RESORTS, attempt)))
      wantsLastResorts = true;
    return undefined;
  }

  function checked(method: Method, problem: Problem): Expr | undefined {
    // A method that divides by something that turns out to be zero has merely failed.
    const run = () => {
      const found = orUndefined(() => method(problem));
      return found && !(found.flags & Flag.nonFinite & ~problem.f.flags) ? found : undefined;
    };
    if (!options.checksEachStep) return run();
    const found = withoutSteps(context, run);
    if (!found || !isAntiderivative(found, problem.f, problem.x, context)) return undefined;
    return context.steps ? run() : found;
  }

  return {
    solve: (f, x) => solve(f, x, { depth: 0, variables: [x], integrands: [] }),
    wantsLastResorts: () => wantsLastResorts,
  };
}
