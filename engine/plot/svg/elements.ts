/** SVG as text. Every attribute and every piece of a label is escaped. */
import { cssColor, type Scheme } from '../draw/colors.ts';
import type { Color, Label, Marker, Stroke } from '../figure.ts';
import { escapeMarkup, labelLines, type Run } from '../label.ts';
import type { Point } from '../values.ts';

export type Attributes = Readonly<Record<string, string | number | undefined | false>>;

export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeMarkup(String(value))}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Relative steps, to a tenth of a pixel. */
export function pathData(paths: readonly (readonly Point[])[], closes = false): string {
  const pair = (x: number, y: number) => `${x / 10} ${y / 10} `;
  return paths
    .filter((path) => path.length > 0)
    .map((path) => {
      const points = thinned(spaced(path)).map(([x, y]) => [Math.round(10 * x), Math.round(10 * y)]);
      const steps = points.slice(1).map(([x, y], k) => pair(x - points[k][0], y - points[k][1]));
      return `M${pair(points[0][0], points[0][1])}${steps.length > 0 ? 'l' : ''}${steps.join('')}${closes ? 'z' : ''}`;
    })
    .join('')
    .replace(/\b0\./g, '.')
    .replace(/ (?=[-Mlz]|$)/g, '');
}

/** Keeps one of the points that follow each other on the same spot. */
function spaced(path: readonly Point[]): Point[] {
  const spot = ([x, y]: Point) => Math.round(3 * x) * 1e5 + Math.round(3 * y);
  return path.filter((point, k) => k === 0 || k === path.length - 1 || spot(point) !== spot(path[k - 1]));
}

/** Drops the points that lie on the chord of their neighbours, to within what a pixel can show. */
function thinned(path: readonly Point[]): Point[] {
  const kept = [path[0]];
  let start = 0;
  for (let end = 2; end < path.length; end++) {
    const isStraight =
      end - start < 40 &&
      path.slice(start + 1, end).every((point) => distanceToSegment(point, path[start], path[end]) < 0.1);
    if (!isStraight) {
      start = end - 1;
      kept.push(path[start]);
    }
  }
  return path.length > 1 ? [...kept, path[path.length - 1]] : kept;
}

function distanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const part = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - ax - part * dx, y - ay - part * dy);
}

const DASHES = {
  dashed: [4, 3.2],
  dotted: [0.1, 2.4],
  dashdot: [4, 2.4, 0.1, 2.4],
  solid: undefined,
  none: undefined,
};

export function strokeOf(color: Color, { width = 2, dash = 'solid' }: Stroke, scheme: Scheme): Attributes {
  if (dash === 'none') return {};
  const pattern = DASHES[dash]?.map((length) => (length * Math.max(1.5, width)).toFixed(1));
  return { stroke: cssColor(color, scheme), 'stroke-width': width, 'stroke-dasharray': pattern?.join(' ') };
}

/** Thin lines in the colour of the text, for grids and frames. */
export function hairlines(paths: readonly (readonly Point[])[], opacity: number): string {
  return paths.length > 0 ? element('path', { d: pathData(paths), stroke: 'currentColor', opacity }) : '';
}

const OUTLINES: Partial<Record<Marker, number[][][]>> = {
  square: [
    [
      [-0.9, -0.9],
      [0.9, -0.9],
      [0.9, 0.9],
      [-0.9, 0.9],
    ],
  ],
  diamond: [
    [
      [0, -1.25],
      [1.1, 0],
      [0, 1.25],
      [-1.1, 0],
    ],
  ],
  triangle: [
    [
      [0, -1.2],
      [1.1, 0.75],
      [-1.1, 0.75],
    ],
  ],
  nabla: [
    [
      [0, 1.2],
      [1.1, -0.75],
      [-1.1, -0.75],
    ],
  ],
  plus: spokes([0, 90]),
  cross: spokes([45, 135]),
  star: spokes([0, 45, 90, 135]),
};

function spokes(angles: readonly number[]): number[][][] {
  return angles.map((angle) =>
    [-1.15, 1.15].map((radius) => [Math.cos, Math.sin].map((wave) => radius * wave((angle * Math.PI) / 180))),
  );
}

export function markerData(marker: Marker, [x, y]: Point, size: number): string {
  const radius = Math.round(5 * size) / 10;
  const outline = OUTLINES[marker];
  if (outline)
    return pathData(
      outline.map((path) => path.map(([dx, dy]) => [x + radius * dx, y + radius * dy])),
      true,
    );
  return `${pathData([[[x - radius, y]]])}a${radius} ${radius} 0 1 0 0-.01z`;
}

export interface TextStyle {
  readonly size: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly baseline?: 'top' | 'middle' | 'bottom';
  /** In degrees, clockwise. */
  readonly turn?: number;
}

export function text(
  label: Label | undefined,
  [x, y]: Point,
  style: TextStyle,
  extra: Attributes = {},
): string {
  if (!label) return '';
  const { size, align = 'center', baseline = 'middle', turn } = style;
  const lines = labelLines(label);
  const start = y + size * (0.95 - 1.2 * lines.length * { top: 0, middle: 0.5, bottom: 1 }[baseline]);
  const common = {
    'font-size': size,
    'text-anchor': align !== 'center' && (align === 'left' ? 'start' : 'end'),
    transform: turn !== undefined && `rotate(${turn} ${x.toFixed(1)} ${y.toFixed(1)})`,
    ...extra,
  };
  return lines
    .map((runs, k) => element('text', { x, y: start + 1.2 * size * k, ...common }, spans(runs, size)))
    .join('');
}

function spans(runs: readonly Run[], size: number): string {
  const drop = (run?: Run) => (run ? -run.level * size * (run.level > 0 ? 0.38 : 0.24) : 0);
  return runs
    .map((run, k) => {
      const dy = drop(run) - drop(runs[k - 1]);
      const content = escapeMarkup(run.text).replace(/^ | $/g, '\u00a0');
      if (!dy && !run.level && !run.bold && !run.italic) return content;
      return element(
        'tspan',
        {
          dy: dy !== 0 && dy,
          'font-size': run.level !== 0 && 0.75 * size,
          'font-weight': run.bold && 700,
          'font-style': run.italic && 'italic',
        },
        content,
      );
    })
    .join('');
}
