/**
 * Factoring a square-free polynomial modulo an odd prime p, by Cantor and Zassenhaus (1981): x^(p^d) - x
 * collects the factors of degree d, and random quadratic characters tell those apart. Raising to the power p
 * is linear, so its matrix is built once (von zur Gathen and Gerhard, Modern Computer Algebra, chapter 14).
 */
import { checkLimit } from '../../number/limits.ts';
import type { Modulus, Residues } from '../modular.ts';
import * as M from '../modular.ts';

/** The product of all the irreducible factors of one degree. */
interface DegreeClass {
  readonly product: Residues;
  readonly degree: number;
}

export interface DegreeSplit {
  /** The degree of each irreducible factor. */
  readonly degrees: readonly number[];
  /** Finishes the work, giving monic factors. */
  readonly factors: () => Residues[];
}

export function splitByDegree(f: Residues, modulus: Modulus): DegreeSplit {
  const frobenius = frobeniusMap(f, modulus);
  const classes: DegreeClass[] = [];
  let rest = M.monic(f, modulus.prime);
  let power: Residues = [0, 1];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    power = frobenius(power);
    const product = M.gcd(M.subtract(power, [0, 1], modulus.prime), rest, modulus);
    if (product.length === 1) continue;
    classes.push({ product, degree });
    rest = M.divide(rest, product, modulus).quotient;
  }
  if (rest.length > 1) classes.push({ product: rest, degree: rest.length - 1 });
  return {
    degrees: classes.flatMap(({ product, degree }) => M.zeros((product.length - 1) / degree).fill(degree)),
    factors: () => classes.flatMap((entry) => splitEqualDegree(entry, frobenius, M.pseudoRandom(), modulus)),
  };
}

/** The map from g to g^p modulo f. */
function frobeniusMap(f: Residues, modulus: Modulus): (g: Residues) => Residues {
  const { prime, budget } = modulus;
  checkLimit('arrayElements', f.length ** 2);
  const step = M.powerModulo([0, 1], prime, f, modulus);
  const rows: Residues[] = [[1]];
  while (rows.length < f.length) rows.push(M.multiplyModulo(step, rows[rows.length - 1], f, modulus));
  return (g) => {
    budget.tick(1 + ((g.length * f.length) >> 9));
    const sums = M.zeros(f.length);
    for (let k = 0; k < g.length; k++) M.addRow(sums, 0, g[k], rows[k], prime);
    return M.normalize(sums, prime);
  };
}

function splitEqualDegree(
  { product, degree }: DegreeClass,
  frobenius: (g: Residues) => Residues,
  random: (bound: number) => number,
  modulus: Modulus,
): Residues[] {
  if (product.length - 1 === degree) return [product];
  const { prime } = modulus;
  for (;;) {
    // The trace of a random element is a random number modulo each factor.
    let conjugate = M.normalize(
      product.slice(1).map(() => random(prime)),
      prime,
    );
    const trace = M.zeros(product.length);
    for (let k = 0; k < degree; k++) {
      if (k > 0) conjugate = M.divide(frobenius(conjugate), product, modulus).remainder;
      M.addRow(trace, 0, 1, conjugate, prime);
    }
    const character = M.powerModulo(M.normalize(trace, prime), (prime - 1) / 2, product, modulus);
    const part = M.gcd(product, M.subtract(character, [1], prime), modulus);
    if (part.length === 1 || part.length === product.length) continue;
    return [part, M.divide(product, part, modulus).quotient].flatMap((half) =>
      splitEqualDegree({ product: half, degree }, frobenius, random, modulus),
    );
  }
}
