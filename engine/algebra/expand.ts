/**
 * Multiplying out products and whole powers of sums. The sums become sparse polynomials whose variables
 * are their distinct factors; on the way back the constructors join roots, exponentials and reciprocals.
 */
import {
  asSmallInteger,
  baseOf,
  type Context,
  coefficientOf,
  compare,
  distinct,
  type Expr,
  ExprMap,
  exponentOf,
  Flag,
  factorsOf,
  integer,
  isInert,
  isWholeNumber,
  mapChildren,
  memoized,
  neg,
  pow,
  product,
  rational,
  reciprocal,
  released,
  sum,
  termsOf,
  toRational,
} from '../expr/index.ts';
import type { Budget } from '../number/budget.ts';
import { integerPower, lcm } from '../number/integer.ts';
import { checkLimit } from '../number/limits.ts';
import { multiply } from '../poly/multiply.ts';
import * as P from '../poly/polynomial.ts';
import { power } from '../poly/power.ts';
import { floatDigits, sumBuilder } from './ring/build.ts';

export interface ExpandOptions {
  /** Leaves alone the arguments of calls, exponents, and whatever is under a root or in a denominator. */
  readonly shallow?: boolean;
  /** Multiplies out denominators too, so that 1/(x + 1)^2 becomes 1/(x^2 + 2*x + 1). */
  readonly denominators?: boolean;
}

export function expand(e: Expr, { budget }: Pick<Context, 'budget'>, options: ExpandOptions = {}): Expr {
  const visit = memoized<Expr>((node) => {
    budget.tick();
    const isArithmetic = node.kind === 'sum' || node.kind === 'product' || isPowerOfSum(node);
    if (options.shallow && !isArithmetic) return node;
    if (node.kind !== 'product') return distribute(mapChildren(node, recurse), budget, options);
    // Powers of sums wait for the other factors, so that the whole product is converted once.
    const inside = (factor: Expr) => (isPowerOfSum(factor) ? mapChildren(factor, recurse) : recurse(factor));
    return distribute(mapChildren(node, inside), budget, options);
  });
  const recurse = (node: Expr): Expr => (isFlat(node) ? node : visit(node));
  return recurse(released(e));
}

/** Whether e is a sum of products of symbols, numbers and their powers, so that there is nothing to do. */
function isFlat(e: Expr): boolean {
  if (e.kind === 'sum') return e.terms.every(isFlat);
  return e.kind === 'product' ? e.factors.every(isSimpleFactor) : isSimpleFactor(e);
}

function isSimpleFactor(e: Expr): boolean {
  return e.size === 1 || (e.kind === 'power' && e.size === 3);
}

/** A sum to a rational power of at least 1, which holds a whole power to multiply out. */
function isPowerOfSum(e: Expr): boolean {
  const exponent = exponentOf(e);
  return baseOf(e).kind === 'sum' && exponent.kind === 'rational' && exponent.num >= exponent.den;
}

/** Expands one product or power whose parts are expanded. */
function distribute(e: Expr, budget: Budget, options: ExpandOptions): Expr {
  if ((e.kind !== 'product' && e.kind !== 'power') || e.flags & Flag.nonFinite) return e;
  const sums: [Expr, number][] = [];
  const others: Expr[] = [coefficientOf(e)];
  const below: Expr[] = [];
  for (const factor of e.kind === 'product' ? e.factors : [e]) {
    const [base, exponent] = [baseOf(factor), exponentOf(factor)];
    if (isPowerOfSum(factor) && exponent.kind === 'rational') {
      sums.push([base, Number(exponent.num / exponent.den)]);
      others.push(pow(base, rational(exponent.num % exponent.den, exponent.den)));
    } else if (options.denominators && isWholeNumber(exponent) && exponent.num < 0n)
      below.push(pow(base, neg(exponent)));
    else others.push(factor);
  }
  if (below.length > 0) others.push(reciprocal(distribute(product(below), budget, {})));
  if (sums.length === 0) return below.length > 0 ? product(others) : e;
  const rest = product(others);
  const result = multiplyOut([...sums, [rest, 1]], budget);
  if (
    distinctFactors([rest, ...sums.map(([base]) => base)]).every((factor) => isInert(baseOf(factor))) &&
    !options.denominators
  )
    return result;
  // Joining roots can bring back a sum, as in x*((x + 1)^(1/2))^2.
  const isUnfinished = (term: Expr) =>
    factorsOf(term).some((factor) => isPowerOfSum(factor) || (options.denominators && isDenominator(factor)));
  if (!termsOf(result).some(isUnfinished)) return result;
  return sum(termsOf(result).map((term) => (isUnfinished(term) ? distribute(term, budget, options) : term)));
}

