/** What the properties of a line, a surface or a text mean for its series. Any other is only remembered. */
import { channelsOf } from '../../../plot/draw/colors.ts';
import { evenLevels } from '../../../plot/draw/levels.ts';
import type { Series, Table } from '../../../plot/figure.ts';
import { extentOf, gridSize, toValues } from '../../../plot/values.ts';
import {
  asReal,
  asReals,
  chars,
  dimsOf,
  isText,
  numel,
  type Runtime,
  row,
  rowsOf,
  scalar,
  tabulate,
  toDouble,
  type Value,
} from '../../api/index.ts';
import { asColor, asLabel, DASHES, MARKERS, type Properties, textsOf, wordOf } from './style.ts';

type Changes = Readonly<Record<string, unknown>>;
type Setter = (value: Value, series: Series, runtime: Runtime, all: Properties) => Changes;

export function asTable(value: Value, runtime: Runtime): Table {
  return rowsOf(dimsOf(value.kind === 'symfun' ? value.body : value), toValues(toDouble(value, runtime).re));
}

const color: Setter = (value, series, runtime) => ({ color: asColor(value, runtime) ?? series.color });
const opacity: Setter = (value, _, runtime) => (isText(value) ? {} : { opacity: asReals(value, runtime)[0] });
const label =
  (key: string): Setter =>
  (value, _, runtime, all) => ({
    [key]: asLabel(textsOf(value, runtime).join('\n'), all.get('interpreter')),
  });
const oneOf =
  (key: string, words: readonly string[]): Setter =>
  (value) =>
    words.includes(wordOf(value)) ? { [key]: wordOf(value) } : {};

const data =
  (key: 'x' | 'y' | 'z' | 'u' | 'v' | 'w'): Setter =>
  (value, series, runtime) => {
    const isGrid = series.kind === 'surface' || series.kind === 'contours' || series.kind === 'image';
    const values = toValues(toDouble(value, runtime).re);
    if (!isGrid) return { [key]: values, focus: undefined };
    const isList = key !== 'z' && dimsOf(value).includes(1);
    return {
      [key]: !isList ? asTable(value, runtime) : key === 'x' ? [values] : values.map((y) => [y]),
      focus: undefined,
    };
  };

const edgeColor: Setter = (value, series, runtime) => {
  const [edge, isNone] = [asColor(value, runtime), wordOf(value) === 'none'];
  if (series.kind === 'patch') return { edge };
  if (series.kind === 'surface' && series.style !== 'mesh') return { style: isNone ? 'smooth' : undefined };
  return { color: edge ?? series.color };
};

const SETTERS = new Map<string, Setter>(
  Object.entries({
    color,
    linecolor: color,
    edgecolor: edgeColor,
    markeredgecolor: (value, series, runtime, all) =>
      series.kind === 'line' && series.dash === 'none' ? color(value, series, runtime, all) : {},
    facecolor(value, series, runtime, all) {
      if (wordOf(value) !== 'none') return color(value, series, runtime, all);
      return series.kind === 'surface' ? { style: 'mesh' } : { opacity: 0 };
    },
    facealpha: opacity,
    markerfacealpha: opacity,
    alpha: opacity,
    linewidth: (value, _, runtime) => ({ width: 1.2 + 0.8 * asReal(value, runtime, 'LineWidth') }),
    linestyle: (value, series) =>
      series.kind === 'surface'
        ? wordOf(value) === 'none'
          ? { style: 'smooth' }
          : {}
        : { dash: DASHES.get(wordOf(value)) },
    marker: (value) => ({ marker: MARKERS.get(wordOf(value)) }),
    markersize: (value, series, runtime) => ({
      markerSize:
        asReal(value, runtime, 'MarkerSize') *
          (series.kind === 'line' && series.marker === 'dot' ? 0.45 : 1.15) +
        0.5,
    }),
    markerfacecolor: (value, series, runtime) => ({
      markerFill: asColor(value, runtime) ?? (wordOf(value) === 'none' ? undefined : series.color),
    }),
    displayname: label('name'),
    string: label('text'),
    label: label('text'),
    fontsize: (value, _, runtime) => ({
      scale: Math.min(2, Math.max(0.7, Math.sqrt(asReal(value, runtime, 'FontSize') / 10))) || 1,
    }),
    horizontalalignment: oneOf('align', ['left', 'center', 'right']),
    verticalalignment: oneOf('baseline', ['top', 'middle', 'bottom']),
    position: (value, series, runtime) =>
      series.kind === 'note' ? { at: [...asReals(value, runtime)].slice(0, 3) } : {},
    value: (value, series, runtime) => (series.kind === 'rule' ? { at: asReal(value, runtime) } : {}),
    showtext: (value) => ({ labelled: wordOf(value) === 'on' }),
    fill: (value) => ({ filled: wordOf(value) === 'on' }),
    levellist: (value, _, runtime) => ({
      levels: [...new Set(asReals(value, runtime, 'The levels').toSorted())].filter(Number.isFinite),
    }),
    levelstep: (value, series, runtime) =>
      series.kind === 'contours'
        ? { levels: evenLevels(extentOf(series.z.flat()) ?? [0, 1], asReal(value, runtime)) }
        : {},
    cdata: (value, series, runtime, all) =>
      series.kind === 'image'
        ? data('z')(value, series, runtime, all)
        : series.kind === 'surface' && numel(value) > 3
          ? { values: asTable(value, runtime) }
          : {},
    xdata: data('x'),
    ydata: data('y'),
    zdata: data('z'),
    udata: data('u'),
    vdata: data('v'),
    wdata: data('w'),
  } satisfies Record<string, Setter>),
);

/** As in MATLAB, the start of a name is enough: 'LineW'. */
export function withProperties(series: Series, properties: Properties, runtime: Runtime): Series {
  let result = series;
  for (const [name, value] of properties) {
    const setter =
      SETTERS.get(name) ?? [...SETTERS].find(([full]) => name.length > 2 && full.startsWith(name))?.[1];
    result = { ...result, ...setter?.(value, result, runtime, properties) };
  }
  return result;
}

export function seriesProperty(series: Series, name: string): Value | undefined {
  const keyOf = <T>(table: ReadonlyMap<string, T>, entry: T) =>
    chars([...table].find(([, each]) => each === entry)?.[0] ?? 'none');
  if (name === 'color' || name === 'facecolor') return row(channelsOf(series.color ?? 'ink'));
  if (name === 'displayname') return chars(series.name ?? '');
  if (name === 'linewidth') return scalar(0.5);
  if (series.kind === 'note')
    return name === 'string'
      ? chars(series.text)
      : name === 'position'
        ? row([series.at[0], series.at[1], series.at[2] ?? 0])
        : undefined;
  if (series.kind === 'rule') return name === 'value' ? scalar(series.at) : undefined;
  if (series.kind === 'contours' && name === 'levellist') return row(series.levels);
  if (series.kind === 'line' && name === 'linestyle') return keyOf(DASHES, series.dash ?? 'solid');
  if (series.kind === 'line' && name === 'marker') return keyOf(MARKERS, series.marker);
  const axis = (['x', 'y', 'z'] as const).find((each) => name === `${each}data`);
  if (!axis) return undefined;
  if (series.kind === 'line' || series.kind === 'patch' || series.kind === 'arrows')
    return row((series[axis] ?? []).map((x) => x ?? NaN));
  const table = series[axis];
  const dims = gridSize({ x: table, y: table, z: table });
  return tabulate(dims, (k) => table[k % dims[0]][Math.floor(k / dims[0])] ?? NaN);
}
