/**
 * The inverse Laplace transform, for t >= 0. The terms are gathered by their delays exp(-a*s); a delay whose sign
 * is not known is taken to be positive, since there is no inverse otherwise.
 */

import { expand } from '../../algebra/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  dependsOn,
  type Expr,
  factorsOf,
  I,
  isCall,
  isZero,
  mayContain,
  mul,
  neg,
  sub,
  substitute,
  sum,
  sumsByKey,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { exp, heaviside } from '../../functions/index.ts';
import { refutesLaplace } from '../check.ts';
import { likelySign, type Problem, sumOver, type Transform, termwise, transformBy } from '../problem.ts';
import { pendingInverseLaplace } from '../records.ts';
import { partition, termsAround } from '../shapes.ts';
import { withJoinedExponentials } from '../tidy.ts';
import { irrationalSignal } from './irrational.ts';
import { rationalSignal } from './rational.ts';
import { inExponentials, repeatingSignal } from './repeating.ts';

/** The terms as (delay, what it multiplies). */
function byDelay(image: Expr, { x: s, context }: Problem): [Expr, Expr][] {
  const lineOf = (node: Expr) =>
    isCall(node, 'exp') && dependsOn(node, s) ? asLinear(node.args[0], s) : undefined;
  const isDelay = (node: Expr) => !!lineOf(node);
  const split = transform(image, (node) => {
    if (!isCall(node, 'exp') || !dependsOn(node, s) || isDelay(node)) return undefined;
    const terms = termsOf(node.args[0]);
    const linear = sum(terms.filter((term) => asLinear(term, s)));
    return mul(exp(linear), exp(sub(node.args[0], linear)));
  });
  return sumsByKey(
    termsAround(split, isDelay, context).map((term) => {
      const [delays, rest] = partition(term, isDelay);
      const lines = factorsOf(delays).flatMap((factor) => lineOf(factor) ?? []);
      return [
        neg(sum(lines.map(({ slope }) => slope))),
        mul(rest, ...lines.map(({ intercept }) => exp(intercept))),
      ] as const;
    }),
  );
}

function delayed(signal: Expr, delay: Expr, { y: t, context }: Problem): Expr {
  if (isZero(delay)) return signal;
  const terms = termsAround(substitute(signal, t, sub(t, delay)), (node) => isCall(node, 'dirac'), context);
  const isOn = (term: Expr) =>
    factorsOf(term).some((factor) => isCall(factor, 'dirac') || isCall(factor, 'heaviside'));
  const smooth = sum(terms.filter((term) => !isOn(term)));
  const joined = withJoinedExponentials(expand(smooth, context, { shallow: true }), context);
  return add(...terms.filter(isOn), mul(heaviside(sub(t, delay)), simplest(smooth, joined)));
}

function undelayedSignal(image: Expr, problem: Problem): Expr | undefined {
  return (
    rationalSignal(image, problem) ??
    termwise(image, problem.x, (term) => rationalSignal(term, problem) ?? irrationalSignal(term, problem)) ??
    (image.kind === 'sum' ? irrationalSignal(image, problem) : undefined)
  );
}

function laplaceSignal(given: Expr, problem: Problem): Expr | undefined {
  const { x: s, context } = problem;
  const image = inExponentials(given, s);
  const signal = sumOver(byDelay(image, problem), ([delay, part]) => {
    if (mayContain(delay, I)) return undefined;
    if (likelySign(delay, context) === -1)
      return termwise(mul(exp(neg(mul(delay, s))), part), s, (term) => irrationalSignal(term, problem));
    const found = undelayedSignal(part, problem);
    return found && withJoinedExponentials(delayed(found, delay, problem), context);
  });
  return signal ?? repeatingSignal(image, problem);
}

export const inverseLaplace: Transform = transformBy({
  method: laplaceSignal,
  refutes: (image, f, problem) => refutesLaplace(f, image, problem.y, problem.x, problem),
  pending: pendingInverseLaplace,
});
