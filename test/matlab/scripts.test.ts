/** Scripts as students write them, and what surrounds them. Each expected value was worked out by hand. */
import { describe, expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { failure, printed, result } from './run.ts';

const current = { dialect: 'current' };

describe('coursework', () => {
  test.each([
    [
      'extremes under a constraint',
      `clc; clear all; close all
      syms x y lam real
      f = x^2 + 2*y^2;
      [ax, ay, ~] = solve(jacobian(f - lam*(x^2 + y^2 - 1), [x y lam]), x, y, lam);
      T = table(ax, ay, double(subs(f, {x, y}, {ax, ay})), 'VariableNames', {'x', 'y', 'f'});
      r = [min(T.f), max(T{:, 'f'}), height(T)]`,
      '1 2 4',
    ],
    [
      'pole placement by matching coefficients',
      `syms s k1 k2
      A = [0 1; -2 -3]; B = [0; 1];
      K = solve(coeffs(det(s*eye(2) - A + B*[k1 k2]), s, 'All') == poly([-4 -5]));
      r = cell2sym(struct2cell(K))' - round(acker(A, B, [-4 -5]))`,
      '0 0',
    ],
    [
      'a pendulum from its Lagrangian',
      `syms m l g theta(t)
      L = m*l^2*diff(theta)^2/2 + m*g*l*cos(theta);
      V = odeToVectorField(subs(functionalDerivative(L, theta) == 0, [m l g], [1 1 1]));
      sol = ode45(matlabFunction(V, 'vars', {'t', 'Y'}), [0 4], [0.01 0]);
      r = round(100*deval(sol, pi, 1), 2)`,
      '-1',
    ],
    [
      'a step sequence',
      `syms n z
      sympref('HeavisideAtOrigin', 1);
      step = matlabFunction(heaviside(n));
      r = [subs(ztrans(2^n*heaviside(n - 1)), z, 4), subs(heaviside(n - 1), n, 0:1), heaviside(0), step(0)]`,
      '1 0 1 1 1',
    ],
    [
      'a function in pieces',
      'syms x\ny = piecewise(x < 0, -x, 0 <= x <= 1, x^2, 2 > x > 1, 1);\nr = [int(y, x, -1, 2), subs(y, x, 0.5)]',
      '11/6 1/4',
    ],
    [
      'work in a conservative field',
      'syms x y z\nP = potential([2*x*y*z, x^2*z, x^2*y], [x y z], [1 1 1]);\nr = subs(P, [x y z], [2 1 3])',
      '11',
    ],
    [
      "a series for Airy's equation",
      "syms y(x)\nDy = diff(y);\nr = coeffs(dsolve(diff(y, 2) + x*y == 0, y(0) == 1, Dy(0) == 0, 'ExpansionPoint', 0, 'Order', 7))",
      '1 -1/6 1/180',
    ],
    [
      'formulas as text and handles',
      "syms x\nr = [diff('x^3'), diff(@(x) x^2, x), laplace(sym('Heaviside(t)'))]",
      '3*x^2 2*x 1/s',
    ],
  ])('%s', (_, code, expected) => expect(result(code, current)).toBe(expected));
});

test.each([
  ['rem(sym(-7)/2, 2)', '-3/2'],
  ['nthroot(sym(-8)/27, 3)', '-2/3'],
  ['linspace(0, sym(1), 4)', '0 1/3 2/3 1'],
  ['median(sym([3 1 2 1])/3)', '1/2'],
  ['round(sym(2)/3, 2)', '67/100'],
  ['unique([sym(pi), 4, sqrt(sym(2)), 4])', '2^(1/2) pi 4'],
  ["deconv([1 sym('a') 0], [1 1])", '1 a - 1'],
  ['polyfit(sym([0 1 3]), [0 1 2], 2)', '-1/6 7/6 0'],
  ["find([0 sym('a') 0 2])", '2 4'],
  ["sprintf('%.20f', vpa(1/3))", '0.33333333333333333333'],
])('%s stays exact', (code, expected) => expect(result(`r = ${code};`)).toBe(expected));

test('a formula enters a double array in the classic dialect only', () => {
  const code = 'syms x\nr = zeros(1, 2); r(1) = x;';
  expect(result(code)).toBe('x 0');
  expect(failure(code, current)).toMatchObject({ line: 2, message: expect.stringContaining('sym(zeros') });
});

test('a matrix grown by rows keeps its earlier versions apart', () => {
  const code = `A = [0 0];
    for k = 2:300, A(k, :) = A(k - 1, :) + [1 2]; end
    B = A; A = [A; 7, 7]; B(301, :) = [8 8]; C = B; B(301, 1) = 9; D = reshape(A, 2, []);
    r = [A(end, :), B(301, :), C(301, 1), sum(A), D(2, 1)];`;
  expect(result(code)).toBe('7 7 9 8 8 44857 89707 1');
  expect(
    result(
      'c = {1, 2}; d = c; c = [c {3}]; e = c; c = [c {c}]; r = [numel(d) numel(e) numel(c) numel(c{4})];',
    ),
  ).toBe('2 3 4 3');
});

describe('pasted text', () => {
  test('look-alikes are read as meant, except in quotes and comments', () => {
    const text = printed("r\u00a0＝（3 − 1）＊2; disp(‘a−b’), disp('it’s'), disp(r) % × −");
    expect(text).toMatch(/U\+2212\) was read as -/);
    expect(text).toMatch(/a−b\nit’s\n\s*4/);
    expect(printed("disp('−') % −")).toBe('−\n');
  });

  test('a copy of the command window runs its commands', () => {
    expect(result('>> a = 2\n\na =\n\n     2\n\n>> for k = 1:2\na = a*3;\nend\n>> r = a')).toBe('18');
  });

  test('any other character is named, at its place', () => {
    expect(failure('a = 1;\nb = a − 2 × 3')).toMatchObject({
      line: 2,
      column: 11,
      message: expect.stringContaining('U+00D7'),
    });
  });
});

