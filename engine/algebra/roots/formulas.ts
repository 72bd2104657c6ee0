/**
 * The quadratic formula, Cardano's for the cubic (Viete's cosines when the three roots are real numbers), and
 * Descartes's for the quartic. Each holds on every branch of its radicals. Coefficients run from the constant up.
 */
import { signOfConstant } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  Flag,
  HALF,
  I,
  integer,
  isConstant,
  isNumber,
  mul,
  neg,
  ONE,
  PI,
  pow,
  rational,
  sqrt,
  square,
  sub,
  TWO,
} from '../../expr/index.ts';
import { acos, cos } from '../../functions/index.ts';
import { expand } from '../expand.ts';
import { normal } from '../normal.ts';
import { simplify } from '../simplify/index.ts';
import { zeroTest } from '../zero.ts';
import { someSquareRoot } from './binomial.ts';

const THIRD = rational(1, 3);
/** A discriminant larger than this is not worth a search for identities. */
const LARGEST_SIMPLIFIED = 200;

export function vanishes(e: Expr, context: Context): boolean {
  return zeroTest(e, context) === 'zero';
}

function signIfConstant(e: Expr, context: Context): number | undefined {
  return isConstant(e) ? signOfConstant(e, context) : undefined;
}

export function quadraticRoots([c, b, a]: readonly Expr[], context: Context): Expr[] {
  const plain = normal(sub(square(b), mul(integer(4), a, c)), context);
  if (plain.flags & Flag.call && vanishes(plain, context)) return [0, 1].map(() => neg(div(b, mul(TWO, a))));
  const hasIdentities = plain.flags & Flag.call && plain.size <= LARGEST_SIMPLIFIED;
  const radical = someSquareRoot(hasIdentities ? simplify(plain, context) : plain, context);
  return [add(b, radical), sub(b, radical)].map((top) => {
    const value = neg(div(top, mul(TWO, a)));
    return isConstant(a) && !isNumber(a) ? expand(value, context, { shallow: true }) : value;
  });
}

/** The roots of y^3 + p*y + q, where p is not zero. */
export function depressedCubicRoots([q, p]: readonly Expr[], context: Context): Expr[] {
  const [half, third] = [normal(mul(HALF, q), context), normal(mul(THIRD, p), context)];
  const written = add(square(half), pow(third, integer(3)));
  const reduced = normal(written, context);
  const discriminant = reduced.size <= 2 * written.size ? reduced : written;
  const isReal = [half, third].every((e) => signIfConstant(e, context) !== undefined);
  if (isReal && signIfConstant(discriminant, context) === -1) {
    const radius = sqrt(neg(third));
    const angle = acos(normal(div(half, mul(third, radius)), context));
    return [2, -2, 0].map((k) => mul(TWO, radius, cos(mul(THIRD, add(angle, mul(integer(k), PI))))));
  }
  const cube = sub(sqrt(discriminant), half);
  const u = signIfConstant(cube, context) === -1 ? neg(pow(neg(cube), THIRD)) : pow(cube, THIRD);
  const v = neg(div(third, u));
  const [centre, offset] = [mul(neg(HALF), add(u, v)), mul(HALF, sqrt(integer(3)), I, sub(u, v))];
  return [add(u, v), sub(centre, offset), add(centre, offset)];
}

/** The cubic whose roots are the values of w^2 for which y^4 + p*y^2 + q*y + r has a factor y^2 + w*y + c. */
export function resolventCubic([r, q, p]: readonly Expr[]): Expr[] {
  return [neg(square(q)), sub(square(p), mul(integer(4), r)), mul(TWO, p), ONE];
}

/** The roots of y^4 + p*y^2 + q*y + r, where q is not zero, from those of its resolvent. */
export function depressedQuarticRoots(
  [, q, p]: readonly Expr[],
  resolved: readonly Expr[],
  context: Context,
) {
  const cost = (s: Expr) => s.size * (signIfConstant(s, context) === 1 ? 1 : 4);
  const s = resolved.reduce((best, other) => (cost(other) < cost(best) ? other : best));
  return [neg(sqrt(s)), sqrt(s)].flatMap((w) => {
    const radicand = neg(add(s, mul(TWO, p), div(mul(TWO, q), w)));
    const radical = signIfConstant(radicand, context) === -1 ? mul(I, sqrt(neg(radicand))) : sqrt(radicand);
    return [mul(HALF, sub(w, radical)), mul(HALF, add(w, radical))];
  });
}
