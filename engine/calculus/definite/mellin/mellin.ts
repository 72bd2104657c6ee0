/**
 * Integrals over (0, Inf) and (0, 1) as values of Mellin transforms: the gamma, beta, Gaussian, Laplace and
 * Bessel families. A power of log(x) is a derivative in s. Where terms diverge and their sum does not, as in
 * the integrals of Frullani and Dirichlet, each transform is continued analytically, a bare power counts as
 * zero, and the poles cancel in the limit.
 */

import { partialFractions } from '../../../algebra/index.ts';
import {
  add,
  baseOf,
  type Context,
  dependsOn,
  type Expr,
  factorsOf,
  infinitySign,
  integer,
  isConstant,
  isOne,
  isRationalIn,
  isZero,
  mul,
  ONE,
  pow,
  type SymbolExpr,
  some,
  substitute,
  sum,
  symbol,
  termsOf,
  ZERO,
} from '../../../expr/index.ts';
import { differentiateTimes } from '../../../functions/index.ts';
import { sumOfAll } from '../../integrate/problem.ts';
import { callsIn, partitionFactors } from '../../integrate/shapes.ts';
import { isFiniteValue } from '../../series/constants.ts';
import { withPolygammaValues } from '../../sum/polygamma.ts';
import { checkValue } from '../check.ts';
import { limitAt, order, type Problem, realPart, realSign, valueAt } from '../problem.ts';
import { convolved } from './convolution.ts';
import type { Kernel } from './kernels.ts';
import { asMellinTerm, type MellinTerm, NUDGE, summands } from './term.ts';

const SHIFT = symbol('@shift');
const MOST_TERMS = 60;

export function byMellinTransform(problem: Problem): Expr | undefined {
  const { from, to, context } = problem;
  if (!isZero(from) || !(isOne(to) || infinitySign(to))) return undefined;
  const parts = summands(problem).flatMap((part) => inFractions(part, problem));
  if (parts.length > MOST_TERMS) return undefined;
  const terms: MellinTerm[] = [];
  for (const part of parts) {
    const term = asMellinTerm(part, problem);
    if (!term || term.kernels.length > 2) return undefined;
    terms.push(term);
  }
  const verdicts = terms.map((term) => convergence(term, terms.length > 1, context));
  if (verdicts.includes('diverges')) return undefined;
  const isContinued = verdicts.includes('continued');
  const total = sumOfAll(terms, (term) => transformOf(term, isContinued, context));
  const value = total && atZero(total, context);

  return value && (!isContinued || checkValue(value, problem, context) === 'agree') ? value : undefined;
}

/** A term with several sums below the line, as partial fractions. */
function inFractions(term: Expr, { x, to, context }: Problem): readonly Expr[] {
  const isDivisor = (part: Expr) =>
    dependsOn(part, x) && baseOf(part).kind === 'sum' && isRationalIn(part, x);
  const [divisor, rest] = partitionFactors(term, isDivisor);
  const isPlain = factorsOf(divisor).length < 2 && termsOf(baseOf(divisor)).length < 3;
  const fractions = isPlain || isOne(to) ? undefined : partialFractions(divisor, x, context);
  if (!fractions) return [term];
  return fractions.parts.flatMap(({ numerator, factor, power }) =>
    termsOf(numerator).map((above) => mul(above, rest, pow(factor, integer(-power)))),
  );
}

/** `continued` is for a term that diverges, by a fixed power of x, in a way that something else may cancel. */
function convergence(
  term: MellinTerm,
  hasOthers: boolean,
  context: Context,
): 'converges' | 'continued' | 'diverges' {
  const { s, kernels, edge } = term;
  if (kernels.length === 0) return hasOthers && isConstant(s) ? 'continued' : 'diverges';
  const ends = (side: 'low' | 'high') => kernels.map((kernel) => substitute(kernel[side], NUDGE, ZERO));
  const [low, high] = [ends('low'), ends('high')].map((all) => all.find(infinitySign) ?? sum(all));
  // Two waves together may stop oscillating, and then need the full decay of each.
  const waves = kernels.filter(({ oscillates }) => oscillates).length;
  const isHighEnough =
    order(realPart(high, context), realPart(add(s, integer(Number(waves > 1))), context), context) > 0;
  const isLowEnough = order(realPart(low, context), realPart(s, context), context) < 0;
  if (isLowEnough && isHighEnough && (!edge || realSign(add(edge, ONE), context) > 0)) return 'converges';
  const isWave = waves > 0 && !isHighEnough;
  return isWave || (!hasOthers && !edge) ? 'diverges' : 'continued';
}

function transformOf(term: MellinTerm, isContinued: boolean, context: Context): Expr | undefined {
  const { constant, kernels, logs, binomialLogs } = term;
  if (kernels.length === 0) return ZERO;
  const isMoved = kernels.length === 1 || logs > 0;
  const s = isMoved ? add(term.s, SHIFT) : term.s;
  const [first, second] = kernels.map((kernel): Kernel => {
    const isSettled = kernels.length === 2 && binomialLogs === 0;
    return isSettled ? { ...kernel, transform: (t) => substitute(kernel.transform(t), NUDGE, ZERO) } : kernel;
  });
  const whole = second
    ? !isContinued && convolved(first, second, s, context)
    : (first.plain ?? first.transform)(s);
  if (!whole) return undefined;
  const derived = differentiateTimes(
    differentiateTimes(mul(constant, whole), SHIFT, logs, context),
    NUDGE,
    binomialLogs,
    context,
  );
  return some(derived, (node) => node.kind === 'call' && node.fn.derivativeOf !== undefined)
    ? undefined
    : derived;
}

function atZero(total: Expr, context: Context): Expr | undefined {
  let value: Expr | undefined = total;
  for (const small of [NUDGE, SHIFT]) value = value && continuedTo(value, small, context);
  return value && withPolygammaValues(value, context);
}

/** The value at 0 of something analytic. A pole of gamma below the line would hide from plain substitution. */
export function continuedTo(e: Expr, small: SymbolExpr, context: Context): Expr | undefined {
  const isRegular = callsIn(e, small, ['gamma', 'psi', 'zeta']).every((node) =>
    valueAt(node, small, ZERO, context),
  );
  const value =
    (isRegular ? valueAt(e, small, ZERO, context) : undefined) ?? limitAt(e, small, ZERO, 'right', context);
  return value && isFiniteValue(value) ? value : undefined;
}
