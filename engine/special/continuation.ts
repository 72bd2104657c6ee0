/**
 * The functions pFq with p = q + 1 on and near the unit circle, where their series is too slow. Away from
 * z = 1 the differential equation carries the value there in Taylor steps (Chudnovsky and Chudnovsky, 1988);
 * at z = 1 Levin's u transformation speeds up the series.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import * as C from '../number/complex.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, Precision } from '../number/types.ts';
import { arithmetic, exactDifference, exactSum } from './arithmetic.ts';
import { charge, raised, untilStable } from './precision.ts';
import { log2OfSize } from './series.ts';

type Numbers = readonly BigComplex[];

/** With D = z*d/dz, the equation is left(D) y = z*right(D) y. Both are monic; lowest coefficient first. */
interface Equation {
  readonly left: Numbers;
  readonly right: Numbers;
}

/** The coefficients of the product of (D + shift). */
function expanded(shifts: Numbers, precision: Precision): Numbers {
  const { add, mul } = arithmetic(precision);
  let product = [Z.ONE];
  for (const shift of shifts)
    product = [...product, Z.ZERO].map((c, k, old) => add(mul(c, shift), old[k - 1] ?? 0));
  return product;
}

function nextTerm(term: BigComplex, n: number, upper: Numbers, lower: Numbers, precision: Precision) {
  const { add, mul, div } = arithmetic(precision);
  charge(precision, 4 + 2 * upper.length);
  return div(mul(term, ...upper.map((a) => add(a, n))), mul(n + 1, ...lower.map((b) => add(b, n))));
}

/** y, Dy, D^2 y, ... at a point well inside the circle. */
function startingValues(upper: Numbers, lower: Numbers, z: BigComplex, precision: Precision): Numbers {
  const { add, mul } = arithmetic(precision);
  const settled = Math.max(...[...upper, ...lower].map((a) => 2 - 2 * F.toNumber(a.re)));
  let sums = upper.map(() => Z.ZERO);
  for (let [term, n] = [Z.ONE, 0]; ; n++) {
    sums = sums.map((sum, k) => add(sum, mul(term, Z.fromInteger(BigInt(n) ** BigInt(k)))));
    term = mul(nextTerm(term, n, upper, lower, precision), z);
    if (n > settled && isNegligible([term], sums, precision)) return sums;
  }
}

function isNegligible(terms: Numbers, sums: Numbers, { bits }: Precision): boolean {
  return Math.max(...terms.map(Z.magnitude)) <= Math.max(...sums.map(Z.magnitude)) - bits - 8;
}

function taylorStep(
  equation: Equation,
  values: Numbers,
  from: BigComplex,
  to: BigComplex,
  precision: Precision,
) {
  const { add, sub, mul, div } = arithmetic(precision);
  const step = sub(to, from);
  const [overFrom, overRest] = [div(step, from), div(1, sub(1, from))];
  const weights = values.map((_, k) => sub(mul(from, equation.right[k]), equation.left[k]));
  let [terms, sums, carried] = [values, values, Z.ZERO];
  for (let [m, quiet] = [0, 0]; quiet < 3; m++) {
    charge(precision, 20 * values.length);
    const highest = mul(add(carried, ...terms.map((term, k) => mul(weights[k], term))), overRest);
    carried = mul(step, add(highest, ...terms.map((term, k) => mul(equation.right[k], term))));
    terms = terms.map((term, k, all) => div(mul(sub(all[k + 1] ?? highest, mul(m, term)), overFrom), m + 1));
    sums = sums.map((sum, k) => add(sum, terms[k]));
    quiet = isNegligible(terms, sums, precision) ? quiet + 1 : 0;
  }
  return sums;
}

/** Points from `start` to `end`, each step at most a third of the distance to 0 and to 1. */
function stepsBetween(start: BigComplex, end: BigComplex): BigComplex[] {
  const points: BigComplex[] = [];
  for (let point = start; ; ) {
    const reach = Math.min(log2OfSize(point), log2OfSize(exactDifference(1, point))) - 1.6;
    const rest = exactDifference(end, point);
    const halvings = Math.ceil(log2OfSize(rest) - reach);
    if (halvings <= 0) return [...points, end];
    point = exactSum(point, Z.shift(Z.round(rest, 20), -halvings));
    points.push(point);
  }
}

/** On the cut beyond 1 this is the limit from below, as for (1 - z)^-a. */
export function continued(upper: Numbers, lower: Numbers, z: BigComplex, precision: Precision): BigComplex {
  const target = Z.toComplex(z);
  const corner = target.re > 1 ? Z.fromComplex(C.of(1, target.im > 0 ? 0.5 : -0.5)) : z;
  const start = Z.shift(Z.round(corner, 20), -2);
  const path =
    corner === z ? stepsBetween(start, z) : [...stepsBetween(start, corner), ...stepsBetween(corner, z)];
  return untilStable(precision, (working) => {
    const left = expanded([Z.ZERO, ...lower.map((b) => exactSum(b, -1))], working);
    const equation = { left, right: expanded(upper, working) };
    return path.reduce(
      (values, point, k) => taylorStep(equation, values, path[k - 1] ?? start, point, working),
      startingValues(upper, lower, start, working),
    )[0];
  });
}

function levinSum(upper: Numbers, lower: Numbers, skipped: number, order: number, precision: Precision) {
  const { add, mul, div } = arithmetic(precision);
  let [term, sum, top, bottom, choose] = [Z.ONE, Z.ONE, Z.ZERO, Z.ZERO, 1n];
  for (let n = 0; n <= skipped + order; n++) {
    if (n >= skipped) {
      const power = Z.power(Z.fromInteger(n + 1), BigInt(order - 2), precision.bits);
      const weight = div(mul(Z.fromInteger(choose), power), term);
      [top, bottom] = [add(top, mul(weight, sum)), add(bottom, weight)];
      choose = (choose * BigInt(n - skipped - order)) / BigInt(n - skipped + 1);
    }
    term = nextTerm(term, n, upper, lower, precision);
    sum = add(sum, term);
  }
  return div(top, bottom);
}

/** The value at z = 1, for a series that converges there. */
export function valueAtOne(upper: Numbers, lower: Numbers, precision: Precision): BigComplex {
  const reach = 4 * Math.ceil(Math.max(...[...upper, ...lower].map((a) => C.abs(Z.toComplex(a)))));
  let previous = Z.ZERO;
  for (let order = 8 + (precision.bits >> 3); order < 4 * precision.bits + 4 * reach; order *= 2) {
    const working = raised(precision, 4 * order + order * Math.log2(2 + reach / order));
    const value = levinSum(upper, lower, reach + order, order, working);
    if (isNegligible([Z.subtract(value, previous, 8)], [value], precision)) return value;
    previous = value;
  }
  throw new MathError('The hypergeometric series could not be summed at 1.');
}
