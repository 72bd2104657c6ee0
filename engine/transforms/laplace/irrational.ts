/**
 * The operational rules of the inverse Laplace transform, which bring an image that is not rational to the table:
 * shifts, factors of s, derivatives in s, and convolution.
 */

import { factorList, fromCoefficients, normal, polynomialCoefficients } from '../../algebra/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import { integral, integrate } from '../../calculus/integrate/index.ts';
import { findLimit } from '../../calculus/limit/index.ts';
import {
  add,
  asLinear,
  baseOf,
  type Context,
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
  INFINITY,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  mul,
  neg,
  type Power,
  pow,
  type SymbolExpr,
  some,
  splitFactors,
  sub,
  substitute,
  sum,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { differentiate, differentiateTimes, dirac, exp, gt, refine } from '../../functions/index.ts';
import { range } from '../../number/lists.ts';
import { splitImpulses } from '../impulses.ts';
import { polesOf } from '../poles.ts';
import { holdsAbstract, likelySign, type Problem, sumOver, supposing, termwise, times } from '../problem.ts';
import { asMonomial, asQuadratic, movedTo, partition, termsAround } from '../shapes.ts';
import { multipliedOut, simplified, withJoinedExponentials } from '../tidy.ts';
import { diffusionSignal } from './diffusion.ts';
import { tabledSignal, twoBranchSignal } from './inverse-table.ts';
import { poleSignal, rationalSignal } from './rational.ts';

function isRationalFactor(e: Expr, s: SymbolExpr): boolean {
  return !some(
    e,
    (node) =>
      dependsOn(node, s) &&
      (node.kind === 'call' || (node.kind === 'power' && !isWholeNumber(node.exponent))),
  );
}

/** A root of a quotient of linear factors is the product of their roots, since each is positive for large s. */
function splitRoot({ base, exponent }: Power, s: SymbolExpr, context: Context): Expr | undefined {
  const { coefficient, factors } = factorList(base, context);
  const lines = factors.flatMap(({ factor, multiplicity }) => {
    const line = dependsOn(factor, s) ? asLinear(factor, s) : undefined;
    return line ? [{ ...line, multiplicity: integer(multiplicity) }] : [];
  });
  const scale = mul(coefficient, ...lines.map(({ slope, multiplicity }) => pow(slope, multiplicity)));
  if (lines.length < factors.length || likelySign(scale, context) !== 1) return undefined;
  const roots = lines.map(({ slope, intercept, multiplicity }) =>
    pow(add(s, div(intercept, slope)), mul(multiplicity, exponent)),
  );
  return mul(pow(scale, exponent), ...roots);
}

/** Takes positive constants out of roots, so that their radicands are monic. */
function withMonicRoots(image: Expr, { x: s, context }: Problem): Expr {
  return transform(image, (node) => {
    if (node.kind !== 'power' || isWholeNumber(node.exponent) || !dependsOn(node.base, s)) return undefined;
    const monomial = asMonomial(node, s, context);
    if (monomial) return mul(monomial.scale, pow(s, monomial.power));
    const coefficients = polynomialCoefficients(node.base, s, context);
    const leading = coefficients?.at(-1);
    if (node.base.kind === 'product' || (!coefficients && isRationalFactor(node.base, s)))
      return splitRoot(node, s, context);
    if (!coefficients || !leading || likelySign(leading, context) !== 1) return undefined;
    const monic = fromCoefficients(
      coefficients.map((c) => div(c, leading)),
      s,
    );
    return mul(refine(pow(leading, node.exponent), context.assumptions), pow(monic, node.exponent));
  });
}

/** The points about which the image's branch points or essential singularities are centred. */
function centresOf(image: Expr, problem: Problem): Expr[] {
  const { x: s } = problem;
  const kernels = findAll(
    image,
    (node) =>
      dependsOn(node, s) &&
      (node.kind === 'call' || (node.kind === 'power' && !isWholeNumber(node.exponent))),
  );
  const sums = kernels.flatMap((kernel) =>
    findAll(kernel, (node) => node.kind === 'sum' && dependsOn(node, s)),
  );
  return distinct(
    sums.flatMap((node) => {
      const line = asLinear(node, s);
      return line ? neg(div(line.intercept, line.slope)) : (asQuadratic(node, problem)?.centre ?? []);
    }),
  ).filter((centre) => !isZero(centre));
}

function centredSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s } = problem;
  const { constant, dependent } = splitFactors(withMonicRoots(image, problem), s);
  const [power, kernel] = partition(
    dependent,
    (factor) => equal(baseOf(factor), s) && !dependsOn(exponentOf(factor), s),
  );
  const p = isOne(power) ? ZERO : exponentOf(power);
  return times(constant, tabledSignal(kernel, p, problem) ?? diffusionSignal(dependent, problem));
}

function shiftedSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;
  for (const centre of [ZERO, ...centresOf(image, problem)]) {
    const signal = centredSignal(movedTo(image, s, add(s, centre), context), problem);
    if (signal && isZero(centre)) return signal;
    const split = signal && splitImpulses(signal, t, context);
    if (!split || split.impulses.some(({ order }) => order > 0)) continue;
    const grown = termsOf(split.regular).map((term) =>
      withJoinedExponentials(mul(term, exp(mul(centre, t))), context),
    );
    return add(sub(signal, split.regular), simplest(sum(grown), mul(split.regular, exp(mul(centre, t)))));
  }
  return undefined;
}

