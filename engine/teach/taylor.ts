/** A function against its Taylor polynomial: the polynomial written out, both graphs, and the error. */
import { polynomialCoefficients } from '../algebra/index.ts';
import { taylorPolynomial } from '../calculus/series/index.ts';
import { toComplex, vpa } from '../evaluate/index.ts';
import {
  add,
  type Context,
  type Expr,
  integer,
  isZero,
  looksNegative,
  mul,
  neg,
  pow,
  type SymbolExpr,
  sub,
  substitute,
  symbol,
  ZERO,
} from '../expr/index.ts';
import { MathError } from '../number/errors.ts';
import {
  evenlySpaced,
  type Field,
  fieldOf,
  formulaLabel,
  graphSeries,
  type Line,
  type Picture,
  type Range,
  type Series,
  toValues,
} from '../plot/index.ts';
import { clamp } from '../plot/values.ts';
import { toLatex, toText } from '../print/index.ts';
import { FieldError, type Form } from './form.ts';
import { graphOf, heightsOf, isBlank, NOWHERE_REAL, type View, widened } from './graph.ts';
import type { Written } from './lenient.ts';

export type TaylorFields = Readonly<Record<'f' | 'n' | 'a' | 'domain', string>>;

export interface TaylorStudy {
  readonly degree: number;
  readonly base: number;
  /** The function's value at the base point. */
  readonly height: number;
  /** What the axes of the graphs show. */
  readonly window: View;
  readonly polynomial: Written;
  /** On the domain. Undefined if the error has no bound there. */
  readonly largestError?: Peak;
  readonly graphs: Picture;
  readonly errors: Picture;
}

interface Peak {
  readonly at: number;
  readonly size: number;
}

const DEGREES: Range = [0, 60];
const SHOWN_DIGITS = 5;

export function studyTaylor(form: Form, fields: TaylorFields, view?: View): TaylorStudy {
  const { context } = form;
  const { f, x } = form.function('f', fields.f);
  const [{ range: domain }] = form.intervals('domain', fields.domain);
  const a = form.value('a', fields.a);
  const base = form.real('a', a);
  const degree = form.wholeNumber('n', fields.n, DEGREES);
  const graph = form.remember(['graph', fields.f, fields.domain, String(view?.x)], () =>
    form.blaming('f', () => graphOf(f, x, domain, context, view)),
  );
  if (isBlank(graph) && !view) throw new FieldError('f', NOWHERE_REAL);
  const { values, polynomial } = form.remember(['taylor', fields.f, fields.a, fields.n], () =>
    form.blaming('a', () => expansionOf(f, x, a, degree, fields.a.includes('.'), context)),
  );
  const exact = fieldOf(f, [x], context);
  const approximate: Field = (xs) =>
    xs.map((at) => values.reduceRight((total, c) => total * (at - base) + c, 0));
  const error: Field = (xs) => {
    const near = approximate(xs);
    return exact(xs).map((value, k) => Math.abs(value - near[k]));
  };
  const whole = form.remember(['whole', fields.f, fields.domain], () => graphSeries(exact, domain));
  const largestError = whole.focus?.y
    ? undefined
    : peakOf(
        error,
        whole.x.filter((at) => at !== null),
      );
  const heights = widened(heightsOf([graph]), 0.15);
  const xs = new Float64Array(evenlySpaced(view ? widened(view.x) : domain, 301));
  const across = { range: domain, label: formulaLabel(x.name) };
  const marker: Series = { kind: 'rule', axis: 'x', at: base, color: 'gray', dash: 'dotted', width: 1 };
  const series: Series[] = [
    marker,
    { ...graph, name: 'f', color: 'blue', width: 2.5 },
    {
      kind: 'line',
      x: [...xs],
      y: toValues(approximate(xs)),
      name: `T_{${degree}}`,
      color: 'orange',
      dash: 'dashed',
      width: 2.5,
    },
  ];
  const floor = 10 ** (Math.round(Math.log10(heights[1] - heights[0])) - 13);
  const sizes: Range = [floor, floor * 1e16];
  const errorSeries = [
    marker,
    errorCurve(error, whole, sizes),
    ...(largestError ? [dot(largestError.at, clamp(largestError.size, sizes), 'purple')] : []),
  ];
  return {
    degree,
    base,
    height: values[0] ?? 0,
    window: { x: domain, y: heights },
    polynomial,
    largestError,
    graphs: { panels: [{ kind: 'plane', grid: true, series, x: across, y: { range: heights } }] },
    errors: {
      panels: [{ kind: 'plane', grid: true, series: errorSeries, x: across, y: { range: sizes, log: true } }],
    },
  };
}

