/**
 * Contour integrals: a rational function times waves along the whole line, and functions of sine and cosine
 * over a period. Both are read off the partial fractions over the complex numbers.
 */

import { expand, polynomialCoefficients } from '../../algebra/index.ts';
import { CIRCULAR } from '../../algebra/simplify/families.ts';
import { productsToSums, toExponentials, toSineCosine } from '../../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  type Call,
  type Context,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isInteger,
  isOne,
  isRationalIn,
  isZero,
  looksNegative,
  MINUS_INFINITY,
  MINUS_ONE,
  mul,
  NAN,
  neg,
  ONE,
  PI,
  pow,
  product,
  type SymbolExpr,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  symbol,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import {
  complexParts,
  cos,
  exp,
  factorial,
  gamma,
  imag,
  log,
  real,
  refine,
  sin,
} from '../../functions/index.ts';
import { besseli, besselj, expint } from '../../functions/special/index.ts';
import { signedRoot } from '../integrate/forms.ts';
import { sumOfAll } from '../integrate/problem.ts';
import {
  callsIn,
  isCallOf,
  isRadical,
  partitionFactors,
  replaceNodes,
  slopeOf,
} from '../integrate/shapes.ts';
import { isFiniteValue, vanishes } from '../series/constants.ts';
import { polesOf } from '../sum/rational.ts';
import { checkValue } from './check.ts';
import { weightedLimit } from './fundamental.ts';
import { kernelsOf, pointsOf, roughParts } from './points.ts';
import { isBounded, isHalfLine, isWholeLine, limitAt, type Problem, realSign, signFor } from './problem.ts';
import { TRIGONOMETRIC } from './symmetry.ts';
import { withOpenRoots } from './tidy.ts';

const Z = symbol('@z');

/** e as a sum of amplitude*exp(i*phase), with one term for each phase. The amplitudes are free of exponentials. */
function wavesOf(e: Expr, x: SymbolExpr, context: Context): { amplitude: Expr; phase: Expr }[] {
  const waves = new ExprMap<Expr>();
  for (const term of termsOf(expand(e, context, { shallow: true }))) {
    const [wave, rest] = partitionFactors(term, (part) => isCall(part, 'exp') && dependsOn(part, x));
    const { constant, dependent } = splitTerms(expand(isCall(wave, 'exp') ? wave.args[0] : ZERO, context), x);
    const phase = expand(mul(neg(I), dependent), context);
    waves.set(phase, add(waves.get(phase) ?? ZERO, mul(rest, exp(constant))));
  }
  return [...waves].map(([phase, amplitude]) => ({ amplitude, phase }));
}

function frequencyOf(phase: Expr, x: SymbolExpr): Expr | undefined {
  return phase.flags & Flag.imaginary ? undefined : asLinear(phase, x)?.slope;
}

/** The poles, each with the real and imaginary parts of its place. */
function locatedPoles(e: Expr, x: SymbolExpr, context: Context) {
  const fractions = isRationalIn(e, x) ? polesOf(e, x, context) : undefined;
  const poles = fractions?.poles.map((pole) => {
    const root = transform(refine(pole.root, context.assumptions), (node) =>
      isRadical(node) &&
      node.exponent.den === 2n &&
      !(node.base.flags & Flag.imaginary) &&
      signFor(node.base, context) < 0
        ? mul(
            pow(I, mul(TWO, node.exponent)),
            refine(pow(neg(node.base), node.exponent), context.assumptions),
          )
        : undefined,
    );
    const parts =
      complexParts(root, context.assumptions) ??
      (root.flags & Flag.imaginary || isConstant(root)
        ? { re: real(root), im: imag(root) }
        : { re: root, im: ZERO });

    return { ...pole, coefficient: substitute(pole.coefficient, pole.root, root), root, ...parts };
  });
  return fractions && poles && { polynomial: fractions.polynomial, poles };
}

/** A pole on the line counts half, which gives the principal value. */
export function principalValueOnLine({ f, x, context }: Problem): Expr | undefined {
  return sumOfAll(wavesOf(toExponentials(f, [CIRCULAR]), x, context), ({ amplitude, phase }) => {
    const frequency = frequencyOf(phase, x);
    const found = frequency && locatedPoles(amplitude, x, context);
    if (!found || !isZero(found.polynomial)) return undefined;
    const turning = signFor(frequency, context);
    const residues = found.poles.map(({ coefficient, root, power, im }) => {
      const residue = div(
        mul(coefficient, power > 1 ? pow(mul(I, frequency), integer(power - 1)) : ONE),
        gamma(integer(power)),
      );
      return mul(
        integer(turning + signFor(im, context)),
        PI,
        I,
        residue,
        exp(expand(mul(I, frequency, root), context)),
      );
    });
    return sum(residues);
  });
}

