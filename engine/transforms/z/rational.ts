/**
 * Inverse z-transforms of rational functions, for n >= 0. In the partial fractions of F(z)/z, the term
 * c/(z - p)^(j + 1) stands for c*nchoosek(n, j)*p^(n - j), or for a unit sample at j if p is 0.
 */

import { expand, fromCoefficients } from '../../algebra/index.ts';
import { someSquareRoot } from '../../algebra/roots/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  HALF,
  integer,
  isCall,
  isNumber,
  isReal,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  sqrt,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { acos, cos, cosh, exp, factorial, refine, sin, sinh } from '../../functions/index.ts';
import { kroneckerDelta } from '../../functions/special/index.ts';
import { range } from '../../number/lists.ts';
import { overRoots, type PolePair, polesOf, type SinglePole, separated } from '../poles.ts';
import { knownSign, likelySign, type Problem } from '../problem.ts';
import { compact, scaled, simplified } from '../tidy.ts';

/** The sum of coefficients[j]*nchoosek(n, j). */
function polynomialIn(n: Expr, coefficients: readonly Expr[], context: Context): Expr {
  const terms = coefficients.map((c, j) =>
    div(mul(c, ...range(j).map((k) => sub(n, integer(k)))), factorial(integer(j))),
  );
  return coefficients.length > 1
    ? compact(expand(sum(terms), context, { shallow: true }), context)
    : sum(terms);
}

function geometric(ratio: Expr, n: Expr): Expr {
  return isCall(ratio, 'exp') ? exp(mul(ratio.args[0], n)) : pow(ratio, n);
}

function singleSequence(pole: SinglePole, { y: n, context }: Problem): Expr {
  const { at, coefficients } = pole;
  if (isZero(at)) return sum(coefficients.map((c, j) => mul(c, kroneckerDelta(n, integer(j)))));
  const weights = coefficients.map((c, j) =>
    pole.over ? div(c, pow(at, integer(j))) : compact(div(c, pow(at, integer(j))), context),
  );
  return overRoots(pole, mul(polynomialIn(n, weights, context), geometric(at, n)));
}

/** The poles as radius*exp(i*angle) and its conjugate, or without the i. */
function polarForm({ centre, spread }: PolePair, context: Context) {
  const radius = someSquareRoot(simplified(sub(square(centre), spread), context), context);
  const cosine = simplified(div(centre, radius), context);
  const [side, bare] = looksNegative(cosine) && !isNumber(cosine) ? [MINUS_ONE, neg(cosine)] : [ONE, cosine];
  if (isCall(bare, 'cos') || isCall(bare, 'cosh')) {
    const isWave = bare.fn.name === 'cos';
    return {
      radius: mul(side, radius),
      angle: bare.args[0],
      height: mul(side, radius, (isWave ? sin : sinh)(bare.args[0])),
      isWave,
    };
  }
  if (isZero(centre) && likelySign(spread, context) === -1)
    return { radius, angle: mul(HALF, PI), height: radius, isWave: true };
  if (
    knownSign(spread, context) !== -1 ||
    !isReal(centre, context.assumptions) ||
    knownSign(radius, context) !== 1
  )
    return undefined;
  return {
    radius,
    angle: acos(cosine),
    height: refine(sqrt(neg(spread)), context.assumptions),
    isWave: true,
  };
}

function pairSequence(pair: PolePair, problem: Problem): Expr {
  const { y: n, context } = problem;
  const polar = polarForm(pair, context);
  if (!polar) return sum(separated(pair, context).map((pole) => singleSequence(pole, problem)));
  const { radius, angle, height, isWave } = polar;
  // Dividing by the pole is multiplying by its conjugate, over the square of the radius.
  const weights = pair.coefficients.map((parts, j) =>
    range(j).reduce<readonly Expr[]>(
      ([even, odd]) =>
        [sub(mul(even, pair.centre), mul(odd, pair.spread)), sub(mul(odd, pair.centre), even)].map((e) =>
          compact(div(e, square(radius)), context),
        ),
      parts,
    ),
  );
  const even = polynomialIn(
    n,
    weights.map(([c]) => simplified(mul(TWO, c), context)),
    context,
  );
  const odd = polynomialIn(
    n,
    weights.map(([, c]) => simplified(mul(integer(isWave ? -2 : 2), c, height), context)),
    context,
  );
  const [first, second] = isWave ? [cos, sin] : [cosh, sinh];
  return scaled(geometric(radius, n), add(mul(even, first(mul(angle, n))), mul(odd, second(mul(angle, n)))));
}

/** The sequence, and the positive powers of z, which no sequence that starts at 0 can give. */
export function rationalSequence(
  image: Expr,
  problem: Problem,
): { sequence: Expr; excess: Expr } | undefined {
  const { x: z } = problem;
  const found = polesOf(div(image, z), problem);
  if (!found) return undefined;
  const terms = found.poles.map((pole) =>
    pole.kind === 'pair' ? pairSequence(pole, problem) : singleSequence(pole, problem),
  );
  return { sequence: sum(terms), excess: fromCoefficients([ZERO, ...found.polynomial], z) };
}
