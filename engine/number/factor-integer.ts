/**
 * Factoring integers: trial division, perfect powers, Pollard's rho method in Brent's form (1980), and then
 * elliptic curves for factors too long for that.
 */
import type { Budget } from './budget.ts';
import { ellipticCurveDivisor } from './elliptic-curves.ts';
import { absolute, bitLength, gcd, integerRoot } from './integer.ts';
import { isPrime, primesUpTo } from './primes.ts';
import { productCost } from './residues.ts';

export interface PrimePower {
  readonly prime: bigint;
  readonly multiplicity: number;
}

const TRIAL_BITS = 12;
const RHO_STEPS = 2 ** 15;
const STEPS_BETWEEN_GCDS = 128;

/** The prime factors of the magnitude, ascending; none for 0 and 1. */
export function factorInteger(n: bigint, budget: Budget): PrimePower[] {
  const found: PrimePower[] = [];
  let rest = absolute(n);
  const takeOut = (prime: bigint) => {
    const [multiplicity, cofactor] = removePowers(rest, prime, budget);
    if (multiplicity > 0) found.push({ prime, multiplicity });
    rest = cofactor;
  };
  const trialBound = Math.max(2 ** TRIAL_BITS, bitLength(n));
  for (
    let divisor = 2n;
    divisor < trialBound && divisor * divisor <= rest;
    divisor += divisor === 2n ? 1n : 2n
  ) {
    takeOut(divisor);
  }
  while (rest > 1n) takeOut(somePrimeFactor(rest, budget));
  return found.sort((a, b) => (a.prime < b.prime ? -1 : 1));
}

/** How often a divisor goes into n, and what is left. Squaring the divisor makes high powers quick. */
function removePowers(n: bigint, divisor: bigint, budget: Budget): [number, bigint] {
  budget.tick();
  if (n % divisor !== 0n) return [0, n];
  const [pairs, rest] = removePowers(n / divisor, divisor * divisor, budget);
  return rest % divisor === 0n ? [2 * pairs + 2, rest / divisor] : [2 * pairs + 1, rest];
}

function somePrimeFactor(n: bigint, budget: Budget): bigint {
  if (isPrime(n, budget)) return n;
  const divisor = perfectRoot(n, budget) ?? pollardBrent(n, budget) ?? ellipticCurveDivisor(n, budget);
  return somePrimeFactor(divisor * divisor > n ? n / divisor : divisor, budget);
}

function perfectRoot(n: bigint, budget: Budget): bigint | undefined {
  for (const degree of primesUpTo(bitLength(n) / TRIAL_BITS)) {
    budget.tick(productCost(n));
    const root = integerRoot(n, degree);
    if (root ** BigInt(degree) === n) return root;
  }
  return undefined;
}

/** A proper divisor, unless the walk x -> x^2 + increment is too long to close modulo any of them. */
function pollardBrent(n: bigint, budget: Budget, increment = 1n): bigint | undefined {
  const cost = productCost(n);
  let walker = 2n;
  for (let length = 1; length <= RHO_STEPS; length *= 2) {
    const anchor = walker;
    for (let done = 0; done < length; done += STEPS_BETWEEN_GCDS) {
      let [retraced, product] = [walker, 1n];
      for (let k = Math.min(STEPS_BETWEEN_GCDS, length); k > 0; k--) {
        budget.tick(cost);
        walker = (walker * walker + increment) % n;
        product = (product * (anchor - walker)) % n;
      }
      if (gcd(product, n) === 1n) continue;
      do retraced = (retraced * retraced + increment) % n;
      while (gcd(anchor - retraced, n) === 1n);
      return retraced === anchor ? pollardBrent(n, budget, increment + 1n) : gcd(anchor - retraced, n);
    }
  }
  return undefined;
}
