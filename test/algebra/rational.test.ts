import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as A from '../../engine/algebra/index.ts';
import { isCanonical } from '../../engine/expr/canonical.ts';
import { createContext, equal, rational, released, substituteAll, symbol } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';
import { toText } from '../../engine/print/index.ts';

const context = createContext();
const functions = functionTable(CORE_FUNCTIONS);
const read = (text) => readFormula(text, { context, functions });
const [x, y] = [symbol('x'), symbol('y')];
/** Compares forms, whatever the order in which they print. */
const expectForm = (e, text) => expect(toText(released(e))).toBe(toText(read(text)));

test.each([
  ['(x/2 - y)^3', 'x^3/8 - 3*x^2*y/4 + 3*x*y^2/2 - y^3'],
  ['(x + 1/x)^2', 'x^2 + 2 + 1/x^2'],
  ['x*(sqrt(x + 1) + 1)^2', 'x^2 + 2*x + 2*x*sqrt(x + 1)'],
  ['(x + i)*(x - i)*(1 + 2*i)', 'x^2 + 2*i*x^2 + 1 + 2*i'],
  ['(1 + sqrt(2) + sqrt(3))^6', '1296 + 880*sqrt(2) + 720*sqrt(3) + 528*sqrt(6)'],
  ['(exp(x) - exp(-x))^2', 'exp(2*x) - 2 + exp(-2*x)'],
  ['sin(x*(x + 1))/(x + 1)^2', 'sin(x^2 + x)/(x + 1)^2'],
  ['(x + 0.5)^2', 'x^2 + x + 0.25'],
])('expand %s', (given, wanted) => expectForm(A.expand(read(given), context), wanted));

test.each([
  ['1/(x - 1) - 1/(x + 1)', '2/(x^2 - 1)'],
  ['(x - 1)/(sqrt(x) - 1)', 'sqrt(x) + 1'],
  ['(exp(2*x) - 1)/(exp(x) + 1)', 'exp(x) - 1'],
  ['(x^(n + 1) + x^n)/(x + 1)', 'x^n'],
  ['(4^x - 1)/(2^x - 1)', '2^x + 1'],
  ['(x^2 + 1)/(x + i)', 'x - i'],
  ['(x^2 - 6)/(x - sqrt(6)) - sqrt(6)', 'x'],
  ['1/(sqrt(3) + sqrt(2))', 'sqrt(3) - sqrt(2)'],
  ['1/(2^(1/3) - 1)', '2^(2/3) + 2^(1/3) + 1'],
  ['1/sqrt(1 - x^2) + x^2/(1 - x^2)^(3/2)', '1/(1 - x^2)^(3/2)'],
  ['(exp(x + y)*x + exp(x + y))/(x + 1)', 'exp(x + y)'],
  ['(x^2 - 0.25)/(x - 0.5)', 'x + 0.5'],
  ['sqrt(x^2)/x', 'sqrt(x^2)/x'],
  ['1/(sqrt(x^2) + x)', '1/(sqrt(x^2) + x)'],
  ['x + Inf', 'x + Inf'],
])('normal %s', (given, wanted) => expectForm(A.normal(read(given), context), wanted));

test.each([
  ['6*x + 9', '3*(2*x + 3)'],
  ['y^2 - x^2', '-(x - y)*(x + y)'],
  ['(x^2 - 1)^50/(x + 1)^49', '(x - 1)^50*(x + 1)'],
  ['sin(x)^2 - 4', '(sin(x) - 2)*(sin(x) + 2)'],
  ['x^2 - 2*sqrt(2)*x + 2', '(x - 2^(1/2))^2'],
  ['x^2 - 2*sqrt(a + 1)*x + a + 1', '(x - (a + 1)^(1/2))^2'],
  ['-360/7', '-(2^3*3^2*5)/7'],
])('factor %s', (given, wanted) => expect(toText(A.factor(read(given), context))).toBe(wanted));

test('factoring with adjoined numbers', () => {
  expectForm(
    A.factor(read('x^4 + 1'), context, { adjoin: [read('sqrt(2)')] }),
    '(x^2 - sqrt(2)*x + 1)*(x^2 + sqrt(2)*x + 1)',
  );
  expect(
    A.factorList(read('x^4 + y^4'), context, { adjoin: [read('sqrt(2)'), read('i')] }).factors,
  ).toHaveLength(4);
});

