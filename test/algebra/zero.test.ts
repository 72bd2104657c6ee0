import { expect, test } from 'vitest';
import { zeroTest } from '../../engine/algebra/zero.ts';
import { createContext } from '../../engine/expr/index.ts';
import { assume, read } from '../support/formulas.ts';

const verdict = (text, ...conditions) =>
  zeroTest(read(text), createContext({ assumptions: assume(...conditions) }));

test.each([
  ['(x + 1)^2 - x^2 - 2*x - 1'],
  ['1/(sqrt(3) - sqrt(2)) - sqrt(3) - sqrt(2)'],
  ['sin(3*x) - 3*sin(x) + 4*sin(x)^3'],
  ['tanh(x) - (exp(2*x) - 1)/(exp(2*x) + 1)'],
  ['gamma(x + 2) - x*(x + 1)*gamma(x)'],
  ['log(6) - log(2) - log(3)'],
  ['sqrt(7 + 4*sqrt(3)) - 2 - sqrt(3)'],
  ['atan(1/2) + atan(1/3) - pi/4'],
  ['f(x)*cos(x)^2 + f(x)*sin(x)^2 - f(x)'],
  ['sqrt(x^2) - x', 'x > 0'],
  ['log(x*y) - log(x) - log(y)', 'x > 0'],
  ['abs(x - 10) + x - 10', 'x < 10'],
])('%s is zero', (...problem) => expect(verdict(...problem)).toBe('zero'));

test.each([
  ['x - y'],
  ['sqrt(x^2) - x'],
  ['log(exp(x)) - x'],
  ['sqrt(exp(x)) - exp(x/2)'],
  ['(x^y)^(1/3) - x^(y/3)'],
  ['log(x*y) - log(x) - log(y)'],
  ['abs(x - 10) + x - 10', 'x > 0'],
  ['sqrt((x - 5000)^2) + x - 5000', 'x > 0'],
  ['heaviside(x - 20) - heaviside(x - 20001/1000)', 'x > 0'],
  ['exp(pi*sqrt(163)) - 262537412640768744'],
  ['cos(pi/10^100) - 1'],
  ['(1 + 10^(-400))^(1/3) - 1'],
  ['sin(x)^2 + cos(x)^2 - 1 + x/10^300'],
  ['tanh(1000) - 1'],
  ['erf(30) - 1'],
])('%s is not zero', (...problem) => expect(verdict(...problem)).toBe('nonzero'));

test.each(['dirac(x)', 'piecewise(x == 2, 1, 0)', 'Inf*x', 'tanh(exp(20)) - 1'])(
  '%s is never called zero',
  (text) => expect(verdict(text)).not.toBe('zero'),
);
