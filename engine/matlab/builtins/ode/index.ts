/** Differential equations: solving them, and writing them as first-order systems for a numeric solver. */

import { dependsOn, type Expr, freshSymbol, integer, substitution, symbol } from '../../../expr/index.ts';
import { eq } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { derivativeCall, orderIn, seriesSolution, solveOde } from '../../../ode/index.ts';
import { solveLinearSystem } from '../../../solve/index.ts';
import { asBoolean, asInteger, builtin, type Pack, splitOptions } from '../../api/index.ts';
import { struct, symColumn } from '../../values/create.ts';
import { asExpr, finished } from '../symbolic/arguments.ts';
import { readProblem } from './read.ts';

const dsolve = builtin('dsolve', [1, Infinity], (args, runtime, nargout) => {
  const { positional, options } = splitOptions(args, [
    'IgnoreAnalyticConstraints',
    'MaxDegree',
    'Implicit',
    'ExpansionPoint',
    'Order',
  ]);
  const problem = readProblem(positional, runtime);
  const { unknowns } = problem;
  if (nargout > 1 && nargout !== unknowns.length) {
    throw new MathError(
      `${nargout} outputs were asked for, but the unknown functions are ${unknowns.join(', ')}.`,
    );
  }
  if (options.ExpansionPoint || options.Order) {
    const point = options.ExpansionPoint
      ? asExpr(options.ExpansionPoint, runtime, 'ExpansionPoint')
      : integer(0);
    const count = options.Order ? asInteger(options.Order, runtime, 'Order', 1) : 6;
    return symColumn([finished(seriesSolution(problem, point, count, runtime.context), runtime)]);
  }
  const wantsEquations = options.Implicit && asBoolean(options.Implicit, runtime, 'Implicit');
  const written = (value: Expr, k: number) =>
    wantsEquations ? eq(derivativeCall(unknowns[k], 0, problem.x), value) : value;
  const solutions = solveOde(problem, runtime.context);
  const { explicit = [], implicit = [] } = solutions ?? {};
  if (!solutions) runtime.warn('Explicit solution could not be found.');
  else if (implicit.length > 0 && !wantsEquations)
    runtime.warn('Explicit solution could not be found; implicit solution returned.');
  else if (explicit.length + implicit.length === 0)
    runtime.warn('The conditions contradict each other or the equations, so there is no solution.');
  const columns = unknowns.map((_, k) =>
    symColumn(
      [...implicit, ...explicit.map((values) => written(values[k], k))].map((e) => finished(e, runtime)),
    ),
  );
  return nargout > 1 || columns.length === 1
    ? columns
    : struct(unknowns.map((name, k) => [name, columns[k]]));
});

/** The components Y(1), Y(2), ... are each unknown and its lower derivatives in turn. */
const odeToVectorField = builtin('odeToVectorField', [1, Infinity], (args, runtime) => {
  const { equations, unknowns, x } = readProblem(args, runtime);
  const orders = unknowns.map((name) => orderIn(equations, name));
  const state = unknowns.flatMap((name, k) =>
    Array.from({ length: orders[k] }, (_, order) => ({ name, order })),
  );
  const highest = unknowns.map((name) => freshSymbol(`highest_${name}`, ...equations));
  const inState = substitution([
    ...state.map(
      ({ name, order }, k) =>
        [derivativeCall(name, order, x), derivativeCall('Y', 0, integer(k + 1))] as const,
    ),
    ...unknowns.map((name, k) => [derivativeCall(name, orders[k], x), highest[k]] as const),
  ]);
  const [rates] = solveLinearSystem(equations.map(inState), highest, runtime.context) ?? [];
  if (!rates || rates.some((e) => highest.some((top) => dependsOn(e, top)))) {
    throw new MathError('The equations must be linear in the highest derivatives, and determine them.');
  }
  const field = state
    .map(({ name, order }) => inState(derivativeCall(name, order + 1, x)))
    .map(substitution(highest.map((top, k) => [top, rates[k]])));
  return [
    symColumn(field),
    symColumn(
      state.map(({ name, order }) => symbol(order === 0 ? name : `D${order > 1 ? order : ''}${name}`)),
    ),
  ];
});

export const pack: Pack = { builtins: [dsolve, odeToVectorField] };
