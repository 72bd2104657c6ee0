/** A polar panel as a plane one, with its rings and spokes drawn as series. */
import type { Line, Note, Panel, Series } from '../figure.ts';
import { evenlySpaced, extentOf, joinPaths, type Point, roundNumbers, roundStep } from '../values.ts';
import { clipPath } from './clip.ts';
import type { Mark } from './marks.ts';
import { numberLabel } from './scale.ts';

const cartesian = (angle: number, radius: number): [number, number] => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
];

export function polarRadius({ series, y }: Panel): number {
  const radii = series.flatMap((each) => {
    if (each.kind === 'arrows') return each.v;
    return each.kind === 'line' || each.kind === 'patch' ? (each.focus?.y ?? each.y) : [];
  });
  const most = extentOf(radii.map((radius) => Math.abs(radius ?? 0)))?.[1] || 1;
  const step = roundStep(most / 4);
  return y?.range?.[1] ?? step * Math.ceil(most / step - 1e-9);
}

export function unrolled(panel: Panel): Panel {
  const radius = polarRadius(panel);
  const axis = { range: [-1.16 * radius, 1.16 * radius] as const };
  const series = [
    ...(panel.hidesAxes ? [] : web(radius)),
    ...panel.series.map((each) => inPlane(each, radius)),
  ];
  return {
    ...panel,
    kind: 'plane',
    series,
    x: axis,
    y: axis,
    aspect: 'square',
    hidesAxes: true,
    grid: false,
  };
}

function web(radius: number): Mark[] {
  const rings = roundNumbers([0, radius], 4).filter((ring) => ring > 0);
  const circle = (ring: number) => evenlySpaced([0, 2 * Math.PI], 91).map((angle) => cartesian(angle, ring));
  const angles = Array.from({ length: 12 }, (_, k) => (k * Math.PI) / 6);
  const guide = (paths: Point[][], opacity: number): Mark => ({
    kind: 'line',
    ...joinPaths(paths),
    color: 'ink',
    width: 1,
    opacity,
    isGuide: true,
  });
  const note = (at: [number, number], text: string): Note => ({
    kind: 'note',
    at,
    text,
    align: 'center',
    scale: 0.88,
    opacity: 0.72,
  });
  return [
    guide([...rings.map(circle), ...angles.map((angle) => [[0, 0], cartesian(angle, radius)])], 0.13),
    guide([circle(radius)], 0.35),
    ...angles.map((angle, k) => note(cartesian(angle, 1.11 * radius), `${30 * k}°`)),
    ...rings.map((ring) => note(cartesian(1.32, ring - 0.055 * radius), numberLabel(ring))),
  ];
}

function inPlane(series: Series, radius: number): Series {
  if (series.kind === 'note') return { ...series, at: cartesian(series.at[0], series.at[1]) };
  if (series.kind !== 'line' && series.kind !== 'patch' && series.kind !== 'arrows') return series;
  const points = (angles: Line['x'], radii: Line['y']) =>
    angles.map((angle, k) => cartesian(angle ?? NaN, radii[k] ?? NaN));
  const path = points(series.x, series.y);
  if (series.kind === 'arrows') {
    const { x: u, y: v } = joinPaths([points(series.u, series.v)]);
    return { ...series, ...joinPaths([path]), u, v };
  }
  const isPlainCurve = series.kind === 'line' && !series.marker;
  const paths = isPlainCurve ? clipPath(path, [(point) => 1.001 * radius - Math.hypot(...point)]) : [path];
  return { ...series, ...joinPaths(paths), focus: undefined };
}
