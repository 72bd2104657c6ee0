/** The series of an expression, built from the series of its parts. */

import {
  type Call,
  call,
  children,
  type Expr,
  isZero,
  memoized,
  mul,
  neg,
  ONE,
  type Product,
  product,
} from '../../expr/index.ts';
import { cos, cosh, cot, coth, log, sin, sinh, tan, tanh, type Unary } from '../../functions/index.ts';
import { analyticSeries } from './analytic.ts';
import { isFiniteValue } from './constants.ts';
import { divideSeries, expSeries, logSeries, powerSeries, sineAndCosine } from './elementary.ts';
import { piecewiseRule } from './piecewise.ts';
import {
  addSeries,
  monomial,
  multiplySeries,
  NoSeries,
  type Scale,
  type Series,
  scaleSeries,
  splitAtConstant,
} from './series.ts';
import { singularSeries } from './singular.ts';

export type Expander = (e: Expr) => Series;

/** A way to expand one function. It returns undefined to leave the call to the general method. */
export type SeriesRule = (e: Call, expandPart: Expander, scale: Scale) => Series | undefined;

/** Throws `Shortfall` if the scale keeps too few terms, and `NoSeries` or `Undecided` if more would not help. */
export function expandInScale(e: Expr, scale: Scale): Series {
  return memoized<Series>((node, expandPart) => {
    scale.context.budget.tick();
    if (!isFiniteValue(node)) throw new NoSeries('it is not finite');
    if (scale.isCoefficient(node)) return monomial(node, 0);
    switch (node.kind) {
      case 'symbol':
        return scale.seriesOf(node);
      case 'sum':
        return addSeries(node.terms.map(expandPart), scale);
      case 'product':
        return productSeries(node, expandPart, scale);
      case 'power':
        return scale.isCoefficient(node.exponent) && isZero(scale.growth(node.exponent))
          ? powerSeries(expandPart(node.base), node.exponent, scale)
          : expSeries(expandPart(mul(node.exponent, log(node.base))), scale);
      case 'call':
        return callSeries(node, expandPart, scale);
      default:
        return monomial(node, 0);
    }
  })(e);
}

function productSeries(e: Product, expandPart: Expander, scale: Scale): Series {
  const fixed = children(e).filter((factor) => scale.isCoefficient(factor));
  const varying = e.factors.filter((factor) => !fixed.includes(factor)).map(expandPart);
  const joined = varying.reduce((a, b) => multiplySeries(a, b, scale));
  return fixed.length > 0 ? scaleSeries(joined, product(fixed)) : joined;
}

function callSeries(e: Call, expandPart: Expander, scale: Scale): Series {
  const name = e.fn.isAbstract ? '' : e.fn.name;
  const rule = circularRule(name) ?? piecewiseRule(name);
  if (name === 'exp') return expSeries(expandPart(e.args[0]), scale);
  if (name === 'log') return logSeries(expandPart(e.args[0]), scale);
  return (
    rule?.(e, expandPart, scale) ??
    singularSeries(e, expandPart, scale) ??
    analyticSeries(e, expandPart, scale)
  );
}

const CIRCULAR = ['sin', 'cos', 'tan', 'cot'];
const HYPERBOLIC = ['sinh', 'cosh', 'tanh', 'coth'];

function circularRule(name: string): SeriesRule | undefined {
  return CIRCULAR.includes(name) || HYPERBOLIC.includes(name) ? byAdditionTheorem : undefined;
}

function byAdditionTheorem({ fn, args }: Call, expandPart: Expander, scale: Scale): Series {
  const isHyperbolic = HYPERBOLIC.includes(fn.name);
  const parts = splitAtConstant(expandPart(args[0]), scale);
  if (!parts || !isZero(scale.growth(parts.constant)))
    throw new NoSeries(`${fn.name} has an essential singularity there`);
  const at = (f: Unary) => call(f.fn, [parts.constant], scale.context.assumptions);
  const [sine, cosine] = sineAndCosine(parts.small, isHyperbolic, scale);
  const mix = (a: Expr, b: Expr) => addSeries([scaleSeries(sine, a), scaleSeries(cosine, b)], scale);
  const kind = (isHyperbolic ? HYPERBOLIC : CIRCULAR).indexOf(fn.name);
  let [s, c] = isHyperbolic ? [at(sinh), at(cosh)] : [at(sin), at(cos)];
  // A quotient's coefficients are polynomials in its own value, once the common factor is gone.
  if (kind === 2 && !scale.vanishes(c)) [s, c] = [at(isHyperbolic ? tanh : tan), ONE];
  if (kind === 3 && !scale.vanishes(s)) [s, c] = [ONE, at(isHyperbolic ? coth : cot)];
  const odd = () => mix(c, s);
  const even = () => mix(isHyperbolic ? s : neg(s), c);
  if (kind < 2) return kind === 0 ? odd() : even();
  return kind === 2 ? divideSeries(odd(), even(), scale) : divideSeries(even(), odd(), scale);
}
