/**
 * Gcds and factors over the algebraic numbers among a ring's kernels. Factoring is Trager's (1976): shift
 * the variable until the norm is square-free, factor the norm over the rationals, and take gcds.
 */
import { MathError } from '../../number/errors.ts';
import * as D from '../../poly/dense.ts';
import { divideExactly } from '../../poly/divide.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import { clearDenominators, toDense } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import { contentIn, gcd } from '../../poly/gcd/gcd.ts';
import * as P from '../../poly/polynomial.ts';
import { resultant } from '../../poly/resultant.ts';
import type { Factor } from '../../poly/square-free.ts';
import { definingPolynomial, type Relation } from './relations.ts';
import type { Ring } from './ring.ts';

const SHIFTS_TRIED = 6;
/** Norms grow with the product of the roots' degrees, so the search gets a fixed share. */
const SHARE = { fraction: 0.5, work: 400_000 };

/** The algebraic numbers that the polynomials hold, with those under their roots. */
export function numbersIn(ring: Ring, ...polynomials: readonly P.Poly[]): Relation[] {
  const present = new Set(polynomials.flatMap(P.variablesOf));
  return ring.relations.filter(({ variable, radicand, isNumber }) => {
    if (!isNumber || !present.has(variable)) return false;
    for (const inner of P.variablesOf([...radicand.num, ...radicand.den])) present.add(inner);
    return true;
  });
}

/** The variables of f that are not roots. */
export function freeVariables(f: P.Poly, ring: Ring): number[] {
  return P.variablesOf(f).filter((v) => ring.relations.every(({ variable }) => variable !== v));
}

/** Gives up when the work is too long, or when dependent roots make a divisor of zero. */
function attempt<T>(ring: Ring, method: () => T): T | undefined {
  try {
    return ring.budget.attempt(SHARE, method);
  } catch (error) {
    if (error instanceof MathError) return undefined;
    throw error;
  }
}

function norm(f: P.Poly, numbers: readonly Relation[], { budget }: Ring): P.Poly {
  return numbers.reduce(
    (rest, relation) => resultant(definingPolynomial(relation), rest, relation.variable, budget),
    f,
  );
}

function primitivePart(f: D.Dense<F.Fraction>, variable: number, { budget }: Ring): P.Poly {
  const { num } = clearDenominators(f, variable, budget);
  return P.primitive(divideExactly(num, contentIn(num, variable, budget), budget));
}

/** a/b, where b divides a over the extension. */
export function quotientOverNumbers(a: P.Poly, b: P.Poly, ring: Ring): F.Fraction {
  const [variable] = freeVariables(b, ring);
  if (variable === undefined) return ring.field.divide(F.fromPoly(a), F.fromPoly(b));
  const { num, den } = clearDenominators(
    D.quotient(ring.field, toDense(a, variable), toDense(b, variable)),
    variable,
    ring.budget,
  );
  return F.of(num, den, ring.budget);
}

/** A common factor that shows only over the algebraic numbers, as x - 2^(1/2) does in x^2 - 2; else 1. */
export function hiddenCommonFactor(a: P.Poly, b: P.Poly, ring: Ring): P.Poly {
  const shared = freeVariables(a, ring).filter((v) => P.degree(b, v) > 0);
  if (shared.length === 0 || numbersIn(ring, a, b).length === 0) return P.ONE;
  const found = attempt(ring, () => {
    const [normA, normB] = [a, b].map((f) => norm(f, numbersIn(ring, f), ring));
    const [variable] = freeVariables(gcd(normA, normB, ring.budget), ring);
    if (variable === undefined) return P.ONE;
    return primitivePart(D.gcd(ring.field, toDense(a, variable), toDense(b, variable)), variable, ring);
  });
  return found ?? P.ONE;
}

/** The factors that hold the variable, over the given numbers. Undefined if they were not found. */
export function factorOverNumbers(
  f: P.Poly,
  variable: number,
  numbers: readonly Relation[],
  ring: Ring,
): Factor[] | undefined {
  return attempt(ring, () =>
    D.squareFreeParts(ring.field, toDense(f, variable)).flatMap(({ part, multiplicity }) =>
      trager(part, variable, numbers, ring).map((factor) => ({
        factor: primitivePart(factor, variable, ring),
        multiplicity,
      })),
    ),
  );
}

function trager(
  f: D.Dense<F.Fraction>,
  variable: number,
  numbers: readonly Relation[],
  ring: Ring,
): D.Dense<F.Fraction>[] {
  const { field, budget } = ring;
  for (let step = 0; step < SHIFTS_TRIED && f.length > 2; step++) {
    const offset = F.fromPoly(
      P.fromTerms(numbers.flatMap((root, k) => P.scale(P.variable(root.variable), BigInt(step ** (k + 1))))),
    );
    const shifted = D.compose(field, f, [offset, F.ONE]);
    const product = norm(clearDenominators(shifted, variable, budget).num, numbers, ring);
    if (P.degree(gcd(product, P.derivative(product, variable), budget), variable) !== 0) continue;
    const factors = factorPolynomial(product, budget).factors.filter(
      ({ factor }) => P.degree(factor, variable) > 0,
    );
    if (factors.length === 1) break;
    return factors
      .map(({ factor }) =>
        D.compose(field, D.gcd(field, toDense(factor, variable), shifted), [F.negate(offset), F.ONE]),
      )
      .filter((factor) => factor.length > 1);
  }
  return [f];
}
