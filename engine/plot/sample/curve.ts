/**
 * Adaptive sampling of a curve. The first samples are unevenly spaced, so that no period can hide between
 * them. A piece is split while its middle lies off its chord. A piece that never settles is bisected towards
 * its largest change: if the change survives, it is a jump or a pole, and the curve is broken there.
 */
import type { Range } from '../figure.ts';
import { evenlySpaced, extentOf, type Point, toValues } from '../values.ts';
import { type Bracket, bulkRange, type Field, narrow, towardsBreak } from './field.ts';

export interface SampledCurve {
  readonly parameter: (number | null)[];
  /** One list for each of the fields. */
  readonly coordinates: (number | null)[][];
  /** For a coordinate that is unbounded, the range worth showing. */
  readonly focus: (Range | undefined)[];
}

interface Sample {
  readonly t: number;
  readonly point: Point;
}
type Piece = readonly [start: Sample, end: Sample, parentBend: number];

const FIRST_PIECES = 160;
const ROUNDS = 8;
const MOST_SAMPLES = 16_000;
/** As parts of the picture's size. */
const FLATNESS = 0.0008;
const SMALLEST_JUMP = 0.001;
/** Off centre, so that a symmetric wiggle is not taken for a straight piece. */
const SPLIT = 0.46;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function sampleCurve(fields: readonly Field[], domain: Range): SampledCurve {
  const first = samplesAt(fields, unevenlySpaced(domain));
  const views = fields.map((f, axis) => viewOf(f, axis, first, first).range);
  const { samples, unsettled } = refine(fields, first, views);
  const all = inOrder([
    ...samples,
    ...fields.flatMap((_, axis) => breaksIn(fields, axis, unsettled, views[axis])),
  ]);
  const drawn = all.filter((sample, k) => isDefined(sample) || (k > 0 && isDefined(all[k - 1])));
  return {
    parameter: drawn.map((sample) => (isDefined(sample) ? sample.t : null)),
    coordinates: fields.map((_, axis) => toValues(drawn.map((s) => (isDefined(s) ? s.point[axis] : NaN)))),
    focus: fields.map((f, axis) => {
      const { range, isBounded } = viewOf(f, axis, all, first);
      return isBounded ? undefined : range;
    }),
  };
}

function unevenlySpaced([low, high]: Range): number[] {
  const step = (high - low) / FIRST_PIECES;
  const shift = (k: number) => (k % (FIRST_PIECES / 2) === 0 ? 0 : ((k * k * GOLDEN) % 1) - 0.5);
  return evenlySpaced([low, high], FIRST_PIECES + 1).map((t, k) => t + 0.6 * step * shift(k));
}

function samplesAt(fields: readonly Field[], parameters: readonly number[]): Sample[] {
  if (parameters.length === 0) return [];
  const columns = fields.map((f) => f(new Float64Array(parameters)));
  return parameters.map((t, k) => ({ t, point: columns.map((column) => column[k]) }));
}

function isDefined({ point }: Sample): boolean {
  return point.every(Number.isFinite);
}

function inOrder(samples: Sample[]): Sample[] {
  return samples.sort((a, b) => a.t - b.t);
}

function refine(fields: readonly Field[], first: readonly Sample[], views: readonly Range[]) {
  const samples = [...first];
  let unsettled = first.slice(1).map((end, k): Piece => [first[k], end, Infinity]);
  for (let round = 0; round < ROUNDS && samples.length + unsettled.length < MOST_SAMPLES; round++) {
    const middles = samplesAt(
      fields,
      unsettled.map(([a, b]) => a.t + (b.t - a.t) * SPLIT),
    );
    samples.push(...middles);
    unsettled = unsettled.flatMap(([a, b, parentBend], k): Piece[] => {
      const bend = bendOf(a, middles[k], b, views);
      // Halving a smooth piece quarters its bend. One that loses far more may only have been lucky.
      const isSettled = bend <= FLATNESS && parentBend <= 16 * FLATNESS;
      return isSettled
        ? []
        : [
            [a, middles[k], bend],
            [middles[k], b, bend],
          ];
    });
  }
  return { samples, unsettled };
}

/** How far the middle lies off the chord, as a part of the picture's size. */
function bendOf(a: Sample, middle: Sample, b: Sample, views: readonly Range[]): number {
  const defined = [a, middle, b].filter(isDefined).length;
  if (defined < 3) return defined === 0 ? 0 : Infinity;
  const bends = views.map(([low, high], axis) => {
    const [start, value, end] = [a.point[axis], middle.point[axis], b.point[axis]];
    const size = Math.max(high - low, Math.min(Math.abs(start), Math.abs(end)) - Math.max(-low, high));
    return Math.abs(value - start - (end - start) * SPLIT) / size;
  });
  return Math.max(...bends);
}

