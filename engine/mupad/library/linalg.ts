/** Linear algebra and vector calculus. A vector is a matrix of one row or column, or a list. */

import { fromCoefficients } from '../../algebra/terms.ts';
import {
  distinct,
  div,
  type Expr,
  equal,
  freeSymbols,
  INFINITY,
  integer,
  isOne,
  MINUS_ONE,
  mul,
  pow,
  reciprocal,
  sub,
  sum,
  TWO,
} from '../../expr/index.ts';
import { abs, acos, conj } from '../../functions/index.ts';
import {
  adjugate,
  characteristicCoefficients,
  choleskyFactor,
  determinant,
  eigenspaces,
  eigenvalues,
  jordanForm,
  luFactors,
  type Matrix,
  nullSpace,
  orthogonalBasis,
  pseudoinverse,
  qrFactors,
  rank,
  rowReduce,
  singularValues,
  solveLinear,
} from '../../matrix/index.ts';
import { mapEntries, transpose, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { linearSystem } from '../../solve/index.ts';
import { type Entry, entry, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { columnOf, FAIL, listOf, matrixOf, NIL } from '../values/containers.ts';
import { setOf } from '../values/sets.ts';
import {
  entriesOf,
  finished,
  isContainer,
  nameOf,
  residualOf,
  variableIn,
  withOptions,
  wrong,
} from './arguments.ts';
import { matrixIn, power, squareIn } from './arithmetic.ts';
import { statementsIn } from './solve.ts';

const columns = (vectors: Matrix<Expr>) => listOf(vectors.map(columnOf));
const vectorsIn = (e: Expr): Matrix<Expr> => entriesOf(e).map(entriesOf);

function vectorPair(u: Expr, v: Expr): [readonly Expr[], readonly Expr[]] {
  const [a, b] = [u, v].map((e) => matrixIn(e).flat());
  if (a.length !== b.length)
    throw new MathError(`The vectors must have the same length, not ${a.length} and ${b.length}.`);
  return [a, b];
}

function scalarProduct(args: readonly Expr[], machine: Machine): Expr {
  const [a, b] = vectorPair(args[0], args[1]);
  const isReal = nameOf(args[2]) === 'Real';
  return finished(sum(a.map((e, k) => mul(e, isReal ? b[k] : conj(b[k])))), machine);
}

/** In three dimensions; `times` multiplies, or differentiates. */
function crossed(a: readonly Expr[], b: readonly Expr[], times: (p: Expr, q: Expr) => Expr): Expr[] {
  if (a.length !== 3 || b.length !== 3) throw new MathError('The vectors must have three entries.');
  return [1, 2, 0].map((j) => sub(times(a[j], b[(j + 1) % 3]), times(a[(j + 1) % 3], b[j])));
}

/** As in MuPAD, the default is the maximum norm. */
function normOf([e, kind = INFINITY]: readonly Expr[], machine: Machine): Expr {
  if (!isContainer(e)) return machine.call('abs', [e]);
  const rows = matrixIn(e);
  const isVector = rows.length === 1 || widthOf(rows) === 1;
  const sizes = mapEntries(rows, (x) => finished(abs(x), machine));
  const name = nameOf(kind);
  const largestSum = (lines: Matrix<Expr>) =>
    machine.call(
      'max',
      lines.map((line) => sum(line)),
    );
  if (kind === INFINITY || name === 'Infinity')
    return largestSum(isVector ? sizes.flat().map((x) => [x]) : sizes);
  if (isVector || name === 'Frobenius') {
    const p = name === 'Frobenius' || name === 'Spectral' ? TWO : kind;
    return finished(pow(sum(sizes.flat().map((x) => pow(x, p))), reciprocal(p)), machine);
  }
  if (isOne(kind)) return largestSum(transpose(sizes));
  if (equal(kind, TWO) || name === 'Spectral')
    return machine.call('max', singularValues(rows, machine.context));
  throw wrong('The norm of a matrix', '1, 2, Infinity or Frobenius', kind);
}

function spectrum(args: readonly Expr[], { context }: Machine): Expr {
  const values = eigenvalues(squareIn(args[0]), context);
  if (nameOf(args[1]) !== 'Multiple') return setOf(values);
  return listOf(
    distinct(values).map((value) =>
      listOf([value, integer(values.filter((other) => equal(other, value)).length)]),
    ),
  );
}

/** With free unknowns, it is a list of one solution and a basis of the null space. */
function solvedSystem(args: readonly Expr[], { context }: Machine): Expr {
  const { rest, options } = withOptions(args, ['Special', 'Unique']);
  const rows = matrixIn(rest[0]);
  const [a, b] = rest[1]
    ? [rows, matrixIn(rest[1])]
    : [rows.map((row) => row.slice(0, -1)), rows.map((row) => row.slice(-1))];
  if (a.length !== b.length) throw new MathError('The right side must have as many rows as the matrix.');
  const found = solveLinear(a, b, context);
  if (!found) return listOf([]);
  if (found.free.length === 0 || options.Special) return matrixOf(found.particular);
  return options.Unique ? NIL : listOf([matrixOf(found.particular), columns(found.nullSpace)]);
}

function reduced([a, all]: readonly Expr[], { context }: Machine): Expr {
  const given = matrixIn(a);
  const { rows, pivots } = rowReduce(given, context);
  if (!all) return matrixOf(rows);
  const size = given.length === widthOf(given) ? determinant(given, context) : FAIL;
  return listOf([matrixOf(rows), integer(pivots.length), size, setOf(pivots.map((k) => integer(k + 1)))]);
}

function cholesky([a]: readonly Expr[], machine: Machine): Expr {
  const factor = choleskyFactor(squareIn(a), machine.context);
  if (factor.length < squareIn(a).length)
    throw new MathError('The matrix is not known to be Hermitian and positive definite.');
  return machine.call('linalg::htranspose', [matrixOf(factor)]);
}

function inMatrixForm([given, unknowns]: readonly Expr[], machine: Machine): Expr {
  const variables =
    unknowns && isContainer(unknowns) ? entriesOf(unknowns).map((x) => variableIn(x)) : freeSymbols(given);
  const system = linearSystem(statementsIn(given, machine).map(residualOf), variables, machine.context);
  if (!system) throw new MathError('These equations are not linear in the unknowns.');
  return matrixOf(system.rows.map((row, k) => [...row, system.sides[k]]));
}

const slope = (f: Expr, x: Expr, machine: Machine) => machine.call('diff', [f, x]);
const gradientOf = (f: Expr, xs: Expr, machine: Machine) => entriesOf(xs).map((x) => slope(f, x, machine));

const VECTOR_CALCULUS: readonly Entry[] = [
  entry('gradient(f, [x, ...])', 'The gradient, as a column.', 2, ([f, xs], machine) =>
    columnOf(gradientOf(f, xs, machine)),
  ),
  entry('jacobian(v, [x, ...])', 'The Jacobian matrix.', 2, ([v, xs], machine) =>
    matrixOf(entriesOf(v).map((f) => gradientOf(f, xs, machine))),
  ),
  entry('hessian(f, [x, ...])', 'The matrix of second derivatives.', 2, ([f, xs], machine) =>
    matrixOf(gradientOf(f, xs, machine).map((g) => gradientOf(g, xs, machine))),
  ),
  entry('divergence(v, [x, ...])', 'The divergence.', 2, ([v, xs], machine) => {
    const [field, variables] = vectorPair(v, xs);
    return sum(field.map((f, k) => slope(f, variables[k], machine)));
  }),
  entry('curl(v, [x, y, z])', 'The curl.', 2, ([v, xs], machine) =>
    columnOf(crossed(entriesOf(xs), entriesOf(v), (x, f) => slope(f, x, machine))),
  ),
  entry('laplacian(f, [x, ...])', 'The sum of the second derivatives.', 2, ([f, xs], machine) =>
    sum(entriesOf(xs).map((x) => machine.call('diff', [f, x, x]))),
  ),
];

export const LINEAR_ALGEBRA: readonly Entry[] = [
  entry('linalg::det(A)', 'The determinant.', [1, 2], ([a], { context }) =>
    determinant(squareIn(a), context),
  ),
  synonym('det(A)', 'linalg::det'),
  entry('inverse(A)', 'The inverse, also written 1/A. FAIL if there is none.', [1, 2], ([a], machine) =>
    power(a, MINUS_ONE, machine),
  ),
  entry('linalg::tr(A)', 'The trace.', 1, ([a]) => sum(squareIn(a).map((row, k) => row[k]))),
  entry('linalg::rank(A)', 'The rank.', 1, ([a], { context }) => integer(rank(matrixIn(a), context))),
  entry('norm(A, p)', 'A norm: by default the maximum norm, or else 1, 2 or Frobenius.', [1, 2], normOf),
  entry('linalg::adjoint(A)', 'The transposed matrix of cofactors.', 1, ([a], { context }) =>
    matrixOf(adjugate(squareIn(a), context)),
  ),
  entry('linalg::pseudoInverse(A)', "Moore and Penrose's inverse.", 1, ([a], { context }) =>
    matrixOf(pseudoinverse(matrixIn(a), context)),
  ),
  entry('linalg::charpoly(A, x)', 'The characteristic polynomial.', 2, ([a, x], { context }) =>
    fromCoefficients(characteristicCoefficients(squareIn(a), context), x),
  ),
  entry('linalg::charmat(A, x)', 'x times the identity, minus A.', 2, ([a, x], machine) =>
    machine.call('_subtract', [x, matrixOf(squareIn(a))]),
  ),
  entry(
    'linalg::eigenvalues(A)',
    'The set of eigenvalues; with Multiple, a list of each with its multiplicity.',
    [1, 2],
    spectrum,
  ),
  entry(
    'linalg::eigenvectors(A)',
    'A list of [eigenvalue, multiplicity, [eigenvectors]].',
    1,
    ([a], { context }) =>
      listOf(
        eigenspaces(squareIn(a), context).map(({ value, multiplicity, vectors }) =>
          listOf([value, integer(multiplicity), columns(vectors)]),
        ),
      ),
  ),
  entry(
    'linalg::jordanForm(A)',
    "Jordan's form J; with All, the list [J, P], where A = P*J/P.",
    [1, 2],
    ([a, all], { context }) => {
      const { form, basis } = jordanForm(squareIn(a), context, all !== undefined);
      return all ? listOf([matrixOf(form), matrixOf(basis)]) : matrixOf(form);
    },
  ),
  entry(
    'linalg::gaussJordan(A)',
    'The reduced row echelon form; with All, also the rank, determinant and pivot columns.',
    [1, 2],
    reduced,
  ),
  entry('linalg::gaussElim(A)', 'A row echelon form: here, the reduced one.', [1, 2], reduced),
  entry('linalg::nullspace(A)', 'A basis of the null space.', 1, ([a], { context }) =>
    columns(nullSpace(matrixIn(a), context)),
  ),
  entry(
    'linalg::basis(vectors)',
    'Those of the vectors that form a basis of their span.',
    1,
    ([e], { context }) =>
      listOf(rowReduce(transpose(vectorsIn(e)), context).pivots.map((k) => entriesOf(e)[k])),
  ),
  entry(
    'linalg::matlinsolve(A, b)',
    'Solves A*x = b. With free unknowns it gives [solution, null space], and with no solution [].',
    [1, 3],
    solvedSystem,
  ),
  entry(
    'linalg::expr2Matrix(equations, unknowns)',
    'The extended matrix of linear equations.',
    [1, 2],
    inMatrixForm,
  ),
  entry('linalg::factorLU(A)', 'The list [L, U, order of the rows].', 1, ([a], { context }) => {
    const { lower, upper, order } = luFactors(matrixIn(a), context);
    return listOf([matrixOf(lower), matrixOf(upper), listOf(order.map((k) => integer(k + 1)))]);
  }),
  entry('linalg::factorQR(A)', 'The list [Q, R].', [1, 2], ([a], { context }) => {
    const { q, r } = qrFactors(matrixIn(a), context);
    return listOf([matrixOf(q), matrixOf(r)]);
  }),
  entry('linalg::factorCholesky(A)', 'The lower triangle L with A = L*htranspose(L).', [1, 2], cholesky),
  entry(
    'linalg::scalarProduct(u, v)',
    'The scalar product, with v conjugated unless Real is given.',
    [2, 3],
    scalarProduct,
  ),
  entry('linalg::crossProduct(u, v)', 'The cross product.', 2, ([u, v]) => {
    const entries = crossed(...vectorPair(u, v), (p, q) => mul(p, q));
    return matrixIn(u).length === 1 ? matrixOf([entries]) : columnOf(entries);
  }),
  entry('linalg::kroneckerProduct(A, B)', "Kronecker's product.", 2, ([a, b]) =>
    matrixOf(
      matrixIn(a).flatMap((outer) =>
        matrixIn(b).map((inner) => outer.flatMap((p) => inner.map((q) => mul(p, q)))),
      ),
    ),
  ),
  entry('linalg::angle(u, v)', 'The angle between two vectors.', 2, ([u, v], machine) =>
    finished(
      acos(div(scalarProduct([u, v], machine), mul(normOf([u, TWO], machine), normOf([v, TWO], machine)))),
      machine,
    ),
  ),
  entry('linalg::normalize(v)', 'The vector of length 1 in the same direction.', 1, ([v], machine) =>
    machine.call('_divide', [v, normOf([v, TWO], machine)]),
  ),
  entry(
    'linalg::orthog(vectors)',
    "An orthogonal basis, by Gram and Schmidt's process.",
    1,
    ([e], { context }) => columns(orthogonalBasis(vectorsIn(e), context)),
  ),
  ...VECTOR_CALCULUS,
  ...VECTOR_CALCULUS.map(({ usage, name }) => synonym(`linalg::${usage}`, name)),
  synonym('linalg::grad(f, [x, ...])', 'gradient'),
];
