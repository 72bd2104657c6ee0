/** Runs a transform in a session, and compares its value with a known one. */
import { expect } from 'vitest';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { symbol } from '../../engine/expr/index.ts';
import { result } from '../matlab/run.ts';
import { context } from '../support/formulas.ts';
import { readSpecial } from '../support/special.ts';

export function answer(call) {
  return result(`syms t s x w n z p y(t); syms a b positive; r = ${call};`);
}

/** A formula with impulses must match as text, since they have no value to compare. */
export function expectPair(call, wanted, options = {}) {
  const found = answer(call);
  if (found === wanted || /dirac|laplace|fourier|ztrans/.test(wanted + found))
    return expect(found).toBe(wanted);
  const settings = { domain: 'positive', points: 6, naturals: [symbol('n')], ...options };
  expect(agreeNumerically(readSpecial(found), readSpecial(wanted), context, settings), found).toBe('agree');
}
