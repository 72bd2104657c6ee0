/**
 * The Laplace transform. Impulses are sifted, the rest is cut where it switches, and each part is moved to the
 * origin and split into modes. The integral starts just before 0, so an impulse there counts in full.
 */

import { expand, partialFractionForm, polynomialDegree } from '../../algebra/index.ts';
import { productsToSums } from '../../algebra/simplify/index.ts';
import { integrate } from '../../calculus/integrate/index.ts';
import { findLimit, isRationalOfSmallDegree } from '../../calculus/limit/index.ts';
import { definiteSum } from '../../calculus/sum/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  asSmallInteger,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  freshSymbol,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isOne,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  numberToDouble,
  ONE,
  pow,
  some,
  sub,
  substitute,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import {
  complexParts,
  differentiate,
  differentiateTimes,
  domain,
  exp,
  ge,
  gt,
  member,
} from '../../functions/index.ts';
import { range } from '../../number/lists.ts';
import { refutesLaplace } from '../check.ts';
import { sifted, splitImpulses } from '../impulses.ts';
import { type Mode, modesOf, withoutWave } from '../modes.ts';
import { comparePoints, definiteImage, jumpsOf, piecesOf } from '../pieces.ts';
import {
  holdsAbstract,
  knownSign,
  type Problem,
  sumOver,
  supposing,
  type Transform,
  termwise,
  times,
  transformBy,
  Undecided,
} from '../problem.ts';
import { pendingLaplace } from '../records.ts';
import { asAbstractCall, convolvedPair, movedTo, partition, termsAround } from '../shapes.ts';
import { compact, withJoinedExponentials } from '../tidy.ts';
import { elementaryImage } from './elementary.ts';
import { hypergeometricImage, tabledImage } from './families.ts';
import { periodicImage } from './periodic.ts';

export function laplaceImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const isTrain = (node: Expr) =>
    isCall(node, 'symsum') && dependsOn(node, t) && !node.args.slice(2).some((end) => dependsOn(end, t));
  if (some(f, isTrain))
    return sumOver(termsAround(f, isTrain, context), (term) =>
      some(term, isTrain) ? trainImage(term, problem) : laplaceImage(term, problem),
    );
  const split = splitImpulses(f, t, context);
  if (!split) return undefined;
  const spikes = sumOver(split.impulses, (impulse) =>
    comparePoints(impulse.point, ZERO, context) < 0 ? ZERO : sifted(impulse, exp(neg(mul(s, t))), t, context),
  );
  const pieces = piecesOf({ from: ZERO, to: INFINITY, body: split.regular }, problem);
  const regular = sumOver(jumpsOf(pieces), ([point, jump]) =>
    times(exp(neg(mul(point, s))), smoothImage(movedTo(jump, t, add(t, point), context), problem)),
  );
  const isWindow = pieces.every(({ to }) => !infinitySign(to));
  const positive = () => supposing(problem, gt(s, ZERO));
  const total =
    regular ??
    (isWindow
      ? sumOver(pieces, (piece) => definiteImage(piece, exp(neg(mul(s, t))), positive()))
      : undefined);
  return spikes && total && withJoinedExponentials(add(spikes, total), context);
}

/** A sum over a fixed range, such as a train of impulses or a staircase, is transformed term by term. */
function trainImage(f: Expr, problem: Problem): Expr | undefined {
  const [train, rest] = partition(f, (factor) => isCall(factor, 'symsum'));
  if (!isCall(train, 'symsum')) return undefined;
  const [body, index, from, to] = train.args;
  if (infinitySign(from)) return undefined;
  const k = freshSymbol('k', f, problem.y);
  const counting = supposing(problem, member(k, domain('integer')), ge(k, from), gt(problem.y, ZERO));
  let term: Expr | undefined;
  try {
    term = laplaceImage(mul(rest, substitute(body, index, k)), counting);
  } catch (error) {
    // Cases of the index would mean nothing outside the sum.
    if (!(error instanceof Undecided && dependsOn(error.subject, k))) throw error;
  }
  return term && definiteSum({ term, k, from, to }, supposing(problem, gt(problem.y, ZERO)).context);
}

/** The transform of one formula that holds for all positive t. */
export function smoothImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, context } = problem;
  return termwise(f, t, (term) => {
    const periodic = periodicImage(term, problem);
    if (periodic) return periodic;
    const modes = modesOf(term, t, context);
    const elementary = elementaryImage(
      modes.filter(({ rest }) => isOne(rest)),
      problem,
    );
    const others =
      elementary &&
      sumOver(
        modes.filter(({ rest }) => !isOne(rest)),
        (mode) => wavyImage(mode, problem),
      );
    return elementary && others ? add(elementary, others) : rewrittenImage(term, problem);
  });
}

