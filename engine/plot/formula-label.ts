import { type Label, plainLabel } from './figure.ts';
import { GREEK } from './tex-symbols.ts';

/** A formula as it would be typed, as a label: raised powers, Greek letters, and spaces for products. */
export function formulaLabel(formula: string): Label {
  const text = plainLabel(formula.replace(/\.([*/^])/g, '$1').replace(/==/g, '='));
  return raisedPowers(text)
    .replace(/(?<![A-Za-z])[A-Za-z]+/g, (name) => (Object.hasOwn(GREEK, name) ? GREEK[name] : name))
    .replace(/\*(?=\d)/g, '·')
    .replace(/\*/g, '\u2009')
    .replace(/(?<=^|[({]|= )- /g, '-')
    .replace(/-/g, '−');
}

function raisedPowers(text: string): string {
  const start = text.indexOf('\\^');
  if (start < 0) return text;
  const rest = text.slice(start + 2);
  const name = /^-?[A-Za-z\d.]*/.exec(rest)?.[0] ?? '';
  const end = rest[name.length] === '(' ? afterBrackets(rest, name.length) : name.length;
  const exponent = name ? rest.slice(0, end) : rest.slice(1, Math.max(1, end - 1));
  return `${text.slice(0, start)}^{${raisedPowers(exponent)}}${raisedPowers(rest.slice(end))}`;
}

function afterBrackets(text: string, opening: number): number {
  let depth = 0;
  for (let k = opening; k < text.length; k++) {
    depth += Number(text[k] === '(') - Number(text[k] === ')');
    if (depth === 0) return k + 1;
  }
  return text.length;
}
