/** Which call the cursor is in, and that function's calling forms. */
import type { HelpEntry } from '../../engine/matlab/builtins/help/entries.ts';
import { tokenize } from './tokens.ts';

export interface OpenCall {
  readonly name: string;
  readonly from: number;
}

/** The calls that are still open at the end of this code, the innermost first. */
export function openCalls(code: string): OpenCall[] {
  const open: (OpenCall | undefined)[] = [];
  let last: OpenCall | undefined;
  let from = 0;
  for (const { kind, text } of tokenize(code, 'matlab')) {
    if (kind === 'plain' && text === '(') open.push(last);
    if (kind === 'plain' && text === ')') open.pop();
    last = kind === 'call' ? { name: text, from } : undefined;
    from += text.length;
  }
  return open.filter((call) => call !== undefined).reverse();
}

/** The lines of a help entry's opening listing that call this function. */
export function callingForms(name: string, entries: readonly HelpEntry[]): string[] {
  const text = entries.find(({ names }) => names.includes(name))?.text ?? '';
  const listing = /(^ {4}.*\n?)+/m.exec(text)?.[0] ?? '';
  return listing
    .split('\n')
    .filter((line) => openCalls(line.replaceAll(')', '')).some((call) => call.name === name))
    .map((line) => line.trim());
}
