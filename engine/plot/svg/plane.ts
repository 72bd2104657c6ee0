/** A plane panel: its grid, its marks, and then its frame, ticks and labels. */
import type { Scheme } from '../draw/colors.ts';
import { partOf, type Scale, ticksOf } from '../draw/scale.ts';
import { type Scene, tickCount, widestLabel } from '../draw/scene.ts';
import type { Point } from '../values.ts';
import { element, hairlines, text } from './elements.ts';
import { joinPieces, piecesOf } from './marks.ts';

type Project = (point: Point) => Point;

export function planeSvg(scene: Scene, scheme: Scheme): string {
  const { frame, scales, right, marks, panel } = scene;
  const project: Project = ([x, y]) => [frame.left + x * frame.width, frame.top + (1 - y) * frame.height];
  const pieces = marks.flatMap((mark) =>
    piecesOf(mark, {
      ...scene,
      scheme,
      project,
      scales: mark.onRight && right ? [scales[0], right] : scales,
    }),
  );
  if (panel.hidesAxes) return joinPieces(pieces);
  const border = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(project);
  const labels =
    bottomLabels(scene, project) +
    sideLabels(scene, scales[1], 0, project) +
    (right ? sideLabels(scene, right, 1, project) : '');
  return (
    gridLines(scene, project) +
    hairlines([border], 0.35) +
    joinPieces(pieces) +
    element('g', { fill: 'currentColor' }, labels)
  );
}

function gridLines({ scales, frame, panel }: Scene, project: Project): string {
  const across = (axis: number, value: number) =>
    [0, 1].map((end) => project([end, end].with(axis, partOf(scales[axis], value))));
  const lines = scales.flatMap((scale, axis) =>
    ticksOf(scale, tickCount(axis === 0 ? frame.width : frame.height, axis === 0)).map(({ value }) =>
      across(axis, value),
    ),
  );
  const zeros = scales.flatMap(({ range }, axis) => (range[0] < 0 && range[1] > 0 ? [across(axis, 0)] : []));
  return hairlines(panel.grid ? lines : [], 0.11) + hairlines(zeros, 0.17);
}

function bottomLabels({ scales: [x], frame, fontSize: size }: Scene, project: Project): string {
  const ticks = ticksOf(x, tickCount(frame.width, true));
  const stride = Math.ceil((ticks.length * (widestLabel(ticks) * size * 0.92 + 4)) / (frame.width + 30));
  const feet = ticks.map(({ value }) => project([partOf(x, value), 0]));
  const numbers = ticks.map(({ label }, k) =>
    k % stride === 0 ? text(label, [feet[k][0], feet[k][1] + 1.1 * size], { size: 0.92 * size }) : '',
  );
  const [middle, bottom] = project([0.5, 0]);
  return (
    hairlines(
      feet.map(([across, down]) => [
        [across, down],
        [across, down + 4],
      ]),
      0.35,
    ) +
    element('g', { opacity: 0.75 }, numbers.join('')) +
    text(x.label, [middle, bottom + 2.6 * size], { size })
  );
}

function sideLabels({ frame, fontSize: size }: Scene, scale: Scale, side: 0 | 1, project: Project): string {
  const outward = 2 * side - 1;
  const ticks = ticksOf(scale, tickCount(frame.height, false));
  const feet = ticks.map(({ value }) => project([side, partOf(scale, value)]));
  const numbers = ticks.map(({ label }, k) =>
    text(label, [feet[k][0] + 7 * outward, feet[k][1]], {
      size: 0.92 * size,
      align: side ? 'left' : 'right',
    }),
  );
  const [edge, middle] = project([side, 0.5]);
  return (
    hairlines(
      feet.map(([across, down]) => [
        [across, down],
        [across + 4 * outward, down],
      ]),
      0.35,
    ) +
    element('g', { opacity: 0.75 }, numbers.join('')) +
    text(scale.label, [edge + outward * (Math.max(1.5, widestLabel(ticks)) + 1.5) * size, middle], {
      size,
      turn: -90,
    })
  );
}
