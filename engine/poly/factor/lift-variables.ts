/**
 * Hensel lifting in several variables, modulo a large prime. Factors known at a point are expanded as
 * Taylor series about it, one variable at a time; each order is the solution of a linear equation in the
 * variables already restored (Geddes, Czapor and Labahn, Algorithms for Computer Algebra, section 6.8).
 */
import type { Budget } from '../../number/budget.ts';
import { invertModulo, symmetricResidue } from '../../number/residues.ts';
import * as D from '../dense.ts';
import { primeField } from '../field.ts';
import { withExponent } from '../monomial.ts';
import { multiply } from '../multiply.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { multiplyModulo, remainderModulo } from './hensel.ts';

export interface Coordinate {
  readonly variable: number;
  readonly value: bigint;
}

export interface Lifting {
  readonly main: number;
  readonly point: readonly Coordinate[];
  readonly prime: bigint;
  readonly budget: Budget;
}

/** Given c, finds the s[i] of lower degree than the factors u[i] with sum(s[i]*product(u)/u[i]) = c. */
type Solver = (target: Poly) => Poly[];

/** Coefficients of the powers of (variable - value). */
type Series = Poly[];

/** The factors of f modulo the prime with the given images and leading coefficients, if there are any. */
export function liftFactors(
  f: Poly,
  images: readonly Poly[],
  leadings: readonly Poly[],
  lifting: Lifting,
): Poly[] | undefined {
  const { main, point, prime } = lifting;
  const restricted = (g: Poly, kept: number) =>
    reduced(
      point.slice(kept).reduce((rest, { variable, value }) => P.evaluate(rest, variable, value), g),
      prime,
    );
  let factors = images.map((image, i) => {
    const scale = P.leadingInteger(restricted(leadings[i], 0)) * invertModulo(P.leadingInteger(image), prime);
    return reduced(P.scale(image, scale), prime);
  });
  let solve = univariateSolver(factors, lifting);
  for (const [level, coordinate] of point.entries()) {
    if (!solve) return undefined;
    const seeds = factors.map((factor, i) => {
      const top = withExponent([], main, P.degree(factor, main));
      return [
        factor,
        ...toSeries(P.shift(restricted(leadings[i], level + 1), top), coordinate, lifting).slice(1),
      ];
    });
    const lifted = liftSeries(toSeries(restricted(f, level + 1), coordinate, lifting), seeds, solve, lifting);
    if (!lifted) return undefined;
    factors = lifted.map((series) => fromSeries(series, coordinate, lifting));
    if (level < point.length - 1) solve = seriesSolver(factors, coordinate, solve, lifting);
  }
  return factors;
}

function reduced(f: Poly, prime: bigint): Poly {
  return P.mapCoefficients(f, (coefficient) => symmetricResidue(coefficient, prime));
}

/** Taylor's shift by Horner's rule. */
function shifted(coefficients: Series, value: bigint, { prime, budget }: Lifting): Series {
  if (value === 0n) return coefficients;
  const series = coefficients.slice();
  for (let low = 0; low < series.length - 1; low++) {
    for (let k = series.length - 2; k >= low; k--) {
      budget.tick(1 + (series[k + 1].length >> 2));
      series[k] = P.add(series[k], P.scale(series[k + 1], value));
    }
  }
  return series.map((entry) => reduced(entry, prime));
}

function toSeries(f: Poly, { variable, value }: Coordinate, lifting: Lifting): Series {
  return shifted(P.coefficientsIn(f, variable), value, lifting);
}

function fromSeries(series: Series, { variable, value }: Coordinate, lifting: Lifting): Poly {
  return P.fromCoefficients(shifted(trimmed(series), -value, lifting), variable);
}

function trimmed(series: Series): Series {
  return series.slice(0, series.findLastIndex((entry) => !P.isZero(entry)) + 1);
}

/** One coefficient of the product of two series. */
function convolve(a: Series, b: Series, order: number, budget: Budget): Poly {
  let total = P.ZERO;
  for (let k = Math.max(0, order - b.length + 1); k <= order && k < a.length; k++) {
    total = P.add(total, multiply(a[k], b[order - k], budget));
  }
  return total;
}

function liftSeries(
  target: Series,
  factors: Series[],
  solve: Solver,
  { prime, budget }: Lifting,
): Series[] | undefined {
  // The series of the products of the first one, two, ... factors.
  const products: Series[] = factors.map((factor, i) => (i === 0 ? factor : []));
  const productAt = (order: number, count: number) => {
    for (let i = 1; i < count; i++)
      products[i][order] = reduced(convolve(products[i - 1], factors[i], order, budget), prime);
    return products[count - 1][order];
  };
  productAt(0, factors.length - 1);
  for (let order = 1; order < target.length; order++) {
    const error = reduced(P.subtract(target[order], productAt(order, factors.length)), prime);
    if (P.isZero(error)) continue;
    for (const [i, change] of solve(error).entries()) {
      while (factors[i].length <= order) factors[i].push(P.ZERO);
      factors[i][order] = P.add(factors[i][order], change);
    }
    if (factors.reduce((total, factor) => total + trimmed(factor).length - 1, 0) >= target.length)
      return undefined;
    productAt(order, factors.length - 1);
  }
  return factors;
}

/** For each factor, the product of the others. */
function cofactorsOf(factors: readonly Poly[], { prime, budget }: Lifting): Poly[] {
  const times = (a: Poly, b: Poly) => reduced(multiply(a, b, budget), prime);
  return factors.map((_, i) => factors.toSpliced(i, 1).reduce(times));
}

function univariateSolver(factors: readonly Poly[], lifting: Lifting): Solver | undefined {
  const { main, prime, budget } = lifting;
  const field = primeField(prime, budget);
  const dense = (f: Poly) => P.toIntegers(f, main).map(field.fromInteger);
  const divisors = factors.map((factor) => D.monic(field, dense(factor)));
  const inverses = cofactorsOf(factors, lifting).map((cofactor, i) =>
    D.invertModulo(field, dense(cofactor), divisors[i]),
  );
  if (!inverses.every((inverse) => inverse !== undefined)) return undefined;
  return (target) => {
    const coefficients = P.toIntegers(target, main);
    return divisors.map((divisor, i) => {
      const rest = multiplyModulo(
        remainderModulo(coefficients, divisor, prime, budget),
        inverses[i],
        prime,
        budget,
      );
      return reduced(P.fromIntegers(remainderModulo(rest, divisor, prime, budget), main), prime);
    });
  };
}

/** Extends a solver to one more variable. The solutions sought have no higher degree in it than their factors. */
function seriesSolver(
  factors: readonly Poly[],
  coordinate: Coordinate,
  solve: Solver,
  lifting: Lifting,
): Solver {
  const cofactors = cofactorsOf(factors, lifting).map((cofactor) => toSeries(cofactor, coordinate, lifting));
  const highest = Math.max(...factors.map((factor) => P.degree(factor, coordinate.variable)));
  return (target) => {
    const series = toSeries(target, coordinate, lifting);
    const solutions: Series[] = factors.map(() => []);
    for (let order = 0; order <= highest; order++) {
      const rest = solutions.reduce(
        (total, solution, i) => P.subtract(total, convolve(solution, cofactors[i], order, lifting.budget)),
        series[order] ?? P.ZERO,
      );
      const error = reduced(rest, lifting.prime);
      const next = P.isZero(error) ? [] : solve(error);
      for (const [i, solution] of solutions.entries()) solution.push(next[i] ?? P.ZERO);
    }
    return solutions.map((solution) => fromSeries(solution, coordinate, lifting));
  };
}
