/** Identities that hold everywhere, and leave fewer functions whose singular points must be known. */
import {
  add,
  type Call,
  div,
  EULER_GAMMA,
  type Expr,
  HALF,
  I,
  isWholeNumber,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  sqrt,
  square,
  sub,
  TWO,
} from '../../expr/index.ts';
import { exp, gamma, log } from '../../functions/index.ts';
import { ei, erfi, polylog, psi } from '../../functions/special/index.ts';

/** The same value in terms of a more basic function, where there is one. */
export function inBasicTerms({ fn, args }: Call): Expr | undefined {
  const [a, b] = args;
  switch (fn.isAbstract ? '' : fn.name) {
    case 'factorial':
      return gamma(add(a, ONE));
    case 'nchoosek':
      return binomialInGammas(a, b);
    case 'beta':
      return div(mul(gamma(a), gamma(b)), gamma(add(a, b)));
    case 'pochhammer':
      return div(gamma(add(a, b)), gamma(a));
    case 'harmonic':
      return add(psi(add(a, ONE)), EULER_GAMMA);
    case 'dilog':
      return polylog(TWO, sub(ONE, a));
    case 'logint':
      return ei(log(a));
    case 'dawson':
      return mul(HALF, sqrt(PI), exp(neg(square(a))), erfi(a));
    default:
      return undefined;
  }
}

/** With a negative whole number on top, gamma has poles, and the upper index is negated first. */
function binomialInGammas(n: Expr, k: Expr): Expr {
  if (isWholeNumber(n) && n.num < 0n) return mul(pow(MINUS_ONE, k), binomialInGammas(sub(sub(k, n), ONE), k));
  return div(gamma(add(n, ONE)), mul(gamma(add(k, ONE)), gamma(add(n, neg(k), ONE))));
}

/** An inverse circular or hyperbolic function as logarithms, with the same values on its cuts. */
export function inLogarithms({ fn, args: [z] }: Call): Expr | undefined {
  const arcsine = () => mul(neg(I), log(add(mul(I, z), sqrt(sub(ONE, square(z))))));
  const areaTangent = (u: Expr) => mul(HALF, sub(log(add(ONE, u)), log(sub(ONE, u))));
  switch (fn.name) {
    case 'asin':
      return arcsine();
    case 'acos':
      return sub(mul(HALF, PI), arcsine());
    case 'atan':
      return mul(neg(I), areaTangent(mul(I, z)));
    case 'asinh':
      return log(add(z, sqrt(add(square(z), ONE))));
    case 'acosh':
      return log(add(z, mul(sqrt(sub(z, ONE)), sqrt(add(z, ONE)))));
    case 'atanh':
      return areaTangent(z);
    case 'acoth':
      return areaTangent(reciprocal(z));
    default:
      return undefined;
  }
}
