/** A problem as the reader states it, in calls of the unknown functions and their derivatives. */

import {
  abstractFunction,
  add,
  type Call,
  type Context,
  call,
  distinct,
  type Expr,
  equal,
  findAll,
  freshSymbol,
  type SymbolExpr,
  sub,
  substitute,
  substituteAll,
  substitution,
  ZERO,
} from '../expr/index.ts';
import { partialDerivative } from '../functions/index.ts';
import { derivativesOf, type Equation, type InitialData, type Work } from './equation.ts';

export interface OdeProblem {
  /** Each must be zero for all x. */
  readonly equations: readonly Expr[];
  /** Each must be zero. They hold values at points, such as y(0) and D(y)(1). */
  readonly conditions: readonly Expr[];
  /** The names of the unknown functions. */
  readonly unknowns: readonly string[];
  readonly x: SymbolExpr;
}

/** A call of an abstract function of one argument, or of a derivative of one. */
export interface Use {
  readonly call: Expr;
  readonly name: string;
  readonly order: number;
  readonly at: Expr;
}

export function usesIn(expressions: readonly Expr[]): Use[] {
  const isUse = (node: Expr): node is Call =>
    node.kind === 'call' &&
    node.args.length === 1 &&
    (node.fn.derivativeOf?.fn ?? node.fn).isAbstract === true;
  return distinct(expressions.flatMap((e) => findAll(e, isUse))).map((use) => ({
    call: use,
    name: (use.fn.derivativeOf?.fn ?? use.fn).name,
    order: use.fn.derivativeOf?.orders[0] ?? 0,
    at: use.args[0],
  }));
}

/** The derivative of this order of the named function, at a point. */
export function derivativeCall(name: string, order: number, at: Expr): Expr {
  let fn = abstractFunction(name);
  for (let k = 0; k < order; k++) fn = partialDerivative(fn, 0, 1);
  return call(fn, [at]);
}

/** The highest derivative of the function in the expressions, or -1 if it is not there. */
export function orderIn(expressions: readonly Expr[], name: string): number {
  return usesIn(expressions).reduce(
    (most, use) => (use.name === name ? Math.max(most, use.order) : most),
    -1,
  );
}

/** Puts a formula in x for a function, and its derivatives for the function's. */
export function withFunction(e: Expr, name: string, value: Expr, x: SymbolExpr, context: Context): Expr {
  const uses = usesIn([e]).filter((use) => use.name === name);
  const slopes = derivativesOf(value, x, orderIn([e], name), context);
  return substituteAll(
    e,
    uses.map((use) => [use.call, substitute(slopes[use.order], x, use.at)]),
  );
}

/** One equation in one function, with plain symbols for its derivatives. */
export function inJets(zero: Expr, name: string, x: SymbolExpr, { fresh }: Pick<Work, 'fresh'>): Equation {
  const jets = Array.from({ length: orderIn([zero], name) + 1 }, (_, k) =>
    fresh(k === 0 ? name : `D${k}${name}`),
  );
  return {
    x,
    jets,
    zero: substituteAll(
      zero,
      jets.map((jet, k) => [derivativeCall(name, k, x), jet]),
    ),
  };
}

/** The conditions as initial data, if they simply give the function and its lower derivatives at one point. */
export function initialDataOf(
  conditions: readonly Expr[],
  name: string,
  order: number,
): InitialData | undefined {
  const at = usesIn(conditions).find((use) => use.name === name)?.at;
  const values = Array.from({ length: order }, (_, k) => {
    const wanted = at && derivativeCall(name, k, at);
    const given = wanted && conditions.flatMap((e) => [sub(wanted, e), add(wanted, e)]);
    return given?.find(
      (value) => orderIn([value], name) < 0 && usesIn([value]).length === 0 && !equal(value, wanted ?? ZERO),
    );
  });
  return at && values.every((value) => value !== undefined) ? { at, values } : undefined;
}

/** The equations with a plain symbol, its jet, for each use of an unknown. */
export function withJets({ equations, unknowns }: OdeProblem): {
  uses: Use[];
  jets: SymbolExpr[];
  equations: Expr[];
} {
  const uses = usesIn(equations).filter(({ name }) => unknowns.includes(name));
  const jets = uses.map((_, k) => freshSymbol(`jet${k}_`, ...equations));
  return { uses, jets, equations: equations.map(substitution(uses.map((use, k) => [use.call, jets[k]]))) };
}
