/**
 * Inverse Laplace transforms of a rational function of q = s^(1/2), perhaps times exp(-k*q), as in problems of diffusion. The signal of
 * exp(-k*q)/(q - r) is known; its derivatives in r give repeated poles, and those in k give powers of q.
 */

import { expand } from '../../algebra/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import {
  add,
  dependsOn,
  div,
  type Expr,
  freshSymbol,
  HALF,
  I,
  integer,
  isCall,
  isOne,
  isZero,
  mayContain,
  mul,
  neg,
  ONE,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  sumsByKey,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { differentiateTimes, dirac, erf, exp, factorial } from '../../functions/index.ts';
import { erfc, erfi } from '../../functions/special/index.ts';
import { polesOf, separated } from '../poles.ts';
import { likelySign, type Problem } from '../problem.ts';
import { partition, scaleOf, splitRoots } from '../shapes.ts';
import { compact, gathered } from '../tidy.ts';
import { ROOT_PI } from './table.ts';

export function diffusionSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;
  const [decay, rest] = partition(image, (factor) => isCall(factor, 'exp'));
  const depth = isOne(decay)
    ? ZERO
    : isCall(decay, 'exp')
      ? scaleOf(neg(decay.args[0]), HALF, problem)
      : undefined;
  if (!depth || likelySign(depth, context) === -1) return undefined;
  const [q, k, r] = ['q', 'k', 'r'].map((name) => freshSymbol(name, image, t));
  const inRoot = splitRoots(substitute(rest, s, square(q)), q, context);
  const found = polesOf(inRoot, { ...problem, x: q });
  const poles = found?.poles.flatMap((pole) => (pole.kind === 'pair' ? separated(pole, context) : pole));
  if (!found || !poles || poles.some(({ over }) => over)) return undefined;
  const source = div(exp(div(square(k), mul(integer(-4), t))), mul(ROOT_PI, sqrt(t)));
  const simple = add(
    source,
    mul(r, exp(sub(mul(square(r), t), mul(r, k))), erfc(sub(div(k, mul(TWO, sqrt(t))), mul(r, sqrt(t))))),
  );
  const powers = found.polynomial.map((c, m) =>
    isZero(depth) && m % 2 === 0
      ? mul(c, dirac(integer(m / 2), t))
      : mul(c, integer((-1) ** (m + 1)), differentiateTimes(source, k, m + 1, context)),
  );
  const fractions = poles.flatMap(({ at, coefficients }) =>
    coefficients.map((c, j) =>
      div(mul(c, substitute(differentiateTimes(simple, r, j, context), r, at)), factorial(integer(j))),
    ),
  );
  const signal = substitute(sum([...powers, ...fractions]), k, depth);
  const realErf = (u: Expr) =>
    mayContain(u, I) && !mayContain(div(u, I), I) ? mul(I, erfi(div(u, I))) : erf(u);
  const inErf = transform(signal, (node) =>
    isCall(node, 'erfc') ? sub(ONE, realErf(node.args[0])) : undefined,
  );
  const [first, second] = [signal, inErf].map((form) =>
    gathered(expand(form, context, { shallow: true }), (factor) => factor.kind === 'call', context),
  );
  const byKind = (form: Expr) =>
    sum(
      sumsByKey(
        termsOf(expand(form, context)).map((term) => partition(term, (factor) => dependsOn(factor, t))),
      ).map(([kind, c]) => mul(kind, compact(c, context))),
    );
  return simplest(first, second, byKind(signal), byKind(inErf));
}
