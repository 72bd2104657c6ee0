/** Lays a picture out at a size in pixels. SVG and Plotly both draw the result, so one can replace the other. */
import type { Corner, Panel, Picture, Range, Series } from '../figure.ts';
import { labelLines, labelWidth } from '../label.ts';
import { extentOf, pathsOf, spreadIndices } from '../values.ts';
import { type ColorScale, DEFAULT_COLORMAP } from './colors.ts';
import { type Mark, marksOf, withColors } from './marks.ts';
import { unrolled } from './polar.ts';
import { fitScale, opened, partOf, type Scale, type Tick, ticksOf } from './scale.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Box extends Size {
  readonly left: number;
  readonly top: number;
}

export interface Scene {
  readonly panel: Panel;
  readonly fontSize: number;
  /** The panel with its labels, and the frame of its axes. */
  readonly outer: Box;
  readonly frame: Box;
  /** Two, or three in space. */
  readonly scales: readonly Scale[];
  readonly right?: Scale;
  readonly colors: ColorScale;
  readonly marks: readonly Mark[];
  readonly legend?: Corner;
}

export const DEFAULT_VIEW = [-37.5, 30] as const;
export const HEADING_HEIGHT = 30;

/** The size that suits a picture of this width: taller when it has rows of panels. */
export function sizeFor({ panels, title }: Picture, width = 640): Size {
  const rows = Math.min(5, 1 / Math.min(1, ...panels.map(({ place }) => place?.[3] ?? 1)));
  const isRound = panels.some(({ kind }) => kind !== 'plane');
  const single = Math.min(isRound ? 460 : 400, Math.max(isRound ? 320 : 260, width * (isRound ? 0.7 : 0.6)));
  return {
    width,
    height: Math.round(Math.max(single, rows * (isRound ? 250 : 195))) + (title ? HEADING_HEIGHT : 0),
  };
}

export function scenesOf({ panels, title }: Picture, { width, height }: Size): Scene[] {
  const heading = title ? HEADING_HEIGHT : 0;
  return panels.map((panel) => {
    const [left, top, across, down] = panel.place ?? [0, 0, 1, 1];
    const outer = {
      left: left * width,
      top: heading + top * (height - heading),
      width: across * width,
      height: down * (height - heading),
    };
    return sceneOf(panel.kind === 'polar' ? unrolled(panel) : panel, outer);
  });
}

/** The scales of x, y and, in space, z, before any stretching to an equal aspect. */
export function scalesOf(panel: Panel): Scale[] {
  const { series, kind } = panel;
  if (kind === 'space') return (['x', 'y', 'z'] as const).map((axis) => fitScale(series, axis, panel[axis]));
  const padsX =
    panel.aspect === 'equal' ||
    series.some(
      (each) =>
        each.kind === 'arrows' ||
        (each.kind === 'patch' && panel.x?.ticks) ||
        (each.kind === 'line' && (each.dash === 'none' || each.shape === 'stems')),
    );
  return [
    fitScale(series, 'x', panel.x, padsX),
    fitScale(
      series.filter(({ onRight }) => !onRight),
      'y',
      panel.y,
      true,
    ),
  ];
}

export function tickCount(length: number, isAcross: boolean): number {
  return Math.max(2.5, Math.min(8, length / (isAcross ? 68 : 46)));
}

export function widestLabel(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => labelWidth(label)));
}

function sceneOf(panel: Panel, outer: Box): Scene {
  const series = withColors(panel.series);
  const fontSize = outer.width < 260 ? 10.5 : outer.width < 420 || outer.height < 240 ? 12 : 13;
  const onRight = series.filter((each) => each.onRight);
  const right =
    panel.kind === 'plane' && (panel.right || onRight.length > 0)
      ? fitScale(onRight, 'y', panel.right, true)
      : undefined;
  const fitted = scalesOf(panel);
  const { frame, scales } = withAspect(panel, frameOf(panel, outer, fontSize, fitted, right), fitted);
  const colors = { map: panel.colormap ?? DEFAULT_COLORMAP, range: colorRangeOf(panel) };
  const lengths = panel.kind === 'space' ? [250, 250, 200] : [frame.width, frame.height];
  const marks = series.flatMap((each) =>
    marksOf(each, { scales: each.onRight && right ? [scales[0], right] : scales, lengths, colors }),
  );
  const hasLegend = panel.legend && marks.some(({ name }) => name);
  const legend = !hasLegend
    ? undefined
    : panel.legend === 'best'
      ? emptiestCorner(marks, scales)
      : panel.legend;
  return { panel, fontSize, outer, frame, scales, right, colors, marks, legend };
}

