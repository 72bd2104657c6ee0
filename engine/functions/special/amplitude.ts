/** Jacobi's amplitude am(u, m), the inverse of ellipticF in its angle, for real u and m < 1. */

import {
  div,
  type Evaluator,
  type Expr,
  freshSymbol,
  HALF,
  integer,
  isOne,
  isZero,
  mul,
  ONE,
  PI,
  sqrt,
  square,
  sub,
} from '../../expr/index.ts';
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import type { BigComplex } from '../../number/types.ts';
import { atan, type Builder, define, sin, sinh } from '../index.ts';
import { ellipticF, ellipticK } from './elliptic.ts';

const MOST_STEPS = 200;

/** Newton's method, kept inside the quarter period that holds the answer. */
function invert(args: readonly Expr[], { precision, value, bind }: Evaluator): BigComplex | undefined {
  const [u, m] = args.map(value);
  if (!Z.isReal(u) || !Z.isReal(m) || F.compare(m.re, F.ONE) >= 0) return undefined;
  const angle = freshSymbol('phi', ...args);
  const newton = bind(mul(sub(ellipticF(angle, args[1]), args[0]), slope(angle, args[1])), angle);
  const quarters = F.floor(value(div(args[0], ellipticK(args[1]))).re);
  let [low, high] = [quarters, quarters + 1n].map((count) => value(mul(integer(count), HALF, PI)).re);
  const middle = () => F.shift(F.add(low, high, precision.bits), -1);
  let point = middle();
  for (let count = 0; count < MOST_STEPS; count++) {
    const step = newton(Z.of(point, F.ZERO)).re;
    const next = F.subtract(point, step, precision.bits);
    if (F.magnitude(step) < F.magnitude(point) - precision.bits / 2 - 4) return Z.of(next, F.ZERO);
    if (F.sign(step) > 0) high = point;
    else low = point;
    point = F.compare(low, next) <= 0 && F.compare(next, high) <= 0 ? next : middle();
  }
  return undefined;
}

function slope(angle: Expr, m: Expr): Expr {
  return sqrt(sub(ONE, mul(m, square(sin(angle)))));
}

export const jacobiAM: Builder = define({
  name: 'jacobiAM',
  arity: 2,
  exact: ([u, m]) => (isZero(u) || isZero(m) ? u : isOne(m) ? atan(sinh(u)) : undefined),
  derivative: ([u, m], index) => (index === 0 ? slope(jacobiAM(u, m), m) : undefined),
  evaluate: invert,
  latex: '\\operatorname{am}',
});
