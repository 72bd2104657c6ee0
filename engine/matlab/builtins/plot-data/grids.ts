/** Data on grids: surfaces, contours, images and fields of arrows. */
import { MathError } from '../../../number/errors.ts';
import { defaultLevels, levelCurves } from '../../../plot/draw/levels.ts';
import type { Arrows, Contours, Grid, Panel, Surface, Table, Values } from '../../../plot/figure.ts';
import { entryAt, evenlySpaced, extentOf, gridSize, toValues } from '../../../plot/values.ts';
import {
  asInteger,
  asReal,
  asReals,
  type Builtin,
  dimsOf,
  dimsText,
  doubles,
  isScalar,
  isVector,
  numel,
  type Runtime,
  row,
  sameDims,
  type Value,
} from '../../api/index.ts';
import { draw, type NewItem, onData, PLANE, SPACE } from '../plot/command.ts';
import { asTable } from '../plot/item-properties.ts';
import { splitProperties, wordOf } from '../plot/style.ts';
import { counting, flatData, listOf, numbersOf, realsOf } from './columns.ts';

/** From Z alone, or from X, Y and Z, of which the first two may be vectors. */
function gridOf(args: readonly Value[], runtime: Runtime): Grid {
  const arrays = args.map((arg) => realsOf(arg, runtime));
  const heights = arrays[arrays.length - 1];
  const [rows, columns] = heights.dims;
  if (rows < 2 || columns < 2)
    throw new MathError(`Z must be a matrix, not ${dimsText(heights.dims)}. Build its grid with meshgrid.`);
  const along = (axis: number, count: number): Table => {
    const array = arrays.length === 3 ? arrays[axis] : row(counting(count));
    if (sameDims(array.dims, heights.dims)) return asTable(array, runtime);
    if (!isVector(array) || numel(array) !== count)
      throw new MathError(
        `${'XY'[axis]} is ${dimsText(array.dims)}, which does not fit Z, which is ${dimsText(heights.dims)}.`,
      );
    return axis === 0 ? [toValues(array.re)] : toValues(array.re).map((y) => [y]);
  };
  return { x: along(0, columns), y: along(1, rows), z: asTable(heights, runtime) };
}

function contoursOn(grid: Grid, given: Value | undefined, runtime: Runtime): Contours {
  const range = extentOf(grid.z.flat()) ?? [0, 1];
  const levels = !given
    ? defaultLevels(range)
    : isScalar(given)
      ? evenlySpaced(range, Math.min(500, asInteger(given, runtime, 'The number of levels', 0)) + 2).slice(
          1,
          -1,
        )
      : [...new Set(asReals(given, runtime, 'The levels').toSorted())].filter(Number.isFinite);
  return { kind: 'contours', ...grid, levels };
}

function surfaces(name: string, style: Surface['style'], settings?: Omit<Panel, 'series'>): Builtin {
  return onData(name, 1, (call) => {
    const { runtime } = call;
    const { positional, properties } = splitProperties(call.args);
    const count = positional.length > 2 ? 3 : 1;
    const grid = gridOf(positional.slice(0, count), runtime);
    const colors = positional[count];
    const values = colors && sameDims(dimsOf(colors), gridSize(grid)) ? asTable(colors, runtime) : undefined;
    const items: NewItem[] = [{ type: 'surface', series: { kind: 'surface', ...grid, style, values } }];
    if (name.endsWith('c')) items.push({ type: 'contour', series: contoursOn(grid, undefined, runtime) });
    return draw(call, items, properties, settings);
  });
}

/** MATLAB's contour matrix: each curve's level and length, and then its points. */
function contourMatrix(contours: Contours): Value {
  const entries = contours.levels.flatMap((level) =>
    levelCurves(contours, level).flatMap((path) => [level, path.length, ...path.flat()]),
  );
  return doubles([2, entries.length / 2], entries);
}

function contours(name: string, style: Partial<Contours>, settings: Omit<Panel, 'series'>): Builtin {
  return onData(name, 1, (call) => {
    const { positional, spec, properties } = splitProperties(call.args);
    const count = positional.length > 2 ? 3 : 1;
    const series = {
      ...contoursOn(gridOf(positional.slice(0, count), call.runtime), positional[count], call.runtime),
      ...style,
      color: spec.color,
      dash: spec.dash,
    };
    const handle = draw(call, [{ type: 'contour', series }], properties, settings);
    return handle && [contourMatrix(series), handle];
  });
}

