/** The numeric value of an integral, to a tolerance. */

import { integrateInDoubles, orUndefined, type Tolerances, vpa } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  type Expr,
  float,
  freeSymbols,
  I,
  isCall,
  mul,
  some,
  ZERO,
} from '../../expr/index.ts';
import { integral } from '../integrate/index.ts';
import { callsIn } from '../integrate/shapes.ts';
import { integrateBetween } from './definite.ts';
import { type Integral, isBounded } from './problem.ts';

const DOUBLE_DIGITS = 15;
const MULTIPLE_DIGITS = 9;
const SPARE_DIGITS = 2;

/**
 * The value to a relative tolerance, or else to the context's digits (nine for a multiple integral).
 * Undefined if it holds a free symbol or no
 * value can be trusted. An integral that quadrature cannot settle, such as one that oscillates for ever, may
 * still have a closed form.
 */
export function numericIntegral(given: Integral, tolerances: Tolerances, context: Context): Expr | undefined {
  const { f, x, from, to } = given;
  const whole = integral(f, x, from, to);
  if (freeSymbols(whole).length > 0) return undefined;
  const { relative } = tolerances;
  const isMultiple = some(f, (node) => isCall(node, 'int'));
  const usual = isMultiple ? Math.min(MULTIPLE_DIGITS, context.digits) : context.digits;
  const digits = relative ? Math.max(1, Math.ceil(-Math.log10(relative))) + SPARE_DIGITS : usual;
  const share = { fraction: 0.6 };
  const precisely = (e: Expr) => {
    const value = context.budget.attempt(share, () => orUndefined(() => vpa(e, digits, context)));
    return value && !some(value, (node) => isCall(node, 'int')) ? value : undefined;
  };
  const quickly = () => {
    const estimate = context.budget.attempt(share, () =>
      integrateInDoubles(f, x, [from, to], context, tolerances),
    );
    return (
      estimate &&
      add(
        float(String(estimate.value.re), digits),
        estimate.value.im ? mul(I, float(String(estimate.value.im), digits)) : ZERO,
      )
    );
  };
  const exactly = () => {
    const value = integrateBetween(f, x, from, to, context);
    return value && precisely(value);
  };
  const swings = !isBounded(given) && callsIn(f, x, ['sin', 'cos', 'besselj']).length > 0;
  return (
    (digits < DOUBLE_DIGITS ? quickly() : undefined) ??
    (swings ? (exactly() ?? precisely(whole)) : (precisely(whole) ?? exactly()))
  );
}
