/** Changes of variable that carry a range onto (0, 1) or (0, Inf), where the families of integrals live. */

import { expand, numeratorDenominator } from '../../algebra/index.ts';
import { HYPERBOLIC } from '../../algebra/simplify/families.ts';
import { expandAngles, expandLogarithms, simplest, toExponentials } from '../../algebra/simplify/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  asSmallInteger,
  type Context,
  contains,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  equal,
  findAll,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isOne,
  isZero,
  MINUS_INFINITY,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  reciprocal,
  type SymbolExpr,
  some,
  splitFactors,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  symbol,
  termsOf,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { cosh, exp, list, log, refineNode, sinh } from '../../functions/index.ts';
import { firstResult } from '../../number/lists.ts';
import { derivativeOf } from '../integrate/forms.ts';
import { callsIn, commonUnit, isCallOf, replaceNodes, replaceRoots, slopeOf } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { byGeometricSeries } from './bose.ts';
import { checkValue } from './check.ts';
import { byMellinTransform } from './mellin/mellin.ts';
import {
  type Integral,
  inside,
  isBounded,
  isHalfLine,
  isWholeLine,
  type Method,
  type Problem,
  signIfKnown,
  unlessMeaningless,
} from './problem.ts';
import { TRIGONOMETRIC } from './symmetry.ts';
import { isAwkward } from './tidy.ts';

const FAMILIES: readonly Method[] = [byMellinTransform, byGeometricSeries];
const MOST_CHANGES = 3;
const MOST_QUARTERS = 8;

type Change = (problem: Problem) => Problem | undefined;

/** The problem in which x has been replaced by `value`, which rises or falls along the new range. */
function changed(problem: Problem, value: Expr, direction: 1 | -1, to: Expr): Problem {
  const { f, x, context } = problem;
  const moved = { ...problem, from: ZERO, to };
  return {
    ...moved,
    f: cleaned(mul(integer(direction), substitute(f, x, value), derivativeOf(value, x, context)), moved),
  };
}

/** Sums inside powers and calls are brought over one denominator, and what x > 0 allows is applied. */
function cleaned(f: Expr, problem: Problem): Expr {
  const { x } = problem;
  const context = inside(problem);
  return transform(f, (node) => {
    if (!dependsOn(node, x)) return undefined;
    if (isCall(node, 'exp')) return powersOfExponential(node.args[0], x, context);
    if (node.kind !== 'sum') return refineNode(node, context.assumptions);
    const { numerator, denominator } = numeratorDenominator(node, context);
    return dependsOn(denominator, x) && callsIn(node, x, ['exp']).length === 0
      ? div(numerator, denominator)
      : expand(node, context, { shallow: true });
  });
}

/** exp(u), with each term c*log(x) of u taken out as x^c. */
function powersOfExponential(u: Expr, x: SymbolExpr, context: Context): Expr {
  const parts = termsOf(expand(u, context)).map((term) => {
    const { constant, dependent } = splitFactors(term, x);
    return equal(dependent, log(x)) ? pow(x, constant) : exp(term);
  });
  return product(parts);
}

const isUnit = ({ from, to }: Integral) => isZero(from) && isOne(to);
const hasCalls = ({ f, x }: Problem, names: readonly string[]) => callsIn(f, x, names).length > 0;
const EXPONENTIAL = ['exp', 'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch'];

const toStandardRange: Change = (problem) => {
  const { x, from, to } = problem;
  if (isUnit(problem) || isHalfLine(problem) || isWholeLine(problem)) return undefined;
  if (isBounded(problem)) return changed(problem, add(from, mul(sub(to, from), x)), 1, ONE);
  return infinitySign(to)
    ? changed(problem, add(from, x), 1, INFINITY)
    : changed(problem, sub(to, x), -1, INFINITY);
};

const folded: Change = (problem) => {
  const { f, x, from, to } = problem;
  return equal(from, neg(to)) ? { ...problem, f: add(f, substitute(f, x, neg(x))), from: ZERO } : undefined;
};

const unfolded: Change = (problem) => {
  const { f, x } = problem;
  const isEven = isHalfLine(problem) && hasCalls(problem, EXPONENTIAL) && equal(substitute(f, x, neg(x)), f);
  return isEven ? { ...problem, f: mul(HALF, f), from: MINUS_INFINITY } : undefined;
};

const reversed: Change = (problem) =>
  isUnit(problem) ? changed(problem, sub(ONE, problem.x), -1, ONE) : undefined;

const inverted: Change = (problem) => {
  const { x, from, to, context } = problem;
  return infinitySign(to) && !infinitySign(from) && signIfKnown(from, context) === 1
    ? changed(problem, div(from, x), -1, ONE)
    : undefined;
};

const toHyperbolicCosine: Change = (problem) => {
  const { f, x, from, to, context } = problem;
  const radicand = sub(square(x), square(from));
  if (
    !infinitySign(to) ||
    !hasCalls(problem, ['exp']) ||
    !contains(f, radicand) ||
    signIfKnown(from, context) !== 1
  )
    return undefined;
  const root = symbol('@root');
  const g = substitute(replaceRoots(f, radicand, 2, root), x, mul(from, cosh(x)));
  return { ...problem, f: mul(from, sinh(x), substitute(g, root, mul(from, sinh(x)))), from: ZERO };
};

