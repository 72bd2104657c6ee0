/** The exponents of a series: any real constants. Whole ones, and Infinity, are plain numbers for speed. */

import { expand } from '../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  type Context,
  type Expr,
  integer,
  isNumber,
  mul,
  neg,
  sub,
} from '../../expr/index.ts';
import * as Q from '../../number/rational.ts';
import { decidedSign } from './constants.ts';

export type Exponent = number | Expr;

const LARGEST_PLAIN = 2 ** 40;

export function toExponent(e: Expr): Exponent {
  const whole = asSmallInteger(e);
  return whole !== undefined && Math.abs(whole) < LARGEST_PLAIN ? whole : e;
}

export function fromExponent(exponent: Exponent): Expr {
  return typeof exponent === 'number' ? integer(exponent) : exponent;
}

export function addExponents(a: Exponent, b: Exponent): Exponent {
  if (a === Infinity || b === Infinity) return Infinity;
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) < LARGEST_PLAIN) return a + b;
  return toExponent(add(fromExponent(a), fromExponent(b)));
}

export function scaleExponent(a: Exponent, by: Expr, context: Context): Exponent {
  const scaled = mul(fromExponent(a), by);
  return toExponent(isNumber(scaled) ? scaled : expand(scaled, context, { shallow: true }));
}

export function negateExponent(a: Exponent): Exponent {
  return typeof a === 'number' ? 0 - a : neg(a);
}

/** Negative, zero or positive. Throws `Undecided` where parameters leave the order open. */
export function compareExponents(a: Exponent, b: Exponent, context: Context): number {
  if (a === b) return 0;
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a === Infinity || b === Infinity) return a === Infinity ? 1 : -1;
  const [first, second] = [fromExponent(a), fromExponent(b)];
  if (first.kind === 'rational' && second.kind === 'rational') return Q.compare(first, second);
  return decidedSign(sub(first, second), context);
}

export function lowerExponent(a: Exponent, b: Exponent, context: Context): Exponent {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? a : b;
  return compareExponents(a, b, context) <= 0 ? a : b;
}
