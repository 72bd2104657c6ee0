/**
 * Packed exponents. Within a box of known degrees, a monomial is one number whose mixed-radix digits are
 * its exponents: multiplying monomials adds their keys, and keys compare in lexicographic order. Each
 * operation packs for its own box, so nothing overflows. Keys are doubles if they fit, and else `bigint`.
 */
import { exponentOf, type Monomial, trimMonomial } from './monomial.ts';

export type Key = number | bigint;

export interface Packing<K extends Key> {
  pack(monomial: Monomial): K;
  unpack(key: K): Monomial;
  add(a: K, b: K): K;
}

/** The number of monomials whose exponents are at most the given degrees. */
export function boxSize(degrees: Monomial): number {
  return degrees.reduce((size, degree) => size * (degree + 1), 1);
}

export function wordPacking(degrees: Monomial): Packing<number> {
  return {
    pack(monomial) {
      let key = 0;
      for (let v = 0; v < degrees.length; v++) key = key * (degrees[v] + 1) + exponentOf(monomial, v);
      return key;
    },
    unpack(key) {
      const exponents = degrees.slice();
      for (let v = degrees.length - 1, rest = key; v >= 0; v--) {
        const above = Math.floor(rest / (degrees[v] + 1));
        exponents[v] = rest - above * (degrees[v] + 1);
        rest = above;
      }
      return trimMonomial(exponents);
    },
    add: (a, b) => a + b,
  };
}

function longPacking(degrees: Monomial): Packing<bigint> {
  const radices = degrees.map((degree) => BigInt(degree + 1));
  return {
    pack: (monomial) => radices.reduce((key, radix, v) => key * radix + BigInt(exponentOf(monomial, v)), 0n),
    unpack(key) {
      const exponents = degrees.slice();
      for (let v = degrees.length - 1, rest = key; v >= 0; rest /= radices[v--]) {
        exponents[v] = Number(rest % radices[v]);
      }
      return trimMonomial(exponents);
    },
    add: (a, b) => a + b,
  };
}

export function packingFor(degrees: Monomial): Packing<Key> {
  return boxSize(degrees) <= Number.MAX_SAFE_INTEGER ? wordPacking(degrees) : longPacking(degrees);
}
