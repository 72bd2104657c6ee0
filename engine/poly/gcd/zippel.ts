/**
 * The sparse modular gcd (Zippel, "Probabilistic algorithms for sparse polynomials", 1979). Modulo a prime
 * the gcd is interpolated from images in one main variable, bringing in the other variables one at a time
 * and assuming that a monomial absent at a random point is absent everywhere. Further primes reuse the
 * monomials found. Images are scaled to a leading coefficient that is known to be a multiple of the gcd's.
 */
import type { Budget } from '../../number/budget.ts';
import { previousWordPrime } from '../../number/primes.ts';
import { symmetricResidue } from '../../number/residues.ts';
import * as M from '../modular.ts';
import { exponentOf, type Monomial, withExponent } from '../monomial.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { imagesAlong, monomialAt, type Point } from './images.ts';

export interface GcdProblem {
  readonly a: Poly;
  readonly b: Poly;
  readonly main: number;
  /** The gcd of the leading coefficients in the main variable. */
  readonly leading: Poly;
  /** Upper bounds on the degrees of the gcd, one for every variable. */
  readonly bounds: readonly number[];
}

interface Attempt extends GcdProblem, M.Modulus {
  readonly randomPoint: () => Point;
}

interface Image {
  readonly monomials: readonly Monomial[];
  readonly values: readonly number[];
}

/** Yields ever better candidates for the multiple of the gcd with the given leading coefficient. */
export function* gcdCandidates(problem: GcdProblem, budget: Budget): Generator<Poly, never> {
  const random = M.pseudoRandom();
  let [known, modulus] = [P.ZERO, 1n];
  for (let prime = previousWordPrime(M.PRIME_BOUND); ; prime = previousWordPrime(prime)) {
    const randomPoint = () => problem.bounds.map((_, v) => (v === problem.main ? 1 : 1 + random(prime - 1)));
    const attempt = { ...problem, prime, budget, randomPoint };
    const monomials = known.map((term) => term.monomial);
    const image = P.isZero(known)
      ? firstImage(attempt)
      : imageOn(
          monomials,
          problem.bounds.map(() => 1),
          randomPoint(),
          attempt,
        );
    if (!image) {
      [known, modulus] = [P.ZERO, 1n];
      continue;
    }
    known = chineseRemainder(known, modulus, image, prime);
    modulus *= BigInt(prime);
    if (1n << BigInt(P.heightBits(known) + 8) < modulus) yield known;
  }
}

function chineseRemainder(known: Poly, modulus: bigint, image: Image, prime: number): Poly {
  const inverse = M.invert(M.residueOf(modulus, prime), prime);
  const next = modulus * BigInt(prime);
  return P.fromTerms(
    image.monomials.map((monomial, k) => {
      const old = known[k]?.coefficient ?? 0n;
      const step = M.reduce((image.values[k] - M.residueOf(old, prime)) * inverse, prime);
      return { monomial, coefficient: symmetricResidue(old + modulus * BigInt(step), next) };
    }),
  );
}

/** The scaled gcds at start*ratio, start*ratio^2, ...; undefined where a leading coefficient vanishes. */
function gcdsAlong(start: Point, ratio: Point, attempt: Attempt): () => M.Residues | undefined {
  const [a, b, leading] = [attempt.a, attempt.b, attempt.leading].map((f) =>
    imagesAlong(f, attempt.main, start, ratio, attempt),
  );
  return () => {
    const [common, scale] = [M.gcd(a(), b(), attempt), leading()];
    return scale.length === 0 || common.length === 0 ? undefined : M.scale(common, scale[0], attempt.prime);
  };
}

function firstImage(attempt: Attempt): Image | undefined {
  const { main, bounds, leading } = attempt;
  const start = attempt.randomPoint().slice();
  const ratio = bounds.map(() => 1);
  const first = gcdsAlong(start, ratio, attempt)();
  if (!first) return undefined;
  let image = withVariable([[]], main, [first]);
  for (let v = 0; v < bounds.length; v++) {
    const degree = bounds[v] + P.degree(leading, v);
    if (v === main || degree === 0) continue;
    const [nodes, samples] = [[start[v]], [image.values]];
    while (nodes.length <= degree) {
      start[v] = attempt.randomPoint()[v];
      if (nodes.includes(start[v])) continue;
      const steps = attempt.randomPoint().map((value, other) => (other < v ? value : 1));
      const sample = imageOn(image.monomials, start, steps, attempt);
      if (!sample) return undefined;
      nodes.push(start[v]);
      samples.push(sample.values);
    }
    const columns = image.monomials.map((_, k) => samples.map((values) => values[k]));
    image = withVariable(image.monomials, v, interpolate(nodes, columns, attempt));
    start[v] = 1;
  }
  return image;
}

