/** The checks on sizes, and the words, that the numeric and the symbolic functions share. */
import { MathError } from '../../../number/errors.ts';
import { asText, type Dims, dimsOf, dimsText, isText, type Value } from '../../api/index.ts';

export function matrixDims(value: Value, name: string): readonly [height: number, width: number] {
  const dims: Dims = dimsOf(value.kind === 'symfun' ? value.body : value);
  if (dims.length > 2) throw new MathError(`${name} needs a matrix, not a ${dimsText(dims)} array.`);
  return [dims[0], dims[1]];
}

export function squareSize(value: Value, name: string): number {
  const [height, width] = matrixDims(value, name);
  if (height !== width)
    throw new MathError(`${name} needs a square matrix, and this one is ${height}x${width}.`);
  return height;
}

/** For a\b, the heights must agree; for b/a, the widths. */
export function checkSystem(a: Value, b: Value, operator: '\\' | '/'): void {
  const [left, right] = [matrixDims(a, operator), matrixDims(b, operator)];
  const [axis, lines] = operator === '/' ? [1, 'columns'] : [0, 'rows'];
  if (left[axis] === right[axis]) return;
  const sizes = operator === '/' ? [right, left] : [left, right];
  throw new MathError(
    `The dimensions ${sizes.map(dimsText).join(' and ')} do not agree: both sides of ${operator} must have the same number of ${lines}. To divide entry by entry, use .${operator} instead.`,
  );
}

/** The words after the first argument, in lower case. `0` is the old spelling of 'econ'. */
export function flagsOf<Flag extends string>(
  args: readonly Value[],
  name: string,
  known: readonly Flag[],
): Flag[] {
  return args.slice(1).map((arg) => {
    const word = isText(arg)
      ? asText(arg).toLowerCase()
      : arg.kind === 'numeric' && arg.re[0] === 0
        ? 'econ'
        : '';
    const flag = known.find((each) => each.toLowerCase() === word);
    if (!flag)
      throw new MathError(`The options of ${name} are ${known.map((each) => `'${each}'`).join(', ')}.`);
    return flag;
  });
}

export const NOT_DEFINITE = 'The matrix must be Hermitian and positive definite.';
export const NO_SUCH_POWER =
  'For ^, one side must be a scalar and the other a scalar or a square matrix. To raise each element, use .^ instead.';
