/** Filled shapes: bars, areas, slices and polygons. */
import { MathError } from '../../../number/errors.ts';
import type { Axis, Patch, Series, Values } from '../../../plot/figure.ts';
import { evenlySpaced, extentOf, joinPaths, type Point } from '../../../plot/values.ts';
import {
  asReal,
  asReals,
  type Builtin,
  dimsOf,
  isScalar,
  isText,
  numel,
  type Runtime,
  rowsOf,
  type Value,
} from '../../api/index.ts';
import { type Call, draw, type NewItem, onAxes, PLANE } from '../plot/command.ts';
import { axesOf, changePanel } from '../plot/state.ts';
import { asColor, asLabel, asProperties, splitProperties, textsOf } from '../plot/style.ts';
import { counting, dataOf, listOf } from './columns.ts';

export function patchOf(polygons: readonly (readonly Point[])[], style: Partial<Patch> = {}): Patch {
  return { kind: 'patch', ...joinPaths(polygons), ...style };
}

export function box(left: number, right: number, bottom: number, top: number): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** Where each series starts when they are piled up. */
function floors(all: readonly Values[][], base = 0): number[][] {
  return all.map(([x], series) =>
    x.map((_, k) => all.slice(0, series).reduce((sum, [, y]) => sum + (y[k] ?? 0), series === 0 ? base : 0)),
  );
}

function bars(name: string, isUpright: boolean): Builtin {
  return onAxes(name, 1, (call) => {
    const { runtime, args } = call;
    const names =
      args[0].kind === 'cell' || args[0].kind === 'string' ? textsOf(args[0], runtime) : undefined;
    const { positional, spec, flags, properties } = splitProperties(args.slice(names ? 1 : 0), 0, [
      'grouped',
      'stacked',
      'hist',
      'histc',
    ]);
    const hasWidth =
      positional.length > 2 ||
      (positional.length === 2 && isScalar(positional[1]) && !isScalar(positional[0]));
    const width = (hasWidth ? positional.pop() : undefined) ?? properties.get('barwidth');
    const all = dataOf(positional, runtime, [1, 2]);
    const places = all[0][0].map((x) => x ?? NaN);
    const spacing =
      extentOf(places.toSorted((a, b) => a - b).map((x, k, sorted) => x - sorted[k - 1] || null))?.[0] ?? 1;
    const isStacked = flags.includes('stacked');
    const lanes = isStacked ? 1 : all.length;
    const lane = (spacing * (lanes > 1 ? 0.85 : 1)) / lanes;
    const half = (lane * (width ? asReal(width, runtime, 'The width') : 0.8)) / 2;
    const bases = floors(all);
    const items = all.map(([, heights], series): NewItem => {
      const boxes = places.map((x, k) => {
        const [centre, base] = [
          x + lane * (isStacked ? 0 : series - (lanes - 1) / 2),
          isStacked ? bases[series][k] : 0,
        ];
        return box(centre - half, centre + half, base, base + (heights[k] ?? 0));
      });
      return {
        type: 'bar',
        series: patchOf(
          isUpright ? boxes : boxes.map((corners) => corners.map((point) => point.toReversed())),
          { color: spec.color },
        ),
      };
    });
    const ticks: Axis =
      places.length <= 16 || names
        ? { ticks: places.filter(Number.isFinite), tickLabels: names?.map((text) => asLabel(text)) }
        : {};
    return draw(call, items, properties, { ...PLANE, [isUpright ? 'x' : 'y']: ticks });
  });
}

const area = onAxes('area', 1, (call) => {
  const { runtime } = call;
  const { positional, spec, properties } = splitProperties(call.args);
  const base =
    positional.length > 1 && isScalar(positional[positional.length - 1]) && !isScalar(positional[0])
      ? positional.pop()
      : undefined;
  const all = dataOf(positional, runtime, [1, 2]);
  const bases = floors(all, base && asReal(base, runtime));
  const items = all.map(([x, y], series): NewItem => {
    const top = x.map((at, k) => [at ?? NaN, (series === 0 ? 0 : bases[series][k]) + (y[k] ?? NaN)]);
    const outline = [...top, ...top.map(([at], k) => [at, bases[series][k]]).reverse()].filter((point) =>
      point.every(Number.isFinite),
    );
    return { type: 'area', series: patchOf([outline], { color: spec.color, opacity: 0.65 }) };
  });
  return draw(call, items, properties, PLANE);
});

function colorIn(value: Value | undefined, runtime: Runtime): Patch['color'] {
  return value && (isText(value) || (numel(value) === 3 && dimsOf(value)[0] === 1))
    ? asColor(value, runtime)
    : undefined;
}

/** The arguments are groups of coordinates, each with its colour. */
function polygons({ args, runtime }: Call, dimensions: number) {
  const items: NewItem[] = [];
  let start = 0;
  for (; start < args.length && !isText(args[start]); start += dimensions + 1) {
    const outlines = dataOf(args.slice(start, start + dimensions), runtime, [dimensions]).map((data) =>
      data[0].map((_, k) => data.map((values) => values[k] ?? NaN)),
    );
    items.push({
      type: 'patch',
      series: patchOf(outlines, { color: colorIn(args[start + dimensions], runtime), edge: 'ink' }),
    });
  }
  return { items, properties: asProperties(args.slice(start)) };
}

