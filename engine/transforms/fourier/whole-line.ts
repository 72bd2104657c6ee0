/**
 * Fourier transforms of signals with one formula for all x. A factor exp(i*b*x) shifts the spectrum, a factor x
 * differentiates it, and a signal that levels off is found from its derivative.
 */

import {
  expand,
  fromCoefficients,
  normal,
  polynomialCoefficients,
  polynomialDegree,
} from '../../algebra/index.ts';
import { integrate } from '../../calculus/integrate/index.ts';
import { findLimit } from '../../calculus/limit/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  freshSymbol,
  HALF,
  I,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_INFINITY,
  MINUS_ONE,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  some,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  TWO,
  transform,
} from '../../expr/index.ts';
import {
  cosh,
  differentiate,
  differentiateTimes,
  dirac,
  exp,
  log,
  sinh,
  tanh,
} from '../../functions/index.ts';
import { type Mode, modesOf, withoutWave } from '../modes.ts';
import { knownSign, type Problem, sumOver, termwise, times } from '../problem.ts';
import { pendingFourier } from '../records.ts';
import { asAbstractCall, asMonomial, convolvedPair, movedTo } from '../shapes.ts';
import { compact } from '../tidy.ts';
import { fourier } from './forward.ts';
import { rationalSpectrum, writtenParts } from './rational.ts';
import { rescaled, tabledSpectrum } from './table.ts';

/** A*exp(p*x) + B*exp(q*x) in a denominator is an exponential times a hyperbolic cosine or sine. */
function withHyperbolicDenominators(f: Expr, { x, context }: Problem): Expr {
  return transform(f, (node) => {
    if (
      node.kind !== 'power' ||
      node.base.kind !== 'sum' ||
      !isWholeNumber(node.exponent) ||
      node.exponent.num > 0n
    )
      return undefined;
    const modes = modesOf(node.base, x, context);
    if (modes.length !== 2 || !modes.every((m) => isZero(m.power) && isZero(m.frequency) && isOne(m.rest)))
      return undefined;
    const [{ coefficient: a, rate: p }, { coefficient: b, rate: q }] = modes;
    const side = knownSign(div(a, b), context);
    if (!side) return undefined;
    const ratio = mul(integer(side), div(a, b));
    const wave = (side > 0 ? cosh : sinh)(mul(HALF, add(mul(sub(p, q), x), log(ratio))));
    return pow(mul(TWO, div(a, sqrt(ratio)), exp(mul(HALF, add(p, q), x)), wave), node.exponent);
  });
}

/** Whether g(x)*exp(rate*x) still decays at both ends, for a real rate. */
function outweighs(g: Expr, rate: Expr, { x, context }: Problem): boolean {
  if (isZero(rate)) return true;
  return factorsOf(g).some((factor) => {
    const base = baseOf(factor);
    if (isCall(base, 'exp'))
      return polynomialDegree(base.args[0], [x], context) === 2 && !mayContain(base, I);
    const slope = (isCall(base, 'cosh') || isCall(base, 'sinh')) && asLinear(base.args[0], x)?.slope;
    return (
      slope &&
      knownSign(sub(square(mul(slope, exponentOf(factor))), square(rate)), context) === 1 &&
      !equal(square(mul(slope, exponentOf(factor))), square(rate))
    );
  });
}

/** Derivatives and rescalings of a function that has only a name, convolutions, and transforms themselves. */
function operationSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const named = asAbstractCall(f, x);
  if (named)
    return rescaled(
      named,
      (u) => mul(pow(mul(I, u), integer(named.order)), pendingFourier(named.at(x), x, u)),
      problem,
    );
  if (f.kind !== 'call' || !f.fn.binds || f.args[1].kind !== 'symbol') return undefined;
  const [body, u, ...rest] = f.args;
  const line = rest.length === 1 && (equal(u, x) || !dependsOn(body, x)) && asLinear(rest[0], x);
  if (line && f.fn.name === 'ifourier') return rescaled(line, (v) => substitute(body, u, v), problem);
  if (line && f.fn.name === 'fourier')
    return rescaled(line, (v) => mul(TWO, PI, substitute(body, u, neg(v))), problem);
  if (f.fn.name !== 'int' || rest.length !== 2 || infinitySign(rest[0]) !== -1 || infinitySign(rest[1]) !== 1)
    return undefined;
  const pair = convolvedPair(body, f.args[1], x, context);
  return pair && product(pair.map((factor) => fourier(factor, x, w, context)));
}

const LEVELLING = ['atan', 'erf', 'erfc', 'sinint', 'log'];

