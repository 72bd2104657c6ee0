/** Marks as Plotly's traces. */
import { type ColorScale, channelsOf, cssColor } from '../draw/colors.ts';
import type { Mark } from '../draw/marks.ts';
import type { Color, Label, Line, Patch, Stroke, Surface } from '../figure.ts';
import { escapeMarkup, labelLines, type Run } from '../label.ts';
import {
  entryAt,
  gridPoint,
  gridSize,
  joinPaths,
  type Point,
  pathsOf,
  spreadIndices,
  toValues,
} from '../values.ts';

export type Json = Record<string, unknown>;

export interface Look {
  readonly scheme: 'light' | 'dark';
  readonly colors: ColorScale;
  readonly inSpace: boolean;
}

/** The only tags in the result are those made here. */
export function plotlyText(label: Label | undefined): string {
  const tagged = ({ text, level, bold, italic }: Run) =>
    [level > 0 && 'sup', level < 0 && 'sub', bold && 'b', italic && 'i'].reduce<string>(
      (inner, tag) => (tag ? `<${tag}>${inner}</${tag}>` : inner),
      escapeMarkup(text).replace(/[$%]/g, (character) => `&#${character.charCodeAt(0)};`),
    );
  return labelLines(label ?? '')
    .map((runs) => runs.map(tagged).join(''))
    .join('<br>');
}

export function translucent(color: Color, opacity: number, scheme: Look['scheme']): string {
  return `rgba(${channelsOf(cssColor(color, scheme) as Color).map((channel) => Math.round(255 * channel))},${opacity})`;
}

export function colorScale({ map, range }: ColorScale): Json {
  const stops = map.length > 1 ? map : [map[0], map[0]];
  return {
    colorscale: stops.map((color, k) => [k / (stops.length - 1), color]),
    cmin: range[0],
    cmax: range[1],
    showscale: false,
  };
}

export function tracesOf(mark: Mark, look: Look): Json[] {
  const traces = bareTraces(mark, look);
  return traces.map((trace, k) => ({
    name: plotlyText(mark.name),
    showlegend: k === 0 && !!mark.name,
    hoverinfo: mark.isGuide
      ? 'skip'
      : `x+y${look.inSpace || mark.kind === 'image' ? '+z' : ''}${mark.name ? '+name' : ''}`,
    ...trace,
  }));
}

function bareTraces(mark: Mark, look: Look): Json[] {
  if (mark.kind === 'note') return [];
  if (mark.kind === 'line') return [lineTrace(mark, look)];
  if (mark.kind === 'patch') return look.inSpace ? [meshTrace(mark, look)] : [fillTrace(mark, look)];
  if (mark.kind === 'surface' && look.inSpace) return surfaceTraces(mark, look);
  const { cmin: zmin, cmax: zmax, ...scale } = colorScale(look.colors);
  return look.inSpace
    ? []
    : [{ type: 'heatmap', x: mark.x[0], y: mark.y.map(([y]) => y), z: mark.z, zmin, zmax, ...scale }];
}

const DASHES = { solid: 'solid', none: 'solid', dashed: 'dash', dotted: 'dot', dashdot: 'dashdot' };
const SYMBOLS = {
  dot: 'circle',
  circle: 'circle',
  square: 'square',
  diamond: 'diamond',
  triangle: 'triangle-up',
  nabla: 'triangle-down',
  plus: 'cross-thin',
  cross: 'x-thin',
  star: 'asterisk',
};

function strokeOf(color: Color, { width = 2, dash = 'solid' }: Stroke, { scheme, inSpace }: Look): Json {
  return {
    color: cssColor(color, scheme),
    width: dash === 'none' ? 0 : width * (inSpace ? 2 : 1),
    dash: DASHES[dash],
  };
}

