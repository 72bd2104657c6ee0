/** Linear algebra on symbolic matrices: exact, or in variable precision when the entries are floats. */
import {
  anySymbolic,
  type Builtin,
  guarded,
  isSymbolic,
  type Pack,
  toDouble,
  type Value,
} from '../../../api/index.ts';
import { likeArguments } from '../../symbolic/arguments.ts';
import { factorizations } from './factorizations.ts';
import { charpoly, funm, jordan, spectral } from './spectral.ts';
import { adjoint, colspace, systems } from './systems.ts';

/** A matrix of functions gives functions. */
function keepingFunctions(each: Builtin): Builtin {
  const run: Builtin['run'] = (args, runtime, nargout) =>
    [each.run(args, runtime, nargout) ?? []]
      .flat()
      .map((value) =>
        value.kind === 'sym' ? likeArguments(value, each === funm ? [args[0]] : args) : value,
      );
  return { ...each, run };
}

/** Doubles are read as `sym` reads them, and the exact results rounded. */
function keepingDoubles(each: Builtin): Builtin {
  const run: Builtin['run'] = (args, runtime, nargout) => {
    const results: readonly Value[] = [each.run(args, runtime, nargout) ?? []].flat();
    return args.some(isSymbolic) ? results : results.map((value) => toDouble(value, runtime));
  };
  return { ...each, run };
}

export const pack: Pack = {
  builtins: [
    ...guarded(anySymbolic, [...systems, ...spectral, ...factorizations].map(keepingFunctions)),
    colspace,
    ...[adjoint, charpoly, funm, jordan].map(keepingFunctions).map(keepingDoubles),
  ],
};
