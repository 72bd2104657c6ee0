import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isRefuted } from '../../engine/calculus/limit/check.ts';
import { findLimit } from '../../engine/calculus/limit/index.ts';
import { oneSidedLimit } from '../../engine/calculus/limit/one-sided.ts';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { createContext, INFINITY, ONE, Recorder, symbol, ZERO } from '../../engine/expr/index.ts';
import { toText } from '../../engine/print/index.ts';
import { failure, result } from '../matlab/run.ts';
import { context, read } from '../support/formulas.ts';
import { answer, expectValue, table } from './answers.ts';

const x = symbol('x');

describe('limit', () => {
  it.each(
    table(`
    (x^100 - 2*x + 1)/(x^50 - 2*x + 1), x, 1 => 49/24
    m/(1 - x^m) - n/(1 - x^n), x, 1 => (m - n)/2
    (x^x - a^a)/(x - a), x, a => a^a*(log(a) + 1)
    (x^3 - x^2 + x/2)*exp(1/x) - sqrt(x^6 + 1), x, Inf => 1/6
    log(x^2 - x)/(x - (1 + sqrt(5*one))/2), x, (1 + sqrt(5*one))/2 => sqrt(5)
    exp(x)*(exp(1/x + exp(-x) + exp(-x^2)) - exp(1/x - exp(-exp(x)))), x, Inf => 1
    exp(exp(exp(x)))/exp(exp(exp(x - exp(-exp(x))))), x, Inf => Inf
    log(2^x + 3^x)/log(4^x + 5^x), x, Inf => log(3)/log(5)
    (atan(x) + atan(1/x) - pi/2)*exp(x), x, Inf => 0
    log(x)^p/x^q, x, Inf => 0
    factorial(x + 1)^(1/(x + 1)) - factorial(x)^(1/x), x, Inf => exp(-1)
    gamma(x) - 1/x, x, 0 => -eulergamma
    x*exp(x^2)*erfc(x), x, Inf => 1/sqrt(pi)
    x*(besselj(0, x)^2 + bessely(0, x)^2), x, Inf => 2/pi
    airy(0, x)*exp(2*x^(3/2)/3)*x^(1/4), x, Inf => 1/(2*sqrt(pi))
    polylog(3, -x)/log(x)^3, x, Inf => -1/6
    lambertw(x)/log(x), x, Inf => 1
    (zeta(x) - 1)^(1/x), x, Inf => 1/2
    ellipticK(x) + log(1 - x)/2, x, 1, 'left' => log(4)
    log(-1 + 1i*x), x, 0, 'left' => -pi*i
    asin(2 + 1i*x), x, 0, 'right' => pi/2 + i*log(2 + sqrt(3))
    floor(exp(x)), x, log(2*one), 'left' => 1
    piecewise(x < 0, -x, x >= 0, sin(x)), x, 0 => 0
    sin(sqrt(x + 1)) - sin(sqrt(x)), x, Inf => 0
    x*(2 + sin(x)), x, Inf => Inf
    ((-2)^x + 3^x)/((-2)^(x + 1) + 3^(x + 1)), x, Inf => 1/3
    tan(x), x, pi/2 => NaN
    x + x*sin(x), x, Inf => NaN
    sin(x) + cos(x^2), x, Inf => NaN
    x - floor(x), x, Inf => NaN
    (f(a + x) - f(a - x))/x, x, 0 => 2*diff(f(a), a)
    exp(u*x), x, Inf => piecewise([0 < u, Inf], [u = 0, 1], [u < 0, 0])
  `),
  )('limit(%s)', (args, wanted) => expectValue(`limit(${args})`, wanted));

  it.each([
    'exp(-x)*f(x)',
    'exp(-x)*tan(x)',
    'floor(x + 1/x) - floor(x)',
    'sqrt(x)*(sqrt(sin(x)^2 + 1/x) - abs(sin(x)))',
  ])('claims no finite value for %s', (body) => {
    expect(answer(`limit(${body}, x, Inf)`)).toMatch(/^(limit\(|NaN$)/);
  });

  it('follows a sequence when the variable is whole', () => {
    const along = (term) => result(`syms n integer; r = limit(${term}, n, Inf);`);
    expect(['sin(pi*sqrt(n^2 + n))^2', '(-1)^n', 'sin(n)'].map(along)).toEqual(['1', 'NaN', 'NaN']);
  });

  it('uses a chain of assumptions', () => {
    expect(result('syms a b x; assume(a > b & b > 0); r = limit((a^x + b^x)^(1/x), x, Inf);')).toBe('a');
  });

  it('reads back and evaluates a limit that it left', () => {
    expect(answer("sym(char(limit(f(1/x), x, 0, 'left')))")).toBe("limit(f(1/x), x, 0, 'left')");
    expect(Number(answer("double(sym('limit((2^x - 1)/x, x, 0)'))"))).toBeCloseTo(Math.LN2, 14);
  });

  it('refuses a point that moves, and a side that is none', () => {
    expect(failure('syms x; limit(x, x, 2*x)').message).toContain('must not depend');
    expect(failure("syms x; limit(x, x, 0, 'up')").message).toContain("'left', 'right'");
  });

  it.each(
    table(`
    (x^2 - 2*x)/(x^2 + x) => limit.cancel limit.substitute
    (sqrt(x + 4) - 2)/x => limit.conjugate limit.substitute
    (1 - cos(x))/x^2 => limit.lhopital limit.lhopital limit.substitute
    (1 + x)^(1/x) => limit.logarithm limit.lhopital limit.substitute
    abs(x)/x => limit.two-sided limit.series limit.series
  `),
  )('notes the steps for %s', (body, rules) => {
    const steps = new Recorder();
    findLimit(read(body), x, ZERO, undefined, createContext({ steps }));
    const flat = (list) => list.flatMap((step) => [step.rule, ...flat(step.steps)]);
    expect(flat(steps.steps).join(' ')).toBe(rules);
  });

  it('has a numeric check that rejects a false value', () => {
    const refutes = (value) => isRefuted(value, read('sin(x)/x'), x, ZERO, 'right', context);
    expect([ZERO, ONE].map(refutes)).toEqual([true, false]);
  });

  it('finds the ratio of the slopes at a random common zero', () => {
    const layer = fc.constantFrom(
      'sin(#)',
      'atan(#)',
      'log(1 + #)',
      '(exp(#) - 1)',
      '(2*sqrt(1 + #) - 2)',
      'tanh(#)',
    );
    const part = fc
      .tuple(fc.integer({ min: 1, max: 9 }), fc.array(layer, { maxLength: 3 }))
      .map(([slope, layers]) => ({
        slope,
        text: layers.reduce((text, each) => each.replace('#', text), `${slope}*x`),
      }));
    const property = fc.property(part, part, (top, bottom) => {
      const [e, wanted] = [read(`(${top.text})/(${bottom.text})`), read(`${top.slope}/${bottom.slope}`)];
      for (const found of [
        findLimit(e, x, ZERO, undefined, context),
        oneSidedLimit(e, x, ZERO, 'left', context),
      ])
        expect(agreeNumerically(found, wanted, context)).toBe('agree');
    });
    fc.assert(property, { seed: 1996, numRuns: 60 });
  });

  it('orders random products of exponentials, powers and logarithms', () => {
    const exponent = fc.integer({ min: -2, max: 2 });
    const property = fc.property(fc.tuple(exponent, exponent, exponent, exponent), (powers) => {
      const scales = ['(exp(x^2) + x)', '(exp(x) + x^9)', '(x + sin(x))', '(log(x) + 1)'];
      const e = read(scales.map((scale, j) => `${scale}^(${powers[j]})`).join('*'));
      const first = powers.find((power) => power !== 0) ?? 0;
      expect(toText(findLimit(e, x, INFINITY, undefined, context))).toBe(
        ['0', '1', 'Inf'][Math.sign(first) + 1],
      );
    });
    fc.assert(property, { seed: 1996, numRuns: 60 });
  });
});
