/** The parts of a complex number: real, imag, conj, abs, sign and angle. Derivatives are along the real line. */
import {
  type Assumptions,
  absoluteInterval,
  add,
  between,
  call,
  children,
  div,
  type Expr,
  Flag,
  I,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isNonnegative,
  isNonpositive,
  isNonzero,
  isPositive,
  isReal,
  isWholeNumber,
  isZero,
  mul,
  NONNEGATIVE,
  neg,
  pow,
  product,
  REALS,
  signOf,
  sqrt,
  sub,
  sum,
  TWO,
  ZERO,
} from '../expr/index.ts';
import * as numeric from '../special/elementary.ts';
import { complexParts, type Parts, squaredModulus } from './complex-parts.ts';
import { defineUnary, type Unary } from './define.ts';
import { exp } from './exponential.ts';
import { atan2 } from './inverse-trigonometric.ts';
import { dirac } from './step.ts';

/** The factors of u that pass the test, and the product of the others. Undefined if u is not so divided. */
function takeFactors(u: Expr, test: (factor: Expr) => boolean): { taken: Expr[]; rest: Expr } | undefined {
  if (u.kind !== 'product') return undefined;
  const taken = children(u).filter(test);
  return taken.length ? { taken, rest: product(children(u).filter((f) => !taken.includes(f))) } : undefined;
}

function partOf(which: keyof Parts, u: Expr, assumptions: Assumptions): Expr | undefined {
  const part = (name: keyof Parts, e: Expr) => call((name === 're' ? real : imag).fn, [e], assumptions);
  if (u.kind === 'sum') return sum(u.terms.map((term) => part(which, term)));
  const known = complexParts(u, assumptions);
  if (known) return known[which];
  if (isCall(u, 'conj')) return which === 're' ? part('re', u.args[0]) : neg(part('im', u.args[0]));
  const split = takeFactors(u, (factor) => complexParts(factor, assumptions) !== undefined);
  const scale = split && complexParts(product(split.taken), assumptions);
  if (!split || !scale) return undefined;
  const [re, im] = [part('re', split.rest), part('im', split.rest)];
  return which === 're'
    ? sub(mul(scale.re, re), mul(scale.im, im))
    : add(mul(scale.re, im), mul(scale.im, re));
}

export const real: Unary = defineUnary({
  name: 'real',
  mupadName: 'Re',
  exact: ([u], assumptions) => partOf('re', u, assumptions),
  differentiate: ([u], x, diff) => real(diff(u, x)),
  numeric: numeric.real,
  range: REALS,
  latex: '\\operatorname{Re}',
});

export const imag: Unary = defineUnary({
  name: 'imag',
  mupadName: 'Im',
  exact: ([u], assumptions) => partOf('im', u, assumptions),
  differentiate: ([u], x, diff) => imag(diff(u, x)),
  numeric: numeric.imag,
  range: REALS,
  latex: '\\operatorname{Im}',
});

function conjugateOf(u: Expr, assumptions: Assumptions): Expr | undefined {
  const inner = (e: Expr) => call(conj.fn, [e], assumptions);
  if (u === I) return neg(I);
  if (u === INFINITY || isReal(u, assumptions)) return u;
  if (u.kind === 'sum') return sum(u.terms.map(inner));
  if (u.kind === 'product') return product(children(u).map(inner));
  if (isCall(u, 'conj')) return u.args[0];
  if (u.kind === 'call' && u.fn.commutesWithConjugation) return call(u.fn, u.args.map(inner));
  if (u.kind === 'power' && (isWholeNumber(u.exponent) || isPositive(u.base, assumptions))) {
    return pow(inner(u.base), inner(u.exponent));
  }
  const parts = u.flags & Flag.symbol ? undefined : complexParts(u, assumptions);
  return parts && sub(parts.re, mul(I, parts.im));
}

export const conj: Unary = defineUnary({
  name: 'conj',
  mupadName: 'conjugate',
  exact: ([u], assumptions) => conjugateOf(u, assumptions),
  differentiate: ([u], x, diff) => conj(diff(u, x)),
  numeric: numeric.conj,
  latex: ([u], { print }) => `\\overline{${print(u)}}`,
});

function modulusOf(u: Expr, assumptions: Assumptions): Expr | undefined {
  const inner = (e: Expr) => call(abs.fn, [e], assumptions);
  if (u === INFINITY || isNonnegative(u, assumptions)) return u;
  if (isNonpositive(u, assumptions)) return neg(u);
  if (isCall(u, 'conj')) return inner(u.args[0]);
  if (isCall(u, 'exp')) return exp(call(real.fn, u.args, assumptions));
  if (u.kind === 'power' && isReal(u.exponent, assumptions)) return pow(inner(u.base), u.exponent);
  const split = takeFactors(u, (factor) => !isCall(inner(factor), 'abs'));
  if (split) return product([...split.taken, split.rest].map(inner));
  const parts = u.flags & Flag.imaginary ? complexParts(u, assumptions) : undefined;
  return parts && !isZero(parts.im) ? sqrt(squaredModulus(parts)) : undefined;
}

export const abs: Unary = defineUnary({
  name: 'abs',
  parity: 'even',
  exact: ([u], assumptions) => modulusOf(u, assumptions),
  differentiate: ([u], x, diff) =>
    u.flags & Flag.imaginary ? div(real(mul(conj(u), diff(u, x))), abs(u)) : mul(sign(u), diff(u, x)),
  numeric: numeric.abs,
  bounds: ([u]) => absoluteInterval(u),
  range: NONNEGATIVE,
  latex: ([u], { print }) => `\\left|${print(u)}\\right|`,
});

function directionOf(u: Expr, assumptions: Assumptions): Expr | undefined {
  const known = infinitySign(u) || signOf(u, assumptions);
  if (known !== undefined) return integer(known);
  if (isCall(u, 'sign')) return u;
  const split = takeFactors(u, (factor) => factor === I || signOf(factor, assumptions) !== undefined);
  if (split) return product([...split.taken, split.rest].map((e) => call(sign.fn, [e], assumptions)));
  const isComplexConstant = !(u.flags & Flag.symbol) && u.flags & Flag.imaginary && isNonzero(u, assumptions);
  return isComplexConstant ? div(u, abs(u)) : undefined;
}

export const sign: Unary = defineUnary({
  name: 'sign',
  parity: 'odd',
  commutesWithConjugation: true,
  exact: ([u], assumptions) => directionOf(u, assumptions),
  differentiate: ([u], x, diff) =>
    u.flags & Flag.imaginary ? diff(div(u, abs(u)), x) : mul(TWO, dirac(u), diff(u, x)),
  numeric: numeric.sign,
  bounds: () => between(-1, 1),
  integerOn: 'reals',
  latex: '\\operatorname{sign}',
});

export const angle: Unary = defineUnary({
  name: 'angle',
  mupadName: 'arg',
  exact: ([u], assumptions) => {
    if (isNonnegative(u, assumptions)) return ZERO;
    const parts = complexParts(u, assumptions);
    const value = parts && call(atan2.fn, [parts.im, parts.re], assumptions);
    return value && isZero(parts.im) && isCall(value, 'atan2') ? undefined : value;
  },
  differentiate: ([u], x, diff) => imag(div(diff(u, x), u)),
  numeric: numeric.angle,
  range: between(-Math.PI, Math.PI),
  latex: '\\arg',
});
