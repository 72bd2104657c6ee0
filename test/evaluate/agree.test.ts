import { expect, test } from 'vitest';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { createContext, symbol } from '../../engine/expr/index.ts';
import { differentiate } from '../../engine/functions/index.ts';
import { assume, context } from '../support/formulas.ts';
import { readSpecial as read } from '../support/special.ts';

const compare = (a, b, conditions = [], options = {}) =>
  agreeNumerically(read(a), read(b), createContext({ assumptions: assume(...conditions) }), options);

test.each([
  ['sin(x + y)', 'sin(x)*cos(y) + cos(x)*sin(y)'],
  ['cosh(40*x)^2 - sinh(40*x)^2', '1'],
  ['tan(x)*cos(x) - sin(x)', '0'],
  ['(x + 10^30)^2 - 10^60', 'x^2 + 2*10^30*x'],
  ['gamma(x + 1)', 'x*gamma(x)'],
  ['sqrt(3 + 2*sqrt(2))', '1 + sqrt(2)'],
  ['(f(x) + 1)^2', 'f(x)^2 + 2*f(x) + 1'],
  ['x/3', '0.33333333333333333333333333333333*x'],
  ['[x, sin(2*x)]', '[x, 2*sin(x)*cos(x)]'],
])('%s agrees with %s', (a, b) => {
  expect(compare(a, b)).toBe('agree');
});

test.each([
  ['sqrt(x^2)', 'x'],
  ['sqrt(x^2)', 'abs(x)'],
  ['log(x*y)', 'log(x) + log(y)'],
  ['sqrt(x - 1)*sqrt(x + 1)', 'sqrt(x^2 - 1)'],
  ['asin(sin(x))', 'x'],
  ['log(exp(x))', 'x'],
  ['x + 1/10^25', 'x'],
  ['exp(-200 - x^2)', '0'],
  ['cosh(40*x)^2 - sinh(40*x)^2', '2'],
  ['f(x)', 'g(x)'],
  ['conj(f(x))', 'f(conj(x))'],
  ['x/3', '0.3333*x'],
])('%s differs from %s', (a, b) => {
  expect(compare(a, b)).toBe('differ');
});

test.each([
  ['sqrt(x^2)', 'x', ['x > 0']],
  ['abs(x - 7)', 'x - 7', ['x > 7']],
  ['abs(x)', '-x', ['x < -20']],
  ['asin(sin(x))', 'x', ['x > -1', 'x < 1']],
  ['abs(a - b)', 'a - b', ['a > b']],
  ['cos(n*pi)', '(-1)^n', ["in(n, 'integer')"]],
])('%s agrees with %s only when %s', (a, b, conditions) => {
  expect([compare(a, b, conditions), compare(a, b)]).toEqual(['agree', 'differ']);
});

test('the options narrow the points', () => {
  expect(compare('sqrt(x^2)', 'abs(x)', [], { domain: 'real' })).toBe('agree');
  expect(compare('sqrt(x^2)', 'x', [], { domain: 'real' })).toBe('differ');
  expect(compare('log(x*y)', 'log(x) + log(y)', [], { domain: 'positive' })).toBe('agree');
  expect(compare('sin(n*pi)', '0', [], { naturals: [symbol('n')] })).toBe('agree');
  expect(compare('abs(x)', '-x', [], { where: [read('x < 0')] })).toBe('agree');
});

test('an abstract function has derivatives that fit it', () => {
  const slope = differentiate(read('f(x, 2*x)'), symbol('x'), context);
  const quotient = read('(f(x + 1/10^16, 2*x + 2/10^16) - f(x - 1/10^16, 2*x - 2/10^16))*0.5e16');
  expect(agreeNumerically(slope, quotient, context)).toBe('agree');
  expect(agreeNumerically(slope, read('f(x, 2*x)'), context)).toBe('differ');
});

test('without values the outcome is unknown', () => {
  expect(compare('1/(sin(x)^2 + cos(x)^2 - 1)', '1')).toBe('unknown');
  expect(compare('x', '2*x', [], { where: [read('x^2 < -100')] })).toBe('unknown');
});
