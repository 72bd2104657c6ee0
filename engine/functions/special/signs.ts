/** Functions that take only the values -1, 0 and 1. */
import {
  between,
  type Expr,
  integer,
  isNonzero,
  isZero,
  looksNegative,
  neg,
  ONE,
  signOf,
  sub,
  ZERO,
} from '../../expr/index.ts';
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import { complexParts } from '../complex-parts.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';

function difference([m, n = ZERO]: readonly Expr[]): Expr {
  return sub(m, n);
}

/** kroneckerDelta(m, n) is 1 if m = n and otherwise 0. A call is kept as kroneckerDelta(m - n, 0). */
export const kroneckerDelta: Builder = define({
  name: 'kroneckerDelta',
  arity: [1, 2],
  exact: (args, assumptions) => {
    const gap = difference(args);
    if (isZero(gap)) return ONE;
    if (isNonzero(gap, assumptions)) return ZERO;
    if (looksNegative(gap)) return kroneckerDelta(neg(gap), ZERO);
    return args[1] === ZERO ? undefined : kroneckerDelta(gap, ZERO);
  },
  derivative: () => ZERO,
  numeric: {
    real: (m, n = 0) => (Number.isNaN(m - n) ? NaN : Number(m === n)),
    precise: ([m, n = Z.ZERO]) => (Z.equal(m, n) ? Z.ONE : Z.ZERO),
  },
  range: between(0, 1),
  integerOn: 'reals',
  latex: ([m, n], { print }) => `\\delta_{${print(m)}, ${print(n)}}`,
});

/** The sign of the imaginary part, and on the real line that of -z: (-z)^(1/2) = -i*signIm(z)*z^(1/2). */
export const signIm: Unary = defineUnary({
  name: 'signIm',
  parity: 'odd',
  exact: ([z], assumptions) => {
    const parts = complexParts(z, assumptions);
    const sign = parts && signOf(isZero(parts.im) ? neg(parts.re) : parts.im, assumptions);
    return sign === undefined ? undefined : integer(sign);
  },
  derivative: () => ZERO,
  numeric: { precise: ([z]) => Z.fromInteger(F.sign(z.im) || -F.sign(z.re)) },
  range: between(-1, 1),
  integerOn: 'reals',
});
