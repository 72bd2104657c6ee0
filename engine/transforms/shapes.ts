/** Recognising the shapes that tables of transforms are written in. */

import { expand, normal, polynomialCoefficients } from '../algebra/index.ts';
import { simplest } from '../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  call,
  coefficientOf,
  dependsOn,
  div,
  type Expr,
  equal,
  factorsOf,
  integer,
  isOne,
  mapChildren,
  mul,
  ONE,
  pow,
  product,
  type SymbolExpr,
  some,
  splitFactors,
  square,
  sub,
  substitute,
  sum,
  termsOf,
  transform,
  ZERO,
} from '../expr/index.ts';
import { assuming, gt, partialDerivative, refine } from '../functions/index.ts';
import { LimitError } from '../number/errors.ts';
import { range } from '../number/lists.ts';
import type { Problem } from './problem.ts';

/** e as scale*x^power. */
export function asMonomial(
  e: Expr,
  x: SymbolExpr,
  context: Context,
): { scale: Expr; power: Expr } | undefined {
  const positive = assuming(context.assumptions, gt(x, ZERO));
  const { constant, dependent } = splitFactors(e, x);
  if (isOne(dependent)) return { scale: e, power: ZERO };
  if (equal(e, x)) return { scale: ONE, power: ONE };
  if (dependent.kind === 'sum') return undefined;
  const parts = factorsOf(dependent).map((factor) => {
    if (factor.kind !== 'power') return equal(factor, x) ? { scale: ONE, power: ONE } : undefined;
    const inner = dependsOn(factor.exponent, x) ? undefined : asMonomial(factor.base, x, context);
    return (
      inner && {
        scale: refine(pow(inner.scale, factor.exponent), positive),
        power: mul(inner.power, factor.exponent),
      }
    );
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    scale: mul(constant, ...parts.map(({ scale }) => scale)),
    power: sum(parts.map(({ power }) => power)),
  };
}

/** The a of e = a*x^power. */
export function scaleOf(e: Expr, power: Expr, { x, context }: Problem): Expr | undefined {
  const found = asMonomial(e, x, context);
  return found && equal(found.power, power) ? found.scale : undefined;
}

/** e as leading*((x - centre)^2 + offset). */
export function asQuadratic(e: Expr, { x, context }: Problem) {
  const coefficients = polynomialCoefficients(e, x, context);
  if (coefficients?.length !== 3) return undefined;
  const [c, b, leading] = coefficients;
  const centre = normal(div(b, mul(integer(-2), leading)), context);
  return { leading, centre, offset: normal(sub(div(c, leading), square(centre)), context) };
}

/** The product of the factors that pass the test, and that of the others with the coefficient. */
export function partition(e: Expr, test: (factor: Expr) => boolean): [Expr, Expr] {
  const factors = factorsOf(e);
  return [
    product(factors.filter(test)),
    product([coefficientOf(e), ...factors.filter((factor) => !test(factor))]),
  ];
}

/** Multiplies out the sums that hold a part that passes the test, and nothing else. */
export function termsAround(e: Expr, test: (node: Expr) => boolean, context: Context): Expr[] {
  context.budget.tick();
  if (!some(e, test)) return [e];
  if (e.kind === 'sum') return e.terms.flatMap((term) => termsAround(term, test, context));
  const count = e.kind === 'power' && e.base.kind === 'sum' ? (asSmallInteger(e.exponent) ?? 0) : 0;
  if (count < 2 && e.kind !== 'product') return [e];
  checkTermCount(count);
  const factors = e.kind === 'product' ? e.factors : range(count).map(() => baseOf(e));
  return factors.reduce<Expr[]>(
    (terms, factor) => {
      const next = termsAround(factor, test, context);
      context.budget.tick(terms.length * next.length);
      const products = terms.flatMap((a) => next.map((b) => mul(a, b)));
      return count ? [...termsOf(sum(products))] : products;
    },
    [coefficientOf(e)],
  );
}

const MOST_TERMS = 2000;

/** Refuses a power that could not be multiplied out in any reasonable time. */
export function checkTermCount(count: number): void {
  if (count > MOST_TERMS) throw new LimitError('The transform would have too many terms.');
}

/** e with `value` for x, and the linear arguments that this leaves multiplied out. */
export function movedTo(e: Expr, x: SymbolExpr, value: Expr, context: Context): Expr {
  if (equal(x, value)) return e;
  const tidied = (u: Expr) => (u.depth > 2 && asLinear(u, x) ? simplest(u, expand(u, context)) : u);
  return transform(substitute(e, x, value), (node) =>
    node.kind === 'call' && !node.fn.binds ? mapChildren(node, tidied) : undefined,
  );
}

/** The order and the argument of f(u) or of a derivative of it, for a function f that has only a name. */
export function asAbstractCall(e: Expr, x: SymbolExpr) {
  if (e.kind !== 'call' || !(e.fn.derivativeOf?.fn ?? e.fn).isAbstract) return undefined;
  const index = e.args.findIndex((arg) => dependsOn(arg, x));
  const line =
    index === e.args.findLastIndex((arg) => dependsOn(arg, x)) && index >= 0 && asLinear(e.args[index], x);
  if (!line) return undefined;
  const { fn, orders } = e.fn.derivativeOf ?? { fn: e.fn, orders: e.args.map(() => 0) };
  /** The k-th derivative at a point. Derivatives in other arguments stay. */
  const at = (point: Expr, k = 0) => {
    const places = orders.with(index, k).flatMap((order, place) => range(order).map(() => place));
    const derived = places.reduce((f, place) => partialDerivative(f, place, orders.length), fn);
    return call(derived, e.args.with(index, point));
  };
  return { ...line, order: orders[index], at };
}

/** The f and g of the integral of f(u)*g(x - u), each as a function of x. */
export function convolvedPair(
  body: Expr,
  u: SymbolExpr,
  x: SymbolExpr,
  context: Context,
): [Expr, Expr] | undefined {
  const [moving, still] = partition(body, (factor) => dependsOn(factor, x));
  const g = movedTo(moving, x, add(x, u), context);
  return dependsOn(g, u) ? undefined : [substitute(still, u, x), g];
}

/** Takes the positive x out of each root: (a*x)^(1/2) becomes a^(1/2)*x^(1/2). */
export function splitRoots(e: Expr, x: SymbolExpr, context: Context): Expr {
  return transform(e, (node) => {
    const monomial = node.kind === 'power' && dependsOn(node, x) && asMonomial(node, x, context);
    return monomial ? mul(monomial.scale, pow(x, monomial.power)) : undefined;
  });
}