/** If F vanishes at infinity, its signal is -1/t times that of F'. This removes logarithms and arctangents. */
function signalByDerivative(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;
  const isRemoved = (node: Expr) =>
    node.kind === 'call' &&
    ['log', 'atan', 'acot', 'atanh', 'acoth', 'asinh', 'asin'].includes(node.fn.name) &&
    dependsOn(node, s);
  let derivative = image;
  for (let order = 1; order <= 3 && some(derivative, isRemoved); order++) {
    derivative = normal(differentiate(derivative, s, context), context);
    if (some(derivative, isRemoved)) continue;
    const atInfinity = findLimit(image, s, INFINITY, undefined, context);
    const signal = rationalSignal(derivative, problem) ?? shiftedSignal(derivative, problem);
    if (!signal || !atInfinity || atInfinity.flags & Flag.nonFinite) return undefined;
    return add(mul(atInfinity, dirac(t)), div(signal, pow(neg(t), integer(order))));
  }
  return undefined;
}

/** The value just after 0, if it is finite. */
function initialValue(f: Expr, { y: t, context }: Problem): Expr | undefined {
  const value = holdsAbstract(f, t) ? substitute(f, t, ZERO) : findLimit(f, t, ZERO, 'right', context);
  return value && !(value.flags & Flag.nonFinite) ? value : undefined;
}

/** The signal of R(s)*F(s), from that of F. The polynomial part of R differentiates, and the rest is a convolution. */
function filtered(f: Expr, rational: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;
  const found = polesOf(rational, problem);
  if (!found || some(f, (node) => isCall(node, 'dirac') || isCall(node, 'heaviside'))) return undefined;
  const derivatives = sumOver(found.polynomial.entries(), ([order, c]) => {
    const jumps = sumOver(range(isZero(c) ? 0 : order), (k) =>
      times(dirac(integer(order - 1 - k), t), initialValue(differentiateTimes(f, t, k, context), problem)),
    );
    return jumps && mul(c, add(jumps, multipliedOut(differentiateTimes(f, t, order, context), context)));
  });
  if (!derivatives || found.poles.length === 0) return derivatives;
  const u = freshSymbol('u', f, rational, s, t);
  const response = sum(found.poles.map((pole) => poleSignal(pole, sub(t, u), context)));
  const body = mul(substitute(f, t, u), response);
  if (holdsAbstract(f, t)) return add(derivatives, integral(body, u, ZERO, t));
  const positive = supposing(problem, gt(u, ZERO), gt(t, ZERO)).context;
  const antiderivative = context.budget.attempt({ fraction: 0.3, work: 200_000 }, () =>
    integrate(body, u, positive),
  );
  const start = antiderivative && findLimit(antiderivative, u, ZERO, 'right', positive);
  if (!antiderivative || !start || start.flags & Flag.nonFinite) return undefined;
  return add(derivatives, simplified(sub(substitute(antiderivative, u, t), start), positive));
}

/** The signal of a transform that was left unevaluated, or of a product of two. */
function recordedSignal(image: Expr, { x: s, y: t }: Problem): Expr | undefined {
  const factors = equal(exponentOf(image), TWO) ? [baseOf(image), baseOf(image)] : factorsOf(image);
  const signals = factors.flatMap((factor) => {
    if (!isCall(factor, 'laplace') || dependsOn(factor.args[0], s)) return [];
    const [body, variable, point] = factor.args;
    const line = asLinear(point, s);
    return line && isOne(line.slope)
      ? mul(exp(neg(mul(line.intercept, t))), substitute(body, variable, t))
      : [];
  });
  if (signals.length !== factors.length || signals.length > 2) return undefined;
  const u = freshSymbol('u', image, t);
  const [f, g] = signals;
  return g ? integral(mul(substitute(f, t, u), substitute(g, t, sub(t, u))), u, ZERO, t) : f;
}

export function irrationalSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, context } = problem;
  const direct = (e: Expr) => {
    if (holdsAbstract(e, s) || some(e, (node) => isCall(node, 'laplace'))) return recordedSignal(e, problem);
    const { constant, dependent } = splitFactors(withMonicRoots(e, problem), s);
    return (
      shiftedSignal(e, problem) ??
      times(constant, twoBranchSignal(dependent, problem)) ??
      signalByDerivative(e, problem)
    );
  };
  const whole = direct(image);
  if (whole || image.kind === 'sum') return whole;
  const terms = termsAround(image, (node) => node.kind === 'sum' && !isRationalFactor(node, s), context);
  if (terms.length > 1)
    return termwise(
      sum(terms),
      s,
      (term) =>
        rationalSignal(term, problem) ?? (term.kind === 'sum' ? undefined : irrationalSignal(term, problem)),
    );
  const [rational, kernel] = partition(image, (factor) => isRationalFactor(factor, s));
  const signal = isOne(rational) || isOne(kernel) ? undefined : direct(kernel);
  return signal && filtered(signal, rational, problem);
}
