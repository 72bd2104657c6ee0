/** plot, and the objects that it draws. */

import { type Expr, symbol, TRUE } from '../../expr/index.ts';
import { ANY, type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import { headOf, operandsOf } from '../interpreter/operands.ts';
import { OBJECTS } from '../plot/objects.ts';
import { figureFor, GROUPS } from '../plot/scene.ts';
import { equationOf, keeper, NOTHING, sidesOf } from '../values/containers.ts';

function drawing(usage: string, summary: string, extra: (args: readonly Expr[]) => readonly Expr[]): Entry {
  return entry(usage, summary, SOME, (args, machine) => {
    // Each frame of an animation would repeat the warnings.
    const { context } = machine;
    const warnings = new Set<string>();
    machine.context = { ...context, warn: (message) => warnings.add(message) };
    try {
      machine.host.draw(figureFor([...extra(args), ...args], machine));
    } finally {
      machine.context = context;
    }
    for (const message of warnings) context.warn(message);
    return NOTHING;
  });
}

const legendForSeveral = (args: readonly Expr[]) =>
  args.filter((e) => !sidesOf(e)).length > 1 ? [equationOf(symbol('LegendVisible'), TRUE)] : [];

function objectEntry(usage: string, summary: string): Entry {
  return entry(usage, summary, ANY, (args) => keeper(usage.split('(')[0], args));
}

export const GRAPHICS: readonly Entry[] = [
  drawing(
    'plot(f, ..., x = a..b)',
    'Draws formulas, equations, curves, points and plot objects. A further range animates them, and #3D draws in space.',
    () => [],
  ),
  synonym('display(object, ...)', 'plot'),
  drawing('plotfunc2d(f, ..., x = a..b)', 'The graphs of functions of one variable.', legendForSeveral),
  drawing('plotfunc3d(f, ..., x = a..b, y = c..d)', 'The graphs of functions of two variables.', () => [
    symbol('#3D'),
  ]),
  ...[...OBJECTS.values()].map(({ usage, summary }) => objectEntry(`plot::${usage}`, summary)),
  ...GROUPS.map((name) =>
    objectEntry(
      `${name}(object, ...)`,
      name.includes('Scene')
        ? 'Objects that share a set of axes. Several scenes are drawn side by side.'
        : 'Objects that share attributes.',
    ),
  ),
  entry(
    'plot::Camera(position, target, angle)',
    'Accepted for old notebooks. A figure in space is turned by dragging it.',
    ANY,
    () => keeper('plot::Group3d', []),
  ),
  entry(
    'plot::setDefault(attribute = value)',
    'Accepted for old notebooks, with a warning that it changes nothing.',
    ANY,
    (_, { context }) => {
      context.warn('plot::setDefault was ignored. Give the attributes to plot itself.');
      return NOTHING;
    },
  ),
  entry('plot::copy(object)', 'The object itself: changing one name never changes another.', 1, ([e]) => e),
  entry(
    'plot::modify(object, attribute = value)',
    'The object with other attributes.',
    SOME,
    ([e, ...more]) => keeper(headOf(e) ?? '', [...operandsOf(e), ...more]),
  ),
];
