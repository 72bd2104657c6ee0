/** Removes the blank lines around code, and the indentation that it has from the page's HTML. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** A cell's code: its plain-text script if it has one, or else its text outside any slot. */
export function sourceOf(cell: Element): string {
  const script = cell.querySelector(':scope > script[type="text/plain"]');
  const nodes = script ? [script] : [...cell.childNodes].filter(holdsCode);
  return dedent(nodes.map((node) => node.textContent).join(''));
}

function holdsCode(node: Node): boolean {
  return node instanceof Element ? !node.slot : node instanceof Text;
}
