/**
 * A matrix of doubles that a loop grows a row at a time. In column-major storage each new row moves every
 * column, so such a matrix keeps its rows in a list, and lays them out only when its storage is asked for.
 */
import { doubles } from './create.ts';
import { checkedCount } from './dims.ts';
import type { NumericArray, Value } from './types.ts';

/** A matrix owns the first `dims[0]` rows. Later ones belong to its successors, and none is ever altered. */
type RowMatrix = NumericArray & { readonly rows?: Float64Array[] };

/** Below this many rows, copying is as quick. */
const FEWEST_ROWS = 200;

function isPlain(value: Value): value is RowMatrix {
  return value.kind === 'numeric' && value.type === 'double' && !value.im && value.dims.length === 2;
}

/** Undefined unless both hold real doubles, and the row fits a matrix that is tall enough to gain. */
export function withRowAdded(matrix: Value, row: Value): Value | undefined {
  if (!isPlain(matrix) || !isPlain(row) || matrix.dims[0] < FEWEST_ROWS) return undefined;
  const [height, width] = matrix.dims;
  if (width < 2 || row.re.length !== width || !row.dims.includes(1)) return undefined;
  const rows =
    matrix.rows?.length === height
      ? matrix.rows
      : Array.from({ length: height }, (_, i) => row.re.map((_, j) => matrix.re[i + j * height]));
  const dims = [height + 1, width];
  const count = checkedCount(dims);
  rows.push(row.re.slice());
  let laidOut: Float64Array | undefined;
  const grown: NumericArray = {
    ...row,
    dims,
    get re() {
      laidOut ??= new Float64Array(count).map((_, k) => rows[k % dims[0]][Math.floor(k / dims[0])]);
      return laidOut;
    },
  };
  // Not enumerable, so that a changed copy of the matrix does not inherit the rows.
  return Object.defineProperty(grown, 'rows', { value: rows });
}

/** One row of such a matrix, if that is what it is and it has the row. */
export function storedRow(matrix: RowMatrix, index: unknown): NumericArray | undefined {
  const row = typeof index === 'number' && index <= matrix.dims[0] ? matrix.rows?.[index - 1] : undefined;
  return row && doubles([1, row.length], row.slice());
}
