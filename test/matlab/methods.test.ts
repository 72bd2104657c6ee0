/** Expected values come from closed forms. */
import { describe, expect, test } from 'vitest';
import { failure, printed, result } from './run.ts';

const numbers = (code) => result(code).split(/;? /).map(Number);

function expectClose(code, expected, digits = 9) {
  const found = numbers(code);
  expect(found).toHaveLength(expected.length);
  for (const [k, value] of expected.entries()) expect(found[k]).toBeCloseTo(value, digits);
}

describe('zeros and minima', () => {
  test.each([
    ['r = fzero(@(x) x^3 - 2, 5)', [Math.cbrt(2)], 13],
    ["r = fzero('cos(x)', [1 2])", [Math.PI / 2], 13],
    ['r = fminbnd(@(x) x*log(x), 0.1, 2)', [1 / Math.E], 4],
    ['r = fminsearch(@(v) (v(1) - 1)^2 + 10*(v(2) - v(1)^2)^2, [-1 2])', [1, 1], 3],
    ['r = fsolve(@(v) [v(1)^2 + v(2)^2 - 25; v(1) - v(2) - 1], [5 1])', [4, 3], 9],
    ['t = 0:4; r = lsqcurvefit(@(p, t) p(1)*exp(p(2)*t), [1 0], t, 3*exp(-t/2))', [3, -0.5], 8],
  ])('%s', (code, expected, digits) => expectClose(code, expected, digits));

  test('a failure is reported', () => {
    expect(printed('r = fzero(@(x) x^2 + 1, 1)')).toMatch(/no change of sign[\s\S]*NaN/);
    expect(printed('fzero(@tan, [1 2]);')).toContain('singularity');
    expect(printed('fsolve(@(x) x^2 + 1, 1);')).toContain('no solution');
    expect(printed('r = integral(@(x) 1./x, 0, 1)')).toContain('NaN');
    expect(printed('[t, y] = ode45(@(t, y) y^2, [0 2], 1);')).toContain('ode45 stopped at t = 0.99');
    expect(failure("odeset('NonNegative', 1)").message).toContain("'NonNegative' is not supported");
  });
});

describe('integrals and differential equations', () => {
  const tight = "odeset('RelTol', 1e-8, 'AbsTol', 1e-10)";
  test.each([
    ['r = integral(@log, 0, 1)', [-1], 9],
    ["r = imag(integral(@(z) 1./z, 1, 1, 'Waypoints', [1i, -1, -1i]))", [2 * Math.PI], 9],
    ['r = integral2(@(x, y) x.*y, 0, 1, 0, @(x) x)', [1 / 8], 9],
    ['r = integral3(@(x, y, z) z, 0, 1, 0, @(x) 1 - x, 0, @(x, y) 1 - x - y)', [1 / 24], 9],
    [
      `[~, y] = ode45(@(t, y) [y(2); -y(1)], [0 1 2], [0 1], ${tight}); r = y(2:3, 1)`,
      [Math.sin(1), Math.sin(2)],
      7,
    ],
    [`r = deval(ode23(@(t, y) -2*t*y, [1 0], 1, ${tight}), 0.5)`, [Math.exp(0.75)], 6],
    ['[t, y] = ode15s(@(t, y) -1e6*(y - t) + 1, [0 1], 1); r = [y(end), numel(t) < 200]', [1, 1], 4],
    [
      "[~, ~, r] = ode45(@(t, y) [y(2); -10], [0 9], [20 0], odeset('Events', @(t, y) deal(y(1), 1, -1)))",
      [2],
      9,
    ],
  ])('%s', (code, expected, digits) => expectClose(code, expected, digits));
});

describe('data and signals', () => {
  test.each([
    ['x = [0 1 2.5 3 5]; r = spline(x, x.^3 - x, [-1 4])', [0, 60]],
    ['r = spline(0:2, [0, 0 1 8, 12], 1.5)', [3.375]],
    ['r = pchip(0:3, [0 0 1 1], [0.5 1.5])', [0, 0.5]],
    ["r = interp1([4 1 2], [16 1 4], [3 5], 'linear', 'extrap')", [10, 22]],
    ['r = polyfit(0:4, 2*(0:4).^2 - 1, 2)', [2, 0, -1]],
    ['r = gradient([1 4 9 16], 0.5)', [6, 8, 12, 14]],
    [
      "r = arrayfun(@(n) norm(fft((1:n) + 1i) - ((1:n) + 1i)*exp(-2i*pi*(0:n-1)'*(0:n-1)/n)), [6 37 64])",
      [0, 0, 0],
    ],
    ['r = isreal(ifft(fft(sqrt(1:41)))) + 0', [1]],
    ['[c, p, k] = residue([1 0 0 1], [1 2 1]); r = [c; p; k(:)]', [3, 0, -1, -1, 1, -2]],
    ['[c, p] = residuez(1, [1 -3 2]); r = [c; p]', [2, -1, 2, 1]],
    ['[A, B, C, D] = tf2ss([2 1 3], [2 4 6]); [b, a] = ss2tf(A, B, C, D); r = [b a]', [1, 0.5, 1.5, 1, 2, 3]],
    ['r = acker([0 1; 0 0], [0; 1], [-1 -2])', [2, 3]],
    ['r = imag(atanh(2))', [Math.PI / 2]],
  ])('%s', (code, expected) => expectClose(code, expected));
});
