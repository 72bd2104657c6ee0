/** The Laplace, Fourier and z-transforms, and the standard pulses. */

import {
  add,
  defaultVariable,
  dependsOn,
  type Expr,
  fromComplexDouble,
  isCall,
  isZero,
  mul,
  symbol,
  transform as transformNodes,
} from '../../../expr/index.ts';
import { heaviside } from '../../../functions/index.ts';
import { kroneckerDelta } from '../../../functions/special/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  fourier,
  inverseFourier,
  inverseLaplace,
  inverseZTransform,
  laplace,
  rectangularPulse,
  sinc,
  TRANSFORM_RECORDS,
  type Transform,
  triangularPulse,
  zTransform,
} from '../../../transforms/index.ts';
import { type Builtin, builtin, type Pack, type Runtime, syms, toSym } from '../../api/index.ts';
import { FOURIER_PARAMETERS, HEAVISIDE_AT_ORIGIN } from '../../api/settings.ts';
import { asVariables, finished, onBothSides } from '../symbolic/arguments.ts';
import { functionBuiltin } from '../symbolic/entrywise.ts';
import { PULSES_OF_DOUBLES } from './pulses.ts';

/** The usual variable, the usual variable of the result, and the one used when that is the variable itself. */
type Names = readonly [from: string, to: string, otherwise: string];

/** name(f), name(f, point) and name(f, variable, point). Arrays go entry by entry, and a scalar goes with each. */
function transformBuiltin(
  name: string,
  transformIn: (runtime: Runtime) => Transform,
  [from, to, otherwise]: Names,
): Builtin {
  return builtin(name, [1, 3], (args, runtime) => {
    const f = toSym(args[0], runtime);
    const transform = transformIn(runtime);
    const usual = symbol(from);
    const holdsUsual = f.items.some((e) => dependsOn(e, usual));
    const isConstant = f.items.every((e) => !dependsOn(e, defaultVariable([e])));
    const implied = holdsUsual || isConstant ? usual : defaultVariable(f.items);
    const variables = args.length === 3 ? asVariables(args[1], runtime, 'The variable') : [implied];
    const points = args.length > 1 ? toSym(args[args.length - 1], runtime) : undefined;
    const arrays = [
      f,
      ...(points ? [points] : []),
      ...(variables.length === 1 ? [] : [toSym(args[1], runtime)]),
    ];
    const { dims, items } = arrays.find((array) => array.items.length !== 1) ?? f;
    if (arrays.some((array) => array.items.length !== 1 && `${array.dims}` !== `${dims}`))
      throw new MathError(`The arguments of ${name} must be scalars, or arrays of one size.`);
    const entry = <Item extends Expr>(list: readonly Item[], k: number) => list[list.length === 1 ? 0 : k];
    const results = items.map((_, k) => {
      const x = entry(variables, k);
      const point = points ? entry(points.items, k) : symbol(x.name === to ? otherwise : to);
      return finished(
        onBothSides(entry(f.items, k), (side) => transform(side, x, point, runtime.context)),
        runtime,
      );
    });
    return syms(dims, results);
  });
}

function withParameters(transform: typeof fourier): (runtime: Runtime) => Transform {
  return (runtime) => (f, x, point, context) =>
    transform(f, x, point, context, runtime.readState(FOURIER_PARAMETERS));
}

/** Only the z-transform sees the value of a step at its origin. One other than 1/2 adds a sample there. */
function sampled(runtime: Runtime): Transform {
  const excess = fromComplexDouble(runtime.readState(HEAVISIDE_AT_ORIGIN) - 0.5, 0);
  const standard = (e: Expr) =>
    isCall(e, 'heaviside') && !isZero(excess)
      ? add(heaviside(e.args[0]), mul(excess, kroneckerDelta(e.args[0])))
      : undefined;
  return (f, ...rest) => zTransform(transformNodes(f, standard), ...rest);
}

const PULSES = [rectangularPulse.fn, triangularPulse.fn, sinc.fn];

export const pack: Pack = {
  builtins: [
    transformBuiltin('laplace', () => laplace, ['t', 's', 't']),
    transformBuiltin('ilaplace', () => inverseLaplace, ['s', 't', 'x']),
    transformBuiltin('fourier', withParameters(fourier), ['x', 'w', 't']),
    transformBuiltin('ifourier', withParameters(inverseFourier), ['w', 'x', 't']),
    transformBuiltin('ztrans', sampled, ['n', 'z', 'w']),
    transformBuiltin('iztrans', () => inverseZTransform, ['z', 'n', 'k']),
    ...PULSES.map(functionBuiltin),
    ...PULSES_OF_DOUBLES,
  ],
  functions: [...TRANSFORM_RECORDS, ...PULSES],
};
