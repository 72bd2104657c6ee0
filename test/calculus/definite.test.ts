import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkValue } from '../../engine/calculus/definite/check.ts';
import { integrateBetween } from '../../engine/calculus/definite/index.ts';
import { toComplex } from '../../engine/evaluate/index.ts';
import { INFINITY, integer, symbol, ZERO } from '../../engine/expr/index.ts';
import { failure, result } from '../matlab/run.ts';
import { context, read } from '../support/formulas.ts';
import { answer, expectValue, table } from './answers.ts';

const x = symbol('x');

/** The expected values are those of the handbooks, or were worked out by hand. */
const KINDS = {
  'corners and jumps': `
    1/(5 + 3*cos(x)), x, -pi, 5*pi => 3*pi/2
    abs(sin(x) - cos(x)), x, 0, pi => 2*sqrt(2)
    sqrt(x^2 - 2*x + 1), x, 3, 0 => -5/2
    floor(x^2), x, 0, 2 => 5 - sqrt(2) - sqrt(3)
    floor(x)/x^3, x, 1, Inf => pi^2/12
    min(x^2, 2 - x), x, -3, 3 => 15/2
    piecewise(x < 0, 0, x < 1, x, exp(1 - x)), x, -Inf, Inf => 3/2
    x*dirac(sin(x)), x, 1, 10 => 6*pi
    x^3*dirac(1, x - 2), x, 0, 5 => -12
    exp(-x)*abs(sin(x)), x, 0, Inf => coth(pi/2)/2
    1/x, x, 1, 1i => pi*i/2`,
  divergence: `
    1/(x - 2)^2, x, 5, 0 => -Inf
    tan(x), x, 0, 2 => NaN
    x*sin(x), x, 0, Inf => NaN
    1/(x + sin(x)^2), x, 1, Inf => Inf
    psi(x), x, -1/2, 1/2 => NaN
    1/(x - 1), x, 0, 4, 'PrincipalValue', true => log(3)
    cos(x)/(1 - x^2), x, -Inf, Inf, 'PrincipalValue', true => pi*sin(1)`,
  residues: `
    cos(x)/(x^2 + p^2)^2, x, -Inf, Inf => pi*exp(-p)*(p + 1)/(2*p^3)
    sin(pi*x)/(x*(1 - x^2)), x, 0, Inf => pi
    exp(cos(x))*cos(sin(x)), x, 0, 2*pi => 2*pi
    cos(p*sin(x) - 2*x), x, 0, pi => pi*besselj(2, p)
    log(5 - 4*cos(x)), x, 0, pi => 2*pi*log(2)`,
  'Mellin transforms': `
    exp(-x)*log(x)^2, x, 0, Inf => eulergamma^2 + pi^2/6
    sin(x)^p*cos(x)^q, x, 0, pi/2 => beta((p + 1)/2, (q + 1)/2)/2
    (x^p - x^q)/log(x), x, 0, 1 => log((p + 1)/(q + 1))
    (x - sin(x))/x^3, x, 0, Inf => pi/4
    exp(-p*x)*besselj(0, q*x), x, 0, Inf => 1/sqrt(p^2 + q^2)
    x^3*exp(-x^2)*besselj(0, 2*p*x), x, 0, Inf => (1 - p^2)*exp(-p^2)/2
    cos(x)/sqrt(1 + x^2), x, 0, Inf => besselk(0, 1)
    x^p/(exp(x) - 1), x, 0, Inf => gamma(p + 1)*zeta(p + 1)
    cos(p*x)/cosh(x), x, 0, Inf => pi/(2*cosh(pi*p/2))`,
  'symmetry and other devices': `
    1/((1 + x^2)*(1 + x^p)), x, 0, Inf => pi/4
    atan(p*x)/(x*(1 + x^2)), x, 0, Inf => pi*log(1 + p)/2
    x^2*log(2*cos(x)), x, 0, pi/2 => -pi*zeta(3)/4
    int(abs(x - y), x, 0, 1), y, 0, 1 => 1/3`,
};

describe.each(Object.entries(KINDS))('definite integrals: %s', (_, rows) => {
  it.each(table(rows))('%s is %s', (call, wanted) => expectValue(`int(${call})`, wanted));
});

