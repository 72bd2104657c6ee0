/** Products and powers of sines and cosines as sums: the finite Fourier series of a trigonometric polynomial. */
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  type Expr,
  exponentOf,
  factorsOf,
  HALF,
  mapChildren,
  memoized,
  mul,
  neg,
  ONE,
  some,
  sub,
  sum,
  termsOf,
} from '../../expr/index.ts';
import { expand } from '../expand.ts';
import { isArithmetic } from '../ring/kernels.ts';
import { asSineOrCosine, FAMILIES, type Family, isWave, type Wave } from './families.ts';
import { takeFactors } from './rules.ts';

/** sin(x)*cos(y) becomes sin(x + y)/2 + sin(x - y)/2, also in denominators and arguments. */
export function productsToSums(e: Expr, context: Context, families: readonly Family[] = FAMILIES): Expr {
  return memoized<Expr>((node, recurse) => {
    if (!some(node, isWave)) return node;
    const inner = mapChildren(node, recurse);
    return isArithmetic(inner) ? fourierSum(inner, context, families) : inner;
  })(e);
}

/** The same for the terms of e alone. */
export function fourierSum(e: Expr, context: Context, families: readonly Family[] = FAMILIES): Expr {
  const linearize = (total: Expr, family: Family) =>
    sum(termsOf(total).flatMap((term) => linearizeTerm(term, family, context)));
  return families.reduce(linearize, expand(e, context, { shallow: true }));
}

function linearizeTerm(term: Expr, family: Family, context: Context): readonly Expr[] {
  const countOf = (factor: Expr) =>
    asSineOrCosine(baseOf(factor))?.family === family ? (asSmallInteger(exponentOf(factor)) ?? 0) : 0;
  if (factorsOf(term).reduce((total, factor) => total + Math.max(countOf(factor), 0), 0) < 2) return [term];
  const { taken, rest } = takeFactors(term, (factor) => countOf(factor) > 0);
  let series: Expr = ONE;
  for (const factor of taken) {
    for (let k = countOf(factor); k > 0; k--) {
      series = sum(termsOf(series).flatMap((part) => timesWave(part, baseOf(factor), context)));
    }
  }
  return termsOf(series).map((part) => mul(rest, part));
}

/** The terms of the product of a term, which holds at most one wave, with another wave. */
function timesWave(term: Expr, factor: Expr, context: Context): readonly Expr[] {
  context.budget.tick(20);
  const second = asSineOrCosine(factor);
  const { taken, rest } = takeFactors(term, (part) => asSineOrCosine(part)?.family === second?.family);
  const first = taken.length === 1 ? asSineOrCosine(taken[0]) : undefined;
  if (!first || !second) return [mul(term, factor)];
  return productOfWaves(first, second).flatMap((value) =>
    termsOf(value).map((part) => mul(HALF, rest, part)),
  );
}

/** Two terms whose sum is twice the product. */
function productOfWaves(a: Wave, b: Wave): Expr[] {
  if (a.role === 'cosine' && b.role === 'sine') return productOfWaves(b, a);
  const { sine, cosine, sign } = a.family;
  const [plus, minus] = [add(a.angle, b.angle), sub(a.angle, b.angle)];
  if (a.role !== b.role) return [sine(plus), sine(minus)];
  return a.role === 'cosine'
    ? [cosine(plus), cosine(minus)]
    : [mul(sign, cosine(minus)), neg(mul(sign, cosine(plus)))];
}
