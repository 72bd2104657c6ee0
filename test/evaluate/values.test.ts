import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  compile,
  evaluateAt,
  pointFunction,
  settle,
  signOfConstant,
  toComplex,
  vpa,
} from '../../engine/evaluate/index.ts';
import { symbol } from '../../engine/expr/index.ts';
import * as Z from '../../engine/number/bigcomplex.ts';
import * as C from '../../engine/number/complex.ts';
import { toText } from '../../engine/print/index.ts';
import { context, expressions, SEEDED } from '../support/formulas.ts';
import { readSpecial as read } from '../support/special.ts';

const [x, y] = ['x', 'y'].map(symbol);
const ZERO_IN_DISGUISE = '(sin(1)^2 + cos(1)^2 - 1)';

describe('vpa', () => {
  test.each([
    ['exp(1/10^60) - 1', '1.0e-60'],
    ['exp(1/10^200) - 1 + 1/10^300', '1.0e-200'],
    ['log(cos(1/10^40))', '-5.0e-81'],
    ['cosh(500) - sinh(500)', '7.124576407e-218'],
    ['erf(30) - 1', '-2.564656204e-393'],
    ['sin(exp(200))', '-0.8155975748'],
    ['imag(log(exp(i*(pi + 1/10^80))))', '-3.141592654'],
    [ZERO_IN_DISGUISE, '0.0'],
    [`1/${ZERO_IN_DISGUISE}`, 'Inf'],
    [`tan(pi/2 + ${ZERO_IN_DISGUISE})`, 'Inf'],
    [`gamma(${ZERO_IN_DISGUISE} - 3)`, 'Inf'],
    ['tan(2*atan(1/2) + 2*atan(1/3))', 'Inf'],
    [`floor(3 + ${ZERO_IN_DISGUISE})`, '3.0'],
    [`sqrt(-4 + i*${ZERO_IN_DISGUISE})`, '2.0*i'],
    ['(2 + 11*i)^(1/3) + (2 - 11*i)^(1/3)', '4.0'],
    ['pi*x^2 + sqrt(2*x)', '1.414213562*x^(1/2) + 3.141592654*x^2'],
    ['x + exp(1/10^60) - 1', 'x + 1.0e-60'],
    ['besselj(1, x/3) + f(1)', 'besselj(1, 0.3333333333*x) + f(1)'],
    ['[1/3, x < 1/4, Inf]', '[0.3333333333, x < 0.25, Inf]'],
  ])('of %s is %s', (text, expected) => {
    expect(toText(vpa(read(text), 10, context))).toBe(toText(read(expected)));
  });

  test('refuses a precision past the limit', () => {
    expect(() => vpa(read('pi'), 100_001, context)).toThrow(/digits of precision/);
  });
});

test('settle evaluates only what holds a float', () => {
  expect(toText(settle(read('x*4.0^(1/2) + sin(1) + gamma(3.0)'), context))).toBe(
    toText(read('2.0*x + sin(1) + 2.0')),
  );
  expect(toText(settle(read('cosint(0.0)'), context))).toBe('-Inf');
});

test('toComplex is right under cancellation, and names a free symbol', () => {
  expect(toComplex(read('10^30*(sqrt(10^60 + 1) - 10^30)'), context)).toEqual({ re: 0.5, im: 0 });
  expect(toComplex(read('-Inf'), context).re).toBe(-Infinity);
  expect(() => toComplex(read('1 + y'), context)).toThrow(/symbol y/);
});

test('the sign of a constant', () => {
  const signs = [
    'exp(pi*sqrt(163)) - 262537412640768744',
    'exp(pi) - pi^exp(1)',
    ZERO_IN_DISGUISE,
    'log(-2)',
    'x',
    'erfc(10^9)',
  ];
  expect(signs.map((text) => signOfConstant(read(text), context))).toEqual([
    -1,
    1,
    0,
    undefined,
    undefined,
    undefined,
  ]);
});

describe('compile', () => {
  test('goes complex only where it must', () => {
    const { re, im } = compile(
      read('sqrt(x) + y'),
      [x, y],
      context,
    )({ re: Float64Array.of(4, -9) }, { re: Float64Array.of(1) });
    expect([[...re], [...im]]).toEqual([
      [3, 1],
      [0, 3],
    ]);
    expect(compile(read('abs(sqrt(x))'), [x], context)({ re: Float64Array.of(-9) })).toEqual({
      re: Float64Array.of(3),
    });
  });

  test('takes the first branch that holds, and NaN where none does', () => {
    const f = compile(read('piecewise(x < 0, -1, x <= 1 and x <> 1/2, log(x))'), [x], context);
    expect([...f({ re: Float64Array.of(-2, 0.5, 1, 2) }).re]).toEqual([-1, NaN, 0, NaN]);
  });

  test('fills every block of a long array', () => {
    const points = Float64Array.from({ length: 1000 }, (_, k) => k);
    expect(compile(read('x^3 - x'), [x], context)({ re: points }).re).toEqual(points.map((k) => k ** 3 - k));
  });
});

test('doubles and big floats agree on random expressions', () => {
  const variables = ['x', 'y', 'a'].map(symbol);
  const point = [C.of(0.83, 0.31), C.of(0.4, -0.6), C.of(1.2, 0.5)];
  const bindings = new Map(variables.map(({ name }, k) => [name, Z.fromComplex(point[k])]));
  const property = fc.property(expressions, (e) => {
    const quick = pointFunction(e, variables, context)(...point);
    fc.pre(C.abs(quick) < 1e6);
    const precise = Z.toComplex(evaluateAt(e, bindings, { bits: 60, budget: context.budget }));
    expect(C.abs(C.subtract(quick, precise))).toBeLessThan(1e-9 * (1 + C.abs(precise)));
  });
  fc.assert(property, SEEDED);
});
