/** The zeta functions and the polylogarithms. */
import {
  type Assumptions,
  add,
  asSmallInteger,
  CATALAN,
  div,
  type Expr,
  equal,
  HALF,
  I,
  INFINITY,
  integer,
  isOne,
  isPositive,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  POSITIVE,
  pow,
  REALS,
  rational,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { range } from '../../number/lists.ts';
import * as polylogarithm from '../../special/polylog.ts';
import * as numeric from '../../special/zeta.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';
import { log } from '../exponential.ts';
import { bernoulli } from './bernoulli.ts';
import {
  asCount,
  awaitsNumericValue,
  bracketed,
  indexed,
  isAboveZero,
  isPoleOfGamma,
  lookUp,
  written,
} from './common.ts';
import { zetaOfEven } from './psi.ts';

function exactZeta(s: Expr): Expr | undefined {
  if (s === INFINITY) return ONE;
  const n = asSmallInteger(s);
  if (n === undefined) return undefined;
  if (n === 1) return INFINITY;
  if (n < 0 && n % 2 === 0) return ZERO;
  if (Math.abs(n) >= 1000) return undefined;
  if (n <= 0) return div(bernoulli(integer(1 - n), ONE), integer(n - 1));
  return n % 2 === 0 ? zetaOfEven(n) : undefined;
}

function exactZetaDerivative(s: Expr, order: Expr): Expr | undefined {
  if (isZero(order)) return zeta(s);
  if (isOne(order) && isZero(s)) return mul(rational(-1, 2), log(mul(TWO, PI)));
  return lookUp(s, [ONE, INFINITY], [INFINITY, ZERO]);
}

/** zeta(s, n) is the n-th derivative. The current dialect writes the order first. */
export const zeta: Builder = define({
  name: 'zeta',
  arity: [1, 2],
  commutesWithConjugation: true,
  exact: ([s, order]) => (order ? exactZetaDerivative(s, order) : exactZeta(s)),
  derivative: ([s, order = ZERO], index) => (index === 0 ? zeta(s, add(order, ONE)) : undefined),
  numeric: numeric.zeta,
  bounds: (args) => (args.length === 1 && args[0].low > 1 ? POSITIVE : REALS),
  text: (args, printer) =>
    printer.notation === 'current' ? written('zeta', args.toReversed(), printer) : undefined,
  latex: ([s, order], printer) =>
    `\\zeta${order ? `^{(${printer.print(order)})}` : ''}${bracketed([s], printer)}`,
});

function exactHurwitz(s: Expr, a: Expr): Expr | undefined {
  if (isOne(s)) return INFINITY;
  if (equal(a, HALF)) return mul(sub(pow(TWO, s), ONE), zeta(s));
  const degree = sub(ONE, s);
  if (asCount(degree)) return neg(div(bernoulli(degree, a), degree));
  if (isPoleOfGamma(a) && s.kind === 'rational' && s.num > 0n) return INFINITY;
  const start = asCount(a, 20);
  if (!start || awaitsNumericValue([s])) return undefined;
  return sub(zeta(s), sum(range(start - 1).map((k) => pow(integer(k + 1), neg(s)))));
}

/** hurwitzZeta(s, a), and hurwitzZeta(n, s, a) for its n-th derivative in s. */
export const hurwitzZeta: Builder = define({
  name: 'hurwitzZeta',
  arity: [2, 3],
  exact: ([first, second, a]) =>
    a ? (isZero(first) ? hurwitzZeta(second, a) : undefined) : exactHurwitz(first, second),
  derivative: (args, index) => {
    const [order, s, a] = [ZERO, ...args].slice(-3);
    if (index === args.length - 2) return hurwitzZeta(add(order, ONE), s, a);
    if (index < args.length - 2) return undefined;
    const lower = isZero(order) ? ZERO : mul(order, hurwitzZeta(sub(order, ONE), add(s, ONE), a));
    return neg(add(mul(s, hurwitzZeta(order, add(s, ONE), a)), lower));
  },
  numeric: numeric.hurwitzZeta,
  bounds: (args) => (isAboveZero(args[args.length - 1]) ? REALS : undefined),
  latex: (args, printer) =>
    `\\zeta${args.length > 2 ? `^{(${printer.print(args[0])})}` : ''}${bracketed(args.slice(-2), printer)}`,
});

/** polylog(-n, z), whose numerator has the Eulerian numbers as coefficients. */
function rationalPolylog(n: number, z: Expr): Expr {
  let row = [1n];
  for (let m = 2; m <= n; m++) {
    row = [...row, 0n].map((c, k, old) => BigInt(k + 1) * c + BigInt(m - k) * (old[k - 1] ?? 0n));
  }
  return div(
    sum(row.map((c, k) => mul(integer(c), pow(z, integer(k + 1))))),
    pow(sub(ONE, z), integer(n + 1)),
  );
}

function dilogarithmValue(z: Expr): Expr | undefined {
  const squares = (divisor: number) => div(square(PI), integer(divisor));
  return lookUp(
    z,
    [HALF, sub(squares(12), div(square(log(TWO)), TWO))],
    [TWO, sub(squares(4), mul(I, PI, log(TWO)))],
    [I, add(squares(-48), mul(I, CATALAN))],
    [neg(I), sub(squares(-48), mul(I, CATALAN))],
  );
}

function exactPolylog(s: Expr, z: Expr, assumptions: Assumptions): Expr | undefined {
  if (isZero(z)) return ZERO;
  if (awaitsNumericValue([s, z])) return undefined;
  if (isOne(s)) return neg(log(sub(ONE, z)));
  const n = asCount(neg(s), 100);
  if (n !== undefined) return rationalPolylog(n, z);
  if (isOne(z) && isPositive(sub(s, ONE), assumptions)) return zeta(s);
  if (equal(z, MINUS_ONE)) return mul(sub(pow(TWO, sub(ONE, s)), ONE), zeta(s));
  return equal(s, TWO) ? dilogarithmValue(z) : undefined;
}

export const polylog: Builder = define({
  name: 'polylog',
  arity: 2,
  exact: ([s, z], assumptions) => exactPolylog(s, z, assumptions),
  derivative: ([s, z], index) => (index === 1 ? div(polylog(sub(s, ONE), z), z) : undefined),
  numeric: polylogarithm.polylog,
  bounds: ([, z]) => (z.high < 1 ? REALS : undefined),
  latex: indexed('\\operatorname{Li}'),
});

/** dilog(z) = polylog(2, 1 - z). */
export const dilog: Unary = defineUnary({
  name: 'dilog',
  exact: ([z]) => {
    const value = polylog(TWO, sub(ONE, z));
    return value.kind === 'call' ? undefined : value;
  },
  derivative: ([z]) => div(log(z), sub(ONE, z)),
  numeric: polylogarithm.dilog,
  bounds: ([z]) => (z.low >= 0 ? REALS : undefined),
});
