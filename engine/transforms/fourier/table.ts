/** Fourier transforms of functions that have one formula on the whole line (Erdelyi, Tables of Integral Transforms). */

import { expand, normal } from '../../algebra/index.ts';
import { combineExponentials } from '../../algebra/simplify/index.ts';
import { sumRecord } from '../../calculus/sum/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Call,
  call,
  children,
  dependsOn,
  div,
  EULER_GAMMA,
  type Expr,
  equal,
  exponentOf,
  freshSymbol,
  HALF,
  I,
  infinitySign,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  pow,
  rational,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  acos,
  acosh,
  cosh,
  coth,
  dirac,
  exp,
  gamma,
  heaviside,
  refine,
  sign,
  sin,
  sinh,
  tanh,
} from '../../functions/index.ts';
import { besselj, besselk, chebyshevT } from '../../functions/special/index.ts';
import type { Piece } from '../pieces.ts';
import { firstOf, knownSign, likelySign, type Problem, times } from '../problem.ts';
import { asQuadratic, checkTermCount, partition, scaleOf } from '../shapes.ts';
import { writtenParts } from './rational.ts';

const band = (u: Expr) => sub(heaviside(add(u, ONE)), heaviside(sub(u, ONE)));
const quarterTurn = (u: Expr) => mul(HALF, PI, u);

/** The transform at u of name(x)^exponent. */
function standardSpectrum(base: Call, exponent: number, u: Expr): Expr | undefined {
  const { name } = base.fn;
  const order = base.args.length === 2 ? asSmallInteger(base.args[0]) : undefined;
  if (name === 'cosh' && exponent < 0) return secantPower(-exponent, u);
  if (name === 'sinh' && exponent === -1) return mul(neg(I), PI, tanh(quarterTurn(u)));
  if (name === 'sinh' && exponent === -2) return neg(mul(PI, u, coth(quarterTurn(u))));
  if (name === 'tanh' && exponent === 2) return sub(mul(TWO, PI, dirac(u)), secantPower(2, u));
  if (exponent !== 1) return undefined;
  if (name === 'tanh') return div(mul(neg(I), PI), sinh(quarterTurn(u)));
  if (name === 'coth') return mul(neg(I), PI, coth(quarterTurn(u)));
  if (name === 'dawson') return mul(neg(I), HALF, PI, sign(u), exp(neg(square(mul(HALF, u)))));
  if (name === 'airy' && order === 0) return exp(div(mul(I, pow(u, integer(3))), integer(3)));
  if (name !== 'besselj' || order === undefined || order < 0) return undefined;
  return div(
    mul(TWO, pow(neg(I), integer(order)), chebyshevT(integer(order), u), band(u)),
    sqrt(sub(ONE, square(u))),
  );
}

/** The second derivative of 1/cosh(x)^n gives the transform of the power n + 2. */
function secantPower(n: number, u: Expr): Expr {
  checkTermCount(n);
  if (n === 1) return div(PI, cosh(quarterTurn(u)));
  if (n === 2) return div(mul(PI, u), sinh(quarterTurn(u)));
  return div(mul(add(square(u), integer((n - 2) ** 2)), secantPower(n - 2, u)), integer((n - 1) * (n - 2)));
}

/** The transform of g(slope*x + intercept), from that of g. */
export function rescaled(
  line: { slope: Expr; intercept: Expr },
  spectrum: (u: Expr) => Expr | undefined,
  { y: w, context }: Problem,
): Expr | undefined {
  if (mayContain(line.slope, I) || mayContain(line.intercept, I)) return undefined;
  const u = div(w, line.slope);
  return times(
    div(exp(mul(I, u, line.intercept)), refine(abs(line.slope), context.assumptions)),
    spectrum(u),
  );
}

function callSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const [base, exponent] = [baseOf(f), asSmallInteger(exponentOf(f))];
  if (base.kind !== 'call' || base.fn.isAbstract || !exponent || base.args.length === 0) return undefined;
  const line = asLinear(base.args[base.args.length - 1], problem.x);
  return line && rescaled(line, (u) => standardSpectrum(base, exponent, u), problem);
}

