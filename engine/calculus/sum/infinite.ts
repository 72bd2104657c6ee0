/** Sums to infinity. */

import { expand, factor, polynomialGcd } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  call,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  Flag,
  factorsOf,
  findAll,
  I,
  INFINITY,
  integer,
  isCall,
  isPositive,
  looksNegative,
  mul,
  NAN,
  neg,
  ONE,
  PI,
  pow,
  product,
  quietly,
  rational,
  released,
  type SymbolExpr,
  splitFactors,
  sub,
  substitute,
  sum,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { abs, assuming, cos, exp, imag, le, log, refine, sin } from '../../functions/index.ts';
import { combineGammas, findLimit } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { antidifference, byParts } from './antidifference.ts';
import { anyRoot, valueAt } from './closed-form.ts';
import { type Conditional, convergenceOf, divergenceOf, isBelow } from './convergence.ts';
import { eulerSum, fourierSum, zetaSum } from './dirichlet.ts';
import { attempt } from './finite.ts';
import { rationalPowerSeries } from './lerch.ts';
import { sumAsHypergeom, sumByTable } from './power-series.ts';
import { infiniteRationalProduct } from './product.ts';
import type { Summation } from './range.ts';
import { wholePoles } from './rational.ts';
import { asHypergeometric, type Family, familiesOf, shifted } from './term.ts';
import { asWave, formalRealPart, linearized, waveAntidifference, waveByPowers } from './waves.ts';

export function infiniteSum(range: Summation, context: Context): Conditional | undefined {
  const { k, from } = range;
  const term = linearized(range.term, k, context);
  const { families, others } = familiesOf(shifted(term, k, from), k, context);
  const unshifted = others.map((other) => shifted(other, k, neg(from)));
  const telescoped =
    others.length > 0 ? attempt(context, () => byLimit({ ...range, term }, context)) : undefined;
  if (telescoped) return telescoped;
  const pieces = [
    ...families.map((family) => attempt(context, () => familySum(family, k, context))),
    ...unshifted.map((other) => otherSum({ ...range, term: other }, context)),
  ];
  const total = pieces.every((piece) => piece !== undefined) ? joined(pieces) : undefined;
  const divergence = total ? undefined : attempt(context, () => divergenceOf(range.term, k, context));
  return total ?? (divergence && { value: divergence, conditions: [] });
}

/** Undefined where two parts diverge in ways that might cancel. */
function joined(pieces: readonly Conditional[]): Conditional | undefined {
  const value = sum(pieces.map((piece) => piece.value));
  if (value === NAN && pieces.filter((piece) => !isFiniteValue(piece.value)).length > 1) return undefined;
  const conditional = pieces.filter(({ conditions }) => conditions.some((condition) => condition !== TRUE));
  const infinite = conditional.length === 1 && isFiniteValue(value) ? conditional[0].infinite : undefined;
  const unbounded = pieces.find((piece) => !isFiniteValue(piece.value))?.value;
  return {
    isPartial: conditional.some((piece) => piece.isPartial),
    value: unbounded ?? value,
    conditions: distinct(conditional.flatMap(({ conditions }) => conditions)),
    infinite,
  };
}

function byLimit({ term, k, from }: Summation, context: Context): Conditional | undefined {
  const summed = antidifference(term, k, context);
  const far = summed && findLimit(summed, k, INFINITY, undefined, quietly(context));
  if (!summed || !far || far === NAN) return undefined;
  return { value: isFiniteValue(far) ? sub(far, valueAt(summed, k, from, context)) : far, conditions: [] };
}

/** The sum from k = 0. */
function familySum(family: Family, k: SymbolExpr, context: Context): Conditional | undefined {
  const convergence = convergenceOf(family, k, context);
  const poles = wholePoles(released(factor(family.rational, context)), k, context);
  if (!convergence || poles.some(({ num }) => num >= 0n)) return undefined;
  if (convergence.divergence) return { value: convergence.divergence, conditions: [] };
  const value =
    family.risings.length === 0
      ? rationalPowerSeries(family, k, context)
      : (sumByTable(family, k, convergence.isOnRim, context) ?? bySections(family, k, context));
  const found = value ?? sumAsHypergeom(family, k, context);
  return found && { ...convergence, value: found };
}

