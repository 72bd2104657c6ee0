/**
 * evalin, feval, reset and doc, when their first argument is a MuPAD engine. The handle brings the methods with it,
 * so that code which only mentions one of these common names does not load MuPAD.
 */
import { builtin, type Pack, type Run, type Value } from '../../api/index.ts';

const NAMES = ['evalin', 'feval', 'reset', 'doc'] as const;

/** Each is given the arguments after the handle. */
export type Methods = Readonly<Record<(typeof NAMES)[number], Run>>;

function methodsOf(value: Value | undefined): Methods | undefined {
  const isEngine = value?.kind === 'object' && ['symengine', 'mupad'].includes(value.type.name);
  return isEngine ? (value.data as { methods: Methods }).methods : undefined;
}

const ARITIES = { evalin: 2, feval: [2, Infinity], reset: 1, doc: [1, 2] } as const;

export const pack: Pack = {
  builtins: NAMES.map((name) =>
    builtin(
      name,
      ARITIES[name],
      ([handle, ...args], runtime, nargout) => methodsOf(handle)?.[name](args, runtime, nargout),
      {
        accepts: ([handle]) => methodsOf(handle) !== undefined,
      },
    ),
  ),
};
