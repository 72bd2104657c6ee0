/**
 * An independent check of a finite limit by values near the point. Values alone can mislead, since a tower of
 * exponentials or logarithms may settle on one number and leave it much later. So a result is refuted only
 * for an expression without such towers, whose values settle firmly on another number.
 */

import { evaluateAt, orUndefined, pointFunction, toComplex } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  type Evaluator,
  type Expr,
  Flag,
  freeSymbols,
  isCall,
  isZero,
  type SymbolExpr,
  substitute,
} from '../../expr/index.ts';
import * as Z from '../../number/bigcomplex.ts';
import * as C from '../../number/complex.ts';
import type { BigComplex, Complex } from '../../number/types.ts';
import { isFiniteValue } from '../series/constants.ts';
import type { Side } from '../series/index.ts';
import { piecewiseRule } from '../series/piecewise.ts';
import { approach } from './one-sided.ts';

export function isRefuted(
  value: Expr,
  e: Expr,
  x: SymbolExpr,
  point: Expr,
  side: Side,
  context: Context,
): boolean {
  if (!isFiniteValue(value) || e.flags & Flag.float || heightOf(e, x) > 1) return false;
  if (freeSymbols(e, point).some(({ name }) => name !== x.name)) return false;
  const check = () => {
    const moved = substitute(e, x, approach(x, point, side));
    const expected = toComplex(value, context);
    const isNear = (a: Complex, b: Complex, tolerance: number) =>
      C.abs(C.subtract(a, b)) <= tolerance * Math.max(C.abs(b), isZero(value) ? 1 : 0);
    if (isNear(pointFunction(moved, [x], context)({ re: 700.3, im: 0 }), expected, 0.02)) return false;
    const [near, nearer] = [1.37e30, 1.91e60].map((at) => {
      const found = evaluateAt(moved, new Map([[x.name, Z.fromNumber(at)]]), {
        bits: 40,
        budget: context.budget,
      });
      return found && Z.toComplex(found);
    });
    return Boolean(
      near && nearer && C.abs(nearer) > 1e-9 && isNear(near, nearer, 1e-9) && !isNear(nearer, expected, 1e-6),
    );
  };
  return context.budget.attempt({ fraction: 0.1, work: 20_000 }, () => orUndefined(check)) === true;
}

/** How deeply exponentials and logarithms of x are nested. Steps count as a tower: they settle at once. */
function heightOf(e: Expr, x: SymbolExpr): number {
  if (!dependsOn(e, x)) return 0;
  if (e.kind === 'call' && piecewiseRule(e.fn.name) && !isCall(e, 'abs')) return 2;
  const isStorey = e.kind === 'power' ? dependsOn(e.exponent, x) : isCall(e, 'exp') || isCall(e, 'log');
  return Math.max(0, ...children(e).map((part) => heightOf(part, x))) + Number(isStorey);
}

/** The value on which an expression without towers has settled very near the point, if that is not zero. */
export function settledValue(
  e: Expr,
  x: SymbolExpr,
  point: Expr,
  side: Side | undefined,
  evaluator: Evaluator,
): BigComplex | undefined {
  if (heightOf(e, x) > 1) return undefined;
  const { bits } = evaluator.precision;
  const values = (side ? [side] : (['left', 'right'] as const)).flatMap((from) => {
    const moved = evaluator.bind(substitute(e, x, approach(x, point, from)), x);
    return [2, 3].map((depth) => moved(Z.shift(Z.fromNumber(1.37), depth * bits), 8 * depth * bits));
  });
  const last = values[values.length - 1];
  const isSettled = values.every(
    (value) => Z.magnitude(Z.subtract(value, last, 8)) < Z.magnitude(last) - bits + 4,
  );
  return isSettled ? last : undefined;
}
