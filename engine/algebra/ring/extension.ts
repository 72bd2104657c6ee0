import { orUndefined } from '../../evaluate/index.ts';
import * as D from '../../poly/dense.ts';
import { divideExactly } from '../../poly/divide.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import { clearDenominators, toDense } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import { contentIn, gcd } from '../../poly/gcd/gcd.ts';
import * as P from '../../poly/polynomial.ts';
import { resultant } from '../../poly/resultant.ts';
import { type Factor, squareFreeFactors } from '../../poly/square-free.ts';
import { definingPolynomial, fieldWith, type Relation } from './relations.ts';
import type { Ring } from './ring.ts';

const SHIFTS_TRIED = 6;
/** Norms grow with the product of the roots' degrees, so the search gets a fixed share. */
const SHARE = { fraction: 0.5, work: 400_000 };

type Dense = D.Dense<F.Fraction>;

/** The roots that some polynomials hold, with those inside their radicands. */
export interface Extension {
  readonly ring: Ring;
  readonly roots: readonly Relation[];
  /** The variables of f that are neither roots nor under one. */
  freeVariables(f: P.Poly): number[];
}

/** Undefined if there are no roots, or if they may be dependent, as (a^2)^(1/2) is on a. */
export function extensionOf(ring: Ring, polynomials: readonly P.Poly[]): Extension | undefined {
  if (ring.relations.length === 0) return undefined;
  const present = new Set(polynomials.flatMap(P.variablesOf));
  const bound = new Set<number>();
  const roots = ring.relations.filter(({ variable, radicand }) => {
    if (!present.has(variable) && !bound.has(variable)) return false;
    for (const inner of [variable, ...P.variablesOf([...radicand.num, ...radicand.den])]) bound.add(inner);
    return true;
  });
  const hasSimpleFactor = (f: P.Poly) =>
    squareFreeFactors(f, ring.budget).factors.some((entry) => entry.multiplicity === 1);
  const radicals = roots.filter((root) => !root.isNumber);
  const isField =
    radicals.length < 2 &&
    radicals.every(({ radicand }) => [radicand.num, radicand.den].some(hasSimpleFactor));
  if (roots.length === 0 || !isField) return undefined;
  return {
    ring: { ...ring, field: fieldWith(roots, roots, ring.budget) },
    roots,
    freeVariables: (f) => P.variablesOf(f).filter((v) => !bound.has(v)),
  };
}

/** Gives up when the work is too long, or when dependent roots make a divisor of zero. */
function attempt<T>({ budget }: Ring, method: () => T): T | undefined {
  return orUndefined(() => budget.attempt(SHARE, method));
}

function norm(f: P.Poly, { roots, ring }: Extension): P.Poly {
  const eliminate = (rest: P.Poly, root: Relation) =>
    P.degree(rest, root.variable) > 0
      ? resultant(definingPolynomial(root), rest, root.variable, ring.budget)
      : rest;
  return roots.reduce(eliminate, f);
}

function primitivePart(f: Dense, variable: number, { budget }: Ring): P.Poly {
  const { num } = clearDenominators(f, variable, budget);
  return P.primitive(divideExactly(num, contentIn(num, variable, budget), budget));
}

function asFraction(f: Dense, variable: number, { budget }: Ring): F.Fraction {
  const { num, den } = clearDenominators(f, variable, budget);
  return F.of(num, den, budget);
}

/** a/b without a factor that is common only over the roots, as x - 2^(1/2) is to x^2 - 2; else undefined. */
export function cancelOverRoots(a: P.Poly, b: P.Poly, ring: Ring): F.Fraction | undefined {
  const extension = extensionOf(ring, [a, b]);
  if (!extension?.freeVariables(a).some((v) => P.degree(b, v) > 0)) return undefined;
  return attempt(ring, () => {
    const [variable] = extension.freeVariables(gcd(norm(a, extension), norm(b, extension), ring.budget));
    if (variable === undefined) return undefined;
    const [top, bottom] = [toDense(a, variable), toDense(b, variable)];
    const common = D.gcd(extension.ring.field, top, bottom);
    if (common.length === 1) return undefined;
    const [num, den] = [top, bottom].map((f) =>
      asFraction(D.quotient(extension.ring.field, f, common), variable, ring),
    );
    return F.divide(num, den, ring.budget);
  });
}

/** The gcd of polynomials that have none over the rationals. */
export function gcdOverRoots(a: P.Poly, b: P.Poly, ring: Ring): P.Poly {
  const extension = extensionOf(ring, [a, b]);
  const variable = extension?.freeVariables(a).find((v) => P.degree(b, v) > 0);
  if (!extension || variable === undefined) return P.ONE;
  return primitivePart(
    D.gcd(extension.ring.field, toDense(a, variable), toDense(b, variable)),
    variable,
    ring,
  );
}

/** Splits further a polynomial that is irreducible over the rationals. The factors multiply to it exactly. */
export function factorOverRoots(f: P.Poly, extension: Extension): Factor[] {
  const { ring } = extension;
  const [variable] = extension.freeVariables(f);
  const whole = [{ factor: f, multiplicity: 1 }];
  if (variable === undefined || P.totalDegree(f) < 2) return whole;
  const split = () => {
    const found = D.squareFreeParts(ring.field, toDense(f, variable)).flatMap(({ part, multiplicity }) =>
      trager(part, variable, extension).map((factor) => ({
        factor: primitivePart(factor, variable, ring),
        multiplicity,
      })),
    );
    if (found.length === 1 && found[0].multiplicity === 1) return whole;
    const powers = found.map(({ factor, multiplicity }) =>
      D.power(ring.field, toDense(factor, variable), multiplicity),
    );
    const { quotient, remainder } = D.divide(
      ring.field,
      toDense(f, variable),
      powers.reduce((a, b) => D.multiply(ring.field, a, b)),
    );
    if (quotient.length !== 1 || remainder.length > 0) return whole;
    const [{ num, den }] = quotient;
    return [...found, ...factorOverRoots(num, extension), { factor: den, multiplicity: -1 }].filter(
      ({ factor }) => !P.isOne(factor),
    );
  };
  return attempt(ring, split) ?? whole;
}

function trager(f: Dense, variable: number, extension: Extension): Dense[] {
  const { field, budget } = extension.ring;
  for (let step = 1; step <= SHIFTS_TRIED && f.length > 2; step++) {
    const offset = F.fromPoly(
      P.fromTerms(
        extension.roots.flatMap((root, k) => P.scale(P.variable(root.variable), BigInt(step ** (k + 1)))),
      ),
    );
    const shifted = D.compose(field, f, [offset, F.ONE]);
    const product = norm(clearDenominators(shifted, variable, budget).num, extension);
    if (P.degree(gcd(product, P.derivative(product, variable), budget), variable) !== 0) continue;
    const factors = factorPolynomial(product, budget).factors.filter(
      ({ factor }) => P.degree(factor, variable) > 0,
    );
    if (factors.length === 1) break;
    const found = factors.map(({ factor }) =>
      D.compose(field, D.gcd(field, toDense(factor, variable), shifted), [F.negate(offset), F.ONE]),
    );
    // Dependent roots, such as (-1)^(1/3) whose equation is reducible, can lose a factor.
    if (found.reduce((total, factor) => total + D.degree(factor), 0) !== D.degree(f)) break;
    return found.filter((factor) => factor.length > 1);
  }
  return [f];
}
