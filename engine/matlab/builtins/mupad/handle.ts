/** The object that stands for a MuPAD engine in MATLAB, with what evalin, feval, reset and doc do to it. */

import type { Expr } from '../../../expr/index.ts';
import { LIBRARY } from '../../../mupad/library/index.ts';
import { helpFor } from '../../../mupad/library/text.ts';
import { flattened, NOTHING } from '../../../mupad/values/containers.ts';
import { asText, EMPTY, object, type Results, type Runtime, type Value } from '../../api/index.ts';
import { fromMupad, OWN_ENGINE, toMupad, withEngine, withStatus } from './engines.ts';
import type { Methods } from './methods.ts';

/** A call that is a statement shows nothing for an empty result. */
function answer(runtime: Runtime, nargout: number, action: () => Expr): Results {
  return withStatus(runtime, nargout, () => {
    const value = action();
    return nargout === 0 && value === NOTHING ? undefined : fromMupad(value);
  });
}

export function handleOf(id: number): Value {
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
