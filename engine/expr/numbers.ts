/** Numbers as expressions. An operation on two rationals is exact; a float makes its result a float. */
import { Decimal } from 'decimal.js';
import { bitLength } from '../number/integer.ts';
import { checkIntegerBits, checkLimit } from '../number/limits.ts';
import * as Q from '../number/rational.ts';
import { floatNode, rationalNode } from './nodes.ts';
import type { Expr, FloatExpr, NumberExpr, RationalExpr } from './types.ts';

const SMALLEST_SHARED = -16;
const SHARED = Array.from({ length: 273 }, (_, k) => rationalNode(BigInt(k + SMALLEST_SHARED), 1n));
/** Below this a number is surely within the limit on digits, and need not be measured. */
const SURELY_ALLOWED = 1n << 900_000n;
const SURELY_ALLOWED_NEGATIVE = -SURELY_ALLOWED;

export function integer(n: bigint | number): RationalExpr {
  if (n >= SMALLEST_SHARED && n <= 256) return SHARED[Number(n) - SMALLEST_SHARED] ?? fromRational(Q.of(n));
  return checkedNode(BigInt(n), 1n);
}

export function rational(numerator: bigint | number, denominator: bigint | number): RationalExpr {
  return fromRational(Q.of(numerator, denominator));
}

export function fromRational({ num, den }: Q.Rational): RationalExpr {
  return den === 1n ? integer(num) : checkedNode(num, den);
}

function checkedNode(num: bigint, den: bigint): RationalExpr {
  if (num > SURELY_ALLOWED || num < SURELY_ALLOWED_NEGATIVE || den > SURELY_ALLOWED) {
    checkIntegerBits(Math.max(bitLength(num), bitLength(den)));
  }
  return rationalNode(num, den);
}

export const ZERO = integer(0);
export const ONE = integer(1);
export const TWO = integer(2);
export const MINUS_ONE = integer(-1);
export const HALF = rationalNode(1n, 2n);

/** One decimal.js constructor for each precision in use. They are never reconfigured. */
const decimalConstructors = new Map<number, Decimal.Constructor>();

function decimalsOf(digits: number): Decimal.Constructor {
  let found = decimalConstructors.get(digits);
  if (!found) {
    checkLimit('precisionDigits', digits);
    found = Decimal.clone({ precision: digits, rounding: Decimal.ROUND_HALF_UP });
    decimalConstructors.set(digits, found);
  }
  return found;
}

/** A finite decimal, rounded to `digits` significant digits. */
export function float(value: Decimal | string, digits: number): FloatExpr {
  return checkedFloat(new (decimalsOf(digits))(value).toSignificantDigits(digits), digits);
}

function checkedFloat(value: Decimal, digits: number): FloatExpr {
  if (!value.isFinite()) checkLimit('integerDigits', Infinity);
  return floatNode(value.isZero() ? value.abs() : value, digits);
}

export function toFloat(n: NumberExpr, digits: number): FloatExpr {
  if (n.kind === 'float') return float(n.value, digits);
  return floatNode(decimalsOf(digits).div(n.num.toString(), n.den.toString()), digits);
}

/** The exact value of a number: 0.25 is 1/4. */
export function toRational(n: NumberExpr): RationalExpr {
  if (n.kind === 'rational') return n;
  checkLimit('integerDigits', Math.abs(n.value.e));
  const [whole, fraction = ''] = n.value.toFixed().split('.');
  return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

export function numberToDouble(n: NumberExpr): number {
  return n.kind === 'rational' ? Q.toNumber(n) : n.value.toNumber();
}

export function isNumber(e: Expr): e is NumberExpr {
  return e.kind === 'rational' || e.kind === 'float';
}

/** Whether e is written as a whole number. See `isInteger` for what the assumptions imply. */
export function isWholeNumber(e: Expr): e is RationalExpr & { readonly den: 1n } {
  return e.kind === 'rational' && e.den === 1n;
}

/** The value of a whole number that a double holds exactly. */
export function asSmallInteger(e: Expr): number | undefined {
  return isWholeNumber(e) && Number.isSafeInteger(Number(e.num)) ? Number(e.num) : undefined;
}

/** Whether e is written as 0 or 0.0. */
export function isZero(e: Expr): boolean {
  return e.kind === 'rational' ? e.num === 0n : e.kind === 'float' && e.value.isZero();
}

export function isOne(e: Expr): boolean {
  return e.kind === 'rational' && e.num === 1n && e.den === 1n;
}

export function signOfNumber(n: NumberExpr): -1 | 0 | 1 {
  if (n.kind === 'rational') return Q.sign(n);
  return n.value.isZero() ? 0 : n.value.isNegative() ? -1 : 1;
}

function inFloats(operation: 'add' | 'mul' | 'div', a: NumberExpr, b: NumberExpr): FloatExpr {
  const digits = Math.max(a.kind === 'float' ? a.digits : 0, b.kind === 'float' ? b.digits : 0);
  const [x, y] = [a, b].map((n) => (n.kind === 'float' ? n : toFloat(n, digits)).value);
  return checkedFloat(decimalsOf(digits)[operation](x, y), digits);
}

export function addNumbers(a: NumberExpr, b: NumberExpr): NumberExpr {
  if (a === ZERO) return b;
  return a.kind === 'rational' && b.kind === 'rational' ? fromRational(Q.add(a, b)) : inFloats('add', a, b);
}

export function multiplyNumbers(a: NumberExpr, b: NumberExpr): NumberExpr {
  if (a === ONE || b === ZERO) return b;
  if (b === ONE || a === ZERO) return a;
  return a.kind === 'rational' && b.kind === 'rational'
    ? fromRational(Q.multiply(a, b))
    : inFloats('mul', a, b);
}

export function negateNumber(n: NumberExpr): NumberExpr {
  return multiplyNumbers(MINUS_ONE, n);
}

/** The divisor must not be zero. */
export function divideNumbers(a: NumberExpr, b: NumberExpr): NumberExpr {
  return a.kind === 'rational' && b.kind === 'rational'
    ? fromRational(Q.divide(a, b))
    : inFloats('div', a, b);
}

/** The base must not be zero when the exponent is negative. */
export function wholePowerOfNumber(base: NumberExpr, exponent: bigint): NumberExpr {
  if (base.kind === 'rational') return fromRational(Q.power(base, exponent));
  return checkedFloat(decimalsOf(base.digits).pow(base.value, exponent.toString()), base.digits);
}

export function compareNumbers(a: NumberExpr, b: NumberExpr): number {
  if (a.kind === 'float' && b.kind === 'float') return a.value.comparedTo(b.value);
  return Q.compare(toRational(a), toRational(b));
}

/** (-1)^k. */
export function alternatingSign(k: number): Expr {
  return k % 2 ? MINUS_ONE : ONE;
}
