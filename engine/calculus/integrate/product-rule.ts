/**
 * The product rule read backwards. A term that holds g'*g^m may have come from the same term with g^(m + 1)/(m + 1)
 * in that place; if so, the derivative of that guess accounts for other terms of the integrand too.
 */

import { isWave } from '../../algebra/simplify/families.ts';
import {
  add,
  baseOf,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  isZero,
  mul,
  ONE,
  type SymbolExpr,
  sub,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { firstResult } from '../../number/lists.ts';
import { derivativeOf, factored, formOf, isIdenticallyZero, multipliedOut } from './forms.ts';
import { byRule, leaving, type Problem } from './problem.ts';

const MOST_TERMS = 12;
const MOST_GUESSES = 40;

export function reversedProductRule(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const functions = findAll(f, (e) => e.kind === 'call' && e.fn.numeric !== undefined && dependsOn(e, x));
  if (functions.every(isWave)) return undefined;
  const expanded = multipliedOut(f, context);
  if (expanded.kind !== 'sum' || expanded.terms.length > MOST_TERMS) return undefined;
  const guesses = functions.flatMap((g) => {
    const slope = derivativeOf(g, x, context);
    return isZero(slope) ? [] : guessesFrom(expanded.terms, g, slope, x, context);
  });
  const smallest = distinct(guesses)
    .sort((a, b) => a.size - b.size)
    .slice(0, MOST_GUESSES);
  return firstResult(smallest, (done) => {
    const integrand = multipliedOut(sub(expanded, derivativeOf(done, x, context)), context);
    const isWhole = isIdenticallyZero(integrand, context);
    if (!isWhole && termsOf(integrand).length > expanded.terms.length - 2) return undefined;
    const remaining = isWhole ? ZERO : integrand;
    return byRule(problem, 'int.product-rule', () => leaving(problem, done, remaining), {
      done,
      integrand: remaining,
    });
  });
}

/** The terms are taken together by the power of g that they hold. */
function guessesFrom(terms: readonly Expr[], g: Expr, slope: Expr, x: SymbolExpr, context: Context): Expr[] {
  const powerIn = (term: Expr) =>
    sum(
      factorsOf(term)
        .filter((factor) => equal(baseOf(factor), g))
        .map(exponentOf),
    );
  return distinct(terms.map(powerIn)).flatMap((power) => {
    const raised = add(power, ONE);
    if (isZero(raised) || dependsOn(raised, x)) return [];
    const group = sum(terms.filter((term) => equal(powerIn(term), power)));
    return [formOf(div(mul(group, g), mul(raised, slope)), factored, context)];
  });
}
