/** Truncated series. Each remembers the function that it came from, so arithmetic on series can expand afresh. */

import { puiseuxSeries, type Side } from '../../calculus/series/index.ts';
import {
  addNumbers,
  baseOf,
  type Call,
  type Context,
  coefficientOf,
  compareNumbers,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  heldProduct,
  infinitySign,
  integer,
  isCall,
  isNumber,
  isZero,
  type MathFunction,
  MINUS_ONE,
  mul,
  type NumberExpr,
  neg,
  numberToDouble,
  ONE,
  type Printer,
  pow,
  type SymbolExpr,
  sub,
  sum,
  termsOf,
  transform,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { itemsOf } from '../../functions/index.ts';
import { listOf } from './containers.ts';

export interface Expansion {
  readonly f: Expr;
  readonly x: SymbolExpr;
  readonly point: Expr;
  readonly side?: Side;
}

export interface Series extends Expansion {
  /** From the largest to the smallest. */
  readonly terms: readonly Expr[];
  /** The exponent of the first term left out. */
  readonly order: NumberExpr;
}

interface SeriesRecord extends MathFunction {
  readonly series: Series;
}

/** The small quantity that the series is in powers of, as a base and the sign of its exponents. */
function scaleOf({ x, point }: Expansion): { base: Expr; sign: Expr } {
  return infinitySign(point) ? { base: x, sign: MINUS_ONE } : { base: sub(x, point), sign: ONE };
}

export function smallPower(expansion: Expansion, exponent: Expr): Expr {
  const { base, sign } = scaleOf(expansion);
  return pow(base, mul(sign, exponent));
}

export function orderOf(term: Expr, expansion: Expansion): NumberExpr {
  const { base, sign } = scaleOf(expansion);
  const isScale = (e: Expr) => equal(e, base) || equal(e, neg(base));
  if (isScale(term)) return infinitySign(expansion.point) ? MINUS_ONE : ONE;
  const exponents = factorsOf(term).flatMap((factor) =>
    isScale(baseOf(factor)) ? [exponentOf(factor)] : [],
  );
  const order = mul(sign, sum(exponents.filter(isNumber)));
  return isNumber(order) ? order : ZERO;
}

/** The terms by order. A number times x - a is always multiplied out, so it is gathered again here. */
function termsByOrder(e: Expr, expansion: Expansion): Expr[] {
  const { x, point } = expansion;
  const { base } = scaleOf(expansion);
  const linear =
    isZero(point) || infinitySign(point)
      ? []
      : termsOf(e).filter((term) => equal(withoutCoefficient(term), x));
  const gathered = linear.map((term) => heldProduct(coefficientOf(term), [[base, 1]]));
  const rest = termsOf(sub(e, sum(gathered))).filter((term) => !isZero(term));
  return [...rest, ...gathered].sort((a, b) => compareNumbers(orderOf(a, expansion), orderOf(b, expansion)));
}

/** With `relative`, the count is of orders from the leading term on. Otherwise it is the order of the remainder. */
export function expandSeries(
  expansion: Expansion,
  count: number,
  isRelative: boolean,
  context: Context,
): Series {
  const { f, x, point, side } = expansion;
  const expanded = (length: number) =>
    termsByOrder(puiseuxSeries(f, x, point, length, side, context), expansion);
  const first = expanded(isRelative ? count : 1);
  const leading = first.length > 0 ? orderOf(first[0], expansion) : ZERO;
  if (isRelative) return { ...expansion, terms: first, order: addNumbers(leading, integer(count)) };
  const length = Math.ceil(count - numberToDouble(leading));
  const terms = length > 0 ? expanded(length) : [];
  return {
    ...expansion,
    terms: terms.filter((term) => numberToDouble(orderOf(term, expansion)) < count),
    order: integer(count),
  };
}

export function seriesValue(series: Series): Expr {
  const written =
    (remainder: (power: string) => string) =>
    ([terms]: readonly Expr[], { print }: Printer) => {
      const signed = itemsOf(terms).map((term, k) => {
        const text = print(term, term.kind === 'sum' ? 'product' : undefined);
        return k === 0 ? text : text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`;
      });
      return [
        ...signed,
        (signed.length > 0 ? '+ ' : '') + remainder(print(smallPower(series, series.order))),
      ].join(' ');
    };
  const fn: SeriesRecord = {
    name: 'series',
    arity: 1,
    precedence: 'sum',
    text: written((power) => `O(${power})`),
    latex: written((power) => `O\\left(${power}\\right)`),
    series,
  };
  return callNode(fn, [listOf(series.terms)]);
}

export function asSeries(e: Expr | undefined): Series | undefined {
  if (e?.kind !== 'call' || !('series' in e.fn)) return undefined;
  return { ...(e.fn as SeriesRecord).series, terms: itemsOf(e.args[0]) };
}

/** poly(body, [variables]). */
export function isPolynomial(e: Expr): e is Call & { readonly fn: { readonly name: 'poly' } } {
  return isCall(e, 'poly');
}

/** Series without their remainders, and polynomials as plain expressions. */
export function plain(e: Expr): Expr {
  if (!(e.flags & Flag.call)) return e;
  return transform(e, (node) => {
    const series = asSeries(node);
    return series ? sum(series.terms) : isPolynomial(node) ? node.args[0] : undefined;
  });
}
