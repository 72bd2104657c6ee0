/** From the arguments of `plot` to a figure: formulas become objects, objects series, and each scene a panel. */
import {
  add,
  type Call,
  contains,
  type Expr,
  equal,
  FALSE,
  float,
  freeSymbols,
  freeSymbolsOf,
  integer,
  isCall,
  isConstant,
  mul,
  rational,
  type SymbolExpr,
  sub,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import {
  type Axis,
  extentOf,
  type Figure,
  type Panel,
  type Picture,
  type Range,
  type Series,
} from '../../plot/index.ts';
import { type Field, fieldOf } from '../../plot/sample/field.ts';
import { brief } from '../interpreter/display.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { filledIn } from '../interpreter/reevaluate.ts';
import { entriesOf, isContainer, nameOf, realIn, type Sweep } from '../library/arguments.ts';
import { matrixIn } from '../library/arithmetic.ts';
import { listOf, rowsOf } from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import { type Arguments, type Attributes, labelIn, sortArguments, styled } from './attributes.ts';
import { OBJECTS, type PlotObject } from './objects.ts';

export const GROUPS = [
  'Group2d',
  'Group3d',
  'CoordinateSystem2d',
  'CoordinateSystem3d',
  'Scene2d',
  'Scene3d',
  'Canvas',
].map((name) => `plot::${name}`);

const DEFAULT_RANGE = [integer(-5), integer(5)];

const isObject = (e: Expr): e is Call => e.kind === 'call' && e.fn.name.startsWith('plot::');

/** An object to draw, with the attributes that it inherits. */
interface Item {
  readonly object: PlotObject;
  readonly given: Arguments;
  readonly animation: Sweep | undefined;
}

/** What `plot` makes of something that is not an object: a graph, an implicit curve, a parametric one, or points. */
function objectFor(e: Expr, { sweeps, attributes }: Arguments): string {
  const isSpace =
    attributes.has('#3D') || (sweeps.length === 0 && !isCall(e, 'eq') && freeSymbols(e).length === 2);
  if (isCall(e, 'eq')) return isSpace ? 'Implicit3d' : 'Implicit2d';
  if (!isContainer(e)) return isSpace ? 'Function3d' : 'Function2d';
  const entries = entriesOf(e);
  const dimension =
    (entries.some(isContainer) || (isCall(e, 'matrix') && widthOf(rowsOf(e)) > 1)
      ? widthOf(matrixIn(e))
      : entries.length) === 3
      ? '3d'
      : '2d';
  if (isConstant(e) || entries.some(isContainer)) return `PointList${dimension}`;
  return dimension === '3d' && Math.max(sweeps.length, freeSymbols(e).length) > 1 && isSpace
    ? 'Surface'
    : `Curve${dimension}`;
}

/** Ranges that are not given are -5..5, for the names in the formulas that have none. */
function itemOf(object: PlotObject, given: Arguments): Item {
  const { positional, sweeps, attributes } = given;
  if (positional.length === 0)
    throw new MathError(`There is nothing to draw. The object is written as plot::${object.usage}.`);
  const unswept =
    object.ranges === 0
      ? []
      : freeSymbolsOf(positional).filter((x) => !sweeps.some((sweep) => equal(sweep.x, x)));
  const spare = [
    ...unswept,
    ...['x', 'y', 'z', '#w']
      .map(symbol)
      .filter((x) => ![...sweeps.map((sweep) => sweep.x), ...unswept].some((y) => equal(x, y))),
  ];
  const all = [...sweeps];
  for (const x of spare.slice(0, Math.max(0, object.ranges - sweeps.length))) {
    const stated = attributes.get(`${'XYZ'[all.length]}Range`);
    const [from, to] = stated && isCall(stated, '_range') ? stated.args : DEFAULT_RANGE;
    all.push({ x, from, to });
  }
  const sweep = all.at(object.ranges);
  const moving = [...positional, ...attributes.values(), ...all.flatMap(({ from, to }) => [from, to])];
  const animation = sweep && moving.some((e) => contains(e, sweep.x) || asProcedure(e)) ? sweep : undefined;
  return { object, given: { ...given, sweeps: all.slice(0, object.ranges) }, animation };
}

function itemsIn(
  args: readonly Expr[],
  inherited: Attributes,
  machine: Machine,
): { items: Item[]; attributes: Attributes } {
  const own = sortArguments(args, machine);
  const attributes = new Map([...inherited, ...own.attributes]);
  const passed = new Map(
    [...attributes].filter(([name]) => !['Legend', 'Title'].includes(name) || own.positional.length === 1),
  );
  // A set, or a list of objects, is just several things to plot.
  const opened = (e: Expr): readonly Expr[] =>
    isCall(e, 'set') || (isCall(e, 'list') && e.args.some(isObject)) ? e.args.flatMap(opened) : [e];
  const colors = entriesOf(attributes.get('Colors') ?? listOf([]));
  const hints = new Map<string, Expr>();
  const items = own.positional.flatMap(opened).flatMap((e, k) => {
    if (!isObject(e)) {
      const object = OBJECTS.get(`plot::${objectFor(e, { ...own, attributes })}`);
      const colored = new Map([...passed, ...(colors[k] ? [['Color', colors[k]] as const] : [])]);
      return object ? [itemOf(object, { positional: [e], sweeps: own.sweeps, attributes: colored })] : [];
    }
    const object = OBJECTS.get(e.fn.name);
    const inner = object ? sortArguments(e.args, machine) : undefined;
    const group = inner ? undefined : itemsIn(e.args, passed, machine);
    for (const [name, value] of inner?.attributes ?? group?.attributes ?? []) hints.set(name, value);
    return object && inner
      ? [itemOf(object, { ...inner, attributes: new Map([...passed, ...inner.attributes]) })]
      : (group?.items ?? []);
  });
  return { items, attributes: new Map([...hints, ...attributes]) };
}

/** A procedure is turned into a formula if it can be, and is otherwise called at each point. */
function fieldFor(e: Expr, variables: readonly SymbolExpr[], machine: Machine): Field {
  const isFunction =
    asProcedure(e) || (machine.library.entries.has(nameOf(e) ?? '') && !variables.some((x) => equal(x, e)));
  let formula = isFunction ? undefined : plain(e);
  if (!formula)
    machine.attempt(() => {
      formula = plain(machine.apply(e, ...variables));
    });
  if (formula) {
    const [stray] = freeSymbols(formula).filter((p) => !variables.some((x) => equal(x, p)));
    if (stray)
      throw new MathError(
        `${stray.name} has neither a value nor a range, so ${brief(formula)} cannot be plotted.`,
      );
    return fieldOf(formula, variables, machine.context);
  }
  return (...inputs) =>
    inputs[0].map((_, k) => {
      let value = Number.NaN;
      machine.attempt(() => {
        value = realIn(machine.apply(e, ...inputs.map((input) => float(`${input[k]}`, 17))), machine);
      });
      return value;
    });
}

/** `moment` runs from 0 to 1 through an animation. */
function seriesOf({ object, given, animation }: Item, moment: Expr, machine: Machine): readonly Series[] {
  const values = new Map(
    animation && [[animation.x.name, add(animation.from, mul(moment, sub(animation.to, animation.from)))]],
  );
  const now = (e: Expr) => (animation ? filledIn(e, values, machine) : e);
  const attributes = new Map([...given.attributes].map(([name, value]) => [name, now(value)]));
  if (attributes.get('Visible') === FALSE) return [];
  const variables = given.sweeps.map(({ x }) => x);
  const domains = given.sweeps.map(({ x, from, to }): Range => {
    const [low, high] = [from, to]
      .map((end) => realIn(now(end), machine, `Each end of the range of ${x.name}`))
      .sort((a, b) => a - b);
    if (!Number.isFinite(high - low)) throw new MathError(`The range of ${x.name} must be finite.`);
    return [low, high];
  });
  const drawn = object.draw({
    ...given,
    positional: given.positional.map(now),
    attributes,
    machine,
    variables,
    domains,
    field: (e) => fieldFor(e, variables, machine),
    seriesOf: (other) =>
      itemsIn([other], new Map(), machine).items.flatMap((item) => seriesOf(item, moment, machine)),
  });
  return drawn.map((series) => styled(series, attributes, machine));
}

function axisOf(
  letter: 'X' | 'Y' | 'Z',
  attributes: Attributes,
  variable: Expr | undefined,
  machine: Machine,
): Axis {
  const index = 'XYZ'.indexOf(letter);
  const listed = (name: string) => entriesOf(attributes.get(name) ?? listOf([]));
  const box = listed('ViewingBox').flatMap((e) =>
    nameOf(e) === 'Automatic' && listed('ViewingBox').length < 4
      ? [e, e]
      : isCall(e, '_range')
        ? e.args
        : [e],
  );
  const range = attributes.get(`ViewingBox${letter}Range`) ?? attributes.get(`${letter}Range`);
  const [low, high] = ['Min', 'Max'].map((end, k) => {
    const e =
      attributes.get(`ViewingBox${letter}${end}`) ?? (range && operandsOf(range)[k]) ?? box[2 * index + k];
    return e && isConstant(e) ? realIn(e, machine) : null;
  });
  const label = labelIn(
    attributes.get(`${letter}AxisTitle`) ?? listed('AxesTitles')[index] ?? variable,
    machine,
  );
  const isLog = nameOf(attributes.get('CoordinateType'))?.slice(3 * index, 3 * index + 3) === 'Log';
  return {
    ...(label && { label }),
    ...((low !== null || high !== null) && { range: [low, high] }),
    ...(isLog && { log: true }),
  };
}

function panelOf({ items, attributes }: Scene, moment: Expr, machine: Machine): Panel {
  const isSpace = items.some(({ object }) => object.inSpace);
  if (isSpace && !items.every(({ object }) => object.inSpace))
    throw new MathError('Objects of the plane and of space cannot be in one scene.');
  const isOn = (...names: string[]) => names.some((name) => attributes.get(name) === TRUE);
  const graph = items.find(({ object }) => /^(Function|Implicit|Sequence|Vector|Density)/.test(object.usage));
  const [x, y, z] = (['X', 'Y', 'Z'] as const).map((letter, k) =>
    axisOf(letter, attributes, graph?.given.sweeps[k]?.x, machine),
  );
  const series = items.flatMap((item) => seriesOf(item, moment, machine));
  const hasLegend =
    attributes.get('LegendVisible') !== FALSE && (isOn('LegendVisible') || attributes.has('Legend'));
  const isRound =
    !attributes.has('Scaling') && items.some(({ object }) => /^(Circle|Arc|Spher|Polar)/.test(object.usage));
  const title = labelIn(
    attributes.get('Header') ?? attributes.get('Title') ?? attributes.get('Footer'),
    machine,
  );
  return {
    kind: isSpace ? 'space' : 'plane',
    series,
    x,
    y,
    ...(isSpace && { z }),
    ...(title && { title }),
    ...(hasLegend && { legend: 'best' }),
    ...(isOn('GridVisible', 'XGridVisible', 'YGridVisible') && { grid: true }),
    ...((isRound || nameOf(attributes.get('Scaling')) === 'Constrained') && { aspect: 'equal' }),
    ...((nameOf(attributes.get('Axes')) === 'None' || attributes.get('AxesVisible') === FALSE) && {
      hidesAxes: true,
    }),
  };
}

type Scene = ReturnType<typeof itemsIn>;

function scenesIn(args: readonly Expr[], machine: Machine): Scene[] {
  const all = args.flatMap((e) => (isCall(e, 'plot::Canvas') ? e.args : [e]));
  const scenes = all.filter((e) => isCall(e, 'plot::Scene2d') || isCall(e, 'plot::Scene3d'));
  if (scenes.length < 2) return [itemsIn(all, new Map(), machine)];
  const shared = all.filter((e) => !scenes.some((scene) => scene === e));
  return scenes.map((scene) => itemsIn([scene], sortArguments(shared, machine).attributes, machine));
}

function pictureOf(scenes: readonly Scene[], moment: Expr, machine: Machine): Picture {
  const layout = nameOf(scenes[0].attributes.get('Layout'));
  const across =
    layout === 'Vertical' ? 1 : layout === 'Horizontal' ? scenes.length : Math.ceil(Math.sqrt(scenes.length));
  const down = Math.ceil(scenes.length / across);
  const panels = scenes.map(
    (scene, k): Panel => ({
      ...panelOf(scene, moment, machine),
      ...(scenes.length > 1 && {
        place: [(k % across) / across, Math.floor(k / across) / down, 1 / across, 1 / down],
      }),
    }),
  );
  const sweep = scenes.flatMap(({ items }) => items).find(({ animation }) => animation)?.animation;
  const value =
    sweep &&
    realIn(add(sweep.from, mul(moment, sub(sweep.to, sweep.from))), machine, 'The range of an animation');
  return {
    panels,
    ...(sweep && { title: `${labelIn(sweep.x, machine)} = ${Number(value?.toPrecision(3))}` }),
  };
}

/** The axes of every frame show all that any frame does, so that they stand still. */
function steadied(pictures: readonly Picture[]): Picture[] {
  const ranges = pictures[0].panels.map((_, k) =>
    (['x', 'y', 'z'] as const).map((axis) => {
      const ends = pictures
        .flatMap(({ panels }) => panels[k].series)
        .flatMap(
          (series) =>
            series.focus?.[axis] ?? extentOf('x' in series ? (series[axis] ?? []).flat() : []) ?? [],
        );
      return extentOf(ends);
    }),
  );
  const fixed = (axis: Axis | undefined, range: Range | undefined) =>
    range && range[1] > range[0] && !axis?.range ? { ...axis, range } : axis;
  return pictures.map((picture) => ({
    ...picture,
    panels: picture.panels.map((panel, k) => ({
      ...panel,
      x: fixed(panel.x, ranges[k][0]),
      y: fixed(panel.y, ranges[k][1]),
      ...(panel.z && { z: fixed(panel.z, ranges[k][2]) }),
    })),
  }));
}

const FRAMES = { plane: 21, space: 11 };
const ANIMATION_SECONDS = 4;

export function figureFor(args: readonly Expr[], machine: Machine): Figure {
  const scenes = scenesIn(args, machine);
  const items = scenes.flatMap((scene) => scene.items);
  if (!items.some(({ animation }) => animation)) return { version: 1, ...pictureOf(scenes, ZERO, machine) };
  const count = items.some(({ object }) => object.inSpace) ? FRAMES.space : FRAMES.plane;
  const pictures = steadied(
    Array.from({ length: count }, (_, k) => pictureOf(scenes, rational(k, count - 1), machine)),
  );
  const frames = pictures.slice(0, -1).map((picture) => ({ ...picture, seconds: ANIMATION_SECONDS / count }));
  return { version: 1, ...pictures[count - 1], frames };
}
