import { html, nothing, unsafeCSS } from 'lit';
import { live } from 'lit/directives/live.js';
import { paletteColor } from '../../engine/plot/draw/colors.ts';
import type { Range } from '../../engine/plot/figure.ts';
import type { Collision, EigenFields, EigenStudy } from '../../engine/teach/eigen.ts';
import { Calculator, calculatorStyles, reflected } from '../calculator/calculator.ts';
import { fact, playButton, slider, swatch, textOf } from '../calculator/controls.ts';
import { complexDecimal, decimal } from '../calculator/numbers.ts';
import { define } from '../shared/define.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import css from './eigen-explorer.css?inline';
import { PRESETS } from './presets.ts';

const STOPS = 200;
const PLAYING_MS = 6000;
/** The shapes of the markers in the pictures, in order. */
const SIGNS = '●■◆▲▼✱';

function stateOf({ matrix, perturbation, range }: (typeof PRESETS)[number]): EigenFields {
  return { matrix, perturbation, range, t: '' };
}

/**
 * The eigenvalues of `A + t*E` as `t` moves, and the values of `t` at which they collide.
 *
 * @element sym-eigen-explorer
 * @attr {string} matrix - The matrix A, from 2 by 2 to 6 by 6, such as `[0, 1; -1, 0]`; `gallery(3)` by default.
 * @attr {string} perturbation - The matrix E, of the same size.
 * @attr {string} range - The values of `t`; `[0, 2e-6]` by default.
 * @fires sym-change - A new state has been drawn. `detail` holds `matrix`, `perturbation`, `range` and `t`.
 */
class SymEigenExplorer extends Calculator<EigenFields, EigenStudy> {
  static override styles = [calculatorStyles, unsafeCSS(css)];
  static override properties = { ...reflected('matrix', 'perturbation', 'range'), t: { state: true } };

  declare matrix: string;
  declare perturbation: string;
  declare range: string;
  declare private t: string;

  constructor() {
    super({
      title: 'Eigenvalue explorer',
      defaults: stateOf(PRESETS[0]),
      framing: ['matrix', 'perturbation', 'range'],
      ask: (request, signal) => calculatorClient.call('eigen', request, signal),
    });
  }

  protected override content() {
    const { study } = this.model;
    const range = study?.range ?? [0, 1];
    const t = Number(this.t) || (study?.t ?? 0);
    const step = Number(((range[1] - range[0]) / STOPS).toPrecision(12));
    return html`<div class="fields">${this.#presets()} ${this.field('range', 'range')}</div>
      <div class="fields">
        ${this.field('matrix', 'A', { showsReading: true })} ${this.field('perturbation', 'E', { showsReading: true })}
      </div>
      <div class="pictures">
        <figure><figcaption>Eigenvalues of A + tE in the complex plane</figcaption>${this.graph('plane', study?.plane)}</figure>
        <figure><figcaption>Their real parts against t</figcaption>${this.graph('againstT', study?.againstT)}</figure>
      </div>
      <div class="track">
        ${this.field('t', 't', { placeholder: decimal(range[0]) })}
        ${slider({ label: 'Parameter t', range, step, value: t, onInput: (text) => this.edit({ t: decimal(Number(text), 10) }) })}
        ${playButton(this.player, () => this.#play(t, range))}
      </div>
      <ul class="eigenvalues" aria-label="Eigenvalues" aria-live=${this.player.isPlaying ? 'off' : 'polite'}>
        ${study?.eigenvalues.map((z, k) => html`<li>${swatch(paletteColor(k), SIGNS[k])}λ<sub>${k + 1}</sub> = ${complexDecimal(z)}</li>`)}
      </ul>
      <dl class="facts" aria-live="polite">
        ${fact('Characteristic polynomial', study && this.formula(study.polynomial), 'polynomial')}
        ${fact('Its discriminant', study && this.formula(study.discriminant), 'discriminant')}
        ${fact('Collisions (×)', study && this.#collisions(study), 'collisions')}
      </dl>`;
  }

  #presets() {
    const current = PRESETS.findIndex(
      (each) => each.matrix === this.matrix && each.perturbation === this.perturbation,
    );
    return html`<div class="presets">
      <label for="preset">example</label>
      <select id="preset" @change=${(event: Event) => this.edit(stateOf(PRESETS[Number(textOf(event))]))}>
        <option hidden disabled .selected=${live(current < 0)}>Your own</option>
        ${PRESETS.map(({ name }, k) => html`<option value=${k} .selected=${live(k === current)}>${name}</option>`)}
      </select>
    </div>`;
  }

  #collisions({ collisions, discriminant }: EigenStudy) {
    const always =
      discriminant.text === '0' ? html`<small>Some eigenvalues are equal for every t.</small>` : nothing;
    if (collisions.length === 0)
      return html`${always}<small>No distinct eigenvalues meet at any real t.</small>`;
    return [always, collisions.map((collision) => this.#collision(collision))];
  }

  #collision({ t, exact, eigenvalue }: Collision) {
    const isShort = decimal(t) === exact.text;
    const label = `t ${isShort ? '=' : '≈'} ${decimal(t)}`;
    const visit = () => this.edit({ t: decimal(t, 15) });
    const equation = { text: exact.text, latex: `t = ${exact.latex}` };
    return html`<div class="collision">
      ${
        eigenvalue
          ? html`<button type="button" class="button" title="Move t here" @click=${visit}>${label}</button>
              <span>at λ ≈ ${complexDecimal(eigenvalue)}</span>`
          : html`<small>${label}, outside the range</small>`
      }
      ${isShort ? nothing : this.formula(equation)}
    </div>`;
  }

  /** For a reader who prefers less motion, it takes a few slow steps in place of a glide. */
  #play(from: number, [low, high]: Range): void {
    const steps = matchMedia('(prefers-reduced-motion: reduce)').matches ? 10 : STOPS;
    let step = Math.round(((from - low) / (high - low)) * steps);
    if (step >= steps) step = -1;
    this.player.play(() => {
      this.t = decimal((low * (steps - ++step) + high * step) / steps, 10);
      return step < steps;
    }, PLAYING_MS / steps);
  }
}

define('sym-eigen-explorer', SymEigenExplorer);

declare global {
  interface HTMLElementTagNameMap {
    'sym-eigen-explorer': SymEigenExplorer;
  }
}
