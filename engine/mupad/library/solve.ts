/** solve and its relatives: equations, inequalities, differential equations and recurrences. */

import { zeroTest } from '../../algebra/zero.ts';
import { limit } from '../../calculus/limit/index.ts';
import {
  add,
  type Call,
  children,
  dependsOn,
  type Expr,
  equal,
  findAll,
  freeSymbols,
  isCall,
  mul,
  NO_ASSUMPTIONS,
  PI,
  type SymbolExpr,
  sub,
  substitute,
  substituteAll,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { asRelation, cos, domain, eq, isCondition, le, member, sin } from '../../functions/index.ts';
import { solveLinear } from '../../matrix/index.ts';
import { MathError } from '../../number/errors.ts';
import { solveOde, solveRecurrence, usesIn } from '../../ode/index.ts';
import { restrictionsOf } from '../../solve/check.ts';
import { linearSystem, type Problem, solve } from '../../solve/index.ts';
import { brief } from '../interpreter/display.ts';
import { type Entry, entry, SOME } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { equationOf, FAIL, keeper, listOf, sidesOf } from '../values/containers.ts';
import { plain } from '../values/series.ts';
import { setOf, union } from '../values/sets.ts';
import {
  asSweep,
  countIn,
  entriesOf,
  isContainer,
  nameOf,
  type Options,
  onlyVariable,
  refuseExtra,
  residualOf,
  variableIn,
  withOptions,
  withUnknowns,
  wrong,
} from './arguments.ts';
import { spelledOut } from './assumptions.ts';
import { type Request, solutionSet, unsolved } from './solve-sets.ts';

const OPTIONS = [
  'Real',
  'PrincipalValue',
  'IgnoreSpecialCases',
  'IgnoreAnalyticConstraints',
  'IgnoreProperties',
  'MaxDegree',
  'NoWarning',
  'VectorFormat',
  'Domain',
] as const;
type Chosen = Options<(typeof OPTIONS)[number]>['options'];

/** Every equation and condition in a list, set, matrix or conjunction. An equation of matrices is one for each entry. */
export function statementsIn(e: Expr, machine: Machine): readonly Expr[] {
  if (isContainer(e) || isCall(e, 'and')) return operandsOf(e).flatMap((part) => statementsIn(part, machine));
  const sides = sidesOf(e);
  return sides?.some(isContainer) ? entriesOf(machine.call('_subtract', sides)) : [e];
}

export function problemOf(statements: readonly Expr[], unknowns: readonly SymbolExpr[]): Problem {
  const isEquation = (e: Expr) => isCall(e, 'eq') || !isCondition(e);
  return {
    equations: statements.filter(isEquation).map(residualOf),
    conditions: statements.filter((e) => !isEquation(e)).map(spelledOut),
    unknowns,
  };
}

function solveEquations(given: Expr, wanted: Expr | undefined, options: Chosen, machine: Machine): Expr {
  const targets = wanted ? entriesOf(wanted) : freeSymbols(given);
  if (targets.length === 0)
    throw new MathError(
      'There is no unknown to solve for. Perhaps it has been given a value: clear it with delete.',
    );
  const sweeps = targets.flatMap((target) => asSweep(target) ?? []);
  const unknowns = targets.map((target) => asSweep(target)?.x ?? target);
  const isSystem = !wanted || isContainer(wanted);
  const kind = options.Real
    ? symbol('Type::Real')
    : options.Domain && symbol((nameOf(options.Domain) ?? '').replace('Dom::', 'Type::'));
  const assumptions = options.IgnoreProperties ? NO_ASSUMPTIONS : machine.assumptions;
  const request = {
    isSystem,
    isVector: options.VectorFormat !== undefined,
    maxDegree: options.MaxDegree ? countIn(options.MaxDegree, 'MaxDegree', 1) : 2,
    ignoresCases: Boolean(
      options.IgnoreSpecialCases ?? options.IgnoreAnalyticConstraints ?? options.PrincipalValue,
    ),
    context: { ...machine.context, assumptions },
  };
  return withUnknowns(given, unknowns, (e, symbols) => {
    const limits = [
      ...sweeps.flatMap(({ x, from, to }) => [le(from, x), le(x, to)]),
      ...(kind ? symbols.map((x) => member(x, kind)) : []),
    ];
    const problem = problemOf([...statementsIn(e, machine), ...limits], symbols);
    const isInequality = problem.equations.length === 0 && symbols.length === 1;
    const found =
      options.PrincipalValue && !isInequality
        ? principalSet(problem, request)
        : solutionSet(problem, request);
    if (!found) return unsolved(e, wanted && !isContainer(wanted) ? symbols[0] : listOf(symbols));
    return isInequality && isSystem ? member(symbols[0], found) : found;
  });
}

function principalSet(problem: Problem, { context, maxDegree, isSystem }: Request): Expr | undefined {
  const points = solve(problem, context, { maxDegree })?.points.slice(0, 1);
  return (
    points &&
    setOf(
      points.map((point) =>
        isSystem ? listOf(problem.unknowns.map((x, k) => equationOf(x, point[k]))) : point[0],
      ),
    )
  );
}

/** y(x), or several functions of the same variable. */
function functionsIn(wanted: Expr): { calls: readonly Expr[]; names: string[]; x: SymbolExpr } {
  const calls = entriesOf(wanted);
  const uses = calls.flatMap((e) => usesIn([e]).filter((use) => use.call === e && use.order === 0));
  if (uses.length === 0 || uses.length < calls.length || uses.some(({ at }) => !equal(at, uses[0].at)))
    throw wrong('The unknown', 'a function without a value, written with its variable as in y(x)', wanted);
  return { calls, names: uses.map(({ name }) => name), x: variableIn(uses[0].at) };
}

/** Those that hold an unknown function at its variable, and the others, which are conditions. */
function equationsAndConditions(
  given: readonly Expr[],
  names: readonly string[],
  x: SymbolExpr,
  machine: Machine,
) {
  const all = given.flatMap((e) => statementsIn(e, machine)).map(residualOf);
  const isEquation = (e: Expr) =>
    usesIn([e]).some(({ name, at }) => names.includes(name) && dependsOn(at, x));
  const equations = all.filter(isEquation);
  if (equations.length === 0) throw new MathError(`No equation holds ${names[0]}(${x.name}).`);
  return { equations, conditions: all.filter((e) => !isEquation(e)) };
}

/** y' = y is short for y'(x) = y(x). */
function withVariable(e: Expr, names: readonly string[], x: SymbolExpr, machine: Machine): Expr {
  const isBare = (node: Expr) => isCall(node, 'D') || names.includes(nameOf(node) ?? '');
  return substituteAll(
    e,
    findAll(e, isBare).map((f) => [f, machine.apply(f, x)]),
  );
}

function solveDifferential(problem: Call, machine: Machine): Expr {
  const [given, wanted, ...more] = problem.args;
  const { calls, names, x } = functionsIn(wanted);
  const written = [given, ...more].map((e) => withVariable(e, names, x, machine));
  const found = solveOde(
    { ...equationsAndConditions(written, names, x, machine), unknowns: names, x },
    machine.context,
  );
  if (!found) return keeper('solve', [problem]);
  const explicit = found.explicit.map((values) =>
    calls.length > 1 ? listOf(calls.map((y, k) => equationOf(y, values[k]))) : values[0],
  );
  return union([setOf(explicit), ...found.implicit.map((e) => unsolved(e, symbol(names[0])))]);
}

function solveDifference(problem: Call, machine: Machine): Expr {
  const [given, wanted, ...more] = problem.args;
  const { names, x: n } = functionsIn(wanted);
  const { equations, conditions } = equationsAndConditions([given, ...more], names, n, machine);
  const found =
    equations.length === 1 && names.length === 1
      ? solveRecurrence({ equation: equations[0], conditions, unknown: names[0], n }, machine.context)
      : undefined;
  return found === undefined ? keeper('solve', [problem]) : setOf(found ? [found] : []);
}

function solved(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, OPTIONS);
  const [given, wanted] = rest;
  if (isCall(given, 'ode')) return solveDifferential(given, machine);
  if (isCall(given, 'rec')) return solveDifference(given, machine);
  refuseExtra(rest, 2, 'solve');
  return solveEquations(given, wanted, options, machine);
}