function fill(name: string, dimensions: number): Builtin {
  return onAxes(name, dimensions + 1, (call) => {
    const { items, properties } = polygons(call, dimensions);
    return draw(call, items, properties, { kind: dimensions === 3 ? 'space' : 'plane' });
  });
}

function facesOf(properties: ReadonlyMap<string, Value>, runtime: Runtime): Point[][] {
  const [vertices = [], faces = []] = ['vertices', 'faces'].map((name) => {
    const value = properties.get(name);
    return value && rowsOf(dimsOf(value), asReals(value, runtime, name));
  });
  return faces.map((face) => face.flatMap((index) => (vertices[index - 1] ? [vertices[index - 1]] : [])));
}

const patch = onAxes('patch', 2, (call) => {
  const { args, runtime, axes } = call;
  const isSolid = args.length % 2 === 0 && !isText(args[0]) && args[2] !== undefined && !isText(args[2]);
  const { items, properties } = polygons(call, isSolid ? 3 : 2);
  const all =
    items.length > 0
      ? items
      : [{ type: 'patch', series: patchOf(facesOf(properties, runtime), { edge: 'ink' }) }];
  if (all.some(({ series }) => series.kind === 'patch' && series.z))
    changePanel(runtime, axes, { kind: 'space' });
  return draw(call, all, properties);
});

const rectangle = onAxes('rectangle', 0, (call) => {
  const properties = asProperties(call.args);
  const numbers = (name: string, usual: number[]) => {
    const value = properties.get(name);
    return value ? [...asReals(value, call.runtime, name)] : usual;
  };
  const [left, bottom, width, height] = numbers('position', [0, 0, 1, 1]);
  const [across, up] = numbers('curvature', [0, 0]);
  const radii =
    up === undefined
      ? [0, 1].map(() => (across * Math.min(width, height)) / 2)
      : [(across * width) / 2, (up * height) / 2];
  const centres = box(
    left + radii[0],
    left + width - radii[0],
    bottom + radii[1],
    bottom + height - radii[1],
  );
  const outline = centres.flatMap(([x, y], corner) =>
    evenlySpaced([corner + 2, corner + 3], across > 0 ? 24 : 2).map((turn) => [
      x + radii[0] * Math.cos((turn * Math.PI) / 2),
      y + radii[1] * Math.sin((turn * Math.PI) / 2),
    ]),
  );
  const series = patchOf([outline], {
    color: 'paper',
    edge: 'ink',
    opacity: Number(properties.has('facecolor')),
  });
  return draw(call, [{ type: 'rectangle', series }], properties);
});

const pie = onAxes('pie', 1, (call) => {
  const { args, runtime, axes } = call;
  const amounts = listOf(args[0], runtime).map((amount) => amount ?? 0);
  if (amounts.some((amount) => amount < 0)) throw new MathError('The slices of a pie cannot be negative.');
  const total = Math.max(
    1,
    amounts.reduce((sum, amount) => sum + amount, 0),
  );
  const [offsets, names] = [
    args.slice(1).find(({ kind }) => kind === 'numeric'),
    args.slice(1).find(({ kind }) => kind !== 'numeric'),
  ];
  const turned = (count: number) =>
    Math.PI / 2 + (2 * Math.PI * amounts.slice(0, count).reduce((sum, amount) => sum + amount, 0)) / total;
  const items = counting(amounts.length).flatMap((slice): NewItem[] => {
    const middle = (turned(slice - 1) + turned(slice)) / 2;
    const shift = offsets && listOf(offsets, runtime)[slice - 1] ? 0.1 : 0;
    const at = (angle: number, radius: number): [number, number] => [
      radius * Math.cos(angle) + shift * Math.cos(middle),
      radius * Math.sin(angle) + shift * Math.sin(middle),
    ];
    const outline = [
      at(0, 0),
      ...evenlySpaced([turned(slice - 1), turned(slice)], 60).map((angle) => at(angle, 1)),
    ];
    const text = asLabel(
      (names && textsOf(names, runtime)[slice - 1]) ?? `${Math.round((100 * amounts[slice - 1]) / total)}%`,
    );
    const note: Series = {
      kind: 'note',
      at: at(middle, 1.1),
      text,
      align: Math.cos(middle) > 0.2 ? 'left' : Math.cos(middle) < -0.2 ? 'right' : 'center',
    };
    return [
      { type: 'patch', series: patchOf([outline], { edge: 'paper', width: 1.5 }) },
      { type: 'text', series: note },
    ];
  });
  const handle = draw(call, items, new Map(), { ...PLANE, aspect: 'equal', hidesAxes: true });
  if (!axesOf(runtime, axes).holds) changePanel(runtime, axes, { y: { range: [-1.3, 1.3] } });
  return handle;
});

export const shapes: readonly Builtin[] = [
  bars('bar', true),
  bars('barh', false),
  area,
  fill('fill', 2),
  fill('fill3', 3),
  patch,
  rectangle,
  pie,
];
