/** MuPAD as a language of the session, and the functions that reach it from MATLAB. */

import type { Expr } from '../../../expr/index.ts';
import { assignName } from '../../../mupad/interpreter/assign.ts';
import { valueOfName } from '../../../mupad/interpreter/evaluate.ts';
import { LIBRARY } from '../../../mupad/library/index.ts';
import { helpFor } from '../../../mupad/library/text.ts';
import { flattened, NOTHING } from '../../../mupad/values/containers.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asText,
  builtin,
  EMPTY,
  object,
  type Pack,
  type Results,
  type Runtime,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { isName } from '../symbolic/arguments.ts';
import { fromMupad, newEngine, OWN_ENGINE, runLanguage, toMupad, withEngine, withStatus } from './engines.ts';
import { MAPLE_BUILTINS } from './maple.ts';
import type { Methods } from './methods.ts';
import { knownNames } from './names.ts';

/** A call that is a statement shows nothing for an empty result. */
function answer(runtime: Runtime, nargout: number, action: () => Expr): Results {
  return withStatus(runtime, nargout, () => {
    const value = action();
    return nargout === 0 && value === NOTHING ? undefined : fromMupad(value);
  });
}

function handleOf(id: number): Value {
  const shown = id === OWN_ENGINE ? 'MuPAD symbolic engine' : `MuPAD notebook ${id}`;
  const methods: Methods = {
    evalin: ([code], runtime, nargout) =>
      answer(runtime, nargout, () =>
        withEngine(id, runtime, (machine) => machine.run({ text: asText(code ?? EMPTY, 'The code') })),
      ),
    feval: ([f = EMPTY, ...args], runtime, nargout) =>
      answer(runtime, nargout, () =>
        withEngine(id, runtime, (machine) => {
          const [callee, ...operands] = [f, ...args].map((value) => toMupad(value, machine, runtime));
          return machine.apply(callee, ...flattened(operands));
        }),
      ),
    reset: (_, runtime) => {
      withEngine(id, runtime, (machine) => machine.reset());
    },
    doc: ([topic], runtime) => {
      runtime.print(helpFor(topic ? asText(topic, 'The name') : '', LIBRARY));
    },
  };
  return object({ name: id === OWN_ENGINE ? 'symengine' : 'mupad', display: () => shown }, { id, methods });
}

function notebookIn(value: Value): number {
  if (value.kind !== 'object' || value.type.name !== 'mupad')
    throw wrongArgument('The first argument', 'a notebook from mupad or openmn', value);
  return (value.data as { id: number }).id;
}

const setVar = builtin('setVar', [2, 3], (args, runtime) => assignVariable(args, undefined, runtime), {
  runUnevaluated: (args, runtime) =>
    assignVariable(
      args.map((arg) => arg.evaluate(1)[0]),
      args[1].text,
      runtime,
    ),
});

function assignVariable(
  [notebook, ...rest]: readonly Value[],
  written: string | undefined,
  runtime: Runtime,
): undefined {
  const name = rest.length === 2 ? asText(rest[0], 'The name') : written;
  if (!name || !isName(name))
    throw new MathError("setVar needs a name for the value, as in setVar(nb, 'y', x + 1).");
  withEngine(notebookIn(notebook), runtime, (machine) =>
    assignName(name, toMupad(rest[rest.length - 1], machine, runtime), machine),
  );
}

const getVar = builtin('getVar', 2, ([notebook, given], runtime) => {
  const name = asText(given, 'The name');
  return fromMupad(
    withEngine(notebookIn(notebook), runtime, (machine) =>
      machine.values.has(name) ? valueOfName(name, machine) : NOTHING,
    ),
  );
});

export const pack: Pack = {
  builtins: [
    builtin('symengine', 0, () => handleOf(OWN_ENGINE)),
    builtin('mupad', [0, 1], (_, runtime) => handleOf(newEngine(runtime))),
    setVar,
    getVar,
    ...MAPLE_BUILTINS,
  ],
  languages: { mupad: runLanguage },
  names: { mupad: knownNames },
};
