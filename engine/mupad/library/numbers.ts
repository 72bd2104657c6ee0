/** Whole numbers: primes, divisors, and counting. */

import { factor } from '../../algebra/index.ts';
import {
  createContext,
  distinct,
  type Expr,
  Flag,
  float,
  integer,
  isCall,
  isWholeNumber,
  ONE,
  pow,
  released,
  sub,
  sum,
  truth,
  ZERO,
} from '../../expr/index.ts';
import type { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { factorInteger } from '../../number/factor-integer.ts';
import { absolute, binomial, bitLength, gcd, integerRoot, lcm, modulo } from '../../number/integer.ts';
import { checkIntegerBits, checkLimit } from '../../number/limits.ts';
import { isPrime, nextPrime, primesUpTo } from '../../number/primes.ts';
import { extendedGcd, invertModulo, powerModulo, symmetricResidue } from '../../number/residues.ts';
import { inertCall } from '../interpreter/apply.ts';
import { brief } from '../interpreter/display.ts';
import { ANY, type Arity, type Entry, entry, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operation, placed } from '../syntax/tokens.ts';
import { NOWHERE } from '../syntax/tree.ts';
import { FAIL, listOf, rangeOf, sequenceOf } from '../values/containers.ts';
import { procedureValue } from '../values/functions.ts';
import { setOf } from '../values/sets.ts';
import { countIn, entriesOf, integerIn, listIn, wrong } from './arguments.ts';

/** With a name among its arguments, the call is left as it is. */
function onIntegers(
  usage: string,
  summary: string,
  arity: Arity,
  compute: (numbers: readonly bigint[], budget: Budget) => Expr | bigint,
): Entry {
  return entry(usage, summary, arity, (args, machine) => {
    const name = usage.split('(')[0];
    if (args.some((e) => e.flags & Flag.symbol)) return inertCall(name, args, machine);
    const result = compute(
      args.map((e) => integerIn(released(e), `The argument of ${name}`)),
      machine.context.budget,
    );
    return typeof result === 'bigint' ? integer(result) : result;
  });
}

const integers = (numbers: readonly bigint[]) => listOf(numbers.map((n) => integer(n)));

function positive(n: bigint): bigint {
  if (n < 1n) throw wrong('The argument', 'positive', integer(n));
  return n;
}

/** F(n) and F(n + 1), by doubling. */
function fibonacciPair(n: bigint): [bigint, bigint] {
  if (n < 0n) throw wrong('The argument', 'at least 0', integer(n));
  if (n === 0n) return [0n, 1n];
  checkIntegerBits(0.7 * Number(n));
  const [a, b] = fibonacciPair(n / 2n);
  const [even, odd] = [a * (2n * b - a), a * a + b * b];
  return n % 2n ? [odd, even + odd] : [even, odd];
}

function divisorsOf(n: bigint, budget: Budget): bigint[] {
  const factors = factorInteger(positive(absolute(n)), budget);
  checkLimit(
    'symbolicEntries',
    factors.reduce((count, { multiplicity }) => count * (multiplicity + 1), 1),
  );
  const divisors = factors.reduce(
    (found, { prime, multiplicity }) =>
      found.flatMap((d) => Array.from({ length: multiplicity + 1 }, (_, k) => d * prime ** BigInt(k))),
    [1n],
  );
  return divisors.sort((a, b) => (a < b ? -1 : 1));
}

/** The nth prime is below n*(ln n + ln ln n) from n = 6 on (Rosser). */
function nthPrime(n: number): bigint {
  const bound = n < 6 ? 12 : Math.ceil(n * (Math.log(n) + Math.log(Math.log(n))));
  checkLimit('arrayElements', bound / 2);
  return BigInt(primesUpTo(bound)[n - 1]);
}

function previousPrime(n: bigint, budget: Budget): Expr | bigint {
  for (let k = n; k > 1n; k--) {
    budget.tick();
    if (isPrime(k, budget)) return k;
  }
  return FAIL;
}

function chineseRemainder([residues, moduli]: readonly Expr[]): Expr {
  const [values, steps] = [residues, moduli].map((e) => listIn(e).map((n) => integerIn(n)));
  if (values.length !== steps.length) throw new MathError('There must be one modulus for each remainder.');
  let [solution, period] = [0n, 1n];
  for (const [k, modulus] of steps.entries()) {
    const { gcd: common, s } = extendedGcd(period, positive(modulus));
    if ((values[k] - solution) % common !== 0n) return FAIL;
    const longer = (period / common) * modulus;
    [solution, period] = [modulo(solution + (period * s * (values[k] - solution)) / common, longer), longer];
  }
  return integer(solution);
}

function selections(items: readonly Expr[], count: number, isOrdered: boolean, budget: Budget): Expr[][] {
  budget.tick(items.length);
  if (count === 0) return [[]];
  return items.flatMap((item, k) =>
    selections(isOrdered ? items.toSpliced(k, 1) : items.slice(k + 1), count - 1, isOrdered, budget).map(
      (rest) => [item, ...rest],
    ),
  );
}

function elementsIn(e: Expr): readonly Expr[] {
  return isWholeNumber(e)
    ? Array.from({ length: Math.min(countIn(e), 1000) }, (_, k) => integer(k + 1))
    : entriesOf(e);
}

function subsets([e, size]: readonly Expr[], { context }: Machine): Expr[] {
  const items = elementsIn(e);
  checkLimit(
    'symbolicEntries',
    size ? Number(binomial(BigInt(items.length), BigInt(countIn(size)))) : 2 ** items.length,
  );
  const sizes = size ? [countIn(size)] : Array.from({ length: items.length + 1 }, (_, k) => k);
  return sizes.flatMap((count) => selections(items, count, false, context.budget).map(setOf));
}

function permutations([e]: readonly Expr[], { context }: Machine): Expr {
  const items = elementsIn(e);
  checkLimit(
    'symbolicEntries',
    items.reduce((count, _, k) => count * (k + 1), 1),
  );
  return listOf(distinct(selections(items, items.length, true, context.budget).map(listOf)));
}

const DEFAULT_RANDOM_BOUND = 10n ** 12n;

function randomInteger([range]: readonly Expr[], machine: Machine): Expr {
  if (!isCall(range, '_range')) throw wrong('The argument', 'a range', range);
  const [low, high] = range.args.map((end) => integerIn(end, 'Each end of the range'));
  const chunks = Math.ceil(bitLength(positive(high - low + 1n)) / 24) + 2;
  const bits = Array.from({ length: chunks }, () => BigInt(Math.floor(machine.host.random() * 2 ** 24)));
  return integer(low + (bits.reduce((a, b) => (a << 24n) | b) % (high - low + 1n)));
}

/** A function of no arguments that calls the library afresh each time. */
function generator(name: string, args: readonly Expr[], text: string, machine: Machine): Expr {
  const node = operation(NOWHERE, name, ...args.map((value) => placed(NOWHERE, { kind: 'value', value })));
  const code = {
    parameters: [],
    locals: [],
    saved: [],
    remembers: false,
    body: [{ node, isShown: false }],
    text,
  };
  return procedureValue({ serial: machine.nextSerial(), code });
}

function random([given]: readonly Expr[], machine: Machine): Expr {
  if (!given) return randomInteger([rangeOf(ZERO, integer(DEFAULT_RANDOM_BOUND - 1n))], machine);
  const range = isCall(given, '_range') ? given : rangeOf(ZERO, sub(given, ONE));
  return generator('#random', [range], `random(${brief(range)})`, machine);
}

export const NUMBERS: readonly Entry[] = [
  onIntegers('isprime(n)', 'Whether n is prime.', 1, ([n], budget) => truth(n > 1n && isPrime(n, budget))),
  onIntegers('ifactor(n)', 'The prime factors.', 1, ([n], budget) =>
    factor(integer(n), createContext({ budget })),
  ),
  onIntegers('ithprime(n)', 'The nth prime.', 1, ([n]) => nthPrime(Number(positive(n)))),
  onIntegers('nextprime(n)', 'The least prime from n on.', 1, ([n], budget) =>
    nextPrime(n < 2n ? 2n : n, budget),
  ),
  onIntegers('prevprime(n)', 'The greatest prime up to n.', 1, ([n], budget) => previousPrime(n, budget)),
  onIntegers('igcd(a, b, ...)', 'The greatest common divisor.', ANY, (numbers) =>
    numbers.reduce((a, b) => gcd(a, b), 0n),
  ),
  onIntegers('ilcm(a, b, ...)', 'The least common multiple.', ANY, (numbers) =>
    numbers.reduce((a, b) => lcm(a, b), 1n),
  ),
  onIntegers('igcdex(a, b)', 'The gcd g, and s and t with s*a + t*b = g.', 2, ([a, b]) => {
    const { gcd: common, s, t } = extendedGcd(a, b);
    return sequenceOf([common, s, t].map((n) => integer(n)));
  }),
  onIntegers('isqrt(n)', 'The whole part of the square root.', 1, ([n]) =>
    n === 0n ? n : integerRoot(positive(n), 2),
  ),
  onIntegers('powermod(a, n, m)', 'a^n mod m, without working out a^n.', 3, ([a, n, m], budget) => {
    if (n < 0n && gcd(a, m) !== 1n) throw new MathError(`${a} has no inverse modulo ${m}.`);
    return powerModulo(
      n < 0n ? invertModulo(a, positive(m)) : modulo(a, positive(m)),
      absolute(n),
      m,
      budget,
    );
  }),
  synonym('modp(a, m)', '_mod'),
  onIntegers('mods(a, m)', 'The remainder nearest to zero.', 2, ([a, m]) =>
    symmetricResidue(a, positive(absolute(m))),
  ),
  onIntegers('numlib::fibonacci(n)', 'The nth Fibonacci number.', 1, ([n]) => fibonacciPair(n)[0]),
  onIntegers(
    'numlib::lucas(n)',
    'The nth Lucas number.',
    1,
    ([n]) => 2n * fibonacciPair(n)[1] - fibonacciPair(n)[0],
  ),
  onIntegers('numlib::divisors(n)', 'The positive divisors.', 1, ([n], budget) =>
    integers(divisorsOf(n, budget)),
  ),
  onIntegers('numlib::primedivisors(n)', 'The primes that divide n.', 1, ([n], budget) =>
    integers(factorInteger(n, budget).map(({ prime }) => prime)),
  ),
  onIntegers('numlib::numdivisors(n)', 'The number of positive divisors.', 1, ([n], budget) =>
    BigInt(divisorsOf(n, budget).length),
  ),
  synonym('numlib::tau(n)', 'numlib::numdivisors'),
  onIntegers(
    'numlib::sigma(n, k)',
    'The sum of the divisors, or of their kth powers.',
    [1, 2],
    ([n, k = 1n], budget) => sum(divisorsOf(n, budget).map((d) => pow(integer(d), integer(k)))),
  ),
  synonym('numlib::sumdivisors(n)', 'numlib::sigma'),
  onIntegers('numlib::phi(n)', "Euler's totient.", 1, ([n], budget) =>
    factorInteger(positive(n), budget).reduce((count, { prime }) => (count / prime) * (prime - 1n), n),
  ),
  onIntegers('numlib::moebius(n)', "Möbius's function.", 1, ([n], budget) =>
    factorInteger(positive(n), budget).reduce(
      (sign, { multiplicity }) => (multiplicity > 1 ? 0n : -sign),
      1n,
    ),
  ),
  onIntegers('numlib::pi(n)', 'The number of primes up to n.', 1, ([n]) => {
    checkLimit('arrayElements', Number(n));
    return n < 2n ? 0n : BigInt(primesUpTo(Number(n)).length);
  }),
  onIntegers('numlib::issqr(n)', 'Whether n is a square.', 1, ([n]) =>
    truth(n >= 0n && integerRoot(n, 2) ** 2n === n),
  ),
  entry(
    'numlib::ichrem(remainders, moduli)',
    'The least solution of the congruences, or FAIL.',
    2,
    chineseRemainder,
  ),
  entry('combinat::permute(L)', 'The list of all the orders of a list.', 1, permutations),
  entry('combinat::choose(S, k)', 'The sequence of the subsets with k members.', 2, (args, machine) =>
    sequenceOf(subsets(args, machine)),
  ),
  entry('combinat::powerset(S)', 'The set of all subsets.', 1, (args, machine) =>
    setOf(subsets(args, machine)),
  ),
  entry(
    'random(a..b)',
    'A function that gives random whole numbers in the range. random() is one such number.',
    [0, 1],
    random,
  ),
  entry('#random(a..b)', 'One random whole number in the range.', 1, randomInteger),
  entry('frandom()', 'A random float between 0 and 1.', 0, (_, { host, context }) =>
    float(`${host.random()}`, context.digits),
  ),
];
