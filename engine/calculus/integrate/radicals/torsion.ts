/**
 * Functions on the curve z^n = P(x) that vanish to a high order at given places and nowhere else. If one
 * exists, it is the smallest function with those zeros, which is a problem of Padé approximation.
 */

import type { Univariate } from '../../../algebra/index.ts';
import * as Q from '../../../number/rational.ts';
import * as D from '../../../poly/dense.ts';
import type { Field } from '../../../poly/field.ts';
import * as F from '../../../poly/fraction.ts';
import { Span } from '../combination.ts';

/** The coefficients of 1, z, ..., z^(n - 1), which are polynomials in x. */
export type CurveFunction = readonly Univariate[];

export interface Curve {
  readonly field: Field<F.Fraction>;
  readonly index: number;
  readonly radicand: Univariate;
}

/** The points over the roots of q at which z has the given value. A function must vanish there `weight` times over. */
export interface Place {
  readonly q: Univariate;
  readonly value: Univariate;
  readonly weight: number;
}

/** The most linear conditions that a function is asked to meet. */
const MOST_CONDITIONS = 12;

/** For each order in turn, the function of least degree that vanishes to that order at the places. */
export function* vanishingFunctions(curve: Curve, places: readonly Place[]): Generator<CurveFunction> {
  const { field, index, radicand } = curve;
  const divisors = basisDivisors(curve);
  const perOrder = places.reduce((total, { q, weight }) => total + weight * D.degree(q), 0);
  const values = places.map((place) => liftings(curve, place));
  // With two points at infinity a function has poles at both, so it needs twice the zeros.
  const most = MOST_CONDITIONS * (index === 2 && D.degree(radicand) % 2 === 0 ? 2 : 1);
  for (let order = 1; order * perOrder <= Math.max(most, 2 * perOrder); order++) {
    const expansions = places.map(({ q, weight }, k) =>
      expandBasis(curve, divisors, values[k](order * weight), D.power(field, q, order * weight)),
    );
    const monomials = divisors
      .flatMap((divisor, j) =>
        Array.from({ length: order * perOrder + 1 }, (_, i) => ({
          i,
          j,
          size: index * (i - D.degree(divisor)) + j * D.degree(radicand),
        })),
      )
      .sort((a, b) => a.size - b.size || a.j - b.j);
    const span = new Span(field);
    for (const [position, { i, j }] of monomials.entries()) {
      const entries = expansions.flatMap(({ basis, modulus }, k) =>
        D.remainder(field, shiftedUp(basis[j], i, field), modulus).map(
          (entry, row) => [`${k} ${row}`, entry] as const,
        ),
      );
      const relation = span.add(new Map(entries.filter(([, entry]) => !field.isZero(entry))));
      const terms = relation && [...relation, [position, field.negate(field.one)] as const];
      if (!terms || terms.every(([at]) => monomials[at].j === j)) continue;
      yield divisors.map((divisor, power) => {
        const own = terms.filter(([at]) => monomials[at].j === power);
        const total = own.reduce<Univariate>(
          (f, [at, c]) => D.add(field, f, shiftedUp([c], monomials[at].i, field)),
          [],
        );
        return D.multiply(field, total, D.quotient(field, divisors[index - 1], divisor));
      });
      break;
    }
  }
}

export function shiftedUp(f: Univariate, places: number, field: Field<F.Fraction>): Univariate {
  return f.length === 0 ? f : [...new Array<F.Fraction>(places).fill(field.zero), ...f];
}

/** The polynomials d(j) for which the z^j/d(j) are a basis of the functions with no finite poles. */
function basisDivisors({ field, index, radicand }: Curve): Univariate[] {
  const parts = D.squareFreeParts(field, radicand);
  return Array.from({ length: index }, (_, j) =>
    parts.reduce<Univariate>(
      (total, { part, multiplicity }) =>
        D.multiply(field, total, D.power(field, part, Math.floor((j * multiplicity) / index))),
      [field.one],
    ),
  );
}

/** Gives z modulo q^order, for rising orders: its value at the place is lifted by Newton's method. */
function liftings({ field, index, radicand }: Curve, { q, value }: Place): (order: number) => Univariate {
  const slope = D.scale(field, D.power(field, value, index - 1), field.fromInteger(BigInt(index)));
  const step = D.invertModulo(field, slope, q) ?? [];
  let [z, modulus, reached] = [value, q, 1];
  return (order) => {
    for (; reached < order; reached++) {
      const error = D.quotient(field, D.subtract(field, D.power(field, z, index), radicand), modulus);
      const correction = D.remainder(field, D.multiply(field, D.remainder(field, error, q), step), q);
      z = D.subtract(field, z, D.multiply(field, correction, modulus));
      modulus = D.multiply(field, modulus, q);
    }
    return z;
  };
}

function expandBasis({ field }: Curve, divisors: readonly Univariate[], z: Univariate, modulus: Univariate) {
  const basis = divisors.map((divisor, j) => {
    const inverse = D.invertModulo(field, divisor, modulus) ?? [];
    return D.remainder(field, D.multiply(field, D.power(field, z, j), inverse), modulus);
  });
  return { basis, modulus };
}

function multiplyOnCurve(
  a: CurveFunction,
  b: CurveFunction,
  { field, index, radicand }: Curve,
): CurveFunction {
  return a.map((_, power) =>
    a.reduce<Univariate>((total, left, j) => {
      const term = D.multiply(field, left, b[(power - j + index) % index]);
      return D.add(field, total, j > power ? D.multiply(field, term, radicand) : term);
    }, []),
  );
}

/**
 * With w a primitive n-th root of 1, the derivative of the sum of the w^k*log(g(w^k*z)) is top/(norm*z).
 * The norm and the inverse of g come from the recurrence of Faddeev and LeVerrier.
 */
export function twistedLogarithm(g: CurveFunction, curve: Curve): { top: Univariate; norm: Univariate } {
  const { field, index, radicand } = curve;
  const times = (f: Univariate, top: number, bottom = 1) =>
    D.scale(field, f, F.fromRational(Q.of(top, bottom)));
  let adjugate: CurveFunction = g.map((_, j) => (j === 0 ? [field.one] : []));
  for (let k = 1; k < index; k++) {
    const next = multiplyOnCurve(g, adjugate, curve);
    adjugate = next.with(0, times(next[0], k - index, k));
  }
  const drift = D.derivative(field, radicand);
  const slope = g.map((part, j) =>
    D.add(
      field,
      times(D.multiply(field, D.derivative(field, part), radicand), index),
      times(D.multiply(field, part, drift), j),
    ),
  );
  return {
    top: multiplyOnCurve(slope, adjugate, curve)[index - 1],
    norm: multiplyOnCurve(g, adjugate, curve)[0],
  };
}
