/** Every series comes down to a few kinds of mark, which are all that SVG and Plotly have to draw. */
import type { Arrows, Color, Contours, Image, Line, Note, Patch, Rule, Series, Surface } from '../figure.ts';
import { extentOf, joinPaths, type Point, pathsOf } from '../values.ts';
import { type ColorScale, colorAt, paletteColor } from './colors.ts';
import { levelCurves } from './levels.ts';
import { numberLabel, partOf, type Scale, valueAt } from './scale.ts';

export type Mark = (Line | Patch | Surface | Image | Note) & {
  /** For text: on a patch of the page's colour. */
  readonly isBacked?: boolean;
  /** For a patch: its outlines are those of one region, which may have holes. */
  readonly isRegion?: boolean;
  /** It only helps to read the picture, and has no values to show. */
  readonly isGuide?: boolean;
};

export interface Setting {
  /** Two or three. */
  readonly scales: readonly Scale[];
  /** The length of each axis in pixels, roughly. */
  readonly lengths: readonly number[];
  readonly colors: ColorScale;
}

/** Gives the palette's colours, in turn, to the series that need one. */
export function withColors(series: readonly Series[]): Series[] {
  let used = 0;
  return series.map((each) => {
    const needsOne =
      each.kind === 'arrows' || (each.kind === 'line' && !each.values) || (each.kind === 'patch' && !each.z);
    return needsOne && !each.color ? { ...each, color: paletteColor(used++) } : each;
  });
}

export function marksOf(series: Series, setting: Setting): Mark[] {
  if (series.kind === 'line') return lineMarks(series);
  if (series.kind === 'arrows') return [arrowMark(series, setting)];
  if (series.kind === 'contours') return contourMarks(series, setting);
  if (series.kind === 'rule') return ruleMarks(series, setting);
  return [series];
}

function lineMarks(line: Line): Mark[] {
  if (!line.shape) return [line];
  const paths = pathsOf(line);
  const tips: Mark[] = line.marker ? [{ ...line, dash: 'none' }] : [];
  const drawn = { ...line, marker: undefined, name: line.marker ? undefined : line.name };
  if (line.shape === 'stairs') {
    const steps = paths.map((path) =>
      path.flatMap((point, k) => (k > 0 ? [point.with(1, path[k - 1][1]), point] : [point])),
    );
    return [{ ...drawn, ...joinPaths(steps) }, ...tips];
  }
  const [low, high] = extentOf(line.x) ?? [0, 0];
  const floor: Mark[] = line.z
    ? []
    : [
        {
          kind: 'line',
          x: [low, high],
          y: [0, 0],
          color: 'gray',
          width: 1,
          isGuide: true,
          onRight: line.onRight,
        },
      ];
  return [
    ...floor,
    {
      ...drawn,
      width: line.width ?? 1.4,
      ...joinPaths(paths.flat().map((point) => [point.with(-1, 0), point])),
    },
    ...tips,
  ];
}

/** The heads are laid out in pixels, so that they keep their shape whatever the axes' units. */
function arrowMark(arrows: Arrows, { scales, lengths }: Setting): Mark {
  const { x, y, z, u, v, w, ...style } = arrows;
  const toPixels = (point: Point) => scales.map((scale, axis) => partOf(scale, point[axis]) * lengths[axis]);
  const fromPixels = (point: Point) =>
    scales.map((scale, axis) => valueAt(scale, point[axis] / lengths[axis]));
  const paths = x.flatMap((_, k) => {
    const start = [x[k] ?? NaN, y[k] ?? NaN, z?.[k] ?? 0];
    const end = [u[k] ?? NaN, v[k] ?? NaN, w?.[k] ?? 0].map((step, axis) => start[axis] + step);
    const [tail, tip] = [toPixels(start), toPixels(end)];
    const shaft = tip.map((value, axis) => value - tail[axis]);
    const length = Math.hypot(...shaft);
    if (!(length > 0)) return [];
    const flat = Math.hypot(shaft[0], shaft[1]);
    const across = flat > 0 ? [-shaft[1] / flat, shaft[0] / flat, 0] : [1, 0, 0];
    const head = Math.min(10, 0.35 * length);
    const barb = (side: number) =>
      tip.map((value, axis) => value - head * (shaft[axis] / length + side * across[axis]));
    return [
      [tail, tip],
      [barb(0.4), tip, barb(-0.4)],
    ].map((path) => path.map(fromPixels));
  });
  return { width: 1.3, ...style, kind: 'line', ...joinPaths(paths) };
}

function contourMarks(contours: Contours, { scales, colors }: Setting): Mark[] {
  const { x: _x, y: _y, z, levels, filled, labelled, raised, name, ...style } = contours;
  const placed = (paths: Point[][], level: number) =>
    scales.length < 3
      ? paths
      : paths.map((path) => path.map((point) => [...point, raised ? level : scales[2].range[0]]));
  const bounds = [colors.range[0], ...levels, colors.range[1]];
  const bands = (filled ? [extentOf(z.flat())?.[0] ?? 0, ...levels] : []).map(
    (level, k): Mark => ({
      kind: 'patch',
      ...joinPaths(placed(levelCurves(contours, level, true), level)),
      color: colorAt(colors, (bounds[k] + bounds[k + 1]) / 2),
      dash: 'none',
      isRegion: true,
    }),
  );
  const curves = levels.map((level) => placed(levelCurves(contours, level), level));
  const lines = curves.map(
    (paths, k): Mark => ({
      ...(filled ? { width: 0.6, opacity: 0.5 } : { width: 1.5 }),
      ...style,
      kind: 'line',
      ...joinPaths(paths),
      color: style.color ?? (filled ? '#1f2528' : colorAt(colors, levels[k])),
      name: k === levels.length >> 1 ? name : undefined,
    }),
  );
  const notes = (labelled ? curves : []).flatMap((paths, k) =>
    paths
      .filter((path) => path.length > 12)
      .slice(0, 4)
      .map((path): Mark => {
        const [x, y, height] = path[Math.floor(path.length * (0.15 + ((0.31 * k) % 0.7)))];
        return {
          kind: 'note',
          at: [x, y, height],
          text: numberLabel(levels[k]),
          align: 'center',
          scale: 0.8,
          isBacked: true,
        };
      }),
  );
  return [...bands, ...lines, ...notes];
}

function ruleMarks({ axis, at, text, ...style }: Rule, { scales }: Setting): Mark[] {
  const across = scales[axis === 'x' ? 1 : 0];
  const point = (part: number): [number, number] =>
    axis === 'x' ? [at, valueAt(across, part)] : [valueAt(across, part), at];
  const color: Color = style.color ?? 'gray';
  const line: Mark = { width: 1.2, ...style, kind: 'line', color, ...joinPaths([[point(-4), point(5)]]) };
  if (!text) return [line];
  const position =
    axis === 'x'
      ? ({ align: 'left', baseline: 'top' } as const)
      : ({ align: 'right', baseline: 'bottom' } as const);
  return [
    line,
    { kind: 'note', at: point(0.985), text: ` ${text}`, color, onRight: style.onRight, ...position },
  ];
}
