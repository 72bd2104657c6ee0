/**
 * Factoring in several variables (Wang, "An improved multivariate polynomial factoring algorithm", 1978).
 * Integers are put for all variables but one, the image is factored, the factors of the leading coefficient
 * are shared out by the primes that their values leave in the image, and Hensel lifting restores the variables.
 */
import type { Budget } from '../../number/budget.ts';
import { absolute, gcd as integerGcd } from '../../number/integer.ts';
import { primeAbove } from '../../number/primes.ts';
import { invertModulo, symmetricResidue } from '../../number/residues.ts';
import { gcd } from '../gcd/gcd.ts';
import { hasSquareFreeImage } from '../gcd/images.ts';
import { pseudoRandom } from '../modular.ts';
import { monomialDegree } from '../monomial.ts';
import { multiply, product } from '../multiply.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import type { Factorization } from '../square-free.ts';
import { type Coordinate, liftFactors } from './lift-variables.ts';
import { factorUnivariate } from './univariate.ts';

/** The irreducible factors of a square-free f with no content, given those of its leading coefficient. */
export function wang(f: Poly, main: number, leading: Factorization, budget: Budget): Poly[] {
  const others = P.variablesOf(f).filter((variable) => variable !== main);
  const random = pseudoRandom();
  let fewest = Infinity;
  for (let attempt = 0; ; attempt++) {
    budget.tick(f.length);
    // Zeros keep the series sparse, but only large values are sure to be good.
    const range = 3 + 2 * attempt * (1 + (attempt >> 3));
    const point = others.map((variable) => {
      const isZero =
        attempt < 6 &&
        random(2) === 0 &&
        leading.factors.every(({ factor }) => P.degree(factor, variable) === 0);
      return { variable, value: isZero ? 0n : BigInt(random(2 * range + 1) - range) };
    });
    const values = leading.factors.map(({ factor }) => P.leadingInteger(valueAt(factor, point)));
    if (values.includes(0n)) continue;
    const image = valueAt(f, point);
    const content = P.integerContent(image);
    if (
      !hasSquareFreeImage(image, main, budget) &&
      !P.isConstant(gcd(image, P.derivative(image, main), budget))
    )
      continue;
    const marks = distinguishingDivisors(values, content * leading.content);
    if (!marks && fewest < Infinity) continue;
    const images = factorUnivariate(P.primitive(image), main, budget);
    if (images.length === 1) return [f];
    fewest = Math.min(fewest, images.length);
    if (!marks || images.length > fewest) continue;
    const leadings = shareLeading(
      leading,
      values,
      marks,
      images.map((u) => P.leadingInteger(u) * content),
      budget,
    );
    const factors = leadings && liftToIntegers(f, images, leadings, leading.content, { main, point, budget });
    if (factors) return factors;
  }
}

function valueAt(f: Poly, point: readonly Coordinate[]): Poly {
  return point.reduceRight((rest, { variable, value }) => P.evaluate(rest, variable, value), f);
}

/** For each value, its largest divisor prime to the content and the values before it, if all exceed 1. */
function distinguishingDivisors(values: readonly bigint[], content: bigint): bigint[] | undefined {
  let earlier = content;
  const marks = values.map((value) => {
    let mark = absolute(value);
    for (let common = integerGcd(mark, earlier); common > 1n; common = integerGcd(mark, common))
      mark /= common;
    earlier *= value;
    return mark;
  });
  return marks.includes(1n) ? undefined : marks;
}

/** The leading coefficient of each true factor, apart from an integer. */
function shareLeading(
  leading: Factorization,
  values: readonly bigint[],
  marks: readonly bigint[],
  imageLeadings: readonly bigint[],
  budget: Budget,
): Poly[] | undefined {
  const left = leading.factors.map(({ multiplicity }) => multiplicity);
  const shares = imageLeadings.map((imageLeading) => {
    let [rest, share] = [imageLeading, P.ONE];
    for (let j = values.length - 1; j >= 0; j--) {
      for (; rest % marks[j] === 0n && rest % values[j] === 0n; rest /= values[j], left[j]--) {
        share = multiply(share, leading.factors[j].factor, budget);
      }
    }
    return share;
  });
  return left.every((count) => count === 0) ? shares : undefined;
}

/** Modulo the prime each factor is found divided by an integer, which divides the leading content. */
function liftToIntegers(
  f: Poly,
  images: readonly Poly[],
  leadings: readonly Poly[],
  content: bigint,
  setting: { main: number; point: readonly Coordinate[]; budget: Budget },
): Poly[] | undefined {
  const { budget } = setting;
  // Gelfond's bound on the coefficients of a factor.
  const bits = P.heightBits(P.scale(f, content)) + Math.log2(f.length) + monomialDegree(P.degrees(f)) + 2;
  const prime = primeAbove(bits, budget);
  const lifted = liftFactors(P.scale(f, invertModulo(content, prime)), images, leadings, {
    ...setting,
    prime,
  });
  const factors = lifted?.map((g) =>
    P.primitive(P.mapCoefficients(g, (entry) => symmetricResidue(entry * content, prime))),
  );
  return factors && P.equal(product(factors, budget), f) ? factors : undefined;
}
