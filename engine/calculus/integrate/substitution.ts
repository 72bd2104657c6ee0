/**
 * Substitution, u = g(x), where the integrand is a function of g times the derivative of g. Every
 * subexpression is a candidate for g (the "derivative divides" method of Moses's SIN, 1967).
 */

import { kernelRing, polynomialDegree } from '../../algebra/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  coefficientOf,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  integer,
  isCall,
  isOne,
  isRationalIn,
  isWholeNumber,
  isZero,
  leadingCoefficient,
  mul,
  NAN,
  ONE,
  pow,
  product,
  type RationalExpr,
  reciprocal,
  type SymbolExpr,
  square,
  sub,
  substitute,
  walk,
} from '../../expr/index.ts';
import { cos, cosh, isCondition, sin, sinh } from '../../functions/index.ts';
import { firstResult } from '../../number/lists.ts';
import { pseudoDivide } from '../../poly/divide.ts';
import * as F from '../../poly/fraction.ts';
import * as P from '../../poly/polynomial.ts';
import { derivativeOf, multipliedOut, withTidyInsides } from './forms.ts';
import { newSymbol, type Problem, substituting } from './problem.ts';
import {
  callsIn,
  commonUnit,
  distribute,
  isCallOf,
  isPolynomialIn,
  ratioOf,
  replaceNodes,
} from './shapes.ts';

const MOST_CANDIDATES = 24;

/** The larger ones first, since they leave the simpler integrals. */
function candidates({ f, x }: Problem): Expr[] {
  const isCandidate = (e: Expr) => e.size > 1 && dependsOn(e, x) && !isCondition(e) && !isCall(e, 'list');
  const found = findAll(f, isCandidate).filter((e) => e !== f || e.kind === 'call');
  // A power is a poor choice beside its base, unless it is an exponential or stands inside something else.
  const outer = factorsOf(f).filter((factor) => factor.kind === 'power' && !dependsOn(factor.exponent, x));
  return found
    .filter((e) => !outer.includes(e) && !equal(baseOf(e), x))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_CANDIDATES);
}

/** Puts u for g, and powers of u for the powers of g that the canonical form hides, as exp(2*x) does. */
function inTermsOf(e: Expr, g: Expr, u: SymbolExpr): Expr {
  return replaceNodes(e, (node) => {
    if (equal(node, g)) return u;
    let ratio: RationalExpr | undefined;
    if (isCall(g, 'exp') && isCall(node, 'exp')) ratio = ratioOf(node.args[0], g.args[0]);
    else if (g.kind === 'sum' && node.kind === 'sum') {
      const multiple = ratioOf(node, g);
      return multiple && mul(multiple, u);
    } else if (g.kind === 'power' && node.kind === 'power' && equal(node.base, g.base))
      ratio = ratioOf(node.exponent, g.exponent);
    return ratio?.den === 1n ? pow(u, ratio) : undefined;
  });
}

/** Numbers leave the sums among the factors, and tangents become quotients, so that more cancels unaided. */
function forCancelling(e: Expr): Expr {
  const plain = (base: Expr) => {
    if (isCall(base, 'tan')) return div(sin(base.args[0]), cos(base.args[0]));
    return isCall(base, 'cot') ? div(cos(base.args[0]), sin(base.args[0])) : base;
  };
  const parts = factorsOf(e).flatMap((factor) => {
    const [base, exponent] = [baseOf(factor), exponentOf(factor)];
    if (!isWholeNumber(exponent)) return [factor];
    const scale = leadingCoefficient(base);
    return [pow(scale, exponent), pow(plain(mul(reciprocal(scale), base)), exponent)];
  });
  return product([coefficientOf(e), ...parts]);
}

/** The derivative as a textbook writes it, with 1/cos(u)^2 for that of tan(u). */
function plainDerivative(g: Expr, x: SymbolExpr, context: Context): Expr {
  const secants = callsIn(g, x, ['tan', 'cot', 'tanh', 'coth']);
  const slope = derivativeOf(g, x, context);
  return secants.reduce((e, secant) => {
    const [u] = secant.args;
    const below = { tan: cos, cot: sin, tanh: cosh, coth: sinh }[secant.fn.name] ?? cos;
    const squared = pow(below(u), integer(-2));
    const value = { tanh: sub(ONE, squared), coth: add(ONE, squared) }[secant.fn.name] ?? sub(squared, ONE);
    return substitute(e, square(secant), value);
  }, slope);
}

/** The substitutions that can be seen by cancelling factors. */
export function evidentSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const u = newSymbol(problem);
  const isRational = isRationalIn(f, x);
  return firstResult(candidates(problem), (g) => {
    context.budget.tick(3 * f.size);
    // A linear argument is worth a substitution only if the rules for it are not at hand already.
    if ((isRational || g.kind !== 'sum') && asLinear(g, x)) return undefined;
    const slope = plainDerivative(g, x, context);
    if (isZero(slope) || slope.flags & Flag.nonFinite || callsIn(slope, x, ['dirac']).length)
      return undefined;
    const isLinear = !dependsOn(slope, x);
    const replaced = inTermsOf(f, g, u);
    const quotient = isLinear ? div(replaced, slope) : div(forCancelling(replaced), forCancelling(slope));
    const integrand = firstResult(isLinear ? [quotient] : [quotient, div(f, slope)], (form) => {
      const changed = inTermsOf(form, g, u);
      return dependsOn(changed, x) ? undefined : changed;
    });
    // In cos(x)*exp(sin(x)) a reader expects u = sin(x), and not the whole answer.
    const isWholeAnswer =
      isCallOf(g, ['exp', 'sin', 'cos']) && !asLinear(g.args[0], x) && integrand && !dependsOn(integrand, u);
    return integrand && !isWholeAnswer
      ? substituting(problem, 'int.substitution', { u, value: g, integrand })
      : undefined;
  });
}

