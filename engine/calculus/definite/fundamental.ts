/** The fundamental theorem of calculus, with limits at the ends and at the jumps of the antiderivative. */

import { polynomialTerms } from '../../algebra/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  Flag,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isOne,
  isWholeNumber,
  isZero,
  mul,
  NAN,
  neg,
  ONE,
  pow,
  type SymbolExpr,
  some,
  sub,
  substitute,
  sum,
} from '../../expr/index.ts';
import { refine } from '../../functions/index.ts';
import { integrate } from '../integrate/index.ts';
import { isCallOf, isPolynomialIn } from '../integrate/shapes.ts';
import { isFiniteValue, vanishes } from '../series/constants.ts';
import type { Side } from '../series/index.ts';
import { checkValue, verdicts } from './check.ts';
import { pointsOf, roughParts } from './points.ts';
import { type Integral, inside, joinPieces, limitAt, type Problem, signFor, valueAt } from './problem.ts';

const ENTIRE = [
  'exp',
  'sin',
  'cos',
  'sinh',
  'cosh',
  'erf',
  'erfc',
  'erfi',
  'sinint',
  'sinhint',
  'fresnelc',
  'fresnels',
];
const SHARE = { fraction: 0.6, work: 800_000 };

/** Whether e plainly has no singularity and no cut in the whole plane of x. */
export function isEntire(e: Expr, x: SymbolExpr): boolean {
  if (e.kind === 'symbol' || !dependsOn(e, x)) return true;
  if (e.kind === 'power' && dependsOn(e.base, x))
    return isWholeNumber(e.exponent) && e.exponent.num > 0n && isEntire(e.base, x);
  return (e.kind !== 'call' || isCallOf(e, ENTIRE)) && children(e).every((child) => isEntire(child, x));
}

function ofPolynomial({ f, x, from, to }: Integral, context: Context): Expr | undefined {
  const terms =
    isPolynomialIn(f, x) && !(f.flags & Flag.nonFinite) ? polynomialTerms(f, [x], context) : undefined;
  const parts = terms?.map(({ coefficient, exponents: [k] }) => {
    const n = integer(k + 1);
    return mul(coefficient, div(sub(pow(to, n), pow(from, n)), n));
  });
  return parts && sum(parts);
}

export function antiderivatives(x: SymbolExpr, context: Context): Problem['antiderivative'] {
  const known = new ExprMap<Expr | undefined>();
  return (f) => {
    if (!known.has(f))
      known.set(
        f,
        context.budget.attempt(SHARE, () => orUndefined(() => integrate(f, x, context))),
      );
    return known.get(f);
  };
}

/** Between finite limits, where the integrand and the antiderivative, which has been checked, are entire. */
export function ofEntire(
  given: Integral,
  context: Context,
  find = antiderivatives(given.x, context),
): { value: Expr; antiderivative?: Expr } | undefined {
  const { f, x, from, to } = given;
  if (![f, from, to].every(isFiniteValue) || !isEntire(f, x)) return undefined;
  const polynomial = ofPolynomial(given, context);
  if (polynomial) return { value: polynomial };
  const F = find(f);
  return F && isEntire(F, x)
    ? { value: sub(substitute(F, x, to), substitute(F, x, from)), antiderivative: F }
    : undefined;
}

/** F at an end of a piece, approached from within. */
function endValue(F: Expr, x: SymbolExpr, end: Expr, side: Side, context: Context): Expr | undefined {
  const isSmooth = (part: Expr) => {
    const value = valueAt(part, x, end, context);
    return value !== undefined && !((part.flags | value.flags) & Flag.imaginary) && !vanishes(value, context);
  };
  const plain =
    !infinitySign(end) && roughParts(F, x).every(isSmooth) ? valueAt(F, x, end, context) : undefined;
  const value = plain ?? limitAt(F, x, end, side, context);
  // Whether a hypergeometric series converges at 1 turns on its parameters.
  const isOnRim = (node: Expr) => isCall(node, 'hypergeom') && isOne(node.args[2]) && !isConstant(node);
  return value && some(value, isOnRim) ? undefined : value;
}

/** For an integrand that is continuous inside the range. */
export function byAntiderivative(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  const found = problem.antiderivative(f);
  if (!found) return undefined;
  const F = refine(found, inside(problem).assumptions);
  const jumps = pointsOf(roughParts(F, x), problem);
  const stations = [from, ...(jumps ?? []), to];
  const values: Expr[] = [];
  for (const [k, end] of stations.slice(1).entries()) {
    const upper = endValue(F, x, end, 'left', context);
    const lower = upper && endValue(F, x, stations[k], 'right', context);
    if (!upper || !lower) return undefined;
    values.push(upper, neg(lower));
  }
  if (!values.slice(1, -1).every(isFiniteValue)) return undefined;
  const value = joinPieces(values);
  // A complex logarithm jumps where it crosses its cut, which is at no zero.
  const isSure = jumps && !(F.flags & Flag.imaginary);
  return isSure || !isFiniteValue(value) || checkValue(value, problem, context) === 'agree'
    ? value
    : undefined;
}

/** The limit of f times the distance from a finite end, or times |x| at an infinite one, to a power. */
export function weightedLimit({ f, x, from, to, context }: Problem, side: Side, power: Expr = ONE) {
  const end = side === 'right' ? from : to;
  const outwards = integer(side === 'right' ? -1 : 1);
  const weight = infinitySign(end) ? mul(outwards, x) : mul(outwards, sub(end, x));
  return limitAt(mul(f, pow(weight, power)), x, end, side, context);
}

/** Comparison with 1/x at each end: Inf, -Inf or NaN if that shows the integral to diverge. */
export function byComparison(problem: Problem): Expr | undefined {
  const { context } = problem;
  if (verdicts(NAN, problem, context, 'real', 2).includes('differ')) return undefined;
  const limits = (['right', 'left'] as const).map((side) => weightedLimit(problem, side));
  const unbounded = limits.flatMap((value) => {
    if (!value || value === NAN || isZero(value)) return [];
    if (!(value.flags & Flag.imaginary)) return [mul(integer(signFor(value, context)), INFINITY)];
    return isFiniteValue(value) ? [NAN] : [];
  });
  const isSettled = limits.every((value) => value !== undefined);
  return isSettled && unbounded.length > 0 ? joinPieces(unbounded) : undefined;
}
