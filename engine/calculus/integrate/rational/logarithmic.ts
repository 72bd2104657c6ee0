/**
 * The integral of N/q for irreducible q: the sum over its roots r of T(r)*log(x - r), where T = N/q' modulo q.
 * Roots with the same residue share a logarithm (Lazard, Rioboo and Trager), and conjugate logarithms are
 * written as inverse tangents of polynomials, which have no jumps (Rioboo).
 */

import type { Univariate, UnivariateRing } from '../../../algebra/index.ts';
import { root } from '../../../algebra/roots/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  integer,
  isZero,
  mul,
  ONE,
  reciprocal,
  square,
  sub,
  substitute,
  sum,
  TWO,
} from '../../../expr/index.ts';
import { atan, atanh, log } from '../../../functions/index.ts';
import * as D from '../../../poly/dense.ts';
import type { Field } from '../../../poly/field.ts';
import type * as F from '../../../poly/fraction.ts';
import { sumRecord } from '../../sum/record.ts';
import { derivativeOf, inverseTangent, shortened, signedRoot } from '../forms.ts';
import { byRule, newSymbol, type Problem } from '../problem.ts';
import { distribute } from '../shapes.ts';
import { overRealFactors } from './real-factors.ts';

export function logarithmicPart(
  top: Univariate,
  q: Univariate,
  ring: UnivariateRing,
  problem: Problem,
): Expr | undefined {
  const { field } = ring;
  if (q.length === 3) return overQuadratic(top, q, ring, problem);
  const inverse = D.invertModulo(field, D.derivative(field, q), q);
  if (!inverse) return undefined;
  const residue = D.remainder(field, D.multiply(field, top, inverse), q);
  if (residue.length === 1) return logarithmOf(q, residue[0], ring, problem);
  return byRule(
    problem,
    'int.residues',
    () =>
      withTwoResidues(residue, q, ring, problem.context) ??
      overRealFactors(residue, q, ring, problem) ??
      sumOverRoots(top, q, ring, problem),
  );
}

function logarithmOf(q: Univariate, multiple: F.Fraction, ring: UnivariateRing, problem: Problem): Expr {
  const u = ring.fromUnivariate(q);
  const [scale, slope] = [ring.fromFraction(multiple), derivativeOf(u, problem.x, problem.context)];
  const f = div(mul(scale, slope), u);
  return byRule({ ...problem, f }, 'int.logarithm', () => mul(scale, log(u)), { u });
}

/** The numerator is a multiple of q' and a constant; for the constant, the square is completed. */
function overQuadratic(top: Univariate, q: Univariate, ring: UnivariateRing, problem: Problem): Expr {
  const { x, context } = problem;
  const { quotient, remainder } = D.divide(ring.field, top, D.derivative(ring.field, q));
  if (remainder.length === 0) return logarithmOf(q, quotient[0], ring, problem);
  const [c, b, a] = q.map((entry) => ring.fromFraction(entry));
  const constant = shortened(ring.fromFraction(remainder[0]), context);
  const f = div(constant, ring.fromUnivariate(q));
  const [u, height] = [add(mul(TWO, a, x), b), sub(mul(integer(4), a, c), square(b))];
  const arctangent = () =>
    byRule(
      { ...problem, f },
      isZero(b) ? 'int.arctangent' : 'int.complete-square',
      () => mul(TWO, constant, inverseTangent(u, height, context)),
      { u: add(x, div(b, mul(TWO, a))) },
    );
  if (quotient.length === 0) return arctangent();
  return byRule(problem, 'int.split-numerator', () =>
    add(logarithmOf(q, quotient[0], ring, problem), arctangent()),
  );
}

/** If the residues are centre + d and centre - d, the roots with the first are those of some A + d*B. */
function withTwoResidues(residue: Univariate, q: Univariate, ring: UnivariateRing, context: Context) {
  const { field } = ring;
  const squared = D.remainder(field, D.multiply(field, residue, residue), q);
  const { quotient, remainder } = D.divide(field, squared, residue);
  if (quotient.length > 1 || remainder.length > 1) return undefined;
  const centre = field.divide(quotient[0] ?? field.zero, field.fromInteger(2n));
  const dSquared = field.add(field.multiply(centre, centre), remainder[0] ?? field.zero);
  const extension = D.extensionField(field, [field.negate(dSquared), field.zero, field.one]);
  const lift = (f: Univariate) => f.map((entry) => D.trim(field, [entry]));
  const offset = D.subtract(extension, lift(residue), [[centre, field.one]]);
  const common = D.gcd(extension, lift(q), offset);
  const [a, b] = [0, 1].map((k) =>
    D.trim(
      field,
      common.map((entry) => entry[k] ?? field.zero),
    ),
  );
  const { root, isNegative } = signedRoot(ring.fromFraction(dSquared), 2, context);
  const quotientOf = (top: Univariate, bottom: Univariate) =>
    shortened(div(ring.fromUnivariate(top), mul(root, ring.fromUnivariate(bottom))), context);
  const angles = isNegative
    ? continuousArctangents(a, b, field.negate(dSquared), field).map((top) =>
        atan(quotientOf(top, [field.one])),
      )
    : [atanh(shortened(reciprocal(quotientOf(a, b)), context))];
  return add(
    mul(ring.fromFraction(centre), log(ring.fromUnivariate(q))),
    distribute(mul(TWO, root), sum(angles)),
  );
}

/** Polynomials p such that atan(a/(e*b)) and the sum of the atan(p/e) differ by steps. `weight` is e^2. */
function continuousArctangents<T>(a: D.Dense<T>, b: D.Dense<T>, weight: T, field: Field<T>): D.Dense<T>[] {
  if (b.length === 0) return [];
  const { quotient, remainder } = D.divide(field, a, b);
  if (remainder.length === 0) return [quotient];
  if (a.length < b.length)
    return continuousArctangents(D.scale(field, b, field.negate(weight)), a, weight, field);
  const { s, t } = D.solveBezout(field, b, D.negate(field, a), [field.one]);
  const top = D.add(field, D.multiply(field, a, s), D.scale(field, D.multiply(field, b, t), weight));
  return [top, ...continuousArctangents(s, t, weight, field)];
}

function sumOverRoots(top: Univariate, q: Univariate, ring: UnivariateRing, problem: Problem): Expr {
  const { x, context } = problem;
  const [z, k] = [newSymbol(problem, 'z'), newSymbol(problem, 'k')];
  const [numerator, slope] = [top, D.derivative(ring.field, q)].map(ring.fromUnivariate);
  const place = root(substitute(ring.fromUnivariate(q), x, z), z, k);
  const term = mul(substitute(shortened(div(numerator, slope), context), x, place), log(sub(x, place)));
  return sumRecord(term, k, ONE, integer(D.degree(q)));
}
