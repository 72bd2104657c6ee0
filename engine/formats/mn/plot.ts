/** A saved plot (`.xvc`) as a picture, drawn from the points that MuPAD sampled. An animation shows its first frame. */
import { type Color, type Panel, type Picture, plainLabel, type Series } from '../../plot/figure.ts';
import { joinPaths, type Point, toValues } from '../../plot/values.ts';
import { type Element, elementsOf, findAll, textOf } from './xml.ts';

type Attributes = Element['attributes'];

/** Undefined if it holds nothing that can be drawn. */
export function pictureOf(canvas: Element): Picture | undefined {
  const scenes = findAll(canvas, 'Scene2d', 'Scene3d');
  const panels = (scenes.length > 0 ? scenes : [canvas])
    .map(panelOf)
    .filter(({ series }) => series.length > 0);
  if (panels.length === 0) return undefined;
  const columns = Math.ceil(Math.sqrt(panels.length));
  const [width, height] = [1 / columns, 1 / Math.ceil(panels.length / columns)];
  const placed = (panel: Panel, k: number): Panel => ({
    ...panel,
    place: [(k % columns) * width, Math.floor(k / columns) * height, width, height],
  });
  return { title: label(canvas.attributes.Header), panels: panels.length > 1 ? panels.map(placed) : panels };
}

function label(text: string | undefined): string | undefined {
  return text ? plainLabel(text) : undefined;
}

function panelOf(scene: Element): Panel {
  const settings = findAll(scene, 'CoordinateSystem2d', 'CoordinateSystem3d')[0]?.attributes ?? {};
  const series = findAll(scene, 'Obj2d', 'Obj3d').flatMap(seriesOf);
  const axis = (letter: string) => {
    const end = (which: string) =>
      toValues([Number.parseFloat(settings[`ViewingBox${letter}${which}`] ?? '')])[0];
    return { label: label(settings[`${letter}AxisTitle`]), range: [end('Min'), end('Max')] as const };
  };
  const isSpace = series.some((each) => 'z' in each);
  return {
    kind: isSpace ? 'space' : 'plane',
    title: label(scene.attributes.Header),
    series,
    x: axis('X'),
    y: axis('Y'),
    ...(isSpace && { z: axis('Z') }),
    ...(settings.Scaling === 'Constrained' && { aspect: 'equal' }),
  };
}

function colorOf(text: string | undefined): Color | undefined {
  const digits = /^#([\da-f]{6})/i.exec(text ?? '')?.[1];
  return digits === undefined ? undefined : `#${digits}`;
}

/** The elements within that hold points: lines, meshes and their like. */
function shapesOf(element: Element): { shape: Element; points: Point[] }[] {
  const children = elementsOf(element);
  const points = children
    .filter(({ name }) => name === 'P2' || name === 'P3')
    .map((point) =>
      textOf(point)
        .trim()
        .split(/[\s,]+/)
        .slice(0, Number(point.name[1]))
        .map(Number),
    );
  return points.length > 0 ? [{ shape: element, points }] : children.flatMap(shapesOf);
}

function seriesOf(object: Element): Series[] {
  const attributes: Attributes = object.attributes;
  if (attributes.Visible === '0' || attributes.Type?.startsWith('Text')) return [];
  const shapes = shapesOf(findAll(object, 'Img2d', 'Img3d')[0] ?? object);
  const lines: Point[][] = [];
  const areas: Point[][] = [];
  const dots: Point[][] = [];
  const surfaces: Series[] = [];
  for (const { shape, points } of shapes) {
    const columns = shape.name.startsWith('Mesh') ? rowLength(points) : undefined;
    if (columns) surfaces.push(surfaceOf(points, columns));
    else if (
      points.length === 1 ||
      /^(Pts|Point|Surf|Mesh)/.test(shape.name) ||
      attributes.Type?.startsWith('Point')
    )
      dots.push(points);
    else if (shape.attributes.Filled === '1' || attributes.Type === 'Hatch') areas.push(points);
    else lines.push(shape.attributes.Closed === '1' ? [...points, points[0]] : points);
  }
  const color = colorOf(attributes.LineColor ?? attributes.PointColor ?? attributes.Color);
  const drawn = (paths: Point[][], series: (points: ReturnType<typeof joinPaths>) => Series) =>
    paths.length > 0 ? [series(joinPaths(paths))] : [];
  return [
    ...surfaces,
    ...drawn(areas, (points) => ({
      kind: 'patch',
      ...points,
      color: colorOf(attributes.FillColor) ?? color,
      opacity: 0.3,
    })),
    ...drawn(lines, (points) => ({ kind: 'line', ...points, color })),
    ...drawn(dots, (points) => ({ kind: 'line', ...points, color, dash: 'none', marker: 'dot' })),
  ];
}

function surfaceOf(points: readonly Point[], columns: number): Series {
  const table = (axis: number) =>
    Array.from({ length: points.length / columns }, (_, row) =>
      toValues(points.slice(row * columns, (row + 1) * columns).map((point) => point[axis] ?? 0)),
    );
  return { kind: 'surface', x: table(0), y: table(1), z: table(2) };
}

/**
 * A mesh lists its points row after row. With the right length of row, each point lies near the one a row
 * later, and the steps to their successors are alike too. So the length is the divisor with the least of both.
 */
function rowLength(points: readonly Point[]): number | undefined {
  const roughness = (length: number) => {
    let sum = 0;
    for (let k = 0; k + length + 1 < points.length; k++) {
      for (const [axis, here] of points[k].entries()) {
        const across = points[k + length][axis] - here;
        const twist = points[k + length + 1][axis] - points[k + 1][axis] - across;
        sum += Math.abs(across) + 10 * Math.abs(twist) || 0;
      }
    }
    return sum / (points.length - length - 1);
  };
  const lengths = Array.from({ length: Math.min(points.length / 2 - 1, 1000) }, (_, k) => k + 2);
  const scored = lengths
    .filter((length) => points.length % length === 0)
    .map((length) => [length, roughness(length)]);
  return scored.sort((a, b) => a[1] - b[1])[0]?.[0];
}
