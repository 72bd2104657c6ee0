/**
 * The Fourier transform, the integral of f(x)*exp(-i*w*x), in the sense of distributions. The inverse is the same
 * transform at -x, over 2*pi.
 */

import { simplest } from '../../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  I,
  INFINITY,
  infinitySign,
  isCall,
  isZero,
  MINUS_INFINITY,
  MINUS_ONE,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  type SymbolExpr,
  some,
  sub,
  sum,
  TWO,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { abs, cos, domain, exp, heaviside, member, refine, sin } from '../../functions/index.ts';
import { refutesFourier } from '../check.ts';
import { sifted, splitImpulses } from '../impulses.ts';
import { type Piece, piecesOf } from '../pieces.ts';
import { type Problem, sumOver, supposing, transformBy } from '../problem.ts';
import { pendingFourier, pendingInverseFourier } from '../records.ts';
import { grouped, movedTo, partition, termsAround } from '../shapes.ts';
import { compact, scaled } from '../tidy.ts';
import { switchedSpectrum } from './half-line.ts';
import { writtenParts } from './rational.ts';
import { wholeLineSpectrum } from './whole-line.ts';

/** The transform is scale times the integral of f(x)*exp(i*frequency*w*x). */
export interface FourierParameters {
  readonly scale: Expr;
  readonly frequency: Expr;
}

const STANDARD: FourierParameters = { scale: ONE, frequency: MINUS_ONE };

/** For real x, a root of an even power is a power of a modulus. */
function withModuli(f: Expr, x: SymbolExpr): Expr {
  return transform(f, (node) => {
    if (
      node.kind !== 'power' ||
      node.base.kind !== 'power' ||
      !asLinear(node.base.base, x) ||
      mayContain(node.base, I)
    )
      return undefined;
    const { base, exponent } = node.base;
    return (asSmallInteger(exponent) ?? 1) % 2 === 0
      ? pow(abs(base), mul(exponent, node.exponent))
      : undefined;
  });
}

function rawSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const split = splitImpulses(withModuli(f, x), x, context);
  if (!split) return undefined;
  const spikes = sumOver(split.impulses, (impulse) => sifted(impulse, exp(neg(mul(I, w, x))), x, context));
  const pieces = piecesOf({ from: MINUS_INFINITY, to: INFINITY, body: split.regular }, problem);
  const isWhole = ({ from, to }: Piece) => infinitySign(from) !== 0 && infinitySign(to) !== 0;
  const whole = sum(pieces.filter(isWhole).map(({ body }) => body));
  const smooth = isZero(whole) ? ZERO : wholeLineSpectrum(whole, problem);
  const switched =
    smooth &&
    switchedSpectrum(
      pieces.filter((piece) => !isWhole(piece)),
      problem,
    );
  return spikes && smooth && switched && add(spikes, smooth, switched);
}

const LARGEST_TO_TIDY = 600;

/** Conjugate terms are joined, into fractions and into sines and cosines, where that is shorter. */
function tidied(e: Expr, { y: w, context }: Problem): Expr {
  if (e.size > LARGEST_TO_TIDY) return e;
  const isShared = (factor: Expr) => baseOf(factor).kind === 'call' && dependsOn(factor, w);
  const isSpike = (term: Expr) => some(term, (node) => isCall(node, 'dirac'));
  const regrouped = (form: Expr) => {
    const terms = termsAround(form, (node) => node.kind === 'call' && dependsOn(node, w), context);
    const groups = grouped(terms.filter((term) => !isSpike(term)).map((term) => partition(term, isShared)));
    const regular = sum(groups.map(([shared, rest]) => mul(shared, compact(rest, context))));
    const spikes = sum(terms.filter(isSpike));
    return add(compact(spikes, context), simplest(regular, compact(regular, context)));
  };
  const isWave = (node: Expr) => isCall(node, 'exp') && mayContain(node, I) && dependsOn(node, w);
  const inWaves = transform(e, (node) => {
    if (!isWave(node)) return undefined;
    const { re, im } = writtenParts(children(node)[0], context);
    return mul(exp(re), add(cos(im), mul(I, sin(im))));
  });
  const inSteps = transform(e, (node) =>
    isCall(node, 'sign') && dependsOn(node, w) ? sub(mul(TWO, heaviside(node.args[0])), ONE) : undefined,
  );
  const [first, ...others] = distinct([e, inWaves, inSteps]).map(regrouped);
  return simplest(e, first, ...others);
}

/** Where w times an impulse, or a quotient of them, would be meaningless at 0, tidying must not mix the two. */
function onRealLine(problem: Problem): Problem {
  return supposing(problem, member(problem.y, domain('real')));
}

const standardFourier = transformBy({
  method: (f, given) => {
    const problem = onRealLine(given);
    const spectrum = rawSpectrum(f, problem);
    return spectrum && tidied(refine(spectrum, problem.context.assumptions), problem);
  },
  refutes: (f, spectrum, problem) => refutesFourier(f, spectrum, problem.x, problem.y, problem),
  pending: pendingFourier,
});

const standardInverse = transformBy({
  method: (spectrum, given) => {
    const problem = onRealLine(given);
    const { x: w, y: x, context } = problem;
    const mirrored = rawSpectrum(spectrum, problem);
    if (!mirrored) return undefined;
    const signal = transform(movedTo(mirrored, x, neg(x), context), (node) =>
      isCall(node, 'fourier') && equal(node.args[1], w)
        ? mul(TWO, PI, pendingInverseFourier(node.args[0], w, neg(node.args[2])))
        : undefined,
    );
    return tidied(refine(scaled(reciprocal(mul(TWO, PI)), signal), context.assumptions), problem);
  },
  refutes: (spectrum, f, problem) => refutesFourier(f, spectrum, problem.y, problem.x, problem),
  pending: pendingInverseFourier,
});

export function fourier(
  f: Expr,
  x: SymbolExpr,
  w: Expr,
  context: Context,
  { scale, frequency } = STANDARD,
): Expr {
  return mul(scale, standardFourier(f, x, neg(mul(frequency, w)), context));
}

/** Undoes `fourier` with the same parameters. */
export function inverseFourier(
  spectrum: Expr,
  w: SymbolExpr,
  x: Expr,
  context: Context,
  { scale, frequency } = STANDARD,
): Expr {
  return mul(div(abs(frequency), scale), standardInverse(spectrum, w, neg(mul(frequency, x)), context));
}
