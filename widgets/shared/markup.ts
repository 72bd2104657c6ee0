/**
 * HTML as text, for what both the site's build and a live widget render.
 * Every interpolated string is escaped, so a reader's text cannot become markup.
 */
export class Markup {
  readonly html: string;

  /** Takes HTML on trust: only for the output of a library that does its own escaping. */
  constructor(html: string) {
    this.html = html;
  }
}

type Part = Markup | string | number | undefined | readonly Part[];

export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((literal, index) => literal + toHtml(parts[index])).join(''));
}

function toHtml(part: Part): string {
  if (part === undefined) return '';
  if (part instanceof Markup) return part.html;
  if (typeof part === 'object') return part.map(toHtml).join('');
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
