/** Paragraphs of text as Markdown. The format has no headings, so large or framed lines are taken for them. */
import { codeSpan, escapeLineStart, escapeMarkdown } from '../notebook/markdown.ts';
import type { Run, Style, TextRun } from './runs.ts';
import { shownIn } from './symbol-font.ts';

export interface Paragraph {
  readonly runs: readonly Run[];
  readonly isFramed: boolean;
}

/** A stretch of one line with the same emphasis throughout. */
interface Piece {
  /** Markdown already, unless `isText`. */
  readonly content: string;
  readonly isText: boolean;
  readonly tags: readonly string[];
}

const USUAL_SIZE = 11;
const LONGEST_HEADING = 120;

function sizeOf({ size }: Style): number {
  return Number.parseFloat(size ?? '') || USUAL_SIZE;
}

function isWritten(run: Run): run is TextRun {
  return run.kind === 'text' && run.text.trim() !== '';
}

/** The size in which most of a notebook is written. A few words in large type are its headings, even if it has no other text. */
export function bodySize(runs: readonly Run[]): number {
  const lengths = new Map<number, number>();
  for (const { style, text } of runs.filter(isWritten)) {
    lengths.set(sizeOf(style), (lengths.get(sizeOf(style)) ?? 0) + text.length);
  }
  const [commonest] = [...lengths]
    .filter(([size, length]) => size <= USUAL_SIZE + 1 || length > 2 * LONGEST_HEADING)
    .sort((a, b) => b[1] - a[1]);
  return Math.max(USUAL_SIZE, commonest?.[0] ?? 0);
}

/** `embed` gives the Markdown for a picture or a plot. */
export function markdownOf(paragraph: Paragraph, body: number, embed: (name: string) => string): string {
  const lines = linesOf(paragraph.runs, embed).map((pieces) => keepSpaces(joinPieces(pieces)));
  const text = lines.join('\n').replace(/^\n+/, '').trimEnd();
  if (!text) return '';
  const level = text.includes('\n') ? undefined : headingLevel(paragraph, body);
  if (level) return `${'#'.repeat(level)} ${text.trim().replace(/#$/, '\\#')}`;
  const broken = text
    .split('\n')
    .map(escapeLineStart)
    .join('\n')
    .replace(/(?<!\n)\n(?!\n)/g, '  \n');
  return paragraph.isFramed ? broken.replace(/^/gm, '> ') : broken;
}

function headingLevel({ runs, isFramed }: Paragraph, body: number): number | undefined {
  const written = runs.filter(isWritten);
  const length = written.reduce((sum, { text }) => sum + text.length, 0);
  if (length === 0 || length > LONGEST_HEADING) return undefined;
  const ratio = Math.min(...written.map(({ style }) => sizeOf(style))) / body;
  if (ratio >= 1.6) return 1;
  if (ratio >= 1.25 || isFramed) return 2;
  return ratio > 1 && written.every(({ style }) => style.bold === '1') ? 3 : undefined;
}

function tagsOf({ family = '', valign, underline, italic, bold }: Style): string[] {
  const wanted = {
    code: /mono|courier/i.test(family),
    sub: valign === 'Sub',
    sup: valign === 'Super',
    u: underline === '1',
    i: italic === '1',
    b: bold === '1',
  };
  return Object.entries(wanted).flatMap(([tag, isWanted]) => (isWanted ? [tag] : []));
}

function linesOf(runs: readonly Run[], embed: (name: string) => string): Piece[][] {
  const lines: Piece[][] = [[]];
  const add = (piece: Piece) => {
    const line = lines[lines.length - 1];
    const last = line.at(-1);
    const continues = last?.isText && piece.isText && last.tags.join() === piece.tags.join();
    if (continues) line[line.length - 1] = { ...last, content: last.content + piece.content };
    else if (piece.content) line.push(piece);
  };
  for (const run of runs) {
    if (run.kind !== 'text') {
      add({
        content: run.kind === 'formula' ? formulaMarkdown(run) : embed(run.name),
        isText: false,
        tags: [],
      });
      continue;
    }
    for (const [index, content] of shownIn(run.style.family ?? '', run.text)
      .split('\n')
      .entries()) {
      if (index > 0) lines.push([]);
      add({ content, isText: true, tags: tagsOf(run.style) });
    }
  }
  return lines;
}

function formulaMarkdown({ text, latex }: Extract<Run, { kind: 'formula' }>): string {
  if (latex) return `$${latex}$`;
  return text && codeSpan(text.replaceAll('\n', ' '));
}

function joinPieces(pieces: readonly Piece[]): string {
  const isSpaced = (piece: Piece | undefined, edge: RegExp) =>
    !piece || (piece.isText && edge.test(piece.content));
  const parts = pieces.map(({ content, isText, tags }, index) => {
    const [previous, next] = [pieces[index - 1], pieces[index + 1]];
    // Two formulas or code spans that touch would run their delimiters together.
    if (!isText) return previous && !previous.isText ? ` ${content}` : content;
    const core = content.trim();
    if (!core) return content;
    const before = content.slice(0, content.length - content.trimStart().length);
    const after = content.slice(content.trimEnd().length);
    const isPunctuated = next?.tags.length === 0 && isSpaced(next, /^[.,:;!?)]/);
    const standsFree =
      (before || isSpaced(previous, /\s$/)) && (after || isSpaced(next, /^\s/) || isPunctuated);
    return before + emphasised(core, tags, Boolean(standsFree)) + after;
  });
  return parts.join('');
}

/** Markdown's own marks are only certain to work between spaces. Elsewhere it takes HTML. */
function emphasised(text: string, tags: readonly string[], standsFree: boolean): string {
  const marks: Record<string, string> = standsFree ? { i: '*', b: '**' } : {};
  const isSpan = standsFree && tags.includes('code');
  return tags
    .filter((tag) => !(isSpan && tag === 'code'))
    .reduce(
      (inner, tag) => (marks[tag] ? marks[tag] + inner + marks[tag] : `<${tag}>${inner}</${tag}>`),
      isSpan ? codeSpan(text) : escapeMarkdown(text),
    );
}

/** People lay text out with spaces and tabs, which Markdown would drop, or take for code. */
function keepSpaces(line: string): string {
  return line
    .trimEnd()
    .replaceAll('\t', '\u2003\u2003')
    .replace(/^ | (?= )/g, '\u00a0');
}
