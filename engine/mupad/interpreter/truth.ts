/** Deciding conditions as `if` and `bool` do: an equation compares what is written, and an inequality compares numbers. */
import { signOfConstant } from '../../evaluate/index.ts';
import {
  compareNumbers,
  type Expr,
  equal,
  FALSE,
  infinitySign,
  isCall,
  isConstant,
  isNumber,
  sub,
  TRUE,
  truth,
} from '../../expr/index.ts';
import { and, asRelation, decide, holdsForSign, not, or } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { asString, UNKNOWN } from '../values/containers.ts';
import { brief } from './display.ts';
import type { Machine } from './machine.ts';

export function negation(e: Expr): Expr {
  return equal(e, UNKNOWN) ? e : not(e);
}

/** The sign of left - right, for two real numbers or two strings. */
export function comparison(left: Expr, right: Expr, machine: Machine): number | undefined {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  const [a, b] = [asString(left), asString(right)];
  if (a !== undefined && b !== undefined) return a < b ? -1 : Number(a > b);
  if (!isConstant(left) || !isConstant(right)) return undefined;
  return equal(left, right)
    ? 0
    : infinitySign(sub(left, right)) || signOfConstant(sub(left, right), machine.context);
}

/** TRUE, FALSE or UNKNOWN. */
export function truthOf(e: Expr, machine: Machine): Expr {
  if (e === TRUE || e === FALSE || equal(e, UNKNOWN)) return e;
  const parts = (args: readonly Expr[]) => args.map((part) => truthOf(part, machine));
  if (isCall(e, 'and') || isCall(e, 'or')) return (isCall(e, 'and') ? and : or)(...parts(e.args));
  if (isCall(e, 'not')) return negation(parts(e.args)[0]);
  const relation = asRelation(e);
  if (relation) {
    const { name, left, right } = relation;
    const isEquality = name === 'eq' || name === 'ne';
    const isWritten = isEquality && !(isNumber(left) && isNumber(right));
    const sign = isWritten ? Number(!equal(left, right)) : comparison(left, right, machine);
    if (sign !== undefined) return truth(holdsForSign(name, sign));
  }
  const verdict = decide(e, machine.assumptions);
  if (verdict !== undefined) return truth(verdict);
  throw new MathError(
    `It cannot be told whether ${brief(e)} is true. For a formula by cases, use piecewise.`,
  );
}

export function isTrue(e: Expr, machine: Machine): boolean {
  const verdict = truthOf(e, machine);
  if (verdict !== TRUE && verdict !== FALSE)
    throw new MathError('A condition must be TRUE or FALSE, not UNKNOWN.');
  return verdict === TRUE;
}
