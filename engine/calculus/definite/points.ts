/**
 * The points of a range at which an expression may be singular, jump or turn a corner. They are the zeros of
 * its denominators, radicands and like parts, found by factoring and by inverting one function at a time.
 */

import { expand, factorList, polynomialCoefficients } from '../../algebra/index.ts';
import { polynomialRoots } from '../../algebra/roots/index.ts';
import { provenSign } from '../../algebra/simplify/index.ts';
import { toComplex } from '../../evaluate/index.ts';
import {
  add,
  baseOf,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  freshSymbol,
  HALF,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isNonzero,
  isOne,
  isPositive,
  isReal,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  type SymbolExpr,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  walk,
  ZERO,
} from '../../expr/index.ts';
import {
  acos,
  acosh,
  acot,
  asin,
  asinh,
  asRelation,
  atan,
  atanh,
  complexParts,
  cos,
  exp,
  gamma,
  log,
  refine,
  sin,
  sinh,
  tan,
} from '../../functions/index.ts';
import { derivativeOf } from '../integrate/forms.ts';
import { isCallOf, slopeOf, zeroOf } from '../integrate/shapes.ts';
import { inside, isBounded, order, type Problem, signFor, signIfKnown, valueAt } from './problem.ts';
import { byScanning } from './scan.ts';

/** The most points that one range may be cut at. */
const MOST_POINTS = 200;

const shifted = (u: Expr) => [sub(u, ONE), add(u, ONE)];
const itself = (u: Expr) => [u];

/** For each function, the expressions in its last argument at whose zeros it is not smooth. */
const ROUGH_WHERE: readonly (readonly [readonly string[], (u: Expr) => Expr[]])[] = [
  [['log', 'log2', 'log10', 'abs', 'sign', 'heaviside', 'angle', 'acot', 'coth', 'csch', 'signIm'], itself],
  [['ei', 'expint', 'cosint', 'coshint', 'igamma', 'bessely', 'besselk'], itself],
  [['asin', 'acos', 'atanh', 'acosh', 'erfinv'], shifted],
  [['acoth', 'asec', 'acsc', 'asech', 'acsch', 'logint', 'dilog'], (u) => [u, ...shifted(u)]],
  [['polylog', 'hypergeom', 'ellipticK', 'zeta'], (u) => [sub(u, ONE)]],
  [['tan', 'sec'], (u) => [cos(u)]],
  [['cot', 'csc'], (u) => [sin(u)]],
  [['floor', 'ceil', 'fix', 'frac'], (u) => [sin(mul(PI, u))]],
  [['gamma', 'gammaln', 'psi', 'factorial', 'harmonic'], (u) => [gamma(u)]],
  [['lambertw'], (u) => [u, add(u, exp(MINUS_ONE))]],
  [['round'], (u) => [cos(mul(PI, u))]],
];

function roughPartsOf(node: Expr): Expr[] {
  if (node.kind === 'power') return isWholeNumber(node.exponent) && node.exponent.num > 0n ? [] : [node.base];
  if (node.kind !== 'call') return [];
  const { args } = node;
  if (asRelation(node)) return [sub(args[0], args[1])];
  if (isCallOf(node, ['max', 'min'])) return args.flatMap((a, k) => args.slice(k + 1).map((b) => sub(a, b)));
  if (isCallOf(node, ['besselj', 'besseli']) && !isWholeNumber(args[0])) return [args[1]];
  if (isCallOf(node, ['atan2'])) return [args[0]];
  if (isCallOf(node, ['mod'])) return [sin(div(mul(PI, args[0]), args[1]))];
  return ROUGH_WHERE.find(([names]) => isCallOf(node, names))?.[1](args[args.length - 1]) ?? [];
}

export function roughParts(e: Expr, x: SymbolExpr): Expr[] {
  const parts: Expr[] = [];
  walk(e, (node) => {
    if (!dependsOn(node, x) || (node.kind === 'call' && node.fn.binds)) return false;
    parts.push(...roughPartsOf(node));
    return true;
  });
  return distinct(parts.filter((part) => dependsOn(part, x)));
}

/** The zeros of all the parts strictly inside the range, in ascending order. Undefined if some were not found. */
export function pointsOf(parts: readonly Expr[], problem: Problem): Expr[] | undefined {
  const points = allOf(parts, (part) => zerosOf(part, problem));
  if (!points || points.length > MOST_POINTS) return undefined;
  const compared = (a: Expr, b: Expr) => order(a, b, problem.context);
  const sorted = distinct(points).sort(compared);
  return sorted.filter((point, k) => k === 0 || compared(point, sorted[k - 1]) !== 0);
}

