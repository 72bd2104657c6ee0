import { constantNode, productNode, symbolNode } from './nodes.ts';
import { MINUS_ONE } from './numbers.ts';
import type { Expr, SymbolExpr } from './types.ts';

// Each constant exists once, so `===` tests for it.
export const PI = constantNode('pi');
export const EULER_GAMMA = constantNode('eulergamma');
export const CATALAN = constantNode('catalan');
/** The spacing of doubles near 1, which is 2^-52. */
export const EPS = constantNode('eps');
export const I = constantNode('i');
export const INFINITY = constantNode('Inf');
export const MINUS_INFINITY: Expr = productNode(MINUS_ONE, [INFINITY]);
export const NAN = constantNode('NaN');
export const TRUE = constantNode('true');
export const FALSE = constantNode('false');

export function symbol(name: string): SymbolExpr {
  return symbolNode(name);
}

export function truth(holds: boolean): Expr {
  return holds ? TRUE : FALSE;
}

/** 1 for Inf, -1 for -Inf, and 0 for anything else. */
export function infinitySign(e: Expr): -1 | 0 | 1 {
  if (e === INFINITY) return 1;
  return e.kind === 'product' && e.factors.length === 1 && e.factors[0] === INFINITY ? -1 : 0;
}
