/**
 * Polynomials in sines and cosines modulo cos^2 + sin^2 = 1. Eliminating one square gives a normal form.
 * That ring has no unique factoring, so quotients are cancelled in the tangents of the half angles
 * (Mulholland and Monagan, "Algorithms for trigonometric polynomials", 2001).
 */
import { type Context, distinct, type Expr } from '../../expr/index.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import * as F from '../../poly/fraction.ts';
import { exponentOf, withExponent } from '../../poly/monomial.ts';
import { multiply, product } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';
import { reduceRoots } from '../ring/relations.ts';
import { kernelRing, type Ring } from '../ring/ring.ts';
import { asSineOrCosine, type Family } from './families.ts';
import { kernelsOf } from './kernels.ts';

const MOST_TERMS_FACTORED = 24;
const MOST_ANGLES_FACTORED = 3;

/** The variables of the sine and the cosine of one angle. */
export interface AnglePair {
  readonly family: Family;
  readonly angle: Expr;
  readonly sine: number;
  readonly cosine: number;
}

export interface WaveRing extends Ring {
  readonly pairs: readonly AnglePair[];
}

export type Side = 'sine' | 'cosine';

/** The ring of e, in which every sine has its cosine. */
export function waveRing(e: Expr, context: Context): WaveRing {
  const waves = kernelsOf(e).flatMap((kernel) => asSineOrCosine(kernel) ?? []);
  const partners = waves.flatMap(({ family, angle }) => [family.sine(angle), family.cosine(angle)]);
  const ring = kernelRing([e, ...partners], context);
  const pairs = distinct(partners).flatMap((partner) => {
    const wave = asSineOrCosine(partner);
    if (wave?.role !== 'sine') return [];
    const { family, angle } = wave;
    return [{ family, angle, sine: ring.indexOf(partner), cosine: ring.indexOf(family.cosine(angle)) }];
  });
  // The variable of a sine that also stands under a root is the root, so it forms no pair.
  return { ...ring, pairs: pairs.filter(({ sine, cosine }) => sine >= 0 && cosine >= 0) };
}

export function involvesPair(f: P.Poly, { sine, cosine }: AnglePair): boolean {
  return P.degree(f, sine) > 0 || P.degree(f, cosine) > 0;
}

/** Lowers the degree in the sine, or in the cosine, below 2. */
export function eliminate(f: P.Poly, pair: AnglePair, side: Side, { budget }: Ring): P.Poly {
  if (P.degree(f, pair[side]) < 2) return f;
  budget.tick(f.length);
  const sign = pair.family.sign.num;
  const value =
    side === 'sine'
      ? P.scale(P.subtract(P.ONE, P.variable(pair.cosine, 2)), sign)
      : P.subtract(P.ONE, P.scale(P.variable(pair.sine, 2), sign));
  const relation = { variable: pair[side], degree: 2, radicand: F.fromPoly(value), isNumber: false };
  return reduceRoots(F.fromPoly(f), [relation], budget).num;
}

/** Zero exactly when f is zero modulo the identities. */
export function reduceWaves(f: P.Poly, ring: WaveRing, side: Side = 'sine'): P.Poly {
  return ring.pairs.reduce((reduced, pair) => eliminate(reduced, pair, side, ring), f);
}

/** f with terms of low degree raised by factors of cos^2 + sin^2, so that 1 + 2*sin*cos is a square. */
export function homogeneous(f: P.Poly, { pairs, budget }: WaveRing): P.Poly {
  return pairs.reduce((form, { sine, cosine, family }) => {
    const degreeOf = ({ monomial }: P.Term) => exponentOf(monomial, sine) + exponentOf(monomial, cosine);
    const degree = form.reduce((most, term) => Math.max(most, degreeOf(term)), 0);
    const one = P.add(P.variable(cosine, 2), P.scale(P.variable(sine, 2), family.sign.num));
    return P.fromTerms(
      form.flatMap((term) => multiply([term], power(one, (degree - degreeOf(term)) >> 1, budget), budget)),
    );
  }, f);
}

