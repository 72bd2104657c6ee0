/** The real and imaginary parts of an expression, as far as the assumptions reveal them. */
import {
  type Assumptions,
  add,
  type Call,
  call,
  children,
  type Expr,
  HALF,
  I,
  infinitySign,
  integer,
  isNegative,
  isPositive,
  isReal,
  isWholeNumber,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  type Power,
  pow,
  square,
  sub,
  sum,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { binomial } from '../number/integer.ts';
import { exp, log } from './exponential.ts';
import { cosh, sinh } from './hyperbolic.ts';
import { atan2 } from './inverse-trigonometric.ts';
import { cos, sin } from './trigonometric.ts';

export interface Parts {
  readonly re: Expr;
  readonly im: Expr;
}

/** Higher powers are taken in polar form, not by the binomial theorem. */
const LARGEST_EXPANDED_POWER = 64n;

/** Both parts as real expressions, or undefined if something in e may be complex in an unknown way. */
export function complexParts(e: Expr, assumptions: Assumptions): Parts | undefined {
  if (e === I) return { re: ZERO, im: ONE };
  if (infinitySign(e) || isReal(e, assumptions)) return { re: e, im: ZERO };
  const inner: Parts[] = [];
  for (const child of children(e)) {
    const parts = complexParts(child, assumptions);
    if (!parts) return undefined;
    inner.push(parts);
  }
  switch (e.kind) {
    case 'sum':
      return { re: sum(inner.map(({ re }) => re)), im: sum(inner.map(({ im }) => im)) };
    case 'product':
      return inner.reduce(multiplyParts);
    case 'power':
      return partsOfPower(e, inner[0], inner[1], assumptions);
    case 'call':
      return inner.length === 1 ? partsOfCall(e, inner[0], assumptions) : undefined;
    default:
      return undefined;
  }
}

function multiplyParts(a: Parts, b: Parts): Parts {
  return { re: sub(mul(a.re, b.re), mul(a.im, b.im)), im: add(mul(a.re, b.im), mul(a.im, b.re)) };
}

/** The square of the modulus, with small sums multiplied out so that surds combine. */
export function squaredModulus({ re, im }: Parts): Expr {
  const squared = (e: Expr) => {
    const terms = termsOf(e);
    const isSurdSum = terms.length <= 4 && terms.every((term) => square(term).kind === 'rational');
    return isSurdSum ? sum(terms.flatMap((a) => terms.map((b) => mul(a, b)))) : square(e);
  };
  return add(squared(re), squared(im));
}

function polar(modulus: Expr, angle: Expr): Parts {
  return { re: mul(modulus, cos(angle)), im: mul(modulus, sin(angle)) };
}

function partsOfLogarithm(z: Parts, assumptions: Assumptions): Parts {
  if (isZero(z.im) && isPositive(z.re, assumptions)) return { re: log(z.re), im: ZERO };
  if (isZero(z.im) && isNegative(z.re, assumptions)) return { re: log(neg(z.re)), im: PI };
  return { re: mul(HALF, log(squaredModulus(z))), im: call(atan2.fn, [z.im, z.re], assumptions) };
}

function partsOfPower({ exponent }: Power, base: Parts, power: Parts, assumptions: Assumptions): Parts {
  if (isWholeNumber(exponent) && exponent.num ** 2n <= LARGEST_EXPANDED_POWER ** 2n) {
    if (exponent.num > 0n) return binomialParts(base, exponent.num);
    const { re, im } = binomialParts({ re: base.re, im: neg(base.im) }, -exponent.num);
    const scale = pow(squaredModulus(base), exponent);
    return { re: mul(scale, re), im: mul(scale, im) };
  }
  const logarithm = partsOfLogarithm(base, assumptions);
  const { re, im } = multiplyParts(power, logarithm);
  return polar(isZero(power.im) ? pow(exp(logarithm.re), exponent) : exp(re), im);
}

function binomialParts({ re, im }: Parts, n: bigint): Parts {
  const sides: [Expr[], Expr[]] = [[], []];
  for (let k = 0n; k <= n; k++) {
    const coefficient = integer(binomial(n, k) * (k % 4n < 2n ? 1n : -1n));
    sides[Number(k % 2n)].push(mul(coefficient, pow(re, integer(n - k)), pow(im, integer(k))));
  }
  return { re: sum(sides[0]), im: sum(sides[1]) };
}

function partsOfCall({ fn }: Call, z: Parts, assumptions: Assumptions): Parts | undefined {
  const { re: x, im: y } = z;
  if (fn === exp.fn) return polar(exp(x), y);
  if (fn === log.fn) return partsOfLogarithm(z, assumptions);
  if (fn === sin.fn) return { re: mul(sin(x), cosh(y)), im: mul(cos(x), sinh(y)) };
  if (fn === cos.fn) return { re: mul(cos(x), cosh(y)), im: neg(mul(sin(x), sinh(y))) };
  if (fn === sinh.fn) return { re: mul(sinh(x), cos(y)), im: mul(cosh(x), sin(y)) };
  return fn === cosh.fn ? { re: mul(cosh(x), cos(y)), im: mul(sinh(x), sin(y)) } : undefined;
}
