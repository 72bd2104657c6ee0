import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expand } from '../../engine/algebra/expand.ts';
import { pointFunction } from '../../engine/evaluate/index.ts';
import { isCanonical } from '../../engine/expr/canonical.ts';
import {
  add,
  compare,
  equal,
  Flag,
  heldProduct,
  integer,
  mul,
  neg,
  ONE,
  pow,
  sub,
  sum,
  symbol,
  TWO,
  ZERO,
} from '../../engine/expr/index.ts';
import * as C from '../../engine/number/complex.ts';
import { LimitError } from '../../engine/number/errors.ts';
import { toText } from '../../engine/print/index.ts';
import * as numeric from '../../engine/special/elementary.ts';
import { build, context, expressions, polynomials, read, recipes, SEEDED } from '../support/formulas.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), SEEDED);
const expanded = (e) => toText(expand(e, context));

describe('the canonical form', () => {
  test('is met by everything that the constructors return', () =>
    holds(recipes, (recipe) => isCanonical(build(recipe))));

  test('has a total order', () =>
    holds(expressions, expressions, expressions, (a, b, c) => {
      const [first, second, third] = [a, b, c].sort(compare);
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).toBe(0);
      expect(
        Math.max(compare(first, second), compare(second, third), compare(first, third)),
      ).toBeLessThanOrEqual(0);
    }));

  test('keeps the value of what was written, at a complex point', () => {
    const variables = ['x', 'y', 'a'].map(symbol);
    const point = [C.of(-1.3, 0.4), C.of(0.6, -1.7), C.of(-0.2, -0.9)];
    const valueAt = (e) => pointFunction(e, variables, context)(...point);
    const [sin, cos, exp, log, raise] = [
      numeric.sin,
      numeric.cos,
      numeric.exp,
      numeric.log,
      numeric.power,
    ].map((f) => f.complex);
    const direct = { add: C.add, mul: C.multiply, pow: raise, sin, cos, exp, log };
    let compared = 0;
    holds(recipes, (recipe) => {
      let isDelicate = false;
      const literal = (part) => {
        if (!('operation' in part)) return valueAt(part);
        const args = part.operands.map(literal);
        // Rounding decides the side of a branch cut, and a pole has no value to compare.
        const [{ re, im }] = args;
        const hasCut = part.operation === 'pow' || part.operation === 'log';
        isDelicate ||= hasCut && re < 1e-9 && Math.abs(im) < 1e-9 && (im !== 0 || re > -1e-9);
        const value = direct[part.operation](...args);
        isDelicate ||= !(C.abs(value) < 1e6);
        return C.of(value.re, value.im + 0);
      };
      const expected = literal(recipe);
      const e = build(recipe);
      if (isDelicate || e.flags & Flag.nonFinite) return;
      compared++;
      expect(C.abs(C.subtract(valueAt(e), expected))).toBeLessThan(1e-7 * (1 + C.abs(expected)));
    });
    expect(compared).toBeGreaterThan(SEEDED.numRuns / 2);
  });
});

describe('the ring laws', () => {
  test('addition and multiplication commute', () =>
    holds(expressions, expressions, (a, b) => equal(add(a, b), add(b, a)) && equal(mul(a, b), mul(b, a))));

  test('addition is associative, with 0 and negatives', () =>
    holds(expressions, expressions, expressions, (a, b, c) => {
      expect(toText(add(add(a, b), c))).toBe(toText(add(a, add(b, c))));
      expect([add(a, ZERO), mul(a, ONE), neg(neg(a))].every((e) => equal(e, a))).toBe(true);
      expect(sub(a, a)).toBe(ZERO);
    }));

  test('multiplication is associative and distributes, once expanded', () =>
    holds(polynomials, polynomials, polynomials, (a, b, c) => {
      expect(expanded(mul(mul(a, b), c))).toBe(expanded(mul(a, mul(b, c))));
      expect(expanded(mul(a, add(b, c)))).toBe(expanded(add(mul(a, b), mul(a, c))));
    }));
});

test.each([
  ['sqrt(12)*sqrt(6)', '6*2^(1/2)'],
  ['1/sqrt(3)', '3^(1/2)/3'],
  ['sqrt(-18)', '3*2^(1/2)*i'],
  ['54^(2/3)', '9*2^(2/3)'],
  ['sqrt(2003^2*2011)*sqrt(2011)', '4028033'],
  ['(-27)^(1/3)', '3*(-1)^(1/3)'],
  ['(2 + i)/(1 - i)', '1/2 + (3*i)/2'],
  ['(1 + i)^8', '16'],
  ['(a - b)^3/(b - a)', '-(a - b)^2'],
  ['(2 - x)*sqrt(2 - x)', '(2 - x)^(3/2)'],
  ['x^n*x/x^3', 'x^(n - 2)'],
  ['exp(3*t)*exp(-t)^3', '1'],
  ['sqrt(9*x)', '3*x^(1/2)'],
  ['sqrt(x^2)', '(x^2)^(1/2)'],
  ['sqrt(x*y)', '(x*y)^(1/2)'],
  ['sqrt(1/x)', '(1/x)^(1/2)'],
  ['Inf - Inf', 'NaN'],
  ['0*Inf', 'NaN'],
  ['(3 - pi)*Inf + 7', '-Inf'],
  ['(2/3)^Inf', '0'],
  ['0.25*x + x/2', '0.75*x'],
])('%s is %s', (written, canonical) => expect(toText(read(written))).toBe(canonical));

test('a held product shows its factors until it is used', () => {
  const held = heldProduct(TWO, [[read('x + 3'), 1]]);
  expect([held, add(held, ONE)].map((e) => toText(e))).toEqual(['2*(x + 3)', '2*x + 7']);
});

test('sizes past the limits are refused', () => {
  expect(() => pow(integer(7), integer(10 ** 9))).toThrow(LimitError);
  let nested = read('x');
  expect(() => {
    for (let k = 0; k < 2000; k++) nested = pow(sum([nested, ONE]), TWO);
  }).toThrow(/limit of 1,000 levels/);
});