test('what is absent says why', () => {
  expect(failure('step(1, [1 1])').message).toContain('Control System Toolbox');
  expect(failure("system('date')").message).toContain("'system' runs a command");
  expect(failure("webread('x')").message).toContain('network');
});

test('help gives a reference entry, or the comment of a file', () => {
  expect(printed('help limit')).toContain('limit(');
  expect(
    printed('doc twice', { files: { 'twice.m': 'function y = twice(x)\n% Doubles x.\ny = 2*x;' } }),
  ).toContain('Doubles x.');
});

test('save and load keep values, and refuse what they did not write', () => {
  const code =
    "syms x; s = struct('f', {x^2, {Inf, 'a', 2i, true}}); save d s; t = s; clear s; load d; r = isequal(s, t);";
  expect(result(code)).toBe('1');
  expect(result("r = load('d.txt');", { files: { 'd.txt': 't, y\n1, 2\n3, 4.5\n' } })).toBe('1 2; 3 4.5');
  expect(failure('load d', { files: { 'd.mat': 'MATLAB 5.0 MAT-file' } }).message).toContain(
    'export the data as text',
  );
});

test('menu asks for a number', () => {
  const session = createSession();
  session.run("r = menu('Method', 'Euler', 'Heun');", { onInput: () => '2' });
  expect(session.inspect('r').rows).toEqual([['2']]);
});

test('a runaway regular expression ends at the time limit', () => {
  expect(failure("regexp([repmat('a', 1, 60) 'b'], '^(a+)+$')", { timeLimitMs: 50 }).message).toContain(
    'time limit',
  );
});

test('a function loses the variable that is integrated away', () => {
  expect(result('syms x y; f(x, y) = x*y; g = int(f, x, 0, 1); r = g(4);')).toBe('2');
});

test('a complex decimal number shows its real part first', () => {
  expect(result('r = vpa(-0.5 + 2i);', current)).toBe('- 0.5 + 2.0i');
});