test.each([
  ['(x^3 + 2)/(x*(x + 1)^2)', '1 + 2/x - 4/(x + 1) - 1/(x + 1)^2'],
  ['1/((x + a)*(x + b)^2)', '1/((a - b)^2*(x + a)) - 1/((a - b)^2*(x + b)) + 1/((a - b)*(x + b)^2)'],
  ['1/(x*(x^2 + 1)^2)', '1/x - x/(x^2 + 1) - x/(x^2 + 1)^2'],
  ['2*i/((x - i)*(x + i))', '1/(x - i) - 1/(x + i)'],
  ['exp(-x)/(x^2 + x)', 'exp(-x)/x - exp(-x)/(x + 1)'],
])('partial fractions of %s', (given, wanted) =>
  expectForm(A.partialFractionForm(read(given), x, context), wanted),
);

test('partial fractions as data', () => {
  const { parts } = A.partialFractions(read('(3*x + 1)/(x^2 + 4)^2'), x, context);
  expect(
    parts.map((part) => [part.power, part.numeratorCoefficients.map((e) => toText(e)), toText(part.factor)]),
  ).toEqual([[2, ['1', '3'], 'x^2 + 4']]);
  expect(A.partialFractions(read('sin(x)/x'), x, context)).toBeUndefined();
});

test('coefficients in a variable or a kernel', () => {
  const coefficients = (text, kernel) =>
    A.polynomialCoefficients(read(text), read(kernel), context)?.map((e) => toText(e));
  expect(coefficients('(a*x + 1)^2 - 2*a*x', 'x')).toEqual(['1', '0', 'a^2']);
  expect(coefficients('exp(2*x) + 3', 'exp(x)')).toEqual(['3', '0', '1']);
  expect(coefficients('x^2*(a/(a + 1) + 1/(a + 1) - 1) + x', 'x')).toEqual(['0', '1']);
  expect(coefficients('x + sin(x)', 'x')).toBeUndefined();
  expect(coefficients('x + 1/x', 'x')).toBeUndefined();
});

test('divisors, resultants and discriminants', () => {
  expectForm(A.polynomialGcd([read('x^2 - 2'), read('x^2 - sqrt(2)*x')], context), 'x - sqrt(2)');
  expectForm(A.polynomialLcm([read('2*x + 2'), read('1 - x^2')], context), '2*x^2 - 2');
  expectForm(A.resultant(read('x^2/2 + y'), read('x/3 - 1'), x, context), '1/2 + y/9');
  expectForm(A.discriminant(read('a*x^2/2 + b*x + c'), x, context), 'b^2 - 2*a*c');
});

describe('every rearrangement keeps the value', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      fc.constantFrom('x', 'y', 'y', '2', '3/5', 'i', 'sqrt(x)', 'x^(1/3)'),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-', '+', '*', '/'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})^2`),
    ),
  }));
  // At this point every root is rational, so the constructors alone give an exact complex number.
  const point = [
    [x, rational(729, 64)],
    [y, rational(-17, 13)],
  ];
  const valueAt = (e) => substituteAll(released(e), point);
  test.each([
    ['expand', (e) => A.expand(e, context, { denominators: true })],
    ['normal', (e) => A.normal(e, context)],
    ['factor', (e) => A.factor(e, context)],
    ['collect', (e) => A.collect(e, [y], context)],
    ['horner', (e) => A.horner(e, y, context)],
    ['partial fractions', (e) => A.partialFractionForm(e, y, context)],
  ])('%s', (_, change) => {
    fc.assert(
      fc.property(formula, (text) => {
        const e = read(text);
        fc.pre(!/Inf|NaN/.test(toText(valueAt(e))) && e.size < 40);
        const changed = change(e);
        return isCanonical(released(changed)) && equal(valueAt(changed), valueAt(e));
      }),
      { seed: 2008, numRuns: 60 },
    );
  });
});

test('a collected sum prints in descending powers', () => {
  expect(toText(A.collect(read('(x + k)^2 + k*x^2 - 4*x'), [x], context))).toBe(
    'x^2*(k + 1) + x*(2*k - 4) + k^2',
  );
});