/** A term such as x^(3*k)/factorial(3*k) is every m-th term of a known series, which roots of unity pick out. */
function bySections(family: Family, k: SymbolExpr, context: Context): Expr | undefined {
  const term = combineGammas(mul(family.rational, family.shape), context, k);
  const slopes = findAll(term, (node) => isCall(node, 'gamma') && dependsOn(node, k)).map(
    (node) => asLinear(children(node)[0], k)?.slope ?? ONE,
  );
  const m = asSmallInteger(polynomialGcd(slopes, context)) ?? 1;
  if (m < 2 || m > 8) return undefined;
  const geometric = product(
    factorsOf(term).filter((part) => isCall(part, 'exp') || !dependsOn(baseOf(part), k)),
  );
  const [outer, y] = [asHypergeometric(geometric, k), symbol('#base')];
  const whole = asHypergeometric(mul(substitute(div(term, geometric), k, div(k, integer(m))), pow(y, k)), k);
  const series = whole && sumByTable(whole, k, false, context);
  if (!outer || !series) return undefined;
  const isNegative = looksNegative(outer.base);
  const root = anyRoot(isNegative ? neg(outer.base) : outer.base, m);
  // The values come in conjugate pairs when the parameters are real, and the formula then holds for all.
  const isRealFormula = !((series.flags | root.flags) & Flag.imaginary);
  const sections = Array.from({ length: m }, (_, j) => {
    const angle = mul(PI, rational(2 * j + Number(isNegative), m));
    return substitute(series, y, expand(mul(root, add(cos(angle), mul(I, sin(angle)))), context));
  });
  const parts = sections.map((section) => (isRealFormula ? formalRealPart(section, context) : undefined));
  const total = sum(parts.every((part) => part !== undefined) ? parts : sections);
  return div(mul(outer.constant, refine(total, context.assumptions)), integer(m));
}

function otherSum(range: Summation, context: Context): Conditional | undefined {
  const plainSum = (inner: Summation) => infiniteSum(inner, context);
  const methods = [
    zetaSum,
    fourierSum,
    () => eulerSum(range, plainSum, context),
    waveSum,
    sumByParts,
    logarithmicSum,
  ];
  for (const method of methods) {
    const found = attempt(context, () => method(range, context));
    if (found) return found;
  }
  return undefined;
}

/** A hypergeometric term times a wave is the mean of two hypergeometric series. */
function waveSum({ term, k, from }: Summation, context: Context): Conditional | undefined {
  const wave = asWave(term, k);
  const size = wave && asHypergeometric(wave.size, k);
  const convergence = size && convergenceOf(size, k, context);
  if (!wave || !size || !convergence || convergence.divergence || convergence.isOnRim) return undefined;
  const isEntire = size.risings.reduce((total, { power }) => total + power, 0) < 0;
  const swell = exp(abs(call(imag.fn, [wave.step], context.assumptions)));
  const conditions = isEntire ? [] : [isBelow(mul(abs(size.base), swell), ONE, context)];
  const summed = waveAntidifference(wave, k, context);
  const sumOf = (inner: Expr) =>
    familySum(familiesOf(shifted(inner, k, from), k, context).families[0], k, context)?.value;
  const value = summed ? neg(substitute(summed, k, from)) : waveByPowers(wave, k, sumOf, context);
  return value && { value, conditions };
}

/** The logarithm of a product of positive factors. */
function logarithmicSum(range: Summation, context: Context): Conditional | undefined {
  const { constant, dependent } = splitFactors(range.term, range.k);
  const late = assuming(context.assumptions, le(range.from, range.k));
  if (!isCall(dependent, 'log') || !isPositive(dependent.args[0], late)) return undefined;
  const whole = infiniteRationalProduct({ ...range, term: dependent.args[0] }, context);
  return whole && { value: mul(constant, log(whole)), conditions: [] };
}

/** Harmonic numbers grow so slowly that the boundary term vanishes wherever the other factor's series converges. */
function sumByParts(range: Summation, context: Context): Conditional | undefined {
  const { term, k, from } = range;
  const parts = byParts(term, k, context);
  const rest = parts && infiniteSum({ ...range, term: parts.rest }, context);
  if (!parts || !rest || !isFiniteValue(rest.value)) return undefined;
  const isSlow = (part: Expr) => isCall(baseOf(part), 'harmonic') || isCall(baseOf(part), 'psi');
  const fast = asHypergeometric(div(term, product(factorsOf(term).filter(isSlow))), k);
  const convergence = fast && convergenceOf(fast, k, context);
  if (!convergence || convergence.divergence) return undefined;
  const far = convergence.isOnRim
    ? findLimit(parts.boundary, k, INFINITY, undefined, quietly(context))
    : ZERO;
  if (!far || !isFiniteValue(far)) return undefined;
  return {
    value: sub(far, add(valueAt(parts.boundary, k, from, context), rest.value)),
    conditions: convergence.conditions,
  };
}
