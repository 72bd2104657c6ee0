/** Products over a range. Linear factors give gamma functions, powers give sums, and shifts telescope. */

import { expand, factor } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  exponentOf,
  Flag,
  isCall,
  isConstant,
  isOne,
  isWholeNumber,
  isZero,
  leadingCoefficient,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  released,
  sub,
  substitute,
  sum,
  TWO,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { exp, gamma, sin } from '../../functions/index.ts';
import { isRationalOfSmallDegree } from '../limit/index.ts';
import { isFiniteValue, vanishes } from '../series/constants.ts';
import { antidifference } from './antidifference.ts';
import { closedForm } from './closed-form.ts';
import { monicFactors } from './gosper.ts';
import type { Summation } from './range.ts';
import { rootsOf } from './rational.ts';
import { smallShift } from './telescoping.ts';
import { risingProduct, shifted } from './term.ts';

/** `isTurned` asks for the other way to write factors such as k + a - b, whose sign is not plain. */
export function partialProduct(range: Summation, context: Context, isTurned = false): Expr | undefined {
  const { term, k, from, to } = range;
  const whole =
    term.kind === 'sum' && !isRationalOfSmallDegree(term, k) ? released(factor(term, context)) : term;
  const parts = whole.kind === 'product' ? children(whole) : [whole];
  const rest: (readonly [Expr, Expr])[] = [];
  const pieces = [
    rationalProduct(
      { ...range, term: product(parts.filter((part) => isRationalOfSmallDegree(part, k))) },
      context,
      isTurned,
    ),
  ];
  for (const part of parts.filter((each) => !isRationalOfSmallDegree(each, k))) {
    const [base, exponent] = isCall(part, 'exp')
      ? [undefined, part.args[0]]
      : [baseOf(part), exponentOf(part)];
    if (!base || !dependsOn(base, k)) {
      const summed = antidifference(exponent, k, context);
      const total =
        summed && closedForm(sub(substitute(summed, k, add(to, ONE)), substitute(summed, k, from)), context);
      pieces.push(total && (base ? pow(base, total) : exp(total)));
    } else if (dependsOn(exponent, k)) {
      // u^(m*k + c) is a power of u^u, which may telescope, times a fixed power of u.
      const slope = asLinear(exponent, k)?.slope;
      if (!slope || !isRationalOfSmallDegree(base, k)) return undefined;
      const { constant, above, below } = monicFactors(base, k, context);
      pieces.push(partialProduct({ ...range, term: pow(constant, exponent) }, context));
      for (const [u, power] of withPowers(above, below)) {
        const fixed = expand(sub(exponent, mul(slope, u)), context);
        if (dependsOn(fixed, k)) return undefined;
        rest.push([pow(u, u), mul(power, slope)]);
        pieces.push(partialProduct({ ...range, term: pow(u, mul(power, fixed)) }, context));
      }
    } else if (isRationalOfSmallDegree(base, k)) {
      const inner = rationalProduct({ ...range, term: base }, context);
      pieces.push(inner && pow(inner, exponent));
    } else if (isCall(base, 'cos')) {
      // Viète's product telescopes once each cosine is a quotient of sines.
      pieces.push(pow(TWO, mul(exponent, sub(sub(from, to), ONE))));
      rest.push([sin(mul(TWO, base.args[0])), exponent], [sin(base.args[0]), neg(exponent)]);
    } else rest.push([base, exponent]);
  }
  pieces.push(telescopedProduct(rest, range, context));
  return pieces.every((piece) => piece !== undefined) ? product(pieces) : undefined;
}

function withPowers(above: readonly Expr[], below: readonly Expr[]): (readonly [Expr, Expr])[] {
  return [...above.map((f) => [f, ONE] as const), ...below.map((f) => [f, MINUS_ONE] as const)];
}