function isDenominator(factor: Expr): boolean {
  return baseOf(factor).kind === 'sum' && (asSmallInteger(exponentOf(factor)) ?? 0) < 0;
}

/** A factor as a whole power of a variable. */
function asVariable(factor: Expr): [Expr, number] {
  const exponent =
    factor.kind === 'power' && isInert(factor.base) ? (asSmallInteger(factor.exponent) ?? 0) : 0;
  return exponent > 0 && exponent < 2 ** 30 ? [baseOf(factor), exponent] : [factor, 1];
}

function multiplyOut(powers: readonly (readonly [Expr, number])[], budget: Budget): Expr {
  const bases = powers.map(([base]) => base);
  const factors = distinctFactors(bases);
  const kernels = distinct(factors.map((factor) => asVariable(factor)[0])).sort(compare);
  const hasRelations = kernels.some((kernel) => !isInert(kernel));
  const high = hasRelations
    ? powers.findIndex(
        ([base, exponent]) => exponent > 4 && termsOf(base).length > 2 && !(base.flags & Flag.symbol),
      )
    : -1;
  if (high >= 0) return multiplyOut(powers.toSpliced(high, 1, ...halved(powers[high], budget)), budget);
  const indices = new ExprMap(kernels.map((kernel, v) => [kernel, v]));
  const places = new ExprMap(
    factors.map((factor) => {
      const [kernel, exponent] = asVariable(factor);
      return [factor, { variable: indices.get(kernel) ?? 0, exponent }];
    }),
  );
  let [result, divisor] = [P.ONE, 1n];
  for (const [base, exponent] of powers) {
    checkLimit('terms', exponent);
    const { poly, den } = toPolynomial(base, places, budget);
    result = multiply(result, power(poly, exponent, budget), budget);
    divisor *= integerPower(den, BigInt(exponent));
  }
  return sumBuilder(kernels, floatDigits(bases), budget)(result, divisor);
}

/** A high power of a sum of surds is found by squaring, since its terms keep merging. */
function halved([base, exponent]: readonly [Expr, number], budget: Budget): [Expr, number][] {
  checkLimit('terms', exponent);
  const half = distribute(pow(base, integer(Math.floor(exponent / 2))), budget, {});
  return [
    [half, 2],
    [base, exponent % 2],
  ];
}

function toPolynomial(e: Expr, places: ExprMap<{ variable: number; exponent: number }>, budget: Budget) {
  const terms = termsOf(e);
  const numbers = terms.map((term) => toRational(coefficientOf(term)));
  const den = numbers.reduce((common, number) => (number.den === 1n ? common : lcm(common, number.den)), 1n);
  const converted = terms.map((term, k) => {
    const monomial: number[] = [];
    for (const factor of factorsOf(term)) {
      const place = places.get(factor);
      while (place && monomial.length <= place.variable) monomial.push(0);
      if (place) monomial[place.variable] += place.exponent;
    }
    budget.tick(1 + (monomial.length >> 5));
    return { monomial, coefficient: den === 1n ? numbers[k].num : numbers[k].num * (den / numbers[k].den) };
  });
  return { poly: P.fromTerms(converted), den };
}

/** The factors of all the terms, without repeats. Most repeats are one object, which a set finds quickly. */
export function distinctFactors(sums: readonly Expr[]): Expr[] {
  const found = new Set<Expr>();
  for (const e of sums)
    for (const term of termsOf(e)) for (const factor of factorsOf(term)) found.add(factor);
  return distinct(found);
}
