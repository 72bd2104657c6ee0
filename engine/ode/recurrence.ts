/**
 * Linear recurrences. With constant coefficients the solutions are powers of the characteristic roots, and a right
 * side of polynomials times powers is met by undetermined coefficients. One of the first order may have any
 * coefficients, and is solved by a product and a sum (Graham, Knuth and Patashnik, Concrete Mathematics, 2.2 and 7.3).
 */

import { expand, polynomialCoefficients } from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import { simplify, toExponentials, toRealForm } from '../algebra/simplify/index.ts';
import { fromCoefficients } from '../algebra/terms.ts';
import { definiteProduct, definiteSum } from '../calculus/sum/index.ts';
import { agreeNumerically } from '../evaluate/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freshSymbol,
  integer,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  quietly,
  type Replacement,
  reciprocal,
  type SymbolExpr,
  sub,
  substitute,
  substituteAll,
  substitution,
  sum,
  symbol,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { assuming, domain, le, member } from '../functions/index.ts';
import { solveLinear, tabulate } from '../matrix/index.ts';
import { checkLimit } from '../number/limits.ts';
import { linearSystem } from '../solve/index.ts';
import { usesIn } from './problem.ts';

export interface RecurrenceProblem {
  /** It must be zero for every n. */
  readonly equation: Expr;
  /** Each must be zero. They hold values such as y(0). */
  readonly conditions: readonly Expr[];
  readonly unknown: string;
  readonly n: SymbolExpr;
}

/** weights[0]*y(n) + weights[1]*y(n + 1) + ... = right. */
interface Linear {
  readonly weights: readonly Expr[];
  readonly right: Expr;
  readonly n: SymbolExpr;
}

interface General {
  readonly basis: readonly Expr[];
  readonly particular: Expr;
}

/** The solution, with constants C1, C2, ... for what the conditions leave open. Null if they cannot be met. */
export function solveRecurrence(problem: RecurrenceProblem, given: Context): Expr | null | undefined {
  const { n, conditions, unknown } = problem;
  const context = {
    ...quietly(given),
    assumptions: assuming(given.assumptions, member(n, domain('integer'))),
  };
  const linear = asLinearRecurrence(problem, context);
  if (!linear) return undefined;
  const starts = usesIn(conditions).flatMap(({ name, at }) =>
    name === unknown ? (asSmallInteger(at) ?? []) : [],
  );
  const isConstant = linear.weights.every((weight) => !dependsOn(weight, n));
  const general =
    (isConstant ? byRoots(linear, context) : undefined) ??
    byProducts(linear, starts.length > 0 ? Math.min(...starts) : undefined, context);
  if (!general) return undefined;
  const constants = general.basis.map((_, k) => freshSymbol(`C${k + 1}`, problem.equation, ...conditions));
  const family = add(general.particular, sum(general.basis.map((e, k) => mul(constants[k], e))));
  const solution = fitted(family, constants, problem, context);
  return solution && (satisfies(solution, linear, context) ? solution : undefined);
}

function asLinearRecurrence(
  { equation, unknown, n }: RecurrenceProblem,
  context: Context,
): Linear | undefined {
  const uses = usesIn([equation]).filter(({ name }) => name === unknown);
  const shifts = uses.flatMap(({ at, order }) => (order === 0 ? (asSmallInteger(sub(at, n)) ?? []) : []));
  if (uses.length === 0 || shifts.length < uses.length) return undefined;
  const lowest = Math.min(...shifts);
  checkLimit('terms', Math.max(...shifts) - lowest);
  const jets = Array.from({ length: Math.max(...shifts) - lowest + 1 }, (_, k) => symbol(`#shift${k}`));
  const inJets = substituteAll(
    equation,
    uses.map(({ call }, k) => [call, jets[shifts[k] - lowest]]),
  );
  const system = linearSystem([substitute(inJets, n, sub(n, integer(lowest)))], jets, context);
  return system && { weights: system.rows[0], right: system.sides[0], n };
}

function shifted(e: Expr, n: SymbolExpr, by: number): Expr {
  return substitute(e, n, add(n, integer(by)));
}

