/**
 * Solving equations: find candidates, tidy them, and keep those that pass the check. A periodic equation gives
 * its principal values, or every solution within the bounds on the unknown, or on request whole families.
 */

import { expand, floatDigits } from '../algebra/index.ts';
import { sortedByValue, withoutFloats } from '../algebra/roots/index.ts';
import { simplest, simplify } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { agreeNumerically, orUndefined, pointFunction, vpa } from '../evaluate/index.ts';
import {
  boundsOf,
  type Context,
  dependsOn,
  type Expr,
  equal,
  freeSymbols,
  freshSymbol,
  integer,
  isCall,
  isInteger,
  isRationalIn,
  quietly,
  type SymbolExpr,
  some,
  step,
  substitution,
  ZERO,
} from '../expr/index.ts';
import { assuming, domain, member, refine } from '../functions/index.ts';
import { range } from '../number/lists.ts';
import { candidatesFor, type SearchSettings } from './candidates.ts';
import { checkSolution, constraintsOf, type Problem, restrictionsOf } from './check.ts';
import type { Point } from './polynomial-system.ts';
import { alternatives } from './search.ts';
import { candidatesForSystem } from './system.ts';

export interface SolveOptions {
  /** The highest degree, 4 unless given, at which a general formula for polynomials is used. */
  readonly maxDegree?: number;
  /** Gives every solution of a periodic equation, in terms of the whole numbers in `integers`. */
  readonly families?: boolean;
}

export interface Solutions {
  /** One value for each unknown. None at all means that there is provably no solution. */
  readonly points: readonly Point[];
  /** New symbols that stand for any number, where the solutions are not isolated. */
  readonly free: readonly SymbolExpr[];
  /** New symbols that stand for any whole number. */
  readonly integers: readonly SymbolExpr[];
  /** Whether some point is a solution for only some values of the parameters. */
  readonly isConditional: boolean;
}

/** With bounds, this many periods on each side are searched; without, only the nearest few. */
const PERIODS_WITHIN_BOUNDS = 2000;
const NEARBY_PERIODS = 4;
const LARGEST_SIMPLIFIED = 150;

/** The roots of f = 0 in x, or undefined if they could not be found. */
export function solveFor(
  f: Expr,
  x: SymbolExpr,
  context: Context,
  options?: SolveOptions,
): Expr[] | undefined {
  const solutions = solve({ equations: [f], conditions: [], unknowns: [x] }, context, options);
  return solutions?.free.length === 0 ? solutions.points.map(([value]) => value) : undefined;
}

/** Undefined if no method found the solutions, which is not to say that there are none. */
export function solve(problem: Problem, context: Context, options: SolveOptions = {}): Solutions | undefined {
  const digits = floatDigits(problem.equations);
  if (digits > 0) {
    const exact = solve({ ...problem, equations: problem.equations.map(withoutFloats) }, context, {
      ...options,
      maxDegree: 2,
    });
    return (
      exact && {
        ...exact,
        points: exact.points.map((point) => point.map((value) => vpa(value, digits, context))),
      }
    );
  }
  if (options.families) return inFamilies(problem, context, options);
  let isPeriodic = false;
  const turns = () => {
    isPeriodic = true;
    return ZERO;
  };
  const principal = search(problem, {
    context,
    maxDegree: options.maxDegree ?? 4,
    turns,
    coversTurn: problem.unknowns.length > 1,
  });
  const solutions = principal && checked(problem, principal, context);
  if (!solutions || !isPeriodic) return solutions;
  const isBounded = hasBoundedUnknown(problem, context);
  if (!isBounded && solutions.points.length > 0) return solutions;
  return membersOfFamilies(problem, quietly(context), options, isBounded);
}

function hasBoundedUnknown({ unknowns, conditions }: Problem, context: Context): boolean {
  const assumptions = assuming(context.assumptions, ...conditions);
  return unknowns.some((x) => {
    const bounds = boundsOf(x, assumptions);
    return bounds !== undefined && Number.isFinite(bounds.high - bounds.low);
  });
}

