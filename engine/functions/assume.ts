/** Building assumptions from conditions. */
import {
  type Assumptions,
  dependsOn,
  distinct,
  div,
  type Expr,
  type Fact,
  Flag,
  isCall,
  isReal,
  NO_ASSUMPTIONS,
  neg,
  type SymbolExpr,
  signOfNumber,
  splitSubject,
  sub,
  TRUE,
  ZERO,
} from '../expr/index.ts';
import { asDomain, asRelation, domain, le, lt, member, ne } from './relations.ts';

/** The words that `syms` and `assume` accept after a symbol. */
export const PROPERTIES: ReadonlyMap<string, (e: Expr) => Expr> = new Map([
  ['real', (e: Expr) => member(e, domain('real'))],
  ['integer', (e: Expr) => member(e, domain('integer'))],
  ['rational', (e: Expr) => member(e, domain('rational'))],
  ['positive', (e: Expr) => lt(ZERO, e)],
]);

/** The assumptions with more conditions. A condition that yields no fact, such as an `or`, is still kept. */
export function assuming(assumptions: Assumptions, ...conditions: readonly Expr[]): Assumptions {
  const parts = conditions.flatMap((condition) => (isCall(condition, 'and') ? condition.args : [condition]));
  const all = distinct([...assumptions.conditions, ...parts.filter((part) => part !== TRUE)]);
  const added = all.slice(assumptions.conditions.length);
  return { conditions: all, facts: [...assumptions.facts, ...added.flatMap(factsOf)] };
}

/** The assumptions without those that mention any of the symbols. */
export function forgetting(assumptions: Assumptions, symbols: readonly SymbolExpr[]): Assumptions {
  const kept = assumptions.conditions.filter((condition) => !symbols.some((x) => dependsOn(condition, x)));
  return kept.length === assumptions.conditions.length ? assumptions : assuming(NO_ASSUMPTIONS, ...kept);
}

function factsOf(condition: Expr): Fact[] {
  if (isCall(condition, 'in')) {
    const [e, set] = condition.args;
    const name = asDomain(set);
    if (name === undefined || name === 'complex') return [];
    return name === 'integer' ? [{ kind: 'integer', subject: e }, ...realFacts(e)] : realFacts(e);
  }
  const relation = asRelation(condition);
  if (!relation) return [];
  const { name, left, right } = relation;
  const difference = sub(right, left);
  if (!(difference.flags & Flag.symbol)) return [];
  if (difference.flags & Flag.nonFinite) return [left, right].flatMap(realFacts);
  if (name === 'eq') return [le(left, right), le(right, left)].flatMap(boundFacts);
  if (name !== 'ne')
    return [...boundFacts(condition), ...realFacts(left), ...realFacts(right), ...modulusFacts(condition)];
  const { scale, subject, offset } = splitSubject(difference);
  return [{ kind: 'differs', subject, from: div(neg(offset), scale) }];
}

function realFacts(e: Expr): Fact[] {
  if (!(e.flags & Flag.symbol)) return [];
  const { subject, offset } = splitSubject(e);
  return isReal(offset, NO_ASSUMPTIONS) ? [{ kind: 'real', subject }] : [];
}

function boundFacts(inequality: Expr): Fact[] {
  const relation = asRelation(inequality);
  if (!relation) return [];
  const { scale, subject, offset } = splitSubject(sub(relation.right, relation.left));
  if (!isReal(offset, NO_ASSUMPTIONS)) return [];
  const kind = signOfNumber(scale) > 0 ? 'above' : 'below';
  return [{ kind, subject, bound: div(neg(offset), scale), strict: relation.name === 'lt' }];
}

/** 0 < abs(u) says that u is not zero. */
function modulusFacts(inequality: Expr): Fact[] {
  const relation = asRelation(inequality);
  if (relation?.name !== 'lt' || relation.left !== ZERO || !isCall(relation.right, 'abs')) return [];
  return factsOf(ne(relation.right.args[0], ZERO));
}
