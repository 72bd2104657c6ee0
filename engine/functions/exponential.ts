/** The exponential function, logarithms and roots. */
import {
  type Assumptions,
  add,
  call,
  coefficientOf,
  div,
  type Expr,
  Flag,
  factorsOf,
  HALF,
  I,
  INFINITY,
  infinitySign,
  integer,
  intersect,
  isCall,
  isNegative,
  isOne,
  isReal,
  isSurd,
  isZero,
  MINUS_INFINITY,
  mayContain,
  monotonicImage,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  PI,
  POSITIVE,
  pow,
  product,
  rational,
  reciprocal,
  signOf,
  sqrt,
  sum,
  termsOf,
  toFloat,
  ZERO,
} from '../expr/index.ts';
import { log2OfInteger } from '../number/integer.ts';
import * as numeric from '../special/elementary.ts';
import { defineAlias, defineUnary, type Unary } from './define.ts';
import { overI, splitAngle } from './multiples.ts';
import { cos, sin } from './trigonometric.ts';

export const exp: Unary = defineUnary({
  name: 'exp',
  isExponential: true,
  commutesWithConjugation: true,
  exact: ([u], assumptions) => {
    if (isZero(u)) return ONE;
    if (infinitySign(u)) return u === INFINITY ? INFINITY : ZERO;
    if (!(u.flags & (Flag.call | Flag.imaginary))) return undefined;
    const terms = termsOf(u);
    const known = terms.map((term) => expOfTerm(term, terms.length === 1, assumptions));
    if (!known.some(Boolean)) return undefined;
    return product([exp(sum(terms.filter((_, k) => !known[k]))), ...known.map((value) => value ?? ONE)]);
  },
  derivative: ([u]) => exp(u),
  numeric: numeric.exp,
  bounds: ([u]) => intersect(monotonicImage(u, Math.exp, 0), POSITIVE),
  precedence: 'power',
  latex: ([u], { print }) => (isOne(u) ? '\\mathrm{e}' : `\\mathrm{e}^{${print(u)}}`),
});

/** exp(r*log(u)) is u^r, and exp(i*pi*r) is a root of unity. Among other terms, only a power of i is taken out. */
function expOfTerm(term: Expr, isAlone: boolean, assumptions: Assumptions): Expr | undefined {
  const factors = factorsOf(term);
  if (factors.length === 1 && isCall(factors[0], 'log')) return pow(factors[0].args[0], coefficientOf(term));
  const angle = overI(term);
  if (!angle) return undefined;
  const { rational: turns, rest } = splitAngle(angle, assumptions);
  if (!isZero(rest) || turns.den > (isAlone ? 6n : 2n) || turns.den === 5n) return undefined;
  return add(call(cos.fn, [angle], assumptions), mul(I, call(sin.fn, [angle], assumptions)));
}

export const log: Unary = defineUnary({
  name: 'log',
  mupadName: 'ln',
  exact: ([u], assumptions) => {
    if (isOne(u)) return ZERO;
    if (isZero(u)) return MINUS_INFINITY;
    if (u === INFINITY) return INFINITY;
    if (isCall(u, 'exp')) return isReal(u.args[0], assumptions) ? u.args[0] : undefined;
    return u.flags & (Flag.symbol | Flag.float) ? undefined : logOfConstant(u);
  },
  derivative: ([u]) => reciprocal(u),
  numeric: numeric.log,
  bounds: ([u]) => (u.low >= 0 ? monotonicImage(u, Math.log, 0, 1) : undefined),
  latex: '\\ln',
});

function logOfConstant(u: Expr): Expr | undefined {
  if (infinitySign(u) < 0 || isNegative(u, NO_ASSUMPTIONS)) return add(log(neg(u)), mul(PI, I));
  if (u.kind === 'rational') return u.num === 1n ? neg(log(integer(u.den))) : undefined;
  if (isSurd(u) && u.base.num > 0n) return mul(u.exponent, log(u.base));
  const height = mayContain(u, I) ? overI(u) : undefined;
  const side = height && signOf(height, NO_ASSUMPTIONS);
  if (!height || !side) return undefined;
  return add(log(mul(integer(side), height)), mul(integer(side), HALF, PI, I));
}

/** log(u)/log(base), which is a plain number when u is a whole power of the base. */
function logToBase(base: bigint, u: Expr): Expr {
  if (u.kind === 'rational' && u.num > 0n && (u.num === 1n || u.den === 1n)) {
    const n = u.num * u.den;
    const power = BigInt(Math.round(log2OfInteger(n) / log2OfInteger(base)));
    if (base ** power === n) return rational(power, u.den === 1n ? 1 : -1);
  }
  return div(log(u), log(u.kind === 'float' ? toFloat(integer(base), u.digits) : integer(base)));
}

export const log2 = defineAlias('log2', (u) => logToBase(2n, u));
export const log10 = defineAlias('log10', (u) => logToBase(10n, u));
export const squareRoot = defineAlias('sqrt', sqrt);
