/** Factoring expressions, over the rationals and the algebraic numbers that they hold or that are adjoined. */
import {
  asSmallInteger,
  type Context,
  children,
  compare,
  type Expr,
  ExprMap,
  heldProduct,
  integer,
  isNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  multiplyNumbers,
  type NumberExpr,
  neg,
  ONE,
  type RationalExpr,
  rational,
  released,
  toFloat,
  wholePowerOfNumber,
  ZERO,
} from '../expr/index.ts';
import { factorInteger } from '../number/factor-integer.ts';
import { factorPolynomial } from '../poly/factor/factor.ts';
import * as P from '../poly/polynomial.ts';
import { type Factor, type Factorization, squareFreeFactors } from '../poly/square-free.ts';
import { displayedFactors } from '../print/order.ts';
import { lowestTerms } from './normal.ts';
import { extensionOf, factorOverRoots } from './ring/extension.ts';
import { hasInfiniteKernel, kernelRing, type Ring } from './ring/ring.ts';

export interface FactorList {
  readonly coefficient: NumberExpr;
  /** Distinct, and simplest first. A factor of the denominator has a negative multiplicity. */
  readonly factors: readonly { readonly factor: Expr; readonly multiplicity: number }[];
}

export interface FactorOptions {
  /** Algebraic numbers, such as i or 2^(1/2), that the factors may hold. */
  readonly adjoin?: readonly Expr[];
}

/** The product of the irreducible factors; for a rational number, of its primes. */
export function factor(e: Expr, context: Context, options?: FactorOptions): Expr {
  const value = released(e);
  return fromFactorList(
    value.kind === 'rational' ? primeFactorList(value, context) : factorList(value, context, options),
  );
}

export function fromFactorList({ coefficient, factors }: FactorList): Expr {
  return heldProduct(
    coefficient,
    factors.map((entry) => [entry.factor, entry.multiplicity]),
  );
}

export function primeFactorList(n: RationalExpr, { budget }: Context): FactorList {
  const primes = (part: bigint, sign: number) =>
    factorInteger(part, budget).map(({ prime, multiplicity }) => ({
      factor: integer(prime),
      multiplicity: sign * multiplicity,
    }));
  return {
    coefficient: n.num === 0n ? ZERO : n.num < 0n ? MINUS_ONE : ONE,
    factors: [...primes(n.num, 1), ...primes(n.den, -1)],
  };
}

/** Calls, roots and exponentials count as variables. What is already a product is not multiplied out. */
export function factorList(e: Expr, context: Context, { adjoin = [] }: FactorOptions = {}): FactorList {
  return listFactors(e, adjoin, context, (f, ring) =>
    factorInRing(
      f,
      ring,
      adjoin.map((root) => ring.toFraction(root).num),
    ),
  );
}

/** Square-free factors, found without factoring. Those of separate parts of a product may share a factor. */
export function squareFreeList(e: Expr, context: Context): FactorList {
  return listFactors(e, [], context, (f, ring) => squareFreeFactors(f, ring.budget));
}

/** Factors over the rationals, and then over the roots in f or in `adjoined`. */
export function factorInRing(f: P.Poly, ring: Ring, adjoined: readonly P.Poly[] = []): Factorization {
  const { content, factors } = factorPolynomial(f, ring.budget);
  const extension = extensionOf(ring, [f, ...adjoined]);
  if (!extension) return { content, factors };
  const refine = ({ factor: whole, multiplicity }: Factor) =>
    factorOverRoots(whole, extension).map((entry) => ({
      ...entry,
      multiplicity: entry.multiplicity * multiplicity,
    }));
  return { content, factors: factors.flatMap(refine) };
}

function listFactors(
  e: Expr,
  adjoin: readonly Expr[],
  context: Context,
  split: (f: P.Poly, ring: Ring) => Factorization,
): FactorList {
  let coefficient: NumberExpr = ONE;
  const counts = new ExprMap<number>();
  const include = (part: Expr, times: number, isFactored: boolean): void => {
    const exponent = part.kind === 'power' ? asSmallInteger(part.exponent) : undefined;
    if (isNumber(part)) coefficient = multiplyNumbers(coefficient, wholePowerOfNumber(part, BigInt(times)));
    else if (part.kind === 'product') for (const child of children(part)) include(child, times, isFactored);
    else if (part.kind === 'power' && exponent) include(part.base, times * exponent, isFactored);
    else if (part.kind === 'sum' && !isFactored)
      for (const [piece, count] of factorSum(part, adjoin, context, split))
        include(piece, times * count, true);
    else if (looksNegative(part)) for (const piece of [MINUS_ONE, neg(part)]) include(piece, times, true);
    else counts.set(part, (counts.get(part) ?? 0) + times);
  };
  include(released(e), 1, false);
  const parts = isZero(coefficient) ? [] : displayedFactors(counts.keys().sort(compare));
  const factors = parts.map((part) => ({ factor: part, multiplicity: counts.get(part) ?? 0 }));
  return { coefficient, factors: factors.filter((entry) => entry.multiplicity !== 0) };
}

function factorSum(
  e: Expr,
  adjoin: readonly Expr[],
  context: Context,
  split: (f: P.Poly, ring: Ring) => Factorization,
): [Expr, number][] {
  const ring = kernelRing([e, ...adjoin], context);
  if (hasInfiniteKernel(ring)) return [[e, 1]];
  const { num, den } = lowestTerms(ring.toFraction(e), ring);
  if (P.isZero(num)) return [[ZERO, 1]];
  let [above, below] = [1n, 1n];
  const pieces = [num, den].flatMap((f, side) => {
    const { content, factors } = split(f, ring);
    const scale = (n: bigint, count: number) => {
      if (count > 0 === (side === 0)) above *= n ** BigInt(Math.abs(count));
      else below *= n ** BigInt(Math.abs(count));
    };
    scale(content, 1);
    return factors.map(({ factor: part, multiplicity }): [Expr, number] => {
      // Factors with floats are made monic.
      const leading = ring.digits > 0 ? P.leadingInteger(part) : 1n;
      scale(leading, multiplicity);
      return [ring.fromPoly(part, leading), side === 0 ? multiplicity : -multiplicity];
    });
  });
  const content = rational(above, below);
  return [
    [ring.digits > 0 && above ** 2n !== below ** 2n ? toFloat(content, ring.digits) : content, 1],
    ...pieces,
  ];
}
