/** Constants, constant multiples and sums, and the rewritings that lead to sums. */

import { partialFractionForm } from '../../algebra/index.ts';
import {
  baseOf,
  coefficientOf,
  dependsOn,
  type Expr,
  ExprMap,
  exponentOf,
  factorsOf,
  integer,
  isOne,
  isRationalIn,
  looksNegative,
  mul,
  ONE,
  pow,
  product,
  type SymbolExpr,
  splitFactors,
  sub,
  sum,
  termsOf,
} from '../../expr/index.ts';
import { firstResult } from '../../number/lists.ts';
import * as Q from '../../number/rational.ts';
import { factored, multipliedOut, withTidyInsides } from './forms.ts';
import { byRule, leaving, type Problem, rewriting } from './problem.ts';
import { callsIn, distribute, isPolynomialIn, isRadical, partitionFactors, splitRational } from './shapes.ts';

export function constantMultiple(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  if (!dependsOn(f, x)) return byRule(problem, 'int.constant', () => mul(f, x));
  if (f.kind !== 'product') return undefined;
  const { constant, dependent } = splitFactors(f, x);
  if (isOne(constant)) return undefined;
  const apply = () => {
    const found = problem.solve(dependent);
    return found && distribute(constant, found);
  };
  return byRule(problem, 'int.multiple', apply, { constant, integrand: dependent });
}

/** Terms that have no antiderivative alone are tried together. */
export function termByTerm(problem: Problem): Expr | undefined {
  const { f } = problem;
  if (f.kind !== 'sum') return undefined;
  return byRule(problem, 'int.sum', () => {
    const found = f.terms.map((term) => problem.solve(term));
    const left = f.terms.filter((_, k) => !found[k]);
    if (left.length === 1 || left.length === f.terms.length) return undefined;
    return leaving(problem, sum(found.filter((part) => part !== undefined)), sum(left));
  });
}

/** Multiplies out the sums that hold something other than a rational function, and keeps the rest whole. */
export function expansionByKind(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [rational, rest] = splitRational(f, x);
  const expanded = f.kind === 'sum' ? f : multipliedOut(rest, context);
  return rewriting(problem, 'int.expand', gatherByKind(distribute(rational, expanded), x));
}

/** Terms that differ only by rational factors are put together. */
export function gatherByKind(e: Expr, x: SymbolExpr): Expr {
  const kinds = new ExprMap<Expr[]>();
  for (const term of termsOf(e)) {
    const [rational, rest] = splitRational(term, x);
    const [wholes, kind] = withoutWholePowers(rest, x);
    kinds.set(kind, [...(kinds.get(kind) ?? []), mul(rational, wholes)]);
  }
  return sum([...kinds].map(([kind, rationals]) => mul(sum(rationals), kind)));
}

/** A product as a rational function times the rest, in which roots of rational functions have exponents between -1 and 0. */
export function withoutWholePowers(e: Expr, x: SymbolExpr): [Expr, Expr] {
  const parts = factorsOf(e).map((factor) => {
    if (!isRadical(factor) || !isRationalIn(factor.base, x)) return [ONE, factor];
    const whole = integer(Q.floor(factor.exponent) + 1n);
    return [pow(factor.base, whole), pow(factor.base, sub(factor.exponent, whole))];
  });
  return [
    product([coefficientOf(e), ...parts.map(([whole]) => whole)]),
    product(parts.map(([, rest]) => rest)),
  ];
}

export function expansion(problem: Problem): Expr | undefined {
  const expanded = multipliedOut(problem.f, problem.context);
  return expanded.kind === 'sum' ? rewriting(problem, 'int.expand', expanded) : undefined;
}

/** R(x)*g(x), as g(x) times each partial fraction of R. */
export function fractionByFraction(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [rational, rest] = splitRational(f, x);
  if (isOne(rest) || isPolynomialIn(rational, x)) return undefined;
  const fractions = partialFractionForm(rational, x, context);
  if (fractions.kind !== 'sum') return undefined;
  return rewriting(problem, 'int.partial-fractions', distribute(rest, fractions));
}

export function cancellation(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const form = factored(withTidyInsides(f, x, context), context);
  return form.size < f.size ? rewriting(problem, 'int.rewrite', form) : undefined;
}

/** Partial fractions in a logarithm or an exponential, with everything else as coefficients. */
export function fractionsInKernel(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [below] = partitionFactors(
    f,
    (factor) => baseOf(factor).kind === 'sum' && looksNegative(exponentOf(factor)),
  );
  return firstResult(callsIn(below, x, ['log', 'exp']), (kernel) => {
    const fractions = partialFractionForm(f, kernel, context);
    return fractions.kind === 'sum' ? rewriting(problem, 'int.partial-fractions', fractions) : undefined;
  });
}