function problemEntry(usage: string, summary: string): Entry {
  return entry(usage, summary, [2, 3], (args) => {
    functionsIn(args[1]);
    return keeper(usage.split('(')[0], args);
  });
}

/** A free unknown is left out of the list. */
function solvedLinearly([given, wanted]: readonly Expr[], machine: Machine): Expr {
  return withUnknowns(given, wanted ? entriesOf(wanted) : freeSymbols(given), (e, unknowns) => {
    const system = linearSystem(statementsIn(e, machine).map(residualOf), unknowns, machine.context);
    if (!system?.rows.length) throw new MathError('These equations are not linear in the unknowns.');
    const found = solveLinear(
      system.rows,
      system.sides.map((side) => [side]),
      machine.context,
    );
    if (!found) return FAIL;
    const valueAt = (k: number) =>
      add(
        found.particular[k][0],
        ...found.free.map((index, j) => mul(unknowns[index], found.nullSpace[j][k])),
      );
    return listOf(unknowns.flatMap((x, k) => (found.free.includes(k) ? [] : [equationOf(x, valueAt(k))])));
  });
}

function isolated([given, x]: readonly Expr[], machine: Machine): Expr {
  const found = solveEquations(given, x, { PrincipalValue: TRUE }, machine);
  if (!isCall(found, 'set') || found.args.length === 0)
    throw new MathError(`${brief(x)} could not be isolated.`);
  return equationOf(x, found.args[0]);
}

