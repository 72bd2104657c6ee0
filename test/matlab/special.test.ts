import { expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';

function run(code, dialect = 'classic') {
  const session = createSession({ dialect });
  const { error } = session.run(`syms x\n${code}`);
  return error?.message ?? session.inspect('ans').rows.flat().join(', ');
}

test.each([
  ['vpa(pi, 10)', '3.141592654'],
  ['vpa pi 5', '3.1416'],
  ["vpa('2.0^0.5', 40)", '1.41421356237309504880168872420969807857'],
  ['digits(6); vpa([x/3, 2])', '0.333333*x, 2.0'],
  ['gamma([0 5 200 Inf NaN])', 'Inf, 24, Inf, Inf, NaN'],
  ['cosint([0 Inf])', '-Inf, 0'],
  ['erfinv([1 2])', 'Inf, NaN'],
  ['lambertw([0 -exp(-1)])', '0, -1'],
  ['heaviside([-1 0 2])', '0, 0.5, 1'],
  ['dirac([-1 0])', '0, Inf'],
  ['legendreP([1; 2], [0 1])', '0, 1, -0.5, 1'],
  ["sym('Ei(2, x) + Ei(x)')", 'ei(x) + expint(2, x)'],
  ['class(erf(single(1)))', 'single'],
  ['hypergeom([-2 1], 1, [2 3])', '1, 4'],
  ['hypergeom([], [], [x 0])', 'exp(x), 1'],
  ["mfun('GAMMA', [-1 4])", 'NaN, 6'],
  ["mfun('EllipticE', 1, 1)", '1'],
  ["mfun('P', 2, 3)", '13'],
])('%s gives %s', (code, expected) => {
  expect(run(code)).toBe(expected);
});

test('each dialect has its own order for the derivatives of zeta', () => {
  expect(run('diff(zeta(x, 2))')).toBe('zeta(x, 3)');
  expect(run("diff(zeta(2, x)) + str2sym('zeta(3, x)')", 'current')).toBe('2*zeta(3, x)');
});

test.each([
  ['vpa(pi, 0)', /number of digits/],
  ['vpa(pi, 1e6)', /limit/],
  ['besselj([1 2], [1 2 3])', /size/i],
  ['lambertw(0.5, 1)', /branch/],
  ['psi(-1, 2)', /order/],
  ["mfun('fresnelc', 1)", /Did you mean 'FresnelC'/],
  ["mfun('BesselJ', 1)", /BesselJ\(v, z\)/],
  ["mfun('erf', x)", /not symbolic/],
])('%s is refused', (code, message) => {
  expect(run(code)).toMatch(message);
});
