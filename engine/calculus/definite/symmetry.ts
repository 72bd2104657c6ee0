/** Periods and reflections, and integrals that are done a term or a parameter at a time. */

import { expand } from '../../algebra/index.ts';
import { complexity, expandLogarithms, simplify, splitPowers } from '../../algebra/simplify/index.ts';
import { agreeNumerically, orUndefined, resolveByValue } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  call,
  contains,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  freshSymbol,
  HALF,
  INFINITY,
  infinitySign,
  isCall,
  isConstant,
  isInteger,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  mapChildren,
  mul,
  ONE,
  PI,
  reciprocal,
  released,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  square,
  sub,
  substitute,
  substituteAll,
  symbol,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import {
  assuming,
  ceil,
  domain,
  exp,
  floor,
  frac,
  gamma,
  log,
  lt,
  member,
  refine,
  sin,
} from '../../functions/index.ts';
import { derivativeOf } from '../integrate/forms.ts';
import {
  callsIn,
  commonUnit,
  isCallOf,
  partitionFactors,
  replaceNodes,
  slopeOf,
} from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { definiteSum } from '../sum/index.ts';
import { checkValue } from './check.ts';
import { isEntire } from './fundamental.ts';
import {
  innerPoint,
  inside,
  isBounded,
  isHalfLine,
  isWholeLine,
  type Problem,
  realSign,
  signIfKnown,
  sumOfConvergent,
  valueAt,
} from './problem.ts';
import { searchValue } from './search.ts';
import { lightlyTidied, tidied } from './tidy.ts';

export const TRIGONOMETRIC = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'];
const SIMPLIFYING = { fraction: 0.2, work: 100_000 };

/** A period of e, if x appears only in circular functions of commensurable multiples of it. */
function periodOf(e: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const slopes: Expr[] = [];
  const rest = replaceNodes(e, (node) => {
    const slope = isCallOf(node, TRIGONOMETRIC) ? slopeOf(node.args[0], x) : undefined;
    if (slope) slopes.push(slope);
    return slope && symbol(`@wave${slopes.length}`);
  });
  const unit = dependsOn(rest, x) ? undefined : commonUnit(slopes);
  if (!unit || signIfKnown(unit, context) !== 1) return undefined;
  const half = div(PI, unit);
  return equal(substitute(e, x, add(x, half)), e) ? half : mul(TWO, half);
}

/** Whole periods are done once. Under a decaying exponential they form a geometric series. */
export function byPeriods(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  if (!isBounded(problem)) {
    const [decay, rest] = partitionFactors(f, (part) => isCall(part, 'exp'));
    const rate = isCall(decay, 'exp') ? slopeOf(decay.args[0], x) : undefined;
    const period = rate && !infinitySign(from) && !isEntire(rest, x) ? periodOf(rest, x, context) : undefined;
    const first =
      rate && period && realSign(rate, context) < 0 ? problem.solve(f, from, add(from, period)) : undefined;
    return rate && period && first && div(first, sub(ONE, exp(mul(rate, period))));
  }
  const period = periodOf(f, x, context);
  const count = period && expand(div(sub(to, from), period), context);
  if (!period || !count) return undefined;
  const whole = isConstant(count) ? resolveByValue(floor(count), context) : count;
  if (
    !isInteger(whole, context.assumptions) ||
    isZero(whole) ||
    (isOne(whole) && ((isConstant(from) && isConstant(to)) || isZero(from)))
  )
    return undefined;
  const one = problem.solve(f, ZERO, period);
  const rest =
    one && isFiniteValue(one)
      ? problem.solve(f, from, expand(sub(to, mul(whole, period)), context))
      : undefined;
  return one && rest && add(mul(whole, one), rest);
}

/** floor(x) and its like up to infinity: the sum of the integrals between one whole number and the next. */
export function byUnitSteps(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  if (
    !infinitySign(to) ||
    !isWholeNumber(from) ||
    from.num < 0n ||
    callsIn(f, x, ['floor', 'ceil', 'frac']).length === 0
  )
    return undefined;
  const k = freshSymbol('k', f, ...context.assumptions.conditions);
  const g = substituteAll(f, [
    [floor(x), k],
    [ceil(x), add(k, ONE)],
    [frac(x), sub(x, k)],
  ]);
  const late = {
    ...context,
    assumptions: assuming(context.assumptions, lt(ZERO, k), member(k, domain('integer'))),
  };
  const term = searchValue({ f: g, x, from: k, to: add(k, ONE) }, late, 3);
  const first = isZero(from) ? problem.solve(f, ZERO, ONE) : ZERO;
  const rest =
    term &&
    first &&
    definiteSum({ term: lightlyTidied(term, late), k, from: isZero(from) ? ONE : from, to }, context);
  return rest && !contains(rest, k) ? add(first, rest) : undefined;
}

