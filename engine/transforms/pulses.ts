/** Standard signals. Each is written at once in steps or sines, which every other algorithm knows. */

import {
  type Assumptions,
  add,
  div,
  type Expr,
  equal,
  HALF,
  infinitySign,
  isNegative,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  sub,
} from '../expr/index.ts';
import { type Builder, define, defineAlias, heaviside, sin } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';

function checkOrder(name: string, corners: readonly Expr[], assumptions: Assumptions): void {
  if (corners.slice(1).some((corner, k) => isNegative(sub(corner, corners[k]), assumptions)))
    throw new MathError(`The edges of ${name} must be in ascending order.`);
}

const stepAt = (edge: Expr, x: Expr) => heaviside(infinitySign(edge) ? neg(edge) : sub(x, edge));

/** rectangularPulse(a, b, x) is 1 between a and b, and 1/2 at them. By default they are -1/2 and 1/2. */
export const rectangularPulse: Builder = define({
  name: 'rectangularPulse',
  arity: [1, 3],
  exact: (args, assumptions) => {
    if (args.length === 2) throw new MathError('rectangularPulse takes x, or a, b and x.');
    const [a, b, x] = args.length === 1 ? [neg(HALF), HALF, args[0]] : args;
    checkOrder('rectangularPulse', [a, b], assumptions);
    return sub(stepAt(a, x), stepAt(b, x));
  },
});

/** Rises evenly from 0 at a to 1 at b, and stays there. */
function rise(a: Expr, b: Expr, x: Expr): Expr {
  const ramp = (corner: Expr) => div(mul(sub(x, corner), stepAt(corner, x)), sub(b, a));
  return equal(a, b) ? stepAt(a, x) : sub(ramp(a), ramp(b));
}

/** triangularPulse(a, b, c, x) has its peak at b, which by default is halfway. By default a is -1 and c is 1. */
export const triangularPulse: Builder = define({
  name: 'triangularPulse',
  arity: [1, 4],
  exact: (args, assumptions) => {
    if (args.length === 2) throw new MathError('triangularPulse takes x, or a, c and x, or a, b, c and x.');
    const x = args[args.length - 1];
    const [a, c] = args.length === 1 ? [MINUS_ONE, ONE] : [args[0], args[args.length - 2]];
    const b = args.length === 4 ? args[1] : mul(HALF, add(a, c));
    checkOrder('triangularPulse', [a, b, c], assumptions);
    return sub(rise(a, b, x), rise(b, c, x));
  },
});

export const sinc = defineAlias('sinc', (u) => (isZero(u) ? ONE : div(sin(mul(PI, u)), mul(PI, u))));
