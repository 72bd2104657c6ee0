/** Judges an antiderivative by the slope of its values, which owes nothing to the engine's differentiation. */
import { expect } from 'vitest';
import { integrate } from '../../engine/calculus/integrate/index.ts';
import { evaluateAt } from '../../engine/evaluate/index.ts';
import { symbol } from '../../engine/expr/index.ts';
import * as Z from '../../engine/number/bigcomplex.ts';
import { toText } from '../../engine/print/index.ts';
import { context } from '../support/formulas.ts';
import { readSpecial } from '../support/special.ts';

export const x = symbol('x');
const PARAMETERS = { a: 0.75, b: -1.375, n: 0.4375 };
const STEP = 2 ** -30;

function preciseValue(e, at) {
  const bindings = Object.entries({ ...PARAMETERS, x: at }).map(([name, value]) => [
    name,
    Z.fromNumber(value),
  ]);
  return evaluateAt(e, new Map(bindings), { bits: 72, budget: context.budget });
}

export function valueAt(e, at) {
  return Z.toComplex(preciseValue(e, at));
}

export function antiderivative(text) {
  const found = integrate(readSpecial(text), x, context);
  expect(found, `an antiderivative of ${text}`).toBeDefined();
  return found;
}

/** At points on both sides of zero, whether the integrand is real there or not. */
export function expectSlope(found, f, points = [-2.3125, -0.40625, 0.59375, 3.8125]) {
  for (const at of points) {
    const wanted = valueAt(f, at);
    const rise = Z.toComplex(Z.subtract(preciseValue(found, at + STEP), preciseValue(found, at - STEP), 72));
    const error = Math.hypot(rise.re / (2 * STEP) - wanted.re, rise.im / (2 * STEP) - wanted.im);
    expect(error / (1 + Math.hypot(wanted.re, wanted.im)), `${toText(found)} at ${at}`).toBeLessThan(1e-8);
  }
}
