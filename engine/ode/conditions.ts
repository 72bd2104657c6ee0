/** Fixing the constants of a general solution by initial or boundary conditions. */

import { zeroTest } from '../algebra/zero.ts';
import { findLimit } from '../calculus/limit/index.ts';
import { orUndefined } from '../evaluate/index.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  Flag,
  infinitySign,
  isCall,
  isZero,
  mul,
  NAN,
  neg,
  type SymbolExpr,
  substitute,
  substitution,
  sum,
  transform,
  ZERO,
} from '../expr/index.ts';
import { differentiate, differentiateTimes, heaviside } from '../functions/index.ts';
import { linearSystem, solve, solveLinearSystem } from '../solve/index.ts';

/** The values with constants chosen to make the equations zero, once for each way. Undefined if no way was found. */
export function fitConstants(
  values: readonly Expr[],
  equations: readonly Expr[],
  constants: readonly SymbolExpr[],
  context: Context,
): Expr[][] | undefined {
  if (equations.some((e) => e.flags & Flag.nonFinite)) return [];
  const used = constants.filter((c) => equations.some((e) => dependsOn(e, c)));
  if (used.length === 0) return equations.every((e) => zeroTest(e, context) === 'zero') ? [[...values]] : [];
  const linear = solveLinearSystem(equations, used, context);
  const solutions = linear ? undefined : solve({ equations, conditions: [], unknowns: used }, context);
  if (!linear && solutions?.free.length !== 0) return undefined;
  return (linear ?? solutions?.points)?.map((point) =>
    values.map(substitution(used.map((c, k) => [c, point[k]]))),
  );
}

/**
 * The derivative of this order at a point, as a limit if need be. A step that switches at the point has not yet
 * done so, as with the Laplace transform. `mustVanish` collects the constants of parts that are infinite there.
 */
export function valueAt(
  y: Expr,
  order: number,
  point: Expr,
  x: SymbolExpr,
  constants: readonly SymbolExpr[],
  mustVanish: Expr[],
  context: Context,
): Expr {
  const frozen = transform(y, (node) => {
    if (!isCall(node, 'heaviside') || !dependsOn(node, x)) return undefined;
    const there = substitute(node.args[0], x, point);
    return isZero(there) ? heaviside(neg(differentiate(node.args[0], x, context))) : heaviside(there);
  });
  const e = differentiateTimes(frozen, x, order, context);
  const at = (part: Expr) => {
    const direct = infinitySign(point) ? NAN : (orUndefined(() => substitute(part, x, point)) ?? NAN);
    if (!(direct.flags & Flag.nonFinite)) return direct;
    return findLimit(part, x, point, infinitySign(point) ? undefined : 'right', context) ?? NAN;
  };
  const linear = linearSystem([e], constants, context);
  if (!linear) return at(e);
  const terms = linear.rows[0].map((part, k) => {
    const value = at(part);
    if (!(value.flags & Flag.nonFinite)) return mul(value, constants[k]);
    mustVanish.push(constants[k]);
    return ZERO;
  });
  return sum([...terms, at(neg(linear.sides[0]))]);
}
