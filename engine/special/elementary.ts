/** The numeric values of the elementary functions, on their principal branches. */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import * as C from '../number/complex.ts';
import type { BigComplex, BigFloat, Complex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSin } from './arithmetic.ts';
import * as inverse from './inverse.ts';
import { guarded, raised } from './precision.ts';
import { atan2 as preciseAngle } from './real.ts';

export { catalan, eulergamma, pi } from './constants.ts';

type Elementary = Required<NumericFunction>;

function define(
  real: Elementary['real'],
  complex: Elementary['complex'],
  formula: (precision: Precision, ...args: BigComplex[]) => BigComplex,
): Elementary {
  return { real, complex, precise: guarded(formula) };
}

/** f(i*z)/i, which turns an odd circular function into its hyperbolic form and back. */
function rotated(f: Elementary, real: Elementary['real']): Elementary {
  return {
    real,
    complex(z) {
      const { re, im } = f.complex(C.of(-z.im, z.re));
      return C.of(im, -re);
    },
    precise([z], precision) {
      const value = f.precise([Z.timesI(z)], precision);
      return value && Z.overI(value);
    },
  };
}

/** 1/f(z). */
function reciprocalOf(f: Elementary): Elementary {
  return {
    real: (x) => 1 / f.real(x),
    complex(z) {
      const value = f.complex(z);
      return C.abs(value) === Infinity ? C.ZERO : C.divide(C.ONE, value);
    },
    precise([z], precision) {
      const value = f.precise([z], precision);
      if (!value) return Z.ZERO;
      return Z.isZero(value) ? undefined : Z.divide(Z.ONE, value, precision.bits + 4);
    },
  };
}

/** f(1/z). If f has a limit at infinity, `atZero` gives it as a multiple of pi. */
function ofReciprocal(f: Elementary, atZero?: Complex): Elementary {
  return {
    real: (x) => f.real(1 / (x + 0)),
    complex: (z) => (atZero && C.abs(z) === 0 ? C.scale(atZero, Math.PI) : f.complex(C.divide(C.ONE, z))),
    precise([z], precision) {
      const { mul, pi } = arithmetic(precision);
      if (Z.isZero(z)) return atZero && mul(Z.fromComplex(atZero), pi());
      const nearOne = Z.magnitude(z) - Math.min(z.re.exponent, z.im.exponent);
      const working = raised(precision, 8 + (Math.abs(Z.magnitude(z)) < 3 ? Math.min(nearOne, 1e5) : 0));
      return f.precise([Z.divide(Z.ONE, z, working.bits)], precision);
    },
  };
}

/** A rounding function, applied to each part. */
function partwise(real: (x: number) => number, whole: (x: BigFloat) => bigint): Elementary {
  const part = (x: BigFloat) => (x.exponent >= 0 ? x : F.fromInteger(whole(x)));
  return {
    real,
    complex: (z) => C.of(real(z.re), real(z.im)),
    precise: ([z]) => Z.of(part(z.re), part(z.im)),
  };
}

export const exp = define(Math.exp, C.exp, (precision, z) => arithmetic(precision).exp(z));
export const log = define(Math.log, C.log, (precision, z) => arithmetic(precision).log(z));
export const sqrt = define(Math.sqrt, C.sqrt, ({ bits }, z) => Z.sqrt(z, bits));
export const power = define(
  (base, exponent) => (base === 1 ? 1 : base ** exponent),
  C.pow,
  (precision, base, exponent) => arithmetic(precision).pow(base, exponent),
);

/** A product in which zero times an overflow is zero. */
function times(bounded: number, growing: number): number {
  return bounded === 0 ? 0 : bounded * growing;
}

