import { describe, expect, test } from 'vitest';
import {
  complexity,
  denest,
  holdsAlways,
  productsToSums,
  rationalizeDenominator,
  simplify,
  toRealForm,
} from '../../../engine/algebra/simplify/index.ts';
import { createContext } from '../../../engine/expr/index.ts';
import { Budget } from '../../../engine/number/budget.ts';
import { toText } from '../../../engine/print/index.ts';
import { assume, context, read } from '../../support/formulas.ts';

const under = (conditions) => createContext({ assumptions: assume(...conditions) });

function becomes(cases) {
  test.each(cases)('%s is %s', (text, expected, ...conditions) => {
    expect(toText(simplify(read(text), under(conditions)))).toBe(toText(read(expected)));
  });
}

describe('rational functions', () =>
  becomes([
    ['a^3/((a - b)*(a - c)) + b^3/((b - a)*(b - c)) + c^3/((c - a)*(c - b))', 'a + b + c'],
    ['1/(x - 1) - 1/(x + 1) - 2/(x^2 + 1) - 4/(x^4 + 1)', '8/(x^8 - 1)'],
    ['(a + b + c)^3 - a^3 - b^3 - c^3', '3*(a + b)*(a + c)*(b + c)'],
    ['a*c + a*d + b*c + b*d + 1', '(a + b)*(c + d) + 1'],
    ['(x^100 - 1)/(x - 1)', '(x^100 - 1)/(x - 1)'],
  ]));

describe('circular and hyperbolic functions', () =>
  becomes([
    ['(1 + sin(x) - cos(x))/(1 + sin(x) + cos(x))', 'tan(x/2)'],
    ['(sin(x) + sin(2*x) + sin(3*x))/(cos(x) + cos(2*x) + cos(3*x))', 'tan(2*x)'],
    ['(tanh(x) + tanh(y))/(1 + tanh(x)*tanh(y))', 'tanh(x + y)'],
    ['cos(x)^2 + cos(x + 2*pi/3)^2 + cos(x - 2*pi/3)^2', '3/2'],
    ['sin(100*x)*cos(x) + cos(100*x)*sin(x)', 'sin(101*x)'],
    ['(exp(2*x) - 1)/(exp(2*x) + 1)', 'tanh(x)'],
    ['(p*cos(a) + q*cos(a + b))^2 + (p*sin(a) + q*sin(a + b))^2', 'p^2 + q^2 + 2*p*q*cos(b)'],
    ['p*cos(a)*cos(b) + q*cos(a)*cos(b)*cos(c) - q*cos(a)*sin(b)*sin(c)', 'cos(a)*(p*cos(b) + q*cos(b + c))'],
    [
      'p*q*cos(2*b) + (p^2 - q^2)*sin(b)*cos(b) + (p*sin(b) + q*cos(b))*r',
      '(p*sin(b) + q*cos(b))*(r + p*cos(b) - q*sin(b))',
    ],
    ['(sin(x + 2*y) - sin(x))/2', 'cos(x + y)*sin(y)'],
    ['a + cosh(2*x + 2*y)/2 + 1/2', 'a + cosh(x + y)^2'],
    ['(1 + tan(x))/(1 - tan(x))', 'tan(x + pi/4)'],
    ['sqrt(2 - 2*cos(t))', '2*sin(t/2)', 't > 0', 't < 3'],
  ]));

describe('constants', () =>
  becomes([
    ['cos(pi/7) - cos(2*pi/7) + cos(3*pi/7)', '1/2'],
    ['4*atan(1/5) - atan(1/239)', 'pi/4'],
    ['asin(sin(3))', 'pi - 3'],
    ['(2 + 11*i)^(1/3) + (2 - 11*i)^(1/3)', '4'],
    ['sqrt(12 + 2*sqrt(6) + 2*sqrt(14) + 2*sqrt(21))', 'sqrt(2) + sqrt(3) + sqrt(7)'],
    ['sqrt(3 + sqrt(2) + 2*sqrt(2 + sqrt(2)))', '1 + sqrt(2 + sqrt(2))'],
    ['log(sqrt(2) + 1) + log(sqrt(2) - 1)', '0'],
    ['cos(pi/10^100) + sin(pi/7)^2 + cos(pi/7)^2', 'cos(pi/10^100) + 1'],
  ]));

describe('powers, logarithms and gamma functions', () =>
  becomes([
    ['6^x/(2^x*3^(x - 1))', '3'],
    ['log(x^2 - 1) - log(x - 1)', 'log(x + 1)', 'x > 1'],
    ['sqrt(x + 2*sqrt(x - 1))', 'sqrt(x - 1) + 1', 'x > 1'],
    ['abs(x^2 + x + 1)', 'x^2 + x + 1', 'x < 5'],
    ['factorial(n + 1) - n*factorial(n)', 'factorial(n)'],
    ['gamma(1 + x)*gamma(1 - x)*sin(pi*x)', 'pi*x'],
  ]));

describe('conditions', () =>
  becomes([
    ['5*x + 1 < 2*x + 7', 'x < 2'],
    ['exp(x)*(x - 2) == 0', 'x == 2'],
    ['x > 3 and x > 1', 'x > 3'],
    ['piecewise(x < 0, abs(x) + x, x >= 0, abs(x) - x)', '0', 'x < 5'],
  ]));

test.each(['sqrt(x^2)', 'log(exp(x))', 'asin(sin(x))', 'sqrt(x)*sqrt(y)', 'log(x) + log(y)', 'sqrt(exp(x))'])(
  '%s stays as it is for complex x and y',
  (text) => expect(toText(simplify(read(text), context))).toBe(toText(read(text))),
);

test('a search that runs out of work keeps what it has found', () => {
  const e = read('(w + x + y + z + 1)^400 + 1/(x + y)^300 + log(sin(x)^2 + cos(x)^2 + 1)');
  const short = simplify(e, createContext({ budget: new Budget() }), { effort: 0.05 });
  expect(complexity(short)).toBeLessThan(complexity(e));
  expect(toText(short)).toContain('log(2)');
});

test.each([
  ['x^2 + y^2 >= x*y', true],
  ['x^4 - x + 1 > 0', true],
  ['abs(x) >= x', true],
  ['x > 1 or x < 2', true],
  ['x^2 + 1 < 2*x', false],
  ['x^4 - 3*x + 1 > 0', undefined],
  ['x^2 > 0', undefined],
])('for real x and y, %s is %s', (text, verdict) => {
  expect(holdsAlways(read(text), under(['x < 100', 'y < 100']))).toBe(verdict);
});

test.each([
  [productsToSums, 'sin(x)^3', '3*sin(x)/4 - sin(3*x)/4'],
  [toRealForm, 'exp((1 + 2*i)*t) + exp((1 - 2*i)*t)', '2*exp(t)*cos(2*t)'],
  [denest, '(26 + 15*sqrt(3))^(1/3)', '2 + sqrt(3)'],
  [rationalizeDenominator, '1/(sqrt(x) + 1)', '(sqrt(x) - 1)/(x - 1)'],
])('transformation %#', (change, text, expected) => {
  expect(toText(change(read(text), context))).toBe(toText(read(expected)));
});
