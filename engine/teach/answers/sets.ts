/** Answers that are sets of values, in any order: `1, 2`, `{1, 2}`, `x = 1 or x = 2`, `1 ± √2`, `none`. */
import { type Context, distinct, type Expr, isCall, neg } from '../../expr/index.ts';
import { toText } from '../../print/index.ts';
import { type LenientReading, readLeniently } from '../lenient.ts';
import { compare, isStructure } from './compare.ts';
import { DECIMAL_SLIP, isRoundingOf } from './slips.ts';
import { CORRECT, notYet, UNDECIDED, type Verdict } from './verdict.ts';

const EMPTY = /^\s*(none|no (real )?(solutions?|roots?)|∅|\{\s*\}|\[\s*\])\s*$/i;
const EITHER_SIGN = /±|\+\/?-/g;

/** The value in `x = value`, or e itself. */
export function withoutName(e: Expr): Expr {
  return isCall(e, 'eq') && e.args[0].kind === 'symbol' ? e.args[1] : e;
}

export function readSet(text: string, reading: LenientReading): Expr[] {
  if (EMPTY.test(text)) return [];
  // Each replacement keeps its width, so that a fault is still reported at its place.
  const listed = text.replace(/\b(or|and)\b|;/g, (word) => ','.padEnd(word.length));
  const versions = new Set(
    ['+', '-'].map((sign) => listed.replace(EITHER_SIGN, (both) => sign.padEnd(both.length))),
  );
  const members = [...versions].flatMap((version) => {
    const e = withoutName(readLeniently(version, reading));
    return isCall(e, 'list') ? e.args : [e];
  });
  return distinct(members.map(withoutName));
}

export function judgeSet(
  given: readonly Expr[],
  expected: readonly Expr[],
  hasDecimals: boolean,
  context: Context,
): Verdict {
  const table = given.map((value) => expected.map((wanted) => compare(value, wanted, context)));
  const extra = given.filter((_, k) => !table[k].includes('same'));
  const missing = expected.filter((_, k) => !table.some((row) => row[k] === 'same'));
  if (extra.length === 0 && missing.length === 0) return CORRECT;
  if (table.some((row) => !row.includes('same') && (row.includes('unknown') || row.includes('wider'))))
    return UNDECIDED;
  const pairsUp = (test: (value: Expr, wanted: Expr) => boolean) =>
    extra.length > 0 &&
    ![...extra, ...missing].some(isStructure) &&
    extra.every((value) => missing.some((wanted) => test(value, wanted)));
  if (hasDecimals && pairsUp((value, wanted) => isRoundingOf(value, wanted, context)))
    return notYet(DECIMAL_SLIP);
  if (pairsUp((value, wanted) => compare(neg(value), wanted, context) === 'same'))
    return notYet('Check the signs.');
  const surplus =
    extra.length > 0
      ? [`${extra.map((e) => toText(e)).join(' and ')} ${extra.length > 1 ? 'are' : 'is'} extra.`]
      : [];
  const lack =
    missing.length > 0
      ? [missing.length > 1 ? `${missing.length} values are missing.` : 'One value is missing.']
      : [];
  return notYet([...surplus, ...lack].join(' '));
}
