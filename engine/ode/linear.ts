/** Linear equations of any order: a basis of the homogeneous equation, and then a particular solution. */

import { expand, factorList, normal, polynomialCoefficients } from '../algebra/index.ts';
import { expandLogarithms, simplest } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  type Call,
  type Context,
  dependsOn,
  div,
  type Expr,
  ExprMap,
  equal,
  factorsOf,
  integer,
  isCall,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  type SymbolExpr,
  some,
  sqrt,
  sub,
  substitute,
  sum,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import {
  abs,
  assuming,
  cos,
  differentiateTimes,
  domain,
  exp,
  heaviside,
  impulseParts,
  log,
  member,
  refine,
  sin,
  tan,
} from '../functions/index.ts';
import { determinant, solveLinear } from '../matrix/index.ts';
import { binomial } from '../number/integer.ts';
import { linearSystem } from '../solve/index.ts';
import { exponentialBasis, undeterminedCoefficients } from './constant-coefficients.ts';
import {
  derivativesOf,
  type Equation,
  exponentiated,
  gathered,
  quadrature,
  simplified,
  type Work,
} from './equation.ts';
import { secondOrderBasis, withoutConstantFactor } from './second-order.ts';

/** coefficients[0]*y + coefficients[1]*y' + ... = forcing. */
export interface Linear {
  readonly coefficients: readonly Expr[];
  readonly forcing: Expr;
  readonly x: SymbolExpr;
}

export function asLinearEquation({ zero, x, jets }: Equation, context: Context): Linear | undefined {
  const system = linearSystem([zero], jets, context);
  return system && { coefficients: system.rows[0], forcing: system.sides[0], x };
}

/** The general solution, as a particular one plus a constant times each function of a basis. */
export function solveLinearEquation(given: Linear, work: Work): Expr | undefined {
  const { context } = work;
  const leading = given.coefficients[given.coefficients.length - 1];
  const monic = (e: Expr) =>
    e.kind === 'rational' && leading.kind === 'rational' ? div(e, leading) : normal(div(e, leading), context);
  const equation = {
    x: given.x,
    coefficients: given.coefficients.map(monic),
    forcing: div(given.forcing, leading),
  };
  const basis = homogeneousBasis(equation.coefficients, equation.x, work);
  const particular = basis && particularSolution(equation, basis, work);
  return particular && sum([particular, ...basis.map((y) => mul(work.constant(), y))]);
}

/** The coefficients are monic. */
export function homogeneousBasis(
  coefficients: readonly Expr[],
  x: SymbolExpr,
  work: Work,
): Expr[] | undefined {
  const { context } = work;
  const order = coefficients.length - 1;
  if (order === 0) return [];
  if (!coefficients.some((c) => dependsOn(c, x))) return exponentialBasis(coefficients, x, context);
  if (order === 1) return [exponentiated(quadrature(neg(coefficients[0]), x, work), [x], context)];
  const euler = asEuler(coefficients, x, context);
  if (euler) return exponentialBasis(euler.characteristic, log(euler.local), context);
  const known = isZero(coefficients[0])
    ? [ONE]
    : order === 2
      ? secondOrderBasis(coefficients[1], coefficients[0], x, work)
      : undefined;
  if (known?.length === order) return known;
  const first = known?.[0] ?? simpleSolution(coefficients, x, context);
  return first && reducedOrder(coefficients, first, x, work);
}

/** An equation in s^k*y^(k), where s = x - x0, has constant coefficients in log(s). */
function asEuler(coefficients: readonly Expr[], x: SymbolExpr, context: Context) {
  const order = coefficients.length - 1;
  const varying = coefficients.find((c) => dependsOn(c, x)) ?? ONE;
  const local = factorList(varying, context).factors.find(({ factor }) => dependsOn(factor, x))?.factor;
  const slope = local && asLinear(local, x)?.slope;
  if (!local || !slope) return undefined;
  const constants = coefficients.map((c, k) =>
    normal(mul(c, pow(div(local, slope), integer(order - k))), context),
  );
  if (constants.some((c) => dependsOn(c, x))) return undefined;
  const falling = (k: number) => product(Array.from({ length: k }, (_, j) => sub(x, integer(j))));
  const characteristic = polynomialCoefficients(sum(constants.map((c, k) => mul(c, falling(k)))), x, context);
  return characteristic && { local, characteristic };
}

