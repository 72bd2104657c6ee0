/** A MATLAB script as a notebook: each `%%` starts a section, whose title and opening comments are its text. */
import { escapeMarkdown } from './markdown.ts';
import type { Notebook } from './model.ts';
import { type Draft, inputOf, notebookOf } from './parts.ts';

interface Line {
  readonly text: string;
  /** Without comments and strings. */
  readonly code: string;
  /** Whether it starts outside every block, bracket and block comment. */
  readonly isOuter: boolean;
}

const SECTION = /^\s*%%(?:\s+(.*))?$/;
const NOT_CODE = /(?<![\w)\]}.'])'(?:[^']|'')*'|"[^"]*"|%.*|\.\.\..*/g;
const NESTING =
  /[[({]|[\])}]|(?<![\w.])(?:for|parfor|while|if|switch|try|function|end(?:for|while|if|function)?)\b/g;

export function readSections(script: string): Notebook {
  const lines = linesOf(script);
  const start = definitionsStart(lines);
  const sections = [lines.slice(start), lines.slice(0, start)].flatMap(splitSections);
  return notebookOf(sections.flatMap(draftsOf), 'matlab');
}

function linesOf(script: string): Line[] {
  let [blocks, brackets, comments] = [0, 0, 0];
  return script.split(/\r\n?|\n/).map((text) => {
    const isOuter = blocks + brackets + comments === 0;
    if (text.trim() === '%{') comments++;
    const code = comments > 0 ? '' : text.replace(NOT_CODE, ' ').trim();
    if (text.trim() === '%}' && comments > 0) comments--;
    for (const token of code.match(NESTING) ?? []) {
      if ('[({'.includes(token)) brackets++;
      else if ('])}'.includes(token)) brackets = Math.max(0, brackets - 1);
      else if (brackets === 0) blocks = Math.max(0, blocks + (token.startsWith('end') ? -1 : 1));
    }
    return { text, code, isOuter };
  });
}

/** Where the functions at the end of a script start, with their comments. They go first, so that every section can call them. */
function definitionsStart(lines: readonly Line[]): number {
  const isDefinition = ({ code, isOuter }: Line) => isOuter && /^function\b/.test(code);
  const lastCommand = lines.findLastIndex((line) => line.isOuter && line.code !== '' && !isDefinition(line));
  const first = lines.findIndex((line, index) => index > lastCommand && isDefinition(line));
  if (lastCommand < 0 || first < 0) return lines.length;
  return lines.findLastIndex(({ code }, index) => index < first && code !== '') + 1;
}

function splitSections(lines: readonly Line[]): string[][] {
  const sections: string[][] = [[]];
  for (const { text, isOuter } of lines) {
    if (isOuter && SECTION.test(text)) sections.push([]);
    sections[sections.length - 1].push(text);
  }
  return sections;
}

function draftsOf(section: readonly string[]): Draft[] {
  const heading = SECTION.exec(section[0] ?? '');
  const codeStart = section.findIndex(
    (line, index) => !heading || (index > 0 && !/^\s*%(?![{%])/.test(line)),
  );
  const end = codeStart < 0 ? section.length : codeStart;
  const title = heading?.[1]?.trim();
  const comments = section.slice(1, end).map((line) => line.replace(/^\s*% ?/, ''));
  const text = [title ? `## ${escapeMarkdown(title)}\n` : '', ...comments.map(protectProducts)]
    .join('\n')
    .trim();
  const code = section
    .slice(end)
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
  return [
    ...(text ? [{ kind: 'text', source: text } as const] : []),
    ...(code ? [inputOf(code, 'matlab')] : []),
  ];
}

/** Comments are read as Markdown, in which `a*b*c` would lose its stars. */
function protectProducts(line: string): string {
  return line.replace(/\$[^$]*\$|`[^`]*`|(?<=[\w)])\*(?=[\w(])/g, (match) => (match === '*' ? '\\*' : match));
}
