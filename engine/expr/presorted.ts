/** Short cuts for a caller, such as a converted polynomial, whose parts are already in canonical order. */
import { productNode, sumNode } from './nodes.ts';
import { isOne, ZERO } from './numbers.ts';
import { type Expr, Flag, type NumberExpr } from './types.ts';

/** Whether the constructors leave alone every product of whole powers of e and of others like it. */
export function isInert(e: Expr): boolean {
  if (e.kind === 'call') return !e.fn.isExponential;
  return e.kind === 'symbol' || (e.kind === 'constant' && !(e.flags & (Flag.imaginary | Flag.nonFinite)));
}

/** A nonzero coefficient times powers of distinct inert bases, in ascending order. */
export function presortedProduct(coefficient: NumberExpr, factors: readonly Expr[]): Expr {
  if (factors.length === 0) return coefficient;
  return factors.length === 1 && isOne(coefficient) ? factors[0] : productNode(coefficient, factors);
}

/** Unlike nonzero terms, in ascending order. */
export function presortedSum(terms: readonly Expr[]): Expr {
  return terms.length > 1 ? sumNode(terms) : (terms[0] ?? ZERO);
}
