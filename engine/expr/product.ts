/**
 * Products. The automatic rewrites are these:
 * - numbers, complex numbers and surds are multiplied out, and a number is distributed over a lone sum;
 * - powers of one base are joined, and so are exponentials whose arguments are multiples of each other;
 * - a sum with a whole exponent gives up a leading minus sign, so that (a - b)/(b - a) is -1;
 * - Inf absorbs real constants, and 0*Inf is NaN.
 */

import { NO_ASSUMPTIONS } from './assumptions.ts';
import { INFINITY, MINUS_INFINITY, NAN } from './atoms.ts';
import { call } from './call.ts';
import { asGaussian, fromGaussian, type Gaussian, multiplyGaussians, splitGaussian } from './gaussian.ts';
import { released } from './held.ts';
import { productNode } from './nodes.ts';
import {
  divideNumbers,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  multiplyNumbers,
  negateNumber,
  ONE,
  signOfNumber,
  ZERO,
} from './numbers.ts';
import { compare, compareFactors, compareTerms, equal } from './order.ts';
import { baseOf, exponentOf, factorsOf, leadingCoefficient, looksNegative, termsOf } from './parts.ts';
import { pow } from './power.ts';
import { signOf } from './properties.ts';
import { scaleSum, sum } from './sum.ts';
import { isSurd, multiplySurds, type Surd } from './surds.ts';
import { type Call, type Expr, Flag, type NumberExpr } from './types.ts';

export function mul(...operands: readonly Expr[]): Expr {
  return product(operands);
}

export function neg(e: Expr): Expr {
  return product([MINUS_ONE, e]);
}

export function div(a: Expr, b: Expr): Expr {
  if (isNumber(a) && isNumber(b) && !isZero(b)) return divideNumbers(a, b);
  return product([a, pow(b, MINUS_ONE)]);
}

/** The operands of a product, sorted by what must be done with them. */
interface Gathered {
  coefficient: NumberExpr;
  complex?: Gaussian;
  surds?: Surd[];
  readonly factors: Expr[];
}

export function product(operands: readonly Expr[]): Expr {
  if (operands.length === 2) {
    const [a, b] = operands;
    if (isNumber(a) && isNumber(b)) return multiplyNumbers(a, b);
    if (a === ONE || b === ONE) return released(a === ONE ? b : a);
  }
  const gathered: Gathered = { coefficient: ONE, factors: [] };
  for (const operand of operands) gather(gathered, released(operand));
  const { factors } = gathered;
  if (factors.includes(NAN)) return NAN;
  if (isZero(gathered.coefficient))
    return factors.some(isInfinite) ? NAN : factors.length ? ZERO : gathered.coefficient;
  if (factors.length > 1) {
    factors.sort(compareFactors);
    const joined = joinEqualBases(factors) ?? joinExponentials(factors) ?? joinOppositeSums(factors);
    if (joined) {
      const complex = gathered.complex ? fromGaussian(gathered.complex) : ONE;
      return product([gathered.coefficient, complex, ...(gathered.surds ?? []), ...joined]);
    }
  }
  return assemble(gathered);
}

function isInfinite(factor: Expr): boolean {
  return (
    (factor.flags & Flag.nonFinite) !== 0 &&
    termsOf(factor).some((term) => factorsOf(term).includes(INFINITY))
  );
}

function gather(gathered: Gathered, e: Expr): void {
  if (isNumber(e)) gathered.coefficient = multiplyNumbers(gathered.coefficient, e);
  else if (e.kind === 'product') {
    gathered.coefficient = multiplyNumbers(gathered.coefficient, e.coefficient);
    for (const factor of e.factors) gather(gathered, factor);
  } else if (e.flags & Flag.symbol) gatherFactor(gathered, e);
  else if (isSurd(e)) gathered.surds = [...(gathered.surds ?? []), e];
  else {
    const complex = asGaussian(e);
    if (complex) gathered.complex = gathered.complex ? multiplyGaussians(gathered.complex, complex) : complex;
    else gatherFactor(gathered, e);
  }
}

function gatherFactor(gathered: Gathered, e: Expr): void {
  if (e.kind === 'sum' && looksNegative(e)) {
    gathered.coefficient = negateNumber(gathered.coefficient);
    gathered.factors.push(scaleSum(e, MINUS_ONE));
  } else gathered.factors.push(e);
}

