/** Marks as SVG, in the plane and in space alike. In space they are painted from the back to the front. */
import { clipPath, clipPolygon, isInside, unitWalls } from '../draw/clip.ts';
import { type ColorScale, channelsOf, colorAt, colorOf, cssColor, type Scheme } from '../draw/colors.ts';
import type { Mark } from '../draw/marks.ts';
import { partOf, type Scale } from '../draw/scale.ts';
import type { Color, Image, Line, Note, Patch, Surface } from '../figure.ts';
import {
  clamp,
  entryAt,
  extentOf,
  gridPoint,
  gridSize,
  type Point,
  pathsOf,
  spreadIndices,
} from '../values.ts';
import { type Attributes, element, markerData, pathData, strokeOf, text } from './elements.ts';

export interface Canvas {
  readonly scheme: Scheme;
  readonly scales: readonly Scale[];
  readonly colors: ColorScale;
  readonly fontSize: number;
  /** From the unit square or cube to pixels, and then the nearness to the eye. */
  readonly project: (point: Point) => Point;
  /** Whether faces may hide parts of lines. */
  readonly hasFaces?: boolean;
}

export interface Piece {
  readonly nearness: number;
  readonly svg: string;
  /** Neighbours with the same style share a group. */
  readonly style?: Attributes;
}

const MOST_GRID_LINES = 41;
const MOST_IMAGE_CELLS = 160;

export function piecesOf(mark: Mark, canvas: Canvas): Piece[] {
  if (mark.kind === 'line') return [...linePieces(mark, canvas), ...markerPieces(mark, canvas)];
  if (mark.kind === 'patch') return patchPieces(mark, canvas);
  if (mark.kind === 'surface') return surfacePieces(mark, canvas);
  return mark.kind === 'image' ? imagePieces(mark, canvas) : notePieces(mark, canvas);
}

export function joinPieces(pieces: readonly Piece[]): string {
  const groups: Piece[][] = [];
  for (const [k, piece] of pieces.entries()) {
    if (k > 0 && piece.style === pieces[k - 1].style) groups[groups.length - 1].push(piece);
    else groups.push([piece]);
  }
  return groups
    .map((group) => {
      const content = group.map(({ svg }) => svg).join('');
      return group[0].style ? element('g', group[0].style, content) : content;
    })
    .join('');
}

function toUnit(point: Point, { scales }: Canvas): Point {
  return scales.map((scale, axis) => Math.max(-1e15, partOf(scale, point[axis] ?? 0)));
}

function nearnessOf(points: readonly Point[]): number {
  return points.reduce((sum, point) => sum + (point[2] ?? 0), 0) / points.length;
}

function linePieces(line: Line, canvas: Canvas): Piece[] {
  if (line.dash === 'none') return [];
  const walls = unitWalls(canvas.scales.length);
  const inside = pathsOf(line).flatMap((path) =>
    clipPath(
      path.map((point) => toUnit(point, canvas)),
      walls,
    ),
  );
  const paths = inside.map((path) => path.map(canvas.project));
  if (paths.length === 0) return [];
  const style = { ...strokeOf(line.color ?? 'blue', line, canvas.scheme), opacity: line.opacity };
  const isOnFloor = inside.every((path) => path.every((point) => point[2] < 1e-6));
  if (!canvas.hasFaces || isOnFloor)
    return [{ nearness: isOnFloor ? -1e9 : 0, svg: element('path', { d: pathData(paths), ...style }) }];
  return paths.flatMap((path) =>
    path.slice(1).map((end, k) => ({
      nearness: nearnessOf([path[k], end]) + 8,
      svg: element('path', { d: pathData([[path[k], end]]) }),
      style,
    })),
  );
}

