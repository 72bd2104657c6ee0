/**
 * Values that depend on parameters. Where a method needs a sign that the assumptions leave open, the integral
 * is done once for each sign, and neighbouring cases with one formula are joined again.
 */

import { factorList } from '../../algebra/index.ts';
import { agreeNumerically, orUndefined } from '../../evaluate/index.ts';
import {
  type Context,
  div,
  type Expr,
  equal,
  Flag,
  findAll,
  freeSymbols,
  INFINITY,
  infinitySign,
  isCall,
  isConstant,
  isZero,
  looksNegative,
  MINUS_INFINITY,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  type SymbolExpr,
  splitSubject,
  sub,
  substitute,
} from '../../expr/index.ts';
import { abs, assuming, decide, eq, le, list, lt, refine, sign } from '../../functions/index.ts';
import type { Share } from '../../number/budget.ts';
import { isCallOf, isRadical, slopeOf, zeroOf } from '../integrate/shapes.ts';
import { isFiniteValue, Undecided } from '../series/constants.ts';
import { type Integral, signIfKnown, unlessMeaningless } from './problem.ts';

/** How many undecided signs may be split into cases, one inside another. */
const MOST_SPLITS = 4;
const FIRST_SHARE = { fraction: 0.9 };
const LATER_SHARE = { fraction: 0.3, work: 400_000 };

/** The subject lies between the ends, which are infinite where there is no bound, and equal at a point. */
interface Span {
  readonly subject: Expr;
  readonly low: Expr;
  readonly high: Expr;
  readonly hasLow?: boolean;
  readonly hasHigh?: boolean;
}

export interface Case {
  readonly spans: readonly Span[];
  /** Undefined if none was found. */
  readonly value: Expr | undefined;
}

export function conditionsOf(spans: readonly Span[]): Expr[] {
  return spans.flatMap(({ subject, low, high, hasLow, hasHigh }) =>
    equal(low, high)
      ? [eq(subject, low)]
      : [
          ...(infinitySign(low) ? [] : [(hasLow ? le : lt)(low, subject)]),
          ...(infinitySign(high) ? [] : [(hasHigh ? le : lt)(subject, high)]),
        ],
  );
}

function within(spans: readonly Span[], context: Context): Context {
  return { ...context, assumptions: assuming(context.assumptions, ...conditionsOf(spans)) };
}

type Evaluate = (integral: Integral, context: Context) => Expr | undefined;

export function casesOf(integral: Integral, evaluate: Evaluate, context: Context): Case[] {
  const parameters = freeSymbols(integral.f, integral.from, integral.to).filter((s) => !equal(s, integral.x));
  function explore(spans: readonly Span[], splitsLeft: number, share: Share): Case[] {
    const narrowed = within(spans, context);
    const change = (e: Expr) => refine(atPoints(e, spans), narrowed.assumptions);
    try {
      const value = context.budget.attempt(share, () =>
        unlessMeaningless(() =>
          evaluate(
            { ...integral, f: change(integral.f), from: change(integral.from), to: change(integral.to) },
            narrowed,
          ),
        ),
      );
      return [{ spans, value }];
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      const radicand = findAll(error.quantity, isRadical).findLast(
        ({ base }) => !isConstant(base) && signIfKnown(base, narrowed) === undefined,
      )?.base;
      const parts =
        splitsLeft > 0 ? split(radicand ?? deciding(error.quantity, narrowed), spans, parameters) : [];
      if (parts.length === 0) return [{ spans, value: undefined }];
      const first = explore(parts[0], splitsLeft - 1, share);
      // Past the zero of a radicand nothing is real; and where the main case has no value, the others are of no use.
      const isDone = radicand || (splitsLeft > 1 && first.every(({ value }) => !value));
      return [
        ...first,
        ...parts
          .slice(1)
          .flatMap((part) =>
            isDone ? [{ spans: part, value: undefined }] : explore(part, splitsLeft - 1, LATER_SHARE),
          ),
      ];
    }
  }
  return joined(explore([], MOST_SPLITS, FIRST_SHARE), context);
}

/** Puts in the values of the subjects that are fixed. */
function atPoints(e: Expr, spans: readonly Span[]): Expr {
  return spans.reduce((changed, { subject, low, high }) => {
    const symbol = equal(low, high) ? freeSymbols(subject).find((s) => slopeOf(subject, s)) : undefined;
    const place = symbol && zeroOf(sub(subject, low), symbol);
    return symbol && place ? substitute(changed, symbol, place) : changed;
  }, e);
}

