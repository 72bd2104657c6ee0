/** A Riemann sum beside the integral that it approaches: the strips, the error, and how the error falls. */
import { integrateBetween } from '../calculus/definite/index.ts';
import { integrateInDoubles, toComplex } from '../evaluate/index.ts';
import { orUndefined } from '../evaluate/precise.ts';
import { type Context, type Expr, Flag, type SymbolExpr } from '../expr/index.ts';
import {
  evenlySpaced,
  type Field,
  fieldOf,
  formulaLabel,
  graphSeries,
  joinPaths,
  type Line,
  type Panel,
  type Picture,
  type Range,
  type Series,
  toValues,
} from '../plot/index.ts';
import { toLatex } from '../print/index.ts';
import { RULE_COLORS } from './defaults.ts';
import { FieldError, type Form, type Interval } from './form.ts';
import { heightsOf, isBlank, NOWHERE_REAL } from './graph.ts';
import { type Written, written } from './lenient.ts';
import { outlinesOf, RULE_NAMES, type RuleName, type Strips, stripsOf, sumOf } from './quadrature-rules.ts';

export type RiemannFields = Readonly<Record<'f' | 'domain' | 'n' | 'rule', string>>;

export interface Integral {
  /** The integral sign with its limits and integrand. */
  readonly latex: string;
  readonly exact?: Written;
  readonly value?: number;
  /** Why one of those is missing. */
  readonly note?: string;
}

export interface RiemannStudy {
  readonly count: number;
  readonly rule: RuleName;
  readonly sum?: number;
  readonly strips: Picture;
  /** The integral is yet to be worked out: ask again, thoroughly. */
  readonly isPartial: boolean;
  readonly integral?: Integral;
  /** The sum less the integral; 0 if they agree to rounding. */
  readonly error?: number;
  readonly errors?: Picture;
}

const COUNTS: Range = [1, 100_000];
/** Past these, the edges of the strips and then the strips themselves are too close to see. */
const MOST_EDGED = 160;
const MOST_DRAWN = 1000;
const MOST_DOTTED = 40;

/** Unless it is thorough, it leaves out an integral that it does not know yet, which may take seconds. */
export function studyRiemann(form: Form, fields: RiemannFields, isThorough: boolean): RiemannStudy {
  const { f, x } = form.function('f', fields.f);
  const [interval] = form.intervals('domain', fields.domain);
  const count = form.wholeNumber('n', fields.n, COUNTS);
  const rule = RULE_NAMES.find((name) => name === fields.rule.toLowerCase());
  if (!rule) throw new FieldError('rule', `The rule must be one of ${RULE_NAMES.join(', ')}.`);
  const field = form.blaming('f', () => fieldOf(f, [x], form.context));
  const problem = [fields.f, fields.domain];
  const graph = form.remember(['whole', ...problem], () => graphSeries(field, interval.range));
  if (isBlank(graph)) throw new FieldError('f', NOWHERE_REAL);
  const strips = stripsOf(field, interval.range, count, rule);
  const sum = finiteSum(form, strips, x);
  const drawn = count > MOST_DRAWN ? stripsOf(field, interval.range, MOST_DRAWN, rule) : strips;
  const study = { count, rule, sum, strips: { panels: [stripsPanel(drawn, graph, x)] } };
  if (!isThorough && !form.knows(['integral', ...problem])) return { ...study, isPartial: true };
  const integral = form.remember(['integral', ...problem], () => integralOf(f, x, interval, form.context));
  const { value } = integral;
  if (value === undefined) return { ...study, isPartial: false, integral };
  const noise =
    1e-15 * Math.max(...heightsOf([graph]).map(Math.abs)) * (interval.range[1] - interval.range[0]);
  const errorOf = (estimate: number) => (Math.abs(estimate - value) <= noise ? 0 : estimate - value);
  const most = Math.max(128, 2 ** Math.ceil(Math.log2(count)));
  const curves = form.remember(['errors', ...problem, String(most)], () =>
    errorCurves(field, interval.range, most, errorOf),
  );
  const error = sum === undefined ? undefined : errorOf(sum);
  return {
    ...study,
    isPartial: false,
    integral,
    error,
    errors: { panels: [errorsPanel(curves, rule, count, error)] },
  };
}