const stretched: Change = (problem) => {
  const { f, x } = problem;
  const isAlgebraic = !some(f, (node) => node.kind === 'call' && dependsOn(node, x));
  return isUnit(problem) && isAlgebraic ? changed(problem, div(x, add(x, ONE)), 1, INFINITY) : undefined;
};

const fromLogarithm: Change = (problem) =>
  isUnit(problem) && hasCalls(problem, ['log'])
    ? changed(
        { ...problem, f: expandLogarithms(problem.f, inside(problem)) },
        exp(neg(problem.x)),
        -1,
        INFINITY,
      )
    : undefined;

const fromExponential: Change = (problem) => {
  const { x } = problem;
  if (!hasCalls(problem, EXPONENTIAL) || hasCalls(problem, TRIGONOMETRIC)) return undefined;
  const plain = { ...problem, f: toExponentials(problem.f, [HYPERBOLIC]) };
  if (isWholeLine(problem)) return changed(plain, log(x), 1, INFINITY);
  const isInSum = findAll(plain.f, (node) => node.kind === 'sum').some(
    (node) => callsIn(node, x, ['exp']).length > 0,
  );
  return isHalfLine(problem) && isInSum ? changed(plain, neg(log(x)), -1, ONE) : undefined;
};

/** Whole quarters of a turn are laid over the first. */
const toFirstQuarter: Change = (problem) => {
  const { f, x, from, to, context } = problem;
  const unit = commonUnit(
    callsIn(f, x, TRIGONOMETRIC)
      .map(({ args }) => slopeOf(args[0], x) ?? ZERO)
      .filter((slope) => !isZero(slope)),
  );
  if (!unit || !isBounded(problem) || signIfKnown(unit, context) !== 1) return undefined;
  const quarter = mul(HALF, PI);
  const [first, last] = [from, to].map((end) => asSmallInteger(div(mul(end, unit), quarter)) ?? NaN);
  if (!(last - first <= MOST_QUARTERS) || (isOne(unit) && first === 0 && last === 1)) return undefined;
  const images = Array.from({ length: last - first }, (_, j) => {
    const k = first + j;
    return substitute(
      f,
      x,
      div(k % 2 === 0 ? add(mul(integer(k), quarter), x) : sub(mul(integer(k + 1), quarter), x), unit),
    );
  });
  return { ...problem, f: div(sum(images), unit), from: ZERO, to: quarter };
};

/** On the first quarter, the sine, cosine or tangent becomes the variable. */
function fromAngle(
  sine: (t: Expr) => Expr,
  cosine: (t: Expr) => Expr,
  slope: (t: Expr) => Expr,
  end: Expr,
): Change {
  return (problem) => {
    const { f, x, from, to, context } = problem;
    if (!isZero(from) || !equal(to, mul(HALF, PI))) return undefined;
    const t = symbol('@t');
    const ratios = new Map([
      ['sin', sine(t)],
      ['cos', cosine(t)],
      ['tan', div(sine(t), cosine(t))],
      ['cot', div(cosine(t), sine(t))],
      ['sec', reciprocal(cosine(t))],
      ['csc', reciprocal(sine(t))],
    ]);
    const g = replaceNodes(expandAngles(f, context), (node) =>
      isCallOf(node, TRIGONOMETRIC) && equal(node.args[0], x) ? ratios.get(node.fn.name) : undefined,
    );
    const moved = { ...problem, to: end };
    return dependsOn(g, x) ? undefined : { ...moved, f: cleaned(substitute(mul(g, slope(t)), t, x), moved) };
  };
}

const other = (t: Expr) => sqrt(sub(ONE, square(t)));
const secant = (t: Expr) => sqrt(add(ONE, square(t)));

const CHANGES: readonly Change[] = [
  folded,
  toFirstQuarter,
  fromAngle(
    (t) => t,
    other,
    (t) => reciprocal(other(t)),
    ONE,
  ),
  fromAngle(
    other,
    (t) => t,
    (t) => reciprocal(other(t)),
    ONE,
  ),
  fromAngle(
    (t) => div(t, secant(t)),
    (t) => reciprocal(secant(t)),
    (t) => reciprocal(square(secant(t))),
    INFINITY,
  ),
  toStandardRange,
  inverted,
  toHyperbolicCosine,
  fromLogarithm,
  fromExponential,
  stretched,
  reversed,
  unfolded,
];

/** Tries the families on the integral, then after each change, then after each two, and so on. */
export function byFamilies(problem: Problem): Expr | undefined {
  const seen = new ExprMap<boolean>();
  let best: Expr | undefined;
  let level = [problem];
  for (let count = 0; count <= MOST_CHANGES && !best; count++) {
    if (count > 0)
      level = level.flatMap((each) => CHANGES.flatMap((change) => orUndefined(() => change(each)) ?? []));
    level = level.filter(({ f, from, to }) => {
      const isNew = !seen.has(list(f, from, to));
      seen.set(list(f, from, to), true);
      return isNew && isFiniteValue(f);
    });
    for (const each of level) {
      const value = firstResult(FAMILIES, (family) => unlessMeaningless(() => family(each)));
      if (!value || (count > 0 && checkValue(value, problem, problem.context) === 'differ')) continue;
      if (!isAwkward(value, problem.f)) return value;
      best = simplest(value, best);
    }
  }
  return best;
}
