/**
 * Functions of a floating-point matrix, after Higham's "Functions of Matrices": the exponential by scaling and
 * squaring, the square root from the Schur form, and the logarithm from repeated square roots.
 * All but the exponential need complex numbers.
 */
import { MathError } from '../../number/errors.ts';
import { adjoint, type Dense, eye, isReal, logNorm, map, plusMultiple, times } from './dense.ts';
import { eigensystem } from './eigen.ts';
import { factorLU, logCondition, solveFactored } from './elimination.ts';
import type { Numbers, Vector } from './numbers.ts';
import { schur } from './schur.ts';

function scaled<T>(numbers: Numbers<T>, a: Dense<T>, factor: T): Dense<T> {
  return map(numbers, a, (entry) => numbers.multiply(entry, factor));
}

/** A diagonal Pade approximant, of as high a degree as the precision needs for a matrix of norm 2. */
export function exponential<T>(numbers: Numbers<T>, a: Dense<T>): Dense<T> {
  const halvings = Math.max(0, Math.ceil(logNorm(numbers, a)) - 1);
  if (!(halvings < 1000)) throw new MathError('The matrix is too large for its exponential to be found.');
  const small = scaled(numbers, a, numbers.from(2 ** -halvings));
  let degree = 1;
  for (let error = 0; error > -numbers.bits - 4; degree++) error -= Math.log2(4 * degree * degree - 1);
  let term = eye(numbers, a.height);
  let [top, bottom] = [term, term];
  for (let k = 1; k <= degree; k++) {
    const ratio = numbers.divide(numbers.from(degree - k + 1), numbers.from(k * (2 * degree - k + 1)));
    term = scaled(numbers, times(numbers, term, small), ratio);
    top = plusMultiple(numbers, top, numbers.one, term);
    bottom = plusMultiple(numbers, bottom, numbers.from((-1) ** k), term);
  }
  let result = solveFactored(numbers, factorLU(numbers, bottom), top);
  for (let k = 0; k < halvings; k++) result = times(numbers, result, result);
  return result;
}

/** Bjorck and Hammarling's recurrence. */
function triangularRoot<T>(numbers: Numbers<T>, t: Dense<T>): Dense<T> {
  const noise = logNorm(numbers, t) - numbers.bits + 4;
  const columns: Vector<T>[] = [];
  for (const [j, given] of t.columns.entries()) {
    numbers.charge(j * j);
    const x = given.slice();
    x[j] = numbers.sqrt(x[j]);
    for (let i = j - 1; i >= 0; i--) {
      const divisor = numbers.add(columns[i][i], x[j]);
      if (!numbers.isZero(divisor)) x[i] = numbers.divide(x[i], divisor);
      else if (numbers.log2(x[i]) > noise)
        throw new MathError('This singular matrix has no principal square root.');
      numbers.addMultiple(x, numbers.negate(x[i]), columns[i], 0, i);
    }
    columns.push(x);
  }
  return { height: t.height, columns };
}

/** log(T) = 2^k*log(T^(1/2^k)), and the last logarithm is 2*atanh((T - I)/(T + I)) by its series. */
function triangularLogarithm<T>(numbers: Numbers<T>, t: Dense<T>): Dense<T> {
  if (t.columns.some((column, j) => numbers.isZero(column[j])))
    throw new MathError('A singular matrix has no logarithm.');
  const unit = eye(numbers, t.height);
  const offset = (m: Dense<T>, sign: number) => plusMultiple(numbers, m, numbers.from(sign), unit);
  let [root, weight] = [t, 2];
  for (; logNorm(numbers, offset(root, -1)) > -1; weight *= 2) root = triangularRoot(numbers, root);
  const ratio = solveFactored(numbers, factorLU(numbers, offset(root, 1)), offset(root, -1));
  const square = times(numbers, ratio, ratio);
  let [total, term] = [ratio, ratio];
  for (let k = 3; logNorm(numbers, term) > logNorm(numbers, total) - numbers.bits; k += 2) {
    term = times(numbers, term, square);
    total = plusMultiple(numbers, total, numbers.divide(numbers.one, numbers.from(k)), term);
  }
  return scaled(numbers, total, numbers.from(weight));
}

/** Q*f(T)*Q'. An eigenvalue that is off the real line only by rounding is put on it, above any branch cut. */
function bySchur<T>(numbers: Numbers<T>, a: Dense<T>, f: (t: Dense<T>) => Dense<T>): Dense<T> {
  const { t, q } = schur(numbers, a);
  const noise = logNorm(numbers, a) - numbers.bits + 4;
  const snapped = map(numbers, t, (entry, i, j) =>
    i === j && numbers.log2(numbers.subtract(entry, numbers.real(entry))) < noise
      ? numbers.real(entry)
      : entry,
  );
  return realIfNearly(numbers, a, times(numbers, times(numbers, q, f(snapped)), adjoint(numbers, q)));
}

function realIfNearly<T>(numbers: Numbers<T>, a: Dense<T>, result: Dense<T>): Dense<T> {
  const real = map(numbers, result, numbers.real);
  const dropped = logNorm(numbers, plusMultiple(numbers, result, numbers.from(-1), real));
  return isReal(numbers, a) && dropped < logNorm(numbers, result) - numbers.bits + 10 ? real : result;
}

export function squareRoot<T>(numbers: Numbers<T>, a: Dense<T>): Dense<T> {
  return bySchur(numbers, a, (t) => triangularRoot(numbers, t));
}

export function logarithm<T>(numbers: Numbers<T>, a: Dense<T>): Dense<T> {
  return bySchur(numbers, a, (t) => triangularLogarithm(numbers, t));
}

/** exp(exponent*log(a)). A singular matrix has no logarithm, so its eigenvalues are raised by `raise`. */
export function fractionalPower<T>(numbers: Numbers<T>, a: Dense<T>, exponent: T, raise: (value: T) => T) {
  if (logCondition(numbers, a, factorLU(numbers, a)) < numbers.bits - 4)
    return bySchur(numbers, a, (t) =>
      exponential(numbers, scaled(numbers, triangularLogarithm(numbers, t), exponent)),
    );
  const { values, vectors } = eigensystem(numbers, a);
  const flipped = adjoint(numbers, vectors);
  const factored = factorLU(numbers, flipped);
  if (logCondition(numbers, flipped, factored) > numbers.bits / 3)
    throw new MathError('This power of a singular matrix without a basis of eigenvectors cannot be found.');
  const raised = values.map(raise);
  const images = map(numbers, vectors, (entry, _, j) => numbers.multiply(entry, raised[j]));
  return realIfNearly(
    numbers,
    a,
    adjoint(numbers, solveFactored(numbers, factored, adjoint(numbers, images))),
  );
}
