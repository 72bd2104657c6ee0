/**
 * Rational functions of x and the square root y of a quadratic Q. A textbook's trigonometric substitutions come
 * first. Otherwise, after Hermite's reduction, 1/y is left over constants and simple linear or quadratic poles.
 */

import { normal, type PartialFraction, partialFractions, polynomialDegree } from '../../../algebra/index.ts';
import { CIRCULAR } from '../../../algebra/simplify/families.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
  integer,
  isConstant,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  reciprocal,
  sqrt,
  square,
  sub,
  substitute,
  substituteAll,
  sum,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { asin, asinh, atan, cos, log, refine, sec, sin, tan } from '../../../functions/index.ts';
import { lcm } from '../../../number/integer.ts';
import {
  coefficientsOfDegree,
  derivativeOf,
  inverseTangent,
  knownSign,
  multipliedOut,
  shortened,
  signedRoot,
  simplePoles,
} from '../forms.ts';
import { withoutWholePowers } from '../linearity.ts';
import { byRule, newSymbol, type Problem, sumOfAll } from '../problem.ts';
import {
  distribute,
  isPolynomialIn,
  isRadical,
  radicandsIn,
  replaceRoots,
  splitRational,
} from '../shapes.ts';
import { withSingleAngle } from '../trigonometric/angles.ts';

/** An integrand as multiplier/y, where the multiplier and `radicand`, which is y^index, are rational. */
export interface AlgebraicTerm {
  readonly multiplier: Expr;
  readonly y: Expr;
  readonly index: number;
  readonly radicand: Expr;
}

export function asAlgebraicTerm({ f, x }: Problem): AlgebraicTerm | undefined {
  const [outer, rest] = splitRational(f, x);
  const roots = factorsOf(rest).filter(isRadical);
  if (roots.length === 0 || roots.length < factorsOf(rest).length) return undefined;
  if (!roots.every(({ base }) => isPolynomialIn(base, x))) return undefined;
  const [wholes, weight] = withoutWholePowers(rest, x);
  const index = roots.reduce((common, { exponent }) => lcm(common, exponent.den), 1n);
  const y = reciprocal(weight);
  return { multiplier: mul(outer, wholes), y, index: Number(index), radicand: pow(y, integer(index)) };
}

function asQuadraticTerm(problem: Problem) {
  const term = asAlgebraicTerm(problem);
  const coefficients =
    term?.index === 2 && coefficientsOfDegree(term.radicand, problem.x, 2, problem.context);
  return term && coefficients ? { ...term, coefficients } : undefined;
}

const HIGHEST_TEXTBOOK_DEGREE = 6;

/** x = r*sin(theta), r*tan(theta) or r/cos(theta), once the square is completed. */
export function trigonometricSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const term = asQuadraticTerm(problem);
  if (!term || radicandsIn(f, x).length > 1) return undefined;
  const { y, radicand, coefficients } = term;
  const [c, b, a] = coefficients;
  const [rest, root] = splitRational(f, x);
  const power = asSmallInteger(mul(TWO, exponentOf(root))) ?? Infinity;
  const degree =
    isZero(b) && equal(baseOf(rest), x)
      ? asSmallInteger(exponentOf(rest))
      : polynomialDegree(rest, [x], context);
  if (degree === undefined || Math.abs(degree) + Math.abs(power) > HIGHEST_TEXTBOOK_DEGREE + 3)
    return undefined;
  if (power === -1 && degree === 0) return undefined;
  const centre = neg(div(b, mul(TWO, a)));
  const [stretch, size] = [a, sub(c, mul(a, square(centre)))].map((e) => signedRoot(e, 2, context));
  if (isZero(size.root) || (stretch.isNegative && size.isNegative)) return undefined;
  const u = newSymbol(problem, 'theta', 'phi');
  const leg = shortened(mul(stretch.root, sub(x, centre)), context);
  const [along, across, sides] = triangle(stretch.isNegative, size.isNegative, u, [leg, y, size.root]);
  const [opposite, adjacent, hypotenuse] = sides;
  const isPlain = stretch.isNegative && knownSign(size.root, context) === 1;
  const value = isPlain
    ? asin(shortened(div(opposite, hypotenuse), context))
    : atan(shortened(div(opposite, adjacent), context));
  const point = add(centre, div(mul(size.root, along), stretch.root));
  const rate = stretch.isNegative ? cos(u) : div(size.isNegative ? sin(u) : ONE, square(cos(u)));
  const changed = substitute(replaceRoots(f, radicand, 2, mul(size.root, across)), x, point);
  const integrand = multipliedOut(div(mul(changed, size.root, rate), stretch.root), context);
  const back = (found: Expr) =>
    substituteAll(withSingleAngle(found, u, CIRCULAR, context), [
      [sin(u), div(opposite, hypotenuse)],
      [cos(u), div(adjacent, hypotenuse)],
      [u, value],
    ]);
  const apply = () => {
    const found = problem.solve(integrand, u);
    return found && back(found);
  };
  return byRule(problem, 'int.trigonometric-substitution', apply, { u, value, point, integrand });
}

/** leg/size and root/size as functions of the angle, and the opposite side, adjacent side and hypotenuse. */
function triangle(
  isSine: boolean,
  isSecant: boolean,
  u: Expr,
  [leg, root, size]: readonly Expr[],
): [Expr, Expr, Expr[]] {
  if (isSine) return [sin(u), cos(u), [leg, root, size]];
  return isSecant ? [sec(u), tan(u), [root, size, leg]] : [tan(u), sec(u), [leg, size, root]];
}

