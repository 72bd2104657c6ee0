/** Rectangles of text, and the ways in which a typeset formula joins them. */

export interface Box {
  /** All of the same length. */
  readonly lines: readonly string[];
  /** The index of the line on which neighbours are aligned. */
  readonly baseline: number;
}

export function text(line: string): Box {
  return { lines: [line], baseline: 0 };
}

export function widthOf(box: Box): number {
  return box.lines[0].length;
}

function depthOf(box: Box): number {
  return box.lines.length - 1 - box.baseline;
}

export function beside(parts: readonly (Box | string)[], separator = ''): Box {
  const boxes = parts.map((part) => (typeof part === 'string' ? text(part) : part));
  const baseline = boxes.reduce((most, box) => Math.max(most, box.baseline), 0);
  const depth = boxes.reduce((most, box) => Math.max(most, depthOf(box)), 0);
  const lines = Array.from({ length: baseline + 1 + depth }, (_, row) =>
    boxes
      .map((box) => box.lines[row - baseline + box.baseline] ?? ' '.repeat(widthOf(box)))
      .join(row === baseline ? separator : ' '.repeat(separator.length)),
  );
  return { lines, baseline };
}

function centred(box: Box, width: number): Box {
  const margin = ' '.repeat((width - widthOf(box)) >> 1);
  return { ...box, lines: box.lines.map((line) => (margin + line).padEnd(width)) };
}

export function fraction(above: Box, below: Box): Box {
  const width = Math.max(widthOf(above), widthOf(below));
  return {
    lines: [...centred(above, width).lines, '-'.repeat(width), ...centred(below, width).lines],
    baseline: above.lines.length,
  };
}

/** The exponent's last line is level with the top of the base, and at least one above its baseline. */
export function raised(base: Box, exponent: Box): Box {
  return beside([
    base,
    { lines: exponent.lines, baseline: exponent.lines.length - 1 + Math.max(1, base.baseline) },
  ]);
}

export function bracketed(box: Box): Box {
  if (depthOf(box) === 0 && box.baseline <= 1) return beside(['(', box, ')']);
  const last = box.lines.length - 1;
  const enclose = (line: string, row: number) =>
    row === 0 ? `/ ${line} \\` : row === last ? `\\ ${line} /` : `| ${line} |`;
  return { ...box, lines: box.lines.map(enclose) };
}

/** A matrix in its frame, with a blank line between rows. */
export function framed(rows: readonly (readonly Box[])[]): Box {
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, widthOf(row[j])), 0));
  const bands = rows.map((row) =>
    beside(
      row.map((entry, j) => centred(entry, widths[j])),
      ', ',
    ),
  );
  const blank = ' '.repeat(widthOf(bands[0]));
  const inside = bands.flatMap((band, k) => (k === 0 ? band.lines : [blank, ...band.lines]));
  const edge = `+-${blank}  -+`;
  return {
    lines: [edge, ...inside.map((line) => `|  ${line}  |`), edge],
    baseline: (inside.length + 1) >> 1,
  };
}
