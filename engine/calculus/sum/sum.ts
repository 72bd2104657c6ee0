/** Sums and products for a reader: the method is chosen, its result checked, and what is not found stays as it is. */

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
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freeSymbols,
  freshSymbol,
  INFINITY,
  infinitySign,
  isCall,
  isConstant,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  NAN,
  neg,
  ONE,
  pow,
  product,
  quietly,
  reciprocal,
  released,
  type SymbolExpr,
  signOf,
  sub,
  substitute,
  sum,
  symbol,
  TRUE,
  toRational,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  assuming,
  type Builder,
  decide,
  domain,
  exp,
  floor,
  forgetting,
  fromBranches,
  le,
  member,
  refine,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { toText } from '../../print/index.ts';
import { combineGammas, findLimit } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { antidifference } from './antidifference.ts';
import { closedForm } from './closed-form.ts';
import { attempt, finiteSum } from './finite.ts';
import { infiniteSum } from './infinite.ts';
import { infiniteRationalProduct, partialProduct } from './product.ts';
import { confirmed, FEW_TERMS, type Summation, termByTerm, termCount } from './range.ts';
import { wholePoles } from './rational.ts';
import { productRecord, sumRecord } from './record.ts';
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

function ownContext(k: SymbolExpr, context: Context): Context {
  return { ...quietly(context), assumptions: forgetting(context.assumptions, [k]) };
}

/** An end that mentions the index means the symbol outside, so the index takes another name. */
function prepared(range: Summation, context: Context): Summation {
  const { term, k, from, to } = range;
  if (from === NAN || to === NAN) throw new MathError('The ends of the range must not be NaN.');
  const index = dependsOn(from, k) || dependsOn(to, k) ? freshSymbol(k.name, term, from, to) : k;
  const [low, high] = [from, to].map((end) => (end.kind === 'float' ? toRational(end) : end));
  return refined({ term: substitute(released(term), k, index), k: index, from: low, to: high }, context);
}

/** Uses what the range says of the index: abs(k) is k from 0 up, and sin(pi*k) is 0. */
function refined(range: Summation, context: Context): Summation {
  const { term, k, from } = range;
  const known = isWholeNumber(from) ? [member(k, domain('integer')), le(from, k)] : [];
  return { ...range, term: refine(term, assuming(ownContext(k, context).assumptions, ...known)) };
}

function isEmpty({ from, to }: Summation): boolean {
  return from === INFINITY || infinitySign(to) < 0;
}

function checkPoles({ term, k, from, to }: Summation, context: Context): boolean {
  const isInside = (pole: Expr, end: Expr, side: number) =>
    infinitySign(end) !== 0 || (isWholeNumber(end) && signOf(sub(pole, end), context.assumptions) !== side);
  const pole = wholePoles(term, k, context).find(
    (each) => isInside(each, from, -1) && (isInside(each, to, 1) || !isConstant(to)),
  );
  if (pole && (isConstant(to) || equal(pole, from)))
    throw new MathError(`The term at ${k.name} = ${toText(pole)} is not finite.`);
  return pole === undefined;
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
  const found =
    isFiniteValue(term) && checkPoles(range, context) ? closedSum(range, count, context) : undefined;
  if (found) return found;
  const isFeasible = count !== undefined && count <= 100 * FEW_TERMS;
  const written = isFeasible
    ? attempt(context, () => termByTerm(range, count, sum, context.budget))
    : undefined;
  return written ?? sumRecord(term, k, from, to);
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

function endlessSum(given: Summation, context: Context): Expr | undefined {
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

/** Whether accelerated partial sums or products disagree with a closed form. */
function isRefuted(
  value: Expr,
  record: Builder,
  { term, k, from, to }: Summation,
  where: readonly Expr[],
  context: Context,
): boolean {
  const options = { where, points: 1, naturals: freeSymbols(from), domain: 'positive' } as const;
  const check = () => agreeNumerically(value, record(term, k, from, to), context, options);
  return context.budget.attempt({ fraction: 0.2, work: 60_000 }, check) === 'differ';
}

export function definiteProduct(given: Summation, outer: Context): Expr {
  const range = prepared(given, outer);
  const { term, k, from, to } = range;
  const context = ownContext(k, outer);
  if (isEmpty(range) || isOne(term)) return ONE;
  const count = termCount(range);
  if (count !== undefined && count <= FEW_TERMS) return termByTerm(range, count, product, context.budget);
  const isPlain = isFiniteValue(term) && infinitySign(from) === 0 && checkPoles(range, context);
  const found = isPlain ? attempt(context, () => closedProduct(range, context)) : undefined;
  if (found || count === undefined) return found ?? productRecord(term, k, from, to);
  return (
    attempt(context, () => termByTerm(range, count, product, context.budget)) ??
    productRecord(term, k, from, to)
  );
}

function closedProduct(range: Summation, context: Context): Expr | undefined {
  const { term, k, from, to } = range;
  const isZeroTerm = (root: Expr) =>
    equal(root, from) || (isConstant(to) && decide(and(le(from, root), le(root, to)), context.assumptions));
  if (isZero(term) || wholePoles(reciprocal(term), k, context).some(isZeroTerm)) return ZERO;
  const upTo = (last: Expr) => {
    const formula = partialProduct({ ...range, to: last }, context);
    return formula && confirmed(closedForm(formula, context), { ...range, to: last }, product, context);
  };
  if (to !== INFINITY && termCount(range) === undefined) return upTo(to);
  const last = symbol('#last');
  const balanced = to === INFINITY ? infiniteRationalProduct(range, context) : undefined;
  const formula = balanced ? undefined : upTo(last);
  if (to !== INFINITY) return formula && substitute(formula, last, to);
  const whole = { ...context, assumptions: assuming(context.assumptions, member(last, domain('integer'))) };
  const value =
    balanced ??
    (formula && findLimit(formula, last, INFINITY, undefined, whole)) ??
    exponentialProduct(range, context);
  if (!value || !isFiniteValue(value) || isZero(value)) return value;
  return isRefuted(value, productRecord, range, [], context) ? undefined : closedForm(value, context);
}

/** An infinite product of powers of one base. */
function exponentialProduct(range: Summation, context: Context): Expr | undefined {
  const { term, k } = range;
  const isExponential = isCall(term, 'exp');
  if (!isExponential && (term.kind !== 'power' || dependsOn(term.base, k))) return undefined;
  const total = endlessSum({ ...range, term: isExponential ? term.args[0] : exponentOf(term) }, context);
  return total && (isExponential ? exp(total) : pow(baseOf(term), total));
}
