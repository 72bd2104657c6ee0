/**
 * Inverse Laplace transforms of s^p times one factor that is not rational (Abramowitz and Stegun, chapter 29).
 * Each entry is written for an image whose branch points are centred on the origin.
 */

import { someSquareRoot } from '../../algebra/roots/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  rational,
  reciprocal,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import {
  cos,
  cosh,
  differentiate,
  dirac,
  erf,
  exp,
  gamma,
  gt,
  heaviside,
  list,
  log,
  refine,
  sin,
  sinh,
} from '../../functions/index.ts';
import {
  besseli,
  besselj,
  cosint,
  ei,
  expint,
  hypergeom,
  psi,
  sinint,
} from '../../functions/special/index.ts';
import { range } from '../../number/lists.ts';
import { firstOf, likelySign, type Problem, supposing } from '../problem.ts';
import { asMonomial, asQuadratic, checkTermCount, partition, scaleOf, splitRoots } from '../shapes.ts';
import { ROOT_PI } from './table.ts';

type Entry = (kernel: Expr, p: Expr, problem: Problem) => Expr | undefined;

/** s^-v comes from t^(v - 1)/gamma(v), and each factor log(s) is minus a derivative in v. */
const powerOrLogarithm: Entry = (kernel, p, { x: s, y: t, context }) => {
  const count = isOne(kernel) ? 0 : (asSmallInteger(exponentOf(kernel)) ?? -1);
  const base = baseOf(kernel);
  const argument = isOne(kernel)
    ? { scale: ONE, power: ONE }
    : isCall(base, 'log') && asMonomial(base.args[0], s, context);
  if (!argument || count < 0 || (isWholeNumber(p) && p.num >= 0n)) return undefined;
  checkTermCount(count);
  const v = freshSymbol('v', kernel, p, t);
  const slope = add(log(argument.scale), mul(argument.power, sub(psi(v), log(t))));
  const moment = range(count).reduce<Expr>(
    (m) => sub(mul(m, slope), mul(argument.power, differentiate(m, v, context))),
    ONE,
  );
  return substitute(div(mul(pow(t, sub(v, ONE)), moment), gamma(v)), v, neg(p));
};

/** The Bessel function and the scale that go with s^2 + offset, or with exp(-offset/s). */
function cylinder(offset: Expr, context: Context) {
  const isModified = likelySign(offset, context) === -1;
  return {
    bessel: isModified ? besseli : besselj,
    a: someSquareRoot(isModified ? neg(offset) : offset, context),
    isModified,
  };
}

const essential: Entry = (kernel, p, problem) => {
  const { y: t, context } = problem;
  const scale = isCall(kernel, 'exp') && scaleOf(kernel.args[0], MINUS_ONE, problem);
  if (!scale || likelySign(p, context) === 1) return undefined;
  const { bessel, a } = cylinder(neg(scale), context);
  const [order, argument] = [sub(neg(p), ONE), mul(TWO, a, sqrt(t))];
  const signal = mul(pow(t, mul(HALF, order)), pow(a, neg(order)), bessel(order, argument));
  const split = refine(splitRoots(signal, t, context), supposing(problem, gt(t, ZERO)).context.assumptions);
  return isZero(p) ? add(dirac(t), split) : split;
};

