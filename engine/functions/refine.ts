/** Applies what the assumptions allow: abs(x) becomes x for positive x, and (x^2)^(1/2) becomes abs(x) for real x. */
import {
  type Assumptions,
  add,
  call,
  children,
  type Expr,
  equal,
  Flag,
  HALF,
  isCall,
  isInteger,
  isNonnegative,
  isPositive,
  isReal,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  ONE,
  type Power,
  pow,
  product,
  transform,
  ZERO,
} from '../expr/index.ts';
import { abs } from './complex.ts';
import { exp } from './exponential.ts';

export function refine(e: Expr, assumptions: Assumptions): Expr {
  if (assumptions.conditions.length === 0 || !(e.flags & Flag.symbol)) return e;
  return transform(e, (node) => refineNode(node, assumptions));
}

/** Refines the top of an expression whose parts are refined already. */
export function refineNode(e: Expr, assumptions: Assumptions): Expr {
  if (assumptions.conditions.length === 0 || !(e.flags & Flag.symbol)) return e;
  if (e.kind === 'power') return refinePower(e, assumptions) ?? e;
  const value = e.kind === 'call' ? e.fn.exact?.(e.args, assumptions) : undefined;
  return value ?? e;
}

function refinePower({ base, exponent }: Power, assumptions: Assumptions): Expr | undefined {
  const raised = (e: Expr, to: Expr) => refineNode(pow(e, to), assumptions);
  const isEven = (e: Expr) => isInteger(mul(HALF, e), assumptions);
  if (isZero(base)) return isPositive(exponent, assumptions) ? ZERO : undefined;
  if (equal(base, MINUS_ONE))
    return isEven(exponent) ? ONE : isEven(add(exponent, ONE)) ? MINUS_ONE : undefined;
  if (isCall(base, 'abs') && isEven(exponent) && isReal(base.args[0], assumptions))
    return pow(base.args[0], exponent);
  if (isWholeNumber(exponent)) return undefined;
  if (isCall(base, 'exp'))
    return isReal(base.args[0], assumptions) ? exp(mul(base.args[0], exponent)) : undefined;
  if (base.kind === 'power') {
    const joined = mul(base.exponent, exponent);
    const isPlain = isNonnegative(base.base, assumptions) && isReal(base.exponent, assumptions);
    if (isPlain || isInteger(exponent, assumptions)) return raised(base.base, joined);
    if (isEven(base.exponent) && isReal(base.base, assumptions))
      return raised(call(abs.fn, [base.base], assumptions), joined);
  }
  if (base.kind !== 'product' || exponent.kind !== 'rational') return undefined;
  // A nonnegative power leaves the root if it comes out whole.
  const outside = base.factors.filter(
    (f) => f.kind === 'power' && isWholeNumber(mul(f.exponent, exponent)) && isNonnegative(f, assumptions),
  );
  if (outside.length === 0) return undefined;
  const inside = product(children(base).filter((factor) => !outside.includes(factor)));
  return product([...outside, inside].map((factor) => raised(factor, exponent)));
}
