/** A function against its Taylor polynomial: the polynomial written out, both graphs, and the error. */
import { polynomialCoefficients } from '../algebra/index.ts';
import { taylorPolynomial } from '../calculus/series/index.ts';
import { settle, toComplex, vpa } from '../evaluate/index.ts';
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
  type Axis,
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
import { heightsOf, isBlank, NOWHERE_REAL, type View, widened } from './graph.ts';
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
  /** On the domain. Undefined if the error has no bound there, and 0 if it is lost in rounding. */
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
/** Exact coefficients with more parts than this are shown in decimals. */
const LARGEST_EXACT = 400;

export function studyTaylor(form: Form, fields: TaylorFields, view?: View): TaylorStudy {
  const { context } = form;
  const { f, x } = form.function('f', fields.f);
  const [{ range: domain }] = form.intervals('domain', fields.domain);
  const a = form.value('a', fields.a);
  const base = form.real('a', a);
  const degree = form.wholeNumber('n', fields.n, DEGREES);
  const exact = form.blaming('f', () => fieldOf(f, [x], context));
  const whole = form.remember(['whole', fields.f, fields.domain], () => graphSeries(exact, domain));
  if (isBlank(whole)) throw new FieldError('f', NOWHERE_REAL);
  const { values, polynomial } = form.remember(['taylor', fields.f, fields.a, fields.n], () =>
    form.blaming('a', () => expansionOf(f, x, a, degree, fields.a.includes('.'), context)),
  );
  const approximate: Field = (xs) =>
    xs.map((at) => values.reduceRight((total, c) => total * (at - base) + c, 0));
  const window = { x: domain, y: widened(heightsOf([whole]), 0.15) };
  const drawn = view ? widened(view.x) : domain;
  const curves: Line[] = [
    { ...(view ? graphSeries(exact, drawn) : whole), name: 'f', color: 'blue', width: 2.5 },
    {
      ...smoothCurve(approximate, drawn),
      name: `T_{${degree}}`,
      color: 'orange',
      dash: 'dashed',
      width: 2.5,
    },
  ];
  const { largestError, ...errors } = errorsOf(exact, approximate, whole, window.y);
  const pictureOf = (series: readonly Series[], y: Axis): Picture => {
    const marker: Series = { kind: 'rule', axis: 'x', at: base, color: 'gray', dash: 'dotted', width: 1 };
    return {
      panels: [
        {
          kind: 'plane',
          grid: true,
          series: [marker, ...series],
          x: { range: domain, label: formulaLabel(x.name) },
          y,
        },
      ],
    };
  };
  return {
    degree,
    base,
    height: values[0] ?? 0,
    window,
    polynomial,
    largestError,
    graphs: pictureOf(curves, { range: window.y }),
    errors: pictureOf(errors.series, { range: errors.sizes, log: true }),
  };
}

function smoothCurve(f: Field, range: Range): Line {
  const x = evenlySpaced(range, 301);
  return { kind: 'line', x, y: toValues(f(new Float64Array(x))) };
}

/** The error at the points of the function's own graph, so that it has the same gaps. The axis starts above rounding. */
function errorsOf(exact: Field, approximate: Field, { x, focus }: Line, heights: Range) {
  const floor = 10 ** (Math.round(Math.log10(Math.max(...heights.map(Math.abs)))) - 13);
  const sizes: Range = [floor, floor * 1e16];
  const error: Field = (xs) => {
    const near = approximate(xs);
    return exact(xs).map((value, k) => Math.abs(value - near[k]));
  };
  const y = toValues(error(Float64Array.from(x, (at) => at ?? NaN)).map((size) => Math.max(size, floor)));
  const curve: Line = { kind: 'line', x, y, name: 'error', color: 'purple' };
  if (focus?.y) return { sizes, series: [curve] };
  const { at, size } = peakOf(
    error,
    x.filter((each) => each !== null),
  );
  const dot: Line = {
    ...curve,
    x: [at],
    y: [clamp(size, sizes)],
    name: 'largest',
    dash: 'none',
    marker: 'dot',
    markerSize: 10,
  };
  return { sizes, series: [curve, dot], largestError: { at, size: size < floor ? 0 : size } };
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
  const isRounded = inDecimals || coefficients.some(({ size }) => size > LARGEST_EXACT);
  const rounded = (c: Expr, k: number) =>
    Math.abs(values[k].re) === 1 || values[k].re === 0
      ? integer(values[k].re)
      : vpa(c, SHOWN_DIGITS, context);
  const shown = isRounded ? coefficients.map(rounded) : coefficients;
  const step = sub(x, inDecimals ? vpa(a, 15, context) : a);
  return { values: values.map(({ re }) => re), polynomial: ascending(shown, isZero(a) ? x : step) };
}

function coefficientsOf(f: Expr, x: SymbolExpr, a: Expr, degree: number, context: Context): Expr[] {
  try {
    const shifted = taylorPolynomial(substitute(f, x, add(x, a)), [x], [ZERO], degree + 1, context);
    return polynomialCoefficients(settle(shifted, context), x, context) ?? [];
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
