import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure, printed, result } from '../matlab/run.ts';

/** Solves, then gives the number of constants and the largest residual at x = 0.7 with the constants set to 0.4, 0.3, ... */
function check(equation, conditions = '') {
  const code = `syms y(x)
    E = ${equation};
    Y = dsolve(E == 0 ${conditions});
    C = symvar(Y); C = C(~logical(C == x));
    R = subs(subs(E(x), y(x), Y(1)), [x, C], sym([0.7, 0.5 - (1:numel(C))/10]));
    r = [numel(C), abs(double(R)) < 1e-12];`;
  return result(code, { timeLimitMs: 60_000 });
}

test.each([
  ['separable', 'diff(y) - x*(1 + y^2)', 1],
  ['linear', 'x*diff(y) + 3*y - cos(x)', 1],
  ['Bernoulli', 'diff(y) + y/x - x*y^2', 1],
  ['exact', '(x^2 + 2*y)*diff(y) + 2*x*y + 1', 1],
  ['homogeneous', 'x*diff(y) - y - x*exp(y/x)', 1],
  ['linear substitution', 'diff(y) - (4*x + y)^2', 1],
  ['Riccati', 'diff(y) - y^2 + 2/x^2', 1],
  ['Clairaut', 'y - x*diff(y) - 1/diff(y)', 1],
  ['resonance', 'diff(y, 2) + 9*y - x*cos(3*x)', 2],
  ['variation of parameters', 'diff(y, 2) - 2*diff(y) + y - exp(x)/(1 + x^2)', 2],
  ['Euler', 'x^2*diff(y, 2) + x*diff(y) + 4*y - sin(2*log(3*x))', 2],
  ['polynomial solution', '(x - 1)*diff(y, 2) - x*diff(y) + y', 2],
  ['Bessel', 'x*diff(y, 2) + y', 2],
  ['Airy', 'diff(y, 2) - (8*x + 1)*y', 2],
  ['missing y', 'x*diff(y, 2) - diff(y)^2', 2],
  ['cubic characteristic', 'diff(y, 3) - 2*diff(y) + 5*y', 3],
])('%s', (_, equation, order) => expect(check(equation)).toBe(`${order} 1`));

test('random equations with constant coefficients are solved', () => {
  const small = fc.integer({ min: -3, max: 3 });
  const property = fc.property(small, small, small, fc.integer({ min: 0, max: 2 }), (b, c, rate, power) => {
    const equation = `diff(y, 2) + (${b})*diff(y) + (${c})*y - x^${power}*exp(${rate}*x)*cos(${power % 2}*x)`;
    expect(check(equation, ', y(0) == 1')).toBe('1 1');
  });
  fc.assert(property, { seed: 7, numRuns: 20 });
});

test.each([
  ["dsolve('Dy = -t/y', 'y(0) = -3')", '-(9 - t^2)^(1/2)'],
  ["dsolve('Dy = y^3', 'y(1) = 0')", '0'],
  ["dsolve('D2y + y = dirac(t - 2)', 'y(0) = 0', 'Dy(0) = 0')", 'heaviside(t - 2)*sin(t - 2)'],
  ["dsolve('D2y = 4*y', 'y(0) = 5', 'y(Inf) = 0')", '5*exp(-2*t)'],
  ["dsolve('D2y = 2*y*Dy', 'y(0) = 0', 'Dy(0) = 4')", '2*tan(2*t)'],
])('%s', (call, value) => expect(result(`r = ${call};`)).toBe(value));

test('the envelope of a family of lines is kept', () =>
  expect(result("s = dsolve('y = t*Dy - Dy^2');\nr = s(2);")).toBe('t^2/4'));

test('a defective system', () =>
  expect(
    result(
      "[p, q] = dsolve('Dp = p + q', 'Dq = 3*q - p', 'p(0) = 0', 'q(0) = 1');\nr = simplify([p, q - p]);",
    ),
  ).toBe('t*exp(2*t) exp(2*t)'));

test('each kind of failure has its own message', () => {
  expect(printed("dsolve('D2y + 4*y = 0', 'y(0) = 1', 'y(pi) = 2')")).toMatch(/contradict/);
  expect(printed("dsolve('Dy = sin(t*y)')")).toMatch(/could not be found\./);
  expect(printed("dsolve('(y + cos(y))*Dy = t')")).toMatch(/implicit/);
  expect(failure("dsolve('Dy = y', 'w(0) = 1')").message).toMatch(/names w/);
});
