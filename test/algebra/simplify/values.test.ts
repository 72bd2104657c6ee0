import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  COMBINE_TARGETS,
  combine,
  complexity,
  expandWithIdentities,
  REWRITE_TARGETS,
  rewrite,
} from '../../../engine/algebra/simplify/index.ts';
import { Search } from '../../../engine/algebra/simplify/search.ts';
import { agreeNumerically } from '../../../engine/evaluate/index.ts';
import { createContext, Flag } from '../../../engine/expr/index.ts';
import { toText } from '../../../engine/print/index.ts';
import { assume, read } from '../../support/formulas.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 80);
const FUNCTIONS =
  'sin cos tan cot sinh cosh tanh coth exp log sqrt abs sign conj gamma asin acos atan acot asinh acosh atanh acoth'.split(
    ' ',
  );

const formulas = fc.letrec((tie) => {
  const atom = fc.constantFrom(...'x y 2*x x+y x-1 1-x x/2 x*y x^2 i*x -x 2 3 1/2 pi/3 1+sqrt(2)'.split(' '));
  const inner = fc.oneof({ maxDepth: 3 }, atom, tie('call'), tie('call'), tie('operation'));
  return {
    call: fc.tuple(fc.constantFrom(...FUNCTIONS), fc.oneof(atom, atom, inner)).map(([f, u]) => `${f}(${u})`),
    operation: fc.oneof(
      fc.tuple(inner, fc.constantFrom('+', '-', '*', '/'), inner).map(([a, op, b]) => `(${a})${op}(${b})`),
      fc.tuple(inner, fc.constantFrom('2', '3', '1/2', '-1/2', '1/3', 'y')).map(([a, n]) => `(${a})^(${n})`),
    ),
  };
}).operation;

const contexts = fc
  .constantFrom([], [], ['x > 0'], ['x < 0', 'y > 0'], ['x < 9', 'y < 9'], ['x > 1', 'y < 0'])
  .map((conditions) => createContext({ assumptions: assume(...conditions) }));

function keepsValue(change, numRuns = RUNS) {
  const property = fc.property(formulas, contexts, (text, context) => {
    const e = read(text);
    fc.pre(!(e.flags & Flag.nonFinite));
    const changed = change(e, context);
    expect(agreeNumerically(e, changed, context), `${text} became ${toText(changed)}`).not.toBe('differ');
  });
  fc.assert(property, { seed: 2008, numRuns });
}

describe('at real and complex points that the assumptions allow', () => {
  // The search is called directly, since simplify's own check would hide an unsound move.
  test('the search keeps the value and never adds complexity', () => {
    keepsValue((e, context) => {
      const short = new Search(context, 100_000, Infinity).shorten(e);
      expect(complexity(short)).toBeLessThanOrEqual(complexity(e));
      return short;
    });
  });

  test('expand keeps the value', () => keepsValue(expandWithIdentities));

  test.each(REWRITE_TARGETS)('rewrite in %s keeps the value', (target) => {
    keepsValue((e, context) => rewrite(e, target, context), Math.ceil(RUNS / 3));
  });

  test.each(COMBINE_TARGETS)('combine for %s keeps the value', (target) => {
    keepsValue((e, context) => combine(e, target, context), Math.ceil(RUNS / 3));
  });
});
