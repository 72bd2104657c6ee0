import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from 'lit';
import type { Notebook } from '../../engine/formats/notebook/model.ts';
import fieldCss from '../code/field.css?inline';
import { copyResult } from '../output/copy.ts';
import { loadTypesetter, plainText } from '../output/view.ts';
import { define } from '../shared/define.ts';
import { baseStyles } from '../shared/styles.ts';
import { cellClient } from '../worker/cell-client.ts';
import { Workspace } from '../worker/workspace.ts';
import { commandBar, fileBar, regionBar } from './bars.ts';
import { bookmarkKey, readBookmark, writeBookmark } from './bookmark.ts';
import type { NamedBlob } from './file-protocol.ts';
import { download, type ExportForm, fetchFile, openFiles, record } from './files.ts';
import { Keeper, type Label } from './keeper.ts';
import notebookCss from './notebook.css?inline';
import { type Notice, noticeView, troubleView } from './notices.ts';
import proseCss from './prose.css?inline';
import regionCss from './region.css?inline';
import { Sheet } from './sheet.ts';
import { readStored, removeStored, storedLabels, writeStored } from './shelf.ts';
import welcomeCss from './welcome.css?inline';
import { welcomeView } from './welcome.ts';
import { Workbook } from './workbook.ts';

/**
 * A notebook of text and of inputs in MuPAD or MATLAB. It opens `.ipynb`, `.mn`, `.mu` and `.m` files, keeps the
 * reader's work in the browser, and saves `.ipynb`.
 *
 * @element sym-notebook
 * @attr {string} src - The address of a file to open. Opening runs nothing. Without it, the welcome view shows.
 * @fires sym-change - A notebook was opened or changed. `detail` holds its `name`, and its `regions`: each `kind` and `source`.
 * @cssprop --sym-notebook-height - The height of an open notebook; most of the window by default.
 */
class SymNotebook extends LitElement {
  static override styles = [
    baseStyles,
    ...[fieldCss, notebookCss, regionCss, proseCss, welcomeCss].map(unsafeCSS),
  ];
  static override properties = { src: { reflect: true } };

  declare src?: string;

