/** fplot and its relatives: one series for each entry of the formulas, with a line spec and properties. */
import { MathError } from '../../../number/errors.ts';
import {
  contourSeries,
  contoursOf,
  type Field,
  type Formula,
  formulaLabel,
  graphSeries,
  implicitSeries,
  implicitSurfaceSeries,
  type Panel,
  parametricSeries,
  polarSeries,
  type Range,
  rangesOf,
  type Series,
  surfaceSeries,
  variablesOf,
} from '../../../plot/index.ts';
import {
  asInteger,
  asReals,
  type Builtin,
  isScalar,
  isText,
  type Runtime,
  type Value,
} from '../../api/index.ts';
import { scaleOf } from '../plot/axes-properties.ts';
import { type Call, draw, type NewItem, onAxes } from '../plot/command.ts';
import { axesOf } from '../plot/state.ts';
import { splitProperties, withoutImpliedLine, wordOf } from '../plot/style.ts';
import { isDomain } from './easy.ts';
import { formulasIn, withSharedNames } from './formulas.ts';

interface Plotter {
  readonly kind: Panel['kind'];
  readonly type: string;
  /** For each number of formulas that it takes, the usual names of the variables. */
  readonly variables: Readonly<Record<number, readonly string[]>>;
  readonly series: (fields: readonly Field[], ranges: readonly Range[], density?: number) => Series;
}

const XY = ['x', 'y'];
const SURFACE = { kind: 'space', type: 'functionsurface', variables: { 1: XY, 3: ['u', 'v'] } } as const;

const PLOTTERS: Readonly<Record<string, Plotter>> = {
  fplot: {
    kind: 'plane',
    type: 'functionline',
    variables: { 1: ['x'], 2: ['t'] },
    series: (fields, [range]) =>
      fields.length === 1 ? graphSeries(fields[0], range) : parametricSeries(fields, range),
  },
  fplot3: {
    kind: 'space',
    type: 'parameterizedfunctionline',
    variables: { 3: ['t'] },
    series: (fields, [range]) => parametricSeries(fields, range),
  },
  fpolarplot: {
    kind: 'polar',
    type: 'functionline',
    variables: { 1: ['t'] },
    series: ([f], [range]) => polarSeries(f, range),
  },
  fimplicit: {
    kind: 'plane',
    type: 'implicitfunctionline',
    variables: { 1: XY },
    series: ([f], [x, y], density) => implicitSeries(f, x, y, density && Math.max(201, density)),
  },
  fimplicit3: {
    kind: 'space',
    type: 'implicitfunctionsurface',
    variables: { 1: [...XY, 'z'] },
    series: ([f], ranges, density) => implicitSurfaceSeries(f, ranges, density && Math.min(60, density)),
  },
  fcontour: {
    kind: 'plane',
    type: 'functioncontour',
    variables: { 1: XY },
    series: ([f], [x, y], density = 90) => contourSeries(f, x, y, density),
  },
  fsurf: { ...SURFACE, series: (fields, [u, v], density) => surfaceSeries(fields, u, v, density) },
  fmesh: {
    ...SURFACE,
    series: (fields, [u, v], density) => ({ ...surfaceSeries(fields, u, v, density), style: 'mesh' }),
  },
};

function readArguments(name: string, { variables }: Plotter, { args, runtime }: Call) {
  const counts = Object.keys(variables).map(Number);
  const isFormula = (arg: Value, k: number) =>
    !isDomain(arg, runtime) && (k === 0 || !isText(arg) || (isText(args[0]) && /\(|\^/.test(wordOf(arg))));
  const count = counts.findLast(
    (each) => each === 1 || (args.length >= each && args.slice(0, each).every(isFormula)),
  );
  if (!count) throw new MathError(`${name} takes ${counts.join(' or ')} formulas.`);
  const { positional, spec, properties } = splitProperties(args, count);
  const ranges = ['xrange', 'yrange', 'zrange', 'trange', 'urange', 'vrange'].flatMap(
    (range) => properties.get(range) ?? [],
  );
  const domain = [...positional.slice(count), ...ranges]
    .filter((arg) => !isScalar(arg))
    .flatMap((arg) => [...asReals(arg, runtime, 'The interval')]);
  return { values: args.slice(0, count), domain, spec: withoutImpliedLine(spec), properties };
}

/** For each series, its formulas. A single one goes with every entry of the others. */
function formulaRows(
  values: readonly Value[],
  usual: readonly string[],
  runtime: Runtime,
): (readonly Formula[])[] {
  const lists = values.map((value) => formulasIn(value, runtime, usual));
  const length = lists.some((list) => list.length === 0) ? 0 : Math.max(...lists.map((list) => list.length));
  if (lists.some((list) => list.length > 1 && list.length !== length))
    throw new MathError('The arrays of formulas must have the same size.');
  return Array.from({ length }, (_, k) =>
    withSharedNames(
      lists.map((list) => list[k] ?? list[0]),
      values,
    ),
  );
}

/** With no interval, a plot that joins others covers what the axes show. */
function usualRanges({ runtime, axes }: Call, kind: Panel['kind'], names: readonly string[]): Range[] {
  const held = axesOf(runtime, axes);
  return names.map((name) => {
    if (kind === 'polar') return [0, 2 * Math.PI];
    const follows =
      held.holds &&
      (name === 'x' || name === 'y') &&
      (held.panel[name]?.range ||
        (names.length === 1 &&
          held.items.some(({ series }) => series.kind === 'line' && series.x.length > 1)));
    return follows ? scaleOf(held, name).range : [-5, 5];
  });
}

function plotFunctions(name: string, plotter: Plotter, call: Call) {
  const { runtime } = call;
  const { values, domain, spec, properties } = readArguments(name, plotter, call);
  const usual = plotter.variables[values.length];
  const ranges =
    domain.length > 0
      ? rangesOf(domain, name === 'fplot' && domain.length === 4 ? 2 : usual.length)
      : usualRanges(call, plotter.kind, usual);
  const density = properties.get('meshdensity');
  const sample = (formulas: readonly Formula[], over: readonly Range[]) => {
    const variables = variablesOf(formulas, usual);
    return plotter.series(
      formulas.map((formula) => formula.over(variables)),
      over,
      density && asInteger(density, runtime, 'MeshDensity', 2),
    );
  };
  const items = formulaRows(values, usual, runtime).flatMap((formulas, k): NewItem[] => {
    const series = sample(formulas, ranges);
    const caption = formulaLabel(formulas.map(({ text }) => text.slice(0, 200)).join(', '));
    const follows = name === 'fplot' && values.length === 1 && domain.length === 0;
    const item = {
      type: plotter.type,
      series: { ...series, ...spec },
      caption,
      ...(follows && { resample: resampler(values[0], k) }),
    };
    const hasContours = series.kind === 'surface' && wordOf(properties.get('showcontours')) === 'on';
    return hasContours ? [item, { type: 'contour', series: contoursOf(series), isPart: true }] : [item];
  });
  return draw(call, items, properties, { kind: plotter.kind });
}

/** It holds no runtime, since copies of the session share it. */
function resampler(value: Value, index: number): NewItem['resample'] {
  return (range, runtime) => {
    const formula = formulasIn(value, runtime, ['x'])[index];
    return graphSeries(formula.over(variablesOf([formula], ['x'])), range);
  };
}

export const functionPlotters: readonly Builtin[] = Object.entries(PLOTTERS).map(([name, plotter]) =>
  onAxes(name, 1, (call) => plotFunctions(name, plotter, call)),
);
