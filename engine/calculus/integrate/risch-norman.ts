/**
 * The parallel method of Risch and Norman (Bronstein, Symbolic Integration I, chapter 10). The kernels of the
 * integrand and of their derivatives are taken as variables, and the answer is sought as a polynomial in them
 * over a guessed denominator, plus logarithms of the denominator's factors, with unknown constant coefficients.
 * Roots, and the sine and cosine of one angle, are variables tied by their equations.
 */

import { kernelRing, normal, type Ring } from '../../algebra/index.ts';
import { type Relation, reduceRoots } from '../../algebra/ring/relations.ts';
import { asSineOrCosine, asWave, isWave } from '../../algebra/simplify/families.ts';
import { toCommonAngles, toSineCosine } from '../../algebra/simplify/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  baseOf,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  integer,
  looksNegative,
  mul,
  pow,
  product,
  type SymbolExpr,
  splitTerms,
  sub,
  substitute,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { exp, log } from '../../functions/index.ts';
import { ei } from '../../functions/special/index.ts';
import { firstResult } from '../../number/lists.ts';
import { divideExactly, tryDivide } from '../../poly/divide.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import * as F from '../../poly/fraction.ts';
import { type Monomial, monomialDegree, withExponent } from '../../poly/monomial.ts';
import { multiply } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';
import { combinationFor, overCommonDenominator } from './combination.ts';
import { derivativeOf } from './forms.ts';
import { byRule, type Problem } from './problem.ts';
import { callsIn, isCallOf, partitionFactors, zeroOf } from './shapes.ts';
import { lowerDerivative } from './table.ts';
import { sineSquared } from './trigonometric/angles.ts';

const MOST_UNKNOWNS = 700;
const MOST_KERNELS = 9;

interface DifferentialRing {
  readonly ring: Ring;
  /** The kernels that depend on x. */
  readonly variables: readonly number[];
  /** The derivative of each variable that has one in the ring, times `scale`. */
  readonly slopes: ReadonlyMap<number, P.Poly>;
  readonly scale: P.Poly;
  readonly relations: readonly Relation[];
}

export function rischNorman(problem: Problem): Expr | undefined {
  const { x, context } = problem;
  if (callsIn(problem.f, x, ['abs', 'sign', 'heaviside', 'dirac', 'piecewise']).length > 0) return undefined;
  const f = hasSines(problem.f) ? toSineCosine(toCommonAngles(problem.f, context)) : problem.f;
  const differential = differentialRing(f, x, context);
  if (!differential) return undefined;
  const integrand = differential.ring.toFraction(f);
  const specials = exponentialIntegrals(f, differential.ring, problem);
  return byRule(problem, 'int.risch-norman', () =>
    firstResult([0, 1], (allowance) => solveGuess(integrand, allowance, specials, differential)),
  );
}

function differentialRing(f: Expr, x: SymbolExpr, context: Context): DifferentialRing | undefined {
  const { budget } = context;
  const varying = (ring: Ring) => ring.kernels.filter((kernel) => dependsOn(kernel, x));
  const isAbstract = (e: Expr) => e.kind === 'call' && (e.fn.isAbstract || e.fn.derivativeOf !== undefined);
  const slopeOfKernel = (kernel: Expr) => derivativeOf(kernel, x, context);
  let ring = kernelRing([x, f, ...lowerDerivatives(f)], context);
  for (let count = 0; count < ring.kernels.length; ) {
    count = ring.kernels.length;
    if (varying(ring).length > MOST_KERNELS) return undefined;
    const slopes = varying(ring)
      .filter((kernel) => !isAbstract(kernel))
      .map(slopeOfKernel);
    ring = kernelRing([x, f, ...ring.kernels, ...slopes], context);
  }
  const known = varying(ring).filter(
    (kernel) => !isAbstract(kernel) || isIn(slopeOfKernel(kernel), ring, context),
  );
  const derivatives = known.map(slopeOfKernel);
  ring = kernelRing([x, f, ...ring.kernels, ...derivatives], context);
  const fractions = derivatives.map(ring.toFraction);
  const { numerators, den: scale } = overCommonDenominator(fractions, budget);
  const slopes = numerators.map((slope, k): [number, P.Poly] => [ring.indexOf(known[k]), slope]);
  if (slopes.some(([variable]) => variable < 0)) return undefined;
  const relations = [
    ...ring.relations.filter(({ isNumber }) => !isNumber),
    ...pythagoras(ring, x),
    ...ring.relations.filter(({ isNumber }) => isNumber),
  ];
  return { ring, variables: varying(ring).map(ring.indexOf), slopes: new Map(slopes), scale, relations };
}

