/** Infinite sums that are not hypergeometric: zeta functions, Euler's sums, and Fourier series. */

import { expand, normal } from '../../algebra/index.ts';
import { resolveByValue } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  FALSE,
  Flag,
  factorsOf,
  HALF,
  integer,
  isCall,
  isOne,
  isPositive,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  quietly,
  rational,
  reciprocal,
  square,
  sub,
  sum,
  symbol,
  TWO,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { abs, cos, differentiateTimes, factorial, floor, log, lt, sin } from '../../functions/index.ts';
import { bernoulli, harmonic, hurwitzZeta, polylog, zeta } from '../../functions/special/index.ts';
import { valueAt } from './closed-form.ts';
import { type Conditional, convergenceOf, isBelow } from './convergence.ts';
import { rise } from './polygamma.ts';
import { type Summation, termByTerm } from './range.ts';
import { polesOf } from './rational.ts';
import { asHypergeometric } from './term.ts';
import { asWave } from './waves.ts';

const always = (value: Expr): Conditional => ({ value, conditions: [] });

/** (a*k + b)^-s, perhaps with alternating signs, a factor z^k, or a power of log(k). */
export function zetaSum({ term, k, from }: Summation, context: Context): Conditional | undefined {
  const powers = factorsOf(term).filter((part) => dependsOn(baseOf(part), k) && asLinear(baseOf(part), k));
  const logarithm = factorsOf(term).find((part) => isCall(baseOf(part), 'log') && dependsOn(part, k)) ?? ONE;
  const [power] = powers;
  const line =
    powers.length === 1 && !dependsOn(exponentOf(power), k) ? asLinear(baseOf(power), k) : undefined;
  const rest = line && asHypergeometric(div(term, mul(power, logarithm)), k);
  if (!line || !rest || rest.risings.length > 0 || dependsOn(rest.rational, k)) return undefined;
  const [s, start] = [neg(exponentOf(power)), add(from, div(line.intercept, line.slope))];
  if (![line.slope, start].every((e) => isPositive(e, context.assumptions))) return undefined;
  const order = isOne(logarithm)
    ? 0
    : equal(baseOf(logarithm), log(baseOf(power)))
      ? asSmallInteger(exponentOf(logarithm))
      : -1;
  if (order === undefined || order < 0 || order > 6) return undefined;
  const t = symbol('#exponent');
  const size = mul(rest.constant, rest.rational, pow(rest.base, from));
  const plain = lerchSum(rest.base, t, start);
  if (!plain) return undefined;
  const derivative = differentiateTimes(mul(pow(line.slope, neg(t)), plain), t, order, quietly(context));
  const isLevel = isOne(rest.base);
  const isOnRim = isLevel || equal(rest.base, MINUS_ONE);
  const condition = isOnRim
    ? isBelow(neg(s), isLevel ? MINUS_ONE : ZERO, context)
    : isBelow(abs(rest.base), ONE, context);
  if (condition === FALSE) return undefined;
  const value = mul(size, order % 2 ? MINUS_ONE : ONE, valueAt(derivative, t, s, context));
  return { value, conditions: [condition] };
}

/** The sum of z^j/(j + start)^s from j = 0. */
function lerchSum(z: Expr, s: Expr, start: Expr): Expr | undefined {
  if (isOne(z)) return hurwitzZeta(s, start);
  const count = asSmallInteger(start);
  if (count && count <= 200) {
    const head = Array.from({ length: count - 1 }, (_, j) =>
      div(pow(z, integer(j + 1)), pow(integer(j + 1), s)),
    );
    return div(sub(polylog(s, z), sum(head)), pow(z, start));
  }
  if (!equal(z, MINUS_ONE)) return undefined;
  return mul(
    pow(TWO, neg(s)),
    sub(hurwitzZeta(s, mul(HALF, start)), hurwitzZeta(s, mul(HALF, add(start, ONE)))),
  );
}

/** The sum of harmonic(k)*z^k/k^m from k = 1: Euler's formula at z = 1, and the generating function for m = 1. */
function harmonicSeries(z: Expr, m: number): Expr | undefined {
  const at = (n: number) => zeta(integer(n));
  if (m === 1 && !isOne(z)) return add(polylog(TWO, z), mul(HALF, square(log(sub(ONE, z)))));
  if (m === 2 && equal(z, MINUS_ONE)) return mul(rational(-5, 8), at(3));
  if (m === 2 && equal(z, HALF)) return sub(at(3), mul(HALF, at(2), log(TWO)));
  if (m < 2 || !isOne(z)) return undefined;
  const pairs = Array.from({ length: m - 2 }, (_, j) => mul(at(m - j - 1), at(j + 2)));
  return mul(HALF, sub(mul(integer(m + 2), at(m + 1)), sum(pairs)));
}

