/**
 * The addition theorems read backwards, after Fu, Zhong and Zeng, "Automated and readable simplification of
 * trigonometric expressions" (2006): pairs of terms become one, and factors of a term become fewer.
 */
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  coefficientOf,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  integer,
  isOne,
  mul,
  neg,
  pow,
  sub,
  sum,
  TWO,
  termsOf,
  toRational,
  withoutCoefficient,
} from '../../expr/index.ts';
import { atan, cos, sin, tan } from '../../functions/index.ts';
import { polynomialCoefficients } from '../coefficients.ts';
import { numeratorDenominator } from '../normal.ts';
import { simplest } from './complexity.ts';
import { asSineOrCosine, asWave, CIRCULAR, type Wave } from './families.ts';
import { kernelsOf } from './kernels.ts';
import { takeFactors } from './rules.ts';

interface Contraction {
  readonly terms: readonly [Expr, Expr];
  readonly value: Expr;
}

interface WavePower {
  readonly wave: Wave;
  readonly base: Expr;
  readonly count: number;
}

function wavePowers(term: Expr): WavePower[] {
  return factorsOf(term).flatMap((factor) => {
    const base = baseOf(factor);
    const [wave, count] = [asSineOrCosine(base), asSmallInteger(exponentOf(factor))];
    return wave && count ? [{ wave, base, count }] : [];
  });
}

function partnerOf({ family, role, angle }: Wave): Expr {
  return role === 'sine' ? family.cosine(angle) : family.sine(angle);
}

/** Repeatedly joins the pairs of terms that make the commonest sum or difference of two angles. */
export function contractSums(e: Expr, context: Context): Expr {
  const terms = termsOf(e);
  const byFactors = new ExprMap(terms.map((term) => [withoutCoefficient(term), term]));
  const byAngle = new ExprMap<Contraction[]>();
  for (const term of terms) {
    const waves = wavePowers(term).filter(({ count }) => count > 0);
    for (const [j, a] of waves.entries()) {
      for (const b of waves.slice(a.count > 1 ? j : j + 1)) {
        context.budget.tick(8);
        const found = contraction(term, a, b, byFactors);
        if (found) byAngle.set(found.key, [...(byAngle.get(found.key) ?? []), found]);
      }
    }
  }
  const [commonest] = [...byAngle].map(([, group]) => group).sort((a, b) => b.length - a.length);
  if (!commonest) return e;
  const remaining = new Set(terms);
  const values: Expr[] = [];
  for (const { terms: pair, value } of commonest) {
    if (!pair.every((term) => remaining.has(term))) continue;
    for (const term of pair) remaining.delete(term);
    values.push(value);
  }
  return contractSums(sum([...remaining, ...values]), context);
}

/** Joins rest*f(a)*g(b) with the term in which sines and cosines are exchanged. g is a cosine. */
function contraction(term: Expr, first: WavePower, second: WavePower, byFactors: ExprMap<Expr>) {
  const [a, b] = second.wave.role === 'cosine' ? [first, second] : [second, first];
  const { family, role } = a.wave;
  if (b.wave.role !== 'cosine' || family !== b.wave.family) return undefined;
  const rest = div(term, mul(a.base, b.base));
  const expected = mul(rest, partnerOf(a.wave), partnerOf(b.wave));
  const other = byFactors.get(withoutCoefficient(expected));
  if (!other || other === term) return undefined;
  const ratio = div(toRational(coefficientOf(other)), toRational(coefficientOf(expected)));
  if (!isOne(ratio) && !isOne(neg(ratio))) return undefined;
  const direction = role === 'sine' ? ratio : neg(mul(family.sign, ratio));
  const angle = add(a.wave.angle, mul(direction, b.wave.angle));
  const pair: Contraction['terms'] = [term, other];
  return { key: family.cosine(angle), terms: pair, value: mul(rest, family[role](angle)) };
}

/** a*sin(x) + b*cos(x) as one sine, where the phase is a tabulated angle. */
export function shiftPhase(e: Expr): Expr {
  const scaled = termsOf(e).map((term) => ({
    term,
    ...takeFactors(term, (factor) => !(factor.flags & Flag.symbol)),
  }));
  for (const { term, rest } of scaled) {
    for (const { wave, base, count } of wavePowers(rest)) {
      if (wave.role !== 'sine' || wave.family !== CIRCULAR || count !== 1) continue;
      const wanted = mul(div(rest, base), partnerOf(wave));
      const other = scaled.find((entry) => equal(entry.rest, wanted));
      const phase = other && atan(div(div(other.term, wanted), div(term, rest)));
      if (!other || !phase || phase.flags & (Flag.call | Flag.nonFinite)) continue;
      const joined = div(mul(div(term, base), sin(add(wave.angle, phase))), cos(phase));
      return shiftPhase(add(sub(e, add(term, other.term)), joined));
    }
  }
  return e;
}

/** k*(tan(x) + t)/(1 - t*tan(x)) as k*tan(x + atan(t)). */
export function shiftTangent(e: Expr, context: Context): Expr | undefined {
  const tangents = kernelsOf(e).filter((kernel) => kernel.flags & Flag.symbol);
  const wave = tangents.length === 1 ? asWave(tangents[0]) : undefined;
  if (wave?.role !== 'tangent' || wave.family !== CIRCULAR) return undefined;
  const { numerator, denominator } = numeratorDenominator(e, context);
  const [above, below] = [numerator, denominator].map((part) =>
    polynomialCoefficients(part, tangents[0], context),
  );
  if (above?.length !== 2 || below?.length !== 2) return undefined;
  const slope = div(above[0], above[1]);
  if (!equal(slope, neg(div(below[1], below[0])))) return undefined;
  return mul(div(above[1], below[0]), tan(add(wave.angle, atan(slope))));
}

/** Brings in tangents and doubled angles where they shorten a term. */
export function contractFactors(term: Expr): Expr {
  const powers = wavePowers(term);
  for (const { wave, base, count } of powers) {
    const cosine = wave.role === 'sine' && powers.find((other) => equal(other.base, partnerOf(wave)));
    if (!cosine) continue;
    const { family, angle } = wave;
    const using = (value: Expr, meaning: Expr, times: number) =>
      mul(term, pow(div(value, meaning), integer(times)));
    const quotient = (times: number) =>
      times > 0
        ? using(family.tangent(angle), div(base, cosine.base), times)
        : using(family.cotangent(angle), div(cosine.base, base), -times);
    const doubled = (times: number) =>
      using(family.sine(mul(TWO, angle)), mul(TWO, base, cosine.base), times);
    const isQuotient = count * cosine.count < 0;
    const forms = isQuotient
      ? [quotient(count), quotient(-cosine.count)]
      : [doubled(count), doubled(cosine.count)];
    const best = simplest(term, ...forms);
    if (best !== term) return contractFactors(best);
  }
  return term;
}

/** cos(a)*cos(2*a)*cos(4*a) telescopes once each cos(a) is written as sin(2*a)/(2*sin(a)). */
export function telescopeCosines(term: Expr): Expr {
  const cosines = wavePowers(term).filter(({ wave }) => wave.role === 'cosine');
  if (cosines.length < 2) return term;
  return cosines.reduce((result, { wave: { family, angle }, base, count }) => {
    const quotient = div(family.sine(mul(TWO, angle)), mul(TWO, family.sine(angle), base));
    return mul(result, pow(quotient, integer(count)));
  }, term);
}