function isIn(e: Expr, ring: Ring, context: Context): boolean {
  return kernelRing([e], context).kernels.every(
    (kernel) => kernel.kind !== 'call' || ring.indexOf(kernel) >= 0,
  );
}

/** f(x) and f'(x), where the integrand holds f''(x). */
function lowerDerivatives(e: Expr): Expr[] {
  return findAll(e, (node) => node.kind === 'call')
    .flatMap((node) => node.args.flatMap((_, k) => lowerDerivative(node, k) ?? []))
    .flatMap((lower) => [lower, ...lowerDerivatives(lower)]);
}

function pythagoras(ring: Ring, x: SymbolExpr): Relation[] {
  return ring.kernels.flatMap((kernel, variable) => {
    const wave = asWave(kernel);
    if (wave?.role !== 'sine' || !dependsOn(kernel, x)) return [];
    const radicand = ring.toFraction(sineSquared(wave.family.cosine(wave.angle), wave.family));
    return [{ variable, degree: 2, radicand, isNumber: false }];
  });
}

/** `scale` times the derivative. */
function derive(f: P.Poly, { slopes, ring }: DifferentialRing): P.Poly {
  return [...slopes].reduce(
    (total, [variable, slope]) => P.add(total, multiply(P.derivative(f, variable), slope, ring.budget)),
    P.ZERO,
  );
}

/** A function that may be a term of the answer, and its derivative. */
interface Candidate {
  readonly value: Expr;
  readonly slope: F.Fraction;
}

/** ei(g + c) for each exp(g), with c = 0 and with the c that make g + c vanish at a pole. */
function exponentialIntegrals(f: Expr, ring: Ring, { x, context }: Problem): Candidate[] {
  const [below] = partitionFactors(f, (factor) => looksNegative(exponentOf(factor)));
  const places = factorsOf(below).flatMap((factor) => zeroOf(baseOf(factor), x) ?? []);
  return callsIn(f, x, ['exp']).flatMap((exponential) => {
    const [g] = exponential.args;
    const shifts = places.flatMap(
      (place) => orUndefined(() => normal(substitute(g, x, place), context)) ?? [],
    );
    return distinct([ZERO, splitTerms(g, x).constant, ...shifts]).flatMap((shift) => {
      const slope = div(mul(exponential, derivativeOf(g, x, context)), sub(g, shift));
      const fraction = shift.flags & Flag.nonFinite ? undefined : orUndefined(() => ring.toFraction(slope));
      return fraction ? [{ value: mul(exp(shift), ei(sub(g, shift))), slope: fraction }] : [];
    });
  });
}

/** The denominator to try, and the polynomials whose logarithms may occur. */
function guessPoles(f: F.Fraction, allowance: number, differential: DifferentialRing) {
  const { ring, variables, slopes, scale } = differential;
  const { budget } = ring;
  const isUsable = (p: P.Poly) => {
    const own = P.variablesOf(p).filter((v) => variables.includes(v));
    return own.length > 0 && own.every((v) => slopes.has(v));
  };
  const factorsOfPoly = (p: P.Poly) =>
    factorPolynomial(p, budget).factors.filter(({ factor }) => isUsable(factor));
  const isSpecial = (p: P.Poly) => tryDivide(derive(p, differential), p, budget) !== undefined;
  const poles = factorsOfPoly(f.den).map(({ factor, multiplicity }) => ({
    factor,
    order: multiplicity - (allowance || isSpecial(factor) ? 0 : 1),
  }));
  // The derivatives' own denominators matter too, and where there are roots a simple one may stay in the answer.
  const hasRoots = ring.relations.some(({ isNumber }) => !isNumber);
  const extra = factorsOfPoly(scale)
    .filter(({ factor }) => !poles.some((pole) => P.equal(pole.factor, factor)))
    .map(({ factor }) => ({ factor, order: hasRoots && factor.length === 1 ? allowance : 0 }));
  return [...poles, ...extra];
}

