/** Other ways to write what a method failed on. Each is equal to it. */

import { factorList } from '../algebra/index.ts';
import { rationalizeDenominator, toExponentials, toSineCosine } from '../algebra/simplify/index.ts';
import {
  asLinear,
  type Context,
  dependsOn,
  type Expr,
  equal,
  integer,
  isCall,
  isWholeNumber,
  mul,
  pow,
  reciprocal,
  transform,
} from '../expr/index.ts';
import { atan, exp, log } from '../functions/index.ts';
import { firstOf, type Method, type Problem } from './problem.ts';
import { simplified } from './tidy.ts';

/** Solving an equation often leaves a delay multiplied into a denominator, from which factoring frees it. */
function withFactoredDenominators(e: Expr, context: Context): Expr {
  return transform(e, (node) => {
    if (
      node.kind !== 'power' ||
      !isWholeNumber(node.exponent) ||
      node.exponent.num > 0n ||
      node.base.kind !== 'sum'
    )
      return undefined;
    const { coefficient, factors } = factorList(node.base, context);
    const powers = factors.map(({ factor, multiplicity }) =>
      pow(factor, mul(integer(multiplicity), node.exponent)),
    );
    return mul(pow(coefficient, node.exponent), ...powers);
  });
}

/** Quotients in place of tangents, and exponentials in place of other powers and of chirps. */
function inBasicFunctions(e: Expr, { x }: Problem): Expr {
  return transform(toSineCosine(e), (node) => {
    if (!dependsOn(node, x)) return undefined;
    if (node.kind === 'power' && !dependsOn(node.base, x)) return exp(mul(node.exponent, log(node.base)));
    if (isCall(node, 'acot')) return atan(reciprocal(node.args[0]));
    return (isCall(node, 'sin') || isCall(node, 'cos')) && !asLinear(node.args[0], x)
      ? toExponentials(node)
      : undefined;
  });
}

const REWRITINGS: readonly ((e: Expr, problem: Problem) => Expr)[] = [
  (e, { context }) => withFactoredDenominators(e, context),
  inBasicFunctions,
  (e, { context }) => rationalizeDenominator(e, context),
  (e, { context }) => simplified(e, context),
];

export function inAnyForm(e: Expr, method: Method, problem: Problem): Expr | undefined {
  return (
    method(e, problem) ??
    firstOf(REWRITINGS, (rewritten) => {
      const form = rewritten(e, problem);
      return equal(form, e) ? undefined : method(form, problem);
    })
  );
}
