/**
 * Legendre's elliptic integrals in the parameter m, from Carlson's symmetric forms (DLMF 19.25) and their
 * duplication theorem (Carlson, "Numerical computation of real or complex elliptic integrals", 1995).
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { MathError } from '../number/errors.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { arithmetic, cosAndSin, exactDifference } from './arithmetic.ts';
import { preciseAtanh } from './inverse.ts';
import { charge, guarded, raised, sumOf } from './precision.ts';
import { atan2 } from './real.ts';

type Numbers = readonly BigComplex[];

/**
 * Duplicates until the arguments nearly agree, telling `visit` their square roots at each step.
 * Returns their mean and the elementary symmetric functions of their deviations from it.
 */
function duplicate(start: Numbers, precision: Precision, visit?: (roots: Numbers, args: Numbers) => void) {
  const { add, sub, mul, div, sqrt } = arithmetic(precision);
  if (start.slice(0, 3).filter(Z.isZero).length > 1) throw new F.NotFinite();
  for (let args = start; ; ) {
    charge(precision, 30);
    // The fourth argument of R_J counts twice.
    const all = args.length === 4 ? [...args, args[3]] : args;
    const mean = div(add(...all), all.length);
    if (all.every((x) => Z.magnitude(sub(mean, x)) < Z.magnitude(mean) - precision.bits / 6 - 2)) {
      const symmetric = all.reduce(
        (sums, x) => sums.map((sum, k) => add(sum, mul(sums[k - 1] ?? 0, div(sub(mean, x), mean)))),
        [Z.ONE, ...all.map(() => Z.ZERO)],
      );
      return { mean, symmetric };
    }
    const roots = args.map(sqrt);
    visit?.(roots, args);
    const shift = add(mul(roots[0], add(roots[1], roots[2])), mul(roots[1], roots[2]));
    args = args.map((x) => Z.shift(add(x, shift), -2));
  }
}

function carlsonF(args: Numbers, precision: Precision): BigComplex {
  const { add, mul, div, sqrt } = arithmetic(precision);
  const { mean, symmetric } = duplicate(args, precision);
  const [, , e2, e3] = symmetric;
  return div(add(1, div(e2, -10), div(e3, 14), div(mul(e2, e2), 24), div(mul(-3, e2, e3), 44)), sqrt(mean));
}

/** Duplication keeps to the principal branch when the arguments share a half-plane with the positive axis. */
function checkHalfPlane(args: Numbers, { budget }: Precision): void {
  const angles = args.map((x) => F.toNumber(atan2(x.im, x.re, { bits: 60, budget })));
  const [x, y, z, p] = args;
  if (Math.max(...angles) - Math.min(...angles) <= Math.PI || [x, y, z].some((other) => Z.equal(other, p)))
    return;
  throw new MathError('ellipticPi cannot be evaluated for these complex arguments.');
}

function carlsonJ(args: Numbers, precision: Precision): BigComplex {
  const { add, sub, mul, div, sqrt, pow } = arithmetic(precision);
  checkHalfPlane(args, precision);
  let [sum, scale] = [Z.ZERO, 0];
  const { mean, symmetric } = duplicate(args, precision, (roots, [x, y, z, p]) => {
    const product = mul(...roots.slice(0, 3).map((root) => add(roots[3], root)));
    const root = sqrt(div(mul(sub(x, p), sub(p, y), sub(p, z)), mul(product, product)));
    const carlsonC = Z.isZero(root) ? Z.ONE : div(preciseAtanh(precision, root), root);
    sum = add(sum, Z.shift(div(carlsonC, product), scale));
    scale -= 2;
  });
  const [, , e2, e3, e4, e5] = symmetric;
  const series = add(
    24024,
    mul(-5148, e2),
    mul(2457, e2, e2),
    mul(4004, e3),
    mul(-4158, e2, e3),
    mul(-3276, e4),
    mul(2772, e5),
  );
  return add(Z.shift(div(mul(series, pow(mean, -1.5)), 24024), scale), mul(6, sum));
}

/** The terms of an integral up to the angle with this cosine and sine, for an angle in the principal strip. */
type Kind = (cos: BigComplex, sin: BigComplex, precision: Precision) => BigComplex[];

function carlsonArguments(
  cos: BigComplex,
  sin: BigComplex,
  parameters: Numbers,
  precision: Precision,
): Numbers {
  const { add, mul } = arithmetic(precision);
  const square = mul(cos, cos);
  const [first, ...rest] = parameters.map((m) => add(square, mul(exactDifference(1, m), sin, sin)));
  return [square, first, Z.ONE, ...rest];
}

function firstKind(m: BigComplex): Kind {
  return (cos, sin, precision) => [
    Z.multiply(sin, carlsonF(carlsonArguments(cos, sin, [m], precision), precision), precision.bits),
  ];
}

/** The first kind plus weight*sin^3*R_J/3, with characteristic n. */
function withCarlsonJ(m: BigComplex, n: BigComplex, weight: BigComplex): Kind {
  return (cos, sin, precision) => {
    const { mul, div } = arithmetic(precision);
    const args = carlsonArguments(cos, sin, [m, n], precision);
    if (Z.isZero(args[3])) throw new F.NotFinite();
    const third = carlsonJ(Z.isZero(n) ? args.with(3, Z.ONE) : args, precision);
    return [...firstKind(m)(cos, sin, precision), div(mul(weight, sin, sin, sin, third), 3)];
  };
}

function secondKind(m: BigComplex): Kind {
  return Z.equal(m, Z.ONE) ? (_, sin) => [sin] : withCarlsonJ(m, Z.ZERO, Z.negate(m));
}

/** Without an angle, the complete integral. Each half turn adds twice that. */
function integral(kind: Kind, angle: BigComplex | undefined, precision: Precision): BigComplex {
  return sumOf(precision, (working) => {
    if (!angle) return kind(Z.ZERO, Z.ONE, working);
    const { mul, div, pi } = arithmetic(raised(working, Z.magnitude(angle)));
    const turns = F.nearestInteger(div(angle, pi()).re);
    const [cos, sin] = cosAndSin(angle, working);
    const rest = kind(cos, turns % 2n === 0n ? sin : Z.negate(sin), working);
    if (turns === 0n) return rest;
    return [...rest, ...kind(Z.ZERO, Z.ONE, working).map((term) => mul(Z.fromInteger(2n * turns), term))];
  });
}

export const ellipticK: NumericFunction = {
  precise: guarded((precision, m) => integral(firstKind(m), undefined, precision)),
};
export const ellipticF: NumericFunction = {
  precise: guarded((precision, angle, m) => integral(firstKind(m), angle, precision)),
};
/** Takes m, or the angle and m. */
export const ellipticE: NumericFunction = {
  precise: guarded((precision, first, m) => integral(secondKind(m ?? first), m && first, precision)),
};
/** Takes (n, m) or (n, angle, m). */
export const ellipticPi: NumericFunction = {
  precise: guarded((precision, n, second, m) =>
    integral(withCarlsonJ(m ?? second, n, n), m && second, precision),
  ),
};
