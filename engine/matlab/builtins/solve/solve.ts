/** solve: exact solutions, or failing that a numeric one. "There is none" and "none was found" read differently. */

import { factor, polynomialDegree } from '../../../algebra/index.ts';
import { zeroTest } from '../../../algebra/zero.ts';
import { orUndefined } from '../../../evaluate/precise.ts';
import {
  boundsOf,
  type Context,
  call,
  dependsOn,
  type Expr,
  Flag,
  freeSymbols,
  freeSymbolsOf,
  isConstant,
  quietly,
  substitute,
  substitution,
  TRUE,
  ZERO,
} from '../../../expr/index.ts';
import {
  and,
  assuming,
  decide,
  differentiate,
  domain,
  eq,
  forgetting,
  member,
  ne,
} from '../../../functions/index.ts';
import { vanishingFactors } from '../../../solve/candidates.ts';
import { constraintsOf, restrictionsOf } from '../../../solve/check.ts';
import {
  checkSolution,
  numericRoot,
  type Point,
  pointIn,
  type Solutions,
  type SolveOptions,
  solve,
  solveConditions,
  spanCondition,
} from '../../../solve/index.ts';
import { withSolutionStep } from '../../../solve/steps.ts';
import { asBoolean, asInteger, builtin, splitOptions, symColumn, symRow } from '../../api/index.ts';
import { type Posed, posedProblem, solutionValues } from './problem.ts';

const NOT_FOUND = 'Explicit solution could not be found.';

const OPTIONS = [
  'Real',
  'MaxDegree',
  'ReturnConditions',
  'PrincipalValue',
  'IgnoreProperties',
  'IgnoreAnalyticConstraints',
] as const;

/** What to return: the solutions, the new symbols in them, and when each solution holds. */
interface Answer {
  readonly points: readonly Point[];
  readonly parameters?: readonly Expr[];
  readonly conditions?: readonly Expr[];
}

/** One polynomial lists each root as often as it occurs. */
export function withMultiplicities(
  { equations, unknowns }: Posed,
  points: readonly Point[],
  context: Context,
): readonly Point[] {
  const [x] = unknowns;
  const degree =
    equations.length === 1 && unknowns.length === 1
      ? polynomialDegree(equations[0], [x], context)
      : undefined;
  if (!degree || degree === points.length || equations[0].flags & Flag.float) return points;
  const slopes = [equations[0]];
  const multiplicity = ([value]: Point) => {
    for (let order = 1; ; order++) {
      slopes[order] ??= differentiate(slopes[order - 1], x, quietly(context));
      if (zeroTest(substitute(slopes[order], x, value), context) !== 'zero' || order === degree) return order;
    }
  };
  return points.flatMap((point) => new Array<Point>(multiplicity(point)).fill(point));
}

/** One equation may have factors that can be solved exactly. The others get a numeric root each. */
function factorByFactor(problem: Posed, context: Context, options: SolveOptions): Answer {
  const { equations, unknowns } = problem;
  const isSingle = equations.length === 1 && unknowns.length === 1;
  const factors = isSingle ? vanishingFactors(factor(equations[0], context), unknowns[0], context) : [];
  if (factors.length < 2) return numerically(problem, context);
  const points = factors.flatMap((e) => {
    const exact = solve({ ...problem, equations: [e] }, context, options)?.points;
    return (
      exact?.filter((point) => checkSolution(problem, point, context) !== 'never') ??
      numerically({ ...problem, equations: [e] }, context).points
    );
  });
  return { points };
}

function numerically(problem: Posed, context: Context): Answer {
  const { equations, unknowns } = problem;
  const isSquare =
    equations.length === unknowns.length &&
    freeSymbolsOf([...equations, ...unknowns]).length === unknowns.length;
  const assumptions = assuming(context.assumptions, ...problem.conditions);
  const hints = unknowns.map((x) => {
    const bounds = boundsOf(x, assumptions);
    return bounds ? { range: [bounds.low, bounds.high] as const } : {};
  });
  const accepts = (root: Point) => checkSolution({ ...problem, equations: [] }, root, context) !== 'never';
  const root = isSquare
    ? orUndefined(() => numericRoot(equations, unknowns, hints, context, accepts))
    : undefined;
  context.warn(
    root
      ? 'No closed form was found, so this is one numeric solution. There may be others: see vpasolve.'
      : NOT_FOUND,
  );
  return { points: root ? [root] : [] };
}