describe('parameters', () => {
  it('get the conditions for convergence, which leave out the boundary', () => {
    expect(answer('int(x^n, x, 0, 1)')).toMatch(
      /^piecewise\(\[-1 < real\(n\), 1\/\(n \+ 1\)\], \[n <= -1, Inf\]/,
    );
  });

  it('place a corner inside or outside the range', () => {
    expect(answer('subs(int(abs(x - u), x, 0, 1), u, [-one, one/4, 3*one])')).toBe(
      answer('[3*one/2, 5*one/16, 5*one/2]'),
    );
  });

  it('keep the case in which two whole frequencies are equal', () => {
    const code =
      'syms x; syms m n integer; F = int(cos(m*x)*cos(n*x), x, 0, pi); r = subs(F, [m, n], sym([3, N]));';
    expect([3, 2].map((n) => result(code.replace('N', String(n))))).toEqual(['pi/2', '0']);
  });
});

describe('an integral with no closed form', () => {
  it.each(['exp(sin(x))*sqrt(1 + x^5), x, 0, 3', 'abs(sin(x))/(x + log(x)), x, 1, Inf'])(
    '%s is left alone',
    (call) => expect(answer(`int(${call})`)).toMatch(/^int\(/),
  );

  it('has a numeric value, also when nested', () => {
    // The sum of (-1)^k/((k + 1)^2*k!), by the series of the integrand.
    const nested = "int(int(exp(-x*y), x, 0, 1, 'Hold', true), y, 0, 1, 'Hold', true)";
    expect(Number(answer(`double(${nested})`))).toBeCloseTo(0.79659959929705, 11);
    expect(answer(`vpa(${nested}, 12)`)).toBe('0.796599599297');
    expect(answer("vpaintegral(x^(-x), x, 0, 1, 'RelTol', 1e-18)")).toBe('1.2912859970626635404');
  });

  it('is refused without limits, or with a bad tolerance', () => {
    expect(failure('syms x; vpaintegral(x, x)').message).toMatch(/both limits/);
    expect(failure("syms x; vpaintegral(x, 0, 1, 'RelTol', -1)").message).toMatch(/RelTol/);
  });
});

describe('the check', () => {
  it.each(
    table(`
    sin(x)/x => pi/2 => 3/2
    exp(-x^2) => sqrt(pi)/2 => Inf`),
  )('of %s tells %s from %s', (f, right, wrong) => {
    const verdict = (value) => checkValue(read(value), { f: read(f), x, from: ZERO, to: INFINITY }, context);
    expect([right, wrong].map(verdict)).toEqual(['agree', 'differ']);
  });
});

describe('a random integral', () => {
  const small = fc.integer({ min: 1, max: 3 });
  const factor = fc.tuple(small, fc.nat(5)).map(
    ([k, kind]) =>
      [
        [`abs(x - ${k})`, (t) => Math.abs(t - k)],
        [`abs(x^2 - ${k})`, (t) => Math.abs(t * t - k)],
        [`abs(sin(${k}*x))`, (t) => Math.abs(Math.sin(k * t))],
        [`1/(${k + 1} + cos(x))`, (t) => 1 / (k + 1 + Math.cos(t))],
        [`1/(x^2 + ${k})`, (t) => 1 / (t * t + k)],
        [`sqrt(1 - cos(${k}*x))`, (t) => Math.sqrt(1 - Math.cos(k * t))],
      ][kind],
  );
  const end = fc.integer({ min: -7, max: 7 });

  it('agrees with the midpoint rule', () => {
    const holds = ([first, f], [second, g], a, b) => {
      const value = integrateBetween(read(`${first} + 2*${second}`), x, integer(a), integer(b), context);
      const [count, step] = [20_000, (b - a) / 20_000];
      let total = 0;
      for (let k = 0.5; k < count; k++) total += step * (f(a + k * step) + 2 * g(a + k * step));
      expect(toComplex(value, context).re).toBeCloseTo(total, 3);
    };
    fc.assert(fc.property(factor, factor, end, end, holds), { seed: 11, numRuns: 12 });
  });
});
