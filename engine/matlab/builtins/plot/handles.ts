/** Handles to graphics objects, and reading and setting their properties. */
import { MathError } from '../../../number/errors.ts';
import {
  asReals,
  cellColumn,
  chars,
  EMPTY,
  type ObjectClass,
  type ObjectValue,
  object,
  type Runtime,
  row,
  scalar,
  toSubscript,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { axesProperty, cornerOf, setAxesProperty } from './axes-properties.ts';
import { seriesProperty, withProperties } from './item-properties.ts';
import {
  type AxisName,
  axesIn,
  axesOf,
  axisKey,
  changeAxis,
  changeGraphics,
  changeItem,
  changePanel,
  currentAxes,
  currentWindow,
  deleted,
  graphics,
  type Item,
} from './state.ts';
import { asLabel, type Properties, textsOf, wordOf } from './style.ts';

/** `id` is a window's number for a figure, and otherwise that of the axes which hold the object. */
export interface Ref {
  readonly type: 'root' | 'figure' | 'axes' | 'item' | 'label' | 'legend' | 'ornament';
  readonly id: number;
  /** An item's id; `title`, `x`, `y` or `z` for a label; an ornament's name. */
  readonly part?: number | string;
}

export const PLACEHOLDER: Ref = { type: 'ornament', id: 0, part: 'graphicsplaceholder' };

function positionsIn(args: readonly Value[], count: number, runtime: Runtime): readonly number[] {
  const subscripts = args.map((arg) => toSubscript(arg, runtime));
  const chosen = subscripts.find((each) => each === 'all' || each.reach !== 1) ?? subscripts[0] ?? 'all';
  return chosen === 'all' ? Array.from({ length: count }, (_, k) => k) : Array.from(chosen.positions);
}

const HANDLE: ObjectClass = {
  name: 'matlab.graphics.Graphics',
  dims: (self) => [refsIn(self).length, 1],
  join: (parts) => handleTo(...parts.flatMap(refsIn)),
  display(self, runtime) {
    const refs = refsIn(self);
    if (refs.length !== 1) return `  ${refs.length}x1 graphics array`;
    const type = exists(refs[0], runtime) ? typeOf(refs[0], runtime) : 'deleted object';
    return `  ${type[0].toUpperCase()}${type.slice(1)}${type === 'figure' ? ` (${refs[0].id})` : ''}`;
  },
  getField: (self, field, runtime) => getProperty(refsIn(self), field, runtime),
  setField(self, field, value, runtime) {
    if (!isHandle(value)) setProperties(refsIn(self), new Map([[field.toLowerCase(), value]]), runtime);
    return self;
  },
  index(self, args, runtime) {
    const refs = refsIn(self);
    const positions = positionsIn(args, refs.length, runtime);
    if (refs[0]?.type === 'ornament' && refs.length === 1) return self;
    if (positions.some((k) => k >= refs.length))
      throw new MathError(`The index is past the ${refs.length} handles.`);
    return handleTo(...positions.map((k) => refs[k]));
  },
  assign(self, args, value, runtime) {
    const [refs, given] = [[...refsIn(self)], asRefs(value, runtime)];
    for (const [k, position] of positionsIn(args, refs.length, runtime).entries())
      refs[position] = given[k] ?? given[0];
    return handleTo(...Array.from(refs, (ref) => ref ?? PLACEHOLDER));
  },
};

export function handleTo(...refs: readonly Ref[]): Value {
  return object(HANDLE, refs);
}

export function isHandle(value: Value | undefined): value is ObjectValue<readonly Ref[]> {
  return value?.kind === 'object' && value.type === HANDLE;
}

export function refsIn(value: Value | undefined): readonly Ref[] {
  return isHandle(value) ? value.data : [];
}

/** A number stands for a figure, and 0 for the root. */
export function asRefs(value: Value, runtime: Runtime): readonly Ref[] {
  if (isHandle(value)) return value.data;
  if (value.kind !== 'numeric') throw wrongArgument('The first argument', 'a graphics handle', value);
  return Array.from(asReals(value, runtime), (id) => ({ type: id === 0 ? 'root' : 'figure', id }));
}

export function exists({ type, id, part }: Ref, runtime: Runtime): boolean {
  const { windows, axes } = graphics(runtime);
  if (type === 'root' || type === 'ornament') return part !== PLACEHOLDER.part;
  if (type === 'figure') return windows.some(({ number }) => number === id);
  return axes.some(
    (each) => each.id === id && (type !== 'item' || each.items.some((item) => item.id === part)),
  );
}

export function itemOf({ id, part }: Ref, runtime: Runtime): Item {
  const item = axesOf(runtime, id).items.find((each) => each.id === part);
  if (!item) throw deleted();
  return item;
}

function typeOf(ref: Ref, runtime: Runtime): string {
  if (ref.type === 'item') return itemOf(ref, runtime).type;
  return ref.type === 'label' ? 'text' : ref.type === 'ornament' ? String(ref.part) : ref.type;
}

export function childrenOf({ type, id }: Ref, runtime: Runtime): Ref[] {
  if (type === 'root')
    return graphics(runtime)
      .windows.map(({ number }): Ref => ({ type: 'figure', id: number }))
      .reverse();
  if (type === 'figure')
    return axesIn(runtime, id)
      .map((axes): Ref => ({ type: 'axes', id: axes.id }))
      .reverse();
  const items = type === 'axes' ? axesOf(runtime, id).items.filter(({ isPart }) => !isPart) : [];
  return items.map((item): Ref => ({ type: 'item', id, part: item.id })).reverse();
}

const keyOf = ({ type, id, part }: Ref, name: string) => `${type} ${id} ${part} ${name}`;

export function setProperties(refs: readonly Ref[], properties: Properties, runtime: Runtime): void {
  if (properties.size === 0) return;
  for (const ref of refs) {
    if (ref.type === 'item') setItem(ref, properties, runtime);
    else for (const [name, value] of properties) setOther(ref, name, value, properties, runtime);
  }
  const given = refs.flatMap((ref) =>
    [...properties].map(([name, value]) => [keyOf(ref, name), value] as const),
  );
  changeGraphics(runtime, {
    given: new Map([...[...graphics(runtime).given].slice(-MOST_REMEMBERED), ...given]),
  });
}

/** A loop may style many thousands of lines, and never ask about any. */
const MOST_REMEMBERED = 500;

function setItem(ref: Ref, properties: Properties, runtime: Runtime): void {
  const item = itemOf(ref, runtime);
  const isOff = (name: string, otherwise?: boolean) =>
    properties.has(name) ? wordOf(properties.get(name)) === 'off' : otherwise;
  const series = withProperties(item.series, properties, runtime);
  changeItem(runtime, ref.id, item.id, {
    series,
    isHidden: isOff('visible', item.isHidden),
    isPart: isOff('handlevisibility', item.isPart),
  });
}

function setOther(
  { type, id, part }: Ref,
  name: string,
  value: Value,
  all: Properties,
  runtime: Runtime,
): void {
  if (type === 'axes') setAxesProperty(runtime, id, name, value);
  if (type === 'legend' && name === 'location') changePanel(runtime, id, { legend: cornerOf(wordOf(value)) });
  if (type === 'legend' && name === 'visible')
    changePanel(runtime, id, { legend: wordOf(value) === 'off' ? undefined : 'best' });
  if (type !== 'label' || name !== 'string') return;
  const label = asLabel(textsOf(value, runtime).join('\n'), all.get('interpreter'));
  if (part === 'title') changePanel(runtime, id, { title: label });
  else changeAxis(runtime, id, part as AxisName, { label });
}

export function getProperty(refs: readonly Ref[], written: string, runtime: Runtime): Value {
  const name = written.toLowerCase();
  const values = refs.map((ref) => {
    const given = graphics(runtime).given.get(keyOf(ref, name));
    const own = ownProperty(ref, name, runtime);
    return (
      (name === 'linewidth' || name === 'color' ? (given ?? own) : (own ?? given)) ??
      relative(ref, name, runtime) ??
      usual(ref, name)
    );
  });
  return values.length === 1 ? values[0] : cellColumn(values);
}

function ownProperty(ref: Ref, name: string, runtime: Runtime): Value | undefined {
  const { type, id, part } = ref;
  if (name === 'type') return chars(typeOf(ref, runtime));
  if (type === 'item') return seriesProperty(itemOf(ref, runtime).series, name);
  if (type === 'axes') return axesProperty(axesOf(runtime, id), name);
  if (type === 'figure' && name === 'number') return scalar(id);
  if (type !== 'label' || name !== 'string') return undefined;
  const axes = axesOf(runtime, id);
  return chars(
    (part === 'title' ? axes.panel.title : axes.panel[axisKey(axes, part as AxisName)]?.label) ?? '',
  );
}

/** A property that is another object. */
function relative(ref: Ref, name: string, runtime: Runtime): Value | undefined {
  const { type, id } = ref;
  if (name === 'children') return handleTo(...childrenOf(ref, runtime));
  if (name === 'currentaxes') return handleTo({ type: 'axes', id: currentAxes(runtime) });
  if (name === 'currentfigure') return handleTo({ type: 'figure', id: currentWindow(runtime).number });
  if (name === 'parent')
    return handleTo(
      type === 'axes'
        ? { type: 'figure', id: axesOf(runtime, id).window }
        : { type: type === 'figure' ? 'root' : 'axes', id },
    );
  if (type === 'axes' && /^(title|[xyz]label)$/.test(name))
    return handleTo({ type: 'label', id, part: name.replace('label', '') });
  if (type === 'axes' && name === 'legend') return handleTo({ type: 'legend', id });
  const isOrnament =
    /^([xyzr]axis|thetaaxis|[xyz]ruler|label|title|subtitle|baseline|annotation|legendinformation|toolbar)$/.test(
      name,
    );
  return isOrnament ? handleTo({ type: 'ornament', id, part: name }) : undefined;
}

/** For a property that nothing has set and that is not drawn. */
function usual({ type }: Ref, name: string): Value {
  if (name === 'screensize' || name === 'monitorpositions') return row([1, 1, 1920, 1080]);
  if (name.endsWith('position'))
    return row(type === 'figure' ? [680, 558, 560, 420] : [0.13, 0.11, 0.775, 0.815]);
  if (name === 'color') return row([1, 1, 1]);
  if (name === 'visible' || name === 'box') return chars('on');
  return name === 'fontsize' ? scalar(10) : name === 'markersize' ? scalar(6) : EMPTY;
}
