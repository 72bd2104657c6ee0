/**
 * The search for a value, with real parameters. The range is cut wherever the integrand is not smooth, and the
 * methods are tried on each piece in the order of `methods.ts`, each with its own share of the budget.
 */

import { simplest } from '../../algebra/simplify/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  type Expr,
  ExprMap,
  equal,
  Flag,
  integer,
  isCall,
  isZero,
  mul,
  NAN,
  some,
  splitFactors,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { list, refine, sign } from '../../functions/index.ts';
import { isPolynomialIn } from '../integrate/shapes.ts';
import { isFiniteValue, Undecided } from '../series/constants.ts';
import { checkValue } from './check.ts';
import { antiderivatives, byAntiderivative, ofEntire } from './fundamental.ts';
import { METHODS, RESCUES, RULE_IDS, WHOLE_RANGE_METHODS } from './methods.ts';
import { bySifting, hasImpulse, withoutSteps, withPlainRoots } from './pieces.ts';
import { pointsOf, roughParts } from './points.ts';
import {
  asDivergence,
  type Integral,
  inside,
  joinPieces,
  type Method,
  order,
  type Problem,
  signIfKnown,
  unlessMeaningless,
} from './problem.ts';
import { type Finding, FUNDAMENTAL } from './steps.ts';
import { isAwkward, tidied } from './tidy.ts';

const DEEPEST = 5;
const WORK = 1_500_000;
const KEPT_BELOW = 0.5;

/** Undefined if no value was found. Throws `Undecided` if the value turns on the sign of a parameter. */
export function searchValue(
  integral: Integral,
  context: Context,
  startingDepth = 0,
  findings?: Finding[],
): Expr | undefined {
  const { x } = integral;
  const antiderivative = antiderivatives(x, context);
  /** Each integral that has been met. One that is still in progress counts as failed, which stops circles. */
  const seen = new ExprMap<Expr | undefined>();

  function solve(f: Expr, from: Expr, to: Expr, depth: number): Expr | undefined {
    context.budget.tick(10 + f.size);
    if (isZero(f) || equal(from, to)) return ZERO;
    const plain =
      depth > 0 || isPolynomialIn(f, x)
        ? ofEntire({ f, x, from, to }, context, antiderivative)?.value
        : undefined;
    if (plain && depth < 1) findings?.push({ rule: FUNDAMENTAL, f, x, from, to, value: plain });
    if (plain || depth > DEEPEST) return plain;
    const direction = order(to, from, context);
    if (direction === 0) return ZERO;
    const { constant, dependent } = splitFactors(f, x);
    const key = direction > 0 ? list(dependent, from, to) : list(dependent, to, from);
    if (!seen.has(key)) {
      seen.set(key, undefined);
      const [, low, high] = children(key);
      seen.set(key, inPieces(problemOf(dependent, low, high, depth), depth));
    }
    const value = seen.get(key);
    return value && scaled(value, mul(integer(direction), constant), context);
  }

  function problemOf(f: Expr, from: Expr, to: Expr, depth: number): Problem {
    return {
      f,
      x,
      from,
      to,
      context,
      antiderivative,
      solve: (g, a = from, b = to) => solve(g, a, b, depth + 1),
    };
  }

  function inPieces(problem: Problem, depth: number): Expr | undefined {
    if (problem.f.flags & Flag.nonFinite && !isFiniteValue(problem.f)) return undefined;
    if (hasImpulse(problem)) return bySifting(problem);
    const whole = firstAnswer(WHOLE_RANGE_METHODS, problem, depth);
    const points = whole ? undefined : pointsOf(roughParts(problem.f, x), problem);
    if (!points) return whole;
    const stations = [problem.from, ...points, problem.to];
    const values: Expr[] = [];
    for (const [k, end] of stations.slice(1).entries()) {
      const value = onPiece(problemOf(problem.f, stations[k], end, depth), depth);
      if (!value) return points.length > 0 ? firstAnswer(RESCUES, problem, depth) : undefined;
      values.push(value);
    }
    return joinPieces(values);
  }

  function onPiece(piece: Problem, depth: number): Expr | undefined {
    const smooth = withInnerIntegrals({ ...piece, f: withoutSteps(piece) });
    const f = refine(withPlainRoots({ ...piece, f: smooth }), inside(piece).assumptions);
    if (!isFiniteValue(f)) return dependsOn(f, x) ? undefined : asDivergence(f);
    if (!equal(f, piece.f)) return solve(f, piece.from, piece.to, depth + 0.25);
    return firstAnswer(METHODS, piece, depth);
  }

  /** An inner integral may have a value now that the range of x is known. */
  function withInnerIntegrals(piece: Problem): Expr {
    return transform(piece.f, (node) => {
      if (!isCall(node, 'int') || node.args.length < 4 || !dependsOn(node, x)) return undefined;
      const [f, y, from, to] = node.args;
      if (y.kind !== 'symbol' || equal(y, x)) return undefined;
      return context.budget.attempt({ fraction: 0.3, work: WORK / 3 }, () =>
        orUndefined(() => searchValue({ f, x: y, from, to }, inside(piece))),
      );
    });
  }

  function firstAnswer(methods: readonly Method[], problem: Problem, depth: number): Expr | undefined {
    let question: Undecided | undefined;
    let best: Expr | undefined;
    let winner: Method | undefined;
    for (const method of methods) {
      try {
        const share = { fraction: 0.7, work: WORK * KEPT_BELOW ** depth };
        const value = context.budget.attempt(share, () => unlessMeaningless(() => method(problem)));
        if (!value || checkValue(value, problem, context) === 'differ') continue;
        const mayBeReal = isAwkward(value, problem.f) && !some(value, (node) => isCall(node, 'polylog'));
        const short = mayBeReal ? tidied(value, context) : value;
        const isFinal = !isAwkward(short, problem.f);
        best = isFinal ? short : simplest(short, best);
        if (best === short) winner = method;
        if (isFinal) break;
      } catch (error) {
        if (!(error instanceof Undecided)) throw error;
        question ??= error;
      }
      if (question && method === byAntiderivative) break;
    }
    if (question && !best) throw question;
    if (best && winner && depth < 1)
      findings?.push({ ...problem, rule: RULE_IDS.get(winner) ?? 'definite.other', value: best });
    return best;
  }

  return unlessMeaningless(() => solve(integral.f, integral.from, integral.to, startingDepth));
}

function scaled(value: Expr, factor: Expr, context: Context): Expr {
  if (isFiniteValue(value)) return mul(factor, value);
  if (value === NAN || factor.flags & Flag.imaginary) return NAN;
  return mul(
    integer(signIfKnown(factor, context) ?? 1),
    signIfKnown(factor, context) ? value : mul(sign(factor), value),
  );
}
