/** The inverse of a function, found by solving f(x) = y for x. */
import { complexity } from '../algebra/simplify/index.ts';
import { agreeNumerically } from '../evaluate/index.ts';
import {
  type Context,
  type Expr,
  freshSymbol,
  quietly,
  type SymbolExpr,
  sub,
  substitute,
} from '../expr/index.ts';
import { forgetting } from '../functions/index.ts';
import { solveFor } from './solve.ts';

/** Of several inverses, the one that undoes f for small positive arguments, and then the simplest. */
export function inverseOf(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const y = freshSymbol('y', f, ...context.assumptions.conditions);
  const quiet = quietly({ ...context, assumptions: forgetting(context.assumptions, [x]) });
  const branches = solveFor(sub(f, y), x, quiet) ?? [];
  const undoes = (g: Expr) =>
    agreeNumerically(substitute(g, y, f), x, context, { domain: 'positive', points: 1 }) === 'agree';
  const [best] = branches.toSorted(
    (a, b) => Number(undoes(b)) - Number(undoes(a)) || complexity(a) - complexity(b),
  );
  if (branches.length > 1) context.warn('The inverse is not unique, and this is one of its branches.');
  return best && substitute(best, y, x);
}
