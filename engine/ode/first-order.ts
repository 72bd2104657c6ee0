/** Nonlinear equations of the first order. A first integral is solved for y where that is possible. */

import { expand, normal, polynomialCoefficients } from '../algebra/index.ts';
import { complexity, simplest } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { orUndefined } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  Flag,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isOne,
  mul,
  neg,
  ONE,
  type SymbolExpr,
  some,
  splitFactors,
  splitTerms,
  sub,
  substitute,
  substituteAll,
  termsOf,
  transform,
  walk,
  ZERO,
} from '../expr/index.ts';
import { differentiate, eq, exp, log } from '../functions/index.ts';
import { lcm } from '../number/integer.ts';
import { checkSolution, solveFor } from '../solve/index.ts';
import {
  type Equation,
  exponentiated,
  type InitialData,
  type Solution,
  simplified,
  type Work,
} from './equation.ts';
import { bySubstitution, FIRST_INTEGRALS, type FirstIntegral, type Slope } from './first-integrals.ts';
import { homogeneousBasis, solveLinearEquation } from './linear.ts';

export function solveFirstOrder(
  equation: Equation,
  initial: InitialData | undefined,
  work: Work,
): Solution[] | undefined {
  const {
    zero,
    x,
    jets: [y, p],
  } = equation;
  const clairaut = asLinear(zero, p) ? undefined : solveClairaut(equation, work);
  const slopes = clairaut ? undefined : solveFor(zero, p, work.context);
  const branches = slopes?.map((f) => solveExplicit({ f, x, y }, initial, work));
  return clairaut ?? (branches?.every((branch) => branch !== undefined) ? branches.flat() : undefined);
}

/** y = x*p + g(p) has the lines p = C, and their envelope. */
function solveClairaut({ zero, x, jets: [y, p] }: Equation, work: Work): Solution[] | undefined {
  const { context } = work;
  const intercepts = solveFor(zero, y, context)?.map((value) => expand(sub(value, mul(x, p)), context));
  if (!intercepts?.length || intercepts.some((g) => dependsOn(g, x))) return undefined;
  const constant = work.constant();
  return intercepts.flatMap((g) => {
    const contacts = solveFor(add(x, differentiate(g, p, context)), p, context) ?? [];
    return [constant, ...contacts].map((slope) => ({
      value: simplified(substitute(add(mul(x, p), g), p, slope), context),
    }));
  });
}

function solveExplicit(slope: Slope, initial: InitialData | undefined, work: Work): Solution[] | undefined {
  const { f, x, y } = slope;
  const { context } = work;
  const line = asLinear(f, y);
  const linear =
    line && solveLinearEquation({ coefficients: [neg(line.slope), ONE], forcing: line.intercept, x }, work);
  if (linear) return [{ value: linear }];
  const through = (method: typeof bySubstitution) => () => {
    const found = method(slope, work);
    return found && isConserved(found.conserved, slope, context)
      ? fromFirstIntegral(found, slope, initial, work)
      : undefined;
  };
  let implicit: Solution[] | undefined;
  for (const method of [
    ...FIRST_INTEGRALS.map(through),
    () => solveRiccati(slope, work),
    through(bySubstitution),
  ]) {
    const solutions = context.budget.attempt({ fraction: implicit ? 0.1 : 0.5 }, () => orUndefined(method));
    if (solutions && !solutions.some(({ isImplicit }) => isImplicit)) return solutions;
    implicit ??= solutions;
  }
  return implicit;
}

/** The check on a first integral: its level curves have the slope f, at least where x and y are positive. */
function isConserved(conserved: Expr, { f, x, y }: Slope, context: Context): boolean {
  const p = freshSymbol('p', conserved, f);
  const rate = add(differentiate(conserved, x, context), mul(differentiate(conserved, y, context), p));
  return (
    dependsOn(rate, p) &&
    checkSolution({ equations: [rate], conditions: [], unknowns: [p] }, [f], context) !== 'never'
  );
}

/** If y occurs in logarithms alone, the exponential of a multiple of the integral is simpler, and may be zero. */
function withoutLogarithms(conserved: Expr, { x, y }: Slope, context: Context): Expr {
  const written = transform(conserved, (node) =>
    isCall(node, 'atanh') && dependsOn(node, y)
      ? mul(HALF, sub(log(add(ONE, node.args[0])), log(sub(ONE, node.args[0]))))
      : undefined,
  );
  const terms = termsOf(expand(written, context, { shallow: true }))
    .map((term) => splitFactors(term, y))
    .filter(({ dependent }) => !isOne(dependent));
  if (!terms.every(({ constant, dependent }) => isCall(dependent, 'log') && !dependsOn(constant, x)))
    return conserved;
  const ratios = terms.map(({ constant }) => div(constant, terms[0].constant));
  const whole = ratios.reduce((n, ratio) => (ratio.kind === 'rational' ? lcm(n, ratio.den) : n), 1n);
  return exponentiated(mul(integer(whole), div(written, terms[0].constant)), [x, y], context);
}

