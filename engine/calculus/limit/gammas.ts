/** Quotients of gamma functions whose arguments differ by whole numbers, which are rational functions. */

import { alignGammas } from '../../algebra/simplify/index.ts';
import {
  type Call,
  type Context,
  dependsOn,
  type Expr,
  isCall,
  type SymbolExpr,
  some,
  transform,
} from '../../expr/index.ts';
import { inBasicTerms } from '../series/equivalents.ts';

const RELATIVES = ['factorial', 'nchoosek', 'beta', 'pochhammer'];

/** Writes the relatives of gamma, or those in x, as gamma, and each gamma in terms of the lowest of its family. */
export function combineGammas(e: Expr, context: Context, x?: SymbolExpr): Expr {
  const isRelative = (node: Expr): node is Call =>
    RELATIVES.some((name) => isCall(node, name)) && (!x || dependsOn(node, x));
  if (!some(e, (node) => isRelative(node) || isCall(node, 'gamma'))) return e;
  return alignGammas(
    transform(e, (node) => (isRelative(node) ? inBasicTerms(node) : undefined)),
    context,
  );
}
