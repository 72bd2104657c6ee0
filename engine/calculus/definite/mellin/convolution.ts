/**
 * The transform of a product of two kernels. By Parseval's formula it is an integral of gamma functions up a
 * vertical line, and so a sum of residues, which fall into hypergeometric series (Slater's theorem; Marichev,
 * Handbook of Integral Transforms of Higher Transcendental Functions, 1983).
 */

import { expand } from '../../../algebra/index.ts';
import { orUndefined } from '../../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  reciprocal,
  sqrt,
  sub,
  substitute,
  sum,
  symbol,
  TWO,
  transform,
  ZERO,
} from '../../../expr/index.ts';
import { abs, gamma, refine } from '../../../functions/index.ts';
import { besselk } from '../../../functions/special/index.ts';
import { lcm } from '../../../number/integer.ts';
import { range } from '../../../number/lists.ts';
import { sumOfAll } from '../../integrate/problem.ts';
import { isFiniteValue, Undecided } from '../../series/constants.ts';
import { sumAsHypergeom, sumByTable } from '../../sum/power-series.ts';
import { asHypergeometric } from '../../sum/term.ts';
import { signFor, unlessMeaningless } from '../problem.ts';
import type { Kernel } from './kernels.ts';

const T = symbol('@t');
const K = symbol('@k');
const MOST_CLASSES = 6n;

export function convolved(first: Kernel, second: Kernel, s: Expr, context: Context): Expr | undefined {
  let question: Undecided | undefined;
  for (const [near, far] of [
    [first, second],
    [second, first],
  ]) {
    try {
      const value = unlessMeaningless(() =>
        leftResidues(mul(near.transform(T), far.transform(sub(s, T))), context),
      );
      if (value) return value;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      question ??= error;
    }
  }
  if (question) throw question;
  return undefined;
}

/** Undefined if the poles on the left are not simple, or their series diverge. */
function leftResidues(integrand: Expr, context: Context): Expr | undefined {
  const gammas = factorsOf(integrand).flatMap((part) => {
    const base = baseOf(part);
    const line = isCall(base, 'gamma') && dependsOn(base, T) ? asLinear(base.args[0], T) : undefined;
    return line ? [{ ...line, base, power: exponentOf(part) }] : [];
  });
  const sources = gammas.filter(({ slope, power }) => !looksNegative(slope) && !looksNegative(power));
  const [a, b] = sources.flatMap((source) => (equal(source.power, TWO) ? [source, source] : [source]));
  if (
    b &&
    equal(a.slope, b.slope) &&
    equal(product(gammas.map(({ base, power }) => pow(base, power))), mul(a.base, b.base))
  ) {
    // The two series, whose poles may collide, add up to besselk (DLMF 10.32.13).
    const rest = (t: Expr) => substitute(div(integrand, mul(a.base, b.base)), T, t);
    const z = refine(div(rest(ZERO), rest(reciprocal(a.slope))), context.assumptions);
    const size = pow(z, mul(HALF, add(a.intercept, b.intercept)));
    return div(
      mul(TWO, rest(ZERO), size, besselk(sub(a.intercept, b.intercept), mul(TWO, sqrt(z)))),
      a.slope,
    );
  }
  if (sources.some(({ power }) => !isOne(power))) return undefined;
  // The contour can be closed on the left only if the integrand dies away there.
  const fall = signFor(sum(gammas.map(({ slope, power }) => mul(slope, power))), context);
  if (fall < 0) return undefined;
  const total = sumOfAll(sources, ({ slope, intercept, base }) => {
    const ratios = gammas.map((other) => div(other.slope, slope));
    const classes = ratios.reduce(
      (all, ratio) => lcm(all, ratio.kind === 'rational' ? ratio.den : MOST_CLASSES + 1n),
      1n,
    );
    if (classes > MOST_CLASSES) return undefined;
    return sumOfAll(range(Number(classes)), (r) => {
      const n = add(mul(integer(classes), K), integer(r));
      const residue = div(mul(div(integrand, base), pow(MINUS_ONE, n)), mul(slope, gamma(add(n, ONE))));
      return summed(
        expandedInside(substitute(residue, T, neg(div(add(n, intercept), slope))), context),
        context,
      );
    });
  });
  if (!total || !isZero(total) || fall > 0) return total;
  // With no series to show the radius of convergence, Stirling's formula gives it.
  const powers = div(integrand, product(gammas.map(({ base, power }) => pow(base, power))));
  const ratio = mul(
    substitute(powers, T, ONE),
    reciprocal(substitute(powers, T, ZERO)),
    ...gammas.map(({ slope, power }) => pow(abs(slope), mul(slope, power))),
  );
  return signFor(sub(ratio, ONE), context) > 0 ? total : undefined;
}

function expandedInside(e: Expr, context: Context): Expr {
  return transform(e, (node) => {
    if (isCall(node, 'gamma')) return gamma(expand(node.args[0], context));
    return node.kind === 'power' ? pow(node.base, expand(node.exponent, context)) : undefined;
  });
}

/** How many of the term's gamma functions have a pole for every k, those below the line counting against. */
function standingPoles(term: Expr): number {
  const counts = factorsOf(term).map((part) => {
    const base = baseOf(part);
    const line = isCall(base, 'gamma') ? asLinear(base.args[0], K) : undefined;
    const isPole =
      line && looksNegative(line.slope) && isWholeNumber(line.intercept) && line.intercept.num <= 0n;
    return isPole ? (asSmallInteger(exponentOf(part)) ?? 0) : 0;
  });
  return counts.reduce((a, b) => a + b, 0);
}

function summed(term: Expr, context: Context): Expr | undefined {
  const poles = standingPoles(term);
  if (poles !== 0) return poles < 0 ? ZERO : undefined;
  const series = asHypergeometric(term, K);
  const growth = series?.risings.reduce((total, { power }) => total + power, 0);
  if (!series || growth === undefined || growth > 0 || !isFiniteValue(series.constant)) return undefined;
  const base = refine(series.base, context.assumptions);
  // A series of radius 1 is continued along the negative axis, where it meets no singularity.
  const isContinued = growth < 0 || base.flags & Flag.imaginary || signFor(base, context) < 0;
  const gap = isContinued ? 1 : signFor(sub(ONE, base), context);
  if (gap < 0) return undefined;
  const value =
    orUndefined(() => sumByTable({ ...series, base }, K, gap === 0, context)) ??
    sumAsHypergeom({ ...series, base }, K, context);
  return value && isFiniteValue(value) ? value : undefined;
}
