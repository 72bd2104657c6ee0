/** Exact factorisations, and what follows from them. Symbols are complex, so conjugates appear unless they are real. */
import { normal } from '../algebra/index.ts';
import { sortedByValue, vanishes } from '../algebra/roots/index.ts';
import { denest, simplify } from '../algebra/simplify/index.ts';
import { signOfConstant } from '../evaluate/index.ts';
import {
  type Context,
  div,
  type Expr,
  Flag,
  isConstant,
  isPositive,
  mul,
  neg,
  quietly,
  sqrt,
  sub,
  sum,
  ZERO,
} from '../expr/index.ts';
import { conj, refine } from '../functions/index.ts';
import { range } from '../number/lists.ts';
import type { Fraction } from '../poly/fraction.ts';
import { eigenvalues } from './eigen.ts';
import { resolventOf } from './exact/resolvent.ts';
import { readMatrix } from './exact/scalars.ts';
import { EXPRESSIONS, inverse, rowReduce, solveLinear } from './linear.ts';
import { identity, type Matrix, mapEntries, tabulate, transpose, widthOf } from './matrix.ts';

type Vector = readonly Expr[];

function conjugate(e: Expr, { assumptions }: Context): Expr {
  return refine(conj(e), assumptions);
}

function dot(u: Vector, v: Vector, context: Context): Expr {
  context.budget.tick(10 * u.length);
  return normal(sum(u.map((e, k) => mul(e, v[k]))), context);
}

function hermitianDot(u: Vector, v: Vector, context: Context): Expr {
  return dot(
    u.map((e) => conjugate(e, context)),
    v,
    context,
  );
}

function adjointOf(a: Matrix<Expr>, context: Context): Matrix<Expr> {
  return mapEntries(transpose(a), (e) => conjugate(e, context));
}

function times(a: Matrix<Expr>, b: Matrix<Expr>, context: Context): Matrix<Expr> {
  const columns = transpose(b);
  return a.map((row) => columns.map((column) => dot(row, column, context)));
}

/** The transposed matrix of cofactors. */
export function adjugate(a: Matrix<Expr>, context: Context): Matrix<Expr> {
  const { entries, scalars } = readMatrix(a, context);
  const [constant] = resolventOf(entries, scalars).adjugate;
  return mapEntries(constant, (f) => scalars.write(a.length % 2 ? f : scalars.field.negate(f)));
}

/** lower*upper is a with its rows in the given order. Rows are exchanged only to avoid a zero pivot. */
export function luFactors(a: Matrix<Expr>, context: Context) {
  const { entries, scalars } = readMatrix(a, context);
  const { field } = scalars;
  const rows = entries.map((upper, place) => ({ upper, place, lower: a.map(() => field.zero) }));
  for (const top of range(Math.min(a.length, widthOf(a)))) {
    const chosen = rows.findIndex(({ upper }, i) => i >= top && !scalars.vanishes(upper[top].num));
    if (chosen < 0) continue;
    [rows[top], rows[chosen]] = [rows[chosen], rows[top]];
    const pivotRow = rows[top].upper;
    for (const row of rows.slice(top + 1)) {
      const factor = field.divide(row.upper[top], pivotRow[top]);
      row.lower[top] = factor;
      row.upper = row.upper.map((f, j) => field.subtract(f, field.multiply(factor, pivotRow[j])));
    }
  }
  const written = (f: Fraction) => scalars.write(scalars.quotient(f.num, f.den));
  return {
    lower: rows.map(({ lower }, i) => lower.with(i, field.one).map(written)),
    upper: rows.map(({ upper }) => upper.map(written)),
    order: rows.map(({ place }) => place),
  };
}

/** Gram and Schmidt's process. A vector that depends on those before it gives nothing. */
export function orthogonalBasis(vectors: Matrix<Expr>, context: Context): Vector[] {
  const found: { vector: Vector; square: Expr }[] = [];
  for (const given of vectors) {
    if (found.length === given.length) break;
    const shares = found.map(({ vector, square }) => div(hermitianDot(vector, given, context), square));
    const vector = given.map((e, k) =>
      normal(sub(e, sum(found.map((earlier, j) => mul(shares[j], earlier.vector[k])))), context),
    );
    if (!vector.every((e) => vanishes(e, context)))
      found.push({ vector, square: hermitianDot(vector, vector, context) });
  }
  return found.map(({ vector }) => vector);
}

