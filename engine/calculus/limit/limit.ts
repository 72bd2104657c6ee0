/** Limits: the textbook's methods first, then the general one, then cases for the parameters. */

import { factor } from '../../algebra/index.ts';
import { withoutFloats } from '../../algebra/roots/index.ts';
import { orUndefined, vpa } from '../../evaluate/index.ts';
import {
  asLinear,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freeSymbols,
  infinitySign,
  isCall,
  isConstant,
  isInteger,
  isPositive,
  isReal,
  isWholeNumber,
  NAN,
  neg,
  ONE,
  quietly,
  released,
  type SymbolExpr,
  some,
  splitSubject,
  sub,
  substitute,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  asRelation,
  assuming,
  type Branch,
  branchesOf,
  decide,
  domain,
  eq,
  forgetting,
  fromBranches,
  lt,
  member,
  refine,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { isFiniteValue, knownSign, tidy, Undecided, underLogarithms } from '../series/constants.ts';
import type { Side } from '../series/index.ts';
import { NoSeries } from '../series/series.ts';
import { isRefuted } from './check.ts';
import { areSameLimit, oneSidedLimit, sequenceLimit } from './one-sided.ts';
import { pendingLimit } from './record.ts';
import { noted, type Problem, textbookLimit } from './textbook.ts';

/** How many undecided signs may be split into cases, one inside another. */
const MOST_SPLITS = 3;

/**
 * The limit as x tends to the point along the real direction, from one side or from both. It is NaN if there
 * is none, and undefined if it was not found or depends on what the assumptions leave open.
 */
export function findLimit(
  e: Expr,
  x: SymbolExpr,
  point: Expr,
  side: Side | undefined,
  context: Context,
): Expr | undefined {
  return context.budget.attempt(SHARE, () =>
    orUndefined(() => solve(e, { x, point, side, context: withChains(context) })),
  );
}

const SHARE = { fraction: 0.35, work: 600_000 };

/** The limit for a reader: by cases where it depends on parameters, and unevaluated where it is not found. */
export function limit(e: Expr, x: SymbolExpr, point: Expr, side: Side | undefined, context: Context): Expr {
  if (dependsOn(point, x))
    throw new MathError(`The point that ${x.name} tends to must not depend on ${x.name}.`);
  const found = context.budget.attempt(SHARE, () =>
    byCases(e, { x, point, side, context: withChains(context) }, MOST_SPLITS),
  );
  return found ?? pendingLimit(e, x, point, side);
}

function solve(given: Expr, problem: Problem): Expr {
  const { x, point, side } = problem;
  const { assumptions } = problem.context;
  const context = { ...problem.context, assumptions: forgetting(assumptions, [x]) };
  // A sequence is the one case in which what is assumed of the variable matters.
  const isSequence = infinitySign(point) !== 0 && isInteger(x, assumptions);
  const e = refine(released(given), isSequence ? assumptions : context.assumptions);
  const own = { ...problem, context };
  if (!dependsOn(e, x)) return noted('limit.constant', e, own, undefined, () => e) ?? e;
  if (point === NAN || e === NAN) return NAN;
  if (!infinitySign(point) && !isFiniteValue(point)) throw new NoSeries('the point is not on the real line');
  if (e.flags & Flag.float || point.flags & Flag.float) return inFloats(e, own);
  const value =
    textbookLimit(e, own) ?? (side || infinitySign(point) ? fromOneSide(e, own) : fromBothSides(e, own));
  return refine(
    value === NAN && isSequence ? sequenceLimit(e, x, point, context) : value,
    context.assumptions,
  );
}

/** Adds that a is positive where a > b and b is, since a limit turns on such signs. */
function withChains(context: Context): Context {
  const { assumptions } = context;
  const implied = assumptions.conditions.flatMap((condition) => {
    const relation = asRelation(condition);
    if (!relation || (relation.name !== 'lt' && relation.name !== 'le')) return [];
    const { left, right } = relation;
    return isPositive(left, assumptions) && !isPositive(right, assumptions) ? [lt(ZERO, right)] : [];
  });
  return implied.length > 0 ? { ...context, assumptions: assuming(assumptions, ...implied) } : context;
}

/** Floats are read as the decimals that they show, so that what cancels on paper cancels here. */
function inFloats(e: Expr, problem: Problem): Expr {
  const value = solve(withoutFloats(e), { ...problem, point: withoutFloats(problem.point) });
  return vpa(value, problem.context.digits, problem.context);
}

function fromOneSide(e: Expr, problem: Problem): Expr {
  const { x, point, side = 'right', context } = problem;
  const find = () => {
    const value = oneSidedLimit(e, x, point, side, context);
    const hasTail = some(value, (node) => isCall(node, '#tail'));
    if (hasTail || isRefuted(value, e, x, point, side, context)) throw new NoSeries('the check failed');
    return tidy(value, context);
  };
  return noted('limit.series', e, problem, undefined, find) ?? NAN;
}

function fromBothSides(e: Expr, problem: Problem): Expr {
  const compare = () => {
    const [left, right] = (['left', 'right'] as const).map((side) => fromOneSide(e, { ...problem, side }));
    if (!areSameLimit(left, right, problem.context)) return NAN;
    return left.size < right.size ? left : right;
  };
  return noted('limit.two-sided', e, problem, undefined, compare) ?? NAN;
}

function byCases(e: Expr, problem: Problem, splitsLeft: number): Expr | undefined {
  try {
    return solve(e, problem);
  } catch (error) {
    if (!(error instanceof MathError)) throw error;
    const isOpen = error instanceof Undecided && !isConstant(error.quantity) && splitsLeft > 0;
    const context = quietly(problem.context);
    const split = (open: Undecided) => splitOn(open, e, { ...problem, context }, splitsLeft - 1);
    return isOpen ? context.budget.attempt({ fraction: 0.7, work: 60_000 }, () => split(error)) : undefined;
  }
}

/** The simplest quantity whose sign settles that of the given one, or is a step towards it. */
function deciding(quantity: Expr, context: Context): Expr {
  const open = factorsOf(factor(quantity, context)).filter((each) => knownSign(each, context) === undefined);
  const [largest = quantity] = open.toSorted((a, b) => baseOf(b).size - baseOf(a).size);
  const part = isWholeNumber(exponentOf(largest)) ? baseOf(largest) : largest;
  const gap = underLogarithms(part, context);
  if (gap) return gap;
  if (!isCall(part, 'log')) return part;
  return isPositive(part.args[0], context.assumptions) ? sub(part.args[0], ONE) : part.args[0];
}

function splitOn(
  { quantity, question }: Undecided,
  e: Expr,
  problem: Problem,
  splitsLeft: number,
): Expr | undefined {
  const { x, point, side, context } = problem;
  const parameters = freeSymbols(e, point).filter(({ name }) => name !== x.name);
  const subject = deciding(quantity, context);
  if (!freeSymbols(subject).every((s) => parameters.some((p) => equal(p, s)))) return undefined;
  const pending = pendingLimit(e, x, point, side);
  const under = (condition: Expr, change = (part: Expr) => part): Branch[] => {
    if (decide(condition, context.assumptions) === false) return [];
    const known = context.assumptions.conditions.map(change);
    const narrowed = { ...context, assumptions: assuming(context.assumptions, ...known, condition) };
    const value =
      byCases(change(e), { ...problem, point: change(point), context: narrowed }, splitsLeft) ?? pending;
    if (!isCall(value, 'piecewise')) return [{ condition, value }];
    return branchesOf(value.args).map((inner) => ({
      ...inner,
      condition: joined(condition, inner.condition, context),
    }));
  };
  const { scale, subject: varying, offset } = splitSubject(subject);
  const bound = div(neg(offset), scale);
  const cases =
    question === 'real'
      ? under(member(subject, domain('real')))
      : [
          ...under(lt(bound, varying)),
          ...under(eq(varying, bound), vanishing(subject)),
          ...under(lt(varying, bound)),
        ];
  const found = cases.filter(({ value }) => value !== pending);
  if (found.length === 0) return undefined;
  const isWhole = found.length === cases.length && isReal(subject, context.assumptions);
  const [{ value: first }] = found;
  const isCovered = ({ condition, value }: Branch) =>
    equal(value, isCall(condition, 'eq') ? vanishing(subject)(first) : first);
  if (isWhole && found.every(isCovered)) return first;
  return fromBranches(isWhole ? found : [...found, { condition: TRUE, value: pending }]);
}

/** Both conditions, or the inner one alone if it implies the outer. */
function joined(outer: Expr, inner: Expr, context: Context): Expr {
  if (inner === TRUE) return outer;
  return decide(outer, assuming(context.assumptions, inner)) ? inner : and(outer, inner);
}

/** The substitution that makes the quantity zero, if it is linear in one of its symbols. */
function vanishing(quantity: Expr): (e: Expr) => Expr {
  for (const s of freeSymbols(quantity)) {
    const line = asLinear(quantity, s);
    if (line && isConstant(line.slope)) return (e) => substitute(e, s, neg(div(line.intercept, line.slope)));
  }
  return (e) => substitute(e, quantity, ZERO);
}
