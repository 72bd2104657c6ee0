/** Text as Markdown that shows exactly that text, in the middle of a line. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*$~|[]|<(?=\S)|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&');
}

/** Keeps a line from being taken for a heading, a quotation, a list or a rule. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^(?:[#>]|[-+](?=\s|$)|[-=](?=[-=\s]*$))/, '\\$&')
    .replace(/^(\d+)([.)](?:\s|$))/, '$1\\$2');
}

export function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, ticks) => Math.max(most, ticks.length), 0);
  const [fence, pad] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + pad + text + pad + fence;
}
