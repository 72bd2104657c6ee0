/**
 * Comparing values numerically when they need not be analytic. Two analytic functions that agree at a few
 * random points are equal, but abs(x - 10) and 10 - x agree at every small x.
 */
import { type Agreement, agreeNumerically } from '../../evaluate/index.ts';
import {
  asLinear,
  boundsOf,
  type Context,
  children,
  div,
  type Expr,
  Flag,
  findAll,
  freeSymbols,
  fromRational,
  isWholeNumber,
  NO_ASSUMPTIONS,
  neg,
  type SymbolExpr,
  sub,
  substitute,
} from '../../expr/index.ts';
import { asRelation, decide, list } from '../../functions/index.ts';
import * as Q from '../../number/rational.ts';
import { isWave } from './families.ts';
import { within } from './rules.ts';

const SCALES = [1 / 40, 7, 60];
const MOST_CORNERS = 12;
const WORK_ON_ONE_PROBE = 40_000;
const SINGLE_VALUED = ['exp', 'gamma', 'factorial', 'erf'];

/** Also looks far out, near zero, and on both sides of each point where a linear argument changes sign. */
export function agreeWidely(a: Expr, b: Expr, context: Context): Agreement {
  const first = agreeNumerically(a, b, context);
  const branching = first === 'agree' ? findAll(list(a, b), mayBranch).slice(1) : [];
  if (branching.length === 0) return first;
  const differ = (probe: () => Agreement) => within(context, WORK_ON_ONE_PROBE, probe) === 'differ';
  for (const scale of [...SCALES, ...farScales(branching)]) {
    if (differ(() => agreeNumerically(a, b, context, { scale }))) return 'differ';
  }
  for (const x of freeSymbols(...branching)) {
    for (const point of pointsBetween(cornersOf(branching, x))) {
      const at = (e: Expr) => substitute(e, x, point);
      const isAllowed = (condition: Expr) =>
        at(condition) === condition || decide(at(condition), NO_ASSUMPTIONS);
      if (!context.assumptions.conditions.every(isAllowed)) continue;
      if (differ(() => agreeNumerically(at(a), at(b), context, { points: 2 }))) return 'differ';
    }
  }
  return 'agree';
}

function mayBranch(e: Expr): boolean {
  if (!(e.flags & Flag.symbol)) return false;
  if (e.kind === 'power') return !isWholeNumber(e.exponent) && (e.base.flags & Flag.symbol) !== 0;
  if (e.kind !== 'call' || e.fn.isAbstract || e.fn.derivativeOf) return false;
  return !isWave(e) && !SINGLE_VALUED.includes(e.fn.name);
}

/** Large numbers in an argument can move its branch points beyond the usual scales. */
function farScales(branching: readonly Expr[]): number[] {
  const numbers = findAll(list(...branching), (node) => node.kind === 'rational');
  const largest = Math.max(...numbers.map((n) => Math.abs(boundsOf(n, NO_ASSUMPTIONS)?.high ?? 0)));
  return largest > 100 && largest < 1e100 ? [largest] : [];
}

function cornersOf(branching: readonly Expr[], x: SymbolExpr): number[] {
  const subjects = branching.flatMap((e) => {
    const relation = asRelation(e);
    return relation ? [sub(relation.left, relation.right)] : children(e);
  });
  const corners = subjects.flatMap((subject) => {
    const line = asLinear(subject, x);
    const corner = line && boundsOf(neg(div(line.intercept, line.slope)), NO_ASSUMPTIONS)?.low;
    return corner !== undefined && Number.isFinite(corner) ? [corner] : [];
  });
  return [...new Set(corners)].sort((p, q) => p - q).slice(0, MOST_CORNERS);
}

function pointsBetween(corners: readonly number[]): Expr[] {
  if (corners.length === 0) return [];
  const reach = 1 + Math.max(...corners.map(Math.abs));
  const ends = [corners[0] - reach, ...corners, corners[corners.length - 1] + reach];
  return ends.slice(1).map((end, k) => fromRational(Q.fromNumber(0.375 * end + 0.625 * ends[k])));
}