/** The samples on either side of each break in one coordinate, with an undefined one between them. */
function breaksIn(
  fields: readonly Field[],
  axis: number,
  pieces: readonly Piece[],
  [low, high]: Range,
): Sample[] {
  const change = ([a, b]: Bracket) => Math.abs(a.value - b.value);
  const isWide = (bracket: Bracket) => !(change(bracket) <= SMALLEST_JUMP * (high - low));
  const isCandidate = (bracket: Bracket) =>
    isWide(bracket) && bracket.some(({ value }) => Number.isFinite(value));
  const probe = ({ t, point }: Sample) => ({ at: [t], value: point[axis] });
  let brackets: readonly Bracket[] = pieces.map(([a, b]) => [probe(a), probe(b)]);
  for (const rounds of [4, 8, 24])
    brackets = narrow(fields[axis], brackets.filter(isCandidate), rounds, towardsBreak);
  const sides = samplesAt(
    fields,
    brackets.filter(isCandidate).flatMap(([a, b]) => [a.at[0], b.at[0]]),
  );
  return sides.flatMap((side, k) =>
    k % 2 === 0 ? [side, { t: side.t, point: fields.map(() => NaN) }] : [side],
  );
}

/** The range of one coordinate, cut back to the bulk of the first samples on a side where it is unbounded. */
function viewOf(f: Field, axis: number, samples: readonly Sample[], first: readonly Sample[]) {
  const values = samples.map(({ point }) => point[axis]);
  const extent = extentOf(values);
  if (!extent) return { range: [-1, 1] as Range, isBounded: true };
  const bulk = bulkRange(new Float64Array(first.map(({ point }) => point[axis])));
  const [low, high] = [-1, 1].map((sign, side) => {
    if (!(sign * extent[side] > sign * bulk[side])) return extent[side];
    const k = values.indexOf(extent[side]);
    const near: Range = [samples[Math.max(0, k - 3)].t, samples[Math.min(samples.length - 1, k + 3)].t];
    return growsWithoutBound(f, near, sign, bulk[1] - bulk[0]) ? bulk[side] : extent[side];
  });
  const floor = 1e-9 * Math.max(-low, high) || 1;
  const range: Range = high - low > 0 ? [low, Math.max(high, low + floor)] : [low - floor, high + floor];
  return { range, isBounded: low === extent[0] && high === extent[1] };
}

/** Closes in on an extreme. At a smooth peak the value soon stops growing; at a pole it does not. */
function growsWithoutBound(f: Field, near: Range, sign: number, size: number): boolean {
  let window = near;
  const peaks: number[] = [];
  for (let round = 0; round < 8; round++) {
    const parameters = evenlySpaced(window, 18);
    const values = f(new Float64Array(parameters)).map((value) => sign * value);
    const peak = extentOf(values)?.[1];
    if (peak === undefined) return true;
    const k = values.indexOf(peak);
    window = [parameters[Math.max(0, k - 1)], parameters[Math.min(17, k + 1)]];
    peaks.push(peak);
  }
  const last = peaks[7];
  return (
    Math.abs(last - peaks[3]) > 0.02 * Math.max(size, Math.abs(last)) ||
    (last > 1e9 * size && last > 1e3 * peaks[0])
  );
}

/** The part of the domain on which the function is real and still changing, with a margin. */
export function livelyDomain(f: Field, domain: Range): Range {
  const parameters = evenlySpaced(domain, 401);
  const values = f(new Float64Array(parameters));
  const extent = extentOf(values);
  if (!extent) return domain;
  const [start, end] = [values.findIndex(Number.isFinite), values.findLastIndex(Number.isFinite)];
  const bulk = bulkRange(values);
  const tolerance = 1e-4 * Math.min(extent[1] - extent[0], bulk[1] - bulk[0]);
  const from = values.findIndex((value) => Math.abs(value - values[start]) > tolerance);
  const to = values.findLastIndex((value) => Math.abs(value - values[end]) > tolerance);
  const margin = Math.ceil((to - from) / 8);
  const [first, last] =
    to - from < 20
      ? [start - 1, end + 1]
      : [Math.max(start - 1, from - margin), Math.min(end + 1, to + margin)];
  return [parameters[Math.max(0, first)], parameters[Math.min(400, last)]];
}
