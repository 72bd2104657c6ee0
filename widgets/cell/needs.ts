/**
 * Which of the cells above it a cell needs in order to run alone. A cell is needed when it may change a name that a needed
 * cell mentions. Names are matched without parsing, so the choice errs towards keeping a cell.
 */
import { tokenize } from '../code/tokens.ts';
import type { Run } from '../worker/cell-protocol.ts';

const NAME = /[a-z]\w*/gi;

/** The left side of an assignment, a declaration, or a call that states an assumption. */
const CHANGE =
  /(\[[^\][\n]*\]|\b[a-z]\w*(\.\w+|\([^=\n;]*\)|\{[^=\n;]*\})*)\s*=(?!=)|\b(syms|global|function|assume|assumeAlso)\b.*/gi;

/** Commands whose effect no name shows. */
const SETTING =
  /\b(digits|format|sympref|warning|rng|rand[in]?|clear|clearvars|reset|eval|evalin|feval|assignin|load|save|run|fopen|fclose|subexpr|mupad|[gs]etVar|hold|figure|subplot|tiledlayout|nexttile|clf|close)\b|["']file["']/i;

const DRAWS =
  /\b(ez\w+|f?(plot3?|surfc?|meshc?|contourf?|implicit3?|polarplot)|scatter3?|stem|bar|quiver3?)\(/;
const DECORATES =
  /\b(hold|title|[xyz](label|lim|line|ticks)|axis|grid|legend|text|line|view|gc[af]|color(map|bar)|shading)\b/;

function withoutComments({ code, language }: Run): string {
  return tokenize(code, language)
    .map(({ kind, text }) => (kind === 'comment' ? '' : text))
    .join('');
}

/** The current figure counts as a variable named `gcf`. */
function namesRead(run: Run): string[] {
  const code = withoutComments(run);
  const addsToFigure = DECORATES.test(code.split(DRAWS)[0]);
  return [...(code.match(NAME) ?? []), ...(addsToFigure ? ['gcf'] : [])];
}

function namesChanged(run: Run): string[] {
  if (run.file) return run.file.match(NAME) ?? [];
  const code = withoutComments(run);
  const names = (code.match(CHANGE) ?? []).join(' ').match(NAME) ?? [];
  const draws = DRAWS.test(code) || DECORATES.test(code);
  return [...names.filter((name) => name !== 'syms'), 'ans', ...(draws ? ['gcf'] : [])];
}

/** A script, unlike a function, can change any variable, and so can MuPAD's code. */
function isAlwaysNeeded(run: Run): boolean {
  const code = withoutComments(run);
  return run.file ? !/^\s*function\b/.test(code) : run.language === 'mupad' || SETTING.test(code);
}

/** The cell's run, after those above that it needs, in the page's order. */
export function withWhatItNeeds(run: Run, above: readonly Run[]): Run[] {
  const needed = new Set([run, ...above.filter(isAlwaysNeeded)]);
  for (const reader of needed) {
    const read = namesRead(reader);
    for (const other of above) {
      if (namesChanged(other).some((name) => read.includes(name))) needed.add(other);
    }
  }
  return [...above, run].filter((each) => needed.has(each));
}
