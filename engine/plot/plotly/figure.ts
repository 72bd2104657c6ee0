/** A picture as Plotly's data, layout and settings. Only scatter and heatmap traces are used outside space. */
import { cssColor } from '../draw/colors.ts';
import type { Mark } from '../draw/marks.ts';
import { type Scale, ticksOf } from '../draw/scale.ts';
import {
  DEFAULT_VIEW,
  HEADING_HEIGHT,
  proportionsOf,
  type Scene,
  type Size,
  scenesOf,
  sizeFor,
  tickCount,
} from '../draw/scene.ts';
import type { Label, Note, Picture } from '../figure.ts';
import { shortened } from '../label.ts';
import { colorScale, type Json, type Look, plotlyText, tracesOf, translucent } from './traces.ts';

export interface PlotlyFigure {
  readonly data: Json[];
  readonly layout: Json;
  readonly config: Json;
}

interface Placed extends Look {
  readonly scene: Scene;
  readonly size: Size;
  /** Plotly's suffix for this panel's axes, scene and legend, and that for its right axis. */
  readonly id: string;
  readonly rightId: string;
}

const CONFIG = {
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  typesetMath: false,
  doubleClick: 'reset',
  modeBarButtonsToRemove: ['select2d', 'lasso2d', 'autoScale2d', 'resetCameraDefault3d', 'orbitRotation'],
};

export function toPlotly(
  picture: Picture,
  scheme: Look['scheme'] = 'light',
  size: Size = sizeFor(picture),
): PlotlyFigure {
  const panels = scenesOf(picture, size).map(
    (scene, k, { length }): Placed => ({
      scene,
      size,
      scheme,
      colors: scene.colors,
      inSpace: scene.panel.kind === 'space',
      id: k === 0 ? '' : `${k + 1}`,
      rightId: `${length + k + 1}`,
    }),
  );
  const ink = cssColor('ink', scheme);
  const layout = {
    ...size,
    margin: { l: 0, r: 0, t: 0, b: 0, autoexpand: false },
    paper_bgcolor: cssColor('paper', scheme),
    plot_bgcolor: 'rgba(0,0,0,0)',
    font: { family: 'system-ui, Helvetica, Arial, sans-serif', color: ink, size: 13 },
    modebar: {
      bgcolor: translucent('paper', 0.8, scheme),
      color: translucent('ink', 0.5, scheme),
      activecolor: ink,
    },
    hovermode: 'closest',
    dragmode: panels.some(({ inSpace }) => inSpace) ? 'turntable' : 'pan',
    showlegend: panels.some(({ scene }) => scene.legend),
    annotations: [
      ...heading(picture.title, size.width / 2, HEADING_HEIGHT, 16, size.width, size),
      ...panels.flatMap(annotations),
    ],
    ...Object.assign(
      {},
      ...panels.map((each) => ({
        ...(each.inSpace ? spaceLayout : planeLayout)(each),
        ...legendLayout(each),
      })),
    ),
  };
  return { data: panels.flatMap(panelTraces), layout, config: CONFIG };
}

function axesOf({ inSpace, id, rightId, scene }: Placed, mark?: Mark): Record<string, string> {
  return inSpace
    ? { scene: `scene${id}` }
    : { xaxis: `x${id}`, yaxis: `y${mark?.onRight && scene.right ? rightId : id}` };
}

function panelTraces(placed: Placed): Json[] {
  const { scene, id, inSpace, size } = placed;
  const traces = scene.marks.flatMap((mark) =>
    tracesOf(mark, placed).map((trace) => ({
      ...trace,
      ...axesOf(placed, mark),
      legend: `legend${id}`,
      ...(!scene.legend && { showlegend: false }),
    })),
  );
  if (traces.length > 0 && !scene.panel.colorbar) return traces;
  // An empty trace carries the colour bar, and makes Plotly draw axes that have nothing on them.
  const { x, y } = domainOf(placed);
  const colorbar = {
    x: x[1] + (scene.right ? 60 : 8) / size.width,
    y: y[0],
    yanchor: 'bottom',
    len: y[1] - y[0],
    thickness: 12,
    ypad: 0,
    xpad: 4,
    outlinewidth: 0,
  };
  const marker = {
    ...colorScale(scene.colors),
    color: scene.colors.range,
    showscale: !!scene.panel.colorbar,
    colorbar,
  };
  const empty = {
    x: [null],
    y: [null],
    ...(inSpace && { z: [null] }),
    mode: 'markers',
    marker,
    showlegend: false,
  };
  return [...traces, { type: inSpace ? 'scatter3d' : 'scatter', ...empty, ...axesOf(placed) }];
}

function domainOf({ scene: { frame }, size }: Placed): { x: number[]; y: number[] } {
  return {
    x: [frame.left, frame.left + frame.width].map((x) => x / size.width),
    y: [frame.top + frame.height, frame.top].map((y) => 1 - y / size.height),
  };
}

function axisLayout(scale: Scale, count: number, { scheme, scene: { panel, fontSize } }: Placed): Json {
  const ink = (opacity: number) => translucent('ink', opacity, scheme);
  const range = scale.range.map((end) => (scale.log ? Math.log10(end) : end));
  const ticks = scale.ticks || scale.tickLabels ? ticksOf(scale, count) : undefined;
  return {
    type: scale.log ? 'log' : 'linear',
    range: scale.reversed ? range.toReversed() : range,
    visible: !panel.hidesAxes,
    title: { text: plotlyText(scale.label), font: { size: fontSize }, standoff: 6 },
    nticks: Math.round(1.5 * count),
    ...(ticks && {
      tickvals: ticks.map(({ value }) => value),
      ticktext: ticks.map(({ label }) => plotlyText(label)),
    }),
    exponentformat: 'power',
    minorloglabels: 'none',
    tickfont: { size: 0.92 * fontSize, color: ink(0.75) },
    showgrid: !!panel.grid,
    gridcolor: ink(0.11),
    zerolinecolor: ink(panel.grid ? 0.26 : 0.17),
    linecolor: ink(0.35),
    tickcolor: ink(0.35),
  };
}

