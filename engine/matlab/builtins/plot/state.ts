/** A session's figures: windows hold axes, and axes hold items, each of which is one series. */
import { MathError } from '../../../number/errors.ts';
import { paletteColor } from '../../../plot/draw/colors.ts';
import type { Axis, Frame, Label, Panel, Series } from '../../../plot/figure.ts';
import type { Runtime, StateSlot, Value } from '../../api/index.ts';

export interface Item {
  readonly id: number;
  /** As MATLAB's `Type` property has it. */
  readonly type: string;
  readonly series: Series;
  /** What a legend calls it when it has no name. */
  readonly caption?: Label;
  /** Another item, of which this one is a part. */
  readonly isPart?: boolean;
  readonly isHidden?: boolean;
  /** For a graph that follows the axis: its series over another range of x. */
  readonly resample?: (range: readonly [number, number], runtime: Runtime) => Partial<Series>;
}

export interface Axes {
  readonly id: number;
  readonly window: number;
  readonly panel: Omit<Panel, 'series'>;
  readonly items: readonly Item[];
  readonly holds: boolean;
  readonly colorsUsed: number;
  /** Set by yyaxis. */
  readonly side?: 'left' | 'right';
  /** Holds a window's annotations. */
  readonly isOverlay?: boolean;
}

export interface Window {
  readonly number: number;
  readonly title?: Label;
  readonly currentAxes?: number;
  readonly colormap?: readonly string[];
  /** A layout with no rows flows. */
  readonly tiles?: { readonly rows: number; readonly columns: number; readonly taken: readonly number[] };
  /** Whether it has changed since it was last shown, and since its last frame. */
  readonly isUnshown?: boolean;
  readonly isUnframed?: boolean;
  readonly frames?: readonly Frame[];
  /** How many frames have ended, kept or not. */
  readonly frameCount?: number;
}

interface Graphics {
  /** The last is the current one. */
  readonly windows: readonly Window[];
  readonly axes: readonly Axes[];
  readonly lastId: number;
  /** The properties that a script has set, for it to read back, by object and name. */
  readonly given: ReadonlyMap<string, Value>;
}

const GRAPHICS: StateSlot<Graphics> = { initial: { windows: [], axes: [], lastId: 0, given: new Map() } };

export function graphics(runtime: Runtime): Graphics {
  return runtime.readState(GRAPHICS);
}

export function changeGraphics(runtime: Runtime, changes: Partial<Graphics>): void {
  runtime.writeState(GRAPHICS, { ...graphics(runtime), ...changes });
}

function newId(runtime: Runtime): number {
  changeGraphics(runtime, { lastId: graphics(runtime).lastId + 1 });
  return graphics(runtime).lastId;
}

export function deleted(): MathError {
  return new MathError('This handle is that of a deleted object.');
}

/** Makes a window current, and opens it if need be. Without a number it is a new one. */
export function selectWindow(runtime: Runtime, wanted?: number): Window {
  const { windows } = graphics(runtime);
  let number = wanted ?? 1;
  while (wanted === undefined && windows.some((each) => each.number === number)) number++;
  const window = windows.find((each) => each.number === number) ?? { number };
  changeGraphics(runtime, { windows: [...windows.filter((each) => each !== window), window] });
  return window;
}

export function currentWindow(runtime: Runtime): Window {
  return graphics(runtime).windows.at(-1) ?? selectWindow(runtime);
}

export function changeWindow(runtime: Runtime, number: number, changes: Partial<Window>): void {
  const windows = graphics(runtime).windows.map((each) =>
    each.number === number ? { ...each, isUnshown: true, isUnframed: true, ...changes } : each,
  );
  changeGraphics(runtime, { windows });
}

export function axesIn(runtime: Runtime, window: number): Axes[] {
  return graphics(runtime).axes.filter((each) => each.window === window);
}

export function axesOf(runtime: Runtime, id: number): Axes {
  const axes = graphics(runtime).axes.find((each) => each.id === id);
  if (!axes) throw deleted();
  return axes;
}

