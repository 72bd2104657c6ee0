/** Fitting an axis to the series on it, and choosing its ticks. */
import type { Axis, Label, Range, Series, Values } from '../figure.ts';
import { extentOf, roundNumbers, roundStep } from '../values.ts';

export type Coordinate = 'x' | 'y' | 'z';

export interface Scale extends Axis {
  readonly range: Range;
}

export interface Tick {
  readonly value: number;
  readonly label: Label;
}

function reachOf(series: Series, axis: Coordinate): Values {
  switch (series.kind) {
    case 'note':
      return [];
    case 'rule':
      return series.axis === axis ? [series.at] : [];
    case 'arrows': {
      const [starts, steps] = [series[axis] ?? [], { x: series.u, y: series.v, z: series.w }[axis]];
      return starts.flatMap((start, k) => [start, start === null ? null : start + (steps?.[k] ?? 0)]);
    }
    case 'line': {
      const isHeight = series.shape === 'stems' && axis === (series.z ? 'z' : 'y');
      return isHeight ? [0, ...(series[axis] ?? [])] : (series[axis] ?? [0]);
    }
    case 'patch':
      return series[axis] ?? [0];
    case 'image': {
      const centres = series[axis].flat();
      const [low, high] = extentOf(centres) ?? [0, 0];
      const half = centres.length > 1 ? (high - low) / (centres.length - 1) / 2 : 0.5;
      return [low - half, high + half];
    }
    default:
      return series[axis].flat();
  }
}

/** With `pads`, an end that lies on the data moves out a little. Otherwise it moves to a round number. */
export function fitScale(
  series: readonly Series[],
  coordinate: Coordinate,
  axis: Axis = {},
  pads = false,
): Scale {
  const [inward, outward] = axis.log ? [Math.log10, (x: number) => 10 ** x] : [Number, Number];
  const parts = series.flatMap((each) => {
    const focus = each.focus?.[coordinate];
    const usable = focus?.every((end) => Number.isFinite(inward(end))) ? focus : undefined;
    const values = usable ?? reachOf(each, coordinate);
    const range = extentOf(axis.log ? values.map((value) => inward(value ?? NaN)) : values);
    const isGrid =
      each.kind === 'image' || (coordinate !== 'z' && (each.kind === 'contours' || each.kind === 'surface'));
    const standsOnZero = each.kind === 'patch' && pads && coordinate === 'y';
    return range
      ? [{ range, isExact: range.map((end) => !!usable || isGrid || (standsOnZero && end === 0)) }]
      : [];
  });
  const whole = opened(extentOf(parts.flatMap(({ range }) => range)) ?? [0, 1]);
  const step = axis.log ? 1 : roundStep((whole[1] - whole[0]) / 8);
  const fitted = [-1, 1].map((sign, side) => {
    const end = whole[side];
    if (parts.length === 0 || parts.some(({ range, isExact }) => range[side] === end && isExact[side]))
      return end;
    return pads
      ? end + sign * 0.06 * (whole[1] - whole[0])
      : sign * step * Math.ceil((sign * end) / step - 1e-9);
  });
  const given = [0, 1].map((side) => inward(axis.range?.[side] ?? NaN));
  const [low, high] = given.map((end, side) => (Number.isFinite(end) ? end : fitted[side]));
  const range = low < high ? [low, high] : Number.isFinite(given[0]) ? [low, low + 1] : [high - 1, high];
  return { ...axis, range: [outward(range[0]) + 0, outward(range[1]) + 0] };
}

/** A range with no width, or only that of rounding errors, is given some. */
export function opened([low, high]: Range): Range {
  const size = Math.max(-low, high);
  if (high - low > 1e-12 * size) return [low, high];
  const margin = size > 1e6 ? size / 10 : 1;
  return [low - margin, high + margin];
}

/** Where a value lies along the axis, from 0 to 1. */
export function partOf({ range: [low, high], log, reversed }: Scale, value: number): number {
  const part = log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  return reversed ? 1 - part : part;
}

export function valueAt({ range: [low, high], log, reversed }: Scale, given: number): number {
  const part = reversed ? 1 - given : given;
  return log ? low * (high / low) ** part : low + (high - low) * part;
}

export function ticksOf(scale: Scale, count: number): Tick[] {
  const { range, log, ticks, tickLabels } = scale;
  const powers = log
    ? roundNumbers([Math.log10(range[0]), Math.log10(range[1])], count).filter(Number.isInteger)
    : [];
  const usesPowers = !ticks && powers.length > 1;
  const values = ticks ?? (usesPowers ? powers.map((power) => 10 ** power) : roundNumbers(range, count));
  const labelOf = (value: number, k: number) =>
    usesPowers ? `10^{${numberLabel(powers[k])}}` : numberLabel(value, ticks ? 5 : 12);
  return values
    .map((value, k) => ({ value, label: tickLabels ? (tickLabels[k] ?? '') : labelOf(value, k) }))
    .filter(({ value }) => Math.abs(partOf(scale, value) - 0.5) <= 0.500001);
}

export function numberLabel(value: number, digits = 4): Label {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  const text = isPlain ? String(rounded) : rounded.toExponential().replace(/e\+?(.*)/, '×10^{$1}');
  return text.replace(/-/g, '−');
}
