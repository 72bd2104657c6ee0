/** steps(int(...)): repeats the calls that made its argument, this time with a recorder, and words what was noted. */
import { Recorder } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { workedSteps } from '../../../teach/steps/index.ts';
import { builtin, type Pack, type Runtime, toSym, type Value } from '../../api/index.ts';
import { WORKED_CALLS, type WorkedCall, workedCallOf } from '../../api/worked.ts';

function explain({ name, args, results, assumptions, digits }: WorkedCall, runtime: Runtime): void {
  const recorder = new Recorder();
  // A matrix of doubles is reduced again exactly, as it would be by hand.
  const given = name === 'rref' ? [toSym(args[0], runtime)] : args;
  runtime.withContext({ assumptions, digits, steps: recorder, warn: () => {} }, () =>
    runtime.capture(() => runtime.call(name, given, results.length)),
  );
  const steps = workedSteps(recorder.steps, { ...runtime.context, assumptions, digits });
  if (steps.length > 0) runtime.emit({ kind: 'steps', steps });
  else if (name === 'rref') runtime.print('The matrix is in reduced row echelon form already.\n');
  else runtime.print(`This result of ${name} has no steps to show.\n`);
}

function explainValue(value: Value, runtime: Runtime): undefined {
  const call = workedCallOf(value, runtime);
  if (!call)
    throw new MathError(
      'steps explains a result of diff, int, limit, solve or rref, as in steps(diff(x^2)).',
    );
  explain(call, runtime);
}

const steps = builtin('steps', 1, ([value], runtime) => explainValue(value, runtime), {
  runUnevaluated(args, runtime) {
    if (args.length !== 1) throw new MathError('steps takes one argument, as in steps(diff(x^2)).');
    const earlier = runtime.readState(WORKED_CALLS);
    const [value] = args[0].evaluate();
    const calls = runtime.readState(WORKED_CALLS).filter((call) => !earlier.includes(call));
    if (calls.length === 0) explainValue(value, runtime);
    for (const call of calls) explain(call, runtime);
    return undefined;
  },
});

export const pack: Pack = { builtins: [steps] };
