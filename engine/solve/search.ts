/**
 * What the methods for one equation share. A method returns candidates: values that include every solution,
 * and perhaps others, which the check removes. It returns undefined if it does not apply or cannot finish.
 */
import {
  type Context,
  call,
  type Expr,
  type StepHeading,
  type SymbolExpr,
  step,
  ZERO,
} from '../expr/index.ts';
import { eq, or } from '../functions/index.ts';
import { allResults } from '../number/lists.ts';

export type Candidates = readonly Expr[] | undefined;

export interface Search {
  readonly x: SymbolExpr;
  readonly context: Context;
  /** The highest degree at which a general formula for polynomials is used. */
  readonly maxDegree: number;
  /** The whole number of periods to add on inverting a periodic function: a new symbol, or 0 for principal values. */
  readonly turns: () => Expr;
  /** Lists both principal values in a full turn where the period is pi. In a system the other unknowns can tell them apart. */
  readonly coversTurn?: boolean;
  /** The candidates for f = 0, in x or in a new variable. */
  readonly solve: (f: Expr, variable?: SymbolExpr) => Candidates;
}

export type Method = (f: Expr, search: Search) => Candidates;

/** x = a or x = b or ..., as a step shows its outcome. */
export function alternatives(x: Expr, values: readonly Expr[]): Expr {
  return call(
    or.fn,
    values.map((value) => eq(x, value)),
  );
}

/** Runs a method as one step, whose outcome is its candidates. */
export function recorded(
  { x, context }: Pick<Search, 'x' | 'context'>,
  heading: () => StepHeading,
  method: () => Candidates,
): Candidates {
  if (!context.steps) return method();
  let found: Candidates;
  step(context.steps, heading, () => {
    found = method();
    return found && alternatives(x, found);
  });
  return found;
}

/** Records that f = 0 was rewritten as `rewritten` = 0, and solves that. */
export function solveRewritten(rule: string, f: Expr, rewritten: Expr, search: Search): Candidates {
  const heading = () => ({ rule, before: eq(f, ZERO), details: { equation: eq(rewritten, ZERO) } });
  return recorded(search, heading, () => search.solve(rewritten));
}

/** Solves g(t) = 0, and then meaning = t for each root. */
export function solveThrough(
  f: Expr,
  g: Expr,
  t: SymbolExpr,
  meaning: Expr,
  search: Search,
  back: (value: Expr) => Candidates,
): Candidates {
  const heading = () => ({
    rule: 'solve.substitute',
    before: eq(f, ZERO),
    details: { variable: t, meaning, equation: eq(g, ZERO) },
  });
  return recorded(search, heading, () => {
    const values = search.solve(g, t);
    return values && allResults(values, back);
  });
}
