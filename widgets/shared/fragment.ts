/** State in a link, as `#v=1&name=value&...`. A fragment never reaches a server. */

const VERSION = '1';

export type Fields = Readonly<Record<string, string>>;

/** The fragment, with its `#`. Brackets are escaped too, since mail and Markdown end a link at one. */
export function toFragment(fields: Fields): string {
  return `#${new URLSearchParams({ v: VERSION, ...fields })}`.replaceAll('*', '%2A');
}

/** The fields of a fragment. Undefined if it is damaged, is of another version, or names any other field. */
export function fromFragment(fragment: string, names: readonly string[]): Fields | undefined {
  const text = fragment.replace(/^#/, '');
  const { v, ...fields } = Object.fromEntries(new URLSearchParams(text));
  const isKnown = v === VERSION && Object.keys(fields).every((name) => names.includes(name));
  return isKnown && isWellEscaped(text) ? fields : undefined;
}

function isWellEscaped(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