function search({ equations, unknowns }: Problem, settings: SearchSettings): Point[] | undefined {
  const { context } = settings;
  if (equations.length !== 1 || unknowns.length !== 1)
    return candidatesForSystem(equations, unknowns, settings);
  const found = candidatesFor(equations[0], unknowns[0], settings)?.map((value) => [value]);
  return found ?? (zeroTest(equations[0], context) === 'zero' ? [unknowns] : undefined);
}

/** Candidates in terms of new symbols for whole numbers, and a context that knows them to be whole. */
function familiesOf(problem: Problem, context: Context, { maxDegree = 4 }: SolveOptions) {
  const made: SymbolExpr[] = [];
  const taken = [...problem.equations, ...problem.conditions, ...context.assumptions.conditions];
  const turns = () => {
    const k = freshSymbol('k', ...taken, ...made);
    made.push(k);
    return k;
  };
  const points = search(problem, { context, maxDegree, turns });
  const integers = (point: Point) => made.filter((k) => point.some((value) => dependsOn(value, k)));
  // Each family is a separate statement, so all can use the same few letters.
  const renamed = points?.map((point) =>
    point.map(substitution(integers(point).map((k, j) => [k, made[j]]))),
  );
  const used = made.filter((k) => renamed?.some((point) => integers(point).includes(k)));
  const assumptions = assuming(context.assumptions, ...used.map((k) => member(k, domain('integer'))));
  return { points: renamed, integers: used, context: { ...context, assumptions } };
}

function inFamilies(problem: Problem, given: Context, options: SolveOptions): Solutions | undefined {
  const { points, integers, context } = familiesOf(problem, given, options);
  const solutions = points && checked(problem, points, context);
  return (
    solutions && {
      ...solutions,
      integers: integers.filter((k) => solutions.points.flat().some((value) => dependsOn(value, k))),
    }
  );
}

/** Every member within the bounds; without bounds, the first member of each family that is a solution. */
function membersOfFamilies(
  problem: Problem,
  context: Context,
  options: SolveOptions,
  isBounded: boolean,
): Solutions | undefined {
  const { points, integers } = familiesOf(problem, context, options);
  if (!points) return undefined;
  const members = points.flatMap((point) => {
    const own = integers.filter((k) => point.some((value) => dependsOn(value, k)));
    const choices = periodChoices(own.length, isBounded);
    const likely = choices.filter(withinBounds(point, own, problem, context));
    const member = (choice: readonly number[]) =>
      point.map(substitution(own.map((k, j) => [k, integer(choice[j] + 0)])));
    if (isBounded) return likely.map(member);
    const first = likely.find((choice) => checkSolution(problem, member(choice), context) !== 'never');
    return first ? [member(first)] : [];
  });
  const solutions = checked(problem, members, context);
  // Only the nearest periods were tried, so finding nothing proves nothing unless the values were not even real.
  const isExhaustive = isBounded || inFamilies(problem, context, options)?.points.length === 0;
  return solutions.points.length > 0 || isExhaustive ? solutions : undefined;
}

/** The values to try for a family's whole numbers, each in the order 0, 1, -1, 2, -2, ... */
function periodChoices(integerCount: number, isBounded: boolean): number[][] {
  const nearby = integerCount <= 2 ? NEARBY_PERIODS : 1;
  const reach = isBounded && integerCount === 1 ? PERIODS_WITHIN_BOUNDS : nearby;
  const counts = range(2 * reach + 1).map((j) => (j % 2 ? (j + 1) / 2 : -j / 2));
  return range(integerCount).reduce<number[][]>(
    (all) => all.flatMap((choice) => counts.map((count) => [...choice, count])),
    [[]],
  );
}