/** Where a function has no value, and unless that is all that is asked, where it jumps. */
function discontinuities(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Undefined', 'Real']);
  const [f, range] = rest;
  const sweep = asSweep(range);
  const x = sweep?.x ?? variableIn(range);
  const conditions = sweep
    ? [le(sweep.from, x), le(x, sweep.to)]
    : options.Real || rest[2]
      ? [member(x, domain('real'))]
      : [];
  const request = { isSystem: false, maxDegree: 2, ignoresCases: true, context: machine.context };
  const zeros = (e: Expr) =>
    solutionSet({ equations: [e], conditions, unknowns: [x] }, request) ?? unsolved(eq(e, ZERO), x);
  const parts = findAll(f, (node) => dependsOn(node, x));
  const poles = parts.flatMap((node) =>
    isCall(node, 'gamma') || isCall(node, 'psi') || isCall(node, 'zeta') || isCall(node, 'factorial')
      ? [node]
      : [],
  );
  if (poles.length > 0) return keeper('discont', args);
  const holes = union(restrictionsOf(f, [x]).map(zeros));
  if (options.Undefined) return holes;
  const candidates = union(parts.flatMap(jumpsOf).map(zeros));
  const isJump = (point: Expr) =>
    (['left', 'right'] as const).some(
      (side) =>
        zeroTest(sub(limit(f, x, point, side, machine.context), substitute(f, x, point)), machine.context) !==
        'zero',
    );
  return union([holes, isCall(candidates, 'set') ? setOf(candidates.args.filter(isJump)) : candidates]);
}

/** Expressions that vanish where the call may jump. */
function jumpsOf(e: Expr): readonly Expr[] {
  const relation = asRelation(e);
  if (relation) return [sub(relation.left, relation.right)];
  if (['sign', 'heaviside', 'dirac', 'acot'].some((name) => isCall(e, name))) return children(e).slice(-1);
  if (isCall(e, 'round')) return [cos(mul(PI, e.args[0]))];
  return ['floor', 'ceil', 'fix', 'frac'].some((name) => isCall(e, name))
    ? [sin(mul(PI, children(e)[0]))]
    : [];
}

export const SOLVING: readonly Entry[] = [
  entry(
    'solve(equations, unknowns)',
    'The set of solutions, also of an ode or rec. The options include Real, PrincipalValue, MaxDegree and IgnoreSpecialCases.',
    SOME,
    solved,
  ),
  problemEntry(
    'ode({equation, conditions}, y(x))',
    'A differential equation or a system of them, for solve.',
  ),
  problemEntry('rec(equation, y(n), {conditions})', 'A linear recurrence, for solve.'),
  entry('ode::solve(equation, y(x))', 'Solves a differential equation.', SOME, (args, machine) => {
    const { rest } = withOptions(args, [...OPTIONS, 'Type']);
    return solved([isCall(rest[0], 'ode') ? rest[0] : machine.call('ode', rest)], machine);
  }),
  entry(
    'linsolve(equations, unknowns)',
    'Solves linear equations, as a list of equations, or gives FAIL.',
    [1, 2],
    solvedLinearly,
  ),
  entry('isolate(equation, x)', 'The equation with x alone on its left.', 2, isolated),
  entry(
    'RootOf(p, x)',
    'The set of the roots of a polynomial.',
    [1, 2],
    ([p, x = onlyVariable(plain(p))], machine) =>
      solveEquations(plain(p), x, { IgnoreSpecialCases: TRUE }, machine),
  ),
  entry(
    'discont(f, x = a..b)',
    'The points at which f is not continuous; with Undefined, those at which it has no value.',
    [2, 4],
    discontinuities,
  ),
];
