/** What the transformations share: what they may take for granted about signs, and how long they may try. */

import { orUndefined } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  type Expr,
  Flag,
  isNonnegative,
  isReal,
  looksNegative,
  product,
  some,
} from '../../expr/index.ts';
import { provenSign } from './signs.ts';

export interface Rules extends Context {
  /** Applies the laws of powers and logarithms as though everything were positive. This can change a value. */
  readonly ignoreBranches?: boolean;
}

/** Whether e is known to be real and not negative, so that it may leave a root or a logarithm. */
export function countsAsPositive(e: Expr, rules: Rules): boolean {
  if (isNonnegative(e, rules.assumptions)) return true;
  if (e.flags & Flag.symbol && rules.ignoreBranches) return e.kind === 'sum' || !looksNegative(e);
  return e.size > 2 && provenSign(e, rules)?.sign === 1;
}

export function countsAsReal(e: Expr, rules: Rules): boolean {
  return rules.ignoreBranches === true || isReal(e, rules.assumptions);
}

/** The factors of e that pass the test, its coefficient included, and the product of the others. */
export function takeFactors(e: Expr, test: (factor: Expr) => boolean): { taken: Expr[]; rest: Expr } {
  const factors = e.kind === 'product' ? children(e) : [e];
  const taken = factors.filter(test);
  return { taken, rest: taken.length ? product(factors.filter((factor) => !taken.includes(factor))) : e };
}

/** Whether e calls any of the named functions. */
export function mentions(e: Expr, ...names: readonly string[]): boolean {
  return (
    (e.flags & Flag.call) !== 0 &&
    some(e, (node) => node.kind === 'call' && !node.fn.isAbstract && names.includes(node.fn.name))
  );
}

/** Runs a method that may fail. Undefined if it needs more work than this, or meets a division by zero. */
export function within<T>({ budget }: Context, work: number, method: () => T): T | undefined {
  return orUndefined(() => budget.attempt({ fraction: 0.5, work }, method));
}
