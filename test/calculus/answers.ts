/** Runs one call of limit, taylor, symsum or their like, and compares its value with a known one. */
import { expect } from 'vitest';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { result } from '../matlab/run.ts';
import { context } from '../support/formulas.ts';
import { readSpecial } from '../support/special.ts';

export const DECLARATIONS = 'syms x y a b k m n f(x); syms p q positive; syms u real; one = sym(1);';

export function answer(call, options = {}) {
  return result(`${DECLARATIONS} r = ${call};`, options);
}

/** Equal as text, or as values where every symbol is positive. */
export function expectValue(call, wanted) {
  const found = answer(call);
  if (found === wanted || /Inf|NaN/.test(wanted)) return expect(found).toBe(wanted);
  const [a, b] = [found, wanted].map(readSpecial);
  expect(agreeNumerically(a, b, context, { domain: 'positive', points: 2 }), found).toBe('agree');
}

/** The rows of a table written one to a line, with ` => ` between its columns. */
export function table(text) {
  return text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' => '));
}