function byRoots(linear: Linear, context: Context): General | undefined {
  const { weights, right, n } = linear;
  const z = freshSymbol('z', ...weights);
  const roots =
    weights.length === 1 ? [] : polynomialRoots(fromCoefficients(weights, z), z, context, { maxDegree: 2 });
  const parts = termsOf(expand(toExponentials(right), context)).map((term) =>
    isZero(term) ? ZERO : responseTo(term, linear, context),
  );
  if (!roots || !parts.every((part) => part !== undefined)) return undefined;
  const basis = roots.flatMap(({ value, multiplicity }) =>
    Array.from({ length: multiplicity }, (_, k) => mul(pow(n, integer(k)), pow(value, n))),
  );
  const isMadeComplex = sum(parts).flags & ~right.flags & Flag.imaginary;
  return {
    basis,
    particular: isMadeComplex ? simplify(toRealForm(sum(parts), context), context) : sum(parts),
  };
}

/** A solution for a right side of n^degree times something geometric. */
function responseTo(term: Expr, { weights, n }: Linear, context: Context): Expr | undefined {
  const power = factorsOf(term).find((factor) => equal(baseOf(factor), n));
  const degree = power ? (asSmallInteger(exponentOf(power)) ?? -1) : 0;
  const geometric = div(term, power ?? ONE);
  const ratio = simplify(div(shifted(geometric, n, 1), geometric), context);
  if (degree < 0 || dependsOn(ratio, n)) return undefined;
  const size = degree + weights.length;
  const images = Array.from({ length: size }, (_, k) =>
    polynomialCoefficients(
      expand(
        sum(
          weights.map((weight, j) =>
            mul(weight, pow(ratio, integer(j)), pow(add(n, integer(j)), integer(k))),
          ),
        ),
        context,
      ),
      n,
      context,
    ),
  );
  const rows = tabulate(size, size, (i, k) => images[k]?.[i] ?? ZERO);
  const found = solveLinear(
    rows,
    tabulate(size, 1, (i) => (i === degree ? ONE : ZERO)),
    context,
  );
  return found && expand(mul(geometric, fromCoefficients(found.particular.flat(), n)), context);
}

/** Without a start, the first n from which the recurrence neither vanishes nor has a pole is taken. */
function byProducts(
  { weights, right, n }: Linear,
  start: number | undefined,
  context: Context,
): General | undefined {
  if (weights.length !== 2) return undefined;
  const k = freshSymbol('k', ...weights, right, n);
  const ratio = neg(div(weights[0], weights[1]));
  const isRegular = (at: number) =>
    [ratio, reciprocal(ratio), right].every((e) => !(substitute(e, n, integer(at)).flags & Flag.nonFinite));
  const from = integer(start ?? 1 + [0, 1, 2, 3, 4, 5].findLastIndex((at) => !isRegular(at)));
  const onward = { ...context, assumptions: assuming(context.assumptions, le(from, n)) };
  const growth = definiteProduct({ term: substitute(ratio, n, k), k, from, to: sub(n, ONE) }, onward);
  const term = simplify(substitute(div(right, mul(weights[1], shifted(growth, n, 1))), n, k), context);
  return {
    basis: [growth],
    particular: mul(growth, definiteSum({ term, k, from, to: sub(n, ONE) }, onward)),
  };
}

function fitted(
  family: Expr,
  constants: readonly SymbolExpr[],
  { conditions, unknown, n }: RecurrenceProblem,
  context: Context,
): Expr | null | undefined {
  if (conditions.length === 0) return family;
  const values = usesIn(conditions).flatMap(({ call, name, at }) =>
    name === unknown ? [[call, substitute(family, n, at)] as const] : [],
  );
  const equations = conditions.map(substitution(values));
  const system = equations.some((e) => e.flags & Flag.nonFinite)
    ? undefined
    : linearSystem(equations, constants, context);
  if (!system) return undefined;
  const found = solveLinear(
    system.rows,
    system.sides.map((side) => [side]),
    context,
  );
  if (!found) return null;
  const settled = constants.map((c, k): Replacement => {
    const open = found.free.map((index, j) => mul(constants[index], found.nullSpace[j][k]));
    return [c, simplify(add(found.particular[k][0], ...open), context, { effort: 0.1 })];
  });
  return substituteAll(family, settled);
}

const CHECKED_AT = [6, 7, 10];

function satisfies(solution: Expr, { weights, right, n }: Linear, context: Context): boolean {
  const left = sum(weights.map((weight, k) => mul(weight, shifted(solution, n, k))));
  return CHECKED_AT.every((at) => {
    const [a, b] = [left, right].map((side) => substitute(side, n, integer(at)));
    return !(a.flags & Flag.nonFinite) && agreeNumerically(a, b, context) !== 'differ';
  });
}