/** A solution among those that a textbook would spot. */
function simpleSolution(coefficients: readonly Expr[], x: SymbolExpr, context: Context): Expr | undefined {
  const powers = [1, 2, 3, -1, -2].map((k) => integer(k));
  const trials = [
    ...powers.map((k) => pow(x, k)),
    ...powers.map((k) => exp(mul(k, x))),
    sin(x),
    cos(x),
    tan(x),
    log(x),
    sqrt(x),
  ];
  const image = (y: Expr) =>
    sum(derivativesOf(y, x, coefficients.length - 1, context).map((e, k) => mul(e, coefficients[k])));
  return trials.find((y) => zeroTest(image(y), context) === 'zero');
}

/** With one solution known, y = known*(integral of v) gives an equation of lower order for v. */
function reducedOrder(
  coefficients: readonly Expr[],
  known: Expr,
  x: SymbolExpr,
  work: Work,
): Expr[] | undefined {
  const { context } = work;
  const slopes = derivativesOf(known, x, coefficients.length - 1, context);
  const lower = coefficients.slice(1).map((_, j) => {
    const terms = coefficients
      .slice(j + 1)
      .map((c, k) => mul(c, integer(binomial(BigInt(j + 1 + k), BigInt(k))), slopes[k]));
    return simplified(div(sum(terms), known), context);
  });
  const others = homogeneousBasis(lower, x, work)?.map((v) =>
    withoutConstantFactor(simplified(mul(known, quadrature(v, x, work)), context), x, context),
  );
  return others && [known, ...others];
}

function particularSolution(equation: Linear, basis: readonly Expr[], work: Work): Expr | undefined {
  const { forcing, x } = equation;
  const isSwitch = (factor: Expr) =>
    (isCall(factor, 'heaviside') || isCall(factor, 'dirac')) && dependsOn(factor, x);
  if (!some(forcing, isSwitch)) return smoothResponse(equation, basis, work);
  const groups = new ExprMap<Expr>();
  for (const term of termsOf(expand(forcing, work.context, { shallow: true }))) {
    const switches = factorsOf(term).filter(isSwitch);
    const key = switches.length === 1 ? switches[0] : ONE;
    groups.set(key, add(groups.get(key) ?? ZERO, div(term, key)));
  }
  const responses = [...groups].map(
    ([key, size]) =>
      (key.kind === 'call'
        ? switchedResponse(key, { ...equation, forcing: size }, basis, work)
        : undefined) ?? smoothResponse({ ...equation, forcing: mul(key, size) }, basis, work),
  );
  return responses.every((response) => response !== undefined) ? sum(responses) : undefined;
}

