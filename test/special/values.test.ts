import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateAt } from '../../engine/evaluate/index.ts';
import * as Z from '../../engine/number/bigcomplex.ts';
import * as F from '../../engine/number/bigfloat.ts';
import { Budget } from '../../engine/number/budget.ts';
import * as C from '../../engine/number/complex.ts';
import { TimeLimitError } from '../../engine/number/errors.ts';
import { besseli, besselj, besselk, bessely } from '../../engine/special/bessel.ts';
import * as elementary from '../../engine/special/elementary.ts';
import { erf, erfc } from '../../engine/special/erf.ts';
import { gamma } from '../../engine/special/gamma.ts';
import { gammaln } from '../../engine/special/gamma-family.ts';
import { lambertw } from '../../engine/special/lambert.ts';
import { SEEDED } from '../support/formulas.ts';
import { readSpecial } from '../support/special.ts';
import { REFERENCE_VALUES } from './reference-values.ts';

const at = (bits) => ({ bits, budget: new Budget() });
const valueOfText = (text, bits) => evaluateAt(readSpecial(text), new Map(), at(bits));
const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((k) => low + ((high - low) * k) / 1e6);

test.each(REFERENCE_VALUES)('%s has its 40 digits', (text, ...parts) => {
  const { re, im } = valueOfText(text, 140);
  expect([re, im].map((part) => F.toDecimal(part, 40).toString())).toEqual(
    [parts[0], parts[1] ?? 0].map((part) => new Decimal(part).toString()),
  );
});

test.each([
  ['gamma(1/7)*gamma(6/7)', 'pi/sin(pi/7)'],
  ['gamma(8/3)', '10/9*gamma(1/6)*gamma(2/3)^2/(2^(2/3)*sqrt(pi)*gamma(1/3))'],
  ['gamma(7/4)', '3/4*gamma(3/8)*gamma(7/8)/(2^(1/4)*sqrt(pi))'],
  ['gamma(sqrt(2) + 1)', 'sqrt(2)*gamma(sqrt(2))'],
  ['4*atan(1/5) - atan(1/239)', 'pi/4'],
  ['psi(1, 1/4)', 'pi^2 + 8*catalan'],
  ['hurwitzZeta(3, 1/3) + hurwitzZeta(3, 2/3)', '26*zeta(3)'],
  ['psi(1/5) + psi(2/5) + psi(3/5) + psi(4/5)', '-4*eulergamma - 5*log(5)'],
  ['besselj(1, 3)*bessely(0, 3) - besselj(0, 3)*bessely(1, 3)', '2/(3*pi)'],
  ['lambertw(2, 5)*exp(lambertw(2, 5))', '5'],
])('%s equals %s to 1,500 bits', (left, right) => {
  const [a, b] = [left, right].map((text) => valueOfText(text, 1510));
  expect(Z.magnitude(Z.subtract(a, b, 8))).toBeLessThan(Z.magnitude(b) - 1500);
});

test('the exponential of a short number agrees with the general method at a great precision', () => {
  const [short, general] = ['exp(-5/2)', 'exp(1/3)/exp(17/6 + sin(1)^2)*exp(1 - cos(1)^2)'].map((text) =>
    valueOfText(text, 4010),
  );
  expect(Z.magnitude(Z.subtract(short, general, 8))).toBeLessThan(-4000);
});

test('the complex double forms of the elementary functions agree with the precise ones, on the cuts too', () => {
  const part = fc.oneof(fc.constant(0), between(-4, 4));
  const functions = Object.values(elementary).filter((f) => f.complex?.length === 1);
  const property = fc.property(part, part, (re, im) => {
    fc.pre(re !== 0 || im !== 0);
    for (const { complex, precise } of functions) {
      const expected = Z.toComplex(precise([Z.fromComplex({ re, im })], at(60)));
      expect(C.abs(C.subtract(complex({ re, im }), expected))).toBeLessThanOrEqual(1e-13 * C.abs(expected));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

const order = fc.integer({ min: 0, max: 8 });

test.each([
  ['gamma', gamma, [between(-170.3, 171)]],
  ['gammaln', gammaln, [between(10, 1e4)]],
  ['erf', erf, [between(-6, 6)]],
  ['erfc', erfc, [between(-3, 26)]],
  ['besselj', besselj, [order, between(0.01, 59)]],
  ['besselj of any order', besselj, [between(0, 8), between(0.01, 59)]],
  ['bessely', bessely, [order, between(0.01, 59)]],
  ['besseli', besseli, [order, between(-39, 39)]],
  ['besseli of any order', besseli, [between(0, 8), between(0, 39)]],
  ['besselk', besselk, [between(-8, 8), between(0.01, 80)]],
  ['lambertw', lambertw, [fc.constant(0), between(-0.32, 100)]],
  ['the lower lambertw', lambertw, [fc.constant(-1), between(-0.32, -1e-9)]],
])('the quick form of %s agrees with the precise one', (_, { real, precise }, args) => {
  const property = fc.property(fc.tuple(...args), (point) => {
    const [quick, slow] = [real(...point), precise(point.map(Z.fromNumber), at(60))];
    fc.pre(!Number.isNaN(quick) && slow !== undefined);
    expect(Math.abs(quick - F.toNumber(slow.re))).toBeLessThanOrEqual(2e-14 * Math.abs(quick));
  });
  fc.assert(property, { ...SEEDED, numRuns: 50 });
});

test('doubles and decimals survive the trip through big floats', () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
    expect(F.toNumber(F.fromNumber(x))).toBe(x + 0);
    expect(F.toDecimal(F.fromDecimal(new Decimal(x), 80), 17).equals(x)).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test('a long sum stops when the time is up', () => {
  const precision = { bits: 60, budget: new Budget(20) };
  expect(() => evaluateAt(readSpecial('zeta(1/2 + 10^12*i)'), new Map(), precision)).toThrow(TimeLimitError);
});
