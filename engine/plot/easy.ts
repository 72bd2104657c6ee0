/** The `ez` plotters: from formulas to a whole panel, with its default domain, title and labels. */
import { type Context, type Expr, freeSymbolsOf, type SymbolExpr, sub, symbol } from '../expr/index.ts';
import { asRelation } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';
import { toText } from '../print/index.ts';
import { type Label, type Panel, plainLabel, type Range } from './figure.ts';
import { formulaLabel } from './formula-label.ts';
import { livelyDomain } from './sample/curve.ts';
import { type Field, fieldOf } from './sample/field.ts';
import {
  contourSeries,
  contoursOf,
  graphSeries,
  implicitSeries,
  parametricSeries,
  polarSeries,
  surfaceSeries,
} from './series.ts';

export const EASY_KINDS = [
  'ezplot',
  'ezplot3',
  'ezpolar',
  'ezcontour',
  'ezcontourf',
  'ezmesh',
  'ezmeshc',
  'ezsurf',
  'ezsurfc',
] as const;
export type EasyKind = (typeof EASY_KINDS)[number];

/** Something to plot: an expression, or a function of the reader's. */
export interface Formula {
  /** As it would be typed. */
  readonly text: string;
  readonly variables: readonly string[];
  /** An equation is plotted where it holds. */
  readonly isEquation?: boolean;
  /** Its values, as a function of these variables. They include its own. */
  readonly over: (variables: readonly string[]) => Field;
}

export interface EasyOptions {
  /** Two numbers for every variable, or two for each. */
  readonly domain?: readonly number[];
  /** The points along each side of a grid. */
  readonly count?: number;
  readonly overDisk?: boolean;
}

/** The variables are the free symbols in alphabetical order, unless they are given. */
export function formulaOf(
  e: Expr,
  context: Context,
  variables: readonly SymbolExpr[] = freeSymbolsOf([e]),
): Formula {
  const isEquation = asRelation(e)?.name === 'eq';
  const body = isEquation && e.kind === 'call' ? sub(e.args[0], e.args[1]) : e;
  return {
    text: toText(e),
    variables: variables.map(({ name }) => name),
    isEquation,
    over: (names) => fieldOf(body, names.map(symbol), context),
  };
}

/** The formulas' variables, made up to the number of `usual` ones. A lone y stays the second of x and y. */
export function variablesOf(formulas: readonly Formula[], usual: readonly string[]): readonly string[] {
  const found = [...new Set(formulas.flatMap(({ variables }) => variables))];
  if (found.length > usual.length) {
    const most = ['one variable', 'two variables', 'three variables'][usual.length - 1];
    throw new MathError(
      `This plot takes ${most}, but there are ${found.length}: ${found.join(', ')}. Give the others values with subs.`,
    );
  }
  if (found.length === usual.length)
    return formulas.find(({ variables }) => variables.length === usual.length)?.variables ?? found.sort();
  if (found.every((name) => usual.includes(name))) return usual;
  return [...found, ...usual.filter((name) => !found.includes(name)).slice(found.length - usual.length)];
}

/** A range for each of `count` variables. */
export function rangesOf(domain: readonly number[], count: number): Range[] {
  if (domain.length !== 2 && domain.length !== 2 * count) {
    throw new MathError(
      `The domain must have 2${count > 1 ? ` or ${2 * count}` : ''} numbers, not ${domain.length}.`,
    );
  }
  return Array.from({ length: count }, (_, k) => {
    const [low, high] = domain.length === 2 ? domain : domain.slice(2 * k);
    if (!Number.isFinite(high - low)) throw new MathError('The ends of the domain must be finite.');
    if (low >= high)
      throw new MathError(
        `The domain must run from a lower number to a higher one, not from ${low} to ${high}.`,
      );
    return [low, high];
  });
}

const BOTH_WAYS: Range = [-2 * Math.PI, 2 * Math.PI];
const ONE_TURN: Range = [0, 2 * Math.PI];
const FORMULA_COUNTS: Partial<Record<EasyKind, readonly number[]>> = {
  ezplot: [1, 2],
  ezplot3: [3],
  ezpolar: [1],
  ezcontour: [1],
  ezcontourf: [1],
};

