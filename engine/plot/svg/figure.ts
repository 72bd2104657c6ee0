/** A picture as SVG: for built pages, for files, and for wherever Plotly is not wanted or cannot run. */
import { colorAt, cssColor, type Scheme } from '../draw/colors.ts';
import type { Mark } from '../draw/marks.ts';
import { partOf, ticksOf, valueAt } from '../draw/scale.ts';
import { HEADING_HEIGHT, type Scene, type Size, scenesOf, sizeFor } from '../draw/scene.ts';
import { summaryOf } from '../draw/summary.ts';
import type { Picture } from '../figure.ts';
import { labelWidth, shortened } from '../label.ts';
import { element, text } from './elements.ts';
import { joinPieces, piecesOf } from './marks.ts';
import { planeSvg } from './plane.ts';
import { spaceSvg } from './space.ts';

/** With the scheme `page` it has no background, and follows the page. Otherwise it can stand alone in a file. */
export function toSvg(picture: Picture, scheme: Scheme = 'light', size: Size = sizeFor(picture)): string {
  const { width, height } = size;
  const background =
    scheme === 'page' ? '' : element('rect', { width, height, fill: cssColor('paper', scheme) });
  const heading = title(picture.title, [width / 2, HEADING_HEIGHT], 16, width);
  const panels = scenesOf(picture, size).map((scene) => sceneSvg(scene, scheme));
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: 'img',
    'aria-label': summaryOf(picture),
    ...(scheme !== 'page' && {
      color: cssColor('ink', scheme),
      'font-family': 'system-ui, Helvetica, Arial, sans-serif',
    }),
    fill: 'none',
    'text-anchor': 'middle',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return element('svg', attributes, background + heading + panels.join(''));
}

function title(label: string | undefined, at: readonly number[], size: number, room: number): string {
  const paint = { fill: 'currentColor', 'font-weight': 600 };
  return text(label && shortened(label, room / size / 1.16), at, { size, baseline: 'bottom' }, paint);
}

function sceneSvg(scene: Scene, scheme: Scheme): string {
  const { panel, frame, outer, fontSize } = scene;
  return [
    (panel.kind === 'space' ? spaceSvg : planeSvg)(scene, scheme),
    title(
      panel.title,
      [frame.left + frame.width / 2, frame.top - 0.55 * fontSize],
      1.08 * fontSize,
      outer.width - 3 * fontSize,
    ),
    panel.colorbar ? colorbar(scene) : '',
    scene.legend ? legend(scene, scheme) : '',
  ].join('');
}

function colorbar({ frame, colors, fontSize, right }: Scene): string {
  const x = frame.left + frame.width + (right ? 5 : 1) * fontSize;
  const scale = { range: colors.range };
  const bands = Array.from({ length: 48 }, (_, k) =>
    element('rect', {
      x,
      y: frame.top + (frame.height * k) / 48,
      width: 12,
      height: frame.height / 48 + 0.3,
      fill: colorAt(colors, valueAt(scale, 1 - (k + 0.5) / 48)),
    }),
  );
  const numbers = ticksOf(scale, 5).map(({ value, label }) =>
    text(label, [x + 17, frame.top + frame.height * (1 - partOf(scale, value))], {
      size: 0.92 * fontSize,
      align: 'left',
    }),
  );
  return (
    element('g', { 'shape-rendering': 'crispEdges' }, bands.join('')) +
    element('g', { fill: 'currentColor', opacity: 0.75 }, numbers.join(''))
  );
}

function legend(scene: Scene, scheme: Scheme): string {
  const { frame, legend: corner = 'northeast' } = scene;
  const size = 0.92 * scene.fontSize;
  const step = 1.5 * size;
  const entries = scene.marks
    .filter(({ name }) => name)
    .slice(0, Math.max(1, Math.floor((frame.height - 16) / step)));
  const names = entries.map(({ name = '' }) => shortened(name, (frame.width - 60) / size));
  const [width, height] = [44 + size * Math.max(...names.map(labelWidth)), step * entries.length + 8];
  const x = frame.left + (corner.endsWith('west') ? 8 : frame.width - width - 8);
  const y = frame.top + (corner.startsWith('north') ? 8 : frame.height - height - 8);
  const rows = entries.map((mark, k) => {
    const middle = y + 4 + step * (k + 0.5);
    const project = ([across, up]: readonly number[]) => [x + 8 + 22 * across, middle + 10 * (0.5 - up)];
    const canvas = {
      ...scene,
      scheme,
      project,
      scales: [{ range: [0, 1] as const }, { range: [0, 1] as const }],
    };
    const sample = joinPieces(samplesOf(mark).flatMap((each) => piecesOf(each, canvas)));
    return sample + text(names[k], [x + 36, middle], { size, align: 'left' }, { fill: 'currentColor' });
  });
  const paint = {
    fill: cssColor('paper', scheme),
    'fill-opacity': 0.88,
    stroke: 'currentColor',
    'stroke-opacity': 0.2,
  };
  return element('rect', { x, y, width, height, rx: 4, ...paint }) + rows.join('');
}

/** A small piece of the mark, in the unit square. */
function samplesOf(mark: Mark): Mark[] {
  if (mark.kind !== 'line')
    return [
      { kind: 'patch', x: [0, 1, 1, 0], y: [0, 0, 1, 1], color: mark.color ?? 'cyan', opacity: mark.opacity },
    ];
  const line = { ...mark, z: undefined, values: undefined };
  return [
    { ...line, x: [0, 1], y: [0.5, 0.5], marker: undefined },
    { ...line, x: [0.5], y: [0.5], markerSize: 7 },
  ];
}