export function unitVector(vector: Vector, context: Context): Vector {
  const length = sqrt(hermitianDot(vector, vector, context));
  return vector.map((e) => refine(div(e, length), context.assumptions));
}

/** a = q*r, where q is square and unitary, and r is upper triangular. */
export function qrFactors(a: Matrix<Expr>, context: Context): { q: Matrix<Expr>; r: Matrix<Expr> } {
  const columns = transpose(a);
  const basis = orthogonalBasis([...columns, ...identity<Expr>(a.length, EXPRESSIONS)], context);
  const lengths = basis.map((vector) => sqrt(hermitianDot(vector, vector, context)));
  return {
    q: transpose(basis.map((vector) => unitVector(vector, context))),
    r: tabulate(a.length, columns.length, (i, j) =>
      j < i ? ZERO : div(hermitianDot(basis[i], columns[j], context), lengths[i]),
    ),
  };
}

/**
 * The upper triangle R with R'*R = a, as far as a is known to be Hermitian and positive definite: the factor of
 * the largest such leading block. With `trusting`, it is taken to be so wherever no pivot is zero.
 */
export function choleskyFactor(a: Matrix<Expr>, context: Context, trusting = false): Matrix<Expr> {
  const isAboveZero = (e: Expr) =>
    isConstant(e) ? signOfConstant(e, context) === 1 : isPositive(e, context.assumptions);
  const isMirrored = (k: number) =>
    range(k + 1).every((i) => vanishes(sub(a[i][k], conjugate(a[k][i], context)), context));
  const rows: Vector[] = [];
  for (const [k, given] of a.entries()) {
    const shares = rows.map((row, i) => neg(div(conjugate(row[k], context), row[i])));
    const row = given.map((e, j) =>
      j < k ? ZERO : normal(sum([e, ...rows.map((earlier, i) => mul(shares[i], earlier[j]))]), context),
    );
    if (trusting ? vanishes(row[k], context) : !(isMirrored(k) && isAboveZero(row[k]))) break;
    rows.push(row);
  }
  return tabulate(rows.length, rows.length, (i, j) =>
    i === j ? sqrt(rows[i][i]) : div(rows[i][j], sqrt(rows[i][i])),
  );
}

/** Moore and Penrose's inverse, from a = c*f with c and f of full rank: f'*inv(c'*a*f')*c'. */
export function pseudoinverse(a: Matrix<Expr>, givenContext: Context): Matrix<Expr> {
  const context = quietly(givenContext);
  const regular = a.length === widthOf(a) && inverse(a, context);
  if (regular) return regular;
  const { rows, pivots } = rowReduce(a, context);
  if (pivots.length === 0) return tabulate(widthOf(a), a.length, () => ZERO);
  const columns = a.map((row) => pivots.map((j) => row[j]));
  const left =
    pivots.length === a.length ? identity<Expr>(a.length, EXPRESSIONS) : adjointOf(columns, context);
  const right = adjointOf(rows.slice(0, pivots.length), context);
  const core = times(times(left, a, context), right, context);
  return times(right, solveLinear(core, left, context)?.particular ?? [], context);
}

/** The square roots of the eigenvalues of a'*a. Numbers descend. */
export function singularValues(a: Matrix<Expr>, context: Context): Expr[] {
  const tall = a.length < widthOf(a) ? transpose(a) : a;
  const gram = times(adjointOf(tall, context), tall, context);
  const squares = eigenvalues(
    mapEntries(gram, (e) => (e.flags & Flag.call ? simplify(e, context) : e)),
    context,
  );
  const values = squares.map((e) => refine(denest(sqrt(e), context), context.assumptions));
  return sortedByValue(values, neg, context);
}
