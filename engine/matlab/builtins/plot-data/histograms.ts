/** `histogram`, and the older `hist`, which describes its bins by their centres. */
import { MathError } from '../../../number/errors.ts';
import type { Range } from '../../../plot/figure.ts';
import { evenlySpaced, extentOf, roundStep } from '../../../plot/values.ts';
import {
  asChoice,
  asInteger,
  asReal,
  asReals,
  type Builtin,
  builtin,
  checkedCount,
  isScalar,
  type Runtime,
  row,
  scalar,
  type Value,
} from '../../api/index.ts';
import { draw, onAxes, PLANE } from '../plot/command.ts';
import { currentAxes } from '../plot/state.ts';
import { type Properties, splitProperties } from '../plot/style.ts';
import { box, patchOf } from './shapes.ts';

function rangeOf(data: Float64Array): Range {
  const [low, high] = extentOf(data) ?? [0, 1];
  return low < high ? [low, high] : [low - 0.5, high + 0.5];
}

/** `isPast` says whether a value belongs beyond an edge. The outer edges are inside. */
function countsIn(
  data: Float64Array,
  edges: readonly number[],
  isPast: (x: number, edge: number) => boolean,
): number[] {
  const counts = edges.slice(1).map(() => 0);
  for (const x of data.filter((each) => each >= edges[0] && each <= edges[counts.length])) {
    let [low, high] = [0, counts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = isPast(x, edges[middle]) ? [middle, high] : [low, middle];
    }
    counts[low]++;
  }
  return counts;
}

function equalBins(range: Range, count: Value, runtime: Runtime): number[] {
  return evenlySpaced(range, checkedCount([1, asInteger(count, runtime, 'The number of bins', 1) + 1]));
}

/** By default a bin for each whole number, or else a round width near that of Scott's rule. */
function edgesFor(
  data: Float64Array,
  bins: Value | undefined,
  properties: Properties,
  runtime: Runtime,
): number[] {
  const [limits, given] = [properties.get('binlimits'), properties.get('binwidth')];
  const [low, high] = rangeOf(limits ? asReals(limits, runtime) : data);
  if (bins)
    return isScalar(bins) ? equalBins([low, high], bins, runtime) : [...asReals(bins, runtime, 'The edges')];
  if (!given && high - low <= 50 && Number.isInteger(low) && data.every(Number.isInteger))
    return evenlySpaced([low - 0.5, high + 0.5], high - low + 2);
  const mean = data.reduce((sum, x) => sum + x, 0) / data.length;
  const deviation = Math.sqrt(data.reduce((sum, x) => sum + (x - mean) ** 2, 0) / data.length);
  const width = given
    ? asReal(given, runtime, 'BinWidth')
    : roundStep((3.5 * deviation) / Math.cbrt(data.length) || 1);
  if (!(width > 0)) throw new MathError('BinWidth must be positive.');
  const first = Math.floor(low / width);
  return Array.from(
    { length: checkedCount([1, Math.ceil(high / width) - first + 1]) },
    (_, k) => (first + k) * width,
  );
}

function normalized(
  counts: readonly number[],
  edges: readonly number[],
  total: number,
  how?: Value,
): number[] {
  const way = how
    ? asChoice(
        how,
        ['count', 'probability', 'percentage', 'countdensity', 'pdf', 'cumcount', 'cdf'],
        'Normalization',
      )
    : 'count';
  let sum = 0;
  return counts.map((count, k) => {
    sum += count;
    const density = count / (edges[k + 1] - edges[k]);
    return {
      count,
      probability: count / total,
      percentage: (100 * count) / total,
      countdensity: density,
      pdf: density / total,
      cumcount: sum,
      cdf: sum / total,
    }[way];
  });
}

function binsItem(edges: readonly number[], heights: readonly number[]) {
  return {
    type: 'histogram',
    series: patchOf(
      heights.map((height, k) => box(edges[k], edges[k + 1], 0, height)),
      { edge: 'paper', opacity: 0.8 },
    ),
  };
}

const histogram = onAxes('histogram', 1, (call) => {
  const { runtime } = call;
  const { positional, properties } = splitProperties(call.args, 1);
  const all = asReals(positional[0], runtime, 'The data');
  const data = all.filter(Number.isFinite);
  const edges = edgesFor(
    data,
    positional[1] ?? properties.get('numbins') ?? properties.get('binedges'),
    properties,
    runtime,
  );
  const counts = countsIn(data, edges, (x, edge) => x >= edge);
  const heights = normalized(counts, edges, all.length, properties.get('normalization'));
  const results = {
    values: row(heights),
    bincounts: row(counts),
    binedges: row(edges),
    numbins: scalar(counts.length),
    binwidth: scalar(edges[1] - edges[0]),
  };
  return draw(call, [binsItem(edges, heights)], new Map([...properties, ...Object.entries(results)]), PLANE);
});

const hist = builtin('hist', [1, 2], ([values, bins = scalar(10)], runtime, nargout) => {
  const data = asReals(values, runtime, 'The data');
  const midpoints = (points: readonly number[]) => points.slice(1).map((point, k) => (point + points[k]) / 2);
  const equal = isScalar(bins) ? equalBins(rangeOf(data), bins, runtime) : undefined;
  const centres = equal ? midpoints(equal) : [...asReals(bins, runtime, 'The centres')];
  const inner = equal?.slice(1, -1) ?? midpoints(centres);
  const counts = countsIn(data, [-Infinity, ...inner, Infinity], (x, edge) => x > edge);
  if (nargout > 0) return [row(counts), row(centres)];
  const edges = equal ?? [
    2 * centres[0] - inner[0],
    ...inner,
    2 * centres[inner.length] - inner[inner.length - 1],
  ];
  return draw(
    { args: [], runtime, axes: currentAxes(runtime), nargout },
    [binsItem(edges, counts)],
    new Map(),
    PLANE,
  );
});

export const histograms: readonly Builtin[] = [histogram, hist];
