/** What sums and products share before and after the search for a closed form. */

import { agreeNumerically } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  type Expr,
  equal,
  freeSymbols,
  freshSymbol,
  INFINITY,
  infinitySign,
  isConstant,
  isNonnegative,
  isWholeNumber,
  NAN,
  pow,
  product,
  quietly,
  released,
  type SymbolExpr,
  signOf,
  sub,
  substitute,
  toRational,
  transform,
} from '../../expr/index.ts';
import { assuming, type Builder, domain, forgetting, le, member, refine } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { toText } from '../../print/index.ts';
import type { Summation } from './range.ts';
import { wholePoles } from './rational.ts';

export function ownContext(k: SymbolExpr, context: Context): Context {
  return { ...quietly(context), assumptions: forgetting(context.assumptions, [k]) };
}

/** An end that mentions the index means the symbol outside, so the index takes another name. */
export function prepared(range: Summation, context: Context): Summation {
  const { term, k, from, to } = range;
  if (from === NAN || to === NAN) throw new MathError('The ends of the range must not be NaN.');
  const index = dependsOn(from, k) || dependsOn(to, k) ? freshSymbol(k.name, term, from, to) : k;
  const [low, high] = [from, to].map((end) => (end.kind === 'float' ? toRational(end) : end));
  return refined({ term: substitute(released(term), k, index), k: index, from: low, to: high }, context);
}

/** Uses what the range says of the index: abs(k) is k from 0 up, and sin(pi*k) is 0. */
export function refined(range: Summation, context: Context): Summation {
  const { term, k, from } = range;
  const known = isWholeNumber(from) ? [member(k, domain('integer')), le(from, k)] : [];
  const assumptions = assuming(ownContext(k, context).assumptions, ...known);
  const withRootsApart = transform(refine(term, assumptions), (node) => {
    if (node.kind !== 'power' || node.base.kind !== 'product' || !dependsOn(node.base, k)) return undefined;
    const parts = children(node.base);
    return parts.every((part) => isNonnegative(part, assumptions))
      ? product(parts.map((part) => pow(part, node.exponent)))
      : undefined;
  });
  return { ...range, term: withRootsApart };
}

export function isEmpty({ from, to }: Summation): boolean {
  return from === INFINITY || infinitySign(to) < 0;
}

export function checkPoles({ term, k, from, to }: Summation, context: Context): boolean {
  const isInside = (pole: Expr, end: Expr, side: number) =>
    infinitySign(end) !== 0 || (isWholeNumber(end) && signOf(sub(pole, end), context.assumptions) !== side);
  const pole = wholePoles(term, k, context).find(
    (each) => isInside(each, from, -1) && (isInside(each, to, 1) || !isConstant(to)),
  );
  if (pole && (isConstant(to) || equal(pole, from)))
    throw new MathError(`The term at ${k.name} = ${toText(pole)} is not finite.`);
  return pole === undefined;
}

/** Whether accelerated partial sums or products disagree with a closed form. */
export function isRefuted(
  value: Expr,
  record: Builder,
  { term, k, from, to }: Summation,
  where: readonly Expr[],
  context: Context,
): boolean {
  const options = { where, points: 1, naturals: freeSymbols(from), domain: 'positive' } as const;
  const check = () => agreeNumerically(value, record(term, k, from, to), context, options);
  return context.budget.attempt({ fraction: 0.2, work: 60_000 }, check) === 'differ';
}
