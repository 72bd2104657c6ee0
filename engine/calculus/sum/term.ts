/**
 * Hypergeometric terms: those whose ratio t(k + 1)/t(k) is a rational function of k. Each is written as
 * constant * rational(k) * base^k * (a)_k^p * (b)_k^q * ..., with rising factorials whose starts are reduced
 * modulo 1. Two terms then have a rational quotient exactly when their bases and rising factorials agree.
 */

import { factor, normal } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  compare,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  factorsOf,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  ONE,
  pow,
  product,
  reciprocal,
  released,
  type SymbolExpr,
  some,
  sub,
  substitute,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { exp, gamma } from '../../functions/index.ts';
import * as Q from '../../number/rational.ts';
import { combineGammas, isRationalOfSmallDegree } from '../limit/index.ts';
import { isFiniteValue, vanishes } from '../series/constants.ts';
import { inBasicTerms } from '../series/equivalents.ts';

interface Rising {
  readonly start: Expr;
  readonly power: number;
}

export interface Hypergeometric {
  readonly constant: Expr;
  readonly rational: Expr;
  readonly base: Expr;
  readonly risings: readonly Rising[];
}

/** Similar terms added together, as `rational` times `shape`. */
export interface Family extends Hypergeometric {
  /** The factors other than `rational`, in the words of the first term. */
  readonly shape: Expr;
}

const UNIT: Hypergeometric = { constant: ONE, rational: ONE, base: ONE, risings: [] };
/** Longer shifts and steeper slopes inside gamma are not written out. */
const LONGEST_RUN = 200;

export function shifted(e: Expr, k: SymbolExpr, by: Expr | number): Expr {
  return substitute(e, k, add(k, typeof by === 'number' ? integer(by) : by));
}

/** gamma(u + count)/gamma(u), for a count of either sign. */
export function risingProduct(u: Expr, count: number): Expr {
  if (count < 0) return reciprocal(risingProduct(add(u, integer(count)), -count));
  return product(Array.from({ length: count }, (_, j) => add(u, integer(j))));
}

/** The whole number to take from e so that its rational term lies in (0, 1]. */
function excessOf(e: Expr): number {
  const number = termsOf(e).find((term) => term.kind === 'rational') ?? ZERO;
  return Number(-Q.floor(Q.negate(number))) - 1;
}

function times(a: Hypergeometric, b: Hypergeometric): Hypergeometric {
  const powers = new ExprMap<number>();
  for (const { start, power } of [...a.risings, ...b.risings])
    powers.set(start, (powers.get(start) ?? 0) + power);
  const risings = [...powers].map(([start, power]) => ({ start, power })).filter(({ power }) => power !== 0);
  return {
    constant: mul(a.constant, b.constant),
    rational: mul(a.rational, b.rational),
    base: mul(a.base, b.base),
    risings: risings.sort((p, q) => compare(p.start, q.start)),
  };
}

function raised(term: Hypergeometric, exponent: number): Hypergeometric {
  const [constant, rational, base] = [term.constant, term.rational, term.base].map((e) =>
    pow(e, integer(exponent)),
  );
  const risings = term.risings.map(({ start, power }) => ({ start, power: power * exponent }));
  return { constant, rational, base, risings };
}

/** (start)_k. One that ends the series, with a start of 0, -1, -2, ..., is kept as it is. */
function risingTerm(start: Expr, k: SymbolExpr): Hypergeometric {
  const excess = isWholeNumber(start) && start.num <= 0n ? 0 : excessOf(start);
  const reduced = sub(start, integer(excess));
  const rational = div(risingProduct(add(k, reduced), excess), risingProduct(reduced, excess));
  return { ...UNIT, rational, risings: [{ start: reduced, power: 1 }] };
}

/** gamma(slope*k + intercept), by Gauss's multiplication formula, and by reflection for a negative slope. */
function gammaTerm(u: Expr, k: SymbolExpr): Hypergeometric | undefined {
  const line = asLinear(u, k);
  const slope = line && asSmallInteger(line.slope);
  if (!line || !slope || Math.max(Math.abs(slope), Math.abs(excessOf(line.intercept))) > LONGEST_RUN)
    return undefined;
  const excess = slope < 0 && isWholeNumber(line.intercept) ? 0 : excessOf(line.intercept);
  const start = sub(line.intercept, integer(excess));
  if (!isFiniteValue(gamma(start))) return undefined;
  const steps = integer(Math.abs(slope));
  const first = slope > 0 ? start : sub(ONE, start);
  const run = Array.from({ length: Math.abs(slope) }, (_, j) =>
    risingTerm(div(add(first, integer(j)), steps), k),
  );
  const whole = run.reduce(times, { ...UNIT, base: pow(line.slope, steps) });
  const rest = { ...UNIT, constant: gamma(start), rational: risingProduct(sub(u, integer(excess)), excess) };
  return times(rest, raised(whole, Math.sign(slope)));
}

