import { type CollectionEntry, getCollection } from 'astro:content';
import { withBase } from './outline.ts';

export type Page = CollectionEntry<'docs'>;

export interface ReferenceEntry {
  readonly name: string;
  readonly page: Page;
}

const order = (page: Page) => page.data.sidebar.order ?? Number.MAX_SAFE_INTEGER;

const PAGES = (await getCollection('docs')).sort(
  (a, b) => order(a) - order(b) || a.id.localeCompare(b.id, 'en'),
);

/** Every documented function from A to Z, those that share a page included. */
export const REFERENCE: readonly ReferenceEntry[] = PAGES.filter((page) => page.data.category)
  .flatMap((page) => namesOn(page).map((name) => ({ name, page })))
  .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

export function namesOn(page: Page): string[] {
  return [page.id.replace('reference/', ''), ...page.data.also];
}

/** The pages of a folder under content/, in reading order. */
export function pagesIn(folder: string): Page[] {
  return PAGES.filter(({ id }) => `${id}/`.startsWith(`${folder}/`));
}

export function href(id: string): string {
  return withBase(import.meta.env.BASE_URL, `/${id}/`);
}
