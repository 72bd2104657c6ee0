/** Factored forms that the canonical form would multiply out at once, kept so that a reader can see them. */
import { powerNode, productNode } from './nodes.ts';
import { integer, isNumber, isOne, isZero } from './numbers.ts';
import { pow } from './power.ts';
import { product } from './product.ts';
import type { Expr, NumberExpr } from './types.ts';

/** coefficient * base^exponent * ..., in the order given: 2*(x + 1), or 2^3*5 with a coefficient of 1. */
export function heldProduct(coefficient: NumberExpr, powers: readonly (readonly [Expr, number])[]): Expr {
  const factors = powers.map(([base, exponent]) =>
    exponent === 1 ? base : powerNode(base, integer(exponent)),
  );
  const held = productNode(coefficient, factors, true);
  const canonical = released(held);
  const isLone = isOne(coefficient) && powers.length === 1 && powers[0][1] === 1;
  if (isLone || isZero(coefficient) || factors.length === 0) return canonical;
  return canonical.kind === 'sum' || powers.some(([base]) => isNumber(base)) ? held : canonical;
}

/** The canonical form of a held product; any other expression as it is. */
export function released(e: Expr): Expr {
  if (e.kind !== 'product' || !e.held) return e;
  return product([
    e.coefficient,
    ...e.factors.map((f) => (f.kind === 'power' ? pow(f.base, f.exponent) : f)),
  ]);
}