  #sheet?: Sheet;
  /** Undefined until it is known whether there is a notebook to open. */
  #recent?: readonly Label[];
  #notice?: Notice;
  #typeset = plainText;
  #bookmarkKey = '';
  #listening?: AbortController;
  readonly #redraw = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('pagehide', () => writeBookmark(this.#bookmarkKey, this.#sheet?.book.keeper, true), {
      signal,
    });
    addEventListener('beforeunload', (event) => this.#isAtRisk() && event.preventDefault(), { signal });
    addEventListener('beforeprint', () => this.#sheet?.typesetAll(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    // A notebook that is only being moved is back before this runs.
    queueMicrotask(() => this.isConnected || this.#sheet?.book.close());
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('src') || !this.#bookmarkKey) this.#attempt(() => this.#begin());
    this.#sheet?.update();
    if (this.#sheet) writeBookmark(this.#bookmarkKey, this.#sheet.book.keeper);
  }

  protected override render() {
    const sheet = this.#sheet;
    const chooseFile = () => this.renderRoot.querySelector<HTMLInputElement>('input[type=file]')?.click();
    const save = (form: ExportForm) => this.#download(form);
    const notices = html`<div role="alert">
      ${troubleView(sheet?.book.keeper, () => save('ipynb'), this.#redraw)} ${noticeView(this.#notice, () => this.#tell())}
    </div>`;
    return html`<div class="sym-frame ${sheet ? 'open' : ''}" @click=${copyResult} @keydown=${this.#press}
      @dragover=${this.#hover} @dragleave=${this.#hover} @drop=${{ handleEvent: (event: DragEvent) => this.#drop(event), capture: true }}>
      <input type="file" hidden multiple @change=${this.#choose} />
      ${sheet ? [fileBar(sheet.book, { close: () => this.#attempt(() => this.#close()), chooseFile, download: save }), regionBar(sheet)] : nothing}
      ${notices}
      ${sheet ? html`<div class="desk">${commandBar(sheet, this.#typeset)}${sheet.element}</div>` : this.#welcome(chooseFile)}
    </div>`;
  }

  #welcome(chooseFile: () => void) {
    if (!this.#recent) return html`<p class="waiting">Opening…</p>`;
    const enter = (open: () => Promise<unknown>) =>
      this.#attempt(() => open().then(() => this.#sheet?.focusActive()));
    return welcomeView(this.#recent, {
      chooseFile,
      start: (name, notebook) => enter(() => this.#show(notebook, this.#keeperFor(name))),
      reopen: (label) =>
        enter(
          async () =>
            (await this.#reopen(label)) ||
            this.#close({ text: `${label.name} is no longer in this browser.` }),
        ),
      remove: (label) => this.#attempt(() => this.#remove(label)),
    });
  }

  /** After a reload, the reader's own work comes before `src`. */
  async #begin(): Promise<void> {
    this.#bookmarkKey = bookmarkKey(this);
    const { label, rescued } = readBookmark(this.#bookmarkKey) ?? {};
    if (label && rescued) {
      const { notebook, opened } = rescued;
      await this.#show(notebook, Keeper.resume({ label, notebook }, opened, writeStored, this.#redraw));
    } else if (!(label && (await this.#reopen(label)))) {
      const { src } = this;
      const file = src ? await fetchFile(src) : undefined;
      if (file && src === this.src) await this.#open([file]);
    }
  }

  /** Whatever fails is told to the reader, and leaves the open notebook as it was. */
  async #attempt(action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#notice = { text: (error as Error).message, isError: true };
    }
    if (!this.#sheet) this.#recent = await storedLabels();
    this.requestUpdate();
  }

  #tell(notice?: Notice): void {
    this.#notice = notice;
    this.requestUpdate();
  }

  #keeperFor(origin: Label | string): Keeper {
    return new Keeper(origin, writeStored, this.#redraw);
  }

  #isAtRisk(): boolean {
    const { trouble, unsaved } = this.#sheet?.book.keeper ?? {};
    return unsaved !== undefined && (trouble === 'full' || trouble === 'blocked');
  }

  async #mayLeave(): Promise<boolean> {
    await this.#sheet?.book.keeper.settled();
    return (
      !this.#isAtRisk() ||
      confirm('The browser could not keep this notebook. Close it, and lose what you have not downloaded?')
    );
  }

  async #show(notebook: Notebook, keeper: Keeper): Promise<boolean> {
    this.#typeset = await loadTypesetter(this.renderRoot as ShadowRoot);
    if (!(await this.#mayLeave())) return false;
    this.#sheet?.book.close();
    const surroundings = {
      workspace: new Workspace(cellClient),
      record,
      redraw: this.#redraw,
      announce: () => this.#announce(),
    };
    this.#sheet = new Sheet(new Workbook(notebook, keeper, surroundings), this.#typeset);
    this.#tell();
    await this.updateComplete;
    if (this.matches(':hover, :focus-within')) this.scrollIntoView({ block: 'nearest' });
    this.#announce();
    return true;
  }

  async #reopen({ id }: Label): Promise<boolean> {
    const stored = await readStored(id);
    return stored !== undefined && this.#show(stored.notebook, this.#keeperFor(stored.label));
  }

  async #open(files: readonly NamedBlob[], isChosen = false): Promise<void> {
    // KaTeX loads while the file is read.
    loadTypesetter(this.renderRoot as ShadowRoot);
    const { name, notebook, foreign } = await openFiles(files);
    const keeper = this.#keeperFor(name);
    if (!(await this.#show(notebook, keeper))) return;
    if (foreign)
      this.#tell({
        text: `This notebook was written for ${foreign}. Symbook would run its inputs as MATLAB.`,
      });
    if (!isChosen) return;
    keeper.save(notebook);
    this.renderRoot.querySelector<HTMLElement>('.region-bar .primary')?.focus();
  }

  async #close(notice?: Notice): Promise<void> {
    if (!(await this.#mayLeave())) return;
    this.#sheet?.book.close();
    this.#recent = await storedLabels();
    this.#sheet = undefined;
    writeBookmark(this.#bookmarkKey, undefined);
    this.#tell(notice);
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.notice .primary, .welcome button')?.focus();
  }

  async #remove({ id, name }: Label): Promise<void> {
    const stored = await readStored(id);
    await removeStored(id);
    const act = () =>
      this.#attempt(async () => stored && (await writeStored(stored, () => false)) && this.#close());
    await this.#close({ text: `${name} was deleted.`, action: { label: 'Undo', act } });
  }

  #download(form: ExportForm): void {
    const book = this.#sheet?.book;
    if (book) this.#attempt(() => download(book.keeper.label.name, book.editing.notebook, form));
  }

  #take(files: readonly File[]): void {
    if (files.length > 0)
      this.#attempt(() =>
        this.#open(
          files.map((blob) => ({ name: blob.name, blob })),
          true,
        ),
      );
  }

  #choose(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#take([...(input.files ?? [])]);
    input.value = '';
  }

  /** Whether it is files that are dragged, rather than text. */
  #hover(event: DragEvent): boolean {
    const hasFiles = event.dataTransfer?.types.includes('Files') ?? false;
    if (hasFiles) event.preventDefault();
    (event.currentTarget as Element).toggleAttribute('data-dropping', hasFiles && event.type === 'dragover');
    return hasFiles;
  }

  #drop(event: DragEvent): void {
    if (!this.#hover(event)) return;
    event.stopPropagation();
    this.#take([...(event.dataTransfer?.files ?? [])]);
  }

  /** Escape goes from a region to the bars and back, however long the notebook is. */
  #press(event: KeyboardEvent): void {
    const sheet = this.#sheet;
    if (!sheet || event.defaultPrevented) return;
    if (event.key === 'Escape') {
      if (sheet.element.contains(event.target as Node))
        this.renderRoot.querySelector<HTMLElement>('.region-bar button')?.focus();
      else sheet.focusActive();
      event.preventDefault();
    } else if (event.key === 's' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      this.#download('ipynb');
    }
  }

  #announce(): void {
    if (!this.#sheet) return;
    const { keeper, editing } = this.#sheet.book;
    const detail = {
      name: keeper.label.name,
      regions: editing.regions.map(({ kind, source }) => ({ kind, source })),
    };
    this.dispatchEvent(new CustomEvent('sym-change', { bubbles: true, composed: true, detail }));
  }
}

define('sym-notebook', SymNotebook);
