/** Arithmetic on integers modulo a positive integer. */
import type { Budget } from './budget.ts';
import { MathError } from './errors.ts';
import { modulo } from './integer.ts';

/** The residue nearest to zero. */
export function symmetricResidue(n: bigint, modulus: bigint): bigint {
  const rest = n % modulus;
  if (rest < 0n) return -2n * rest >= modulus ? rest + modulus : rest;
  return 2n * rest > modulus ? rest - modulus : rest;
}

/** The gcd, with s*a + t*b = gcd. */
export function extendedGcd(a: bigint, b: bigint): { gcd: bigint; s: bigint; t: bigint } {
  let [x, y, s, next] = [a, b, 1n, 0n];
  while (y !== 0n) {
    const quotient = x / y;
    [x, y, s, next] = [y, x - quotient * y, next, s - quotient * next];
  }
  if (x < 0n) [x, s] = [-x, -s];
  return { gcd: x, s, t: b === 0n ? 0n : (x - s * a) / b };
}

export function invertModulo(n: bigint, modulus: bigint): bigint {
  const { gcd, s } = extendedGcd(n, modulus);
  if (gcd !== 1n) throw new MathError(`${n} has no inverse modulo ${modulus}.`);
  return modulo(s, modulus);
}

/** For an exponent that is not negative. */
export function powerModulo(base: bigint, exponent: bigint, modulus: bigint, budget: Budget): bigint {
  const [reduced, cost] = [modulo(base, modulus), productCost(modulus)];
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    budget.tick(cost);
    result = (result * result) % modulus;
    if (bit === '1') result = (result * reduced) % modulus;
  }
  return result;
}

/** The ticks that one product modulo n is worth. */
export function productCost(n: bigint): number {
  return 1 + (n.toString(16).length >> 6) ** 2;
}
