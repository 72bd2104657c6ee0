/** The generalised hypergeometric function pFq in the whole plane (DLMF 15.8, 16.8), cut from 1 to infinity. */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, Precision } from '../number/types.ts';
import { arithmetic, exactDifference, exactProduct, exactSum, lift, type Operand } from './arithmetic.ts';
import { confluentLimit, kummer } from './confluent.ts';
import { continued, valueAtOne } from './continuation.ts';
import { inverseGamma, preciseGamma } from './gamma.ts';
import { nudge, raised, realIf, sumOf } from './precision.ts';
import { asymptotically, hypergeometricSeries, isNonpositiveInteger, log2OfSize } from './series.ts';

type Numbers = readonly BigComplex[];

/** How far log2|z| must be from 0 for a series in z or 1/z to be quick enough. */
const MARGIN = 0.1;

export function hypergeometric(
  above: readonly Operand[],
  below: readonly Operand[],
  z: BigComplex,
  precision: Precision,
): BigComplex {
  const [upper, lower] = withoutCommon(above.map(lift), below.map(lift));
  if (Z.isZero(z)) return Z.ONE;
  if ([...upper, ...lower].some(isNonpositiveInteger))
    return hypergeometricSeries(upper, lower, z, precision);
  const { exp, pow } = arithmetic(precision);
  const shape = `${upper.length}F${lower.length}`;
  if (shape === '0F0') return exp(z);
  if (shape === '1F0') return pow(exactDifference(1, z), Z.negate(upper[0]));
  if (shape === '0F1') return confluentLimit(lower[0], z, precision);
  if (shape === '1F1') return kummer(upper[0], lower[0], z, precision);
  if (upper.length <= lower.length) return hypergeometricSeries(upper, lower, z, precision);
  if (upper.length === lower.length + 1) {
    const isReal = [...upper, ...lower, z].every(Z.isReal) && F.compare(z.re, F.ONE) <= 0;
    return realIf(isReal, withUnitRadius(upper, lower, z, precision));
  }
  // A divergent series stands for its Borel sum.
  return (
    asymptotically(() => hypergeometricSeries(upper, lower, z, precision)) ??
    fromInfinity(upper, lower, z, precision)
  );
}

function withoutCommon(upper: Numbers, lower: Numbers): [Numbers, Numbers] {
  for (const [place, a] of upper.entries()) {
    const match = isNonpositiveInteger(a) ? -1 : lower.findIndex((b) => Z.equal(a, b));
    if (match >= 0) return withoutCommon(upper.toSpliced(place, 1), lower.toSpliced(match, 1));
  }
  return [upper, lower];
}

function withUnitRadius(upper: Numbers, lower: Numbers, z: BigComplex, precision: Precision): BigComplex {
  const size = log2OfSize(z);
  const rest = exactDifference(1, z);
  if (Z.isZero(rest)) return atOne(upper, lower, precision);
  if (upper.length === 2 && size - log2OfSize(rest) < Math.min(size, -MARGIN)) {
    const { mul, div, pow } = arithmetic(raised(precision, 16));
    const [a, b] = upper;
    const pfaff = hypergeometricSeries(
      [a, exactDifference(lower[0], b)],
      lower,
      div(Z.negate(z), rest),
      precision,
    );
    return mul(pow(rest, Z.negate(a)), pfaff);
  }
  if (size < -MARGIN) return hypergeometricSeries(upper, lower, z, precision);
  return size > 4 * MARGIN ? fromInfinity(upper, lower, z, precision) : continued(upper, lower, z, precision);
}

function atOne(upper: Numbers, lower: Numbers, precision: Precision): BigComplex {
  const surplus = exactDifference(exactSum(...lower), exactSum(...upper));
  if (F.sign(surplus.re) <= 0) throw new F.NotFinite();
  if (upper.length > 2) return valueAtOne(upper, lower, precision);
  const [c] = lower;
  return gammaQuotient(
    [c, surplus],
    upper.map((a) => exactDifference(c, a)),
    precision,
  );
}

/** A product of gamma functions over another. */
function gammaQuotient(top: Numbers, bottom: Numbers, precision: Precision): BigComplex {
  const above = top.map((a) => preciseGamma(precision, a));
  return arithmetic(precision).mul(1, ...above, ...bottom.map((b) => inverseGamma(precision, b)));
}

/** The sum of one series in 1/z for each upper parameter. Parameters an integer apart are first moved. */
function fromInfinity(given: Numbers, lower: Numbers, z: BigComplex, precision: Precision): BigComplex {
  const step = nudge(raised(precision, Math.log2(Math.abs(Z.magnitude(z)) + 1) + 8));
  const upper = given.map((a, k) =>
    given.slice(0, k).some((other) => Z.isInteger(exactDifference(a, other)))
      ? exactSum(a, exactProduct(k, step))
      : a,
  );
  const sign = (upper.length - lower.length) % 2 === 1 ? 1 : -1;
  return sumOf(precision, (working) => {
    const { mul, div, pow } = arithmetic(working);
    return upper.map((a, k) => {
      const others = upper.toSpliced(k, 1);
      const less = (list: Numbers) => list.map((b) => exactDifference(b, a));
      const reflected = (list: Numbers) => less(list).map((b) => exactDifference(1, b));
      const factor = gammaQuotient([...less(others), ...lower], [...others, ...less(lower)], working);
      const sum = hypergeometric([a, ...reflected(lower)], reflected(others), div(sign, z), working);
      // On the positive axis a Borel sum is the limit from above, and a convergent series that from below.
      const power = upper.length > lower.length + 1 ? pow(div(-1, z), a) : pow(Z.negate(z), Z.negate(a));
      return mul(factor, power, sum);
    });
  });
}