export function byJordanLemma(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  if (isHalfLine(problem) && equal(substitute(f, x, neg(x)), f)) {
    const whole = byJordanLemma({ ...problem, from: MINUS_INFINITY });
    return whole && mul(HALF, whole);
  }
  if (
    !isWholeLine(problem) ||
    !kernelsOf(f, x).every((part) => equal(part, x) || isCallOf(part, ['sin', 'cos', 'exp']))
  )
    return undefined;
  const hasLimit = (point: Expr) => isFiniteValue(limitAt(f, x, point, 'right', context) ?? NAN);
  if (!pointsOf(roughParts(f, x), problem)?.every(hasLimit)) return undefined;
  const steady = wavesOf(toExponentials(f, [CIRCULAR]), x, context).find(({ phase }) => isZero(phase));
  if (steady && !isZero(weightedLimit({ ...problem, f: steady.amplitude }, 'left') ?? NAN)) return undefined;
  return principalValueOnLine(problem);
}

/** A rational function times a decaying exponential, perhaps with waves, over (0, Inf): an expint for each pole. */
export function byExponentialIntegrals(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  if (!isHalfLine(problem) || callsIn(f, x, ['exp']).length === 0) return undefined;
  const value = sumOfAll(wavesOf(toExponentials(f, [CIRCULAR]), x, context), ({ amplitude, phase }) => {
    const rate = asLinear(expand(mul(neg(I), phase), context), x)?.slope;
    const found = rate && realSign(rate, context) > 0 ? locatedPoles(amplitude, x, context) : undefined;
    if (!rate || !found || found.poles.length === 0 || found.poles.some(({ root }) => isZero(root)))
      return undefined;
    const parts = found.poles.map(({ coefficient, root, power }) => {
      const z = expand(neg(mul(rate, root)), context);
      return mul(coefficient, pow(neg(root), integer(1 - power)), exp(z), expint(integer(power), z));
    });
    const rest = problem.solve(mul(found.polynomial, exp(neg(mul(rate, x)))));
    return rest && add(rest, ...parts);
  });
  return value && checkValue(value, problem, context) === 'agree' ? value : undefined;
}

/** The integrand over one period, rescaled to an angle from 0 to 2*pi. An even one may be given half of that. */
function overCircle(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  const slopes = callsIn(f, x, [...TRIGONOMETRIC, 'exp']).flatMap(({ fn, args }) => {
    const slope = slopeOf(args[0], x);
    return slope ? [fn.name === 'exp' ? mul(neg(I), slope) : slope] : [];
  });
  if (!isBounded(problem) || slopes.length === 0) return undefined;
  const unit = div(mul(TWO, PI), sub(to, from));
  const fits = (each: Expr) =>
    slopes.every((slope) => isInteger(expand(div(slope, each), context), context.assumptions));
  const isEven = isZero(from) && equal(substitute(f, x, neg(x)), f);
  const frequency = [unit, ...(isEven ? [mul(HALF, unit)] : [])].find(fits);
  return frequency && substitute(f, x, div(x, frequency));
}

/** The mean over a period is the constant term of the Laurent series in z = exp(i*x). */
export function byUnitCircle(problem: Problem): Expr | undefined {
  const { x, from, to, context } = problem;
  const f = overCircle(problem);
  if (!f) return undefined;
  const inZ = (e: Expr) =>
    replaceNodes(e, (node) => {
      const line = isCall(node, 'exp') ? asLinear(node.args[0], x) : undefined;
      return line && mul(exp(line.intercept), pow(Z, expand(mul(neg(I), line.slope), context)));
    });
  const isDivisor = (part: Expr) => dependsOn(part, x) && looksNegative(exponentOf(part));
  const [divisor, rest] = partitionFactors(toSineCosine(f), isDivisor);
  const below = inZ(toExponentials(divisor, [CIRCULAR]));
  const above = replaceNodes(rest, (node) =>
    isCallOf(node, ['sin', 'cos']) ? outerExponentials(node) : isCall(node, 'exp') ? node : undefined,
  );
  const mean = sumOfAll(wavesOf(above, x, context), ({ amplitude, phase }) => {
    if (dependsOn(amplitude, x) || dependsOn(below, x)) return undefined;
    const n = frequencyOf(phase, x);
    const value = n
      ? laurentCoefficient(below, neg(n), context)
      : isOne(below)
        ? besselMean(phase, x, context)
        : undefined;
    return value && mul(amplitude, value);
  });
  const value = mean && mul(sub(to, from), mean);
  return value && checkValue(value, problem, context) === 'agree' ? value : undefined;
}

