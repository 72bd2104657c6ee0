/**
 * Fourier transforms of signals that switch, as Laplace transforms at s = i*w. A tail that neither grows nor
 * decays adds half of the impulses that it would give if it filled the whole line.
 */

import { expand } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  div,
  type Expr,
  exponentOf,
  HALF,
  I,
  infinitySign,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  square,
  substitute,
  sum,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { abs, atan, cos, exp, log, sign, sin } from '../../functions/index.ts';
import { complexImage } from '../laplace/elementary.ts';
import { smoothImage } from '../laplace/forward.ts';
import { modesOf, withoutWave } from '../modes.ts';
import { definiteImage, jumpsOf, type Piece } from '../pieces.ts';
import { holdsAbstract, knownSign, likelySign, type Problem, sumOver } from '../problem.ts';
import { asQuadratic, movedTo } from '../shapes.ts';
import { writtenParts } from './rational.ts';
import { archSpectrum } from './table.ts';
import { wholeLineSpectrum } from './whole-line.ts';

function isGaussian(rest: Expr, problem: Problem): boolean {
  const quadratic = isCall(rest, 'exp') && asQuadratic(rest.args[0], problem);
  return !!quadratic && likelySign(quadratic.leading, problem.context) === -1;
}

/** The modes that persist as x tends to infinity, or undefined if the tail has no transform that is known. */
function persistentPart(tail: Expr, problem: Problem): Expr | undefined {
  const { x, context } = problem;
  return sumOver(modesOf(tail, x, context).flatMap(withoutWave), ({ coefficient, power, rate, rest }) => {
    const growth = likelySign(writtenParts(rate, context).re, context);
    if (holdsAbstract(rest, x)) return undefined;
    if (growth === -1 || isGaussian(rest, problem)) return ZERO;
    const rises = (u: Expr) => likelySign(asLinear(u, x)?.slope ?? ZERO, context) === 1;
    const falls =
      growth === 0 && isZero(power) && rises(baseOf(rest)) && knownSign(exponentOf(rest), context) === -1;
    const dies = falls || (isCall(rest, 'erfc') && rises(rest.args[0]));
    if (dies) return ZERO;
    if (growth !== 0 || !isOne(rest)) return undefined;
    return (asSmallInteger(power) ?? -1) < 0 ? ZERO : mul(coefficient, pow(x, power), exp(mul(rate, x)));
  });
}

/** log(a + i*b) by its parts, and (i*b)^v by its modulus and the sign of b, where a >= 0. */
function onTheAxis(image: Expr, { y: w, context }: Problem): Expr {
  const logarithm = (u: Expr) => {
    const { re, im } = writtenParts(u, context);
    if (isZero(re)) return add(log(abs(im)), mul(HALF, PI, I, sign(im)));
    return likelySign(re, context) === 1
      ? add(mul(HALF, log(add(square(re), square(im)))), mul(I, atan(div(im, re))))
      : log(u);
  };
  return transform(image, (node) => {
    if (isCall(node, 'log') && asLinear(node.args[0], w)) return logarithm(node.args[0]);
    if (node.kind !== 'power' || isWholeNumber(node.exponent) || !asLinear(node.base, w)) return undefined;
    const { re, im } = writtenParts(node.base, context);
    const angle = mul(HALF, PI, node.exponent);
    return isZero(re)
      ? mul(pow(abs(im), node.exponent), add(cos(angle), mul(I, sign(im), sin(angle))))
      : undefined;
  });
}

/** The integral of body*exp(-i*w*x) from the point outwards in one direction, apart from impulses. */
function outwards(body: Expr, point: Expr, direction: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const moved = movedTo(body, x, add(point, mul(direction, x)), context);
  const modes = modesOf(moved, x, context);
  const isPlain = modes.every(
    ({ power, frequency, rest }) =>
      !isOne(rest) || (isZero(frequency) && !isWholeNumber(power)) || (asSmallInteger(power) ?? -1) >= 0,
  );
  const image = isPlain ? smoothImage(moved, problem) : complexImage(modes, problem);
  return (
    image && mul(exp(neg(mul(I, point, w))), onTheAxis(substitute(image, w, mul(direction, I, w)), problem))
  );
}

/** Whether the Laplace transform of the formula is one-valued, so that a window is the difference of two tails. */
function isEntire(body: Expr, problem: Problem): boolean {
  return modesOf(body, problem.x, problem.context).every(
    ({ power, rest }) => (asSmallInteger(power) ?? -1) >= 0 && (isOne(rest) || isGaussian(rest, problem)),
  );
}

export function switchedSpectrum(pieces: readonly Piece[], problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const mirror = (e: Expr) => substitute(e, x, neg(x));
  const left = pieces.filter(({ from }) => infinitySign(from));
  const right = pieces.filter(({ to }) => infinitySign(to));
  const windows = pieces.filter((piece) => !left.includes(piece) && !right.includes(piece));
  const [plain, others] = [true, false].map((wanted) =>
    windows.filter(({ body }) => isEntire(body, problem) === wanted),
  );
  const [before, after] = [left, right].map((tails) => sum(tails.map(({ body }) => body)));
  const [early, late] = [persistentPart(mirror(before), problem), persistentPart(after, problem)];
  if (!early || !late) return undefined;
  const persistent = expand(mul(HALF, add(mirror(early), late)), context, { shallow: true });
  const parts = [
    () => (isZero(persistent) ? ZERO : wholeLineSpectrum(persistent, problem)),
    () => sumOver(jumpsOf([...plain, ...right]), ([point, jump]) => outwards(jump, point, ONE, problem)),
    () => sumOver(jumpsOf(left), ([point, jump]) => outwards(neg(jump), point, MINUS_ONE, problem)),
    () =>
      sumOver(
        others,
        (piece) =>
          archSpectrum(piece, problem) ?? definiteImage(piece, exp(neg(mul(I, problem.y, x))), problem),
      ),
  ];
  return sumOver(parts, (part) => part());
}
