/**
 * Definite sums S(n) of a term that is hypergeometric in both k and n, by creative telescoping (A = B,
 * chapter 6). A combination of F(n, k), F(n + 1, k), ... that telescopes in k gives a recurrence for S.
 */

import { factor } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  type Context,
  type Expr,
  findAll,
  INFINITY,
  integer,
  isCall,
  isWholeNumber,
  isZero,
  mul,
  neg,
  ONE,
  reciprocal,
  released,
  type SymbolExpr,
  sub,
  substituteAll,
} from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { combineGammas, isRationalOfSmallDegree } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { valueAt } from './closed-form.ts';
import { type Telescoping, telescope } from './gosper.ts';
import type { Summation } from './range.ts';
import { wholePoles } from './rational.ts';
import { isHomogeneous, solveFirstOrder, solveHomogeneous } from './recurrence.ts';
import { asHypergeometric, shifted, termRatio } from './term.ts';

const HIGHEST_ORDER = 4;

/** `valueFor` gives the sum, term by term, at a whole n. `first` is the least n for which it has terms. */
export function byRecurrence(
  sum: Summation,
  n: SymbolExpr,
  first: number,
  valueFor: (n: number) => Expr,
  context: Context,
): Expr | undefined {
  const { term, k } = sum;
  const [inK, inN] = [asHypergeometric(term, k), asHypergeometric(term, n)];
  if (!inK || !inN) return undefined;
  const [ratio, step] = [termRatio(inK, k), termRatio(inN, n)].map((e) => released(factor(e, context)));
  if (!isRationalOfSmallDegree(step, k) || !isRationalOfSmallDegree(ratio, n)) return undefined;
  const multipliers: Expr[] = [ONE];
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    multipliers.push(mul(multipliers[order - 1], shifted(step, n, order - 1)));
    const found = telescope(ratio, multipliers, k, context);
    if (!found) continue;
    const { weights } = found;
    const start = Math.max(
      first,
      ...weights.flatMap((w) => pastSingularities(w, n, w === weights[0], context)),
    );
    for (const from of [start, start + 1, start + 2]) {
      const recurrence = { weights, n, from, valueFor };
      if (isHomogeneous(recurrence, context)) return solveHomogeneous(recurrence, context);
    }
    const from = Math.max(start, 1);
    return order === 1
      ? solveFirstOrder({ weights, n, from, valueFor }, endTerms(sum, n, found, context), context)
      : undefined;
  }
  return undefined;
}

/** One more than each whole number at which a weight has a pole, or with `zerosToo` a zero. */
function pastSingularities(weight: Expr, n: SymbolExpr, zerosToo: boolean, context: Context): number[] {
  if (isZero(weight)) return [];
  const parts = zerosToo ? [weight, reciprocal(weight)] : [weight];
  return parts
    .flatMap((part) => wholePoles(released(factor(part, context)), n, context))
    .map(({ num }) => Number(num) + 1);
}

/** The right side of the recurrence: the ends of the telescoped sum, and the terms that a larger n brings in. */
function endTerms(
  { term, k, from, to }: Summation,
  n: SymbolExpr,
  found: Telescoping,
  context: Context,
): Expr {
  const at = (e: Expr, point: Expr) =>
    withoutVanishing(valueAt(combineGammas(e, context), k, point, context), n);
  const telescoped = mul(found.certificate, term);
  const gained = (edge: Expr, j: number) => {
    const count = asSmallInteger(sub(shifted(edge, n, j), edge));
    if (count === undefined) throw new MathError('The range does not move by whole steps.');
    const values = Array.from({ length: Math.abs(count) }, (_, m) =>
      at(shifted(term, n, j), add(edge, integer(count > 0 ? m : -1 - m))),
    );
    return mul(integer(Math.sign(count)), add(...values));
  };
  const past = add(to, ONE);
  const extras = found.weights.map((weight, j) => mul(weight, sub(gained(past, j), gained(from, j))));
  return add(at(telescoped, past), neg(at(telescoped, from)), ...extras);
}

/** For large whole n, 1/gamma(1 - n) is zero. */
function withoutVanishing(e: Expr, n: SymbolExpr): Expr {
  const isPole = (node: Expr) => {
    const line = isCall(node, 'gamma') ? asLinear(node.args[0], n) : undefined;
    return (
      line !== undefined && isWholeNumber(line.intercept) && isWholeNumber(line.slope) && line.slope.num < 0n
    );
  };
  const value = substituteAll(
    e,
    findAll(e, isPole).map((pole) => [pole, INFINITY]),
  );
  return isFiniteValue(value) ? value : e;
}
