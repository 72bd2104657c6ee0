/**
 * The inverse z-transform, for n >= 0: the coefficient of u^n in F(1/u). What is not rational is matched with the
 * binomial, exponential and logarithmic series.
 */

import { expand } from '../../algebra/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import { isRationalOfSmallDegree } from '../../calculus/limit/index.ts';
import { definiteSum, sumRecord } from '../../calculus/sum/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  ONE,
  pow,
  rational,
  some,
  sqrt,
  sub,
  substitute,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { domain, ge, heaviside, member, piecewise } from '../../functions/index.ts';
import { kroneckerDelta } from '../../functions/special/index.ts';
import { refutesZ } from '../check.ts';
import { type Problem, sumOver, supposing, type Transform, termwise, transformBy } from '../problem.ts';
import { pendingInverseZ } from '../records.ts';
import { partition, splitRoots, termsAround } from '../shapes.ts';
import { kernelSeries } from './expansions.ts';
import { rationalSequence } from './rational.ts';

/** Positive powers of z are dropped here: unless they cancel between the terms, the check refuses the result. */
function termSequence(term: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n, context } = problem;
  const rational = rationalSequence(term, problem);
  if (rational || term.kind === 'sum') return rational?.sequence;
  const [power, kernel] = partition(
    term,
    (factor) => equal(baseOf(factor), z) && !dependsOn(exponentOf(factor), z),
  );
  const found = isOne(kernel) ? undefined : kernelSeries(kernel, problem);
  const advance = found && asSmallInteger(add(found.lead, isOne(power) ? ZERO : exponentOf(power)));
  if (!found || advance === undefined) return evenSequence(term, problem);
  const value = found.series.at(add(n, integer(advance)));
  const first = found.series.start - advance;
  if (advance > 0 && holdsRecord(kernel)) return undefined;
  return first > 0
    ? piecewise(ge(n, integer(first)), value, TRUE, ZERO)
    : simplest(value, expand(value, context));
}

/** A function of z^2 has its values at the even indices alone. */
function evenSequence(term: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n, context } = problem;
  const halved = splitRoots(substitute(term, z, sqrt(z)), z, context);
  const hasRoot = some(
    halved,
    (node) => node.kind === 'power' && equal(node.base, z) && !isWholeNumber(node.exponent),
  );
  const found = hasRoot || holdsRecord(term) ? undefined : termSequence(halved, problem);
  return found && mul(HALF, add(ONE, pow(MINUS_ONE, n)), substitute(found, n, mul(HALF, n)));
}

function holdsRecord(e: Expr): boolean {
  return some(e, (node) => isCall(node, 'ztrans'));
}

/** A product of a rational function and one other factor is a convolution. */
function convolvedSequence(term: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n } = problem;
  const [filter, kernel] = partition(term, (factor) => isRationalOfSmallDegree(factor, z));
  const response =
    dependsOn(filter, z) && kernel.kind === 'call' ? rationalSequence(filter, problem) : undefined;
  const found = response && isZero(response.excess) ? kernelSeries(kernel, problem) : undefined;
  if (!response || !found || !isZero(found.lead)) return undefined;
  const k = freshSymbol('k', term, n);
  const body = mul(found.series.at(k), substitute(response.sequence, n, sub(n, k)));
  const counting = supposing(problem, member(n, domain('integer')), ge(n, ZERO)).context;
  const from = integer(found.series.start);
  return holdsRecord(kernel)
    ? sumRecord(body, k, from, n)
    : definiteSum({ term: body, k, from, to: n }, counting);
}

/** Up to this delay, unit samples cancel the first values. Beyond it a step is shorter. */
const LONGEST_SAMPLED_DELAY = 6;

/** A rational term with a long delay. The step is placed between two indices, where it has no half value. */
function delayedSequence(term: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n } = problem;
  const power = factorsOf(term).find((factor) => equal(baseOf(factor), z));
  const delay = power && -(asSmallInteger(exponentOf(power)) ?? 0);
  if (!power || !delay || delay <= LONGEST_SAMPLED_DELAY) return undefined;
  const rest = div(term, power);
  if (!dependsOn(rest, z)) return mul(rest, kroneckerDelta(n, integer(delay)));
  for (const start of [delay + 1, delay]) {
    const found = rationalSequence(mul(term, pow(z, integer(start))), problem);
    if (found && isZero(found.excess))
      return mul(
        heaviside(add(n, rational(1 - 2 * start, 2))),
        substitute(found.sequence, n, sub(n, integer(start))),
      );
  }
  return undefined;
}

function zSequence(image: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n, context } = problem;
  const isLongDelay = (node: Expr) =>
    node.kind === 'power' &&
    equal(node.base, z) &&
    (asSmallInteger(node.exponent) ?? 0) < -LONGEST_SAMPLED_DELAY;
  const delayed =
    some(image, isLongDelay) &&
    sumOver(
      termsAround(image, isLongDelay, context),
      (term) => delayedSequence(term, problem) ?? termSequence(term, problem),
    );
  if (delayed) return delayed;
  const found = rationalSequence(image, problem);
  if (found) return add(found.sequence, pendingInverseZ(found.excess, z, n));
  const rooted = splitRoots(image, z, context);
  const byTerms = (form: Expr) => termwise(form, z, (term) => termSequence(term, problem));
  return (
    byTerms(rooted) ??
    byTerms(expand(rooted, context, { shallow: true })) ??
    termwise(rooted, z, (term) => termSequence(term, problem) ?? convolvedSequence(term, problem))
  );
}

export const inverseZTransform: Transform = transformBy({
  method: zSequence,
  refutes: (image, f, problem) => refutesZ(f, image, problem.y, problem.x, problem),
  pending: pendingInverseZ,
});
