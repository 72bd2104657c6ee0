/** Decides a condition where that is cheap: from numbers, from identical sides, and from the assumptions. */
import {
  type Assumptions,
  asGaussian,
  boundsOf,
  type Expr,
  equal,
  FALSE,
  infinitySign,
  isCall,
  isInteger,
  isNonnegative,
  isNonpositive,
  isNonzero,
  isNumber,
  isReal,
  isZero,
  NAN,
  signOf,
  sub,
  TRUE,
} from '../expr/index.ts';
import { asDomain, asRelation, type DomainName, type RelationName } from './relations.ts';

/** Says whether a relation holds, or undefined. A caller that can simplify or evaluate passes a stronger one. */
export type RelationJudge = (name: RelationName, left: Expr, right: Expr) => boolean | undefined;

/** Undefined when it cannot be told. */
export function decide(
  condition: Expr,
  assumptions: Assumptions,
  stronger?: RelationJudge,
): boolean | undefined {
  if (condition === TRUE || condition === FALSE) return condition === TRUE;
  if (condition.kind !== 'call') return undefined;
  if (assumptions.conditions.some((assumed) => equal(assumed, condition))) return true;
  const relation = asRelation(condition);
  if (relation) {
    const { name, left, right } = relation;
    return decideRelation(name, left, right, assumptions) ?? stronger?.(name, left, right);
  }
  if (isCall(condition, 'in'))
    return decideMembership(condition.args[0], asDomain(condition.args[1]), assumptions);
  const verdicts = condition.args.map((part) => decide(part, assumptions, stronger));
  if (isCall(condition, 'not')) return verdicts[0] === undefined ? undefined : !verdicts[0];
  if (!isCall(condition, 'and') && !isCall(condition, 'or')) return undefined;
  const decisive = isCall(condition, 'or');
  return verdicts.includes(decisive) ? decisive : verdicts.includes(undefined) ? undefined : !decisive;
}

/** Whether the relation holds between two values, given the sign of left - right. */
export function holdsForSign(name: RelationName, sign: number): boolean {
  return { eq: sign === 0, ne: sign !== 0, lt: sign < 0, le: sign <= 0 }[name];
}

function decideRelation(
  name: RelationName,
  left: Expr,
  right: Expr,
  assumptions: Assumptions,
): boolean | undefined {
  if (left === NAN || right === NAN) return name === 'ne';
  if (equal(left, right)) return holdsForSign(name, 0);
  const difference = sub(left, right);
  const sign = infinitySign(difference) || signOf(difference, assumptions);
  if (sign !== undefined) return holdsForSign(name, sign);
  if (name === 'eq' || name === 'ne') return isNonzero(difference, assumptions) ? name === 'ne' : undefined;
  if (name === 'le') return isNonpositive(difference, assumptions) ? true : undefined;
  return isNonnegative(difference, assumptions) ? false : undefined;
}

function decideMembership(
  e: Expr,
  domain: DomainName | undefined,
  assumptions: Assumptions,
): boolean | undefined {
  if (!domain) return undefined;
  if (domain === 'complex' || isInteger(e, assumptions)) return true;
  const complex = asGaussian(e);
  if (complex && !isZero(complex.im)) return false;
  if (domain === 'real') return isReal(e, assumptions) ? true : undefined;
  if (isNumber(e)) return domain === 'rational' || (e.kind === 'float' && e.value.isInteger());
  const bounds = domain === 'integer' ? boundsOf(e, assumptions) : undefined;
  return bounds && Math.ceil(bounds.low) > bounds.high ? false : undefined;
}
