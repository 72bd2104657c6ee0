/** The plot objects, each as the series that it draws. An object keeps its arguments until it is plotted. */

import { isCall, mul, sub, TRUE, ZERO } from '../../expr/index.ts';
import { cos, sin } from '../../functions/index.ts';
import {
  contourSeries,
  graphSeries,
  implicitSeries,
  implicitSurfaceSeries,
  joinPaths,
  type Series,
} from '../../plot/index.ts';
import { pathsOf } from '../../plot/values.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { entriesOf, isContainer, residualOf } from '../library/arguments.ts';
import { matrixIn } from '../library/arithmetic.ts';
import { listOf } from '../values/containers.ts';
import { bars, box, hatch, histogram, integralPicture, region } from './areas.ts';
import { labelIn } from './attributes.ts';
import {
  around,
  arrow,
  coordinates,
  curve,
  dots,
  ellipse,
  type Given,
  line,
  listPoints,
  note,
  outline,
  pointIn,
  pointsIn,
  rotated,
  sequencePoints,
  sphere,
  surface,
  vectorField,
} from './shapes.ts';

export interface PlotObject {
  readonly usage: string;
  readonly summary: string;
  /** How many ranges it needs. One more is that of an animation. */
  readonly ranges: number;
  readonly inSpace?: boolean;
  readonly draw: (given: Given) => readonly Series[];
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
  flat(
    'Inequality([conditions], x = a..b, y = c..d)',
    'The region in which some inequalities hold.',
    2,
    region,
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
      [0, -1].map((k) => entriesOf(radius).at(k) ?? radius),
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
