import { describe, expect, test } from 'vitest';
import { failure, printed, result } from './run.ts';

const current = { dialect: 'current' };

describe('making symbols', () => {
  test.each([
    ["r = sym('[u 1/2; -v 3]');", 'u 1/2; -v 3'],
    ["r = sym('p', [2 2]);", 'p1_1 p1_2; p2_1 p2_2'],
    ["r = sym('k%d', [1 3]);", 'k1 k2 k3'],
    ['syms w [1 2]\nr = w2*w;', 'w1*w2 w2^2'],
    ['syms g(u, v)\nr = g(1, u);', 'g(1, u)'],
    ['r = sym(@(t) t^2/2);', 't^2/2'],
    ["syms I\nr = diff(sym('I^2'), I);", '2*I'],
    ['syms i\nr = i*1i;', 'i*1i'],
    ['syms n positive integer\nr = [sin(n*pi), sign(n - 1/2)];', '0 1'],
  ])('%s', (code, value) => expect(result(code)).toBe(value));

  test('syms keeps assumptions in the classic dialect only', () => {
    const code = 'syms u positive\nsyms u\nr = abs(u);';
    expect([result(code), result(code, current)]).toEqual(['u', 'abs(u)']);
  });
});

describe('equations', () => {
  test.each([
    ['r = 2*(x + 1 == y) - 2;', '2*x = 2*y - 2'],
    ['r = -3*(x < 2);', '-6 < -3*x'],
    ['r = exp(x == 0);', 'exp(x) = 1'],
    ['r = [x x] == [x y];', 'x = x x = y'],
    ['r = [sym(pi) == 3, sqrt(sym(2)) < 3/2, x ~= x];', '0 1 0'],
    ['r = 0; if x ~= 0, r = 1; end; if x == y, r = 2; end', '1'],
  ])('%s', (code, value) => expect(result(`syms x y\n${code}`)).toBe(value));

  test('an inequality is not multiplied by something of unknown sign', () =>
    expect(failure('syms x y\ny*(x < 1)').message).toMatch(/direction/));
});

describe('subs', () => {
  test.each([
    ['r = subs([x, x^2], x, [2; 3]);', '2 4; 3 9'],
    ['r = subs(x/y, {x, y}, {y, x});', 'y/x'],
    ['s.x = 2; s.y = x; r = subs(x*y, s);', '2*x'],
    ['r = subs(x == 2, x, 5);', '5 = 2'],
    ['v = subs(1/x, x, 1:500); r = [v(4), isa(v, "double")];', '0.25 1'],
    ['syms q(x)\nr = diff(q^2*diff(q, x), q);', '2*q(x)*diff(q(x), x)'],
  ])('%s', (code, value) => expect(result(`syms x y\n${code}`)).toBe(value));

  test('gives a double or a fraction, by dialect', () => {
    const code = 'syms x\nr = subs(1/x, 8);';
    expect([result(code), result(code, current)]).toEqual(['0.125', '1/8']);
  });

  test('warns when it swaps its arguments, which the current dialect never does', () => {
    const code = 'syms x\nr = subs(x^2, 3, x)';
    expect(printed(code)).toMatch(/Warning[\s\S]*9/);
    expect(result(code, current)).toBe('x^2');
  });
});

test.each([
  ['r = floor(exp(sym(pi)*sqrt(sym(163))));', '262537412640768743'],
  ['r = sign(sqrt(sym(10)^40 + 1) - sym(10)^20);', '1'],
  ['r = int64(sym(2)^62 + sqrt(sym(2)));', '4611686018427387905'],
  ['[m, k] = max([sqrt(sym(2)), 3/2, pi/4]); r = [m, k];', '3/2 2'],
  ["r = sort([sym(pi), 3, sqrt(sym(10))], 'descend');", '10^(1/2) pi 3'],
  ['syms x\nr = cumprod([x, 2, x]);', 'x 2*x 2*x^2'],
  ["syms x y z\nr = curl(gradient(x^2*sin(y*z)), [x y z]).';", '0 0 0'],
  ['syms x y\nr = hessian(x^2*y, [x y]);', '2*y 2*x; 2*x 0'],
])('%s', (code, value) => expect(result(code)).toBe(value));
