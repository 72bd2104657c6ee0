/** Circular or hyperbolic functions, brought to the sine and cosine of one angle. */

import { factorList, kernelRing, normal } from '../../../algebra/index.ts';
import { rationalize, reduceRoots } from '../../../algebra/ring/relations.ts';
import { FAMILIES, type Family } from '../../../algebra/simplify/families.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Call,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  HALF,
  integer,
  isWholeNumber,
  mapChildren,
  mul,
  neg,
  ONE,
  pow,
  product,
  rational,
  reciprocal,
  type SymbolExpr,
  square,
  sub,
  transform,
} from '../../../expr/index.ts';
import { firstResult } from '../../../number/lists.ts';
import { multipliedOut, shortest } from '../forms.ts';
import { type Method, newSymbol, type Problem } from '../problem.ts';
import { callsIn, commonUnit, isCallOf, ratioOf, replaceNodes, slopeOf } from '../shapes.ts';

export function namesOf(family: Family): string[] {
  return [family.sine, family.cosine, family.tangent, family.cotangent].map(({ fn }) => fn.name);
}

/** A method that tries each family whose functions the integrand holds. */
export function forEachFamily(method: (problem: Problem, family: Family) => Expr | undefined): Method {
  return (problem) =>
    firstResult(FAMILIES, (family) =>
      callsIn(problem.f, problem.x, namesOf(family)).length > 0 ? method(problem, family) : undefined,
    );
}

/** The value of a call, given the sine and cosine of its argument. */
export function fromSineAndCosine({ fn }: Call, s: Expr, c: Expr, family: Family): Expr {
  if (fn === family.sine.fn) return s;
  if (fn === family.cosine.fn) return c;
  return fn === family.tangent.fn ? div(s, c) : div(c, s);
}

export function cosineSquared(s: Expr, { sign }: Family): Expr {
  return sub(ONE, mul(sign, square(s)));
}

export function sineSquared(c: Expr, { sign }: Family): Expr {
  return mul(sign, sub(ONE, square(c)));
}

type Pair = readonly [sine: Expr, cosine: Expr];

function addAngles([s, c]: Pair, [t, d]: Pair, { sign }: Family, context: Context): Pair {
  const [sine, cosine] = [add(mul(s, d), mul(c, t)), sub(mul(c, d), mul(sign, s, t))];
  return [multipliedOut(sine, context), multipliedOut(cosine, context)];
}

const LARGEST_MULTIPLE = 64;

/** Writes the functions of n*angle + constant, for whole n, in the sine and cosine given for the angle. */
function expandAngles(
  e: Expr,
  angle: Expr,
  x: SymbolExpr,
  unit: Pair,
  family: Family,
  context: Context,
): Expr {
  const slope = slopeOf(angle, x) ?? ONE;
  return transform(e, (node) => {
    if (!isCallOf(node, namesOf(family))) return undefined;
    const own = slopeOf(node.args[0], x);
    const count = own && asSmallInteger(ratioOf(own, slope) ?? HALF);
    if (!count || Math.abs(count) > LARGEST_MULTIPLE) return undefined;
    const phase = multipliedOut(sub(node.args[0], mul(integer(count), angle)), context);
    const turn: Pair = count > 0 ? unit : [neg(unit[0]), unit[1]];
    let pair: Pair = [family.sine(phase), family.cosine(phase)];
    for (let k = Math.abs(count); k > 0; k--) pair = addAngles(pair, turn, family, context);
    return fromSineAndCosine(node, ...pair, family);
  });
}

/** Multiples of the angle u are written in the sine and cosine of u itself. */
export function withSingleAngle(e: Expr, u: SymbolExpr, family: Family, context: Context): Expr {
  const [s, c] = [family.sine(u), family.cosine(u)];
  const halved = replaceNodes(e, (node) =>
    equal(node, family.tangent(mul(HALF, u))) ? div(s, add(ONE, c)) : undefined,
  );
  return expandAngles(halved, u, u, [s, c], family, context);
}

/** An integrand as a function of the sine s and the cosine c of one angle. */
export interface SingleAngle {
  readonly angle: Expr;
  readonly slope: Expr;
  readonly s: SymbolExpr;
  readonly c: SymbolExpr;
  readonly body: Expr;
}

