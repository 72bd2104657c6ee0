/** Solving equations, exactly and numerically, and inverting functions. */

import { complexity } from '../../../algebra/simplify/index.ts';
import { freeSymbolsOf, freshSymbol, substitute } from '../../../expr/index.ts';
import { eq } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { inverseOf, linearSystem, solveFor } from '../../../solve/index.ts';
import { builtin, type Pack, symColumn, symMatrix, symScalar, syms, symText } from '../../api/index.ts';
import { asExpr, asVariable, finished, likeArguments, mainVariable } from '../symbolic/arguments.ts';
import { posedProblem, residualOf } from './problem.ts';
import { solveBuiltin } from './solve.ts';
import { vpasolve } from './vpasolve.ts';

const finverse = builtin('finverse', [1, 2], ([value, variable], runtime) => {
  const f = asExpr(value, runtime, 'The function');
  const inverse = inverseOf(
    f,
    variable ? asVariable(variable, runtime) : mainVariable(value, runtime),
    runtime.context,
  );
  if (!inverse) runtime.warn('The inverse could not be found.');
  return inverse ? likeArguments(symScalar(finished(inverse, runtime)), [value]) : syms([0, 0], []);
});

const isolate = builtin('isolate', 2, ([equation, wanted], runtime) => {
  const [e, part] = [
    asExpr(equation, runtime, 'The equation'),
    asExpr(wanted, runtime, 'What is to be isolated'),
  ];
  const x = part.kind === 'symbol' ? part : freshSymbol('u', e, ...runtime.context.assumptions.conditions);
  const roots = solveFor(substitute(residualOf(e), part, x), x, runtime.context);
  const [value] = roots?.toSorted((a, b) => complexity(a) - complexity(b)) ?? [];
  if (!value)
    throw new MathError(
      `${symText(part, runtime)} cannot be isolated: ${roots ? 'the equation has no solution for it' : 'no solution was found'}.`,
    );
  return likeArguments(symScalar(eq(part, finished(value, runtime))), [equation]);
});

const equationsToMatrix = builtin('equationsToMatrix', [1, Infinity], (args, runtime) => {
  const { equations, unknowns, restore } = posedProblem(args, runtime, freeSymbolsOf);
  const system = linearSystem(equations, unknowns, runtime.context);
  if (!system)
    throw new MathError(
      `The equations are not linear in ${unknowns.map((x) => symText(restore(x), runtime)).join(', ')}.`,
    );
  return [symMatrix(system.rows), symColumn(system.sides)];
});

export const pack: Pack = { builtins: [solveBuiltin, vpasolve, finverse, isolate, equationsToMatrix] };
