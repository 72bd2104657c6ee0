/** The outermost step of solving: from the equations as they were posed to the solutions as they are returned. */
import { type Context, call, type Expr, step, ZERO } from '../expr/index.ts';
import { and, eq, list, or } from '../functions/index.ts';
import type { Problem } from './index.ts';

export function withSolutionStep<Found extends { readonly points: readonly (readonly Expr[])[] }>(
  { equations, unknowns }: Problem,
  { steps }: Context,
  find: () => Found,
): Found {
  if (!steps || equations.length === 0) return find();
  const results: Found[] = [];
  const heading = () => ({
    rule: equations.length === 1 && unknowns.length === 1 ? 'solve.equation' : 'solve.system',
    before: call(
      and.fn,
      equations.map((e) => eq(e, ZERO)),
    ),
    details: {
      expressions: list(...equations),
      unknowns: list(...unknowns),
      points: list(...results[0].points.map((point) => list(...point))),
    },
  });
  const asCondition = (point: readonly Expr[]) =>
    call(
      and.fn,
      point.map((value, k) => eq(unknowns[k], value)),
    );
  step(steps, heading, () => {
    results.push(find());
    return call(or.fn, results[0].points.map(asCondition));
  });
  return results[0];
}
