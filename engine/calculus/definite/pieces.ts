/** Integrands given in pieces: impulses are sifted, and between the corners each step has one formula. */

import { expand, factorList } from '../../algebra/index.ts';
import { resolveByValue } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  freshSymbol,
  HALF,
  infinitySign,
  integer,
  isCall,
  isOne,
  mapChildren,
  memoized,
  mul,
  NAN,
  neg,
  ONE,
  PI,
  pow,
  rational,
  type SymbolExpr,
  signOfNumber,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  transform,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  branchesOf,
  complexParts,
  cos,
  decide,
  holdsForSign,
  impulseParts,
  refine,
  sin,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { derivativeOf } from '../integrate/forms.ts';
import { sumOfAll } from '../integrate/problem.ts';
import { callsIn, isCallOf, isPolynomialIn, isRadical, slopeOf } from '../integrate/shapes.ts';
import { vanishes } from '../series/constants.ts';
import { pointsOf } from './points.ts';
import { type Integral, innerPoint, inside, type Problem, signFor, signIfKnown, valueAt } from './problem.ts';

const STEPS = [
  'abs',
  'sign',
  'heaviside',
  'max',
  'min',
  'piecewise',
  'floor',
  'ceil',
  'fix',
  'round',
  'frac',
  'mod',
];

/** The integrand on a range with no corner inside it, written without steps. */
export function withoutSteps(problem: Problem): Expr {
  const { f, x, context } = problem;
  if (callsIn(f, x, STEPS).length === 0) return f;
  const { assumptions } = inside(problem);
  const at = (e: Expr) => refine(substitute(e, x, innerPoint(problem)), context.assumptions);
  const atEnd = (e: Expr, end: Expr) => {
    const value = infinitySign(end) || !isPolynomialIn(e, x) ? undefined : valueAt(e, x, end, context);
    return value && signIfKnown(expand(value, context), context);
  };
  const side = (e: Expr) => atEnd(e, problem.from) || atEnd(e, problem.to) || signFor(at(e), context);
  const holds = (condition: Expr) =>
    decide(condition, context.assumptions, (name, left, right) => holdsForSign(name, side(sub(left, right))));
  const resolve = memoized<Expr>((node, recurse) => {
    if (!dependsOn(node, x) || (node.kind === 'call' && node.fn.binds)) return node;
    if (isCall(node, 'piecewise')) {
      const taken = branchesOf(node.args).find(({ condition }) => holds(condition) !== false);
      if (taken && !holds(taken.condition)) throw new MathError('A condition cannot be decided.');
      return taken ? recurse(taken.value) : NAN;
    }
    const e = mapChildren(node, recurse);
    if (!isCallOf(e, STEPS) || !dependsOn(e, x)) return e;
    const [name, [u]] = [e.fn.name as string, e.args];
    if (name === 'abs' && u.flags & Flag.imaginary) {
      const parts = complexParts(u, assumptions);
      return parts ? sqrt(add(square(parts.re), square(parts.im))) : e;
    }
    if (name === 'abs') return mul(integer(side(u)), u);
    if (name === 'sign') return integer(side(u));
    if (name === 'heaviside') return rational(side(u) + 1, 2);
    if (name === 'max' || name === 'min')
      return e.args.reduce((a, b) => (side(sub(a, b)) > 0 === (name === 'max') ? a : b));
    const level = resolveByValue(at(e), context);
    return name === 'frac' || name === 'mod' ? add(sub(u, at(u)), level) : level;
  });
  return resolve(f);
}

/** Roots of powers and of products are taken apart by the signs that their factors have on the range. */
export function withPlainRoots(problem: Problem): Expr {
  const { f, x, context } = problem;
  return transform(f, (node) => {
    if (!isRadical(node) || !dependsOn(node, x) || slopeOf(node.base, x)) return undefined;
    const { coefficient, factors } = factorList(withHalfAngles(node.base, x), context);
    if (factors.every(({ multiplicity }) => Math.abs(multiplicity) < Number(node.exponent.den)))
      return undefined;
    const signs = factors.map(
      ({ factor }) => signIfKnown(valueAt(factor, x, innerPoint(problem), context) ?? ZERO, context) ?? 0,
    );
    const isPositive =
      signs.reduce((total, sign, k) => total * sign ** factors[k].multiplicity, signOfNumber(coefficient)) >
      0;
    if (!isPositive || signs.includes(0)) return undefined;
    const roots = factors.map(({ factor, multiplicity }, k) =>
      pow(mul(integer(signs[k]), factor), mul(integer(multiplicity), node.exponent)),
    );
    return mul(pow(abs(coefficient), node.exponent), ...roots);
  });
}

/** c + c*cos(u), c - c*cos(u) and the same with sin(u), as squares. */
function withHalfAngles(e: Expr, x: SymbolExpr): Expr {
  const { constant, dependent } = splitTerms(e, x);
  const { constant: size, dependent: wave } = splitFactors(dependent, x);
  if (!isCallOf(wave, ['sin', 'cos']) || !isOne(square(div(constant, size)))) return e;
  const half = mul(HALF, isCall(wave, 'cos') ? wave.args[0] : sub(children(wave)[0], mul(HALF, PI)));
  return mul(TWO, constant, square(equal(constant, size) ? cos(half) : sin(half)));
}

export function hasImpulse({ f, x }: Integral): boolean {
  return callsIn(f, x, ['dirac']).length > 0;
}

/** An impulse at an end of the range counts half. */
export function bySifting(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [impulse] = callsIn(f, x, ['dirac']);
  const height = freshSymbol('height', f);
  const line = asLinear(substitute(f, impulse, height), height);
  const rest = line && problem.solve(line.intercept);
  if (!line || !rest) return undefined;
  const { order: count, argument } = impulseParts(impulse.args);
  const times = asSmallInteger(count);
  const inner = pointsOf([argument], problem);
  if (!inner || times === undefined) return undefined;
  const slope = derivativeOf(argument, x, context);
  let weight = line.slope;
  for (let k = 0; k < times; k++) weight = neg(derivativeOf(div(weight, slope), x, context));
  const sifted = (point: Expr) => valueAt(div(weight, abs(slope)), x, point, context);
  const ends = [problem.from, problem.to].filter(
    (end) => !infinitySign(end) && vanishes(valueAt(argument, x, end, context) ?? ONE, context),
  );
  const [whole, halves] = [inner, ends].map((points) => sumOfAll(points, sifted));
  return whole && halves && add(rest, whole, mul(HALF, halves));
}
