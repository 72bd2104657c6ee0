import { symbol } from './atoms.ts';
import { freeSymbolsOf } from './traverse.ts';
import type { Expr, SymbolExpr } from './types.ts';

/** How far a name's first letter is from x. The later letter wins a tie, and small letters beat capitals. */
function distanceFromX({ name }: SymbolExpr): number {
  const offset = name.toLowerCase().charCodeAt(0) - 'x'.charCodeAt(0);
  const isCapital = name[0] !== name[0].toLowerCase();
  return 2 * Math.abs(offset) - (offset > 0 ? 1 : 0) + (isCapital ? 1000 : 0);
}

/** The free symbols, in the order in which they are taken as variables when the reader names none. */
export function symbolsNearestX(expressions: readonly Expr[]): SymbolExpr[] {
  return freeSymbolsOf(expressions).sort((a, b) => distanceFromX(a) - distanceFromX(b));
}

/** The free symbol nearest x, or x itself when there is none. */
export function defaultVariable(expressions: readonly Expr[]): SymbolExpr {
  return symbolsNearestX(expressions)[0] ?? symbol('x');
}
