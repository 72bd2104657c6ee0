import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toComplex } from '../../engine/evaluate/index.ts';
import { fromDouble } from '../../engine/expr/index.ts';
import { toText } from '../../engine/print/index.ts';
import { context, SEEDED } from '../support/formulas.ts';

test.each([
  [0.1 + 0.2, '3/10'],
  [-5 / 13, '-5/13'],
  [(7 * Math.PI) / 12, '(7*pi)/12'],
  [-Math.sqrt(3) / 2, '-3^(1/2)/2'],
  [6.02e23, '602000000000000000000000'],
  [Math.E, '6121026514868073/2251799813685248'],
  [-Infinity, '-Inf'],
])('%d is read as %s', (x, text) => expect(toText(fromDouble(x))).toBe(text));

test('the other readings of 0.2, which is stored as 1/5 + 2^-52/20', () => {
  expect(toText(fromDouble(0.2, 'f'))).toBe('3602879701896397/18014398509481984');
  expect(toText(fromDouble(0.2, 'e'))).toBe('eps/20 + 1/5');
  expect(toText(fromDouble(0.2, 'd', 20))).toBe('0.2000000000000000111');
});

test('no reading strays from the double by more than a few roundings', () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
    expect(toComplex(fromDouble(x, 'f'), context).re).toBe(x + 0);
    expect(Math.abs(toComplex(fromDouble(x), context).re - x)).toBeLessThanOrEqual(Math.abs(x) * 2e-15);
  });
  fc.assert(property, SEEDED);
});
