/** The graph of a function of one variable, as the calculators draw it. */
import type { Context, Expr, SymbolExpr } from '../expr/index.ts';
import { fitScale } from '../plot/draw/scale.ts';
import { fieldOf, graphSeries, type Line, type Range, type Series } from '../plot/index.ts';

export const NOWHERE_REAL = 'This function has no real values on the domain, so there is nothing to draw.';

/** The part of the plane that the reader has zoomed or panned to. */
export interface View {
  readonly x: Range;
  readonly y: Range;
}

/** A range with room on both sides, so that a pan does not run off the end of the curve at once. */
export function widened([low, high]: Range, part = 0.5): Range {
  return [low - part * (high - low), high + part * (high - low)];
}

/** The axes fit the domain. The points cover the view instead, if there is one. */
export function graphOf(f: Expr, x: SymbolExpr, domain: Range, context: Context, view?: View): Line {
  const field = fieldOf(f, [x], context);
  const whole = graphSeries(field, domain);
  const focus = { x: domain, y: heightsOf([whole]) };
  return { ...(view ? graphSeries(field, widened(view.x)) : whole), focus };
}

export function heightsOf(series: readonly Series[]): Range {
  return fitScale(series, 'y', {}, true).range;
}

export function isBlank({ y }: Line): boolean {
  return y.every((value) => value === null);
}
