/** vpasolve: all the roots of polynomial equations, and one root of any others, to the session's digits. */

import { toComplex, vpa } from '../../../evaluate/index.ts';
import { type Context, freeSymbolsOf, isRationalIn, NO_ASSUMPTIONS } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { type Hint, numericRoot, type Point, solve } from '../../../solve/index.ts';
import {
  asBoolean,
  builtin,
  complexEntries,
  dimsText,
  type Runtime,
  splitOptions,
  toDouble,
  type Value,
} from '../../api/index.ts';
import { entriesOf, type Posed, posedProblem, solutionValues } from './problem.ts';
import { withMultiplicities } from './solve.ts';

/** A start for each unknown, or a row [low high] for each. NaN leaves an unknown without a hint. */
function hintsFrom(value: Value, count: number, runtime: Runtime): Hint[] {
  const array = toDouble(value, runtime);
  const entries = complexEntries(array);
  if (entries.length === count) return entries.map((start) => (Number.isNaN(start.re) ? {} : { start }));
  if (entries.length !== 2 * count) {
    throw new MathError(
      `For ${count} unknown${count > 1 ? 's' : ''}, give a start or a row [low high] for each, not a ${dimsText(array.dims)} array.`,
    );
  }
  return entries.slice(0, count).map(({ re: a }, k) => {
    const b = entries[count + k].re;
    return Number.isNaN(a) || Number.isNaN(b) ? {} : { range: [Math.min(a, b), Math.max(a, b)] };
  });
}

function allRoots(problem: Posed, hints: readonly Hint[], context: Context): Point[] | undefined {
  const isWithin = (point: Point) =>
    hints.every(({ range }, k) => {
      const { re, im } = range ? toComplex(point[k], context) : { re: 0, im: 0 };
      return !range || (im === 0 && re >= range[0] && re <= range[1]);
    });
  const points = solve(problem, context, { maxDegree: 2 })?.points.filter(isWithin);
  return (
    points &&
    withMultiplicities(problem, points, context).map((point) =>
      point.map((value) => vpa(value, context.digits, context)),
    )
  );
}

export const vpasolve = builtin('vpasolve', [1, Infinity], (args, runtime, nargout) => {
  const { positional, options } = splitOptions(args, ['Random']);
  const last = positional[positional.length - 1];
  const hasHint =
    positional.length > 1 &&
    last.kind !== 'char' &&
    last.kind !== 'string' &&
    freeSymbolsOf(entriesOf(last, runtime)).length === 0;
  const problem = posedProblem(hasHint ? positional.slice(0, -1) : positional, runtime);
  const { equations, unknowns } = problem;
  const context = { ...runtime.context, assumptions: NO_ASSUMPTIONS };
  const given = hasHint ? hintsFrom(last, unknowns.length, runtime) : unknowns.map((): Hint => ({}));
  const isPolynomial = equations.every((e) => isRationalIn(e, unknowns));
  const wantsAll = isPolynomial && (unknowns.length === 1 || !given.some(({ start }) => start));
  const exact = wantsAll ? allRoots(problem, given, context) : undefined;
  if (exact) return solutionValues(problem, exact, runtime, nargout);

  const parameters = freeSymbolsOf(equations).filter((x) => !unknowns.some(({ name }) => name === x.name));
  if (parameters.length > 0)
    throw new MathError(
      `vpasolve needs a value for ${parameters.map(({ name }) => name).join(', ')}. Use subs first, or solve.`,
    );
  if (equations.length !== unknowns.length)
    throw new MathError(
      `vpasolve needs as many equations as unknowns, not ${equations.length} for ${unknowns.length}.`,
    );
  const randomStart = ({ range }: Hint) => {
    const [low, high] = range && Number.isFinite(range[1] - range[0]) ? range : [-100, 100];
    return { range, start: { re: low + (high - low) * runtime.random(), im: 0 } };
  };
  const root = numericRoot(
    equations,
    unknowns,
    options.Random && asBoolean(options.Random, runtime) ? given.map(randomStart) : given,
    context,
  );
  if (!root) runtime.warn('No root was found. Try another start or interval.');
  return solutionValues(problem, root ? [root] : [], runtime, nargout);
});
