/** The Bessel functions of any complex order (DLMF 10.2, 10.25, 10.39) and the Airy functions (9.4, 9.6). */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSinOfPiTimes, exactProduct, exactSum } from './arithmetic.ts';
import { realBesselI, realBesselJ, realBesselK, realBesselY } from './bessel-doubles.ts';
import { confluentLimit, tricomi } from './confluent.ts';
import { inverseGamma } from './gamma.ts';
import { guarded, nudge, raised, sumOf } from './precision.ts';

/** I (sign 1) or J (sign -1). */
function firstKind(sign: 1 | -1, order: BigComplex, z: BigComplex, precision: Precision): BigComplex {
  const { mul, pow } = arithmetic(precision);
  if (Z.isInteger(order) && F.sign(order.re) < 0) {
    return mul(pow(sign, order), firstKind(sign, Z.negate(order), z, precision));
  }
  const [half, next] = [Z.shift(z, -1), exactSum(order, 1)];
  const sum = confluentLimit(next, exactProduct(sign, half, half), precision);
  return mul(pow(half, order), inverseGamma(precision, next), sum);
}

function preciseY(precision: Precision, order: BigComplex, z: BigComplex): BigComplex {
  const isWhole = Z.isInteger(order);
  if (isWhole && Z.isZero(z)) throw new F.NotFinite();
  const moved = isWhole ? exactSum(order, nudge(raised(precision, 32))) : order;
  return sumOf(precision, (working) => {
    const { mul, div } = arithmetic(working);
    const [cos, sin] = cosAndSinOfPiTimes(moved, working);
    const first = Z.isZero(cos) ? cos : mul(cos, firstKind(-1, moved, z, working));
    return [div(first, sin), div(firstKind(-1, Z.negate(moved), z, working), Z.negate(sin))];
  });
}

function preciseK(precision: Precision, signed: BigComplex, z: BigComplex): BigComplex {
  if (Z.isZero(z)) throw new F.NotFinite();
  const { mul, sqrt, exp, pow, pi } = arithmetic(precision);
  const order = F.sign(signed.re) < 0 ? Z.negate(signed) : signed;
  const [a, doubled] = [exactSum(order, 0.5), Z.shift(z, 1)];
  const value = mul(
    sqrt(pi()),
    pow(doubled, order),
    exp(Z.negate(z)),
    tricomi(a, Z.shift(a, 1), doubled, precision),
  );
  return Z.isReal(z) && F.sign(z.re) > 0 && F.isZero(order.re) ? Z.of(value.re) : value;
}

export const besselj: NumericFunction = {
  real: realBesselJ,
  precise: guarded((precision, n, z) => firstKind(-1, n, z, precision)),
};
export const besseli: NumericFunction = {
  real: realBesselI,
  precise: guarded((precision, n, z) => firstKind(1, n, z, precision)),
};
export const bessely: NumericFunction = { real: realBesselY, precise: guarded(preciseY) };
export const besselk: NumericFunction = { real: realBesselK, precise: guarded(preciseK) };

/** Ai or its derivative in the right half-plane, where the two series would cancel. */
function decayingAiry(isDerivative: boolean, z: BigComplex, precision: Precision): BigComplex {
  const { mul, div, sqrt, pi } = arithmetic(raised(precision, 2 * Z.magnitude(z)));
  const root = sqrt(z);
  const bessel = preciseK(precision, div(isDerivative ? 2 : 1, 3), div(mul(2, z, root), 3));
  return div(mul(isDerivative ? Z.negate(z) : root, bessel), mul(pi(), sqrt(3)));
}

/** Kinds 0 to 3 are Ai, Ai', Bi and Bi'. */
function preciseAiry(precision: Precision, which: BigComplex, z: BigComplex): BigComplex {
  const kind = F.toNumber(which.re);
  if (!Z.isInteger(which) || kind < 0 || kind > 3)
    throw new MathError('The kind of airy must be 0, 1, 2 or 3.');
  if (kind < 2 && F.sign(z.re) > 0 && Z.magnitude(z) > 4) return decayingAiry(kind === 1, z, precision);
  return sumOf(precision, (working) => {
    const { mul, div, sqrt, pow } = arithmetic(raised(working, 2 * Z.magnitude(z)));
    const cube = div(mul(z, z, z), 9);
    const series = (thirds: number) => confluentLimit(div(thirds, 3), cube, working);
    const start = (thirds: number) => mul(pow(3, div(-thirds, 3)), inverseGamma(working, div(thirds, 3)));
    const [even, odd] =
      kind % 2 === 0 ? [series(2), mul(z, series(4))] : [mul(0.5, z, z, series(5)), series(1)];
    const [evenScale, oddScale] = kind < 2 ? [1, -1] : [sqrt(3), sqrt(3)];
    return [mul(evenScale, start(2), even), mul(oddScale, start(1), odd)];
  });
}

export const airy: NumericFunction = { precise: guarded(preciseAiry) };
