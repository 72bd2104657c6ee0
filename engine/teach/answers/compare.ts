/**
 * Whether a student's formula is the expected one. The variables of an exercise are real, so two formulas that
 * differ as complex functions are compared again on the real line, wherever the expected one has a real meaning.
 */
import { zeroTest } from '../../algebra/zero.ts';
import { type Agreement, agreeNumerically } from '../../evaluate/index.ts';
import {
  type Context,
  div,
  type Expr,
  equal,
  Flag,
  findAll,
  freeSymbols,
  isCall,
  isConstant,
  isWholeNumber,
  some,
  sub,
  ZERO,
} from '../../expr/index.ts';
import { abs, asRelation, differentiate, domain, isCondition, member } from '../../functions/index.ts';

/** `narrower` holds on only a part of the expected formula's domain; `wider` holds on all of it, but has values beyond. */
export type Likeness = 'same' | 'different' | 'unknown' | 'narrower' | 'wider';

const SINGLE_VALUED = [
  'exp',
  ...['sin', 'cos', 'tan', 'cot', 'sec', 'csc'].flatMap((name) => [name, `${name}h`]),
];
/** A corner or a branch point may lie close to zero, or far from it. */
const OTHER_SCALES = [0.02, 13, 1000];

/** The parts that can have a cut or a corner. */
function branchingParts(e: Expr): Expr[] {
  const mayBranch = (node: Expr) =>
    node.kind === 'call'
      ? !SINGLE_VALUED.includes(node.fn.name)
      : node.kind === 'power' && !isWholeNumber(node.exponent);
  return findAll(e, (node) => mayBranch(node) && !isConstant(node));
}

/** The conditions under which a formula can be worked out in real numbers. */
export function realDomainOf(e: Expr): Expr[] {
  return e.flags & Flag.imaginary ? [] : branchingParts(e).map((part) => member(part, domain('real')));
}

function vanishesWhere(gap: Expr, where: readonly Expr[], context: Context): Agreement {
  const at = (scale: number, points: number) =>
    agreeNumerically(gap, ZERO, context, { domain: 'real', where, scale, points });
  const near = at(1, 20);
  if (near === 'differ') return near;
  const others = OTHER_SCALES.map((scale) =>
    context.budget.attempt({ fraction: 0.2, work: 100_000 }, () => at(scale, 6)),
  );
  if (others.includes('differ')) return 'differ';
  return near === 'agree' || others.includes('agree') ? 'agree' : 'unknown';
}

export function compareValues(
  given: Expr,
  expected: Expr,
  context: Context,
  where = realDomainOf(expected),
): Likeness {
  if (equal(given, expected)) return 'same';
  if ((given.flags | expected.flags) & Flag.nonFinite) return 'different';
  const gap = sub(given, expected);
  const zeroness = zeroTest(gap, context);
  if (zeroness === 'zero') return 'same';
  if (branchingParts(gap).length === 0) return zeroness === 'nonzero' ? 'different' : 'unknown';
  const within = vanishesWhere(gap, where, context);
  const own = realDomainOf(given);
  if (within === 'differ')
    return own.length > 0 && vanishesWhere(gap, [...where, ...own], context) === 'agree'
      ? 'narrower'
      : 'different';
  // No sample meets a spike.
  if (within === 'unknown' || some(gap, (node) => isCall(node, 'dirac') || isCall(node, 'kroneckerDelta')))
    return 'unknown';
  return vanishesWhere(gap, own, context) === 'differ' ? 'wider' : 'same';
}

export function isStructure(e: Expr): boolean {
  return isCall(e, 'list') || isCall(e, 'matrix') || isCondition(e);
}

/** Whether e has one value, whatever its variables are. */
export function isFixed(e: Expr, context: Context): boolean {
  return freeSymbols(e).every((x) => zeroTest(differentiate(e, x, context), context) === 'zero');
}

/** Lists and matrices are compared entry by entry. Equations may be rearranged and scaled. */
export function compare(given: Expr, expected: Expr, context: Context): Likeness {
  if (!isStructure(given) && !isStructure(expected)) return compareValues(given, expected, context);
  if (equal(given, expected)) return 'same';
  if (given.kind !== 'call' || expected.kind !== 'call' || given.fn.name !== expected.fn.name)
    return 'different';
  if (isCondition(expected)) return compareRelations(given, expected, context);
  if (given.args.length !== expected.args.length) return 'different';
  const entries = given.args.map((entry, k) => compare(entry, expected.args[k], context));
  return entries.includes('different') ? 'different' : (entries.find((each) => each !== 'same') ?? 'same');
}

function compareRelations(given: Expr, expected: Expr, context: Context): Likeness {
  const [a, b] = [given, expected].map(asRelation);
  if (!a || !b) return 'unknown';
  const [gapA, gapB] = [sub(a.left, a.right), sub(b.left, b.right)];
  if ([gapA, gapB].some((gap) => zeroTest(gap, context) !== 'nonzero')) return 'different';
  const ratio = div(gapA, gapB);
  if (!isFixed(ratio, context))
    return isLinear(gapA, context) && isLinear(gapB, context) ? 'different' : 'unknown';
  if (a.name === 'eq') return 'same';
  return compareValues(abs(ratio), ratio, context) === 'same' ? 'same' : 'different';
}

function isLinear(e: Expr, context: Context): boolean {
  return freeSymbols(e).every((x) => isConstant(differentiate(e, x, context)));
}