/** Powers of the radius (s^2 + a^2)^(1/2), alone or with a power of radius + s or of exp(-radius). */
const radial: Entry = (kernel, p, problem) => {
  const { x: s, y: t, context } = problem;
  const [radical] = findAll(
    kernel,
    (node) => node.kind === 'power' && !isWholeNumber(node.exponent) && !!asQuadratic(node.base, problem),
  );
  const quadratic = radical && asQuadratic(baseOf(radical), problem);
  if (!isZero(p) || !quadratic || !isZero(quadratic.centre) || !isOne(quadratic.leading)) return undefined;
  const { bessel, a, isModified } = cylinder(quadratic.offset, context);
  const radius = sqrt(baseOf(radical));
  const [own, other] = partition(kernel, (factor) => equal(baseOf(factor), baseOf(radical)));
  if (isOne(other)) {
    const order = sub(neg(exponentOf(own)), HALF);
    if (likelySign(exponentOf(own), context) !== -1) return undefined;
    return div(
      mul(ROOT_PI, pow(t, order), bessel(order, mul(a, t))),
      mul(gamma(add(order, HALF)), pow(mul(TWO, a), order)),
    );
  }
  const isDivided = equal(own, reciprocal(radius));
  if (isCall(other, 'exp')) {
    const b = neg(div(other.args[0], radius));
    if (dependsOn(b, s) || likelySign(b, context) !== 1) return undefined;
    const [front, wake] = [heaviside(sub(t, b)), sqrt(sub(square(t), square(b)))];
    if (isDivided) return mul(front, bessel(ZERO, mul(a, wake)));
    const tail = div(mul(isModified ? a : neg(a), b, front, bessel(ONE, mul(a, wake))), wake);
    return isOne(own) ? add(dirac(sub(t, b)), tail) : undefined;
  }
  const gap = isModified ? sub(s, radius) : sub(radius, s);
  const [base, exponent] = [baseOf(other), exponentOf(other)];
  const isSum = equal(base, add(s, radius));
  const isFlipped = equal(base, neg(gap)) && isWholeNumber(exponent);
  const order = isSum ? neg(exponent) : exponent;
  if (!(isSum || isFlipped || equal(base, gap)) || likelySign(order, context) !== 1) return undefined;
  const signal = mul(isFlipped ? pow(MINUS_ONE, order) : ONE, pow(a, exponent), bessel(order, mul(a, t)));
  return isDivided ? signal : isOne(own) ? div(mul(order, signal), t) : undefined;
};

/** Images that are special functions of a*s^degree. */
const special: Entry = (kernel, p, problem) => {
  const { y: t, context } = problem;
  const [growth, f] = partition(kernel, (factor) => isCall(factor, 'exp'));
  if (f.kind !== 'call' || f.fn.isAbstract || f.args.length === 0) return undefined;
  const u = f.args[f.args.length - 1];
  const found = asMonomial(u, problem.x, context);
  if (!found || likelySign(found.scale, context) !== 1) return undefined;
  const a = found.scale;
  const order = f.args.length === 2 ? f.args[0] : undefined;
  const is = (name: string, degree: Expr, power: Expr, factor: Expr = ONE) =>
    f.fn.name === name && equal(found.power, degree) && equal(p, power) && equal(growth, factor);
  const [wide, late] = [div(t, mul(TWO, a)), sub(t, square(a))];
  if (is('erfc', ONE, ZERO, exp(square(u)))) return div(exp(neg(square(wide))), mul(a, ROOT_PI));
  if (is('erfc', ONE, MINUS_ONE, exp(square(u)))) return erf(wide);
  if (is('erfc', HALF, ZERO)) return div(mul(a, heaviside(late)), mul(PI, t, sqrt(late)));
  if (is('erfc', HALF, neg(HALF), exp(square(u)))) return reciprocal(mul(ROOT_PI, sqrt(add(t, square(a)))));
  if (is('erf', neg(HALF), ZERO)) return div(sin(mul(TWO, a, sqrt(t))), mul(PI, t));
  const arc = mul(sqrt(mul(TWO, a)), sqrt(t));
  if (is('sin', MINUS_ONE, neg(HALF))) return div(mul(sinh(arc), sin(arc)), mul(ROOT_PI, sqrt(t)));
  if (is('cos', MINUS_ONE, neg(HALF))) return div(mul(cosh(arc), cos(arc)), mul(ROOT_PI, sqrt(t)));
  if (is('expint', ONE, ZERO, exp(u)))
    return div(pow(a, sub(order ?? ONE, ONE)), pow(add(t, a), order ?? ONE));
  if (is('expint', ONE, ZERO) && isOne(order ?? ONE)) return div(heaviside(sub(t, a)), t);
  if (!order || !isZero(order)) return undefined;
  if (is('besselk', HALF, ZERO)) return div(exp(div(square(a), mul(integer(-4), t))), mul(TWO, t));
  return is('besselk', ONE, ZERO) ? div(heaviside(sub(t, a)), sqrt(sub(square(t), square(a)))) : undefined;
};