function spectrumByDerivative(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const isRemoved = (node: Expr) =>
    node.kind === 'call' && LEVELLING.includes(node.fn.name) && dependsOn(node, x);
  if (!some(f, isRemoved)) return undefined;
  const derivative = differentiate(f, x, context);
  if (some(derivative, isRemoved)) return undefined;
  // A quotient inside an arctangent makes it jump, which its derivative does not show.
  const isSmooth = findAll(f, isRemoved).every(
    (node) => isCall(node, 'log') || polynomialCoefficients(children(node)[0], x, context),
  );
  const ends =
    isSmooth && sumOver([INFINITY, MINUS_INFINITY], (end) => findLimit(f, x, end, undefined, context));
  if (!ends || ends.flags & Flag.nonFinite || some(ends, (node) => isCall(node, 'piecewise')))
    return undefined;
  const spectrum = wholeLineSpectrum(derivative, problem);
  return spectrum && add(div(spectrum, mul(I, w)), mul(PI, ends, dirac(w)));
}

/** The principal value of g(x)/x has an antiderivative of g's spectrum, with opposite values at the two ends. */
function dividedSpectrum(g: Expr, problem: Problem): Expr | undefined {
  const { y: w, context } = problem;
  const spectrum = isCall(g, 'exp') ? tabledSpectrum(g, problem) : undefined;
  const antiderivative = spectrum && integrate(spectrum, w, context);
  const ends =
    antiderivative &&
    sumOver([INFINITY, MINUS_INFINITY], (end) => findLimit(antiderivative, w, end, undefined, context));
  return antiderivative && ends && !(ends.flags & Flag.nonFinite)
    ? mul(I, sub(mul(HALF, ends), antiderivative))
    : undefined;
}

/** Logistic steps such as 1/(1 + exp(u)), as polynomials in tanh(u/2). */
function inTanh(f: Expr, { x, context }: Problem): Expr | undefined {
  const [growth] = findAll(f, (node) => isCall(node, 'exp') && dependsOn(node, x));
  if (!growth) return undefined;
  const v = freshSymbol('v', f);
  const quotient = normal(substitute(f, growth, div(add(ONE, v), sub(ONE, v))), context);
  const coefficients = dependsOn(quotient, x) ? undefined : polynomialCoefficients(quotient, v, context);
  return coefficients && fromCoefficients(coefficients, tanh(mul(HALF, children(growth)[0])));
}

/** The transform of a sum of modes that do not oscillate or grow. */
function envelopeSpectrum(modes: readonly Mode[], problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const envelope = sum(modes.map(({ coefficient, power, rest }) => mul(coefficient, pow(x, power), rest)));
  return (
    rationalSpectrum(envelope, problem) ??
    sumOver(modes, ({ coefficient, power, rest }) => {
      const whole = mul(pow(x, power), rest);
      const count = asSmallInteger(power) ?? -1;
      const direct =
        rationalSpectrum(whole, problem) ?? (count === 0 ? undefined : tabledSpectrum(whole, problem));
      if (!direct && equal(power, MINUS_ONE)) return times(coefficient, dividedSpectrum(rest, problem));
      if (direct || count < 0) return times(coefficient, direct);
      const base =
        tabledSpectrum(rest, problem) ??
        operationSpectrum(rest, problem) ??
        spectrumByDerivative(rest, problem);
      const derivative = base && differentiateTimes(base, w, count, context);
      return times(
        mul(coefficient, pow(I, power)),
        derivative && count > 0 ? compact(derivative, context) : derivative,
      );
    })
  );
}

export function wholeLineSpectrum(f: Expr, problem: Problem): Expr | undefined {
  const { x, y: w, context } = problem;
  const isRootOfX = (node: Expr) =>
    node.kind === 'power' &&
    !isWholeNumber(node.exponent) &&
    dependsOn(node.base, x) &&
    !!asMonomial(node.base, x, context);
  return termwise(f, x, (term) => {
    if (some(term, isRootOfX)) return tabledSpectrum(term, problem);
    const modes = modesOf(withHyperbolicDenominators(term, problem), x, context).flatMap(withoutWave);
    const spectrum = sumOver(distinct(modes.map(({ rate }) => rate)), (rate) => {
      const group = modes.filter((mode) => equal(mode.rate, rate));
      if (!group.every(({ rest }) => outweighs(rest, writtenParts(rate, context).re, problem)))
        return undefined;
      const envelope = envelopeSpectrum(group, problem);
      return envelope && movedTo(envelope, w, add(w, expand(mul(I, rate), context)), context);
    });
    const logistic = spectrum ? undefined : inTanh(term, problem);
    return (
      spectrum ?? (logistic ? wholeLineSpectrum(logistic, problem) : spectrumByDerivative(term, problem))
    );
  });
}