/** Jensen's formula: the mean of log(a + b*cos(x) + c*sin(x)) over a period. */
export function byJensenFormula(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  if (!isCall(f, 'log') || callsIn(f, x, ['sin', 'cos']).length === 0) return undefined;
  const inner = overCircle({ ...problem, f: expand(productsToSums(f.args[0], context), context) });
  if (!inner) return undefined;
  const { constant: a, dependent } = splitTerms(inner, x);
  const [b, c] = [cos(x), sin(x)].map(
    (wave) => polynomialCoefficients(dependent, wave, context)?.[1] ?? ZERO,
  );
  if (!vanishes(sub(dependent, add(mul(b, cos(x)), mul(c, sin(x)))), context) || dependsOn(add(b, c), x))
    return undefined;
  const gap = expand(sub(square(a), add(square(b), square(c))), context);
  if (signFor(a, context) <= 0 || signFor(gap, context) < 0) return undefined;
  return mul(sub(to, from), log(mul(HALF, add(a, withOpenRoots(sqrt(gap), context)))));
}

function outerExponentials({ fn, args: [u] }: Call): Expr {
  const [forward, backward] = [exp(mul(I, u)), exp(neg(mul(I, u)))];
  return fn.name === 'sin' ? div(sub(forward, backward), mul(TWO, I)) : div(add(forward, backward), TWO);
}

/** The coefficient of z^n in the series that converges on the unit circle. */
function laurentCoefficient(e: Expr, n: Expr, context: Context): Expr | undefined {
  const found = locatedPoles(isConstant(n) ? div(e, pow(Z, n)) : e, Z, context);
  const index = isConstant(n) ? ZERO : n;
  const isAhead = signFor(index, context) >= 0;
  if (
    !found ||
    (!isZero(index) && (dependsOn(found.polynomial, Z) || found.poles.some(({ root }) => isZero(root))))
  )
    return undefined;
  const parts = sumOfAll(found.poles, ({ coefficient, root, power, re, im }) => {
    const side = signFor(expand(add(square(re), square(im), MINUS_ONE), context), context);
    if (side === 0) return undefined;
    if (side > 0 !== isAhead) return ZERO;
    const choices = product(
      Array.from({ length: power - 1 }, (_, j) => div(add(index, integer(j + 1)), integer(j + 1))),
    );
    return mul(
      integer(side * (-1) ** power),
      coefficient,
      choices,
      pow(root, neg(add(index, integer(power)))),
    );
  });
  return parts && add(parts, isZero(index) ? substitute(found.polynomial, Z, ZERO) : ZERO);
}

/** The mean of exp(i*(n*x + a*cos(m*x) + b*sin(m*x))), by the generating function of Bessel's functions. */
function besselMean(phase: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const angle = callsIn(phase, x, ['sin', 'cos'])[0]?.args[0];
  const m = angle && slopeOf(angle, x);
  if (!m || !equal(angle, mul(m, x))) return undefined;
  const [a, b] = [cos(angle), sin(angle)].map(
    (wave) => polynomialCoefficients(phase, wave, context)?.[1] ?? ZERO,
  );
  const slope = asLinear(expand(sub(phase, add(mul(a, cos(angle)), mul(b, sin(angle)))), context), x)?.slope;
  if (!slope || dependsOn(a, x) || dependsOn(b, x)) return undefined;
  const n = div(slope, m);
  if (!isInteger(n, context.assumptions)) return isConstant(n) ? ZERO : undefined;
  const turn = looksNegative(n) ? MINUS_ONE : ONE;
  const [count, lean] = [mul(turn, n), expand(sub(mul(I, a), mul(turn, b)), context)];
  const squared = expand(add(square(a), square(b)), context);
  if (isZero(squared)) return isZero(count) ? ONE : div(pow(mul(HALF, lean), count), factorial(count));
  const { root, isNegative } = signedRoot(squared, 2, context);
  return mul(pow(div(lean, root), count), (isNegative ? besseli : besselj)(count, root));
}
