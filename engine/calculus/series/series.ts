/**
 * Truncated series c1*w^e1 + c2*w^e2 + ... + O(w^order) in a quantity w that falls to 0 through positive
 * values. The exponents are real constants, and the coefficients may hold log(w) or anything else that
 * varies more slowly than every power of w. Each operation works out how far its result can be trusted, so
 * cancellation shows as a lower order and never as a false term; the caller then asks again for more.
 */

import { expand } from '../../algebra/index.ts';
import {
  type Context,
  type Expr,
  isZero,
  mul,
  ONE,
  product,
  rational,
  type SymbolExpr,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { gcd } from '../../number/integer.ts';
import { decidedSign } from './constants.ts';
import { addExponents, compareExponents, type Exponent, lowerExponent } from './exponent.ts';

export interface Term {
  readonly exponent: Exponent;
  readonly coefficient: Expr;
}

export interface Series {
  /** By rising exponent. A coefficient is never written as 0, but may be zero in disguise: see `withTrueLead`. */
  readonly terms: readonly Term[];
  /** Infinity when nothing was cut off. */
  readonly order: Exponent;
}

/** What w is, and how much of each series to keep. */
export interface Scale {
  readonly context: Context;
  /** Stands for log(w) in coefficients. */
  readonly logarithm: Expr;
  /** No result keeps more terms than this. */
  readonly mostTerms: number;
  /** Nor, after its first two, terms whose exponents pass the first by this much. */
  readonly width: number;
  isCoefficient(e: Expr): boolean;
  /** The series of a symbol that is not a coefficient. */
  seriesOf(x: SymbolExpr): Series;
  /** The constant c for which exp(coefficient)/w^c is a coefficient again. */
  growth(coefficient: Expr): Expr;
  vanishes(coefficient: Expr): boolean;
  /** A constant that points the way that a nonzero coefficient ends up pointing in the complex plane. */
  direction(coefficient: Expr): Expr;
  isReal(coefficient: Expr): boolean;
  /** log(coefficient), taken apart as far as is safe. */
  logarithmOf(coefficient: Expr): Expr;
}

/** Too few terms were kept to go on. */
export class Shortfall extends MathError {}

/** The expression has no series of this kind. The message completes "there is none, because ...". */
export class NoSeries extends MathError {}

export const ZERO_SERIES: Series = { terms: [], order: Infinity };
export const ONE_SERIES: Series = monomial(ONE, 0);

export function monomial(coefficient: Expr, exponent: Exponent): Series {
  return { terms: isZero(coefficient) ? [] : [{ exponent, coefficient }], order: Infinity };
}

/** The series is O(w^valuation), apart from slowly varying factors. */
export function valuation({ terms, order }: Series): Exponent {
  return terms.length > 0 ? terms[0].exponent : order;
}

export function isExactlyZero(series: Series): boolean {
  return valuation(series) === Infinity;
}

/** The same series, beginning with a coefficient that is not zero, unless the whole series is. */
export function withTrueLead(series: Series, scale: Scale): Series {
  const start = series.terms.findIndex(({ coefficient }) => !scale.vanishes(coefficient));
  if (start < 0 && series.order !== Infinity) throw new Shortfall();
  return start === 0 ? series : { ...series, terms: start < 0 ? [] : series.terms.slice(start) };
}

/** A coefficient, or two to be multiplied. */
export type Row = readonly [Expr] | readonly [Expr, Expr];

/** The sum of the products of the rows. Rational numbers are added over one denominator, and reduced once. */
export function sumOfProducts(rows: readonly Row[], context: Context): Expr {
  context.budget.tick(rows.length);
  if (rows.length === 1) return rows[0].length === 1 ? rows[0][0] : product(rows[0]);
  let num = 0n;
  let den = 1n;
  const others: Expr[] = [];
  for (const row of rows) {
    const first = row[0];
    const second = row[1] ?? ONE;
    if (first.kind !== 'rational' || second.kind !== 'rational') {
      others.push(product(row));
      continue;
    }
    const bottom = first.den * second.den;
    const excess = den % bottom;
    const missing = excess === 0n ? 1n : bottom / gcd(bottom, excess);
    den *= missing;
    num = num * missing + first.num * second.num * (den / bottom);
  }
  if (others.length === 0) return rational(num, den);
  const total = sum([...others, rational(num, den)]);
  context.budget.tick(total.size);
  return expand(total, context, { shallow: true });
}

interface Contribution {
  readonly exponent: Exponent;
  readonly factors: Row;
}

/** Gathers like powers below the order. A result that `isCut` keeps no more than the scale allows. */
function gathered(parts: Contribution[], order: Exponent, scale: Scale, isCut: boolean): Series {
  const { context } = scale;
  const compare = (a: Exponent, b: Exponent) => compareExponents(a, b, context);
  parts.sort((a, b) => compare(a.exponent, b.exponent));
  const terms: Term[] = [];
  for (let k = 0; k < parts.length; ) {
    const { exponent } = parts[k];
    if (compare(exponent, order) >= 0) break;
    if (isCut && isBeyond(exponent, terms.length, parts[0].exponent, scale))
      return { terms, order: exponent };
    const rows: Row[] = [];
    for (; k < parts.length && compare(parts[k].exponent, exponent) === 0; k++) rows.push(parts[k].factors);
    const coefficient = sumOfProducts(rows, context);
    if (!isZero(coefficient)) terms.push({ exponent, coefficient });
  }
  return { terms, order };
}

/** Whether a series that starts at `first` and has `count` terms should stop before this exponent. */
export function isBeyond(exponent: Exponent, count: number, first: Exponent, scale: Scale): boolean {
  if (count >= scale.mostTerms) return true;
  return count >= 2 && compareExponents(exponent, addExponents(first, scale.width), scale.context) >= 0;
}

export function addSeries(operands: readonly Series[], scale: Scale): Series {
  const present = operands.filter((each) => !isExactlyZero(each));
  if (present.length < 2) return present[0] ?? ZERO_SERIES;
  const order = operands.map((each) => each.order).reduce((a, b) => lowerExponent(a, b, scale.context));
  const parts = operands.flatMap(({ terms }) =>
    terms.map(({ exponent, coefficient }) => ({ exponent, factors: [coefficient] as const })),
  );
  return gathered(parts, order, scale, false);
}

/** The series times factor*w^shift. */
export function scaleSeries(series: Series, factor: Expr, shift: Exponent = 0): Series {
  if (isZero(factor)) return ZERO_SERIES;
  if (factor === ONE && shift === 0) return series;
  const terms = series.terms.map(({ exponent, coefficient }) => ({
    exponent: addExponents(exponent, shift),
    coefficient: mul(factor, coefficient),
  }));
  return { terms, order: addExponents(series.order, shift) };
}

export function multiplySeries(a: Series, b: Series, scale: Scale): Series {
  const { context } = scale;
  let order = lowerExponent(
    addExponents(valuation(a), b.order),
    addExponents(valuation(b), a.order),
    context,
  );
  const parts: Contribution[] = [];
  const lowest = addExponents(valuation(a), valuation(b));
  a.terms.forEach((first, j) => {
    context.budget.tick(b.terms.length / 4);
    for (let k = 0; k < b.terms.length; k++) {
      const exponent = addExponents(first.exponent, b.terms[k].exponent);
      if (compareExponents(exponent, order, context) >= 0) break;
      if (isBeyond(exponent, j + k, lowest, scale)) order = exponent;
      else parts.push({ exponent, factors: [first.coefficient, b.terms[k].coefficient] });
    }
  });
  return gathered(parts, order, scale, true);
}

/** The terms below the order, which may only be lowered. */
export function truncateSeries(series: Series, order: Exponent, context: Context): Series {
  if (compareExponents(order, series.order, context) >= 0) return series;
  return { terms: series.terms.filter((term) => compareExponents(term.exponent, order, context) < 0), order };
}

export function mapCoefficients(series: Series, change: (term: Term) => Expr): Series {
  const terms = series.terms.map((term) => ({ exponent: term.exponent, coefficient: change(term) }));
  return { terms: terms.filter(({ coefficient }) => !isZero(coefficient)), order: series.order };
}

/** A series as constant + small, where the second part tends to 0. Undefined if it is unbounded. */
export function splitAtConstant(series: Series, scale: Scale): { constant: Expr; small: Series } | undefined {
  const side = (exponent: Exponent) => compareExponents(exponent, 0, scale.context);
  if (series.terms.some((term) => side(term.exponent) < 0 && !scale.vanishes(term.coefficient)))
    return undefined;
  if (side(series.order) <= 0) throw new Shortfall();
  return {
    constant: series.terms.find((term) => side(term.exponent) === 0)?.coefficient ?? ZERO,
    small: { terms: series.terms.filter((term) => side(term.exponent) > 0), order: series.order },
  };
}

/** The sign in which a series with real coefficients ends up. */
export function signOfSeries(series: Series, scale: Scale): -1 | 0 | 1 {
  const [lead] = withTrueLead(series, scale).terms;
  return lead ? decidedSign(scale.direction(lead.coefficient), scale.context) : 0;
}
