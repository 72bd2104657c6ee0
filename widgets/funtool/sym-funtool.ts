import { html, nothing, unsafeCSS } from 'lit';
import { DEFAULTS } from '../../engine/teach/defaults.ts';
import type { FuntoolFields, FuntoolStudy } from '../../engine/teach/funtool.ts';
import { Calculator, calculatorStyles, reflected } from '../calculator/calculator.ts';
import { failure } from '../calculator/model.ts';
import { define } from '../shared/define.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import css from './funtool.css?inline';
import { Keypad, type Working } from './keypad.ts';
import { DEMO, KEYS, type Key, ROWS } from './keys.ts';

const MS_PER_DEMO_KEY = 1400;

/**
 * A calculator whose values are functions: it differentiates, integrates, shifts and combines f and g.
 *
 * @element sym-funtool
 * @attr {string} [f=x] - The function that the keys work on, in `x`.
 * @attr {string} [g=1] - A second function.
 * @attr {string} domain - The interval that is drawn; `[-2*pi, 2*pi]` by default.
 * @attr {string} [a=1/2] - The constant in keys such as `f+a`.
 * @fires sym-change - A new state has been drawn. `detail` holds `f`, `g`, `domain` and `a`.
 */
class SymFuntool extends Calculator<FuntoolFields, FuntoolStudy> {
  static override styles = [calculatorStyles, unsafeCSS(css)];
  static override properties = reflected('f', 'g', 'domain', 'a');

  declare f: string;
  declare g: string;
  declare domain: string;
  declare a: string;

  #showsHelp = false;
  #isClosed = false;
  #demonstrated?: Key;
  #steps?: { readonly working: Working; readonly panel: HTMLElement };
  readonly #keypad = new Keypad({
    fields: () => this.fields,
    show: (fields) => Object.assign(this, fields).requestUpdate(),
    operate: (fields, key) => calculatorClient.call('operate', { fields, key }).catch(failure),
  });

  constructor() {
    super({
      title: 'Function calculator',
      defaults: DEFAULTS.funtool,
      framing: ['f', 'g', 'domain'],
      ask: (request, signal) => calculatorClient.call('funtool', request, signal),
    });
  }

  protected override edit(changes: Partial<FuntoolFields>): void {
    this.#keypad.noteTyping(Object.keys(changes).join());
    super.edit(changes);
  }

  protected override content() {
    if (this.#isClosed) {
      return html`<div class="status">
        <p>The function calculator is closed.</p>
        <button type="button" class="button primary" data-key="Close" @click=${() => this.#press('Close')}>Open</button>
      </div>`;
    }
    const side = (name: 'f' | 'g') =>
      html`<figure>
        ${this.field(name, name, { showsReading: true })} ${this.graph(name, this.model.study?.[name], { followsView: true })}
      </figure>`;
    return html`<div class="pictures">${side('f')} ${side('g')}</div>
      <div class="fields">${this.field('domain', 'x')} ${this.field('a', 'a')}</div>
      <div class="keys">
        ${ROWS.map((row) => html`<div class="row">${Object.keys(row).map((key) => this.#key(key as Key))}</div>`)}
      </div>
      ${this.#memory()} ${this.#status()} ${this.#openSteps()?.panel ?? nothing} ${this.#showsHelp ? help() : nothing}`;
  }

  #key(key: Key) {
    return html`<button
      type="button"
      class=${this.player.isPlaying && key === this.#demonstrated ? 'pressed' : nothing}
      data-key=${key}
      title=${KEYS[key][0]}
      aria-expanded=${key === 'Help' ? this.#showsHelp : nothing}
      @click=${() => this.#press(key)}
    >${key}</button>`;
  }

  #memory() {
    const stored = this.#keypad.memory.map(
      (text) => html`<code aria-current=${text === this.f}>${text}</code> `,
    );
    return stored.length > 0 ? html`<p class="aside memory">Memory: ${stored}</p>` : nothing;
  }

  #status() {
    const { command, message, working, canUndo, canRedo } = this.#keypad;
    const isOpen = this.#openSteps() !== undefined;
    const button = (label: string, isEnabled: boolean, action: () => void) => {
      const act = () => {
        this.player.stop();
        action();
      };
      return html`<button type="button" class="button" aria-disabled=${!isEnabled} @click=${act}>${label}</button>`;
    };
    return html`<div class="status">
      <p role="status">
        ${message ? html`<strong>${message}</strong>` : command ? html`Command: <code>${command}</code>` : 'Press a key to change f.'}
      </p>
      ${working ? html`<button type="button" class="button" aria-expanded=${isOpen} @click=${() => this.#toggleSteps(working)}>${isOpen ? 'Hide steps' : 'Show steps'}</button>` : nothing}
      ${button('Undo', canUndo, () => this.#keypad.undo())} ${button('Redo', canRedo, () => this.#keypad.redo())}
    </div>`;
  }

  /** Steps close by themselves when f moves on. */
  #openSteps() {
    return this.#steps?.working === this.#keypad.working ? this.#steps : undefined;
  }

  async #toggleSteps(working: Working): Promise<void> {
    const { stepsPanel } = await import('../output/steps-panel.ts');
    const source = () => calculatorClient.call('keySteps', working);
    this.#steps = this.#openSteps() ? undefined : { working, panel: stepsPanel(source) };
    this.requestUpdate();
  }

  async #press(key: Key): Promise<void> {
    const wasPlaying = this.player.isPlaying;
    this.player.stop();
    if (key === 'Help') this.#showsHelp = !this.#showsHelp;
    else if (key === 'Close') this.#isClosed = !this.#isClosed;
    else if (key !== 'Demo') this.#keypad.press(key);
    else if (!wasPlaying) this.#demonstrate();
    this.requestUpdate();
    await this.updateComplete;
    if (key === 'Close') this.renderRoot.querySelector<HTMLElement>('[data-key="Close"]')?.focus();
  }

  #demonstrate(): void {
    let step = -1;
    this.player.play(() => {
      const key = DEMO.keys[step++];
      this.#demonstrated = key ?? 'Demo';
      if (step === 0) this.edit(DEMO.fields);
      else if (key) this.#keypad.press(key, false);
      return step <= DEMO.keys.length;
    }, MS_PER_DEMO_KEY);
  }
}

function help() {
  return html`<ul class="help" aria-label="What the keys do">
    ${Object.entries(KEYS).map(([key, [meaning]]) => html`<li><code>${key}</code> ${meaning}</li>`)}
  </ul>`;
}

define('sym-funtool', SymFuntool);

declare global {
  interface HTMLElementTagNameMap {
    'sym-funtool': SymFuntool;
  }
}