function planeLayout(placed: Placed): Json {
  const { scene, id, rightId } = placed;
  const { frame, scales, right } = scene;
  const domain = domainOf(placed);
  const edges = { showline: true, mirror: true, ticks: 'outside', ticklen: 4 };
  const upright = (scale: Scale) => ({
    ...axisLayout(scale, tickCount(frame.height, false), placed),
    ...edges,
    anchor: `x${id}`,
  });
  return {
    [`xaxis${id}`]: {
      ...axisLayout(scales[0], tickCount(frame.width, true), placed),
      ...edges,
      domain: domain.x,
      anchor: `y${id}`,
    },
    [`yaxis${id}`]: { ...upright(scales[1]), domain: domain.y },
    ...(right && {
      [`yaxis${rightId}`]: {
        ...upright(right),
        overlaying: `y${id}`,
        side: 'right',
        showgrid: false,
        zeroline: false,
        tickmode: right.ticks ? 'array' : 'auto',
      },
    }),
  };
}

function spaceLayout(placed: Placed): Json {
  const { scene, id, scheme } = placed;
  const [azimuth, elevation] = (scene.panel.view ?? DEFAULT_VIEW).map((degrees) => (degrees * Math.PI) / 180);
  const tilt = Math.max(-1.57, Math.min(1.57, elevation));
  const eye = {
    x: 2 * Math.sin(azimuth) * Math.cos(tilt),
    y: -2 * Math.cos(azimuth) * Math.cos(tilt),
    z: 2 * Math.sin(tilt),
  };
  const zoom = 1.24 * Math.min(1, scene.frame.width / scene.frame.height / 1.1);
  const [x, y, z] = proportionsOf(scene).map((side) => zoom * side);
  const axes = scene.scales.map((scale, axis) => [
    `${'xyz'[axis]}axis`,
    {
      ...axisLayout(scale, 4, placed),
      showgrid: scene.panel.grid !== false,
      gridcolor: scheme === 'dark' ? '#3a4246' : '#d9dcde',
      zeroline: false,
      showspikes: false,
    },
  ]);
  const notes = notesOf(scene).map((note) => ({ ...noteLayout(note, placed), z: note.at[2] ?? 0 }));
  const view = {
    camera: { eye, projection: { type: 'orthographic' } },
    aspectmode: 'manual',
    aspectratio: { x, y, z },
  };
  return {
    [`scene${id}`]: { domain: domainOf(placed), ...view, ...Object.fromEntries(axes), annotations: notes },
  };
}

function legendLayout(placed: Placed): Json {
  const {
    scene: { legend, fontSize },
    id,
    scheme,
    size,
  } = placed;
  if (!legend) return {};
  const { x, y } = domainOf(placed);
  const across = legend.endsWith('west')
    ? { x: x[0] + 8 / size.width, xanchor: 'left' }
    : { x: x[1] - 8 / size.width, xanchor: 'right' };
  const up = legend.startsWith('north')
    ? { y: y[1] - 8 / size.height, yanchor: 'top' }
    : { y: y[0] + 8 / size.height, yanchor: 'bottom' };
  const box = {
    bgcolor: translucent('paper', 0.88, scheme),
    bordercolor: translucent('ink', 0.2, scheme),
    borderwidth: 1,
  };
  return {
    [`legend${id}`]: { ...across, ...up, ...box, font: { size: 0.92 * fontSize }, traceorder: 'normal' },
  };
}

function notesOf({ marks }: Scene): (Note & Mark)[] {
  return marks.filter((mark) => mark.kind === 'note');
}

function noteLayout(note: Note & Mark, { scene, scheme }: Placed): Json {
  const [x, y] = scene.scales.map(({ log }, axis) => (log ? Math.log10(note.at[axis] ?? 0) : note.at[axis]));
  return {
    x,
    y,
    text: plotlyText(note.text),
    showarrow: false,
    xanchor: note.align ?? 'left',
    yanchor: note.baseline ?? 'middle',
    opacity: note.opacity,
    borderpad: 0,
    font: { size: scene.fontSize * (note.scale ?? 1), color: cssColor(note.color ?? 'ink', scheme) },
    ...(note.isBacked && { bgcolor: cssColor('paper', scheme) }),
  };
}

function heading(
  label: Label | undefined,
  x: number,
  y: number,
  fontSize: number,
  room: number,
  size: Size,
): Json[] {
  if (!label) return [];
  const place = {
    xref: 'paper',
    yref: 'paper',
    x: x / size.width,
    y: 1 - y / size.height,
    xanchor: 'center',
    yanchor: 'bottom',
  };
  return [
    {
      ...place,
      text: plotlyText(shortened(label, room / fontSize / 1.16)),
      showarrow: false,
      borderpad: 0,
      font: { size: fontSize, weight: 600 },
    },
  ];
}

function annotations(placed: Placed): Json[] {
  const { panel, frame, outer, fontSize } = placed.scene;
  const notes = (placed.inSpace ? [] : notesOf(placed.scene)).map((note) => {
    const { xaxis: xref, yaxis: yref } = axesOf(placed, note);
    return { ...noteLayout(note, placed), xref, yref };
  });
  return [
    ...heading(
      panel.title,
      frame.left + frame.width / 2,
      frame.top - 0.45 * fontSize,
      1.08 * fontSize,
      outer.width - 3 * fontSize,
      placed.size,
    ),
    ...notes,
  ];
}
