/**
 * The one script that a page needs. It loads an element's code when its tag first appears, now or later.
 * A widget is found by its file's name: `FOLDER/sym-NAME.ts` defines `<sym-NAME>`.
 */
const loaders = new Map(
  Object.entries(import.meta.glob('./*/sym-*.ts')).map(([path, load]) => [
    path.replace(/.*\/|\.ts$/g, ''),
    load,
  ]),
);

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
