/**
 * Powers, logarithms, exponentials and sines of series. Each function obeys a linear differential equation,
 * which under the operator w*d/dw gives every coefficient from the earlier ones in one sum (J. C. P. Miller's
 * recurrence; Knuth, The Art of Computer Programming, section 4.7).
 */

import { expand } from '../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  call,
  children,
  div,
  type Expr,
  I,
  integer,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  reciprocal,
  sub,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { exp, imag, real, refineNode } from '../../functions/index.ts';
import { decidedSign, isVisiblyComplex, knownSign } from './constants.ts';
import {
  addExponents,
  compareExponents,
  type Exponent,
  fromExponent,
  lowerExponent,
  negateExponent,
  scaleExponent,
  toExponent,
} from './exponent.ts';
import {
  addSeries,
  isBeyond,
  isExactlyZero,
  mapCoefficients,
  monomial,
  multiplySeries,
  NoSeries,
  type Row,
  type Scale,
  type Series,
  scaleSeries,
  signOfSeries,
  splitAtConstant,
  sumOfProducts,
  type Term,
  valuation,
  withTrueLead,
} from './series.ts';

/** A term of the argument, and an earlier stage. */
interface Pair {
  readonly index: number;
  readonly position: number;
}

/** One exponent of the result, and the pairs whose exponents add up to it. */
interface Stage {
  readonly exponent: Exponent;
  readonly pairs: readonly Pair[];
}

/** The sums of the exponents of a small series, from 0 up, merged as Hamming's numbers are. */
function stagesOf(small: Series, scale: Scale): { stages: Stage[]; order: Exponent } {
  const { context } = scale;
  const stages: Stage[] = [{ exponent: 0, pairs: [] }];
  const positions = small.terms.map(() => 0);
  const next = small.terms.map((term) => term.exponent);
  for (;;) {
    context.budget.tick(1 + positions.length / 4);
    let exponent = small.order;
    for (const candidate of next) exponent = lowerExponent(exponent, candidate, context);
    const isPast = compareExponents(exponent, small.order, context) >= 0;
    if (isPast || isBeyond(exponent, stages.length, 0, scale)) return { stages, order: exponent };
    const pairs: Pair[] = [];
    stages.push({ exponent, pairs });
    for (let j = 0; j < next.length; j++) {
      if (compareExponents(next[j], exponent, context) !== 0) continue;
      pairs.push({ index: j, position: positions[j]++ });
      next[j] = addExponents(small.terms[j].exponent, stages[positions[j]].exponent);
    }
  }
}

/** The sum over a stage of weight*earlier coefficient, where each term of the argument has its weight. */
function convolution(stage: Stage, weights: readonly Expr[], earlier: readonly Expr[], scale: Scale): Expr {
  const rows: Row[] = [];
  for (const { index, position } of stage.pairs) {
    if (earlier[position] !== ZERO) rows.push([weights[index], earlier[position]]);
  }
  return rows.length === 0 ? ZERO : sumOfProducts(rows, scale.context);
}

/** The coefficient of f, where w*f' is the weights' series times the earlier one. */
function advance(stage: Stage, weights: readonly Expr[], earlier: readonly Expr[], scale: Scale): Expr {
  return div(convolution(stage, weights, earlier, scale), fromExponent(stage.exponent));
}

function assembled(stages: readonly Stage[], coefficients: readonly Expr[], order: Exponent): Series {
  const terms = stages.map(({ exponent }, k) => ({ exponent, coefficient: coefficients[k] }));
  return { terms: terms.filter(({ coefficient }) => !isZero(coefficient)), order };
}

const ownExponent = (term: Term) => fromExponent(term.exponent);
/** The coefficient in w times the derivative. */
const slopeOf = (term: Term) => mul(ownExponent(term), term.coefficient);

export function expOfSmall(small: Series, scale: Scale): Series {
  const { stages, order } = stagesOf(small, scale);
  const values: Expr[] = [ONE];
  const slopes = small.terms.map(slopeOf);
  for (const stage of stages.slice(1)) values.push(advance(stage, slopes, values, scale));
  return assembled(stages, values, order);
}

/** The sine and cosine of a small series, or with `isHyperbolic` its sinh and cosh. */
export function sineAndCosine(small: Series, isHyperbolic: boolean, scale: Scale): [Series, Series] {
  const { stages, order } = stagesOf(small, scale);
  const [sines, cosines]: Expr[][] = [[ZERO], [ONE]];
  const slopes = small.terms.map(slopeOf);
  for (const stage of stages.slice(1)) {
    const slope = advance(stage, slopes, sines, scale);
    sines.push(advance(stage, slopes, cosines, scale));
    cosines.push(isHyperbolic ? slope : neg(slope));
  }
  return [assembled(stages, sines, order), assembled(stages, cosines, order)];
}

/** (1 + small)^exponent. */
function binomialSeries(small: Series, exponent: Expr, scale: Scale): Series {
  const { stages, order } = stagesOf(small, scale);
  const values: Expr[] = [ONE];
  const raised = add(exponent, ONE);
  const opposites = small.terms.map(({ coefficient }) => neg(coefficient));
  const slopes = small.terms.map((term) => mul(raised, slopeOf(term)));
  for (const stage of stages.slice(1)) {
    const plain = convolution(stage, opposites, values, scale);
    values.push(
      isZero(raised)
        ? plain
        : sumOfProducts([[plain], [advance(stage, slopes, values, scale)]], scale.context),
    );
  }
  return assembled(stages, values, order);
}

