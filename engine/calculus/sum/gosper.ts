/**
 * Gosper's algorithm, with the free parameters that Zeilberger added (Petkovšek, Wilf and Zeilberger, A = B,
 * chapters 5 and 6). For a hypergeometric K and rational functions r, it finds constant weights and a rational
 * y with  (weight1*r1 + weight2*r2 + ...)*K = G(k + 1) - G(k),  where G = y*K.
 */

import { factor, factorList, fromCoefficients, normal, polynomialCoefficients } from '../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  type Context,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  integer,
  isOne,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  product,
  quietly,
  released,
  type SymbolExpr,
  sub,
  ZERO,
} from '../../expr/index.ts';
import { nullSpace } from '../../matrix/linear.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { vanishes } from '../series/constants.ts';
import { shifted } from './term.ts';

/** Factors further apart than this would give a polynomial too long to be of use. */
const LONGEST_SHIFT = 300;

export interface MonicFactors {
  readonly constant: Expr;
  /** Irreducible and monic in k, each as often as it occurs. */
  readonly above: readonly Expr[];
  readonly below: readonly Expr[];
}

export function coefficientsIn(polynomial: Expr, k: SymbolExpr, context: Context): Expr[] {
  const coefficients = polynomialCoefficients(polynomial, k, context);
  if (!coefficients) throw new MathError('The term is not a polynomial.');
  return coefficients;
}

/** A rational function of k, in factors. */
export function monicFactors(e: Expr, k: SymbolExpr, context: Context): MonicFactors {
  const { coefficient, factors } = factorList(e, context);
  const constants: Expr[] = [coefficient];
  const [above, below]: Expr[][] = [[], []];
  for (const { factor, multiplicity } of factors) {
    const coefficients = dependsOn(factor, k) ? coefficientsIn(factor, k, context) : [factor];
    const lead = coefficients[coefficients.length - 1];
    constants.push(pow(lead, integer(multiplicity)));
    if (coefficients.length === 1) continue;
    checkLimit('terms', Math.abs(multiplicity));
    const monic = fromCoefficients(
      coefficients.map((c) => normal(div(c, lead), context)),
      k,
    );
    for (let j = 0; j < Math.abs(multiplicity); j++) (multiplicity > 0 ? above : below).push(monic);
  }
  return { constant: product(constants), above, below };
}

/** The whole number h with f(k) = g(k + h), for monic polynomials. */
export function shiftBetween(f: Expr, g: Expr, k: SymbolExpr, context: Context): number | undefined {
  const [first, second] = [coefficientsIn(f, k, context), coefficientsIn(g, k, context)];
  const degree = first.length - 1;
  if (second.length !== first.length) return undefined;
  const h = asSmallInteger(normal(div(sub(first[degree - 1], second[degree - 1]), integer(degree)), context));
  if (h === undefined || Math.abs(h) > LONGEST_SHIFT) return undefined;
  return degree === 1 || isZero(normal(sub(f, shifted(g, k, h)), context)) ? h : undefined;
}

/** A ratio as constant * above/below * c(k + 1)/c(k), where no factor above is one below shifted forward. */
export function gosperForm(
  ratio: Expr,
  k: SymbolExpr,
  context: Context,
): MonicFactors & { polynomial: Expr } {
  const factors = monicFactors(ratio, k, context);
  const below = [...factors.below];
  const moved: Expr[] = [];
  const above = factors.above.filter((f) => {
    const shifts = below.map((g) => shiftBetween(f, g, k, context) ?? -1).map((h) => (h < 0 ? Infinity : h));
    const h = Math.min(...shifts);
    if (h === Infinity) return true;
    below.splice(shifts.indexOf(h), 1);
    for (let j = 1; j <= h; j++) moved.push(shifted(f, k, -j));
    return false;
  });
  return { constant: factors.constant, above, below, polynomial: product(moved) };
}

export interface Telescoping {
  /** The last is 1. */
  readonly weights: readonly Expr[];
  readonly certificate: Expr;
}

/** `ratio` is K(k + 1)/K(k). Undefined if no combination that holds the last multiplier telescopes. */
export function telescope(
  ratio: Expr,
  multipliers: readonly Expr[],
  k: SymbolExpr,
  context: Context,
): Telescoping | undefined {
  const denominator = commonDenominator(multipliers, k, context);
  const form = gosperForm(div(mul(ratio, denominator), shifted(denominator, k, 1)), k, context);
  const [a, b] = [mul(form.constant, product(form.above)), shifted(product(form.below), k, -1)];
  const inK = (e: Expr) => coefficientsIn(normal(e, context), k, context);
  const targets = multipliers.map((r) => inK(neg(mul(r, denominator, form.polynomial))));
  const degree = degreeBound(inK(a), inK(b), Math.max(...targets.map(({ length }) => length)) - 1, context);
  if (degree > LONGEST_SHIFT) return undefined;
  // The columns of the equation a(k)*x(k + 1) - b(k)*x(k) = c(k)*(the weighted multipliers).
  const images = Array.from({ length: degree + 1 }, (_, j) =>
    inK(sub(mul(a, pow(add(k, ONE), integer(j))), mul(b, pow(k, integer(j))))),
  );
  const columns = [...images, ...targets];
  const height = Math.max(...columns.map(({ length }) => length));
  const rows = Array.from({ length: height }, (_, row) => columns.map((column) => column[row] ?? ZERO));
  const solution = nullSpace(rows, quietly(context), columns.length).at(-1);
  if (!solution || !isOne(solution[solution.length - 1])) return undefined;
  const x = fromCoefficients(solution.slice(0, images.length), k);
  return {
    weights: solution.slice(images.length),
    certificate: released(factor(div(mul(b, x), mul(form.polynomial, denominator)), context)),
  };
}

function commonDenominator(fractions: readonly Expr[], k: SymbolExpr, context: Context): Expr {
  const powers = new ExprMap<number>();
  for (const fraction of fractions) {
    for (const { factor, multiplicity } of factorList(fraction, context).factors) {
      if (multiplicity < 0 && dependsOn(factor, k))
        powers.set(factor, Math.max(powers.get(factor) ?? 0, -multiplicity));
    }
  }
  return product([...powers].map(([factor, power]) => pow(factor, integer(power))));
}

/** The highest degree that x can have. When the leading terms of a and b cancel, one more degree may serve. */
function degreeBound(a: readonly Expr[], b: readonly Expr[], target: number, context: Context): number {
  const degree = Math.max(a.length, b.length) - 1;
  if (a.length !== b.length || !vanishes(sub(a[degree], b[degree]), context))
    return Math.max(target - degree, -1);
  const special = degree > 0 ? normal(div(sub(b[degree - 1], a[degree - 1]), a[degree]), context) : ZERO;
  return Math.max(target - degree + 1, asSmallInteger(special) ?? -1, -1);
}
