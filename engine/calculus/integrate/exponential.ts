/** The substitutions u = exp(k*x) and u = log(x), and the exponential forms of other functions. */

import { CIRCULAR, type Family } from '../../algebra/simplify/families.ts';
import { toExponentials } from '../../algebra/simplify/index.ts';
import {
  asLinear,
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  isCall,
  isWholeNumber,
  isZero,
  mul,
  ONE,
  pow,
  type SymbolExpr,
  some,
  splitFactors,
  sub,
  substitute,
  substituteAll,
  ZERO,
} from '../../expr/index.ts';
import { exp, log } from '../../functions/index.ts';
import { ei, logint } from '../../functions/special/index.ts';
import { firstResult } from '../../number/lists.ts';
import { factored, shortened, withTidyInsides } from './forms.ts';
import { localConstants, type Method, newSymbol, type Problem, rewriting, substituting } from './problem.ts';
import {
  callsIn,
  commonUnit,
  isPolynomialIn,
  partitionFactors,
  radicandsIn,
  ratioOf,
  replaceNodes,
} from './shapes.ts';
import { growthRate } from './table.ts';
import { namesOf } from './trigonometric/angles.ts';

interface Exponential {
  readonly node: Expr;
  /** The node is scale*exp(rate*x). */
  readonly rate: Expr;
  readonly scale: Expr;
}

function exponentialsIn(e: Expr, x: SymbolExpr): Exponential[] {
  const isExponential = (node: Expr) =>
    isCall(node, 'exp') || (node.kind === 'power' && !dependsOn(node.base, x));
  return findAll(e, (node) => isExponential(node) && dependsOn(node, x)).flatMap((node) => {
    const rate = growthRate(node, x);
    return rate ? [{ node, rate, scale: substitute(node, x, ZERO) }] : [];
  });
}

/** For a function of exponentials alone. */
export function exponentialSubstitution(problem: Problem): Expr | undefined {
  return substituteExponential(problem, false);
}

/** Also where x stands outside the exponentials, and becomes a logarithm. */
export function exponentialToLogarithm(problem: Problem): Expr | undefined {
  return substituteExponential(problem, true);
}

function substituteExponential(problem: Problem, takesLogarithm: boolean): Expr | undefined {
  const { f, x, context } = problem;
  const all = exponentialsIn(f, x);
  // An exponential that is a factor of the whole integrand may become any power of u.
  const inner = exponentialsIn(partitionFactors(f, (factor) => growthRate(factor, x) !== undefined)[1], x);
  const rate =
    firstResult([all, inner], (group) => commonUnit(group.map((each) => each.rate))) ??
    (inner.length === 2 ? sub(inner[0].rate, inner[1].rate) : undefined);
  if (!rate || inner.length === 0) return undefined;
  const u = newSymbol(problem);
  const changed = substituteAll(
    f,
    all.map((each) => [each.node, mul(each.scale, pow(u, ratioOf(each.rate, rate) ?? div(each.rate, rate)))]),
  );
  if (dependsOn(changed, x) !== takesLogarithm) return undefined;
  if (takesLogarithm && !isPolynomialIn(changed, x)) return undefined;
  const body = div(substitute(changed, x, div(log(u), rate)), mul(rate, u));
  const raised = (exponent: Expr) => exponentialOf(shortened(mul(exponent, rate), context), x);
  // Powers and the logarithm of u are read on the sheet that x chooses, and not on the principal one.
  const back = (found: Expr) =>
    replaceNodes(found, (node) => {
      if (isCall(node, 'log') && equal(node.args[0], u)) return mul(rate, x);
      return equal(baseOf(node), u) ? raised(exponentOf(node)) : undefined;
    });
  const integrand = withTidyInsides(body, u, context);
  return substituting(problem, 'int.substitution', { u, value: raised(ONE), integrand, back });
}

/** exp(rate*x), as a power of a if the rate is a multiple of log(a). */
function exponentialOf(rate: Expr, x: SymbolExpr): Expr {
  const logarithm = factorsOf(rate).find((factor) => isCall(factor, 'log'));
  return logarithm ? pow(logarithm.args[0], mul(div(rate, logarithm), x)) : exp(mul(rate, x));
}

/** u = log(g) for linear g, which leaves powers of g as exponentials. */
export function logarithmSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const logarithms = callsIn(f, x, ['log']);
  return firstResult(logarithms, (value) => {
    const [inside] = value.args;
    const u = newSymbol(problem);
    const line = asLinear(inside, x);
    if (!line || isZero(line.slope)) return undefined;
    const point = div(sub(exp(u), line.intercept), line.slope);
    const constants = localConstants(problem);
    const changed = replaceNodes(f, (node) => {
      if (equal(node, value)) return u;
      if (node.kind !== 'power' || isWholeNumber(node.exponent) || dependsOn(node.exponent, x))
        return undefined;
      if (dependsOn(div(node.base, inside), x)) return undefined;
      return mul(constants.name(div(node, pow(inside, node.exponent))), exp(mul(node.exponent, u)));
    });
    const integrand = withTidyInsides(
      div(mul(substitute(changed, x, point), exp(u)), line.slope),
      u,
      context,
    );
    if (callsIn(integrand, u, ['log']).some((e) => some(e, (node) => isCall(node, 'exp')))) return undefined;
    const back = (found: Expr) =>
      constants.restore(
        replaceNodes(found, (node) => {
          const rate = isCall(node, 'exp') ? asLinear(node.args[0], u) : undefined;
          if (equal(node, ei(u))) return logint(inside);
          if (rate) return mul(pow(inside, rate.slope), exp(rate.intercept));
          return equal(node, u) ? value : undefined;
        }),
      );
    return substituting(problem, 'int.substitution', { u, value, integrand, back });
  });
}

export function byExponentialForm(family: Family): Method {
  return (problem) => {
    const { f, x, context } = problem;
    const calls = callsIn(f, x, namesOf(family));
    const isSimple = (e: Expr) => isPolynomialIn(e, x) || equal(baseOf(splitFactors(e, x).dependent), x);
    if (calls.length === 0) return undefined;
    if (
      family === CIRCULAR &&
      !(calls.every(({ args }) => isSimple(args[0])) && radicandsIn(f, x).every(isSimple))
    )
      return undefined;
    const [waves, rest] = partitionFactors(f, (factor) => callsIn(factor, x, namesOf(family)).length > 0);
    const form = factored(toExponentials(waves, [family]), context);
    return rewriting(problem, 'int.exponential-form', mul(form, rest));
  };
}

/** An exponential times a rational function of waves is a power of u = exp(i*x) times a rational function of u. */
export function exponentialTimesWaves(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  return factorsOf(f).some((factor) => growthRate(factor, x))
    ? byExponentialForm(CIRCULAR)(problem)
    : undefined;
}