function assemble(gathered: Gathered): Expr {
  const { factors, surds } = gathered;
  const sortedCount = factors.length;
  if (surds?.length === 1) factors.push(surds[0]);
  else if (surds) {
    const multiplied = multiplySurds(surds);
    gather(gathered, multiplied.coefficient);
    for (const factor of multiplied.factors) {
      if (isSurd(factor)) factors.push(factor);
      else gather(gathered, factor);
    }
  }
  let { coefficient } = gathered;
  if (gathered.complex) {
    const complex = multiplyGaussians(gathered.complex, { re: coefficient, im: ZERO });
    if (factors.length === 0) return fromGaussian(complex);
    const split = splitGaussian(complex);
    coefficient = split.coefficient;
    if (split.factor) factors.push(split.factor);
  }
  if (factors.length === 0) return coefficient;
  if (factors.length > sortedCount) factors.sort(compareFactors);
  if (factors.includes(INFINITY)) return infiniteProduct(coefficient, factors);
  if (factors.length > 1) return productNode(coefficient, factors);
  const [factor] = factors;
  if (factor.kind === 'sum') return scaleSum(factor, coefficient);
  return isOne(coefficient) ? factor : productNode(coefficient, factors);
}

function infiniteProduct(coefficient: NumberExpr, factors: readonly Expr[]): Expr {
  let sign: number = signOfNumber(coefficient);
  const kept = factors.filter((factor) => {
    const known = factor === INFINITY ? undefined : signOf(factor, NO_ASSUMPTIONS);
    if (known) sign *= known;
    return !known;
  });
  if (kept.length === 1) return sign > 0 ? INFINITY : MINUS_INFINITY;
  return productNode(sign > 0 ? ONE : MINUS_ONE, kept);
}

// Each join returns the factors with something joined, or undefined if there was nothing to join.

function joinEqualBases(sorted: readonly Expr[]): Expr[] | undefined {
  let joined: Expr[] | undefined;
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const base = baseOf(sorted[start]);
    while (end < sorted.length && equal(base, baseOf(sorted[end]))) end++;
    if (end === start + 1) joined?.push(sorted[start]);
    else {
      joined ??= sorted.slice(0, start);
      joined.push(pow(base, sum(sorted.slice(start, end).map(exponentOf))));
    }
  }
  return joined;
}

function isExponential(e: Expr): e is Call {
  return e.kind === 'call' && e.fn.isExponential === true;
}

function joinExponentials(factors: readonly Expr[]): Expr[] | undefined {
  for (let j = 0; j < factors.length; j++) {
    const first = factors[j];
    if (!isExponential(first)) continue;
    for (let k = j + 1; k < factors.length; k++) {
      const second = factors[k];
      if (isExponential(second) && areProportional(first.args[0], second.args[0])) {
        return factors.toSpliced(k, 1).with(j, call(first.fn, [sum([first.args[0], second.args[0]])]));
      }
    }
  }
  return undefined;
}

function areProportional(a: Expr, b: Expr): boolean {
  if (a.kind !== 'sum' || b.kind !== 'sum') return compareTerms(a, b) === 0;
  if (a.terms.length !== b.terms.length) return false;
  return compare(scaleSum(a, leadingCoefficient(b)), scaleSum(b, leadingCoefficient(a))) === 0;
}

/** (1 - x)^(1/2) must keep its sign, so a factor (x - 1)^n beside it turns round to join it. */
function joinOppositeSums(factors: readonly Expr[]): Expr[] | undefined {
  for (const root of factors) {
    if (root.kind !== 'power' || root.base.kind !== 'sum' || !looksNegative(root.base)) continue;
    const opposite = scaleSum(root.base, MINUS_ONE);
    const partner = factors.find(
      (factor) => isWholeNumber(exponentOf(factor)) && equal(baseOf(factor), opposite),
    );
    if (!partner) continue;
    const whole = exponentOf(partner);
    const others = factors.filter((factor) => factor !== root && factor !== partner);
    return [...others, pow(MINUS_ONE, whole), pow(root.base, sum([root.exponent, whole]))];
  }
  return undefined;
}
