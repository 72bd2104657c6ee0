/**
 * The divergent series in 1/z that the special functions have at infinity, each as a function in its own
 * right. With its exponential and oscillating factors taken out, such a function is tame enough for series
 * arithmetic (Gruntz's thesis, section 5.2). A tail never reaches a reader.
 */

import {
  add,
  asSmallInteger,
  type Call,
  type Context,
  div,
  type Expr,
  fromRational,
  HALF,
  integer,
  MINUS_ONE,
  mul,
  ONE,
  product,
  reciprocal,
  square,
  sub,
  ZERO,
} from '../../expr/index.ts';
import { type Builder, define } from '../../functions/index.ts';
import { bernoulliNumber } from '../../special/bernoulli.ts';

const upTo = (count: number, factorAt: (j: number) => Expr) =>
  product(Array.from({ length: count }, (_, j) => factorAt(j)));

/** The coefficient of z^-k, for a parameter p. */
const SEQUENCES = {
  /** Stirling's series for gammaln (DLMF 5.11.1). */
  stirling: (k: number, _: Expr, { budget }: Context) =>
    k % 2 ? div(fromRational(bernoulliNumber(k + 1, budget)), integer(k * (k + 1))) : ZERO,
  /** igamma(p, z)*exp(z)*z^(1 - p) (DLMF 8.11.2). */
  incomplete: (k: number, p: Expr) => upTo(k, (j) => sub(p, integer(j + 1))),
  /** Hankel's series for the Bessel functions of order p (DLMF 10.17.1). */
  hankel: (k: number, p: Expr) =>
    upTo(k, (j) => div(sub(mul(integer(4), square(p)), integer((2 * j + 1) ** 2)), integer(8 * (j + 1)))),
  /** hurwitzZeta(p, z)*z^(p - 1) (DLMF 25.11.43). */
  hurwitz: (k: number, p: Expr, { budget }: Context) => {
    if (k < 2) return k === 0 ? reciprocal(sub(p, ONE)) : HALF;
    const rising = upTo(k - 1, (j) => div(add(p, integer(j)), integer(j + 2)));
    return mul(fromRational(bernoulliNumber(k, budget)), rising);
  },
};

type Sequence = keyof typeof SEQUENCES;
const NAMES: readonly Sequence[] = ['stirling', 'incomplete', 'hankel', 'hurwitz'];

/** `even` and `odd` keep every other term, with alternating signs: the parts of the series at i*z. */
const PARTS = ['whole', 'even', 'odd'] as const;

/** Its arguments are the sequence, the part, how often it is differentiated, the parameter, and z. */
const tailFunction: Builder = define({
  name: '#tail',
  arity: 5,
  derivative: (args, index) => (index === 4 ? tailFunction(...args.with(2, add(args[2], ONE))) : undefined),
  bounds: () => ({ low: -Infinity, high: Infinity, lowOpen: true, highOpen: true }),
});

export function tail(name: Sequence, parameter: Expr, z: Expr, part: (typeof PARTS)[number] = 'whole'): Expr {
  return tailFunction(integer(NAMES.indexOf(name)), integer(PARTS.indexOf(part)), ZERO, parameter, z);
}

/** The coefficients of 1/z^k, if e is a tail. */
export function tailCoefficients(e: Call, context: Context): ((k: number) => Expr) | undefined {
  if (e.fn !== tailFunction.fn) return undefined;
  const [sequence, part, times] = e.args.map((arg) => asSmallInteger(arg) ?? 0);
  return (power) => {
    const k = power - times;
    if (k < 0 || (part > 0 && k % 2 === 2 - part)) return ZERO;
    const alternation = part > 0 && k % 4 >= 2 ? MINUS_ONE : ONE;
    const slope = upTo(times, (j) => integer(-k - j));
    return mul(alternation, slope, SEQUENCES[NAMES[sequence]](k, e.args[3], context));
  };
}
