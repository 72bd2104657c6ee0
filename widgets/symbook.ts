/** The one script that a page needs. It loads an element's code when its tag first appears, now or later. */
import { WIDGETS } from './registry.ts';

const loaders = new Map(WIDGETS);

function loadTagsInUse(): void {
  for (const [tag, load] of loaders) {
    if (!document.querySelector(tag)) continue;
    loaders.delete(tag);
    load();
  }
  if (loaders.size === 0) observer.disconnect();
}

const observer = new MutationObserver(loadTagsInUse);
observer.observe(document, { childList: true, subtree: true });
loadTagsInUse();
