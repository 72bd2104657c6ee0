/** Matrices of fractions: denominators are cleared, and the work is done on integers or on polynomials. */
import type { Budget } from '../../number/budget.ts';
import { bitLength, lcm as integerLcm } from '../../number/integer.ts';
import { checkIntegerBits } from '../../number/limits.ts';
import { range } from '../../number/lists.ts';
import { divideExactly } from '../../poly/divide.ts';
import * as F from '../../poly/fraction.ts';
import { lcm } from '../../poly/gcd/gcd.ts';
import { multiply, product } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';
import { type Domain, inner, type Matrix, mapEntries, type Reduced, transpose, widthOf } from '../matrix.ts';
import {
  berkowitz,
  cofactors,
  type Echelon,
  eliminate,
  maximalMinors,
  type PivotRule,
} from './fraction-free.ts';
import { determinantByPrimes, solveByPrimes, suitsPrimes } from './modular.ts';
import type { Scalars } from './scalars.ts';

/** A matrix up to this size with several variables is expanded by minors. */
const LARGEST_EXPANDED = 10;

function integerDomain(budget: Budget): Domain<bigint> & PivotRule<bigint> {
  return {
    budget,
    zero: 0n,
    one: 1n,
    fromInteger: (n) => n,
    isZero: (a) => a === 0n,
    negate: (a) => -a,
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => a / b,
    vanishes(a) {
      checkIntegerBits(2 * bitLength(a));
      return false;
    },
    cost: bitLength,
  };
}

function polynomialDomain({ field: { budget }, vanishes }: Scalars): Domain<P.Poly> & PivotRule<P.Poly> {
  return {
    budget,
    zero: P.ZERO,
    one: P.ONE,
    fromInteger: P.constant,
    isZero: P.isZero,
    negate: P.negate,
    add: P.add,
    subtract: P.subtract,
    multiply: (a, b) => multiply(a, b, budget),
    divide: (a, b) => divideExactly(a, b, budget),
    vanishes,
    cost: (f) => f.length + P.totalDegree(f),
  };
}

function commonDenominator(entries: readonly F.Fraction[], budget: Budget): P.Poly {
  if (entries.every(({ den }) => P.isConstant(den)))
    return P.constant(entries.reduce((common, { den }) => integerLcm(common, den[0].coefficient), 1n));
  return entries.reduce((common, { den }) => lcm(common, den, budget), P.ONE);
}

function timesDenominator({ num, den }: F.Fraction, common: P.Poly, budget: Budget): P.Poly {
  if (P.isZero(num)) return num;
  return P.isConstant(common)
    ? P.scale(num, common[0].coefficient / den[0].coefficient)
    : multiply(num, divideExactly(common, den, budget), budget);
}

/** Each row times its own common denominator. */
function clearRows(a: Matrix<F.Fraction>, budget: Budget): { cleared: P.Poly[][]; scales: P.Poly[] } {
  const scales = a.map((row) => commonDenominator(row, budget));
  return { cleared: mapEntries(a, (f, i) => timesDenominator(f, scales[i], budget)), scales };
}

function asIntegers(a: Matrix<P.Poly>): bigint[][] | undefined {
  return a.every((row) => row.every(P.isConstant)) ? mapEntries(a, (f) => P.leadingInteger(f)) : undefined;
}

function echelon(a: Matrix<P.Poly>, scalars: Scalars, isFull: boolean): Echelon<P.Poly> {
  const whole = asIntegers(a);
  if (!whole) return eliminate(polynomialDomain(scalars), a, isFull);
  const found = eliminate(integerDomain(scalars.field.budget), whole, isFull);
  return { ...found, rows: mapEntries(found.rows, (n) => P.constant(n)), divisor: P.constant(found.divisor) };
}

function suitsMinors(square: Matrix<P.Poly>): boolean {
  return square.length <= LARGEST_EXPANDED && P.variablesOf(square.flat(2)).length > 2;
}

