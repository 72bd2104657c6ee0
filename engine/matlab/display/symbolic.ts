/** Symbolic values as text and as LaTeX. */
import type { Expr } from '../../expr/index.ts';
import type { Runtime } from '../api/runtime.ts';
import { rowsOf } from '../values/create.ts';
import type { SymArray } from '../values/types.ts';

/** An expression in the session's dialect. */
export function symText(e: Expr, _runtime: Runtime): string {
  return e.kind;
}

/** A matrix prints a row a line, right-aligned by column; a column has no brackets. */
export function symLines({ dims, items }: SymArray, runtime: Runtime): string[] {
  const rows = rowsOf(
    dims,
    items.map((item) => symText(item, runtime)),
  );
  if (items.length === 1) return rows[0];
  const widths = rows[0].map((_, j) =>
    rows.reduce((width, entries) => Math.max(width, entries[j].length), 0),
  );
  const lines = rows.map((entries) => entries.map((text, j) => text.padStart(widths[j])).join(', '));
  return lines.map((line) => (widths.length === 1 ? ` ${line}` : `[ ${line}]`));
}

export function symLatex(_array: SymArray, _runtime: Runtime): string | undefined {
  return undefined;
}
