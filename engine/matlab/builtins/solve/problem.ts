/** Reading the arguments of solve and its relatives, and shaping their results. */
import {
  compare,
  distinct,
  type Expr,
  FALSE,
  freshSymbol,
  isCall,
  ONE,
  sub,
  substitution,
  symbol,
  symbolsNearestX,
  TRUE,
  ZERO,
} from '../../../expr/index.ts';
import { isCondition } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import type { Point, Problem } from '../../../solve/index.ts';
import { type Runtime, struct, symColumn, toSym, type Value } from '../../api/index.ts';
import { finished } from '../symbolic/arguments.ts';

export interface Posed extends Problem {
  /** Turns the stand-ins for unknowns such as y(t) back into what they stand for. */
  readonly restore: (e: Expr) => Expr;
}

/** The entries of an argument. A comparison that was already decided arrives as a logical value. */
export function entriesOf(value: Value, runtime: Runtime): readonly Expr[] {
  if (value.kind === 'cell') return value.items.flatMap((item) => entriesOf(item, runtime));
  if (value.kind === 'numeric' && value.type === 'logical')
    return Array.from(value.re, (holds) => (holds ? TRUE : FALSE));
  return toSym(value, runtime).items;
}

/** An equation as an expression that must be zero. */
export function residualOf(e: Expr): Expr {
  return isCall(e, 'eq') ? sub(e.args[0], e.args[1]) : e === TRUE ? ZERO : e === FALSE ? ONE : e;
}

const isUnknown = (e: Expr) =>
  e.kind === 'symbol' ||
  (e.kind === 'call' && (e.fn.isAbstract || e.fn.derivativeOf !== undefined || e.fn.binds !== undefined));

const nearestX = (statements: readonly Expr[], count: number) =>
  symbolsNearestX(statements).slice(0, Math.max(1, count)).sort(compare);

/** Equations come first, and then any unknowns. Without those, there are as many as equations, nearest x. */
export function posedProblem(args: readonly Value[], runtime: Runtime, implied = nearestX): Posed {
  const groups = args.map((arg) => entriesOf(arg, runtime));
  const split = Math.max(1, groups.findLastIndex((group) => !group.every(isUnknown)) + 1);
  const named = groups.slice(split).flat();
  if (distinct(named).length < named.length) throw new MathError('The same unknown is named twice.');
  const given = groups
    .slice(0, split)
    .flat()
    .flatMap((e) => (isCall(e, 'and') ? e.args : [e]));
  const standIns = named.map((e, k) => (e.kind === 'symbol' ? e : freshSymbol(`unknown${k + 1}`, ...given)));
  const statements = given.map(
    substitution(named.flatMap((e, k) => (e === standIns[k] ? [] : [[e, standIns[k]] as const]))),
  );
  const isEquation = (e: Expr) => !isCondition(e) || isCall(e, 'eq') || e === TRUE || e === FALSE;
  const equations = statements.filter(isEquation).map(residualOf);
  const nearest = implied(statements, equations.length);
  const unknowns = named.length > 0 ? standIns : nearest.length > 0 ? nearest : [symbol('x')];
  const restore = substitution(standIns.map((x, k) => [x, named[k]]));
  return { equations, conditions: statements.filter((e) => !isEquation(e)), unknowns, restore };
}

/** A column for one unknown; for several, a struct of columns or one column for each output. */
export function solutionValues(
  { unknowns, restore }: Posed,
  points: readonly Point[],
  runtime: Runtime,
  nargout: number,
  extras: readonly (readonly [string, Value])[] = [],
): Value[] {
  const columns = unknowns.map((x, k) => ({
    x,
    values: symColumn(points.map((point) => finished(restore(point[k]), runtime))),
  }));
  const ordered = runtime.dialect.solveSortsOutputs ? columns.toSorted((a, b) => compare(a.x, b.x)) : columns;
  const fields = [...ordered.map(({ x, values }) => [x.name, values] as const), ...extras];
  if (nargout <= 1 && fields.length > 1) return [struct(fields)];
  if (nargout > 1 && nargout !== fields.length) {
    throw new MathError(
      `${nargout} outputs were asked for, but there are ${fields.length}: ${fields.map(([name]) => name).join(', ')}. Name the unknowns after the equations.`,
    );
  }
  return fields.map(([, values]) => values);
}
