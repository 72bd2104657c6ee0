/**
 * Functions of a sine and a cosine. Bioche's rules: u = cos if the integrand is odd in the sine, u = sin if it
 * is odd in the cosine, and u = tan if it is even in both together. The tangent of the half angle always serves.
 */

import { factorList, normal } from '../../../algebra/index.ts';
import { CIRCULAR, type Family } from '../../../algebra/simplify/families.ts';
import {
  add,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  HALF,
  integer,
  isWholeNumber,
  looksNegative,
  mul,
  neg,
  ONE,
  pow,
  product,
  type Replacement,
  reciprocal,
  type SymbolExpr,
  some,
  sqrt,
  square,
  sub,
  substitute,
  substituteAll,
  TWO,
} from '../../../expr/index.ts';
import { atan, atanh, log } from '../../../functions/index.ts';
import { firstResult } from '../../../number/lists.ts';
import { factored, shortened, withTidyInsides } from '../forms.ts';
import {
  localConstants,
  newSymbol,
  type Problem,
  type Substitution,
  substituting,
  withLocalConstants,
} from '../problem.ts';
import {
  callsIn,
  isCallOf,
  isPolynomialIn,
  isRadical,
  type Radical,
  radicalsIn,
  radicandsIn,
  ratioOf,
  replaceNodes,
} from '../shapes.ts';
import { asSingleAngle, cosineSquared, eliminate, type SingleAngle, sineSquared } from './angles.ts';

export function bySymmetry(problem: Problem, family: Family): Expr | undefined {
  const single = asSingleAngle(problem, family);
  if (!single) return undefined;
  const changes = [bySine, byCosine, byTangent].flatMap((change) => change(single, family, problem) ?? []);
  // Roots of quotients would have to be split, which lengthens the answer.
  const cost = ({ integrand, u }: Substitution) =>
    integrand.size + 20 * radicandsIn(integrand, u).filter((radicand) => !isPolynomialIn(radicand, u)).length;
  changes.sort((a, b) => cost(a) - cost(b));
  return firstResult(changes.slice(0, 2), (change) => substituting(problem, 'int.substitution', change));
}

function tidied(integrand: Expr, u: SymbolExpr, context: Context): Expr {
  return shortened(withTidyInsides(integrand, u, context), context);
}

function bySine({ angle, slope, s, c, body }: SingleAngle, family: Family, problem: Problem) {
  return byOneOf(
    div(body, mul(slope, c)),
    s,
    c,
    [family.sine(angle), family.cosine(angle)],
    cosineSquared(s, family),
    problem,
  );
}

function byCosine({ angle, slope, s, c, body }: SingleAngle, family: Family, problem: Problem) {
  const quotient = neg(div(body, mul(family.sign, slope, s)));
  return byOneOf(quotient, c, s, [family.cosine(angle), family.sine(angle)], sineSquared(c, family), problem);
}

function byOneOf(
  quotient: Expr,
  kept: SymbolExpr,
  other: SymbolExpr,
  [value, otherValue]: readonly Expr[],
  squared: Expr,
  problem: Problem,
): Substitution | undefined {
  const changed = eliminate(quotient, other, squared, problem.context);
  if (!changed) return undefined;
  const u = newSymbol(problem);
  const identity = [substitute(squared, kept, u), square(otherValue)] as const;
  const back = (found: Expr) => substitute(withIdentity(found, identity, u), u, value);
  return { u, value, integrand: tidied(substitute(changed, kept, u), u, problem.context), back };
}

/** Replaces a sum, and its multiples, wherever it stands outside a root. Logarithms of u - 1 are turned round. */
function withIdentity(e: Expr, [from, to]: Replacement, u: SymbolExpr): Expr {
  const isBounded = some(to, (node) => isCallOf(node, ['sin', 'cos'])) && !looksNegative(exponentOf(to));
  const isPlain = callsIn(e, u, ['polylog']).length === 0;
  return replaceNodes(e, (node) => {
    if (isRadical(node)) return node;
    if (isBounded && isPlain && equal(node, log(sub(u, ONE)))) return log(sub(ONE, u));
    const ratio = node.kind === 'sum' ? ratioOf(node, from) : undefined;
    return ratio && mul(ratio, to);
  });
}

function byTangent(
  { angle, slope, s, c, body }: SingleAngle,
  family: Family,
  problem: Problem,
): Substitution | undefined {
  const { context } = problem;
  const u = newSymbol(problem);
  const [value, cosine] = [family.tangent(angle), family.cosine(angle)];
  const secantSquared = add(ONE, mul(family.sign, square(u)));
  const constants = localConstants(problem);
  const inX = (e: Expr) =>
    substituteAll(e, [
      [u, value],
      [c, cosine],
      [s, family.sine(angle)],
    ]);
  const homogeneous = replaceNodes(body, (node) => {
    if (!isRadical(node) || radicalsIn(node.base, s).length + radicalsIn(node.base, c).length > 0)
      return undefined;
    const parts = asHomogeneous(substitute(node.base, s, mul(u, c)), c, secantSquared, context);
    if (!parts || parts.degree === 0) return undefined;
    const split = mul(pow(c, mul(integer(parts.degree), node.exponent)), pow(parts.rest, node.exponent));
    return mul(constants.name(div(inX(node), inX(split))), split);
  });
  const quotient = div(mul(substitute(homogeneous, s, mul(u, c)), square(c)), slope);
  const changed = eliminate(quotient, c, reciprocal(secantSquared), context);
  if (!changed) return undefined;
  const back = (found: Expr) => {
    const inAngle = substitute(found, (family === CIRCULAR ? atan : atanh)(u), angle);
    const short = withIdentity(inAngle, [secantSquared, pow(cosine, integer(-2))], u);
    return constants.restore(substitute(short, u, value));
  };
  return { u, value, integrand: tidied(changed, u, context), back };
}

