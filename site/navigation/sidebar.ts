/**
 * Builds each page's sidebar and its previous and next links from the pages that exist.
 * Only a reference page lists functions, and only those of its category: all of them would outweigh the page.
 */
import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { CATEGORIES, CHAPTERS } from './outline.ts';
import { href, type Page, pagesIn, REFERENCE } from './pages.ts';

type Entry = StarlightRouteData['sidebar'][number];
type Link = Extract<Entry, { type: 'link' }>;

function link(label: string, address: string): Link {
  return { type: 'link', label, href: address, isCurrent: false, badge: undefined, attrs: {} };
}

function group(label: string, entries: Entry[], collapsed = false): Entry[] {
  return entries.length > 0 ? [{ type: 'group', label, entries, collapsed, badge: undefined }] : [];
}

function pageLinks(pages: Page[]): Link[] {
  return pages
    .filter(({ data }) => !data.sidebar.hidden)
    .map(({ id, data }) => link(data.sidebar.label ?? data.title, href(id)));
}

function chapters(): Entry[] {
  const folders = pagesIn('guide').map(({ id }) => id.split('/')[1]);
  return [...new Set([...Object.keys(CHAPTERS), ...folders])].flatMap((folder) =>
    group(CHAPTERS[folder] ?? folder, pageLinks(pagesIn(`guide/${folder}`)), true),
  );
}

function reference(id: string): Entry[] {
  const indexes = pageLinks(pagesIn('reference').filter(({ data }) => !data.category));
  const category = REFERENCE.find(({ name }) => id === `reference/${name}`)?.page.data.category;
  if (!category) return indexes;
  const neighbours = REFERENCE.filter(({ page }) => page.data.category === category);
  const links = neighbours.map(({ name }) => link(name, href(`reference/${name}`)));
  return [...indexes, ...group(CATEGORIES[category], links)];
}

function flatten(entries: Entry[]): Link[] {
  return entries.flatMap((entry) => (entry.type === 'link' ? entry : flatten(entry.entries)));
}

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route } }) => {
  route.sidebar = [
    ...group('Guide', chapters()),
    ...group('Tools', pageLinks(pagesIn('tools'))),
    ...group('Reference', reference(route.id)),
    ...group('Embed', pageLinks(pagesIn('embed'))),
    ...group('Project', pageLinks(pagesIn('project')), true),
  ];
  const links = flatten(route.sidebar);
  const position = links.findIndex((candidate) => candidate.href === href(route.id));
  if (position < 0) return;
  links[position].isCurrent = true;
  if (route.id.startsWith('guide/'))
    route.pagination = { prev: links[position - 1], next: links[position + 1] };
});
