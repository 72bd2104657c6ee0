/** Gauss-Jordan elimination as it is done by hand, with each row operation noted as a step. */
import { type Expr, integer, type Recorder } from '../../expr/index.ts';
import { matrixOfRows } from '../../functions/index.ts';
import * as F from '../../poly/fraction.ts';
import { type Matrix, mapEntries, type Reduced, widthOf } from '../matrix.ts';
import type { Scalars } from './scalars.ts';

/**
 * The steps are `rref.swap` (row, other), `rref.scale` (row, divisor) and `rref.eliminate` (row, other, factor:
 * factor times the other row is subtracted). Rows count from 1.
 */
export function reduceBySteps(
  a: Matrix<F.Fraction>,
  scalars: Scalars,
  recorder: Recorder,
): Reduced<F.Fraction> {
  const { field, write } = scalars;
  const tidy = (f: F.Fraction) => scalars.quotient(f.num, f.den);
  const shown = (current: Matrix<F.Fraction>) => matrixOfRows(mapEntries(current, (f) => write(f)));
  let rows = mapEntries(a, tidy);
  const perform = (rule: string, details: Record<string, Expr>, next: F.Fraction[][]) => {
    field.budget.tick(a.length * widthOf(a));
    recorder.record(
      () => ({ rule, before: shown(rows), details }),
      () => shown(next),
    );
    rows = next;
  };
  const pivots: number[] = [];
  for (let column = 0; column < widthOf(a); column++) {
    const top = pivots.length;
    const chosen = rows.findIndex((row, i) => i >= top && !F.isZero(row[column]));
    if (chosen < 0) continue;
    pivots.push(column);
    const [here, pivot] = [integer(top + 1), rows[chosen][column]];
    if (chosen !== top) {
      const swapped = rows.with(top, rows[chosen]).with(chosen, rows[top]);
      perform('rref.swap', { row: here, other: integer(chosen + 1) }, swapped);
    }
    const unit = rows[top].map((f) => tidy(field.divide(f, pivot)));
    if (!F.equal(pivot, F.ONE))
      perform('rref.scale', { row: here, divisor: write(pivot) }, rows.with(top, unit));
    for (let i = 0; i < rows.length; i++) {
      const factor = rows[i][column];
      if (i === top || F.isZero(factor)) continue;
      const cleared = rows[i].map((f, j) => tidy(field.subtract(f, field.multiply(factor, unit[j]))));
      perform(
        'rref.eliminate',
        { row: integer(i + 1), other: here, factor: write(factor) },
        rows.with(i, cleared),
      );
    }
  }
  return { rows, pivots };
}