function allOf(items: readonly Expr[], find: (item: Expr) => Expr[] | undefined): Expr[] | undefined {
  const all: Expr[] = [];
  for (const item of items) {
    const found = find(item);
    if (!found) return undefined;
    all.push(...found);
  }
  return all;
}

function zerosOf(g: Expr, problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  context.budget.tick(g.size);
  if (!dependsOn(g, x) || isCall(g, 'exp')) return [];
  if (g.kind === 'product') return allOf(g.factors, (factor) => zerosOf(factor, problem));
  if (g.kind === 'power') return looksNegative(g.exponent) ? [] : zerosOf(g.base, problem);
  const place = zeroOf(g, x);
  if (place) return isWithin(place, problem) ? [place] : [];
  // gamma has no zeros, and stands for its poles.
  if (isCall(g, 'gamma'))
    return isPositive(g.args[0], inside(problem).assumptions)
      ? []
      : zerosOf(sin(mul(PI, g.args[0])), problem);
  if (g.kind === 'call') return whereEqual(g, ZERO, problem) ?? byScanning(g, problem);
  if (isNonzero(g, inside(problem).assumptions)) return [];
  const factors = factorList(g, context).factors.filter(({ multiplicity }) => multiplicity > 0);
  return allOf(
    factors.map(({ factor }) => factor),
    (factor) => (factor.kind === 'sum' ? zerosOfSum(factor, problem) : zerosOf(factor, problem)),
  );
}

function zerosOfSum(g: Expr, problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  if (!dependsOn(g, x) || provenSign(g, inside(problem))?.strict) return [];
  const kernels = kernelsOf(g, x);
  if (kernels.length === 1) {
    const u = freshSymbol('u', g);
    const levels = realRoots(substitute(g, kernels[0], u), u, context);
    const found = levels && allOf(levels, (level) => whereEqual(kernels[0], level, problem));
    if (found) return found;
  }
  return ofLinearWave(g, kernels, problem) ?? ofRadicalSum(g, kernels, problem) ?? byScanning(g, problem);
}

/** The parts in which g is a rational function. */
export function kernelsOf(g: Expr, x: SymbolExpr): Expr[] {
  if (!dependsOn(g, x)) return [];
  if (g.kind === 'power' && isWholeNumber(g.exponent)) return kernelsOf(g.base, x);
  return g.kind === 'sum' || g.kind === 'product'
    ? distinct(children(g).flatMap((part) => kernelsOf(part, x)))
    : [g];
}

function realRoots(g: Expr, u: SymbolExpr, context: Context): Expr[] | undefined {
  const coefficients = polynomialCoefficients(g, u, context);
  if (!coefficients) return undefined;
  if (coefficients.length === 3 && !coefficients.every(isConstant) && !(g.flags & Flag.imaginary)) {
    const [c, b, a] = coefficients;
    const gap = expand(sub(square(b), mul(integer(4), a, c)), context);
    if (signFor(gap, context) < 0) return [];
  }
  const roots = polynomialRoots(g, u, context, { maxDegree: 2 })?.map(({ value }) =>
    refine(value, context.assumptions),
  );
  if (
    coefficients.length > 3 &&
    roots?.some((root) => !isConstant(root) && !isReal(root, context.assumptions))
  )
    return undefined;
  return roots?.filter((root) => isRealPoint(root, context));
}

/** A point with a parameter is taken to be real, unless it is plainly off the line. */
function isRealPoint(point: Expr, context: Context): boolean {
  if (isConstant(point)) return signIfKnown(point, context) !== undefined;
  return isZero(complexParts(point, context.assumptions)?.im ?? ZERO);
}

function isWithin(point: Expr, { from, to, context }: Problem): boolean {
  if (!isRealPoint(point, context)) return false;
  const isPast = !infinitySign(to) && (signIfKnown(sub(to, point), context) ?? 1) <= 0;
  return !isPast && order(from, point, context) < 0 && order(point, to, context) < 0;
}

/** For each function, the arguments at which it may take a real value. Some may be spurious, which does no harm. */
const INVERSES: Readonly<Record<string, (level: Expr) => Expr[]>> = {
  log: (level) => [exp(level)],
  abs: (level) => [level, neg(level)],
  sinh: (level) => [asinh(level)],
  asinh: (level) => [sinh(level)],
  tanh: (level) => (isOne(square(level)) ? [] : [atanh(level)]),
  cosh: (level) => [acosh(level), neg(acosh(level))],
  atan: (level) => (isZero(cos(level)) ? [] : [tan(level)]),
  asin: (level) => [sin(level)],
  acos: (level) => [cos(level)],
};

