/**
 * Shortening rational functions of sines and cosines, circular or hyperbolic. The function is taken apart
 * into independent angles and reduced to lowest terms. Its polynomials are then put together again in
 * several ways (either square eliminated, factored, contracted, as a Fourier series), and the best is kept.
 */
import {
  type Context,
  div,
  type Expr,
  equal,
  HALF,
  mul,
  product,
  reciprocal,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import * as F from '../../poly/fraction.ts';
import { exponentOf, type Monomial, trimMonomial, withExponent } from '../../poly/monomial.ts';
import * as P from '../../poly/polynomial.ts';
import { lowestTerms } from '../normal.ts';
import { hasInfiniteKernel } from '../ring/ring.ts';
import { tangentAsQuotient, toCommonAngles } from './angles.ts';
import { bestFactors, collected, type Factors, gatherByCalls, shortFactors } from './arrange.ts';
import { simplest } from './complexity.ts';
import { contractFactors, contractSums, shiftPhase } from './contract.ts';
import { combineExponentials } from './exponentials.ts';
import { fourierSum } from './fourier.ts';
import { mapKernels } from './kernels.ts';
import {
  type AnglePair,
  eliminate,
  fromHalfTangents,
  hiddenFactors,
  homogeneous,
  involvesPair,
  reduceWaves,
  type Side,
  toHalfTangents,
  type WaveRing,
  waveRing,
} from './pythagoras.ts';

const MOST_HALF_TANGENTS = 3;
/** A Fourier series that might need more products than this is not tried. */
const LARGEST_SERIES = 600;
const MOST_TERMS_GATHERED = 400;
const SIDES = ['sine', 'cosine'] as const;

/** The best form found with the angles as they are. It may be worse than e. */
export function reduceInGivenAngles(e: Expr, context: Context): Expr {
  return shortenWaves(mapKernels(e, tangentAsQuotient), context);
}

/** The best form found after sums and multiples of angles are expanded, if there are any. */
export function reduceInCommonAngles(e: Expr, context: Context): Expr | undefined {
  const expanded = toCommonAngles(e, context);
  return equal(expanded, mapKernels(e, tangentAsQuotient)) ? undefined : shortenWaves(expanded, context);
}

/** Forms of a radicand in which a square may show: 1 + tan(x)^2 as 1/cos(x)^2, and 1 - cos(x) as 2*sin(x/2)^2. */
export function squareRevealingForms(e: Expr, context: Context): Expr[] {
  return [1n, 2n].flatMap((parts) => {
    const expanded = toCommonAngles(e, context, parts);
    const ring = waveRing(expanded, context);
    const { num, den } = ring.toFraction(expanded);
    const reduced = (f: P.Poly, side: Side) => ring.fromPoly(reduceWaves(f, ring, side));
    const squared = (f: P.Poly) => ring.fromPoly(homogeneous(f, ring));
    return [
      ...SIDES.map((side) => div(reduced(num, side), reduced(den, side))),
      div(squared(num), squared(den)),
    ];
  });
}

function shortenWaves(e: Expr, context: Context, mayHalve = true): Expr {
  const ring = waveRing(e, context);
  if (hasInfiniteKernel(ring)) return e;
  const given = ring.toFraction(e);
  const reduced = SIDES.map((side) =>
    lowestTerms(
      F.of(reduceWaves(given.num, ring, side), reduceWaves(given.den, ring, side), ring.budget),
      ring,
    ),
  );
  const [{ num, den }] = reduced;
  if (P.isZero(num)) return ZERO;
  if (ring.digits > 0) {
    const [first, second] = reduced.map((f) => tidyTerms(contractSums(ring.fromFraction(f), context)));
    return simplest(first, second);
  }
  const write = (f: F.Fraction) => writeQuotient(f, ring, context);
  const below = ring.pairs.filter((pair) => involvesPair(den, pair));
  if (below.length === 0) {
    const hidden = hiddenFactors(num, ring)?.flatMap((factor) => [
      ...waveFactors(factor.num, ring, context),
      reciprocal(ring.fromPoly(factor.den)),
    ]);
    return simplest(write(reduced[0]), hidden && product([...hidden, reciprocal(ring.fromPoly(den))]));
  }
  const forms = F.equal(reduced[0], reduced[1]) ? [write(reduced[0])] : reduced.map(write);
  if (mayHalve && below.length <= MOST_HALF_TANGENTS) {
    const tangents = toHalfTangents(reduced[0], below, ring);
    const cancelled = fromHalfTangents(tangents, below, ring);
    if (!reduced.some((f) => F.equal(f, cancelled))) forms.push(write(cancelled));
    if (tangents.num.length + tangents.den.length <= num.length + den.length + 1)
      forms.push(inHalfAngles(tangents, below, ring, context));
  }
  return simplest(forms[0], ...forms.slice(1));
}

function inHalfAngles(
  tangents: F.Fraction,
  pairs: readonly AnglePair[],
  ring: WaveRing,
  context: Context,
): Expr {
  const halved = mapKernels(ring.fromFraction(tangents), (kernel) => {
    const pair = pairs.find(({ sine }) => equal(ring.kernels[sine], kernel));
    return pair?.family.tangent(mul(HALF, pair.angle));
  });
  return simplest(halved, shortenWaves(mapKernels(halved, tangentAsQuotient), context, false));
}

function writeQuotient({ num, den }: F.Fraction, ring: WaveRing, context: Context): Expr {
  const below = waveFactors(den, ring, context).map(reciprocal);
  const over = (factors: Factors) => contractFactors(combineExponentials(product([...factors, ...below])));
  const whole = over(waveFactors(num, ring, context));
  if (num.length === 1 || P.isConstant(den) || !below.every(isMonomial)) return whole;
  const termwise = (f: P.Poly) => sum(f.map((term) => over([ring.fromPoly([term])])));
  const parts = byCofactor(num, ring).map(({ cofactor, waves }) =>
    simplest(
      over([cofactor, ...waveFactors(waves, ring, context)]),
      ...SIDES.map((side) =>
        sum(termsOf(termwise(reduceWaves(waves, ring, side))).map((term) => mul(cofactor, term))),
      ),
    ),
  );
  return simplest(whole, sum(parts));
}

function isMonomial(e: Expr): boolean {
  return !(e.kind === 'sum' || (e.kind === 'power' && e.base.kind === 'sum'));
}

/** f as a short product. */
function waveFactors(f: P.Poly, ring: WaveRing, context: Context): Factors {
  if (f.length < 2) return [ring.fromPoly(f)];
  const { monomial, rest } = takeOutWaves(f, ring);
  const write = (part: P.Poly) => writeSum(part, ring, context);
  const [first, ...others] = sparseForms(rest, ring).map((form) => [
    ring.fromPoly([{ monomial, coefficient: 1n }]),
    ...shortFactors(form, ring, write),
  ]);
  const hasWaves = ring.pairs.some((pair) => involvesPair([{ monomial, coefficient: 1n }, ...P.ONE], pair));
  const content = P.integerContent(f);
  const whole = hasWaves || first.length > 3 ? write(P.divideByInteger(f, content)) : undefined;
  return bestFactors(first, ...others, whole && [ring.fromPoly(P.constant(content)), whole]);
}

/** Divides out each sine and cosine that divides f modulo the identities. */
function takeOutWaves(f: P.Poly, ring: WaveRing): { monomial: Monomial; rest: P.Poly } {
  let [monomial, rest]: [Monomial, P.Poly] = [[], f];
  for (const pair of ring.pairs) {
    for (const side of SIDES) {
      const form = eliminate(rest, pair, side === 'sine' ? 'cosine' : 'sine', ring);
      const count = exponentOf(P.monomialContent(form), pair[side]);
      if (count === 0) continue;
      monomial = withExponent(monomial, pair[side], count);
      rest = P.shift(form, withExponent([], pair[side], count), -1);
    }
  }
  return { monomial, rest };
}

/** Forms of f with few terms: for each angle in turn, the square whose elimination leaves fewer. */
function sparseForms(f: P.Poly, ring: WaveRing): P.Poly[] {
  const weight = (form: P.Poly) => 1000 * form.length + P.heightBits(form);
  const descend = (start: P.Poly) =>
    ring.pairs.reduce((best, pair) => {
      const forms = SIDES.map((side) => eliminate(best, pair, side, ring));
      return forms.reduce((a, b) => (weight(b) < weight(a) ? b : a), best);
    }, start);
  const [first, second] = SIDES.map((side) => descend(reduceWaves(f, ring, side)));
  if (P.equal(first, second) || first.length < second.length) return [first];
  return second.length < first.length ? [second] : [first, second];
}

/** The terms of f, gathered by what they hold besides sines and cosines. */
function byCofactor(f: P.Poly, ring: WaveRing): { cofactor: Expr; waves: P.Poly }[] {
  const isWave = (v: number) => ring.pairs.some(({ sine, cosine }) => v === sine || v === cosine);
  const only = (monomial: Monomial, keep: boolean) =>
    trimMonomial(monomial.map((n, v) => (isWave(v) === keep ? n : 0)));
  const groups = new Map<string, { monomial: Monomial; terms: P.Term[] }>();
  for (const { monomial, coefficient } of f) {
    const outside = only(monomial, false);
    const group = groups.get(outside.join()) ?? { monomial: outside, terms: [] };
    group.terms.push({ monomial: only(monomial, true), coefficient });
    groups.set(outside.join(), group);
  }
  return [...groups.values()].map(({ monomial, terms }) => ({
    cofactor: ring.fromPoly([{ monomial, coefficient: 1n }]),
    waves: P.fromTerms(terms),
  }));
}

function writeSum(f: P.Poly, ring: WaveRing, context: Context): Expr {
  if (!ring.pairs.some((pair) => involvesPair(f, pair))) return collected(f, ring);
  const groups = byCofactor(f, ring);
  const plain = ring.fromPoly(f);
  const contracted = tidyTerms(shiftPhase(contractSums(plain, context)));
  if (groups.length === 1)
    return simplest(plain, contracted, fourierForm(f, ring, context), collected(f, ring));
  const parts = groups.map(({ cofactor, waves }) =>
    contractFactors(product([cofactor, ...waveFactors(waves, ring, context)])),
  );
  const gathered = f.length < MOST_TERMS_GATHERED ? gatherByCalls(sum(parts), context) : undefined;
  return simplest(plain, sum(parts), gathered, contracted, f.length < 30 ? collected(f, ring) : undefined);
}

function tidyTerms(e: Expr): Expr {
  return sum(termsOf(e).map(contractFactors));
}

function fourierForm(f: P.Poly, ring: WaveRing, context: Context): Expr | undefined {
  const degreeIn = ({ monomial }: P.Term, { sine, cosine }: AnglePair) =>
    exponentOf(monomial, sine) + exponentOf(monomial, cosine);
  const sizeOf = (term: P.Term) => ring.pairs.reduce((size, pair) => size * (degreeIn(term, pair) + 1), 1);
  const size = f.reduce((total, term) => total + sizeOf(term), 0);
  return size > LARGEST_SERIES ? undefined : fourierSum(ring.fromPoly(f), context);
}
