/** The series of functions at their poles and logarithmic points, and those that have a handier formula. */

import { toComplex } from '../../evaluate/index.ts';
import {
  add,
  alternatingSign,
  asSmallInteger,
  type Call,
  call,
  div,
  EULER_GAMMA,
  type Expr,
  equal,
  HALF,
  I,
  integer,
  isConstant,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  rational,
  reciprocal,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { atan, cos, exp, factorial, gamma, log, sin } from '../../functions/index.ts';
import { besseli, besselj, expint, hurwitzZeta, pochhammer, psi } from '../../functions/special/index.ts';
import { checkLimit } from '../../number/limits.ts';
import { composeSeries, expOfSmall, logSeries, powerSeries } from './elementary.ts';
import { inBasicTerms, inLogarithms } from './equivalents.ts';
import type { Expander } from './expand.ts';
import {
  addSeries,
  multiplySeries,
  ONE_SERIES,
  type Scale,
  type Series,
  scaleSeries,
  signOfSeries,
  splitAtConstant,
  truncateSeries,
  valuation,
} from './series.ts';

/** A function of its last argument z, which tends to `constant`. */
interface Approach {
  readonly e: Call;
  readonly z: Expr;
  readonly constant: Expr;
  readonly small: Series;
  readonly expandPart: Expander;
  readonly scale: Scale;
}

const RULES: Readonly<Record<string, (approach: Approach) => Series | undefined>> = {
  gamma: gammaSeries,
  gammaln: gammaSeries,
  psi: gammaSeries,
  zeta: zetaAtPole,
  besselj: besselAtZero,
  besseli: besselAtZero,
  bessely: besselAtZero,
  besselk: besselAtZero,
  ei: integralAtZero,
  expint: integralAtZero,
  cosint: integralAtZero,
  coshint: integralAtZero,
  polylog: polylogAtZero,
  lambertw: (approach) => lambertAtZero(approach) ?? lambertAtBranchPoint(approach),
  ellipticK: ellipticAtEnds,
  ellipticE: ellipticAtEnds,
  acot: ({ z, constant, expandPart, scale }) =>
    scale.vanishes(constant) ? expandPart(atan(reciprocal(z))) : undefined,
  asin: inverseNearCut,
  acos: inverseNearCut,
  atan: inverseNearCut,
  asinh: inverseNearCut,
  acosh: inverseNearCut,
  atanh: inverseNearCut,
  acoth: inverseNearCut,
};

export function singularSeries(e: Call, expandPart: Expander, scale: Scale): Series | undefined {
  const basic = inBasicTerms(e);
  if (basic) return expandPart(basic);
  const { name } = e.fn;
  if (e.fn.isAbstract || !(Object.hasOwn(RULES, name) || name === 'wrightOmega')) return undefined;
  if (!e.args.slice(0, -1).every((arg) => scale.isCoefficient(arg))) return undefined;
  const z = e.args[e.args.length - 1];
  const parts = splitAtConstant(expandPart(z), scale);
  if (name === 'wrightOmega') return parts ? undefined : omegaAtInfinity(expandPart(z), scale);
  if (!parts) return undefined;
  const constant = isNumber(parts.constant) || !scale.vanishes(parts.constant) ? parts.constant : ZERO;
  return RULES[name]({ e, z, constant, small: parts.small, expandPart, scale });
}

const factorialOf = (k: number) => factorial(integer(k));

/** gamma, gammaln and psi. The recurrence gamma(z + 1) = z*gamma(z) steps off a pole. */
function gammaSeries({ e, z, constant, small, expandPart, scale }: Approach): Series | undefined {
  const { name } = e.fn;
  const order = name === 'psi' ? asSmallInteger(e.args.length > 1 ? e.args[0] : ZERO) : -1;
  if (order === undefined) return undefined;
  const whole = asSmallInteger(constant);
  if (whole !== undefined && whole <= 0) {
    checkLimit('terms', -whole);
    const passed = Array.from({ length: 1 - whole }, (_, k) => add(z, integer(k)));
    const beyond = call(e.fn, e.args.with(-1, add(z, integer(1 - whole))));
    if (name === 'gamma') return expandPart(div(beyond, product(passed)));
    const slope = (u: Expr) =>
      order < 0 ? log(u) : mul(alternatingSign(order), factorialOf(order), pow(u, integer(-order - 1)));
    return expandPart(sub(beyond, sum(passed.map(slope))));
  }
  const polygamma = (n: number) =>
    n > 0 && isWholeNumber(constant) && constant.num <= 20n
      ? mul(alternatingSign(n + 1), factorialOf(n), hurwitzZeta(integer(n + 1), constant))
      : psi(integer(n), constant);
  const first = name === 'gamma' ? ZERO : call(e.fn, e.args.with(-1, constant));
  const series = composeSeries((k) => (k ? div(polygamma(order + k), factorialOf(k)) : first), small, scale);
  return name === 'gamma' ? scaleSeries(expOfSmall(series, scale), gamma(constant)) : series;
}

/** Only two terms are known, since the rest hold Stieltjes's constants. */
function zetaAtPole({ e, constant, small, scale }: Approach): Series | undefined {
  if (e.args.length > 1 || !isOne(constant)) return undefined;
  const regular = { terms: [{ exponent: 0, coefficient: EULER_GAMMA }], order: valuation(small) };
  return addSeries([powerSeries(small, MINUS_ONE, scale), regular], scale);
}

/** The ascending series (DLMF 10.2.2, 10.8.1, 10.31.1). */
function besselAtZero({ e, z, constant, small, expandPart, scale }: Approach): Series | undefined {
  if (!isZero(constant)) return undefined;
  const [order] = e.args;
  const isModified = e.fn.name === 'besseli' || e.fn.name === 'besselk';
  const half = scaleSeries(small, HALF);
  const squared = scaleSeries(multiplySeries(half, half, scale), isModified ? ONE : MINUS_ONE);
  const ascending = (power: Expr, coefficientAt: (k: number) => Expr) =>
    multiplySeries(powerSeries(half, power, scale), composeSeries(coefficientAt, squared, scale), scale);
  const plain = (k: number) => reciprocal(mul(factorialOf(k), gamma(add(order, integer(k + 1)))));
  const first = isModified ? besseli : besselj;
  if (e.fn === first.fn) return ascending(order, plain);
  const n = asSmallInteger(order);
  if (n === undefined) {
    const [up, down, angle] = [first(order, z), first(neg(order), z), mul(order, PI)];
    const top = isModified ? mul(HALF, PI, sub(down, up)) : sub(mul(up, cos(angle)), down);
    return expandPart(div(top, sin(angle)));
  }
  const weight = isModified ? mul(HALF, alternatingSign(n)) : neg(reciprocal(PI));
  const finite = (k: number) =>
    k < n ? div(mul(alternatingSign(isModified ? n + k : k), factorialOf(n - k - 1)), factorialOf(k)) : ZERO;
  const digammas = (k: number) => mul(plain(k), add(psi(integer(k + 1)), psi(integer(n + k + 1))));
  const logarithmic = expandPart(mul(integer(-2), log(mul(HALF, z)), first(order, z)));
  const pieces = [ascending(neg(order), finite), ascending(order, digammas), logarithmic];
  return scaleSeries(addSeries(pieces, scale), weight);
}

/** The exponential and cosine integrals are a logarithm and an entire function (DLMF 6.6). */
function integralAtZero({ e, z, constant, small, expandPart, scale }: Approach): Series | undefined {
  if (!isZero(constant)) return undefined;
  const { name } = e.fn;
  if (e.args.length > 1) {
    const lower = sub(e.args[0], ONE);
    if (!isWholeNumber(lower) || lower.num < 1n || lower.num > 100n) return undefined;
    return expandPart(div(sub(exp(neg(z)), mul(z, expint(lower, z))), lower));
  }
  const weight = (k: number) => {
    if (name === 'ei' || name === 'expint') return name === 'ei' ? ONE : alternatingSign(k);
    return k % 2 ? ZERO : name === 'cosint' ? alternatingSign(k / 2) : ONE;
  };
  const entire = (k: number) => (k ? div(weight(k), mul(integer(k), factorialOf(k))) : EULER_GAMMA);
  const logarithm = name === 'ei' ? mul(HALF, sub(log(z), log(reciprocal(z)))) : log(z);
  const total = addSeries([composeSeries(entire, small, scale), expandPart(logarithm)], scale);
  return name === 'expint' ? scaleSeries(total, MINUS_ONE) : total;
}

function polylogAtZero({ e, constant, small, scale }: Approach): Series | undefined {
  if (!isZero(constant)) return undefined;
  return composeSeries((k) => (k ? pow(integer(k), neg(e.args[0])) : ZERO), small, scale);
}

function lambertAtZero({ e, constant, small, scale }: Approach): Series | undefined {
  if (!isZero(constant) || !isZero(e.args[0])) return undefined;
  return composeSeries(
    (k) => (k ? div(pow(integer(-k), integer(k - 1)), factorialOf(k)) : ZERO),
    small,
    scale,
  );
}

/** A power series in sqrt(2*(1 + e*z)) (Corless and others, On the Lambert W function, 4.22 to 4.24). */
function lambertAtBranchPoint({ e, constant, small, scale }: Approach): Series | undefined {
  const branch = asSmallInteger(e.args[0]);
  const isAlongReals = small.terms.every(({ coefficient }) => scale.isReal(coefficient));
  if (!equal(constant, neg(exp(MINUS_ONE))) || !(branch === 0 || (branch === -1 && isAlongReals)))
    return undefined;
  const root = powerSeries(scaleSeries(small, mul(TWO, exp(ONE))), HALF, scale);
  const [mu, alpha]: Expr[][] = [
    [MINUS_ONE, ONE],
    [TWO, MINUS_ONE],
  ];
  const coefficientAt = (k: number) => {
    if (k < 2) return mu[k];
    alpha[k] = sum(mu.slice(2, k).map((value, j) => mul(value, mu[k - 1 - j])));
    const earlier = mul(rational(k - 1, 4 * k + 4), add(mul(TWO, mu[k - 2]), alpha[k - 2]));
    mu[k] = sub(earlier, add(mul(HALF, alpha[k]), div(mu[k - 1], integer(k + 1))));
    return mu[k];
  };
  return composeSeries(coefficientAt, branch === 0 ? root : scaleSeries(root, MINUS_ONE), scale);
}

/** The complete elliptic integrals near m = 0 and m = 1 (DLMF 19.5, 19.12). */
function ellipticAtEnds({ e, constant, small, scale }: Approach): Series | undefined {
  if (e.args.length > 1 || !(isOne(constant) || isZero(constant))) return undefined;
  const isFirstKind = e.fn.name === 'ellipticK';
  const share = (j: number) => square(div(pochhammer(HALF, integer(j)), factorialOf(j)));
  if (isZero(constant))
    return composeSeries((j) => mul(PI, share(j), rational(1, isFirstKind ? 2 : 2 - 4 * j)), small, scale);
  const gap = scaleSeries(small, MINUS_ONE);
  const weight = (j: number) => mul(share(j), isFirstKind ? ONE : rational(2 * j + 1, 2 * j + 2));
  const offset = (j: number) =>
    sub(
      psi(integer(j + 1)),
      add(psi(rational(2 * j + 1, 2)), isFirstKind ? ZERO : rational(1, (2 * j + 1) * (2 * j + 2))),
    );
  const logarithmic = multiplySeries(
    composeSeries(weight, gap, scale),
    scaleSeries(logSeries(gap, scale), neg(HALF)),
    scale,
  );
  const total = addSeries([logarithmic, composeSeries((j) => mul(weight(j), offset(j)), gap, scale)], scale);
  return isFirstKind ? total : addSeries([ONE_SERIES, multiplySeries(gap, total, scale)], scale);
}

/** Each round of omega = z - log(omega) gains a power of z. */
function omegaAtInfinity(z: Series, scale: Scale): Series | undefined {
  if (signOfSeries(z, scale) < 0) return undefined;
  let omega = truncateSeries(z, 0, scale.context);
  for (let round = Math.min(scale.mostTerms, scale.width); round > 0; round--) {
    omega = addSeries([z, scaleSeries(logSeries(omega, scale), MINUS_ONE)], scale);
  }
  return omega;
}

/** Logarithms show the singular points, and the side from which a cut is met. */
function inverseNearCut({ e, constant, small, expandPart, scale }: Approach): Series | undefined {
  if (!isConstant(constant)) return undefined;
  const { name } = e.fn;
  const turn = name === 'atan' || name === 'asinh' ? I : ONE;
  const place = toComplex(mul(turn, constant), scale.context);
  const size = Math.abs(place.re);
  if (place.im !== 0) return undefined;
  const isLogarithmic = size === 1 && ['atan', 'atanh', 'acoth'].includes(name);
  const isOnCut = name === 'acosh' ? place.re < 1 : name === 'acoth' ? size < 1 : size > 1;
  const isCrossing = small.terms.some(({ coefficient }) => !scale.isReal(mul(turn, coefficient)));
  const isJump = name === 'acoth' && size === 0;
  const logarithms = isLogarithmic || isJump || (isOnCut && isCrossing) ? inLogarithms(e) : undefined;
  return logarithms && expandPart(logarithms);
}