/** harmonic(k + h)*z^k/(k + c)^m, for whole h and c. `plainSum` sums what moving the harmonic number leaves. */
export function eulerSum(
  range: Summation,
  plainSum: (range: Summation) => Conditional | undefined,
  context: Context,
): Conditional | undefined {
  const { term, k, from } = range;
  const number = factorsOf(term).find((part) => isCall(part, 'harmonic'));
  const rest = number && asHypergeometric(div(term, number), k);
  const poles = rest?.risings.length === 0 ? polesOf(rest.rational, k, context) : undefined;
  if (!number || !rest || !poles || !isZero(poles.polynomial)) return undefined;
  const steep = poles.poles.find(({ power }) => power > 1);
  if (poles.poles.length > 1) {
    if (!steep) return undefined;
    const fraction = div(steep.coefficient, pow(sub(k, steep.root), integer(steep.power)));
    const [first, others] = [fraction, normal(sub(rest.rational, fraction), context)].map((part) =>
      plainSum({ ...range, term: mul(div(term, rest.rational), part) }),
    );
    return first && others && { value: add(first.value, others.value), conditions: others.conditions };
  }
  const [{ coefficient, root, power }] = poles.poles;
  const index = sub(k, root);
  const [gap, first] = [sub(children(number)[0], index), sub(from, root)].map(asSmallInteger);
  const whole = harmonicSeries(rest.base, power);
  if (gap === undefined || !first || first < 1 || first > 200 || Math.abs(gap) > 200 || !whole)
    return undefined;
  const head = termByTerm(
    { ...range, term: div(mul(harmonic(k), pow(rest.base, k)), pow(k, integer(power))), from: ONE },
    first - 1,
    sum,
  );
  const extra =
    gap === 0
      ? always(ZERO)
      : plainSum({ ...range, term: mul(div(term, number), rise(0, add(index, ONE), gap)) });
  const convergence = convergenceOf(rest, k, context);
  if (!extra || !convergence || convergence.divergence) return undefined;
  const size = mul(rest.constant, coefficient, pow(rest.base, root));
  return { value: add(mul(size, sub(whole, head)), extra.value), conditions: convergence.conditions };
}

/** cos(j*t)/j^m for even m, and sin(j*t)/j^m for odd m, sum to Bernoulli polynomials (DLMF 24.8). */
function clausen(isSine: boolean, m: number, t: Expr, context: Context): Conditional | undefined {
  const turns = resolveByValue(floor(div(t, mul(TWO, PI))), context);
  const isKnown = isWholeNumber(turns);
  const centre = termsOf(t).some((part) => equal(part, PI)) ? PI : ZERO;
  const angle = isKnown ? sub(t, mul(TWO, PI, turns)) : t;
  const conditions = isKnown
    ? []
    : [lt(neg(centre), sub(t, centre)), lt(sub(t, centre), sub(mul(TWO, PI), centre))];
  if (m === 1 && !isSine)
    return { value: neg(log(mul(TWO, sin(expand(mul(HALF, angle), context))))), conditions };
  if (isSine !== (m % 2 === 1) || isZero(angle)) return undefined;
  const size = div(pow(mul(TWO, PI), integer(m)), mul(integer(m % 4 < 2 ? -2 : 2), factorial(integer(m))));
  return { value: expand(mul(size, bernoulli(integer(m), div(angle, mul(TWO, PI)))), context), conditions };
}

/** A wave over a power of k, or of 2*k + 1, with or without alternating signs. */
export function fourierSum({ term, k, from }: Summation, context: Context): Conditional | undefined {
  const wave = asWave(term, k);
  const rest = wave && asHypergeometric(wave.size, k);
  const poles = rest?.risings.length === 0 ? polesOf(rest.rational, k, context) : undefined;
  if (
    !wave ||
    !rest ||
    poles?.poles.length !== 1 ||
    !isZero(poles.polynomial) ||
    wave.step.flags & Flag.imaginary
  )
    return undefined;
  const [{ coefficient, root, power }] = poles.poles;
  const isAlternating = equal(rest.base, MINUS_ONE);
  if (root.kind !== 'rational' || root.den > 2n || !(isAlternating || isOne(rest.base))) return undefined;
  // In terms of j = stride*(k - root), which runs over all whole numbers or over the odd ones.
  const stride = integer(root.den);
  const turn = isAlternating ? PI : ZERO;
  const t = expand(div(add(wave.step, turn), stride), context);
  const phase = expand(add(wave.phase, mul(root, add(wave.step, turn))), context);
  const isSine = wave.wave.fn.name === 'sin';
  const weights = isSine ? [sin(phase), cos(phase)] : [cos(phase), neg(sin(phase))];
  const pieces: Conditional[] = [];
  for (const [place, weight] of weights.entries()) {
    for (const times of isZero(weight) ? [] : root.den === 1n ? [1] : [1, 2]) {
      const piece = clausen(place === 1, power, mul(integer(times), t), context);
      if (!piece) return undefined;
      const share = times === 1 ? ONE : neg(pow(TWO, integer(-power)));
      pieces.push({ ...piece, value: mul(weight, share, piece.value) });
    }
  }
  const first = add(root, reciprocal(stride));
  const skipped = asSmallInteger(sub(from, first));
  if (skipped === undefined || skipped < 0) return undefined;
  const whole = mul(
    rest.constant,
    coefficient,
    pow(stride, integer(power)),
    sum(pieces.map(({ value }) => value)),
  );
  const head = termByTerm({ term, k, from: first, to: from }, skipped, sum, context.budget);
  return { value: sub(whole, head), conditions: pieces.at(-1)?.conditions ?? [], isPartial: true };
}