function lineTrace(line: Line, look: Look): Json {
  const { x, y, z, color = 'blue', marker, markerFill, markerSize = 7, values, opacity } = line;
  const mode = [line.dash !== 'none' && 'lines', marker && 'markers'].filter(Boolean).join('+') || 'none';
  const edge = values
    ? { color: values, ...colorScale(look.colors) }
    : { color: cssColor(color, look.scheme) };
  const isSolid = marker === 'dot' || (values && markerFill) || look.inSpace;
  const fill = isSolid ? edge : { color: markerFill ? cssColor(markerFill, look.scheme) : 'rgba(0,0,0,0)' };
  const shape = look.inSpace
    ? { symbol: 'circle', size: typeof markerSize === 'number' ? markerSize / 2 : markerSize }
    : {
        symbol: SYMBOLS[marker ?? 'dot'],
        size: markerSize,
        opacity: 1,
        line: { ...edge, width: isSolid ? 0 : 1.4 },
      };
  const place = look.inSpace ? { type: 'scatter3d', z: z ?? x.map(() => 0) } : { type: 'scatter' };
  return {
    ...place,
    x,
    y,
    mode,
    opacity,
    line: strokeOf(color, line, look),
    ...(marker && { marker: { ...shape, ...fill } }),
  };
}

/** Plotly fills each outline by itself, so those of a region are chained into one, which keeps its holes. */
function fillTrace(patch: Patch & Mark, look: Look): Json {
  const loops = pathsOf(patch).map((path) => [...path, path[0]]);
  const paths = patch.isRegion ? [loops.flatMap((loop) => [...loop, loops[0][0]])] : loops;
  return {
    type: 'scatter',
    ...joinPaths(paths),
    mode: 'lines',
    fill: 'toself',
    fillcolor: translucent(patch.color ?? 'blue', patch.opacity ?? 1, look.scheme),
    line: {
      ...strokeOf(patch.edge ?? 'ink', patch.edge ? { width: 1, ...patch } : { dash: 'none' }, look),
      simplify: false,
    },
    ...(patch.isRegion ? { hoverinfo: 'skip' } : { hoveron: 'points' }),
  };
}

const LIGHTING = { ambient: 0.78, diffuse: 0.4, specular: 0.05, fresnel: 0.05 };

function meshTrace(patch: Patch, look: Look): Json {
  const polygons = pathsOf(patch);
  const triangles: number[][] = [];
  let first = 0;
  for (const { length } of polygons) {
    for (let k = 2; k < length; k++) triangles.push([first, first + k - 1, first + k]);
    first += length;
  }
  const [x, y, z] = [0, 1, 2].map((axis) => polygons.flat().map((point) => point[axis] ?? 0));
  const [i, j, k] = [0, 1, 2].map((corner) => triangles.map((triangle) => triangle[corner]));
  const paint = patch.color
    ? { color: cssColor(patch.color, look.scheme) }
    : { intensity: z, ...colorScale(look.colors) };
  return { type: 'mesh3d', x, y, z, i, j, k, opacity: patch.opacity, lighting: LIGHTING, ...paint };
}

function surfaceTraces(surface: Surface, look: Look): Json[] {
  const [rows, columns] = gridSize(surface).map((count) => Array.from({ length: count }, (_, k) => k));
  const full = (table: Surface['z']) => rows.map((i) => toValues(columns.map((j) => entryAt(table, i, j))));
  const isMesh = surface.style === 'mesh';
  const own = surface.color ? { ...look.colors, map: [cssColor(surface.color, look.scheme)] } : look.colors;
  const unmarked = { highlight: false };
  const faces = {
    type: 'surface',
    x: full(surface.x),
    y: full(surface.y),
    z: full(surface.z),
    ...(surface.values && { surfacecolor: full(surface.values) }),
    ...colorScale(isMesh ? { ...own, map: [cssColor('paper', look.scheme)] } : own),
    opacity: surface.opacity,
    lighting: isMesh ? { ambient: 1, diffuse: 0, specular: 0, fresnel: 0 } : LIGHTING,
    contours: { x: unmarked, y: unmarked, z: unmarked },
  };
  if (surface.style === 'smooth') return [faces];
  const wires: Point[][] = [
    ...spreadIndices(rows.length, 41).map((i) => columns.map((j) => gridPoint(surface, i, j))),
    ...spreadIndices(columns.length, 41).map((j) => rows.map((i) => gridPoint(surface, i, j))),
  ];
  const points = joinPaths(wires);
  const line = isMesh
    ? { width: 3, color: points.z?.map((z) => z ?? 0), ...colorScale(own) }
    : { width: 1.5, color: 'rgba(16,24,28,0.35)' };
  return [faces, { type: 'scatter3d', mode: 'lines', ...points, line, hoverinfo: 'skip' }];
}
