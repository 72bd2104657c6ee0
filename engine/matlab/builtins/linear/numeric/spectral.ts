/** Eigenvalues, characteristic polynomials and functions of a matrix, in doubles. */

import { diagonal, isHermitian } from '../../../../matrix/numeric/dense.ts';
import { eigensystem, eigenvaluesOf } from '../../../../matrix/numeric/eigen.ts';
import { exponential, fractionalPower, logarithm, squareRoot } from '../../../../matrix/numeric/functions.ts';
import { hessenberg } from '../../../../matrix/numeric/householder.ts';
import { schur } from '../../../../matrix/numeric/schur.ts';
import * as C from '../../../../number/complex.ts';
import { MathError } from '../../../../number/errors.ts';
import type { Complex } from '../../../../number/types.ts';
import {
  type Builtin,
  builtin,
  complexAt,
  complexEntries,
  complexes,
  isEmpty,
  isScalar,
  isText,
  isVector,
  type Runtime,
  scalar,
  toDouble,
  type Value,
} from '../../../api/index.ts';
import { type Bench, columnOf } from '../floating.ts';
import { flagsOf, NO_SUCH_POWER, squareSize } from '../shapes.ts';
import { checkFinite, complexBench, inDoubles } from './doubles.ts';

function checkSquare(value: Value, name: string, runtime: Runtime): void {
  squareSize(value, name);
  checkFinite(value, name, runtime);
}

/** eig(A, B) for a regular B: the eigenvalues of B\A, or in the symmetric definite case of a symmetric matrix. */
function generalEig([a, b, ...rest]: readonly Value[], runtime: Runtime, nargout: number): readonly Value[] {
  checkSquare(b, 'eig', runtime);
  const isSymmetric = (value: Value) =>
    inDoubles([value], runtime, ({ numbers, read }) => isHermitian(numbers, read(value)));
  const [factor, failure] = runtime.call('chol', [b], 2);
  if (isSymmetric(a) && isSymmetric(b) && toDouble(failure, runtime).re[0] === 0) {
    const half = runtime.apply(
      'mrdivide',
      runtime.apply('mldivide', runtime.apply('ctranspose', factor), a),
      factor,
    );
    const symmetric = runtime.apply(
      'times',
      scalar(0.5),
      runtime.apply('plus', half, runtime.apply('ctranspose', half)),
    );
    const found = eig([symmetric, ...rest], runtime, nargout);
    return nargout < 2 ? found : [runtime.apply('mldivide', factor, found[0]), found[1]];
  }
  if (toDouble(runtime.apply('rcond', b), runtime).re[0] < Number.EPSILON)
    throw new MathError('In eig(A, B), the matrix B must not be singular.');
  return eig([runtime.apply('mldivide', b, a), ...rest], runtime, nargout);
}

function eig(args: readonly Value[], runtime: Runtime, nargout: number): readonly Value[] {
  const [value, second] = args;
  checkSquare(value, 'eig', runtime);
  if (second && !isText(second)) return generalEig(args, runtime, nargout);
  const flags = flagsOf(args, 'eig', ['vector', 'matrix', 'balance', 'nobalance']);
  const asMatrix = flags.includes('matrix') || (nargout > 1 && !flags.includes('vector'));
  const solve = <T>(bench: Bench<T>) => {
    const { numbers, read, write } = bench;
    const listed = (values: readonly T[]) =>
      asMatrix ? write(diagonal(numbers, values)) : columnOf(bench, values);
    if (nargout < 2) return [listed(eigenvaluesOf(numbers, read(value)))];
    const { values, vectors } = eigensystem(numbers, read(value));
    return [write(vectors), listed(values)];
  };
  return inDoubles([value], runtime, (bench) =>
    isHermitian(bench.numbers, bench.read(value)) ? solve(bench) : solve(complexBench(runtime)),
  );
}

function poly([value]: readonly Value[], runtime: Runtime): Value {
  const given = isVector(value) || isEmpty(value) ? value : undefined;
  if (!given) checkSquare(value, 'poly', runtime);
  const roots = complexEntries(toDouble(given ?? eig([value], runtime, 1)[0], runtime));
  let coefficients: Complex[] = [C.ONE];
  for (const root of roots) {
    runtime.context.budget.tick(roots.length / 10);
    const lower = coefficients;
    coefficients = [...lower, C.ZERO].map((c, k) =>
      k > 0 ? C.subtract(c, C.multiply(root, lower[k - 1])) : c,
    );
  }
  const listed = (sign: number) =>
    roots
      .map(({ re, im }) => `${re} ${sign * im}`)
      .sort()
      .join();
  return complexes(
    [1, coefficients.length],
    listed(1) === listed(-1) ? coefficients.map(({ re }) => C.of(re)) : coefficients,
  );
}

function mpower([base, exponent]: readonly Value[], runtime: Runtime): Value {
  if (isScalar(base))
    return runtime.apply('expm', runtime.apply('times', runtime.apply('log', base), exponent));
  if (!isScalar(exponent)) throw new MathError(NO_SUCH_POWER);
  const p = complexAt(toDouble(exponent, runtime), 0);
  if (p.im === 0 && Number.isInteger(p.re))
    return runtime.apply('mpower', runtime.apply('inv', base), scalar(-p.re));
  checkSquare(base, '^', runtime);
  if (!C.isFiniteComplex(p)) throw new MathError('The power of a matrix must be finite.');
  const { numbers, read, write } = complexBench(runtime);
  const a = read(base);
  const isRoot = p.re === 0.5 && p.im === 0;
  return write(isRoot ? squareRoot(numbers, a) : fractionalPower(numbers, a, p, (value) => C.pow(value, p)));
}

export const spectral: readonly Builtin[] = [
  builtin('eig', [1, 4], eig),
  builtin('hess', 1, ([value], runtime, nargout) => {
    checkSquare(value, 'hess', runtime);
    return inDoubles([value], runtime, ({ numbers, read, write }) => {
      const { h, q } = hessenberg(numbers, read(value));
      return nargout < 2 ? [write(h)] : [write(q), write(h)];
    });
  }),
  builtin('schur', [1, 2], ([value, form], runtime, nargout) => {
    checkSquare(value, 'schur', runtime);
    const { numbers, read, write } = complexBench(runtime);
    const { t, q } = schur(numbers, read(value));
    const isComplex = (matrix: Value) => toDouble(matrix, runtime).im !== undefined;
    if (
      flagsOf([value, ...(form ? [form] : [])], 'schur', ['complex']).length === 0 &&
      !isComplex(value) &&
      isComplex(runtime.apply('eig', value))
    )
      throw new MathError(
        "The real Schur form with 2-by-2 blocks is not available. Ask for schur(A, 'complex').",
      );
    return nargout < 2 ? write(t) : [write(q), write(t)];
  }),
  builtin('poly', 1, poly),
  builtin('mpower', 2, mpower),
  builtin('expm', 1, ([value], runtime) => {
    checkSquare(value, 'expm', runtime);
    return inDoubles([value], runtime, ({ numbers, read, write }) =>
      write(exponential(numbers, read(value))),
    );
  }),
  ...Object.entries({ sqrtm: squareRoot, logm: logarithm }).map(([name, f]) =>
    builtin(name, 1, ([value], runtime) => {
      checkSquare(value, name, runtime);
      const { numbers, read, write } = complexBench(runtime);
      return write(f(numbers, read(value)));
    }),
  ),
];
