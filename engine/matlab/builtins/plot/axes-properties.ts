/** The properties of axes, which `xlim`, `grid` and their like set too. */
import { MathError } from '../../../number/errors.ts';
import { fitScale, type Scale, ticksOf } from '../../../plot/draw/scale.ts';
import { colorRangeOf, DEFAULT_VIEW, scalesOf } from '../../../plot/draw/scene.ts';
import type { Axis, Corner, Panel, Series } from '../../../plot/figure.ts';
import { toValues } from '../../../plot/values.ts';
import { asReals, cellColumn, chars, isText, type Runtime, row, type Value } from '../../api/index.ts';
import { panelOf } from './show.ts';
import { type Axes, type AxisName, axesOf, axisKey, changeAxes, changeAxis, changePanel } from './state.ts';
import { asLabel, textsOf, wordOf } from './style.ts';

const AXIS_PROPERTY = /^([xyz])(lim|limmode|tick|ticklabels?|scale|dir|grid)$/;

export function scaleOf(axes: Axes, name: AxisName): Scale {
  const panel = panelOf(axes);
  if (axisKey(axes, name) === 'right')
    return fitScale(
      panel.series.filter(({ onRight }) => onRight),
      'y',
      panel.right,
      true,
    );
  return scalesOf(panel)['xyz'.indexOf(name)] ?? { range: [-1, 1] };
}

export function asLimits(numbers: ArrayLike<number>): NonNullable<Axis['range']> {
  if (numbers.length !== 2 || !(numbers[0] < numbers[1]))
    throw new MathError('The limits of an axis must be two numbers, the lower one first.');
  const [low, high] = toValues(numbers);
  return [low, high];
}

/** A graph that follows the axis is sampled afresh. */
export function setLimits(runtime: Runtime, id: number, name: AxisName, range: Axis['range']): void {
  changeAxis(runtime, id, name, { range });
  const axes = axesOf(runtime, id);
  if (name !== 'x' || !axes.items.some(({ resample }) => resample)) return;
  const shown = scaleOf(axes, 'x').range;
  const items = axes.items.map((item) => ({
    ...item,
    series: { ...item.series, ...item.resample?.(shown, runtime) } as Series,
  }));
  changeAxes(runtime, id, { items });
}

export function placeOf(position: Value, runtime: Runtime): Panel['place'] {
  const [left, bottom, width, height] = asReals(position, runtime, 'The position');
  if (!(width > 0 && height > 0 && left + width < 1.1 && bottom + height < 1.1)) return undefined;
  // MATLAB's position is that of the frame, and a panel's includes its labels.
  const [x, y] = [Math.max(0, left - 0.08), Math.max(0, 1 - bottom - height - 0.04)];
  return [x, y, Math.min(1, left + width + 0.03) - x, Math.min(1, 1.08 - bottom) - y];
}

export function cornerOf(location: string): Corner | 'best' {
  const side = /west|^[ns]w$/.test(location) ? 'west' : 'east';
  if (/^(south(east|west)|s[ew]$)/.test(location)) return `south${side}`;
  return /^(north(east|west)|n[ew]$)/.test(location) ? `north${side}` : 'best';
}

function setAxisProperty(runtime: Runtime, id: number, name: AxisName, property: string, value: Value): void {
  const word = wordOf(value);
  const change = (changes: Axis) => changeAxis(runtime, id, name, changes);
  if (property === 'grid') changePanel(runtime, id, { grid: word === 'on' });
  else if (property === 'scale') change({ log: word === 'log' });
  else if (property === 'dir') change({ reversed: word === 'reverse' });
  else if (property === 'tick')
    change({
      ticks: isText(value) ? undefined : [...asReals(value, runtime, 'The ticks')].filter(Number.isFinite),
    });
  else if (property.startsWith('ticklabel')) {
    const texts = isText(value) ? textsOf(value, runtime)[0].split('|') : textsOf(value, runtime);
    change({ tickLabels: word === 'auto' ? undefined : texts.map((text) => asLabel(text.trim())) });
  } else if (!isText(value)) setLimits(runtime, id, name, asLimits(asReals(value, runtime, 'The limits')));
  else setLimits(runtime, id, name, word === 'manual' ? scaleOf(axesOf(runtime, id), name).range : undefined);
}

export function setAxesProperty(runtime: Runtime, id: number, name: string, value: Value): void {
  const [, axis, property] = AXIS_PROPERTY.exec(name.replace(/^rlim$/, 'ylim')) ?? [];
  const change = (changes: Partial<Panel>) => changePanel(runtime, id, changes);
  const pair = (): [number, number] => {
    const [first = 0, second = 0] = asReals(value, runtime, name);
    return [first, second];
  };
  if (axis) setAxisProperty(runtime, id, axis as AxisName, property, value);
  else if (name === 'nextplot') changeAxes(runtime, id, { holds: wordOf(value) === 'add' });
  else if (name === 'visible') change({ hidesAxes: wordOf(value) === 'off' });
  else if (name === 'view') change({ view: pair() });
  else if (name === 'clim')
    change({ colorRange: isText(value) || !(pair()[0] < pair()[1]) ? undefined : pair() });
  else if (name === 'position') change({ place: placeOf(value, runtime) ?? axesOf(runtime, id).panel.place });
  else if (name === 'dataaspectratio')
    change({ aspect: !isText(value) && pair()[0] === pair()[1] ? 'equal' : undefined });
  else if (name === 'colororderindex')
    changeAxes(runtime, id, { colorsUsed: Math.max(0, Math.round(pair()[0]) - 1) || 0 });
}

export function axesProperty(axes: Axes, name: string): Value | undefined {
  const [, axis, property] = AXIS_PROPERTY.exec(name) ?? [];
  const { panel, holds } = axes;
  if (name === 'nextplot') return chars(holds ? 'add' : 'replace');
  if (name === 'view') return row(panel.view ?? (panel.kind === 'space' ? DEFAULT_VIEW : [0, 90]));
  if (name === 'clim') return row(colorRangeOf(panelOf(axes)));
  if (!axis) return undefined;
  const scale = scaleOf(axes, axis as AxisName);
  if (property === 'lim') return row(scale.range);
  if (property === 'tick') return row(ticksOf(scale, 8).map(({ value }) => value));
  if (property.startsWith('ticklabel'))
    return cellColumn(ticksOf(scale, 8).map(({ label }) => chars(label.replace(/−/g, '-'))));
  const words = {
    scale: scale.log ? 'log' : 'linear',
    dir: scale.reversed ? 'reverse' : 'normal',
    grid: panel.grid ? 'on' : 'off',
  };
  return chars(
    new Map(Object.entries(words)).get(property) ?? (panel[axis as AxisName]?.range ? 'manual' : 'auto'),
  );
}
