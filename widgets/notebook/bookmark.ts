/** Which notebook a tab has open, so that a reload finds it again. */
import { isReadable, type Keeper, type Label, type Stored } from './keeper.ts';

export interface Bookmark {
  readonly label: Label;
  /** Changes that had not reached storage when the page closed, and the label that the page had started from. */
  readonly rescued?: { readonly notebook: Stored['notebook']; readonly opened: Label };
}

/** A page may hold several notebooks, and a site several pages. */
export function bookmarkKey(element: Element): string {
  const place = [...(element.getRootNode() as ParentNode).querySelectorAll(element.localName)].indexOf(
    element,
  );
  return `symbook-notebook ${location.pathname} ${place} ${digestOf(element.getAttribute('src') ?? '')}`;
}

/** An address may hold a whole notebook. */
function digestOf(text: string): number {
  let digest = 0;
  for (let at = 0; at < text.length; at++) digest = (Math.imul(digest, 31) + text.charCodeAt(at)) | 0;
  return digest;
}

export function readBookmark(key: string): Bookmark | undefined {
  try {
    const bookmark = JSON.parse(sessionStorage.getItem(key) ?? '{}');
    return isReadable(bookmark.label) ? bookmark : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike IndexedDB this writes at once, which is all that a closing page has time for. */
export function writeBookmark(key: string, keeper: Keeper | undefined, isClosing = false): void {
  try {
    if (!keeper?.isStored) {
      sessionStorage.removeItem(key);
      return;
    }
    const { label, unsaved: notebook, opened } = keeper;
    const bookmark: Bookmark = { label, rescued: isClosing && notebook ? { notebook, opened } : undefined };
    sessionStorage.setItem(key, JSON.stringify(bookmark));
  } catch {
    // The notebook is still among the recent ones.
  }
}
