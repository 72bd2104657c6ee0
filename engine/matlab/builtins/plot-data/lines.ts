/** Curves and points through data. */
import { MathError } from '../../../number/errors.ts';
import type { Line, Panel, Values } from '../../../plot/figure.ts';
import { joinPaths } from '../../../plot/values.ts';
import {
  type Builtin,
  builtin,
  chars,
  dimsOf,
  doubles,
  isEmpty,
  isText,
  numel,
  type Runtime,
  row,
  type Value,
} from '../../api/index.ts';
import { type Call, draw, type NewItem, onAxes, onData, PLANE, SPACE } from '../plot/command.ts';
import { asRefs, handleTo, itemOf, refsIn } from '../plot/handles.ts';
import { axesOf, changeAxes, changeItem, changePanel } from '../plot/state.ts';
import { asColor, type LineSpec, lineSpecOf, splitProperties, withoutImpliedLine } from '../plot/style.ts';
import { trace } from '../plot/trace.ts';
import { dataOf, flatData, listOf, numbersOf, seriesData } from './columns.ts';

const AUTO = chars('auto');

function lineThrough([x, y, z]: readonly Values[], style: Partial<Line> = {}): Line {
  return { kind: 'line', x, y, ...(z && { z }), ...style };
}

/** A lone complex array is a set of points of the plane. */
function groupData(group: readonly Value[], runtime: Runtime, kind: Panel['kind']): Values[][] {
  if (group.length > 1 || kind === 'space') return dataOf(group, runtime, [kind === 'space' ? 3 : 2]);
  const { dims, re, im } = numbersOf(group[0], runtime);
  if (!im) {
    const all = seriesData([doubles(dims, re)]);
    return kind === 'polar'
      ? all.map(([, r]) => [r.map((_, k) => (2 * Math.PI * k) / Math.max(1, r.length - 1)), r])
      : all;
  }
  const parts =
    kind === 'polar'
      ? [re.map((x, k) => Math.atan2(im[k], x)), re.map((x, k) => Math.hypot(x, im[k]))]
      : [re, im];
  return seriesData(parts.map((part) => doubles(dims, part)));
}

/** The arguments are groups of arrays, each of which may end with a line spec. */
function plotGroups(call: Call, settings: Omit<Panel, 'series'>): Value | undefined {
  const { leading, properties } = splitProperties(call.args);
  const size = settings.kind === 'space' ? 3 : 2;
  const items: NewItem[] = [];
  for (let start = 0; start < leading.length; ) {
    const next = leading.slice(start, start + size);
    const group = next.some(isText) ? next.slice(0, next.findIndex(isText)) : next;
    if (group.length === 0) throw new MathError('A line style must follow the data that it is for.');
    const spec = lineSpecOf(leading[start + group.length]);
    for (const data of groupData(group, call.runtime, settings.kind))
      items.push({ type: 'line', series: lineThrough(data, withoutImpliedLine(spec)) });
    start += group.length + (spec ? 1 : 0);
  }
  return draw(call, items, properties, settings);
}

function shaped(name: string, counts: readonly number[], style: Partial<Line>): Builtin {
  return onData(name, 1, (call) => {
    const { positional, spec, flags, properties } = splitProperties(call.args, 0, ['filled', 'fill']);
    const all =
      name === 'stem3'
        ? [
            flatData(
              positional.length === 1
                ? [row([1]), row(listOf(positional[0], call.runtime).map((_, k) => k + 1)), positional[0]]
                : positional,
              call.runtime,
            ),
          ]
        : dataOf(positional, call.runtime, counts);
    const isFilled = flags.some((flag) => flag.startsWith('fill'));
    const items = all.map((data) => ({ type: name, series: lineThrough(data, { ...style, ...spec }) }));
    return draw(
      call,
      items,
      isFilled ? new Map([['markerfacecolor', AUTO], ...properties]) : properties,
      name === 'stem3' ? SPACE : PLANE,
    );
  });
}

/** One colour, or a value for each point, which the colormap turns into its colour. */
function scatterColors(given: Value | undefined, count: number, runtime: Runtime): Partial<Line> {
  if (!given || isEmpty(given)) return {};
  const [rows, columns] = dimsOf(given);
  if (rows === 1 && columns === 3 && count !== 3) return { color: asColor(given, runtime) };
  return numel(given) === count ? { values: listOf(given, runtime) } : {};
}

function scatter(name: string, kind: Panel['kind']): Builtin {
  const count = kind === 'space' ? 3 : 2;
  return onData(name, count, (call) => {
    const { runtime } = call;
    const { positional, spec, flags, properties } = splitProperties(call.args, 0, ['filled', 'fill']);
    const data = flatData(positional.slice(0, count), runtime);
    const [areas, colors] = positional.slice(count);
    const sizes = (areas ? listOf(areas, runtime) : []).map((area) => 1.2 * Math.sqrt(Math.abs(area ?? 0)));
    const style: LineSpec = { marker: 'circle', ...spec, dash: 'none' };
    const size = sizes.length > 0 && { markerSize: sizes.length === data[0].length ? sizes : sizes[0] };
    const isFilled = flags.some((flag) => flag.startsWith('fill'));
    const series = lineThrough(data, {
      ...style,
      ...size,
      ...scatterColors(colors, data[0].length, runtime),
    });
    const filled = isFilled && series.values ? { ...series, markerFill: 'ink' as const } : series;
    return draw(
      call,
      [{ type: 'scatter', series: filled }],
      isFilled && !series.values ? new Map([['markerfacecolor', AUTO], ...properties]) : properties,
      { kind },
    );
  });
}

