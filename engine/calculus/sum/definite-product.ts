/** Products for a reader: the method is chosen, its result checked, and what is not found stays as it is. */

import {
  baseOf,
  type Context,
  dependsOn,
  type Expr,
  equal,
  exponentOf,
  INFINITY,
  infinitySign,
  isCall,
  isConstant,
  isOne,
  isZero,
  ONE,
  pow,
  product,
  reciprocal,
  substitute,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { and, assuming, decide, domain, exp, le, member } from '../../functions/index.ts';
import { findLimit } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { closedForm } from './closed-form.ts';
import { attempt } from './finite.ts';
import { checkPoles, isEmpty, isRefuted, ownContext, prepared } from './prepare.ts';
import { infiniteRationalProduct, partialProduct } from './product.ts';
import { confirmed, FEW_TERMS, type Summation, termByTerm, termCount } from './range.ts';
import { wholePoles } from './rational.ts';
import { productRecord } from './record.ts';
import { endlessSum } from './sum.ts';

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
