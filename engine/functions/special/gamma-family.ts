/** The relatives of the gamma function. */
import {
  add,
  asSmallInteger,
  div,
  type Expr,
  equal,
  INFINITY,
  integer,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  mul,
  neg,
  ONE,
  POSITIVE,
  pow,
  REALS,
  reciprocal,
  sub,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { binomial } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as numeric from '../../special/gamma-family.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';
import { log } from '../exponential.ts';
import { factorial, gamma } from '../gamma.ts';
import {
  asCount,
  awaitsNumericValue,
  isAboveZero,
  isPoleOfGamma,
  realForPositive,
  rising,
} from './common.ts';
import { psi } from './psi.ts';

export const gammaln: Unary = defineUnary({
  name: 'gammaln',
  mupadName: 'lngamma',
  exact: ([z]) => {
    if (z === INFINITY || isPoleOfGamma(z)) return INFINITY;
    return z.kind === 'rational' && z.den <= 2n && z.num > 0n && z.num <= 100n ? log(gamma(z)) : undefined;
  },
  derivative: ([z]) => psi(z),
  numeric: numeric.gammaln,
  bounds: realForPositive,
  latex: '\\ln\\Gamma',
});

function exactBeta(a: Expr, b: Expr): Expr | undefined {
  const count = asCount(b, isNumber(a) ? undefined : 1);
  if (count) return div(gamma(b), rising(a, count));
  if (a.kind !== 'rational' || b.kind !== 'rational') return undefined;
  if (isPoleOfGamma(a) && !isWholeNumber(b)) return INFINITY;
  if (isWholeNumber(a) || isWholeNumber(b)) return undefined;
  if (isPoleOfGamma(add(a, b))) return ZERO;
  return a.den === 2n && b.den === 2n ? div(mul(gamma(a), gamma(b)), gamma(add(a, b))) : undefined;
}

export const beta: Builder = define({
  name: 'beta',
  arity: 2,
  exact: ([a, b]) => exactBeta(a, b) ?? exactBeta(b, a),
  derivative: (args, index) => mul(beta(...args), sub(psi(args[index]), psi(sum(args)))),
  numeric: numeric.beta,
  commutesWithConjugation: true,
  bounds: (args) => (args.every(isAboveZero) ? POSITIVE : REALS),
  latex: '\\mathrm{B}',
});

export const pochhammer: Builder = define({
  name: 'pochhammer',
  arity: 2,
  exact: ([z, n]) => {
    const count = asSmallInteger(n);
    if (isOne(z)) return factorial(n);
    if (count === undefined || Math.abs(count) > (isNumber(z) ? 10_000 : 10)) return undefined;
    return count >= 0 ? rising(z, count) : reciprocal(rising(add(z, n), -count));
  },
  derivative: ([z, n], index) => mul(pochhammer(z, n), sub(psi(add(z, n)), index === 0 ? psi(z) : ZERO)),
  numeric: numeric.pochhammer,
  commutesWithConjugation: true,
  bounds: () => REALS,
  latex: ([z, n], { print }) => `{\\left(${print(z)}\\right)}_{${print(n)}}`,
});

function exactBinomial(n: Expr, k: Expr): Expr | undefined {
  if (isWholeNumber(n) && isWholeNumber(k)) return integer(binomial(n.num, k.num));
  if (isWholeNumber(k) && k.num < 0n) return ZERO;
  if (isZero(k) || equal(n, k)) return ONE;
  if (isOne(k) || isOne(sub(n, k))) return n;
  const count = asCount(k);
  if (count === undefined || !isNumber(n) || awaitsNumericValue([n])) return undefined;
  return div(rising(add(n, neg(k), ONE), count), factorial(k));
}

export const nchoosek: Builder = define({
  name: 'nchoosek',
  mupadName: 'binomial',
  arity: 2,
  exact: ([n, k]) => exactBinomial(n, k),
  derivative: ([n, k], index) => {
    const rest = psi(add(n, neg(k), ONE));
    return mul(nchoosek(n, k), index === 0 ? sub(psi(add(n, ONE)), rest) : sub(rest, psi(add(k, ONE))));
  },
  numeric: numeric.binomial,
  commutesWithConjugation: true,
  bounds: () => REALS,
  integerOn: 'integers',
  latex: ([n, k], { print }) => `\\binom{${print(n)}}{${print(k)}}`,
});

export const harmonic: Unary = defineUnary({
  name: 'harmonic',
  exact: ([z]) => {
    const count = asCount(z, 5000);
    if (count !== undefined) return sum(range(count).map((k) => pow(integer(k + 1), integer(-1))));
    if (z === INFINITY || isPoleOfGamma(z)) return INFINITY;
    const value = z.kind === 'rational' ? psi(add(z, ONE)) : undefined;
    return value?.kind === 'sum' ? sub(value, psi(ONE)) : undefined;
  },
  derivative: ([z]) => psi(ONE, add(z, ONE)),
  numeric: numeric.harmonic,
  commutesWithConjugation: true,
  bounds: () => REALS,
  latex: ([z], { print }) => `H_{${print(z)}}`,
});
