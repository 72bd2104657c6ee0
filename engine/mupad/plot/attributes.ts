/** The arguments of a plot object, sorted into what is drawn, the ranges, and attributes such as Color = RGB::Red. */

import {
  type Expr,
  FALSE,
  float,
  integer,
  isCall,
  isConstant,
  rational,
  substitute,
  symbol,
  TRUE,
} from '../../expr/index.ts';
import {
  type Color,
  type Dash,
  formulaLabel,
  type Label,
  type Marker,
  plainLabel,
  type Series,
} from '../../plot/index.ts';
import { clamp } from '../../plot/values.ts';
import { brief, textOf } from '../interpreter/display.ts';
import type { Machine } from '../interpreter/machine.ts';
import { entriesOf, nameOf, realIn, type Sweep, sweepIn } from '../library/arguments.ts';
import { asString, listOf, sidesOf } from '../values/containers.ts';

export interface Arguments {
  readonly positional: readonly Expr[];
  readonly sweeps: readonly Sweep[];
  readonly attributes: Attributes;
}

export type Attributes = ReadonlyMap<string, Expr>;

/** MuPAD's families of attributes. Most only adjust the look, and those that a figure has no use for are passed over. */
const KNOWN = new RegExp(
  `^([XYZUV]?(Axes|Axis|Ticks|Grid|Subgrid|Mesh|Submesh|Lines|Contours|Range|Min|Max|Name)|${`Color Line Point Fill Legend Header Footer Title Text
   ViewingBox Scaling Coordinate Width Height Margin Background Border Camera Light Layout Rows Columns Spacing Left Bottom Visible Frames
   Animation Time Parameter Adaptive Discontinuity Discontinuities Vertical Horizontal Tip Arrow Closed Shading Lighting Tube Bar Gap
   AntiAliased Affect Output Orthogonal KeepUp UpVector YXRatio ZXRatio IntMethod Cells Area Inter Size Angle Position Function Extension AutoPlay`
    .split(/\s+/)
    .join('|')})`,
);
const RANGE_VALUED = /^([XYZUV]Range|ViewingBox.*|TimeRange|ParameterRange|VisibleFromTo)$/;

