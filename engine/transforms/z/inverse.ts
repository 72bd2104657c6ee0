/**
 * The inverse z-transform, for n >= 0: the coefficient of u^n in F(1/u). What is not rational is matched with the
 * binomial, exponential and logarithmic series.
 */

import {
  expand,
  factorList,
  normal,
  numeratorDenominator,
  polynomialCoefficients,
  polynomialDegree,
} from '../../algebra/index.ts';
import { someSquareRoot } from '../../algebra/roots/index.ts';
import { simplest } from '../../algebra/simplify/index.ts';
import { isRationalIn } from '../../calculus/limit/index.ts';
import { definiteSum, sumRecord } from '../../calculus/sum/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  call,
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
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  reciprocal,
  some,
  square,
  sub,
  substitute,
  sum,
  TRUE,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { atan, cos, domain, factorial, ge, member, piecewise, sin } from '../../functions/index.ts';
import { nchoosek } from '../../functions/special/index.ts';
import { refutesZ } from '../check.ts';
import { likelySign, type Problem, supposing, type Transform, termwise, transformBy } from '../problem.ts';
import { pendingInverseZ } from '../records.ts';
import { grouped, partition, scaleOf, splitRoots } from '../shapes.ts';
import { simplified } from '../tidy.ts';
import { rationalSequence } from './rational.ts';

/** A series in u = 1/z: the coefficient of u^m, which holds for m from `start` on, and is 0 before. */
interface Series {
  readonly at: (m: Expr) => Expr;
  readonly start: number;
}

const quarterTurns = (m: Expr) => mul(HALF, PI, m);
const parity = (m: Expr, sign: Expr) => mul(HALF, add(ONE, mul(sign, pow(MINUS_ONE, m))));

/** The coefficients of name(u), and the index of the first. */
const TAYLOR: Readonly<Record<string, readonly [(m: Expr) => Expr, number]>> = {
  exp: [(m) => reciprocal(factorial(m)), 0],
  sin: [(m) => div(sin(quarterTurns(m)), factorial(m)), 0],
  cos: [(m) => div(cos(quarterTurns(m)), factorial(m)), 0],
  sinh: [(m) => div(parity(m, MINUS_ONE), factorial(m)), 0],
  cosh: [(m) => div(parity(m, ONE), factorial(m)), 0],
  atan: [(m) => div(sin(quarterTurns(m)), m), 1],
  atanh: [(m) => div(parity(m, MINUS_ONE), m), 1],
};

/** A rational function of z as its value at infinity times powers of factors 1 - ratio/z, if it splits so. */
function linearFactors(e: Expr, { x: z, context }: Problem) {
  const u = freshSymbol('u', e);
  const { coefficient, factors } = factorList(normal(substitute(e, z, reciprocal(u)), context), context);
  let scale: Expr = coefficient;
  const lines: { ratio: Expr; multiplicity: Expr }[] = [];
  for (const { factor, multiplicity } of factors) {
    const [c, slope, ...more] = polynomialCoefficients(factor, u, context) ?? [];
    if (!c || isZero(c) || more.length > 0) return undefined;
    scale = mul(scale, pow(c, integer(multiplicity)));
    if (slope) lines.push({ ratio: neg(div(slope, c)), multiplicity: integer(multiplicity) });
  }
  return { scale, lines };
}

