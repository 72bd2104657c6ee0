/** Sequences of whole numbers, and named constants. */
import { integer } from '../../../expr/index.ts';
import type { Budget } from '../../../number/budget.ts';
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import { isPrime, nextPrime } from '../../../number/primes.ts';
import { asBigIntegers, type Builtin, builtin, dimsOf, doubles, isSymbolic, syms } from '../../api/index.ts';
import { defined } from '../base/defined.ts';

/** Symbolic arguments give symbolic results. */
function sequence(
  name: string,
  least: bigint | undefined,
  term: (n: bigint, budget: Budget) => bigint,
): Builtin {
  return builtin(name, 1, ([value], runtime) => {
    const given = asBigIntegers(value, runtime);
    if (least !== undefined && given.some((n) => n < least))
      throw new MathError(`${name} needs numbers of at least ${least}.`);
    const terms = given.map((n) => term(n, runtime.context.budget));
    return isSymbolic(value)
      ? syms(
          dimsOf(value),
          terms.map((n) => integer(n)),
        )
      : doubles(dimsOf(value), terms.map(Number));
  });
}

/** By doubling: F(2k) = F(k)*(2*F(k + 1) - F(k)), and F(2k + 1) = F(k)^2 + F(k + 1)^2. */
function fibonacci(n: bigint): bigint {
  checkLimit('integerDigits', 0.209 * Number(n));
  let [a, b] = [0n, 1n];
  for (const bit of n.toString(2)) {
    [a, b] = [a * (2n * b - a), a * a + b * b];
    if (bit === '1') [a, b] = [b, a + b];
  }
  return a;
}

function previousPrime(n: bigint, budget: Budget): bigint {
  let candidate = n;
  while (!isPrime(candidate, budget)) candidate--;
  return candidate;
}

function nthPrime(n: bigint, budget: Budget): bigint {
  let prime = 2n;
  for (let k = 1n; k < n; k++) {
    budget.tick();
    prime = nextPrime(prime + 1n, budget);
  }
  return prime;
}

export const integers: readonly Builtin[] = [
  sequence('fibonacci', 0n, fibonacci),
  sequence('nextprime', undefined, (n, budget) => (n <= 2n ? 2n : nextPrime(n, budget))),
  sequence('prevprime', 2n, previousPrime),
  sequence('nthprime', 1n, nthPrime),
  defined('divisors(n)', 'd', {
    needs: [
      'isscalar(n) && isempty(symvar(sym(n))) && n ~= 0 && n == fix(n) && abs(n) <= flintmax',
      'one whole number that is not zero and at most 2^53',
    ],
    steps: 'd = n/n; for p = factor(abs(double(n))), d = unique([d, d*p]); end',
  }),
  defined('eulergamma()', "str2sym('eulergamma')"),
  defined('catalan()', "str2sym('catalan')"),
];
