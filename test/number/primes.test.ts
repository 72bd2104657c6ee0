import { expect, test } from 'vitest';
import { Budget } from '../../engine/number/budget.ts';
import { factorInteger } from '../../engine/number/factor-integer.ts';
import { isPrime, primesUpTo } from '../../engine/number/primes.ts';

const budget = new Budget();
const factors = (n) =>
  factorInteger(n, budget)
    .map(({ prime, multiplicity }) => `${prime}^${multiplicity}`)
    .join(' ');

test('the test agrees with trial division past the range where it is trial division', () => {
  const small = primesUpTo(10_001);
  for (let n = 100_000_000; n < 100_002_000; n++) {
    expect(isPrime(BigInt(n), budget)).toBe(small.every((prime) => n % prime !== 0));
  }
});

test('strong pseudoprimes to base 2 are composite', () => {
  for (const n of [3215031751n, 3825123056546413051n, 2n ** 67n - 1n]) expect(isPrime(n, budget)).toBe(false);
  expect(isPrime(2n ** 127n - 1n, budget)).toBe(true);
});

test('factors small, repeated and long', () => {
  expect(factors(1n)).toBe('');
  expect(factors(-(2n ** 77n) * 45n)).toBe('2^77 3^2 5^1');
  expect(factors(2n ** 67n - 1n)).toBe('193707721^1 761838257287^1');
  expect(factors((2n ** 61n - 1n) ** 3n)).toBe('2305843009213693951^3');
  expect(factors(2n ** 101n - 1n)).toBe('7432339208719^1 341117531003194129^1');
});

test('a search that cannot succeed stops at the time limit', () => {
  expect(() => factorInteger((2n ** 107n - 1n) * (2n ** 127n - 1n), new Budget(50))).toThrow(/time limit/);
});
