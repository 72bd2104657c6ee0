/** Arithmetic on `bigint` that the language leaves out. */
import { checkIntegerBits } from './limits.ts';

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function signOfInteger(n: bigint): -1 | 0 | 1 {
  return n < 0n ? -1 : n > 0n ? 1 : 0;
}

/** The number of bits in the magnitude; 0 for 0. */
export function bitLength(n: bigint): number {
  const magnitude = absolute(n);
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  const hex = magnitude.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** Euclid's algorithm, by Lehmer's steps while the numbers are long and in doubles once they are short. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a < b) [a, b] = [b, a];
  let bits = b > MAX_SAFE ? bitLength(a) : 0;
  while (b > MAX_SAFE) {
    bits = shrunkBitLength(a, bits);
    [a, b] = lehmerStep(a, b, BigInt(bits - 50));
  }
  if (b === 0n) return a;
  return BigInt(smallGcd(Number(b), Number(a % b)));
}

/** The bit length of n, found from an upper bound without reading all of n. */
function shrunkBitLength(n: bigint, bound: number): number {
  const shift = Math.max(0, bound - 64);
  const top = n >> BigInt(shift);
  return top === 0n ? bitLength(n) : shift + bitLength(top);
}

/** Runs Euclid on the leading 50 bits for as long as they decide the quotients (Knuth, algorithm 4.5.2 L). */
function lehmerStep(a: bigint, b: bigint, shift: bigint): [bigint, bigint] {
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    // Swapping through an array would allocate at every step.
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const rest = x - quotient * y;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = rest;
  }
  if (q === 0) return [b, a % b];
  return [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
}

export function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : absolute((a / gcd(a, b)) * b);
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The remainder with the sign of the modulus. */
export function modulo(a: bigint, modulus: bigint): bigint {
  const rest = a % modulus;
  return rest !== 0n && rest < 0n !== modulus < 0n ? rest + modulus : rest;
}

/** The base-2 logarithm of the magnitude, also of numbers too large for a double. */
export function log2OfInteger(n: bigint): number {
  const shift = Math.max(0, bitLength(n) - 64);
  return shift + Math.log2(Number(absolute(n) >> BigInt(shift)));
}

/** A power with a nonnegative exponent, refused before it is computed if it would be too long. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (absolute(base) <= 1n) return exponent % 2n === 0n ? base * base : base;
  checkIntegerBits(log2OfInteger(base) * Number(exponent));
  return base ** exponent;
}

/** The largest r with r^degree <= n, for n >= 0, by Newton's method from a root of the leading half. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const rootBits = log2OfInteger(n) / degree;
  if (rootBits < 0.9) return 1n;
  const k = BigInt(degree);
  const shift = BigInt(Math.floor(rootBits / 2));
  let root =
    rootBits < 40
      ? BigInt(Math.ceil(2 ** rootBits * (1 + 1e-9)))
      : (integerRoot(n >> (shift * k), degree) + 1n) << shift;
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** The product low*(low + 1)*...*high, split in halves so that the factors stay balanced. */
export function rangeProduct(low: bigint, high: bigint): bigint {
  if (high - low < 8n) {
    let product = 1n;
    for (let k = low; k <= high; k++) product *= k;
    return product;
  }
  const middle = (low + high) >> 1n;
  return rangeProduct(low, middle) * rangeProduct(middle + 1n, high);
}

export function factorial(n: bigint): bigint {
  if (n > 2n) checkIntegerBits(Number(n) * (log2OfInteger(n) - Math.LOG2E));
  return rangeProduct(1n, n);
}

/** n choose k, for any integer n. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  const count = n >= 0n && 2n * k > n ? n - k : k;
  if (count === 0n) return 1n;
  checkIntegerBits(Number(count) * log2OfInteger(absolute(n) + count));
  return rangeProduct(n - count + 1n, n) / factorial(count);
}
