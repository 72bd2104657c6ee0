import { expect, test } from 'vitest';
import { failure, printed, result } from './run.ts';

const declared = (code) => `syms a b x y\n${code}`;

test.each([
  ['r = collect(a*x*y + b*x*y + x, [x y])', 'x + x*y*(a + b)'],
  ['r = horner([x^3 + 2*x, y^2 + y + 1])', 'x*(x^2 + 2) y*(y + 1) + 1'],
  ['r = factor([x^2 - 9, sym(90)])', '(x - 3)*(x + 3) 2*3^2*5'],
  ['[n, d] = numden(1/a - 1/b); r = [n, d]', 'b - a a*b'],
  ['r = coeffs(7*x^2*y + 3*y + 2)', '2 3 7'],
  ["r = coeffs(a*x^2 + b*y, [y x], 'All')", '0 0 b; a 0 0'],
  ['[q, m] = quorem([x^2, sym(-7)], [a*x + 1, 2]); r = [q; m]', 'x/a - 1/a^2 -4; 1/a^2 1'],
  ['r = mod([x^2/3 + 7, x/5], 5)', '2*x^2 + 2 mod(x/5, 5)'],
  ['[g, c, d] = gcd(sym(240), 46); r = [g, 240*c + 46*d]', '2 2'],
  ['r = [gcd(sym([1/2 1/3])), lcm(sym([4 6 10]))]', '1/6 60'],
  ['r = resultant(x^2 - a, x - b, x)', 'b^2 - a'],
  ['r = polynomialDegree([x^2*y, y, sym(4)])', '3 1 0'],
  ['f(x) = x^2 + a; g = compose(f, f); r = g(1)', 'a + (a + 1)^2'],
  ['r = subs(expand((x + y + 1)^8), [x y], sym([2 -5]))', '256'],
])('%s', (code, wanted) => expect(result(declared(code))).toBe(wanted));

test("today's factor lists each factor as often as it divides", () => {
  const current = (code) => result(declared(code), { dialect: 'current' });
  expect(current('r = factor(2*y^2 - 2*x^2)')).toBe('-2 x - y x + y');
  expect(current('r = factor(3*x^2*y^2, x)')).toBe('3*y^2 x x');
  expect(current('r = factor(sym(-12)/5)')).toBe('-1 2 2 3 1/5');
});

test.each([
  ['full', 5, 7],
  ['complex', 5, 7],
  ['real', 3, 4],
])("'FactorMode' %s splits further and keeps the value", (mode, factors, fractions) => {
  const code = `F = factor((x^3 - 2)*(x^2 + 3), 'FactorMode', '${mode}');
    f = (x + 1)/((x^3 - 2)*(x^2 + 3)^2);
    p = partfrac(f, x, 'FactorMode', '${mode}');
    miss = abs(double(subs([prod(F) - 42, p - f], x, 2)));
    r = [numel(F), numel(children(p)), all(miss < 1e-25)]`;
  expect(result(declared(code), { dialect: 'current' })).toBe(`${factors} ${fractions} 1`);
});

test('subexpr stores and shows the part unless it is asked for', () => {
  expect(printed(declared('r = subexpr([sin(x + y), cos(x + y)]);'))).toMatch(/sigma =\s+x \+ y/);
  expect(printed(declared('[r, part] = subexpr([sin(x + y), cos(x + y)]);'))).toBe('');
});

test.each([
  ['coeffs(sin(x), x)', /needs a polynomial/],
  ['quorem(x, 0)', /Division by zero/],
  ['quorem([x y], [x y a])', /must agree/],
  ['collect(x, 2)', /must be a symbol/],
  ["factor(x, 'FactorMode', 'prime')", /must be one of/],
  ['subexpr(sin(x + 1)/(x + 1), x)', /already holds x/],
  ['expand((x + 1)^100000)', /limit/],
  ['factor(x^(sym(10)^9) - 2)', /limit/],
])('%s is refused', (code, message) => expect(failure(declared(code)).message).toMatch(message));
