/** Laplace transforms of whole families of functions, whose arguments are more than a multiple of a power of t. */

import { expand } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { differentiate, exp, gamma, itemsOf, list, log, refine } from '../../functions/index.ts';
import {
  besselk,
  beta,
  ellipticK,
  expint,
  hurwitzZeta,
  hypergeom,
  igamma,
  psi,
} from '../../functions/special/index.ts';
import { range } from '../../number/lists.ts';
import { firstOf, knownSign, likelySign, type Problem } from '../problem.ts';
import { asMonomial, asQuadratic, checkTermCount, scaleOf } from '../shapes.ts';
import { alternating, auxiliarySine, callImage, ROOT_PI, scaledErfc } from './table.ts';

/** A factor log(t) is a derivative in the exponent of t. */
function logarithmImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
  const [base, count] = [baseOf(f), asSmallInteger(exponentOf(f)) ?? 0];
  const argument = isCall(base, 'log') && count > 0 && asMonomial(base.args[0], t, context);
  if (!argument || (knownSign(add(p, ONE), context) ?? 1) <= 0) return undefined;
  const v = freshSymbol('v', f, p, s);
  const slope = add(log(argument.scale), mul(argument.power, sub(psi(v), log(s))));
  checkTermCount(count);
  const moment = range(count).reduce<Expr>(
    (m) => add(mul(m, slope), mul(argument.power, differentiate(m, v, context))),
    ONE,
  );
  return substitute(div(mul(gamma(v), moment), pow(s, v)), v, add(p, ONE));
}

/** Powers and logarithms of a line that is positive from 0 on, and the reciprocal of t^2 + a^2. */
function shiftedImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const [base, exponent] = isCall(f, 'log') ? [f.args[0], undefined] : [baseOf(f), exponentOf(f)];
  if (exponent && dependsOn(exponent, t)) return undefined;
  const line = asLinear(base, t);
  if (line && [line.slope, line.intercept].every((c) => likelySign(c, context) === 1)) {
    const u = div(mul(line.intercept, s), line.slope);
    if (!exponent) return div(add(log(line.intercept), mul(exp(u), expint(u))), s);
    const order = add(exponent, ONE);
    if (isWholeNumber(order))
      return div(mul(pow(line.intercept, order), exp(u), expint(neg(exponent), u)), line.slope);
    return div(mul(pow(line.slope, exponent), exp(u), igamma(order, u)), pow(s, order));
  }
  const quadratic = exponent && equal(exponent, MINUS_ONE) ? asQuadratic(base, problem) : undefined;
  if (!quadratic || !isZero(quadratic.centre) || knownSign(quadratic.offset, context) !== 1) return undefined;
  const a = refine(sqrt(quadratic.offset), context.assumptions);
  return div(auxiliarySine(mul(a, s)), mul(a, quadratic.leading));
}

function gaussianImage(f: Expr, problem: Problem): Expr | undefined {
  const quadratic = isCall(f, 'exp') && asQuadratic(f.args[0], problem);
  if (!quadratic || likelySign(quadratic.leading, problem.context) !== -1) return undefined;
  const a = refine(sqrt(neg(quadratic.leading)), problem.context.assumptions);
  const u = sub(div(problem.y, mul(TWO, a)), mul(a, quadratic.centre));
  return div(mul(ROOT_PI, substitute(f, problem.x, ZERO), scaledErfc(u)), mul(TWO, a));
}

/** Functions of an exponential, which the substitution u = exp(-r*t) turns into gamma and beta integrals. */
function nestedImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  if (f.kind === 'power' && isCall(f.base, 'cosh') && equal(f.exponent, MINUS_ONE)) {
    const a = scaleOf(f.base.args[0], ONE, problem);
    return a && knownSign(a, context) === 1 ? div(alternating(div(add(s, a), mul(TWO, a))), a) : undefined;
  }
  const { constant, dependent } = splitTerms(isCall(f, 'exp') ? f.args[0] : baseOf(f), t);
  const { constant: c, dependent: inner } = splitFactors(dependent, t);
  const rate = isCall(inner, 'exp') ? scaleOf(inner.args[0], ONE, problem) : undefined;
  const direction = rate && likelySign(rate, context);
  if (!rate || !direction || dependsOn(exponentOf(f), t)) return undefined;
  const r = mul(integer(direction), rate);
  const q = div(s, r);
  if (isCall(f, 'exp')) {
    if (likelySign(c, context) !== -1) return undefined;
    const a = neg(c);
    const image =
      direction > 0 ? mul(pow(a, q), igamma(neg(q), a)) : div(sub(gamma(q), igamma(q, a)), pow(a, q));
    return div(mul(exp(constant), image), r);
  }
  const exponent = exponentOf(f);
  if (equal(c, constant) && equal(exponent, MINUS_ONE))
    return div(alternating(direction > 0 ? add(q, ONE) : q), mul(c, r));
  if (!equal(c, neg(constant)) || likelySign(add(exponent, ONE), context) !== 1) return undefined;
  return div(
    mul(
      pow(direction > 0 ? c : constant, exponent),
      beta(direction > 0 ? sub(q, exponent) : q, add(exponent, ONE)),
    ),
    r,
  );
}