/** The value of a first integral at the initial point, if it is finite. */
function initialLevel(conserved: Expr, { x, y }: Slope, { at, values }: InitialData): Expr | undefined {
  const level = orUndefined(() =>
    substituteAll(conserved, [
      [x, at],
      [y, values[0]],
    ]),
  );
  return level && !(level.flags & Flag.nonFinite) ? level : undefined;
}

function fromFirstIntegral(
  { conserved: given, divisor }: FirstIntegral,
  slope: Slope,
  initial: InitialData | undefined,
  work: Work,
): Solution[] {
  const { x, y } = slope;
  const { context } = work;
  const conserved = withoutLogarithms(given, slope, context);
  const rootsOf = (e: Expr) =>
    dependsOn(e, y) ? context.budget.attempt({ fraction: 0.5 }, () => solveFor(e, y, context)) : [];
  const isUsable = (roots: readonly Expr[] | undefined): roots is Expr[] =>
    !!roots?.length && !roots.some((e) => some(e, (node) => isCall(node, 'root')));
  const isWanted = (value: Expr) => !(value.flags & Flag.imaginary & ~slope.f.flags);
  const singular = (rootsOf(divisor) ?? []).filter(isWanted).map((value) => ({ value }));
  const level = initial && initialLevel(conserved, slope, initial);
  if (initial && level) {
    const roots = rootsOf(sub(conserved, level));
    const passes = (value: Expr) =>
      zeroTest(sub(substitute(value, x, initial.at), initial.values[0]), context) === 'zero';
    if (isUsable(roots) && roots.some(passes)) return [...roots.map((value) => ({ value })), ...singular];
  }
  const constant = work.constant();
  const roots = rootsOf(sub(conserved, constant));
  if (!isUsable(roots)) return [{ value: eq(conserved, level ?? constant), isImplicit: true }, ...singular];
  const general = roots.map((value) => absorbed(value, constant, x, context));
  const isIncluded = ({ value }: Solution) =>
    general.some(
      (e) => orUndefined(() => zeroTest(sub(substitute(e, constant, ZERO), value), context)) === 'zero',
    );
  return [...general.map((value) => ({ value })), ...singular.filter((solution) => !isIncluded(solution))];
}

/** An arbitrary constant absorbs a factor or a function that always comes with it: 2*exp(3*C) is just C. */
function absorbed(e: Expr, constant: SymbolExpr, x: SymbolExpr, context: Context): Expr {
  const isSteady = (node: Expr) => dependsOn(node, constant) && !dependsOn(node, x);
  const split = transform(e, (node) => {
    if (!isCall(node, 'exp') || !dependsOn(node, x)) return undefined;
    const { constant: steady, dependent } = splitTerms(expand(node.args[0], context), x);
    return dependsOn(steady, constant) ? mul(exp(steady), exp(dependent)) : undefined;
  });
  const carriers: Expr[] = [];
  walk(split, (node) => {
    if (isSteady(node)) carriers.push(node);
    else if (node.kind === 'product' && isSteady(splitFactors(node, x).constant))
      carriers.push(splitFactors(node, x).constant);
    return !isSteady(node) && dependsOn(node, constant);
  });
  const forms = distinct(carriers).map((carrier) => {
    const stand = freshSymbol('c', split);
    const inverse = solveFor(sub(carrier, stand), constant, context)?.[0];
    return inverse && substitute(substitute(split, constant, inverse), stand, constant);
  });
  return simplest(e, ...forms);
}

/** y' = a*y^2 + b*y + c becomes linear of the second order in u, where y = -u'/(a*u). */
function solveRiccati({ f, x, y }: Slope, work: Work): Solution[] | undefined {
  const { context } = work;
  const [c, b, a, ...higher] = polynomialCoefficients(f, y, context) ?? [];
  if (!a || higher.length > 0) return undefined;
  const damping = neg(add(b, div(differentiate(a, x, context), a)));
  const basis = homogeneousBasis([normal(mul(a, c), context), normal(damping, context), ONE], x, work);
  if (!basis) return undefined;
  const [first, second] = basis.toSorted((u, v) => complexity(u) - complexity(v));
  const from = (u: Expr) => ({
    value: simplified(div(neg(differentiate(u, x, context)), mul(a, u)), context),
  });
  return [from(add(mul(work.constant(), first), second)), from(first)];
}
