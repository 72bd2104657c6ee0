/** Variable-precision arithmetic: the constant parts of an expression become floats with every digit right. */
import {
  add,
  type Context,
  children,
  type Expr,
  Flag,
  float,
  I,
  INFINITY,
  isCall,
  isConstant,
  isNegative,
  isNumber,
  isWholeNumber,
  MINUS_INFINITY,
  mapChildren,
  memoized,
  mul,
  NO_ASSUMPTIONS,
  product,
  sum,
  toFloat,
  toRational,
  transform,
  walk,
} from '../expr/index.ts';
import { isCondition } from '../functions/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { checkLimit } from '../number/limits.ts';
import type { BigComplex, BigFloat } from '../number/types.ts';
import { NoValue } from './meaning.ts';
import { evaluateAt } from './precise.ts';

export function fromBigComplex(z: BigComplex, digits: number): Expr {
  const part = (x: BigFloat) => float(F.toDecimal(x, digits), digits);
  if (Z.isReal(z)) return part(z.re);
  return F.isZero(z.re) ? mul(part(z.im), I) : add(part(z.re), mul(part(z.im), I));
}

/** Undefined if the constant has no numeric value, as f(1) and Inf*i have none. */
function constantToFloat(e: Expr, digits: number, { budget }: Context): Expr | undefined {
  try {
    const value = evaluateAt(e, new Map(), { bits: F.bitsForDigits(digits) + 4, budget });
    if (value) return fromBigComplex(value, digits);
    // If a part is infinite the whole need not be, as with atan. The caller then works on the parts.
    const hasFiniteParts = () =>
      children(e).every(
        (part) =>
          part.size === 1 || isCall(part, 'list') || evaluateAt(part, new Map(), { bits: 16, budget }),
      );
    const isFunction = e.kind === 'power' || (e.kind === 'call' && !e.fn.binds);
    return e.flags & Flag.nonFinite || (isFunction && !hasFiniteParts()) ? undefined : valueAtPole(e);
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}

/** The exact rules know which way a function goes at its pole. */
function valueAtPole(e: Expr): Expr {
  const exact = transform(e, (node) =>
    node.kind === 'float' && Math.abs(node.value.e) < 400 ? toRational(node) : undefined,
  );
  if (exact.flags & Flag.nonFinite) return exact;
  return isNegative(e, NO_ASSUMPTIONS) ? MINUS_INFINITY : INFINITY;
}

function isNumeric(e: Expr): boolean {
  return !isCondition(e) && isConstant(e);
}

/** Exponents, orders and indices are part of a formula's shape, and stay exact. */
function staysExact(parent: Expr, child: Expr, index: number): boolean {
  if (parent.kind === 'power') return index === 1 && child.kind === 'rational';
  if (parent.kind !== 'call' || !isWholeNumber(child)) return false;
  return Boolean(parent.fn.numeric ?? parent.fn.binds ?? parent.fn.isAbstract ?? parent.fn.derivativeOf);
}

export function vpa(e: Expr, digits: number, context: Context): Expr {
  checkLimit('precisionDigits', digits);
  return memoized<Expr>((node, recurse) => {
    context.budget.tick();
    if (isNumber(node)) return toFloat(node, digits);
    const value = isNumeric(node) && constantToFloat(node, digits, context);
    if (value) return value;
    const own =
      node.kind === 'call' &&
      node.fn.inFloats?.(
        node.args,
        (part, guardDigits = 0) => vpa(part, digits + guardDigits, context),
        context,
      );
    if (own) return own;
    if (node.kind === 'sum' || node.kind === 'product') {
      // The constants are taken together, since they may cancel.
      const join = node.kind === 'sum' ? sum : product;
      const constants = children(node).filter((child) => isNumeric(child) && !(child.flags & Flag.nonFinite));
      const rest = children(node).filter((child) => !constants.includes(child));
      if (constants.length > 1 && rest.length > 0) return join([join(constants), ...rest].map(recurse));
    }
    return mapChildren(node, (child, index) => (staysExact(node, child, index) ? child : recurse(child)));
  })(e);
}

/** The digits of the floats in e, in no order. */
export function digitsOfFloats(e: Expr): number[] {
  const digits = new Set<number>();
  walk(e, (node) => {
    if (node.kind === 'float') digits.add(node.digits);
    return (node.flags & Flag.float) !== 0;
  });
  return [...digits];
}

/** Evaluates the calls and powers of constants that have a float among them, such as sin(0.5). */
export function settle(e: Expr, context: Context): Expr {
  if (!(e.flags & Flag.pendingFloat)) return e;
  return memoized<Expr>((node, recurse) => {
    if (!(node.flags & Flag.pendingFloat)) return node;
    const evaluated = (part: Expr) =>
      part.flags & Flag.pendingFloat && isNumeric(part)
        ? constantToFloat(part, Math.max(...digitsOfFloats(part)), context)
        : undefined;
    return evaluated(node) ?? mapChildren(node, recurse);
  })(e);
}
