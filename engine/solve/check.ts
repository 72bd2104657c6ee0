/**
 * The check on every solution, by numbers alone. The candidate is evaluated to many bits, and an expression
 * counts as zero there if it is far smaller than a short step away. That needs no scale, and is not fooled by
 * multiple roots. With parameters, the check is made at several values that meet the assumptions.
 */

import { zeroTest } from '../algebra/zero.ts';
import { type Bindings, createSampler, evaluateAt, orUndefined } from '../evaluate/index.ts';
import {
  type Context,
  dependsOn,
  distinct,
  type Expr,
  Flag,
  findAll,
  freeSymbolsOf,
  freshSymbol,
  isCall,
  looksNegative,
  type SymbolExpr,
  some,
  substitution,
  walk,
} from '../expr/index.ts';
import { cos, forgetting, sin } from '../functions/index.ts';
import * as Z from '../number/bigcomplex.ts';
import type { BigComplex } from '../number/types.ts';

const BITS = 160;
/** The step away is this many bits below the value, and a zero must be as many bits below its neighbour. */
const STEP_BITS = 24;
const SAMPLE_ROUNDS = 24;
/** Once a solution has held at this many samples and failed at none, it is taken to hold everywhere. */
const CONVINCING = 4;

export type Verdict = 'always' | 'sometimes' | 'never';

export interface Problem {
  /** Each must be zero. */
  readonly equations: readonly Expr[];
  /** Inequalities and memberships that a solution must meet, beside the assumptions. */
  readonly conditions: readonly Expr[];
  readonly unknowns: readonly SymbolExpr[];
}

/** The expressions that must not vanish if e is to have a value: denominators, and the like for log and tan. */
export function restrictionsOf(e: Expr, unknowns: readonly SymbolExpr[]): Expr[] {
  const found: Expr[] = [];
  walk(e, (node) => {
    if (node.kind === 'power' && looksNegative(node.exponent) && node.exponent.kind === 'rational')
      found.push(node.base);
    if (isCall(node, 'log')) found.push(node.args[0]);
    if (isCall(node, 'tan')) found.push(cos(node.args[0]));
    if (isCall(node, 'cot')) found.push(sin(node.args[0]));
    return !isCall(node, 'piecewise');
  });
  return found.filter((part) => unknowns.some((x) => dependsOn(part, x)));
}

/** The conditions and assumptions that bear on the unknowns. */
export function constraintsOf({ conditions, unknowns }: Problem, { assumptions }: Context): Expr[] {
  return [
    ...conditions,
    ...assumptions.conditions.filter((condition) => unknowns.some((x) => dependsOn(condition, x))),
  ];
}

/** Calls such as y(0) have no numeric value, so for the check they become parameters. */
function withoutAbstractCalls(
  expressions: readonly Expr[],
  unknowns: readonly SymbolExpr[],
): (e: Expr) => Expr {
  const isAbstract = (node: Expr) =>
    node.kind === 'call' &&
    (node.fn.isAbstract || node.fn.derivativeOf !== undefined || node.fn.binds?.(node.args) === 'open');
  const isOpaque = (node: Expr) =>
    node.kind === 'call' &&
    !unknowns.some((x) => dependsOn(node, x)) &&
    some(node, isAbstract) &&
    !node.fn.numeric;
  const calls = distinct(expressions.flatMap((e) => findAll(e, isOpaque)));
  return substitution(calls.map((node, k) => [node, freshSymbol(`opaque${k}`, ...expressions)]));
}

export function checkSolution(problem: Problem, values: readonly Expr[], context: Context): Verdict {
  const { unknowns } = problem;
  if (values.some((value) => value.flags & Flag.nonFinite)) return 'never';
  const plain = withoutAbstractCalls([...problem.equations, ...values], unknowns);
  const [equations, candidate] = [problem.equations.map(plain), values.map(plain)];
  const restrictions = equations.flatMap((e) => restrictionsOf(e, unknowns));
  const put = substitution(unknowns.map((x, k) => [x, candidate[k]]));
  const constraints = constraintsOf(problem, context).map(put);
  const assumptions = forgetting(context.assumptions, unknowns);
  const parameters = freeSymbolsOf([...equations, ...candidate, ...constraints]).filter(
    (x) => !unknowns.some(({ name }) => name === x.name),
  );
  const holdsAt = (point: Bindings) =>
    holdsAtPoint({ equations, restrictions, constraints, unknowns }, candidate, point, context);
  const outcomes = orUndefined(() => {
    if (parameters.length === 0) return [holdsAt(new Map())];
    const { variables, draw } = createSampler(parameters, { ...context, assumptions });
    const found: boolean[] = [];
    for (let round = 0; round < SAMPLE_ROUNDS; round++) {
      const point = draw(round);
      if (!point) continue;
      found.push(holdsAt(new Map(variables.map(({ name }, k) => [name, Z.fromComplex(point[k])]))));
      if (found.includes(true) && (found.includes(false) || found.length >= CONVINCING)) break;
    }
    return found;
  });
  if (!outcomes?.length)
    return equations.every((e) => zeroTest(put(e), context) === 'zero') ? 'always' : 'never';
  return !outcomes.includes(true) ? 'never' : outcomes.includes(false) ? 'sometimes' : 'always';
}

interface Tests extends Omit<Problem, 'conditions'> {
  readonly restrictions: readonly Expr[];
  /** With the candidate already put in, so that an inequality is judged exactly at its boundary. */
  readonly constraints: readonly Expr[];
}

function holdsAtPoint(
  tests: Tests,
  candidate: readonly Expr[],
  point: Bindings,
  { budget }: Context,
): boolean {
  const values = candidate.map((value) => evaluateAt(value, point, { bits: BITS, budget }));
  if (!values.every((value) => value !== undefined)) return false;
  const bound = (at: readonly BigComplex[]) =>
    new Map([...point, ...tests.unknowns.map(({ name }, k) => [name, at[k]] as const)]);
  const stepped = values.map((z, k) => {
    const size = (Z.isZero(z) ? 0 : Z.magnitude(z)) - STEP_BITS;
    return Z.add(z, Z.shift(Z.fromNumber(Math.sqrt(k + 2)), size), BITS);
  });
  const [here, nearby] = [bound(values), bound(stepped)];
  const valueAt = (e: Expr, at: Bindings) => evaluateAt(e, at, { bits: 8, budget });
  const vanishes = (e: Expr) => {
    const value = valueAt(e, here);
    if (!value || Z.isZero(value)) return value !== undefined;
    const neighbour = valueAt(e, nearby);
    return (
      neighbour !== undefined &&
      !Z.isZero(neighbour) &&
      Z.magnitude(value) < Z.magnitude(neighbour) - STEP_BITS
    );
  };
  const isMet = (condition: Expr) => !Z.isZero(valueAt(condition, point) ?? Z.ZERO);
  return (
    tests.constraints.every(isMet) && !tests.restrictions.some(vanishes) && tests.equations.every(vanishes)
  );
}
