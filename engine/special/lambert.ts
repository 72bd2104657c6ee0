/**
 * Lambert's W on every branch: Halley's iteration from the starting values of Corless, Gonnet, Hare, Jeffrey
 * and Knuth, "On the Lambert W function" (1996). Each cut belongs to the side above it.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic } from './arithmetic.ts';
import { guarded, raised, realIf, sumOf } from './precision.ts';

/** `offset` is e*z + 1, which vanishes at the branch point. */
function startingValue(
  branch: BigComplex,
  z: BigComplex,
  offset: BigComplex,
  precision: Precision,
): BigComplex {
  const { add, sub, mul, div, sqrt, log, pi } = arithmetic(precision);
  const k = F.toNumber(branch.re);
  const { re, im } = Z.toComplex(z);
  const distance = Math.hypot(Math.E * re + 1, Math.E * im);
  const touchesBranchPoint = k === 0 || k === (F.sign(z.im) < 0 ? 1 : -1);
  if (k === 0 && Math.hypot(re, im) < 0.25) return mul(z, sub(1, z));
  if (touchesBranchPoint && distance < (k === 0 ? 2.5 : 0.6)) {
    const p = mul(k === 0 ? 1 : -1, sqrt(mul(2, offset)));
    return add(-1, div(p, add(1, div(p, 3))));
  }
  if (k === 0 && re > -0.3 && Math.hypot(re, im) < 4) return mul(0.75, log(add(1, z)));
  const isReal = k === -1 && Z.isReal(z) && F.sign(z.re) < 0 && F.sign(offset.re) > 0;
  const first = isReal ? log(Z.negate(z)) : add(log(z), Z.timesI(mul(2, pi(), branch)));
  const second = log(isReal ? Z.negate(first) : first);
  return add(sub(first, second), div(second, first));
}

function preciseLambert(precision: Precision, branch: BigComplex, z: BigComplex): BigComplex {
  if (!Z.isInteger(branch)) throw new MathError('The branch of lambertw must be an integer.');
  if (Z.isZero(z) && Z.isZero(branch)) return z;
  const offset = sumOf({ ...precision, bits: 53 }, (working) => {
    const { mul, exp } = arithmetic(working);
    return [mul(exp(1), z), Z.ONE];
  });
  // Near the branch point the equation is flat, and far out the exponential magnifies errors.
  const range = Math.ceil(Math.log2(Math.abs(Z.magnitude(z)) + 1));
  const loss = Math.max(-Z.magnitude(offset), Z.magnitude(branch), range) + 16;
  let w = startingValue(branch, z, offset, raised({ ...precision, bits: 53 }, loss));
  for (let correct = 0; correct < precision.bits + loss / 2; ) {
    const bits = Math.min(precision.bits, 3 * Math.max(correct, 0) + 60);
    const { add, sub, mul, div, exp } = arithmetic(raised({ ...precision, bits }, 2 * loss));
    const [miss, next] = [sub(w, mul(z, exp(Z.negate(w)))), add(w, 1)];
    const step = div(miss, sub(next, div(mul(add(w, 2), miss), mul(2, next))));
    w = sub(w, step);
    correct = Math.min(bits + loss, 2 * (Math.min(0, Z.magnitude(w)) - Z.magnitude(step)) - loss);
  }
  return w;
}

/** The two real branches, away from the branch point. The double nearest -1/e stands for that point. */
function realLambert(branch: number, x: number): number {
  if (branch !== 0 && (branch !== -1 || x >= 0)) return NaN;
  if (x === -Math.exp(-1)) return -1;
  if (!(x > -0.33 && x < Infinity)) return NaN;
  if (x === 0) return 0;
  let w = branch === 0 ? Math.log1p(x) : Math.log(-x) - Math.log(-Math.log(-x)) - 0.4;
  for (let step = 0; step < 7; step++) w += (w * (Math.log(x / w) - w)) / (1 + w);
  return w;
}

/** The solution of w + log(w) = z (Corless and Jeffrey, 2002). */
function preciseWrightOmega(precision: Precision, z: BigComplex): BigComplex {
  const { sub, div, exp, pi } = arithmetic(raised(precision, Z.magnitude(z)));
  const unwinding = -F.floor(sub(0.5, div(Z.of(z.im), Z.shift(pi(), 1))).re);
  return realIf(Z.isReal(z), preciseLambert(precision, Z.fromInteger(unwinding), exp(z)));
}

/** Takes the branch and z. */
export const lambertw: NumericFunction = { real: realLambert, precise: guarded(preciseLambert) };
export const wrightOmega: NumericFunction = { precise: guarded(preciseWrightOmega) };
