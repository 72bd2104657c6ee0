import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { taylorPolynomial } from '../../engine/calculus/series/index.ts';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { div, integer, mul, pow, substitute, sum, symbol, ZERO } from '../../engine/expr/index.ts';
import { differentiateTimes, factorial } from '../../engine/functions/index.ts';
import { failure, printed } from '../matlab/run.ts';
import { context, read } from '../support/formulas.ts';
import { answer, DECLARATIONS, expectValue, table } from './answers.ts';

describe('taylor', () => {
  it.each(
    table(`
    taylor(x/(exp(x) - 1), 7) => 1 - x/2 + x^2/12 - x^4/720 + x^6/30240
    taylor((sin(tan(x)) - tan(sin(x)))/x^7, 3) => -1/30 - 29*x^2/756
    taylor(cos(sqrt(x)), 3) => 1 - x/2 + x^2/24
    taylor(acos(1 - x^2)^2) => 2*x^2 + x^4/3
    taylor(x^n, 3, x, 1) => 1 + n*(x - 1) + n*(n - 1)*(x - 1)^2/2
    taylor(abs(x), 3, x, -1) => -x
    taylor(1/gamma(x), 4) => x + eulergamma*x^2 + (eulergamma^2/2 - pi^2/12)*x^3
    taylor(ellipticK(x), 3) => pi/2 + pi*x/8 + 9*pi*x^2/128
    taylor(sin(x)^2 + cos(x)^2 - 1) => 0
    taylor(x/(x + 1), x, Inf, 'Order', 3) => 1 - 1/x + 1/x^2
    taylor(sin(x)^3, 'Order', 3, 'OrderMode', 'relative') => x^3 - x^5/2
    taylor(sin(x*y)/(x*y), [x y], 'Order', 5) => 1 - x^2*y^2/6
    taylor(x^y, [x y], [1 1], 'Order', 3) => x + (x - 1)*(y - 1)
  `),
  )('%s', expectValue);

  it('reads taylor(f, x, k) by the dialect', () => {
    expect(answer('taylor(x^3, x, 2)')).toBe('0');
    expect(printed('syms x; taylor(x^3, x, 2);')).toContain("'ExpansionPoint', 2");
    expect(answer('expand(taylor(x^7, x, 1) + (x - 1)^7 + 7*(x - 1)^6)', { dialect: 'current' })).toBe('x^7');
  });

  it.each(
    table(`
    taylor(1/x) => a pole
    taylor(log(x)) => a logarithm
    taylor(sqrt(x)) => a fractional power
    taylor(abs(x)) => not smooth
    taylor(sqrt(x^2)) => not smooth
    taylor(exp(-1/x^2)) => essential singularity
    taylor(x*y/(x^2 + y^2), [x y]) => direction of approach
    taylor(exp(x), x, x + 1) => must not depend
    taylor(exp(x), 'Order', 0) => at least 1
    taylor(exp(x), 1e8) => limit
    series(abs(x)/x) => Direction
  `),
  )('refuses %s', (call, reason) => {
    expect(failure(`${DECLARATIONS} ${call}`).message).toContain(reason);
  });

  it("agrees with Taylor's formula on random compositions", () => {
    const x = symbol('x');
    const outer = [
      'sin(#)',
      'exp(#)',
      'atan(#)',
      'erf(#)',
      'tanh(#)',
      'log(2 + #^2)',
      '(3 + #^2)^(1/3)',
      '#/(2 + #^2)',
    ];
    const inner = ['x', 'x + 1/2', 'x^2 - x', 'a*x'];
    const part = fc
      .tuple(fc.constantFrom(...inner), fc.array(fc.constantFrom(...outer), { minLength: 1, maxLength: 2 }))
      .map(([start, layers]) => layers.reduce((text, layer) => layer.replaceAll('#', `(${text})`), start));
    const property = fc.property(part, fc.constantFrom('+', '*'), part, (first, operator, second) => {
      const e = read(`${first} ${operator} ${second}`);
      const term = (j) => {
        const derivative = substitute(differentiateTimes(e, x, j, context), x, ZERO);
        return div(mul(derivative, pow(x, integer(j))), factorial(integer(j)));
      };
      const found = taylorPolynomial(e, [x], [ZERO], 4, context);
      expect(agreeNumerically(found, sum([0, 1, 2, 3].map(term)), context, { points: 2 })).toBe('agree');
    });
    fc.assert(property, { seed: 1715, numRuns: 40 });
  });
});

describe('series', () => {
  it.each(
    table(`
    series(cot(x)) => 1/x - x/3 - x^3/45
    series(x^x, x, 0, 'Order', 3) => 1 + x*log(x) + x^2*log(x)^2/2
    series(sqrt(sin(x))) => sqrt(x) - x^(5/2)/12 + x^(9/2)/1440
    series(acos(x), x, 1, 'Order', 2) => sqrt(2)*sqrt(1 - x) + sqrt(2)*(1 - x)^(3/2)/12
    series(abs(x)/x, x, 0, 'Direction', 'left') => -1
    series(psi(x), x, Inf) => log(x) - 1/(2*x) - 1/(12*x^2) + 1/(120*x^4)
    series(besselk(1, x), x, 0, 'Order', 3) => 1/x + x*(log(x/2) + eulergamma - 1/2)/2
    series(bessely(0, x), x, 0, 'Order', 3) => 2*((log(x/2) + eulergamma)*(1 - x^2/4) + x^2/4)/pi
    series(cosint(x), x, 0, 'Order', 3) => eulergamma + log(x) - x^2/4
    series(lambertw(x - exp(-one)), x, 0, 'Order', 2) => -1 + sqrt(2*exp(1)*x) - 2*exp(1)*x/3 + 11*(2*exp(1)*x)^(3/2)/72
  `),
  )('%s', expectValue);
});