/** A product of powers that comes to c*(1 - ratio/z)^exponent. */
function binomialSeries(kernel: Expr, problem: Problem): { series: Series; lead: Expr } | undefined {
  const { x: z, context } = problem;
  const parts = factorsOf(kernel).map((factor) => {
    const { numerator, denominator } = numeratorDenominator(baseOf(factor), context);
    const [top, bottom] = [numerator, denominator].map((part) => polynomialDegree(part, [z], context));
    if (top === undefined || bottom === undefined || dependsOn(exponentOf(factor), z)) return undefined;
    const split = linearFactors(div(baseOf(factor), pow(z, integer(top - bottom))), problem);
    return split && { ...split, exponent: exponentOf(factor), degree: integer(top - bottom) };
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  const powers = grouped(
    parts.flatMap(({ lines, exponent }) =>
      lines.map(({ ratio, multiplicity }) => [ratio, mul(multiplicity, exponent)] as const),
    ),
  );
  if (powers.length !== 1) return undefined;
  const [[ratio, exponent]] = powers;
  const scale = product(parts.map((part) => pow(part.scale, part.exponent)));
  const at = (m: Expr) => {
    if (equal(exponent, neg(HALF)))
      return div(mul(nchoosek(mul(TWO, m), m), pow(ratio, m)), pow(integer(4), m));
    return looksNegative(exponent)
      ? mul(nchoosek(sub(m, add(exponent, ONE)), m), pow(ratio, m))
      : mul(nchoosek(exponent, m), pow(neg(ratio), m));
  };
  return {
    series: { at: (m) => mul(scale, at(m)), start: 0 },
    lead: sum(parts.map(({ degree, exponent }) => mul(degree, exponent))),
  };
}

/** The series of z^lead*kernel is that of the result, moved by its own `lead`. */
function kernelSeries(kernel: Expr, problem: Problem): { series: Series; lead: Expr } | undefined {
  const { x: z, y: n } = problem;
  if (kernel.kind !== 'call') return dampedWaveSeries(kernel, problem) ?? binomialSeries(kernel, problem);
  const { name } = kernel.fn;
  const whole = (at: (m: Expr) => Expr, start = 0, lead: Expr = ZERO) => ({ series: { at, start }, lead });
  if (name === 'ztrans' && !dependsOn(kernel.args[0], z)) {
    const [body, k, point] = kernel.args;
    const scale = scaleOf(point, ONE, problem);
    return scale && whole((m) => div(substitute(body, k, m), pow(scale, m)));
  }
  if (kernel.fn.isAbstract || kernel.args.length !== 1) return undefined;
  const [argument] = kernel.args;
  const split = name === 'log' ? linearFactors(argument, problem) : undefined;
  if (split && isOne(split.scale))
    return whole(
      (m) => neg(div(sum(split.lines.map(({ ratio, multiplicity }) => mul(multiplicity, pow(ratio, m)))), m)),
      1,
    );
  const a = scaleOf(argument, MINUS_ONE, problem);
  if (a && Object.hasOwn(TAYLOR, name))
    return whole((m) => mul(pow(a, m), TAYLOR[name][0](m)), TAYLOR[name][1]);
  const b = scaleOf(argument, neg(HALF), problem);
  if (!b || !['sin', 'cos', 'sinh', 'cosh'].includes(name) || dependsOn(b, n)) return undefined;
  const odd = name.startsWith('sin') ? ONE : ZERO;
  const ratio = name.endsWith('h') ? square(b) : neg(square(b));
  return whole(
    (m) => div(mul(pow(b, odd), pow(ratio, m)), factorial(add(mul(TWO, m), odd))),
    0,
    mul(neg(HALF), odd),
  );
}

/** exp(a/z) times the sine or cosine of b/z, which are the parts of exp((a + i*b)/z). */
function dampedWaveSeries(kernel: Expr, problem: Problem): { series: Series; lead: Expr } | undefined {
  const [growth, wave] = partition(kernel, (factor) => isCall(factor, 'exp'));
  if (!isCall(growth, 'exp') || !(isCall(wave, 'sin') || isCall(wave, 'cos'))) return undefined;
  const [a, b] = [growth, wave].map(({ args }) => scaleOf(args[0], MINUS_ONE, problem));
  if (!a || !b) return undefined;
  const radius = someSquareRoot(simplified(add(square(a), square(b)), problem.context), problem.context);
  const cosine = div(a, radius);
  const isPolar = isCall(cosine, 'cos') && equal(div(b, radius), sin(cosine.args[0]));
  if (!isPolar && likelySign(a, problem.context) !== 1) return undefined;
  const angle = isPolar ? cosine.args[0] : atan(div(b, a));
  return {
    series: { at: (m) => div(mul(pow(radius, m), call(wave.fn, [mul(angle, m)])), factorial(m)), start: 0 },
    lead: ZERO,
  };
}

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
  if (!found || advance === undefined) return convolvedSequence(term, problem);
  const value = found.series.at(add(n, integer(advance)));
  const first = found.series.start - advance;
  if (advance > 0 && holdsRecord(kernel)) return undefined;
  return first > 0
    ? piecewise(ge(n, integer(first)), value, TRUE, ZERO)
    : simplest(value, expand(value, context));
}

function holdsRecord(e: Expr): boolean {
  return some(e, (node) => isCall(node, 'ztrans'));
}

/** A product of a rational function and one other factor is a convolution. */
function convolvedSequence(term: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n, context } = problem;
  const [filter, kernel] = partition(term, (factor) => isRationalIn(factor, z));
  const response =
    dependsOn(filter, z) && kernel.kind === 'call' ? rationalSequence(filter, problem) : undefined;
  const found = response && isZero(response.excess) ? kernelSeries(kernel, problem) : undefined;
  if (!response || !found || !isZero(found.lead)) return undefined;
  const k = freshSymbol('k', term, n);
  const body = mul(found.series.at(k), substitute(response.sequence, n, sub(n, k)));
  const counting = supposing(problem, member(n, domain('integer')), ge(n, ZERO)).context;
  const range = { term: body, k, from: integer(found.series.start), to: n };
  return holdsRecord(kernel)
    ? sumRecord(body, k, range.from, n)
    : definiteSum(range, { ...context, ...counting });
}

function zSequence(image: Expr, problem: Problem): Expr | undefined {
  const { x: z, y: n, context } = problem;
  const rational = rationalSequence(image, problem);
  if (rational) return add(rational.sequence, pendingInverseZ(rational.excess, z, n));
  const rooted = splitRoots(image, z, context);
  const whole = termwise(rooted, z, (term) => termSequence(term, problem));
  return (
    whole ?? termwise(expand(rooted, context, { shallow: true }), z, (term) => termSequence(term, problem))
  );
}

export const inverseZTransform: Transform = transformBy({
  method: zSequence,
  refutes: (image, f, problem) => refutesZ(f, image, problem.y, problem.x, problem),
  pending: pendingInverseZ,
});
