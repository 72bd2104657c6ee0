import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { integrate } from '../../engine/calculus/integrate/index.ts';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { createContext, Recorder } from '../../engine/expr/index.ts';
import { differentiate } from '../../engine/functions/index.ts';
import { toText } from '../../engine/print/index.ts';
import { failure, printed } from '../matlab/run.ts';
import { context } from '../support/formulas.ts';
import { readSpecial } from '../support/special.ts';
import { answer, expectValue, table } from './answers.ts';
import { antiderivative, expectSlope, valueAt, x } from './antiderivatives.ts';

const listed = (text) => text.trim().split(/\s*[|\n]\s*/);

describe('the form that a teacher would write', () => {
  it.each(
    table(`
      6*x^2 - 4*x + 1 => 2*x^3 - 2*x^2 + x
      x*cos(x^2) => sin(x^2)/2
      x*exp(2*x) => exp(2*x)*(2*x - 1)/4
      atan(x) => x*atan(x) - log(x^2 + 1)/2
      sin(x)^3 => cos(x)^3/3 - cos(x)
      cos(2*x)*cos(3*x) => sin(x)/2 + sin(5*x)/10
      1/(x^2 + 6*x + 10) => atan(x + 3)
      (x + 7)/(x^2 - x - 2) => 3*log(x - 2) - 2*log(x + 1)
      sqrt(4 - x^2) => 2*asin(x/2) + x*sqrt(4 - x^2)/2
      1/(x^2 + 1)^(3/2) => x/sqrt(x^2 + 1)
      x*(x - 1)^30 => (x - 1)^31/31 + (x - 1)^32/32
      exp(-x^2) => sqrt(pi)*erf(x)/2
      sqrt(x^2) => x*sqrt(x^2)/2
      log(abs(x)) => x*log(abs(x)) - x
      x^2*dirac(x - 3) => 9*heaviside(x - 3)
    `),
  )('%s', (f, wanted) => expect(toText(antiderivative(f))).toBe(toText(readSpecial(wanted))));
});

const KINDS = {
  'rational functions': `
    (x^5 + 2)/(x^2 + x + 3)^3 | 1/(x^4 + 3) | x/(x^7 - 2) | 1/(x^4 + a*x^2 + b) | 1/(x^3 + 2*x + 5)^2
    (x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4) | 1/(x^4 + 4*x + 2) | 1/(x^4 + 2*x^2 + 4*x + 2)`,
  'circular and hyperbolic functions': `
    sin(x)^4/cos(x)^3 | cot(2*x)^5 | 1/(sinh(x)^3*cosh(x)^2) | 1/(a + b*sin(x))^2 | sin(x + 1)/cos(x)
    sqrt(1 - sin(x)) | sqrt(cot(x)) | cos(x)^3/sqrt(sin(2*x)) | x^3*exp(x)*cos(2*x) | tanh(x)/(3 + exp(x))`,
  roots: `
    x/(1 + (x + 2)^(1/3)) | sqrt((x + 1)/(x - 3)) | 1/(x^2*sqrt(x^2 - 5)) | (x + 2)/((x^2 + 3)*sqrt(x^2 + x + 2))
    sqrt(x^3 + 2*x^2) | 1/(x + 2 + sqrt(x^2)) | 1/((x - 1)^2*(x + 3))^(1/3) | 1/(2 + x^4)^(1/4)
    1/(sqrt(x + 1) + sqrt(x + 4)) | sqrt(x + sqrt(x^2 + 3)) | sqrt(x^2 + sqrt(x^4 + 4))/sqrt(x^4 + 4)`,
  'logarithms on curves that are not rational': `
    (x^2 - 2)/((x^2 + 2)*sqrt(x^4 + 4)) | (x + 1)/((x - 2)*sqrt(x^3 + 1)) | 1/((x + 2)*(8 - x^3)^(1/3))
    1/((x^2 + 9)*(x^2 + 1)^(1/3))`,
  'inverse functions and towers': `
    x^2*asinh(x) | acos(x)^3 | x*acot(x)^2 | exp(atan(x))/(1 + x^2)^(3/2) | cos(2*log(x))*x^n
    x^x*(log(x) + 1) | exp(x)*(1 + sin(x))/(1 + cos(x)) | exp(1/x)*(2*x - 1) | 1/log(x) - 1/log(x)^2`,
  'special functions': `
    exp(2*x)/(x - 1)^2 | cos(3*x)/x^3 | x^2*sin(x^2 + 1) | exp(-x^2 - 1/x^2) | x^n*exp(-x^3) | x^2*erf(x)
    log(x + 3)/(x + 1) | x^2/(exp(x) + 1) | x/cos(x) | sqrt(3 + sin(x)^2) | x^n/(2 + x^2) | x^3*besselj(0, x)`,
  'corners and jumps':
    'x*abs(x^2 - 2) | sign(x - 1)*exp(x) | heaviside(2 - x)*cos(x) | max(x, 1/2) | exp(-abs(x - 1))',
};

describe.each(Object.entries(KINDS))('%s', (_, integrands) => {
  it.each(listed(integrands))('%s', (f) => expectSlope(antiderivative(f), readSpecial(f)));
});

