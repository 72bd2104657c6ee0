/** The binomial, exponential, circular and logarithmic series in 1/z, with their general coefficients. */

import {
  factorList,
  normal,
  numeratorDenominator,
  polynomialCoefficients,
  polynomialDegree,
} from '../../algebra/index.ts';
import { someSquareRoot } from '../../algebra/roots/index.ts';
import {
  add,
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
  square,
  sub,
  substitute,
  sum,
  sumsByKey,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { atan, cos, factorial, sin } from '../../functions/index.ts';
import { legendreP, nchoosek } from '../../functions/special/index.ts';
import { likelySign, type Problem } from '../problem.ts';
import { partition, scaleOf } from '../shapes.ts';
import { simplified } from '../tidy.ts';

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

/** A product of powers that comes to c*(1 - ratio/z)^exponent, or to the same in z^2. */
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
  const powers = sumsByKey(
    parts.flatMap(({ lines, exponent }) =>
      lines.map(({ ratio, multiplicity }) => [ratio, mul(multiplicity, exponent)] as const),
    ),
  );
  const isEven =
    powers.length === 2 && equal(powers[0][0], neg(powers[1][0])) && equal(powers[0][1], powers[1][1]);
  if (powers.length !== 1 && !isEven) return undefined;
  const [ratio, exponent] = [isEven ? square(powers[0][0]) : powers[0][0], powers[0][1]];
  const scale = product(parts.map((part) => pow(part.scale, part.exponent)));
  const at = (m: Expr) => {
    if (equal(exponent, neg(HALF)))
      return div(mul(nchoosek(mul(TWO, m), m), pow(ratio, m)), pow(integer(4), m));
    return looksNegative(exponent)
      ? mul(nchoosek(sub(m, add(exponent, ONE)), m), pow(ratio, m))
      : mul(nchoosek(exponent, m), pow(neg(ratio), m));
  };
  return {
    series: { at: (m) => mul(scale, isEven ? mul(parity(m, ONE), at(mul(HALF, m))) : at(m)), start: 0 },
    lead: sum(parts.map(({ degree, exponent }) => mul(degree, exponent))),
  };
}

/** The series of z^lead*kernel is that of the result, moved by its own `lead`. */
export function kernelSeries(kernel: Expr, problem: Problem): { series: Series; lead: Expr } | undefined {
  const { x: z } = problem;
  if (kernel.kind !== 'call')
    return (
      dampedWaveSeries(kernel, problem) ?? binomialSeries(kernel, problem) ?? legendreSeries(kernel, problem)
    );
  const { name } = kernel.fn;
  const whole = (at: (m: Expr) => Expr, start = 0, lead: Expr = ZERO) => ({ series: { at, start }, lead });
  if (name === 'ztrans' && !dependsOn(kernel.args[0], z)) {
    const [body, k, point] = kernel.args;
    const scale = scaleOf(point, ONE, problem);
    return scale && whole((m) => div(substitute(body, k, m), pow(scale, m)));
  }
  const ratioOfLogarithm =
    name === 'polylog' && !dependsOn(kernel.args[0], z) && scaleOf(kernel.args[1], MINUS_ONE, problem);
  if (ratioOfLogarithm) return whole((m) => div(pow(ratioOfLogarithm, m), pow(m, kernel.args[0])), 1);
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
  if (!b || name === 'exp' || !Object.hasOwn(TAYLOR, name)) return undefined;
  const odd = name.startsWith('cos') ? ZERO : ONE;
  const below = (k: Expr) => (name.startsWith('atan') ? k : factorial(k));
  const ratio = name.endsWith('h') ? square(b) : neg(square(b));
  return whole(
    (m) => div(mul(pow(b, odd), pow(ratio, m)), below(add(mul(TWO, m), odd))),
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

/** The generating function of the Legendre polynomials. */
function legendreSeries(
  kernel: Expr,
  { x: z, context }: Problem,
): { series: Series; lead: Expr } | undefined {
  const coefficients = equal(exponentOf(kernel), neg(HALF))
    ? polynomialCoefficients(baseOf(kernel), z, context)
    : undefined;
  if (coefficients?.length !== 3 || !isOne(coefficients[0]) || !isOne(coefficients[2])) return undefined;
  return { series: { at: (m) => legendreP(m, mul(neg(HALF), coefficients[1])), start: 0 }, lead: MINUS_ONE };
}
