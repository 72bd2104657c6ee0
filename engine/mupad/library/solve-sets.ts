/** Solutions as sets: with whole families for periodic equations, and by cases where parameters matter. */

import { expand, factorList, polynomialCoefficients } from '../../algebra/index.ts';
import { zeroTest } from '../../algebra/zero.ts';
import { agreeNumerically } from '../../evaluate/index.ts';
import {
  asLinear,
  baseOf,
  boundsOf,
  type Context,
  call,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  Flag,
  findAll,
  freeSymbols,
  freeSymbolsOf,
  freshSymbol,
  integer,
  isCall,
  isConstant,
  isNonzero,
  isNumber,
  isReal,
  looksNegative,
  neg,
  type Replacement,
  sub,
  substitute,
  substitution,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  asDomain,
  assuming,
  type Branch,
  decide,
  domain,
  eq,
  ne,
  piecewise,
} from '../../functions/index.ts';
import { lambertw } from '../../functions/special/index.ts';
import { constraintsOf, restrictionsOf } from '../../solve/check.ts';
import {
  checkSolution,
  type Point,
  type Problem,
  type Solutions,
  solve,
  solveConditions,
} from '../../solve/index.ts';
import { columnOf, equationOf, keeper, listOf } from '../values/containers.ts';
import { difference, EMPTY_SET, familyOf, intersection, intervalOf, setOf, union } from '../values/sets.ts';
import { propertiesOf } from './assumptions.ts';

export interface Request {
  /** Whether each solution is a list of equations, [x = 1, y = 2], and not a bare value. */
  readonly isSystem: boolean;
  /** Whether each is a column of values instead. */
  readonly isVector?: boolean;
  readonly maxDegree: number;
  readonly ignoresCases: boolean;
  readonly context: Context;
}

export function unsolved(equations: Expr, unknowns: Expr): Expr {
  return keeper('solve', [equations, unknowns]);
}

/** Undefined if the solutions were not found. */
export function solutionSet(problem: Problem, request: Request): Expr | undefined {
  const { equations, conditions, unknowns } = problem;
  const { context } = request;
  if (equations.length === 0 && unknowns.length === 1) {
    const spans = solveConditions(conditions, unknowns[0], context);
    const [first] = conditions;
    if (conditions.length > 1 || !first || !isCall(first, 'ne')) return spans && union(spans.map(intervalOf));
    const excluded = solutionSet(
      { equations: [sub(first.args[0], first.args[1])], conditions: [], unknowns },
      request,
    );
    return excluded && difference(propertiesOf(unknowns[0], context.assumptions), excluded);
  }
  const parameters = freeSymbolsOf(equations).filter((p) => !unknowns.some((x) => equal(x, p)));
  const hasCases =
    !request.ignoresCases &&
    parameters.length > 0 &&
    (unknowns.length === 1 || parameters.length <= MOST_SYSTEM_PARAMETERS);
  const branches = hasCases ? casesOf(problem, request) : undefined;
  if (!branches) return genericSet(problem, request)?.set;
  return branches.length === 1
    ? branches[0].value
    : call(
        piecewise.fn,
        branches.flatMap(({ condition, value }) => [condition, value]),
        context.assumptions,
      );
}

/** A system with more parameters than this, or an equation with more special cases, gets only its generic solution. */
const MOST_SYSTEM_PARAMETERS = 2;
const MOST_PIVOTS = 2;

function genericSet(problem: Problem, request: Request): { set: Expr; values: readonly Expr[] } | undefined {
  const { context, maxDegree, isSystem } = request;
  const { unknowns } = problem;
  const within = assuming(context.assumptions, ...problem.conditions);
  const isBounded = unknowns.every((x) => {
    const { low = 0, high = Infinity } = boundsOf(x, within) ?? {};
    return Number.isFinite(high - low);
  });
  const all = solve(problem, context, { families: !isBounded, maxDegree });
  const found =
    all && unknowns.every((x) => isReal(x, within)) ? withoutComplexFamilies(all, problem, request) : all;
  if (!found) return undefined;
  const parts = found.points.map((point) => {
    const ranges = found.integers
      .filter((k) => point.some((value) => dependsOn(value, k)))
      .map((k) => [k, domain('integer')]);
    const isFree = !isSystem && found.free.some((z) => equal(z, point[0]));
    if (isFree) return everyValue(problem, request);
    const branches =
      isSystem || isReal(unknowns[0], within) ? undefined : everyBranch(point[0], problem, context);
    if (branches) return branches;
    const value = request.isVector
      ? columnOf(point)
      : isSystem
        ? listOf(unknowns.map((x, k) => equationOf(x, point[k])))
        : point[0];
    if (ranges.length > 0) return restricted(familyOf(value, ranges), problem, request);
    const condition =
      found.isConditional && !request.ignoresCases ? conditionFor(point, problem, context) : TRUE;
    return piecewise(condition, setOf([value]), TRUE, EMPTY_SET);
  });
  return { set: union(parts), values: found.points.flat() };
}

/** A family such as ln(2) + 2*PI*I*k has at most one real member, which is among the principal solutions. */
function withoutComplexFamilies(
  all: Solutions,
  problem: Problem,
  { context, maxDegree }: Request,
): Solutions | undefined {
  const isComplexFamily = (point: Point) =>
    point.some((value) => value.flags & Flag.imaginary && all.integers.some((k) => dependsOn(value, k)));
  if (!all.points.some(isComplexFamily)) return all;
  const principal = solve(problem, context, { maxDegree });
  return (
    principal && {
      ...all,
      points: [...all.points.filter((point) => !isComplexFamily(point)), ...principal.points],
    }
  );
}

