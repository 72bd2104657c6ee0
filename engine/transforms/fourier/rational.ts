/**
 * Fourier transforms of rational functions, by residues. With x = i*s the transform is 2*pi times a two-sided
 * inverse Laplace transform: poles to the left act for w > 0, poles to the right for w < 0, and poles on the
 * axis, which are taken as principal values, half for each.
 */

import { expand, normal, numeratorDenominator, polynomialCoefficients } from '../../algebra/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import { isRationalOfSmallDegree } from '../../calculus/limit/index.ts';
import { toComplex } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  freshSymbol,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isNumber,
  isReal,
  isZero,
  looksNegative,
  MINUS_ONE,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  some,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  complexParts,
  dirac,
  domain,
  exp,
  heaviside,
  member,
  real,
  refine,
  sign,
} from '../../functions/index.ts';
import { range } from '../../number/lists.ts';
import { poleSignal } from '../laplace/rational.ts';
import { type Pole, polesOf, separated } from '../poles.ts';
import { knownSign, type Problem, sumOver, supposing, times } from '../problem.ts';
import { gathered, scaled } from '../tidy.ts';

/** A pole, with the sign of its real part. */
type Placed = readonly [pole: Pole, side: Expr];

/** The real and imaginary parts, where every parameter counts as real. */
export function writtenParts(e: Expr, context: Context): { re: Expr; im: Expr } {
  const expanded = expand(e, context, { shallow: true });
  const marker = freshSymbol('j', e);
  const [re = ZERO, im = ZERO, ...more] = polynomialCoefficients(
    substitute(expanded, I, marker),
    marker,
    context,
  ) ?? [e];
  return more.length > 0 ? { re: e, im: ZERO } : { re, im };
}

function sideOf(point: Expr, context: Context): Expr {
  if (isConstant(point)) return integer(Math.sign(toComplex(point, context).re));
  const part = complexParts(point, context.assumptions)?.re ?? refine(real(point), context.assumptions);
  const known = knownSign(part, context);
  return known === undefined ? sign(part) : integer(known);
}

/** Poles at a and -a become a pair, whose sides are known even if that of a is not. */
function withMirroredPairs(poles: readonly Pole[], context: Context): Pole[] {
  return poles.flatMap((pole): Pole[] => {
    if (pole.kind !== 'single' || isNumber(sideOf(pole.over ? ZERO : pole.at, context))) return [pole];
    const twin = poles.find((other) => other.kind === 'single' && equal(other.at, neg(pole.at)));
    if (twin?.kind !== 'single' || twin.coefficients.length !== pole.coefficients.length) return [pole];
    const coefficients = pole.coefficients.map(
      (c, j) =>
        [
          normal(div(add(c, twin.coefficients[j]), TWO), context),
          normal(div(sub(c, twin.coefficients[j]), mul(TWO, pole.at)), context),
        ] as const,
    );
    return looksNegative(pole.at)
      ? []
      : [{ kind: 'pair', centre: ZERO, spread: square(pole.at), coefficients }];
  });
}

function placed(pole: Pole, context: Context): Placed[] {
  if (pole.kind === 'single') {
    const { over } = pole;
    if (!over) return [[pole, sideOf(pole.at, context)]];
    return range(over.count).flatMap((k) => {
      const [at, ...coefficients] = [pole.at, ...pole.coefficients].map((e) =>
        substitute(e, over.index, integer(k + 1)),
      );
      return placed({ kind: 'single', at, coefficients }, context);
    });
  }
  const { centre, spread } = pole;
  const rootProduct = knownSign(expand(sub(square(centre), spread), context), context);
  const isTogether =
    knownSign(spread, context) === -1 || (rootProduct === 1 && isReal(centre, context.assumptions));
  if (isTogether) return [[pole, sideOf(centre, context)]];
  if (!isZero(centre)) return separated(pole, context).flatMap((single) => placed(single, context));
  const [right, left] = separated(pole, context, refine(sqrt(spread), context.assumptions));
  return [
    [right, ONE],
    [left, MINUS_ONE],
  ];
}

/** The shortest way to write what is `after` for w > 0 and `before` for w < 0. */
function joined(after: Expr, before: Expr, { y: w, context }: Problem): Expr {
  const inSteps = add(mul(after, heaviside(w)), mul(before, heaviside(neg(w))));
  if (isZero(after) || isZero(before)) return inSteps;
  const mirrored = substitute(before, w, neg(w));
  const [even, odd] = [add(after, mirrored), sub(after, mirrored)].map((part) => {
    const half = expand(mul(HALF, part), context, { shallow: true });
    return gathered(half, (factor) => isCall(factor, 'exp'), context);
  });
  const real = supposing({ x: w, y: w, context }, member(w, domain('real'))).context;
  const folded = (e: Expr) => refine(substitute(e, w, abs(w)), real.assumptions);
  const oddForm = simplest(
    mul(sign(w), folded(odd)),
    mul(
      w,
      folded(
        gathered(expand(div(odd, w), context, { shallow: true }), (factor) => isCall(factor, 'exp'), context),
      ),
    ),
  );
  return simplest(
    add(
      folded(even),
      some(oddForm, (node) => node.kind === 'power' && looksNegative(node.exponent) && dependsOn(node, w))
        ? mul(sign(w), folded(odd))
        : oddForm,
    ),
    inSteps,
  );
}

/** The real point about which the denominator is even, or else 0. */
function centreOf(denominator: Expr, { x, context }: Problem): Expr {
  const [leading, next = ZERO, ...others] = polynomialCoefficients(denominator, x, context)?.toReversed() ?? [
    ONE,
  ];
  const centre = normal(div(next, mul(integer(-1 - others.length), leading)), context);
  if (isZero(centre) || mayContain(centre, I) || !isReal(centre, context.assumptions)) return ZERO;
  const moved = polynomialCoefficients(substitute(denominator, x, add(x, centre)), x, context) ?? [];
  return moved.every((c, k) => (moved.length - k) % 2 === 1 || isZero(c)) ? centre : ZERO;
}

export function rationalSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  if (!isRationalOfSmallDegree(f, x)) return undefined;
  const centre = centreOf(numeratorDenominator(f, context).denominator, problem);
  const { numerator, denominator } = numeratorDenominator(substitute(f, x, add(mul(I, x), centre)), context);
  // Real and imaginary parts are taken apart, so that real quadratic factors are not split.
  const below = writtenParts(denominator, context);
  const [top, bottom] = isZero(below.re) ? [div(numerator, I), below.im] : [numerator, denominator];
  const { re, im } = writtenParts(top, context);
  const spectrum = sumOver(
    [
      [re, ONE],
      [im, I],
    ],
    ([part, unit]) => {
      const found = isZero(part) ? { polynomial: [], poles: [] } : polesOf(div(part, bottom), problem);
      if (!found) return undefined;
      const poles = withMirroredPairs(found.poles, context).flatMap((pole) => placed(pole, context));
      const acting = (direction: Expr) =>
        sum(
          poles.map(([pole, side]) => scaled(mul(HALF, sub(direction, side)), poleSignal(pole, w, context))),
        );
      const impulses = found.polynomial.map((c, order) => mul(c, dirac(integer(order), w)));
      const isKnown = poles.every(([, side]) => isNumber(side));
      const regular = isKnown
        ? joined(acting(ONE), acting(MINUS_ONE), problem)
        : sum(poles.map(([pole, side]) => mul(HALF, sub(sign(w), side), poleSignal(pole, w, context))));
      return scaled(mul(TWO, PI, unit), add(...impulses, regular));
    },
  );
  return times(exp(neg(mul(I, centre, w))), spectrum);
}
