/** The special functions, of doubles and of symbolic values, entry by entry. */
import { inDoubles } from '../../../evaluate/index.ts';
import { call, type MathFunction } from '../../../expr/index.ts';
import { erf, gamma } from '../../../functions/index.ts';
import {
  airy,
  hypergeom,
  lambertw,
  MUPAD_EI,
  nchoosek,
  SPECIAL_FUNCTIONS,
  zeta,
} from '../../../functions/special/index.ts';
import { type Builtin, builtin, type Pack, type Run, scalar } from '../../api/index.ts';
import { functionBuiltin } from '../symbolic/entrywise.ts';
import { mapDoubles, withLimits } from './doubles.ts';
import { runHypergeom } from './hypergeom.ts';
import { mfun, mfunlist } from './mfun.ts';

/** The functions whose first argument is 0 when it is left out. */
const WITH_DEFAULT_INDEX = [airy.fn, lambertw.fn];

function numericBuiltin(fn: MathFunction): Builtin[] {
  const { numeric } = fn;
  if (!numeric) return [];
  const run: Run = (given, runtime) => {
    const args = given.length === 1 && WITH_DEFAULT_INDEX.includes(fn) ? [scalar(0), ...given] : given;
    const { complex } = inDoubles(numeric, runtime.context.budget);
    return mapDoubles(
      args,
      runtime,
      withLimits(complex, (...entries) => call(fn, entries), runtime),
    );
  };
  return [builtin(fn.name, fn.arity, run, { scalar: fn.arity === 1 ? numeric.real : undefined })];
}

/** The current dialect writes the order of the derivative first. */
function inDialectOrder(each: Builtin): Builtin {
  const run: Run = (args, runtime, nargout) =>
    each.run(runtime.dialect.zetaOrderFirst ? args.toReversed() : args, runtime, nargout);
  return each.name === zeta.fn.name ? { ...each, run } : each;
}

const ENTRYWISE = SPECIAL_FUNCTIONS.filter((fn) => fn !== hypergeom.fn);
/** nchoosek of doubles also lists combinations, and belongs with the functions of whole numbers. */
const OF_DOUBLES = [gamma.fn, erf.fn, ...ENTRYWISE.filter((fn) => fn !== nchoosek.fn)];

export const pack: Pack = {
  functions: [MUPAD_EI, ...SPECIAL_FUNCTIONS],
  builtins: [
    ...[...ENTRYWISE.map(functionBuiltin), ...OF_DOUBLES.flatMap(numericBuiltin)].map(inDialectOrder),
    builtin('hypergeom', 3, runHypergeom),
    mfun,
    mfunlist,
  ],
};
