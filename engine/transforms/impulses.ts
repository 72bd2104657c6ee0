/** Impulses, and their sifting property: the integral of g(x)*dirac(n, x - a) is (-1)^n times g's n-th derivative at a. */

import { polynomialRoots } from '../algebra/roots/index.ts';
import { findLimit } from '../calculus/limit/index.ts';
import { orUndefined, toComplex } from '../evaluate/index.ts';
import {
  asLinear,
  asSmallInteger,
  type Context,
  dependsOn,
  div,
  type Expr,
  Flag,
  freeSymbols,
  I,
  integer,
  isCall,
  mayContain,
  mul,
  neg,
  pow,
  type SymbolExpr,
  some,
  substitute,
  sum,
} from '../expr/index.ts';
import { abs, differentiate, differentiateTimes, impulseParts, refine } from '../functions/index.ts';
import { partition, termsAround } from './shapes.ts';

/** weight(x)*dirac(order, x - point). */
interface Impulse {
  readonly weight: Expr;
  readonly order: number;
  readonly point: Expr;
}

/** dirac(p) for a numeric polynomial p is an impulse at each real zero, divided by the size of the slope there. */
function atSimpleZeros(p: Expr, weight: Expr, x: SymbolExpr, context: Context): Impulse[] | undefined {
  const roots = freeSymbols(p).length === 1 && !mayContain(p, I) ? polynomialRoots(p, x, context) : undefined;
  const real = roots?.filter(({ value }) => toComplex(value, context).im === 0);
  if (!real || real.some(({ multiplicity }) => multiplicity > 1)) return undefined;
  const slope = differentiate(p, x, context);
  return real.map(({ value }) => ({
    weight: div(weight, abs(substitute(slope, x, value))),
    order: 0,
    point: value,
  }));
}

/** Undefined if an impulse is squared, or if it is not known where one is. */

export function splitImpulses(
  e: Expr,
  x: SymbolExpr,
  context: Context,
): { impulses: Impulse[]; regular: Expr } | undefined {
  const isImpulse = (node: Expr) => isCall(node, 'dirac') && dependsOn(node, x);
  if (!some(e, isImpulse)) return { impulses: [], regular: e };
  const terms = termsAround(e, isImpulse, context);
  const impulses: Impulse[] = [];
  for (const term of terms.filter((term) => some(term, isImpulse))) {
    const [spike, weight] = partition(term, (factor) => some(factor, isImpulse));
    if (!isCall(spike, 'dirac')) return undefined;
    const parts = impulseParts(spike.args);
    const [order, line] = [asSmallInteger(parts.order), asLinear(parts.argument, x)];
    const spikes = order === 0 && !line ? atSimpleZeros(parts.argument, weight, x, context) : undefined;
    impulses.push(...(spikes ?? []));
    if (spikes) continue;
    if (order === undefined || order < 0 || !line) return undefined;
    const scale = mul(refine(abs(line.slope), context.assumptions), pow(line.slope, parts.order));
    impulses.push({ weight: div(weight, scale), order, point: neg(div(line.intercept, line.slope)) });
  }
  return { impulses, regular: sum(terms.filter((term) => !some(term, isImpulse))) };
}

/** The integral of the impulse times the kernel. */
export function sifted(
  { weight, order, point }: Impulse,
  kernel: Expr,
  x: SymbolExpr,
  context: Context,
): Expr | undefined {
  const derivative = mul(integer((-1) ** order), differentiateTimes(mul(weight, kernel), x, order, context));
  const ifFinite = (value: Expr | undefined) =>
    value && !(value.flags & Flag.nonFinite) ? value : undefined;
  return (
    ifFinite(orUndefined(() => substitute(derivative, x, point))) ??
    ifFinite(findLimit(derivative, x, point, undefined, context))
  );
}
