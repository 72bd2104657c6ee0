/**
 * Primes. The test is that of Baillie, Pomerance, Selfridge and Wagstaff (1980): a strong test to base 2
 * and a strong Lucas test. It is proved right below 2^64, and no composite number is known to pass it.
 */
import type { Budget } from './budget.ts';
import { integerRoot, modulo } from './integer.ts';
import { checkLimit } from './limits.ts';
import { powerModulo, productCost } from './residues.ts';

const LARGEST_PRIME_BELOW_2_TO_26 = 2 ** 26 - 5;
const MERSENNE_EXPONENTS = [61, 89, 107, 127, 521, 607, 1279, 2203, 3217, 4423, 9689, 19937, 44497];

/** The sieve of Eratosthenes. */
export function primesUpTo(bound: number): number[] {
  checkLimit('arrayElements', bound / 16);
  const isComposite = new Uint8Array(Math.max(0, Math.floor(bound / 2)) + 1);
  const primes = bound >= 2 ? [2] : [];
  for (let n = 3; n <= bound; n += 2) {
    if (isComposite[n >> 1]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= bound; multiple += 2 * n) isComposite[multiple >> 1] = 1;
  }
  return primes;
}

function isWordPrime(n: number): boolean {
  if (n < 4 || n % 2 === 0) return n === 2 || n === 3;
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

export function nextWordPrime(after: number): number {
  let n = after + 1;
  while (!isWordPrime(n)) n++;
  return n;
}

export function previousWordPrime(before: number): number {
  if (before === 2 ** 26) return LARGEST_PRIME_BELOW_2_TO_26;
  let n = before - 1;
  while (n > 2 && !isWordPrime(n)) n--;
  return n;
}

export function isPrime(n: bigint, budget: Budget): boolean {
  if (n < 2n ** 26n) return isWordPrime(Number(n));
  for (let divisor = 2n; divisor < 60n; divisor++) if (n % divisor === 0n) return false;
  return isStrongProbablePrime(n, budget) && isStrongLucasPrime(n, budget);
}

/** The least prime that is at least n. */
export function nextPrime(n: bigint, budget: Budget): bigint {
  let candidate = n < 2n ? 2n : n;
  while (!isPrime(candidate, budget)) candidate++;
  return candidate;
}

/** Some prime above 2^bits, found without a search where a Mersenne prime will do. */
export function primeAbove(bits: number, budget: Budget): bigint {
  const exponent = MERSENNE_EXPONENTS.find((candidate) => candidate > bits + 1);
  return exponent ? (1n << BigInt(exponent)) - 1n : nextPrime(1n << BigInt(Math.ceil(bits)), budget);
}

function splitTwos(n: bigint): { odd: bigint; twos: number } {
  const twos = (n & -n).toString(2).length - 1;
  return { odd: n >> BigInt(twos), twos };
}

function isStrongProbablePrime(n: bigint, budget: Budget): boolean {
  const [{ odd, twos }, cost] = [splitTwos(n - 1n), productCost(n)];
  let power = powerModulo(2n, odd, n, budget);
  if (power === 1n) return true;
  for (let k = 0; k < twos; k++, power = (power * power) % n) {
    budget.tick(cost);
    if (power === n - 1n) return true;
  }
  return false;
}

/** The Jacobi symbol, for odd positive n. */
function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [modulo(top, bottom), bottom, 1];
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** With Selfridge's parameters: P = 1, and the first D among 5, -7, 9, ... that is not a square modulo n. */
function isStrongLucasPrime(n: bigint, budget: Budget): boolean {
  if (integerRoot(n, 2) ** 2n === n) return false;
  let d = 5n;
  while (jacobi(d, n) === 1) d = d > 0n ? -d - 2n : 2n - d;
  if (jacobi(d, n) === 0) return false;
  const [q, { odd, twos }, cost] = [(1n - d) / 4n, splitTwos(n + 1n), productCost(n)];
  const half = (x: bigint) => ((x % 2n === 0n ? x : x + n) / 2n) % n;
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    budget.tick(3 * cost);
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (bit === '1') [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let k = 0; k < twos; k++) {
    budget.tick(2 * cost);
    if (v === 0n) return true;
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return false;
}
