import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expand } from '../../engine/algebra/index.ts';
import { polynomialRoots, root } from '../../engine/algebra/roots/index.ts';
import { agreeNumerically, toComplex, vpa } from '../../engine/evaluate/index.ts';
import { createContext, substitute, symbol, ZERO } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, differentiate, functionTable } from '../../engine/functions/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';
import { rootsInDoubles } from '../../engine/poly/aberth.ts';
import { toText } from '../../engine/print/index.ts';

const context = createContext();
const functions = functionTable([...CORE_FUNCTIONS, root.fn]);
const read = (text) => readFormula(text, { context, functions });
const x = symbol('x');
const listed = (e, options) =>
  polynomialRoots(e, x, context, options).map(({ value, multiplicity }) => [toText(value), multiplicity]);

test.each([
  ['x^3 + b*x^2 - 5', 3],
  ['x^3 - 7*x + 5', 3],
  ['x^4 + a*x + 3', 4],
  ['x^4 - x^3 + 2*x + 5', 4],
  ['x^9 + 5*a', 9],
  ['(x^2 + x)^3 + x^2 + x - 1', 6],
  ['x^6 + x^5 - 3*x^3 + x + 1', 6],
  ['(x^3 + 6*x - 5)^2 - 2*(3*x^2 + 2)^2', 6],
  ['x^6 + x^5 + x^4 + x^3 + x^2 + x + 1', 6],
])('%s is solved in closed form', (text, degree) => {
  const e = expand(read(text), context);
  const roots = polynomialRoots(e, x, context).map(({ value }) => value);
  expect(new Set(roots.map((value) => toText(value))).size).toBe(degree);
  for (const value of roots) {
    expect(toText(value)).not.toContain('root');
    expect(agreeNumerically(substitute(e, x, value), ZERO, context)).toBe('agree');
  }
});

test('planted roots come back with their multiplicities', () => {
  const planted = fc.uniqueArray(
    fc.tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: 1, max: 3 })),
    {
      selector: ([value]) => value,
      minLength: 1,
      maxLength: 5,
    },
  );
  fc.assert(
    fc.property(planted, (roots) => {
      const e = expand(read(roots.map(([value, count]) => `(x - (${value}))^${count}`).join('*')), context);
      expect(listed(e)).toEqual(
        roots.toSorted(([a], [b]) => a - b).map(([value, count]) => [`${value}`, count]),
      );
    }),
    { seed: 4, numRuns: 30 },
  );
});

test('disguised zeros lower the degree and join roots', () => {
  expect(listed(read('(sin(t)^2 + cos(t)^2 - 1)*x^2 + x - 3'))).toEqual([['3', 1]]);
  expect(listed(read('x^2 - 2*sin(t)*x + 1 - cos(t)^2'))).toEqual([['sin(t)', 2]]);
});

test('beyond the highest degree allowed, roots are indexed', () => {
  expect(listed(read('x^3 + x + 3'), { maxDegree: 2 })[0]).toEqual(['root(z^3 + z + 3, z, 1)', 1]);
  expect(polynomialRoots(read('sin(x)'), x, context)).toBeUndefined();
});

test('an indexed root has digits and a derivative', () => {
  expect(toText(vpa(read('root(z^3 - z - 1, z, 3)'), 30, context))).toBe('1.32471795724474602596090885448');
  expect(toComplex(read('root(z^4 + 5*z^2 + 4, z, 2)'), context)).toEqual({ re: 0, im: -1 });
  const slope = differentiate(read('root(z^5 + z - x, z, 5)'), x, context);
  expect(toComplex(substitute(slope, x, read('2')), context).re).toBeCloseTo(1 / 6, 14);
});

test('repeated and widely spread roots are right to the last place', () => {
  const roots = (...coefficients) =>
    rootsInDoubles(
      coefficients.map((re) => ({ re, im: 0 })),
      context.budget,
    );
  expect(roots(1, -4, 6, -4, 1)).toEqual(Array(4).fill({ re: 1, im: 0 }));
  expect(roots(1, -(2 ** 600), 1).map(({ re }) => re)).toEqual([2 ** -600, 2 ** 600]);
});
