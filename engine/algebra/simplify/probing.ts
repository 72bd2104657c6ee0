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
  isConstant,
  isReal,
  isWholeNumber,
  NO_ASSUMPTIONS,
  neg,
  type SymbolExpr,
  sub,
  substitute,
  termsOf,
} from '../../expr/index.ts';
import { asRelation, decide, list } from '../../functions/index.ts';
import { bitLength } from '../../number/integer.ts';
import * as Q from '../../number/rational.ts';
import { asWave, CIRCULAR, isWave } from './families.ts';
import { takeFactors, within } from './rules.ts';

const SCALES = [1 / 40, 7, 60];
const MOST_CORNERS = 12;
const WORK_ON_ONE_PROBE = 40_000;
const WORK_ON_CLOSE_LOOK = 400_000;
const LEAST_BITS = 256;
const MOST_BITS = 30_000;
const SLOW_GROWING = ['list', 'log', 'abs', 'atan', 'asin', 'acos', 'asinh', 'acosh', 'real', 'imag'];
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

/** Compares one point at a precision that would show the smallest value that the numbers in a and b can make. */
export function agreeClosely(a: Expr, b: Expr, context: Context): Agreement {
  const hidden = findAll(list(a, b), () => true).reduce(
    (most, node) => Math.max(most, bitsHiddenBy(node)),
    0,
  );
  const bits = Math.ceil(LEAST_BITS + hidden);
  if (!(bits < MOST_BITS)) return 'unknown';
  return (
    within(context, WORK_ON_CLOSE_LOOK, () => agreeNumerically(a, b, context, { points: 1, bits })) ??
    'unknown'
  );
}

/** A long number can hide a difference, and so can a large exponent or argument: tanh(1000) is nearly 1. */
function bitsHiddenBy(e: Expr): number {
  if (e.kind === 'rational') return 4 * (bitLength(e.num) + bitLength(e.den));
  if (e.kind === 'power') return 8 * constantSize(e.exponent);
  if (e.kind !== 'call' || asWave(e)?.family === CIRCULAR || SLOW_GROWING.includes(e.fn.name)) return 0;
  const size = Math.max(0, ...e.args.map(constantSize));
  return e.fn.name.startsWith('erf') ? 2 * size ** 2 : 8 * size;
}

/** The largest magnitude of a constant factor of a term. */
function constantSize(e: Expr): number {
  const sizes = termsOf(e).map((term) => {
    const bounds = boundsOf(
      takeFactors(term, (factor) => !isReal(factor, NO_ASSUMPTIONS) || !isConstant(factor)).rest,
      NO_ASSUMPTIONS,
    );
    return bounds ? Math.max(-bounds.low, bounds.high) : 0;
  });
  return Math.max(...sizes);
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
