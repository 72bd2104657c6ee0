/** Sums that telescope although their terms are not hypergeometric: g(k + 1) - g(k) for any g. */

import { expand, factor, normal, partialFractions, polynomialCoefficients } from '../../algebra/index.ts';
import {
  add,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  integer,
  isCall,
  isNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  rational,
  reciprocal,
  released,
  type SymbolExpr,
  splitFactors,
  square,
  sub,
  substitute,
  substituteAll,
  sum,
  symbol,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { atan, log } from '../../functions/index.ts';
import { isRationalOfSmallDegree } from '../limit/index.ts';
import { vanishes } from '../series/constants.ts';
import { monicFactors } from './gosper.ts';
import { run } from './rational.ts';
import { asHypergeometric, shifted, wholePower } from './term.ts';

const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** With arguments multiplied out and 2^(k + 1) as 2*2^k, so that shifts can be compared as they are written. */
function settled(e: Expr, context: Context): Expr {
  return transform(e, (node) => {
    if (node.kind === 'power' && isNumber(node.base) && node.exponent.kind === 'sum')
      return product(node.exponent.terms.map((term) => pow(node.base, term)));
    return node.kind === 'sum' || node.kind === 'call' ? expand(node, context) : undefined;
  });
}

/** A small whole shift and a constant scale with a(k) = scale*b(k + shift). */
export function smallShift(
  a: Expr,
  b: Expr,
  k: SymbolExpr,
  context: Context,
): { shift: number; scale: Expr } | undefined {
  const wanted = settled(a, context);
  for (const shift of SHIFTS) {
    const scale = normal(div(wanted, settled(shifted(b, k, shift), context)), context);
    if (!dependsOn(scale, k)) return { shift, scale };
  }
  return undefined;
}

/** Rewrites that bring out a hidden difference. */
function opened(term: Expr, k: SymbolExpr, context: Context): Expr[] {
  for (const part of factorsOf(term)) {
    const pieces = dependsOn(part, k) ? piecesOf(part, k, context) : undefined;
    if (pieces) return pieces.map((piece) => mul(div(term, part), piece));
  }
  return inExponentialFractions(term, k, context) ?? [term];
}

/** The partial fractions of a rational function of q^k. */
function inExponentialFractions(term: Expr, k: SymbolExpr, context: Context): Expr[] | undefined {
  const powers = findAll(term, (node) => dependsOn(isCall(node, 'exp') ? node : exponentOf(node), k));
  const parts = powers.map((power) => asHypergeometric(power, k));
  if (powers.length === 0 || !parts.every((part) => part !== undefined)) return undefined;
  const y = symbol('#power');
  for (const { base } of parts) {
    const degrees = parts.map((part) => SHIFTS.find((d) => equal(part.base, pow(base, integer(d)))));
    if (degrees.includes(undefined)) continue;
    const inY = substituteAll(
      term,
      powers.map((power, j) => [power, mul(parts[j].constant, pow(y, integer(degrees[j] ?? 0)))]),
    );
    const fractions = dependsOn(inY, k) ? undefined : partialFractions(inY, y, context);
    const pieces = fractions && [
      ...termsOf(fractions.polynomial),
      ...fractions.parts.map((part) => part.term),
    ];
    return pieces
      ?.filter((piece) => !isZero(piece))
      .map((piece) => substitute(piece, y, wholePower(base, k)));
  }
  return undefined;
}

function piecesOf(e: Expr, k: SymbolExpr, context: Context): Expr[] | undefined {
  if (isCall(e, 'log') && isRationalOfSmallDegree(e.args[0], k)) {
    const { constant, above, below } = monicFactors(e.args[0], k, context);
    return [log(constant), ...above.map(log), ...below.map((factor) => neg(log(factor)))];
  }
  if (isCall(e, 'atan') || isCall(e, 'acot'))
    return arctangentPieces(e.fn.name === 'atan' ? reciprocal(e.args[0]) : e.args[0], k, context);
  if (e.kind !== 'power' || !equal(e.exponent, MINUS_ONE) || termsOf(e.base).length !== 2) return undefined;
  const [a, b] = termsOf(e.base);
  const cleared = sub(square(a), square(b));
  if (isRationalOfSmallDegree(e, k) || !isRationalOfSmallDegree(cleared, k)) return undefined;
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
    const place = shifts.findIndex((found) => found !== undefined);
    const match = shifts[place];
    if (!match) {
      classes.push({ g: dependent, weight: constant });
      continue;
    }
    const [{ g, weight }, { shift, scale }] = [classes[place], match];
    // The class moves to its lowest member, so that no value outside the range of the sum is used.
    const lowest = shift >= 0 ? g : div(dependent, scale);
    summed.push(mul(shift >= 0 ? mul(constant, scale) : weight, run(lowest, k, Math.abs(shift))));
    classes[place] = { g: lowest, weight: add(weight, mul(constant, scale)) };
  }
  const rest = classes
    .filter(({ weight }) => !vanishes(weight, context))
    .map(({ g, weight }) => mul(weight, g));
  return { summed: sum(summed), rest };
}
