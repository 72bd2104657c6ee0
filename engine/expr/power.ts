/**
 * Powers, on the principal branch. Only rewrites that hold for every complex value are automatic:
 * - powers of numbers are worked out as far as they are exact;
 * - a whole exponent passes into a product, a power or an exponential;
 * - positive constants leave a root: (4*x)^(1/2) is 2*x^(1/2), while (x^2)^(1/2) and (x*y)^(1/2) stay.
 */
import * as Q from '../number/rational.ts';
import { NO_ASSUMPTIONS } from './assumptions.ts';
import { I, INFINITY, infinitySign, NAN } from './atoms.ts';
import { call } from './call.ts';
import { asGaussian, fromGaussian, wholePowerOfGaussian } from './gaussian.ts';
import { released } from './held.ts';
import { powerNode } from './nodes.ts';
import {
  fromRational,
  HALF,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  ONE,
  toRational,
  wholePowerOfNumber,
  ZERO,
} from './numbers.ts';
import { looksNegative } from './parts.ts';
import { mul, neg, product } from './product.ts';
import { boundsOf, isPositive, isReal, signOf } from './properties.ts';
import { multiplySurds } from './surds.ts';
import { type Expr, Flag, type Product, type RationalExpr } from './types.ts';

export function sqrt(e: Expr): Expr {
  return pow(e, HALF);
}

export function square(e: Expr): Expr {
  return product([e, e]);
}

export function reciprocal(e: Expr): Expr {
  return pow(e, MINUS_ONE);
}

export function pow(givenBase: Expr, givenExponent: Expr): Expr {
  const [base, exponent] = [released(givenBase), wholeIfPossible(released(givenExponent))];
  if (base === NAN || exponent === NAN) return NAN;
  if (isOne(exponent)) return base;
  if (isZero(exponent) || isOne(base)) return ONE;
  return powerAtExtremes(base, exponent) ?? rewrittenPower(base, exponent) ?? powerNode(base, exponent);
}

/** x^2.0 is x^2. */
function wholeIfPossible(exponent: Expr): Expr {
  return exponent.kind === 'float' && exponent.value.isInteger() && exponent.value.e < 6
    ? toRational(exponent)
    : exponent;
}

function powerAtExtremes(base: Expr, exponent: Expr): Expr | undefined {
  if (isZero(base) || base === INFINITY) {
    const sign = infinitySign(exponent) || signOf(exponent, NO_ASSUMPTIONS);
    return sign ? (sign > 0 === (base === INFINITY) ? INFINITY : ZERO) : undefined;
  }
  const direction = infinitySign(exponent);
  const bounds = direction ? boundsOf(base, NO_ASSUMPTIONS) : undefined;
  if (!bounds) return undefined;
  if (bounds.low > 1) return direction > 0 ? INFINITY : ZERO;
  if (bounds.low > -1 && bounds.high < 1) return direction > 0 ? ZERO : bounds.low > 0 ? INFINITY : NAN;
  return bounds.high < -1 && direction < 0 ? ZERO : bounds.high <= -1 ? NAN : undefined;
}

function rewrittenPower(base: Expr, exponent: Expr): Expr | undefined {
  if (isWholeNumber(exponent)) return wholePower(base, exponent);
  if (base.kind === 'call' && base.fn.isExponential && isRealConstant(base.args[0])) {
    return call(base.fn, [mul(base.args[0], exponent)]);
  }
  if (base.kind === 'power' && keepsBranch(base.base, base.exponent))
    return pow(base.base, mul(base.exponent, exponent));
  if (exponent.kind !== 'rational') return undefined;
  if (base === I) return pow(MINUS_ONE, mul(HALF, exponent));
  if (base.kind === 'product') return rootOfProduct(base, exponent);
  if (base.kind !== 'rational') return undefined;
  const { coefficient, factors } = multiplySurds([{ base, exponent }]);
  return product([coefficient, ...factors]);
}

function wholePower(base: Expr, exponent: RationalExpr): Expr | undefined {
  if (isNumber(base)) return wholePowerOfNumber(base, exponent.num);
  const complex = asGaussian(base);
  if (complex) return fromGaussian(wholePowerOfGaussian(complex, exponent.num));
  switch (base.kind) {
    case 'power':
      return pow(base.base, mul(base.exponent, exponent));
    case 'product':
      return product([base.coefficient, ...base.factors].map((factor) => pow(factor, exponent)));
    case 'sum':
      return looksNegative(base) ? mul(pow(MINUS_ONE, exponent), powerNode(neg(base), exponent)) : undefined;
    case 'call':
      return base.fn.isExponential ? call(base.fn, [mul(exponent, base.args[0])]) : undefined;
    default:
      return undefined;
  }
}

function isRealConstant(e: Expr): boolean {
  return !(e.flags & Flag.symbol) && isReal(e, NO_ASSUMPTIONS);
}

function isPositiveConstant(e: Expr): boolean {
  return e === INFINITY || (!(e.flags & Flag.symbol) && isPositive(e, NO_ASSUMPTIONS));
}

/** Whether log(base^exponent) = exponent*log(base), so that a further power may multiply the exponent. */
function keepsBranch(base: Expr, exponent: Expr): boolean {
  if (exponent.kind === 'rational' && Q.compare(Q.abs(exponent), Q.ONE) < 0) return true;
  return isPositiveConstant(base) && isRealConstant(exponent);
}

function rootOfProduct({ coefficient, factors }: Product, exponent: RationalExpr): Expr | undefined {
  if (coefficient.kind === 'float') return undefined;
  const positive = [fromRational(Q.abs(coefficient)), ...factors.filter(isPositiveConstant)];
  if (positive.length === 1 && isOne(positive[0])) return undefined;
  const rest = product([
    coefficient.num < 0n ? MINUS_ONE : ONE,
    ...factors.filter((f) => !positive.includes(f)),
  ]);
  return product([...positive, rest].map((factor) => pow(factor, exponent)));
}
