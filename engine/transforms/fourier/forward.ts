/**
 * The Fourier transform, the integral of f(x)*exp(-i*w*x), in the sense of distributions. The inverse is the same
 * transform at -x, over 2*pi.
 */

import { expand } from '../../algebra/index.ts';
import { simplest, toExponentials } from '../../algebra/simplify/index.ts';
import {
  add,
  asLinear,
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
  looksNegative,
  MINUS_INFINITY,
  MINUS_ONE,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  reciprocal,
  type SymbolExpr,
  some,
  splitFactors,
  sub,
  sum,
  sumsByKey,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { abs, cos, domain, exp, heaviside, member, refine, sin } from '../../functions/index.ts';
import { refutesFourier } from '../check.ts';
import { sifted, splitImpulses } from '../impulses.ts';
import { type Piece, piecesOf } from '../pieces.ts';
import { type Problem, sumOver, supposing, times, transformBy } from '../problem.ts';
import { pendingFourier, pendingInverseFourier } from '../records.ts';
import { movedTo, partition, termsAround } from '../shapes.ts';
import { compact, gathered, scaled, withJoinedExponentials } from '../tidy.ts';
import { switchedSpectrum } from './half-line.ts';
import { writtenParts } from './rational.ts';
import { combSpectrum, evenSpectrum } from './table.ts';
import { wholeLineSpectrum } from './whole-line.ts';

/** The transform is scale times the integral of f(x)*exp(i*frequency*w*x). */
export interface FourierParameters {
  readonly scale: Expr;
  readonly frequency: Expr;
}

const STANDARD: FourierParameters = { scale: ONE, frequency: MINUS_ONE };

function rawSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const terms = termsOf(f).map((term) => splitFactors(term, x));
  const tabled = terms.map(({ constant, dependent }) =>
    times(constant, evenSpectrum(dependent, problem) ?? combSpectrum(dependent, problem)),
  );
  const split = splitImpulses(sum(termsOf(f).filter((_, k) => !tabled[k])), x, context);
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
  return (
    spikes && smooth && switched && add(spikes, smooth, switched, ...tabled.flatMap((found) => found ?? []))
  );
}

const LARGEST_TO_TIDY = 600;

/** Conjugate terms are joined, into fractions and into sines and cosines, where that is shorter. */
function tidied(e: Expr, { y: w, context }: Problem): Expr {
  if (e.size > LARGEST_TO_TIDY) return e;
  const isShared = (factor: Expr) => baseOf(factor).kind === 'call' && dependsOn(factor, w);
  const isSpike = (term: Expr) => some(term, (node) => isCall(node, 'dirac'));
  const regrouped = (form: Expr) => {
    const terms = termsAround(form, (node) => node.kind === 'call' && dependsOn(node, w), context);
    const groups = sumsByKey(terms.filter((term) => !isSpike(term)).map((term) => partition(term, isShared)));
    const regular = sum(groups.map(([shared, rest]) => mul(shared, compact(rest, context))));
    const spikes = sum(terms.filter(isSpike));

    const isSwitch = (factor: Expr) => isCall(factor, 'heaviside') || isCall(factor, 'sign');
    return add(
      compact(spikes, context),
      simplest(regular, gathered(regular, isSwitch, context), compact(regular, context)),
    );
  };
  const isWave = (node: Expr) => isCall(node, 'exp') && mayContain(node, I) && dependsOn(node, w);
  const inWaves = transform(e, (node) => {
    if (!isWave(node)) return undefined;
    const { re, im } = writtenParts(children(node)[0], context);
    return mul(exp(re), add(cos(im), mul(I, sin(im))));
  });
  const rising = (u: Expr) =>
    looksNegative(asLinear(u, w)?.slope ?? ONE) ? sub(ONE, heaviside(neg(u))) : heaviside(u);
  const inSteps = transform(e, (node) => {
    if (isCall(node, 'heaviside')) return rising(node.args[0]);
    return isCall(node, 'sign') && dependsOn(node, w) ? sub(mul(TWO, rising(node.args[0])), ONE) : undefined;
  });
  const isPhase = (node: Expr) => (isCall(node, 'sin') || isCall(node, 'cos')) && !dependsOn(node, w);
  const inPhases = some(e, isPhase)
    ? withJoinedExponentials(
        expand(
          transform(inSteps, (node) => (isPhase(node) ? toExponentials(node) : undefined)),
          context,
          { shallow: true },
        ),
        context,
      )
    : e;
  const [first, ...others] = distinct([e, inWaves, inSteps, inPhases]).map(regrouped);
  return withJoinedExponentials(simplest(e, first, ...others), context);
}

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
