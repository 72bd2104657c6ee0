/** The relatives of the error function. */
import {
  between,
  div,
  type Expr,
  HALF,
  I,
  INFINITY,
  isCall,
  MINUS_INFINITY,
  mul,
  neg,
  ONE,
  PI,
  REALS,
  sqrt,
  square,
  sub,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { erfc as numericErfc } from '../../special/erf.ts';
import * as numeric from '../../special/error-functions.ts';
import { defineUnary, type Unary } from '../define.ts';
import { exp } from '../exponential.ts';
import { erf } from '../gamma.ts';
import { overI } from '../multiples.ts';
import { cos, sin } from '../trigonometric.ts';
import { lookUp, REAL_WITHOUT_CUTS } from './common.ts';

const slopeAtZero = () => div(TWO, sqrt(PI));
const undone = (z: Expr, inverse: string) => (isCall(z, inverse) ? z.args[0] : undefined);

export const erfc: Unary = defineUnary({
  name: 'erfc',
  commutesWithConjugation: true,
  exact: ([z]) => lookUp(z, [ZERO, ONE], [INFINITY, ZERO], [MINUS_INFINITY, TWO]) ?? undone(z, 'erfcinv'),
  derivative: ([z]) => neg(mul(slopeAtZero(), exp(neg(square(z))))),
  numeric: numericErfc,
  bounds: () => between(0, 2, true),
});

export const erfi: Unary = defineUnary({
  name: 'erfi',
  parity: 'odd',
  ...REAL_WITHOUT_CUTS,
  exact: ([z]) => {
    const turned = overI(z);
    return lookUp(z, [ZERO, ZERO], [INFINITY, INFINITY]) ?? (turned && mul(I, erf(turned)));
  },
  derivative: ([z]) => mul(slopeAtZero(), exp(square(z))),
  numeric: numeric.erfi,
});

export const erfinv: Unary = defineUnary({
  name: 'erfinv',
  parity: 'odd',
  exact: ([z]) => lookUp(z, [ZERO, ZERO], [ONE, INFINITY]),
  derivative: ([z]) => div(exp(square(erfinv(z))), slopeAtZero()),
  numeric: numeric.erfinv,
  bounds: ([{ low, high }]) => (low > -1 && high < 1 ? REALS : undefined),
  latex: '\\operatorname{erf}^{-1}',
});

export const erfcinv: Unary = defineUnary({
  name: 'erfcinv',
  exact: ([z]) => lookUp(z, [ZERO, INFINITY], [ONE, ZERO], [TWO, MINUS_INFINITY]),
  derivative: ([z]) => neg(div(exp(square(erfcinv(z))), slopeAtZero())),
  numeric: numeric.erfcinv,
  bounds: ([{ low, high }]) => (low > 0 && high < 2 ? REALS : undefined),
  latex: '\\operatorname{erfc}^{-1}',
});

export const dawson: Unary = defineUnary({
  name: 'dawson',
  parity: 'odd',
  ...REAL_WITHOUT_CUTS,
  exact: ([z]) => lookUp(z, [ZERO, ZERO], [INFINITY, ZERO]),
  derivative: ([z]) => sub(ONE, mul(TWO, z, dawson(z))),
  numeric: numeric.dawson,
});

/** `turn` is f(i*z)/f(z). */
function defineFresnel(letter: 'C' | 'S', wave: Unary, turn: Expr): Unary {
  const fresnel: Unary = defineUnary({
    name: `fresnel${letter.toLowerCase()}`,
    mupadName: `fresnel${letter}`,
    parity: 'odd',
    ...REAL_WITHOUT_CUTS,
    exact: ([z]) => {
      const turned = overI(z);
      return lookUp(z, [ZERO, ZERO], [INFINITY, HALF]) ?? (turned && mul(turn, fresnel(turned)));
    },
    derivative: ([z]) => wave(mul(HALF, PI, square(z))),
    numeric: letter === 'C' ? numeric.fresnelc : numeric.fresnels,
    latex: `\\mathrm{${letter}}`,
  });
  return fresnel;
}

export const fresnelc = defineFresnel('C', cos, I);
export const fresnels = defineFresnel('S', sin, neg(I));
