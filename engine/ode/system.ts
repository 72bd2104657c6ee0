/**
 * Systems. One that is linear with constant coefficients is a matrix of polynomials in the derivative D, which
 * Euclid's algorithm makes triangular without changing its solutions. Any system is then solved an equation at
 * a time, or by eliminating a function that one equation gives outright.
 */

import { dividePolynomials, normal, polynomialCoefficients, polynomialDegree } from '../algebra/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import {
  asLinear,
  type Context,
  dependsOn,
  div,
  type Expr,
  integer,
  mul,
  neg,
  pow,
  type SymbolExpr,
  sub,
  sum,
  ZERO,
} from '../expr/index.ts';
import { linearSystem } from '../solve/index.ts';
import { derivativesOf, type Work } from './equation.ts';
import {
  derivativeCall,
  initialDataOf,
  inJets,
  type OdeProblem,
  orderIn,
  withFunction,
  withJets,
} from './problem.ts';
import { allSolutions, solveScalar } from './scalar.ts';

/** Formulas for the unknowns, by name. */
export type Functions = ReadonlyMap<string, Expr>;

/** operators[0](D) y0 + operators[1](D) y1 + ... = forcing, with x standing for D in the operators. */
interface Row {
  readonly operators: readonly Expr[];
  readonly forcing: Expr;
}

function operatorRows(problem: OdeProblem, context: Context): Row[] | undefined {
  const { unknowns, x } = problem;
  const { uses, jets, equations } = withJets(problem);
  const system = linearSystem(equations, jets, context);
  if (!system || system.rows.flat().some((c) => dependsOn(c, x))) return undefined;
  return system.rows.map((row, k) => ({
    operators: unknowns.map((name) =>
      sum(uses.map((use, j) => (use.name === name ? mul(row[j], pow(x, integer(use.order))) : ZERO))),
    ),
    forcing: system.sides[k],
  }));
}

function applied(operator: Expr, y: Expr, x: SymbolExpr, context: Context): Expr {
  const coefficients = polynomialCoefficients(operator, x, context) ?? [];
  const slopes = derivativesOf(y, x, coefficients.length - 1, context);
  return sum(coefficients.map((c, k) => mul(c, slopes[k])));
}

/** One step of Euclid's algorithm: the row less the multiple of the pivot that lowers its degree in this column. */
function reducedBy(row: Row, pivot: Row, column: number, x: SymbolExpr, context: Context): Row {
  const { quotient } = dividePolynomials(row.operators[column], pivot.operators[column], x, context);
  const operators = row.operators.map((e, k) => normal(sub(e, mul(quotient, pivot.operators[k])), context));
  return { operators, forcing: sub(row.forcing, applied(quotient, pivot.forcing, x, context)) };
}

/** Later unknowns are eliminated first, so that the first gets the plainest formula. */
function triangular(given: readonly Row[], { unknowns, x }: OdeProblem, context: Context): Expr[] {
  const finished: Row[] = [];
  let rows = given;
  for (const column of [...unknowns.keys()].reverse()) {
    const degreeOf = (row: Row) => polynomialDegree(row.operators[column], [x], context) ?? -1;
    for (;;) {
      const [pivot, ...others] = rows
        .filter((row) => degreeOf(row) >= 0)
        .sort((a, b) => degreeOf(a) - degreeOf(b));
      if (others.length === 0) {
        if (pivot) finished.push(pivot);
        rows = rows.filter((row) => row !== pivot);
        break;
      }
      rows = rows.map((row) => (others.includes(row) ? reducedBy(row, pivot, column, x, context) : row));
    }
  }
  const written = ({ operators, forcing }: Row) =>
    sub(
      sum(operators.map((operator, k) => applied(operator, derivativeCall(unknowns[k], 0, x), x, context))),
      forcing,
    );
  return [...finished, ...rows].map(written);
}

export function solveSystem(problem: OdeProblem, work: Work): Functions[] | undefined {
  const isTriangular = problem.equations.some(
    (e) => problem.unknowns.filter((name) => orderIn([e], name) >= 0).length === 1,
  );
  const rows = isTriangular ? undefined : operatorRows(problem, work.context);
  return inTurn(
    rows ? { ...problem, equations: triangular(rows, problem, work.context) } : problem,
    work,
    rows === undefined,
  );
}

function inTurn(problem: OdeProblem, work: Work, mayTriangulate: boolean): Functions[] | undefined {
  const { equations, unknowns, conditions, x } = problem;
  const { context } = work;
  const namesIn = (e: Expr) => unknowns.filter((name) => orderIn([e], name) >= 0);
  if (equations.some((e) => namesIn(e).length === 0 && zeroTest(e, context) === 'nonzero')) return [];
  const open = equations.filter((e) => namesIn(e).length > 0);
  if (unknowns.length === 0) return [new Map()];
  const given = (name: string, value: Expr, used: Expr) => {
    const rest = open.filter((e) => e !== used).map((e) => withFunction(e, name, value, x, context));
    const smaller = { ...problem, equations: rest, unknowns: unknowns.filter((other) => other !== name) };
    return (mayTriangulate ? solveSystem(smaller, work) : inTurn(smaller, work, false))?.map((found) => {
      const whole = [...found].reduce(
        (e, [other, formula]) => withFunction(e, other, formula, x, context),
        value,
      );
      return new Map([...found, [name, whole]]);
    });
  };
  const single = open.find((e) => namesIn(e).length === 1);
  if (single) {
    const [name] = namesIn(single);
    const solutions = solveScalar(
      inJets(single, name, x, work),
      initialDataOf(conditions, name, orderIn([single], name)),
      work,
    );
    return allSolutions(solutions, ({ value, isImplicit }) =>
      isImplicit ? undefined : given(name, value, single),
    );
  }
  for (const e of open) {
    for (const name of namesIn(e).filter((each) => orderIn([e], each) === 0)) {
      const { zero, jets } = inJets(e, name, x, work);
      const line = asLinear(zero, jets[0]);
      if (line) return given(name, div(neg(line.intercept), line.slope), e);
    }
  }
  return undefined;
}
