/**
 * The laws of powers, where they hold on the principal branch: (a*u)^r = a^r*u^r for a > 0 or whole r, and
 * (a^s)^r = a^(s*r) for a > 0 and real s.
 */
import { agreeNumerically } from '../../evaluate/index.ts';
import {
  asSmallInteger,
  baseOf,
  call,
  coefficientOf,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  HALF,
  integer,
  isCall,
  isInteger,
  isNumber,
  isOne,
  isReal,
  isSurd,
  isWholeNumber,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  type Power,
  pow,
  product,
  reciprocal,
  signOfNumber,
  termsOf,
  transform,
  withoutCoefficient,
} from '../../expr/index.ts';
import { abs, exp, refineNode } from '../../functions/index.ts';
import { factorList } from '../factor.ts';
import { normal } from '../normal.ts';
import { simplest } from './complexity.ts';
import { countsAsPositive, countsAsReal, type Rules, takeFactors } from './rules.ts';

/** A whole power of a value that is not negative. */
export interface PositivePart {
  readonly base: Expr;
  readonly count: Expr;
}

/** u as a product of values that are not negative, times a rest. `factoring` looks inside sums. */
export function positiveParts(
  u: Expr,
  rules: Rules,
  factoring: boolean,
): { positive: PositivePart[]; rest: Expr } {
  const positive: PositivePart[] = [];
  const others: Expr[] = [];
  for (const factor of factoring ? factorsIn(u, rules) : [coefficientOf(u), ...factorsOf(u)]) {
    const [base, count] = [baseOf(factor), exponentOf(factor)];
    if (countsAsPositive(factor, rules)) positive.push({ base: factor, count: ONE });
    else if (
      isWholeNumber(count) &&
      !(rules.ignoreBranches && base.flags & Flag.symbol) &&
      countsAsPositive(neg(base), rules)
    ) {
      positive.push({ base: neg(base), count });
      others.push(pow(MINUS_ONE, count));
    } else others.push(factor);
  }
  return { positive: positive.filter(({ base }) => !isOne(base)), rest: product(others) };
}

function factorsIn(u: Expr, rules: Rules): Expr[] {
  if (!(u.flags & Flag.symbol) || u.flags & Flag.float) return [coefficientOf(u), ...factorsOf(u)];
  const { coefficient, factors } = factorList(u, rules);
  return [coefficient, ...factors.map(({ factor, multiplicity }) => pow(factor, integer(multiplicity)))];
}

/** Takes out of each root and power whatever may leave it. `factoring` looks inside sums. */
export function splitPowers(e: Expr, rules: Rules, factoring = true): Expr {
  return transform(e, (node) => {
    if (node.kind !== 'power' || isWholeNumber(node.exponent) || isSurd(node)) return undefined;
    const { base, exponent } = node;
    if (isInteger(exponent, rules.assumptions))
      return product(
        [coefficientOf(base), ...factorsOf(base)].map((factor) => raise(factor, exponent, rules)),
      );
    const { positive, rest } = positiveParts(base, rules, factoring);
    const outside = positive.map((part) => raise(part.base, mul(part.count, exponent), rules));
    return product([...outside, raise(rest, exponent, rules)]);
  });
}

function raise(base: Expr, exponent: Expr, rules: Rules): Expr {
  const { assumptions } = rules;
  const isWhole = isInteger(exponent, assumptions);
  if (isCall(base, 'exp') && (isWhole || countsAsReal(base.args[0], rules)))
    return exp(mul(base.args[0], exponent));
  if (base.kind !== 'power') return refineNode(pow(base, exponent), assumptions);
  const joined = mul(base.exponent, exponent);
  if (isWhole || (countsAsPositive(base.base, rules) && countsAsReal(base.exponent, rules)))
    return raise(base.base, joined, rules);
  const isEven = isReal(base.base, assumptions) && isInteger(mul(HALF, base.exponent), assumptions);
  return refineNode(
    isEven ? pow(call(abs.fn, [base.base], assumptions), joined) : pow(base, exponent),
    assumptions,
  );
}

/** Joins the powers in each product whose exponents are equal or opposite: 2^x*3^x is 6^x. */
export function combinePowers(e: Expr, rules: Rules): Expr {
  return transform(e, (node) => {
    if (node.kind !== 'product') return undefined;
    const { taken, rest } = takeFactors(node, (f) => f.kind === 'power' && !isWholeNumber(f.exponent));
    if (taken.length < 2) return undefined;
    const groups = new ExprMap<Power[]>();
    for (const power of taken.map(withPlainExponent)) {
      if (power.kind !== 'power') return undefined;
      const key = looksNegative(power.exponent) ? neg(power.exponent) : power.exponent;
      groups.set(key, [...(groups.get(key) ?? []), power]);
    }
    return product([rest, ...[...groups].map(([exponent, group]) => joinBases(group, exponent, rules))]);
  });
}

/** 2^(3*x) as 8^x. */
function withPlainExponent(power: Expr): Expr {
  const [base, exponent] = [baseOf(power), exponentOf(power)];
  const count = asSmallInteger(coefficientOf(exponent)) ?? Infinity;
  const isPlain = base.kind === 'rational' && base.num > 0n && Math.abs(count) <= 16;
  return isPlain ? pow(pow(base, integer(count)), withoutCoefficient(exponent)) : power;
}

function joinBases(group: readonly Power[], exponent: Expr, rules: Rules): Expr {
  if (group.length === 1) return group[0];
  const signedBase = (power: Power) => (looksNegative(power.exponent) ? reciprocal(power.base) : power.base);
  const all = product(group.map(signedBase));
  if (!(product(group).flags & Flag.symbol) && equal(exponent, HALF)) {
    const joined = pow(normal(all, rules), exponent);
    return (
      [joined, neg(joined)].find((e) => agreeNumerically(e, product(group), rules) === 'agree') ??
      product(group)
    );
  }
  if (group.length === 2 && group.some(({ base }) => avoidsNegativeAxis(base))) {
    const value = normal(all, rules);
    if (isNumber(value) && signOfNumber(value) > 0) return pow(value, exponent);
  }
  const isWhole = isInteger(exponent, rules.assumptions);
  const free = group.filter(({ base }) => isWhole || countsAsPositive(base, rules));
  const host = group.find((power) => !free.includes(power));
  const joined = host ? [...free, host] : free;
  const direction = host && looksNegative(host.exponent) ? MINUS_ONE : ONE;
  const base = pow(product(joined.map(signedBase)), direction);
  const short = base.kind === 'product' && base.size < 30 ? simplest(base, normal(base, rules)) : base;
  return product([pow(short, mul(direction, exponent)), ...group.filter((power) => !joined.includes(power))]);
}

/** A sum of principal square roots has a real part that is not negative, so 1/u has the opposite argument. */
function avoidsNegativeAxis(u: Expr): boolean {
  const isRoot = (factor: Expr) => {
    const exponent = exponentOf(factor);
    return exponent.kind === 'rational' && exponent.num === 1n && exponent.den > 1n;
  };
  return termsOf(u).every(
    (term) => !looksNegative(term) && factorsOf(term).length < 2 && factorsOf(term).every(isRoot),
  );
}
