/** Sampling on a grid: graphs of functions of two variables, and parametric surfaces. */
import { checkLimit } from '../../number/limits.ts';
import type { Focus, Grid, Range, Table } from '../figure.ts';
import { entryAt, evenlySpaced, extentOf, gridPoint, gridSize, toValues } from '../values.ts';
import { type Bracket, bulkRange, type Field, narrow, towardsBreak } from './field.ts';

export type SampledGrid = Grid & { readonly focus: Focus };

/** A row for each v, and a column for each u. */
export function tabulate(f: Field, us: readonly number[], vs: readonly number[]): (number | null)[][] {
  const count = us.length * vs.length;
  checkLimit('arrayElements', 4 * count);
  const u = new Float64Array(count).map((_, k) => us[k % us.length]);
  const v = new Float64Array(count).map((_, k) => vs[Math.floor(k / us.length)]);
  const values = f(u, v);
  return vs.map((_, row) => toValues(values.subarray(row * us.length, (row + 1) * us.length)));
}

/** The graph of z = f(x, y), torn at its jumps and poles. */
export function sampleGraph(f: Field, xRange: Range, yRange: Range, count: number): SampledGrid {
  const [xs, ys] = [evenlySpaced(xRange, count), evenlySpaced(yRange, count)];
  const grid = { x: [xs], y: ys.map((y) => [y]), z: tabulate(f, xs, ys) };
  const z = heightWorthShowing(f, grid);
  return {
    ...grid,
    z: torn(f, grid, z ?? extentOf(grid.z.flat())),
    focus: { x: xRange, y: yRange, ...(z && { z }) },
  };
}

export function sampleSurface(fields: readonly Field[], uRange: Range, vRange: Range, count: number): Grid {
  const [us, vs] = [evenlySpaced(uRange, count), evenlySpaced(vRange, count)];
  const [x, y, z] = fields.map((f) => tabulate(f, us, vs));
  return { x, y, z };
}

/** The surface over the disk that fits the domain, or the ellipse if that is not a square. */
export function sampleOverDisk(fields: readonly Field[], uRange: Range, vRange: Range, count: number): Grid {
  const along = (
    [low, high]: Range,
    wave: (angle: number) => number,
    radii: Float64Array,
    angles: Float64Array,
  ) => radii.map((radius, k) => (low + high + (high - low) * radius * wave(angles[k])) / 2);
  const polar = fields.map(
    (f): Field =>
      (radii, angles) =>
        f(along(uRange, Math.cos, radii, angles), along(vRange, Math.sin, radii, angles)),
  );
  return sampleSurface(polar, [0, 1], [0, 2 * Math.PI], count);
}

/** Undefined unless the graph is unbounded, which shows in an extreme that keeps growing as it is approached. */
function heightWorthShowing(f: Field, grid: Grid): Range | undefined {
  const heights = grid.z.flat();
  const extent = extentOf(heights);
  if (!extent) return undefined;
  const bulk = bulkRange(Float64Array.from(heights, (height) => height ?? NaN));
  const [low, high] = [-1, 1].map((sign, side) => {
    if (sign * extent[side] <= sign * bulk[side]) return extent[side];
    const peak = peakNear(f, grid, heights.indexOf(extent[side]), sign);
    const isPole =
      peak > 100 * (extent[1] - extent[0]) + Math.abs(extent[side]) ||
      (peak > 1e12 && Math.abs(bulk[side]) < 1e4);
    return isPole ? bulk[side] + sign * (bulk[1] - bulk[0]) * 0.5 : extent[side];
  });
  return low === extent[0] && high === extent[1] ? undefined : [low, high];
}

function peakNear(f: Field, grid: Grid, index: number, sign: number): number {
  const [rows, columns] = gridSize(grid);
  const [i, j] = [Math.floor(index / columns), index % columns];
  let from = gridPoint(grid, Math.max(0, i - 1), Math.max(0, j - 1));
  let to = gridPoint(grid, Math.min(rows - 1, i + 1), Math.min(columns - 1, j + 1));
  let peak = -Infinity;
  for (let round = 0; round < 8; round++) {
    const [xs, ys] = [0, 1].map((axis) => evenlySpaced([from[axis], to[axis]], 8));
    const values = tabulate(f, xs, ys)
      .flat()
      .map((value) => (value === null ? -Infinity : sign * value));
    const k = values.indexOf(Math.max(...values));
    peak = Math.max(peak, values[k]);
    [from, to] = [-1, 1].map((step) => [xs[(k % 8) + step] ?? xs[k % 8], ys[(k >> 3) + step] ?? ys[k >> 3]]);
  }
  return peak;
}

/** Leaves out one end of each steep edge whose rise survives bisection. */
function torn(f: Field, grid: Grid, [low, high]: Range = [0, 0]): Table {
  const [rows, columns] = gridSize(grid);
  const probe = (i: number, j: number) => ({
    at: gridPoint(grid, i, j).slice(0, 2),
    value: entryAt(grid.z, i, j),
  });
  const steep: { row: number; column: number; bracket: Bracket }[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (const [i, j] of [
        [row + 1, column],
        [row, column + 1],
      ]) {
        const rise = i < rows && j < columns ? entryAt(grid.z, i, j) - entryAt(grid.z, row, column) : 0;
        if (Math.abs(rise) > 0.15 * (high - low))
          steep.push({ row, column, bracket: [probe(row, column), probe(i, j)] });
      }
    }
  }
  const heights = grid.z.map((row) => [...row]);
  for (const [k, [a, b]] of narrow(
    f,
    steep.map(({ bracket }) => bracket),
    14,
    towardsBreak,
  ).entries()) {
    if (Math.abs(a.value - b.value) > 0.1 * (high - low)) heights[steep[k].row][steep[k].column] = null;
  }
  return heights;
}
