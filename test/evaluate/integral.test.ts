import { expect, test } from 'vitest';
import { evaluateIntegral, integrateInDoubles, toComplex, vpa } from '../../engine/evaluate/index.ts';
import { call, symbol } from '../../engine/expr/index.ts';
import * as C from '../../engine/number/complex.ts';
import { toText } from '../../engine/print/index.ts';
import { context } from '../support/formulas.ts';
import { readSpecial as read } from '../support/special.ts';

const x = symbol('x');
const record = { name: 'int', arity: 4, binds: () => 'bound', evaluate: evaluateIntegral };
const integral = (body, a, b) => call(record, [read(body), x, read(a), read(b)]);

test.each([
  ['log(x)*log(1 - x)', '0', '1', '2 - pi^2/6'],
  ['1/sqrt(cos(x))', '0', 'pi/2', 'beta(1/4, 1/2)/2'],
  ['x^(-9/10)', '1', '0', '-10'],
  ['(1 - cos(x))/x^2', '0', '1', 'sinint(1) + cos(1) - 1'],
  ['abs(x - 1/3)', '0', '1', '5/18'],
  ['abs(x^2 - 2)', '0', '2', '8*sqrt(2)/3 - 4/3'],
  ['sqrt(x)', '-1', '1', '2/3 + 2*i/3'],
  ['x^3/(exp(x) - 1)', '0', 'Inf', 'pi^4/15'],
  ['exp(x)/(1 + exp(2*x))', '-Inf', 'Inf', 'pi/2'],
  ['exp(-(x - 30)^2)', '-Inf', 'Inf', 'sqrt(pi)'],
])('the integral of %s from %s to %s is %s', (body, a, b, closed) => {
  expect(toText(vpa(integral(body, a, b), 20, context))).toBe(toText(vpa(read(closed), 20, context)));
  const { value, error } = integrateInDoubles(read(body), x, [read(a), read(b)], context);
  expect(C.abs(C.subtract(value, toComplex(read(closed), context)))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-6);
});

test.each([
  ['1/x', '-1', '1'],
  ['1/x', '0', '1'],
  ['1/x', '1', 'Inf'],
  ['tan(x)', '0', '2'],
  ['sin(x)', '0', 'Inf'],
  ['dirac(x - 1/3)', '0', '1'],
  ['a*x', '0', '1'],
])('the integral of %s from %s to %s gets no number', (body, a, b) => {
  expect(() => toComplex(integral(body, a, b), context)).toThrow(/no numeric value/);
  expect(integrateInDoubles(read(body), x, [read(a), read(b)], context)).toBeUndefined();
});
