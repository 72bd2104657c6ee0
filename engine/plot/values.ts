/** Small tools for the lists of numbers in a figure. */
import type { Grid, Points, Range, Table, Values } from './figure.ts';

/** A point of the plane or of space. */
export type Point = readonly number[];

/** Numbers as JSON can hold them: whatever is not finite becomes a gap. */
export function toValues(numbers: ArrayLike<number>): (number | null)[] {
  return Array.from(numbers, (x) => (Number.isFinite(x) ? x + 0 : null));
}

export function evenlySpaced([low, high]: Range, count: number): number[] {
  return Array.from({ length: count }, (_, k) =>
    k === count - 1 ? high : low + ((high - low) * k) / (count - 1),
  );
}

export function extentOf(values: Iterable<number | null>): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === null || !Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

export function clamp(value: number, [low, high]: Range): number {
  return Math.min(high, Math.max(low, value));
}

/** NaN at a gap. */
export function entryAt(table: Table, row: number, column: number): number {
  const entries = table[table.length > 1 ? row : 0];
  return entries?.[entries.length > 1 ? column : 0] ?? NaN;
}

export function gridSize({ x, y, z }: Grid): [rows: number, columns: number] {
  const tables = [x, y, z];
  return [
    Math.max(...tables.map((table) => table.length)),
    Math.max(...tables.map((table) => table[0]?.length ?? 0)),
  ];
}

export function gridPoint({ x, y, z }: Grid, row: number, column: number): Point {
  return [entryAt(x, row, column), entryAt(y, row, column), entryAt(z, row, column)];
}

/** At most `most` of the indices below `count`, evenly spread, with both ends. */
export function spreadIndices(count: number, most: number): number[] {
  const stride = Math.max(1, Math.ceil((count - 1) / (most - 1)));
  return Array.from({ length: Math.ceil((count - 1) / stride) + 1 }, (_, k) =>
    Math.min(count - 1, k * stride),
  );
}

/** The stretches between gaps. */
export function pathsOf({ x, y, z }: Points): Point[][] {
  const paths: Point[][] = [[]];
  for (let k = 0; k < x.length; k++) {
    const point = z ? [x[k] ?? NaN, y[k] ?? NaN, z[k] ?? NaN] : [x[k] ?? NaN, y[k] ?? NaN];
    if (point.some(Number.isNaN)) paths.push([]);
    else paths[paths.length - 1].push(point);
  }
  return paths.filter((path) => path.length > 0);
}

/** Paths as one list of points, with gaps between them. */
export function joinPaths(paths: readonly (readonly Point[])[]): Points {
  const along = (axis: number): Values =>
    toValues(paths.flatMap((path) => [NaN, ...path.map((point) => point[axis])]).slice(1));
  return { x: along(0), y: along(1), ...(paths[0]?.[0]?.length === 3 && { z: along(2) }) };
}

export function between(a: Point, b: Point, part: number): Point {
  return a.map((start, axis) => (part === 0 ? start : start + (b[axis] - start) * part));
}

/** Round numbers within the range, about `count` of them. */
export function roundNumbers([low, high]: Range, count: number): number[] {
  const step = roundStep((high - low) / count);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  if (!(length > 0 && length < 1000)) return [];
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(14)) + 0);
}

/** 1, 2 or 5 times a power of ten, near the given size. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  const leading = size / power;
  return power * (leading < 1.5 ? 1 : leading < 3.3 ? 2 : leading < 7.1 ? 5 : 10);
}
