/** hypergeom, whose first two arguments are whole lists rather than entries. */
import { toComplex } from '../../../evaluate/index.ts';
import { list } from '../../../functions/index.ts';
import { hypergeom } from '../../../functions/special/index.ts';
import { complexEntries, type Runtime, toDouble, toSym, type Value } from '../../api/index.ts';
import { applyFunction, entrywise } from '../symbolic/entrywise.ts';
import { exactly, mapDoubles } from './doubles.ts';

export function hypergeomOfDoubles([upper, lower, z]: readonly Value[], runtime: Runtime) {
  const lists = [upper, lower].map((side) => list(...complexEntries(toDouble(side, runtime)).map(exactly)));
  return mapDoubles([z], runtime, (entry) => toComplex(hypergeom(...lists, exactly(entry)), runtime.context));
}

export function runHypergeom(args: readonly Value[], runtime: Runtime): Value {
  if (args.every(({ kind }) => kind === 'numeric')) return hypergeomOfDoubles(args, runtime);
  const lists = args.slice(0, 2).map((side) => list(...toSym(side, runtime).items));
  return entrywise([args[2]], runtime, ([z]) => applyFunction(hypergeom.fn, [...lists, z], runtime));
}
