/** Sums that telescope although their terms are not hypergeometric: g(k + 1) - g(k) for any g. */

import { expand, factor, normal, polynomialCoefficients } from '../../algebra/index.ts';
import { vanishes } from '../../algebra/roots/index.ts';
import {
  add,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  factorsOf,
  integer,
  isCall,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  rational,
  reciprocal,
  released,
  type SymbolExpr,
  splitFactors,
  square,
  sub,
  sum,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { atan, log } from '../../functions/index.ts';
import { isRationalIn } from '../limit/index.ts';
import { monicFactors } from './gosper.ts';
import { run } from './rational.ts';
import { shifted } from './term.ts';

const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** With arguments multiplied out, so that shifts of one expression can be compared as they are written. */
export function settled(e: Expr, context: Context): Expr {
  return transform(e, (node) =>
    node.kind === 'sum' || node.kind === 'call' ? expand(node, context) : undefined,
  );
}

/** The h with a(k) = b(k + h), if it is small. */
export function smallShift(a: Expr, b: Expr, k: SymbolExpr, context: Context): number | undefined {
  const wanted = settled(a, context);
  return SHIFTS.find((h) => equal(wanted, settled(shifted(b, k, h), context)));
}

/** Rewrites that bring out a hidden difference. */
function opened(term: Expr, k: SymbolExpr, context: Context): Expr[] {
  for (const part of factorsOf(term)) {
    const pieces = dependsOn(part, k) ? piecesOf(part, k, context) : undefined;
    if (pieces) return pieces.map((piece) => mul(div(term, part), piece));
  }
  return [term];
}

function piecesOf(e: Expr, k: SymbolExpr, context: Context): Expr[] | undefined {
  if (isCall(e, 'log') && isRationalIn(e.args[0], k)) {
    const { constant, above, below } = monicFactors(e.args[0], k, context);
    return [log(constant), ...above.map(log), ...below.map((factor) => neg(log(factor)))];
  }
  if (isCall(e, 'atan') || isCall(e, 'acot'))
    return arctangentPieces(e.fn.name === 'atan' ? reciprocal(e.args[0]) : e.args[0], k, context);
  if (e.kind !== 'power' || !equal(e.exponent, MINUS_ONE) || termsOf(e.base).length !== 2) return undefined;
  const [a, b] = termsOf(e.base);
  const cleared = sub(square(a), square(b));
  if (!isRationalIn(cleared, k)) return undefined;
  const divisor = released(factor(cleared, context));
  return [div(a, divisor), div(neg(b), divisor)];
}

/** acot(q) is atan(g(k + h)) - atan(g(k)) for a linear g with q = (1 + g(k)*g(k + h))/(g(k + h) - g(k)). */
function arctangentPieces(q: Expr, k: SymbolExpr, context: Context): Expr[] | undefined {
  const coefficients = polynomialCoefficients(normal(q, context), k, context);
  if (coefficients?.length !== 3) return undefined;
  for (const h of SHIFTS.filter((each) => each > 0)) {
    const slope = mul(coefficients[2], integer(h));
    const g = add(mul(slope, k), mul(rational(h, 2), sub(coefficients[1], slope)));
    const next = expand(shifted(g, k, h), context);
    if (isZero(normal(sub(mul(q, slope, integer(h)), add(ONE, mul(g, next))), context)))
      return [atan(next), neg(atan(g))];
  }
  return undefined;
}

/** The terms as G(k + 1) - G(k) + the rest, with one term left for each class of shifts that does not cancel. */
export function reduceShifts(
  terms: readonly Expr[],
  k: SymbolExpr,
  context: Context,
): { summed: Expr; rest: Expr[] } {
  const classes: { g: Expr; weight: Expr }[] = [];
  const summed: Expr[] = [];
  for (const term of terms.flatMap((each) => opened(each, k, context))) {
    const { constant, dependent } = splitFactors(term, k);
    const shifts = classes.map(({ g }) => smallShift(dependent, g, k, context));
    const place = shifts.findIndex((h) => h !== undefined);
    if (place < 0) {
      classes.push({ g: dependent, weight: constant });
      continue;
    }
    const [{ g, weight }, h = 0] = [classes[place], shifts[place]];
    // The class moves to its lowest member, so that no value outside the range of the sum is used.
    summed.push(h >= 0 ? mul(constant, run(g, k, h)) : mul(weight, run(dependent, k, -h)));
    classes[place] = { g: h >= 0 ? g : dependent, weight: add(weight, constant) };
  }
  const rest = classes
    .filter(({ weight }) => !vanishes(weight, context))
    .map(({ g, weight }) => mul(weight, g));
  return { summed: sum(summed), rest };
}
