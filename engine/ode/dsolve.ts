/** Solving differential equations: find general solutions, substitute them back, and apply the conditions. */

import { floatDigits } from '../algebra/index.ts';
import { withoutFloats } from '../algebra/roots/index.ts';
import { simplest } from '../algebra/simplify/index.ts';
import { agreeNumerically, vpa } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  Flag,
  findAll,
  freshSymbol,
  isCall,
  mul,
  NAN,
  neg,
  quietly,
  type SymbolExpr,
  some,
  substitute,
  substitution,
  symbol,
} from '../expr/index.ts';
import { assuming, differentiateTimes, domain, member, refine } from '../functions/index.ts';
import { checkSolution, linearSystem } from '../solve/index.ts';
import { fitConstants, valueAt } from './conditions.ts';
import { gathered, simplified, type Work } from './equation.ts';
import { initialDataOf, inJets, type OdeProblem, usesIn, withJets } from './problem.ts';
import { solveScalar } from './scalar.ts';
import { solveSystem } from './system.ts';

export interface OdeSolutions {
  /** One formula for each unknown. None at all means that no solution meets the conditions. */
  readonly explicit: readonly (readonly Expr[])[];
  /** Equations between x and a symbol named after the one unknown. */
  readonly implicit: readonly Expr[];
}

/** Undefined if no solution was found. The constants are named C1, C2, ... in each solution. */
export function solveOde(problem: OdeProblem, given: Context): OdeSolutions | undefined {
  const context = quietly(given);
  const { equations, conditions, unknowns, x } = problem;
  const digits = floatDigits([...equations, ...conditions]);
  if (digits > 0) {
    const exact = solveOde(
      { ...problem, equations: equations.map(withoutFloats), conditions: conditions.map(withoutFloats) },
      context,
    );
    return (
      exact && {
        ...exact,
        explicit: exact.explicit.map((values) => values.map((e) => vpa(e, digits, context))),
      }
    );
  }
  if (usesIn(equations).some(({ name, at }) => unknowns.includes(name) && !equal(at, x))) return undefined;
  const taken = [...equations, ...conditions, ...context.assumptions.conditions, x];
  const made: SymbolExpr[] = [];
  const constants: SymbolExpr[] = [];
  const fresh = (name: string) => made[made.push(freshSymbol(name, ...taken, ...made)) - 1];
  const constant = () => constants[constants.push(fresh(`constant${constants.length}`)) - 1];
  const origin = usesIn(conditions).find(({ at }) => !(at.flags & Flag.nonFinite))?.at;
  const general = context.budget.attempt({ fraction: 0.8 }, () =>
    generalSolutions(problem, { context, fresh, constant, origin }),
  );
  if (!general) return undefined;

  const valid = verified(problem, general.explicit, constants, context);
  const fitted = valid.map((values) =>
    conditions.length > 0 ? withConditions(problem, values, constants, context) : [values],
  );
  const explicit = fitted
    .flatMap((ways) => ways ?? [])
    .map((values) => values.map((e) => tidied(e, problem, context)));
  const implicit = general.implicit.filter(
    (e) => conditions.length === 0 || !constants.some((c) => dependsOn(e, c)),
  );
  const isUndecided =
    valid.length === 0 ||
    !isLinear(problem, context) ||
    fitted.includes(undefined) ||
    implicit.length < general.implicit.length;
  if (explicit.length + implicit.length === 0 && isUndecided) return undefined;
  const named = (values: readonly Expr[]) => withNamedConstants(values, constants, taken);
  const isSame = (a: readonly Expr[], b: readonly Expr[]) =>
    a.every((e, k) => agreeNumerically(e, b[k], context) === 'agree' || equal(e, b[k]));
  const distinctOnes = explicit
    .map(named)
    .filter((values, k, all) => !all.slice(0, k).some((other) => isSame(other, values)));
  return { explicit: distinctOnes, implicit: distinct(implicit.flatMap((e) => named([e]))) };
}

/** Calls the constants that occur C1, C2, ..., passing over names that are taken. */
function withNamedConstants(
  values: readonly Expr[],
  constants: readonly SymbolExpr[],
  taken: readonly Expr[],
): Expr[] {
  const used = constants.filter((c) => values.some((e) => dependsOn(e, c)));
  const names: SymbolExpr[] = [];
  for (let k = 1; names.length < used.length; k++) {
    const name = symbol(`C${k}`);
    if (!taken.some((e) => dependsOn(e, name))) names.push(name);
  }
  return values.map(substitution(used.map((c, k) => [c, names[k]])));
}

