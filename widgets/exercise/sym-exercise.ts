import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from 'lit';
import { loadTypesetter, plainText } from '../output/view.ts';
import { define } from '../shared/define.ts';
import { formulaField, formulaFieldStyles, formulaView } from '../shared/formula-field.ts';
import { baseStyles } from '../shared/styles.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import css from './exercise.css?inline';
import { ExerciseModel } from './model.ts';
import { clearAllProgress } from './progress.ts';

const PLACEHOLDERS: Readonly<Record<string, string>> = { set: 'values, with commas' };

/**
 * A question whose answer is checked in the browser: any equivalent form is correct.
 *
 * @element sym-exercise
 * @attr {string} answer - The expected answer, as a formula.
 * @attr {'equal' | 'antiderivative' | 'set' | 'factored' | 'expanded'} check - How a reply is judged; `equal` by default.
 * @slot - The question.
 * @slot hint - Each element is one hint, shown on request and in turn.
 * @slot solution - A worked solution, shown on request.
 * @fires sym-check - A reply has been judged. `detail` holds `text`, `correct`, `status`, `message` and `tries`.
 */
class SymExercise extends LitElement {
  static override styles = [baseStyles, formulaFieldStyles, unsafeCSS(css)];
  static override properties = { answer: { reflect: true }, check: { reflect: true } };

  declare answer?: string;
  declare check?: string;

  #typeset = plainText;
  #model = this.#createModel();

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('answer') && !changed.has('check')) return;
    this.#model = this.#createModel();
    // The site's build has verified its own exercises, so their pages need not start the worker.
    if (!this.hasAttribute('data-verified')) this.#model.readOwnAnswer();
  }

  protected override render() {
    const { progress, reading, verdict, fault, isChecking } = this.#model;
    const isUnreadable = verdict?.status === 'unreadable';
    const field = formulaField(
      {
        id: 'reply',
        label: 'Your answer',
        value: progress.text,
        placeholder: PLACEHOLDERS[this.check ?? ''],
        reading,
        message: isUnreadable ? verdict.message : undefined,
        onInput: (text) => this.#model.type(text),
      },
      this.#typeset,
    );
    const reply = isChecking ? 'Checking…' : isUnreadable ? '' : verdict?.message;
    return html`<div class="sym-frame ${verdict?.status ?? ''}" @focusin=${this.#loadTypesetter}>
      <div class="text"><slot></slot></div>
      ${fault ? html`<p class="sym-problem" role="alert">${fault}</p>` : nothing}
      <form @submit=${this.#submit}>${field}<button class="button primary">Check</button></form>
      <p class="verdict" role="status">${reply || nothing}</p>
      ${this.#buttons()}
      <div aria-live="polite">${this.#help()}</div>
    </div>`;
  }

  #hints(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(':scope > [slot="hint"]')];
  }

  #buttons() {
    const model = this.#model;
    const hints = this.#hints().length;
    const { tries } = model.progress;
    const isLast = model.hintsShown >= hints;
    const hint = () => isLast || model.showHint();
    const solution = () => {
      this.#loadTypesetter();
      model.toggleSolution();
    };
    return html`<div class="buttons">
      ${hints > 0 ? html`<button type="button" class="button" aria-disabled=${isLast} @click=${hint}>${model.hintsShown > 0 && !isLast ? 'Another hint' : 'Hint'}</button>` : nothing}
      <button type="button" class="button" aria-expanded=${model.showsSolution} @click=${solution}>Solution</button>
      ${
        tries > 0
          ? html`<span class="tries">${tries} ${tries === 1 ? 'try' : 'tries'}</span>
            <button type="button" class="button" @click=${() => this.#clear([this])}>Reset</button>
            <button type="button" class="button" title="Forget every exercise of this site" @click=${this.#clearAll}>Clear all progress</button>`
          : nothing
      }
    </div>`;
  }

  #help() {
    const { hintsShown, showsSolution, solution } = this.#model;
    for (const [k, hint] of this.#hints().entries()) hint.hidden = k >= hintsShown;
    return html`${hintsShown > 0 ? html`<div class="help text"><b>Hint</b><slot name="hint"></slot></div>` : nothing}
    ${
      showsSolution
        ? html`<div class="help text"><b>Solution</b><slot name="solution"></slot>
            ${solution ? html`<div class="sym-scroll" tabindex="0">Answer: ${formulaView(solution, this.#typeset)}</div>` : nothing}
          </div>`
        : nothing
    }`;
  }

  /** An exercise is known by its page and its answer, and by its place among those with the same answer. */
  #createModel(): ExerciseModel {
    const exercise = { answer: this.getAttribute('answer') ?? '', check: this.check || 'equal' };
    if (this.answer !== undefined) exercise.answer = String(this.answer ?? '');
    const twins = [...document.querySelectorAll('sym-exercise')].filter(
      (other) => other.getAttribute('answer') === exercise.answer,
    );
    const id = [location.pathname, exercise.check, exercise.answer, twins.indexOf(this)].join(' ');
    return new ExerciseModel(id, exercise, calculatorClient, () => this.requestUpdate());
  }

  async #loadTypesetter(): Promise<void> {
    if (this.#typeset !== plainText) return;
    this.#typeset = await loadTypesetter(this.renderRoot as ShadowRoot);
    this.requestUpdate();
  }

  async #submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const verdict = await this.#model.check();
    const { text, tries } = this.#model.progress;
    const input = this.renderRoot.querySelector('input');
    const place =
      this.#model.verdict?.status === 'unreadable' && /at character (\d+)/.exec(this.#model.verdict.message);
    if (place) {
      input?.focus();
      input?.setSelectionRange(Number(place[1]) - 1, Number(place[1]));
    }
    if (!verdict) return;
    await this.updateComplete;
    const detail = { text, correct: verdict.status === 'correct', ...verdict, tries };
    this.dispatchEvent(new CustomEvent('sym-check', { bubbles: true, composed: true, detail }));
  }

  #clear(exercises: Iterable<Element>): void {
    for (const exercise of exercises) if (exercise instanceof SymExercise) exercise.#model.reset();
    this.renderRoot.querySelector('input')?.focus();
  }

  #clearAll(): void {
    clearAllProgress();
    this.#clear([this, ...document.querySelectorAll('sym-exercise')]);
  }
}

define('sym-exercise', SymExercise);

declare global {
  interface HTMLElementTagNameMap {
    'sym-exercise': SymExercise;
  }
}
