import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointFunction } from '../../engine/evaluate/index.ts';
import { symbol } from '../../engine/expr/index.ts';
import { createSession } from '../../engine/index.ts';
import { toCode } from '../../engine/print/code/printer.ts';
import { C, FORTRAN, MATLAB } from '../../engine/print/code/targets.ts';
import { context, expressions, read, SEEDED } from '../support/formulas.ts';
import { failure, printed, result } from './run.ts';

test.each([
  ['2/3', '2.0/3.0', '2.0D0/3.0D0'],
  ['3^40*x', 'x*1.2157665459056929E19', 'x*1.2157665459056929D19'],
  ['floor(x)/7', 'floor(x)/7.0', 'dble(floor(x))/7.0D0'],
  ['2^(-x)', '1.0/pow(2.0,x)', '1.0D0/2.0D0**x'],
  ['1/x^2', '1.0/(x*x)', '1.0D0/x**2'],
  ['piecewise([x < 1, x], [Otherwise, 2])', '((x<1.0)?x:2.0)', 'merge(x,2.0D0,(x.lt.1.0D0))'],
])('%s keeps its meaning in C and Fortran', (formula, ...codes) =>
  expect([C, FORTRAN].map((target) => toCode([read(formula)], target).results[0])).toEqual(codes),
);

test('code with temporaries has the value of its expression', () => {
  const session = createSession();
  const point = [
    { re: 0.8, im: 0.3 },
    { re: 0.4, im: -0.6 },
    { re: 1.2, im: 0.5 },
  ];
  session.run('x = 0.8 + 0.3i; y = 0.4 - 0.6i; a = 1.2 + 0.5i;');
  const property = fc.property(expressions, (e) => {
    const { re, im } = pointFunction(e, ['x', 'y', 'a'].map(symbol), context)(...point);
    fc.pre(Math.hypot(re, im) < 1e4);
    const { temporaries, results } = toCode([e], MATLAB, { temporaryName: (k) => `t${k}` });
    session.run(
      `${temporaries.map((pair) => pair.join('=')).join(';')}; r = abs(${results[0]} - complex(${re}, ${im}));`,
    );
    expect(Number(session.inspect('r').rows[0][0]), results[0]).toBeLessThan(1e-8);
  });
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});

test('a handle gives the same on long arrays, on scalars and on symbols', () =>
  expect(
    result(`syms x
      g = matlabFunction(x^2/(x + 1));
      long = g(1:1000);
      r = [long(3), g(3), g(2*x)];`),
  ).toBe('9/4 9/4 (4*x^2)/(2*x + 1)'));

test('a piecewise handle ignores the branch that does not apply', () =>
  expect(result('syms x\ng = matlabFunction(piecewise(x == 0, 1, 2/x));\nr = g([0 4]);')).toBe('1 0.5'));

test('temporaries avoid the names of symbols', () =>
  expect(result("syms t2\nmatlabFunction(sin(t2)^2 + sin(t2) + t2, 'file', 'f');\nr = f(pi/2) - pi/2;")).toBe(
    '2',
  ));

test('a function that the language lacks is named in a warning', () =>
  expect(printed('syms x\nccode(lambertw(x))')).toMatch(/Warning: C has no function lambertw/));

test('Fortran refuses names that differ only in case', () =>
  expect(failure('syms a A\nfortran(a + A)').message).toMatch(/case/));
