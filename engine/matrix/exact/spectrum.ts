/** The exact eigenvalues of a matrix, and the means to compute with each of them. */
import { factorList, floatDigits, fromCoefficients, type Ring } from '../../algebra/index.ts';
import { type PolynomialRoot, rootsOfFactors, withoutFloats } from '../../algebra/roots/index.ts';
import { reduceWaves, waveRing } from '../../algebra/simplify/pythagoras.ts';
import { vpa } from '../../evaluate/index.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  ExprMap,
  Flag,
  freshSymbol,
  isZero,
  quietly,
  type SymbolExpr,
} from '../../expr/index.ts';
import type { Fraction } from '../../poly/fraction.ts';
import { characteristicCoefficients } from '../linear.ts';
import { diagonalBlocks, type Matrix, mapEntries } from '../matrix.ts';
import { adjoin, type Extension, isGeneric, withValue } from './extension.ts';
import { finiteRing } from './scalars.ts';

export interface Spectrum {
  readonly context: Context;
  /** The distinct eigenvalues. Their factors are polynomials in x. */
  readonly roots: readonly PolynomialRoot[];
  readonly x: SymbolExpr;
  readonly ring: Ring;
  readonly entries: Matrix<Fraction>;
  /** Floats in the matrix are read as fractions. This rounds a result if there were any. */
  finish(e: Expr): Expr;
}

/** The characteristic polynomial is found, and factored, one diagonal block at a time. */
export function spectrumOf(given: Matrix<Expr>, givenContext: Context): Spectrum {
  const context = quietly(givenContext);
  const digits = floatDigits(given.flat());
  const a = digits > 0 ? mapEntries(given, withoutFloats) : given;
  const x = freshSymbol('x', ...a.flat(), ...context.assumptions.conditions);
  const counts = new ExprMap<number>();
  for (const block of diagonalBlocks(a, isZero)) {
    const plain = fromCoefficients(characteristicCoefficients(block, context), x);
    const { factors } = factorList(block.length > 2 ? moduloPythagoras(plain, context) : plain, context);
    for (const { factor, multiplicity } of factors)
      if (dependsOn(factor, x)) counts.set(factor, (counts.get(factor) ?? 0) + multiplicity);
  }
  const factors = [...counts].map(([factor, multiplicity]) => ({ factor, multiplicity }));
  const roots = rootsOfFactors(factors, x, context);
  const ring = finiteRing([x, ...a.flat(), ...roots.flatMap(({ factor }) => factor)], context);
  const finish = (e: Expr) => (digits > 0 ? vpa(e, digits, context) : e);
  return { context, roots, x, ring, entries: mapEntries(a, (e) => ring.toFraction(e)), finish };
}

/** Without sin^2 + cos^2 = 1, the eigenvalue 1 of a rotation would be hidden in a cubic. */
function moduloPythagoras(e: Expr, context: Context): Expr {
  if (!(e.flags & Flag.call)) return e;
  const ring = waveRing(e, context);
  const { num } = ring.toFraction(e);
  return ring.pairs.length === 0 ? e : ring.fromPoly(reduceWaves(num, ring));
}

export interface AtEigenvalue<Result> {
  readonly root: PolynomialRoot;
  readonly result: Result;
  /** With the eigenvalue left as x. */
  formula(f: Fraction): Expr;
  write(f: Fraction): Expr;
}

/** Does a computation at each eigenvalue. Conjugates share it where they can. */
export function atEachEigenvalue<Result>(
  { context, roots, x, ring }: Spectrum,
  compute: (scalars: Extension, multiplicity: number) => Result,
): AtEigenvalue<Result>[] {
  const shared = new Map<readonly Expr[], Result>();
  return roots.map((root) => {
    const scalars = adjoin(root, x, ring, context);
    const result = shared.get(root.factor) ?? compute(scalars, root.multiplicity);
    if (isGeneric(ring)) shared.set(root.factor, result);
    const formula = (f: Fraction) => scalars.write(scalars.quotient(f.num, f.den));
    return { root, result, formula, write: (f) => withValue(formula(f), x, root, context) };
  });
}
