/** Cutting paths and polygons back to a region, one wall at a time, after Sutherland and Hodgman. */
import { between, type Point } from '../values.ts';

/** How far inside the wall a point is. */
type Wall = (point: Point) => number;

const SLACK = 1e-6;

/** Of the unit square or cube. */
export function unitWalls(dimensions: number): Wall[] {
  return Array.from({ length: dimensions }).flatMap((_, axis): Wall[] => [
    (point) => point[axis] + SLACK,
    (point) => 1 + SLACK - point[axis],
  ]);
}

export function isInside(point: Point, walls: readonly Wall[]): boolean {
  return walls.every((wall) => wall(point) >= 0);
}

/** Measured from the inner point, since the outer one may be vastly far away. */
function crossing(a: Point, b: Point, wall: Wall): Point {
  const [inner, outer] = wall(a) >= 0 ? [a, b] : [b, a];
  return between(inner, outer, wall(inner) / (wall(inner) - wall(outer)));
}

/** The path is also parted where it is not finite. */
export function clipPath(path: readonly Point[], walls: readonly Wall[]): Point[][] {
  return walls.reduce((paths, wall) => paths.flatMap((each) => pathsInside(each, wall)), [[...path]]);
}

function pathsInside(path: readonly Point[], wall: Wall): Point[][] {
  const paths: Point[][] = [[]];
  let before = NaN;
  for (const [k, point] of path.entries()) {
    const depth = point.every(Number.isFinite) ? wall(point) : NaN;
    const current = paths[paths.length - 1];
    if (depth * before < 0) current.push(crossing(path[k - 1], point, wall));
    if (depth >= 0) current.push(point);
    else if (current.length > 0) paths.push([]);
    before = depth;
  }
  return paths.filter((each) => each.length > 1);
}

export function clipPolygon(polygon: readonly Point[], walls: readonly Wall[]): readonly Point[] {
  return walls.reduce(
    (corners, wall) =>
      corners.flatMap((point, k) => {
        const next = corners[(k + 1) % corners.length];
        return [
          ...(wall(point) >= 0 ? [point] : []),
          ...(wall(point) * wall(next) < 0 ? [crossing(point, next, wall)] : []),
        ];
      }),
    polygon,
  );
}
