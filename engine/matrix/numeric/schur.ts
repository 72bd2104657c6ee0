/**
 * The Schur form a = Q*T*Q', by the QR algorithm with Wilkinson's shift on the Hessenberg form (Golub and
 * Van Loan, section 7.5). Real numbers are enough for a symmetric matrix, whose shifts are real.
 */
import { MathError } from '../../number/errors.ts';
import { type Dense, length, logNorm, phase } from './dense.ts';
import { hessenberg } from './householder.ts';
import type { Numbers, Vector } from './numbers.ts';

/** A step that makes no progress for this long gets a shift that breaks the symmetry. */
const PATIENCE = 10;

/** With `diagonalOnly`, only the diagonal of T is right, for a third of the work. */
export function schur<T>(
  numbers: Numbers<T>,
  a: Dense<T>,
  { hermitian = false, diagonalOnly = false } = {},
): { t: Dense<T>; q: Dense<T> } {
  const { h, q } = hessenberg(numbers, a);
  const { columns } = h;
  const size = logNorm(numbers, a);
  const isNegligible = (k: number) => {
    const beside = Math.max(numbers.log2(columns[k][k]), numbers.log2(columns[k - 1][k - 1]));
    const scale = tries > PATIENCE || beside === -Infinity ? size : beside;
    return numbers.log2(columns[k - 1][k]) <= scale - numbers.bits;
  };
  let tries = 0;
  for (let last = a.height - 1; last > 0; ) {
    let first = last;
    while (first > 0 && !isNegligible(first)) first--;
    if (first > 0) columns[first - 1][first] = numbers.zero;
    if (first === last) {
      [last, tries] = [last - 1, 0];
      continue;
    }
    if (++tries > 100 + 4 * numbers.bits) throw new MathError('The eigenvalues did not converge.');
    const shift =
      tries % PATIENCE === 0
        ? numbers.add(
            columns[last][last],
            numbers.multiply(numbers.from(0.75), numbers.abs(columns[last - 1][last])),
          )
        : wilkinsonShift(numbers, columns, last, hermitian);
    sweep(numbers, columns, diagonalOnly ? undefined : q.columns, { first, last, shift });
  }
  return { t: h, q };
}

/** The eigenvalue of the last 2-by-2 block that is nearer its last entry. */
function wilkinsonShift<T>(
  numbers: Numbers<T>,
  columns: readonly Vector<T>[],
  last: number,
  hermitian: boolean,
): T {
  const { add, subtract, multiply, divide } = numbers;
  const [corner, below] = [columns[last][last], columns[last - 1][last]];
  const above = hermitian ? numbers.conjugate(below) : columns[last][last - 1];
  const gap = divide(subtract(columns[last - 1][last - 1], corner), numbers.from(2));
  const scale = add(numbers.abs(gap), numbers.abs(below));
  const [half, coupling] = [divide(gap, scale), multiply(divide(above, scale), divide(below, scale))];
  const root = numbers.sqrt(add(multiply(half, half), coupling));
  const isOpposed = numbers.isNegative(multiply(numbers.conjugate(half), root));
  const larger = isOpposed ? subtract(half, root) : add(half, root);
  return numbers.isZero(larger) ? corner : subtract(corner, multiply(scale, divide(coupling, larger)));
}

/** One implicit QR step: a rotation makes a bulge, and more rotations chase it down the diagonal. */
function sweep<T>(
  numbers: Numbers<T>,
  columns: readonly Vector<T>[],
  q: readonly Vector<T>[] | undefined,
  { first, last, shift }: { first: number; last: number; shift: T },
): void {
  const { subtract, multiply, divide, conjugate } = numbers;
  const size = columns.length;
  const pair = numbers.zeros(2);
  for (let k = first; k < last; k++) {
    numbers.charge(8 * size);
    pair[0] = k === first ? subtract(columns[k][k], shift) : columns[k - 1][k];
    pair[1] = columns[Math.max(k - 1, first)][k + 1];
    if (numbers.isZero(pair[1])) continue;
    const radius = length(numbers, pair);
    const c = divide(numbers.abs(pair[0]), radius);
    const s = multiply(phase(numbers, pair[0]), divide(conjugate(pair[1]), radius));
    numbers.rotateRows(columns.slice(Math.max(k - 1, first), q ? size : last + 1), k, c, s);
    if (k > first) columns[k - 1][k + 1] = numbers.zero;
    numbers.rotate(columns[k], columns[k + 1], c, conjugate(s), Math.min(k + 3, last + 1));
    if (q) numbers.rotate(q[k], q[k + 1], c, conjugate(s), size);
  }
}
