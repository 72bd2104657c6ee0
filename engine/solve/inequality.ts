/**
 * Conditions on one real unknown. Their truth can change only where a side meets the other or stops being
 * defined, so those points are found exactly, and one value is tested between each two of them.
 */

import { sortedByValue } from '../algebra/roots/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { toComplex } from '../evaluate/index.ts';
import {
  add,
  boundsOf,
  type Context,
  children,
  dependsOn,
  distinct,
  type Expr,
  Flag,
  findAll,
  freeSymbols,
  HALF,
  INFINITY,
  integer,
  isCall,
  isWholeNumber,
  MINUS_INFINITY,
  mul,
  ONE,
  quietly,
  type SymbolExpr,
  some,
  sub,
  substitute,
  TRUE,
  ZERO,
} from '../expr/index.ts';
import {
  and,
  asDomain,
  asRelation,
  assuming,
  domain,
  eq,
  forgetting,
  le,
  lt,
  member,
} from '../functions/index.ts';
import { checkSolution, constraintsOf, restrictionsOf } from './check.ts';
import { solve } from './solve.ts';

/** A closed span with equal ends is a single point. */
export interface Span {
  readonly low: Expr;
  readonly high: Expr;
  readonly includesLow: boolean;
  readonly includesHigh: boolean;
}

/** The expressions whose zeros may end a span. */
function boundariesOf(condition: Expr, x: SymbolExpr): Expr[] {
  const edges = findAll(condition, (node) => dependsOn(node, x)).flatMap((node) => {
    const relation = asRelation(node);
    if (relation) return [sub(relation.left, relation.right)];
    if (node.kind === 'power' && !isWholeNumber(node.exponent)) return [node.base];
    if (isCall(node, 'asin') || isCall(node, 'acos') || isCall(node, 'atanh') || isCall(node, 'acosh'))
      return [sub(node.args[0], ONE), add(node.args[0], ONE)];
    return isCall(node, 'sign') || isCall(node, 'heaviside') ? node.args : [];
  });
  return [...edges, ...restrictionsOf(condition, [x])].filter(
    (edge) => dependsOn(edge, x) && !(edge.flags & Flag.nonFinite),
  );
}

/** The real x that meet all the conditions and the assumptions, from left to right. Undefined if they were not found. */
export function solveConditions(
  conditions: readonly Expr[],
  x: SymbolExpr,
  given: Context,
): Span[] | undefined {
  const all = constraintsOf({ equations: [], conditions, unknowns: [x] }, given);
  if (all.some((condition) => hasJumps(condition) || freeSymbols(condition).length > 1)) return undefined;
  const real = assuming(forgetting(given.assumptions, [x]), member(x, domain('real')));
  const context = { ...quietly(given), assumptions: real };
  const { low = -Infinity, high = Infinity } = boundsOf(x, assuming(given.assumptions, ...conditions)) ?? {};
  const window = Number.isFinite(high - low)
    ? [le(integer(Math.floor(low)), x), le(x, integer(Math.ceil(high)))]
    : [];
  const cuts = cutsOf(all, x, window, context);
  if (!cuts) return undefined;
  const sides = all.flatMap((condition) =>
    findAll(condition, (node) => isCall(node, 'lt') || isCall(node, 'le')).flatMap(children),
  );
  const problem = {
    equations: [],
    conditions: [...all, ...sides.map((side) => member(side, domain('real')))],
    unknowns: [x],
  };
  const undefinedAt = (value: Expr) =>
    all
      .flatMap((c) => restrictionsOf(c, [x]))
      .some((e) => zeroTest(substitute(e, x, value), context) === 'zero');
  const holds = (value: Expr) => !undefinedAt(value) && checkSolution(problem, [value], context) !== 'never';
  return joined(piecesBetween(cuts).filter((piece) => holds(pointIn(piece))));
}

/** Rounding, or membership of the integers, changes at endlessly many points. */
function hasJumps(e: Expr): boolean {
  return some(
    e,
    (node) =>
      node.kind === 'call' &&
      ((node.fn.integerOn !== undefined && !isCall(node, 'sign')) || asDomain(node) === 'integer'),
  );
}

/** The points of the window at which a condition's truth may change, from left to right. */
function cutsOf(
  conditions: readonly Expr[],
  x: SymbolExpr,
  window: readonly Expr[],
  context: Context,
): Expr[] | undefined {
  const points: Expr[] = [];
  for (const edge of distinct(conditions.flatMap((condition) => boundariesOf(condition, x)))) {
    const found = solve({ equations: [edge], conditions: window, unknowns: [x] }, context, {
      families: window.length === 0,
    });
    if (!found || found.free.length + found.integers.length > 0) return undefined;
    points.push(...found.points.flat());
  }
  const position = (e: Expr) => toComplex(e, context).re;
  return sortedByValue(points, (e) => e, context).filter(
    (e, k, sorted) => k === 0 || position(e) !== position(sorted[k - 1]),
  );
}

/** The real line as the cuts and the open spans between them. */
function piecesBetween(cuts: readonly Expr[]): Span[] {
  const ends = [MINUS_INFINITY, ...cuts, INFINITY];
  return ends
    .slice(1)
    .flatMap((end, k): Span[] => [
      { low: ends[k], high: end, includesLow: false, includesHigh: false },
      ...(end === INFINITY ? [] : [{ low: end, high: end, includesLow: true, includesHigh: true }]),
    ]);
}

/** Spans that touch become one. */
function joined(pieces: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const piece of pieces) {
    const last = spans.at(-1);
    const touches = last?.high === piece.low && (last.includesHigh || piece.includesLow);
    if (last && touches)
      spans[spans.length - 1] = { ...last, high: piece.high, includesHigh: piece.includesHigh };
    else spans.push(piece);
  }
  return spans;
}

/** A simple value inside the span. */
export function pointIn({ low, high }: Span): Expr {
  if (low === MINUS_INFINITY) return high === INFINITY ? ZERO : sub(high, ONE);
  return high === INFINITY ? add(low, ONE) : mul(HALF, add(low, high));
}

export function spanCondition({ low, high, includesLow, includesHigh }: Span, x: Expr): Expr {
  if (low === high) return eq(x, low);
  if (low === MINUS_INFINITY && high === INFINITY) return member(x, domain('real'));
  return and(
    low === MINUS_INFINITY ? TRUE : (includesLow ? le : lt)(low, x),
    high === INFINITY ? TRUE : (includesHigh ? le : lt)(x, high),
  );
}