function image(name: string): Builtin {
  return onData(name, 1, (call) => {
    const { runtime } = call;
    const { positional, properties } = splitProperties(call.args);
    const count = positional.length > 2 ? 3 : 1;
    const z = asTable(realsOf(positional[count - 1], runtime), runtime);
    const [x, y] = [z[0]?.length ?? 0, z.length].map((length, axis) => {
      const given = count === 3 ? asReals(positional[axis], runtime) : [1, length];
      return evenlySpaced([given[0], given[given.length - 1]], length);
    });
    const colorRange = positional[count] && extentOf(asReals(positional[count], runtime));
    return draw(
      call,
      [{ type: 'image', series: { kind: 'image', x: [x], y: y.map((at) => [at]), z } }],
      properties,
      { ...PLANE, y: { reversed: true }, colorRange },
    );
  });
}

/** Shrinks or stretches the arrows so that the longest nearly reaches the next. */
function autoScale(starts: readonly Values[], steps: readonly Values[]): number {
  const spans = starts
    .map((values) => extentOf(values) ?? [0, 0])
    .map(([low, high]) => high - low)
    .filter((span) => span > 0);
  const spacing = Math.hypot(...spans) / steps[0].length ** (1 / Math.max(1, spans.length));
  const longest = extentOf(
    steps[0].map((_, k) => Math.hypot(...steps.map((values) => values[k] ?? NaN))),
  )?.[1];
  return (0.9 * (spacing || longest || 1)) / (longest || 1);
}

function arrowData(arrays: readonly Value[], dimensions: number, runtime: Runtime): Values[] {
  const [rows, columns] = dimsOf(arrays[arrays.length - 1]);
  const isPlaced = arrays.length === 2 * dimensions;
  const places = isPlaced ? arrays.slice(0, 2) : [row(counting(columns)), row(counting(rows))];
  const spread = places.map((place, axis) => {
    if (isPlaced && (rows === 1 || columns === 1 || !isVector(place))) return place;
    const table = axis === 0 ? [listOf(place, runtime)] : listOf(place, runtime).map((y) => [y]);
    return row(
      counting(rows * columns).map((k) => entryAt(table, (k - 1) % rows, Math.floor((k - 1) / rows))),
    );
  });
  return flatData([...spread, ...arrays.slice(isPlaced ? 2 : 0)], runtime);
}

function quiver(name: string, dimensions: number): Builtin {
  return onData(name, 2 * dimensions - 2, (call) => {
    const { runtime } = call;
    const { positional, spec, flags, properties } = splitProperties(call.args, 0, ['filled', 'off']);
    const factor =
      (positional.length % 2 === 1 ? positional.pop() : undefined) ?? properties.get('autoscalefactor');
    const data = arrowData(positional, dimensions, runtime);
    if (data.length !== 2 * dimensions)
      throw new MathError(`${name} takes the arrows' positions, and then their ${dimensions} components.`);
    const [starts, steps] = [data.slice(0, dimensions), data.slice(dimensions)];
    const wanted =
      flags.includes('off') || wordOf(properties.get('autoscale')) === 'off'
        ? 0
        : factor
          ? asReal(factor, runtime, 'The scale')
          : 1;
    const scale = wanted === 0 ? 1 : wanted * autoScale(starts, steps);
    const [u, v, w] = steps.map((values) => values.map((step) => step && step * scale));
    const series: Arrows = {
      kind: 'arrows',
      x: starts[0],
      y: starts[1],
      z: starts[2],
      u,
      v,
      w,
      color: spec.color,
      dash: spec.dash,
    };
    return draw(call, [{ type: 'quiver', series }], properties, dimensions === 3 ? SPACE : PLANE);
  });
}

const compass = onData('compass', 1, (call) => {
  const { positional, spec, properties } = splitProperties(call.args);
  const [first, second] = positional.map((arg) => numbersOf(arg, call.runtime));
  const [re, im] = [first.re, second?.re ?? first.im];
  const [u, v] = [
    re.map((x, k) => Math.atan2(im?.[k] ?? 0, x)),
    re.map((x, k) => Math.hypot(x, im?.[k] ?? 0)),
  ].map(toValues);
  const origin = u.map(() => 0);
  return draw(
    call,
    [{ type: 'line', series: { kind: 'arrows', x: origin, y: origin, u, v, color: spec.color, width: 1.8 } }],
    properties,
    { kind: 'polar' },
  );
});

export const grids: readonly Builtin[] = [
  ...['surf', 'surfc', 'surfl', 'surface'].map((name) => surfaces(name, undefined, SPACE)),
  ...['mesh', 'meshc', 'meshz', 'waterfall'].map((name) => surfaces(name, 'mesh', SPACE)),
  surfaces('pcolor', undefined, PLANE),
  contours('contour', {}, PLANE),
  contours('contourf', { filled: true }, PLANE),
  contours('contour3', { raised: true }, SPACE),
  image('imagesc'),
  image('image'),
  quiver('quiver', 2),
  quiver('quiver3', 3),
  compass,
];
