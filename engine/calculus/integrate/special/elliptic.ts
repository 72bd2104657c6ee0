/**
 * Elliptic integrals in Legendre's forms. A square root of a cubic or a quartic with a known root is brought
 * to that of an even quartic, c*(1 - a*x^2)*(1 - b*x^2), where the angle with the sine a^(1/2)*x does the rest.
 */

import { fromCoefficients, normal, polynomialCoefficients } from '../../../algebra/index.ts';
import { polynomialRoots, someSquareRoot } from '../../../algebra/roots/index.ts';
import { CIRCULAR, type Family } from '../../../algebra/simplify/families.ts';
import { toComplex } from '../../../evaluate/index.ts';
import {
  add,
  asLinear,
  dependsOn,
  div,
  type Expr,
  Flag,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isOne,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  reciprocal,
  sqrt,
  square,
  sub,
  substitute,
  substituteAll,
  sum,
  TWO,
} from '../../../expr/index.ts';
import { asin } from '../../../functions/index.ts';
import { ellipticE, ellipticF, ellipticPi } from '../../../functions/special/index.ts';
import { firstResult } from '../../../number/lists.ts';
import { derivativeOf, factored, knownSign, simplePoles } from '../forms.ts';
import { byRule, localConstants, newSymbol, type Problem, substituting } from '../problem.ts';
import { type AlgebraicTerm, asAlgebraicTerm } from '../radicals/quadratic.ts';
import { callsIn, isRadical, slopeOf } from '../shapes.ts';
import { eliminate, namesOf } from '../trigonometric/angles.ts';

/** (a + b*sin(u)^2)^(1/2) and its reciprocal. a + b*cos(u) and a + b*sin(u) are such in a half angle, and sinh(u)^2 is -sin(i*u)^2. */
export function legendreForm(problem: Problem, family: Family): Expr | undefined {
  const { f, x, context } = problem;
  if (!isRadical(f) || f.exponent.den !== 2n || f.exponent.num ** 2n !== 1n) return undefined;
  const [wave] = callsIn(f.base, x, namesOf(family).slice(0, 2));
  if (!wave || !slopeOf(wave.args[0], x)) return undefined;
  const [u] = wave.args;
  const s = newSymbol(problem, 's');
  const inSquare = substituteAll(f.base, [
    [square(family.sine(u)), mul(family.sign, s)],
    [square(family.cosine(u)), sub(ONE, s)],
  ]);
  const isSquare = !dependsOn(inSquare, x);
  if (!isSquare && isCall(wave, 'sinh')) return undefined;
  const real = isSquare ? u : mul(HALF, wave.fn === family.cosine.fn ? u : sub(u, mul(HALF, PI)));
  const angle = family === CIRCULAR ? real : mul(I, real);
  const radicand = isSquare ? inSquare : substitute(f.base, wave, sub(ONE, mul(TWO, s)));
  const line = dependsOn(radicand, x) ? undefined : asLinear(radicand, s);
  if (!line || isZero(line.intercept)) return undefined;
  const isPlain = knownSign(line.intercept, context) === 1;
  const scale = isPlain
    ? pow(line.intercept, f.exponent)
    : div(f, pow(div(f.base, line.intercept), f.exponent));
  const value = (f.exponent.num > 0n ? ellipticE : ellipticF)(angle, neg(div(line.slope, line.intercept)));
  return byRule(problem, 'int.elliptic', () => div(mul(scale, value), derivativeOf(angle, x, context)));
}

export function ellipticIntegral(problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const term = asAlgebraicTerm(problem);
  const coefficients = term?.index === 2 ? polynomialCoefficients(term.radicand, x, context) : undefined;
  if (!term || !coefficients || coefficients.length < 4 || coefficients.length > 5) return undefined;
  const isEven = coefficients.length === 5 && isZero(coefficients[1]) && isZero(coefficients[3]);
  return isEven
    ? overEvenQuartic(term, coefficients, problem)
    : towardsEvenQuartic(term, coefficients.length === 5, problem);
}

