/**
 * The series of any function that knows its derivative. Where the derivative is made of simpler functions,
 * as that of atan or erf is, its series is integrated term by term, which also serves at a branch point.
 * A function whose derivatives lead back to itself, or that has only a name, takes Taylor's formula.
 */

import { expand, polynomialCoefficients } from '../../algebra/index.ts';
import { toComplex } from '../../evaluate/index.ts';
import {
  add,
  asSmallInteger,
  boundVariable,
  type Call,
  call,
  dependsOn,
  div,
  type Expr,
  Flag,
  freshSymbol,
  integer,
  isZero,
  type MathFunction,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  quietly,
  reciprocal,
  type SymbolExpr,
  some,
  substitute,
  sum,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { differentiate, refine } from '../../functions/index.ts';
import { isFiniteValue } from './constants.ts';
import { composeSeries, logSeries, powerSeries } from './elementary.ts';
import { type Expander, expandInScale } from './expand.ts';
import {
  addExponents,
  type Exponent,
  fromExponent,
  lowerExponent,
  negateExponent,
  scaleExponent,
} from './exponent.ts';
import { formAtInfinity } from './infinity.ts';
import { givenSeries, plainScale } from './scale.ts';
import {
  addSeries,
  isBeyond,
  isExactlyZero,
  mapCoefficients,
  monomial,
  multiplySeries,
  NoSeries,
  ONE_SERIES,
  type Scale,
  type Series,
  scaleSeries,
  splitAtConstant,
  truncateSeries,
  valuation,
  withTrueLead,
  ZERO_SERIES,
} from './series.ts';
import { tailCoefficients } from './tails.ts';

export function analyticSeries(e: Call, expandPart: Expander, scale: Scale): Series {
  const { fn, args } = e;
  if (fn.binds && args.slice(0, 2).some((arg) => !isFixedInside(arg, e, scale)))
    throw new NoSeries(`the variable is inside an unevaluated ${fn.name}`);
  const isFixed = (k: number) => (fn.binds && k < 2) || scale.isCoefficient(args[k]);
  const parts = args.map((arg, k) =>
    isFixed(k) ? { constant: arg, small: ZERO_SERIES } : splitAtConstant(expandPart(arg), scale),
  );
  if (!parts.every((part) => part !== undefined)) return seriesAtInfinity(e, expandPart, scale);
  const centre = parts.map(({ constant }) => constant);
  const smalls = parts.map(({ small }) => withTrueLead(small, scale));
  const varying = smalls.flatMap((small, k) => (isExactlyZero(small) ? [] : [k]));
  if (varying.length === 0) return monomial(regularValue(call(fn, centre), fn, scale), 0);
  const integrated = varying.length === 1 && byIntegration(fn, centre, varying[0], smalls[varying[0]], scale);
  return integrated || byTaylorFormula(fn, centre, smalls, scale);
}

/** Whether the body or variable of an integral or its like stays the same as w varies. */
function isFixedInside(arg: Expr, e: Call, scale: Scale): boolean {
  const bound = boundVariable(e);
  return scale.isCoefficient(bound ? substitute(arg, bound, symbol('#bound')) : arg);
}

function seriesAtInfinity(e: Call, expandPart: Expander, scale: Scale): Series {
  const argument = e.args[e.args.length - 1];
  const isLastOnly = e.args.slice(0, -1).every((arg) => scale.isCoefficient(arg));
  if (isLastOnly && !e.fn.isAbstract) {
    const series = withTrueLead(expandPart(argument), scale);
    const coefficientAt = tailCoefficients(e, scale.context);
    if (coefficientAt) return composeSeries(coefficientAt, powerSeries(series, MINUS_ONE, scale), scale);
    const form = formAtInfinity(e, scale.direction(series.terms[0].coefficient), scale.context);
    if (form) return expandPart(form);
  }
  throw new NoSeries(`${e.fn.name} has no known expansion at infinity`);
}

function regularValue(value: Expr, fn: MathFunction, scale: Scale): Expr {
  const isPole = (node: Expr) =>
    node.kind === 'call' &&
    node.fn.numeric !== undefined &&
    !(node.flags & Flag.symbol) &&
    !hasValue(node, scale);
  if (!isFiniteValue(value) || some(value, isPole)) throw new NoSeries(`${fn.name} is singular there`);
  return refine(value, scale.context.assumptions);
}

function hasValue(constant: Expr, { context }: Scale): boolean {
  const { re, im } = toComplex(constant, context);
  return Number.isFinite(re) && Number.isFinite(im);
}

/** Functions whose own series need no derivative. */
const SIMPLER = ['exp', 'log', 'sin', 'cos', 'sinh', 'cosh', 'polylog'];

function byIntegration(
  fn: MathFunction,
  centre: readonly Expr[],
  index: number,
  small: Series,
  scale: Scale,
): Series | undefined {
  const t = symbol('#step');
  const stride = small.terms[0].coefficient;
  const slope = fn.derivative?.(centre.with(index, add(centre[index], t)), index);
  const isHarder = (node: Expr) =>
    node.kind === 'call' && dependsOn(node, t) && (node.fn.isAbstract || !SIMPLER.includes(node.fn.name));
  if (!slope || some(slope, isHarder)) return undefined;
  if (fn.name === 'polylog' && asSmallInteger(centre[0]) === undefined) return undefined;
  const value = regularValue(call(fn, centre), fn, scale);
  // With t = stride*s, the local variable s is positive, and so meets any branch cut from the true side.
  const logarithm = freshSymbol('#log', slope, stride);
  const own = plainScale(new Map([[t, monomial(stride, 1)]]), logarithm, scale, scale.context);
  const local: Scale = {
    ...own,
    vanishes: (c) => (dependsOn(c, logarithm) ? own : scale).vanishes(c),
    direction: (c) => scale.direction(own.direction(c)),
    isReal: (c) => scale.isReal(substitute(c, logarithm, MINUS_ONE)),
  };
  const integral = integrateSeries(scaleSeries(expandInScale(slope, local), stride), logarithm, local);
  const s = scaleSeries(small, reciprocal(stride));
  return addSeries([monomial(value, 0), substituteSeries(integral, logarithm, s, scale)], scale);
}

/** The integral from 0. By parts, that of c*s^(e - 1) is s^e*(c/e - c'/e^2 + ...), with c' taken in log(s). */
function integrateSeries(series: Series, logarithm: SymbolExpr, scale: Scale): Series {
  const raised = splitAtConstant(scaleSeries(series, ONE, 1), scale);
  if (!raised || !scale.vanishes(raised.constant)) throw new NoSeries('a function is singular there');
  return mapCoefficients(raised.small, ({ exponent, coefficient }) => {
    if (!polynomialCoefficients(coefficient, logarithm, scale.context))
      throw new NoSeries('a function is singular there');
    const share = reciprocal(fromExponent(exponent));
    const pieces: Expr[] = [];
    for (let piece = mul(share, coefficient); !isZero(piece); ) {
      pieces.push(piece);
      piece = neg(mul(share, differentiate(piece, logarithm, scale.context)));
    }
    return sum(pieces);
  });
}

/** A series in s and its logarithm, at a small series whose first coefficient is 1. */
function substituteSeries(outer: Series, logarithm: SymbolExpr, s: Series, scale: Scale): Series {
  const { context } = scale;
  const hasLogarithm = outer.terms.some(({ coefficient }) => dependsOn(coefficient, logarithm));
  const inner = givenSeries(new Map([[logarithm, hasLogarithm ? logSeries(s, scale) : ZERO_SERIES]]));
  const stretch = fromExponent(valuation(s));
  let order = outer.order === Infinity ? Infinity : scaleExponent(outer.order, stretch, context);
  const pieces: Series[] = [];
  let [power, reached]: [Series, Exponent] = [ONE_SERIES, 0];
  for (const { exponent, coefficient } of outer.terms) {
    const start = scaleExponent(exponent, stretch, context);
    if (isBeyond(start, pieces.length, 0, scale)) {
      order = start;
      break;
    }
    const rise = fromExponent(addExponents(exponent, negateExponent(reached)));
    [power, reached] = [multiplySeries(power, powerSeries(s, rise, scale), scale), exponent];
    pieces.push(multiplySeries(power, expandInScale(coefficient, { ...scale, ...inner }), scale));
  }
  return addSeries([...pieces, { terms: [], order }], scale);
}

function byTaylorFormula(
  fn: MathFunction,
  centre: readonly Expr[],
  smalls: readonly Series[],
  scale: Scale,
): Series {
  const { context } = scale;
  const t = symbol('#step');
  const steps = smalls.map((small, k) => (isExactlyZero(small) ? undefined : symbol(`#step${k}`)));
  const varying = steps.flatMap((h, k) => (h ? [[h, smalls[k]] as const] : []));
  const isSingle = varying.length === 1;
  const moved = centre.map((point, k) => {
    const h = steps[k];
    return h ? add(point, isSingle ? t : mul(h, t)) : point;
  });
  let derivative = call(fn, moved);
  const coefficientAt = (k: number) => {
    if (k > 0) {
      const next = div(differentiate(derivative, t, quietly(context)), integer(k));
      derivative = expand(next, context, { shallow: true });
    }
    return regularValue(substitute(derivative, t, ZERO), fn, scale);
  };
  if (isSingle) return composeSeries(coefficientAt, varying[0][1], scale);
  const lowest = varying.map(([, small]) => valuation(small)).reduce((a, b) => lowerExponent(a, b, context));
  const { terms, order } = composeSeries(coefficientAt, monomial(ONE, lowest), scale);
  const polynomial = sum(terms.map(({ coefficient }) => coefficient));
  return truncateSeries(
    expandInScale(polynomial, { ...scale, ...givenSeries(new Map(varying)) }),
    order,
    context,
  );
}
