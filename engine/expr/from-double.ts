/** The four ways of reading a double as a symbolic number, which `sym` selects by a flag. */
import * as Q from '../number/rational.ts';
import { EPS, I, INFINITY, MINUS_INFINITY, NAN, PI } from './atoms.ts';
import { fromRational, integer, rational, toFloat } from './numbers.ts';
import { sqrt } from './power.ts';
import { mul } from './product.ts';
import { add } from './sum.ts';
import type { Expr, RationalExpr } from './types.ts';

/**
 * `r`: the simple number that was probably meant; `f`: the double's exact value; `e`: the first, plus the
 * rounding error as a multiple of eps; `d`: the exact value as a decimal of `digits` digits.
 */
export type DoubleReading = 'r' | 'f' | 'e' | 'd';

export function fromDouble(x: number, reading: DoubleReading = 'r', digits = 32): Expr {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? NAN : x > 0 ? INFINITY : MINUS_INFINITY;
  if (reading === 'd') return toFloat(fromRational(Q.fromNumber(x)), digits);
  if (Number.isSafeInteger(x)) return integer(x);
  const guess = reading === 'f' ? undefined : recognise(x);
  if (!guess) return fromRational(Q.fromNumber(x));
  return reading === 'e' ? add(guess.value, roundingError(x, guess.precise)) : guess.value;
}

export function fromComplexDouble(re: number, im: number, reading: DoubleReading = 'r', digits = 32): Expr {
  const real = fromDouble(re, reading, digits);
  return im === 0 ? real : add(real, mul(fromDouble(im, reading, digits), I));
}

/** A candidate, and its value as a fraction that is good to far more digits than a double has. */
interface Guess {
  readonly value: Expr;
  readonly precise: () => Q.Rational;
}

const PRECISE_PI = Q.of(3141592653589793238462643383279502884197n, 10n ** 39n);
/** A few roundings, as in 0.1 + 0.2, should not hide the number meant. */
const TOLERANCE = 4 * Number.EPSILON;

/**
 * Tries p/q, p*pi/q, sqrt(p/q) and a short decimal. The bounds on p*q keep the chance that an arbitrary
 * double is mistaken for one of them below one in a hundred thousand.
 */
function recognise(x: number): Guess | undefined {
  const ratio = nearbyFraction(x, 1e9, TOLERANCE);
  if (ratio) return { value: ratio, precise: () => ratio };
  const turns = nearbyFraction(x / Math.PI, 1e7, TOLERANCE);
  if (turns) return { value: mul(turns, PI), precise: () => Q.multiply(turns, PRECISE_PI) };
  const radicand = nearbyFraction(x * x, 1e7, TOLERANCE);
  if (radicand) {
    const exact = Q.fromNumber(x);
    // One step of Newton's method doubles the digits of x.
    const precise = () => Q.divide(Q.add(exact, Q.divide(radicand, exact)), Q.of(2));
    return { value: mul(integer(Math.sign(x)), sqrt(radicand)), precise };
  }
  const decimal = shortDecimal(x);
  return decimal && { value: decimal, precise: () => decimal };
}

/** The first convergent of x's continued fraction within the relative tolerance, unless p*q grows too large. */
function nearbyFraction(x: number, largest: number, tolerance: number): RationalExpr | undefined {
  const target = Math.abs(x);
  let [p, q, previousP, previousQ] = [1, 0, 0, 1];
  for (let rest = target; ; ) {
    const whole = Math.floor(rest);
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    if (!(Math.max(p, 1) * q <= largest)) return undefined;
    if (p > 0 && Math.abs(p / q - target) <= tolerance * target) return rational(Math.sign(x) * p, q);
    rest = 1 / (rest - whole);
  }
}

/** x as someone typed it, if it has at most five significant digits: 6.626e-34, 1e23. */
function shortDecimal(x: number): RationalExpr | undefined {
  const [mantissa, exponent] = x.toExponential(4).split('e');
  const isTyped = Math.abs(Number(`${mantissa}e${exponent}`) - x) <= Number.EPSILON * Math.abs(x);
  if (!isTyped) return undefined;
  return fromRational(
    Q.multiply(Q.of(BigInt(mantissa.replace('.', ''))), Q.power(Q.of(10), BigInt(exponent) - 4n)),
  );
}

function roundingError(x: number, meant: () => Q.Rational): Expr {
  const inEps = Q.toNumber(Q.subtract(Q.fromNumber(x), meant())) / Number.EPSILON;
  if (inEps === 0) return integer(0);
  return mul(nearbyFraction(inEps, 1e15, 1e-5) ?? fromRational(Q.fromNumber(inEps)), EPS);
}
