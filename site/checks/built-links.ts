/** Follows every internal link of the built site, those made by components and those to headings too. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'http://site.invalid';

function attributeValues(html: string, pattern: RegExp): Set<string> {
  return new Set(Array.from(html.matchAll(pattern), (match) => match[1]));
}

export function findDeadLinks(folder: string, base: string): string[] {
  const root = base.replace(/\/?$/, '/');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
    const html = name.endsWith('.html') ? readFileSync(join(folder, name), 'utf8') : '';
    return {
      address: root + name.replaceAll(sep, '/').replace(/index\.html$/, ''),
      links: attributeValues(html, /<a\s[^>]*?href="([^"]*)"/g),
      ids: attributeValues(html, /\sid="([^"]*)"/g),
    };
  });
  const idsAt = new Map(files.map(({ address, ids }) => [address, ids]));

  function isAlive({ origin, pathname, hash }: URL): boolean {
    if (origin !== ORIGIN) return true;
    const ids = idsAt.get(decodeURIComponent(pathname));
    // A fragment with an equals sign holds a tool's state, not the name of a heading.
    return ids !== undefined && (!hash || hash.includes('=') || ids.has(decodeURIComponent(hash.slice(1))));
  }

  return files.flatMap(({ address, links }) =>
    [...links]
      .filter((link) => !isAlive(new URL(link, ORIGIN + address)))
      .map((link) => `${address}: dead link "${link}"`),
  );
}
