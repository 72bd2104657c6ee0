import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { confirmed } from '../../engine/calculus/sum/range.ts';
import { ONE, sum, symbol } from '../../engine/expr/index.ts';
import { failure } from '../matlab/run.ts';
import { context, read } from '../support/formulas.ts';
import { answer, expectValue, table } from './answers.ts';

/** The closed form has no sum left in it, and at an n beyond the engine's own checks equals the terms. */
function expectClosed(name, term, from, to) {
  const formula = `${name}(${term}, k, ${from}, ${to})`;
  expect(answer(formula)).not.toContain(name);
  const gap = `subs(${formula}, n, 17*one)/${name}(${[term, 'k', from, to].join().replace(/\bn\b/g, '(17*one)')})`;
  expect(Math.abs(Number(answer(`abs(double(subs(${gap}, x, one/3)) - 1)`)))).toBeLessThan(1e-13);
}

describe('finite sums', () => {
  it.each(
    table(`
    k/(4*k^4 + 1) => 1 => n
    1/(k*(n + 1 - k)) => 1 => n
    (-1)^k/k^2 => 1 => n
    k^4*4^k/nchoosek(2*k, k) => 1 => n
    x^k/factorial(k) => 0 => n
    k*sin(k*x)^2 => 1 => n
    harmonic(k)^2 => 1 => n
    atan(1/(k^2 + k + 1)) => 1 => n
    1/(sqrt(k) + sqrt(k + 1)) => 1 => n
    2^k/((2^k + 1)*(2^(k + 1) + 1)) => 1 => n
    (-1)^k*nchoosek(2*n, k)^3 => 0 => 2*n
    nchoosek(2*n, k) => 0 => n
    (-1)^k*nchoosek(n, k)/k => 1 => n
    nchoosek(n + k, 2*k) => 0 => n
    nchoosek(n, 3*k) => 0 => n
    harmonic(k)/(k + 2) => 1 => n
    abs(k)*2^k => -n => n
    symsum(x^m*2^k, m, 0, k) => 0 => n
  `),
  )('of %s', (term, from, to) => expectClosed('symsum', term, from, to));

  it('keeps the first values apart where the formula fails', () => {
    expect(answer('symsum((-1)^k*k*nchoosek(n, k), k, 0, n)')).toBe('piecewise([n = 1, -1], [Otherwise, 0])');
    expect(answer('subs(symsum(x^k, k, 0, n), x, one)')).toBe('n + 1');
  });

  it('drops a formula that disagrees with the terms', () => {
    const range = { term: read('k'), k: symbol('k'), from: ONE, to: symbol('n') };
    expect(confirmed(read('n*(n + 1)/2'), range, sum, context)).toBeDefined();
    expect(confirmed(read('n*(n - 1)/2'), range, sum, context)).toBeUndefined();
  });

  it('sums random differences of hypergeometric terms', () => {
    const small = fc.integer({ min: 1, max: 5 });
    const shape = fc.constantFrom(
      '1',
      '3^#',
      '(-1)^#',
      'factorial(#)',
      'nchoosek(2*#, #)',
      'x^#/factorial(2*#)',
    );
    const property = fc.property(small, small, shape, (a, b, factor) => {
      const at = (k) => `(#^2 + ${a})/(2*# + ${b})*${factor}`.replaceAll('#', `(${k})`);
      expectValue(`symsum(${at('k + 1')} - ${at('k')}, k, 1, n)`, `${at('n + 1')} - ${at('1')}`);
    });
    fc.assert(property, { seed: 1978, numRuns: 15 });
  });
});

