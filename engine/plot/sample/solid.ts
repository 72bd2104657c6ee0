/** The surface f(x, y, z) = 0 by surface nets: a vertex in each cell that it meets, and a face across each edge. */
import { checkLimit } from '../../number/limits.ts';
import type { Range } from '../figure.ts';
import { between, evenlySpaced, type Point } from '../values.ts';
import { type Bracket, type Field, narrow, valuesAt } from './field.ts';

/** Gives quadrilaterals. */
export function sampleImplicitSurface(f: Field, ranges: readonly Range[], count = 30): Point[][] {
  checkLimit('arrayElements', 10 * count ** 3);
  const ticks = ranges.map((range) => evenlySpaced(range, count));
  const strides = [1, count, count * count];
  const indexOn = (node: number, axis: number) => Math.floor(node / strides[axis]) % count;
  const nodes = Array.from({ length: count ** 3 }, (_, node) =>
    ticks.map((along, axis) => along[indexOn(node, axis)]),
  );
  const values = valuesAt(f, nodes);
  const edges = nodes.flatMap((_, node) =>
    [0, 1, 2]
      .filter(
        (axis) => indexOn(node, axis) < count - 1 && changesSign(values[node], values[node + strides[axis]]),
      )
      .map((axis) => ({ node, axis })),
  );
  const probe = (node: number) => ({ at: nodes[node], value: values[node] });
  const wide = edges.map(({ node, axis }): Bracket => [probe(node), probe(node + strides[axis])]);
  const roots = narrow(f, wide, 8, changesSign);

  // A cell is named by its highest node, with room for the cells just outside the box.
  const crossings = new Map<string, Point[]>();
  const faces = edges.flatMap(({ node, axis }, k) => {
    const [a, b] = roots[k];
    if (!(Math.abs(a.value - b.value) < 0.5 * Math.abs(wide[k][0].value - wide[k][1].value))) return [];
    const cells = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map((shift) =>
      [0, 1, 2]
        .map((each) => indexOn(node, each) + (each === axis ? 1 : shift[(each - axis + 2) % 3]))
        .join(),
    );
    for (const cell of cells) crossings.set(cell, [...(crossings.get(cell) ?? []), between(a.at, b.at, 0.5)]);
    return [cells];
  });
  return faces.map((cells) => cells.map((cell) => centreOf(crossings.get(cell) ?? [])));
}

function changesSign(a: number, b: number): boolean {
  return (a >= 0 && b < 0) || (a < 0 && b >= 0);
}

function centreOf(points: readonly Point[]): Point {
  return points.reduce((centre, point, k) => between(centre, point, 1 / (k + 1)));
}
