/** Whether an infinite sum converges. */

import {
  add,
  baseOf,
  boundsOf,
  type Context,
  call,
  dependsOn,
  div,
  type Expr,
  exponentOf,
  FALSE,
  factorsOf,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isNumber,
  isOne,
  isPositive,
  isZero,
  looksNegative,
  MINUS_INFINITY,
  MINUS_ONE,
  mul,
  NAN,
  NO_ASSUMPTIONS,
  ONE,
  pow,
  product,
  quietly,
  reciprocal,
  type SymbolExpr,
  splitSubject,
  sub,
  TRUE,
  truth,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  assuming,
  type Branch,
  decide,
  domain,
  gamma,
  le,
  log,
  lt,
  member,
  ne,
  real,
} from '../../functions/index.ts';
import { findLimit } from '../limit/index.ts';
import { knownSign, vanishes } from '../series/constants.ts';
import { monicFactors } from './gosper.ts';
import { growthExponent } from './power-series.ts';
import type { Hypergeometric } from './term.ts';

/** The sum of a series where `conditions` hold. It is Inf or NaN for one that diverges. */
export interface Conditional {
  readonly value: Expr;
  readonly conditions: readonly Expr[];
  /** Where else it is known to grow without bound. */
  readonly infinite?: Branch;
  /** Set if it may converge outside the conditions too. */
  readonly isPartial?: boolean;
}

export interface Convergence extends Omit<Conditional, 'value'> {
  /** Set if the series diverges for all values of its parameters. */
  readonly divergence?: Expr;
  /** Whether its terms fall off only like a power of k. */
  readonly isOnRim: boolean;
}

/** The relation between e and a constant, with numbers, and powers of a modulus, moved to the constant's side. */
function solved(relate: (a: Expr, b: Expr) => Expr, e: Expr, bound: Expr, isReversed = false): Expr {
  const { scale, subject, offset } = splitSubject(e);
  const edge = div(sub(bound, offset), scale);
  const isTurned = relate !== ne && isReversed !== looksNegative(scale);
  const power = exponentOf(subject);
  if (isCall(baseOf(subject), 'abs') && isNumber(power) && !isOne(power) && isPositive(edge, NO_ASSUMPTIONS))
    return solved(relate, baseOf(subject), pow(edge, reciprocal(power)), isTurned !== looksNegative(power));
  return isTurned ? relate(edge, subject) : relate(subject, edge);
}

/** Whether real(e) < bound: true, false, or the condition. */
export function isBelow(e: Expr, bound: Expr, context: Context): Expr {
  const { assumptions } = context;
  const part = call(real.fn, [e], assumptions);
  const side = knownSign(sub(part, bound), context);
  if (side !== undefined) return truth(side < 0);
  const condition = solved(lt, part, bound);
  const holds = decide(condition, assumptions);
  return holds === undefined ? condition : truth(holds);
}

/** The ratio test, and on the rim of the disc Gauss's. Undefined if the answer has no simple description. */
export function convergenceOf(
  term: Hypergeometric,
  k: SymbolExpr,
  context: Context,
): Convergence | undefined {
  const { base, risings } = term;
  const balance = risings.reduce((total, { power }) => total + power, 0);
  if (balance < 0) return { conditions: [], isOnRim: false };
  const growth = () => unboundedValue(term, k, context);
  const diverging = () => {
    // A parameter may end the series, as a whole n does for nchoosek(n, k).
    if (risings.some(({ start, power }) => power > 0 && !isPositive(start, context.assumptions)))
      return undefined;
    const side = knownSign(base, context);
    const divergence = side === 1 ? growth() : side === -1 || isConstant(base) ? NAN : undefined;
    return divergence && { divergence, conditions: [], isOnRim: false };
  };
  if (balance > 0) return diverging();
  const size = call(abs.fn, [base], context.assumptions);
  const exponent = growthExponent(term, k, context);
  const [falls, fallsFast] = [ZERO, MINUS_ONE].map((bound) => isBelow(exponent, bound, context));
  const side = knownSign(sub(size, ONE), context) ?? (isInside(base, context) ? -1 : undefined);
  if (side === -1) return { conditions: [], isOnRim: false };
  if (side === 1) return diverging();
  if (side === 0) {
    const isLevel = vanishes(sub(base, ONE), context);
    const condition = isLevel ? fallsFast : falls;
    if (condition === FALSE) return diverging();
    const apart = isLevel || isConstant(base) ? [] : [ne(base, ONE)];
    return { conditions: [condition, ...apart], isOnRim: true };
  }
  const apart = fallsFast === TRUE ? TRUE : solved(ne, base, ONE);
  const inside = falls === TRUE ? [solved(le, size, ONE), apart] : [solved(lt, size, ONE)];
  const condition = solved(fallsFast === TRUE ? lt : le, base, ONE, true);
  const outside = { ...context, assumptions: assuming(context.assumptions, condition) };
  const isKnown =
    risings.every(({ start }) => isConstant(start)) && decide(condition, context.assumptions) !== false;
  const value = isKnown ? unboundedValue(term, k, outside) : undefined;
  return { conditions: inside, isOnRim: false, infinite: value && { condition, value } };
}

function isInside(base: Expr, context: Context): boolean {
  return [sub(ONE, base), add(ONE, base)].every((gap) => knownSign(gap, context) === 1);
}

/** Inf or -Inf, for a divergent series with a positive base. */
function unboundedValue(term: Hypergeometric, k: SymbolExpr, context: Context): Expr | undefined {
  const gammas = term.risings.map(({ start, power }) => pow(gamma(start), integer(power)));
  const lead = product([term.constant, monicFactors(term.rational, k, context).constant, ...gammas]);
  const side = knownSign(lead, context);
  return side ? mul(integer(side), INFINITY) : undefined;
}

/** Inf, -Inf or NaN if a comparison with 1, 1/k, 1/(k*log(k)), ... shows that the series diverges. */
export function divergenceOf(term: Expr, k: SymbolExpr, context: Context): Expr | undefined {
  const whole = {
    ...quietly(context),
    assumptions: assuming(context.assumptions, member(k, domain('integer'))),
  };
  const limitOf = (e: Expr) => findLimit(e, k, INFINITY, undefined, whole);
  const far = limitOf(term);
  if (far === NAN) return signedDivergence(term, k, context);
  const comparisons = [ONE, k, mul(k, log(k)), mul(k, log(k), log(log(k)))];
  for (const factor of far ? comparisons : []) {
    const value = isOne(factor) ? far : limitOf(mul(term, factor));
    if (value && isZero(value)) continue;
    const side = value && value !== NAN ? infinitySign(value) || knownSign(value, context) : undefined;
    return side ? mul(integer(side), INFINITY) : undefined;
  }
  return undefined;
}

/** For terms that do not tend to 0: the sum is infinite if they keep one sign. */
function signedDivergence(term: Expr, k: SymbolExpr, context: Context): Expr | undefined {
  const bounds = boundsOf(term, assuming(context.assumptions, lt(integer(1000), k)));
  if (bounds && (bounds.low >= 0 || bounds.high <= 0)) return bounds.low >= 0 ? INFINITY : MINUS_INFINITY;
  const isAlternating = factorsOf(term).some(
    (part) =>
      dependsOn(part, k) && (isCall(part, 'sin') || isCall(part, 'cos') || looksNegative(baseOf(part))),
  );
  return isAlternating && term.kind !== 'sum' ? NAN : undefined;
}