/** e, which is in the tangent and the cosine c, as c^degree times a function of the tangent alone. */
function asHomogeneous(e: Expr, c: SymbolExpr, secantSquared: Expr, context: Context) {
  return firstResult([0, 1], (parity) => {
    const even = eliminate(div(e, pow(c, integer(parity))), c, reciprocal(secantSquared), context);
    if (!even) return undefined;
    const { factors } = factorList(even, context);
    const [piece] = factorList(secantSquared, context).factors;
    const count = factors.find(({ factor }) => equal(factor, piece.factor))?.multiplicity ?? 0;
    return {
      degree: parity - 2 * count,
      rest: normal(div(even, pow(secantSquared, integer(count))), context),
    };
  });
}

export function byHalfAngle(problem: Problem, family: Family): Expr | undefined {
  const single = asSingleAngle(problem, family);
  if (!single) return undefined;
  const { angle, slope, s, c, body } = single;
  const u = newSymbol(problem);
  const half = mul(HALF, angle);
  const below = add(ONE, mul(family.sign, square(u)));
  const changed = substituteAll(body, [
    [s, div(mul(TWO, u), below)],
    [c, div(cosineSquared(u, family), below)],
  ]);
  const quotient = withTidyInsides(div(mul(TWO, changed), mul(slope, below)), u, problem.context);
  const value = family.tangent(half);
  const back = (found: Expr) =>
    substitute(substitute(found, (family === CIRCULAR ? atan : atanh)(u), half), u, value);
  const integrand = factored(quotient, problem.context);
  return substituting(problem, 'int.weierstrass', { u, value, integrand, back });
}

/** Roots of perfect powers, as 1 + cos(x) is 2*cos(x/2)^2. The sign that the root loses is kept as a factor. */
export function rootsOfPowers(problem: Problem, family: Family): Expr | undefined {
  const { f, x, context } = problem;
  const constants = localConstants(problem);
  const withoutRoot = (node: Radical, parts: number) => {
    const single = asSingleAngle({ ...problem, f: node.base }, family, parts);
    if (!single || radicalsIn(node.base, x).length > 0) return undefined;
    const { angle, s, c, body } = single;
    const u = newSymbol(problem);
    const split = asHomogeneous(
      substitute(body, s, mul(u, c)),
      c,
      add(ONE, mul(family.sign, square(u))),
      context,
    );
    if (!split) return undefined;
    const { coefficient, factors } = factorList(
      mul(substitute(split.rest, u, div(s, c)), pow(c, integer(split.degree))),
      context,
    );
    const varies = (e: Expr) => dependsOn(e, s) || dependsOn(e, c);
    const raise = (list: typeof factors, exponent: Expr) =>
      list.map(({ factor, multiplicity }) => pow(factor, mul(integer(multiplicity), exponent)));
    const powers = raise(
      factors.filter(({ factor }) => varies(factor)),
      node.exponent,
    );
    if (powers.some(isRadical)) return undefined;
    const scale = product([
      coefficient,
      ...raise(
        factors.filter(({ factor }) => !varies(factor)),
        ONE,
      ),
    ]);
    const plain = substituteAll(product(powers), [
      [s, family.sine(angle)],
      [c, family.cosine(angle)],
    ]);
    const size = pow(scale, node.exponent);
    return mul(size, constants.name(div(node, mul(size, plain))), plain);
  };
  const integrand = replaceNodes(f, (node) =>
    isRadical(node) && dependsOn(node, x)
      ? firstResult([1, 2], (parts) => withoutRoot(node, parts))
      : undefined,
  );
  return withLocalConstants(problem, integrand, constants);
}

/** An even integrand with roots, by u = cos or u = sin, where the other function is a root up to its sign. */
export function byRootOfIdentity(problem: Problem, family: Family): Expr | undefined {
  const { f, x, context } = problem;
  const single = some(f, (e) => e.kind === 'power' && !isWholeNumber(e.exponent) && dependsOn(e.base, x))
    ? asSingleAngle(problem, family)
    : undefined;
  if (!single) return undefined;
  const { angle, slope, s, c, body } = single;
  const u = newSymbol(problem);
  const choices = [
    {
      kept: s,
      other: c,
      value: family.sine(angle),
      rate: family.cosine(angle),
      squared: cosineSquared(s, family),
    },
    {
      kept: c,
      other: s,
      value: family.cosine(angle),
      rate: neg(mul(family.sign, family.sine(angle))),
      squared: sineSquared(c, family),
    },
  ];
  return firstResult(choices, ({ kept, other, value, rate, squared }) => {
    const even = eliminate(body, other, squared, context);
    if (!even) return undefined;
    const constants = localConstants(problem);
    const sign = constants.name(div(sqrt(substitute(squared, kept, value)), rate));
    const integrand = tidied(
      substitute(div(mul(sign, even), mul(slope, sqrt(squared))), kept, u),
      u,
      context,
    );
    const back = (found: Expr) => constants.restore(substitute(found, u, value));
    return substituting(problem, 'int.substitution', { u, value, integrand, back });
  });
}
