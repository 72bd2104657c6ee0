/** The test that every antiderivative must pass: its derivative is the integrand, on both sides of zero. */

import { agreeNumerically } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import { type Context, type Expr, equal, type SymbolExpr, sub } from '../../expr/index.ts';
import { derivativeOf, isIdenticallyZero } from './forms.ts';

export function isAntiderivative(candidate: Expr, f: Expr, x: SymbolExpr, context: Context): boolean {
  const slope = derivativeOf(candidate, x, context);
  if (equal(slope, f)) return true;
  const gap = sub(slope, f);
  const exactly = (work: number) =>
    context.budget.attempt({ fraction: 0.5, work }, () => orUndefined(() => isIdenticallyZero(gap, context)));
  if (gap.size < 120 && exactly(3000)) return true;
  const agreement = agreeNumerically(slope, f, context, { domain: 'real', points: 10 });
  return agreement === 'unknown' ? exactly(200_000) === true : agreement === 'agree';
}
