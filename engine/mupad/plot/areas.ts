/** Shaded regions, strips and bars. */

import { type Expr, integer, isCall, sub } from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { evenlySpaced, extentOf, joinPaths, type Point, type Series } from '../../plot/index.ts';
import { valuesAt } from '../../plot/sample/field.ts';
import { pathsOf } from '../../plot/values.ts';
import { headOf, operandsOf } from '../interpreter/operands.ts';
import { countIn, entriesOf, nameOf, realIn, wrong } from '../library/arguments.ts';
import { listOf } from '../values/containers.ts';
import { type Given, pointIn } from './shapes.ts';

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
export function hatch({ positional, seriesOf, machine }: Given): Series[] {
  const range = positional.find((e) => isCall(e, '_range'));
  const [upper, lower] = positional.filter((e) => e !== range);
  if (!upper) throw new MathError('plot::Hatch needs a graph or a curve to shade.');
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

export const box = (left: number, right: number, heights: readonly number[]): Point[] => [
  [left, 0],
  [left, heights[0]],
  [right, heights[heights.length - 1]],
  [right, 0],
];
export const bars = (boxes: readonly Point[][]): Series => ({
  kind: 'patch',
  ...joinPaths(boxes),
  opacity: 0.4,
  edge: 'ink',
});

export function integralPicture(given: Given): Series[] {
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

export function histogram({ positional, attributes, machine }: Given): Series[] {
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

const REGION_CELLS = 150;

/** Each row of a grid is shaded along the runs of cells in which all the inequalities hold. */
export function region({ positional, domains, field }: Given): Series[] {
  const [xs, ys] = domains.map((range) => evenlySpaced(range, REGION_CELLS + 1));
  const margins = positional
    .flatMap(entriesOf)
    .flatMap((e) => (isCall(e, 'and') ? e.args : [e]))
    .map((e) => {
      if (!isCall(e, 'lt') && !isCall(e, 'le')) throw wrong('Each condition', 'an inequality', e);
      return field(sub(e.args[1], e.args[0]));
    });
  const strips = ys.slice(1).flatMap((top, row) => {
    const centres = xs.slice(1).map((right, k) => [(xs[k] + right) / 2, (ys[row] + top) / 2]);
    const values = margins.map((margin) => valuesAt(margin, centres));
    const isInside = (k: number) => values.every((each) => each[k] >= 0);
    const edges = xs.filter((_, k) => isInside(k) !== isInside(k - 1));
    return edges.flatMap((left, k) =>
      k % 2
        ? []
        : [
            [
              [left, ys[row]],
              [left, top],
              [edges[k + 1], top],
              [edges[k + 1], ys[row]],
            ],
          ],
    );
  });
  return [
    {
      kind: 'patch',
      ...joinPaths(strips),
      opacity: 0.4,
      dash: 'none',
      focus: { x: domains[0], y: domains[1] },
    },
  ];
}