describe('infinite sums', () => {
  it.each(
    table(`
    (-1)^k/(3*k + 1), k, 0, Inf => log(2)/3 + pi/sqrt(27)
    1/(k^2 + a^2), k, -Inf, Inf => pi*coth(pi*a)/a
    (-1)^k/(3^k*(2*k + 1)), k, 0, Inf => pi/sqrt(12)
    k^3/factorial(k), k, 0, Inf => 5*exp(1)
    x^(4*k)/factorial(4*k), k, 0, Inf => (cos(x) + cosh(x))/2
    (-1)^k*(x/2)^(2*k + n)/(factorial(k)*factorial(k + n)), k, 0, Inf => besselj(n, x)
    k*2^k/nchoosek(2*k, k), k, 1, Inf => pi + 3
    (nchoosek(2*k, k)/4^k)^3, k, 0, Inf => pi/gamma(3/4)^4
    harmonic(k)/(k + 1)^3, k, 1, Inf => pi^4/360
    cos(k)/k^2, k, 1, Inf => pi^2/6 - pi/2 + 1/4
    cos(k*x)/factorial(k), k, 0, Inf => exp(cos(x))*cos(sin(x))
    1/k - log(1 + 1/k), k, 1, Inf => eulergamma
    1/k^(p + 1), k, 1, Inf => zeta(p + 1)
    piecewise(k < 3, 1, 1/2^k), k, 0, Inf => 13/4
    1/(factorial(k) + factorial(k + 1)), k, 0, Inf => 1
    harmonic(k)/(k^2*(k + 1)), k, 1, Inf => 2*zeta(3) - pi^2/6
    1/(sqrt(k*(k + 1))*(sqrt(k) + sqrt(k + 1))), k, 1, Inf => 1
    2^-abs(k), k, -Inf, Inf => 3
    1/(k*log(k)), k, 2, Inf => Inf
    2^k - 3^k, k, 1, Inf => -Inf
    (-1)^k*k/(k + 1), k, 1, Inf => NaN
    x^k/k, k, 1, Inf => piecewise([1 <= x, Inf], [abs(x) <= 1 and x <> 1, -log(1 - x)])
  `),
  )('symsum(%s)', (args, wanted) => expectValue(`symsum(${args})`, wanted));

  it('agree with their partial sums in doubles', () => {
    const central = (k) => (k === 0 ? 1 : (central(k - 1) * (4 * k - 2)) / k);
    const factorial = (k) => (k === 0 ? 1 : k * factorial(k - 1));
    const shapes = fc.constantFrom(
      ['(-one/3)^k', (k) => (-1 / 3) ** k],
      ['2^k/factorial(k)', (k) => 2 ** k / factorial(k)],
      ['1/nchoosek(2*k, k)', (k) => 1 / central(k)],
      ['nchoosek(2*k, k)/9^k', (k) => central(k) / 9 ** k],
    );
    const small = fc.integer({ min: 1, max: 3 });
    const property = fc.property(shapes, small, small, small, ([text, shape], a, b, c) => {
      const formula = `symsum((k + ${a})/(${b}*k + ${c})*${text}, k, 0, Inf)`;
      const terms = Array.from({ length: 60 }, (_, k) => ((k + a) / (b * k + c)) * shape(k));
      expect(answer(formula)).not.toContain('symsum');
      expect(Number(answer(`double(${formula})`))).toBeCloseTo(
        terms.reduce((total, term) => total + term),
        11,
      );
    });
    fc.assert(property, { seed: 1990, numRuns: 15 });
  });

  it('refuse a term that is not finite', () => {
    expect(failure('syms k; symsum(1/(k - 3)^2, k, 1, Inf)').message).toContain('k = 3');
    expect(answer('symsum(gamma(k - 3)/factorial(k), k, 0, Inf)')).toMatch(/^symsum/);
  });
});

describe('a sum with no closed form', () => {
  it('substitutes, differentiates and typesets', () => {
    expect(answer('subs(symsum(k^k, k, 1, n), n, 3*one)')).toBe('32');
    expect(answer('diff(symsum(x*k^k, k, 1, n), x)')).toBe('symsum(k^k, k, 1, n)');
    expect(answer('latex(symsum(k^k, k, 1, n))')).toBe('\\sum_{k = 1}^{n} k^k');
  });

  it('has a numeric value only if it converges', () => {
    expect(answer('vpa(symsum(1/k^k, k, 1, Inf), 25)')).toBe('1.291285997062663540407283');
    expect(Number(answer("double(sym('symsum(log(k)/k^2, k, 1, Inf)'))"))).toBeCloseTo(
      0.9375482543158438,
      14,
    );
    expect(failure("double(sym('symsum((-1)^k*k, k, 1, Inf)'))").message).toContain('no numeric value');
    expect(failure("double(sym('symsum(1/sqrt(k), k, 1, Inf)'))").message).toContain('no numeric value');
  });
});

describe('symprod', () => {
  it.each(
    table(`
    (2*k - 1)/(2*k) => 1
    (k^3 - 1)/(k^3 + 1) => 2
    x^k*(x + k) => 1
    (1 + 1/k)^k => 1
    cos(x/2^k) => 1
  `),
  )('of %s', (term, from) => expectClosed('symprod', term, from, 'n'));

  it.each(
    table(`
    4*k^2/(4*k^2 - 1), k, 1, Inf => pi/2
    1 - x^2/k^2, k, 1, Inf => sin(pi*x)/(pi*x)
    cos(x/2^k), k, 1, Inf => sin(x)/x
    1 + 1/k, k, 1, Inf => Inf
    1 - 9/k^2, k, 1, Inf => 0
    k => factorial(k)
  `),
  )('symprod(%s)', (args, wanted) => expectValue(`symprod(${args})`, wanted));
});
