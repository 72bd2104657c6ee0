import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toComplex } from '../../engine/evaluate/index.ts';
import { createContext, Recorder, symbol } from '../../engine/expr/index.ts';
import { toText } from '../../engine/print/index.ts';
import { solve, solveConditions, solveFor, spanCondition } from '../../engine/solve/index.ts';
import { failure, printed, result } from '../matlab/run.ts';
import { assume, context, read } from '../support/formulas.ts';

const [x, y] = ['x', 'y'].map(symbol);
const real = createContext({ assumptions: assume('x in R_') });
const texts = (values) => values?.map((e) => toText(e)).join('; ');
const QUICK = { seed: 4, numRuns: 25 };
const whole = fc.integer({ min: -9, max: 9 });

describe('one equation', () => {
  test.each([
    ['(x^2 - 9)/(x - 3)', '-3'],
    ['sqrt(2*x + 3) - x', '3'],
    ['sqrt(x + 2) + 5', ''],
    ['sqrt(x + 9) - sqrt(x) - 1', '16'],
    ['abs(2*x - 1) - x - 4', '-1; 5'],
    ['9^x - 4*3^x + 3', '0; 1'],
    ['log(x) + log(x - 3) - log(10)', '5'],
    ['log(x)^2 - log(x^2)', '1; exp(2)'],
    ['x*exp(2*x) - 5', 'lambertw(0, 10)/2'],
    ['2*cos(x)^2 + 3*sin(x) - 3', 'pi/6; pi/2; (5*pi)/6'],
    ['sin(x)/x', 'pi'],
    ['cos(x) - 3', ''],
    ['asin(x) - 2*acos(x)', '3^(1/2)/2'],
  ])('%s = 0 has the real roots %s', (equation, roots) =>
    expect(texts(solveFor(read(equation), x, real))).toBe(roots),
  );

  test('bounds give every root between them', () => {
    const bounded = createContext({ assumptions: assume('x >= 0', 'x <= 2*pi') });
    expect(texts(solveFor(read('sin(2*x)'), x, bounded))).toBe('0; pi/2; pi; (3*pi)/2; 2*pi');
  });

  test('families count the periods', () =>
    expect(texts(solveFor(read('tan(x) - 1'), x, real, { families: true }))).toBe('pi*k + pi/4'));

  test('no method is not the same as no solution', () =>
    expect(solveFor(read('sin(x) - exp(x) + x'), x, real)).toBeUndefined());

  test('planted roots come back, through a square root and an exponential', () => {
    const property = fc.property(
      fc.uniqueArray(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 }),
      (roots) => {
        const expanded = (inner) =>
          result(
            `syms x real\nr = solve(expand(${roots.map((r) => `(${inner} - ${r})`).join('*')}*(${inner} + 2)));`,
          );
        const sorted = roots.toSorted();
        expect(expanded('sqrt(x)')).toBe(sorted.map((r) => r * r).join('; '));
        expect(
          expanded('exp(x)')
            .split('; ')
            .map((text) => Math.round(Math.exp(toComplex(read(text), context).re))),
        ).toEqual(sorted);
      },
    );
    fc.assert(property, QUICK);
  });

  test('the steps factor, solve, and drop what fails the check', () => {
    const steps = new Recorder();
    solveFor(read('sqrt(x^2 + 5) - 2*x + 1'), x, { ...context, steps });
    const rules = (list) => list.flatMap((step) => [step.rule, ...rules(step.steps)]);
    expect(rules(steps.steps)).toEqual([
      'solve.remove-root',
      'solve.factor',
      'solve.linear',
      'solve.linear',
      'solve.check',
    ]);
  });
});

describe('systems', () => {
  const points = (...equations) =>
    solve({ equations: equations.map(read), conditions: [], unknowns: [x, y] }, context)?.points.map(texts);

  test('a planted point is among the solutions of two conics, and each solution satisfies both', () => {
    const conic = fc.array(whole, { minLength: 5, maxLength: 5 });
    const property = fc.property(whole, whole, conic, conic, (a, b, ...conics) => {
      const [u, v] = [`(x - (${a}))`, `(y - (${b}))`];
      const [f, g] = conics.map(
        ([p, q, r, s, t]) => `(${p})*${u}^2 + (${q})*${u}*${v} + (${r})*${v}^2 + (${s})*${u} + (${t})*${v}`,
      );
      const code = `syms x y\nF = [${f}, ${g}];\n[X, Y] = solve(F, [x y]);\nr = [1 1];
        if isempty(symvar([X Y])), r = [any(X == ${a} & Y == ${b}), max(max(abs(double(subs(F, {x, y}, {X, Y}))))) < 1e-9]; end`;
      expect(result(code)).toBe('1 1');
    });
    fc.assert(property, { ...QUICK, numRuns: 12 });
  });

  test.each([
    [
      ['x^2 - 5', 'y^2 - 4'],
      ['-5^(1/2); -2', '-5^(1/2); 2', '5^(1/2); -2', '5^(1/2); 2'],
    ],
    [['x*y - 1', 'x*y + 1'], []],
    [['x/y - 1', 'x^2 - y'], ['1; 1']],
    [['x + 3*y - 2', '2*x + 6*y - 4'], ['2 - 3*z; z']],
    [['log(x) - y', 'x*exp(y) - 4', 'x - 2'], ['2; log(2)']],
    [
      ['x*cos(y) + 2', 'x*sin(y)'],
      ['-2; 0', '2; pi'],
    ],
  ])('%j', (equations, expected) => expect(points(...equations)).toEqual(expected));
});

test.each([
  ['x^3 > 4*x', '-2 < x and x < 0; 2 < x'],
  ['1/x <= 1', 'x < 0; 1 <= x'],
  ['log(x) < 1', '0 < x and x < exp(1)'],
  ['abs(x - 2) <= 0', 'x = 2'],
])('%s holds where %s', (inequality, where) =>
  expect(texts(solveConditions([read(inequality)], x, context).map((span) => spanCondition(span, x)))).toBe(
    where,
  ),
);

describe('in the language', () => {
  test('outputs follow the dialect', () => {
    const code = 'syms u v\n[p, q] = solve(u + v == 5, u - v == 1, v, u);\nr = [p q];';
    expect([result(code), result(code, { dialect: 'current' })]).toEqual(['3 2', '2 3']);
  });

  test('none and none found read differently', () => {
    expect(printed('syms x\nsolve(1/x)')).toMatch(/There is no solution/);
    expect(printed('syms x a\nsolve(sin(x) + a*x - 1, x)')).toMatch(/could not be found/);
  });

  test('exact factors stay exact beside a numeric root', () =>
    expect(result('syms x\ndigits(10)\nr = solve((2*x - 1)*(exp(-x) - sin(x)));')).toBe('1/2; 0.588532744'));

  // The digits are mpmath's.
  test.each([
    ['vpasolve(x*tan(x) == 1, x, [3 4])', '3.4256184594817281465'],
    ['vpasolve((x - 2)^3*cosh(x), x, 1)', '2.0'],
    ['vpasolve(x^3 - 2*x - 5, x, [0 9])', '2.0945514815423265915'],
  ])('%s', (call, value) => expect(result(`syms x\ndigits(20)\nr = ${call};`)).toBe(value));

  test('a nonlinear system has no matrix', () =>
    expect(failure('syms x y\nequationsToMatrix(x*y == 1)').message).toMatch(/not linear/));
});
