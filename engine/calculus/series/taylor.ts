/** Taylor polynomials and Puiseux series of expressions, about a point or about infinity. */

import { monomialOf, normal, polynomialTerms } from '../../algebra/index.ts';
import {
  type Context,
  dependsOn,
  div,
  type Expr,
  infinitySign,
  integer,
  isNumber,
  isWholeNumber,
  MINUS_ONE,
  mul,
  neg,
  numberToDouble,
  ONE,
  pow,
  quietly,
  reciprocal,
  type SymbolExpr,
  some,
  sub,
  substitute,
  sum,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { forgetting, log } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { toText } from '../../print/index.ts';
import { tidy, vanishes } from './constants.ts';
import { expandInScale } from './expand.ts';
import { addExponents, compareExponents, type Exponent, fromExponent, negateExponent } from './exponent.ts';
import { plainScale } from './scale.ts';
import {
  addSeries,
  mapCoefficients,
  monomial,
  NoSeries,
  type Scale,
  type Series,
  Shortfall,
  scaleSeries,
  type Term,
  truncateSeries,
  valuation,
  withTrueLead,
  ZERO_SERIES,
} from './series.ts';

export type Side = 'left' | 'right';

/** How often the width is raised before the terms that keep cancelling are taken to do so for ever. */
const MOST_ROUNDS = 8;

const LOGARITHM = symbol('#log');

/** Raises the width until the series reaches the order that `goal` asks of it. */
function expandTo(
  e: Expr,
  variables: ReadonlyMap<SymbolExpr, Series>,
  count: number,
  goal: (series: Series, scale: Scale) => Exponent,
  context: Context,
): Series {
  checkLimit('terms', count);
  for (let round = 0, width = count; round < MOST_ROUNDS; round++) {
    const scale = plainScale(variables, LOGARITHM, { width, mostTerms: Infinity }, quietly(context));
    try {
      const series = expandInScale(e, scale);
      const order = goal(series, scale);
      if (order === Infinity || compareExponents(series.order, order, context) >= 0)
        return truncateSeries(series, order, context);
      const missing = sub(fromExponent(order), fromExponent(series.order));
      width += (isNumber(missing) ? Math.ceil(numberToDouble(missing)) : 0) + 2 ** round - 1;
    } catch (error) {
      if (!(error instanceof Shortfall)) throw error;
      if (round === 1 && vanishes(e, context)) return ZERO_SERIES;
      width += 2 ** (round + 1);
    }
  }
  throw new NoSeries('too few of its terms can be found');
}

/** x as a series in w, which is its distance from the point, or 1/abs(x) at infinity. */
function variableAt(point: Expr, side: Side): Series {
  const direction = infinitySign(point);
  if (direction) return monomial(integer(direction), -1);
  const step = { exponent: 1, coefficient: side === 'left' ? MINUS_ONE : ONE };
  return { terms: [...monomial(point, 0).terms, step], order: Infinity };
}

/** w in terms of x. */
function distance(x: SymbolExpr, point: Expr, side: Side): Expr {
  const direction = infinitySign(point);
  if (direction) return div(integer(direction), x);
  return side === 'left' ? sub(point, x) : sub(x, point);
}

function written(series: Series, w: Expr, logarithm: Expr, context: Context): Expr {
  return sum(
    series.terms.map(({ exponent, coefficient }) => {
      const value = substitute(tidy(coefficient, context), LOGARITHM, logarithm);
      return mul(value, pow(w, fromExponent(exponent)));
    }),
  );
}

function withoutZeros(series: Series, context: Context): Series {
  const isHidden = (c: Expr) => c.size > 1 && c.size < 200 && vanishes(c, context);
  return mapCoefficients(series, ({ coefficient }) => (isHidden(coefficient) ? ZERO : coefficient));
}

const MEROMORPHIC = ['exp', 'sin', 'cos', 'tan', 'cot', 'sinh', 'cosh', 'tanh', 'coth', 'erf', 'gamma'];

/** Whether the series on one side of a point surely serves for the other. */
function isMeromorphic(e: Expr, variables: readonly SymbolExpr[]): boolean {
  const varies = (part: Expr) => variables.some((x) => dependsOn(part, x));
  return !some(e, (node) => {
    if (node.kind === 'power') return varies(node.base) && !isWholeNumber(node.exponent);
    return node.kind === 'call' && varies(node) && !node.fn.isAbstract && !MEROMORPHIC.includes(node.fn.name);
  });
}

function agree(a: Series, b: Series, context: Context): boolean {
  const scale = plainScale(new Map(), LOGARITHM, { width: Infinity, mostTerms: Infinity }, context);
  const { terms } = addSeries([a, scaleSeries(b, MINUS_ONE)], scale);
  return terms.every(({ coefficient }) => vanishes(coefficient, context));
}

function explained<Result>(kind: string, where: string, compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof NoSeries)) throw error;
    throw new MathError(`There is no ${kind} at ${where}, because ${error.message}.`);
  }
}

