/** Symbolic values as text and as LaTeX. */
import type { Expr } from '../../expr/index.ts';
import { checkLimit, limitOf } from '../../number/limits.ts';
import { toLatex, toText } from '../../print/index.ts';
import type { Runtime } from '../api/runtime.ts';
import { rowsOf } from '../values/create.ts';
import { dimsText } from '../values/dims.ts';
import type { SymArray } from '../values/types.ts';

const LARGEST_TYPESET = 3000;
const LONGEST_LATEX = 30_000;

export function totalSize(items: readonly Expr[]): number {
  return items.reduce((total, item) => total + item.size, 0);
}

/** An expression in the session's dialect. */
export function symText(e: Expr, runtime: Runtime): string {
  checkLimit('expressionSize', e.size);
  runtime.context.budget.tick(e.size);
  return toText(e, { notation: runtime.dialect.name });
}

/** A matrix prints a row a line, right-aligned by column; a column has no brackets. */
export function symLines({ dims, items }: SymArray, runtime: Runtime): string[] {
  if (totalSize(items) > limitOf('shownText'))
    return [`[${dimsText(dims)} sym, past the limit of what can be shown]`];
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

/** Undefined for a value too large to typeset usefully. */
export function symLatex({ dims, items }: SymArray, runtime: Runtime): string | undefined {
  const size = totalSize(items);
  if (size === 0 || size > LARGEST_TYPESET || dims.length > 2) return undefined;
  const entries = items.map((item) => toLatex(item, { notation: runtime.dialect.name }));
  const rows = rowsOf(dims, entries).map((row) => row.join(' & '));
  const latex =
    entries.length === 1 ? entries[0] : `\\begin{pmatrix} ${rows.join(' \\\\[0.5em] ')} \\end{pmatrix}`;
  return latex.length > LONGEST_LATEX ? undefined : latex;
}