/** The short forms that start with #. */
const FLAGS: readonly (readonly [RegExp, string, Expr])[] = [
  [/^#(G|Grid)$/, 'GridVisible', TRUE],
  [/^#(L|Leg|Legend)$/, 'LegendVisible', TRUE],
  [/^#3D$/, '#3D', TRUE],
  [/^#(C|Constrained)$/, 'Scaling', symbol('Constrained')],
  [/^#(O|Origin)$/, 'Axes', symbol('Origin')],
  [/^#(P|Points)$/, 'PointsVisible', TRUE],
];

/** A colour without the word Color, as in plot(f, #Red). */
function bareColor(e: Expr): Expr | undefined {
  const name = nameOf(e);
  return name?.startsWith('#') ? colorNamed(name.slice(1)) : undefined;
}

export function sortArguments(args: readonly Expr[], { context }: Machine): Arguments {
  const [positional, sweeps, attributes] = [[] as Expr[], [] as Sweep[], new Map<string, Expr>()];
  for (const arg of args) {
    const [key, value] = sidesOf(arg) ?? [];
    const name = nameOf(key) ?? '';
    const flag = FLAGS.find(([pattern]) => pattern.test(nameOf(arg) ?? ''));
    const color = positional.length > 0 ? bareColor(arg) : undefined;
    if (flag) attributes.set(flag[1], flag[2]);
    else if (color) attributes.set('Color', color);
    else if (/^[A-Z]\w*Visible$|^(Filled|Closed)$/.test(nameOf(arg) ?? ''))
      attributes.set(nameOf(arg) ?? '', TRUE);
    else if (nameOf(arg)?.startsWith('#') && positional.length > 0)
      context.warn(`The plot option ${nameOf(arg)} is not known, and was ignored.`);
    else if (/^#[xyz]$/i.test(name)) attributes.set(`ViewingBox${name[1].toUpperCase()}Range`, value);
    else if (value && isCall(value, '_range') && !RANGE_VALUED.test(name)) sweeps.push(sweepIn(arg));
    else if (!/^[A-Z][A-Za-z]{2,}/.test(name)) positional.push(arg);
    else if (KNOWN.test(name)) attributes.set(name, value);
    else context.warn(`The plot attribute ${name} is not known, and was ignored.`);
  }
  return { positional, sweeps, attributes };
}

const COLORS = `Black=000000 White=ffffff Red=ff0000 Green=00ff00 Blue=0000ff Yellow=ffff00 Cyan=00ffff Magenta=ff00ff Orange=ff8000
  Purple=a020f0 Violet=8f5e99 Pink=ffc0cb Brown=802a2a Gray=c0c0c0 Grey=c0c0c0 Gold=ffd700 Navy=000080 Olive=808000 Maroon=b03060
  Turquoise=40e0d0 Aqua=00ffff Teal=008080 Lime=32cd32 Indigo=4b0082 Crimson=dc143c Coral=ff7f50 Salmon=fa8072 Tomato=ff6347
  Chocolate=d2691e Khaki=f0e68c Beige=f5f5dc Silver=c0c0c0 Orchid=da70d6 Plum=dda0dd Lavender=e6e6fa Emerald=00c957 Cobalt=3d59ab`;
const HUES = new Map(COLORS.split(/\s+/).map((pair) => [pair.split('=')[0], pair.split('=')[1]]));

/** RGB::Red as a list of three floats. A compound name, such as DarkGreen or Gray40, is a shade of the colour in it. */
export function colorNamed(name: string): Expr | undefined {
  const hex =
    HUES.get(name) ??
    name
      .match(/[A-Z][a-z]+/g)
      ?.flatMap((word) => HUES.get(word) ?? [])
      .at(-1);
  if (!hex) return undefined;
  const level = /^Gr[ae]y(\d+)$/.exec(name)?.[1];
  const shaded = (x: number) =>
    level
      ? Number(level) / 100
      : /Dark|Deep|Forest|Midnight/.test(name)
        ? 0.5 * x
        : /Light|Pale|Sky/.test(name)
          ? 0.6 + 0.4 * x
          : x;
  return listOf(
    [0, 2, 4].map((k) => float(shaded(Number.parseInt(hex.slice(k, k + 2), 16) / 255).toFixed(6), 10)),
  );
}

/** The pure colours become the figure's own, which stay legible on light and dark pages. */
const THEMED: Readonly<Record<string, Color>> = {
  '#000000': 'ink',
  '#ff0000': 'red',
  '#00ff00': 'green',
  '#0000ff': 'blue',
  '#ff8000': 'orange',
  '#ff00ff': 'magenta',
  '#00ffff': 'cyan',
  '#ffff00': 'gold',
};

function colorIn(e: Expr | undefined, machine: Machine): { color?: Color; opacity?: number } {
  if (!e) return {};
  if (!isCall(e, 'list') || e.args.length < 3 || !isConstant(e)) {
    machine.context.warn(`The colour ${brief(e)} is not known, and was ignored.`);
    return {};
  }
  const [red, green, blue, opacity] = e.args.map((part) => clamp(realIn(part, machine), [0, 1]));
  const hex: Color = `#${[red, green, blue]
    .map((x) =>
      Math.round(255 * x)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
  return { color: THEMED[hex] ?? hex, ...(opacity !== undefined && { opacity }) };
}

export function labelIn(e: Expr | undefined, machine: Machine): Label | undefined {
  const text = asString(e)?.replace(/`?&([A-Za-z]+);`?/g, '$1');
  return (
    e &&
    (text === undefined
      ? formulaLabel(
          textOf(e, machine)
            .replace(/[`&;]/g, '')
            .replace(/\bPI\b/g, 'pi'),
        )
      : plainLabel(text))
  );
}

const PIXELS_PER_MILLIMETRE = 3.8;

/** A length is in millimetres, unless it has a unit. */
function pixelsIn(e: Expr | undefined, machine: Machine): number | undefined {
  if (!e) return undefined;
  const points = substitute(e, symbol('unit::pt'), rational(127, 360));
  const millimetres = substitute(
    machine.call('unit::convert2SIunits', [points]),
    symbol('unit::m'),
    integer(1000),
  );
  return clamp(PIXELS_PER_MILLIMETRE * realIn(millimetres, machine, 'A length'), [0.5, 40]);
}

const MARKERS: Readonly<Record<string, Marker>> = {
  Circles: 'circle',
  Squares: 'square',
  FilledSquares: 'square',
  Diamonds: 'diamond',
  FilledDiamonds: 'diamond',
  Crosses: 'plus',
  XCrosses: 'cross',
  Stars: 'star',
};
const DASHES: Readonly<Record<string, Dash>> = { Dashed: 'dashed', Dotted: 'dotted' };

/** The series with the colour, stroke and name that the attributes ask for. */
export function styled(series: Series, attributes: Attributes, machine: Machine): Series {
  const first = (...names: string[]) => names.map((name) => attributes.get(name)).find(Boolean);
  const isFilled = series.kind === 'patch' || series.kind === 'surface';
  const isPoints = series.kind === 'line' && series.dash === 'none';
  const font = attributes.get('TextFont');
  const textColor =
    series.kind === 'note' && font ? entriesOf(font).find((part) => isCall(part, 'list')) : undefined;
  const name = labelIn(first('Legend', 'LegendText'), machine) ?? series.name;
  const common = {
    ...series,
    ...colorIn(
      textColor ?? first(isFilled ? 'FillColor' : isPoints ? 'PointColor' : 'LineColor', 'Color'),
      machine,
    ),
    ...(name && { name }),
  };
  if (common.kind !== 'line' && common.kind !== 'arrows') return common;
  const width = pixelsIn(first('LineWidth'), machine);
  const dash =
    first('LinesVisible') === FALSE
      ? 'none'
      : isPoints
        ? undefined
        : DASHES[nameOf(first('LineStyle')) ?? ''];
  const stroked = { ...common, ...(width && { width }), ...(dash && { dash }) };
  if (stroked.kind !== 'line' || (!stroked.marker && first('PointsVisible') !== TRUE)) return stroked;
  return {
    ...stroked,
    marker: MARKERS[nameOf(first('PointStyle')) ?? ''] ?? 'dot',
    markerSize: pixelsIn(first('PointSize'), machine) ?? 6,
  };
}