export function easyPanel(kind: EasyKind, formulas: readonly Formula[], options: EasyOptions = {}): Panel {
  const counts = FORMULA_COUNTS[kind] ?? [1, 3];
  if (!counts.includes(formulas.length)) {
    throw new MathError(
      `${kind} takes ${counts.join(' or ')} formula${counts.at(-1) === 1 ? '' : 's'}, not ${formulas.length}.`,
    );
  }
  const [formula] = formulas;
  if (kind === 'ezpolar') return polarPanel(formula, options);
  if (kind === 'ezcontour' || kind === 'ezcontourf')
    return contourPanel(formula, kind === 'ezcontourf', options);
  if (kind !== 'ezplot' && kind !== 'ezplot3') return surfacePanel(kind, formulas, options);
  if (formulas.length > 1) return parametricPanel(formulas, options);
  return (formula.isEquation || formula.variables.length > 1 ? implicitPanel : graphPanel)(formula, options);
}

function labelled(names: readonly string[]): Pick<Panel, 'x' | 'y' | 'z'> {
  return Object.fromEntries(names.map((name, axis) => ['xyz'[axis], { label: formulaLabel(name) }]));
}

function titleOf(formulas: readonly Formula[], names = formulas.length > 1 ? 'xyz' : ''): Label {
  const text = formulas
    .map((formula, k) => (names ? `${names[k]} = ${formula.text}` : formula.text))
    .join(', ');
  return text.length > 400 ? `${plainLabel(text.slice(0, 60))}…` : formulaLabel(text);
}

function graphPanel(formula: Formula, { domain }: EasyOptions): Panel {
  const variables = variablesOf([formula], ['x']);
  const f = formula.over(variables);
  const [x, y] = domain ? rangesOf(domain, domain.length === 4 ? 2 : 1) : [livelyDomain(f, BOTH_WAYS)];
  const series = { ...graphSeries(f, x), ...(y && { focus: { x, y } }) };
  return { kind: 'plane', series: [series], title: titleOf([formula]), ...labelled(variables) };
}

function implicitPanel(formula: Formula, { domain = BOTH_WAYS }: EasyOptions): Panel {
  const variables = variablesOf([formula], ['x', 'y']);
  const [x, y] = rangesOf(domain, 2);
  const title = titleOf([formula]) + (formula.isEquation ? '' : ' = 0');
  return {
    kind: 'plane',
    series: [implicitSeries(formula.over(variables), x, y)],
    title,
    ...labelled(variables),
  };
}

function parametricPanel(formulas: readonly Formula[], { domain = ONE_TURN }: EasyOptions): Panel {
  const variables = variablesOf(formulas, ['t']);
  const series = [
    parametricSeries(
      formulas.map(({ over }) => over(variables)),
      rangesOf(domain, 1)[0],
    ),
  ];
  const common = { series, title: titleOf(formulas), ...labelled(['x', 'y', 'z'].slice(0, formulas.length)) };
  return formulas.length === 2
    ? { kind: 'plane', aspect: 'equal', ...common }
    : { kind: 'space', grid: true, ...common };
}

function polarPanel(formula: Formula, { domain = ONE_TURN }: EasyOptions): Panel {
  const f = formula.over(variablesOf([formula], ['t']));
  return { kind: 'polar', series: [polarSeries(f, rangesOf(domain, 1)[0])], title: titleOf([formula], 'r') };
}

function contourPanel(formula: Formula, filled: boolean, { domain = BOTH_WAYS, count }: EasyOptions): Panel {
  const variables = variablesOf([formula], ['x', 'y']);
  const [x, y] = rangesOf(domain, 2);
  const series = [{ ...contourSeries(formula.over(variables), x, y, count), filled }];
  return { kind: 'plane', series, title: titleOf([formula]), ...labelled(variables) };
}

function surfacePanel(
  kind: EasyKind,
  formulas: readonly Formula[],
  { domain = BOTH_WAYS, count, overDisk }: EasyOptions,
): Panel {
  const isGraph = formulas.length === 1;
  const variables = variablesOf(formulas, isGraph ? ['x', 'y'] : ['s', 't']);
  const [u, v] = rangesOf(domain, 2);
  const surface = surfaceSeries(
    formulas.map(({ over }) => over(variables)),
    u,
    v,
    count,
    overDisk,
  );
  return {
    kind: 'space',
    series: [
      kind.startsWith('ezmesh') ? { ...surface, style: 'mesh' } : surface,
      ...(kind.endsWith('c') ? [contoursOf(surface)] : []),
    ],
    grid: true,
    title: titleOf(formulas),
    ...labelled(isGraph ? variables : ['x', 'y', 'z']),
  };
}
