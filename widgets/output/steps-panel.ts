/** The worked steps of one result, revealed one at a time or all at once. This loads when a reader first asks for steps. */
import { html, LitElement, nothing, unsafeCSS } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { WordedStep } from '../../engine/matlab/api/output.ts';
import { define } from '../shared/define.ts';
import { baseStyles } from '../shared/styles.ts';
import { renderSteps } from './render.ts';
import css from './steps-panel.css?inline';
import { loadTypesetter, plainText } from './view.ts';

export type StepSource = () => Promise<readonly WordedStep[]>;

/** Every step, in the order of reading. */
function inReadingOrder(steps: readonly WordedStep[]): WordedStep[] {
  return steps.flatMap((step) => [step, ...inReadingOrder(step.steps)]);
}

function pruned(steps: readonly WordedStep[], kept: ReadonlySet<WordedStep>): WordedStep[] {
  return steps.filter((step) => kept.has(step)).map((step) => ({ ...step, steps: pruned(step.steps, kept) }));
}

class StepsPanel extends LitElement {
  static override styles = [baseStyles, unsafeCSS(css)];

  #steps: readonly WordedStep[] = [];
  #notice = 'Working out the steps…';
  #shown = 1;
  #typeset = plainText;

  async load(source: StepSource): Promise<void> {
    await this.updateComplete;
    try {
      [this.#steps, this.#typeset] = await Promise.all([
        source(),
        loadTypesetter(this.renderRoot as ShadowRoot),
      ]);
      this.#notice = 'This result has no steps to show.';
    } catch (error) {
      this.#notice = `The steps could not be worked out. ${error instanceof Error ? error.message : ''}`;
    }
    this.requestUpdate();
  }

  protected override render() {
    const all = inReadingOrder(this.#steps);
    const shown = all.slice(0, this.#shown);
    const isWhole = shown.length === all.length;
    const reveal = (count: number) => () => {
      this.#shown = count;
      this.requestUpdate();
    };
    // Only the newest sentence is announced, and not the whole list again.
    return html`<div class="sym-frame" aria-live="off">
      ${unsafeHTML(renderSteps(pruned(this.#steps, new Set(shown)), this.#typeset).html)}
      <div class="controls">
        ${
          all.length > 1
            ? html`<button type="button" class="button primary" @click=${reveal(isWhole ? 1 : shown.length + 1)}>${isWhole ? 'Start again' : 'Next step'}</button>
              <button type="button" class="button" aria-disabled=${isWhole} @click=${reveal(all.length)}>Show all</button>`
            : nothing
        }
        <p role="status" class=${all.length === 1 ? 'visually-hidden' : nothing}>
          ${all.length === 0 ? this.#notice : html`Step ${shown.length} of ${all.length}<span class="visually-hidden">. ${shown.at(-1)?.sentence}</span>`}
        </p>
      </div>
    </div>`;
  }
}

const TAG = 'sym-steps-panel';
define(TAG, StepsPanel);

export function stepsPanel(source: StepSource): HTMLElement {
  const panel = document.createElement(TAG) as StepsPanel;
  panel.load(source);
  return panel;
}
