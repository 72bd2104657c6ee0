/** Functions that are defined by cases. Close to the point one case holds, and the series shows which. */

import {
  add,
  type Call,
  call,
  div,
  type Expr,
  Flag,
  HALF,
  I,
  integer,
  isInteger,
  isNumber,
  isZero,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  reciprocal,
  sub,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  angle,
  branchesOf,
  decide,
  floor,
  heaviside,
  holdsForSign,
  type RelationJudge,
  sign,
} from '../../functions/index.ts';
import { divideSeries, logSeries, partsOfCoefficient, powerSeries } from './elementary.ts';
import type { Expander, SeriesRule } from './expand.ts';
import {
  addSeries,
  isExactlyZero,
  mapCoefficients,
  monomial,
  multiplySeries,
  NoSeries,
  type Scale,
  type Series,
  scaleSeries,
  signOfSeries,
  splitAtConstant,
  withTrueLead,
  ZERO_SERIES,
} from './series.ts';

export function piecewiseRule(name: string): SeriesRule | undefined {
  switch (name) {
    case 'abs':
    case 'sign':
    case 'real':
    case 'imag':
    case 'conj':
    case 'angle':
      return complexPart;
    case 'heaviside':
    case 'dirac':
      return stepSeries;
    case 'floor':
    case 'ceil':
    case 'fix':
    case 'round':
    case 'frac':
    case 'mod':
      return roundingSeries;
    case 'max':
    case 'min':
      return extremeSeries;
    case 'atan2':
      return ({ args: [y, x] }, expandPart) => expandPart(angle(add(x, mul(I, y))));
    case 'piecewise':
      return (e, expandPart, scale) =>
        expandPart(holdingBranch(e, (difference) => realSign(expandPart(difference), scale)));
    default:
      return undefined;
  }
}

function realSign(series: Series, scale: Scale): -1 | 0 | 1 {
  if (series.terms.some(({ coefficient }) => coefficient.flags & Flag.imaginary))
    throw new NoSeries('it compares values that are not real');
  return signOfSeries(series, scale);
}

function complexPart({ fn, args }: Call, expandPart: Expander, scale: Scale): Series {
  const { assumptions } = scale.context;
  const given = expandPart(args[0]);
  const part = (series: Series, which: 're' | 'im') =>
    mapCoefficients(series, ({ coefficient }) => partsOfCoefficient(coefficient, scale)[which]);
  const conjugate = (series: Series) =>
    addSeries([part(series, 're'), scaleSeries(part(series, 'im'), neg(I))], scale);
  if (fn.name === 'real' || fn.name === 'imag') return part(given, fn.name === 'real' ? 're' : 'im');
  if (fn.name === 'conj') return conjugate(given);
  const series = withTrueLead(given, scale);
  if (isExactlyZero(series)) return series;
  if (fn.name === 'angle') return part(logSeries(series, scale), 'im');
  const lead = series.terms[0].coefficient;
  const unit = scaleSeries(series, reciprocal(lead));
  const isStraight = unit.terms.every(({ coefficient }) => scale.isReal(coefficient));
  const heading = call(sign.fn, [scale.isReal(lead) ? scale.direction(lead) : lead], assumptions);
  const size =
    scale.isReal(lead) && isNumber(heading) ? mul(heading, lead) : call(abs.fn, [lead], assumptions);
  if (isStraight) {
    if (fn.name === 'abs') return scaleSeries(unit, size);
    return monomial(heading, 0);
  }
  const modulus = powerSeries(multiplySeries(unit, conjugate(unit), scale), HALF, scale);
  return fn.name === 'abs'
    ? scaleSeries(modulus, size)
    : scaleSeries(divideSeries(unit, modulus, scale), heading);
}

function stepSeries({ fn, args }: Call, expandPart: Expander, scale: Scale): Series {
  const side = realSign(expandPart(args[args.length - 1]), scale);
  if (fn.name === 'heaviside') return monomial(heaviside(integer(side)), 0);
  if (side === 0) throw new NoSeries('an impulse sits there');
  return ZERO_SERIES;
}

/** The other rounding functions in terms of floor, given the sign of the argument. */
export function inTermsOfFloor({ fn, args }: Call, signOfArgument: () => number): Expr {
  const [u] = args;
  const towardZero = (shift: Expr) => {
    const side = integer(signOfArgument() < 0 ? -1 : 1);
    return mul(side, floor(add(mul(side, u), shift)));
  };
  if (fn.name === 'ceil') return neg(floor(neg(u)));
  if (fn.name === 'fix' || fn.name === 'round') return towardZero(fn.name === 'fix' ? ZERO : HALF);
  if (fn.name === 'mod') return sub(u, mul(args[1], floor(div(u, args[1]))));
  return fn.name === 'frac' ? sub(u, towardZero(ZERO)) : floor(u);
}

function roundingSeries(e: Call, expandPart: Expander, scale: Scale): Series {
  const series = expandPart(e.args[0]);
  if (e.fn.name !== 'floor') return expandPart(inTermsOfFloor(e, () => realSign(series, scale)));
  const parts = splitAtConstant(series, scale);
  if (!parts || !isZero(scale.growth(parts.constant))) throw new NoSeries('it has endless jumps there');
  const below = call(floor.fn, [parts.constant], scale.context.assumptions);
  const isAtJump =
    isInteger(parts.constant, scale.context.assumptions) || scale.vanishes(sub(below, parts.constant));
  if (!isAtJump) return monomial(below, 0);
  return monomial(realSign(parts.small, scale) < 0 ? sub(below, ONE) : below, 0);
}

function extremeSeries(e: Call, expandPart: Expander, scale: Scale): Series {
  return expandPart(extremeArgument(e, (difference) => realSign(expandPart(difference), scale)));
}

/** The argument of max or min that wins, given the sign of any difference. */
export function extremeArgument({ fn, args }: Call, signOfDifference: (e: Expr) => number): Expr {
  const wanted = fn.name === 'max' ? 1 : -1;
  return args.reduce((best, next) => (signOfDifference(sub(next, best)) === wanted ? next : best));
}

/** The value of the first branch whose condition holds, given the sign of any difference. */
export function holdingBranch({ args }: Call, signOfDifference: (e: Expr) => number): Expr {
  const judge: RelationJudge = (name, left, right) => holdsForSign(name, signOfDifference(sub(left, right)));
  for (const { condition, value } of branchesOf(args)) {
    const holds = decide(condition, NO_ASSUMPTIONS, judge);
    if (holds === undefined) throw new NoSeries('a condition cannot be decided there');
    if (holds) return value;
  }
  throw new NoSeries('it has no value there');
}