export function addAxes(runtime: Runtime, panel: Partial<Panel> = {}): number {
  const [id, { number }] = [newId(runtime), currentWindow(runtime)];
  const axes: Axes = {
    id,
    window: number,
    panel: { kind: 'plane', ...panel },
    items: [],
    holds: false,
    colorsUsed: 0,
  };
  changeGraphics(runtime, { axes: [...graphics(runtime).axes, axes] });
  changeWindow(runtime, number, { currentAxes: id });
  return id;
}

export function selectAxes(runtime: Runtime, id: number): number {
  const { number, isUnshown, isUnframed } = selectWindow(runtime, axesOf(runtime, id).window);
  changeWindow(runtime, number, { currentAxes: id, isUnshown, isUnframed });
  return id;
}

export function currentAxes(runtime: Runtime): number {
  const { number, currentAxes: id } = currentWindow(runtime);
  const all = axesIn(runtime, number).filter(({ isOverlay }) => !isOverlay);
  return (all.find((each) => each.id === id) ?? all.at(-1))?.id ?? addAxes(runtime);
}

export function removeAxes(runtime: Runtime, isRemoved: (axes: Axes) => boolean): void {
  for (const { window } of graphics(runtime).axes.filter(isRemoved)) changeWindow(runtime, window, {});
  changeGraphics(runtime, { axes: graphics(runtime).axes.filter((each) => !isRemoved(each)) });
}

export function changeAxes(runtime: Runtime, id: number, changes: Partial<Axes>): void {
  const old = axesOf(runtime, id);
  changeGraphics(runtime, {
    axes: graphics(runtime).axes.map((each) => (each === old ? { ...old, ...changes } : each)),
  });
  if (changes.panel || changes.items) changeWindow(runtime, old.window, {});
}

export function changePanel(runtime: Runtime, id: number, changes: Partial<Panel>): void {
  changeAxes(runtime, id, { panel: { ...axesOf(runtime, id).panel, ...changes } });
}

export type AxisName = 'x' | 'y' | 'z';

/** After `yyaxis right`, y means the right axis. */
export function axisKey({ side }: Axes, name: AxisName): AxisName | 'right' {
  return name === 'y' && side === 'right' ? 'right' : name;
}

export function changeAxis(runtime: Runtime, id: number, name: AxisName, changes: Axis): void {
  const axes = axesOf(runtime, id);
  const key = axisKey(axes, name);
  changePanel(runtime, id, { [key]: { ...axes.panel[key], ...changes } });
}

export function changeItem(runtime: Runtime, axes: number, id: number, changes: Partial<Item>): void {
  const items = axesOf(runtime, axes).items.map((each) => (each.id === id ? { ...each, ...changes } : each));
  changeAxes(runtime, axes, { items });
}

/** Readies axes for a new plot: unless they hold, they are cleared and take the given settings. */
export function beginPlot(runtime: Runtime, id: number, settings: Omit<Panel, 'series'>): void {
  const { panel, items, holds, side } = axesOf(runtime, id);
  if (holds) {
    const kind = items.length === 0 || settings.kind === 'space' ? settings.kind : panel.kind;
    changePanel(runtime, id, { kind: panel.kind === 'space' ? 'space' : kind });
  } else if (side)
    changeAxes(runtime, id, { items: items.filter(({ series }) => !!series.onRight !== (side === 'right')) });
  else
    changeAxes(runtime, id, {
      panel: { ...settings, place: panel.place, colormap: panel.colormap },
      items: [],
      colorsUsed: 0,
    });
}

/** Gives the item its id, and the next colour if it needs one. */
export function addItem(runtime: Runtime, id: number, item: Omit<Item, 'id'>): number {
  const { items, colorsUsed, side } = axesOf(runtime, id);
  const { series } = item;
  const takesColor =
    !series.color &&
    (series.kind === 'arrows' ||
      (series.kind === 'line' && !series.values) ||
      (series.kind === 'patch' && !series.z));
  const added = {
    ...item,
    id: newId(runtime),
    series: {
      ...series,
      ...(takesColor && { color: paletteColor(colorsUsed) }),
      ...(side === 'right' && { onRight: true }),
    },
  };
  runtime.context.budget.tick(1 + items.length / 50);
  changeAxes(runtime, id, { items: [...items, added], colorsUsed: colorsUsed + Number(takesColor) });
  return added.id;
}