/** The response to a forcing that a step turns on, or to an impulse: zero on one side, and a solution on the other. */
function switchedResponse(
  switching: Call,
  equation: Linear,
  basis: readonly Expr[],
  work: Work,
): Expr | undefined {
  const { context } = work;
  const { coefficients, forcing, x } = equation;
  const { order: impulseOrder, argument } = impulseParts(switching.args);
  const line = asLinear(argument, x);
  const isSteady = !coefficients.some((c) => dependsOn(c, x));
  const times = asSmallInteger(impulseOrder);
  if (!line || times === undefined || basis.length === 0) return undefined;
  const commutesWithDerivative = isSteady && !dependsOn(forcing, x);
  if (times > 0 && !commutesWithDerivative) return undefined;
  const start = div(neg(line.intercept), line.slope);
  const dataOf = (y: Expr) =>
    derivativesOf(y, x, basis.length - 1, context).map((e) => substitute(e, x, start));
  const local = isSteady ? basis.map((y) => substitute(y, x, sub(x, start))) : basis;
  const withData = (data: readonly Expr[]) => {
    const columns = local.map(dataOf);
    const weights = solveLinear(
      data.map((_, k) => columns.map((column) => column[k])),
      data.map((e) => [e]),
      context,
    )?.particular;
    return weights && sum(local.map((y, k) => mul(weights[k][0], y)));
  };
  if (isCall(switching, 'heaviside')) {
    const steady = smoothResponse(equation, basis, work);
    const transient = steady && withData(dataOf(steady));
    return transient && mul(switching, sub(steady, transient));
  }
  const kick = div(substitute(forcing, x, start), mul(abs(line.slope), pow(line.slope, impulseOrder)));
  const free = withData(basis.map((_, k) => (k === basis.length - 1 ? kick : ZERO)));
  return free && times < basis.length
    ? mul(heaviside(sub(x, start)), differentiateTimes(free, x, times, context))
    : undefined;
}

function smoothResponse(
  { coefficients, forcing, x }: Linear,
  basis: readonly Expr[],
  work: Work,
): Expr | undefined {
  const { context } = work;
  if (isZero(forcing) || basis.length === 0) return forcing;
  const isSteady = !coefficients.some((c) => dependsOn(c, x));
  const inLogarithm =
    isSteady || basis.length < 2 ? undefined : eulerResponse({ coefficients, forcing, x }, work);
  if (inLogarithm) return inLogarithm;
  const { response, rest } = isSteady
    ? undeterminedCoefficients(coefficients, forcing, x, context)
    : { response: ZERO, rest: forcing };
  const varied = isZero(rest) ? rest : variationOfParameters(basis, rest, x, work);
  return varied && add(gathered(response, x, context), varied);
}

/** Undetermined coefficients for an Euler equation, in the variable t = log(x). */
function eulerResponse({ coefficients, forcing, x }: Linear, { context, fresh }: Work): Expr | undefined {
  const euler = asEuler(coefficients, x, context);
  if (!euler || !equal(euler.local, x)) return undefined;
  const t = fresh('t');
  const real = { ...context, assumptions: assuming(context.assumptions, member(t, domain('real'))) };
  const scaled = substitute(mul(forcing, pow(x, integer(coefficients.length - 1))), x, exp(t));
  const inT = expandLogarithms(refine(scaled, real.assumptions), real);
  const { response, rest } = undeterminedCoefficients(euler.characteristic, inT, t, context);
  return isZero(rest) ? substitute(response, t, log(x)) : undefined;
}

/** Lagrange's method: the constants become functions, whose derivatives solve a system with the Wronskian matrix. */
function variationOfParameters(
  basis: readonly Expr[],
  forcing: Expr,
  x: SymbolExpr,
  work: Work,
): Expr | undefined {
  const { context } = work;
  const columns = basis.map((y) => derivativesOf(y, x, basis.length - 1, context));
  const rows = basis.map((_, k) => columns.map((column) => column[k]));
  const wronskian = simplified(determinant(rows, context), context);
  const parts = basis.map((y, k) => {
    const minor =
      basis.length === 1
        ? ONE
        : determinant(
            rows.slice(0, -1).map((row) => row.toSpliced(k, 1)),
            context,
          );
    const sign = (basis.length + k) % 2 ? ONE : MINUS_ONE;
    return mul(y, quadrature(simplified(div(mul(sign, minor, forcing), wronskian), context), x, work));
  });
  const isHomogeneous = (term: Expr) => basis.some((y) => !dependsOn(div(term, y), x));
  const withoutHomogeneous = (e: Expr) =>
    sum(termsOf(gathered(e, x, context)).filter((term) => !isHomogeneous(term)));
  const total = sum(parts);
  return some(total, (node) => isCall(node, 'int'))
    ? total
    : simplest(
        total,
        withoutHomogeneous(total),
        withoutHomogeneous(simplified(total, context)),
        simplified(total, context),
      );
}
