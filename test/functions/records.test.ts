import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pointFunction, toComplex } from '../../engine/evaluate/index.ts';
import { call, Flag, I, mul, PI, Recorder, rational, substitute, symbol } from '../../engine/expr/index.ts';
import * as functions from '../../engine/functions/index.ts';
import * as C from '../../engine/number/complex.ts';
import { toText } from '../../engine/print/index.ts';
import * as numeric from '../../engine/special/elementary.ts';
import { assume, context, expressions, read, SEEDED } from '../support/formulas.ts';

const x = symbol('x');
const distance = (a, b) => C.abs(C.subtract(a, b)) / (1 + C.abs(b));
const ANALYTIC =
  'exp log sin cos tan cot sec csc asin acos atan acot asec acsc sinh cosh tanh coth sech csch asinh acosh atanh acoth asech acsch'.split(
    ' ',
  );

describe.each(ANALYTIC)('%s', (name) => {
  const [symbolic, inDoubles] = [{ ...functions }[name], { ...numeric }[name].complex];

  test('has exact values that agree with its numeric ones', () => {
    const angles = Array.from({ length: 97 }, (_, k) => mul(rational(5 * (k - 48) + (k % 3), 120), PI));
    const others = [
      '1',
      '1/2',
      'sqrt(2)/2',
      'sqrt(3)',
      '2 - sqrt(3)',
      '2',
      '2*sqrt(3)/3',
      'asin(3)',
      'atan(2*i)',
      'acosh(-2)',
      'atanh(3)',
      'acot(-2)',
    ].map(read);
    for (const point of [...angles, ...others].flatMap((e) => [e, mul(I, e), mul(I, I, e)])) {
      const exact = symbolic(point);
      const expected = inDoubles(toComplex(point, context));
      if (exact.flags & Flag.nonFinite) expect(C.abs(expected) < 1e12).toBe(false);
      else expect(distance(toComplex(exact, context), expected), toText(point)).toBeLessThan(1e-7);
    }
  });

  test('has a derivative that agrees with a difference quotient in every quadrant', () => {
    const slope = pointFunction(functions.differentiate(symbolic(x), x, context), [x], context);
    for (const z of [C.of(0.7, 0.4), C.of(-1.6, 0.3), C.of(-0.4, -1.2), C.of(2.1, -0.5)]) {
      const [after, before] = [1e-6, -1e-6].map((h) => inDoubles(C.of(z.re + h, z.im)));
      expect(distance(slope(z), C.scale(C.subtract(after, before), 5e5))).toBeLessThan(1e-7);
    }
  });
});

test('derivatives of random expressions agree with difference quotients', () => {
  const variables = ['x', 'y', 'a'].map(symbol);
  const at = (e, h) =>
    pointFunction(e, variables, context)(C.of(0.83 + h, 0.31), C.of(0.4, -0.6), C.of(1.2, 0.5));
  const property = fc.property(expressions, (e) => {
    fc.pre(C.abs(at(e, 0)) < 1e3);
    const quotient = C.scale(C.subtract(at(e, 1e-6), at(e, -1e-6)), 5e5);
    expect(distance(at(functions.differentiate(e, x, context), 0), quotient)).toBeLessThan(1e-4);
  });
  fc.assert(property, SEEDED);
});

test('differentiation records the rules that it used, nested', () => {
  const steps = new Recorder();
  functions.differentiate(read('x^3*sin(2*x) + 7'), x, { ...context, steps });
  const outline = ({ rule, steps: inner }) => (inner.length ? [rule, ...inner.map(outline)] : rule);
  expect(outline(steps.steps[0])).toEqual([
    'diff.sum',
    ['diff.product', 'diff.power', ['diff.chain', ['diff.multiple', 'diff.variable']]],
    'diff.constant',
  ]);
});

test.each([
  ['abs(5 - 12*i)', '13'],
  ['abs(3 - pi)', 'pi - 3'],
  ['sign(-3*x)', '-sign(x)'],
  ['conj(i*exp(i*x))', '-i*exp(-i*conj(x))'],
  ['angle(-1 - i)', '-(3*pi)/4'],
  ['floor(-sqrt(10))', '-4'],
  ['round(-7/2)', '-4'],
  ['frac(-9/4)', '-1/4'],
  ['mod(-7, 3)', '2'],
  ['mod(7*pi, 2*pi)', 'pi'],
  ['gamma(7/2)', '(15*pi^(1/2))/8'],
  ['gamma(-1/2)', '-2*pi^(1/2)'],
  ['log10(1/1000)', '-3'],
  ['heaviside(0) + heaviside(-2) + dirac(3)', '1/2'],
  ['max(2, pi, x)', 'max(x, pi)'],
  ['diff(f(x^2), x)', '2*x*D(f)(x^2)'],
  ['diff(heaviside(x - 1), x, 2)', 'dirac(1, x - 1)'],
  ['piecewise([1 < 0, a], [x < 0, b], [2 > 1, c], [x > 5, d])', 'piecewise([x < 0, b], [Otherwise, c])'],
])('%s is %s', (written, value) => expect(toText(read(written))).toBe(value));

test.each([
  ['sqrt(x^2)', 'x in R_', 'abs(x)'],
  ['sqrt(4*x^2*y)', 'x < 0', '-2*x*y^(1/2)'],
  ['log(exp(x))', 'x in R_', 'x'],
  ['cos(n*pi) + sin(n*pi + 2*n^2*pi)', 'n in Z_', '(-1)^n'],
  ['abs(x - 1)', 'x > 2', 'x - 1'],
  ['abs(x - 1)', 'x > 0', 'abs(x - 1)'],
  ['imag((x + i)^3)', 'x in R_', '3*x^2 - 1'],
])('%s, given %s, is %s', (written, condition, value) =>
  expect(toText(functions.refine(read(written), assume(condition)))).toBe(value),
);

test.each([
  ['a + b + c', 'a + b', 'u', 'c + u'],
  ['3*x*y*z', 'x*y', 'u', '3*u*z'],
  ['x^6 + x^3', 'x^2', 'u', 'u^3 + x^3'],
  ['exp(4*t)', 'exp(2*t)', 'u', 'u^2'],
  ['diff(y(t), t, 2) + y(0)', 'y(t)', 'cos(3*t)', '1 - 9*cos(3*t)'],
  ['diff(y(t), t) + y(t)', 'y(t)', 'u', 'u + diff(y(t), t)'],
])('in %s, replacing %s by %s gives %s', (e, from, to, result) =>
  expect(toText(functions.replacement([[read(from), read(to)]], context)(read(e)))).toBe(result),
);

test('a bound variable is neither replaced nor captured', () => {
  const total = { name: 'total', arity: 3, binds: () => 'bound' };
  const e = call(total, ['k*a', 'k', 'k + 1'].map(read));
  expect(toText(substitute(e, read('k'), read('5')))).toBe('total(a*k, k, 6)');
  expect(toText(substitute(e, read('a'), read('k')))).toBe('total(k*k1, k1, k + 1)');
});