function whereEqual(kernel: Expr, level: Expr, problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  const reach = (u: Expr, values: Expr[]) =>
    allOf(
      values.filter((value) => isRealPoint(value, context)),
      (value) => zerosOf(sub(u, value), problem),
    );
  if (kernel.kind === 'symbol') return isWithin(level, problem) ? [level] : [];
  if (kernel.kind === 'power') {
    const { base, exponent } = kernel;
    if (signFor(level, context) < 0) return [];
    if (!dependsOn(base, x)) return reach(exponent, [div(log(level), log(base))]);
    return dependsOn(exponent, x) ? undefined : reach(base, [pow(level, reciprocal(exponent))]);
  }
  if (kernel.kind !== 'call' || kernel.fn.isAbstract) return undefined;
  const [name, [u]] = [kernel.fn.name, kernel.args];
  if (u.flags & Flag.imaginary) return undefined;
  if (name === 'exp') return signFor(level, context) > 0 ? reach(u, [log(level)]) : [];
  if (name === 'tan') return onLattice(u, atan(level), PI, problem);
  if (name === 'cot') return onLattice(u, acot(level), PI, problem);
  if (name !== 'sin' && name !== 'cos') return INVERSES[name] && reach(u, INVERSES[name](level));
  if (isZero(level)) return onLattice(u, name === 'sin' ? ZERO : mul(HALF, PI), PI, problem);
  if (signFor(sub(ONE, square(level)), context) < 0) return [];
  const angles = name === 'sin' ? [asin(level), sub(PI, asin(level))] : [acos(level), neg(acos(level))];
  return allOf(angles, (angle) => onLattice(u, angle, mul(TWO, PI), problem));
}

/** Where u is the start plus a whole number of steps. */
function onLattice(u: Expr, start: Expr, step: Expr, problem: Problem): Expr[] | undefined {
  const { x, from, to, context } = problem;
  if (!isBounded(problem)) return undefined;
  const turns = slopeOf(u, x) ? [] : pointsOf([derivativeOf(u, x, context), ...roughParts(u, x)], problem);
  const counts =
    turns &&
    allOf([from, ...turns, to], (point) => {
      const value = valueAt(u, x, point, context);
      return value && [expand(div(sub(value, start), step), context)];
    });
  if (!counts) return undefined;
  const wholeParts = counts.map((count) => wholePart(count, context));
  const [least, most] = [Math.min(...wholeParts), Math.max(...wholeParts)];
  if (!(most - least <= MOST_POINTS)) return undefined;
  const levels = Array.from({ length: most - least + 1 }, (_, k) =>
    add(start, mul(integer(least + k), step)),
  );
  return allOf(levels, (level) => zerosOf(sub(u, level), problem));
}

/** With a parameter, it is found by comparing with 0, 1, 2, ... or -1, -2, ... in turn. */
function wholePart(e: Expr, context: Context): number {
  if (isConstant(e)) return Math.floor(toComplex(e, context).re + 1e-9);
  const direction = signFor(e, context) < 0 ? -1 : 1;
  let k = direction;
  while (Math.abs(k) < MOST_POINTS && signFor(sub(e, integer(k)), context) === direction) k += direction;
  return Math.abs(k) < MOST_POINTS ? Math.min(k, k - direction) : NaN;
}

/** a*sin(u) + b*cos(u) + c, which is a multiple of one shifted sine, and a constant. */
function ofLinearWave(g: Expr, kernels: readonly Expr[], problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  const u = kernels.find((kernel) => isCall(kernel, 'sin'))?.args[0];
  if (!u || kernels.length !== 2 || !kernels.some((kernel) => equal(kernel, cos(u)))) return undefined;
  const [a, b] = [sin(u), cos(u)].map((wave) => polynomialCoefficients(g, wave, context)?.[1]);
  const c = a && b && expand(sub(g, add(mul(a, sin(u)), mul(b, cos(u)))), context);
  if (!a || !b || !c || [a, b, c].some((part) => dependsOn(part, x))) return undefined;
  const level = div(neg(c), mul(a, sqrt(add(ONE, square(div(b, a))))));
  return whereEqual(sin(add(u, atan(div(b, a)))), level, problem);
}

/** A square root is removed by multiplying by the conjugate. */
function ofRadicalSum(g: Expr, kernels: readonly Expr[], problem: Problem): Expr[] | undefined {
  const { x, context } = problem;
  const root = kernels.find((kernel) => equal(exponentOf(kernel), HALF));
  const [rest, scale, ...more] = (root && polynomialCoefficients(g, root, context)) ?? [];
  if (!root || !scale || more.length > 0) return undefined;
  const norm = expand(sub(square(rest), mul(square(scale), baseOf(root))), context);
  const candidates = kernelsOf(norm, x).length < kernels.length ? zerosOf(norm, problem) : undefined;
  return candidates?.filter((point) => !signIfKnown(valueAt(g, x, point, context) ?? ZERO, context));
}
