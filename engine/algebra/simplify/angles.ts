/** The addition theorems: functions of sums and multiples of angles, in functions of the angles themselves. */
import {
  add,
  type Context,
  coefficientOf,
  div,
  type Expr,
  ExprMap,
  fromRational,
  integer,
  isWholeNumber,
  mul,
  neg,
  ONE,
  PI,
  pow,
  sub,
  sum,
  termsOf,
  transform,
  withoutCoefficient,
} from '../../expr/index.ts';
import { absolute, binomial, gcd, lcm } from '../../number/integer.ts';
import { checkIntegerBits } from '../../number/limits.ts';
import * as Q from '../../number/rational.ts';
import { expand } from '../expand.ts';
import { asWave, type Family, type Wave } from './families.ts';
import { kernelsOf, mapKernels } from './kernels.ts';

/** A term of an angle as a whole number of times a smaller angle. */
type Splitter = (term: Expr) => readonly [count: bigint, angle: Expr];
type Pair = readonly [sine: Expr, cosine: Expr];

/** Higher multiples of a common angle are better left as angles of their own. */
const LARGEST_COMMON_MULTIPLE = 32n;

/** Writes tan, cot, tanh and coth as quotients. */
export function toSineCosine(e: Expr): Expr {
  return transform(e, tangentAsQuotient);
}

export function tangentAsQuotient(e: Expr): Expr | undefined {
  const wave = asWave(e);
  if (wave?.role !== 'tangent' && wave?.role !== 'cotangent') return undefined;
  return inRole(wave, [wave.family.sine(wave.angle), wave.family.cosine(wave.angle)]);
}

function inRole({ role }: Wave, [sine, cosine]: Pair): Expr {
  if (role === 'sine' || role === 'cosine') return role === 'sine' ? sine : cosine;
  return role === 'tangent' ? div(sine, cosine) : div(cosine, sine);
}

/** sin(x + y), cos(3*x), tan(2*x) and their hyperbolic partners, everywhere in e. Products are not multiplied out. */
export function expandAngles(e: Expr, context: Context): Expr {
  const split: Splitter = (term) => {
    const count = coefficientOf(term);
    return isWholeNumber(count) && term !== count ? [count.num, withoutCoefficient(term)] : [1n, term];
  };
  return transform(e, (node) => {
    const wave = asWave(node);
    if (!wave) return undefined;
    const terms = angleTerms(wave, context);
    return wave.role === 'sine' || wave.role === 'cosine'
      ? inRole(wave, ofSum(wave.family, terms, split, context))
      : expandTangent(wave, terms, split, context);
  });
}

/**
 * Writes the outermost circular and hyperbolic functions in sines and cosines of independent angles:
 * beside sin(x/2), cos(x + y) is written in x/2 and y. Each such angle is divided into `parts`.
 */
export function toCommonAngles(e: Expr, context: Context, parts = 1n): Expr {
  const terms = kernelsOf(e).flatMap((kernel) => {
    const wave = asWave(kernel);
    return wave ? angleTerms(wave, context) : [];
  });
  const split = commonSplitter(terms, parts);
  return mapKernels(e, (kernel) => {
    const wave = asWave(kernel);
    return wave && inRole(wave, ofSum(wave.family, angleTerms(wave, context), split, context));
  });
}

function angleTerms({ angle }: Wave, context: Context): readonly Expr[] {
  return termsOf(expand(angle, context, { shallow: true }));
}

function commonSplitter(terms: readonly Expr[], parts: bigint): Splitter {
  const steps = new ExprMap<Q.Rational>();
  for (const term of terms) {
    const [share, unit] = [coefficientOf(term), withoutCoefficient(term)];
    if (share.kind !== 'rational' || unit === PI) continue;
    const step = steps.get(unit) ?? share;
    steps.set(unit, Q.of(gcd(step.num, share.num), lcm(step.den, share.den)));
  }
  return (term) => {
    const [share, unit] = [coefficientOf(term), withoutCoefficient(term)];
    const whole = steps.get(unit);
    if (!whole || share.kind !== 'rational') return [1n, term];
    const step = Q.divide(whole, Q.of(parts));
    const count = Q.divide(share, step).num;
    return absolute(count) > LARGEST_COMMON_MULTIPLE ? [1n, term] : [count, mul(fromRational(step), unit)];
  };
}

function ofSum(family: Family, terms: readonly Expr[], split: Splitter, context: Context): Pair {
  const pairs = terms.map((term) => {
    const [count, angle] = split(term);
    return ofMultiple(family, count, [family.sine(angle), family.cosine(angle)], context);
  });
  return pairs.reduce((a, b) => addAngles(family, a, b));
}

function addAngles({ sign }: Family, [s1, c1]: Pair, [s2, c2]: Pair): Pair {
  return [add(mul(s1, c2), mul(c1, s2)), sub(mul(c1, c2), mul(sign, s1, s2))];
}

/** De Moivre's formula. */
function ofMultiple(family: Family, count: bigint, [sine, cosine]: Pair, context: Context): Pair {
  if (count === 1n) return [sine, cosine];
  if (count < 0n) return ofMultiple(family, -count, [neg(sine), cosine], context);
  checkIntegerBits(Number(count) ** 2 / 64);
  const sides: [Expr[], Expr[]] = [[], []];
  for (let k = 0n; k <= count; k++) {
    context.budget.tick(5 + Number(k));
    const coefficient = integer(binomial(count, k) * (-family.sign.num) ** (k / 2n));
    sides[k % 2n ? 0 : 1].push(mul(coefficient, pow(sine, integer(k)), pow(cosine, integer(count - k))));
  }
  return [sum(sides[0]), sum(sides[1])];
}

/** The same theorems with each cosine divided out, so that tangents stay tangents. */
function expandTangent(wave: Wave, terms: readonly Expr[], split: Splitter, context: Context): Expr {
  const { family, role } = wave;
  const pairs = terms.map((term) => {
    const [count, angle] = split(term);
    const value = family[role](angle);
    return ofMultiple(family, count, role === 'tangent' ? [value, ONE] : [ONE, value], context);
  });
  const [sine, cosine] = pairs
    .reduce((a, b) => addAngles(family, a, b))
    .map((part) => expand(part, context, { shallow: true }));
  return inRole(wave, [sine, cosine]);
}