/** Logarithms over s or over s^2 + a^2, which come from the exponential, sine and cosine integrals. */
const logarithmic: Entry = (kernel, p, problem) => {
  const { x: s, y: t, context } = problem;
  const [logarithm, rest] = partition(kernel, (factor) => isCall(factor, 'log'));
  if (!isCall(logarithm, 'log')) return undefined;
  const [u] = logarithm.args;
  const frequencyOf = (e: Expr) => {
    const quadratic = asQuadratic(e, problem);
    const isWave =
      quadratic &&
      isZero(quadratic.centre) &&
      [quadratic.leading, quadratic.offset].every((c) => likelySign(c, context) === 1);
    return isWave ? someSquareRoot(quadratic.offset, context) : undefined;
  };
  if (isOne(rest) && equal(p, MINUS_ONE)) {
    const [line, a, start] = [asLinear(u, s), frequencyOf(u), () => log(substitute(u, s, ZERO))];
    if (a) return sub(start(), mul(TWO, cosint(mul(a, t))));
    const isStable = line && [line.slope, line.intercept].every((c) => likelySign(c, context) === 1);
    return isStable ? add(start(), expint(div(mul(line.intercept, t), line.slope))) : undefined;
  }
  const pole = equal(u, s) && isZero(p) ? asLinear(reciprocal(rest), s) : undefined;
  const rate = pole && neg(div(pole.intercept, pole.slope));
  const side = rate && likelySign(rate, context);
  if (pole && rate && side) {
    const tail = side > 0 ? expint(mul(rate, t)) : neg(ei(neg(mul(rate, t))));
    return div(mul(exp(mul(rate, t)), add(log(mul(integer(side), rate)), tail)), pole.slope);
  }
  const a = equal(u, s) ? frequencyOf(reciprocal(rest)) : undefined;
  if (!a || !(isZero(p) || isOne(p))) return undefined;
  const [angle, scale] = [mul(a, t), mul(square(a), substitute(rest, s, ZERO))];
  const [si, ci] = [sinint(angle), sub(log(a), cosint(angle))];
  return mul(
    scale,
    isOne(p)
      ? sub(mul(cos(angle), ci), mul(sin(angle), si))
      : div(add(mul(cos(angle), si), mul(sin(angle), ci)), a),
  );
};

/** gamma(s)/gamma(s + a) and beta(s, a), which are beta integrals in exp(-t). */
const gammaQuotient: Entry = (kernel, p, { x: s, y: t, context }) => {
  const below = div(gamma(s), kernel);
  const other = isCall(kernel, 'beta') ? sub(sum(kernel.args), s) : undefined;
  const a = isCall(below, 'gamma') ? sub(below.args[0], s) : other;
  if (!isZero(p) || !a || dependsOn(a, s) || likelySign(a, context) !== 1) return undefined;
  if (other && !children(kernel).some((argument) => equal(argument, s))) return undefined;
  return div(pow(sub(ONE, exp(neg(t))), sub(a, ONE)), other ? ONE : gamma(a));
};

export function tabledSignal(kernel: Expr, p: Expr, problem: Problem): Expr | undefined {
  return firstOf([powerOrLogarithm, essential, radial, special, logarithmic, gammaQuotient], (entry) =>
    entry(kernel, p, problem),
  );
}

/** (s + a)^-m*(s + b)^-n comes from a confluent hypergeometric function, which for m = n is a Bessel function. */
export function twoBranchSignal(image: Expr, problem: Problem): Expr | undefined {
  const { x: s, y: t, context } = problem;
  const parts = factorsOf(image).flatMap((factor) => {
    const line = asLinear(baseOf(factor), s);
    return line && isOne(line.slope) && !dependsOn(exponentOf(factor), s)
      ? [[line.intercept, neg(exponentOf(factor))]]
      : [];
  });
  if (parts.length !== 2 || factorsOf(image).length !== 2) return undefined;
  const [[a, m], [b, n]] = parts;
  const total = add(m, n);
  if (isZero(total) && equal(square(m), rational(1, 4))) {
    const [top, bottom] = looksNegative(m) ? [a, b] : [b, a];
    const half = mul(HALF, sub(top, bottom));
    return add(
      dirac(t),
      mul(
        half,
        exp(mul(neg(HALF), add(a, b), t)),
        add(besseli(ZERO, mul(half, t)), besseli(ONE, mul(half, t))),
      ),
    );
  }
  if (likelySign(total, context) !== 1) return undefined;
  const gap = looksNegative(sub(a, b)) ? sub(b, a) : sub(a, b);
  if (!equal(m, n))
    return div(
      mul(pow(t, sub(total, ONE)), exp(neg(mul(a, t))), hypergeom(list(n), list(total), mul(sub(a, b), t))),
      gamma(total),
    );
  const order = sub(m, HALF);
  const wave = mul(exp(mul(neg(HALF), add(a, b), t)), besseli(order, mul(HALF, gap, t)));
  return div(mul(ROOT_PI, pow(t, order), wave), mul(gamma(m), pow(gap, order)));
}
