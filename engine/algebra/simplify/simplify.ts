/** The simplifier's entry: a bounded search, whose result is checked numerically before it is returned. */
import { agreeNumerically } from '../../evaluate/index.ts';
import { type Context, type Expr, Flag, quietly, released } from '../../expr/index.ts';
import { refine } from '../../functions/index.ts';
import { simplest } from './complexity.ts';
import { prove } from './conditions.ts';
import { type Rules, within } from './rules.ts';
import { Search } from './search.ts';

export interface SimplifyOptions {
  /** Multiplies the work that the search may do. At 1 that is about a second. */
  readonly effort?: number;
  readonly seconds?: number;
  /** Applies the laws of powers, logarithms and inverse functions everywhere, which can change the value. */
  readonly ignoreBranches?: boolean;
}

const WORK = 600_000;
const WORK_ON_CHECK = 100_000;

/** An expression with the same value, and no greater `complexity`. */
export function simplify(given: Expr, context: Context, options: SimplifyOptions = {}): Expr {
  if (given.size === 1) return given;
  const rules: Rules = { ...quietly(context), ignoreBranches: options.ignoreBranches };
  const e = simplest(refine(released(given), rules.assumptions), released(given));
  const search = new Search(rules, WORK * (options.effort ?? 1), options.seconds ?? Infinity);
  context.budget.attempt({ fraction: 0.7 }, () => search.shorten(e));
  const best = search.best(e);
  const needsCheck = best !== e && !rules.ignoreBranches && !(e.flags & Flag.float);
  const isRefuted =
    needsCheck &&
    within(rules, WORK_ON_CHECK, () => agreeNumerically(e, best, rules, { isQuick: true })) === 'differ';
  return isRefuted ? e : best;
}

/** True if the condition holds for all values that the assumptions allow, false if for none, else undefined. */
export function holdsAlways(condition: Expr, context: Context): boolean | undefined {
  return prove(condition, quietly(context), simplify);
}