/** Factors g(k + h)^p, whose powers must cancel within each class of shifts. */
function telescopedProduct(
  powers: readonly (readonly [Expr, Expr])[],
  { k, from, to }: Summation,
  context: Context,
): Expr | undefined {
  const varying = powers.filter(([base]) => !isOne(base));
  const totals = new ExprMap<Expr>();
  const ends = varying.map(([base, power]) => {
    const shifts = varying
      .map(([other]) => smallShift(base, other, k, context))
      .map((found) => (found && isOne(found.scale) ? found.shift : 0));
    const h = Math.max(...shifts);
    const lowest = h > 0 ? varying[shifts.indexOf(h)][0] : base;
    totals.set(lowest, add(totals.get(lowest) ?? ZERO, power));
    const window = product(Array.from({ length: h }, (_, j) => shifted(lowest, k, j)));
    return pow(div(substitute(window, k, add(to, ONE)), substitute(window, k, from)), power);
  });
  return [...totals].every(([, total]) => isZero(total)) ? product(ends) : undefined;
}

function rationalProduct(range: Summation, context: Context, isTurned = false): Expr | undefined {
  const { term, k, from, to } = range;
  const { constant, above, below } = monicFactors(term, k, context);
  const count = add(sub(to, from), ONE);
  const signed = withPowers(above, below);
  const curved = signed.filter(([f]) => !asLinear(f, k));
  const telescoped = telescopedProduct(curved, range, context);
  const pieces = [telescoped ?? ONE];
  let turns = 0;
  for (const [f, power] of telescoped ? signed.filter((each) => !curved.includes(each)) : signed) {
    for (const root of rootsOf([f], k, context)) {
      // Factors k - m are taken as -(m - k), so that a whole m meets no pole of gamma.
      const signs = termsOf(root)
        .filter((part) => !isConstant(part))
        .map(looksNegative);
      const isMixed = signs.includes(true) && signs.includes(false);
      const isFalling =
        !(root.flags & Flag.imaginary) && signs.length > 0 && signs[0] === (isMixed && isTurned);
      const [top, bottom] = isFalling
        ? [add(sub(root, from), ONE), sub(root, to)]
        : [add(sub(to, root), ONE), sub(from, root)];
      turns += Number(isFalling);
      pieces.push(pow(div(gamma(top), gamma(bottom)), power));
    }
  }
  const base = turns % 2 ? neg(constant) : constant;
  const powers =
    looksNegative(base) && !isWholeNumber(leadingCoefficient(count)) ? [MINUS_ONE, neg(base)] : [base];
  const value = product([...powers.map((each) => pow(each, count)), ...pieces]);
  return isFiniteValue(value) && !isZero(value) ? value : undefined;
}

/** A rational product that converges is a quotient of gamma functions at its roots (Whittaker and Watson, 12.13). */
export function infiniteRationalProduct({ term, k, from }: Summation, context: Context): Expr | undefined {
  if (!isRationalOfSmallDegree(term, k)) return undefined;
  const { constant, above, below } = monicFactors(term, k, context);
  const [zeros, poles] = [above, below].map((factors) => rootsOf(factors, k, context));
  const isBalanced = zeros.length === poles.length && vanishes(sub(sum(zeros), sum(poles)), context);
  if (!isBalanced || !vanishes(sub(constant, ONE), context)) return undefined;
  const [top, bottom] = [poles, zeros].map((roots) =>
    gammaProduct(roots.map((root) => expand(sub(from, root), context))),
  );
  return div(top, bottom);
}

/** The product of gamma at the points. Two that add to a whole number give a sine, by the reflection formula. */
function gammaProduct([u, ...rest]: readonly Expr[]): Expr {
  if (!u) return ONE;
  const place = isWholeNumber(u)
    ? -1
    : rest.findIndex((v) => Math.abs(asSmallInteger(add(u, v)) ?? Infinity) < 200);
  if (place < 0) return mul(gamma(u), gammaProduct(rest));
  const gap = (asSmallInteger(add(u, rest[place])) ?? 0) - 1;
  const angle = sum(termsOf(u).map((term) => mul(PI, term)));
  return mul(div(PI, sin(angle)), risingProduct(sub(ONE, u), gap), gammaProduct(rest.toSpliced(place, 1)));
}
