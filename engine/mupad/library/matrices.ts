/** Making matrices, and taking them apart. */

import {
  add,
  type Expr,
  integer,
  isCall,
  isWholeNumber,
  mul,
  ONE,
  pow,
  rational,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import type { Matrix } from '../../matrix/index.ts';
import { mapEntries, tabulate, transpose, widthOf } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { type Arity, type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import { indexed, positionsOf } from '../interpreter/indexing.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import {
  columnOf,
  listOf,
  matrixOf,
  rangeOf,
  sequenceOf,
  sidesOf,
  spread,
  tableEntry,
  tableOf,
} from '../values/containers.ts';
import { compositionOf } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import {
  countIn,
  entriesOf,
  isContainer,
  listIn,
  nameOf,
  refuseExtra,
  withOptions,
  wrong,
} from './arguments.ts';
import { matrixIn } from './arithmetic.ts';

function entryRule(
  given: Expr | undefined,
  shape: { height: number; width: number; isDiagonal: boolean },
  machine: Machine,
): (i: number, j: number) => Expr {
  const { height, width, isDiagonal } = shape;
  if (!given) return () => ZERO;
  if (
    isCall(given, 'table') ||
    (isContainer(given) &&
      operandsOf(given).length > 0 &&
      operandsOf(given).every((e) => spread(sidesOf(e)?.[0] ?? ZERO).length === 2))
  ) {
    const table = tableOf(operandsOf(given));
    return (i, j) => tableEntry(table, sequenceOf([integer(i + 1), integer(j + 1)])) ?? ZERO;
  }
  if (!isContainer(given))
    return (i, j) =>
      isDiagonal && i !== j ? ZERO : plain(machine.apply(given, integer(i + 1), integer(j + 1)));
  const rows = matrixIn(given);
  const flat = rows.flat();
  if (isDiagonal) return (i, j) => (i === j ? (flat[i] ?? ZERO) : ZERO);
  const isFlat = isCall(given, 'list') && !given.args.some(isContainer);
  if (isFlat ? flat.length > height * width : rows.length > height || widthOf(rows) > width)
    throw new MathError(`There are too many entries for a ${height} by ${width} matrix.`);
  return (i, j) => (isFlat ? flat[i * width + j] : rows[i]?.[j]) ?? ZERO;
}

function tabulated(height: Expr, width: Expr, entryAt: (i: number, j: number) => Expr): Expr {
  const [rows, columns] = [height, width].map((size) => countIn(size, 'The size of a matrix'));
  checkLimit('symbolicEntries', Math.max(rows, rows * columns));
  return matrixOf(tabulate(rows, columns, entryAt));
}

function newMatrix(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Diagonal', 'Banded']);
  const [height, width, given] = rest;
  if (rest.length === 1) return matrixOf(matrixIn(isCall(height, 'set') ? listOf(height.args) : height));
  refuseExtra(rest, 3, 'matrix');
  if (options.Banded) {
    const band = listIn(given);
    return tabulated(height, width, (i, j) => band[j - i + (band.length >> 1)] ?? ZERO);
  }
  const shape = {
    height: countIn(height, 'The size of a matrix'),
    width: countIn(width, 'The size of a matrix'),
    isDiagonal: !!options.Diagonal,
  };
  return tabulated(height, width, entryRule(given, shape, machine));
}

const EXACT_RINGS = [
  'Dom::ExpressionField',
  'Dom::Real',
  'Dom::Complex',
  'Dom::Rational',
  'Dom::Integer',
  'Dom::Numerical',
];

/** The function that makes matrices over the ring. */
function matrixDomain([ring]: readonly Expr[]): Expr {
  if (nameOf(ring) === 'Dom::Float') return compositionOf([symbol('float'), symbol('matrix')]);
  if (!ring || EXACT_RINGS.includes(nameOf(ring) ?? '')) return symbol('matrix');
  throw wrong('The ring of a matrix', 'one of numbers or expressions', ring);
}

function joined(args: readonly Expr[], isSideBySide: boolean): Expr {
  const blocks = args
    .map((e) => (isContainer(e) ? matrixIn(e) : [[e]]))
    .map((rows) => (isSideBySide ? transpose(rows) : rows));
  if (blocks.some((rows) => widthOf(rows) !== widthOf(blocks[0])))
    throw new MathError(`The matrices must have the same number of ${isSideBySide ? 'rows' : 'columns'}.`);
  return matrixOf(isSideBySide ? transpose(blocks.flat()) : blocks.flat());
}

type RowChange = (rows: Matrix<Expr>, args: readonly Expr[]) => Matrix<Expr>;

/** The same operation on rows and on columns. In the calling form and summary, # stands for either. */
function rowsAndColumns(usage: string, summary: string, arity: Arity, change: RowChange): Entry[] {
  return [
    entry(usage.replace('#', 'Row'), summary.replaceAll('#', 'row'), arity, ([a, ...args]) =>
      matrixOf(change(matrixIn(a), args)),
    ),
    entry(usage.replace('#', 'Col'), summary.replaceAll('#', 'column'), arity, ([a, ...args]) =>
      matrixOf(transpose(change(transpose(matrixIn(a)), args))),
    ),
  ];
}

const rowAt = (rows: Matrix<Expr>, index: Expr) => positionsOf(index, rows.length)[0];

function withRow(rows: Matrix<Expr>, [index, given]: readonly Expr[]): Matrix<Expr> {
  const entries = entriesOf(given);
  if (entries.length !== widthOf(rows))
    throw new MathError(`The new entries must number ${widthOf(rows)}, not ${entries.length}.`);
  return rows.with(rowAt(rows, index), entries);
}

function picked(a: Expr, index: Expr, isRow: boolean): Expr {
  const lines = isRow ? matrixIn(a) : transpose(matrixIn(a));
  const found = positionsOf(index, lines.length).map((k) =>
    isRow ? matrixOf([lines[k]]) : columnOf(lines[k]),
  );
  return isWholeNumber(index) ? found[0] : listOf(found);
}

const asRange = (index: Expr) => (isWholeNumber(index) ? rangeOf(index, index) : index);

export const MATRICES: readonly Entry[] = [
  entry(
    'matrix([[a, b], [c, d]])',
    'A matrix by its rows, or a column from a plain list. matrix(m, n, entries) takes a list or a function, and Diagonal or Banded.',
    SOME,
    newMatrix,
  ),
  synonym('densematrix(rows)', 'matrix'),
  entry(
    'Dom::Matrix(ring)',
    'The function that makes matrices over a ring such as Dom::Real or Dom::Float.',
    [0, 1],
    matrixDomain,
  ),
  entry('Dom::DenseMatrix(ring)', 'The same as Dom::Matrix.', [0, 1], matrixDomain),
  entry(
    'Dom::SquareMatrix(n, ring)',
    'The function that makes square matrices from their rows.',
    [1, 2],
    (args) => matrixDomain(args.slice(1)),
  ),
  entry('Dom::ExpressionField()', 'The ring of all expressions.', [0, 2], () =>
    symbol('Dom::ExpressionField'),
  ),
  entry('Dom::Complex(z)', 'z itself, as a complex number.', 1, ([z]) => z),
  entry('Dom::Real(x)', 'x itself, as a real number.', 1, ([x]) => x),
  synonym('Dom::Float(x)', 'float'),
  entry('matrix::identity(n)', 'The identity matrix.', 1, ([n]) =>
    tabulated(n, n, (i, j) => (i === j ? ONE : ZERO)),
  ),
  entry('linalg::hilbert(n)', "Hilbert's matrix.", 1, ([n]) =>
    tabulated(n, n, (i, j) => rational(1, i + j + 1)),
  ),
  entry('linalg::vandermonde(nodes)', "Vandermonde's matrix.", 1, ([e]) =>
    matrixOf(entriesOf(e).map((x, _, all) => all.map((_, k) => pow(x, integer(k))))),
  ),
  entry(
    'linalg::randomMatrix(m, n, Dom::Integer, a..b)',
    'A matrix of random whole numbers.',
    [2, 4],
    ([m, n, ...rest], machine) => {
      const range = rest.find((e) => isCall(e, '_range')) ?? rangeOf(integer(-99), integer(99));
      return tabulated(m, n, () => machine.call('#random', [range]));
    },
  ),
  entry('linalg::matdim(A)', 'The list of the numbers of rows and columns.', 1, ([a]) =>
    listOf([matrixIn(a).length, widthOf(matrixIn(a))].map((n) => integer(n))),
  ),
  entry('linalg::nrows(A)', 'The number of rows.', 1, ([a]) => integer(matrixIn(a).length)),
  entry('linalg::ncols(A)', 'The number of columns.', 1, ([a]) => integer(widthOf(matrixIn(a)))),
  entry('linalg::vecdim(v)', 'The number of entries.', 1, ([v]) => integer(entriesOf(v).length)),
  entry('linalg::transpose(A)', 'The transpose.', 1, ([a]) => matrixOf(transpose(matrixIn(a)))),
  entry('linalg::htranspose(A)', 'The conjugate transpose.', 1, ([a], machine) =>
    machine.call('conjugate', [matrixOf(transpose(matrixIn(a)))]),
  ),
  synonym('transpose(A)', 'linalg::transpose'),
  synonym('htranspose(A)', 'linalg::htranspose'),
  entry('linalg::concatMatrix(A, B, ...)', 'Matrices side by side, also written A . B.', SOME, (args) =>
    joined(args, true),
  ),
  entry('linalg::stackMatrix(A, B, ...)', 'Matrices one above another.', SOME, (args) => joined(args, false)),
  entry(
    'linalg::submatrix(A, rows, columns)',
    'The part in ranges or lists of rows and columns.',
    3,
    ([a, ...indices]) => indexed(matrixOf(matrixIn(a)), indices.map(asRange)),
  ),
  entry(
    'linalg::substitute(A, B, i, j)',
    'A with the block B put in from row i and column j.',
    4,
    ([a, b, ...corner]) => {
      const [block, [top, left]] = [matrixIn(b), corner.map((e) => countIn(e, 'The position', 1) - 1)];
      return matrixOf(mapEntries(matrixIn(a), (e, i, j) => block[i - top]?.[j - left] ?? e));
    },
  ),
  entry('linalg::row(A, i)', 'A row, or a list of rows.', 2, ([a, index]) => picked(a, index, true)),
  entry('linalg::col(A, j)', 'A column, or a list of columns.', 2, ([a, index]) => picked(a, index, false)),
  ...rowsAndColumns('linalg::del#(A, k)', 'A without a #, or without several.', 2, (rows, [index]) =>
    rows.filter((_, k) => !positionsOf(index, rows.length).includes(k)),
  ),
  ...rowsAndColumns('linalg::set#(A, k, entries)', 'A with a new # k.', 3, withRow),
  ...rowsAndColumns('linalg::swap#(A, k, l)', 'A with two #s exchanged.', 3, (rows, [k, l]) =>
    rows.with(rowAt(rows, k), rows[rowAt(rows, l)]).with(rowAt(rows, l), rows[rowAt(rows, k)]),
  ),
  ...rowsAndColumns('linalg::mult#(A, k, c)', 'A with # k multiplied by c.', 3, (rows, [index, c]) =>
    mapEntries(rows, (e, i) => (positionsOf(index, rows.length).includes(i) ? mul(c, e) : e)),
  ),
  ...rowsAndColumns('linalg::add#(A, k, l, c)', 'A with c times # k added to # l.', 4, (rows, [k, l, c]) =>
    mapEntries(rows, (e, i, j) => (i === rowAt(rows, l) ? add(e, mul(c, rows[rowAt(rows, k)][j])) : e)),
  ),
];
