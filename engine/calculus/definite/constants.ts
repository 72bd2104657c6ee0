/**
 * Integrals of logarithms and inverse tangents of rational functions, and their trigonometric and exponential
 * disguises, are rational combinations of products of pi, log(2), Catalan's constant and values of zeta, up to
 * a weight that the integrand shows. The rational numbers are found by lattice reduction from a quadrature,
 * and must then predict twenty digits that the search did not see (Bailey and Borwein, "Experimental
 * mathematics: examples, methods and implications", 2005).
 */

import { Walk } from '../../evaluate/walk.ts';
import {
  add,
  asSmallInteger,
  CATALAN,
  type Context,
  children,
  contains,
  distinct,
  div,
  type Expr,
  equal,
  HALF,
  infinitySign,
  integer,
  isWholeNumber,
  isZero,
  mul,
  NAN,
  ONE,
  PI,
  pow,
  rational,
  type SymbolExpr,
  sqrt,
  square,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { log } from '../../functions/index.ts';
import { polylog, zeta } from '../../functions/special/index.ts';
import * as BF from '../../number/bigfloat.ts';
import { firstResult, range } from '../../number/lists.ts';
import { dot, shortSublattice } from '../../poly/factor/lattice.ts';
import { integral } from '../integrate/index.ts';
import { callsIn, isCallOf } from '../integrate/shapes.ts';
import { verdicts } from './check.ts';
import type { Integral, Problem } from './problem.ts';
import { TRIGONOMETRIC } from './symmetry.ts';

const SEARCH_BITS = 170;
const CHECK_BITS = 236;
const LARGEST_NUMBER = 16n;
const LARGEST_COEFFICIENT = 30_000n;
const HEAVIEST = 4;
const LOGARITHMIC = ['log', 'atan', 'acot', 'asin', 'acos', 'atanh', 'acoth', 'asinh'];
const HYPERBOLIC_NAMES = ['exp', 'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch'];

/** The most logarithms multiplied together in e, where x counts as `ofVariable`. NaN outside the class. */
function weightOf(e: Expr, x: SymbolExpr, ofVariable: number): number {
  const weights = () => children(e).map((child) => weightOf(child, x, ofVariable));
  if (e.kind === 'rational') return e.num ** 2n <= LARGEST_NUMBER ** 2n && e.den <= LARGEST_NUMBER ? 0 : NaN;
  if (e.kind === 'sum') return Math.max(...weights());
  if (e.kind === 'product') return weights().reduce((a, b) => a + b);
  if (e.kind === 'power') {
    const [inner, outer] = weights();
    if (e.exponent.kind !== 'rational' || e.exponent.den > 2n || Number.isNaN(outer)) return NaN;
    const count = asSmallInteger(e.exponent) ?? -1;
    return inner === 0 ? 0 : count > 0 ? inner * count : NaN;
  }
  if (isCallOf(e, LOGARITHMIC)) return weights()[0] === 0 ? 1 : NaN;
  if (isCallOf(e, [...TRIGONOMETRIC, ...HYPERBOLIC_NAMES]))
    return isWholeNumber(div(e.args[0], x)) ? weights()[0] * 0 : NaN;
  return equal(e, x) ? ofVariable : e === PI ? 1 : NaN;
}

/** The weight of the value, if the integrand and the limits are of the class. */
function weightOfIntegral(integral: Integral): number {
  const { f, x, from, to } = integral;
  const [isCircular, isHyperbolic] = [TRIGONOMETRIC, HYPERBOLIC_NAMES].map(
    (names) => callsIn(f, x, names).length > 0,
  );
  const isSpecial = (end: Expr) => {
    if (isCircular) return !isHyperbolic && isWholeNumber(div(mul(integer(12), end), PI));
    return infinitySign(end) !== 0 || (isHyperbolic ? isZero(end) : weightOf(end, x, NaN) === 0);
  };
  return isSpecial(from) && isSpecial(to) ? weightOf(f, x, isCircular || isHyperbolic ? 1 : 0) + 1 : NaN;
}

/** The products of the constants, each given with its weight, up to a total weight. */
function products(constants: readonly (readonly [Expr, number])[], most: number): Expr[] {
  if (constants.length === 0) return [ONE];
  const [[first, weight], ...rest] = constants;
  const counts = range(Math.floor(most / weight) + 1);
  return counts.flatMap((k) =>
    products(rest, most - k * weight).map((other) => mul(pow(first, integer(k)), other)),
  );
}

function basesFor(weight: number): Expr[][] {
  const [three, silver] = [integer(3), log(add(ONE, sqrt(TWO)))];
  const classical = [
    [PI, 1],
    [log(TWO), 1],
    [CATALAN, 2],
    [zeta(three), 3],
    [polylog(integer(4), HALF), 4],
  ] as const;
  const plain = products([[PI, 1]], weight);
  const withSurd = (n: Expr, logarithm: Expr) => {
    const all = products(
      [
        [PI, 1],
        [logarithm, 1],
      ],
      weight,
    ).filter((e) => !contains(e, square(logarithm)) && !contains(e, pow(logarithm, three)));
    return distinct([...all, mul(PI, log(TWO)), ...all.map((e) => mul(sqrt(n), e))]);
  };
  return [
    products(classical, weight),
    ...(weight < HEAVIEST
      ? [withSurd(TWO, silver), withSurd(three, log(three))]
      : [[...plain, ...plain.map((e) => mul(sqrt(TWO), e))]]),
    ...(weight === 2
      ? [
          [
            ...products(
              [
                [PI, 1],
                [log(TWO), 1],
                [log(three), 1],
                [silver, 1],
                [CATALAN, 2],
              ],
              2,
            ),
            mul(PI, log(add(TWO, sqrt(three)))),
          ],
        ]
      : []),
  ];
}

export function byIntegerRelation(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  const weight = weightOfIntegral(problem);
  if (!(weight >= 2 && weight <= HEAVIEST) || !verdicts(NAN, problem, context, 'real', 1).includes('differ'))
    return undefined;
  const value = fixedPoint(integral(f, x, from, to), context);
  if (value === undefined) return undefined;
  if (value ** 2n < 1n << BigInt(CHECK_BITS)) return value ** 2n < 1n << 16n ? ZERO : undefined;
  return firstResult(basesFor(weight), (basis) => combination(value, basis, context));
}

/** A real constant times 2^CHECK_BITS. */
function fixedPoint(e: Expr, { budget }: Context): bigint | undefined {
  // One pass is enough, since a value with too few right digits leads to no relation.
  const [value] = new Walk([{ bits: CHECK_BITS + 8, budget }], new Map()).values(e);
  return BF.isZero(value.im) ? BF.nearestInteger(BF.shift(value.re, CHECK_BITS)) : undefined;
}

function combination(value: bigint, basis: readonly Expr[], context: Context): Expr | undefined {
  const values = [value, ...basis.map((e) => fixedPoint(e, context) ?? 0n)];
  const rows = values.map((each, k) => [
    ...values.map((_, j) => BigInt(j === k)),
    each >> BigInt(CHECK_BITS - SEARCH_BITS),
  ]);
  const [relation] = shortSublattice(rows, 4n * LARGEST_COEFFICIENT ** 2n, context.budget);
  if (!relation || relation[0] === 0n) return undefined;
  const residue = dot(values, relation);
  if (residue ** 2n > (256n * LARGEST_COEFFICIENT) ** 2n) return undefined;
  return sum(basis.map((e, k) => mul(rational(-relation[k + 1], relation[0]), e)));
}