describe('an antiderivative is continuous across a corner or a jump', () => {
  it.each(
    table(`
      abs(x^2 - 1) => -2 => 2 => 4
      abs(sin(x)) => -1.5707963267948966 => 7.853981633974483 => 6
      abs(exp(x) - 1) => -1 => 1 => 1.0861612696304874
      x*heaviside(x - 1) => 0 => 3 => 4
      sqrt(x^2 + 2*x + 1) => -3 => 0 => 2.5
      piecewise(x < 0, 1, x < 2, x, 5) => -1 => 3 => 8
      floor(x) => 0.5 => 3.5 => 4.5
    `),
  )('%s', (f, from, to, area) => {
    const found = antiderivative(f);
    expect(valueAt(found, Number(to)).re - valueAt(found, Number(from)).re).toBeCloseTo(Number(area), 9);
  });
});

describe('the derivative of a random expression', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 2, depthSize: 'max' },
      fc.constantFrom('x', '(x + 1)', '(2*x)', '(x^2 + 3)', '(a - x)'),
      fc
        .tuple(fc.constantFrom('sin', 'cos', 'exp', 'log', 'sqrt', 'atan'), tie('formula'))
        .map(([f, u]) => `${f}(${u})`),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '*', '/'), tie('formula'))
        .map((parts) => `(${parts.join('')})`),
    ),
  }));

  it('is integrated', () => {
    const property = fc.property(formula, (text) => {
      const f = differentiate(readSpecial(text), x, context);
      expectSlope(antiderivative(toText(f)), f, [-2.3125, 0.59375]);
    });
    fc.assert(property, { seed: 2008, numRuns: 80 });
  });
});

describe('steps', () => {
  const stepsOf = (f) => {
    const steps = new Recorder();
    integrate(readSpecial(f), x, createContext({ steps }));
    const all = (step) => [step, ...step.steps.flatMap(all)];
    return steps.steps.flatMap(all);
  };

  it.each(
    table(`
      x*sin(x) => antiderivative parts table
      cos(x)*exp(sin(x)) => antiderivative substitution table
      exp(x)*cos(x) => antiderivative parts-circular
      1/(x^2 + x) => antiderivative partial-fractions reciprocal multiple reciprocal
      1/(x^2 + 1)^(3/2) => antiderivative trigonometric-substitution table
    `),
  )('of %s are those of a textbook', (f, rules) => {
    expect(
      stepsOf(f)
        .map(({ rule }) => rule.replace('int.', ''))
        .sort(),
    ).toEqual(rules.split(' ').sort());
  });

  it.each(
    listed('x^2*atan(x) | (x^3 + 1)/(x^2 + 2*x + 5)^2 | x^2*sqrt(9 - x^2) | 1/(2 + sin(x)) | exp(sqrt(x))'),
  )('of %s are each true', (f) => {
    for (const { before, after } of stepsOf(f)) {
      const [integrand, variable] = before.args;
      const slope = differentiate(after, variable, context);
      expect(agreeNumerically(slope, integrand, context, { domain: 'real' }), toText(before)).toBe('agree');
    }
  });
});

describe('int', () => {
  it.each(
    table(`
      int(cos(a*y)) => sin(a*y)/a
      int(x*y, y) => x*y^2/2
      int(x*y, 'y') => x*y^2/2
      int(sym(3)) => 3*x
      int(x^n, 'IgnoreSpecialCases', true) => x^(n + 1)/(n + 1)
      subs(int((2*x + 1)^n), n, -one) => log(2*x + 1)/2
      int(x^p) => x^(p + 1)/(p + 1)
      int(x*diff(f, 2)) => x*diff(f(x), x) - f(x)
      diff(int(x^x)) => x^x
      diff(int(f(y), y, x, x^2), x) => 2*x*f(x^2) - f(x)
      release(int(2*x, 'Hold', true)) => x^2
    `),
  )('%s', expectValue);

  it('takes arrays and equations part by part', () => {
    expect(answer('int([1, x; cos(x), a], x)')).toBe('x x^2/2; sin(x) a*x');
    expect(answer('int(2*x == a, x)')).toBe('x^2 = a*x');
  });

  it('keeps a sum over roots short, and able to take a value', () => {
    expect(answer('int(1/(x^5 + x + 3))')).toMatch(/^symsum\(.*root\(z\^5 \+ z \+ 3, z, k\).*, k, 1, 5\)$/);
    expect(Number(answer('double(subs(diff(int(1/(x^5 + x + 3))), x, one))'))).toBeCloseTo(0.2, 12);
  });

  it.each(listed('sin(sin(x)) | exp(x)/log(x) | tan(x)/x | f(x) | x*round(x)'))(
    'leaves %s unevaluated, with a warning',
    (f) => {
      expect(printed(`syms x f(x); r = int(${f}, x)`)).toMatch(/could not be found[\s\S]*int\(/);
    },
  );

  it('says what is wrong with a call', () => {
    expect(failure('syms x; int(x, x + 1)').message).toMatch(/variable/);
    expect(failure('syms x; int(x < 1)').message).toMatch(/inequality/);
    expect(failure("syms x; int(x, 'Hold', true, 'Quick', true)").message).toMatch(/option/);
  });
});
