/**
 * Lenstra's elliptic curve method, on Montgomery's curves with Suyama's parameters and a second stage of
 * baby and giant steps (Crandall and Pomerance, Prime Numbers, section 7.4). It finds a prime factor p when
 * the number of points on a curve modulo p has only small prime factors.
 */
import type { Budget } from './budget.ts';
import { gcd, smallGcd } from './integer.ts';
import { primesUpTo } from './primes.ts';
import { invertModulo, productCost } from './residues.ts';

/** The projective coordinates X and Z. */
type Point = readonly [bigint, bigint];

interface Curve {
  /** The sum of two points whose difference is known. */
  add(p: Point, q: Point, difference: Point): Point;
  times(p: Point, count: number): Point;
}

const GIANT_STEP = 420;
const SECOND_STAGE_RATIO = 50;

/** A proper divisor of a composite number that is no perfect power. It searches until the budget ends. */
export function ellipticCurveDivisor(n: bigint, budget: Budget): bigint {
  for (let attempt = 0; ; attempt++) {
    const divisor = tryCurve(n, BigInt(6 + attempt), 500 + 100 * attempt, budget);
    if (divisor !== 1n && divisor !== n) return divisor;
  }
}

function tryCurve(n: bigint, seed: bigint, bound: number, budget: Budget): bigint {
  const [u, v] = [seed * seed - 5n, 4n * seed];
  const denominator = 16n * u ** 3n * v;
  if (gcd(denominator, n) !== 1n) return gcd(denominator, n);
  const curve = montgomeryCurve(((v - u) ** 3n * (3n * u + v) * invertModulo(denominator, n)) % n, n, budget);
  let point: Point = [u ** 3n % n, v ** 3n % n];
  for (const prime of primesUpTo(bound)) {
    point = curve.times(point, prime ** Math.floor(Math.log(bound) / Math.log(prime)));
  }
  const common = gcd(point[1], n);
  return common === 1n ? secondStage(curve, point, bound, n, budget) : common;
}

/** Catches one more prime factor k*GIANT_STEP ± j of the point's order. */
function secondStage(curve: Curve, point: Point, bound: number, n: bigint, budget: Budget): bigint {
  const babies: Point[] = [];
  for (let j = 1; j < GIANT_STEP / 2; j++)
    if (smallGcd(j, GIANT_STEP) === 1) babies.push(curve.times(point, j));
  const step = curve.times(point, GIANT_STEP);
  let [giant, next, product] = [step, curve.times(step, 2), 1n];
  for (let k = 1; k * GIANT_STEP < SECOND_STAGE_RATIO * bound; k++) {
    budget.tick(babies.length);
    for (const [x, z] of babies) product = (product * (giant[0] * z - x * giant[1])) % n;
    [giant, next] = [next, curve.add(next, step, giant)];
  }
  return gcd(product, n);
}

/** The curve y^2 = x^3 + a*x^2 + x, given by (a + 2)/4. */
function montgomeryCurve(quarter: bigint, n: bigint, budget: Budget): Curve {
  const cost = 2 * productCost(n);
  const add = (p: Point, q: Point, difference: Point): Point => {
    const [left, right] = [((p[0] - p[1]) * (q[0] + q[1])) % n, ((p[0] + p[1]) * (q[0] - q[1])) % n];
    return [(difference[1] * (left + right) ** 2n) % n, (difference[0] * (left - right) ** 2n) % n];
  };
  const double = ([x, z]: Point): Point => {
    const [plus, minus] = [(x + z) ** 2n % n, (x - z) ** 2n % n];
    return [(plus * minus) % n, ((plus - minus) * (minus + quarter * (plus - minus))) % n];
  };
  const times = (p: Point, count: number): Point => {
    let [low, high] = [p, double(p)];
    for (const bit of count.toString(2).slice(1)) {
      budget.tick(cost);
      [low, high] = bit === '1' ? [add(high, low, p), double(high)] : [double(low), add(high, low, p)];
    }
    return low;
  };
  return { add, times };
}