type QuadraticTerm = AlgebraicTerm & { readonly coefficients: readonly Expr[] };

export function overQuadraticRoot(problem: Problem): Expr | undefined {
  return withPolesUpTo(2, problem);
}

/** Poles of higher degree are taken one by one, if their places can be written in radicals. */
export function overQuadraticRootAndAnyPoles(problem: Problem): Expr | undefined {
  return withPolesUpTo(Infinity, problem);
}

function withPolesUpTo(degree: number, problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const term = asQuadraticTerm(problem);
  const fractions = term && partialFractions(term.multiplier, x, context);
  if (!term || !fractions || dependsOn(fractions.polynomial, x)) return undefined;
  const { polynomial, parts } = fractions;
  if (parts.some(({ power, factorCoefficients }) => power > 1 || factorCoefficients.length > degree + 1))
    return undefined;
  const pieces = [...(isZero(polynomial) ? [] : [undefined]), ...parts];
  const integrate = (part: PartialFraction | undefined) => {
    const piece = { ...problem, f: div(part?.term ?? polynomial, term.y) };
    if (!part) return byRule(piece, 'int.standard-root', () => mul(polynomial, overRootAlone(term, problem)));
    return byRule(piece, 'int.root-and-pole', () => overRootAndPole(part, term, problem));
  };
  if (pieces.length === 1) return integrate(pieces[0]);
  const integrand = distribute(reciprocal(term.y), add(polynomial, ...parts.map((part) => part.term)));
  return byRule(problem, 'int.partial-fractions', () => sumOfAll(pieces, integrate), { integrand });
}

function overRootAlone({ y, coefficients: [c, b, a] }: QuadraticTerm, { x, context }: Problem): Expr {
  const { root, isNegative } = signedRoot(a, 2, context);
  const centred = add(x, div(b, mul(TWO, a)));
  const height = normal(sub(c, div(square(b), mul(integer(4), a))), context);
  const leg = mul(root, centred);
  if (y.kind === 'power' && knownSign(height, context) === 1) {
    const size = isConstant(height) ? sqrt(height) : refine(sqrt(height), context.assumptions);
    return div((isNegative ? asin : asinh)(shortened(div(leg, size), context)), root);
  }
  return div(isNegative ? atan(shortened(div(leg, y), context)) : log(add(shortened(leg, context), y)), root);
}

function overRootAndPole(part: PartialFraction, term: QuadraticTerm, problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const byPencil =
    part.factorCoefficients.length === 3 ? overRootAndQuadratic(part, term, problem) : undefined;
  const poles = byPencil ? undefined : simplePoles(part.term, x, context)?.poles;
  if (!poles) return byPencil;
  return sumOfAll(poles, ({ place, residue }) => {
    // With t = L/y for the tangent line L of Q at the pole, the integrand is dt/(t^2 - Q(place)).
    const [value, slope] = [term.radicand, derivativeOf(term.radicand, x, context)].map((e) =>
      normal(substitute(e, x, place), context),
    );
    if (isZero(value)) return undefined;
    const line = shortened(add(value, mul(HALF, slope, sub(x, place))), context);
    return mul(residue, inverseTangent(div(line, term.y), neg(value), context));
  });
}

/**
 * Two members q - m*Q of the pencil are squares k*L^2. For each, t = L/y turns M/(q*y) into dt/(m + k*t^2),
 * where M = L'*Q - L*Q'/2 is linear; the numerator is a combination of the two M.
 */
function overRootAndQuadratic(
  part: PartialFraction,
  term: QuadraticTerm,
  { x, context }: Problem,
): Expr | undefined {
  const [[c, b, a], [r, q, p]] = [term.coefficients, part.factorCoefficients];
  const four = integer(4);
  const leading = sub(square(b), mul(four, a, c));
  const middle = sub(mul(b, q), mul(TWO, add(mul(a, r), mul(c, p))));
  const spread = signedRoot(sub(square(middle), mul(leading, sub(square(q), mul(four, p, r)))), 2, context);
  if (spread.isNegative || isZero(spread.root)) return undefined;
  const members = [add, sub].map((join) => {
    const m = normal(div(join(middle, spread.root), leading), context);
    const [p0, p1, p2] = [r, q, p].map((own, k) => normal(sub(own, mul(m, term.coefficients[k])), context));
    const [offset, slope, k] = isZero(p2)
      ? [ONE, ZERO, p0]
      : [normal(div(p1, mul(TWO, p2)), context), ONE, p2];
    const numerator = [sub(mul(slope, c), mul(HALF, offset, b)), sub(mul(HALF, slope, b), mul(offset, a))];
    return {
      numerator,
      k,
      value: inverseTangent(div(add(mul(slope, x), offset), term.y), div(m, k), context),
    };
  });
  const cross = ([e, f = ZERO]: readonly Expr[], [g, h = ZERO]: readonly Expr[]) => sub(mul(e, h), mul(f, g));
  return sum(
    members.map(({ numerator, k, value }, j) => {
      const other = members[1 - j].numerator;
      const share = div(cross(part.numeratorCoefficients, other), mul(k, cross(numerator, other)));
      return mul(normal(share, context), value);
    }),
  );
}