/** besselj(n, a*x)/x^n, whose spectrum is a power of 1 - u^2 within the band. */
function jincSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const [bessel, rest] = partition(f, (factor) => isCall(factor, 'besselj'));
  if (!isCall(bessel, 'besselj') || !equal(rest, pow(problem.x, neg(bessel.args[0])))) return undefined;
  const [n, a] = [bessel.args[0], scaleOf(bessel.args[1], ONE, problem)];
  if (!a || (asSmallInteger(n) ?? 0) < 1) return undefined;
  const size = div(mul(TWO, sqrt(PI), pow(mul(HALF, a), n)), gamma(add(n, HALF)));
  return rescaled(
    { slope: a, intercept: ZERO },
    (u) => mul(size, pow(sub(ONE, square(u)), sub(n, HALF)), band(u)),
    problem,
  );
}

/** Gaussians, and chirps, whose exponent is imaginary. */
function gaussianSpectrum(given: Expr, problem: Problem): Expr | undefined {
  const { y: w, context } = problem;
  const f = combineExponentials(given);
  const quadratic =
    f.kind === 'call' && ['exp', 'sin', 'cos'].includes(f.fn.name) && asQuadratic(f.args[0], problem);
  if (!quadratic || f.kind !== 'call') return undefined;
  const { leading, centre, offset } = quadratic;
  const phase = expand(add(div(square(w), mul(integer(4), leading)), mul(leading, offset)), context);
  const width = (a: Expr) => div(sqrt(PI), refine(sqrt(a), context.assumptions));
  if (f.fn.name === 'exp') {
    if (likelySign(writtenParts(leading, context).re, context) === 1) return undefined;
    return mul(width(neg(leading)), exp(sub(phase, mul(I, centre, w))));
  }
  if (knownSign(leading, context) !== 1) return undefined;
  const angle = add(
    sub(mul(leading, offset), div(square(w), mul(integer(4), leading))),
    mul(rational(1, 4), PI),
  );
  return mul(width(leading), exp(neg(mul(I, centre, w))), call(f.fn, [angle]));
}

/** Powers of a + i*b*x, which are one-sided, and of x^2 + a^2. */
function powerSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  if (f.kind !== 'power' || dependsOn(f.exponent, x) || likelySign(f.exponent, context) !== -1)
    return undefined;
  const v = neg(f.exponent);
  const line = asLinear(f.base, x);
  if (line) {
    const b = div(line.slope, I);
    const damping = likelySign(writtenParts(line.intercept, context).re, context);
    if (damping !== 1 && !(damping === 0 && knownSign(sub(ONE, v), context) === 1)) return undefined;
    const signal = (u: Expr) =>
      div(mul(TWO, PI, pow(u, sub(v, ONE)), exp(neg(mul(line.intercept, u))), heaviside(u)), gamma(v));
    return rescaled({ slope: neg(b), intercept: ZERO }, signal, problem);
  }
  const quadratic = asQuadratic(f.base, problem);
  if (!quadratic || [quadratic.leading, quadratic.offset].some((c) => likelySign(c, context) !== 1))
    return undefined;
  const [a, order] = [refine(sqrt(quadratic.offset), context.assumptions), sub(v, HALF)];
  const size = div(
    mul(TWO, sqrt(PI), pow(abs(w), order)),
    mul(gamma(v), pow(mul(TWO, a), order), pow(quadratic.leading, v)),
  );
  return mul(size, besselk(order, mul(a, abs(w))), exp(neg(mul(I, quadratic.centre, w))));
}

export function tabledSpectrum(f: Expr, problem: Problem): Expr | undefined {
  return firstOf(
    [gaussianSpectrum, callSpectrum, powerSpectrum, jincSpectrum, raisedSecantSpectrum],
    (spectrum) => spectrum(f, problem),
  );
}

