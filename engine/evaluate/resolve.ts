/** Exact values of sign, abs, floor and their like, at constants too delicate for interval arithmetic in doubles. */
import {
  add,
  type Context,
  type Expr,
  Flag,
  HALF,
  integer,
  isCall,
  isConstant,
  mul,
  rational,
  sub,
} from '../expr/index.ts';
import * as F from '../number/bigfloat.ts';
import { evaluateAt, orUndefined, signOfConstant } from './precise.ts';

export function resolveByValue(e: Expr, context: Context): Expr {
  if (e.kind !== 'call' || e.args.length !== 1 || e.flags & Flag.float || !isConstant(e)) return e;
  const [u] = e.args;
  if (isCall(e, 'floor') || isCall(e, 'ceil') || isCall(e, 'fix') || isCall(e, 'round')) {
    return roundedByValue(e.fn.name, u, context) ?? e;
  }
  const sign =
    ['abs', 'sign', 'heaviside'].includes(e.fn.name) && !e.fn.isAbstract
      ? signOfConstant(u, context)
      : undefined;
  if (!sign) return e;
  return isCall(e, 'abs') ? mul(integer(sign), u) : isCall(e, 'sign') ? integer(sign) : rational(sign + 1, 2);
}

/** A value that cannot be told from a whole number is left alone: it may be one in disguise. */
function roundedByValue(
  name: 'floor' | 'ceil' | 'fix' | 'round',
  u: Expr,
  context: Context,
): Expr | undefined {
  const shifted = name === 'round' ? add(u, HALF) : u;
  const at = (bits: number) =>
    orUndefined(() => evaluateAt(shifted, new Map(), { bits, budget: context.budget }));
  const rough = at(16);
  const value = rough && F.isZero(rough.im) ? at(Math.max(0, F.magnitude(rough.re)) + 32) : undefined;
  if (!value) return undefined;
  const nearest = F.nearestInteger(value.re);
  const side = signOfConstant(sub(shifted, integer(nearest)), context);
  if (!side) return undefined;
  const floor = side > 0 ? nearest : nearest - 1n;
  return integer(name === 'ceil' || (name === 'fix' && floor < 0n) ? floor + 1n : floor);
}