/** A quick test in doubles, which spares the full check most members of a family. */
function withinBounds(
  point: Point,
  integers: readonly SymbolExpr[],
  { unknowns, conditions }: Problem,
  context: Context,
) {
  const assumptions = assuming(context.assumptions, ...conditions);
  const tests = point.flatMap((value, k) => {
    const bounds = boundsOf(unknowns[k], assumptions);
    const quick = bounds && orUndefined(() => pointFunction(value, integers, context));
    if (!quick) return [];
    return [
      (choice: readonly number[]) => {
        const { re, im } = quick(...choice.map((re) => ({ re, im: 0 })));
        const slack = 1e-9 * (1 + Math.abs(re));
        return Math.abs(im) < slack && re > bounds.low - slack && re < bounds.high + slack;
      },
    ];
  });
  return (choice: readonly number[]) => tests.every((test) => test(choice));
}

/** The candidates that pass, tidied, without repeats, and in order. */
function checked(problem: Problem, candidates: readonly Point[], context: Context): Solutions {
  const { equations, unknowns } = problem;
  const quiet = quietly(context);
  const everything = [...equations, ...problem.conditions, ...context.assumptions.conditions];
  const names: SymbolExpr[] = [];
  const nameAt = (k: number) => {
    names[k] ??= freshSymbol('z', ...everything, ...unknowns, ...names);
    return names[k];
  };
  // Polynomial methods are exact, and one polynomial's roots have been checked where they were found.
  const isExact = equations.every(
    (e) => isRationalIn(e, unknowns) && restrictionsOf(e, unknowns).length === 0,
  );
  const needsCheck =
    !isExact || constraintsOf(problem, context).length > 0 || (unknowns.length > 1 && candidates.length > 1);
  const isPlain = isExact && unknowns.length === 1;
  const areKnownDistinct = isPlain && equations.length === 1 && equations[0].kind === 'sum';
  const kept: Point[] = [];
  const dropped: Point[] = [];
  let isConditional = false;
  for (const candidate of candidates) {
    const free = unknowns.filter((x) => candidate.some((value) => dependsOn(value, x)));
    const point = candidate.map(substitution(free.map((x, k) => [x, nameAt(k)])));
    const verdict = needsCheck ? checkSolution(problem, point, quiet) : 'always';
    if (verdict === 'never') dropped.push(point);
    else if (areKnownDistinct || !kept.some((other) => areSame(other, point, quiet))) {
      kept.push(point);
      isConditional ||= verdict === 'sometimes';
    }
  }
  const tidied = kept.map((point) =>
    point.map((value) => (isPlain ? refine(value, context.assumptions) : tidy(value, quiet))),
  );
  const points = unknowns.reduceRight(
    (sorted, _, k) => sortedByValue(sorted, (point) => point[k], quiet),
    tidied,
  );
  if (unknowns.length === 1 && dropped.length > 0)
    recordCheck(unknowns[0], { candidates, dropped, points }, context);
  return {
    points,
    free: names.filter((z) => points.flat().some((value) => dependsOn(value, z))),
    integers: [],
    isConditional,
  };
}

function recordCheck(
  x: SymbolExpr,
  { candidates, dropped, points }: Record<'candidates' | 'dropped' | 'points', readonly Point[]>,
  context: Context,
): void {
  const heading = () => ({
    rule: 'solve.check',
    before: alternatives(x, candidates.flat()),
    details: { dropped: alternatives(x, dropped.flat()) },
  });
  step(context.steps, heading, () => alternatives(x, points.flat()));
}

function areSame(a: Point, b: Point, context: Context): boolean {
  const matches = (value: Expr, k: number) =>
    equal(value, b[k]) || agreeNumerically(value, b[k], context) === 'agree';
  return a.every(matches);
}

function tidy(value: Expr, context: Context): Expr {
  // A family reads best as a value plus a multiple of the period.
  if (freeSymbols(value).some((k) => isInteger(k, context.assumptions)) && value.kind === 'sum') return value;
  if (value.size <= 3 || value.size > LARGEST_SIMPLIFIED || some(value, (node) => isCall(node, 'root')))
    return value;
  const forms = context.budget.attempt({ fraction: 0.2, work: 200_000 }, () => [
    expand(value, context),
    simplify(value, context, { effort: 0.05 }),
  ]);
  return simplest(value, ...(forms ?? []));
}