/** The angle is the largest of which all arguments are multiples, or that divided into `parts`. */
export function asSingleAngle(problem: Problem, family: Family, parts = 1): SingleAngle | undefined {
  const { f, x, context } = problem;
  const args = callsIn(f, x, namesOf(family)).map(({ args: [arg] }) => arg);
  const slopes = args.map((arg) => slopeOf(arg, x));
  const unit = slopes.every((slope) => slope !== undefined) ? commonUnit(slopes) : undefined;
  if (!unit || standsOutside(f, x, namesOf(family))) return undefined;
  const angle = mul(rational(1, parts), commonUnit(args) ?? mul(unit, x));
  const [s, c] = [newSymbol(problem, 's'), newSymbol(problem, 'c')];
  const body = expandAngles(f, angle, x, [s, c], family, context);
  return dependsOn(body, x) ? undefined : { angle, slope: mul(rational(1, parts), unit), s, c, body };
}

/** Rids e of v by v^2 = squared, inside calls and roots too. Undefined unless e is even in v. */
export function eliminate(e: Expr, v: SymbolExpr, squared: Expr, context: Context): Expr | undefined {
  const direct = replaceNodes(e, (node) =>
    equal(baseOf(node), v) && isWholeNumber(mul(HALF, exponentOf(node)))
      ? pow(squared, mul(HALF, exponentOf(node)))
      : undefined,
  );
  if (!dependsOn(direct, v)) return direct;
  const inside = replaceNodes(e, (node) => {
    const isLeaf = node.kind === 'call' || (node.kind === 'power' && !isWholeNumber(node.exponent));
    if (!isLeaf || equal(baseOf(node), v)) return undefined;
    return mapChildren(node, (child) => eliminate(child, v, squared, context) ?? child);
  });
  const reduced = reduceSquares(normal(inside, context), v, squared, true, context);
  return dependsOn(reduced, v) ? undefined : reduced;
}

/** Lowers the powers of the kernel v below 2, and if asked clears it from the denominator. */
function reduceSquares(e: Expr, v: Expr, squared: Expr, clears: boolean, context: Context): Expr {
  const ring = kernelRing([e, v, squared], context);
  const variable = ring.indexOf(v);
  if (variable < 0) return e;
  const relations = [{ variable, degree: 2, radicand: ring.toFraction(squared), isNumber: clears }];
  const reduced = reduceRoots(ring.toFraction(e), relations, context.budget);
  return ring.fromFraction(rationalize(reduced, relations, context.budget));
}

/** The shortest factored form that cos^2 + sin^2 = 1 gives, for e in the sine and cosine of the angle. */
export function shortestWithIdentity(e: Expr, angle: Expr, family: Family, context: Context): Expr {
  const [s, c] = [family.sine(angle), family.cosine(angle)];
  const form = (lowered: Expr, squared: Expr) => {
    const { coefficient, factors } = factorList(reduceSquares(e, lowered, squared, false, context), context);
    // The factors of `squared` go back to being a power of the other function.
    const pieces = factorList(squared, context);
    const orders = pieces.factors.map(
      (piece) => factors.find(({ factor }) => equal(factor, piece.factor))?.multiplicity ?? 0,
    );
    const count = orders.every((order) => order > 0) ? Math.min(...orders) : Math.min(0, Math.max(...orders));
    const restored = [
      div(square(lowered), pieces.coefficient),
      ...pieces.factors.map(({ factor }) => reciprocal(factor)),
    ];
    return product([
      coefficient,
      ...factors.map(({ factor, multiplicity }) => pow(factor, integer(multiplicity))),
      ...restored.map((factor) => pow(factor, integer(count))),
    ]);
  };
  return shortest(form(c, cosineSquared(s, family)), form(s, sineSquared(c, family)), e);
}

/** Whether x is found other than in the arguments of these functions. */
function standsOutside(e: Expr, x: SymbolExpr, names: readonly string[]): boolean {
  if (isCallOf(e, names) || !dependsOn(e, x)) return false;
  return e.kind === 'symbol' || children(e).some((child) => standsOutside(child, x, names));
}