/** A power of 1 - (x/a)^2 between its zeros, whose transform is a Bessel function. */
export function archSpectrum({ from, to, body }: Piece, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const { constant, dependent } = splitFactors(body, x);
  const quadratic = dependent.kind === 'power' && asQuadratic(dependent.base, problem);
  const [v, a] = [exponentOf(dependent), mul(HALF, sub(to, from))];
  if (
    !quadratic ||
    dependsOn(v, x) ||
    knownSign(add(v, ONE), context) !== 1 ||
    knownSign(quadratic.leading, context) !== -1
  )
    return undefined;
  if (
    ![sub(add(from, a), quadratic.centre), add(square(a), quadratic.offset)].every((gap) =>
      isZero(normal(gap, context)),
    )
  )
    return undefined;
  const order = add(v, HALF);
  const u = isWholeNumber(order) ? w : abs(w);
  const size = mul(
    constant,
    sqrt(PI),
    gamma(add(v, ONE)),
    pow(neg(quadratic.leading), v),
    pow(mul(TWO, a), order),
  );
  return div(mul(size, besselj(order, mul(a, u)), exp(neg(mul(I, quadratic.centre, w)))), pow(u, order));
}

/** The logarithm and besselk(0, .) of the modulus of a line. */
export function evenSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const isMacdonald = isCall(f, 'besselk') && isZero(f.args[0]);
  const modulus =
    isMacdonald || isCall(f, 'log') ? splitFactors(children(f).at(-1) ?? ZERO, problem.x) : undefined;
  if (!modulus || !isCall(modulus.dependent, 'abs') || likelySign(modulus.constant, problem.context) !== 1)
    return undefined;
  const line = asLinear(mul(modulus.constant, modulus.dependent.args[0]), problem.x);
  const spectrum = (u: Expr) =>
    isMacdonald
      ? div(PI, sqrt(add(square(u), ONE)))
      : neg(add(div(PI, abs(u)), mul(TWO, PI, EULER_GAMMA, dirac(u))));
  // The finite part of 1/abs(w) changes by an impulse when it is rescaled.
  return line && (isMacdonald || isOne(square(line.slope))) ? rescaled(line, spectrum, problem) : undefined;
}

/** An endless train of impulses, whose transform is another by Poisson's summation formula. */
export function combSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  if (!isCall(f, 'symsum') || f.args.length !== 4) return undefined;
  const [body, k, from, to] = f.args;
  if (
    k.kind !== 'symbol' ||
    !isCall(body, 'dirac') ||
    body.args.length !== 1 ||
    infinitySign(from) !== -1 ||
    infinitySign(to) !== 1
  )
    return undefined;
  const along = asLinear(body.args[0], k);
  const line = along && !dependsOn(along.slope, x) && asLinear(div(along.intercept, along.slope), x);
  if (!line) return undefined;
  const [size, spacing] = [along.slope, line.slope].map((e) => refine(abs(e), context.assumptions));
  const index = equal(k, w) ? freshSymbol('k', f, w) : k;
  const comb = sumRecord(dirac(sub(w, mul(TWO, PI, spacing, index))), index, from, to);
  return div(mul(TWO, PI, exp(div(mul(I, w, line.intercept), line.slope)), comb), size);
}

/** 1/(cosh(u) + c), for c > -1. */
function raisedSecantSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const { constant, dependent } = splitTerms(baseOf(f), x);
  const { constant: scale, dependent: wave } = splitFactors(dependent, x);
  const line = equal(exponentOf(f), MINUS_ONE) && isCall(wave, 'cosh') && asLinear(wave.args[0], x);
  if (!line) return undefined;
  const c = div(constant, scale);
  if (knownSign(add(c, ONE), context) !== 1) return undefined;
  const top = (u: Expr) => {
    if (isOne(c)) return u;
    const isWide = knownSign(sub(c, ONE), context) === 1;
    return isWide
      ? div(sin(mul(u, acosh(c))), sqrt(sub(square(c), ONE)))
      : div(sinh(mul(u, acos(c))), sqrt(sub(ONE, square(c))));
  };
  return rescaled(line, (u) => div(mul(TWO, PI, top(u)), mul(scale, sinh(mul(PI, u)))), problem);
}
