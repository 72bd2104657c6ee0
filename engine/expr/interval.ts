/** Intervals of finite reals with ends in double precision, rounded outwards so that they are never too narrow. */

export interface Interval {
  readonly low: number;
  readonly high: number;
  readonly lowOpen: boolean;
  readonly highOpen: boolean;
}

export function between(low: number, high: number, lowOpen = false, highOpen = lowOpen): Interval {
  return { low, high, lowOpen: lowOpen || low === -Infinity, highOpen: highOpen || high === Infinity };
}

export const REALS = between(-Infinity, Infinity);
export const POSITIVE = between(0, Infinity, true);
export const NONNEGATIVE = between(0, Infinity);

/** Wide enough for the error of any function in `Math`. */
const SLACK = 2 ** -48;

function below(x: number): number {
  return x === Infinity ? Number.MAX_VALUE / 2 : x - Math.abs(x) * SLACK - Number.MIN_VALUE;
}

function above(x: number): number {
  return -below(-x);
}

/** Sums and products of such numbers are exact. */
export function isShort(x: number): boolean {
  return !Number.isFinite(x) || (Math.abs(x) <= 2 ** 16 && Number.isInteger(x * 2 ** 10));
}

export function around(x: number): Interval {
  return between(below(x), above(x));
}

interface End {
  readonly at: number;
  readonly open: boolean;
  readonly exact: boolean;
}

function hull(ends: readonly End[]): Interval {
  const lows = ends.map(({ at, exact }) => (exact ? at : below(at)));
  const highs = ends.map(({ at, exact }) => (exact ? at : above(at)));
  const [low, high] = [Math.min(...lows), Math.max(...highs)];
  const lowOpen = ends.every((end, k) => end.open || lows[k] !== low);
  return between(
    low,
    high,
    lowOpen,
    ends.every((end, k) => end.open || highs[k] !== high),
  );
}

function endsOf({ low, high, lowOpen, highOpen }: Interval): [number, boolean][] {
  return [
    [low, lowOpen],
    [high, highOpen],
  ];
}

export function addIntervals(a: Interval, b: Interval): Interval {
  const end = (x: number, y: number, open: boolean): End => {
    const exact = x + y === 0 || x === 0 || y === 0 || (isShort(x) && isShort(y));
    return { at: x + y, open, exact };
  };
  return hull([end(a.low, b.low, a.lowOpen || b.lowOpen), end(a.high, b.high, a.highOpen || b.highOpen)]);
}

export function multiplyIntervals(a: Interval, b: Interval): Interval {
  const end = (x: number, xOpen: boolean, y: number, yOpen: boolean): End => {
    if (x === 0 || y === 0) return { at: 0, open: (x !== 0 || xOpen) && (y !== 0 || yOpen), exact: true };
    return { at: x * y, open: xOpen || yOpen, exact: isShort(x) && isShort(y) };
  };
  const result = hull(endsOf(a).flatMap((x) => endsOf(b).map((y) => end(...x, ...y))));
  // Rounding a tiny product outwards must not lose its sign.
  const sign = (intervalSign(a) ?? 0) * (intervalSign(b) ?? 0);
  return sign ? intersect(result, sign > 0 ? POSITIVE : negateInterval(POSITIVE)) : result;
}

export function negateInterval(a: Interval): Interval {
  return between(-a.high, -a.low, a.highOpen, a.lowOpen);
}

export function absoluteInterval(a: Interval): Interval {
  if (a.low >= 0) return a;
  return a.high <= 0 ? negateInterval(a) : between(0, Math.max(-a.low, a.high));
}

/** The image under a strictly monotonic function, which is exact in doubles at the points named. */
export function monotonicImage(a: Interval, f: (x: number) => number, ...exactAt: number[]): Interval {
  return hull(endsOf(a).map(([x, open]) => ({ at: f(x), open, exact: exactAt.includes(x) })));
}

export function intersect(a: Interval, b: Interval): Interval {
  const [low, high] = [Math.max(a.low, b.low), Math.min(a.high, b.high)];
  const lowOpen = (a.low === low && a.lowOpen) || (b.low === low && b.lowOpen);
  return between(low, high, lowOpen, (a.high === high && a.highOpen) || (b.high === high && b.highOpen));
}

export function isWithin(a: Interval, outer: Interval): boolean {
  const lowInside = a.low > outer.low || (a.low === outer.low && (a.lowOpen || !outer.lowOpen));
  return lowInside && (a.high < outer.high || (a.high === outer.high && (a.highOpen || !outer.highOpen)));
}

/** The sign that all of its points share, if the interval keeps clear of zero. */
export function intervalSign(a: Interval): 1 | -1 | undefined {
  if (a.low > 0 || (a.low === 0 && a.lowOpen)) return 1;
  return a.high < 0 || (a.high === 0 && a.highOpen) ? -1 : undefined;
}
