/**
 * Stands in for Pagefind's search box, which Starlight loads with every page although it is over half of a
 * page's budget for scripts. This loads it when the reader first opens the search, or points at its button.
 */
export class PagefindUI {
  constructor(options) {
    const search = document.querySelector('site-search');
    const dialog = search.querySelector('dialog');
    let loading;
    async function load() {
      loading ??= createBox(options);
      await loading;
      if (dialog.open) dialog.querySelector('input')?.focus();
    }
    search.querySelector('button').addEventListener('pointerenter', load);
    new MutationObserver(load).observe(dialog, { attributeFilter: ['open'] });
    if (dialog.open) load();
  }
}

async function createBox(options) {
  const [ui, { addFunctionResults }] = await Promise.all([
    import('@pagefind/default-ui/npm_dist/mjs/ui-core.mjs'),
    import('./function-results.ts'),
  ]);
  const box = document.querySelector(options.element);
  new ui.PagefindUI(options);
  box.querySelector('input').ariaLabel = 'Search';
  // Full-text search still works if the list of functions cannot be fetched.
  addFunctionResults(box).catch(() => {});
}
