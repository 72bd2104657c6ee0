/**
 * Inverse Laplace transforms with a delay in the denominator. G(s)/(1 - c*exp(-T*s)) is a geometric series of
 * delayed copies of G's signal, of which floor(t/T) + 1 have begun by the time t.
 */

import { normal, numeratorDenominator, polynomialCoefficients, polynomialGcd } from '../../algebra/index.ts';
import { definiteSum, sumRecord } from '../../calculus/sum/index.ts';
import {
  add,
  asLinear,
  children,
  dependsOn,
  div,
  type Expr,
  findAll,
  freshSymbol,
  HALF,
  INFINITY,
  integer,
  isCall,
  isWholeNumber,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  type SymbolExpr,
  some,
  sub,
  substitute,
  substituteAll,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { domain, exp, floor, ge, heaviside, member, refine } from '../../functions/index.ts';
import { likelySign, type Problem, sumOver, supposing } from '../problem.ts';
import { scaleOf } from '../shapes.ts';
import { simplified } from '../tidy.ts';
import { rationalSignal } from './rational.ts';

export function inExponentials(image: Expr, s: SymbolExpr): Expr {
  return transform(image, (node) => {
    if (node.kind !== 'call' || !dependsOn(node, s) || node.args.length !== 1 || !asLinear(node.args[0], s))
      return undefined;
    const [up, down] = [exp(node.args[0]), exp(neg(node.args[0]))];
    const [even, odd] = [mul(HALF, add(up, down)), mul(HALF, sub(up, down))];
    return { cosh: even, sinh: odd, tanh: div(odd, even), coth: div(even, odd) }[node.fn.name];
  });
}

export function repeatingSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;

  const delays = findAll(image, (node) => isCall(node, 'exp') && dependsOn(node, s));
  const slopes = delays.flatMap((node) => scaleOf(children(node)[0], ONE, problem) ?? []);
  if (slopes.length === 0 || slopes.length < delays.length) return undefined;
  const unit = polynomialGcd(slopes, context);
  const counts = slopes.map((slope) => normal(div(slope, unit), context));
  if (likelySign(unit, context) !== 1 || !counts.every(isWholeNumber)) return undefined;
  const [q, k, last] = ['q', 'k', 'm'].map((name) => freshSymbol(name, image, t));
  const quotient = numeratorDenominator(
    substituteAll(
      image,
      delays.map((node, j) => [node, pow(q, neg(counts[j]))]),
    ),
    context,
  );
  const [top, bottom] = [quotient.numerator, quotient.denominator].map((part) =>
    polynomialCoefficients(part, q, context),
  );
  if (!top || !bottom || bottom.length < 2 || isZero(bottom[0]) || !bottom.slice(1, -1).every(isZero))
    return undefined;
  const ratio = normal(neg(div(bottom[bottom.length - 1], bottom[0])), context);
  if (dependsOn(ratio, s)) return undefined;
  const period = mul(integer(bottom.length - 1), unit);
  const counting = supposing(
    problem,
    member(last, domain('integer')),
    ge(last, ZERO),
    member(k, domain('integer')),
  ).context;
  const total = sumOver(top.entries(), ([j, c]) => {
    const signal = isZero(c) ? ZERO : rationalSignal(div(c, bottom[0]), problem);
    if (!signal || isZero(signal)) return signal;
    const elapsed = sub(t, mul(integer(j), unit));
    const term = mul(pow(ratio, k), substitute(signal, t, sub(elapsed, mul(k, period))));
    if (some(signal, (node) => isCall(node, 'dirac')))
      return signal.kind === 'sum' ? undefined : sumRecord(term, k, ZERO, INFINITY);
    const copies = definiteSum(
      { term: refine(term, counting.assumptions), k, from: ZERO, to: last },
      counting,
    );
    return mul(
      j < bottom.length ? ONE : heaviside(elapsed),
      substitute(simplified(copies, counting), last, floor(div(elapsed, period))),
    );
  });
  return total && simplified(total, context);
}
