/** The inverse circular functions. An exact value is guessed from the double, then confirmed exactly. */
import {
  type Assumptions,
  add,
  between,
  boundsOf,
  div,
  type Expr,
  equal,
  Flag,
  HALF,
  I,
  INFINITY,
  type Interval,
  infinitySign,
  integer,
  isCall,
  isNonnegative,
  isReal,
  isWithin,
  isZero,
  monotonicImage,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  PI,
  pow,
  rational,
  reciprocal,
  signOf,
  square,
  sub,
  ZERO,
} from '../expr/index.ts';
import * as numeric from '../special/elementary.ts';
import { type Builder, define, defineAlias, defineUnary, type Unary } from './define.ts';
import { acoth, asinh, atanh } from './hyperbolic.ts';
import { overI } from './multiples.ts';
import { cos, cot, sin, tan } from './trigonometric.ts';

const UNIT = between(-1, 1);
/** Every tabulated angle is a whole number of these parts of pi. */
const PARTS = 120;

/** The angle in the principal range at which `forward` is u, if u is `forward` of one or a tabulated value. */
function angleOf(
  u: Expr,
  forward: Unary,
  inverse: (x: number) => number,
  range: Interval,
  assumptions: Assumptions,
) {
  if (isCall(u, forward.fn.name)) {
    const bounds = boundsOf(u.args[0], assumptions);
    return bounds && isWithin(bounds, range) ? u.args[0] : undefined;
  }
  const bounds = u.flags & (Flag.symbol | Flag.float) ? undefined : boundsOf(u, NO_ASSUMPTIONS);
  const parts = bounds ? (inverse(bounds.low) / Math.PI) * PARTS : NaN;
  if (!(Math.abs(parts - Math.round(parts)) < 1e-6)) return undefined;
  const angle = mul(rational(Math.round(parts), PARTS), PI);
  return equal(forward(angle), u) ? angle : undefined;
}

function ofImaginary(u: Expr, partner: Unary): Expr | undefined {
  const height = overI(u);
  return height && mul(I, partner(height));
}

const arcsineSlope = (u: Expr) => pow(sub(ONE, square(u)), rational(-1, 2));
const RIGHT_HALF = between(-Math.PI / 2, Math.PI / 2);

export const asin: Unary = defineUnary({
  name: 'asin',
  mupadName: 'arcsin',
  parity: 'odd',
  exact: ([u], assumptions) => angleOf(u, sin, Math.asin, RIGHT_HALF, assumptions) ?? ofImaginary(u, asinh),
  derivative: ([u]) => arcsineSlope(u),
  numeric: numeric.asin,
  bounds: ([u]) => (isWithin(u, UNIT) ? monotonicImage(u, Math.asin, 0) : undefined),
  latex: '\\arcsin',
});

export const acos: Unary = defineUnary({
  name: 'acos',
  mupadName: 'arccos',
  exact: ([u], assumptions) => angleOf(u, cos, Math.acos, between(0, Math.PI), assumptions),
  derivative: ([u]) => neg(arcsineSlope(u)),
  numeric: numeric.acos,
  bounds: ([u]) => (isWithin(u, UNIT) ? monotonicImage(u, Math.acos, 1) : undefined),
  latex: '\\arccos',
});

export const atan: Unary = defineUnary({
  name: 'atan',
  mupadName: 'arctan',
  parity: 'odd',
  exact: ([u], assumptions) =>
    u === INFINITY
      ? mul(HALF, PI)
      : (angleOf(u, tan, Math.atan, RIGHT_HALF, assumptions) ?? ofImaginary(u, atanh)),
  derivative: ([u]) => reciprocal(add(square(u), ONE)),
  numeric: numeric.atan,
  bounds: ([u]) => monotonicImage(u, Math.atan, 0),
  latex: '\\arctan',
});

const arccotangent = (x: number) => Math.atan(1 / Math.abs(x)) * (x < 0 ? -1 : 1);

export const acot: Unary = defineUnary({
  name: 'acot',
  mupadName: 'arccot',
  parity: 'odd',
  exact: ([u], assumptions) =>
    u === INFINITY
      ? ZERO
      : (angleOf(u, cot, arccotangent, RIGHT_HALF, assumptions) ?? ofImaginary(neg(u), acoth)),
  derivative: ([u]) => neg(reciprocal(add(square(u), ONE))),
  numeric: numeric.acot,
  bounds: ([u]) => (u.low >= 0 || u.high < 0 ? monotonicImage(u, arccotangent) : between(-1.571, 1.571)),
  latex: '\\operatorname{arccot}',
});

export const asec = defineAlias('asec', (u) => acos(reciprocal(u)), 'arcsec');
export const acsc = defineAlias('acsc', (u) => asin(reciprocal(u)), 'arccsc');

/** The angle of the point (x, y), between -pi and pi. */
export const atan2: Builder = define({
  name: 'atan2',
  arity: 2,
  exact: ([y, x], assumptions) => {
    if (!isReal(y, assumptions) && !infinitySign(y)) return undefined;
    const across = signOf(x, assumptions);
    const up = infinitySign(y) || signOf(y, assumptions);
    if (across === 1) return atan(div(y, x));
    if (across === 0) return up === undefined ? undefined : mul(integer(up), HALF, PI);
    if (across === undefined || (y.flags | x.flags) & Flag.float) return undefined;
    if (up === -1) return sub(atan(div(y, x)), PI);
    return up === 1 || isZero(y) || isNonnegative(y, assumptions) ? add(atan(div(y, x)), PI) : undefined;
  },
  derivative: ([y, x], index) => div(index === 0 ? x : neg(y), add(square(x), square(y))),
  numeric: numeric.atan2,
  bounds: () => between(-Math.PI, Math.PI),
});