/** With an allowance of 1, the denominator and the degrees are each taken one higher. */
function solveGuess(
  f: F.Fraction,
  allowance: number,
  specials: readonly Candidate[],
  differential: DifferentialRing,
): Expr | undefined {
  const { ring, variables, scale, relations } = differential;
  const { budget } = ring;
  const times = (...parts: P.Poly[]) => parts.reduce((a, b) => multiply(a, b, budget), P.ONE);
  const poles = guessPoles(f, allowance, differential);
  const den = times(...poles.map(({ factor, order }) => power(factor, order, budget)));
  const monomials = monomialsUpTo(degreeBounds(f, den, allowance, differential));
  if (!monomials) return undefined;
  // Every derivative is multiplied by scale*den*radical, and by the denominator that then remains in f.
  const radical = times(...poles.map(({ factor }) => factor));
  const clearing = F.fromPoly(times(scale, den, radical));
  const target = F.multiply(f, clearing, budget);
  const pull = divideExactly(times(derive(den, differential), radical), den, budget);
  const columns = [
    ...monomials.map((m) => F.fromPoly(P.subtract(times(derive(m, differential), radical), times(m, pull)))),
    ...poles.map(({ factor }) =>
      F.fromPoly(times(derive(factor, differential), den, divideExactly(radical, factor, budget))),
    ),
    ...specials.map(({ slope }) => F.multiply(slope, clearing, budget)),
  ];
  const [goal, ...slopes] = [target, ...columns].map((e) =>
    reduceRoots(F.multiply(e, F.fromPoly(target.den), budget), relations, budget),
  );
  const solution = combinationFor(goal, slopes, variables, ring);
  if (!solution) return undefined;
  const part = (from: number, items: readonly Expr[]) =>
    sum(items.map((item, k) => mul(ring.fromFraction(solution.get(from + k) ?? F.ZERO), item)));
  const bottom = product(poles.map(({ factor, order }) => pow(ring.fromPoly(factor), integer(order))));
  const others = [
    ...poles.map(({ factor }) => log(ring.fromPoly(factor))),
    ...specials.map(({ value }) => value),
  ];
  return add(
    div(
      part(
        0,
        monomials.map((m) => ring.fromPoly(m)),
      ),
      bottom,
    ),
    part(monomials.length, others),
  );
}

/** The highest power of each variable in the numerator that is guessed. */
function degreeBounds(
  f: F.Fraction,
  den: P.Poly,
  allowance: number,
  { ring, slopes, relations }: DifferentialRing,
) {
  const tied = (v: number) =>
    relations
      .filter(({ radicand }) => P.degree(radicand.num, v) > 0)
      .map((relation) => {
        const root = Math.max(P.degree(f.num, relation.variable), P.degree(f.den, relation.variable));
        return Math.ceil((root * P.degree(relation.radicand.num, v)) / relation.degree);
      });
  return [...slopes.keys()].map((variable) => {
    const relation = relations.find((each) => each.variable === variable);
    if (relation) return { variable, bound: relation.degree - 1 };
    const excess = Math.max(0, P.degree(f.num, variable) - P.degree(f.den, variable));
    const grows = isCallOf(ring.kernels[variable], ['exp', 'cos', 'cosh']) ? 0 : 1;
    const bound = P.degree(den, variable) + excess + grows + allowance + Math.max(0, ...tied(variable));
    return { variable, bound };
  });
}

function monomialsUpTo(bounds: readonly { variable: number; bound: number }[]): P.Poly[] | undefined {
  if (bounds.reduce((count, { bound }) => count * (bound + 1), 1) > MOST_UNKNOWNS) return undefined;
  let monomials: Monomial[] = [[]];
  for (const { variable, bound } of bounds)
    monomials = monomials.flatMap((m) =>
      Array.from({ length: bound + 1 }, (_, k) => withExponent(m, variable, k)),
    );
  return monomials
    .sort((a, b) => monomialDegree(a) - monomialDegree(b))
    .map((monomial) => [{ monomial, coefficient: 1n }]);
}

/** A single tangent is a better variable than its sine and cosine. */
function hasSines(e: Expr): boolean {
  const waves = findAll(e, isWave);
  return waves.length > 1 || waves.some(asSineOrCosine);
}
