/** The functional equations of the gamma function: its recurrence, reflection and duplication. */
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  HALF,
  integer,
  isCall,
  isConstant,
  isWholeNumber,
  mul,
  ONE,
  PI,
  pow,
  product,
  rational,
  sqrt,
  sub,
  substitute,
  TWO,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { factorial, gamma, sin } from '../../functions/index.ts';
import { checkLimit } from '../../number/limits.ts';
import * as Q from '../../number/rational.ts';
import { expand } from '../expand.ts';
import { simplest } from './complexity.ts';

/** Arguments that lie further apart are treated as unrelated. */
const LONGEST_SHIFT = 40;

export const GAMMA_NAMES = ['gamma', 'factorial', 'nchoosek', 'beta', 'pochhammer'];

/** Writes factorials, binomial coefficients, beta functions and rising factorials in gamma functions. */
export function toGamma(e: Expr): Expr {
  const fact = (u: Expr) => gamma(add(u, ONE));
  return transform(e, (node) => {
    if (node.kind !== 'call') return undefined;
    const [a, b] = node.args;
    if (isCall(node, 'factorial')) return fact(a);
    if (isCall(node, 'nchoosek')) return div(fact(a), mul(fact(b), fact(sub(a, b))));
    if (isCall(node, 'beta')) return div(mul(gamma(a), gamma(b)), gamma(add(a, b)));
    return isCall(node, 'pochhammer') ? div(gamma(add(a, b)), gamma(a)) : undefined;
  });
}

export function toFactorials(e: Expr): Expr {
  return transform(e, (node) => (isCall(node, 'gamma') ? factorial(sub(node.args[0], ONE)) : undefined));
}

/** u as a whole number and the rest, whose own constant term lies in [0, 1). */
export function splitShift(u: Expr): { shift: number; rest: Expr } {
  const constant = termsOf(u).at(-1);
  const whole = integer(constant?.kind === 'rational' ? Q.floor(constant) : 0n);
  const shift = asSmallInteger(whole);
  return shift === undefined ? { shift: 0, rest: u } : { shift, rest: sub(u, whole) };
}

/** gamma(u + steps), written with gamma(u). */
export function shiftedGamma(u: Expr, steps: number, { budget }: Context): Expr {
  checkLimit('terms', Math.abs(steps));
  budget.tick(3 * Math.abs(steps));
  const factors = Array.from({ length: Math.abs(steps) }, (_, k) => add(u, integer(steps > 0 ? k : -k - 1)));
  return product([gamma(u), ...factors.map((factor) => pow(factor, integer(Math.sign(steps))))]);
}

/** Gives the gamma functions whose arguments differ by whole numbers one argument: the least, plus `offset`. */
export function alignGammas(e: Expr, context: Context, offset = 0): Expr {
  const parts = (u: Expr) => splitShift(expand(u, context, { shallow: true }));
  const least = new ExprMap<number>();
  for (const { args } of findAll(e, (node) => isCall(node, 'gamma'))) {
    const { shift, rest } = parts(args[0]);
    least.set(rest, rest.kind === 'rational' ? -offset : Math.min(shift, least.get(rest) ?? shift));
  }
  return transform(e, (node) => {
    if (!isCall(node, 'gamma')) return undefined;
    const { shift, rest } = parts(node.args[0]);
    const target = (least.get(rest) ?? Infinity) + offset;
    if (Math.abs(shift - target) > LONGEST_SHIFT) return undefined;
    return shiftedGamma(add(rest, integer(target)), shift - target, context);
  });
}

/** Takes linear factors of a product into its gamma functions, one shift at a time, while that shortens it. */
export function absorbFactors(e: Expr, context: Context): Expr {
  const forms = factorsOf(e).flatMap((factor) => {
    const base = baseOf(factor);
    if (!isCall(base, 'gamma') || !isWholeNumber(exponentOf(factor))) return [];
    return [1, -1, 2, -2].map((steps) =>
      substitute(e, base, shiftedGamma(add(base.args[0], integer(steps)), -steps, context)),
    );
  });
  const best = simplest(e, ...forms);
  return best === e ? e : absorbFactors(best, context);
}

/** Gauss's multiplication formula, for each gamma(m*u) beside which a gamma function of u appears. */
export function splitGammaMultiples(e: Expr): Expr {
  const all = findAll(e, (node) => isCall(node, 'gamma') && !isConstant(node)).flatMap(children);
  return transform(e, (node) => {
    if (!isCall(node, 'gamma') || isConstant(node)) return undefined;
    const [u] = node.args;
    const m = [2, 3, 4, 5, 6].find((k) => all.some((v) => sub(u, mul(integer(k), v)).kind === 'rational'));
    if (!m) return undefined;
    const parts = Array.from({ length: m }, (_, k) => gamma(div(add(u, integer(k)), integer(m))));
    return mul(pow(mul(TWO, PI), rational(1 - m, 2)), pow(integer(m), sub(u, HALF)), ...parts);
  });
}

/** Applies reflection and duplication to the pairs of gamma functions in each product. */
export function pairGammas(e: Expr, context: Context): Expr {
  const pairUp = (node: Expr): Expr => {
    if (node.kind !== 'product') return node;
    const gammas = node.factors.flatMap((factor) => {
      const [base, count] = [baseOf(factor), asSmallInteger(exponentOf(factor))];
      return isCall(base, 'gamma') && count ? [{ u: base.args[0], count }] : [];
    });
    for (const [j, first] of gammas.entries()) {
      for (const second of gammas.slice(j + 1)) {
        const value = first.count * second.count > 0 && productOfGammas(first.u, second.u, context);
        if (!value) continue;
        const times = Math.sign(first.count) * Math.min(Math.abs(first.count), Math.abs(second.count));
        return pairUp(mul(node, pow(div(value, mul(gamma(first.u), gamma(second.u))), integer(times))));
      }
    }
    return node;
  };
  return transform(e, pairUp);
}

function productOfGammas(u: Expr, v: Expr, context: Context): Expr | undefined {
  // gamma(v)/gamma(w), where they differ by a small whole number.
  const ratioTo = (w: Expr) => {
    const steps = asSmallInteger(sub(v, w)) ?? Infinity;
    return Math.abs(steps) > LONGEST_SHIFT ? undefined : div(shiftedGamma(w, steps, context), gamma(w));
  };
  const reflected = ratioTo(sub(ONE, u));
  if (reflected) return mul(reflected, div(PI, sin(mul(PI, u))));
  const [doubled, twice] = [ratioTo(add(u, HALF)), mul(TWO, u)];
  if (!doubled || isWholeNumber(twice) || equal(twice, v)) return undefined;
  return mul(doubled, pow(TWO, sub(ONE, twice)), sqrt(PI), gamma(twice));
}
