/** Convergent sums of rational(k)*z^k from k = 0: one polylogarithm, or a relative, for each partial fraction. */

import {
  add,
  type Context,
  div,
  type Expr,
  equal,
  Flag,
  HALF,
  integer,
  isConstant,
  isOne,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  type RationalExpr,
  rational,
  type SymbolExpr,
  square,
  sub,
  substitute,
  sum,
  symbol,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { atan, atanh, cos, list, log, sin } from '../../functions/index.ts';
import { hypergeom, polylog } from '../../functions/special/index.ts';
import * as Q from '../../number/rational.ts';
import { knownSign } from '../series/constants.ts';
import { familyAntidifference } from './antidifference.ts';
import { anyRoot, valueAt } from './closed-form.ts';
import { telescope } from './gosper.ts';
import { polesOf, run } from './rational.ts';
import { type Family, shifted } from './term.ts';

export function rationalPowerSeries(family: Family, k: SymbolExpr, context: Context): Expr | undefined {
  const { rational, base, constant } = family;
  const isOnAxis = isOne(base) || equal(base, MINUS_ONE);
  if (equal(base, MINUS_ONE)) {
    const even = substitute(rational, k, mul(TWO, k));
    const paired = sub(even, shifted(even, k, HALF));
    return rationalPowerSeries({ ...family, base: ONE, rational: paired }, k, context);
  }
  const summed = familyAntidifference(family, k, context);
  // What the antidifference leaves at infinity is 0, since the sum converges.
  if (summed) return neg(valueAt(summed, k, ZERO, context));
  const parts = isOnAxis ? undefined : polesOf(rational, k, context);
  const rising =
    parts && (isZero(parts.polynomial) ? ZERO : telescope(base, [parts.polynomial], k, context)?.certificate);
  if (!parts || !rising) return undefined;
  const pieces = parts.poles.map(({ coefficient, root, power }) =>
    mul(coefficient, lerch(base, power, neg(root), context)),
  );
  return mul(constant, sub(sum(pieces), substitute(rising, k, ZERO)));
}

/** The sum of z^k/(k + v)^power. */
function lerch(z: Expr, power: number, v: Expr, context: Context): Expr {
  const s = integer(power);
  const steps = v.kind === 'rational' ? Number(-Q.floor(Q.negate(v))) - 1 : 0;
  const reduced = sub(v, integer(steps));
  const known =
    reduced.kind === 'rational' && Math.abs(steps) <= 200 ? atFraction(z, s, reduced, context) : undefined;
  if (!known) {
    const [upper, lower] = [v, add(v, ONE)].map((e) => Array.from({ length: power }, () => e));
    return div(hypergeom(list(ONE, ...upper), list(...lower), z), pow(v, s));
  }
  const j = symbol('#index');
  const head = substitute(run(div(pow(z, j), pow(add(j, reduced), s)), j, steps), j, ZERO);
  return div(sub(known, head), pow(z, integer(steps)));
}

/** For v = p/q in (0, 1], by the q-th roots of unity, which pick every q-th term of a polylogarithm. */
function atFraction(z: Expr, s: Expr, v: RationalExpr, context: Context): Expr | undefined {
  const [p, q] = [integer(v.num), Number(v.den)];
  if (q === 1) return div(polylog(s, z), z);
  if (q === 2) {
    const root = anyRoot(z, 2);
    const odd = isOne(s) ? mul(TWO, atanh(root)) : sub(polylog(s, root), polylog(s, neg(root)));
    return div(mul(pow(TWO, sub(s, ONE)), odd), root);
  }
  if (!isOne(s) || ![3, 4, 6, 8].includes(q) || z.flags & Flag.imaginary) return undefined;
  const isNegative = isConstant(z) ? knownSign(z, context) === -1 : looksNegative(z);
  const r = anyRoot(isNegative ? neg(z) : z, q);
  const pieces = Array.from({ length: q }, (_, j) => {
    const angle = mul(PI, rational(2 * j + Number(isNegative), q));
    const across = sub(ONE, mul(r, cos(angle)));
    const size = isZero(sin(angle))
      ? log(across)
      : mul(HALF, log(add(square(r), mul(TWO, across), MINUS_ONE)));
    return sub(mul(sin(mul(p, angle)), atan(div(mul(r, sin(angle)), across))), mul(cos(mul(p, angle)), size));
  });
  return div(sum(pieces), pow(r, p));
}
