/**
 * Piecewise cubic interpolation. Each kind chooses a slope at every point, and Hermite's formula joins them.
 * De Boor, "A Practical Guide to Splines", ch. 4; Fritsch and Butland (1984) for the monotone slopes.
 */

type Numbers = ArrayLike<number>;

function differences(x: Numbers, y: Numbers) {
  const widths = Array.from({ length: x.length - 1 }, (_, k) => x[k + 1] - x[k]);
  return { widths, chords: widths.map((width, k) => (y[k + 1] - y[k]) / width) };
}

/** Each row holds the entries before, on and after the diagonal, and the right side. */
function solveTridiagonal(rows: readonly number[][]): number[] {
  const [after, x]: number[][] = [[], []];
  for (const [k, [before, on, next, right]] of rows.entries()) {
    const pivot = on - before * (after[k - 1] ?? 0);
    after.push(next / pivot);
    x.push((right - before * (x[k - 1] ?? 0)) / pivot);
  }
  for (let k = rows.length - 2; k >= 0; k--) x[k] -= after[k] * x[k + 1];
  return x;
}

/** The slope at the end of the parabola through three points. */
function endSlope(h0: number, h1: number, d0: number, d1: number): number {
  return ((2 * h0 + h1) * d0 - h0 * d1) / (h0 + h1);
}

/** With a continuous second derivative. Without slopes for the ends, the first and last inner points are not knots. */
export function splineSlopes(x: Numbers, y: Numbers, ends?: readonly [number, number]): number[] {
  const { widths: h, chords: d } = differences(x, y);
  const n = h.length;
  if (!ends && n === 1) return [d[0], d[0]];
  if (!ends && n === 2) {
    const first = endSlope(h[0], h[1], d[0], d[1]);
    return [first, 2 * d[0] - first, endSlope(h[1], h[0], d[1], d[0])];
  }
  const notAKnot = (outer: number, inner: number) => {
    const span = h[outer] + h[inner];
    return [h[inner], span, ((h[outer] + 2 * span) * h[inner] * d[outer] + h[outer] ** 2 * d[inner]) / span];
  };
  const [first, last] = ends ? ends.map((slope) => [1, 0, slope]) : [notAKnot(0, 1), notAKnot(n - 1, n - 2)];
  const inner = h
    .slice(1)
    .map((next, k) => [next, 2 * (h[k] + next), h[k], 3 * (next * d[k] + h[k] * d[k + 1])]);
  return solveTridiagonal([[0, ...first], ...inner, [last[1], last[0], 0, last[2]]]);
}

/** Slopes with which the curve rises and falls only where the data do. */
export function monotoneSlopes(x: Numbers, y: Numbers): number[] {
  const { widths: h, chords: d } = differences(x, y);
  const n = h.length;
  if (n === 1) return [d[0], d[0]];
  const atEnd = (outer: number, inner: number) => {
    const slope = endSlope(h[outer], h[inner], d[outer], d[inner]);
    if (Math.sign(slope) !== Math.sign(d[outer])) return 0;
    return d[outer] * d[inner] <= 0 && Math.abs(slope) > 3 * Math.abs(d[outer]) ? 3 * d[outer] : slope;
  };
  const inner = h.slice(1).map((next, k) => {
    const [a, b] = [2 * next + h[k], next + 2 * h[k]];
    return d[k] * d[k + 1] > 0 ? (a + b) / (a / d[k] + b / d[k + 1]) : 0;
  });
  return [atEnd(0, 1), ...inner, atEnd(n - 1, n - 2)];
}

/** For each interval, the coefficients in powers of the distance from its start, highest first. */
export function hermitePieces(x: Numbers, y: Numbers, slopes: Numbers): number[][] {
  const { widths, chords } = differences(x, y);
  return widths.map((h, k) => [
    (slopes[k] + slopes[k + 1] - 2 * chords[k]) / h ** 2,
    (3 * chords[k] - 2 * slopes[k] - slopes[k + 1]) / h,
    slopes[k],
    y[k],
  ]);
}

/** The interval of rising breaks that holds t, or the nearest one. */
export function intervalOf(breaks: Numbers, t: number): number {
  let [low, high] = [0, breaks.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (breaks[middle] <= t) low = middle;
    else high = middle;
  }
  return low;
}

export function piecewiseValue(breaks: Numbers, pieces: readonly (readonly number[])[], t: number): number {
  const k = intervalOf(breaks, t);
  return pieces[k].reduce((sum, coefficient) => sum * (t - breaks[k]) + coefficient, 0);
}