function finiteSum(form: Form, strips: Strips, x: SymbolExpr): number | undefined {
  const sum = sumOf(strips);
  if (Number.isFinite(sum)) return sum;
  const [at] = strips.samples.flatMap(
    (sample) => sample.x.find((_, k) => !Number.isFinite(sample.y[k])) ?? [],
  );
  const reason =
    at === undefined
      ? 'it is too large'
      : `this rule needs f at ${x.name} = ${Number(at.toPrecision(6))}, where it has no finite real value`;
  form.remark('rule', `There is no sum: ${reason}.`);
  return undefined;
}

function stripsPanel(strips: Strips, graph: Line, x: SymbolExpr): Panel {
  const color = RULE_COLORS[strips.rule];
  const count = strips.edges.length - 1;
  const shapes: Series = {
    kind: 'patch',
    ...joinPaths(outlinesOf(strips)),
    color,
    opacity: 0.28,
    ...(count <= MOST_EDGED && { edge: color, width: count > MOST_DOTTED ? 0.5 : 1.2 }),
  };
  const along = (axis: 'x' | 'y') => toValues(strips.samples.flatMap((sample) => [...sample[axis]]));
  const nodes: Series[] =
    count > MOST_DOTTED
      ? []
      : [{ kind: 'line', x: along('x'), y: along('y'), dash: 'none', marker: 'dot', color }];
  const heights = heightsOf([graph, { kind: 'patch', x: [0], y: [0] }]);
  return {
    kind: 'plane',
    series: [shapes, { ...graph, name: 'f', color: 'ink' }, ...nodes],
    x: { range: graph.focus?.x, label: formulaLabel(x.name) },
    y: { range: heights },
  };
}

function integralOf(f: Expr, x: SymbolExpr, { ends }: Interval, context: Context): Integral {
  const body = f.kind === 'sum' ? `\\left(${toLatex(f)}\\right)` : toLatex(f);
  const latex = `\\int_{${toLatex(ends[0])}}^{${toLatex(ends[1])}} ${body}\\,\\mathrm{d}${toLatex(x)}`;
  const exact = context.budget.attempt({ fraction: 0.3 }, () => integrateBetween(f, x, ...ends, context));
  if (exact && exact.flags & Flag.nonFinite)
    return { latex, note: 'The integral diverges, so the sums have no value to approach.' };
  const value = context.budget.attempt({ fraction: 0.5 }, () =>
    exact ? orUndefined(() => toComplex(exact, context)) : integrateInDoubles(f, x, ends, context)?.value,
  );
  if (!value)
    return {
      latex,
      exact: exact && written(exact),
      note: 'No value was found for the integral. It may diverge.',
    };
  if (Math.abs(value.im) > 1e-12 * Math.abs(value.re))
    return { latex, note: 'The function is not real on the whole interval.' };
  if (exact) return { latex, exact: written(exact), value: value.re };
  return {
    latex,
    value: value.re,
    note: 'No closed form was found, so the integral was computed numerically.',
  };
}

/** One curve for each rule. An error of zero has no place on a logarithmic axis, and leaves a gap. */
function errorCurves(f: Field, domain: Range, most: number, errorOf: (sum: number) => number): Line[] {
  const counts = [...new Set(evenlySpaced([0, Math.log2(most)], 22).map((power) => Math.round(2 ** power)))];
  return RULE_NAMES.map((rule) => ({
    kind: 'line',
    name: rule,
    color: RULE_COLORS[rule],
    x: counts,
    y: toValues(counts.map((count) => Math.abs(errorOf(sumOf(stripsOf(f, domain, count, rule)))) || NaN)),
  }));
}

function errorsPanel(
  curves: readonly Line[],
  rule: RuleName,
  count: number,
  error: number | undefined,
): Panel {
  const series = curves.map(
    (curve): Line => (curve.name === rule ? { ...curve, width: 3 } : { ...curve, width: 1.2, opacity: 0.6 }),
  );
  const point: Line = {
    kind: 'line',
    x: [count],
    y: [Math.abs(error ?? 0)],
    dash: 'none',
    marker: 'dot',
    markerSize: 11,
    color: RULE_COLORS[rule],
  };
  const most = curves[0].x.at(-1) ?? 1;
  const ticks = most > 128 ? undefined : [1, 2, 4, 8, 16, 32, 64, 128];
  return {
    kind: 'plane',
    grid: true,
    series: error ? [...series, point] : series,
    x: { log: true, label: 'n', range: [0.85, most * 1.2], ticks },
    y: { log: true },
  };
}
