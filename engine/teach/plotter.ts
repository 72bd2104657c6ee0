/** A plot of any `ez` kind from one field of formulas. Symbols that are not its variables become parameters. */
import {
  dependsOn,
  type Expr,
  fromDouble,
  isCall,
  type SymbolExpr,
  substituteAll,
  symbol,
  symbolsNearestX,
} from '../expr/index.ts';
import { itemsOf } from '../functions/index.ts';
import { scalesOf } from '../plot/draw/scene.ts';
import { EASY_KINDS, type EasyKind, easyPanel, formulaOf, type Panel, type Series } from '../plot/index.ts';
import { toText } from '../print/index.ts';
import { FieldError, type Form } from './form.ts';
import { NOWHERE_REAL, type View, widened } from './graph.ts';

/** An empty `domain` or `n` is chosen to suit. `parameters` is written `a=1,b=2.5`; one left out is 1. */
export type PlotFields = Readonly<Record<'kind' | 'f' | 'domain' | 'n' | 'parameters', string>>;

export interface PlotStudy {
  /** Its ranges are filled in. */
  readonly panel: Panel;
  readonly parameters: readonly string[];
  /** Whether the number of grid points matters to it. */
  readonly hasGrid: boolean;
}

const GRID_SIZES = [2, 200] as const;
const MOST_PARAMETERS = 12;
const PLACES = ['x', 'y', 't', 's', 'u', 'v', 'r', 'theta', 'phi'];
const PARAMETRIC = ['t', 's', 'u', 'v', 'theta', 'phi', 'r', 'x', 'y'];

export function studyPlot(form: Form, fields: PlotFields, view?: View): PlotStudy {
  const kind = EASY_KINDS.find((name) => name === fields.kind);
  if (!kind) throw new FieldError('kind', `The kind must be one of ${EASY_KINDS.join(', ')}.`);
  const bodies = bodiesOf(form.read('f', fields.f), kind);
  const hasGrid = !['ezplot', 'ezplot3', 'ezpolar'].includes(kind);
  const isCurveInXY = kind === 'ezplot' && bodies.length === 1;
  const symbols = symbolsNearestX(bodies);
  const has = (name: string) => symbols.some((each) => each.name === name);
  const count = hasGrid || (isCurveInXY && (isCall(bodies[0], 'eq') || (has('x') && has('y')))) ? 2 : 1;
  const variables = variablesAmong(
    symbols,
    bodies.length > 1 || kind === 'ezpolar' ? PARAMETRIC : PLACES,
    count,
  );
  const parameters = symbols
    .filter((each) => !variables.includes(each))
    .map(({ name }) => name)
    .sort();
  if (parameters.length > MOST_PARAMETERS)
    throw new FieldError(
      'f',
      `There is room for ${MOST_PARAMETERS} sliders, and this needs ${parameters.length}.`,
    );
  const values = valuesOf(parameters, fields.parameters);
  const formulas = bodies.map((body) => ({
    ...formulaOf(substituteAll(body, values), form.context, variables),
    text: toText(body),
  }));
  const given = fields.domain.trim()
    ? form.intervals('domain', fields.domain, isCurveInXY ? 2 : count)
    : undefined;
  // Left to itself, the domain of a graph would follow the sliders.
  const steady = isCurveInXY && parameters.length > 0 ? [-2 * Math.PI, 2 * Math.PI] : undefined;
  const grid = hasGrid && fields.n.trim() ? form.wholeNumber('n', fields.n, GRID_SIZES) : undefined;
  const panelOver = (domain?: readonly number[]) =>
    form.blaming('f', () => easyPanel(kind, formulas, { domain, count: grid }));
  const whole = panelOver(given?.flatMap(({ range }) => range) ?? steady);
  if (whole.series.every(isEmpty))
    throw new FieldError(
      'f',
      count === 2 && !hasGrid
        ? 'No curve was found in the domain on which this equation holds.'
        : NOWHERE_REAL,
    );
  const followsView = view && (isCurveInXY || kind.startsWith('ezcontour'));
  const { series } = followsView ? panelOver([...widened(view.x, 0.25), ...widened(view.y, 0.25)]) : whole;
  return { panel: { ...withRanges(whole), series }, parameters, hasGrid };
}

/** `y = x^2`, `r = t` and `z = x*y` are read as their right sides, where the kind expects just those. */
function bodiesOf(e: Expr, kind: EasyKind): readonly Expr[] {
  const items = itemsOf(e);
  const heights = items.length > 1 ? 'xyz' : kind === 'ezplot' ? 'y' : kind === 'ezpolar' ? 'r' : 'z';
  return items.map((item, k) => {
    if (item.kind === 'call' && ['lt', 'le', 'gt', 'ge', 'list', 'matrix'].includes(item.fn.name))
      throw new FieldError('f', 'Give a formula, an equation, or the coordinates with commas between them.');
    if (!isCall(item, 'eq')) return item;
    const [left, right] = item.args;
    if (left.kind === 'symbol' && left.name === heights[k] && !dependsOn(right, left)) return right;
    if (heights === 'y') return item;
    throw new FieldError('f', 'Only ezplot draws an equation, and only one.');
  });
}

/** The customary letters if there are any, or else those nearest x. */
function variablesAmong(
  symbols: readonly SymbolExpr[],
  customary: readonly string[],
  count: number,
): SymbolExpr[] {
  const known = customary.flatMap((name) => symbols.filter((each) => each.name === name));
  return (known.length > 0 ? known : symbols).slice(0, count).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function valuesOf(parameters: readonly string[], text: string): [Expr, Expr][] {
  const given = new URLSearchParams(text.replaceAll(',', '&'));
  return parameters.map((name) => {
    const value = Number(given.get(name) ?? 1);
    if (!Number.isFinite(value)) throw new FieldError('parameters', `The value of ${name} must be a number.`);
    return [symbol(name), fromDouble(value)];
  });
}

function isEmpty(series: Series): boolean {
  const values = series.kind === 'line' ? series.y : 'z' in series ? (series.z ?? []).flat() : [];
  return values.every((value) => value === null);
}

function withRanges(panel: Panel): Panel {
  if (panel.kind === 'polar' || panel.aspect) return panel;
  const [x, y, z] = scalesOf(panel);
  return { ...panel, x, y, ...(z && { z }), grid: panel.series[0].kind !== 'contours' };
}