const BRANCHES_TRIED = [-2, 1, 3];

/** A solution in terms of Lambert's W is one of a family, if the other branches that are tried solve the equation too. */
function everyBranch(value: Expr, problem: Problem, context: Context): Expr | undefined {
  const [w, ...others] = findAll(value, (node) => isCall(node, 'lambertw'));
  if (!w || others.length > 0 || problem.conditions.length > 0) return undefined;
  const onBranch = (k: Expr) => substitute(value, w, lambertw(k, ...children(w).slice(-1)));
  const solves = (k: number) =>
    problem.equations.every(
      (e) =>
        agreeNumerically(substitute(e, problem.unknowns[0], onBranch(integer(k))), ZERO, context) === 'agree',
    );
  const k = freshSymbol('k', ...problem.equations);
  return BRANCHES_TRIED.every(solves) ? familyOf(onBranch(k), [[k, domain('integer')]]) : undefined;
}

/** Only some members of a family may meet the conditions on the unknowns. */
function restricted(family: Expr, problem: Problem, { context, isSystem }: Request): Expr {
  const [x] = problem.unknowns;
  const constraints = constraintsOf(problem, context).filter(
    (e) => !isCall(e, 'in') || asDomain(e.args[1]) !== 'real',
  );
  if (constraints.length === 0) return family;
  const spans = isSystem ? undefined : solveConditions(constraints, x, context);
  return intersection(
    family,
    spans
      ? union(spans.map(intervalOf))
      : unsolved(and(...constraints), isSystem ? listOf(problem.unknowns) : x),
  );
}

/** An identity holds wherever it has a value. */
function everyValue({ equations, conditions, unknowns }: Problem, { context }: Request): Expr {
  const [x] = unknowns;
  const holes = equations
    .flatMap((e) => restrictionsOf(e, unknowns))
    .map(
      (e) =>
        solutionSet(
          { equations: [e], conditions: [], unknowns },
          { isSystem: false, maxDegree: 2, ignoresCases: true, context },
        ) ?? unsolved(eq(e, ZERO), x),
    );
  return difference(propertiesOf(x, assuming(context.assumptions, ...conditions)), union(holes));
}

/** What the parameters must satisfy for a candidate to be a solution, as sqrt(a^2) = a for sqrt(x) = a. */
function conditionFor(point: Point, problem: Problem, context: Context): Expr {
  if (checkSolution(problem, point, context) === 'always') return TRUE;
  const atPoint = substitution(problem.unknowns.map((x, k) => [x, point[k]]));
  const residuals = problem.equations.map(atPoint).filter((e) => zeroTest(e, context) !== 'zero');
  const constraints = constraintsOf(problem, context)
    .map(atPoint)
    .filter((e) => decide(e, context.assumptions) !== true);
  return and(...residuals.map((e) => eq(e, ZERO)), ...constraints);
}

/** The expressions in the parameters whose vanishing spoils the generic solution. */
function pivotsOf(values: readonly Expr[], { equations, unknowns }: Problem, context: Context): Expr[] {
  const divisors = (expressions: readonly Expr[]) =>
    findAll(
      listOf(expressions),
      (node) => node.kind === 'power' && isNumber(node.exponent) && looksNegative(node.exponent),
    ).map(baseOf);
  const factorsIn = (expressions: readonly Expr[]) =>
    distinct(
      expressions
        .filter((e) => e.size < 200)
        .flatMap((e) => factorList(e, context).factors.map(({ factor }) => factor)),
    );
  const leading =
    equations.length === 1 && unknowns.length === 1
      ? polynomialCoefficients(expand(equations[0], context), unknowns[0], context)?.slice(-1)
      : undefined;
  const given = factorsIn(divisors(equations));
  const parameters = freeSymbolsOf(equations).filter((p) => !unknowns.some((x) => equal(x, p)));
  return factorsIn([...divisors(values), ...(leading ?? [])]).filter(
    (e) =>
      !isConstant(e) &&
      freeSymbols(e).every((p) => parameters.some((q) => equal(p, q))) &&
      !isNonzero(e, context.assumptions) &&
      !given.some((other) => equal(other, e)),
  );
}

/** The first branch that holds gives the set. Undefined if a special case cannot be worked out. */
function casesOf(problem: Problem, request: Request): Branch[] | undefined {
  const { context } = request;
  const generic = genericSet(problem, request);
  if (!generic) return undefined;
  const pivots = pivotsOf(generic.values, problem, context);
  if (pivots.length > MOST_PIVOTS) return [{ condition: TRUE, value: generic.set }];
  const general = { condition: and(...pivots.map((pivot) => ne(pivot, ZERO))), value: generic.set };
  const special: Branch[] = [];
  for (const pivot of pivots) {
    const replacement = vanishing(pivot);
    const equations = replacement && problem.equations.map(substitution([replacement]));
    const inner =
      equations &&
      casesOf(
        { ...problem, equations, conditions: problem.conditions.map(substitution([replacement])) },
        request,
      );
    if (!inner) return [{ condition: TRUE, value: generic.set }];
    special.push(
      ...inner.map(({ condition, value }) => ({ condition: and(eq(...replacement), condition), value })),
    );
  }
  const hasUnknown = problem.equations.some((e) => problem.unknowns.some((x) => dependsOn(e, x)));
  return hasUnknown ? [general, ...special] : [...special, general];
}

/** The value of one parameter at which the pivot is zero, if it is linear in one. */
function vanishing(pivot: Expr): Replacement | undefined {
  for (const p of freeSymbols(pivot)) {
    const line = asLinear(pivot, p);
    if (line && isConstant(line.slope)) return [p, neg(div(line.intercept, line.slope))];
  }
  return undefined;
}