/** The simplest quantity whose sign settles that of the given one, or is a step towards it. */
function deciding(quantity: Expr, context: Context): Expr {
  const isOpen = (e: Expr) => !isConstant(e) && signIfKnown(e, context) === undefined;

  const factors = factorList(quantity, context).factors.map(({ factor }) => factor);
  const part = factors.find(isOpen) ?? quantity;
  if (isCallOf(part, ['abs', 'sign']) && isOpen(part.args[0])) return deciding(part.args[0], context);
  if (isCall(part, 'log')) return sub(part.args[0], ONE);
  return looksNegative(part) ? neg(part) : part;
}

/** Where the quantity is positive, negative and zero. */
function split(quantity: Expr, spans: readonly Span[], parameters: readonly SymbolExpr[]): Span[][] {
  const symbols = freeSymbols(quantity);
  const isOwn = symbols.length > 0 && symbols.every((s) => parameters.some((p) => equal(p, s)));
  if (!isOwn || quantity.flags & (Flag.imaginary | Flag.nonFinite)) return [];
  const { scale, subject, offset } = splitSubject(quantity);
  const bound = div(neg(offset), scale);
  const known = spans.find((span) => equal(span.subject, subject));
  const whole = known ?? { subject, low: MINUS_INFINITY, high: INFINITY };
  if (equal(whole.low, bound) || equal(whole.high, bound)) return [];
  const others = spans.filter((span) => span !== known);
  const sides = [{ low: bound }, { high: bound }];
  return [...(looksNegative(scale) ? sides.toReversed() : sides), { low: bound, high: bound }].map((ends) => [
    ...others,
    { ...whole, ...ends },
  ]);
}

function joined(cases: readonly Case[], context: Context): Case[] {
  for (const first of cases) {
    for (const second of cases) {
      const both = first === second ? undefined : union(first, second, context);
      if (!both) continue;
      // A point between two cases with one formula is not generic, and is left to that formula.
      const isCovered = (other: Case) => other === second || (other !== first && liesIn(other, both));
      return joined(
        cases.filter((other) => !isCovered(other)).map((other) => (other === first ? both : other)),
        context,
      );
    }
  }
  return [...cases];
}

function liesIn(inner: Case, outer: Case): boolean {
  const assumptions = assuming(NO_ASSUMPTIONS, ...conditionsOf(inner.spans));
  return conditionsOf(outer.spans).every((condition) => decide(condition, assumptions) === true);
}

/** One case for two that differ only in that the first lies just above the second in one subject. */
function union(upper: Case, lower: Case, context: Context): Case | undefined {
  const apart = (a: Case, b: Case) =>
    a.spans.filter(
      (span) =>
        !b.spans.some((other) => equal(list(...conditionsOf([span])), list(...conditionsOf([other])))),
    );
  const [[above, ...more], [below, ...others]] = [apart(upper, lower), apart(lower, upper)];
  if (!above || !below || more.length + others.length > 0 || !upper.value || !lower.value) return undefined;
  if (!equal(above.subject, below.subject) || !equal(above.low, below.high)) return undefined;
  const [isPointAbove, isPointBelow] = [above, below].map(({ low, high }) => equal(low, high));
  const span = {
    ...below,
    high: above.high,
    hasLow: isPointBelow || below.hasLow,
    hasHigh: isPointAbove || above.hasHigh,
  };
  const spans = [...upper.spans.filter((each) => each !== above), span];
  const mirrored = above.subject.kind === 'symbol' && isZero(above.low) && !isPointAbove && !isPointBelow;
  const even =
    mirrored && isFiniteValue(upper.value)
      ? substitute(upper.value, above.subject, abs(above.subject))
      : undefined;
  const candidates = [upper.value, lower.value, ...(even ? [even, mul(sign(above.subject), even)] : [])];
  const value = candidates.find((formula) => [upper, lower].every((part) => fits(formula, part, context)));
  return (
    value && { spans: spans.filter(({ low, high }) => !infinitySign(low) || !infinitySign(high)), value }
  );
}

function fits(formula: Expr, { spans, value }: Case, context: Context): boolean {
  if (formula === value) return true;
  const narrowed = within(spans, context);
  const here = orUndefined(() => refine(atPoints(formula, spans), narrowed.assumptions));
  if (!here || !value || isFiniteValue(formula) !== isFiniteValue(here)) return false;
  if (equal(here, value)) return true;
  return isFiniteValue(here) && isFiniteValue(value) && agreeNumerically(here, value, narrowed) === 'agree';
}
