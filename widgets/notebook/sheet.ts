/** The scrolling list of a workbook's regions. */
import type { Region } from '../../engine/formats/notebook/model.ts';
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
  /** The regions that have not been typeset yet. */
  readonly #unseen = new Map<Element, RegionView>();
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
      this.#forget(element);
      element.remove();
      this.#views.delete(id);
    }
    let next = this.element.firstElementChild;
    for (const region of editing.regions) {
      const view = this.#views.get(region.id) ?? this.#add(region);
      if (view.element === next) next = next.nextElementSibling;
      else this.element.insertBefore(view.element, next);
      view.show({ region, isActive: region === active, state: states.get(region.id) });
      if (region === active) this.#see([view.element]);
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

  #add(region: Region): RegionView {
    const view = new RegionView(region, this.book, () => this.focusActive());
    this.#views.set(region.id, view);
    this.#unseen.set(view.element, view);
    this.#sightings.observe(view.element);
    return view;
  }

  #see(elements: readonly Element[]): void {
    for (const element of elements) {
      this.#unseen.get(element)?.typesetWith(this.#typeset);
      this.#forget(element);
    }
  }

  #forget(element: Element): void {
    if (this.#unseen.delete(element)) this.#sightings.unobserve(element);
  }
}
