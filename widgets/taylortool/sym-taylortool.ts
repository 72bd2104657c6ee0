import { html, nothing, unsafeCSS } from 'lit';
import { DEFAULTS } from '../../engine/teach/defaults.ts';
import type { TaylorFields, TaylorStudy } from '../../engine/teach/taylor.ts';
import { Calculator, calculatorStyles, reflected } from '../calculator/calculator.ts';
import { fact, playButton, slider, swatch } from '../calculator/controls.ts';
import { decimal } from '../calculator/numbers.ts';
import { define } from '../shared/define.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import { basePoint } from './base-point.ts';
import css from './taylortool.css?inline';

const LAST_DEGREE = 20;
const MS_PER_DEGREE = 550;

/**
 * A function against its Taylor polynomial, with the error between them.
 *
 * @element sym-taylortool
 * @attr {string} [f=x*cos(x)] - The function, of one variable.
 * @attr {string} [n=7] - The polynomial's degree, from 0 to 60.
 * @attr {string} [a=0] - The base point. With a decimal point in it, the coefficients are shown in decimals.
 * @attr {string} domain - The interval that is drawn, and on which the error is measured; `[-2*pi, 2*pi]` by default.
 * @fires sym-change - A new state has been drawn. `detail` holds `f`, `n`, `a` and `domain`.
 */
class SymTaylortool extends Calculator<TaylorFields, TaylorStudy> {
  static override styles = [calculatorStyles, unsafeCSS(css)];
  static override properties = reflected('f', 'n', 'a', 'domain');

  declare f: string;
  declare n: string;
  declare a: string;
  declare domain: string;

  /** Typesetting costs as much as drawing, so the polynomial follows a frame behind the pictures. */
  #written?: TaylorStudy;

  constructor() {
    super({
      title: 'Taylor polynomial calculator',
      defaults: DEFAULTS.taylortool,
      framing: ['f', 'domain'],
      ask: (request, signal) => calculatorClient.call('taylor', request, signal),
    });
  }

  protected override updated(): void {
    const { study } = this.model;
    const catchUp = () => {
      this.#written = this.model.study;
      this.requestUpdate();
    };
    if (study !== this.#written) requestAnimationFrame(() => setTimeout(catchUp, 1));
  }

  protected override content() {
    const { study } = this.model;
    const written = this.#written ?? study;
    const degree = /^\d+$/.test(this.fields.n) ? Number(this.n) : (study?.degree ?? 0);
    return html`<div class="fields">
        ${this.field('f', 'f', { showsReading: true })} ${this.field('a', 'a')} ${this.field('domain', 'domain')}
      </div>
      <div class="pictures">
        <figure>
          <figcaption><span>${swatch('blue')}f</span><span>${swatch('orange', '', true)}Taylor polynomial</span></figcaption>
          ${this.graph('graphs', study?.graphs, { followsView: true, hasOverlay: true })} ${study ? this.#handle(study) : nothing}
        </figure>
        <figure class="minor">
          <figcaption><span>${swatch('purple')}Size of the error</span></figcaption>
          ${this.graph('errors', study?.errors)}
        </figure>
      </div>
      <div class="track">
        ${this.field('n', 'n')}
        ${slider({ label: 'Degree', range: [0, Math.max(LAST_DEGREE, degree)], step: 1, value: degree, onInput: (n) => this.edit({ n }) })}
        ${playButton(this.player, () => this.#play(degree))}
      </div>
      <dl class="facts" aria-live=${this.player.isPlaying ? 'off' : 'polite'}>
        ${fact(`Taylor polynomial of degree ${written?.degree ?? degree}`, written && this.formula(written.polynomial), 'polynomial')}
        ${fact('Largest error on the domain', study && largestError(study), 'error')}
      </dl>`;
  }

  #handle({ base, height, window }: TaylorStudy) {
    const typed = Number(this.fields.a || NaN);
    return basePoint([Number.isNaN(typed) ? base : typed, height], this.views.graphs ?? window, (a) =>
      this.edit({ a }),
    );
  }

  #play(from: number): void {
    let degree = from < LAST_DEGREE ? from : -1;
    this.player.play(() => {
      this.n = String(++degree);
      return degree < LAST_DEGREE;
    }, MS_PER_DEGREE);
  }
}

function largestError({ largestError: peak }: TaylorStudy) {
  if (!peak) return 'unbounded';
  return html`${decimal(peak.size)} <small>${peak.size ? `at ${decimal(peak.at, 4)}` : 'to within rounding'}</small>`;
}

define('sym-taylortool', SymTaylortool);

declare global {
  interface HTMLElementTagNameMap {
    'sym-taylortool': SymTaylortool;
  }
}
