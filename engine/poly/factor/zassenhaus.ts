/**
 * Factoring in one variable over the integers (Zassenhaus, 1969): factor modulo a prime, lift, and combine
 * the lifted factors. Several primes are tried, since their degree patterns often prove irreducibility.
 */
import type { Budget } from '../../number/budget.ts';
import { bitLength } from '../../number/integer.ts';
import { nextWordPrime } from '../../number/primes.ts';
import * as M from '../modular.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { type DegreeSplit, splitByDegree } from './finite-field.ts';
import { henselLift, type Integers } from './hensel.ts';
import { recombine, traceBits } from './recombine.ts';

const PRIMES_TRIED = 5;
/** With this few modular factors, combining them is cheaper than trying another prime. */
const FEW_FACTORS = 3;

/** The irreducible factors of a square-free primitive polynomial whose constant term is not zero. */
export function zassenhaus(f: Poly, variable: number, budget: Budget): Poly[] {
  const coefficients = P.toIntegers(f, variable);
  const degree = coefficients.length - 1;
  const { split, prime, possibleDegrees } = choosePrime(coefficients, budget);
  if (possibleDegrees === ((1n << BigInt(degree)) | 1n)) return [f];
  // Mignotte's bound, for a factor of at most half the degree that is scaled to the leading coefficient of f.
  const factorBits = P.heightBits(f) + Math.log2(degree + 1) / 2 + degree / 2 + 2;
  const bits = Math.max(
    factorBits,
    bitLength(coefficients[0] * coefficients[degree]) + 2,
    traceBits(coefficients) + 24,
  );
  const factors = split.factors();
  for (let exponent = Math.ceil(bits / Math.log2(prime)); ; exponent *= 2) {
    const lifted = henselLift(coefficients, factors, exponent, { prime, budget });
    const found = recombine(f, lifted, {
      variable,
      modulus: BigInt(prime) ** BigInt(exponent),
      possibleDegrees,
      budget,
    });
    if (found) return found;
  }
}

interface PrimeChoice {
  readonly prime: number;
  readonly split: DegreeSplit;
  /** Bit d is set if every prime tried allows a factor of degree d. */
  readonly possibleDegrees: bigint;
}

function choosePrime(f: Integers, budget: Budget): PrimeChoice {
  const irreducible = (1n << BigInt(f.length - 1)) | 1n;
  let best: PrimeChoice | undefined;
  for (let prime = 3, tried = 0; ; prime = nextWordPrime(prime)) {
    const image = M.fromIntegers(f, prime);
    if (image.length < f.length || M.gcd(image, M.derivative(image, prime), { prime, budget }).length > 1)
      continue;
    const split = splitByDegree(image, { prime, budget });
    const sums = split.degrees.reduce((set, degree) => set | (set << BigInt(degree)), 1n);
    const possibleDegrees: bigint = sums & (best?.possibleDegrees ?? sums);
    const kept: Omit<PrimeChoice, 'possibleDegrees'> =
      best && best.split.degrees.length <= split.degrees.length ? best : { prime, split };
    best = { ...kept, possibleDegrees };
    const isEnough = ++tried === PRIMES_TRIED || (tried > 1 && best.split.degrees.length <= FEW_FACTORS);
    if (isEnough || possibleDegrees === irreducible) return best;
  }
}