function checkPowers(series: Series): void {
  for (const { exponent, coefficient } of series.terms) {
    const fault = dependsOn(coefficient, LOGARITHM)
      ? 'a logarithm'
      : typeof exponent !== 'number'
        ? 'a fractional power'
        : exponent < 0 && 'a pole';
    if (fault) throw new NoSeries(`the expression has ${fault} there; series can expand it`);
  }
}

/** The terms of total degree below the order. With several variables, each moves along a ray from its point. */
export function taylorPolynomial(
  e: Expr,
  variables: readonly SymbolExpr[],
  points: readonly Expr[],
  order: number,
  context: Context,
  { isRelative = false } = {},
): Expr {
  const free = { ...context, assumptions: forgetting(context.assumptions, variables) };
  const slopes = variables.map((_, k) => (variables.length > 1 ? symbol(`#slope${k}`) : ONE));
  const along = (side: Side) => {
    const rays = variables.map((x, k) => {
      const { terms } = variableAt(points[k], side);
      const ray = ({ exponent, coefficient }: Term) =>
        mul(coefficient, pow(slopes[k], fromExponent(exponent)));
      return [x, mapCoefficients({ terms, order: Infinity }, ray)] as const;
    });
    const goal = isRelative ? relativeGoal(order) : () => order;
    return withoutZeros(expandTo(e, new Map(rays), order, goal, free), free);
  };
  const where = variables.map((x, k) => `${x.name} = ${toText(points[k])}`).join(', ');
  return explained('Taylor series', where, () => {
    const series = along('right');
    checkPowers(series);
    if (!isMeromorphic(e, variables) && !points.some(infinitySign)) {
      const mirror = (term: Term) => mul(pow(MINUS_ONE, fromExponent(term.exponent)), term.coefficient);
      if (!agree(mapCoefficients(series, mirror), along('left'), free))
        throw new NoSeries('the expression is not smooth there');
    }
    const steps = variables.map((x, k) => distance(x, points[k], 'right'));
    if (variables.length === 1) return written(series, steps[0], ZERO, free);
    return sum(series.terms.map(({ coefficient }) => homogeneousPart(coefficient, slopes, steps, free)));
  });
}

function homogeneousPart(
  coefficient: Expr,
  slopes: readonly Expr[],
  steps: readonly Expr[],
  context: Context,
): Expr {
  const terms = polynomialTerms(normal(coefficient, context), slopes, context);
  if (!terms) throw new NoSeries('its value there depends on the direction of approach');
  return sum(terms.map((term) => mul(tidy(term.coefficient, context), monomialOf(steps, term.exponents))));
}

function relativeGoal(count: number): (series: Series, scale: Scale) => Exponent {
  return (series, scale) => addExponents(valuation(withTrueLead(series, scale)), count);
}

/**
 * The terms whose exponents pass the first by less than `count`. They may be negative or fractional, and the
 * coefficients may hold logarithms. Without a side, the result holds on both sides of the point.
 */
export function puiseuxSeries(
  e: Expr,
  x: SymbolExpr,
  point: Expr,
  count: number,
  side: Side | undefined,
  context: Context,
): Expr {
  const free = { ...context, assumptions: forgetting(context.assumptions, [x]) };
  const on = (from: Side, f: Expr, goal = relativeGoal(count)) =>
    withoutZeros(expandTo(f, new Map([[x, variableAt(point, from)]]), count, goal, free), free);
  const formula = (from: Side) => {
    const w = distance(x, point, from);
    if (!infinitySign(point)) return written(on(from, e), w, log(w), free);
    const inverted = on(from, e).terms.map((term) => ({ ...term, exponent: negateExponent(term.exponent) }));
    return written({ terms: inverted, order: Infinity }, reciprocal(w), neg(log(reciprocal(w))), free);
  };
  return explained('series', `${x.name} = ${toText(point)}`, () => {
    if (side || infinitySign(point) || isMeromorphic(e, [x])) return formula(side ?? 'right');
    for (const [from, other] of [
      ['right', 'left'],
      ['left', 'right'],
    ] as const) {
      const [candidate, wanted] = [formula(from), on(other, e)];
      if (
        agree(
          on(other, candidate, () => wanted.order),
          wanted,
          free,
        )
      )
        return candidate;
    }
    throw new NoSeries("its two sides have different series; choose one with 'Direction'");
  });
}