/** The fraction in t = tan(angle/2) for each of the pairs, where t takes the place of the sine. */
export function toHalfTangents(f: F.Fraction, pairs: readonly AnglePair[], { budget }: Ring): F.Fraction {
  let parts = [f.num, f.den];
  for (const { sine, cosine, family } of pairs) {
    const degreeOf = ({ monomial }: P.Term) => exponentOf(monomial, sine) + exponentOf(monomial, cosine);
    const degree = parts.flat().reduce((most, term) => Math.max(most, degreeOf(term)), 0);
    const squared = P.scale(P.variable(sine, 2), family.sign.num);
    const substitute = (term: P.Term) => {
      const { monomial, coefficient } = term;
      const twice = 2n ** BigInt(exponentOf(monomial, sine));
      const rest = [{ monomial: withExponent(monomial, cosine, 0), coefficient: twice * coefficient }];
      const above = power(P.subtract(P.ONE, squared), exponentOf(monomial, cosine), budget);
      return product([rest, above, power(P.add(P.ONE, squared), degree - degreeOf(term), budget)], budget);
    };
    parts = parts.map((part) => P.fromTerms(part.flatMap(substitute)));
  }
  return F.of(parts[0], parts[1], budget);
}

/** The way back, by 1 + cos = 2*cos(angle/2)^2 and its fellows. */
export function fromHalfTangents(f: F.Fraction, pairs: readonly AnglePair[], { budget }: Ring): F.Fraction {
  let parts = [f.num, f.den];
  for (const { sine, cosine, family } of pairs) {
    const degree = Math.ceil(Math.max(...parts.map((part) => P.degree(part, sine))) / 2);
    const plus = P.add(P.ONE, P.variable(cosine));
    const minus = P.scale(P.subtract(P.ONE, P.variable(cosine)), family.sign.num);
    const image = (k: number) =>
      product(
        [
          power(minus, k >> 1, budget),
          power(plus, degree - ((k + 1) >> 1), budget),
          k % 2 ? P.variable(sine) : P.ONE,
        ],
        budget,
      );
    parts = parts.map((part) =>
      P.fromTerms(
        [...P.coefficientsByPower(part, sine)].flatMap(([k, rest]) => multiply(rest, image(k), budget)),
      ),
    );
  }
  return F.of(parts[0], parts[1], budget);
}

/** Factors whose product is f only modulo the identities, found by factoring in the half-angle tangents. */
export function hiddenFactors(f: P.Poly, ring: WaveRing): F.Fraction[] | undefined {
  const { budget } = ring;
  const pairs = ring.pairs.filter((pair) => involvesPair(f, pair));
  const isCandidate =
    f.length > 3 &&
    f.length <= MOST_TERMS_FACTORED &&
    pairs.length <= MOST_ANGLES_FACTORED &&
    pairs.some((pair) => P.degree(f, pair.cosine) > 1);
  if (!isCandidate) return undefined;
  const tangents = toHalfTangents(F.fromPoly(f), pairs, ring);
  const { factors } = factorPolynomial(tangents.num, budget);
  const halfDegrees = (g: P.Poly) => pairs.map(({ sine }) => P.degree(g, sine) / 2);
  const whole = factors.filter(
    ({ factor }) => factor.length > 2 && halfDegrees(factor).every(Number.isInteger),
  );
  if (whole.reduce((count, { multiplicity }) => count + multiplicity, 0) < 2) return undefined;
  const quotients = whole.flatMap(({ factor, multiplicity }) => {
    const below = halfDegrees(factor).map((count, k) =>
      power(P.add(P.ONE, P.scale(P.variable(pairs[k].sine, 2), pairs[k].family.sign.num)), count, budget),
    );
    return Array.from({ length: multiplicity }, () => F.of(factor, product(below, budget), budget));
  });
  const rest = quotients.reduce((left, quotient) => F.divide(left, quotient, budget), tangents);
  return [rest, ...quotients].map((part) => fromHalfTangents(part, pairs, ring));
}
