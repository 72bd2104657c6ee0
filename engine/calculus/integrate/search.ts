/**
 * The search for an antiderivative. Methods are tried in the order of `methods.ts`, each with its own share of
 * the budget, and hand their subproblems back to the search, which refuses to go round in circles.
 */

import { orUndefined } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  isRationalIn,
  type SymbolExpr,
  substitute,
} from '../../expr/index.ts';
import { firstResult } from '../../number/lists.ts';
import { isAntiderivative } from './check.ts';
import { constantMultiple } from './linearity.ts';
import { COSTLY, DIRECT_METHODS, LAST_RESORTS, METHODS, RATIONAL_METHODS } from './methods.ts';
import { type Method, type Problem, withoutSteps } from './problem.ts';
import { callsIn } from './shapes.ts';

/** How many methods, other than the direct ones, may stand one inside another. */
const DEEPEST = 10;
const DEEPEST_COSTLY = 4;
/** The work allowed to all methods together at the top, and the part of it that is kept at each level down. */
const WORK = 700_000;
const KEPT_BELOW = 0.7;
/** The part of that work which one method may use. */
const SHARE_OF_ONE = 0.5;

const STAIRCASES = ['floor', 'ceil', 'round', 'fix', 'frac', 'mod'];

export interface SearchOptions {
  /** Checks the answer of every method at every level, and goes on to the next if it is false. */
  readonly checksEachStep?: boolean;
  /** The only method to try on the integrand itself. */
  readonly opening?: Method;
}

interface Path {
  readonly depth: number;
  readonly variables: readonly SymbolExpr[];
  readonly integrands: readonly Expr[];
  readonly usesLastResorts: boolean;
}

interface Search {
  readonly context: Context;
  readonly options: SearchOptions;
  /** The least depth at which each integrand has failed, without and with the last resorts. */
  readonly failures: readonly [ExprMap<number>, ExprMap<number>];
  /** Whether a method that was held back would have solved some subproblem. */
  wantsLastResorts: boolean;
}

/** An antiderivative as the methods leave it, neither tidied nor checked. */
export function searchFor(
  f: Expr,
  x: SymbolExpr,
  options: SearchOptions,
  context: Context,
): Expr | undefined {
  const search: Search = {
    context,
    options,
    failures: [new ExprMap(), new ExprMap()],
    wantsLastResorts: false,
  };
  return descend(
    f,
    x,
    { depth: 0, variables: [x], integrands: [], usesLastResorts: !options.opening },
    search,
  );
}

function descend(f: Expr, x: SymbolExpr, path: Path, search: Search): Expr | undefined {
  const { context } = search;
  if (path.usesLastResorts) {
    const without = () => descend(f, x, { ...path, usesLastResorts: false }, search);
    const plain =
      path.depth === 0 ? without() : context.budget.attempt({ fraction: 1, work: WORK / 20 }, without);
    if (plain || !search.wantsLastResorts) return plain;
  }
  context.budget.tick(10 + f.size);
  const variables = path.variables.includes(x) ? path.variables : [...path.variables, x];
  const key = equal(x, variables[0]) ? f : substitute(f, x, variables[0]);
  const failures = search.failures[Number(path.usesLastResorts)];
  const isCircular = path.integrands.some((earlier) => equal(earlier, key));
  if (isCircular || (failures.get(key) ?? Infinity) <= path.depth) return undefined;
  const integrands = [...path.integrands, key];
  const problemAt = (depth: number): Problem => ({
    f,
    x,
    context,
    variables,
    solve: (g, y = x) => descend(g, y, { ...path, depth, variables, integrands }, search),
  });
  const found = byAnyMethod(problemAt(path.depth), problemAt(path.depth + 1), path, search);
  if (!found) failures.set(key, path.depth);
  return found;
}

/** `here` and `below` are the same problem, whose subproblems count as being at this depth and the next. */
function byAnyMethod(here: Problem, below: Problem, { depth, usesLastResorts }: Path, search: Search) {
  const { f, x, context } = here;
  const { options } = search;
  const { budget } = context;
  if (!dependsOn(f, x) || (f.kind === 'product' && !children(f).every((factor) => dependsOn(factor, x))))
    return constantMultiple(here);
  const work = WORK * KEPT_BELOW ** depth;
  // Below the top only work is counted, so that the answer does not depend on the speed of the machine.
  const fraction = depth === 0 ? 0.9 : 1;
  const attempt = (method: Method) => {
    budget.tick(f.size);
    return budget.attempt({ fraction, work: SHARE_OF_ONE * work }, () => run(method, below, options));
  };
  if (options.opening && depth === 0) return attempt(options.opening);
  const direct = firstResult(DIRECT_METHODS, (method) => run(method, here, options));
  if (direct) return direct;
  // A rational function always has an answer, so it may take as long as it needs.
  if (isRationalIn(f, x)) return firstResult(RATIONAL_METHODS, (method) => run(method, here, options));
  // The other methods would take a staircase for a constant, and their answers would jump at each stair.
  if (depth >= DEEPEST || callsIn(f, x, STAIRCASES).length > 0) return undefined;
  const hasComplexPower = factorsOf(f).some((factor) => exponentOf(factor).flags & Flag.imaginary);
  const isPromising = !usesLastResorts && depth <= DEEPEST_COSTLY && !(depth > 0 && hasComplexPower);
  const isAffordable = (method: Method) => isPromising || !COSTLY.includes(method);
  const methods = [...(usesLastResorts ? LAST_RESORTS : []), ...METHODS.filter(isAffordable)];
  const found = budget.attempt({ fraction, work }, () => firstResult(methods, attempt));
  if (!found && !search.wantsLastResorts && withoutSteps(context, () => firstResult(LAST_RESORTS, attempt)))
    search.wantsLastResorts = true;
  return found;
}

function run(method: Method, problem: Problem, { checksEachStep }: SearchOptions): Expr | undefined {
  const { f, x, context } = problem;
  // A method that divides by something that turns out to be zero has merely failed.
  const apply = () => {
    const found = orUndefined(() => method(problem));
    return found && !(found.flags & Flag.nonFinite & ~f.flags) ? found : undefined;
  };
  if (!checksEachStep) return apply();
  const found = withoutSteps(context, apply);
  if (!found || !isAntiderivative(found, f, x, context)) return undefined;
  return context.steps ? apply() : found;
}
