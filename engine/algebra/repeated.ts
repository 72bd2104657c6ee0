/** Finds the repeated subexpression that is most worth a name. */
import { children, distinct, type Expr, ExprMap, findAll } from '../expr/index.ts';

/** The one whose abbreviation saves the most nodes, or undefined if nothing is repeated. */
export function mostRepeated(expressions: readonly Expr[]): Expr | undefined {
  const counts = new ExprMap<number>();
  const record = (e: Expr, times: number) => counts.set(e, (counts.get(e) ?? 0) + times);
  for (const e of expressions) record(e, 1);
  // Parents come first, so a node's count is complete before it is passed down.
  const nodes = distinct(expressions.flatMap((e) => findAll(e, (node) => node.size > 1))).sort(
    (a, b) => b.depth - a.depth,
  );
  let [best, bestSaving]: [Expr | undefined, number] = [undefined, 0];
  for (const node of nodes) {
    const count = counts.get(node) ?? 0;
    for (const child of children(node)) record(child, count);
    const saving = (count - 1) * (node.size - 1);
    if (saving > bestSaving) [best, bestSaving] = [node, saving];
  }
  return best;
}
