/** The Laplace, Fourier and z-transforms, and the standard pulses. */

import { defaultVariable, dependsOn, type Expr, symbol } from '../../../expr/index.ts';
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
import { type Builtin, builtin, type Pack, syms, toSym } from '../../api/index.ts';
import { asVariables, finished, onBothSides } from '../symbolic/arguments.ts';
import { functionBuiltin } from '../symbolic/entrywise.ts';
import { PULSES_OF_DOUBLES } from './pulses.ts';

/** The usual variable, the usual variable of the result, and the one used when that is the variable itself. */
type Names = readonly [from: string, to: string, otherwise: string];

/** name(f), name(f, point) and name(f, variable, point). Arrays go entry by entry, and a scalar goes with each. */
function transformBuiltin(name: string, transform: Transform, [from, to, otherwise]: Names): Builtin {
  return builtin(name, [1, 3], (args, runtime) => {
    const f = toSym(args[0], runtime);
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

const PULSES = [rectangularPulse.fn, triangularPulse.fn, sinc.fn];

export const pack: Pack = {
  builtins: [
    transformBuiltin('laplace', laplace, ['t', 's', 't']),
    transformBuiltin('ilaplace', inverseLaplace, ['s', 't', 'x']),
    transformBuiltin('fourier', fourier, ['x', 'w', 't']),
    transformBuiltin('ifourier', inverseFourier, ['w', 'x', 't']),
    transformBuiltin('ztrans', zTransform, ['n', 'z', 'w']),
    transformBuiltin('iztrans', inverseZTransform, ['z', 'n', 'k']),
    ...PULSES.map(functionBuiltin),
    ...PULSES_OF_DOUBLES,
  ],
  functions: [...TRANSFORM_RECORDS, ...PULSES],
};
