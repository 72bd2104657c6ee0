/**
 * The Taylor polynomial of a solution at an ordinary point. The equation gives the highest derivative in terms
 * of the lower ones, and differentiating it again and again gives all the later ones.
 */
import {
  type Context,
  dependsOn,
  div,
  type Expr,
  Flag,
  freshSymbol,
  integer,
  mul,
  pow,
  sub,
  substitute,
  substitution,
  sum,
  symbol,
} from '../expr/index.ts';
import { differentiateTimes, factorial } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';
import { solveLinearSystem } from '../solve/index.ts';
import { derivativeCall, type OdeProblem, orderIn, usesIn } from './problem.ts';

/** The terms of degree below `count`. What the conditions leave open stays as C1, C2, ... */
export function seriesSolution(
  { equations, conditions, unknowns, x }: OdeProblem,
  point: Expr,
  count: number,
  context: Context,
): Expr {
  if (equations.length !== 1) throw new MathError('A series solution is found for one equation only.');
  const [name] = unknowns;
  const order = orderIn(equations, name);
  const [highest, stand] = [derivativeCall(name, order, x), freshSymbol('highest', ...equations)];
  const [[rate] = []] = solveLinearSystem([substitute(equations[0], highest, stand)], [stand], context) ?? [];
  if (!rate || dependsOn(rate, stand))
    throw new MathError('For a series solution, the equation must be linear in its highest derivative.');
  const constants = Array.from({ length: order }, (_, k) => symbol(`C${k + 1}`));
  const named = substitution(constants.map((constant, k) => [derivativeCall(name, k, point), constant]));
  const residuals = conditions.map(named);
  if (usesIn(residuals).some((use) => use.name === name))
    throw new MathError('For a series solution, the conditions must be given at the expansion point.');
  const fixed = constants.filter((constant) => residuals.some((e) => dependsOn(e, constant)));
  const [values] = fixed.length > 0 ? (solveLinearSystem(residuals, fixed, context) ?? []) : [[]];
  if (!values)
    throw new MathError(
      'For a series solution, the conditions must be linear, and must not contradict each other.',
    );
  const atPoint = (e: Expr) =>
    substitution(fixed.map((constant, k) => [constant, values[k]]))(named(substitute(e, x, point)));
  const derivatives = constants.map(atPoint);
  for (let next = rate; derivatives.length < count; ) {
    const value = atPoint(next);
    if (value.flags & Flag.nonFinite) throw new MathError('The equation is singular at the expansion point.');
    derivatives.push(value);
    next = substitute(differentiateTimes(next, x, 1, context), highest, rate);
    context.budget.tick(next.size);
  }
  return sum(
    derivatives
      .slice(0, count)
      .map((value, k) => mul(div(value, factorial(integer(k))), pow(sub(x, point), integer(k)))),
  );
}
