/** Lambert's W function, the inverse of w*exp(w), and Wright's omega function. */
import {
  type Assumptions,
  add,
  asSmallInteger,
  div,
  type Expr,
  equal,
  factorsOf,
  HALF,
  I,
  INFINITY,
  integer,
  isCall,
  isNonnegative,
  isNonpositive,
  isNumber,
  isOne,
  isZero,
  MINUS_INFINITY,
  mul,
  NONNEGATIVE,
  ONE,
  PI,
  POSITIVE,
  REALS,
  rational,
  ZERO,
} from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { range } from '../../number/lists.ts';
import * as numeric from '../../special/lambert.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';
import { exp } from '../exponential.ts';
import { indexed, isAboveZero, lookUp } from './common.ts';

/** Values w that the form of z suggests for z = w*exp(w): the exponent of an exponential, or k*log(a). */
function candidates(z: Expr): Expr[] {
  return factorsOf(z).flatMap((factor) => {
    if (isCall(factor, 'exp')) return [factor.args[0]];
    if (!isCall(factor, 'log')) return [];
    const isMultiple = factorsOf(z).length === 1 && factor.args[0].kind === 'rational';
    const multiples = isMultiple ? range(17).map((k) => k - 8) : [1];
    return multiples.map((k) => mul(integer(k), factor));
  });
}

function exactLambert(branch: Expr, z: Expr, assumptions: Assumptions): Expr | undefined {
  const k = asSmallInteger(branch);
  if (isNumber(branch) && !(branch.kind === 'rational' ? branch.den === 1n : branch.value.isInteger())) {
    throw new MathError('The branch of lambertw must be an integer.');
  }
  if (k === undefined) return undefined;
  if (isZero(z)) return k === 0 ? ZERO : MINUS_INFINITY;
  if (z === INFINITY) return k === 0 ? INFINITY : undefined;
  if (k !== 0 && k !== -1) return undefined;
  if (equal(z, mul(rational(-1, 2), PI))) return mul(integer(2 * k + 1), HALF, I, PI);
  const isOnBranch = (w: Expr) => (k === 0 ? isNonnegative : isNonpositive)(add(w, ONE), assumptions);
  return candidates(z).find((w) => isOnBranch(w) && equal(mul(w, exp(w)), z));
}

/** lambertw(k, z) is branch k, and lambertw(z) is branch 0. */
export const lambertw: Builder = define({
  name: 'lambertw',
  mupadName: 'lambertW',
  arity: [1, 2],
  exact: ([first, z], assumptions) =>
    exactLambert(z ? first : ZERO, z ?? first, assumptions) ?? (z ? undefined : lambertw(ZERO, first)),
  derivative: ([k, z], index) =>
    index === 1 ? div(lambertw(k, z), mul(z, add(lambertw(k, z), ONE))) : undefined,
  numeric: numeric.lambertw,
  bounds: ([k, z]) => {
    if (k.low !== k.high || z.low < -0.3678794411714) return undefined;
    if (k.low === 0) return isAboveZero(z) ? POSITIVE : z.low >= 0 ? NONNEGATIVE : REALS;
    return k.low === -1 && z.high < 0 ? REALS : undefined;
  },
  latex: indexed('W'),
});

export const wrightOmega: Unary = defineUnary({
  name: 'wrightOmega',
  exact: ([z]) =>
    isOne(z) ? ONE : lookUp(z, [ZERO, lambertw(ONE)], [INFINITY, INFINITY], [MINUS_INFINITY, ZERO]),
  derivative: ([z]) => div(wrightOmega(z), add(wrightOmega(z), ONE)),
  numeric: numeric.wrightOmega,
  bounds: () => POSITIVE,
  latex: '\\omega',
});
