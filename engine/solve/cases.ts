/** Equations with absolute values, signs, steps and branches: each piece is solved apart, on the real line. */
import {
  dependsOn,
  type Expr,
  findAll,
  isCall,
  MINUS_ONE,
  neg,
  ONE,
  substitute,
  ZERO,
} from '../expr/index.ts';
import { branchesOf, eq } from '../functions/index.ts';
import { allResults } from '../number/lists.ts';
import { type Method, recorded } from './search.ts';

/** The formulas that a piecewise-defined call can equal. */
function piecesOf(e: Expr): readonly Expr[] | undefined {
  if (isCall(e, 'abs')) return [e.args[0], neg(e.args[0])];
  if (isCall(e, 'sign')) return [ONE, MINUS_ONE];
  if (isCall(e, 'heaviside')) return [ONE, ZERO];
  if (isCall(e, 'max') || isCall(e, 'min')) return e.args;
  return isCall(e, 'piecewise') ? branchesOf(e.args).map(({ value }) => value) : undefined;
}

export const byCases: Method = (f, search) => {
  const [part] = findAll(f, (node) => piecesOf(node) !== undefined && dependsOn(node, search.x));
  if (!part) return undefined;
  const equations = (piecesOf(part) ?? []).map((piece) => substitute(f, part, piece));
  // A sign or a step has a value of its own at the jump.
  const jumps = isCall(part, 'sign') || isCall(part, 'heaviside') ? part.args : [];
  const heading = () => ({ rule: 'solve.cases', before: eq(f, ZERO), details: { part } });
  return recorded(search, heading, () =>
    allResults([...equations, ...jumps], (equation) => search.solve(equation)),
  );
};
