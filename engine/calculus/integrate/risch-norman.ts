/**
 * The parallel method of Risch and Norman (Bronstein, Symbolic Integration I, chapter 10). The kernels of the
 * integrand and of their derivatives are taken as variables, and the answer is sought as a polynomial in them
 * over a guessed denominator, plus logarithms of the denominator's factors, with unknown constant coefficients.
 * Roots, and the sine and cosine of one angle, are variables tied by their equations.
 */

import { kernelRing, type Ring } from '../../algebra/index.ts';
import { type Relation, reduceRoots } from '../../algebra/ring/relations.ts';
import { asWave } from '../../algebra/simplify/families.ts';
import { toCommonAngles, toSineCosine } from '../../algebra/simplify/index.ts';
import {
  add,
  type Context,
  dependsOn,
  div,
  type Expr,
  findAll,
  integer,
  mul,
  pow,
  product,
  type SymbolExpr,
  sum,
} from '../../expr/index.ts';
import { log } from '../../functions/index.ts';
import { divideExactly, tryDivide } from '../../poly/divide.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import * as F from '../../poly/fraction.ts';
import { type Monomial, monomialDegree, withExponent } from '../../poly/monomial.ts';
import { multiply } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';
import { combinationFor, overCommonDenominator } from './combination.ts';
import { derivativeOf } from './forms.ts';
import { byRule, firstResult, type Problem } from './problem.ts';
import { callsIn, isCallOf } from './shapes.ts';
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
  const f = toSineCosine(toCommonAngles(problem.f, context));
  const differential = differentialRing(f, x, context);
  if (!differential) return undefined;
  const integrand = differential.ring.toFraction(f);
  return byRule(problem, 'int.risch-norman', () =>
    firstResult([0, 1], (allowance) => solveGuess(integrand, allowance, differential, x)),
  );
}

function differentialRing(f: Expr, x: SymbolExpr, context: Context): DifferentialRing | undefined {
  const { budget } = context;
  const varying = (ring: Ring) => ring.kernels.filter((kernel) => dependsOn(kernel, x));
  const isAbstract = (e: Expr) => e.kind === 'call' && (e.fn.isAbstract || e.fn.derivativeOf !== undefined);
  const slopeOfKernel = (kernel: Expr) => toSineCosine(derivativeOf(kernel, x, context));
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

/** With an allowance of 1, the denominator and the degrees are each taken one higher. */
function solveGuess(
  f: F.Fraction,
  allowance: number,
  differential: DifferentialRing,
  x: SymbolExpr,
): Expr | undefined {
  const { ring, variables, slopes, scale, relations } = differential;
  const { budget } = ring;
  const times = (...parts: P.Poly[]) => parts.reduce((a, b) => multiply(a, b, budget));
  const isUsable = (p: P.Poly) => {
    const own = P.variablesOf(p).filter((v) => variables.includes(v));
    return own.length > 0 && own.every((v) => slopes.has(v));
  };
  const factorsOfPoly = (p: P.Poly) =>
    factorPolynomial(p, budget).factors.filter(({ factor }) => isUsable(factor));
  const poles = factorsOfPoly(f.den);
  const isSpecial = (p: P.Poly) => tryDivide(derive(p, differential), p, budget) !== undefined;
  const below = poles.map(({ factor, multiplicity }) => ({
    factor,
    order: multiplicity - (allowance || isSpecial(factor) ? 0 : 1),
  }));
  const den = times(P.ONE, ...below.map(({ factor, order }) => power(factor, order, budget)));
  const extra = factorsOfPoly(scale).filter(
    ({ factor }) => !poles.some((pole) => P.equal(pole.factor, factor)),
  );
  const logarithms = [...poles, ...extra].map(({ factor }) => factor);
  const monomials = monomialsUpTo(degreeBounds(f, den, allowance, differential));
  if (!monomials) return undefined;

  // Everything is multiplied by scale*den*radical*spare, where the radical is the product of the logarithms' arguments.
  const radical = times(P.ONE, ...logarithms);
  const target = F.multiply(f, F.fromPoly(times(scale, den, radical)), budget);
  const spare = target.den;
  const pull = divideExactly(times(derive(den, differential), radical), den, budget);
  const columns = [
    ...monomials.map((m) => P.subtract(times(derive(m, differential), radical), times(m, pull))),
    ...logarithms.map((p) => times(derive(p, differential), den, divideExactly(radical, p, budget))),
  ].map((column) => reduceRoots(F.fromPoly(times(column, spare)), relations, budget));
  const goal = reduceRoots(F.fromPoly(target.num), relations, budget);
  const solution = combinationFor(goal, columns, variables, ring);
  if (!solution) return undefined;
  const part = (from: number, items: readonly Expr[]) =>
    sum(items.map((item, k) => mul(ring.fromFraction(solution.get(from + k) ?? F.ZERO), item)));
  const write = (p: P.Poly) => ring.fromPoly(p);
  const bottom = product(below.map(({ factor, order }) => pow(write(factor), integer(order))));
  const found = add(
    div(part(0, monomials.map(write)), bottom),
    part(
      monomials.length,
      logarithms.map((p) => log(write(p))),
    ),
  );
  return dependsOn(found, x) ? found : undefined;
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
