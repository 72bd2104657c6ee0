/** Expressions as dense polynomials and rational functions of one variable, over the field of everything else. */
import { type Context, type Expr, integer, pow, sum } from '../expr/index.ts';
import * as D from '../poly/dense.ts';
import { toDense } from '../poly/field.ts';
import type * as F from '../poly/fraction.ts';
import * as P from '../poly/polynomial.ts';
import { involves } from './coefficients.ts';
import { lowestTerms } from './normal.ts';
import { hasInfiniteKernel, kernelRing, type Ring } from './ring/ring.ts';

export type Univariate = D.Dense<F.Fraction>;

export interface UnivariateRing extends Ring {
  /** The index of x. */
  readonly variable: number;
  /** Numerator and denominator, with no common factor. Compute with them in `field`. */
  toQuotient(e: Expr): { num: Univariate; den: Univariate };
  /** Undefined if x is left in the denominator. */
  toUnivariate(e: Expr): Univariate | undefined;
  /** A sum of powers of x, each with one fraction as its coefficient. */
  fromUnivariate(f: Univariate): Expr;
}

/**
 * Undefined unless the expressions are rational functions of x, which may be any kernel.
 * With `loose`, other kernels that hold x, such as sin(x), count as coefficients.
 */
export function univariateRing(
  expressions: readonly Expr[],
  x: Expr,
  context: Context,
  { loose = false } = {},
): UnivariateRing | undefined {
  const ring = kernelRing([x, ...expressions], context);
  const variable = ring.indexOf(x);
  const isTangled = ring.kernels.some(
    (kernel, v) =>
      v !== variable && involves(kernel, x) && (!loose || ring.relations.some((root) => root.variable === v)),
  );
  const isRoot = ring.relations.some((root) => root.variable === variable);
  if (variable < 0 || isTangled || isRoot || hasInfiniteKernel(ring)) return undefined;
  const toQuotient = (e: Expr) => {
    const { num, den } = lowestTerms(ring.toFraction(e), ring);
    return { num: toDense(num, variable), den: toDense(den, variable) };
  };
  return {
    ...ring,
    variable,
    toQuotient,
    toUnivariate(e) {
      const { num, den } = toQuotient(e);
      return den.length === 1 ? D.quotient(ring.field, num, den) : undefined;
    },
    fromUnivariate: (f) =>
      sum(
        f.map(({ num, den }, k) =>
          P.isConstant(den)
            ? ring.fromPoly(P.shift(num, P.variable(variable, k)[0].monomial), P.leadingInteger(den))
            : ring.fromFraction({ num, den }, pow(x, integer(k))),
        ),
      ),
  };
}
