/**
 * Fractional powers of rationals. Their product has one form: whole powers go into the coefficient, every
 * exponent lies between 0 and 1, and bases with the same exponent are joined. So 1/2^(1/2) is 2^(1/2)/2,
 * 12^(1/2) is 2*3^(1/2), and 2^(1/2)*3^(1/2) is 6^(1/2). Only small primes are sought, since this must be quick.
 */
import { bitLength, gcd, integerRoot } from '../number/integer.ts';
import * as Q from '../number/rational.ts';
import { I } from './atoms.ts';
import { powerNode } from './nodes.ts';
import { fromRational, integer, MINUS_ONE } from './numbers.ts';
import type { Expr, Power, RationalExpr } from './types.ts';

export type Surd = Power & { readonly base: RationalExpr; readonly exponent: RationalExpr };
type Powers = Map<bigint, Q.Rational>;

const TRIAL_LIMIT = 2000;
/** Longer numbers are tested for being squares and cubes only. */
const LONG_BITS = 2000;

export function isSurd(e: Expr): e is Surd {
  return e.kind === 'power' && e.base.kind === 'rational' && e.exponent.kind === 'rational';
}

/** The product of base^exponent over the pairs, as a coefficient and unsorted factors. No base may be 0. */
export function multiplySurds(surds: readonly { base: Q.Rational; exponent: Q.Rational }[]) {
  const powers: Powers = new Map();
  for (const { base, exponent } of surds) {
    if (base.num < 0n) include(powers, -1n, exponent);
    includeFactors(powers, base.num < 0n ? -base.num : base.num, exponent);
    includeFactors(powers, base.den, Q.negate(exponent));
  }
  let coefficient = Q.ONE;
  const factors: Expr[] = [];
  const byExponent = new Map<string, { base: bigint; exponent: Q.Rational }>();
  for (const [base, total] of powers) {
    const whole = Q.floor(total);
    const exponent = Q.subtract(total, Q.of(whole));
    coefficient = Q.multiply(coefficient, Q.power(Q.of(base), whole));
    if (exponent.num === 0n) continue;
    if (base === -1n) factors.push(exponent.den === 2n ? I : powerNode(MINUS_ONE, fromRational(exponent)));
    else
      byExponent.set(Q.toText(exponent), {
        base: base * (byExponent.get(Q.toText(exponent))?.base ?? 1n),
        exponent,
      });
  }
  for (const { base, exponent } of byExponent.values())
    factors.push(powerNode(integer(base), fromRational(exponent)));
  return { coefficient: fromRational(coefficient), factors };
}

function include(powers: Powers, base: bigint, exponent: Q.Rational): void {
  powers.set(base, Q.add(powers.get(base) ?? Q.ZERO, exponent));
}

function includeFactors(powers: Powers, n: bigint, exponent: Q.Rational): void {
  let rest = n;
  let small = Number(rest);
  for (let p = 2; p < TRIAL_LIMIT && p * p <= small; p += p === 2 ? 1 : 2) {
    if (small <= Number.MAX_SAFE_INTEGER ? small % p !== 0 : rest % BigInt(p) !== 0n) continue;
    const [count, cofactor] = removeFactor(rest, BigInt(p));
    include(powers, BigInt(p), Q.multiply(exponent, Q.of(count)));
    [rest, small] = [cofactor, Number(cofactor)];
  }
  includeCofactor(powers, rest, exponent);
}

/** How often p divides n, and what is left. Squaring the divisor keeps the number of divisions small. */
function removeFactor(n: bigint, p: bigint): [number, bigint] {
  if (n % p !== 0n) return [0, n];
  const [pairs, rest] = removeFactor(n, p * p);
  return rest % p === 0n ? [2 * pairs + 1, rest / p] : [2 * pairs, rest];
}

/** Includes a number with no small prime factor, keeping all bases coprime. */
function includeCofactor(powers: Powers, n: bigint, exponent: Q.Rational): void {
  if (n === 1n) return;
  for (const [other, otherExponent] of powers) {
    const common = other === n || other < TRIAL_LIMIT ? 1n : gcd(other, n);
    if (common === 1n) continue;
    powers.delete(other);
    includeCofactor(powers, common, Q.add(exponent, otherExponent));
    includeCofactor(powers, other / common, otherExponent);
    includeCofactor(powers, n / common, exponent);
    return;
  }
  const bits = bitLength(n);
  const highestDegree = bits > LONG_BITS ? 3 : bits / Math.log2(TRIAL_LIMIT);
  for (let degree = 2; degree <= highestDegree; degree += degree === 2 ? 1 : 2) {
    const root = integerRoot(n, degree);
    if (root ** BigInt(degree) !== n) continue;
    includeCofactor(powers, root, Q.multiply(exponent, Q.of(degree)));
    return;
  }
  include(powers, n, exponent);
}