export function pivotColumns(a: Matrix<F.Fraction>, scalars: Scalars): readonly number[] {
  const { cleared } = clearRows(a, scalars.field.budget);
  const leading = cleared.map((row) => row.slice(0, a.length));
  const isRegular =
    widthOf(a) >= a.length &&
    (suitsMinors(leading) ? !scalars.vanishes(byMinors(leading, scalars)) : byPrimes(leading, scalars));
  return isRegular ? range(a.length) : echelon(cleared, scalars, false).pivots;
}

export function reducedEchelon(a: Matrix<F.Fraction>, scalars: Scalars): Reduced<F.Fraction> {
  const { cleared } = clearRows(a, scalars.field.budget);
  const { rows, pivots, divisor } =
    byPrimes(cleared, scalars) ?? byCramer(cleared, scalars) ?? echelon(cleared, scalars, true);
  const entry = (f: P.Poly, i: number, j: number) => {
    if (j === pivots[i]) return F.ONE;
    scalars.field.budget.tick();
    return i >= pivots.length || j < pivots[i] || pivots.includes(j) ? F.ZERO : scalars.quotient(f, divisor);
  };
  return { rows: mapEntries(rows, entry), pivots };
}

function byPrimes(a: Matrix<P.Poly>, scalars: Scalars): Omit<Echelon<P.Poly>, 'swaps'> | undefined {
  const whole = asIntegers(a);
  const found = whole && suitsPrimes(whole) && solveByPrimes(whole, scalars.field.budget);
  if (!found) return undefined;
  const [size, sides] = [a.length, widthOf(a) - a.length];
  const rows = mapEntries(a, (_, i, j) =>
    j < size ? P.ZERO : P.constant(found.numerators[i * sides + j - size]),
  );
  return { rows, pivots: range(size), divisor: P.constant(found.denominator) };
}

/** Cramer's rule, if the leading square block suits it and is regular. */
function byCramer(a: Matrix<P.Poly>, scalars: Scalars): Omit<Echelon<P.Poly>, 'swaps'> | undefined {
  const size = a.length;
  const leading = a.map((row) => row.slice(0, size));
  if (widthOf(a) < size || !suitsMinors(leading)) return undefined;
  const domain = polynomialDomain(scalars);
  const signed = cofactors(domain, leading);
  const divisor = inner(domain, leading[0], signed[0]);
  if (scalars.vanishes(divisor)) return undefined;
  const columns = transpose(a);
  const rows = transpose(signed).map((row) =>
    columns.map((column, j) => (j < size ? P.ZERO : inner(domain, row, column))),
  );
  return { rows, pivots: range(size), divisor };
}

function byMinors(square: Matrix<P.Poly>, scalars: Scalars): P.Poly {
  return maximalMinors(polynomialDomain(scalars), square).get(2 ** square.length - 1) ?? P.ZERO;
}

export function determinantOf(a: Matrix<F.Fraction>, scalars: Scalars): F.Fraction {
  const { budget } = scalars.field;
  const { cleared, scales } = clearRows(a, budget);
  if (suitsMinors(cleared)) return scalars.quotient(byMinors(cleared, scalars), product(scales, budget));
  const whole = asIntegers(cleared);
  if (whole && suitsPrimes(whole))
    return scalars.quotient(P.constant(determinantByPrimes(whole, budget)), product(scales, budget));
  const { pivots, divisor, swaps } = echelon(cleared, scalars, false);
  if (pivots.length < a.length) return F.ZERO;
  return scalars.quotient(swaps % 2 ? P.negate(divisor) : divisor, product(scales, budget));
}

/** The coefficients of det(x*I - a), highest power first. */
export function characteristicOf(a: Matrix<F.Fraction>, scalars: Scalars): F.Fraction[] {
  const { budget } = scalars.field;
  const common = commonDenominator(a.flat(), budget);
  const cleared = mapEntries(a, (f) => timesDenominator(f, common, budget));
  const whole = asIntegers(cleared);
  if (whole) checkIntegerBits(a.length * P.heightBits(cleared.flat(2)));
  const coefficients = whole
    ? berkowitz(integerDomain(budget), whole).map((n) => P.constant(n))
    : berkowitz(polynomialDomain(scalars), cleared);
  return coefficients.map((f, k) => scalars.quotient(f, power(common, k, budget)));
}
