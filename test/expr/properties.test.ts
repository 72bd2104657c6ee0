import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointFunction } from '../../engine/evaluate/index.ts';
import { boundsOf, isInteger, isNonzero, isReal, signOf, symbol } from '../../engine/expr/index.ts';
import * as C from '../../engine/number/complex.ts';
import { assume, context, expressions, read, SEEDED } from '../support/formulas.ts';

test.each([
  ['3*x - 1', ['x > 1/3'], 1],
  ['3*x - 1', ['x >= 1/3'], undefined],
  ['b - a', ['a > b'], -1],
  ['x^2 + 1', ['x in R_'], 1],
  ['x^2 + 1', [], undefined],
  ['x^2', ['x in R_', 'x <> 0'], 1],
  ['log(x)', ['x > 0', 'x < 1'], -1],
  ['n - 1/2', ['n in Z_', 'n > 0'], 1],
  ['exp(-900)', [], 1],
  ['pi - 355/113', [], -1],
  ['cos(2) + tan(3)', [], -1],
])('the sign of %s given %j is %s', (text, conditions, sign) =>
  expect(signOf(read(text), assume(...conditions))).toBe(sign),
);

test('what is not known is not claimed', () => {
  const facts = assume('x in R_', 'n in Z_');
  expect(['sqrt(x)', 'log(x)', 'asin(x)', 'y'].map((text) => isReal(read(text), facts))).not.toContain(true);
  expect(['n/2', '2^n', 'x'].map((text) => isInteger(read(text), facts))).not.toContain(true);
  expect(isInteger(read('3*n^2 + floor(x)'), facts)).toBe(true);
  expect([isNonzero(read('i*exp(y)'), facts), isNonzero(read('x*exp(y)'), facts)]).toEqual([true, false]);
});

test('bounds hold the value at points that meet the assumptions', () => {
  const facts = assume('x > 0', 'y >= -2', 'y <= 1/3', 'a < -1');
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  let bounded = 0;
  const property = fc.property(
    expressions,
    within(0.01, 5),
    within(-2, 0.33),
    within(-6, -1.01),
    (e, ...point) => {
      const bounds = boundsOf(e, facts);
      const { re, im } = pointFunction(e, ['x', 'y', 'a'].map(symbol), context)(...point.map((x) => C.of(x)));
      if (!bounds || !Number.isFinite(re + im)) return;
      bounded++;
      const slack = 1e-9 * (1 + Math.abs(re));
      expect(Math.abs(im) <= slack && re >= bounds.low - slack && re <= bounds.high + slack).toBe(true);
    },
  );
  fc.assert(property, SEEDED);
  expect(bounded).toBeGreaterThan(SEEDED.numRuns / 3);
});