function frameOf(panel: Panel, outer: Box, fontSize: number, [x, y]: readonly Scale[], right?: Scale): Box {
  const hasMargins = panel.kind === 'plane' && !panel.hidesAxes;
  const beside = (scale?: Scale) =>
    !scale || !hasMargins
      ? 1.2
      : Math.max(2, widestLabel(ticksOf(scale, tickCount(outer.height - 70, false)))) +
        (scale.label ? 2.8 : 1.4);
  const [left, after] = [beside(y) * fontSize, (beside(right) + (panel.colorbar ? 5 : 0.3)) * fontSize];
  const top = (panel.title ? 1.4 + 1.35 * labelLines(panel.title).length : 1.1) * fontSize;
  const bottom = (hasMargins ? (x.label ? 3.7 : 2.3) : 0.8) * fontSize;
  return {
    left: outer.left + left,
    top: outer.top + top,
    width: Math.max(10, outer.width - left - after),
    height: Math.max(10, outer.height - top - bottom),
  };
}

/** Units are made equal by widening a range that is free, or else by narrowing the frame. */
function withAspect(panel: Panel, frame: Box, scales: readonly Scale[]): Pick<Scene, 'frame' | 'scales'> {
  if (!panel.aspect || panel.kind === 'space') return { frame, scales };
  const spans = scales.map(({ range }) => range[1] - range[0]);
  const ratio = panel.aspect === 'square' || scales.some(({ log }) => log) ? 1 : spans[0] / spans[1];
  const excess = frame.width / frame.height / ratio;
  const axis = excess > 1 ? 0 : 1;
  const isFree =
    !panel[axis === 0 ? 'x' : 'y']?.range &&
    panel.series.every(({ kind }) => kind !== 'image' && kind !== 'contours');
  if (panel.aspect === 'equal' && isFree && !scales[axis].log) {
    const margin = (spans[axis] * (Math.max(excess, 1 / excess) - 1)) / 2;
    const range: Range = [scales[axis].range[0] - margin, scales[axis].range[1] + margin];
    return { frame, scales: scales.with(axis, { ...scales[axis], range }) };
  }
  const [width, height] =
    excess > 1 ? [frame.width / excess, frame.height] : [frame.width, frame.height * excess];
  return { frame: { left: frame.left + (frame.width - width) / 2, top: frame.top, width, height }, scales };
}

export function colorRangeOf({ series, colorRange }: Panel): Range {
  const shown = (each: Series) => {
    if (each.kind === 'line') return each.values ?? [];
    if (each.kind === 'patch') return each.color ? [] : (each.z ?? []);
    if (each.kind === 'surface' && each.values) return each.values.flat();
    if (each.kind === 'contours' && !each.filled && each.levels.length > 1) return each.levels;
    return each.kind === 'surface' || each.kind === 'contours' || each.kind === 'image'
      ? (each.focus?.z ?? each.z.flat())
      : [];
  };
  return colorRange ?? opened(extentOf(series.flatMap((each) => extentOf(shown(each)) ?? [])) ?? [0, 1]);
}

/** The lengths of the box's sides in space. */
export function proportionsOf({ panel, scales }: Scene): number[] {
  if (panel.aspect !== 'equal') return [1, 1, panel.aspect ? 1 : 0.8];
  const spans = scales.map(({ range }) => range[1] - range[0]);
  return spans.map((span) => span / Math.max(...spans));
}

function emptiestCorner(marks: readonly Mark[], [x, y]: readonly Scale[]): Corner {
  const counts = new Map<Corner, number>([
    ['northeast', 0],
    ['northwest', 0],
    ['southeast', 0],
    ['southwest', 0],
  ]);
  for (const mark of marks) {
    const points = mark.kind === 'line' || mark.kind === 'patch' ? pathsOf(mark).flat() : [];
    for (const k of points.length > 0 ? spreadIndices(points.length, 200) : []) {
      const [across, up] = [partOf(x, points[k][0]) - 0.5, partOf(y, points[k][1]) - 0.5];
      const corner: Corner = `${up > 0 ? 'north' : 'south'}${across > 0 ? 'east' : 'west'}`;
      if (Math.abs(across) > 0.2 && Math.abs(up) > 0.22 && Math.abs(up) < 0.51)
        counts.set(corner, (counts.get(corner) ?? 0) + 1);
    }
  }
  return [...counts].reduce((best, each) => (each[1] < best[1] ? each : best))[0];
}