export function asHypergeometric(e: Expr, k: SymbolExpr): Hypergeometric | undefined {
  if (!dependsOn(e, k)) return { ...UNIT, constant: e };
  if (e.kind === 'product') {
    const factors = children(e).map((factor) => asHypergeometric(factor, k));
    return factors.every((factor) => factor !== undefined) ? factors.reduce(times) : undefined;
  }
  if (isRationalOfSmallDegree(e, k)) return { ...UNIT, rational: e };
  const [base, exponent] = isCall(e, 'exp') ? [undefined, e.args[0]] : [baseOf(e), exponentOf(e)];
  if (dependsOn(exponent, k)) {
    const line = asLinear(exponent, k);
    if (!line || (base && (dependsOn(base, k) || isZero(base)))) return undefined;
    const power = (to: Expr) => (base ? pow(base, to) : exp(to));
    return { ...UNIT, base: power(line.slope), constant: power(line.intercept) };
  }
  if (e.kind === 'power') {
    const [inner, count] = [asHypergeometric(e.base, k), asSmallInteger(exponent)];
    return inner && count !== undefined ? raised(inner, count) : undefined;
  }
  if (isCall(e, 'gamma')) return gammaTerm(e.args[0], k);
  if (
    isCall(e, 'pochhammer') &&
    some(e.args[0], (node) => node.kind === 'symbol') &&
    looksNegative(e.args[0])
  ) {
    // Read backwards, (-n)_k meets no pole of gamma at a whole n.
    const [top, count] = [sub(ONE, e.args[0]), e.args[1]];
    return asHypergeometric(div(mul(pow(MINUS_ONE, count), gamma(top)), gamma(sub(top, count))), k);
  }
  const basic = e.kind === 'call' ? inBasicTerms(e) : undefined;
  return basic && asHypergeometric(basic, k);
}

function areSimilar(a: Hypergeometric, b: Hypergeometric, context: Context): boolean {
  return haveSameRisings(a, b) && vanishes(sub(a.base, b.base), context);
}

export function haveSameRisings(a: Hypergeometric, b: Hypergeometric): boolean {
  const isSame = ({ start, power }: Rising, j: number) =>
    power === b.risings[j].power && equal(start, b.risings[j].start);
  return a.risings.length === b.risings.length && a.risings.every(isSame);
}

/** The ratio of consecutive values of everything but the rational factor. */
export function shapeRatio({ base, risings }: Hypergeometric, k: SymbolExpr): Expr {
  return product([base, ...risings.map(({ start, power }) => pow(add(k, start), integer(power)))]);
}

export function termRatio(term: Hypergeometric, k: SymbolExpr): Expr {
  return mul(shapeRatio(term, k), div(shifted(term.rational, k, 1), term.rational));
}

/** The terms of e, with every sum multiplied out unless it is rational in k. */
export function summandsOf(e: Expr, k: SymbolExpr, context: Context): Expr[] {
  context.budget.tick();
  if (isRationalOfSmallDegree(e, k)) return [e];
  if (e.kind === 'sum') return e.terms.flatMap((term) => summandsOf(term, k, context));
  const isOpenable = (factor: Expr) =>
    baseOf(factor).kind === 'sum' &&
    (asSmallInteger(exponentOf(factor)) ?? 0) > 0 &&
    !isRationalOfSmallDegree(baseOf(factor), k);
  const factor = factorsOf(e).find(isOpenable);
  if (!factor) return [e];
  const rest = div(e, baseOf(factor));
  const opened = termsOf(baseOf(factor)).flatMap((term) => summandsOf(mul(rest, term), k, context));
  return isOne(exponentOf(factor)) ? opened : [...termsOf(sum(opened))];
}

/** A denominator such as factorial(k) + factorial(k + 1) is one hypergeometric term. */
function withoutSumsBelow(e: Expr, k: SymbolExpr, context: Context): Expr {
  if (!factorsOf(e).some((part) => baseOf(part).kind === 'sum' && !isRationalOfSmallDegree(baseOf(part), k)))
    return e;
  const factored = released(factor(combineGammas(e, context, k), context));
  return asHypergeometric(factored, k) ? factored : e;
}

/** Sorts the summands of e into families of similar hypergeometric terms, and the others. */
export function familiesOf(e: Expr, k: SymbolExpr, context: Context): { families: Family[]; others: Expr[] } {
  const families: Family[] = [];
  const others: Expr[] = [];
  for (const given of summandsOf(e, k, context)) {
    const summand = withoutSumsBelow(given, k, context);
    const term = asHypergeometric(summand, k);
    if (!term) {
      others.push(summand);
      continue;
    }
    const place = families.findIndex((family) => areSimilar(family, term, context));
    if (place < 0) {
      const isPlain = term.risings.length === 0;
      const shape = isPlain ? mul(term.constant, wholePower(term.base, k)) : div(summand, term.rational);
      families.push({ ...term, shape });
      continue;
    }
    const family = families[place];
    const scale = combineGammas(div(term.constant, family.constant), context);
    families[place] = { ...family, rational: add(family.rational, mul(scale, term.rational)) };
  }
  const kept = families.filter(
    (family) => !isZero(family.constant) && !isZero(normal(family.rational, context)),
  );
  return { families: kept, others };
}

/** base^k for a whole k, which may pass into an exponential. */
export function wholePower(base: Expr, k: Expr): Expr {
  const exponentials = factorsOf(base).filter((part) => isCall(part, 'exp'));
  const raisedOnes = exponentials.map(({ args }) => exp(mul(k, args[0])));
  return product([pow(div(base, product(exponentials)), k), ...raisedOnes]);
}