/** A series as lead*(1 + small). */
function factorLead(series: Series): { lead: Term; small: Series } {
  const [lead, ...rest] = series.terms;
  const tail = { terms: rest, order: series.order };
  return { lead, small: scaleSeries(tail, reciprocal(lead.coefficient), negateExponent(lead.exponent)) };
}

/** Whether a series that begins on the negative real axis comes to it from below. */
function isBelowCut(series: Series, scale: Scale): boolean {
  const [lead, ...rest] = series.terms;
  if (!rest.some(({ coefficient }) => isVisiblyComplex(coefficient))) return false;
  if (!scale.isReal(lead.coefficient)) return false;
  if (knownSign(scale.direction(lead.coefficient), scale.context) !== -1) return false;
  const height = mapCoefficients(series, ({ coefficient }) => partsOfCoefficient(coefficient, scale).im);
  return signOfSeries(height, scale) < 0;
}

/** The real and imaginary parts of a coefficient. */
export function partsOfCoefficient(
  coefficient: Expr,
  scale: Pick<Scale, 'isReal' | 'context'>,
): { re: Expr; im: Expr } {
  if (scale.isReal(coefficient)) return { re: coefficient, im: ZERO };
  const { assumptions } = scale.context;
  const expanded = expand(coefficient, scale.context, { shallow: true });
  const parts = termsOf(expanded).map((term) => {
    const factors = term.kind === 'product' ? children(term) : [term];
    const size = product(factors.filter((each) => scale.isReal(each)));
    const phase = product(factors.filter((each) => !scale.isReal(each)));
    return [real, imag].map(({ fn }) => mul(size, call(fn, [phase], assumptions)));
  });
  return { re: sum(parts.map(([re]) => re)), im: sum(parts.map(([, im]) => im)) };
}

function wholePower(series: Series, exponent: number, scale: Scale): Series {
  if (exponent === 1) return series;
  const half = wholePower(series, Math.floor(exponent / 2), scale);
  const squared = multiplySeries(half, half, scale);
  return exponent % 2 ? multiplySeries(squared, series, scale) : squared;
}

/** The principal power, for an exponent that does not vary. */
export function powerSeries(given: Series, exponent: Expr, scale: Scale): Series {
  const whole = asSmallInteger(exponent);
  if (whole !== undefined && whole > 0) return wholePower(given, whole, scale);
  const series = withTrueLead(given, scale);
  if (isExactlyZero(series)) {
    if (decidedSign(exponent, scale.context) > 0) return series;
    throw new NoSeries('it divides by zero');
  }
  const { lead, small } = factorLead(series);
  const turn =
    whole === undefined && isBelowCut(series, scale) ? exp(mul(integer(-2), PI, I, exponent)) : ONE;
  const size = refineNode(pow(lead.coefficient, exponent), scale.context.assumptions);
  const shift = scaleExponent(lead.exponent, exponent, scale.context);
  return scaleSeries(binomialSeries(small, exponent, scale), mul(turn, size), shift);
}

export function divideSeries(a: Series, b: Series, scale: Scale): Series {
  return multiplySeries(a, powerSeries(b, MINUS_ONE, scale), scale);
}

export function logSeries(given: Series, scale: Scale): Series {
  const series = withTrueLead(given, scale);
  if (isExactlyZero(series)) throw new NoSeries('it takes the logarithm of zero');
  const { lead, small } = factorLead(series);
  const turn = isBelowCut(series, scale) ? mul(integer(-2), PI, I) : ZERO;
  const constant = add(scale.logarithmOf(lead.coefficient), mul(ownExponent(lead), scale.logarithm), turn);
  const slope = mapCoefficients(small, slopeOf);
  const ratio = multiplySeries(slope, binomialSeries(small, MINUS_ONE, scale), scale);
  const rest = mapCoefficients(ratio, (term) => div(term.coefficient, ownExponent(term)));
  return addSeries([monomial(constant, 0), rest], scale);
}

export function expSeries(series: Series, scale: Scale): Series {
  const parts = splitAtConstant(series, scale);
  if (!parts) throw new NoSeries('an exponential has an essential singularity there');
  const growth = scale.growth(parts.constant);
  const rest = isZero(growth) ? parts.constant : sub(parts.constant, mul(growth, scale.logarithm));
  const size = exp(isZero(growth) ? rest : expand(rest, scale.context, { shallow: true }));
  return scaleSeries(expOfSmall(parts.small, scale), size, toExponent(growth));
}

/** The power series with these coefficients, at a small series. It asks for each coefficient once, in order. */
export function composeSeries(coefficientAt: (k: number) => Expr, small: Series, scale: Scale): Series {
  const { context } = scale;
  const pieces = [monomial(coefficientAt(0), 0)];
  const step = valuation(small);
  if (step === Infinity) return pieces[0];
  let power = small;
  for (let k = 1; ; k++) {
    const exponent = scaleExponent(step, integer(k), context);
    if (isBeyond(exponent, k, 0, scale)) return addSeries([...pieces, { terms: [], order: exponent }], scale);
    if (k > 1) power = multiplySeries(power, small, scale);
    pieces.push(scaleSeries(power, coefficientAt(k)));
  }
}
