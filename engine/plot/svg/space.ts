/** A panel in space, as an orthographic projection in front of the three far walls of its box. */
import type { Scheme } from '../draw/colors.ts';
import { partOf, ticksOf } from '../draw/scale.ts';
import { DEFAULT_VIEW, proportionsOf, type Scene, widestLabel } from '../draw/scene.ts';
import { between, extentOf, type Point } from '../values.ts';
import { element, hairlines, pathData, text } from './elements.ts';
import { joinPieces, piecesOf } from './marks.ts';

type Project = (point: Point) => Point;

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);

export function spaceSvg(scene: Scene, scheme: Scheme): string {
  const project = projection(scene);
  const hasFaces = scene.marks.some(({ kind }) => kind === 'surface' || kind === 'patch');
  const pieces = scene.marks.flatMap((mark) => piecesOf(mark, { ...scene, scheme, project, hasFaces }));
  const drawn = joinPieces(pieces.sort((a, b) => a.nearness - b.nearness));
  if (scene.panel.hidesAxes) return drawn;
  const farthest = CORNERS.reduce((far, corner) =>
    project(corner)[2] < project(far)[2] - 1e-6 ? corner : far,
  );
  const labels = [0, 1, 2].map((axis) => axisLabels(scene, axis, farthest, project));
  return walls(scene, farthest, project) + drawn + element('g', { fill: 'currentColor' }, labels.join(''));
}

function projection(scene: Scene): Project {
  const { frame, panel, fontSize } = scene;
  const [azimuth, elevation] = (panel.view ?? DEFAULT_VIEW).map((degrees) => (degrees * Math.PI) / 180);
  const sides = proportionsOf(scene);
  const turned = (point: Point) => {
    const [x, y, z] = point.map((part, axis) => (part - 0.5) * sides[axis]);
    const away = Math.cos(azimuth) * y - Math.sin(azimuth) * x;
    return [
      Math.cos(azimuth) * x + Math.sin(azimuth) * y,
      Math.sin(elevation) * away + Math.cos(elevation) * z,
      Math.sin(elevation) * z - Math.cos(elevation) * away,
    ];
  };
  const margin = panel.hidesAxes ? 0 : fontSize;
  const room = [frame.width - 6 * margin, frame.height - 2.2 * margin].map((length) => Math.max(10, length));
  const fits = [0, 1].map(
    (axis) => room[axis] / (2 * (extentOf(CORNERS.map((corner) => turned(corner)[axis]))?.[1] || 1e-9)),
  );
  const down = Math.min(...fits);
  const across = panel.aspect ? down : Math.min(fits[0], 1.25 * down);
  const centre = [frame.left + frame.width / 2 + margin, frame.top + frame.height / 2 - 1.1 * margin];
  return (point) => {
    const [x, y, nearness] = turned(point);
    return [centre[0] + across * x, centre[1] - down * y, down * nearness];
  };
}

function walls({ scales, panel }: Scene, farthest: Point, project: Project): string {
  const faces = [0, 1, 2].map((axis) => {
    const [p, q] = [(axis + 1) % 3, (axis + 2) % 3];
    return [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ].map(([a, b]) => project(farthest.with(p, a).with(q, b)));
  });
  const lines = scales.flatMap((scale, axis) =>
    ticksOf(scale, 4).map(({ value }) => {
      const start = farthest.with(axis, partOf(scale, value));
      const [p, q] = [(axis + 1) % 3, (axis + 2) % 3];
      return [start.with(p, 1 - start[p]), start, start.with(q, 1 - start[q])].map(project);
    }),
  );
  return (
    element('path', { d: pathData(faces), fill: 'currentColor', opacity: 0.03 }) +
    hairlines(panel.grid === false ? [] : lines, 0.11) +
    hairlines(faces, 0.22)
  );
}

/** x and y are marked along the floor's near edges, and z on the leftmost upright. */
function axisLabels(
  { scales, fontSize: size }: Scene,
  axis: number,
  farthest: Point,
  project: Project,
): string {
  const edge =
    axis === 2
      ? CORNERS.reduce((left, corner) => (project(corner)[0] < project(left)[0] - 1e-6 ? corner : left))
      : farthest.map((end, k) => (k === 2 ? end : 1 - end));
  const [start, end] = [0, 1].map((part) => project(edge.with(axis, part)));
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  if (length < 25) return '';
  const [middle, centre] = [between(start, end, 0.5), project([0.5, 0.5, 0.5])];
  const normal = [(end[1] - start[1]) / length, (start[0] - end[0]) / length];
  const sign = Math.sign(normal[0] * (middle[0] - centre[0]) + normal[1] * (middle[1] - centre[1])) || 1;
  const outside = ([x, y]: Point, distance: number) => [
    x + sign * normal[0] * distance,
    y + sign * normal[1] * distance,
  ];
  // The near corner belongs to x.
  const isCrowded = (value: number) => axis === 1 && Math.abs(partOf(scales[1], value) - edge[1]) < 0.04;
  const ticks = ticksOf(scales[axis], length < 110 ? 2.5 : 4).filter(({ value }) => !isCrowded(value));
  const reach = (0.5 * widestLabel(ticks) * Math.abs(normal[0]) + 0.4 * Math.abs(normal[1])) * size;
  const feet = ticks.map(({ value }) => between(start, end, partOf(scales[axis], value)));
  const numbers = ticks.map(({ label }, k) =>
    text(label, outside(feet[k], reach + 7), { size: 0.88 * size }),
  );
  return (
    hairlines(
      feet.map((foot) => [foot, outside(foot, 4)]),
      0.35,
    ) +
    element('g', { opacity: 0.75 }, numbers.join('')) +
    text(scales[axis].label, outside(middle, 2 * reach + 7 + size), {
      size,
      turn: axis === 2 ? -90 : undefined,
    })
  );
}
