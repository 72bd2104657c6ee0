/** Rewritings of roots that prepare for a substitution. */

import { factorList, kernelRing, normal } from '../../../algebra/index.ts';
import { rationalize } from '../../../algebra/ring/relations.ts';
import { isWave } from '../../../algebra/simplify/families.ts';
import { simplify } from '../../../algebra/simplify/index.ts';
import { orUndefined } from '../../../evaluate/index.ts';
import {
  add,
  asLinear,
  baseOf,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  findAll,
  HALF,
  I,
  integer,
  isOne,
  isRationalIn,
  isWholeNumber,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  quietly,
  rational,
  reciprocal,
  type SymbolExpr,
  splitFactors,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { factored, formOf, knownSign, multipliedOut, withTidyInsides } from '../forms.ts';
import { gatherByKind } from '../linearity.ts';
import { localConstants, type Problem, rewriting, sumOfAll, withLocalConstants } from '../problem.ts';
import {
  distribute,
  indexOfRadicand,
  isPolynomialIn,
  isRadical,
  partitionFactors,
  radicalsIn,
  radicandsIn,
  replaceNodes,
  replaceRoots,
  splitRational,
  zeroOf,
} from '../shapes.ts';

/** Clears roots from the denominator by conjugates, and sorts the terms by their roots. */
export function rationalizedDenominator(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const isBelow = (factor: Expr) =>
    looksNegative(exponentOf(factor)) &&
    isWholeNumber(exponentOf(factor)) &&
    radicalsIn(factor, x).length > 0;
  const [fraction, rest] = partitionFactors(f, isBelow);
  if (isOne(fraction) || !radicandsIn(fraction, x).every((radicand) => isRationalIn(radicand, x)))
    return undefined;
  const ring = kernelRing([fraction], context);
  const relations = ring.relations.map((relation) => ({ ...relation, isNumber: !relation.isNumber }));
  const { num, den } = rationalize(ring.toFraction(fraction), relations, context.budget);
  const below = factored(ring.fromPoly(den), context);
  if (radicalsIn(below, x).length > 0) return undefined;
  const above = gatherByKind(multipliedOut(mul(ring.fromPoly(num), rest), context), x);
  return rewriting(problem, 'int.conjugate', distribute(reciprocal(below), above));
}

/** Takes whole powers and denominators out of each root, as in (x^2*(x + 1))^(1/2). */
export function extractedRoots(problem: Problem): Expr | undefined {
  return splitRoots(problem, false);
}

/** Gives each factor of a radicand a root of its own, where that lets them cancel or pair off. */
export function separatedRoots(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const radicands = radicandsIn(f, x);
  const factors = radicands.flatMap((radicand) =>
    factorList(radicand, context)
      .factors.map(({ factor }) => factor)
      .filter((factor) => dependsOn(factor, x)),
  );
  const isPair = radicands.length === 1 && factors.length === 2 && indexOfRadicand(f, radicands[0]) > 2;
  const isShared = distinct(factors).length < factors.length;
  return isShared || (isPair && factors.every((factor) => asLinear(factor, x)))
    ? splitRoots(problem, true)
    : undefined;
}

function splitRoots(problem: Problem, separates: boolean): Expr | undefined {
  const { f, x, context } = problem;
  const constants = localConstants(problem);
  const flips: { sign: Expr; index: number; split: Expr }[] = [];
  let integrand = f;
  for (const radicand of radicandsIn(f, x).filter((e) => radicalsIn(e, x).length === 0)) {
    const index = indexOfRadicand(f, radicand);
    const split = formalRoot(radicand, index, separates, problem);
    if (!split) continue;
    const sign = constants.name(div(pow(radicand, rational(1, index)), split));
    integrand = replaceRoots(integrand, radicand, index, mul(sign, split));
    flips.push({ sign, index, split });
  }
  if (flips.length === 0) return undefined;
  const [{ sign, index, split }] = flips;
  const isOneSign = flips.length === 1 && index === 2 && sign.kind === 'symbol';
  const solve = (g: Expr) => (isOneSign ? forEitherSign(g, sign, split, problem) : problem.solve(g));
  return withLocalConstants({ ...problem, solve }, withTidyInsides(integrand, x, context), constants);
}

/** The sign is 1 or -1, which are not generic values. It changes where the root, `split`, vanishes. */
function forEitherSign(
  integrand: Expr,
  sign: SymbolExpr,
  split: Expr,
  { x, solve }: Problem,
): Expr | undefined {
  if (!equal(baseOf(splitFactors(integrand, sign).dependent), sign)) {
    return sumOfAll([ONE, MINUS_ONE], (value) => {
      const found = solve(substitute(integrand, sign, value));
      return found && mul(HALF, add(ONE, mul(value, sign)), found);
    });
  }
  const found = solve(integrand);
  const place = zeroOf(splitRational(split, x)[0], x);
  const jump = found && place && orUndefined(() => substitute(found, x, place));
  return found && jump && !(jump.flags & (Flag.call | Flag.nonFinite | Flag.imaginary))
    ? sub(found, jump)
    : found;
}

/** If b = a^2 + d^2 for a real constant d, then (a + b^(1/2))^(1/2) is ((a + i*d)^(1/2) + (a - i*d)^(1/2))/2^(1/2). */
export function denestedRoot(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [outer, inner, ...others] = radicandsIn(f, x).sort((a, b) => b.size - a.size);
  const a = inner && others.length === 0 ? sub(outer, sqrt(inner)) : undefined;
  if (
    !a ||
    !isPolynomialIn(a, x) ||
    asLinear(a, x) ||
    a.flags & Flag.imaginary ||
    indexOfRadicand(f, outer) !== 2
  )
    return undefined;
  const gap = normal(sub(inner, square(a)), context);
  if (dependsOn(gap, x) || knownSign(gap, context) !== 1) return undefined;
  const [first, second] = [I, neg(I)].map((unit) => sqrt(add(a, mul(unit, sqrt(gap)))));
  const integrand = replaceRoots(
    replaceRoots(f, outer, 2, div(add(first, second), sqrt(TWO))),
    inner,
    2,
    mul(first, second),
  );
  return rewriting(problem, 'int.rewrite', integrand);
}

/** A product whose index-th power is the radicand, or undefined if it would be no simpler than the root. */
function formalRoot(
  radicand: Expr,
  index: number,
  separates: boolean,
  { x, context }: Problem,
): Expr | undefined {
  const { coefficient, factors } = factorList(radicand, context);
  const varying = factors.filter(({ factor }) => dependsOn(factor, x));
  const isPlain = separates ? varying.length < 2 : varying.every(({ multiplicity }) => multiplicity === 1);
  if (isPlain && varying.every(({ multiplicity }) => multiplicity === 1)) return undefined;
  let scale = product([
    coefficient,
    ...factors
      .filter((entry) => !varying.includes(entry))
      .map((entry) => pow(entry.factor, integer(entry.multiplicity))),
  ]);
  const parts: Expr[] = [];
  const groups = new Map<number, Expr[]>();
  varying.forEach(({ factor, multiplicity }, k) => {
    const share = ((multiplicity % index) + index) % index;
    parts.push(pow(factor, integer((multiplicity - share) / index)));
    const key = separates ? share + index * k : share;
    if (share > 0) groups.set(key, [...(groups.get(key) ?? []), factor]);
  });
  for (const [key, group] of groups) {
    // The constant goes under the first root that can take it, so that a real root stays real.
    const takesScale =
      key % index === 1 && (!separates || looksNegative(substitute(product(group), x, ZERO)));
    const inside = multipliedOut(product(takesScale ? [scale, ...group] : group), context);
    if (takesScale) scale = ONE;
    parts.push(pow(inside, rational(key % index, index)));
  }
  return product([pow(scale, rational(1, index)), ...parts]);
}

/** Identities between the functions under a root may shorten it. */
export function simplifiedRadicands(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const integrand = replaceNodes(f, (node) => {
    if (!isRadical(node) || findAll(node, (e) => isWave(e) && dependsOn(e, x)).length < 2) return undefined;
    return pow(formOf(node.base, simplify, quietly(context)), node.exponent);
  });
  return integrand.size < f.size ? rewriting(problem, 'int.rewrite', integrand) : undefined;
}
