/**
 * The entries of an exact matrix, as rational functions of their kernels. Elimination treats the kernels as
 * independent, and asks `vanishes` before it divides, so identities such as sin(x)^2 + cos(x)^2 = 1 count.
 */
import { hasInfiniteKernel, kernelRing, normal, type Ring } from '../../algebra/index.ts';
import { reduceRoots } from '../../algebra/ring/relations.ts';
import { vanishes } from '../../algebra/roots/index.ts';
import { type Context, type Expr, fromRational, ZERO } from '../../expr/index.ts';
import { isCondition } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import * as Q from '../../number/rational.ts';
import type { Field } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import * as P from '../../poly/polynomial.ts';
import { type Matrix, mapEntries } from '../matrix.ts';

export interface Scalars {
  readonly field: Field<F.Fraction>;
  /** Whether the polynomial's value is zero. */
  vanishes(f: P.Poly): boolean;
  /** num/den in lowest terms, where den does not vanish. */
  quotient(num: P.Poly, den: P.Poly): F.Fraction;
  write(f: F.Fraction): Expr;
}

export function finiteRing(expressions: readonly Expr[], context: Context): Ring {
  const ring = kernelRing(expressions, context);
  if (hasInfiniteKernel(ring)) throw new MathError('The matrix must not hold Inf or NaN.');
  if (ring.kernels.some(isCondition))
    throw new MathError('The matrix must not hold equations or conditions.');
  return ring;
}

export function scalarsOf(ring: Ring, context: Context): Scalars {
  const reduced = (f: P.Poly) => reduceRoots(F.fromPoly(f), ring.relations, ring.budget);
  const isZero = (f: P.Poly) => {
    const { num } = reduced(f);
    if (P.isZero(num) || P.isConstant(num) || ring.isFaithful) return P.isZero(num);
    return vanishes(ring.fromPoly(num), context);
  };
  return {
    field: ring.field,
    vanishes: isZero,
    quotient(num, den) {
      if (P.isConstant(num) && P.isConstant(den))
        return F.fromRational(Q.of(P.leadingInteger(num), P.leadingInteger(den)));
      if (isZero(num)) return F.ZERO;
      const plain = F.of(num, den, ring.budget);
      return ring.relations.length === 0
        ? plain
        : F.divide(reduced(plain.num), reduced(plain.den), ring.budget);
    },
    write(f) {
      if (F.isZero(f)) return ZERO;
      const number = ring.digits === 0 && F.toRational(f);
      if (number) return fromRational(number);
      return ring.relations.length > 0 && !P.isConstant(f.den)
        ? normal(ring.fromFraction(f), context)
        : ring.fromFraction(f);
    },
  };
}

export function readMatrix(a: Matrix<Expr>, context: Context): { entries: F.Fraction[][]; scalars: Scalars } {
  const ring = finiteRing(
    a.flat().filter((e) => e.kind !== 'rational'),
    context,
  );
  const entries = mapEntries(a, (e) => (e.kind === 'rational' ? F.fromRational(e) : ring.toFraction(e)));
  return { entries, scalars: scalarsOf(ring, context) };
}
