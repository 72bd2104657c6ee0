/** The test that every antiderivative must pass: its derivative is the integrand, on both sides of zero. */

import { agreeNumerically, createSampler, orUndefined, pointFunction } from '../../evaluate/index.ts';
import {
  baseOf,
  type Context,
  type Expr,
  equal,
  findAll,
  looksNegative,
  type SymbolExpr,
  some,
  sub,
} from '../../expr/index.ts';
import { derivativeOf, isIdenticallyZero } from './forms.ts';
import { LOGARITHMS } from './parts.ts';
import { callsIn, isRadical, radicalsIn } from './shapes.ts';

export function isAntiderivative(candidate: Expr, f: Expr, x: SymbolExpr, context: Context): boolean {
  const slope = derivativeOf(candidate, x, context);
  if (equal(slope, f)) return true;
  const hasRoots = radicalsIn(candidate, x).length > 0;
  if (hasRoots && hasHoles(candidate, f, context)) return false;
  const gap = sub(slope, f);
  const exactly = (work: number) =>
    context.budget.attempt({ fraction: 0.5, work }, () => orUndefined(() => isIdenticallyZero(gap, context)));
  if (gap.size < 120 && exactly(3000)) return true;
  const agreement = agreeNumerically(slope, f, context, { domain: 'real', points: 10 });
  if (agreement === 'unknown') return exactly(200_000) === true;
  // A wrong branch may show only further out.
  const farOut = () => agreeNumerically(slope, f, context, { domain: 'real', points: 4, scale: 13 });
  const mayBranch = hasRoots || callsIn(slope, x, [...LOGARITHMS, 'polylog', 'sign', 'heaviside']).length > 0;
  return (
    agreement === 'agree' &&
    !(mayBranch && context.budget.attempt({ fraction: 0.3, work: 30_000 }, farOut) === 'differ')
  );
}

const POINTS_FOR_HOLES = 6;

/** Whether the candidate has no value where f has a modest one, as 1/(x + (x^2)^(1/2)) has none for x < 0. */
function hasHoles(candidate: Expr, f: Expr, context: Context): boolean {
  const sampler = createSampler([candidate, f], context, { domain: 'real' });
  const divisors = findAll(
    candidate,
    (e) => e.kind === 'power' && e.base.kind === 'sum' && looksNegative(e.exponent),
  )
    .map(baseOf)
    .filter((divisor) => some(divisor, isRadical));
  const values =
    divisors.length > 0 &&
    orUndefined(() => [f, ...divisors].map((e) => pointFunction(e, sampler.variables, context)));
  if (!values) return false;
  return Array.from({ length: POINTS_FOR_HOLES }, (_, round) => sampler.draw(round)).some((point) => {
    const [size, ...others] = point
      ? values.map((value) => value(...point)).map(({ re, im }) => Math.hypot(re, im))
      : [NaN];
    return size < 1e8 && others.some((other) => other < 1e-13);
  });
}
