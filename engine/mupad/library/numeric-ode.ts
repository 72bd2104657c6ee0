/** Initial value problems Y' = f(t, Y), solved in doubles by Dormand and Prince's method. */

import { pointFunction } from '../../evaluate/index.ts';
import { type Expr, float, isCall, symbol } from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { march, valueAt } from '../../ode/numeric/march.ts';
import { DORMAND_PRINCE } from '../../ode/numeric/methods.ts';
import { type Entry, entry } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { parse } from '../syntax/parser.ts';
import { listOf } from '../values/containers.ts';
import { entriesOf, realIn, wrong } from './arguments.ts';

const TOLERANCE = 1e-12;
/** All that the tolerance can be trusted for. */
const DIGITS = 10;

/** f is called once with names, if it allows that, and its formulas are then evaluated in doubles. */
function slopesOf(f: Expr, size: number, machine: Machine): (t: number, y: Float64Array) => Float64Array {
  const [time, ...state] = Array.from({ length: size + 1 }, (_, k) => symbol(`#ode${k}`));
  let formulas: readonly Expr[] | undefined;
  machine.attempt(() => {
    formulas = entriesOf(machine.apply(f, time, listOf(state)));
  });
  const quick = formulas?.map((e) => pointFunction(e, [time, ...state], machine.context));
  const asFloat = (x: number) => float(`${x}`, 17);
  return (t, y) => {
    const point = [t, ...y].map((re) => ({ re, im: 0 }));
    const slopes = quick
      ? quick.map((each) => each(...point)).map(({ re, im }) => (im === 0 ? re : Number.NaN))
      : entriesOf(machine.apply(f, asFloat(t), listOf(Array.from(y, asFloat)))).map((e) =>
          realIn(e, machine),
        );
    if (slopes.length !== size)
      throw new MathError(`The function must give ${size} slopes, not ${slopes.length}.`);
    return Float64Array.from(slopes);
  };
}

function finalValues([f, range, initial]: readonly Expr[], machine: Machine): Expr {
  if (!isCall(range, '_range')) throw wrong('The second argument', 'a range of times, such as 0..1', range);
  const times = range.args.map((e) => realIn(e, machine, 'A time'));
  const start = Float64Array.from(entriesOf(initial), (e) => realIn(e, machine, 'An initial value'));
  const settings = {
    method: DORMAND_PRINCE,
    relative: TOLERANCE,
    absolute: Float64Array.of(TOLERANCE / 100),
  };
  const end =
    times[0] === times[1]
      ? start
      : valueAt(
          march(slopesOf(f, start.length, machine), times, start, settings, machine.context.budget),
          times[1],
        );
  if (!end?.every(Number.isFinite))
    throw new MathError(
      'The solution could not be followed to the end of the range. It may have a singularity.',
    );
  return listOf(Array.from(end, (x) => float(`${x}`, DIGITS)));
}

function solutionFunction([f, start, initial]: readonly Expr[], machine: Machine): Expr {
  const [{ node }] = parse({
    text: '(f, t0, Y0) -> (t -> if testtype(t, Type::Constant) then numeric::odesolve(f, t0..t, Y0) else error("The time must be a number.") end_if)',
  });
  return machine.apply(machine.evaluate(node), f, start, initial);
}

export const NUMERIC_ODES: readonly Entry[] = [
  entry(
    'numeric::odesolve(f, t0..t, Y0)',
    "The list Y(t), to about ten digits, where Y' = f(t, Y) and Y(t0) = Y0.",
    3,
    finalValues,
  ),
  entry('numeric::odesolve2(f, t0, Y0)', 'The same solution as a function of t.', 3, solutionFunction),
];