function overEvenQuartic(
  { multiplier, y }: AlgebraicTerm,
  [c, , middle, , top]: readonly Expr[],
  problem: Problem,
) {
  const { x, context } = problem;
  const w = newSymbol(problem);
  const inSquare = eliminate(multiplier, x, w, context);
  const found = inSquare && simplePoles(inSquare, w, context);
  const line = found && asLinear(found.polynomial, w);
  const roots = polynomialRoots(fromCoefficients([top, middle, c], w), w, context)?.map(({ value }) => value);
  if (!found || !line || roots?.length !== 2 || found.poles.some(({ place }) => isZero(place)))
    return undefined;
  const [b, a] = isOne(roots[0]) ? roots.toReversed() : roots;
  const [stretch, m] = [someSquareRoot(a, context), normal(div(b, a), context)];
  if (!avoidsCuts(a, m, found.poles.length > 0, problem)) return undefined;
  const angle = asin(mul(stretch, x));
  const first = ellipticF(angle, m);
  const terms = [
    mul(line.intercept, first),
    div(mul(line.slope, sub(first, ellipticE(angle, m))), b),
    ...found.poles.map(({ place, residue }) =>
      neg(div(mul(residue, ellipticPi(normal(reciprocal(mul(a, place)), context), angle, m)), place)),
    ),
  ];
  const scale = div(product(roots.map((root) => sqrt(sub(ONE, mul(root, square(x)))))), mul(y, stretch));
  return byRule(problem, 'int.elliptic', () => mul(scale, sum(terms)));
}

/** A root r of the radicand goes to 0 by x = r + u^2, or to infinity by x = r + 1/u. */
function towardsEvenQuartic(term: AlgebraicTerm, isQuartic: boolean, problem: Problem) {
  const { x, context } = problem;
  const roots = polynomialRoots(term.radicand, x, context, { maxDegree: 2 }) ?? [];
  const places = roots
    .map(({ value }) => value)
    .filter((value) => !(value.flags & (Flag.call | Flag.imaginary)));
  return firstResult(places.slice(0, isQuartic ? 1 : 3), (place) =>
    aboutRoot(term, place, isQuartic, problem),
  );
}

function aboutRoot(
  { multiplier, y, radicand }: AlgebraicTerm,
  place: Expr,
  isQuartic: boolean,
  problem: Problem,
) {
  const { x, context } = problem;
  const u = newSymbol(problem);
  const [value, point] = isQuartic
    ? [reciprocal(sub(x, place)), add(place, reciprocal(u))]
    : [sqrt(sub(x, place)), add(place, square(u))];
  const outside = isQuartic ? pow(u, integer(-2)) : u;
  const inside = normal(div(substitute(radicand, x, point), square(outside)), context);
  const constants = localConstants(problem);
  const sign = constants.name(div(substitute(mul(outside, sqrt(inside)), u, value), y));
  const rate = div(derivativeOf(point, u, context), outside);
  const integrand = div(
    mul(sign, factored(mul(substitute(multiplier, x, point), rate), context)),
    sqrt(inside),
  );
  return substituting(problem, 'int.substitution', {
    u,
    value,
    integrand,
    back: (found) => constants.restore(substitute(found, u, value)),
  });
}

/**
 * Where a*x^2 and m*a*x^2 both exceed 1 the amplitude lies along a branch cut, and the answer's value would
 * hang on a convention; the third kind has a further cut. Legendre's own integrand, with its modulus, is let through.
 */
function avoidsCuts(a: Expr, m: Expr, hasPoles: boolean, { variables, context }: Problem): boolean {
  const isComplex = isConstant(m) && toComplex(m, context).im !== 0;
  const isRealVariable = variables.length === 1;
  if (hasPoles && (isComplex || !isRealVariable)) return false;
  return (
    isComplex ||
    knownSign(m, context) === -1 ||
    (isRealVariable && (knownSign(a, context) === -1 || !isConstant(m)))
  );
}
