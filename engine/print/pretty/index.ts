/**
 * Expressions in two dimensions, in plain text. A long sum is broken between its terms. If that is not
 * enough, wide parts are named #1, #2, ... and written out below.
 */
import type { Expr, Notation } from '../../expr/index.ts';
import type { Budget } from '../../number/budget.ts';
import { type Box, beside, framed, text, widthOf } from './box.ts';
import { Typesetter } from './typesetter.ts';

const LINE_WIDTH = 79;
/** The widths past which a part is named, tried in turn until everything fits. */
const WIDEST_PARTS = [Infinity, 64, 36, 20, 10];
const INDENT = '   ';

export interface PrettyOptions {
  readonly budget: Budget;
  /** `classic` by default. */
  readonly notation?: Notation;
}

/** A matrix, given by its rows. One with a single entry has no frame. */
export function toPretty(
  rows: readonly (readonly Expr[])[],
  { budget, notation = 'classic' }: PrettyOptions,
): string {
  let best: Box[] = [];
  for (const widest of WIDEST_PARTS) {
    const paragraphs = layOut(rows, new Typesetter(notation, widest, budget));
    if (best.length === 0 || widthOfAll(paragraphs) < widthOfAll(best)) best = paragraphs;
    if (widthOfAll(best) <= LINE_WIDTH) break;
  }
  return best.map(({ lines }) => lines.map((line) => line.trimEnd()).join('\n')).join('\n\n');
}

function widthOfAll(boxes: readonly Box[]): number {
  return boxes.reduce((most, box) => Math.max(most, widthOf(box)), 0);
}

function layOut(rows: readonly (readonly Expr[])[], typesetter: Typesetter): Box[] {
  const isScalar = rows.length === 1 && rows[0].length === 1;
  const body = isScalar
    ? wrapped(typesetter.pieces(rows[0][0]))
    : [framed(rows.map((row) => row.map((entry) => typesetter.part(entry))))];
  const definitions = typesetter.abbreviations.flatMap(([first, ...rest], k) =>
    wrapped([beside([`${INDENT}#${k + 1} = `, first]), ...rest]),
  );
  return definitions.length === 0 ? body : [...body, text('where'), ...definitions];
}

function wrapped([first, ...rest]: readonly Box[]): Box[] {
  const lines = [first];
  for (const piece of rest) {
    const last = lines[lines.length - 1];
    if (widthOf(last) + 1 + widthOf(piece) <= LINE_WIDTH)
      lines[lines.length - 1] = beside([last, piece], ' ');
    else lines.push(beside([INDENT, piece]));
  }
  return lines;
}
