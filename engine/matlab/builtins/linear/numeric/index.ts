/** Linear algebra in doubles, real and complex. It needs nothing of the symbolic engine. */
import {
  asReal,
  type Builtin,
  builtin,
  castNumeric,
  guarded,
  type Pack,
  type Value,
} from '../../../api/index.ts';
import { allNumeric } from '../../base/elementwise.ts';
import {
  cholResults,
  luResults,
  orthResult,
  pinvResult,
  qrResults,
  rankResult,
  svdResults,
} from '../floating.ts';
import { flagsOf, matrixDims, squareSize } from '../shapes.ts';
import { checkFinite, inDoubles } from './doubles.ts';
import { spectral } from './spectral.ts';
import { systems } from './systems.ts';

const factorizations: readonly Builtin[] = [
  builtin('lu', [1, 2], (args, runtime, nargout) => {
    matrixDims(args[0], 'lu');
    const asVector = flagsOf(args, 'lu', ['vector', 'matrix']).includes('vector');
    return inDoubles(args, runtime, (bench) => luResults(bench, args[0], nargout, asVector));
  }),
  builtin('qr', [1, 3], (args, runtime, nargout) => {
    checkFinite(args[0], 'qr', runtime);
    const flags = flagsOf(args, 'qr', ['econ', 'vector', 'matrix']);
    if (args[1]?.kind === 'numeric') flags.push('vector');
    return inDoubles(args, runtime, (bench) => qrResults(bench, args[0], nargout, flags));
  }),
  builtin('chol', [1, 2], (args, runtime, nargout) => {
    squareSize(args[0], 'chol');
    const isLower = flagsOf(args, 'chol', ['lower', 'upper']).includes('lower');
    return inDoubles(args, runtime, (bench) => cholResults(bench, args[0], nargout, isLower));
  }),
  builtin('svd', [1, 2], (args, runtime, nargout) => {
    checkFinite(args[0], 'svd', runtime);
    const [height, width] = matrixDims(args[0], 'svd');
    const isCompact =
      flagsOf(args, 'svd', ['econ']).length > 0 && (args[1].kind !== 'numeric' || height > width);
    return inDoubles(args, runtime, (bench) => svdResults(bench, args[0], nargout, isCompact));
  }),
  ...Object.entries({ rank: rankResult, orth: orthResult, pinv: pinvResult }).map(([name, result]) =>
    builtin(name, [1, 2], ([value, given], runtime) => {
      checkFinite(value, name, runtime);
      const tolerance = given && asReal(given, runtime, 'The tolerance');
      return inDoubles([value], runtime, (bench) => result(bench, value, tolerance));
    }),
  ),
];

/** Singles are worked on as doubles, and give singles. */
function keepingSingle(each: Builtin): Builtin {
  const isSingle = (value: Value) => value.kind === 'numeric' && value.type === 'single';
  const narrow = (value: Value) => (value.kind === 'numeric' ? castNumeric(value, 'single') : value);
  const run: Builtin['run'] = (args, runtime, nargout) => {
    const results = each.run(args, runtime, nargout);
    return results && args.some(isSingle) && each.name !== 'rank' ? [results].flat().map(narrow) : results;
  };
  return { ...each, run };
}

const isNumericCall = (args: readonly Value[]) =>
  allNumeric(args.filter((arg, k) => k === 0 || arg.kind !== 'string'));

export const pack: Pack = {
  builtins: guarded(isNumericCall, [...systems, ...spectral, ...factorizations].map(keepingSingle)),
};