/** u = x^k, where x times the integrand holds only whole powers of x^k. It also clears the roots of x. */
export function powerSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;

  const body = distribute(x, f);
  const exponents = exponentsOfVariable(body, x);
  const k = exponents.some((exponent) => dependsOn(exponent, x)) ? undefined : commonUnit(exponents);
  if (!k || isOne(k)) return undefined;
  const u = newSymbol(problem);
  const changed = replaceNodes(body, (node) =>
    equal(baseOf(node), x) ? pow(u, ratioOf(exponentOf(node), k) ?? NAN) : undefined,
  );
  const integrand = withTidyInsides(distribute(reciprocal(mul(k, u)), changed), u, context);
  return substituting(problem, 'int.substitution', { u, value: pow(x, k), integrand });
}

export function exponentsOfVariable(e: Expr, x: SymbolExpr): Expr[] {
  const exponents: Expr[] = [];
  walk(e, (node) => {
    if (!equal(baseOf(node), x)) return true;
    exponents.push(exponentOf(node));
    return false;
  });
  return exponents;
}

/** u = a*x + b, for a polynomial times a high or symbolic power of it, as in x*(x + 1)^20. */
export function linearPower(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  return firstResult(factorsOf(f), (factor) => {
    if (factor.kind !== 'power' || factor.base.kind !== 'sum' || dependsOn(factor.exponent, x))
      return undefined;
    const rest = div(f, factor);
    const degree = isPolynomialIn(rest, x) ? polynomialDegree(rest, [x], context) : undefined;
    const power = asSmallInteger(factor.exponent);
    const isWorthIt = degree !== undefined && (power === undefined || power > degree + 2);
    return isWorthIt ? shifted(problem, factor.base, true) : undefined;
  });
}

/** u = a*x + b, for any such argument or radicand. */
export function shiftOfArgument(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const insides = findAll(f, (e) => e.kind === 'call' || (e.kind === 'power' && !isWholeNumber(e.exponent)))
    .flatMap(children)
    .filter((inside) => dependsOn(inside, x) && (isRationalIn(inside, x) || !dependsOn(inside, x)));
  const [first, ...others] = distinct(insides);
  return first?.kind === 'sum' && others.length === 0 ? shifted(problem, first, false) : undefined;
}

export function shifted(problem: Problem, line: Expr, expands: boolean): Expr | undefined {
  const { f, x, context } = problem;
  const linear = asLinear(line, x);
  if (!linear || isZero(linear.slope) || isZero(linear.intercept)) return undefined;
  const u = newSymbol(problem);
  const changed = substitute(substitute(f, line, u), x, div(sub(u, linear.intercept), linear.slope));
  const tidy = withTidyInsides(div(changed, linear.slope), u, context);
  const integrand = expands ? multipliedOut(tidy, context) : tidy;
  return substituting(problem, 'int.substitution', { u, value: line, integrand });
}

/**
 * The substitutions that take algebra to see. With g = A/B, the quotient of the integrand by g' is reduced
 * modulo A - u*B in one of the kernels of g; if it is a function of g, nothing else is left.
 */
export function hiddenSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const u = newSymbol(problem);
  const inner = candidates(problem).filter((g) => !asLinear(g, x) && g.size < f.size - 1);
  return firstResult(inner, (g) => {
    const quotient = inTermsOf(div(f, derivativeOf(g, x, context)), g, u);
    const share = { fraction: 1, work: 10_000 };
    const integrand = context.budget.attempt(share, () =>
      orUndefined(() => asFunctionOf(quotient, g, u, problem)),
    );
    return integrand && substituting(problem, 'int.substitution', { u, value: g, integrand });
  });
}

function asFunctionOf(e: Expr, g: Expr, u: SymbolExpr, { x, context }: Problem): Expr | undefined {
  const { budget } = context;
  budget.tick(10 * e.size);
  const ring = kernelRing([e, g, u], context);
  const varying = (f: P.Poly) => P.variablesOf(f).filter((v) => dependsOn(ring.kernels[v], x));
  const relation = ring.toFraction(sub(g, u)).num;
  const { num, den } = ring.toFraction(e);
  return firstResult(varying(relation), (variable) => {
    const [top, bottom] = [num, den].map((part) => pseudoDivide(part, relation, variable, budget));
    const reduced = F.divide(
      F.of(top.remainder, top.multiplier, budget),
      F.of(bottom.remainder, bottom.multiplier, budget),
      budget,
    );
    return varying([...reduced.num, ...reduced.den]).length === 0 ? ring.fromFraction(reduced) : undefined;
  });
}