export const sin = define(
  Math.sin,
  ({ re, im }) => C.of(times(Math.sin(re), Math.cosh(im)), Math.cos(re) * Math.sinh(im)),
  (precision, z) => cosAndSin(z, precision)[1],
);
export const cos = define(
  Math.cos,
  ({ re, im }) => C.of(Math.cos(re) * Math.cosh(im), -times(Math.sin(re), Math.sinh(im))),
  (precision, z) => cosAndSin(z, precision)[0],
);
export const tan = define(
  Math.tan,
  ({ re, im }) => {
    if (Math.abs(im) > 300) return C.of(0, Math.sign(im));
    const size = Math.cos(re) ** 2 + Math.sinh(im) ** 2;
    return C.of(Math.sin(2 * re) / 2 / size, Math.sinh(2 * im) / 2 / size);
  },
  (precision, z) => {
    if (F.magnitude(z.im) > 48) return Z.of(F.ZERO, F.fromInteger(F.sign(z.im)));
    const [cosine, sine] = cosAndSin(z, precision);
    return Z.divide(sine, cosine, precision.bits);
  },
);
export const cot = reciprocalOf(tan);
export const sec = reciprocalOf(cos);
export const csc = reciprocalOf(sin);

export const sinh = rotated(sin, Math.sinh);
export const cosh = define(
  Math.cosh,
  (z) => cos.complex(C.of(-z.im, z.re)),
  (precision, z) => cosAndSin(Z.timesI(z), precision)[0],
);
export const tanh = rotated(tan, Math.tanh);
export const coth = reciprocalOf(tanh);
export const sech = reciprocalOf(cosh);
export const csch = reciprocalOf(sinh);

export const asin = define(Math.asin, inverse.complexAsin, inverse.preciseAsin);
export const acos = define(Math.acos, inverse.complexAcos, inverse.preciseAcos);
export const acosh = define(Math.acosh, inverse.complexAcosh, inverse.preciseAcosh);
export const atanh = define(Math.atanh, inverse.complexAtanh, inverse.preciseAtanh);
export const asinh = rotated(asin, Math.asinh);
export const atan = rotated(atanh, Math.atan);
export const acot = ofReciprocal(atan, C.of(0.5));
export const asec = ofReciprocal(acos);
export const acsc = ofReciprocal(asin);
export const acoth = ofReciprocal(atanh, C.of(0, 0.5));
export const asech = ofReciprocal(acosh);
export const acsch = ofReciprocal(asinh);

/** For complex arguments, -i*log((x + i*y)/sqrt(x^2 + y^2)). */
export const atan2 = define(
  (y, x) => C.angle(C.of(x, y)),
  (y, x) => {
    if (y.im === 0 && x.im === 0) return C.of(C.angle(C.of(x.re, y.re)));
    const radius = C.sqrt(C.add(C.multiply(x, x), C.multiply(y, y)));
    const { re, im } = C.log(C.divide(C.add(x, C.multiply(C.I, y)), radius));
    return C.of(im, -re);
  },
  (precision, y, x) => {
    if (Z.isReal(y) && Z.isReal(x)) return Z.of(preciseAngle(y.re, x.re, precision));
    const { add, mul, div, log, sqrt } = arithmetic(precision);
    return Z.overI(log(div(add(x, Z.timesI(y)), sqrt(add(mul(x, x), mul(y, y))))));
  },
);

export const abs = define(
  Math.abs,
  (z) => C.of(C.abs(z)),
  ({ bits }, z) => Z.of(Z.abs(z, bits)),
);
export const sign = define(
  Math.sign,
  (z) => (z.im === 0 ? C.of(Math.sign(z.re)) : C.divide(z, C.of(C.abs(z)))),
  ({ bits }, z) => (Z.isReal(z) ? Z.fromInteger(F.sign(z.re)) : Z.divide(z, Z.of(Z.abs(z, bits)), bits)),
);
export const conj = define(
  (x) => x,
  C.conjugate,
  (_, z) => Z.conjugate(z),
);
export const real = define(
  (x) => x,
  (z) => C.of(z.re),
  (_, z) => Z.of(z.re),
);
export const imag = define(
  (x) => (Number.isNaN(x) ? x : 0),
  (z) => C.of(z.im),
  (_, z) => Z.of(z.im),
);
export const angle = define(
  (x) => C.angle(C.of(x)),
  (z) => C.of(C.angle(z)),
  (precision, z) => Z.of(preciseAngle(z.im, z.re, precision)),
);

export const floor = partwise(Math.floor, F.floor);
export const ceil = partwise(Math.ceil, (x) => -F.floor(F.negate(x)));
export const fix = partwise(Math.trunc, (x) => BigInt(F.sign(x)) * F.floor(F.abs(x)));
export const round = partwise((x) => Math.sign(x) * Math.round(Math.abs(x)), F.nearestInteger);
