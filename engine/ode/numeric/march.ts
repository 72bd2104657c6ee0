/** Follows y' = f(t, y) across an interval, choosing each step from the error of the last, and finds events. */
import type { Budget } from '../../number/budget.ts';
import { zeroBetween } from '../../solve/doubles/brent.ts';
import type { Field, Method, State, Step } from './methods.ts';

/** An event is a zero of an entry of `values`. A direction of 1 or -1 counts only rising or falling ones. */
export type Events = (t: number, y: Float64Array) => Record<'values' | 'stops' | 'directions', Float64Array>;

export interface Settings {
  readonly method: Method;
  readonly relative: number;
  /** One for all the components, or one each. */
  readonly absolute: Float64Array;
  readonly firstStep?: number;
  readonly longestStep?: number;
  readonly events?: Events;
}

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly at: Step['at'];
}

export interface Path {
  readonly pieces: readonly Piece[];
  readonly events: readonly { t: number; y: Float64Array; index: number; stops: boolean }[];
  /** The steps became too short to go on, as they do near a singularity. */
  readonly stalled: boolean;
}

function eventsWithin({ from, to, at }: Piece, events: Events, budget: Budget): Path['events'] {
  const [before, after] = [from, to].map((t) => events(t, at(t)));
  const found = [...after.values].flatMap((value, index) => {
    const old = before.values[index];
    if (old === 0 || old * value > 0 || (after.directions[index] || 0) * (value - old) < 0) return [];
    const t = zeroBetween((time) => events(time, at(time)).values[index], [from, to], 0, budget);
    return [{ t, y: at(t), index, stops: Boolean(after.stops[index]) }];
  });
  found.sort((a, b) => (a.t - b.t) * (to - from));
  return found.slice(0, found.findIndex(({ stops }) => stops) + 1 || undefined);
}

export function march(
  f: Field,
  [from, to]: readonly number[],
  y: Float64Array,
  settings: Settings,
  budget: Budget,
): Path {
  const { method, relative, absolute, longestStep = Math.abs(to - from) / 10 } = settings;
  const relativeSize = (vector: Float64Array, a: Float64Array, b: Float64Array) =>
    vector.reduce((most, x, k) => {
      const scale = Math.max(Math.abs(a[k]), Math.abs(b[k]), (absolute[k] ?? absolute[0]) / relative);
      return Math.max(most, x === 0 ? 0 : Math.abs(x) / scale);
    }, 0);
  const [pieces, events]: [Piece[], Path['events'][number][]] = [[], []];
  let state: State = { t: from, y, slope: f(from, y) };
  let length = settings.firstStep ?? (0.8 * relative ** (1 / method.order)) / relativeSize(state.slope, y, y);
  let failures = 0;
  for (;;) {
    budget.tick(5 + y.length);
    const shortest = 16 * Number.EPSILON * Math.max(Math.abs(state.t), 1e-290);
    length = Math.min(longestStep, Math.max(shortest, length || 0));
    const isLast = 1.1 * length >= Math.abs(to - state.t);
    const h = isLast ? to - state.t : Math.sign(to - from) * length;
    const { end, error, at } = method.step(f, state, h, budget);
    const factor = 0.8 * (relative / relativeSize(error, state.y, end.y)) ** (1 / method.order);
    if (!(factor >= 0.8)) {
      if (Math.abs(h) <= shortest) return { pieces, events, stalled: true };
      length = Math.abs(h) * (failures++ === 0 ? Math.max(0.1, factor || 0) : 0.5);
      continue;
    }
    const piece = { from: state.t, to: isLast ? to : end.t, at };
    if (settings.events) events.push(...eventsWithin(piece, settings.events, budget));
    const stop = events.at(-1)?.stops ? events.at(-1) : undefined;
    pieces.push(stop ? { ...piece, to: stop.t } : piece);
    if (isLast || stop) return { pieces, events, stalled: false };
    [state, length, failures] = [end, Math.abs(h) * (failures === 0 ? Math.min(5, factor) : 1), 0];
  }
}

/** The solution at a time, or undefined outside the path. */
export function valueAt({ pieces }: Path, t: number): Float64Array | undefined {
  let [low, high] = [0, pieces.length - 1];
  if (high < 0 || !((t - pieces[0].from) * (t - pieces[high].to) <= 0)) return undefined;
  const direction = Math.sign(pieces[0].to - pieces[0].from);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (direction * (t - pieces[middle].to) > 0) low = middle + 1;
    else high = middle;
  }
  return pieces[low].at(t);
}