function markerPieces(line: Line, canvas: Canvas): Piece[] {
  const { marker, markerSize = 7, markerFill, values, opacity } = line;
  if (!marker) return [];
  const walls = unitWalls(canvas.scales.length);
  const paint = (color: Color) => {
    const fill = marker === 'dot' || (values && markerFill) ? color : markerFill;
    return {
      ...strokeOf(color, { width: marker === 'dot' ? 0.1 : 1.4 }, canvas.scheme),
      fill: fill && cssColor(fill, canvas.scheme),
      opacity,
    };
  };
  const style = values ? undefined : paint(line.color ?? 'blue');
  const seen = new Set<string>();
  return line.x.flatMap((x, k) => {
    const unit = toUnit([x ?? NaN, line.y[k] ?? NaN, line.z ? (line.z[k] ?? NaN) : 0], canvas);
    if (!isInside(unit, walls)) return [];
    const centre = canvas.project(unit);
    const size = typeof markerSize === 'number' ? markerSize : markerSize[k];
    const pixel = `${Math.round(centre[0])} ${Math.round(centre[1])} ${size}`;
    if (seen.has(pixel)) return [];
    seen.add(pixel);
    const own = values && paint(colorAt(canvas.colors, values[k] ?? NaN));
    return [
      {
        nearness: nearnessOf([centre]) + 12,
        svg: element('path', { d: markerData(marker, centre, size), ...own }),
        style,
      },
    ];
  });
}

function outlineOf(polygon: readonly Point[], canvas: Canvas): Point[] {
  const corners = polygon.map((point) => toUnit(point, canvas));
  return clipPolygon(corners, unitWalls(canvas.scales.length)).map(canvas.project);
}

/** Darker as the face turns away from a light above the eye's left shoulder. */
function shaded(color: Color, [a, b, c, d = a]: readonly Point[]): Color {
  const [p, q] = [c.map((value, axis) => value - a[axis]), d.map((value, axis) => value - b[axis])];
  const normal = [0, 1, 2].map((k) => p[(k + 1) % 3] * q[(k + 2) % 3] - p[(k + 2) % 3] * q[(k + 1) % 3]);
  const facing =
    Math.abs(-0.35 * normal[0] - 0.55 * normal[1] + 0.76 * normal[2]) / Math.hypot(...normal) || 0;
  return colorOf(channelsOf(color).map((channel) => channel * (0.72 + 0.33 * facing)));
}

function patchPieces(patch: Patch & Mark, canvas: Canvas): Piece[] {
  const { color, edge, opacity, isRegion } = patch;
  const polygons = pathsOf(patch);
  const border = edge && strokeOf(edge, { width: 1, ...patch }, canvas.scheme);
  if (canvas.scales.length === 2 || isRegion) {
    const outlines = polygons.map((polygon) => outlineOf(polygon, canvas));
    const paint = { fill: cssColor(color ?? 'blue', canvas.scheme), 'fill-opacity': opacity, ...border };
    return [{ nearness: -2e9, svg: element('path', { d: pathData(outlines, true), ...paint }) }];
  }
  const style = { 'stroke-width': 0.5, 'fill-opacity': opacity, ...border };
  return polygons.flatMap((polygon) => {
    const outline = outlineOf(polygon, canvas);
    if (outline.length < 3) return [];
    const fill = shaded(color ?? colorAt(canvas.colors, nearnessOf(polygon)), outline);
    const svg = element('path', {
      d: pathData([outline], true),
      fill,
      stroke: !edge && (opacity ?? 1) === 1 && fill,
    });
    return [{ nearness: nearnessOf(outline), svg, style }];
  });
}

