/** A figure as plain JSON. Whatever is optional has a default that suits most pictures. */

export interface Figure extends Picture {
  readonly version: 1;
  /** As in `figure(2)`. */
  readonly number?: number;
  /** An animation, in order. The figure itself is what is shown at rest. */
  readonly frames?: readonly Frame[];
}

export interface Picture {
  readonly title?: Label;
  readonly panels: readonly Panel[];
}

export interface Frame extends Picture {
  /** How long it stays. */
  readonly seconds: number;
}

/** Text with TeX markup, such as `\lambda_1` or `$\frac{1}{x}$`. Put other text through `plainLabel`. */
export type Label = string;

/** A named colour has one shade for light pages and one for dark. `ink` is that of text, `paper` of the page. */
export type Color = ColorName | `#${string}`;
export type ColorName =
  'blue' | 'orange' | 'green' | 'purple' | 'gold' | 'cyan' | 'red' | 'magenta' | 'gray' | 'ink' | 'paper';

export type Range = readonly [low: number, high: number];
/** A null is a gap. */
export type Values = readonly (number | null)[];
/** A list of rows. A single row, or a single column, stands for all. */
export type Table = readonly Values[];

/** One set of axes. In a polar panel, x is the angle in radians and y is the radius. */
export interface Panel {
  readonly kind: 'plane' | 'polar' | 'space';
  readonly series: readonly Series[];
  /** As parts of the figure's size, labels included. */
  readonly place?: readonly [left: number, top: number, width: number, height: number];
  readonly title?: Label;
  readonly x?: Axis;
  readonly y?: Axis;
  readonly z?: Axis;
  /** A second y axis, for the series that are `onRight`. */
  readonly right?: Axis;
  readonly grid?: boolean;
  /** `equal` gives a unit the same length on every axis. */
  readonly aspect?: 'equal' | 'square';
  readonly hidesAxes?: boolean;
  /** In degrees. */
  readonly view?: readonly [azimuth: number, elevation: number];
  /** Lists the series that have a name. */
  readonly legend?: Corner | 'best';
  readonly colorbar?: boolean;
  /** Evenly spaced `#rrggbb` colours, from low values to high. */
  readonly colormap?: readonly string[];
  readonly colorRange?: Range;
}

export type Corner = 'northeast' | 'northwest' | 'southeast' | 'southwest';

export interface Axis {
  readonly label?: Label;
  /** An end that is null is fitted to the series. */
  readonly range?: readonly [number | null, number | null];
  readonly log?: boolean;
  readonly reversed?: boolean;
  readonly ticks?: readonly number[];
  readonly tickLabels?: readonly Label[];
}

export type Series = Line | Patch | Arrows | Surface | Contours | Image | Rule | Note;

interface Common {
  readonly name?: Label;
  /** By default the next of the palette, or the colormap for what has heights or `values`. */
  readonly color?: Color;
  readonly opacity?: number;
  readonly onRight?: boolean;
  /** What the axes should show of it, where that is not its whole extent: near a pole, say. */
  readonly focus?: Focus;
}

export type Focus = Readonly<Partial<Record<'x' | 'y' | 'z', Range>>>;
export type Dash = 'solid' | 'dashed' | 'dotted' | 'dashdot' | 'none';
export type Marker =
  'dot' | 'circle' | 'square' | 'diamond' | 'triangle' | 'nabla' | 'plus' | 'cross' | 'star';

export interface Stroke {
  /** In pixels. */
  readonly width?: number;
  readonly dash?: Dash;
}

export interface Points {
  readonly x: Values;
  readonly y: Values;
  readonly z?: Values;
}

export interface Line extends Common, Stroke, Points {
  readonly kind: 'line';
  readonly shape?: 'stems' | 'stairs';
  readonly marker?: Marker;
  /** In pixels across, for all the markers or for each. */
  readonly markerSize?: number | readonly number[];
  readonly markerFill?: Color;
  /** Colours each marker by the colormap. */
  readonly values?: Values;
}

/** Filled polygons, parted by gaps: bars, areas, slices. In space, without a colour, they are coloured by height. */
export interface Patch extends Common, Stroke, Points {
  readonly kind: 'patch';
  readonly edge?: Color;
}

/** From each point to that point plus (u, v, w). */
export interface Arrows extends Common, Stroke, Points {
  readonly kind: 'arrows';
  readonly u: Values;
  readonly v: Values;
  readonly w?: Values;
}

export interface Grid {
  readonly x: Table;
  readonly y: Table;
  readonly z: Table;
}

export interface Surface extends Common, Grid {
  readonly kind: 'surface';
  /** Lines on coloured faces by default; `mesh` is the lines alone, and `smooth` the faces alone. */
  readonly style?: 'mesh' | 'smooth';
  /** What the colours show, if not the height. */
  readonly values?: Table;
}

/** In space they lie on the floor, or each at its own height if `raised`. */
export interface Contours extends Common, Stroke, Grid {
  readonly kind: 'contours';
  readonly levels: readonly number[];
  readonly filled?: boolean;
  readonly labelled?: boolean;
  readonly raised?: boolean;
}

/** A coloured cell for each entry of z. Here x is one row, and y one column, of evenly spaced centres. */
export interface Image extends Common, Grid {
  readonly kind: 'image';
}

/** A line across the whole panel, where the coordinate `axis` is `at`. */
export interface Rule extends Common, Stroke {
  readonly kind: 'rule';
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly text?: Label;
}

export interface Note extends Common {
  readonly kind: 'note';
  readonly at: readonly [x: number, y: number, z?: number];
  readonly text: Label;
  readonly align?: 'left' | 'center' | 'right';
  readonly baseline?: 'top' | 'middle' | 'bottom';
  /** Relative to the other text. */
  readonly scale?: number;
}

export function figureOf(...panels: readonly Panel[]): Figure {
  return { version: 1, panels };
}

/** A label that shows the text as it is. */
export function plainLabel(text: string): Label {
  return text.replace(/[\\{}^_$]/g, '\\$&');
}
