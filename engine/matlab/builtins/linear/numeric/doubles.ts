/** Passing arrays of doubles to the floating-point algorithms, in real numbers where those are enough. */

import type { Dense } from '../../../../matrix/numeric/dense.ts';
import { complexDoubles, realDoubles, type Vector } from '../../../../matrix/numeric/numbers.ts';
import { MathError } from '../../../../number/errors.ts';
import { range as indices } from '../../../../number/lists.ts';
import type { Complex } from '../../../../number/types.ts';
import {
  complexEntries,
  complexes,
  doubles,
  type NumericArray,
  type Runtime,
  toDouble,
  type Value,
} from '../../../api/index.ts';
import type { Bench } from '../floating.ts';
import { matrixDims } from '../shapes.ts';

function columnsOf<T>([height, width]: readonly number[], entries: Vector<T>): Dense<T> {
  return { height, columns: indices(width).map((j) => entries.slice(j * height, (j + 1) * height)) };
}

function realBench(runtime: Runtime): Bench<number> {
  const numbers = realDoubles(runtime.context.budget);
  return {
    numbers,
    read: (value) => columnsOf(matrixDims(value, 'This'), toDouble(value, runtime).re),
    write({ height, columns }) {
      const entries = new Float64Array(height * columns.length);
      for (const [j, column] of columns.entries()) entries.set(column, j * height);
      return doubles([height, columns.length], entries);
    },
    givenBits: numbers.bits,
  };
}

export function complexBench(runtime: Runtime): Bench<Complex> {
  const numbers = complexDoubles(runtime.context.budget);
  return {
    numbers,
    read: (value) => columnsOf(matrixDims(value, 'This'), complexEntries(toDouble(value, runtime))),
    write: ({ height, columns }) =>
      complexes(
        [height, columns.length],
        columns.flatMap((column) => [...column]),
      ),
    givenBits: numbers.bits,
  };
}

export function inDoubles<Result>(
  values: readonly Value[],
  runtime: Runtime,
  run: <T>(bench: Bench<T>) => Result,
) {
  const isComplex = values.some((value) => value.kind === 'numeric' && value.im);
  return isComplex ? run(complexBench(runtime)) : run(realBench(runtime));
}

function isFiniteArray({ re, im }: NumericArray): boolean {
  return re.every(Number.isFinite) && (im?.every(Number.isFinite) ?? true);
}

export function checkFinite(value: Value, name: string, runtime: Runtime): void {
  matrixDims(value, name);
  if (!isFiniteArray(toDouble(value, runtime)))
    throw new MathError(`The matrix given to ${name} must not hold Inf or NaN.`);
}
