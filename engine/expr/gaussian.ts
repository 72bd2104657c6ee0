/** Complex numbers a + b*i whose parts are plain numbers. Products and whole powers of them are worked out. */
import { gcd, lcm } from '../number/integer.ts';
import { I } from './atoms.ts';
import { sumNode } from './nodes.ts';
import {
  addNumbers,
  divideNumbers,
  isNumber,
  isZero,
  multiplyNumbers,
  negateNumber,
  ONE,
  rational,
  ZERO,
} from './numbers.ts';
import { coefficientOf, withCoefficient } from './parts.ts';
import { type Expr, Flag, type NumberExpr } from './types.ts';

export interface Gaussian {
  readonly re: NumberExpr;
  readonly im: NumberExpr;
}

function isMultipleOfI(e: Expr): boolean {
  return e === I || (e.kind === 'product' && e.factors.length === 1 && e.factors[0] === I);
}

export function asGaussian(e: Expr): Gaussian | undefined {
  if (isNumber(e)) return { re: e, im: ZERO };
  if (!(e.flags & Flag.imaginary)) return undefined;
  if (isMultipleOfI(e)) return { re: ZERO, im: coefficientOf(e) };
  if (e.kind !== 'sum' || e.terms.length !== 2) return undefined;
  const [imaginary, re] = e.terms;
  return isMultipleOfI(imaginary) && isNumber(re) ? { re, im: coefficientOf(imaginary) } : undefined;
}

export function fromGaussian({ re, im }: Gaussian): Expr {
  if (isZero(im)) return re;
  return isZero(re) ? withCoefficient(I, im) : sumNode([withCoefficient(I, im), re]);
}

export function multiplyGaussians(a: Gaussian, b: Gaussian): Gaussian {
  return {
    re: addNumbers(multiplyNumbers(a.re, b.re), negateNumber(multiplyNumbers(a.im, b.im))),
    im: addNumbers(multiplyNumbers(a.re, b.im), multiplyNumbers(a.im, b.re)),
  };
}

/** The base must not be zero. */
export function wholePowerOfGaussian(base: Gaussian, exponent: bigint): Gaussian {
  if (exponent < 0n) {
    const norm = addNumbers(multiplyNumbers(base.re, base.re), multiplyNumbers(base.im, base.im));
    const inverse = { re: divideNumbers(base.re, norm), im: negateNumber(divideNumbers(base.im, norm)) };
    return wholePowerOfGaussian(inverse, -exponent);
  }
  let result: Gaussian = { re: ONE, im: ZERO };
  for (const bit of exponent.toString(2)) {
    result = multiplyGaussians(result, result);
    if (bit === '1') result = multiplyGaussians(result, base);
  }
  return result;
}

/** Splits z into a product's coefficient and its complex factor, if any: 2 + 4*i is 2 times 1 + 2*i. */
export function splitGaussian(z: Gaussian): { coefficient: NumberExpr; factor?: Expr } {
  const { re, im } = z;
  if (isZero(im)) return { coefficient: re };
  if (isZero(re)) return { coefficient: im, factor: I };
  if (re.kind === 'float' || im.kind === 'float') return { coefficient: ONE, factor: fromGaussian(z) };
  const coefficient = rational((re.num < 0n ? -1n : 1n) * gcd(re.num, im.num), lcm(re.den, im.den));
  const factor = fromGaussian({ re: divideNumbers(re, coefficient), im: divideNumbers(im, coefficient) });
  return { coefficient, factor };
}
