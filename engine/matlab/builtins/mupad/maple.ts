/** maple, procread and mhelp, for old scripts. Maple's syntax and names are mapped onto the session's own engine. */
import type { Expr } from '../../../expr/index.ts';
import type { Machine } from '../../../mupad/interpreter/machine.ts';
import { LIBRARY } from '../../../mupad/library/index.ts';
import { helpFor, sourceIn } from '../../../mupad/library/text.ts';
import { mapleCall, mupadNameFor, parseMaple } from '../../../mupad/maple/translate.ts';
import { NOTHING, stringOf } from '../../../mupad/values/containers.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asText,
  builtin,
  chars,
  isText,
  type Runtime,
  symText,
  type Value,
} from '../../api/index.ts';
import { fromMupad, OWN_ENGINE, toMupad, withEngine, withStatus } from './engines.ts';

function runMaple([first, ...args]: readonly Value[], machine: Machine, runtime: Runtime): Expr {
  const run = (text: string) => machine.run({ text }, { read: parseMaple });
  if (args.length === 0) return isText(first) ? run(asText(first)) : toMupad(first, machine, runtime);
  const operands = args.map((arg) => (isText(arg) ? run(asText(arg)) : toMupad(arg, machine, runtime)));
  return machine.evaluate(mapleCall(asText(first, 'The name of the function'), operands));
}

/** The result is symbolic if any argument is, and otherwise text. */
const maple = builtin('maple', [1, Infinity], (args, runtime, nargout) =>
  withStatus(runtime, nargout, () => {
    const result = withEngine(OWN_ENGINE, runtime, (machine) => runMaple(args, machine, runtime));
    if (result === NOTHING && nargout === 0) return undefined;
    return anySymbolic(args) ? fromMupad(result) : chars(symText(result, runtime));
  }),
);

const procread = builtin('procread', 1, ([file], runtime, nargout) => {
  const name = stringOf(asText(file, 'The name of the file'));
  const result = withEngine(OWN_ENGINE, runtime, (machine) =>
    machine.run(sourceIn(name, machine), { read: parseMaple }),
  );
  return nargout > 0 ? chars(symText(result, runtime)) : undefined;
});

const mhelp = builtin('mhelp', 1, ([topic], runtime) => {
  const name = asText(topic, 'The topic');
  const meant = mupadNameFor(name);
  if (!LIBRARY.entries.has(meant))
    throw new MathError(`There is no help on Maple's ${name}, which Symbook does not have.`);
  runtime.print(`Maple's ${name} is done by MuPAD's ${meant}:\n${helpFor(meant, LIBRARY)}`);
});

export const MAPLE_BUILTINS = [maple, procread, mhelp];
