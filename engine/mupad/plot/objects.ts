/** The plot objects, each as the series that it draws. An object keeps its arguments until it is plotted. */

import {
  add,
  type Expr,
  integer,
  isCall,
  mul,
  type SymbolExpr,
  sub,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { cos, sin } from '../../functions/index.ts';
import { transpose, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import {
  type Arrows,
  contourSeries,
  evenlySpaced,
  extentOf,
  graphSeries,
  implicitSeries,
  implicitSurfaceSeries,
  joinPaths,
  type Line,
  type Point,
  parametricSeries,
  type Range,
  type Series,
  surfaceSeries,
  toValues,
} from '../../plot/index.ts';
import { type Field, fieldOf, valuesAt } from '../../plot/sample/field.ts';
import { pathsOf } from '../../plot/values.ts';
import type { Machine } from '../interpreter/machine.ts';
import { headOf, operandsOf } from '../interpreter/operands.ts';
import { countIn, entriesOf, isContainer, nameOf, realIn, residualOf } from '../library/arguments.ts';
import { matrixIn } from '../library/arithmetic.ts';
import { pairsIn } from '../library/statistics.ts';
import { listOf } from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { type Arguments, labelIn } from './attributes.ts';

export interface PlotObject {
  readonly usage: string;
  readonly summary: string;
  /** How many ranges it needs. One more is that of an animation. */
  readonly ranges: number;
  readonly inSpace?: boolean;
  readonly draw: (given: Given) => readonly Series[];
}

export interface Given extends Arguments {
  readonly machine: Machine;
  /** An expression as a function of the variables of the ranges. */
  readonly field: (e: Expr) => Field;
  readonly domains: readonly Range[];
  readonly variables: readonly SymbolExpr[];
  /** What another object draws. */
  readonly seriesOf: (object: Expr) => readonly Series[];
}

const GRID = 33;

/** The coordinates of a curve or surface, in one list or one by one. */
function coordinates({ positional }: Given, count: number): readonly Expr[] {
  const parts = positional.flatMap(entriesOf);
  if (parts.length !== count)
    throw new MathError(`This plot needs a list of ${count} coordinates, not ${parts.length}.`);
  return parts;
}

const curve = (given: Given, parts: readonly Expr[]) => [
  parametricSeries(parts.map(given.field), given.domains[0]),
];
const surface = ({ field, domains: [u, v] }: Given, parts: readonly Expr[]) => [
  surfaceSeries(parts.map(field), u, v, GRID),
];
const around = (radius: Expr, angle: Expr) => [mul(radius, cos(angle)), mul(radius, sin(angle))];

function pointIn(e: Expr, machine: Machine): Point {
  return entriesOf(e).map((part) => realIn(part, machine, 'A coordinate'));
}

/** A list of points, or a matrix with a point in each row. A colour after a point's coordinates is passed over. */
function pointsIn({ positional, machine }: Given, dimension: number): Point[] {
  const isOnePoint =
    positional.length > 0 &&
    positional.flatMap(entriesOf).every((e) => !isContainer(e)) &&
    positional.flatMap(entriesOf).length === dimension;
  const rows = isOnePoint
    ? [positional.flatMap(entriesOf)]
    : positional.length === 1
      ? matrixIn(positional[0])
      : positional.map(entriesOf);
  if (rows.some((row) => row.length < dimension))
    throw new MathError(`Each point needs ${dimension} coordinates.`);
  return rows.map((row) => pointIn(listOf(row.slice(0, dimension)), machine));
}

const line = (points: readonly Point[]): Line => ({ kind: 'line', ...joinPaths([points]) });
const dots = (points: readonly Point[]): Line => ({ ...line(points), dash: 'none', marker: 'dot' });

function outline(points: readonly Point[], { attributes }: Given, isClosed = true): Series[] {
  const edge = line(isClosed ? [...points, ...points.slice(0, 1)] : points);
  return attributes.get('Filled') === TRUE
    ? [{ kind: 'patch', ...joinPaths([points]), opacity: 0.4 }, edge]
    : [edge];
}

function ellipse(
  given: Given,
  radii: readonly Expr[],
  centre: Expr | undefined,
  angles: Range = [0, 2 * Math.PI],
): Series[] {
  const [[a, b], [x = 0, y = 0]] = [listOf(radii), centre ?? listOf([])].map((e) =>
    pointIn(e, given.machine),
  );
  return outline(
    evenlySpaced(angles, 121).map((t) => [x + a * Math.cos(t), y + b * Math.sin(t)]),
    given,
    false,
  );
}

function arrows(from: readonly Point[], by: readonly Point[]): Arrows {
  const { x: u, y: v, z: w } = joinPoints(by);
  return { kind: 'arrows', ...joinPoints(from), u, v, ...(w && { w }) };
}

const joinPoints = (points: readonly Point[]) => joinPaths([points]);

function arrow(given: Given, dimension: number): Series[] {
  const points = pointsIn(given, dimension);
  const [from, to] = points.length === 1 ? [points[0].map(() => 0), points[0]] : points;
  return [arrows([from], [to.map((x, k) => x - from[k])])];
}

function note({ positional: [text, ...place], machine, attributes }: Given): Series[] {
  const [x = 0, y = 0, z] = place.flatMap((e) => pointIn(e, machine));
  const align = (['Center', 'Right'] as const).find(
    (word) => word === nameOf(attributes.get('HorizontalAlignment')),
  );
  const shown = asProcedure(text) ? machine.apply(text) : text;
  return [
    {
      kind: 'note',
      at: z === undefined ? [x, y] : [x, y, z],
      text: labelIn(shown, machine) ?? '',
      align: align === 'Center' ? 'center' : align ? 'right' : 'left',
    },
  ];
}

const FIELD_ARROWS = 13;

/** The longest arrow just fits its cell. */
function vectorField(given: Given): Series[] {
  const [xs, ys] = given.domains.map((range) => evenlySpaced(range, FIELD_ARROWS));
  const places = xs.flatMap((x) => ys.map((y) => [x, y]));
  const [us, vs] = coordinates(given, 2).map((e) => valuesAt(given.field(e), places));
  const lengths = places.map((_, k) => Math.hypot(us[k] / (xs[1] - xs[0]), vs[k] / (ys[1] - ys[0])));
  const kept = places.flatMap((_, k) => (lengths[k] > 0 && Number.isFinite(lengths[k]) ? [k] : []));
  const longest = Math.max(...kept.map((k) => lengths[k]));
  const scale = (k: number) =>
    0.9 / (nameOf(given.attributes.get('ArrowLength')) === 'Fixed' ? lengths[k] : longest);
  return [
    arrows(
      kept.map((k) => places[k]),
      kept.map((k) => [us[k] * scale(k), vs[k] * scale(k)]),
    ),
  ];
}

/** The height of a sampled graph, between its samples too. */
function heightOn(path: readonly Point[], x: number): number {
  const k =
    1 +
    Math.max(
      0,
      path.findLastIndex(([at], j) => at < x && j < path.length - 1),
    );
  const [[x0, y0], [x1, y1]] = [path[k - 1], path[k]];
  return x1 === x0 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The region between two graphs, or a graph and a height, or inside a closed curve. */
function hatch({ positional, seriesOf, machine }: Given): Series[] {
  const range = positional.find((e) => isCall(e, '_range'));
  const [upper, lower] = positional.filter((e) => e !== range);
  const pathOf = (e: Expr) =>
    seriesOf(e).flatMap((series) => (series.kind === 'line' ? pathsOf(series).flat() : []));
  const path = pathOf(upper);
  if (path.length < 2) return [];
  if (!isCall(upper, 'plot::Function2d')) return [{ kind: 'patch', ...joinPaths([path]), opacity: 0.3 }];
  const below =
    lower && headOf(lower)?.startsWith('plot::')
      ? pathOf(lower)
      : [path[0], path[path.length - 1]].map(([x]) => [x, lower ? realIn(lower, machine) : 0]);
  const [from = -Infinity, to = Infinity] = range ? pointIn(listOf(operandsOf(range)), machine) : [];
  if (below.length < 2) return [];
  const xs = evenlySpaced(
    [
      Math.max(from, path[0][0], below[0][0]),
      Math.min(to, path[path.length - 1][0], below[below.length - 1][0]),
    ],
    200,
  );
  const border = [
    ...xs.map((x) => [x, heightOn(path, x)]),
    ...xs.toReversed().map((x) => [x, heightOn(below, x)]),
  ];
  return [{ kind: 'patch', ...joinPaths([border]), opacity: 0.3 }];
}

const box = (left: number, right: number, heights: readonly number[]): Point[] => [
  [left, 0],
  [left, heights[0]],
  [right, heights[heights.length - 1]],
  [right, 0],
];
const bars = (boxes: readonly Point[][]): Series => ({
  kind: 'patch',
  ...joinPaths(boxes),
  opacity: 0.4,
  edge: 'ink',
});

function integralPicture(given: Given): Series[] {
  const {
    positional: [graph, count],
    attributes,
    seriesOf,
  } = given;
  const method = nameOf(attributes.get('IntMethod')) ?? 'Exact';
  const path = seriesOf(graph).flatMap((series) => (series.kind === 'line' ? pathsOf(series).flat() : []));
  if (method === 'Exact' || method === 'Simpson' || path.length < 2)
    return hatch({ ...given, positional: [graph] });
  const edges = evenlySpaced(
    [path[0][0], path[path.length - 1][0]],
    Math.min(1000, count ? countIn(count, 'The number of strips', 1) : 10) + 1,
  );
  const heights = (a: number, b: number) => {
    const all = evenlySpaced([a, b], 21).map((x) => heightOn(path, x));
    const chosen: Record<string, number[]> = {
      RiemannLeft: [all[0]],
      RiemannRight: [all[20]],
      RiemannLower: [Math.min(...all)],
      RiemannUpper: [Math.max(...all)],
      Trapezoid: [all[0], all[20]],
    };
    return chosen[method] ?? [all[10]];
  };
  return [bars(edges.slice(1).map((b, k) => box(edges[k], b, heights(edges[k], b))))];
}

function sequencePoints({ positional, domains: [[from, to]], field }: Given): Series[] {
  checkLimit('symbolicEntries', to - from);
  const ns = Float64Array.from({ length: Math.floor(to - from) + 1 }, (_, k) => from + k);
  const [xs, ys] = [ns, ...positional.map((e) => field(e)(ns))].slice(-2);
  return [{ kind: 'line', x: toValues(xs), y: toValues(ys), dash: 'none', marker: 'dot' }];
}

function listPoints(given: Given): Point[] {
  const { positional, machine } = given;
  if (positional.length > 1)
    return transpose(pairsIn(positional)).map((pair) => pointIn(listOf(pair), machine));
  const rows = matrixIn(positional[0]);
  return widthOf(rows) === 2 ? pointsIn(given, 2) : pointIn(positional[0], machine).map((y, k) => [k + 1, y]);
}

function histogram({ positional, attributes, machine }: Given): Series[] {
  const data = positional.flatMap((e) => pointIn(e, machine));
  const cells = Math.min(
    1000,
    countIn(entriesOf(attributes.get('Cells') ?? integer(7))[0], 'The number of cells', 1),
  );
  const [low, high] = extentOf(data) ?? [0, 1];
  const edges = evenlySpaced([low, high > low ? high : low + 1], cells + 1);
  const count = (k: number) =>
    data.filter((x) => (x > edges[k] || k === 0) && (x <= edges[k + 1] || k === cells - 1)).length;
  return [bars(edges.slice(1).map((right, k) => box(edges[k], right, [count(k)])))];
}

function rotated(given: Given, axis: 'x' | 'z'): Series[] {
  const [[x], angle] = [given.variables, symbol('#angle')];
  const [f] = given.positional;
  const parts = axis === 'x' ? [x, ...around(f, angle)] : [...around(x, angle), f];
  return [
    surfaceSeries(
      parts.map((e) => fieldOf(e, [x, angle], given.machine.context)),
      given.domains[0],
      [0, 2 * Math.PI],
      GRID,
    ),
  ];
}

function sphere({ positional: [radius, centre = listOf([ZERO, ZERO, ZERO])], machine }: Given): Series[] {
  const [u, v] = [symbol('#u'), symbol('#v')];
  const parts = [...around(mul(radius, sin(v)), u), mul(radius, cos(v))].map((e, k) =>
    add(e, entriesOf(centre)[k] ?? ZERO),
  );
  return [
    surfaceSeries(
      parts.map((e) => fieldOf(e, [u, v], machine.context)),
      [0, 2 * Math.PI],
      [0, Math.PI],
      25,
    ),
  ];
}

const flat = (usage: string, summary: string, ranges: number, draw: PlotObject['draw']): PlotObject => ({
  usage,
  summary,
  ranges,
  draw,
});
const solid = (...args: Parameters<typeof flat>): PlotObject => ({ ...flat(...args), inSpace: true });
const named = (series: Series, { positional, machine }: Given): Series[] => [
  { ...series, name: labelIn(positional[0], machine) },
];

const LISTED: readonly PlotObject[] = [
  flat('Function2d(f, x = a..b)', 'The graph of a function.', 1, (given) =>
    named(graphSeries(given.field(given.positional[0]), given.domains[0]), given),
  ),
  flat('Curve2d([x, y], t = a..b)', 'A parametric curve.', 1, (given) => curve(given, coordinates(given, 2))),
  flat('Polar([r, angle], t = a..b)', 'A curve in polar coordinates.', 1, (given) =>
    curve(given, around(coordinates(given, 2)[0], coordinates(given, 2)[1])),
  ),
  flat(
    'Implicit2d(equation, x = a..b, y = c..d)',
    'The curve on which an equation holds, or its Contours.',
    2,
    (given) => {
      const levels = entriesOf(given.attributes.get('Contours') ?? ZERO);
      const paths = levels.flatMap((level) =>
        pathsOf(
          implicitSeries(
            given.field(sub(residualOf(given.positional[0]), level)),
            given.domains[0],
            given.domains[1],
          ),
        ),
      );
      return named(
        { kind: 'line', ...joinPaths(paths), focus: { x: given.domains[0], y: given.domains[1] } },
        given,
      );
    },
  ),
  flat(
    'Density(f, x = a..b, y = c..d)',
    'Filled contours of a function.',
    2,
    ({ field, positional: [f], domains: [x, y] }) => [{ ...contourSeries(field(f), x, y), filled: true }],
  ),
  flat('VectorField2d([u, v], x = a..b, y = c..d)', 'Arrows on a grid.', 2, vectorField),
  flat('Sequence(f, n = a..b)', 'The terms of a sequence, as points.', 1, sequencePoints),
  flat('Point2d([x, y])', 'A point.', 0, (given) => [dots(pointsIn(given, 2))]),
  flat('PointList2d(points)', 'Points.', 0, (given) => [dots(pointsIn(given, 2))]),
  flat('Listplot(values)', 'Values or points, joined by lines.', 0, (given) => [
    { ...line(listPoints(given)), marker: 'dot' },
  ]),
  flat('Line2d(from, to)', 'A line between two points.', 0, (given) => [line(pointsIn(given, 2))]),
  flat('Arrow2d(from, to)', 'An arrow.', 0, (given) => arrow(given, 2)),
  flat('Polygon2d(points)', 'Points joined by lines. It may be Closed and Filled.', 0, (given) =>
    outline(pointsIn(given, 2), given, given.attributes.get('Closed') === TRUE),
  ),
  flat('Rectangle(a..b, c..d)', 'A rectangle.', 0, (given) => {
    const [a, b, c, d] = pointIn(listOf(given.positional.flatMap(operandsOf)), given.machine);
    return outline(
      [
        [a, c],
        [b, c],
        [b, d],
        [a, d],
      ],
      given,
    );
  }),
  flat('Circle2d(r, centre)', 'A circle.', 0, (given) =>
    ellipse(given, [given.positional[0], given.positional[0]], given.positional[1]),
  ),
  flat('Ellipse2d(a, b, centre)', 'An ellipse.', 0, (given) =>
    ellipse(given, given.positional.slice(0, 2), given.positional[2]),
  ),
  flat('Arc2d(r, centre, a..b)', 'An arc of a circle.', 0, (given) => {
    const [radius, ...rest] = given.positional;
    const [from = 0, to = Math.PI / 2] = pointIn(
      listOf(rest.filter((e) => isCall(e, '_range')).flatMap(operandsOf)),
      given.machine,
    );
    return ellipse(
      given,
      [entriesOf(radius)[0], entriesOf(radius).at(-1) ?? radius],
      rest.find(isContainer),
      [from, to],
    );
  }),
  flat('Text2d(text, [x, y])', 'Text at a point.', 0, note),
  flat('Hatch(graph, other, a..b)', 'Shades the region between a graph and another, or the axis.', 0, hatch),
  flat(
    'Integral(graph, n, IntMethod = RiemannLeft)',
    'The area under a graph, or n strips that approximate it.',
    0,
    integralPicture,
  ),
  flat('Bars2d(values)', 'A bar for each value.', 0, ({ positional, machine }) => [
    bars(pointIn(listOf(matrixIn(positional[0]).flat()), machine).map((y, k) => box(k + 0.6, k + 1.4, [y]))),
  ]),
  flat('Histogram2d(data, Cells = n)', 'A histogram.', 0, histogram),
  solid('Function3d(f, x = a..b, y = c..d)', 'The graph of a function of two variables.', 2, (given) =>
    surface(given, given.positional.slice(0, 1)),
  ),
  solid('Curve3d([x, y, z], t = a..b)', 'A curve in space.', 1, (given) =>
    curve(given, coordinates(given, 3)),
  ),
  solid('Surface([x, y, z], u = a..b, v = c..d)', 'A parametric surface.', 2, (given) =>
    surface(given, coordinates(given, 3)),
  ),
  solid(
    'Cylindrical([r, angle, z], u = a..b, v = c..d)',
    'A surface in cylindrical coordinates.',
    2,
    (given) => {
      const [r, angle, z] = coordinates(given, 3);
      return surface(given, [...around(r, angle), z]);
    },
  ),
  solid(
    'Spherical([r, angle, tilt], u = a..b, v = c..d)',
    'A surface in spherical coordinates. The tilt is from the z axis.',
    2,
    (given) => {
      const [r, angle, tilt] = coordinates(given, 3);
      return surface(given, [...around(mul(r, sin(tilt)), angle), mul(r, cos(tilt))]);
    },
  ),
  solid(
    'Implicit3d(equation, x = a..b, y = c..d, z = e..f)',
    'The surface on which an equation holds.',
    3,
    ({ field, positional, domains }) => [implicitSurfaceSeries(field(residualOf(positional[0])), domains)],
  ),
  solid('XRotate(f, x = a..b)', 'A graph turned about the x axis.', 1, (given) => rotated(given, 'x')),
  solid('ZRotate(f, x = a..b)', 'A graph turned about the upright axis.', 1, (given) => rotated(given, 'z')),
  solid('Sphere(r, centre)', 'A sphere.', 0, sphere),
  solid('Point3d([x, y, z])', 'A point in space.', 0, (given) => [dots(pointsIn(given, 3))]),
  solid('PointList3d(points)', 'Points in space.', 0, (given) => [dots(pointsIn(given, 3))]),
  solid('Line3d(from, to)', 'A line in space.', 0, (given) => [line(pointsIn(given, 3))]),
  solid('Arrow3d(from, to)', 'An arrow in space.', 0, (given) => arrow(given, 3)),
  solid('Polygon3d(points)', 'Points in space, joined by lines.', 0, (given) =>
    outline(pointsIn(given, 3), given, given.attributes.get('Closed') === TRUE),
  ),
  solid('Text3d(text, [x, y, z])', 'Text at a point in space.', 0, note),
];

export const OBJECTS: ReadonlyMap<string, PlotObject> = new Map(
  LISTED.map((object) => [`plot::${object.usage.split('(')[0]}`, object]),
);
