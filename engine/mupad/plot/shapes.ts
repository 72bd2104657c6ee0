/** Points, lines, curves and surfaces, from the arguments of a plot object. */

import { add, type Expr, mul, type SymbolExpr, symbol, TRUE, ZERO } from '../../expr/index.ts';
import { cos, sin } from '../../functions/index.ts';
import { transpose, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import {
  type Arrows,
  evenlySpaced,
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
import type { Machine } from '../interpreter/machine.ts';
import { entriesOf, isContainer, nameOf, realIn } from '../library/arguments.ts';
import { matrixIn } from '../library/arithmetic.ts';
import { pairsIn } from '../library/statistics.ts';
import { listOf } from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { type Arguments, labelIn } from './attributes.ts';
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
export function coordinates({ positional }: Given, count: number): readonly Expr[] {
  const parts = positional.flatMap(entriesOf);
  if (parts.length !== count)
    throw new MathError(`This plot needs a list of ${count} coordinates, not ${parts.length}.`);
  return parts;
}

export const curve = (given: Given, parts: readonly Expr[]) => [
  parametricSeries(parts.map(given.field), given.domains[0]),
];
export const surface = ({ field, domains: [u, v] }: Given, parts: readonly Expr[]) => [
  surfaceSeries(parts.map(field), u, v, GRID),
];
export const around = (radius: Expr, angle: Expr) => [mul(radius, cos(angle)), mul(radius, sin(angle))];

export function pointIn(e: Expr, machine: Machine): Point {
  return entriesOf(e).map((part) => realIn(part, machine, 'A coordinate'));
}

/** A list of points, or a matrix with a point in each row. A colour after a point's coordinates is passed over. */
export function pointsIn({ positional, machine }: Given, dimension: number): Point[] {
  const isOnePoint =
    positional.length > 0 &&
    positional.flatMap(entriesOf).every((e) => !isContainer(e)) &&
    positional.flatMap(entriesOf).length === dimension;
  const rows = isOnePoint
    ? [positional.flatMap(entriesOf)]
    : positional.length === 1
      ? matrixIn(positional[0])
      : positional.map(entriesOf);
  if (rows.length === 0 || rows.some((row) => row.length < dimension))
    throw new MathError(`Each point needs ${dimension} coordinates.`);
  return rows.map((row) => pointIn(listOf(row.slice(0, dimension)), machine));
}

export const line = (points: readonly Point[]): Line => ({ kind: 'line', ...joinPaths([points]) });
export const dots = (points: readonly Point[]): Line => ({ ...line(points), dash: 'none', marker: 'dot' });

export function outline(points: readonly Point[], { attributes }: Given, isClosed = true): Series[] {
  const edge = line(isClosed ? [...points, ...points.slice(0, 1)] : points);
  return attributes.get('Filled') === TRUE
    ? [{ kind: 'patch', ...joinPaths([points]), opacity: 0.4 }, edge]
    : [edge];
}

export function ellipse(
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

export function arrow(given: Given, dimension: number): Series[] {
  const points = pointsIn(given, dimension);
  const [from, to] = points.length === 1 ? [points[0].map(() => 0), points[0]] : points;
  return [arrows([from], [to.map((x, k) => x - from[k])])];
}

export function note({ positional: [text, ...place], machine, attributes }: Given): Series[] {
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
export function vectorField(given: Given): Series[] {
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

export function sequencePoints({ positional, domains: [[from, to]], field }: Given): Series[] {
  checkLimit('symbolicEntries', to - from);
  const ns = Float64Array.from({ length: Math.floor(to - from) + 1 }, (_, k) => from + k);
  const [xs, ys] = [ns, ...positional.map((e) => field(e)(ns))].slice(-2);
  return [{ kind: 'line', x: toValues(xs), y: toValues(ys), dash: 'none', marker: 'dot' }];
}

export function listPoints(given: Given): Point[] {
  const { positional, machine } = given;
  if (positional.length > 1)
    return transpose(pairsIn(positional)).map((pair) => pointIn(listOf(pair), machine));
  const rows = matrixIn(positional[0]);
  return widthOf(rows) === 2 ? pointsIn(given, 2) : pointIn(positional[0], machine).map((y, k) => [k + 1, y]);
}

export function rotated(given: Given, axis: 'x' | 'z'): Series[] {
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

export function sphere({
  positional: [radius, centre = listOf([ZERO, ZERO, ZERO])],
  machine,
}: Given): Series[] {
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
