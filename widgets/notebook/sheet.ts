/** The scrolling list of a workbook's regions. */
import type { Typesetter } from '../output/render.ts';
import { RegionView } from './region.ts';
import type { Workbook } from './workbook.ts';

/** Regions within this distance of the visible part are typeset. */
const LOOK_AHEAD = '150% 0px';

export class Sheet {
  readonly element = Object.assign(document.createElement('div'), { className: 'sheet' });
  readonly book: Workbook;
  readonly #typeset: Typesetter;
  readonly #views = new Map<string, RegionView>();
  readonly #seen = new WeakSet<Element>();
  readonly #sightings = new IntersectionObserver(
    (entries) =>
      this.#see(entries.filter(({ isIntersecting }) => isIntersecting).map(({ target }) => target)),
    {
      root: this.element,
      rootMargin: LOOK_AHEAD,
    },
  );

  constructor(book: Workbook, typeset: Typesetter) {
    [this.book, this.#typeset] = [book, typeset];
  }

  /** Brings the page up to date with the workbook. */
  update(): void {
    const { editing, evaluation, active } = this.book;
    const states = evaluation.states();
    const ids = new Set(editing.regions.map(({ id }) => id));
    for (const [id, { element }] of this.#views) {
      if (ids.has(id)) continue;
      this.#sightings.unobserve(element);
      element.remove();
      this.#views.delete(id);
    }
    let next = this.element.firstElementChild;
    for (const region of editing.regions) {
      const view = this.#views.get(region.id) ?? new RegionView(region, this.book, () => this.focusActive());
      if (!this.#views.has(region.id)) this.#sightings.observe(view.element);
      this.#views.set(region.id, view);
      if (view.element === next) next = next.nextElementSibling;
      else this.element.insertBefore(view.element, next);
      const isActive = region === active;
      if (isActive) this.#seen.add(view.element);
      view.show({
        region,
        isActive,
        state: states.get(region.id),
        typeset: this.#seen.has(view.element) ? this.#typeset : undefined,
      });
    }
  }

  focusActive(): void {
    this.#activeView()?.focus();
  }

  revealActive(): void {
    this.#activeView()?.element.scrollIntoView({ block: 'nearest' });
  }

  /** Into the active input, or into a new one. */
  insertTemplate(code: string): void {
    if (this.book.active?.kind !== 'input') this.book.insert('input');
    this.focusActive();
    this.#activeView()?.insertTemplate(code);
  }

  /** For printing. */
  typesetAll(): void {
    this.#see([...this.element.children]);
  }

  #activeView(): RegionView | undefined {
    this.update();
    return this.#views.get((this.book.active ?? this.book.editing.regions[0])?.id);
  }

  #see(elements: readonly Element[]): void {
    for (const element of elements) {
      this.#seen.add(element);
      this.#sightings.unobserve(element);
    }
    if (elements.length > 0) this.update();
  }
}