/** Inequalities alone give one point of each span, or with conditions the spans themselves. */
function fromInequalities(
  { conditions, unknowns }: Posed,
  context: Context,
  wantsConditions: boolean,
): Answer {
  const spans = unknowns.length === 1 ? solveConditions(conditions, unknowns[0], context) : undefined;
  if (!spans) context.warn(NOT_FOUND);
  if (!spans || !wantsConditions) return { points: spans?.map((span) => [pointIn(span)]) ?? [] };
  return {
    points: spans.map(() => unknowns),
    parameters: unknowns,
    conditions: spans.map((span) => spanCondition(span, unknowns[0])),
  };
}

/** What must hold for a point to be a solution: its integers are whole, it has a value, and it meets what was asked. */
function conditionFor(point: Point, problem: Posed, { integers }: Solutions, context: Context): Expr {
  const whole = integers
    .filter((k) => point.some((value) => dependsOn(value, k)))
    .map((k) => member(k, domain('integer')));
  const known = { ...context, assumptions: assuming(context.assumptions, ...whole) };
  const put = substitution(problem.unknowns.map((x, k) => [x, point[k]]));
  const defined = point.flatMap((value) => restrictionsOf(value, freeSymbols(value))).map((e) => ne(e, ZERO));
  const holdsAlways =
    checkSolution({ ...problem, conditions: [] }, point, {
      ...known,
      assumptions: forgetting(known.assumptions, problem.unknowns),
    }) === 'always';
  const asked = [
    ...constraintsOf(problem, context),
    ...(holdsAlways ? [] : problem.equations.map((e) => eq(e, ZERO))),
  ].map(put);
  const open = [...defined, ...asked].filter((e) => !isConstant(e) && decide(e, known.assumptions) !== true);
  return call(and.fn, [...whole, ...open]);
}

export const solveBuiltin = builtin('solve', [1, Infinity], (args, runtime, nargout) => {
  const { positional, options } = splitOptions(args, OPTIONS);
  const isOn = (name: (typeof OPTIONS)[number]) =>
    options[name] !== undefined && asBoolean(options[name], runtime, `'${name}'`);
  const given = posedProblem(positional, runtime);
  const assumptions = isOn('IgnoreProperties')
    ? forgetting(runtime.context.assumptions, given.unknowns)
    : runtime.context.assumptions;
  const real = isOn('Real') ? given.unknowns.map((x) => member(x, domain('real'))) : [];
  const context = { ...runtime.context, assumptions: assuming(assumptions, ...real) };
  const families = isOn('ReturnConditions');
  const maxDegree = options.MaxDegree && asInteger(options.MaxDegree, runtime, "'MaxDegree'", 1);

  const answer = (): Answer => {
    if (given.equations.length === 0 && given.conditions.length > 0)
      return fromInequalities(given, context, families);
    const solutions = solve(given, context, { maxDegree, families });
    if (!solutions) return factorByFactor(given, context, { maxDegree });
    const { points, free, integers, isConditional } = solutions;
    if (families)
      return {
        points,
        parameters: [...integers, ...free],
        conditions: points.map((point) => conditionFor(point, given, solutions, context)),
      };
    if (points.length === 0 && nargout === 0) runtime.print('There is no solution.\n');
    if (isConditional)
      context.warn(
        "A solution holds only for some values of the parameters. Ask for 'ReturnConditions' to see which.",
      );
    if (free.length > 0)
      context.warn(
        `There are infinitely many solutions: ${free.map(({ name }) => name).join(', ')} can take any value.`,
      );
    return { points: withMultiplicities(given, points, context) };
  };

  const {
    points,
    parameters = [],
    conditions = points.map(() => TRUE),
  } = withSolutionStep(given, context, answer);
  const count = isOn('PrincipalValue') ? 1 : points.length;
  const extras = families
    ? ([
        ['parameters', symRow(parameters)],
        ['conditions', symColumn(conditions.slice(0, count))],
      ] as const)
    : [];
  return solutionValues(given, points.slice(0, count), runtime, nargout, extras);
});