function dot(x: number, y: number, color: Line['color']): Line {
  return { kind: 'line', x: [x], y: [y], dash: 'none', marker: 'dot', markerSize: 10, color };
}

/** At the points of the function's own graph, so that it has the same gaps. */
function errorCurve(error: Field, { x }: Line, [floor]: Range): Line {
  const sizes = error(Float64Array.from(x, (at) => at ?? NaN)).map((size) => Math.max(size, floor));
  return { kind: 'line', x, y: toValues(sizes), name: 'error', color: 'purple' };
}

/** The largest value at the points, sharpened by sampling ever more finely around it. */
function peakOf(error: Field, points: readonly number[], rounds = 6): Peak {
  const sizes = error(new Float64Array(points)).map((size) => size || 0);
  const k = sizes.indexOf(Math.max(...sizes));
  if (rounds === 0) return { at: points[k], size: sizes[k] };
  const around = [
    ...evenlySpaced([points[k - 1] ?? points[k], points[k]], 5),
    ...evenlySpaced([points[k], points[k + 1] ?? points[k]], 5).slice(1),
  ];
  return peakOf(error, around, rounds - 1);
}

/** About a point given in decimals, the coefficients are shown in decimals too. */
function expansionOf(f: Expr, x: SymbolExpr, a: Expr, degree: number, inDecimals: boolean, context: Context) {
  const coefficients = coefficientsOf(
    f,
    x,
    inDecimals ? vpa(a, context.digits, context) : a,
    degree,
    context,
  );
  const values = coefficients.map((c) => toComplex(c, context));
  if (values.some(({ re, im }) => !(Math.abs(im) <= 1e-14 * Math.abs(re))))
    throw new MathError(
      'The function is not real around this point, so it has no real Taylor polynomial there.',
    );
  const shown = inDecimals
    ? coefficients.map((c) => (isZero(c) ? c : vpa(c, SHOWN_DIGITS, context)))
    : coefficients;
  const step = sub(x, inDecimals ? vpa(a, 15, context) : a);
  return { values: values.map(({ re }) => re), polynomial: ascending(shown, isZero(a) ? x : step) };
}

function coefficientsOf(f: Expr, x: SymbolExpr, a: Expr, degree: number, context: Context): Expr[] {
  try {
    const shifted = taylorPolynomial(substitute(f, x, add(x, a)), [x], [ZERO], degree + 1, context);
    return polynomialCoefficients(shifted, x, context) ?? [];
  } catch (error) {
    const reason = error instanceof MathError && /, because ([^;.]*)/.exec(error.message)?.[1];
    if (!reason) throw error;
    throw new MathError(
      `There is no Taylor series at this point, because ${reason.replace('expression', 'function')}.`,
    );
  }
}

/** Lowest power first, with x - a kept together: the printers would order and multiply out. */
function ascending(coefficients: readonly Expr[], step: Expr): Written {
  const stand = symbol('STEP');
  const write = (print: (e: Expr) => string, open: string, close: string) => {
    const shownStep = step.kind === 'symbol' ? print(step) : `${open}${print(step)}${close}`;
    const terms = coefficients.flatMap((c, k) => {
      if (isZero(c)) return [];
      const term = mul(looksNegative(c) ? neg(c) : c, pow(stand, integer(k)));
      const body = term.kind === 'sum' ? `${open}${print(term)}${close}` : print(term);
      return [`${looksNegative(c) ? '-' : '+'} ${body.replace(print(stand), () => shownStep)}`];
    });
    return terms.join(' ').replace(/^\+ |^(-) /, '$1') || '0';
  };
  return { text: write(toText, '(', ')'), latex: write(toLatex, '\\left(', '\\right)') };
}
