/**
 * Integrals of R(x)/y, with y^n = p(x) and only simple poles, that are sums of logarithms although the curve is
 * not rational. As in Trager's thesis (1984), each logarithm is that of a function whose zeros are a multiple of
 * some poles. Such functions are sought for each pole, for poles whose residues are rational multiples of each
 * other, and for infinity; linear algebra then decides whether the integrand is a combination of them.
 */

import {
  factorList,
  polynomialDegree,
  type Univariate,
  type UnivariateRing,
  univariateRing,
} from '../../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  type Context,
  div,
  type Expr,
  I,
  integer,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  rational,
  reciprocal,
  sqrt,
  square,
  sub,
  sum,
  TWO,
} from '../../../expr/index.ts';
import { atan, atanh, log } from '../../../functions/index.ts';
import { firstResult } from '../../../number/lists.ts';
import * as D from '../../../poly/dense.ts';
import * as F from '../../../poly/fraction.ts';
import { Span } from '../combination.ts';
import { inverseTangent, shortened, signedRoot, simplePoles } from '../forms.ts';
import { byRule, type Problem } from '../problem.ts';
import { polesOf } from '../reduction.ts';
import { commonUnit, distribute } from '../shapes.ts';
import { type AlgebraicTerm, asAlgebraicTerm } from './quadratic.ts';
import {
  type Curve,
  type CurveFunction,
  type Place,
  shiftedUp,
  twistedLogarithm,
  vanishingFunctions,
} from './torsion.ts';

/** The function g of x and z, where z^n is p/c. */
interface Logarithm {
  readonly g: CurveFunction;
  readonly c: F.Fraction;
  readonly norm: Univariate;
  /** The derivative of its twisted logarithm is column/(denominator*z). */
  readonly column: Univariate;
}

interface Setting {
  readonly ring: UnivariateRing;
  readonly index: number;
  readonly p: Univariate;
  readonly num: Univariate;
  readonly den: Univariate;
  /** Whether the logarithms found so far cannot give this derivative. */
  readonly isNew: (column: Univariate) => boolean;
}

const SHARE_OF_ONE_SEARCH = { fraction: 1, work: 80_000 };

export function pseudoElliptic(problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const term = asAlgebraicTerm(problem);
  if (!term || term.index > 4 || (polynomialDegree(term.radicand, [x], context) ?? 0) + term.index < 5)
    return undefined;
  return byRule(
    problem,
    'int.algebraic-logarithms',
    () => withLogarithms(term, [], problem) ?? overSplitPoles(term, problem),
  );
}

/** Poles that do not serve together may serve one by one, over the field of their places. */
function overSplitPoles(term: AlgebraicTerm, problem: Problem): Expr | undefined {
  const places = simplePoles(term.multiplier, problem.x, problem.context)?.poles.map(({ place }) => place);
  return places && places.length > 1 ? withLogarithms(term, places, problem) : undefined;
}

function withLogarithms(
  term: AlgebraicTerm,
  places: readonly Expr[],
  { x, context }: Problem,
): Expr | undefined {
  const ring = univariateRing([term.multiplier, term.radicand, ...places], x, context);
  const p = ring?.toUnivariate(term.radicand);
  if (!ring || !p) return undefined;
  const { field } = ring;
  const span = new Span(field);
  const vector = (f: Univariate) =>
    new Map(f.map((entry, k) => [`${k}`, entry] as const).filter(([, entry]) => !field.isZero(entry)));
  const isNew = (column: Univariate) => !span.express(vector(column));
  const setting = { ring, index: term.index, p, isNew, ...ring.toQuotient(term.multiplier) };
  const { num, den } = setting;
  if (D.gcd(field, den, D.multiply(field, p, D.derivative(field, den))).length > 1) return undefined;
  const factors =
    places.length > 0
      ? places.map((place) => [field.negate(ring.toFraction(place)), field.one])
      : polesOf(den, ring).map(({ q }) => q);
  const poles = factors.flatMap((q) => poleAt(q, setting) ?? []);
  const searches = [
    () => atInfinity(setting),
    ...poles.map((pole) => () => atPlaces([pole.alone], pole.scaleAlone, setting)),
    ...classesOf(poles, setting).map(
      ({ members, c }) =>
        () =>
          atPlaces(members, c, setting),
    ),
  ];
  const found: Logarithm[] = [];
  for (const search of searches) {
    const logarithm = context.budget.attempt(SHARE_OF_ONE_SEARCH, search);
    if (!logarithm) continue;
    found.push(logarithm);
    span.add(vector(logarithm.column));
    const shares = span.express(vector(num));
    if (shares)
      return sum(
        [...shares].map(([k, share]) =>
          distribute(ring.fromFraction(share), written(found[k], term, ring, context)),
        ),
      );
  }
  return undefined;
}

interface Pole {
  readonly q: Univariate;
  /** The residue of R, and the constant p/residue^n. */
  readonly residue: Univariate;
  readonly c: F.Fraction;
  /** The place, and the constant that goes with it, when it is taken alone. */
  readonly alone: Place;
  readonly scaleAlone: F.Fraction;
}

/** Undefined unless the residues at the roots of q differ only by roots of unity. */
function poleAt(q: Univariate, { ring: { field }, index, p, num, den }: Setting): Pole | undefined {
  const over = (top: Univariate, bottom: Univariate) =>
    D.remainder(
      field,
      D.multiply(field, top, D.invertModulo(field, D.remainder(field, bottom, q), q) ?? []),
      q,
    );
  const residue = over(num, D.derivative(field, den));
  const value = D.monic(field, residue);
  const [c, scaleAlone] = [residue, value].map((z) => over(p, D.power(field, z, index)));
  return c.length === 1
    ? { q, residue, c: c[0], alone: { q, value, weight: 1 }, scaleAlone: scaleAlone[0] }
    : undefined;
}

