/** Proving and shortening equations, inequalities, their logical combinations, and piecewise definitions. */
import {
  type Call,
  type Context,
  call,
  type Expr,
  equal,
  FALSE,
  Flag,
  integer,
  isCall,
  isNonzero,
  isReal,
  looksNegative,
  mapChildren,
  neg,
  pow,
  product,
  sub,
  substituteAll,
  sum,
  TRUE,
  termsOf,
  truth,
} from '../../expr/index.ts';
import {
  asRelation,
  assuming,
  type Branch,
  branchesOf,
  decide,
  fromBranches,
  holdsForSign,
  le,
  lt,
  not,
  or,
  type RelationJudge,
} from '../../functions/index.ts';
import { factorList } from '../factor.ts';
import { zeroTest } from '../zero.ts';
import { simplest } from './complexity.ts';
import { provenSign } from './signs.ts';

/** Shortens an expression under the context's assumptions. */
type Shorten = (e: Expr, context: Context) => Expr;

/** True if the condition holds for all allowed values, false if for none, and otherwise undefined. */
export function prove(condition: Expr, context: Context, shorten: Shorten): boolean | undefined {
  const judge: RelationJudge = (name, left, right) => {
    const difference = sub(left, right);
    if (difference.flags & Flag.nonFinite) return undefined;
    const zeroness = zeroTest(difference, context);
    if (zeroness === 'zero') return holdsForSign(name, 0);
    const isEquation = name === 'eq' || name === 'ne';
    const short = shorten(difference, context);
    const isNeverZero =
      short.flags & Flag.symbol ? isNonzero(short, context.assumptions) : zeroness === 'nonzero';
    if (isEquation && isNeverZero) return name === 'ne';
    const found = provenSign(short, context) ?? provenSign(difference, context);
    if (!found) return undefined;
    const verdict = holdsForSign(name, found.sign);
    return found.strict || verdict === holdsForSign(name, 0) ? verdict : undefined;
  };
  const verdict = decide(condition, context.assumptions, judge);
  if (verdict !== undefined || !isCall(condition, 'or')) return verdict;
  const [first, ...others] = condition.args;
  const assumptions = assuming(context.assumptions, negation(first, context));
  return prove(or(...others), { ...context, assumptions }, shorten) || undefined;
}

/** An inequality between real values turns round; anything else is wrapped in `not`. */
function negation(condition: Expr, { assumptions }: Context): Expr {
  const relation = asRelation(condition);
  if (!relation || relation.name === 'eq' || relation.name === 'ne') return not(condition);
  const { name, left, right } = relation;
  return isReal(sub(left, right), assumptions) ? (name === 'lt' ? le : lt)(right, left) : not(condition);
}

export function shortenCondition(e: Call, context: Context, shorten: Shorten): Expr {
  const verdict = prove(e, context, shorten);
  if (verdict !== undefined) return truth(verdict);
  const inner = mapChildren(e, (part) => shorten(part, context));
  if (isCall(inner, 'not')) return simplest(inner, negation(inner.args[0], context));
  if (isCall(inner, 'and') || isCall(inner, 'or')) return withoutImplied(inner, context);
  return inner.kind === 'call' ? simplest(inner, moveTerms(inner, context, shorten)) : inner;
}

/** Cancels what the sides share, and divides by what has a fixed sign. */
function moveTerms(e: Call, context: Context, shorten: Shorten): Expr | undefined {
  const relation = asRelation(e);
  if (!relation || e.flags & (Flag.nonFinite | Flag.float)) return undefined;
  const isEquation = relation.name === 'eq' || relation.name === 'ne';
  const { coefficient, factors } = factorList(shorten(sub(relation.left, relation.right), context), context);
  let sign = looksNegative(coefficient) ? -1 : 1;
  const kept = factors.filter(({ factor, multiplicity }) => {
    const found = provenSign(factor, context);
    if (found?.strict) sign *= found.sign ** Math.abs(multiplicity);
    return !found?.strict && !(isEquation && isNonzero(factor, context.assumptions));
  });
  const rest = product(kept.map(({ factor, multiplicity }) => pow(factor, integer(multiplicity))));
  const terms = termsOf(shorten(rest, context));
  const isMoved = (term: Expr) =>
    terms.length > 1 && (!(term.flags & Flag.symbol) || (terms.length === 2 && looksNegative(term)));
  const moved = terms.every(isMoved) ? terms.slice(1) : terms.filter(isMoved);
  const sides = [sum(terms.filter((term) => !moved.includes(term))), neg(sum(moved))];
  return call(e.fn, sign > 0 || isEquation ? sides : sides.toReversed());
}

/** Reads each part of a conjunction with the others true, and of a disjunction with the others false. */
function withoutImplied(e: Call, context: Context): Expr {
  const isConjunction = isCall(e, 'and');
  const parts = [...e.args];
  for (const [k, part] of e.args.entries()) {
    const others = parts.filter((other, j) => j !== k && other !== TRUE && other !== FALSE);
    const given = isConjunction ? others : others.map((other) => negation(other, context));
    const implies = (other: Expr) => decide(other, assuming(context.assumptions, part)) === true;
    const verdict =
      !isConjunction && others.some(implies) ? false : decide(part, assuming(context.assumptions, ...given));
    const known = others.map((other) => [other, truth(isConjunction)] as const);
    parts[k] = verdict === undefined ? substituteAll(part, known) : truth(verdict);
  }
  return call(e.fn, parts);
}

/** Shortens each value where its branch is taken, and joins neighbours that have the same value. */
export function shortenPiecewise(e: Call, context: Context, shorten: Shorten): Expr {
  const kept: Branch[] = [];
  let { assumptions } = context;
  for (const branch of branchesOf(e.args)) {
    const condition = shorten(branch.condition, context);
    if (decide(condition, assumptions) === false) continue;
    const value = shorten(branch.value, { ...context, assumptions: assuming(assumptions, condition) });
    const last = kept.at(-1);
    const isCertain = decide(condition, assumptions) === true;
    const shown = isCertain ? TRUE : condition;
    if (last && equal(last.value, value))
      kept[kept.length - 1] = { condition: shorten(or(last.condition, shown), context), value };
    else kept.push({ condition: shown, value });
    if (isCertain) break;
    assumptions = assuming(assumptions, negation(condition, context));
  }
  return fromBranches(kept);
}
