/** Functions as series. A `Field` comes from an expression through `fieldOf`. */

import { defaultLevels } from './draw/levels.ts';
import type { Contours, Line, Patch, Range, Surface } from './figure.ts';
import { sampleCurve } from './sample/curve.ts';
import type { Field } from './sample/field.ts';
import { sampleImplicit } from './sample/implicit.ts';
import { sampleImplicitSurface } from './sample/solid.ts';
import { sampleGraph, sampleOverDisk, sampleSurface } from './sample/surface.ts';
import { extentOf, joinPaths } from './values.ts';

const DEFAULT_GRID = 60;

/** y = f(x). In a polar panel, the radius against the angle. */
export function graphSeries(f: Field, domain: Range): Line {
  const { parameter, coordinates, focus } = sampleCurve([f], domain);
  return {
    kind: 'line',
    x: parameter,
    y: coordinates[0],
    focus: { x: domain, ...(focus[0] && { y: focus[0] }) },
  };
}

/** Two fields give a curve in the plane, and three a curve in space. */
export function parametricSeries(fields: readonly Field[], domain: Range): Line {
  const { coordinates, focus } = sampleCurve(fields, domain);
  const [x, y, z] = coordinates;
  const limits = focus.flatMap((range, axis) => (range ? [['xyz'[axis], range]] : []));
  return { kind: 'line', x, y, ...(z && { z }), focus: Object.fromEntries(limits) };
}

/** r = f(angle), for a polar panel. It is sampled as a curve of the plane, so that circles stay round. */
export function polarSeries(f: Field, domain: Range): Line {
  const { parameter, coordinates, focus } = sampleCurve(
    [f, (angles) => angles.map(Math.cos), (angles) => angles.map(Math.sin)],
    domain,
  );
  return { kind: 'line', x: parameter, y: coordinates[0], ...(focus[0] && { focus: { y: focus[0] } }) };
}

/** f(x, y) = 0. */
export function implicitSeries(f: Field, x: Range, y: Range, count?: number): Line {
  return { kind: 'line', ...joinPaths(sampleImplicit(f, x, y, count)), focus: { x, y } };
}

/** f(x, y, z) = 0. */
export function implicitSurfaceSeries(f: Field, [x, y, z]: readonly Range[], count?: number): Patch {
  return {
    kind: 'patch',
    z: [],
    ...joinPaths(sampleImplicitSurface(f, [x, y, z], count)),
    focus: { x, y, z },
  };
}

/** One field gives the graph z = f(u, v), and three a parametric surface. */
export function surfaceSeries(
  fields: readonly Field[],
  u: Range,
  v: Range,
  count = DEFAULT_GRID,
  overDisk = false,
): Surface {
  if (fields.length === 1 && !overDisk) return { kind: 'surface', ...sampleGraph(fields[0], u, v, count) };
  const all: readonly Field[] = fields.length === 1 ? [(us) => us, (_, vs) => vs, fields[0]] : fields;
  return { kind: 'surface', ...(overDisk ? sampleOverDisk : sampleSurface)(all, u, v, count) };
}

export function contourSeries(f: Field, x: Range, y: Range, count = DEFAULT_GRID): Contours {
  return contoursOf(surfaceSeries([f], x, y, count));
}

export function contoursOf({ x, y, z, focus }: Surface): Contours {
  const levels = defaultLevels(focus?.z ?? extentOf(z.flat()) ?? [0, 1]);
  return { kind: 'contours', x, y, z, levels, ...(focus && { focus }) };
}