/** Partial fractions, and products of sines written as sums, may give terms that the table has. */
function rewrittenImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, context } = problem;
  const [rational, rest] = partition(f, (factor) => isRationalOfSmallDegree(factor, t));
  const fractions = partialFractionForm(rational, t, context);
  const terms = sum(
    termsOf(fractions).flatMap((fraction) =>
      termsOf(productsToSums(rest, context)).map((wave) => mul(fraction, wave)),
    ),
  );
  return f.kind !== 'sum' && terms.kind === 'sum'
    ? sumOver(terms.terms, (term) =>
        sumOver(modesOf(term, t, context), (mode) =>
          isOne(mode.rest) ? elementaryImage([mode], problem) : wavyImage(mode, problem),
        ),
      )
    : undefined;
}

/** A sine or cosine gives two conjugate terms, which are joined if that removes the i. */
function wavyImage(mode: Mode, problem: Problem): Expr | undefined {
  const image = sumOver(withoutWave(mode), (part) => modeImage(part, problem));
  if (!image || isZero(mode.frequency)) return image;
  const { context } = supposing(problem, gt(problem.y, ZERO));
  const parts = complexParts(image, context.assumptions);
  return parts && isZero(expand(parts.im, context)) && parts.re.size < 2 * image.size
    ? compact(parts.re, context)
    : image;
}

function modeImage({ coefficient, power, rate, rest }: Mode, problem: Problem): Expr | undefined {
  const { y: s } = problem;
  const image = weightedImage(rest, power, problem);
  return image && mul(coefficient, substitute(image, s, sub(s, rate)));
}

const MOST_DERIVATIVES = 12;

/** The transform of t^power*f. A factor t is a derivative in s, and a factor 1/t an integral from s to infinity. */
function weightedImage(f: Expr, power: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const lookUp = (p: Expr) =>
    tabledImage(f, p, problem) ??
    (isZero(p) ? (operationImage(f, problem) ?? periodicImage(f, problem)) : undefined);
  const most = power.kind === 'rational' ? Math.min(MOST_DERIVATIVES, numberToDouble(power) + 2) : 2;
  for (let k = 0; k <= Math.max(0, most); k++) {
    const image = lookUp(sub(power, integer(k)));
    if (!image) continue;
    const derivative = mul(integer((-1) ** k), differentiateTimes(image, s, k, context));
    return k > 0 && !holdsAbstract(f, t) ? compact(derivative, context) : derivative;
  }
  if (holdsAbstract(f, t)) return pendingLaplace(mul(pow(t, power), f), t, s);
  const general = hypergeometricImage(f, power, problem);
  if (general) return general;
  const image = equal(power, MINUS_ONE) && lookUp(ZERO);
  const antiderivative = image && integrate(image, s, context);
  const atInfinity = antiderivative && findLimit(antiderivative, s, INFINITY, undefined, context);
  return antiderivative && atInfinity && !(atInfinity.flags & Flag.nonFinite)
    ? sub(atInfinity, antiderivative)
    : undefined;
}

/** Derivatives, scaling, integrals and convolutions, and the inverse transform itself. */
function operationImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const named = asAbstractCall(f, t);
  if (named && isZero(named.intercept) && knownSign(named.slope, context) === 1) {
    const { order, at, slope } = named;
    const q = div(s, slope);
    const initial = range(order).map((k) => mul(pow(q, integer(order - 1 - k)), at(ZERO, k)));
    return div(sub(mul(pow(q, integer(order)), pendingLaplace(at(t), t, q)), sum(initial)), slope);
  }
  // These have simpler derivatives, and a finite value at 0.
  const isAntiderivative =
    isCall(f, 'fresnels') ||
    isCall(f, 'fresnelc') ||
    (isCall(f, 'log') && polynomialDegree(f.args[0], [t], context) === 2) ||
    (isCall(f, 'expint') && f.args.length === 2 && (asSmallInteger(f.args[0]) ?? 0) > 1);
  const start = isAntiderivative ? orUndefined(() => substitute(f, t, ZERO)) : undefined;
  if (start && !(start.flags & Flag.nonFinite)) {
    const image = smoothImage(differentiate(f, t, context), problem);
    return image && div(add(image, start), s);
  }
  if (f.kind !== 'call' || !f.fn.binds || f.args[1].kind !== 'symbol') return undefined;
  const [body, u, ...rest] = f.args;
  if (f.fn.name === 'ilaplace' && equal(rest[0], t)) return substitute(body, u, s);
  if (f.fn.name !== 'int' || rest.length !== 2 || !isZero(rest[0]) || !equal(rest[1], t)) return undefined;
  const pair = equal(u, t) ? [body, ONE] : convolvedPair(body, f.args[1], t, context);
  const [first, second] = pair?.map((factor) => laplaceImage(factor, problem)) ?? [];
  return first && times(first, second);
}

export const laplace: Transform = transformBy({
  method: laplaceImage,
  refutes: (f, image, problem) => refutesLaplace(f, image, problem.x, problem.y, problem),
  pending: pendingLaplace,
});
