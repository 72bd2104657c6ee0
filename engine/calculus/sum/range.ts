/** A sum or product over a range: working it out term by term, and checking a closed form against that. */

import { agreeNumerically } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  type Context,
  div,
  type Expr,
  freeSymbols,
  infinitySign,
  integer,
  isNumber,
  isWholeNumber,
  looksNegative,
  neg,
  numberToDouble,
  ONE,
  type Replacement,
  type SymbolExpr,
  sub,
  substitute,
  substituteAll,
  substitution,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { type Branch, eq, forgetting, fromBranches } from '../../functions/index.ts';
import { checkLimit } from '../../number/limits.ts';
import { isFiniteValue } from '../series/constants.ts';

export interface Summation {
  readonly term: Expr;
  readonly k: SymbolExpr;
  readonly from: Expr;
  readonly to: Expr;
}

export type Combine = (terms: readonly Expr[]) => Expr;

/** Up to this many terms, a range is simply written out. */
export const FEW_TERMS = 1000;

/** The number of terms, if the ends differ by a number. */
export function termCount({ from, to }: Summation): number | undefined {
  const span = sub(to, from);
  if (span.kind === 'constant' || !isNumber(span) || infinitySign(from) || infinitySign(to)) return undefined;
  return Math.max(0, Math.floor(numberToDouble(span)) + 1);
}

export function termByTerm(
  { term, k, from }: Summation,
  count: number,
  combine: Combine,
  budget?: Context['budget'],
): Expr {
  checkLimit('terms', count);
  const values = Array.from({ length: count }, (_, j) => {
    budget?.tick(term.size);
    return substitute(term, k, add(from, integer(j)));
  });
  // In halves, so that the numbers that are combined stay about the same length.
  const halves = (part: readonly Expr[]): Expr => {
    budget?.tick(part.length);
    const middle = part.length >> 1;
    return part.length <= 64
      ? combine(part)
      : combine([halves(part.slice(0, middle)), halves(part.slice(middle))]);
  };
  return halves(values);
}

/** The range and term with values for some symbols. */
export function specialized(range: Summation, values: readonly Replacement[]): Summation {
  const [term, from, to] = [range.term, range.from, range.to].map(substitution(values));
  return { term, k: range.k, from, to };
}

/** The least whole n, from 0 up, for which the range has a term. */
export function firstWithTerms({ from, to }: Summation, n: SymbolExpr): number {
  const line = asLinear(sub(to, from), n);
  const root =
    line && isNumber(line.slope) && !looksNegative(line.slope) ? neg(div(line.intercept, line.slope)) : ZERO;
  return isNumber(root) ? Math.max(0, Math.ceil(numberToDouble(root))) : 0;
}

const MOST_TRIALS = 14;
/** A formula must hold for this many ranges in a row. */
const AGREEMENTS_NEEDED = 6;

/** Whole values for the symbols in the ends of the range, smallest first. */
function trialValues(range: Summation): Replacement[][] {
  const symbols = freeSymbols(range.from, range.to);
  const span = sub(range.to, range.from);
  const isRising = (n: SymbolExpr) => !looksNegative(asLinear(span, n)?.slope ?? ONE);
  const trial = (n: SymbolExpr, j: number, place: number) => {
    if (symbols.length > 1) return isRising(n) ? j + 3 + 2 * place : 1 + (j % 2);
    const top = isRising(n) ? ZERO : substitute(span, n, ZERO);
    return isRising(n) ? firstWithTerms(range, n) + j : (asSmallInteger(top) ?? 0) - j;
  };
  return Array.from({ length: MOST_TRIALS }, (_, j) =>
    symbols.map((n, place) => [n, integer(trial(n, j, place))]),
  );
}

/**
 * The formula, if it agrees with the terms themselves for several small ranges. Where it fails only for the
 * very first of them, as 0 does for the alternating sum of a row of Pascal's triangle, those become cases.
 */
export function confirmed(
  formula: Expr,
  range: Summation,
  combine: Combine,
  context: Context,
): Expr | undefined {
  const exceptions: Branch[] = [];
  const free = {
    ...context,
    assumptions: forgetting(context.assumptions, freeSymbols(range.from, range.to)),
  };
  let [agreements, undefinedSums] = [0, 0];
  for (const values of trialValues(range)) {
    if (agreements === AGREEMENTS_NEEDED) break;
    const small = specialized(range, values);
    const count = termCount(small);
    if (!count || count > 200 || !isWholeNumber(sub(small.to, small.from))) continue;
    const wanted = termByTerm(small, count, combine, context.budget);
    if (!isFiniteValue(wanted)) {
      if (++undefinedSums > AGREEMENTS_NEEDED) return undefined;
      continue;
    }
    const found = substituteAll(formula, values);
    const agrees = isFiniteValue(found) && agreeNumerically(found, wanted, free, { points: 2 }) !== 'differ';
    agreements = agrees ? agreements + 1 : 0;
    if (agrees) continue;
    if (values.length !== 1 || exceptions.length === AGREEMENTS_NEEDED) return undefined;
    exceptions.push({ condition: eq(...values[0]), value: wanted });
  }
  if (exceptions.length === 0) return formula;
  return agreements < AGREEMENTS_NEEDED
    ? undefined
    : fromBranches([...exceptions, { condition: TRUE, value: formula }]);
}
