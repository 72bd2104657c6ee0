import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from 'lit';
import fieldCss from '../code/field.css?inline';
import { CodeField } from '../code/field.ts';
import { copyResult } from '../output/copy.ts';
import { toggleSteps } from '../output/offer-steps.ts';
import { announceResult, loadTypesetter, plainText, progressView, resultView } from '../output/view.ts';
import { define } from '../shared/define.ts';
import { runButton } from '../shared/run-button.ts';
import { baseStyles } from '../shared/styles.ts';
import { cellClient } from '../worker/cell-client.ts';
import type { Run } from '../worker/cell-protocol.ts';
import { Workspace } from '../worker/workspace.ts';
import cellCss from './cell.css?inline';
import { type CellPlace, loadEdit, saveEdit } from './edits.ts';
import { CellModel } from './model.ts';
import { sharingView } from './sharing.ts';
import { sourceOf } from './source.ts';

const OUT_OF_DATE = 'Out of date: a cell above has changed. Run this one again.';
const RESTORED = 'Your edit was kept. Run it, or press Reset for the original.';

const sharedWorkspaces = new Map<string, Workspace>();

/**
 * Code that the reader can edit and run, with its result typeset below it.
 * The code is the element's text, or that of a `<script type="text/plain">` child. Edits are kept in the browser until Reset.
 *
 * @element sym-cell
 * @attr {string} session - Cells with the same name share variables. Running one first runs those above it that have not run yet. Without it a cell is alone.
 * @attr {'matlab' | 'mupad'} language - The language of the code; `matlab` by default.
 * @attr {'classic' | 'current'} dialect - Which reading wins where the two conflict; `classic` by default.
 * @attr {boolean} autorun - Runs the code as soon as the page loads.
 * @fires sym-result - A run has ended. `detail` holds `code`, `text`, `outputs` and `error`.
 */
class SymCell extends LitElement {
  static override styles = [baseStyles, unsafeCSS(fieldCss), unsafeCSS(cellCss)];
  static override properties = {
    session: { reflect: true },
    language: { reflect: true },
    dialect: { reflect: true },
    autorun: { type: Boolean, reflect: true },
  };

  declare session?: string;
  declare language?: string;
  declare dialect?: string;
  declare autorun?: boolean;

