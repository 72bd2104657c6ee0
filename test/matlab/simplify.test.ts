import { expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';

function entries(code) {
  const session = createSession();
  expect(session.run(`syms x y n k\n${code};`).error).toBeUndefined();
  return session.inspect('r').rows.flat().join(', ');
}

test.each([
  ['r = simplify([sin(x)^2 + cos(x)^2, (x^2 - 9)/(x + 3)])', '1, x - 3'],
  ['f(x) = cosh(x)^2 - sinh(x)^2 + x; g = simplify(f); r = g(y)', 'y + 1'],
  ["r = simplify(log(x^3)/log(x), 'IgnoreAnalyticConstraints', true)", '3'],
  ['r = simplify(besseli(0, x) - besseli(2, x))', '(2*besseli(1, x))/x'],
  ['r = simplify(nchoosek(n, k) + nchoosek(n, k + 1))', 'nchoosek(n + 1, k + 1)'],
  ['r = simplify(psi(x + 1) - psi(x) + erf(y) + erfc(y))', '1/x + 1'],
  ['r = expand(sin(x - y))', 'cos(y)*sin(x) - cos(x)*sin(y)'],
  ['r = expand(log(x*y))', 'log(x*y)'],
  ["r = expand(log(x*y^2), 'IgnoreAnalyticConstraints', true)", 'log(x) + 2*log(y)'],
  ["r = expand((x + 1)*sin(2*x), 'ArithmeticOnly', true)", 'sin(2*x) + x*sin(2*x)'],
  ["r = combine(atan(sym(1)/2) + atan(sym(1)/5), 'atan')", 'atan(7/9)'],
  ["r = rewrite(factorial(n), 'gamma')", 'gamma(n + 1)'],
  ['[s, r] = simple(x^2 + 2*x + 1)', 'simplify'],
  ["r = isAlways([x == x + 1, x > 0, tan(x)*cot(x) == 1], 'Unknown', 'false')", '0, 0, 1'],
])('%s', (code, expected) => expect(entries(code)).toBe(expected));

test.each([
  ["simplify(x, 'Steps')", /pairs/],
  ['simplify(x, 0)', /at least 1/],
  ["simplify(x, 'Seconds', -1)", /positive/],
  ["rewrite(x, 'cubes')", /must be one of/],
  ["isAlways(x > 0, 'Unknown', 'error')", /Unable to prove/],
])('%s is refused', (code, message) => {
  expect(createSession().run(`syms x\n${code}`).error.message).toMatch(message);
});
