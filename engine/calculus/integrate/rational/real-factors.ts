/**
 * Denominators that are irreducible over the rationals but split into real quadratics by radicals: quartics
 * whose resolvent has a simple root, and divisors of x^n - c. A pair of roots p + i*h and p - i*h with the
 * residues a + i*b and a - i*b gives a*log((x - p)^2 + h^2) - 2*b*atan((x - p)/h).
 */

import {
  fromCoefficients,
  normal,
  polynomialCoefficients,
  type Univariate,
  type UnivariateRing,
} from '../../../algebra/index.ts';
import { polynomialRoots, vanishes } from '../../../algebra/roots/index.ts';
import {
  add,
  div,
  type Expr,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  pow,
  rational,
  some,
  splitFactors,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { atan, cos, log, sin, type Unary } from '../../../functions/index.ts';
import * as D from '../../../poly/dense.ts';
import { inverseTangent, knownSign, multipliedOut, shortened, signedRoot } from '../forms.ts';
import type { Problem } from '../problem.ts';

/** `residue` is the polynomial whose value at each root of q is the residue there. */
export function overRealFactors(
  residue: Univariate,
  q: Univariate,
  ring: UnivariateRing,
  problem: Problem,
): Expr | undefined {
  const weights = residue.map((entry) => ring.fromFraction(entry));
  const monic = D.monic(ring.field, q);
  const coefficients = monic.map((entry) => ring.fromFraction(entry));
  const circle = circleOfRoots(monic, ring);
  if (circle) return overCircle(weights, coefficients, circle, problem);
  const pairs = q.length === 5 ? pairsOfQuartic(coefficients, problem) : undefined;
  return pairs && sum(pairs.map((pair) => overPair(weights, pair, problem)));
}

interface Circle {
  readonly order: number;
  readonly power: Expr;
}

/** An order n for which x^n is a constant modulo q. */
function circleOfRoots(q: Univariate, ring: UnivariateRing): Circle | undefined {
  const { field } = ring;
  let power: Univariate = [field.one];
  for (let order = 1; order <= 4 * D.degree(q); order++) {
    power = D.remainder(field, [field.zero, ...power], q);
    if (power.length === 1) return { order, power: ring.fromFraction(power[0]) };
    if (power.some(({ num }) => num.length > 2)) break;
  }
  return undefined;
}

function overCircle(
  weights: readonly Expr[],
  q: readonly Expr[],
  { order, power }: Circle,
  { x, context }: Problem,
): Expr {
  const { root: radius, isNegative } = signedRoot(power, order, context);
  const tidy = (e: Expr) => shortened(multipliedOut(e, context), context);
  const terms: Expr[] = [];
  for (let k = isNegative ? 1 : 0; k <= order; k += 2) {
    const angle = mul(rational(k, order), PI);
    const part = (coefficients: readonly Expr[], wave: Unary) =>
      sum(coefficients.map((c, j) => mul(c, pow(radius, integer(j)), wave(mul(integer(j), angle)))));
    if (order >= q.length && ![cos, sin].every((wave) => vanishes(part(q, wave), context))) continue;
    const [a, centre] = [tidy(part(weights, cos)), mul(radius, cos(angle))];
    if (k % order === 0) terms.push(mul(a, log(sub(x, centre))));
    else {
      const quadratic = add(square(x), mul(integer(-2), centre, x), square(radius));
      const tangent = shortened(div(sub(x, centre), mul(radius, sin(angle))), context);
      terms.push(mul(a, log(quadratic)), mul(integer(-2), tidy(part(weights, sin)), atan(tangent)));
    }
  }
  return sum(terms);
}

/** The factor (x - centre)^2 + height. */
interface Pair {
  readonly centre: Expr;
  readonly height: Expr;
}

/** Descartes's method: y^4 + p*y^2 + q*y + r has factors y^2 + k*y + c where k^2 is a root of a cubic. */
function pairsOfQuartic(monic: readonly Expr[], { x, context }: Problem): Pair[] | undefined {
  const shift = mul(rational(-1, 4), monic[3]);
  const depressed = substitute(fromCoefficients(monic, x), x, add(x, shift));
  const [r, q, p] = polynomialCoefficients(depressed, x, context) ?? [];
  const discriminant = sub(square(p), mul(integer(4), r));
  const spread = signedRoot(discriminant, 2, context);
  if (isZero(q) && !spread.isNegative)
    return [add, sub].map((join) => ({ centre: shift, height: mul(HALF, join(p, spread.root)) }));
  const size = signedRoot(r, 2, context);
  const resolvent = fromCoefficients([neg(square(q)), discriminant, mul(TWO, p), ONE], x);
  const squares = isZero(q)
    ? [sub(mul(TWO, size.root, size.isNegative ? I : ONE), p)]
    : (polynomialRoots(resolvent, x, context, { maxDegree: 2 }) ?? []).map(({ value }) => value);
  const [z] = squares
    .filter(
      (e) => !some(e, (node) => isCall(node, 'root')) && (!isConstant(e) || knownSign(e, context) === 1),
    )
    .sort((a, b) => a.size - b.size);
  if (!z) return undefined;
  const { root, isNegative } = signedRoot(z, 2, context);
  return [root, neg(root)].map((magnitude) => {
    const k = isNegative ? mul(I, magnitude) : magnitude;
    return { centre: sub(shift, mul(HALF, k)), height: mul(HALF, add(p, mul(HALF, z), neg(div(q, k)))) };
  });
}

function overPair(weights: readonly Expr[], { centre, height }: Pair, { x, context }: Problem): Expr {
  // Horner's rule at centre + d, where d^2 = -height, gives the residue as even + odd*d.
  let [even, odd]: Expr[] = [ZERO, ZERO];
  for (const weight of weights.toReversed()) {
    const next: Expr[] = [add(mul(even, centre), neg(mul(odd, height)), weight), add(even, mul(odd, centre))];
    [even, odd] = next.map((e) => normal(e, context));
  }
  const offset = sub(x, centre);
  const quadratic = multipliedOut(add(square(offset), height), context);
  const { constant, dependent } = splitFactors(inverseTangent(offset, height, context), x);
  return add(
    mul(shortened(even, context), log(quadratic)),
    mul(shortened(mul(integer(-2), odd, height, constant), context), dependent),
  );
}
