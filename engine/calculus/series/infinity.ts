/** Each function where its last argument is large, in terms of exp, log, sin, cos and the tails. */

import {
  add,
  asSmallInteger,
  type Call,
  type Context,
  call,
  createContext,
  div,
  type Expr,
  HALF,
  I,
  integer,
  isZero,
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
  symbol,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import {
  atan,
  atanh,
  cos,
  differentiateTimes,
  erf,
  exp,
  factorial,
  gamma,
  imag,
  log,
  real,
  sin,
} from '../../functions/index.ts';
import {
  besseli,
  besselj,
  besselk,
  ei,
  erfi,
  expint,
  polylog,
  wrightOmega,
} from '../../functions/special/index.ts';
import { decidedSign, isVisiblyComplex } from './constants.ts';
import { inLogarithms } from './equivalents.ts';
import { tail } from './tails.ts';

/** An equal expression, for a last argument that runs off to infinity in the given direction. */
export function formAtInfinity(e: Call, direction: Expr, context: Context): Expr | undefined {
  const z = e.args[e.args.length - 1];
  const isAlongReals = !isVisiblyComplex(direction);
  const side = () => decidedSign(call(real.fn, [direction], context.assumptions), context);
  const realSide = () => (isAlongReals ? decidedSign(direction, context) : 0);
  const { name } = e.fn;
  if (name === 'acot' || name === 'acoth') return (name === 'acot' ? atan : atanh)(reciprocal(z));
  if (name === 'polylog') return invertedPolylog(e.args[0], z);
  if (name === 'atan' && (isAlongReals || side() !== 0))
    return sub(mul(rational(realSide() || side(), 2), PI), atan(reciprocal(z)));
  if (name === 'asinh' && realSide() < 0) return neg(log(sub(sqrt(add(square(z), ONE)), z)));
  const logarithms = inLogarithms(e);
  if (logarithms) return logarithms;
  const parameter = e.args.length > 1 ? e.args[0] : undefined;
  if (isAlongReals)
    return realSide() > 0 ? onTheRight(name, parameter, z) : onTheLeft(name, parameter, neg(z));
  if (name === 'expint' || name === 'igamma') return onTheRight(name, parameter, z);
  const height = () => decidedSign(call(imag.fn, [direction], context.assumptions), context);
  if (name === 'ei') return sub(mul(integer(height()), I, PI), expint(neg(z)));
  if (name === 'erfi') return mul(neg(I), erf(mul(I, z)));
  if (name !== 'erf' && name !== 'erfc') return undefined;
  if (side() !== 0) return side() > 0 ? onTheRight(name, parameter, z) : onTheLeft(name, parameter, neg(z));
  const value = mul(I, erfi(mul(neg(I), z)));
  return name === 'erf' ? value : sub(ONE, value);
}

const errorTail = (z: Expr, turn: Expr) =>
  div(mul(exp(mul(neg(turn), square(z))), tail('incomplete', HALF, mul(turn, square(z)))), mul(z, sqrt(PI)));
const exponentialTail = (n: Expr, z: Expr) => div(mul(exp(neg(z)), tail('incomplete', sub(ONE, n), z)), z);

function stirling(z: Expr): Expr {
  return add(mul(sub(z, HALF), log(z)), neg(z), tail('stirling', ZERO, z));
}

/** The form at z, for large positive z. */
function onTheRight(name: string, parameter: Expr | undefined, z: Expr): Expr | undefined {
  switch (name) {
    case 'gamma':
      return mul(sqrt(mul(TWO, PI)), exp(stirling(z)));
    case 'gammaln':
      return add(stirling(z), mul(HALF, add(log(TWO), log(PI))));
    case 'psi':
      return polygammaForm(parameter ?? ZERO, z);
    case 'hurwitzZeta':
      return parameter && mul(pow(z, sub(ONE, parameter)), tail('hurwitz', parameter, z));
    case 'erf':
      return sub(ONE, errorTail(z, ONE));
    case 'erfc':
      return errorTail(z, ONE);
    case 'erfi':
      return errorTail(z, MINUS_ONE);
    case 'ei':
      return neg(exponentialTail(ONE, neg(z)));
    case 'expint':
      return exponentialTail(parameter ?? ONE, z);
    case 'igamma':
      return parameter && mul(pow(z, parameter), exponentialTail(sub(ONE, parameter), z));
    case 'sinhint':
    case 'coshint':
      return mul(HALF, add(ei(z), mul(name === 'sinhint' ? ONE : MINUS_ONE, expint(z))));
    case 'lambertw':
      return parameter && isZero(parameter) ? wrightOmega(log(z)) : undefined;
    case 'airy':
      return parameter && airyForm(parameter, z, false);
    default:
      return wavyIntegralForm(name, z) ?? (parameter && besselForm(name, parameter, z));
  }
}

/** The form at -z, for large positive z. */
function onTheLeft(name: string, parameter: Expr | undefined, z: Expr): Expr | undefined {
  const mirrored = () => onTheRight(name, parameter, z);
  const shifted = (by: Expr, times: Expr) => {
    const form = mirrored();
    return form && add(by, mul(times, form));
  };
  if (['erf', 'erfi', 'sinint', 'sinhint', 'fresnelc', 'fresnels'].includes(name))
    return shifted(ZERO, MINUS_ONE);
  switch (name) {
    case 'erfc':
      return shifted(TWO, MINUS_ONE);
    case 'cosint':
    case 'coshint':
      return shifted(mul(I, PI), ONE);
    case 'ei':
      return neg(exponentialTail(ONE, z));
    case 'gamma':
      return div(neg(PI), mul(sin(mul(PI, z)), gamma(add(z, ONE))));
    case 'besselj':
    case 'besseli':
      return parameter && shifted(ZERO, pow(MINUS_ONE, parameter));
    case 'airy':
      return parameter && airyForm(parameter, z, true);
    default:
      return undefined;
  }
}

function polygammaForm(order: Expr, z: Expr): Expr | undefined {
  const n = asSmallInteger(order);
  if (n === undefined || n < 0) return undefined;
  const t = symbol('#argument');
  return substitute(differentiateTimes(stirling(t), t, n + 1, createContext()), t, z);
}

/** The sine, cosine and Fresnel integrals, by their auxiliary functions f and g (DLMF 6.2, 7.5). */
function wavyIntegralForm(name: string, z: Expr): Expr | undefined {
  const isFresnel = name === 'fresnelc' || name === 'fresnels';
  if (!isFresnel && name !== 'sinint' && name !== 'cosint') return undefined;
  const [phase, p, divisor] = isFresnel ? [mul(HALF, PI, square(z)), HALF, mul(PI, z)] : [z, ZERO, z];
  const f = div(tail('incomplete', p, phase, 'even'), divisor);
  const g = neg(div(tail('incomplete', p, phase, 'odd'), divisor));
  if (name === 'cosint' || name === 'fresnelc')
    return add(isFresnel ? HALF : ZERO, mul(f, sin(phase)), neg(mul(g, cos(phase))));
  return sub(isFresnel ? HALF : mul(HALF, PI), add(mul(f, cos(phase)), mul(g, sin(phase))));
}

function besselForm(name: string, order: Expr, z: Expr): Expr | undefined {
  const size = pow(z, rational(-1, 2));
  if (name === 'besselk') return mul(sqrt(mul(HALF, PI)), size, exp(neg(z)), tail('hankel', order, z));
  if (name === 'besseli') return div(mul(size, exp(z), tail('hankel', order, neg(z))), sqrt(mul(TWO, PI)));
  if (name !== 'besselj' && name !== 'bessely') return undefined;
  const phase = sub(z, mul(PI, add(mul(HALF, order), rational(name === 'besselj' ? 1 : 3, 4))));
  const [even, odd] = [tail('hankel', order, z, 'even'), tail('hankel', order, z, 'odd')];
  return mul(sqrt(div(TWO, PI)), size, sub(mul(cos(phase), even), mul(sin(phase), odd)));
}

/** Ai, Ai', Bi or Bi' at z or at -z, as Bessel functions (DLMF 9.6). */
function airyForm(which: Expr, z: Expr, isLeft: boolean): Expr | undefined {
  const kind = asSmallInteger(which);
  if (kind === undefined) return undefined;
  const phase = mul(rational(2, 3), pow(z, rational(3, 2)));
  const order = rational(1 + (kind % 2), 3);
  const size = div(kind % 2 ? z : sqrt(z), isLeft && kind < 2 ? integer(3) : sqrt(integer(3)));
  if (!isLeft && kind < 2) return div(mul(integer(1 - 2 * kind), size, besselk(order, phase)), PI);
  const bessel = isLeft ? besselj : besseli;
  const [up, down] = [bessel(order, phase), bessel(neg(order), phase)];
  if (isLeft && kind === 1) return mul(size, sub(up, down));
  return mul(size, isLeft && kind === 2 ? sub(down, up) : add(up, down));
}

/** The inversion formula for a whole order (Lewin, Polylogarithms and Associated Functions, 7.20). */
function invertedPolylog(order: Expr, z: Expr): Expr | undefined {
  const n = asSmallInteger(order);
  if (n === undefined || n < 1 || n > 100) return undefined;
  const power = (k: number) => div(pow(log(neg(z)), integer(k)), factorial(integer(k)));
  const lower = Array.from({ length: n >> 1 }, (_, j) =>
    mul(TWO, power(n - 2 * j - 2), polylog(integer(2 * j + 2), MINUS_ONE)),
  );
  return add(mul(n % 2 ? ONE : MINUS_ONE, polylog(order, reciprocal(z))), neg(power(n)), ...lower);
}
