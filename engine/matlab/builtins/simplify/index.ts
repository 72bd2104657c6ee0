/** Simplifying and rewriting expressions. */
import { simplify } from '../../../algebra/simplify/index.ts';
import { builtin, type Pack } from '../../api/index.ts';
import { mapEntries } from '../symbolic/arguments.ts';

export const pack: Pack = {
  builtins: [
    builtin('simplify', 1, ([value], runtime) =>
      mapEntries(value, runtime, (e) => simplify(e, runtime.context)),
    ),
  ],
};
