import { html, LitElement, nothing, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { DialectName } from '../../engine/matlab/api/dialect.ts';
import fieldCss from '../code/field.css?inline';
import { CodeField } from '../code/field.ts';
import { copyResult } from '../output/copy.ts';
import { toggleSteps } from '../output/offer-steps.ts';
import { announceResult, loadTypesetter, plainText, progressView, resultView } from '../output/view.ts';
import { define } from '../shared/define.ts';
import { runButton } from '../shared/run-button.ts';
import { baseStyles } from '../shared/styles.ts';
import { Attempt } from '../worker/attempt.ts';
import { cellClient } from '../worker/cell-client.ts';
import type { Run, Variable } from '../worker/cell-protocol.ts';
import { Workspace } from '../worker/workspace.ts';
import { CommandHistory, isWhole } from './commands.ts';
import consoleCss from './console.css?inline';
import { commandFor, ENCODINGS, FileShelf, type OpenedFile } from './files.ts';
import { fromLink } from './link.ts';
import { asDialect, loadMemory, remember } from './memory.ts';
import { damagedLinkView, listingView, waitingView } from './waiting.ts';

interface Line {
  readonly run: Run;
  readonly attempt: Attempt;
}

const MOST_LINES = 300;
const SUGGESTIONS = ['syms x; f = sin(x)^2/x, diff(f)', 'sym(2)^100', 'syms a b; expand((a + b)^5)'];

/**
 * A command window, with history, name completion, a list of variables, and files that a reader opens or drops.
 *
 * @element sym-console
 * @attr {'classic' | 'current'} dialect - Without it, the reader's last choice, and at first `current`.
 * @fires sym-result - A command has ended. `detail` holds `code`, `text`, `outputs` and `error`.
 * @cssprop --sym-console-height - The console's height; `30em` by default.
 */
class SymConsole extends LitElement {
  static override styles = [baseStyles, unsafeCSS(fieldCss), unsafeCSS(consoleCss)];
  static override properties = { dialect: { reflect: true } };

  declare dialect?: string;

  #lines: readonly Line[] = [];
  #variables: readonly Variable[] = [];
  /** What a link brought, besides the command that it put at the prompt. Undefined when the link was damaged. */
  #link?: { readonly runs: readonly Run[] | undefined };
  #typeset = plainText;
  readonly #memory = loadMemory();
  readonly #history = new CommandHistory(this.#memory.commands);
  readonly #workspace = new Workspace(cellClient);
  readonly #shelf = new FileShelf(cellClient, this.#workspace);
  readonly #dropping = { handleEvent: (event: DragEvent) => this.#drop(event), capture: true };
  readonly #field = new CodeField({
    label: 'Command',
    placeholder: 'Type a command',
    language: () => 'matlab',
    complete: (prefix) => this.#workspace.complete(prefix),
    onRun: () => this.#submit(),
    prompt: { isWhole, recall: (direction, shown) => this.#history.recall(direction, shown) },
  });

  override connectedCallback(): void {
    super.connectedCallback();
    // Only the guide's own console takes links: in another page the address belongs to the host.
    if (!this.hasAttribute('data-links')) return;
    addEventListener('hashchange', this.#readLink);
    this.#readLink();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#readLink);
    // A console that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      for (const { attempt } of this.#lines) attempt.stop();
      this.#workspace.release();
    });
  }

  protected override render() {
    const running = this.#lines.find(({ attempt }) => attempt.isRunning)?.attempt;
    const submit = () => this.#submit();
    return html`<div class="sym-frame" @click=${copyResult} @dragover=${this.#dropping} @drop=${this.#dropping}>
      <div class="layout">
        ${this.#toolbar()}
        <div class="transcript" role="log" tabindex="0" aria-label="Commands and results">
          ${this.#lines.length === 0 && !this.#link ? this.#welcome() : nothing}
          ${repeat(
            this.#lines,
            (line) => line,
            (line) => this.#lineView(line),
          )}
          ${this.#linkView()}
        </div>
        <div class="prompt">
          <span class="chevrons" aria-hidden="true">&gt;&gt;</span>
          ${this.#field.element} ${runButton(running !== undefined, 'Enter', submit, () => running?.stop())}
        </div>
        ${this.#variablesView()}
      </div>
    </div>`;
  }

  #toolbar() {
    const option = (name: DialectName) =>
      html`<option value=${name} .selected=${name === this.#dialect()}>${name}</option>`;
    return html`<div class="toolbar">
      <label>Dialect <select @change=${this.#chooseDialect}>${option('current')}${option('classic')}</select></label>
      <input type="file" multiple hidden @change=${this.#chooseFiles} />
      <button type="button" class="button" @click=${() => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click()}>Open files</button>
      <button type="button" class="button" @click=${this.#clearScreen}>Clear screen</button>
      ${this.#shelf.files.length > 0 ? this.#filesView() : nothing}
    </div>`;
  }

  #filesView() {
    const { files, encoding } = this.#shelf;
    const item = ({ name, problem }: OpenedFile) =>
      problem
        ? html`<span role="alert">Cannot read ${name}. ${problem}</span>`
        : html`<button type="button" title="${name.endsWith('.m') ? 'Run' : 'Show'} ${name}" @click=${() => this.#run(commandFor(name))}>${name}</button>`;
    const option = ([value, label]: [string, string]) =>
      html`<option value=${value} .selected=${value === encoding}>${label}</option>`;
    return html`<div class="files" role="group" aria-label="Files">
      ${files.map(item)}
      <label>Encoding <select @change=${this.#chooseEncoding}>${Object.entries(ENCODINGS).map(option)}</select></label>
    </div>`;
  }

  async #open(files: FileList | null): Promise<void> {
    await this.#shelf.open([...(files ?? [])], this.#dialect());
    this.requestUpdate();
  }

  #chooseFiles(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#open(input.files);
    // Choosing the same file again, after editing it, must count as a change.
    input.value = '';
  }

  /** Takes files before the editor does, which would paste their text. */
  #drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') this.#open(event.dataTransfer.files);
  }

  async #chooseEncoding(event: Event): Promise<void> {
    await this.#shelf.readAs((event.target as HTMLSelectElement).value, this.#dialect());
    this.requestUpdate();
  }

  #welcome() {
    const take = (code: string) => {
      this.#field.focus();
      this.#run(code);
    };
    const suggestion = (code: string) =>
      html`<button type="button" @click=${() => take(code)}>${code}</button>`;
    return html`<div class="welcome"><p>Type a command below, or try one of these.</p>${SUGGESTIONS.map(suggestion)}</div>`;
  }

  #linkView() {
    if (!this.#link) return nothing;
    return this.#link.runs ? waitingView(this.#link.runs, () => this.#discardLink()) : damagedLinkView();
  }

  #lineView({ run, attempt }: Line) {
    const { outcome } = attempt;
    const offer = (event: Event) =>
      outcome && toggleSteps(event, (place) => this.#workspace.steps(outcome, place));
    return html`<div class="line" @click=${offer}>
      <span class="chevrons" aria-hidden="true">&gt;&gt;</span>
      ${guard([run], () => listingView(run))}
      ${progressView(attempt, this.#typeset)} ${resultView(outcome?.result, this.#typeset, outcome?.withSteps)}
    </div>`;
  }

  #variablesView() {
    const item = ({ name, type, preview }: Variable) => html`<li>
      <button type="button" title="Show ${name}" @click=${() => this.#run(name)}>
        <b>${name}</b> <small>${type}</small> <span>${preview}</span>
      </button>
    </li>`;
    return html`<div class="variables" role="group" aria-labelledby="variables">
      <p id="variables">Variables</p>
      ${this.#variables.length > 0 ? html`<ul>${this.#variables.map(item)}</ul>` : html`<small>None yet</small>`}
    </div>`;
  }

  #dialect(): DialectName {
    return asDialect(this.dialect) ?? this.#memory.dialect ?? 'current';
  }

  #chooseDialect(event: Event): void {
    this.dialect = (event.target as HTMLSelectElement).value;
    remember({ dialect: this.#dialect() });
  }

  #clearScreen(): void {
    this.#lines = this.#lines.filter(({ attempt }) => attempt.isRunning);
    this.requestUpdate();
  }

  /** The last cell goes to the prompt, where it can be edited, if it is a command. */
  readonly #readLink = (): void => {
    const runs = fromLink(location.hash);
    if (runs?.length === 0) return;
    const last = runs?.at(-1);
    const isCommand = last?.language === 'matlab' && !last.file;
    this.#link = { runs: isCommand ? runs?.slice(0, -1) : runs };
    if (last) {
      this.dialect = last.dialect;
      this.#field.value = isCommand ? last.code : '';
    }
    this.requestUpdate();
  };

  #discardLink(): void {
    this.#link = undefined;
    this.#field.value = '';
    this.#field.focus();
    this.requestUpdate();
  }

  #submit(): void {
    for (const run of this.#link?.runs ?? []) this.#start(run);
    this.#link = undefined;
    this.requestUpdate();
    const code = this.#field.value;
    if (!code.trim()) return;
    this.#field.value = '';
    this.#run(code);
  }

  #run(code: string): void {
    if (/^\s*clc\b/.test(code)) this.#clearScreen();
    this.#history.add(code);
    remember({ commands: this.#history.commands });
    this.#start({ code, language: 'matlab', dialect: this.#dialect() });
  }

  async #start(run: Run): Promise<void> {
    const entry = { owner: this, run };
    const attempt = new Attempt(
      async (controls) => {
        const loading = loadTypesetter(this.renderRoot as ShadowRoot);
        const outcome = await this.#workspace.run(entry, controls);
        this.#typeset = await loading;
        return outcome;
      },
      () => this.#showLatest(),
    );
    this.#lines = [...this.#lines, { run, attempt }].slice(-MOST_LINES);
    this.#showLatest();
    await attempt.done;
    if (!attempt.outcome) return;
    await this.updateComplete;
    announceResult(this, run.code, attempt.outcome.result);
    this.#variables = await this.#workspace.variables().catch(() => this.#variables);
    this.requestUpdate();
  }

  async #showLatest(): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    const transcript = this.renderRoot.querySelector('.transcript');
    transcript?.scrollTo({ top: transcript.scrollHeight });
  }
}

define('sym-console', SymConsole);
