/** Gathering values into bins, and following an angle across its jumps. */
import { MathError } from '../../../number/errors.ts';
import {
  asReal,
  asReals,
  type Builtin,
  builtin,
  column,
  dimsOf,
  doubles,
  firstAxis,
  isEmpty,
  isRow,
  isVector,
  mapLines,
  rowsOf,
  strideOf,
  zeros,
} from '../../api/index.ts';
import { asFunction } from '../base/workspace.ts';

/** The last bin whose lower edge is at most x, counted from 0; -1 when x is outside the edges. */
function binOf(x: number, edges: Float64Array): number {
  if (!(x >= edges[0] && x <= edges[edges.length - 1])) return -1;
  let [low, high] = [0, edges.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** `histc` gives the last edge a bin of its own; `histcounts` closes the last bin with it. */
function histogram(name: 'histc' | 'histcounts'): Builtin {
  return builtin(name, 2, ([value, given], runtime) => {
    const edges = asReals(given, runtime, 'The edges');
    if (edges.length < 2 || edges.some((edge, k) => edge < edges[k - 1]))
      throw new MathError(`${name} needs a rising list of the edges of the bins.`);
    if (name === 'histc' && !isVector(value)) throw new MathError('histc takes a vector of values.');
    const counts = new Float64Array(edges.length - Number(name === 'histcounts'));
    const bins = asReals(value, runtime).map((x) => Math.min(binOf(x, edges) + 1, counts.length));
    for (const bin of bins) if (bin > 0) counts[bin - 1]++;
    const result = doubles(
      name === 'histcounts' || isRow(value) ? [1, counts.length] : [counts.length, 1],
      counts,
    );
    return [result, ...(name === 'histcounts' ? [given] : []), doubles(dimsOf(value), bins)];
  });
}

const accumarray = builtin('accumarray', [2, 5], ([subscripts, data, size, fn, filler], runtime) => {
  const places = rowsOf(dimsOf(subscripts), asReals(subscripts, runtime, 'The subscripts'));
  const values = asReals(data, runtime, 'The values');
  if (values.length !== 1 && values.length !== places.length)
    throw new MathError('accumarray needs one value for each row of subscripts.');
  const largest = (places[0] ?? [0]).map((_, axis) =>
    places.reduce((most, place) => Math.max(most, place[axis]), 0),
  );
  const dims = size && !isEmpty(size) ? [...asReals(size, runtime, 'The size')] : largest;
  const groups = new Map<number, number[]>();
  places.forEach((place, k) => {
    if (!place.every((index, axis) => Number.isInteger(index) && index >= 1 && index <= dims[axis])) {
      throw new MathError('The subscripts must be positive whole numbers within the size.');
    }
    const position = place.reduce((total, index, axis) => total + (index - 1) * strideOf(dims, axis), 0);
    const group = groups.get(position) ?? [];
    groups.set(position, group);
    group.push(values[k] ?? values[0]);
  });
  const out = zeros(dims).re.fill(filler ? asReal(filler, runtime, 'The filler') : 0);
  const combine = fn && !isEmpty(fn) ? asFunction(fn, runtime) : 'sum';
  for (const [position, group] of groups)
    out[position] = asReal(runtime.apply(combine, column(group)), runtime, 'Each result');
  return doubles(dims, out);
});

const unwrap = builtin('unwrap', 1, ([value], runtime) => {
  const size = dimsOf(value);
  const axis = firstAxis(size);
  const { dims, items } = mapLines(
    { dims: size, items: asReals(value, runtime) },
    axis,
    size[axis],
    (line) => {
      let previous = NaN;
      return line.map((angle) => {
        if (!Number.isFinite(angle)) return angle;
        const turns =
          Math.abs(angle - previous) > Math.PI ? Math.round((angle - previous) / (2 * Math.PI)) : 0;
        previous = angle - 2 * Math.PI * turns;
        return previous;
      });
    },
  );
  return doubles(dims, items);
});

export const counting: readonly Builtin[] = [histogram('histc'), histogram('histcounts'), accumarray, unwrap];
