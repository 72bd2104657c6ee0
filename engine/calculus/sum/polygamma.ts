/** Elementary values of the digamma function and its derivatives, in which rational sums come out. */

import { expand, normal } from '../../algebra/index.ts';
import {
  add,
  alternatingSign,
  asSmallInteger,
  CATALAN,
  type Context,
  EULER_GAMMA,
  type Expr,
  equal,
  findAll,
  fromRational,
  HALF,
  integer,
  isCall,
  isWholeNumber,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  quietly,
  type RationalExpr,
  rational,
  square,
  sub,
  substitute,
  sum,
  symbol,
  TWO,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { cos, cot, differentiateTimes, factorial, log, sin, tan } from '../../functions/index.ts';
import { zeta } from '../../functions/special/index.ts';
import * as Q from '../../number/rational.ts';

interface Polygamma {
  readonly order: number;
  readonly argument: Expr;
}

const LONGEST_SHIFT = 200;

function asPolygamma(e: Expr): Polygamma | undefined {
  if (isCall(e, 'harmonic')) return { order: 0, argument: add(e.args[0], ONE) };
  const order = isCall(e, 'psi') ? asSmallInteger(e.args.length > 1 ? e.args[0] : ZERO) : undefined;
  return e.kind === 'call' && order !== undefined
    ? { order, argument: e.args[e.args.length - 1] }
    : undefined;
}

/** psi(order, u + count) - psi(order, u). */
export function rise(order: number, u: Expr, count: number): Expr {
  if (count < 0) return neg(rise(order, add(u, integer(count)), -count));
  const passed = Array.from({ length: count }, (_, j) => pow(add(u, integer(j)), integer(-order - 1)));
  return mul(alternatingSign(order), factorial(integer(order)), sum(passed));
}

/** (-1)^order*psi(order, 1 - u) - psi(order, u), which is a derivative of pi*cot(pi*u). */
function reflection(order: number, u: Expr, context: Context): Expr {
  const t = symbol('#argument');
  const derivative = differentiateTimes(mul(PI, cot(mul(PI, t))), t, order, quietly(context));
  return transform(substitute(derivative, t, u), (node) => {
    if (!isCall(node, 'cot')) return undefined;
    const angle = expand(node.args[0], context);
    const turned = sub(angle, mul(HALF, PI));
    return turned.size < angle.size ? neg(tan(turned)) : cot(angle);
  });
}

/** For 0 < r <= 1. The sum over all fractions with one denominator is a multiple of zeta. */
function atFraction(order: number, r: RationalExpr, context: Context): Expr | undefined {
  if (order === 0) return r.den <= 12n ? gaussDigamma(r) : undefined;
  const primes = { 1: [], 2: [2], 3: [3], 4: [2], 6: [2, 3] }[Number(r.den)];
  if (!primes) return undefined;
  const s = integer(order + 1);
  const totient = product([pow(integer(r.den), s), ...primes.map((p) => sub(ONE, pow(integer(p), neg(s))))]);
  const total = mul(alternatingSign(order + 1), factorial(integer(order)), totient, zeta(s));
  if (r.den <= 2n) return total;
  if (order % 2 === 0) return mul(HALF, sub(total, reflection(order, r, context)));
  return order === 1 && r.den === 4n
    ? add(square(PI), mul(integer(r.num === 1n ? 8 : -8), CATALAN))
    : undefined;
}

/** Gauss's digamma theorem (DLMF 5.4.19). */
function gaussDigamma(r: RationalExpr): Expr {
  const q = Number(r.den);
  const waves = Array.from({ length: (q - 1) >> 1 }, (_, j) =>
    mul(TWO, cos(mul(integer(2 * j + 2), PI, r)), log(sin(mul(PI, rational(j + 1, q))))),
  );
  return sub(sum(waves), add(EULER_GAMMA, log(integer(2 * q)), mul(HALF, PI, cot(mul(PI, r)))));
}

function replaced(e: Expr, value: (found: Polygamma, node: Expr) => Expr | undefined): Expr {
  return transform(e, (node) => {
    const found = asPolygamma(node);
    const known = found && value(found, node);
    return known && isCall(node, 'harmonic') ? add(known, EULER_GAMMA) : known;
  });
}

const polygammasIn = (e: Expr) => findAll(e, (node) => asPolygamma(node) !== undefined);

/** Writes one of two values whose arguments add to a whole number by the other, if both then drop out. */
function withReflections(e: Expr, context: Context): Expr {
  const nodes = polygammasIn(e);
  for (const [place, kept] of nodes.entries()) {
    const partner = asPolygamma(kept);
    if (!partner || isWholeNumber(partner.argument)) continue;
    const { order, argument: u } = partner;
    const own = isCall(kept, 'harmonic') ? sub(kept, EULER_GAMMA) : kept;
    const mirrored = replaced(e, (other, node) => {
      const gap = asSmallInteger(expand(add(u, other.argument, MINUS_ONE), context));
      const isLater = nodes.findIndex((each) => equal(each, node)) > place;
      if (!isLater || other.order !== order || gap === undefined || Math.abs(gap) > LONGEST_SHIFT)
        return undefined;
      return add(
        mul(alternatingSign(order), add(own, reflection(order, u, context))),
        rise(order, sub(ONE, u), gap),
      );
    });
    const tidied = mirrored === e ? e : normal(mirrored, context);
    if (polygammasIn(tidied).length < nodes.length - 1) return withReflections(tidied, context);
  }
  return e;
}

export function withPolygammaValues(e: Expr, context: Context): Expr {
  return replaced(withReflections(e, context), ({ order, argument }) => {
    if (argument.kind !== 'rational') return undefined;
    const steps = Number(-Q.floor(Q.negate(argument))) - 1;
    if (Math.abs(steps) > LONGEST_SHIFT) return undefined;
    const fraction = fromRational(Q.subtract(argument, Q.of(steps)));
    const value = atFraction(order, fraction, context);
    return value && add(value, rise(order, fraction, steps));
  });
}
