/** Rounding and remainders. Their derivatives are those between the jumps. */
import {
  type Assumptions,
  add,
  asGaussian,
  between,
  boundsOf,
  call,
  div,
  type Expr,
  I,
  type Interval,
  infinitySign,
  integer,
  isCall,
  isInteger,
  isNumber,
  isZero,
  type MathFunction,
  mul,
  neg,
  ONE,
  REALS,
  some,
  sub,
  sum,
  termsOf,
  toRational,
  ZERO,
} from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as Q from '../number/rational.ts';
import type { NumericFunction } from '../number/types.ts';
import * as numeric from '../special/elementary.ts';
import { type Builder, define, defineUnary, type Unary } from './define.ts';

interface Rounding extends Pick<MathFunction, 'name' | 'mupadName' | 'parity' | 'latex'> {
  readonly ofRational: (x: Q.Rational) => bigint;
  readonly numeric: NumericFunction & { readonly real: (x: number) => number };
}

function defineRounding({ ofRational, ...record }: Rounding): Unary {
  // The jumps are at multiples of a half, so an open end that is one may move inwards by a quarter.
  const atEnd = (x: number, inwards: number) =>
    record.numeric.real(Number.isInteger(2 * x) ? x + inwards / 4 : x);
  const image = (u: Interval) => between(atEnd(u.low, Number(u.lowOpen)), atEnd(u.high, -Number(u.highOpen)));
  const exact = ([u]: readonly Expr[], assumptions: Assumptions): Expr | undefined => {
    if (isNumber(u)) return integer(ofRational(toRational(u)));
    if (infinitySign(u) || isInteger(u, assumptions)) return u;
    const complex = asGaussian(u);
    if (complex) return add(rounded(complex.re), mul(I, rounded(complex.im)));
    const bounds = boundsOf(u, assumptions);
    const { low, high } = image(bounds ?? REALS);
    if (low === high && Number.isSafeInteger(low)) return integer(low);
    // Whole terms pass through floor and ceil, but not through the two that are symmetric about zero.
    const wholeTerms = record.parity ? [] : termsOf(u).filter((term) => isInteger(term, assumptions));
    if (wholeTerms.length === 0) return undefined;
    return add(sum(wholeTerms), call(rounded.fn, [sub(u, sum(wholeTerms))], assumptions));
  };
  const rounded: Unary = defineUnary({
    ...record,
    exact,
    derivative: () => ZERO,
    bounds: ([u]) => image(u),
    integerOn: 'reals',
  });
  return rounded;
}

export const floor = defineRounding({
  name: 'floor',
  ofRational: Q.floor,
  numeric: numeric.floor,
  latex: ([u], { print }) => `\\left\\lfloor ${print(u)}\\right\\rfloor`,
});

export const ceil = defineRounding({
  name: 'ceil',
  ofRational: (x) => -Q.floor(Q.negate(x)),
  numeric: numeric.ceil,
  latex: ([u], { print }) => `\\left\\lceil ${print(u)}\\right\\rceil`,
});

export const fix = defineRounding({
  name: 'fix',
  mupadName: 'trunc',
  parity: 'odd',
  ofRational: ({ num, den }) => num / den,
  numeric: numeric.fix,
});

export const round = defineRounding({
  name: 'round',
  parity: 'odd',
  ofRational: Q.round,
  numeric: numeric.round,
});

/** a - b*rounded(a/b), provided that the rounding can be done. */
function remainder(a: Expr, b: Expr, rounded: Unary, assumptions: Assumptions): Expr | undefined {
  const quotient = call(rounded.fn, [div(a, b)], assumptions);
  return some(quotient, (node) => isCall(node, rounded.fn.name)) ? undefined : sub(a, mul(b, quotient));
}

export const frac: Unary = defineUnary({
  name: 'frac',
  parity: 'odd',
  exact: ([u], assumptions) => remainder(u, ONE, fix, assumptions),
  derivative: () => ONE,
  numeric: {
    real: (x) => x - Math.trunc(x),
    precise: ([z], precision) => Z.subtract(z, numeric.fix.precise([z], precision) ?? z, precision.bits),
  },
  bounds: ([u]) => between(u.low >= 0 ? 0 : -1, 1, u.low < 0, true),
});

/** The remainder that has the sign of the divisor. mod(a, 0) is a. */
export const mod: Builder = define({
  name: 'mod',
  arity: 2,
  exact: ([a, b], assumptions) => (isZero(b) ? a : remainder(a, b, floor, assumptions)),
  derivative: ([a, b], index) => (index === 0 ? ONE : neg(floor(div(a, b)))),
  numeric: {
    real: (a, b) => (b === 0 ? a : a - b * Math.floor(a / b)),
    precise: ([a, b], precision) => {
      if (Z.isZero(b)) return a;
      const quotient = numeric.floor.precise([Z.divide(a, b, precision.bits)], precision);
      return quotient && Z.subtract(a, Z.multiply(b, quotient, 2 * precision.bits), precision.bits);
    },
  },
  bounds: ([, b]) => between(Math.min(b.low, 0), Math.max(b.high, 0)),
  integerOn: 'integers',
});
