/**
 * Level curves by marching squares. Each cell gives directed segments between the edges on which the level is
 * crossed, with the higher ground always on the same side, so segments link up by their edges alone.
 */
import type { Grid, Range } from '../figure.ts';
import { between, entryAt, gridPoint, gridSize, type Point, roundNumbers } from '../values.ts';

export type Node = readonly [row: number, column: number];
/** Its node at or above the level, and its node below. */
type Crossing = readonly [Node, Node];

/** With `closes`, gaps and the outside count as low ground, so that every chain is a loop. */
export function chainsOf(grid: Grid, level: number, closes: boolean): Crossing[][] {
  const [rows, columns] = gridSize(grid);
  const height = (i: number, j: number) => {
    const value = i < 0 || j < 0 || i >= rows || j >= columns ? NaN : entryAt(grid.z, i, j);
    return closes && Number.isNaN(value) ? -Infinity : value;
  };
  const idOf = ([[i, j], [k, l]]: Crossing) => (i + k + 2) * (2 * columns + 4) + j + l + 2;
  const segments = new Map<number, readonly [Crossing, Crossing]>();
  for (let i = -1; i < rows; i++) {
    for (let j = -1; j < columns; j++) {
      const [a, b, c, d] = [height(i, j), height(i, j + 1), height(i + 1, j + 1), height(i + 1, j)];
      if (!(Math.min(a, b, c, d) < level && Math.max(a, b, c, d) >= level)) continue;
      for (const segment of cellSegments(i, j, [a, b, c, d], level)) segments.set(idOf(segment[0]), segment);
    }
  }
  const ends = new Set([...segments.values()].map(([, end]) => idOf(end)));
  const ids = [...segments.keys()];
  return [...ids.filter((id) => !ends.has(id)), ...ids].flatMap((start) => {
    const chain: Crossing[] = [];
    for (let segment = segments.get(start); segment; segment = segments.get(idOf(segment[1]))) {
      segments.delete(idOf(segment[0]));
      chain.push(...segment.slice(chain.length > 0 ? 1 : 0));
    }
    return chain.length > 0 ? [chain] : [];
  });
}

function cellSegments(
  i: number,
  j: number,
  heights: readonly number[],
  level: number,
): [Crossing, Crossing][] {
  const corners: Node[] = [
    [i, j],
    [i, j + 1],
    [i + 1, j + 1],
    [i + 1, j],
  ];
  const isHigh = (k: number) => heights[k % 4] >= level;
  // At a saddle, the centre decides whether the two high corners are joined.
  const turns = heights.reduce((sum, value) => sum + value) / 4 >= level ? [1, 2, 3] : [3, 2, 1];
  return [0, 1, 2, 3]
    .filter((k) => isHigh(k) && !isHigh(k + 1))
    .map((k) => {
      const rise = k + (turns.find((turn) => !isHigh(k + turn) && isHigh(k + turn + 1)) ?? 0);
      return [
        [corners[k], corners[(k + 1) % 4]],
        [corners[(rise + 1) % 4], corners[rise % 4]],
      ];
    });
}

/** The curves on which the grid has the given height. With `closes`, the outlines of the ground above it. */
export function levelCurves(grid: Grid, level: number, closes = false): Point[][] {
  const [rows, columns] = gridSize(grid);
  return chainsOf(grid, level, closes).map((chain) =>
    chain.map(([high, [i, j]]) => {
      const a = gridPoint(grid, ...high);
      const b = i < 0 || j < 0 || i >= rows || j >= columns ? a : gridPoint(grid, i, j);
      const part = (a[2] - level) / (a[2] - b[2]);
      return between(a, b, Number.isFinite(part) ? part : 0).slice(0, 2);
    }),
  );
}

export function defaultLevels([low, high]: Range): number[] {
  return roundNumbers([low, high], 11).filter((level) => level > low && level < high);
}

/** The multiples of a step within the range, or the default levels if there would be too many. */
export function evenLevels([low, high]: Range, step: number): number[] {
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return length < 500 ? Array.from({ length }, (_, k) => (first + k) * step) : defaultLevels([low, high]);
}
