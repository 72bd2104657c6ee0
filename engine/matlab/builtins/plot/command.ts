/** What all the graphics builtins share: a leading axes handle, and handles as results. */
import type { Panel } from '../../../plot/figure.ts';
import {
  type Builtin,
  builtin,
  isText,
  type Results,
  type Runtime,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { handleTo, type Ref, refsIn, setProperties } from './handles.ts';
import { addItem, axesOf, beginPlot, currentAxes, type Item } from './state.ts';
import type { Properties } from './style.ts';

export interface Call {
  readonly args: readonly Value[];
  readonly runtime: Runtime;
  /** The id of the axes to work on. */
  readonly axes: number;
  readonly nargout: number;
}

/** A builtin that works on the current axes, or on those given first or as the `Parent`. */
export function onAxes(name: string, least: number, run: (call: Call) => Results): Builtin {
  return builtin(name, [least, Infinity], (all, runtime, nargout) => {
    const isAxes = (arg: Value) => refsIn(arg)[0]?.type === 'axes';
    const named = refsIn(all.find(isAxes)).map(({ id }) => id);
    const args = named.length > 0 && isAxes(all[0]) && all.length > least ? all.slice(1) : all;
    return (named.length > 0 ? named : [currentAxes(runtime)]).map((axes) =>
      run({ args, runtime, axes, nargout }),
    )[0];
  });
}

/** The same, for a plotter whose first `least` arguments are its data, which must come before any text. */
export function onData(name: string, least: number, run: (call: Call) => Results): Builtin {
  return onAxes(name, least, (call) => {
    const text = call.args.slice(0, least).find(isText);
    if (text) throw wrongArgument(`The data of ${name}`, 'numeric', text);
    return run(call);
  });
}

/** A statement shows no handle. */
export function handleIfAsked(nargout: number, ...refs: readonly Ref[]): Value | undefined {
  return nargout > 0 ? handleTo(...refs) : undefined;
}

export type NewItem = Omit<Item, 'id'>;

/** Adds items to the axes. With `settings` it is a new plot, which replaces the old unless the axes hold. */
export function draw(
  { runtime, axes, nargout }: Call,
  items: readonly NewItem[],
  properties: Properties,
  settings?: Omit<Panel, 'series'>,
): Value | undefined {
  if (settings) beginPlot(runtime, axes, settings);
  const isPolar = axesOf(runtime, axes).panel.kind === 'polar';
  const refs = items.flatMap((item): Ref[] => {
    const wasPolar = settings?.kind === 'polar';
    const part = addItem(runtime, axes, settings && wasPolar !== isPolar ? converted(item, isPolar) : item);
    return item.isPart ? [] : [{ type: 'item', id: axes, part }];
  });
  setProperties(refs, properties, runtime);
  return handleIfAsked(nargout, ...refs);
}

/** A plane curve for polar axes that hold, or a polar one for plane axes. */
function converted(item: NewItem, toPolar: boolean): NewItem {
  const { series } = item;
  if (series.kind !== 'line') return item;
  const mapped = (change: (a: number, b: number) => number) =>
    series.x.map((a, k) => {
      const b = series.y[k];
      return a === null || b === null ? null : change(a, b);
    });
  const x = mapped((a, b) => (toPolar ? Math.atan2(b, a) : b * Math.cos(a)));
  const y = mapped((a, b) => (toPolar ? Math.hypot(a, b) : b * Math.sin(a)));
  return { ...item, resample: undefined, series: { ...series, x, y, focus: undefined } };
}

export const PLANE = { kind: 'plane' } as const;
export const SPACE = { kind: 'space' } as const;