/** Multiplies each monomial by its own polynomial in a new variable. */
function withVariable(
  monomials: readonly Monomial[],
  variable: number,
  factors: readonly M.Residues[],
): Image {
  const terms = monomials.flatMap((monomial, k) =>
    factors[k].flatMap((value, exponent) =>
      value === 0 ? [] : [{ value, monomial: withExponent(monomial, variable, exponent) }],
    ),
  );
  return { monomials: terms.map((term) => term.monomial), values: terms.map((term) => term.value) };
}

/** The coefficients of known monomials, checked at one more point than they need. */
function imageOn(
  monomials: readonly Monomial[],
  start: Point,
  ratio: Point,
  attempt: Attempt,
): Image | undefined {
  const { main, prime } = attempt;
  const groups: number[][] = [];
  monomials.forEach((monomial, k) => {
    while (groups.length <= exponentOf(monomial, main)) groups.push([]);
    groups[exponentOf(monomial, main)].push(k);
  });
  const next = gcdsAlong(start, ratio, attempt);
  const samples: M.Residues[] = [];
  for (let count = groups.reduce((most, group) => Math.max(most, group.length), 0); count >= 0; count--) {
    const sample = next();
    if (sample?.length !== groups.length) return undefined;
    samples.push(sample);
  }
  const values = M.zeros(monomials.length);
  for (const [exponent, group] of groups.entries()) {
    const nodes = group.map((k) => monomialAt(monomials[k], ratio, prime));
    const weights = solvePowerSums(
      nodes,
      samples.map((sample) => sample[exponent]),
      attempt,
    );
    if (!weights) return undefined;
    for (const [place, k] of group.entries()) values[k] = weights[place];
  }
  return { monomials, values };
}

function vanishingAt(nodes: readonly number[], modulus: M.Modulus): M.Residues {
  return nodes.reduce<M.Residues>((f, node) => M.multiply([modulus.prime - node, 1], f, modulus), [1]);
}

/** The polynomial that is 1 at one root of `master` and 0 at the others. */
function lagrangeBasis(master: M.Residues, node: number, modulus: M.Modulus): M.Residues {
  const { quotient } = M.divide(master, [modulus.prime - node, 1], modulus);
  modulus.budget.tick(master.length >> 5);
  return M.scale(quotient, M.invert(M.evaluate(quotient, node, modulus.prime), modulus.prime), modulus.prime);
}

function dot(a: readonly number[], b: readonly number[], prime: number): number {
  return a.reduce((total, value, k) => M.reduce(total + value * b[k], prime), 0);
}

/** Weights w with sum(w[k]*nodes[k]^(j + 1)) = sums[j]: a transposed Vandermonde system. */
function solvePowerSums(
  nodes: readonly number[],
  sums: readonly number[],
  modulus: M.Modulus,
): number[] | undefined {
  const { prime } = modulus;
  const master = vanishingAt(nodes, modulus);
  if (new Set(nodes).size < nodes.length || dot(master, sums, prime) !== 0) return undefined;
  return nodes.map((node) =>
    M.reduce(dot(lagrangeBasis(master, node, modulus), sums, prime) * M.invert(node, prime), prime),
  );
}

function interpolate(
  nodes: readonly number[],
  columns: readonly (readonly number[])[],
  modulus: M.Modulus,
): M.Residues[] {
  const master = vanishingAt(nodes, modulus);
  const basis = nodes.map((node) => lagrangeBasis(master, node, modulus));
  return columns.map((values) => {
    modulus.budget.tick(1 + ((nodes.length * nodes.length) >> 8));
    const sums = M.zeros(nodes.length);
    for (const [k, value] of values.entries()) M.addRow(sums, 0, value, basis[k], modulus.prime);
    return M.normalize(sums, modulus.prime);
  });
}