  #source = '';
  /** The code is an edit from an earlier visit, so the built result is not its own. */
  #isRestored = false;
  #typeset = plainText;
  readonly #ownWorkspace = new Workspace(cellClient);
  readonly #sourceWatcher = new MutationObserver(() => this.#readSource());
  readonly #model = new CellModel({
    currentRun: () => this.#currentRun(),
    isExample: () => this.querySelector(':scope > [slot="built"]') !== null,
    changed: () => this.requestUpdate(),
  });
  readonly #field = new CodeField({
    label: 'Code',
    placeholder: '',
    language: () => this.#currentRun().language,
    complete: (prefix) => this.#workspace().complete(prefix, this.#currentRun().language),
    onRun: () => this.#run(),
    onEdit: () => {
      saveEdit(this.#place(), this.#field.value);
      this.#outdateCellsBelow();
      this.requestUpdate();
    },
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readSource();
    this.#sourceWatcher.observe(this, { childList: true, characterData: true, subtree: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sourceWatcher.disconnect();
    // A cell that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#model.attempt?.stop();
      this.#ownWorkspace.release();
    });
  }

  protected override firstUpdated(): void {
    const edit = loadEdit(this.#place());
    if (edit === undefined) return;
    this.#field.value = edit;
    this.#isRestored = true;
    this.#outdateCellsBelow();
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('autorun') && this.autorun) this.#run();
  }

  protected override render() {
    const { attempt, isOutOfDate } = this.#model;
    const result = attempt?.question ? undefined : this.#model.result;
    const isRunning = attempt?.isRunning ?? false;
    const showsBuilt = !result && !this.#isRestored && !attempt?.notice && !attempt?.question;
    const canRun = !this.dataset.file;
    const stop = () => attempt?.stop();
    const runsAbove = () => this.#neighbours().above.map((cell) => cell.#currentRun());
    const note = this.#isRestored && !attempt ? RESTORED : isOutOfDate && OUT_OF_DATE;
    return html`<div class="sym-frame" @click=${copyResult}>
      <div class="input ${isRunning ? 'running' : ''}">
        <slot name="title"></slot>
        ${this.#field.element}
        <div class="buttons">
          ${canRun ? runButton(isRunning, 'Shift+Enter', () => this.#run(), stop) : nothing}
          ${attempt || this.#isEdited() ? this.#resetButton() : nothing}
        </div>
      </div>
      ${note && canRun ? html`<p class="note">${note}</p>` : nothing}
      <div @click=${this.#toggleSteps} class="result ${isOutOfDate ? 'out-of-date' : ''}" aria-live="polite" aria-busy=${isRunning && !attempt?.question}>
        ${progressView(attempt, this.#typeset)} ${resultView(result, this.#typeset, this.#model.outcome?.withSteps)}
        ${result?.outputs.length === 0 && !result.error ? html`<p class="note">Done. There is nothing to show.</p>` : nothing}
        ${showsBuilt ? html`<slot name="built"></slot>` : nothing}
      </div>
      ${sharingView(() => this.#currentRun(), runsAbove)}
    </div>`;
  }

  #resetButton() {
    return html`<button type="button" class="button" title="Bring back the original code" @click=${this.#reset}>
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M0 .5v4h4L2.6 3.1A3.2 3.2 0 1 1 2.2 6.7l-1.3.8A4.7 4.7 0 1 0 1.5 2z" />
      </svg>
      <span>Reset</span>
    </button>`;
  }

  /** The page may fill in or change the code at any time, but never over the reader's edits. */
  #readSource(): void {
    const source = sourceOf(this);
    if (source !== this.#source && !this.#isEdited()) this.#field.value = source;
    this.#source = source;
  }

  #isEdited(): boolean {
    return this.#field.value !== this.#source;
  }

  #place(): CellPlace {
    const twins = [...(this.getRootNode() as ParentNode).querySelectorAll('sym-cell')].filter(
      (cell) => sourceOf(cell) === this.#source,
    );
    return { page: location.pathname + location.search, source: this.#source, repeat: twins.indexOf(this) };
  }

  #currentRun(): Run {
    return {
      code: this.#field.value,
      language: this.language === 'mupad' ? 'mupad' : 'matlab',
      dialect: this.dialect === 'current' ? 'current' : 'classic',
      file: this.dataset.file,
    };
  }

  /** A built result came from the page's own code, whatever the reader has edited since. */
  #toggleSteps(event: Event): void {
    const original = (cell: SymCell): Run => ({ ...cell.#currentRun(), code: cell.#source });
    toggleSteps(event, (place) => {
      const built = { run: original(this), history: this.#neighbours().above.map(original) };
      return this.#workspace().steps(this.#model.outcome ?? built, place);
    });
  }

  #workspace(): Workspace {
    if (!this.session) return this.#ownWorkspace;
    const workspace = sharedWorkspaces.get(this.session) ?? new Workspace(cellClient);
    sharedWorkspaces.set(this.session, workspace);
    return workspace;
  }

  /** The other cells of this session, in the page's order. */
  #neighbours(): { above: SymCell[]; below: SymCell[] } {
    const cells = [...(this.getRootNode() as ParentNode).querySelectorAll('sym-cell')].filter(
      (cell) => cell === this || (cell instanceof SymCell && this.session && cell.session === this.session),
    );
    const position = cells.indexOf(this);
    return { above: cells.slice(0, position), below: cells.slice(position + 1) };
  }

  #outdateCellsBelow(): void {
    for (const cell of this.#neighbours().below) cell.#model.setOutOfDate(true);
  }

  async #run(): Promise<void> {
    if (this.#model.attempt?.isRunning || this.dataset.file) return;
    const code = this.#field.value;
    const typesetterLoaded = loadTypesetter(this.renderRoot as ShadowRoot).then((typeset) => {
      this.#typeset = typeset;
    });
    this.#outdateCellsBelow();
    const above = this.#neighbours().above.map((cell) => cell.#model);
    const result = await this.#model.run(this.#workspace(), above, typesetterLoaded);
    this.#field.markError(code === this.#field.value ? result?.error : undefined);
    await this.updateComplete;
    if (result) announceResult(this, code, result);
  }

  #reset(): void {
    this.#field.value = this.#source;
    this.#isRestored = false;
    saveEdit(this.#place(), this.#source);
    this.#model.reset(this.#workspace());
    // A built result is right again as soon as no cell above it is edited.
    const { above, below } = this.#neighbours();
    let isBelowAnEdit = above.some((cell) => cell.#isEdited());
    for (const cell of [this, ...below]) {
      cell.#model.setOutOfDate(isBelowAnEdit || cell.#model.result !== undefined);
      isBelowAnEdit ||= cell.#isEdited();
    }
    this.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
  }
}

define('sym-cell', SymCell);

declare global {
  interface HTMLElementTagNameMap {
    'sym-cell': SymCell;
  }
}