/** t^p/(t + a). */
function stieltjesImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
  const line = equal(exponentOf(f), MINUS_ONE) && !isWholeNumber(p) && asLinear(baseOf(f), t);
  if (!line || [line.slope, line.intercept, add(p, ONE)].some((c) => likelySign(c, context) !== 1))
    return undefined;
  const a = div(line.intercept, line.slope);
  return div(mul(pow(a, p), gamma(add(p, ONE)), exp(mul(a, s)), igamma(neg(p), mul(a, s))), line.slope);
}

/** t^p/(exp(a*t) - 1), as in Planck's law. */
function planckImage(f: Expr, p: Expr, problem: Problem): Expr | undefined {
  const growth = equal(exponentOf(f), MINUS_ONE) ? add(baseOf(f), ONE) : ONE;
  const a = isCall(growth, 'exp') && scaleOf(growth.args[0], ONE, problem);
  if (!a || [a, p].some((c) => likelySign(c, problem.context) !== 1)) return undefined;
  const [v, u] = [add(p, ONE), add(div(problem.y, a), ONE)];
  return div(
    isWholeNumber(p) ? mul(pow(MINUS_ONE, v), psi(p, u)) : mul(gamma(v), hurwitzZeta(v, u)),
    pow(a, v),
  );
}

/** t^p times a hypergeometric series in a*t that grows at most exponentially. */
function confluentImage(f: Expr, p: Expr, problem: Problem): Expr | undefined {
  const a = isCall(f, 'hypergeom') && scaleOf(f.args[2], ONE, problem);
  if (!a || dependsOn(list(...f.args.slice(0, 2)), problem.x)) return undefined;
  const [upper, lower, v] = [itemsOf(f.args[0]), itemsOf(f.args[1]), add(p, ONE)];
  if (upper.length > lower.length || likelySign(v, problem.context) !== 1) return undefined;
  return div(
    mul(gamma(v), hypergeom(list(...upper, v), list(...lower), div(a, problem.y))),
    pow(problem.y, v),
  );
}

/** A power of t^2 + 2*a*t. */
function hyperbolaImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const quadratic = f.kind === 'power' && !dependsOn(f.exponent, t) && asQuadratic(f.base, problem);
  if (!quadratic || !isZero(expand(substitute(baseOf(f), t, ZERO), context))) return undefined;
  const [a, v] = [neg(quadratic.centre), exponentOf(f)];
  if ([a, quadratic.leading, add(v, ONE)].some((c) => likelySign(c, context) !== 1)) return undefined;
  const order = add(v, HALF);
  const size = div(
    mul(pow(quadratic.leading, v), gamma(add(v, ONE)), pow(mul(TWO, a), order)),
    mul(ROOT_PI, pow(s, order)),
  );
  return mul(size, exp(mul(a, s)), besselk(order, mul(a, s)));
}

/** The square of besselj(0, a*t), and besselj(0, a*(t^2 + 2*b*t)^(1/2)). */
function besselImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s } = problem;
  const base = baseOf(f);
  if (!isCall(base, 'besselj') || !isZero(base.args[0])) return undefined;
  const quadratic = asQuadratic(square(base.args[1]), problem);
  if (!quadratic || !isZero(substitute(base.args[1], t, ZERO))) return undefined;
  const { leading, centre } = quadratic;
  const radius = sqrt(add(square(s), leading));
  if (equal(f, base))
    return likelySign(centre, problem.context) === -1
      ? div(exp(mul(centre, sub(radius, s))), radius)
      : undefined;
  const wide = add(square(s), mul(integer(4), leading));
  const isSquare = equal(exponentOf(f), TWO) && isZero(centre);
  return isSquare
    ? div(mul(TWO, ellipticK(div(mul(integer(4), leading), wide))), mul(PI, sqrt(wide)))
    : undefined;
}

/** Any power of t times a Bessel function of a*t or of a*t^(1/2), by its series. */
export function hypergeometricImage(f: Expr, p: Expr, { x: t, y: s, context }: Problem): Expr | undefined {
  if (!isCall(f, 'besselj') && !isCall(f, 'besseli')) return undefined;
  const [order, argument] = [f.args[0], asMonomial(f.args[1], t, context)];
  if (!argument || dependsOn(order, t) || !(isOne(argument.power) || equal(argument.power, HALF)))
    return undefined;
  const v = add(p, mul(argument.power, order), ONE);
  if ([v, add(order, ONE)].some((c) => likelySign(c, context) !== 1)) return undefined;
  const height = mul(f.fn.name === 'besselj' ? MINUS_ONE : ONE, square(argument.scale));
  const series = isOne(argument.power)
    ? hypergeom(list(mul(HALF, v), mul(HALF, add(v, ONE))), list(add(order, ONE)), div(height, square(s)))
    : hypergeom(list(v), list(add(order, ONE)), div(height, mul(integer(4), s)));
  return div(
    mul(pow(mul(HALF, argument.scale), order), gamma(v), series),
    mul(gamma(add(order, ONE)), pow(s, v)),
  );
}

const FOR_ANY_POWER = [callImage, logarithmImage, stieltjesImage, planckImage, confluentImage];
const WITHOUT_POWER = [shiftedImage, gaussianImage, nestedImage, besselImage, hyperbolaImage];

/** The transform of t^p*f, if the table has it. */
export function tabledImage(f: Expr, p: Expr, problem: Problem): Expr | undefined {
  const found = firstOf(FOR_ANY_POWER, (image) => image(f, p, problem));
  return found ?? (isZero(p) ? firstOf(WITHOUT_POWER, (image) => image(f, problem)) : undefined);
}
