/** The scalars with one eigenvalue adjoined: a variable, in which polynomials are reduced modulo its equation. */
import { expand, normal, type Ring } from '../../algebra/index.ts';
import { reduceRoots } from '../../algebra/ring/relations.ts';
import { type PolynomialRoot, vanishes } from '../../algebra/roots/index.ts';
import { type Context, type Expr, isConstant, type SymbolExpr, substitute } from '../../expr/index.ts';
import * as D from '../../poly/dense.ts';
import { clearDenominators, fractionField, toDense } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import * as P from '../../poly/polynomial.ts';
import { type Scalars, scalarsOf } from './scalars.ts';

/** The powers of a larger root are left as they are. */
const LARGEST_EXPANDED = 40;

export interface Extension extends Scalars {
  readonly eigenvalue: F.Fraction;
}

/** Whether the factors are surely irreducible, so that what holds for one root holds for its conjugates. */
export function isGeneric(ring: Ring): boolean {
  return ring.isFaithful && ring.relations.length === 0;
}

/** Its `write` leaves the eigenvalue as x. */
export function adjoin(
  { factor, value }: PolynomialRoot,
  x: SymbolExpr,
  ring: Ring,
  context: Context,
): Extension {
  const base = scalarsOf(ring, context);
  const { field, budget } = ring;
  const minimal = D.monic(field, factor.map(ring.toFraction));
  if (minimal.length === 2) return { ...base, eigenvalue: F.negate(minimal[0]) };
  const variable = ring.indexOf(x);
  // Rationalising a denominator that holds x could multiply it by something that vanishes at the eigenvalue.
  const plain = fractionField(budget);
  const remainder = (f: D.Dense<F.Fraction>) => D.remainder(field, f, minimal);
  const joined = (f: D.Dense<F.Fraction>) => {
    const { num, den } = clearDenominators(f, variable, budget);
    return F.of(num, den, budget);
  };
  const lowered = (f: P.Poly) =>
    remainder(toDense(f, variable).map((c) => reduceRoots(c, ring.relations, budget)));
  const isZero = (f: P.Poly) => {
    const { num } = joined(lowered(f));
    if (P.degree(num, variable) < 1) return base.vanishes(num);
    return !isGeneric(ring) && vanishes(substitute(ring.fromPoly(num), x, value), context);
  };
  // Clearing the root from a denominator makes a result canonical, but swells it when the degree is high.
  const clears = minimal.length <= (factor.every(isConstant) ? 5 : 3);
  const reduced = ({ num, den }: F.Fraction) => {
    const [top, bottom] = [lowered(num), lowered(den)];
    const inverse = clears && bottom.length > 1 && D.invertModulo(field, bottom, minimal);
    return inverse && !inverse.some((c) => base.vanishes(c.den))
      ? joined(remainder(D.multiply(field, top, inverse)))
      : plain.divide(joined(top), joined(bottom));
  };
  return {
    eigenvalue: F.fromPoly(P.variable(variable)),
    field: {
      ...plain,
      multiply: (a, b) => reduced(plain.multiply(a, b)),
      divide: (a, b) => reduced(plain.divide(a, b)),
    },
    vanishes: isZero,
    quotient: (num, den) => (isZero(num) ? F.ZERO : reduced({ num, den })),
    write: base.write,
  };
}

/** Puts the eigenvalue itself for x. */
export function withValue(e: Expr, x: SymbolExpr, { factor, value }: PolynomialRoot, context: Context): Expr {
  const placed = substitute(e, x, value);
  if (placed === e) return e;
  if (factor.length === 3) return normal(placed, context);
  const isPlain = value.kind !== 'call' && value.size <= LARGEST_EXPANDED && isConstant(placed);
  return isPlain && factor.length <= 5 ? expand(placed, context, { shallow: true }) : placed;
}
