/**
 * The solutions of u'' = r*u, for rational r, whose logarithmic derivative is rational: the first case of
 * J. Kovacic, An algorithm for solving second order linear homogeneous differential equations (1986).
 * At each pole and at infinity there are two possible local behaviours. Each choice of them predicts the degree
 * of a polynomial factor, which is then sought by linear algebra.
 */

import {
  fromCoefficients,
  normal,
  numeratorDenominator,
  polynomialCoefficients,
  polynomialLcm,
} from '../algebra/index.ts';
import { polynomialRoots, someSquareRoot } from '../algebra/roots/index.ts';
import {
  add,
  asSmallInteger,
  type Context,
  distinct,
  div,
  type Expr,
  HALF,
  integer,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  rational,
  type SymbolExpr,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../expr/index.ts';
import { differentiate } from '../functions/index.ts';
import { nullSpace } from '../matrix/index.ts';
import { derivativesOf } from './equation.ts';

/** u = polynomial*exp(integral of slope). */
export interface Hyperexponential {
  readonly polynomial: Expr;
  readonly slope: Expr;
}

/** One local behaviour: its part of the slope, and its part of the polynomial's degree. */
interface Behaviour {
  readonly slope: Expr;
  readonly degree: Expr;
}

const HIGHEST_DEGREE = 30;
const MOST_POLES = 6;

/** The first terms of the power series top/bottom, given by coefficients with bottom[0] not zero. */
function seriesQuotient(
  top: readonly Expr[],
  bottom: readonly Expr[],
  count: number,
  context: Context,
): Expr[] {
  const terms: Expr[] = [];
  for (let k = 0; k < count; k++) {
    const known = sum(terms.map((term, j) => mul(term, bottom[k - j] ?? ZERO)));
    terms.push(normal(div(sub(top[k] ?? ZERO, known), bottom[0]), context));
  }
  return terms;
}

/** The first terms of a square root of a power series. */
function seriesRoot(series: readonly Expr[], context: Context): Expr[] {
  const terms = [someSquareRoot(series[0], context)];
  for (let k = 1; k < series.length; k++) {
    const known = sum(terms.slice(1).map((term, j) => mul(term, terms[k - 1 - j])));
    terms.push(normal(div(sub(series[k], known), mul(TWO, terms[0])), context));
  }
  return terms;
}

/** The two exponents a with a*(a - 1) = b. */
function exponents(b: Expr, context: Context): Expr[] {
  const root = someSquareRoot(normal(add(ONE, mul(integer(4), b)), context), context);
  return distinct([root, neg(root)].map((e) => mul(HALF, add(ONE, e))));
}

function atPole(
  pole: Expr,
  order: number,
  [top, bottom]: readonly Expr[],
  x: SymbolExpr,
  context: Context,
): Behaviour[] {
  const local = sub(x, pole);
  const behaviour = (exponent: Expr, polar: Expr = ZERO) => ({
    slope: add(polar, div(exponent, local)),
    degree: neg(exponent),
  });
  if (order === 1) return [behaviour(ONE)];
  if (order % 2 === 1) return [];
  const half = order / 2;
  const shifted = (p: Expr) => polynomialCoefficients(substitute(p, x, add(x, pole)), x, context) ?? [];
  const series = seriesQuotient(shifted(top), shifted(bottom).slice(order), half, context);
  if (order === 2) return exponents(series[0], context).map((exponent) => behaviour(exponent));
  const root = seriesRoot(series, context);
  const polar = sum(root.slice(0, -1).map((c, k) => mul(c, pow(local, integer(k - half)))));
  return [ONE, MINUS_ONE].map((sign) =>
    behaviour(add(mul(sign, root[half - 1]), rational(half, 2)), mul(sign, polar)),
  );
}

function atInfinity(parts: readonly Expr[], x: SymbolExpr, context: Context): Behaviour[] {
  const [top, bottom] = parts.map((p) => (polynomialCoefficients(p, x, context) ?? []).toReversed());
  const order = top.length === 0 ? Infinity : bottom.length - top.length;
  if (order >= 2)
    return exponents(order === 2 ? div(top[0], bottom[0]) : ZERO, context).map((degree) => ({
      slope: ZERO,
      degree,
    }));
  if (order % 2 !== 0) return [];
  const half = -order / 2 + 0;
  const root = seriesRoot(seriesQuotient(top, bottom, half + 2, context), context);
  const polar = fromCoefficients(root.slice(0, -1).reverse(), x);
  return [ONE, MINUS_ONE].map((sign) => ({
    slope: mul(sign, polar),
    degree: sub(mul(sign, root[half + 1]), rational(half, 2)),
  }));
}

/** The polynomials p of at most this degree with p'' + 2*slope*p' + (slope' + slope^2 - r)*p = 0. */
function polynomialFactors(slope: Expr, r: Expr, degree: number, x: SymbolExpr, context: Context): Expr[] {
  const weights = [
    normal(sub(add(differentiate(slope, x, context), square(slope)), r), context),
    normal(mul(TWO, slope), context),
    ONE,
  ];
  const common = polynomialLcm(
    weights.map((weight) => numeratorDenominator(weight, context).denominator),
    context,
  );
  const cleared = weights.map((weight) => normal(mul(weight, common), context));
  const columns = Array.from({ length: degree + 1 }, (_, k) => {
    const image = sum(derivativesOf(pow(x, integer(k)), x, 2, context).map((e, j) => mul(e, cleared[j])));
    return polynomialCoefficients(image, x, context) ?? [ONE];
  });
  const rows = Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, k) =>
    columns.map((column) => column[k] ?? ZERO),
  );
  return nullSpace(rows, context, degree + 1).map((vector) => fromCoefficients(vector, x));
}

/** Yields solutions, those with polynomials of low degree first. Some may be multiples of others. */
export function* hyperexponentialSolutions(
  r: Expr,
  x: SymbolExpr,
  context: Context,
): Generator<Hyperexponential> {
  const { numerator, denominator } = numeratorDenominator(r, context);
  const poles = polynomialRoots(denominator, x, context, { maxDegree: 2 });
  if (!poles || poles.length > MOST_POLES || poles.some(({ factor }) => factor.length > 3)) return;
  const parts = [numerator, denominator];
  const places = [
    atInfinity(parts, x, context),
    ...poles.map(({ value, multiplicity }) => atPole(value, multiplicity, parts, x, context)),
  ];
  const choices = places.reduce<Behaviour[]>(
    (sofar, options) =>
      sofar.flatMap((a) =>
        options.map((b) => ({ slope: add(a.slope, b.slope), degree: add(a.degree, b.degree) })),
      ),
    [{ slope: ZERO, degree: ZERO }],
  );
  const possible = choices
    .map(({ slope, degree }) => ({ slope, degree: asSmallInteger(normal(degree, context)) ?? -1 }))
    .filter(({ degree }) => degree >= 0 && degree <= HIGHEST_DEGREE);
  for (const { slope, degree } of possible.sort((a, b) => a.degree - b.degree)) {
    for (const polynomial of polynomialFactors(slope, r, degree, x, context)) yield { polynomial, slope };
  }
}