const errorbar = onData('errorbar', 2, (call) => {
  const { runtime, axes } = call;
  const { positional, spec, flags, properties } = splitProperties(call.args, 0, [
    'vertical',
    'horizontal',
    'both',
  ]);
  const arrays = positional.map((arg) => (isEmpty(arg) ? row([0]) : arg));
  const [x, y, below, above = below, left, right] =
    arrays.length === 2
      ? [dataOf([arrays[0]], runtime, [1])[0][0], ...flatData(arrays, runtime)]
      : flatData(arrays, runtime);
  const handle = draw(
    { ...call, nargout: 1 },
    [{ type: 'errorbar', series: lineThrough([x, y], withoutImpliedLine(spec)) }],
    properties,
    PLANE,
  );
  const bars = (axis: number, less: Values, more: Values) =>
    x.map((_, k) =>
      [-(less[k] ?? NaN), more[k] ?? NaN].map((step) =>
        [x[k] ?? NaN, y[k] ?? NaN].map((at, each) => (each === axis ? at + step : at)),
      ),
    );
  const across =
    left && right
      ? bars(0, left, right)
      : flags.some((flag) => flag === 'horizontal' || flag === 'both')
        ? bars(0, below, above)
        : [];
  const { color } = itemOf(refsIn(handle)[0], runtime).series;
  const whiskers: Line = {
    kind: 'line',
    ...joinPaths([...(flags.includes('horizontal') ? [] : bars(1, below, above)), ...across]),
    color,
    width: 1.2,
    marker: 'plus',
    markerSize: 5,
  };
  draw(
    { runtime, axes, args: [], nargout: 0 },
    [{ type: 'line', series: whiskers, isPart: true }],
    new Map(),
  );
  return call.nargout > 0 ? handle : undefined;
});

/** These add to the axes whether or not they hold. */
function primitive(name: string): Builtin {
  return onAxes(name, 0, (call) => {
    const { runtime, axes } = call;
    const { positional, properties } = splitProperties(call.args);
    const all = positional.length > 0 ? dataOf(positional, runtime, [2, 3]) : [[[], []]];
    if (all.some(([, , z]) => z?.some((height) => height !== 0))) changePanel(runtime, axes, SPACE);
    const isFlat = axesOf(runtime, axes).panel.kind !== 'space';
    return draw(
      call,
      all.map((data) => ({ type: name, series: lineThrough(isFlat ? data.slice(0, 2) : data) })),
      properties,
    );
  });
}

function changePoints(
  handle: Value,
  runtime: Runtime,
  change: (old: Values | undefined, axis: number) => Values | undefined,
): undefined {
  const [ref] = asRefs(handle, runtime);
  if (!ref) throw new MathError('The first argument must be an animated line.');
  const { id, series } = itemOf(ref, runtime);
  if (series.kind !== 'line') throw new MathError('The first argument must be an animated line.');
  const [x = [], y = [], z] = [series.x, series.y, series.z].map(change);
  changeItem(runtime, ref.id, id, { series: { ...series, x, y, z } });
  if (z) changePanel(runtime, ref.id, SPACE);
}

function comet(name: string, count: number): Builtin {
  return onAxes(name, 1, (call) => {
    const [data] = dataOf(call.args.slice(0, count), call.runtime, [1, count]);
    const handle = draw(
      { ...call, nargout: 1 },
      [{ type: 'line', series: lineThrough(data) }],
      new Map(),
      data.length === 3 ? SPACE : PLANE,
    );
    trace(refsIn(handle)[0], call.runtime);
  });
}

const plotyy = onAxes('plotyy', 4, (call) => {
  const { runtime, axes, args, nargout } = call;
  const lines = (['left', 'right'] as const).flatMap((side, k) => {
    if (k > 0) changeAxes(runtime, axes, { side });
    return plotGroups({ ...call, args: args.slice(2 * k, 2 * k + 2), nargout: 1 }, PLANE) ?? [];
  });
  changeAxes(runtime, axes, { side: undefined });
  return nargout > 0
    ? [handleTo({ type: 'axes', id: axes }, { type: 'ornament', id: axes, part: 'axes' }), ...lines]
    : undefined;
});

const LOG = { log: true };
const PLOTS: Readonly<Record<string, Omit<Panel, 'series'>>> = {
  plot: PLANE,
  plot3: SPACE,
  semilogx: { ...PLANE, x: LOG },
  semilogy: { ...PLANE, y: LOG },
  loglog: { ...PLANE, x: LOG, y: LOG },
  polar: { kind: 'polar' },
  polarplot: { kind: 'polar' },
};

export const lines: readonly Builtin[] = [
  ...Object.entries(PLOTS).map(([name, settings]) => onAxes(name, 1, (call) => plotGroups(call, settings))),
  shaped('stem', [1, 2], { shape: 'stems', marker: 'circle' }),
  shaped('stem3', [3], { shape: 'stems', marker: 'circle' }),
  shaped('stairs', [1, 2], { shape: 'stairs' }),
  scatter('scatter', 'plane'),
  scatter('scatter3', 'space'),
  scatter('polarscatter', 'polar'),
  errorbar,
  plotyy,
  primitive('line'),
  primitive('animatedline'),
  builtin('addpoints', [3, 4], ([handle, ...data], runtime) =>
    changePoints(handle, runtime, (old = [], axis) => data[axis] && old.concat(listOf(data[axis], runtime))),
  ),
  builtin('clearpoints', 1, ([handle], runtime) => changePoints(handle, runtime, (old) => old && [])),
  comet('comet', 2),
  comet('comet3', 3),
];
