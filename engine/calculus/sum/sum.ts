/** Sums for a reader: the method is chosen, its result checked, and what is not found stays as it is. */

import { expand, polynomialCoefficients } from '../../algebra/index.ts';
import { withoutFloats } from '../../algebra/roots/index.ts';
import { agreeNumerically, vpa } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isWholeNumber,
  isZero,
  looksNegative,
  neg,
  ONE,
  type SymbolExpr,
  some,
  sub,
  substitute,
  sum,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { and, branchesOf, decide, floor, fromBranches, refine } from '../../functions/index.ts';
import { combineGammas } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { antidifference } from './antidifference.ts';
import { closedForm } from './closed-form.ts';
import { attempt, finiteSum } from './finite.ts';
import { infiniteSum } from './infinite.ts';
import { checkPoles, isEmpty, isRefuted, ownContext, prepared, refined } from './prepare.ts';
import { FEW_TERMS, type Summation, termByTerm, termCount } from './range.ts';
import { sumRecord } from './record.ts';
import { shifted } from './term.ts';

/** The sum from 0 to k - 1. Where the term is singular at 0, some other F with F(k + 1) - F(k) = term. */
export function indefiniteSum(term: Expr, k: SymbolExpr, given: Context): Expr {
  const context = ownContext(k, given);
  const found = attempt(context, () => {
    const summed = antidifference(term, k, context);
    const start = summed && substitute(summed, k, ZERO);
    if (!summed || !start) return undefined;
    const value = isFiniteValue(start) ? sub(summed, start) : summed;
    const step = sub(shifted(value, k, 1), value);
    if (agreeNumerically(step, term, context, { naturals: [k], points: 4 }) === 'differ') return undefined;
    return polynomialCoefficients(term, k, context) ? expand(value, context) : closedForm(value, context);
  });
  return found ?? sumRecord(term, k);
}

export function definiteSum(given: Summation, outer: Context): Expr {
  const range = prepared(given, outer);
  const { term, k, from, to } = range;
  const context = ownContext(k, outer);
  if (isEmpty(range) || isZero(term)) return ZERO;
  const count = termCount(range);
  if (count !== undefined && count <= FEW_TERMS) return termByTerm(range, count, sum, context.budget);
  if (term.flags & Flag.float && count === undefined) {
    const exact = withoutFloats(term);
    return vpa(definiteSum({ ...range, term: exact }, outer), context.digits, context);
  }
  const split = byCases(range, outer) ?? pastSteps(range, outer);
  if (split) return split;
  const found =
    isFiniteValue(term) && checkPoles(range, context) ? closedSum(range, count, context) : undefined;
  if (found) return found;
  const isFeasible = count !== undefined && count <= 100 * FEW_TERMS;
  const written = isFeasible
    ? attempt(context, () => termByTerm(range, count, sum, context.budget))
    : undefined;
  return written ?? sumRecord(term, k, from, to);
}

/** A term whose cases do not depend on k, as an inner sum may give, is summed case by case. */
function byCases(range: Summation, context: Context): Expr | undefined {
  const { term, k } = range;
  const [cases] = findAll(term, (node) => isCall(node, 'piecewise'));
  const branches = cases ? branchesOf(cases.args) : [];
  if (!cases || branches.some(({ condition }) => dependsOn(condition, k))) return undefined;
  const summed = (value: Expr) => definiteSum({ ...range, term: substitute(term, cases, value) }, context);
  return fromBranches(branches.map(({ condition, value }) => ({ condition, value: summed(value) })));
}

const STEPPED = ['abs', 'sign', 'heaviside', 'piecewise', 'kroneckerDelta', 'max', 'min'];

/** The first terms of a series are taken by themselves, if the rest then have one formula. */
function pastSteps(range: Summation, context: Context): Expr | undefined {
  const { k, from, to } = range;
  const hasSteps = (e: Expr) =>
    some(e, (node) => STEPPED.some((name) => isCall(node, name)) && dependsOn(node, k));
  if (to !== INFINITY || !isWholeNumber(from) || !hasSteps(range.term)) return undefined;
  for (let count = 1; count <= FEW_TERMS; count *= 2) {
    const rest = refined({ ...range, from: add(from, integer(count)) }, context);
    if (hasSteps(rest.term)) continue;
    const head = termByTerm(range, count, sum, context.budget);
    return add(refine(head, context.assumptions), definiteSum(rest, context));
  }
  return undefined;
}

function closedSum(range: Summation, count: number | undefined, context: Context): Expr | undefined {
  const { term, k, from, to } = range;
  const mirrored = substitute(term, k, neg(k));
  if (infinitySign(from) < 0) {
    if (to !== INFINITY) return endlessSum({ term: mirrored, k, from: neg(to), to: INFINITY }, context);
    const sides = [term, mirrored].map((side) => endlessSum({ term: side, k, from: ONE, to }, context));
    if (!sides.every((side) => side !== undefined)) return undefined;
    return closedForm(add(substitute(term, k, ZERO), ...sides), context);
  }
  if (to === INFINITY) return endlessSum(range, context);
  if (count === undefined) return finiteSum(range, context);
  const last = symbol('#last');
  const formula = finiteSum({ ...range, to: add(from, last) }, context);
  return formula && substitute(formula, last, floor(sub(to, from)));
}

/** The last k at which the term is not zero, if a factor such as nchoosek(5, k) ends the series. */
function lastTerm({ term, k }: Summation, context: Context): Expr | undefined {
  const ends = factorsOf(combineGammas(term, context, k)).flatMap((part) => {
    const base = baseOf(part);
    const line =
      isCall(base, 'gamma') && looksNegative(exponentOf(part)) ? asLinear(base.args[0], k) : undefined;
    const isFalling =
      line && isWholeNumber(line.slope) && line.slope.num < 0n && isWholeNumber(line.intercept);
    return isFalling ? [floor(div(sub(ONE, line.intercept), line.slope))] : [];
  });
  return ends[0];
}

export function endlessSum(given: Summation, context: Context): Expr | undefined {
  const range = refined(given, context);
  const last = lastTerm(range, context);
  if (last) return definiteSum({ ...range, to: last }, context);
  const found = context.budget.attempt({ fraction: 0.6 }, () => infiniteSum(range, context));
  if (!found) return undefined;
  const conditions = found.conditions.filter((condition) => decide(condition, context.assumptions) !== true);
  const value = closedForm(found.value, context);
  if (isFiniteValue(value) && isRefuted(value, sumRecord, range, conditions, context)) return undefined;
  if (conditions.length === 0) return value;
  const branches = [...(found.infinite ? [found.infinite] : []), { condition: and(...conditions), value }];
  const { term, k, from, to } = range;
  return fromBranches(
    found.isPartial ? [...branches, { condition: TRUE, value: sumRecord(term, k, from, to) }] : branches,
  );
}