/** The sets of two or more poles whose residues are in positive rational ratios. */
function classesOf(poles: readonly Pole[], { ring, index }: Setting): { members: Place[]; c: F.Fraction }[] {
  const { field } = ring;
  const ratio = (pole: Pole, first: Pole) =>
    pow(ring.fromFraction(field.divide(first.c, pole.c)), rational(1, index));
  return poles.flatMap((first, k) => {
    const related = poles.flatMap((pole) => {
      const multiple = ratio(pole, first);
      return multiple.kind === 'rational' ? [{ pole, multiple }] : [];
    });
    if (related.length < 2 || related[0].pole !== poles[k]) return [];
    const unit = commonUnit(related.map(({ multiple }) => multiple)) ?? ONE;
    const scale = field.divide(D.leading(field, first.alone.value), D.leading(field, first.residue));
    const members = related.map(({ pole, multiple }) => ({
      q: pole.q,
      value: D.scale(field, pole.residue, field.divide(scale, F.fromRational(multiple))),
      weight: asSmallInteger(div(multiple, unit)) ?? 1,
    }));
    return members.every(({ weight }) => weight <= 6) ? [{ members, c: first.scaleAlone }] : [];
  });
}

function curveOf(p: Univariate, c: F.Fraction, { ring: { field }, index }: Setting): Curve {
  return { field, index, radicand: D.scale(field, p, field.divide(field.one, c)) };
}

/** The logarithm of g, if it has no poles but those of the integrand. */
function asLogarithm(g: CurveFunction, c: F.Fraction, setting: Setting): Logarithm | undefined {
  const { field } = setting.ring;
  const { top, norm } = twistedLogarithm(g, curveOf(setting.p, c, setting));
  const { quotient, remainder } = D.divide(field, D.multiply(field, top, setting.den), norm);
  return remainder.length === 0 && setting.isNew(quotient) ? { g, c, norm, column: quotient } : undefined;
}

function atPlaces(places: readonly Place[], c: F.Fraction, setting: Setting): Logarithm | undefined {
  return firstResult(vanishingFunctions(curveOf(setting.p, c, setting), places), (g) =>
    asLogarithm(g, c, setting),
  );
}

/** Infinity is the point 0 of the curve whose coefficients are reversed. */
function atInfinity(setting: Setting): Logarithm | undefined {
  const { ring, index, p, num, den } = setting;
  const { field } = ring;
  const growth = D.degree(p) / index;
  if (!Number.isInteger(growth) || (den.length === 1 && num.length !== growth)) return undefined;
  const c = D.leading(field, p);
  const origin = { q: [field.zero, field.one], value: [field.one], weight: 1 };
  const reversed = vanishingFunctions(curveOf(D.trim(field, p.toReversed()), c, setting), [origin]);
  return firstResult(reversed, (mirrored) => {
    const lengths = mirrored.map((part, j) => (part.length > 0 ? part.length + j * growth : 0));
    const g = mirrored.map((part, j) =>
      D.trim(field, shiftedUp(part.toReversed(), Math.max(...lengths) - lengths[j], field)),
    );
    return asLogarithm(g, c, setting);
  });
}

/** The twisted logarithm in real form, divided by the root of c that turns y into z. */
function written(
  { g, c, norm }: Logarithm,
  { y, index }: AlgebraicTerm,
  ring: UnivariateRing,
  context: Context,
): Expr {
  const short = (e: Expr) => shortened(e, context);
  const [a, ...others] = g.map((part) => short(ring.fromUnivariate(part)));
  const constant = ring.fromFraction(c);
  if (index === 2) return mul(integer(-2), inverseTangent(div(mul(others[0], y), a), neg(constant), context));
  const { root, isNegative } = signedRoot(constant, index, context);
  if (index === 4 && isNegative && others.slice(1).every(isZero)) {
    const t = div(mul(others[0], y), mul(a, root));
    const [even, odd] = [add, sub].map((join) => short(div(mul(sqrt(TWO), t), join(ONE, square(t)))));
    return distribute(div(sqrt(TWO), root), sub(atanh(even), atan(odd)));
  }
  const turn = index === 3 ? MINUS_ONE : div(add(ONE, I), sqrt(TWO));
  const scale = isNegative ? mul(turn, root) : root;
  const [first, second, third] = others.map((part, j) => mul(part, pow(div(y, scale), integer(j + 1))));
  if (index === 4) {
    const [even, odd] = [add, sub].map((join) => short(div(join(first, third), join(a, second))));
    return distribute(div(TWO, scale), sub(atanh(even), atan(odd)));
  }
  const three = integer(3);
  const tangent = short(div(mul(sqrt(three), sub(first, second)), sub(mul(TWO, a), add(first, second))));
  const ofNorm = factorList(ring.fromUnivariate(D.monic(ring.field, norm)), context).factors.map(
    ({ factor, multiplicity }) => mul(rational(-multiplicity, 2), log(factor)),
  );
  return distribute(
    reciprocal(scale),
    add(mul(rational(3, 2), log(add(a, first, second))), ...ofNorm, neg(mul(sqrt(three), atan(tangent)))),
  );
}
