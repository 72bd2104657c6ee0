/** The gamma function, the factorial and the error function. */
import {
  add,
  between,
  div,
  type Expr,
  fromRational,
  INFINITY,
  type Interval,
  integer,
  intersect,
  isCall,
  isWholeNumber,
  isZero,
  monotonicImage,
  mul,
  neg,
  ONE,
  PI,
  POSITIVE,
  REALS,
  sqrt,
  square,
  TWO,
  ZERO,
} from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import { factorial as wholeFactorial } from '../number/integer.ts';
import * as Q from '../number/rational.ts';
import { erf as numericErf } from '../special/erf.ts';
import { gamma as numericGamma } from '../special/gamma.ts';
import { defineUnary, type Unary } from './define.ts';
import { exp } from './exponential.ts';
import { psi } from './special/psi.ts';

/** At whole numbers and halves, where gamma(n + 1/2) = (2*n)!/(4^n*n!)*pi^(1/2) and the reflection formula apply. */
function exactGamma(u: Expr): Expr | undefined {
  if (u === INFINITY) return INFINITY;
  if (isWholeNumber(u)) return u.num > 0n ? integer(wholeFactorial(u.num - 1n)) : INFINITY;
  if (u.kind !== 'rational' || u.den !== 2n) return undefined;
  const n = u.num > 0n ? (u.num - 1n) / 2n : (1n - u.num) / 2n;
  const ratio = Q.of(wholeFactorial(2n * n) / wholeFactorial(n), 4n ** n);
  return mul(fromRational(u.num > 0n ? ratio : Q.divide(Q.of(n % 2n ? -1 : 1), ratio)), sqrt(PI));
}

const gammaBounds = (u: Interval, shift: number) =>
  u.low + shift > 0 || (u.low + shift === 0 && u.lowOpen) ? POSITIVE : REALS;

export const gamma: Unary = defineUnary({
  name: 'gamma',
  commutesWithConjugation: true,
  exact: ([u]) => exactGamma(u),
  derivative: ([u]) => mul(gamma(u), psi(u)),
  numeric: numericGamma,
  bounds: ([u]) => gammaBounds(u, 0),
  latex: '\\Gamma',
});

export const factorial: Unary = defineUnary({
  name: 'factorial',
  mupadName: 'fact',
  commutesWithConjugation: true,
  exact: ([u]) => exactGamma(add(u, ONE)),
  differentiate: ([u], x, diff) => diff(gamma(add(u, ONE)), x),
  numeric: {
    real: (x) => numericGamma.real?.(x + 1) ?? NaN,
    precise: ([z], precision) => numericGamma.precise([Z.add(z, Z.ONE, 2 * precision.bits)], precision),
  },
  bounds: ([u]) => gammaBounds(u, 1),
  precedence: 'power',
  latex: ([u], { print }) => `${print(u, 'atom')}!`,
});

export const erf: Unary = defineUnary({
  name: 'erf',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u]) => (isZero(u) ? ZERO : u === INFINITY ? ONE : isCall(u, 'erfinv') ? u.args[0] : undefined),
  derivative: ([u]) => div(mul(TWO, exp(neg(square(u)))), sqrt(PI)),
  numeric: numericErf,
  bounds: ([u]) =>
    intersect(
      monotonicImage(u, (x) => numericErf.real?.(x) ?? NaN, 0),
      between(-1, 1, true),
    ),
});
