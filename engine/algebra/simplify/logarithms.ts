/**
 * The laws of logarithms, where they hold on the principal branch: log(a*u) = log(a) + log(u) for a > 0,
 * and log(u^r) = r*log(u) for u > 0 and real r, or for any u and -1 < r <= 1.
 */
import {
  add,
  asGaussian,
  call,
  coefficientOf,
  div,
  type Expr,
  ExprMap,
  Flag,
  factorsOf,
  fromRational,
  HALF,
  I,
  integer,
  isCall,
  isInteger,
  isOne,
  isReal,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  type RationalExpr,
  sum,
  termsOf,
  transform,
  withoutCoefficient,
} from '../../expr/index.ts';
import { abs, angle, log } from '../../functions/index.ts';
import { factorInteger } from '../../number/factor-integer.ts';
import { bitLength, gcd, lcm } from '../../number/integer.ts';
import * as Q from '../../number/rational.ts';
import { positiveParts } from './powers.ts';
import { countsAsPositive, countsAsReal, type Rules } from './rules.ts';

/** Longer numbers are not factored. */
const MOST_BITS_FACTORED = 64;
/** A number is not raised past this length to bring a coefficient inside. */
const MOST_BITS_RAISED = 100;

/** Splits logarithms of products and powers. `thoroughly` also factors sums and numbers. */
export function expandLogarithms(e: Expr, rules: Rules, thoroughly = false): Expr {
  const split = (u: Expr): Expr => {
    if (u.kind === 'rational') return thoroughly && u.num > 0n ? ofNumber(u, rules) : log(u);
    const complex = thoroughly && u.kind === 'sum' && asGaussian(u);
    if (complex) return add(split(abs(u)), mul(I, angle(u)));
    if (isCall(u, 'exp') && countsAsReal(u.args[0], rules)) return u.args[0];
    if (u.kind === 'power') {
      const { base, exponent } = u;
      const isSmall = exponent.kind === 'rational' && Q.compare(Q.abs(exponent), Q.ONE) < 0;
      if (isSmall || (countsAsPositive(base, rules) && countsAsReal(exponent, rules)))
        return mul(exponent, split(base));
      const isEven = isReal(base, rules.assumptions) && isInteger(mul(HALF, exponent), rules.assumptions);
      if (isEven && thoroughly) return mul(exponent, log(call(abs.fn, [base], rules.assumptions)));
    }
    const { positive, rest } = positiveParts(u, rules, thoroughly);
    const [whole] = isOne(rest) ? positive.map(({ base, count }) => pow(base, count)) : [rest];
    if (!whole || (positive.length + Number(!isOne(rest)) < 2 && whole.kind === u.kind)) return log(u);
    const parts = positive.map(({ base, count }) => mul(count, split(base)));
    return add(sum(parts), rest.kind === 'power' ? split(rest) : log(rest));
  };
  return transform(e, (node) => (isCall(node, 'log') ? split(node.args[0]) : undefined));
}

function ofNumber({ num, den }: RationalExpr, { budget }: Rules): Expr {
  const ofWhole = (n: bigint) =>
    bitLength(n) > MOST_BITS_FACTORED
      ? log(integer(n))
      : sum(
          factorInteger(n, budget).map(({ prime, multiplicity }) =>
            mul(integer(multiplicity), log(integer(prime))),
          ),
        );
  return add(ofWhole(num), neg(ofWhole(den)));
}

interface Logarithm {
  readonly weight: Q.Rational;
  readonly argument: Expr;
}

/** Joins the logarithms in each sum. With `absorb`, a lone 2*log(x) becomes log(x^2) too. */
export function combineLogarithms(e: Expr, rules: Rules, absorb = false): Expr {
  return transform(e, (node) => {
    if (node.kind !== 'sum' && !(absorb && node.kind === 'product')) return undefined;
    const groups = new ExprMap<Logarithm[]>();
    const others: Expr[] = [];
    for (const term of termsOf(node)) {
      const [weight, found] = [
        coefficientOf(term),
        factorsOf(term).filter((factor) => isCall(factor, 'log')),
      ];
      if (weight.kind !== 'rational' || found.length !== 1) others.push(term);
      else {
        const cofactor = div(withoutCoefficient(term), found[0]);
        groups.set(cofactor, [...(groups.get(cofactor) ?? []), { weight, argument: found[0].args[0] }]);
      }
    }
    if (groups.size === 0) return undefined;
    return sum([
      ...others,
      ...[...groups].map(([cofactor, group]) => mul(cofactor, join(group, rules, absorb))),
    ]);
  });
}

/** Logarithms of positive values join each other, and one other whose weight divides theirs. */
function join(group: readonly Logarithm[], rules: Rules, absorb: boolean): Expr {
  const written = ({ weight, argument }: Logarithm) => mul(fromRational(weight), log(argument));
  const positive = group.filter(({ argument }) => countsAsPositive(argument, rules));
  const others = group.filter((entry) => !positive.includes(entry));
  if (positive.length === 0) return sum(group.map(written));
  const host = others.find(({ weight }) =>
    positive.every((entry) => Q.divide(entry.weight, weight).den === 1n),
  );
  const joined = host ? [...positive, host] : positive;
  const scale = host?.weight ?? (absorb ? Q.ONE : commonWeight(positive));
  const isTooLong = ({ weight, argument }: Logarithm) =>
    !(argument.flags & Flag.symbol) &&
    Math.abs(Q.toNumber(Q.divide(weight, scale))) > MOST_BITS_RAISED / bitsOf(argument);
  if (joined.some(isTooLong)) return sum(group.map(written));
  const argument = product(
    joined.map((entry) => pow(entry.argument, fromRational(Q.divide(entry.weight, scale)))),
  );
  return sum([
    written({ weight: scale, argument }),
    ...others.filter((entry) => entry !== host).map(written),
  ]);
}

function bitsOf(e: Expr): number {
  return e.kind === 'rational' ? Math.min(bitLength(e.num * e.den), MOST_BITS_RAISED) : 1;
}

function commonWeight(group: readonly Logarithm[]): Q.Rational {
  const weights = group.map(({ weight }) => weight);
  const size = weights.reduce((a, b) => Q.of(gcd(a.num, b.num), lcm(a.den, b.den)), Q.ZERO);
  return Q.multiply(size, weights.every(({ num }) => num < 0n) ? MINUS_ONE : ONE);
}
