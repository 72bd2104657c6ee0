/** Ties a calculator to the page that it fills: its state is the fragment of the address, and can be copied. */
import { html, type LitElement, nothing } from 'lit';
import { copyFrom } from '../output/copy.ts';
import { type Fields, fromFragment, toFragment } from '../shared/fragment.ts';
import { markup } from '../shared/markup.ts';

interface Shared {
  readonly title: string;
  readonly defaults: Fields;
  readonly fields: () => Fields;
}

/** Browsers refuse to rewrite the address as often as a slider moves. */
const REWRITE_DELAY_MS = 250;
/** The entry script, which the build puts beside this one. */
const SCRIPT = 'symbook.js';

export class PageLink {
  readonly #host: LitElement;
  readonly #shared: Shared;
  readonly #listening = new AbortController();
  #link: 'unchecked' | 'damaged' | 'sound' = 'sound';
  #rewrite?: ReturnType<typeof setTimeout>;
  /** The state that the address stands for. */
  #addressed = '';

  constructor(host: LitElement, shared: Shared) {
    this.#host = host;
    this.#shared = shared;
    addEventListener('hashchange', () => this.#open(), this.#listening);
    this.#open();
  }

  release(): void {
    this.#listening.abort();
    clearTimeout(this.#rewrite);
  }

  /** The calculator has studied its present fields, or found a fault in them. */
  settle(isGood: boolean): void {
    const fragment = toFragment(this.#shared.fields());
    if (this.#link === 'unchecked' && !isGood) this.#start(undefined);
    else if (this.#link === 'unchecked') this.#link = 'sound';
    else if (isGood && fragment !== this.#addressed) {
      [this.#link, this.#addressed] = ['sound', fragment];
      clearTimeout(this.#rewrite);
      this.#rewrite = setTimeout(() => history.replaceState(history.state, '', fragment), REWRITE_DELAY_MS);
    }
  }

  notice(): unknown {
    if (this.#link !== 'damaged') return nothing;
    return html`<p class="notice" role="alert">This link is damaged, so the calculator has opened with its defaults.</p>`;
  }

  buttons(): unknown {
    if (this.#host.dataset.page === 'frame') return nothing;
    const button = (label: string, hint: string, text: () => string) =>
      html`<button type="button" class="button" title=${hint} .textContent=${label}
        @click=${(event: Event) => copyFrom(event.target as HTMLElement, text())}></button>`;
    return html`<div class="actions" aria-live="polite">
      ${button('Copy link', 'A link to the calculator as it is now', () => this.#address(''))}
      ${button('Copy embed code', 'A script tag and an element, for your own page', () => this.#scriptCode())}
      ${button('Copy iframe', 'For a course platform that strips scripts', () => this.#frameCode())}
    </div>`;
  }

  #open(): void {
    const { hash } = location;
    if (document.getElementById(hash.slice(1))) return;
    clearTimeout(this.#rewrite);
    this.#start(hash ? fromFragment(hash, Object.keys(this.#shared.defaults)) : {});
  }

  #start(fields: Fields | undefined): void {
    const state = { ...this.#shared.defaults, ...fields };
    const isNew = toFragment(state) !== toFragment(this.#shared.fields());
    this.#link = !fields ? 'damaged' : isNew ? 'unchecked' : 'sound';
    this.#addressed = toFragment(state);
    Object.assign(this.#host, state).requestUpdate();
  }

  #address(folder: string): string {
    const page = `${location.origin}${location.pathname.replace(/\/?(index\.html)?$/, '/')}`;
    return `${page}${folder}${toFragment(this.#shared.fields())}`;
  }

  #scriptCode(): string {
    const tag = this.#host.localName;
    const { observedAttributes } = this.#host.constructor as typeof LitElement;
    const attributes = Object.entries(this.#shared.fields())
      .filter(([name, value]) => value && observedAttributes.includes(name))
      .map(([name, value]) => markup` ${name}="${value}"`);
    const script = new URL(SCRIPT, import.meta.url).href;
    return markup`<script type="module" src="${script}"></script>\n<${tag}${attributes}></${tag}>`.html;
  }

  #frameCode(): string {
    const size = markup`width="100%" height="${Math.ceil(this.#host.offsetHeight / 50) * 50 + 100}"`;
    return markup`<iframe src="${this.#address('frame/')}" title="${this.#shared.title}" ${size} style="border: 0"></iframe>`
      .html;
  }
}
