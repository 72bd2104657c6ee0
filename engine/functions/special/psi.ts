/** The digamma function and its derivatives: psi(z) and psi(n, z). The derivative of gamma needs it. */
import {
  add,
  div,
  EULER_GAMMA,
  type Expr,
  fromRational,
  INFINITY,
  integer,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  pow,
  REALS,
  rational,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { factorial } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as Q from '../../number/rational.ts';
import { bernoulliNumber } from '../../special/bernoulli.ts';
import * as numeric from '../../special/gamma-family.ts';
import { type Builder, define } from '../define.ts';
import { log } from '../exponential.ts';
import { cot } from '../trigonometric.ts';
import { asCount, bracketed, isPoleOfGamma, written } from './common.ts';

/** zeta(n) for even n, a rational multiple of pi^n. */
export function zetaOfEven(n: number): Expr {
  const ratio = Q.multiply(
    Q.abs(bernoulliNumber(n, new Budget())),
    Q.of(1n << BigInt(n - 1), factorial(BigInt(n))),
  );
  return mul(fromRational(ratio), pow(PI, integer(n)));
}

/** The value at a fraction in (0, 1], by Gauss's digamma theorem or from zeta. */
function atFraction(order: number, r: Q.Rational): Expr | undefined {
  if (order % 2 === 1 && r.den <= 2n) {
    const scale = factorial(BigInt(order)) * (r.den ** BigInt(order + 1) - r.den + 1n);
    return mul(integer(scale), zetaOfEven(order + 1));
  }
  if (order > 0) return undefined;
  if (r.den === 1n) return neg(EULER_GAMMA);
  const [logTwo, logThree] = [log(TWO), mul(rational(3, 2), log(integer(3)))];
  const logarithms = new Map([
    [2n, mul(TWO, logTwo)],
    [3n, logThree],
    [4n, mul(integer(3), logTwo)],
    [6n, add(mul(TWO, logTwo), logThree)],
  ]).get(r.den);
  return logarithms && neg(add(EULER_GAMMA, logarithms, div(mul(PI, cot(mul(fromRational(r), PI))), TWO)));
}

function exactPsi(n: Expr, z: Expr): Expr | undefined {
  if (n.kind === 'rational' && !isPoleOfGamma(neg(n)))
    throw new MathError('The order of psi must be a nonnegative integer.');
  const order = asCount(n, 100);
  if (order === undefined) return undefined;
  if (z === INFINITY) return order === 0 ? INFINITY : ZERO;
  if (isPoleOfGamma(z)) return INFINITY;
  if (z.kind !== 'rational') return undefined;
  const steps = Number(-Q.floor(Q.negate(z))) - 1;
  const start = Math.abs(steps) <= 1000 ? atFraction(order, Q.subtract(z, Q.of(steps))) : undefined;
  if (!start) return undefined;
  const lowest = steps > 0 ? sub(z, integer(steps)) : z;
  const passed = sum(range(Math.abs(steps)).map((k) => pow(add(lowest, integer(k)), integer(-order - 1))));
  return add(
    start,
    mul(integer(Math.sign(steps) * (-1) ** order), integer(factorial(BigInt(order))), passed),
  );
}

export const psi: Builder = define({
  name: 'psi',
  arity: [1, 2],
  commutesWithConjugation: true,
  exact: ([first, z]) => (z ? (isZero(first) ? psi(z) : exactPsi(first, z)) : exactPsi(ZERO, first)),
  derivative: ([first, z], index) =>
    z ? (index === 1 ? psi(add(first, ONE), z) : undefined) : psi(ONE, first),
  numeric: numeric.psi,
  bounds: () => REALS,
  text: (args, printer) =>
    printer.notation === 'mupad' ? written('psi', args.toReversed(), printer) : undefined,
  latex: (args, printer) =>
    `\\psi${args.length > 1 ? `^{(${printer.print(args[0])})}` : ''}${bracketed(args.slice(-1), printer)}`,
});
