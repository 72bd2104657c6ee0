/** Names the usual slips in an answer that is known to be wrong. */
import { normal } from '../../algebra/index.ts';
import { pointFunction } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import {
  type Context,
  div,
  type Expr,
  Flag,
  freeSymbols,
  isConstant,
  isZero,
  neg,
  sub,
} from '../../expr/index.ts';
import * as C from '../../number/complex.ts';
import { compareValues, isFixed, isStructure } from './compare.ts';

/** Rounding to two digits changes a value by less than this part. */
const ROUNDING = 0.05;

export function isRoundingOf(given: Expr, expected: Expr, context: Context): boolean {
  const variables = freeSymbols(given, expected);
  const [a, b] = orUndefined(() => [given, expected].map((e) => pointFunction(e, variables, context))) ?? [];
  return [0.37, 0.81, 1.43].every((start) => {
    const point = variables.map((_, k) => C.of(start + 0.29 * k));
    return a && b && C.abs(C.subtract(a(...point), b(...point))) < ROUNDING * C.abs(b(...point));
  });
}

export const DECIMAL_SLIP = 'Your decimal is close, but the exact value is wanted.';

export function slipIn(
  given: Expr,
  expected: Expr,
  hasDecimals: boolean,
  context: Context,
): string | undefined {
  if (isStructure(given) || isStructure(expected)) return undefined;
  if (compareValues(neg(given), expected, context) === 'same') return 'Check the sign.';
  if ((given.flags | expected.flags) & Flag.nonFinite) return undefined;
  if (hasDecimals && isRoundingOf(given, expected, context)) return DECIMAL_SLIP;
  const wanted = freeSymbols(expected).map(({ name }) => name);
  const stray = freeSymbols(given).find(({ name }) => !wanted.includes(name));
  if (stray) return `The answer does not depend on ${stray.name}.`;
  if (isZero(given) || isZero(expected)) return undefined;
  const ratio = div(given, expected);
  // Any two fractions differ by a factor, so to say so would not help.
  const isScaled = isConstant(expected)
    ? expected.kind !== 'rational' && normal(ratio, context).kind === 'rational'
    : isFixed(ratio, context);
  if (isScaled) return 'It is off by a constant factor.';
  return !isConstant(expected) && isFixed(sub(given, expected), context)
    ? 'It is off by a constant term.'
    : undefined;
}
