/**
 * Eigenvalues, eigenvectors and the Jordan form. A Jordan chain starts from a vector that (A - x*I)^k kills and
 * no lower power does, and goes down by multiplying with A - x*I; the longest chains are chosen first.
 */
import { type Context, type Expr, ONE, ZERO } from '../expr/index.ts';
import { MathError } from '../number/errors.ts';
import { range } from '../number/lists.ts';
import type { Fraction } from '../poly/fraction.ts';
import type { Extension } from './exact/extension.ts';
import { pivotColumns, reducedEchelon } from './exact/reduce.ts';
import { atEachEigenvalue, spectrumOf } from './exact/spectrum.ts';
import { addToDiagonal, inner, type Matrix, multiply, nullVectors, tabulate, transpose } from './matrix.ts';
import { floatEigensystem, isFloatMatrix } from './variable-precision.ts';

export interface Eigenspace {
  readonly value: Expr;
  /** As a root of the characteristic polynomial. A defective eigenvalue has fewer vectors. */
  readonly multiplicity: number;
  readonly vectors: Matrix<Expr>;
}

/** Each as often as it is repeated. Real numbers come first, in ascending order. */
export function eigenvalues(a: Matrix<Expr>, context: Context): Expr[] {
  if (isFloatMatrix(a)) return floatEigensystem(a, context, false).values;
  const { roots, finish } = spectrumOf(a, context);
  return roots.flatMap(({ value, multiplicity }) => range(multiplicity).map(() => finish(value)));
}

/** For a matrix of floats every eigenvalue stands alone, with one vector of length 1. */
export function eigenspaces(a: Matrix<Expr>, context: Context): Eigenspace[] {
  if (isFloatMatrix(a)) {
    const { values, vectors } = floatEigensystem(a, context);
    return transpose(vectors).map((vector, k) => ({ value: values[k], multiplicity: 1, vectors: [vector] }));
  }
  const spectrum = spectrumOf(a, context);
  const { entries, finish } = spectrum;
  return atEachEigenvalue(spectrum, (scalars) => kernelBeyond(0, shifted(entries, scalars), scalars)).map(
    ({ root, result, write }) => ({
      value: finish(root.value),
      multiplicity: root.multiplicity,
      vectors: result.map((vector) => vector.map((f) => finish(write(f)))),
    }),
  );
}

function shifted(a: Matrix<Fraction>, { field, eigenvalue }: Extension): Matrix<Fraction> {
  return addToDiagonal(field, a, field.negate(eigenvalue));
}

/** The null space, which theory says has more than `known` dimensions. */
function kernelBeyond(known: number, a: Matrix<Fraction>, scalars: Extension): Matrix<Fraction> {
  const basis = nullVectors(reducedEchelon(a, scalars), a.length, scalars.field);
  if (basis.length <= known)
    throw new MathError('The eigenvectors cannot be found: an entry could not be told from zero.');
  return basis;
}

/** Each chain is a list of vectors, the eigenvector first. */
function jordanChains(a: Matrix<Fraction>, scalars: Extension, multiplicity: number): Matrix<Fraction>[] {
  const { field } = scalars;
  const step = shifted(a, scalars);
  const kernels: Matrix<Fraction>[] = [[], kernelBeyond(0, step, scalars)];
  for (let power = step; kernels[kernels.length - 1].length < multiplicity; ) {
    power = multiply(field, power, step);
    kernels.push(kernelBeyond(kernels[kernels.length - 1].length, power, scalars));
  }
  let chains: Matrix<Fraction>[] = [];
  for (let level = kernels.length - 1; level > 0; level--) {
    chains = chains.map((chain) => [step.map((row) => inner(field, row, chain[0])), ...chain]);
    const taken = [...kernels[level - 1], ...chains.map(([lowest]) => lowest)];
    const candidates = [...taken, ...kernels[level]];
    const independent =
      taken.length === 0 ? range(candidates.length) : pivotColumns(transpose(candidates), scalars);
    for (const k of independent.slice(taken.length)) chains.push([candidates[k]]);
  }
  return chains;
}

/** a*basis = basis*form. With `withBasis` false the basis is left empty, which saves most of the work. */
export function jordanForm(
  a: Matrix<Expr>,
  context: Context,
  withBasis = true,
): { basis: Matrix<Expr>; form: Matrix<Expr> } {
  const spectrum = spectrumOf(a, context);
  const { entries, finish } = spectrum;
  const columns = atEachEigenvalue(spectrum, (scalars, multiplicity) =>
    multiplicity === 1 && !withBasis ? [[[]]] : jordanChains(entries, scalars, multiplicity),
  ).flatMap(({ root, result, write }) =>
    result.flatMap((chain) =>
      chain.map((vector, k) => ({
        value: finish(root.value),
        above: k > 0 ? ONE : ZERO,
        vector: withBasis ? vector.map((f) => finish(write(f))) : [],
      })),
    ),
  );
  const form = tabulate(a.length, a.length, (i, j) =>
    i === j ? columns[j].value : i + 1 === j ? columns[j].above : ZERO,
  );
  return { basis: transpose(columns.map(({ vector }) => vector)), form };
}