/** Only then is the general solution known to hold every solution. */
function isLinear(problem: OdeProblem, context: Context): boolean {
  const { equations, jets } = withJets(problem);
  return linearSystem(equations, jets, context) !== undefined;
}

function generalSolutions(problem: OdeProblem, work: Work): OdeSolutions | undefined {
  const { equations, conditions, unknowns, x } = problem;
  if (unknowns.length > 1 || equations.length > 1) {
    const found = solveSystem(problem, work);
    return (
      found && {
        explicit: found.map((functions) => unknowns.map((name) => functions.get(name) ?? NAN)),
        implicit: [],
      }
    );
  }
  const equation = inJets(equations[0], unknowns[0], x, work);
  const found = solveScalar(equation, initialDataOf(conditions, unknowns[0], equation.jets.length - 1), work);
  return (
    found && {
      explicit: found.filter(({ isImplicit }) => !isImplicit).map(({ value }) => [value]),
      implicit: found.filter(({ isImplicit }) => isImplicit).map(({ value }) => value),
    }
  );
}

/**
 * The candidates that satisfy the equations. One that holds on only a part of the line, as a root may, is
 * kept; but a step's response must hold on both sides, since it is zero on one.
 */
function verified(
  given: OdeProblem,
  candidates: readonly (readonly Expr[])[],
  constants: readonly SymbolExpr[],
  context: Context,
) {
  const { uses, jets, equations } = withJets(given);
  const { unknowns, x } = given;
  const problem = { equations, conditions: [], unknowns: jets };
  const onLine = {
    ...context,
    assumptions: assuming(context.assumptions, ...[x, ...constants].map((s) => member(s, domain('real')))),
  };
  return candidates.filter((values) => {
    const slopes = uses.map(({ name, order }) =>
      differentiateTimes(values[unknowns.indexOf(name)], x, order, context),
    );
    // An integral is a constant as far as one point is concerned.
    const integrals = distinct(slopes.flatMap((e) => findAll(e, (node) => isCall(node, 'int'))));
    const plain = slopes.map(
      substitution(integrals.map((e, k) => [e, freshSymbol(`integral${k}`, ...slopes)])),
    );
    const verdict = checkSolution(problem, plain, onLine);
    return (
      verdict === 'always' ||
      (verdict === 'sometimes' && !values.some((e) => some(e, (node) => isCall(node, 'heaviside'))))
    );
  });
}

function withConditions(
  { conditions, unknowns, x }: OdeProblem,
  values: readonly Expr[],
  all: readonly SymbolExpr[],
  context: Context,
): Expr[][] | undefined {
  const constants = all.filter((c) => values.some((e) => dependsOn(e, c)));
  const mustVanish: Expr[] = [];
  const put = substitution(
    usesIn(conditions)
      .filter(({ name }) => unknowns.includes(name))
      .map(({ call, name, order, at }) => [
        call,
        valueAt(values[unknowns.indexOf(name)], order, at, x, constants, mustVanish, context),
      ]),
  );
  return fitConstants(values, [...conditions.map(put), ...mustVanish], constants, context);
}

/** The solution of a linear equation reads best as a sum of its modes. */
function tidied(given: Expr, { x }: OdeProblem, context: Context): Expr {
  const e = sifted(given, x, context);
  if (some(e, (node) => isCall(node, 'int') || isCall(node, 'root'))) return e;
  const asModes = context.budget.attempt({ fraction: 0.3 }, () => gathered(e, x, context));
  const isSumOfModes = !some(
    e,
    (node) => node.kind === 'power' && node.base.kind === 'sum' && dependsOn(node.base, x),
  );
  return refine(simplest(e, asModes, isSumOfModes ? undefined : simplified(e, context)), context.assumptions);
}

/** An impulse's coefficient matters only at its spike. Differentiating a step's response leaves one that is zero there. */
function sifted(e: Expr, x: SymbolExpr, context: Context): Expr {
  return findAll(e, (node) => isCall(node, 'dirac') && node.args.length === 1).reduce((rest, impulse) => {
    const stand = freshSymbol('impulse', rest);
    const parts = asLinear(substitute(rest, impulse, stand), stand);
    const line = asLinear(children(impulse)[0], x);
    if (!parts || !line) return rest;
    const size = simplified(substitute(parts.slope, x, div(neg(line.intercept), line.slope)), context);
    return add(parts.intercept, mul(size, impulse));
  }, e);
}
