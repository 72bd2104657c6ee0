/**
 * Integrands with corners, jumps and impulses, on the real line. Each side of a break is integrated alone,
 * and constants are chosen that make the pieces meet.
 */

import { numeratorDenominator, polynomialCoefficients } from '../../algebra/index.ts';
import { polynomialRoots } from '../../algebra/roots/index.ts';
import { isWave } from '../../algebra/simplify/families.ts';
import { orUndefined, toComplex } from '../../evaluate/index.ts';
import {
  add,
  asSmallInteger,
  type Call,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  factorsOf,
  freeSymbols,
  HALF,
  integer,
  isCall,
  isConstant,
  isRationalIn,
  isReal,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  product,
  quietly,
  type SymbolExpr,
  signOf,
  signOfNumber,
  some,
  sub,
  substitute,
  TWO,
  transform,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  assuming,
  dirac,
  domain,
  floor,
  heaviside,
  impulseParts,
  lt,
  member,
  sign,
} from '../../functions/index.ts';
import { solveConditions } from '../../solve/index.ts';
import { limit } from '../limit/index.ts';
import { derivativeOf, shortened, shortest, withTidyInsides } from './forms.ts';
import { byRule, leaving, newSymbol, type Problem, rewriting, substituting } from './problem.ts';
import { callsIn, distribute, isCallOf, isPolynomialIn, ratioOf, slopeOf, zeroOf } from './shapes.ts';

const SWITCHES = ['abs', 'sign', 'heaviside'];

/** The impulse picks out the value of its cofactor; its derivatives go by parts. */
export function impulse(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const spike = factorsOf(f).find((factor) => isCall(factor, 'dirac'));
  if (!spike) return undefined;
  const { order, argument } = impulseParts(spike.args);
  const [rest, slope, place] = [div(f, spike), slopeOf(argument, x), zeroOf(argument, x)];
  const count = asSmallInteger(order);
  if (!slope || !place || count === undefined || callsIn(rest, x, ['dirac']).length > 0) return undefined;
  return byRule(problem, 'int.impulse', () => {
    if (count === 0) return div(mul(substitute(rest, x, place), heaviside(argument)), slope);
    const lower = div(dirac(integer(count - 1), argument), slope);
    return leaving(problem, mul(rest, lower), neg(distribute(lower, derivativeOf(rest, x, context))));
  });
}

export function acrossSwitch(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  if (callsIn(f, x, ['dirac', 'piecewise']).length > 0) return undefined;
  const [extreme] = callsIn(f, x, ['max', 'min']);
  if (extreme) return rewriting(problem, 'int.rewrite', substitute(f, extreme, withAbsoluteValue(extreme)));
  const innermost = callsIn(f, x, SWITCHES).find(({ args }) => callsIn(args[0], x, SWITCHES).length === 0);
  if (!innermost) return undefined;
  const [argument] = innermost.args;
  const real = assuming(
    context.assumptions,
    ...freeSymbols(argument).map((name) => member(name, domain('real'))),
  );
  if (!isReal(argument, real)) return undefined;
  const place = zeroOf(argument, x);
  if (place) return ofModulus(problem, argument, place) ?? acrossBreak(problem, argument, place);
  const known = signOf(argument, real);
  const signs = known ? integer(known) : signByFactors(argument, problem);
  if (signs) return rewriting(problem, 'int.rewrite', withSign(f, argument, signs, x));
  return byRule(
    problem,
    'int.by-sign',
    () => {
      const sides = bothSides(problem, argument);
      return (
        sides &&
        add(
          mul(HALF, add(...sides)),
          mul(sign(argument), mul(HALF, sub(...sides))),
          mend(sides, argument, problem),
        )
      );
    },
    { u: argument },
  );
}

function withAbsoluteValue({ fn, args }: Call): Expr {
  const join = fn.name === 'max' ? add : sub;
  return args.reduce((a, b) => mul(HALF, join(add(a, b), abs(sub(a, b)))));
}

/** Puts the given sign for that of the argument, in every switch of a multiple of it. */
function withSign(e: Expr, argument: Expr, value: Expr, x: SymbolExpr): Expr {
  return transform(e, (node) => {
    const ratio =
      isCallOf(node, SWITCHES) && dependsOn(node, x) ? ratioOf(node.args[0], argument) : undefined;
    if (!ratio || node.kind !== 'call') return undefined;
    const own = mul(integer(signOfNumber(ratio)), value);
    if (node.fn.name === 'heaviside') return mul(HALF, add(ONE, own));
    return node.fn.name === 'abs' ? mul(own, node.args[0]) : own;
  });
}

/** The antiderivatives where the argument is positive, and where it is negative. */
function bothSides({ f, x, solve }: Problem, argument: Expr): [Expr, Expr] | undefined {
  const above = solve(withSign(f, argument, ONE, x));
  const below = above && solve(withSign(f, argument, MINUS_ONE, x));
  return above && below && [above, below];
}

