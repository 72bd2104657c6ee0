/** Passing symbolic arrays to the matrix algorithms, and their results back. */
import type { Expr } from '../../../../expr/index.ts';
import type { Matrix } from '../../../../matrix/index.ts';
import { widthOf } from '../../../../matrix/matrix.ts';
import { workbench } from '../../../../matrix/variable-precision.ts';
import type { BigComplex } from '../../../../number/types.ts';
import {
  columnMajor,
  type Runtime,
  rowsOf,
  type SymArray,
  syms,
  toSym,
  type Value,
} from '../../../api/index.ts';
import { finished } from '../../symbolic/arguments.ts';
import type { Bench } from '../floating.ts';
import { matrixDims, squareSize } from '../shapes.ts';

export function asMatrix(value: Value, name: string, runtime: Runtime): Matrix<Expr> {
  const array = toSym(value, runtime);
  return rowsOf(matrixDims(array, name), array.items);
}

export function asSquare(value: Value, name: string, runtime: Runtime): Matrix<Expr> {
  squareSize(toSym(value, runtime), name);
  return asMatrix(value, name, runtime);
}

/** `width` is for a matrix without rows. */
export function fromRows(rows: Matrix<Expr>, runtime: Runtime, width = widthOf(rows)): SymArray {
  const items = columnMajor(rows).map((e) => finished(e, runtime));
  return syms([rows.length, width], items);
}

export function fromColumns(columns: Matrix<Expr>, height: number, runtime: Runtime): SymArray {
  const items = columns.flat().map((e) => finished(e, runtime));
  return syms([height, columns.length], items);
}

export function fromEntries(entries: readonly Expr[], runtime: Runtime): SymArray {
  return fromColumns([entries], entries.length, runtime);
}

/** Variable precision, with the digits of the matrix's floats or else the session's. */
export function floatBench(a: Matrix<Expr>, runtime: Runtime): Bench<BigComplex> {
  const { numbers, givenBits, read, write } = workbench(a, runtime.context);
  return {
    numbers,
    givenBits: givenBits - 3,
    read: (value) => read(asMatrix(value, 'This', runtime)),
    write: (result) => fromRows(write(result), runtime, result.columns.length),
  };
}