function surfacePieces(surface: Surface, canvas: Canvas): Piece[] {
  const [rows, columns] = gridSize(surface).map((count) => spreadIndices(count, MOST_GRID_LINES));
  const { style: look, opacity = 1 } = surface;
  const style =
    look === 'mesh'
      ? { fill: cssColor('paper', canvas.scheme), 'fill-opacity': 0.92 * opacity, 'stroke-width': 0.9 }
      : {
          'fill-opacity': opacity,
          'stroke-width': 0.5,
          ...(!look && { stroke: '#10181c', 'stroke-opacity': 0.3 }),
        };
  const hasGap = (i: number, j: number) =>
    surface.z
      .slice(rows[i], rows[i + 1] + 1)
      .some((row) => row.slice(columns[j], columns[j + 1] + 1).includes(null));
  return rows.slice(1).flatMap((_, i) =>
    columns.slice(1).flatMap((_, j) => {
      const nodes = [
        [i, j],
        [i, j + 1],
        [i + 1, j + 1],
        [i + 1, j],
      ].map(([k, l]) => [rows[k], columns[l]]);
      const corners = nodes.map(([k, l]) => gridPoint(surface, k, l));
      const outline = hasGap(i, j) || corners.flat().some(Number.isNaN) ? [] : outlineOf(corners, canvas);
      if (outline.length < 3) return [];
      const value =
        nodes.reduce(
          (sum, [k, l]) => sum + clamp(entryAt(surface.values ?? surface.z, k, l), canvas.colors.range),
          0,
        ) / 4;
      const color = surface.color ?? colorAt(canvas.colors, value);
      const fill = canvas.scales.length === 3 ? shaded(color, outline) : cssColor(color, canvas.scheme);
      const paint =
        look === 'mesh'
          ? { stroke: cssColor(color, canvas.scheme) }
          : { fill, stroke: look === 'smooth' && opacity === 1 && fill };
      return [
        {
          nearness: nearnessOf(outline),
          svg: element('path', { d: pathData([outline], true), ...paint }),
          style,
        },
      ];
    }),
  );
}

/** One path for each of 64 colours. */
function imagePieces(image: Image, canvas: Canvas): Piece[] {
  const [rows, columns] = gridSize(image);
  const edges = (centres: Image['x'], count: number) => {
    const [low, high] = extentOf(centres.flat()) ?? [1, 1];
    const step = count > 1 ? (high - low) / (count - 1) : 1;
    const isRising = entryAt(centres, 0, 0) === low;
    return spreadIndices(count + 1, MOST_IMAGE_CELLS).map((index) => ({
      index,
      at: isRising ? low + (index - 0.5) * step : high - (index - 0.5) * step,
    }));
  };
  const [xs, ys] = [edges(image.x, columns), edges(image.y, rows)];
  const [low, high] = canvas.colors.range;
  const cells = new Map<number, Point[][]>();
  for (const [i, { index, at: top }] of ys.slice(0, -1).entries()) {
    const shades = xs
      .slice(0, -1)
      .map((x) => Math.round((63 * (entryAt(image.z, index, x.index) - low)) / (high - low)));
    for (let [start, end] = [0, 1]; start < shades.length; end++) {
      if (shades[end] === shades[start]) continue;
      const corners = [
        [xs[start].at, top],
        [xs[end].at, top],
        [xs[end].at, ys[i + 1].at],
        [xs[start].at, ys[i + 1].at],
      ];
      const outlines = cells.get(shades[start]) ?? [];
      outlines.push(outlineOf(corners, canvas));
      cells.set(shades[start], outlines);
      start = end;
    }
  }
  cells.delete(NaN);
  const style = { 'shape-rendering': 'crispEdges' };
  return [...cells].map(([shade, outlines]) => ({
    nearness: -2e9,
    svg: element('path', {
      d: pathData(outlines, true),
      fill: colorAt(canvas.colors, low + (shade * (high - low)) / 63),
    }),
    style,
  }));
}

function notePieces(note: Note & Mark, canvas: Canvas): Piece[] {
  const unit = toUnit([note.at[0], note.at[1], note.at[2] ?? 0], canvas);
  if (!unit.every((part) => Math.abs(part - 0.5) < 2)) return [];
  const { align = 'left', baseline, scale = 1, color, opacity, isBacked } = note;
  const backing = isBacked && {
    stroke: cssColor('paper', canvas.scheme),
    'stroke-width': 4,
    'paint-order': 'stroke',
  };
  const paint = { fill: color ? cssColor(color, canvas.scheme) : 'currentColor', opacity, ...backing };
  return [
    {
      nearness: 1e9,
      svg: text(note.text, canvas.project(unit), { size: scale * canvas.fontSize, align, baseline }, paint),
    },
  ];
}
