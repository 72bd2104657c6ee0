/** One equation of any order. A nonlinear one of higher order is reduced if it lacks y or x. */

import { factor, factorList } from '../algebra/index.ts';
import {
  add,
  dependsOn,
  type Expr,
  freeSymbols,
  mul,
  released,
  splitFactors,
  square,
  sub,
  substitute,
  substituteAll,
} from '../expr/index.ts';
import { solveFor } from '../solve/index.ts';
import { fitConstants } from './conditions.ts';
import {
  derivativesOf,
  type Equation,
  exponentiated,
  type InitialData,
  quadrature,
  type Solution,
  simplified,
  type Work,
} from './equation.ts';
import { solveFirstOrder } from './first-order.ts';
import { asLinearEquation, solveLinearEquation } from './linear.ts';

/** Candidates for all the solutions. Initial data lets a nonlinear method fix its constants as it goes. */
export function solveScalar(
  given: Equation,
  initial: InitialData | undefined,
  work: Work,
): Solution[] | undefined {
  const { context } = work;
  const equation = {
    ...given,
    jets: given.jets.slice(0, given.jets.findLastIndex((jet) => dependsOn(given.zero, jet)) + 1),
  };
  const { zero, jets } = equation;
  if (jets.length === 0) return undefined;
  const linear = asLinearEquation(equation, context);
  if (linear) {
    const value = solveLinearEquation(linear, work);
    return value && [{ value }];
  }
  if (jets.length === 1) return solveFor(zero, jets[0], context)?.map((value) => ({ value }));
  const factors = factorList(zero, context).factors.filter(
    ({ factor, multiplicity }) => multiplicity > 0 && jets.some((jet) => dependsOn(factor, jet)),
  );
  if (factors.length > 1 || factors[0].multiplicity > 1)
    return allSolutions(factors, ({ factor }) => solveScalar({ ...equation, zero: factor }, initial, work));
  const cleared = asLinearEquation({ ...equation, zero: factors[0].factor }, context);
  if (cleared) return solveScalar({ ...equation, zero: factors[0].factor }, initial, work);
  if (jets.length === 2) return solveFirstOrder(equation, initial, work);
  return (
    withoutUnknown(equation, initial, work) ??
    autonomous(equation, initial, work) ??
    scaleInvariant(equation, work)
  );
}

export function allSolutions<Case, Found>(
  cases: readonly Case[] | undefined,
  solve: (each: Case) => Found[] | undefined,
): Found[] | undefined {
  const found = cases?.map(solve);
  return found?.every((solutions) => solutions !== undefined) ? found.flat() : undefined;
}

/** The explicit solutions of a first stage, with its constant fixed where the data allow. */
function stage(equation: Equation, initial: InitialData | undefined, work: Work): Expr[] | undefined {
  const solutions = solveScalar(equation, initial, work);
  if (!solutions || solutions.some(({ isImplicit }) => isImplicit)) return undefined;
  const values = solutions.map(({ value }) => value);
  if (!initial) return values;
  const own = new Set(
    freeSymbols(equation.zero, initial.at, ...initial.values, equation.x).map(({ name }) => name),
  );
  return values.flatMap((value) => {
    const constants = freeSymbols(value).filter(({ name }) => !own.has(name));
    const data = derivativesOf(value, equation.x, initial.values.length - 1, work.context);
    const equations = data.map((e, k) => sub(substitute(e, equation.x, initial.at), initial.values[k]));
    return fitConstants([value], equations, constants, work.context)?.flat() ?? [value];
  });
}

/** With y missing, y' solves an equation of lower order. */
function withoutUnknown(
  { zero, x, jets }: Equation,
  initial: InitialData | undefined,
  work: Work,
): Solution[] | undefined {
  if (dependsOn(zero, jets[0])) return undefined;
  const slopes = stage(
    { zero, x, jets: jets.slice(1) },
    initial && { at: initial.at, values: initial.values.slice(1) },
    work,
  );
  return slopes?.map((slope) => ({ value: add(quadrature(slope, x, work), work.constant()) }));
}

/** With x missing from a second-order equation, p = y' is a function of y, and y'' = p*dp/dy. */
function autonomous(
  { zero, x, jets }: Equation,
  initial: InitialData | undefined,
  work: Work,
): Solution[] | undefined {
  if (dependsOn(zero, x) || jets.length !== 3) return undefined;
  const [y, p, q] = jets;
  const inY = { zero: substitute(zero, q, mul(p, q)), x: y, jets: [p, q] };
  const slopes = stage(inY, initial && { at: initial.values[0], values: [initial.values[1]] }, {
    ...work,
    origin: undefined,
  });
  const start = initial && { at: initial.at, values: [initial.values[0]] };
  return allSolutions(slopes, (slope) =>
    solveScalar({ zero: sub(p, simplified(slope, work.context, true)), x, jets: [y, p] }, start, work),
  );
}

/** If multiples of a solution are solutions, the logarithmic derivative u = y'/y solves an equation of lower order. */
function scaleInvariant({ zero, x, jets }: Equation, work: Work): Solution[] | undefined {
  const { context } = work;
  if (jets.length !== 3) return undefined;
  const [y, u, slope] = jets;
  const changed = substituteAll(zero, [
    [u, mul(y, u)],
    [slope, mul(y, add(slope, square(u)))],
  ]);
  const reduced = splitFactors(released(factor(changed, context)), y).constant;
  const rates = dependsOn(reduced, slope)
    ? stage({ zero: reduced, x, jets: [u, slope] }, undefined, work)
    : undefined;
  return rates?.map((rate) => ({
    value: mul(work.constant(), exponentiated(quadrature(rate, x, work), [x], context)),
  }));
}