/** The value at a point, or the limit where it has none. Undefined if that is not finite. */
export function valueAt(e: Expr, x: SymbolExpr, place: Expr, context: Context): Expr | undefined {
  const isSettled = (value: Expr | undefined) =>
    value && !(value.flags & Flag.nonFinite) && !some(value, (node) => isCall(node, 'limit'));
  const direct = orUndefined(() => substitute(e, x, place));
  if (isSettled(direct)) return direct;
  const approached = orUndefined(() => limit(e, x, place, 'right', quietly(context)));
  return isSettled(approached) ? approached : undefined;
}

function acrossBreak(problem: Problem, argument: Expr, place: Expr): Expr | undefined {
  const { f, x, context } = problem;
  const apply = () => {
    const sides = bothSides(problem, argument);
    if (!sides) return undefined;
    const difference = sub(...sides);
    const gap = sub(difference, valueAt(difference, x, place, context) ?? ZERO);
    const isStep = callsIn(f, x, ['heaviside']).some(({ args }) => ratioOf(args[0], argument));
    if (isStep) return add(sides[1], mul(heaviside(argument), shortened(gap, context)));
    const half = shortened(mul(HALF, gap), context);
    const lowered = shortened(div(half, argument), context);
    return add(
      mul(HALF, add(...sides)),
      isPolynomialIn(lowered, x) ? mul(abs(argument), lowered) : mul(sign(argument), half),
    );
  };
  return byRule(problem, 'int.by-sign', apply, { u: argument });
}

/** The sign of an expression as a product of signs of linear ones, if the points where it changes can be found. */
function signByFactors(argument: Expr, { x, context }: Problem): Expr | undefined {
  if (!isRationalIn(argument, x)) return signByInequality(argument, x, context);
  const { numerator, denominator } = numeratorDenominator(argument, context);
  const whole = mul(numerator, denominator);
  const roots = polynomialRoots(whole, x, context, { maxDegree: 2 });
  const leading = polynomialCoefficients(whole, x, context)?.at(-1);
  if (!roots || !leading || roots.some(({ value, factor }) => !isConstant(value) && factor.length > 2))
    return undefined;
  const crossings = roots.filter(
    ({ value, multiplicity }) => multiplicity % 2 === 1 && !isComplexNumber(value, context),
  );
  return product([sign(leading), ...crossings.map(({ value }) => sign(sub(x, value)))]);
}

export function isComplexNumber(e: Expr, context: Context): boolean {
  return isConstant(e) && toComplex(e, context).im !== 0;
}

function signByInequality(argument: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const spans = some(argument, isWave)
    ? undefined
    : solveConditions([lt(ZERO, argument)], x, quietly(context));
  const ends = spans?.flatMap(({ low, high }) =>
    [sub(x, low), sub(high, x)].filter((e) => !(e.flags & Flag.nonFinite)),
  );
  return spans?.length === 1 && ends
    ? sub(mul(TWO, product(ends.map((e) => mul(HALF, add(ONE, sign(e)))))), ONE)
    : undefined;
}

/**
 * For the sign of a sine or cosine: the staircase that cancels the jumps, where they are all the same.
 * Other antiderivatives with such signs are right between the zeros, and may jump at them.
 */
function mend([above, below]: readonly Expr[], argument: Expr, { x, context }: Problem): Expr {
  if (!isCallOf(argument, ['sin', 'cos'])) return ZERO;
  const phase = add(argument.args[0], argument.fn.name === 'cos' ? mul(HALF, PI) : ZERO);
  const jumps = [0, 1, 2, 3].map((k) => {
    const place = zeroOf(sub(phase, mul(integer(k), PI)), x);
    const gap = place && valueAt(sub(above, below), x, place, context);
    return gap && mul(integer(k % 2 ? -1 : 1), gap);
  });
  const [jump] = jumps;
  return jump && jumps.every((other) => other && equal(other, jump))
    ? neg(mul(jump, floor(div(phase, PI))))
    : ZERO;
}

/** An integrand that is even or odd about the break, and not a polynomial, is a function of u = abs(argument). */
function ofModulus(problem: Problem, argument: Expr, place: Expr): Expr | undefined {
  const { f, x, context } = problem;
  const u = newSymbol(problem);
  const slope = slopeOf(argument, x) ?? ONE;
  const [above, below] = [ONE, MINUS_ONE].map((side) =>
    withTidyInsides(
      substitute(withSign(f, argument, side, x), x, add(place, div(mul(side, u), slope))),
      u,
      context,
    ),
  );
  const isOdd = equal(above, neg(below));
  if (isPolynomialIn(above, u) || !(isOdd || equal(above, below))) return undefined;
  const back = (found: Expr) => {
    const value = substitute(found, u, abs(argument));
    if (isOdd) return value;
    const joined = sub(value, valueAt(found, u, ZERO, context) ?? ZERO);
    const lowered = shortened(div(substitute(joined, abs(argument), u), u), context);
    return shortest(mul(sign(argument), joined), mul(argument, substitute(lowered, u, abs(argument))));
  };
  return substituting(problem, 'int.substitution', {
    u,
    value: abs(argument),
    integrand: div(above, slope),
    back,
  });
}