/** A function of 1/x that swings ever faster towards 0 is tamer at infinity. */
export function byInversion(problem: Problem): Expr | undefined {
  const { f, x, from, to } = problem;
  const swings = callsIn(f, x, ['sin', 'cos']).some(({ args }) =>
    looksNegative(exponentOf(splitFactors(args[0], x).dependent)),
  );
  if (!swings || !isZero(from)) return undefined;
  return problem.solve(
    div(substitute(f, x, reciprocal(x)), square(x)),
    infinitySign(to) ? ZERO : reciprocal(to),
    INFINITY,
  );
}

/** The integrand plus its mirror image about the middle of the range may be far simpler than either. */
export function byReflection(problem: Problem): Expr | undefined {
  const { f, x, from, to, context } = problem;
  if (!isBounded(problem) && !isWholeLine(problem) && !isHalfLine(problem)) return undefined;
  const within = inside(problem);
  const mirror = isHalfLine(problem)
    ? div(substitute(f, x, reciprocal(x)), square(x))
    : withOpenAngles(substitute(f, x, sub(isBounded(problem) ? add(from, to) : ZERO, x)), context);
  const both = add(f, expandLogarithms(splitPowers(refine(mirror, within.assumptions), within), within));
  const short =
    context.budget.attempt(SIMPLIFYING, () =>
      simplify(withReflectedGammas(both, x), within, { effort: 0.1 }),
    ) ?? both;
  const flat = isZero(short) ? undefined : evidentConstant(both, problem);
  const g = flat ?? released(short);
  const isSimpler =
    complexity(splitFactors(g, x).dependent) < complexity(f) ||
    callsIn(g, x, ['gamma']).length < callsIn(f, x, ['gamma']).length;
  const whole = isSimpler ? problem.solve(g) : undefined;
  const value = whole && isFiniteValue(whole) ? mul(HALF, whole) : undefined;
  return value && checkValue(value, problem, context) === 'agree' ? value : undefined;
}

function withOpenAngles(e: Expr, context: Context): Expr {
  return transform(e, (node) =>
    isCallOf(node, TRIGONOMETRIC) ? mapChildren(node, (u) => expand(u, context)) : undefined,
  );
}

/** log(gamma(1 - u)), by Euler's reflection formula. */
function withReflectedGammas(e: Expr, x: SymbolExpr): Expr {
  return replaceNodes(e, (node) => {
    const inner = isCall(node, 'log') && isCall(node.args[0], 'gamma') ? node.args[0].args[0] : undefined;
    if (!inner || !looksNegative(slopeOf(inner, x) ?? ONE)) return undefined;
    return sub(log(PI), add(log(sin(mul(PI, sub(ONE, inner)))), log(gamma(sub(ONE, inner)))));
  });
}

/** The value of e in the middle of the range, if it has that value throughout. */
function evidentConstant(e: Expr, problem: Problem): Expr | undefined {
  const middle = valueAt(e, problem.x, innerPoint(problem), problem.context);
  return middle && agreeNumerically(e, middle, inside(problem)) === 'agree' ? middle : undefined;
}

export function termByTerm(problem: Problem): Expr | undefined {
  const { f, context } = problem;
  const terms = termsOf(f.kind === 'sum' ? f : expand(f, context, { shallow: true }));
  return terms.length > 1 && terms.length < 20
    ? sumOfConvergent(terms, (term) => problem.solve(term))
    : undefined;
}

/**
 * Differentiation under the integral sign. A factor atan(u), log(c + u) or erf(c + u) is the integral, for t
 * from 0 to 1, of the simpler derivative of the same with t*u for u; the two integrals then change places.
 */
export function underIntegralSign(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [factor, rest] = partitionFactors(
    f,
    (part) => isCallOf(part, ['atan', 'log', 'erf']) && dependsOn(part, x) && !equal(part, log(x)),
  );
  if (factor.kind !== 'call' || callsIn(rest, x, ['log', 'atan']).length > 0) return undefined;
  const t = freshSymbol('t', f, problem.from, problem.to, ...context.assumptions.conditions);
  const { constant, dependent } = isCall(factor, 'atan')
    ? { constant: ZERO, dependent: factor.args[0] }
    : splitTerms(factor.args[0], x);
  if (isCall(factor, 'log') && signIfKnown(constant, context) !== 1) return undefined;
  const family = call(factor.fn, [add(constant, mul(t, dependent))]);
  const unit = { x: t, from: ZERO, to: ONE };
  const first = problem.solve(mul(rest, substitute(family, t, ZERO)));
  const slope =
    first &&
    orUndefined(() =>
      searchValue(
        { ...problem, f: mul(rest, derivativeOf(family, t, context)) },
        inside({ ...unit, context }),
        3,
      ),
    );
  const change =
    slope && isFiniteValue(slope)
      ? searchValue({ ...unit, f: tidied(slope, inside({ ...unit, context })) }, context, 3)
      : undefined;
  const value = first && change && add(first, change);
  return value && isFiniteValue(value) && checkValue(value, problem, context) === 'agree' ? value : undefined;
}
