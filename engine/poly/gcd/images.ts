/** Images of a polynomial modulo a prime, with numbers put for all variables but one. */
import type { Budget } from '../../number/budget.ts';
import { checkLimit } from '../../number/limits.ts';
import { previousWordPrime } from '../../number/primes.ts';
import * as M from '../modular.ts';
import { exponentOf, type Monomial } from '../monomial.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';

/** A residue for each variable. */
export type Point = readonly number[];

export function monomialAt(monomial: Monomial, point: Point, prime: number): number {
  let value = 1;
  for (let v = 0; v < monomial.length; v++) {
    if (monomial[v] > 0 && point[v] !== 1)
      value = M.reduce(value * M.raise(point[v], monomial[v], prime), prime);
  }
  return value;
}

/**
 * The images at the points start*ratio, start*ratio^2, ..., which cost one product a term each.
 * Both points must have 1 for the variable that is kept.
 */
export function imagesAlong(
  f: Poly,
  kept: number,
  start: Point,
  ratio: Point,
  modulus: M.Modulus,
): () => M.Residues {
  const { prime, budget } = modulus;
  const length = P.degree(f, kept) + 1;
  checkLimit('terms', length);
  budget.tick(f.length);
  const places = f.map((term) => exponentOf(term.monomial, kept));
  const steps = f.map((term) => monomialAt(term.monomial, ratio, prime));
  const values = f.map((term) =>
    M.reduce(M.residueOf(term.coefficient, prime) * monomialAt(term.monomial, start, prime), prime),
  );
  return () => {
    budget.tick(1 + (f.length >> 7));
    const image = M.zeros(length);
    for (let k = 0; k < values.length; k++) {
      values[k] = M.reduce(values[k] * steps[k], prime);
      image[places[k]] += values[k];
    }
    return M.normalize(image, prime);
  };
}

/** An upper bound, nearly always exact, on the degree of the gcd in each variable. */
export function gcdDegreeBounds(a: Poly, b: Poly, modulus: M.Modulus): number[] {
  const [degreesA, degreesB] = [P.degrees(a), P.degrees(b)];
  const random = M.pseudoRandom();
  const ones = M.zeros(Math.max(degreesA.length, degreesB.length)).fill(1);
  return ones.map((_, v) => {
    const most = Math.min(exponentOf(degreesA, v), exponentOf(degreesB, v));
    if (most === 0) return 0;
    const point = ones.map((_, other) => (other === v ? 1 : 1 + random(modulus.prime - 1)));
    const [imageA, imageB] = [a, b].map((f) => imagesAlong(f, v, ones, point, modulus)());
    return imageA.length > degreesA[v] ? Math.min(most, M.gcd(imageA, imageB, modulus).length - 1) : most;
  });
}

/** True proves that no repeated factor holds the variable. False nearly always means that one does. */
export function hasSquareFreeImage(f: Poly, variable: number, budget: Budget): boolean {
  const modulus = { prime: previousWordPrime(M.PRIME_BOUND), budget };
  const [degrees, random] = [P.degrees(f), M.pseudoRandom()];
  const point = degrees.map((_, v) => (v === variable ? 1 : 1 + random(modulus.prime - 1)));
  const image = imagesAlong(
    f,
    variable,
    degrees.map(() => 1),
    point,
    modulus,
  )();
  return (
    image.length > degrees[variable] && M.gcd(image, M.derivative(image, modulus.prime), modulus).length === 1
  );
}
