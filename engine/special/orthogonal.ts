/** The classical orthogonal polynomials as hypergeometric functions (DLMF 18.5), so the degree may be any number. */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, exactDifference, exactProduct, exactSum, type Operand } from './arithmetic.ts';
import { kummer, tricomi } from './confluent.ts';
import { inverseGamma } from './gamma.ts';
import { precisePochhammer } from './gamma-family.ts';
import { hypergeometric } from './hypergeometric.ts';
import { guarded, nudge, raised, sumOf } from './precision.ts';
import { isNonpositiveInteger } from './series.ts';

/** 2F1(-n, n + shift; c; (1 - x)/2). */
function gauss(n: BigComplex, shift: Operand, c: Operand, x: BigComplex, precision: Precision): BigComplex {
  return hypergeometric(
    [Z.negate(n), exactSum(n, shift)],
    [c],
    Z.shift(exactDifference(1, x), -1),
    precision,
  );
}

/** (a)_n/n!. */
function leading(a: BigComplex, n: BigComplex, precision: Precision): BigComplex {
  return Z.multiply(
    precisePochhammer(precision, a, n),
    inverseGamma(precision, exactSum(n, 1)),
    precision.bits,
  );
}

/** At a pole of the series the leading factor vanishes, and the polynomial is their limit. */
function offPole(c: BigComplex, precision: Precision): BigComplex {
  return isNonpositiveInteger(c) ? exactSum(c, nudge(raised(precision, precision.bits + 1100))) : c;
}

function preciseJacobi(precision: Precision, n: BigComplex, a: BigComplex, b: BigComplex, x: BigComplex) {
  const c = offPole(exactSum(a, 1), precision);
  return Z.multiply(leading(c, n, precision), gauss(n, exactSum(c, b), c, x, precision), precision.bits);
}

function preciseGegenbauer(precision: Precision, n: BigComplex, a: BigComplex, x: BigComplex): BigComplex {
  const c = offPole(exactSum(a, 0.5), precision);
  const doubled = exactSum(c, c, -1);
  return Z.multiply(leading(doubled, n, precision), gauss(n, doubled, c, x, precision), precision.bits);
}

function preciseLaguerre(precision: Precision, n: BigComplex, a: BigComplex, x: BigComplex): BigComplex {
  const c = offPole(exactSum(a, 1), precision);
  return Z.multiply(leading(c, n, precision), kummer(Z.negate(n), c, x, precision), precision.bits);
}

export function preciseHermite(precision: Precision, n: BigComplex, x: BigComplex): BigComplex {
  const square = exactProduct(x, x);
  const [even, odd] = [exactProduct(-0.5, n), Z.shift(exactDifference(1, n), -1)];
  return sumOf(precision, (working) => {
    const { mul, pow, sqrt, pi } = arithmetic(working);
    if (F.sign(x.re) > 0) return [mul(pow(2, n), tricomi(even, Z.fromNumber(0.5), square, working))];
    const scale = mul(pow(2, n), sqrt(pi()));
    return [
      mul(scale, inverseGamma(working, odd), kummer(even, Z.fromNumber(0.5), square, working)),
      mul(scale, -2, x, inverseGamma(working, even), kummer(odd, Z.fromNumber(1.5), square, working)),
    ];
  });
}

export const chebyshevT: NumericFunction = {
  precise: guarded((precision, n, x) => gauss(n, 0, 0.5, x, precision)),
};
export const chebyshevU: NumericFunction = {
  precise: guarded((precision, n, x) => exactProduct(exactSum(n, 1), gauss(n, 2, 1.5, x, precision))),
};
export const legendreP: NumericFunction = {
  precise: guarded((precision, n, x) => gauss(n, 1, 1, x, precision)),
};
export const gegenbauerC: NumericFunction = { precise: guarded(preciseGegenbauer) };
export const jacobiP: NumericFunction = { precise: guarded(preciseJacobi) };
export const hermiteH: NumericFunction = { precise: guarded(preciseHermite) };
/** Takes (n, x) or (n, a, x). */
export const laguerreL: NumericFunction = {
  precise: guarded((precision, n, a, x) =>
    x ? preciseLaguerre(precision, n, a, x) : preciseLaguerre(precision, n, Z.ZERO, a),
  ),
};
